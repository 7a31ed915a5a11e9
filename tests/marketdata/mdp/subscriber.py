"""The feed of an engine that has no sockets, and the engine's own books to hold it against."""

from tests.support.futures import Futures
from wattle.client import MdpBooks
from wattle.protocols import mdp
from wattle.venue.prices import format_price
from wattle_marketdata.mdp.fields import session_state
from wattle_marketdata.mdp.projection import Projection
from wattle_matching.engine.futures.implied import implied_in


class Subscriber:
    """Keeps books from the feed alone, and starts again when the session changes."""

    def __init__(self, market: Futures):
        self.market = market
        self.projection = Projection(market.venue)
        self.session = None
        self.unread = []
        self(None, market.opening)
        market.observers.append(self)

    def __call__(self, command, outcome):
        self.projection.apply(outcome.market)
        journal = self.projection.sessions.current
        if journal.session != self.session:
            self.session, self.next_sequence, self.books = journal.session, 1, MdpBooks()
        for payload in journal.messages(self.next_sequence, journal.next_sequence):
            self.unread.append(mdp.decode(payload))
            self.books.apply(self.unread[-1])
        self.next_sequence = journal.next_sequence

    def read(self, *symbols):
        """What has come since the last call: all of it, or what is about some books."""
        messages, self.unread = self.unread, []
        return self.about(messages, *symbols) if symbols else messages

    def about(self, messages, *symbols):
        ids = {self.market.id_of(symbol) for symbol in symbols}
        return [each for each in messages if getattr(each, "tradeable_instrument_id", 0) in ids]

    def glance(self):
        journal = self.projection.snapshot()
        return [mdp.decode(each) for each in journal.messages(1, journal.next_sequence)]

    def story(self, *symbols):
        """Each new message as its letter, its book, and what a trader looks at first."""
        return [
            " ".join([letter(each), self.books[each.tradeable_instrument_id].symbol, *_gist(each)])
            for each in self.read(*symbols)
        ]


def letter(message):
    return message.LAYOUT.message_type


def letters(messages):
    return "".join(map(letter, messages))


def _gist(message):
    for name in ("side", "trade_type", "session_state", "quantity", "executed_quantity"):
        if hasattr(message, name):
            yield str(getattr(message, name))
    for name in ("price", "trade_price"):
        if hasattr(message, name):
            yield f"at {format_price(getattr(message, name))}"
    if hasattr(message, "quantity_remaining"):
        yield f"leaves {message.quantity_remaining}"


def books_from(messages):
    books = MdpBooks()
    for message in messages:
        books.apply(message)
    return books


def shown(books, engine):
    """A subscriber's books, less the combinations that were removed today and stay closed."""
    gone = [book for book in books if book.instrument_id not in engine.partition.books]
    assert all((book.state, book.bids, book.asks) == ("C", [], []) for book in gone)
    return {
        book.symbol: (book.state, book.volume, _shown_side(book.bids), _shown_side(book.asks))
        for book in books
        if book not in gone
    }


def _shown_side(orders):
    return [
        (o.price, o.priority, "implied" if o.implied else o.order_id, o.quantity) for o in orders
    ]


def true_books(engine):
    """In the form of `shown`, from the queues that the engine matches against."""
    return {
        book.instrument.series.symbol: (
            session_state(book.rules.state),
            book.tally.volume,
            _true_side(book, book.bids),
            _true_side(book, book.asks),
        )
        for book in engine.partition.books.values()
    }


def _true_side(book, ladder):
    queue = [
        (o.price, o.rank, "implied" if o.parent else o.public_id, o.quantity)
        for o in ladder.orders()
    ]
    if book.legs and (legs := implied_in(book, ladder.sign)):
        queue.append((legs.price, legs.priority, "implied", legs.quantity))
        queue.sort(key=lambda order: (-ladder.sign * order[0], order[1]))
    return queue

"""What must hold after every command. Each check watches one market."""

from collections import Counter
from dataclasses import dataclass

from wattle.client import Books
from wattle.protocols import itch
from wattle.runtime.journal import Journal
from wattle.v1.commands import Enter, Transaction
from wattle.v1.events import (
    BookListed,
    Cancelled,
    DayOpened,
    Executed,
    HiddenTrade,
    OrderAdded,
    OrderRemoved,
    OrderResized,
    OrderTraded,
    OrderUpdate,
    Trade,
)
from wattle.v1.orders import DealSource, Pricing, Reason, Route, Side, Status, Terms
from wattle.v1.snapshots import EngineState
from wattle.venue.prices import WIRE_UNIT
from wattle_marketdata.itch_session import ItchSession
from wattle_marketdata.pictures import Pictures
from wattle_matching.engine.combinations import FIRST_ID
from wattle_matching.engine.engine import Engine

CENTRE_POINT = {
    DealSource.CENTRE_POINT,
    DealSource.PREFERENCE,
    DealSource.CENTRE_POINT_BOOKING,
    DealSource.BLOCK,
    DealSource.PREFERENCE_BLOCK,
}


class Conservation:
    """What was asked for is traded, cancelled or still on file, and both sides of a trade agree."""

    def __init__(self, market):
        self.market = market
        self.open = {}
        self.executed = Counter()

    def __call__(self, command, outcome):
        for event in outcome.orders:
            if isinstance(event, OrderUpdate):
                self.requested(command, event)
            elif isinstance(event, Executed) and not event.leg:
                self.open[event.order_id] -= event.quantity
                self.executed[event.order_id] += event.quantity
                assert event.quantity > 0
                assert self.open[event.order_id] == event.remaining
            elif isinstance(event, Cancelled):
                assert self.open[event.order_id] == event.quantity
                if event.status is Status.DONE:
                    del self.open[event.order_id]
        self.open = {order_id: left for order_id, left in self.open.items() if left}
        on_file = self.market.engine.partition.orders.all()
        assert self.open == {order.id: order.quantity for order in on_file}
        outright_fills = [fill for fill in outcome.of(Executed) if fill.book_id < FIRST_ID]
        for side in (Side.BUY, Side.SELL):
            filled = sum(fill.quantity for fill in outright_fills if fill.side is side)
            assert filled == sum(trade.quantity for trade in outcome.of(Trade) if not trade.report)

    def requested(self, command, update):
        if isinstance(command, Transaction) and update.reason in (Reason.ADDED, Reason.AMENDED):
            item = next(each for each in command.action.items if each.book_id == update.book_id)
            self.open[update.order_id] = (
                item.bid if update.side is Side.BUY else item.ask
            ).quantity
        elif update.reason is Reason.ADDED:
            self.open[update.order_id] = command.quantity
        elif update.reason is Reason.AMENDED and command.quantity is not None:
            self.open[update.order_id] = max(command.quantity - self.executed[update.order_id], 0)


class NeverCrossed:
    def __init__(self, market):
        self.market = market

    def __call__(self, command, outcome):
        for book in self.market.engine.partition.books.values():
            bid, ask = book.bids.best_price(), book.asks.best_price()
            assert not book.is_matching() or bid is None or ask is None or bid < ask


@dataclass
class Promise:
    limit: int | None
    half_tick_limit: int | None
    minimum: int
    single_fill: bool


class LimitsKept:
    """No fill is beyond an order's price, or short of its minimum quantity."""

    def __init__(self, market):
        self.promises = {}

    def __call__(self, command, outcome):
        dark_fills = {}
        for event in outcome.orders:
            if isinstance(event, OrderUpdate) and event.reason in (Reason.ADDED, Reason.AMENDED):
                self.promise(command, event)
            elif isinstance(event, OrderUpdate) and event.reason is Reason.SWEEP_RELOADED:
                self.promises[event.order_id].minimum = 0
            elif isinstance(event, Executed) and not event.leg:
                self.fill(event, dark_fills)
        for total, minimum in dark_fills.values():
            assert total >= minimum

    def promise(self, command, update):
        terms = update.terms or Terms()
        minimum = terms.minimum
        if isinstance(command, Enter) and command.terms:
            minimum = command.terms.minimum  # The report shows the order after its fills.
        limit = None if terms.pricing is Pricing.MARKET else update.price
        self.promises[update.order_id] = Promise(
            limit, update.mid_tick_price or limit, minimum, terms.single_fill
        )

    def fill(self, fill, dark_fills):
        promise, dark = self.promises[fill.order_id], fill.deal_source in CENTRE_POINT
        limit = promise.half_tick_limit if dark else promise.limit
        if limit is not None:
            assert fill.price <= limit if fill.side is Side.BUY else fill.price >= limit
        if dark:
            assert not promise.single_fill or fill.quantity >= promise.minimum
            dark_fills.setdefault((fill.order_id, fill.match_event), [0, promise.minimum])
            dark_fills[fill.order_id, fill.match_event][0] += fill.quantity
        if fill.remaining < promise.minimum:
            promise.minimum = 0


class FeedAgrees:
    """A client that has seen only ITCH, or only Glimpse, has the visible book and the volume."""

    def __init__(self, market):
        self.market = market
        self(None, market.opening)

    def __call__(self, command, outcome):
        for event in outcome.market:
            if isinstance(event, DayOpened):
                self.pictures, self.books = Pictures(), Books()
                self.session = ItchSession(Journal("TEST"), self.pictures.books)
                self.pictures.views.append(self.session)
            first = self.session.journal.next_sequence
            self.pictures.apply([event])
            replay(self.session.journal, first, self.books)
        self.compare(self.books)
        self.count_volume(outcome)
        for book in self.market.engine.partition.books.values():
            assert self.books[book.id].volume == self.volume[book.id]

    def count_volume(self, outcome):
        """ITCH carries neither reports nor cancellations."""
        for event in outcome.trades:
            if isinstance(event, DayOpened):
                self.volume = Counter()
            elif isinstance(event, Trade) and not event.report:
                self.volume[event.book_id] += event.quantity * (
                    "BOOKING" not in event.deal_source.name
                )

    def check_glimpse(self):
        self.compare(replay(self.session.snapshot(), 1, Books()))

    def compare(self, books):
        for book in self.market.engine.partition.books.values():
            public = books[book.id]
            assert public.state == book.rules.name
            for seen, ladder in ((public.bids, book.bids), (public.asks, book.asks)):
                actual = [(o.id, o.shown, o.price // WIRE_UNIT) for o in ladder.orders()]
                assert [(o.order_id, o.quantity, o.price) for o in seen] == actual


def replay(journal, first, books):
    for message in journal.messages(first, journal.next_sequence):
        books.apply(itch.decode(message))
    return books


class NothingLeaks:
    """No dark order, hidden quantity or firm is on the public stream of an anonymous market."""

    def __init__(self, market):
        self.market = market
        self.terms = {}
        self.anonymous = {}
        self(None, market.opening)

    def __call__(self, command, outcome):
        for series in (listed.series for listed in outcome.of(BookListed)):
            self.anonymous[series.book_id] = self.market.catalogue.markets[series.market].anonymous
        for update in outcome.of(OrderUpdate):
            self.terms[update.order_id] = update.terms or Terms()
        for event in outcome.market:
            if isinstance(event, OrderAdded | OrderRemoved | OrderResized | OrderTraded):
                assert self.terms[event.order_id].route in (Route.LIT, Route.SWEEP)
            if isinstance(event, OrderAdded | OrderResized):
                terms = self.terms[event.order_id]
                assert not terms.peak or event.quantity <= terms.peak
                assert not terms.undisclosed or event.quantity == 0
            if isinstance(event, OrderAdded | OrderTraded | HiddenTrade):
                names = event.participant + getattr(event, "counterparty", "")
                assert not (names and self.anonymous[event.book_id])


class RestartsChangeNothing:
    """An engine that is often restored from a snapshot gives the unbroken one's events."""

    def __init__(self, market):
        self.market = market
        self.twin = market.engine
        self.restart()

    def restart(self):
        state = EngineState.from_bytes(self.twin.save().to_bytes())
        self.twin = Engine(self.twin.number, state)

    def __call__(self, command, outcome):
        self.twin.apply(command, self.market.wall_time)
        assert self.twin.outbox.collect() == (outcome.orders, outcome.market, outcome.trades)


class Coverage:
    """Counts what happened, so that a flow that stops reaching a rule is noticed."""

    def __init__(self, market):
        self.seen = Counter()

    def __call__(self, command, outcome):
        self.seen.update(e.deal_source.name for e in outcome.of(Trade) + outcome.of(Executed))
        self.seen.update(e.reason.name for e in outcome.of(OrderUpdate) + outcome.of(Cancelled))

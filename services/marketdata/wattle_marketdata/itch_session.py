"""One business day of one partition's ITCH feed: public events in, numbered messages out."""

from collections.abc import Iterator

from wattle.protocols import itch
from wattle.runtime.journal import Journal
from wattle.v1.events import (
    BookListed,
    BookRemoved,
    DayClosed,
    DayOpened,
    Equilibrium,
    HiddenTrade,
    MarketEvent,
    OrderAdded,
    OrderRemoved,
    OrderResized,
    OrderTraded,
    StateChanged,
)
from wattle.v1.reference import Product, SessionState
from wattle.venue.clock import SECOND
from wattle_marketdata import itch_messages as messages
from wattle_marketdata.picture import Picture


class ItchSession:
    def __init__(self, name: str) -> None:
        self.journal = Journal(name)
        self.books: dict[int, Picture] = {}
        self._second = -1
        self._nanoseconds = 0
        self._snapshot: tuple[int, Journal] | None = None

    def apply(self, event: MarketEvent) -> None:
        for message in self._translate(event):
            second, self._nanoseconds = divmod(event.time, SECOND)
            if second != self._second:
                self._second = second
                self.journal.append(itch.Seconds(second=second).encode())
            message.nanoseconds = self._nanoseconds
            self.journal.append(message.encode())

    def snapshot(self) -> Journal:
        """What Glimpse sends. Clients that ask at the same point of the feed share one."""
        sequence = self.journal.next_sequence
        if self._snapshot is None or self._snapshot[0] != sequence:
            journal = Journal(self.journal.session)
            # The feed's own second, since its next message may come without one.
            journal.append(itch.Seconds(second=self._second).encode())
            for message in self._present():
                message.nanoseconds = self._nanoseconds
                journal.append(message.encode())
            journal.append(itch.EndOfSnapshot(sequence_number=sequence).encode())
            journal.end()
            self._snapshot = sequence, journal
        return self._snapshot[1]

    def _translate(self, event: MarketEvent) -> list[messages.Stamped]:
        if isinstance(event, OrderAdded):
            queue = self.books[event.book_id].sides[event.side]
            queue.add(event)
            return [messages.add(event, queue.position(event.order_id))]
        if isinstance(event, OrderRemoved):
            self.books[event.book_id].sides[event.side].remove(event.order_id)
            return [messages.delete(event.book_id, event.side, event.order_id)]
        if isinstance(event, OrderTraded):
            return self._traded(event)
        if isinstance(event, OrderResized):
            return self._resized(event)
        if isinstance(event, HiddenTrade):
            return [messages.trade(event)]
        if isinstance(event, Equilibrium) and event.book_id in self.books:
            cleared = event.best_bid is None and event.best_ask is None
            self.books[event.book_id].equilibrium = None if cleared else event
            return [messages.equilibrium(event)]
        if isinstance(event, StateChanged) and event.book_id in self.books:
            self.books[event.book_id].state = event.state
            return [messages.book_state(event.book_id, event.state)]
        if isinstance(event, BookListed) and event.product is not Product.NONE:
            self.books[event.series.book_id] = Picture(event)
            return [messages.directory(event, self.books), *messages.tick_sizes(event)]
        if isinstance(event, BookRemoved):
            book = self.books.get(event.series.book_id)
            if book is not None and book.symbol == event.series.symbol:
                del self.books[event.series.book_id]
        if isinstance(event, DayOpened):
            return [itch.SystemEvent(event_code=itch.EventCode.START_OF_MESSAGES)]
        if isinstance(event, DayClosed):
            return [itch.SystemEvent(event_code=itch.EventCode.END_OF_MESSAGES)]
        return []  # The rest is for the Open Interface alone.

    def _traded(self, fill: OrderTraded) -> list[messages.Stamped]:
        book = self.books[fill.book_id]
        queue = book.sides[fill.side]
        order = queue[fill.order_id]
        order.quantity -= fill.quantity
        if order.quantity == 0:
            queue.remove(fill.order_id)
        return [messages.execution(fill, order, bool(book.listing.series.legs))]

    def _resized(self, event: OrderResized) -> list[messages.Stamped]:
        queue = self.books[event.book_id].sides[event.side]
        order, position = queue[event.order_id], queue.position(event.order_id)
        disclosure_changes = order.undisclosed != event.undisclosed
        order.quantity, order.undisclosed = event.quantity, event.undisclosed
        if disclosure_changes:
            return [messages.replace(order, position)]
        gone = messages.delete(event.book_id, event.side, event.order_id)
        return [gone, messages.add(order, position)]

    def _present(self) -> Iterator[messages.Stamped]:
        books = self.books.values()
        yield from (messages.directory(book.listing, self.books) for book in books)
        yield from (size for book in books for size in messages.tick_sizes(book.listing))
        for book_id, book in self.books.items():
            # A listing and its first state can fall in different batches.
            if book.state is not SessionState.NONE:
                yield messages.book_state(book_id, book.state)
        for book in books:
            for queue in book.sides.values():
                yield from (messages.add(order, at) for at, order in enumerate(queue, start=1))
            if book.equilibrium is not None:
                yield messages.equilibrium(book.equilibrium)

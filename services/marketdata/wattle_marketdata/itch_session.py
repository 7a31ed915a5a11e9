"""One business day of one partition's ITCH feed: public events in, numbered messages out."""

from collections.abc import Iterator, Mapping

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
    OrderTraded,
    StateChanged,
)
from wattle.v1.reference import Product, SessionState
from wattle.venue.clock import SECOND
from wattle_marketdata import itch_messages as messages
from wattle_marketdata.picture import Picture
from wattle_marketdata.pictures import OrderChange, View
from wattle_marketdata.stamping import stamped


class ItchSession(View):
    def __init__(self, journal: Journal, books: Mapping[int, Picture]) -> None:
        self.journal = journal
        self._books = books
        self._second = -1
        self._nanoseconds = 0
        self._snapshot: tuple[int, Journal] | None = None

    def added(self, book: Picture, order: OrderAdded, position: int) -> None:
        self._send(order.time, messages.add(order, position))

    def changing(self, book: Picture, order: OrderAdded, change: OrderChange) -> None:
        if isinstance(change, OrderRemoved):
            self._send(change.time, messages.delete(order))
        elif isinstance(change, OrderTraded):
            combination = bool(book.listing.series.legs)
            self._send(change.time, messages.execution(change, order, combination))
        else:
            position, resized = book.side(order.side).position(order.order_id), order.copy()
            resized.quantity, resized.undisclosed = change.quantity, change.undisclosed
            if resized.undisclosed != order.undisclosed:
                self._send(change.time, messages.replace(resized, position))
            else:
                self._send(change.time, messages.delete(order))
                self._send(change.time, messages.add(resized, position))

    def apply(self, event: MarketEvent) -> None:
        for message in self._translate(event):
            self._send(event.time, message)

    def flush(self) -> None:
        self.journal.notify()

    def snapshot(self) -> Journal:
        """What Glimpse sends. Clients that ask at the same point of the feed share one."""
        sequence = self.journal.next_sequence
        if self._snapshot is None or self._snapshot[0] != sequence:
            journal = Journal(self.journal.session)
            # The feed's own second, since its next message may come without one.
            journal.append(itch.Seconds(second=self._second).encode())
            for message in self._present():
                journal.append(stamped(message, self._nanoseconds))
            journal.append(itch.EndOfSnapshot(sequence_number=sequence).encode())
            journal.end()
            self._snapshot = sequence, journal
        return self._snapshot[1]

    def _send(self, time: int, message: bytes) -> None:
        second, self._nanoseconds = time // SECOND, time % SECOND
        if second != self._second:
            self._second = second
            self.journal.append(itch.Seconds(second=second).encode())
        self.journal.append(stamped(message, self._nanoseconds))

    def _translate(self, event: MarketEvent) -> list[bytes]:
        if isinstance(event, HiddenTrade):
            return [messages.trade(event)]
        if isinstance(event, Equilibrium):
            return [messages.equilibrium(event)]
        if isinstance(event, StateChanged) and _is_traded(self._books[event.book_id].listing):
            return [messages.book_state(event.book_id, event.state)]
        if isinstance(event, BookListed) and _is_traded(event):
            return [messages.directory(event, self._books), *messages.tick_sizes(event)]
        if isinstance(event, BookRemoved):
            self._snapshot = None  # ITCH has no message for it, so the feed has not moved on.
        if isinstance(event, DayOpened):
            return [itch.SystemEvent(event_code=itch.EventCode.START_OF_MESSAGES).encode()]
        if isinstance(event, DayClosed):
            return [itch.SystemEvent(event_code=itch.EventCode.END_OF_MESSAGES).encode()]
        return []  # The rest is for the Open Interface alone.

    def _present(self) -> Iterator[bytes]:
        books = [book for book in self._books.values() if _is_traded(book.listing)]
        yield from (messages.directory(book.listing, self._books) for book in books)
        yield from (size for book in books for size in messages.tick_sizes(book.listing))
        for book in books:
            # A listing and its first state can fall in different batches.
            if book.state is not SessionState.NONE:
                yield messages.book_state(book.listing.series.book_id, book.state)
        for book in books:
            for queue in (book.bids, book.asks):
                yield from (messages.add(order, at) for at, order in enumerate(queue, start=1))
            if book.equilibrium is not None:
                yield messages.equilibrium(book.equilibrium)


def _is_traded(listing: BookListed) -> bool:
    return listing.product is not Product.NONE

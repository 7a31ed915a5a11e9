"""One partition's public books, kept once for all the protocols that show them."""

from typing import Protocol

from wattle.v1.events import (
    BookListed,
    BookRemoved,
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
from wattle_marketdata.picture import Picture

OrderChange = OrderRemoved | OrderTraded | OrderResized


class View(Protocol):
    """Each event comes to one of the first three methods."""

    def added(self, book: Picture, order: OrderAdded, position: int) -> None: ...

    def changing(self, book: Picture, order: OrderAdded, change: OrderChange) -> None:
        """The order is still as it was, and in its place."""

    def apply(self, event: MarketEvent) -> None:
        """Any other event, which the books already show."""

    def flush(self) -> None:
        """A run of events has ended."""


class Pictures:
    def __init__(self) -> None:
        self.books: dict[int, Picture] = {}
        self.views: list[View] = []

    def apply(self, events: list[MarketEvent]) -> None:
        for event in events:
            if isinstance(event, OrderAdded):
                self._add(event)
            elif isinstance(event, (OrderRemoved, OrderTraded, OrderResized)):
                self._change(event)
            else:
                self._note(event)
                for view in self.views:
                    view.apply(event)
        for view in self.views:
            view.flush()

    def _add(self, order: OrderAdded) -> None:
        book = self.books[order.book_id]
        position = book.sides[order.side].add(order)
        book.changes += 1
        for view in self.views:
            view.added(book, order, position)

    def _change(self, change: OrderChange) -> None:
        book = self.books[change.book_id]
        queue = book.sides[change.side]
        order = queue[change.order_id]
        book.changes += 1
        for view in self.views:
            view.changing(book, order, change)
        if isinstance(change, OrderRemoved):
            queue.remove(order)
        elif isinstance(change, OrderResized):
            queue.resize(order, change.quantity, change.undisclosed)
        else:
            if not change.unprinted:
                book.last_print = change
            if change.quantity == order.quantity:
                queue.remove(order)
            else:
                queue.resize(order, order.quantity - change.quantity, order.undisclosed)

    def _note(self, event: MarketEvent) -> None:
        if isinstance(event, HiddenTrade):
            self.books[event.book_id].last_print = event
        elif isinstance(event, Equilibrium):
            cleared = event.best_bid is None and event.best_ask is None
            self.books[event.book_id].equilibrium = None if cleared else event
        elif isinstance(event, StateChanged):
            self.books[event.book_id].state = event.state
        elif isinstance(event, BookListed):
            self.books[event.series.book_id] = Picture(event)
        elif isinstance(event, BookRemoved):
            # Each day restates older removals, whose IDs may be in use again.
            book = self.books.get(event.series.book_id)
            if book is not None and book.symbol == event.series.symbol:
                del self.books[event.series.book_id]
        elif isinstance(event, DayOpened):
            self.books.clear()

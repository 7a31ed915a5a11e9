"""One partition's public books, kept once for all the protocols that show them."""

from abc import ABC, abstractmethod

from mypy_extensions import mypyc_attr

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
from wattle_marketdata.places import Places

OrderChange = OrderRemoved | OrderTraded | OrderResized


@mypyc_attr(allow_interpreted_subclasses=True)
class View(ABC):
    """Each event comes to `added`, `changing` or `apply`."""

    def shows_orders(self) -> bool:
        """Asked before each run of events. While it does not, it gets only `apply` and `flush`."""
        return True

    @abstractmethod
    def added(self, book: Picture, order: OrderAdded, position: int) -> None: ...

    @abstractmethod
    def changing(self, book: Picture, order: OrderAdded, change: OrderChange) -> None:
        """The order is still as it was, and in its place."""

    @abstractmethod
    def apply(self, event: MarketEvent) -> None:
        """Any other event, which the books already show."""

    @abstractmethod
    def flush(self) -> None:
        """A run of events has ended."""


class Pictures:
    def __init__(self) -> None:
        self.books: dict[int, Picture] = {}
        self.views: list[View] = []
        self._places = Places()

    def apply(self, events: list[MarketEvent]) -> None:
        showing = [view for view in self.views if view.shows_orders()]
        for event in events:
            if isinstance(event, OrderAdded):
                self._add(event, showing)
            elif isinstance(event, (OrderRemoved, OrderTraded, OrderResized)):
                self._change(event, showing)
            else:
                self._note(event)
                for view in self.views:
                    view.apply(event)
        for view in self.views:
            view.flush()

    def _add(self, order: OrderAdded, views: list[View]) -> None:
        book = self.books[order.book_id]
        position = book.side(order.side).add(order)
        book.changes += 1
        for view in views:
            view.added(book, order, position)

    def _change(self, change: OrderChange, views: list[View]) -> None:
        book = self.books[change.book_id]
        queue = book.side(change.side)
        place = queue.place_of(change.order_id)
        order = place.order
        book.changes += 1
        for view in views:
            view.changing(book, order, change)
        if isinstance(change, OrderRemoved):
            queue.remove(place)
        elif isinstance(change, OrderResized):
            queue.resize(place, change.quantity, change.undisclosed)
        else:
            if not change.unprinted:
                book.last_print = change
            if change.quantity == order.quantity:
                queue.remove(place)
            else:
                queue.resize(place, order.quantity - change.quantity, order.undisclosed)

    def _note(self, event: MarketEvent) -> None:
        if isinstance(event, HiddenTrade):
            self.books[event.book_id].last_print = event
        elif isinstance(event, Equilibrium):
            cleared = event.best_bid is None and event.best_ask is None
            self.books[event.book_id].equilibrium = None if cleared else event
        elif isinstance(event, StateChanged):
            self.books[event.book_id].state = event.state
        elif isinstance(event, BookListed):
            self.books[event.series.book_id] = Picture(event, self._places)
        elif isinstance(event, BookRemoved):
            # Each day restates older removals, whose IDs may be in use again.
            book = self.books.get(event.series.book_id)
            if book is not None and book.symbol == event.series.symbol:
                del self.books[event.series.book_id]
        elif isinstance(event, DayOpened):
            self.books.clear()
            self._places = Places()

"""The state and prices of one partition's books, from its market stream."""

from dataclasses import dataclass, field

from wattle.v1.events import (
    BookListed,
    BookRemoved,
    DayOpened,
    Equilibrium,
    MarketEvent,
    NotesChanged,
    OrderAdded,
    OrderRemoved,
    OrderResized,
    OrderTraded,
    PriceLimits,
    Settled,
    StateChanged,
    Statistics,
)
from wattle.v1.reference import Note, SessionState, Settlement
from wattle_admin.projection.futures import Futures
from wattle_admin.projection.reference import Reference


@dataclass(slots=True)
class BookFacts:
    previous_close: int
    state: SessionState = SessionState.NONE
    statistics: Statistics = field(default_factory=Statistics)
    equilibrium: Equilibrium = field(default_factory=Equilibrium)
    limits: PriceLimits | None = None
    notes: list[Note] = field(default_factory=list)
    settlement: Settlement | None = None
    baits: dict[int, OrderAdded] = field(default_factory=dict)
    """Oldest first, by the ID of its combination order, or on ASX 24 by its own."""


class Market:
    def __init__(self, reference: Reference | Futures) -> None:
        self.books: dict[int, BookFacts] = {}
        self._reference = reference

    def apply(self, events: list[MarketEvent]) -> None:
        books = self.books
        for event in events:
            # The orders stream says more than this one about every order but a bait.
            if isinstance(event, OrderAdded):
                if event.implied:
                    books[event.book_id].baits[event.order_id] = event
            elif isinstance(event, (OrderRemoved, OrderTraded, OrderResized)):
                if event.order_id in (baits := books[event.book_id].baits):
                    _change_bait(baits, event)
            elif isinstance(event, Statistics):
                books[event.book_id].statistics = event
            elif isinstance(event, Equilibrium):
                books[event.book_id].equilibrium = event
            else:
                self._apply_rare(event)

    def _apply_rare(self, event: MarketEvent) -> None:
        books = self.books
        match event:
            case StateChanged():
                books[event.book_id].state = event.state
            case PriceLimits():
                books[event.book_id].limits = event
            case NotesChanged():
                books[event.book_id].notes = event.notes
            case Settled():
                books[event.settlement.book_id].settlement = event.settlement
            case BookListed():
                books[event.series.book_id] = BookFacts(event.series.previous_close)
                self._reference.learn(event)
            case BookRemoved():
                books.pop(event.series.book_id, None)
                self._reference.forget(event.series.book_id)
            case DayOpened():
                for book_id in books:
                    self._reference.forget(book_id)
                books.clear()


def _change_bait(
    baits: dict[int, OrderAdded], event: OrderRemoved | OrderTraded | OrderResized
) -> None:
    bait = baits[event.order_id]
    if isinstance(event, OrderResized):
        bait.quantity = event.quantity
    elif isinstance(event, OrderTraded) and event.quantity < bait.quantity:
        bait.quantity -= event.quantity
    else:
        del baits[event.order_id]

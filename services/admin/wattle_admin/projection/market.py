"""The state and prices of one partition's books, from its market stream."""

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


class BookFacts:
    __slots__ = (
        "baits",
        "equilibrium",
        "limits",
        "notes",
        "previous_close",
        "settlement",
        "state",
        "statistics",
    )

    def __init__(self, previous_close: int) -> None:
        self.previous_close = previous_close
        self.state = SessionState.NONE
        self.statistics = Statistics()
        self.equilibrium = Equilibrium()
        self.limits: PriceLimits | None = None
        self.notes: list[Note] = []
        self.settlement: Settlement | None = None
        self.baits: dict[int, OrderAdded] = {}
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
                    books[event.book_id].baits[event.order_id] = event.copy()
            elif isinstance(event, (OrderRemoved, OrderTraded, OrderResized)):
                baits = books[event.book_id].baits
                if baits and event.order_id in baits:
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

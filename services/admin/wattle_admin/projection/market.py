"""The state and prices of one partition's books, from its market stream."""

from dataclasses import dataclass, field

from wattle.v1.events import (
    BookListed,
    DayOpened,
    Equilibrium,
    MarketEvent,
    PriceLimits,
    StateChanged,
    Statistics,
)
from wattle.v1.reference import SessionState

# The rest, which are most of the stream, say less about orders than the orders stream does.
_WANTED = frozenset({Statistics, Equilibrium, StateChanged, PriceLimits, BookListed, DayOpened})


@dataclass(slots=True)
class BookFacts:
    previous_close: int
    state: SessionState = SessionState.NONE
    statistics: Statistics = field(default_factory=Statistics)
    equilibrium: Equilibrium = field(default_factory=Equilibrium)
    limits: PriceLimits | None = None


class Market:
    def __init__(self) -> None:
        self.books: dict[int, BookFacts] = {}

    def apply(self, events: list[MarketEvent]) -> None:
        books = self.books
        for event in events:
            if type(event) not in _WANTED:
                continue
            if isinstance(event, Statistics):
                books[event.book_id].statistics = event
            elif isinstance(event, Equilibrium):
                books[event.book_id].equilibrium = event
            elif isinstance(event, StateChanged):
                books[event.book_id].state = event.state
            elif isinstance(event, PriceLimits):
                books[event.book_id].limits = event
            elif isinstance(event, BookListed):
                books[event.series.book_id] = BookFacts(event.series.previous_close)
            elif isinstance(event, DayOpened):
                books.clear()

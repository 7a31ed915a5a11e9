"""Every book of the venue, from the market streams."""

from collections import deque

from wattle.v1.events import (
    Announced,
    BookListed,
    BookRemoved,
    DayClosed,
    DayOpened,
    Equilibrium,
    HiddenTrade,
    MarketEvent,
    NotesChanged,
    OrderAdded,
    OrderRemoved,
    OrderResized,
    OrderTraded,
    PriceLimits,
    StateChanged,
    Statistics,
    TradeBusted,
)
from wattle_console.book import Book
from wattle_console.listings import Listings

ANNOUNCEMENTS_KEPT = 50
"""For each partition."""


class PartitionMarket:
    def __init__(self, listings: Listings) -> None:
        self.books: dict[int, Book] = {}
        self.business_date = 0
        self.day_open = False
        self.time = 0
        """Of the latest event."""
        self.announcements: deque[Announced] = deque(maxlen=ANNOUNCEMENTS_KEPT)
        self._listings = listings

    def apply(self, events: list[MarketEvent]) -> None:
        books = self.books
        for event in events:
            if isinstance(event, OrderAdded):
                books[event.book_id].orders().add(event)
            elif isinstance(event, OrderRemoved):
                books[event.book_id].orders().remove(event)
            elif isinstance(event, OrderResized):
                books[event.book_id].orders().resize(event)
            elif isinstance(event, OrderTraded):
                self._fill(books[event.book_id], event)
            elif isinstance(event, HiddenTrade):
                books[event.book_id].trades().add(event)
            elif isinstance(event, Statistics):
                books[event.book_id].statistics = event
            else:
                self._apply_rare(event)
        self.time = events[-1].time

    def _fill(self, book: Book, event: OrderTraded) -> None:
        book.orders().fill(event)
        if not event.unprinted:
            book.trades().add(event)

    def _apply_rare(self, event: MarketEvent) -> None:
        books = self.books
        match event:
            case StateChanged():
                books[event.book_id].state = event.state
            case BookListed():
                self._delist(event.series.book_id)
                book = books[event.series.book_id] = Book(event)
                self._listings.add(book)
            case Equilibrium():
                books[event.book_id].auction = None if event.price is None else event
            case PriceLimits():
                books[event.book_id].limits = event
            case NotesChanged():
                books[event.book_id].notes = tuple(note.code for note in event.notes)
            case TradeBusted():
                books[event.book_id].trades().cancel(event.trade_id)
            case Announced():
                self.announcements.append(event)
            case BookRemoved():
                self._delist(event.series.book_id)
            case DayClosed():
                self.day_open = False
            case DayOpened():
                self.business_date, self.day_open = event.business_date, True
                self.announcements.clear()
                for book_id in list(books):
                    self._delist(book_id)

    def _delist(self, book_id: int) -> None:
        if book := self.books.pop(book_id, None):
            self._listings.remove(book)

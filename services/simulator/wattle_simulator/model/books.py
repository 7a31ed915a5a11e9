"""The books as the market streams show them: what is listed, its state, and where it may trade."""

from collections.abc import Iterable

from wattle.v1.events import (
    BookListed,
    BookRemoved,
    DayClosed,
    DayOpened,
    MarketEvent,
    PriceLimits,
    StateChanged,
    Statistics,
)
from wattle.v1.reference import Product, SessionState, Venue
from wattle.venue.catalogue import Catalogue, Instrument
from wattle.venue.futures.market import futures_partition, futures_venue
from wattle.venue.states import STATES, Access, Matching


class Book:
    __slots__ = ("high", "id", "instrument", "last", "low", "rules", "series")

    def __init__(self, instrument: Instrument) -> None:
        self.instrument = instrument
        self.series = instrument.series
        self.id = self.series.book_id
        self.rules = STATES[SessionState.CLOSE]
        self.last = self.series.previous_close
        self.low, self.high = instrument.ticks.lowest, instrument.ticks.highest

    @property
    def product(self) -> Product:
        return self.instrument.group.product

    @property
    def on_asx24(self) -> bool:
        return self.series.futures is not None

    @property
    def is_open(self) -> bool:
        """It takes orders at any price."""
        return self.rules.access is Access.ENTER and (self.is_matching or self.in_call)

    @property
    def is_matching(self) -> bool:
        return self.rules.matching is Matching.CONTINUOUS

    @property
    def in_call(self) -> bool:
        return self.rules.matching is Matching.CALL

    def within_limits(self, price: float) -> float:
        return min(max(price, self.low), self.high) if self.is_matching else price

    def tick_at(self, price: float) -> int:
        ticks = self.instrument.ticks
        return next((band.tick for band in ticks.bands if price <= band.high), ticks.bands[-1].tick)

    def passive(self, price: float, sign: int) -> int:
        """The nearest tick that is no more aggressive, for a buyer (1) or a seller (-1)."""
        ticks = self.instrument.ticks
        return ticks.floor(round(price)) if sign > 0 else ticks.ceiling(round(price))

    def lots(self, quantity: float) -> int:
        own = self.instrument.instrument_class
        most = own.max_quantity // own.lot_size
        return max(min(round(quantity / own.lot_size), most), 1) * own.lot_size


class Books:
    def __init__(self, venue: Venue) -> None:
        self.by_id: dict[int, Book] = {}
        self.relisted = False
        """Books have come or gone. Whoever acts on these two clears them."""
        self.changed_state: set[int] = set()
        unlisted = venue.copy()
        unlisted.series = []
        self._catalogues = dict.fromkeys(
            (each.number for each in venue.partitions), Catalogue(unlisted)
        )
        if venue.futures is not None:
            self._catalogues[futures_partition(venue)] = Catalogue(futures_venue(venue))

    def apply(self, partition: int, events: Iterable[MarketEvent]) -> None:
        for event in events:
            if isinstance(event, Statistics | PriceLimits | StateChanged):
                if book := self.by_id.get(event.book_id):
                    self._update(book, event)
            elif isinstance(event, BookListed) and not event.series.legs:
                book = Book(self._catalogues[partition].learn(event))
                self.by_id[book.id], self.relisted = book, True
            elif isinstance(event, BookRemoved):
                self.relisted |= self.by_id.pop(event.series.book_id, None) is not None
            elif isinstance(event, DayOpened | DayClosed):
                books = self.by_id.values()
                self.by_id = {b.id: b for b in books if b.instrument.partition != partition}
                self.relisted = True

    def _update(self, book: Book, event: Statistics | PriceLimits | StateChanged) -> None:
        if isinstance(event, Statistics):
            book.last = event.last or book.last
        elif isinstance(event, PriceLimits):
            book.low, book.high = event.low, event.high
        else:
            book.rules = STATES[event.state]
            self.changed_state.add(book.id)

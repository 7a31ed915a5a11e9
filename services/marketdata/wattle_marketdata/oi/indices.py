"""Indices and funds' indicative values, which move with their constituents or are set."""

from bisect import bisect_right
from collections.abc import Iterator
from operator import itemgetter

from wattle.protocols.oi.depth import MarketInfoIndex
from wattle.protocols.oi.structure import Structure
from wattle.v1.events import Statistics
from wattle.v1.reference import Product, Venue
from wattle.venue.clock import NEVER
from wattle_marketdata.oi.book import Book
from wattle_marketdata.oi.fields import i32, utc
from wattle_marketdata.oi.statistics import closing

PERCENT = 100


class Track:
    """A constituent's prices today. They are kept so that a replay can rebase as it did live."""

    def __init__(self, close: int) -> None:
        self.first_close = self.close = close
        self.moves: list[tuple[int, int]] = []  # Times and prices.

    def open(self, close: int) -> None:
        self.close, self.moves = close, []

    def move(self, time: int, last: int | None) -> None:
        price = self.close if last is None else last
        if price != (self.moves[-1][1] if self.moves else self.close):
            self.moves.append((time, price))

    def at(self, time: int) -> int:
        passed = bisect_right(self.moves, time, key=itemgetter(0))
        return self.moves[passed - 1][1] if passed else self.close


class Index:
    def __init__(self, book: Book, parts: list[tuple[Track, int]], first_close: int) -> None:
        self.book = book
        self.unpublished = False
        self._parts = parts  # With their weights.
        self._first_close = first_close
        self._setting: tuple[int, int] | None = None  # A value, and the basket when it was set.
        self._last: int | None = None
        self._previous: int | None = None
        self._high, self._low, self._time = 0, NEVER, 0

    def rebase(self) -> None:
        latest = self.book.statistics
        if latest.last is not None:
            self._setting = latest.last, self._basket(latest.time)
            for value in (latest.high, latest.low):
                self._stretch(value or latest.last)
            self.sample()
            self.unpublished = True

    def sample(self) -> None:
        times = [track.moves[-1][0] for track, _ in self._parts if track.moves]
        if self._setting is None and self._last is None and not times:
            return
        value, basket = self._setting or self._opening_base()
        level = self._scaled(value, self._basket(NEVER), basket)
        if level != self._last:
            self._previous, self._last, self.unpublished = self._last, level, True
            self._stretch(level)
        if self.unpublished:
            self._time = max([self._time, self.book.statistics.time, *times])

    def statistics(self) -> list[Structure]:
        value, basket = self._opening_base()
        book, close = self.book, self._scaled(value, self._basket(0), basket)
        if self._last is None:
            return closing(book, close)
        stamp = "".join(utc(self._time))
        figures = MarketInfoIndex(
            high_price_i=book.premium(self._high),
            low_price_i=book.premium(self._low),
            last_price_i=book.premium(self._last),
            change_previous_i=self._percent(self._last, self._previous or close),
            change_yesterday_i=self._percent(self._last, close),
            points_of_movement_i=book.premium(self._last - close) if close else 0,
            date_time_of_dist_s=stamp,
            date_time_of_comp_s=stamp,
        )
        return [figures, *closing(book, close)]

    def _opening_base(self) -> tuple[int, int]:
        """The engine carries only a value that was set, so any other goes back to the first day."""
        close = self.book.picture.listing.series.previous_close
        if close != self._first_close:
            return close, self._basket(0)
        return close, sum(track.first_close * weight for track, weight in self._parts)

    def _basket(self, time: int) -> int:
        return sum(track.at(time) * weight for track, weight in self._parts)

    def _scaled(self, value: int, basket: int, base: int) -> int:
        """Rounded to the index's decimals."""
        level, unit = value * basket // base if base else value, self.book.instrument.premium_unit
        return (level + unit // 2) // unit * unit

    def _stretch(self, level: int) -> None:
        self._high, self._low = max(self._high, level), min(self._low, level)

    def _percent(self, level: int, before: int) -> int:
        """With as many decimals as the index has."""
        scale = self.book.instrument.quoted_unit // self.book.instrument.premium_unit
        change = abs(level - before) * PERCENT * scale // before if before else 0
        return i32(change if level >= before else -change)


class Indices:
    def __init__(self, venue: Venue) -> None:
        self._first_closes = {series.book_id: series.previous_close for series in venue.series}
        self._tracks = {
            part.book_id: Track(self._first_closes[part.book_id])
            for series in venue.series
            for part in series.constituents
        }
        self._indices: dict[int, Index] = {}
        self._to_rebase: set[Index] = set()

    def __contains__(self, book_id: int) -> bool:
        return book_id in self._indices

    def listed(self, book: Book) -> None:
        series = book.picture.listing.series
        if book.id in self._tracks:
            self._tracks[book.id].open(series.previous_close)
        if book.picture.listing.product is Product.NONE:
            known = [part for part in series.constituents if part.book_id in self._tracks]
            parts = [(self._tracks[part.book_id], part.weight) for part in known]
            self._indices[book.id] = Index(book, parts, self._first_closes.get(book.id, 0))

    def removed(self, book_id: int) -> None:
        """A constituent that has gone keeps its last price."""
        self._indices.pop(book_id, None)

    def record(self, event: Statistics) -> None:
        if event.book_id in self._tracks:
            self._tracks[event.book_id].move(event.time, event.last)
        elif event.book_id in self._indices:
            self._to_rebase.add(self._indices[event.book_id])

    def rebase(self) -> None:
        """Only once every partition has caught up, as the constituents may be on any."""
        while self._to_rebase:
            self._to_rebase.pop().rebase()

    def statistics(self, book: Book) -> list[Structure]:
        index = self._indices[book.id]
        index.sample()
        return index.statistics()

    def news(self) -> Iterator[tuple[Book, list[Structure]]]:
        """Those that have changed since the last time."""
        for index in self._indices.values():
            index.sample()
            if index.unpublished:
                index.unpublished = False
                yield index.book, index.statistics()

"""The two signals that a market earns by itself, once every partition has done its part."""

from collections import defaultdict
from collections.abc import Iterator

from wattle.protocols.oi.reference_codes import Signal
from wattle.v1.events import Signalled
from wattle.v1.reference import Product, Venue
from wattle.venue.derivatives import DERIVATIVES_MARKETS
from wattle_marketdata.oi.book import Book
from wattle_marketdata.oi.shelf import Shelf


class Milestones:
    """A partition whose engine has never run holds nothing up."""

    def __init__(self, venue: Venue, shelves: list[Shelf]) -> None:
        traded = {group.code for group in venue.groups if group.product is not Product.NONE}
        practice = {market.code for market in venue.markets if market.practice}
        self._securities = {each.market for each in venue.types if each.group in traded} - practice
        self._shelves = shelves
        # Each key is a business date and a market.
        self._closings: defaultdict[tuple[int, int], dict[int, int]] = defaultdict(dict)
        self._settling: set[tuple[int, int]] = set()
        self._reached: set[tuple[int, int, Signal]] = set()
        self._due = False

    def post_close_ended(self, shelf: Shelf, market: int, time: int) -> None:
        if market in self._securities:
            self._closings[shelf.business_date, market].setdefault(shelf.number, time)
            self._due = True

    def settled_finally(self, shelf: Shelf, book: Book) -> None:
        if book.series.market_c in DERIVATIVES_MARKETS:
            self._settling.add((shelf.business_date, book.series.market_c))
            self._due = True

    def reached(self) -> Iterator[tuple[int, Signalled]]:
        """New ones, each with its business date. Ask only once every partition has caught up."""
        if not self._due:
            return
        self._due = False
        running = [shelf for shelf in self._shelves if shelf.business_date]
        for day, market, kind, time in (*self._closed(running), *self._settled(running)):
            if (day, market, kind) not in self._reached:
                self._reached.add((day, market, kind))
                yield day, Signalled(time, market, kind)
        oldest = min(shelf.business_date for shelf in running)
        self._reached = {each for each in self._reached if each[0] >= oldest}
        for key in [key for key in self._closings if key[0] < oldest]:
            del self._closings[key]

    def _closed(self, running: list[Shelf]) -> Iterator[tuple[int, int, Signal, int]]:
        for (day, market), times in self._closings.items():
            if len(times) == len(running):
                yield day, market, Signal.ALL_SECURITIES_CLOSED, max(times.values())

    def _settled(self, running: list[Shelf]) -> Iterator[tuple[int, int, Signal, int]]:
        settling, self._settling = sorted(self._settling), set()
        for day, market in settling:
            times = [
                _settled_at(book, day)
                for shelf in running
                for book in shelf.books.values()
                if book.series.market_c == market and not book.picture.listing.series.legs
            ]
            if times and all(times):
                yield day, market, Signal.SETTLEMENT_PRICES, max(times)


def _settled_at(book: Book, day: int) -> int:
    """0 until it has that day's final price."""
    settled = book.settled
    if settled is None or settled.settlement.business_date != day:
        return 0
    return settled.time if settled.settlement.is_final else 0

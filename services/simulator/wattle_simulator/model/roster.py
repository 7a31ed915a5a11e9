"""Which books are traded, how deeply and how often. Its limits bound all the simulator's work."""

from collections.abc import Iterable
from itertools import accumulate
from random import Random

from wattle.v1.reference import Product, Venue
from wattle.venue.simulated import QUIET_SYMBOLS, is_simulated
from wattle_simulator.model.books import Book

MAX_DEEP_SHARES = 50
MAX_SHARES = 3000
MAX_DERIVATIVES = 400
"""On each market."""


def deep_shares(venue: Venue) -> list[int]:
    """The book IDs of the largest shares, going by their block tiers and then by the venue file."""
    cash = {group.code for group in venue.groups if group.product is Product.CASH}
    blocks = {(c.market, c.group, c.commodity): c.min_block_value for c in venue.classes}
    shares = [s for s in venue.series if s.group in cash and s.symbol not in QUIET_SYMBOLS]
    shares.sort(key=lambda share: -blocks[share.market, share.group, share.commodity])
    return [share.book_id for share in shares[:MAX_DEEP_SHARES]]


class Roster:
    def __init__(self, books: Iterable[Book], largest: list[int]) -> None:
        listed = sorted(books, key=lambda book: (book.series.listed_on, book.id))
        self.spots: dict[int, Book] = {}
        """By commodity, the book that its derivatives follow: a share, index or lead month."""
        for book in sorted(filter(_is_spot, listed), key=_lead_first):
            self.spots.setdefault(book.series.commodity, book)

        traded = [book for book in listed if is_simulated(book.instrument)]
        rank = {book_id: place for place, book_id in enumerate(largest)}
        shares = [book for book in traded if book.product is Product.CASH]
        shares.sort(key=lambda book: rank.get(book.id, len(rank)))
        deep, self.small_shares = shares[:MAX_DEEP_SHARES], shares[MAX_DEEP_SHARES:MAX_SHARES]
        leads = [book for book in self.spots.values() if book.on_asx24]
        self.deep = {book.id for book in deep + leads}
        others = [b for b in traded if b.product is not Product.CASH and b.id not in self.deep]
        others.sort(key=self._nearest_first)
        derivatives = [
            *[book for book in others if not book.on_asx24][:MAX_DERIVATIVES],
            *[book for book in others if book.on_asx24][:MAX_DERIVATIVES],
        ]
        self.deep_books, self.derivatives = deep + leads, derivatives
        self.books = self.deep_books + derivatives + self.small_shares
        self.places = {book.id: place for place, book in enumerate(self.books)}
        self._weights = list(
            accumulate(
                _share_out(70, [1 / (place + 2) for place in range(len(deep))])
                + _share_out(
                    16,
                    [4 if book.instrument.instrument_class.price_limits else 1 for book in leads],
                )
                + _share_out(6, [1] * len(derivatives))
                + _share_out(20, [1] * len(self.small_shares))
            )
        )

    def pick(self, random: Random) -> Book:
        return random.choices(self.books, cum_weights=self._weights)[0]

    def _nearest_first(self, book: Book) -> tuple[bool, int, float]:
        """Futures, and then options by expiry and by their distance from the money."""
        series, spot = book.series, self.spots.get(underlying_of(book))
        close = spot.series.previous_close if spot else 0
        distance = abs(series.strike / close - 1) if close else 1
        return book.product is Product.OPTION, series.expiry, distance


def underlying_of(book: Book) -> int:
    """The commodity that its price comes from."""
    linked = book.instrument.underlying.linked_commodity
    return linked if linked and book.product is not Product.CASH else book.series.commodity


def _is_spot(book: Book) -> bool:
    if book.on_asx24:
        return book.product is Product.FUTURE
    return book.product in (Product.CASH, Product.NONE)


def _lead_first(book: Book) -> tuple[bool, int]:
    """Most trading is in the first quarterly month."""
    month = book.series.futures.month if book.series.futures else 0
    return month % 100 % 3 != 0, month


def _share_out(total: float, weights: list[float]) -> list[float]:
    whole = sum(weights)
    return [total * weight / whole for weight in weights]

"""What each instrument is worth: random walks for the underlyings, and formulas for the rest."""

from dataclasses import dataclass
from functools import lru_cache
from math import exp, sqrt
from random import Random

from wattle.v1.futures import Contract
from wattle.v1.reference import Asset, Product, Right, Venue
from wattle.venue.calendar import HOUR, date_of, time_on
from wattle.venue.clock import SECOND
from wattle.venue.prices import DOLLAR, WEIGHT_SCALE
from wattle_simulator.model.books import Book
from wattle_simulator.model.options import option_value
from wattle_simulator.model.roster import Roster, underlying_of

# In a calm market: the deviation of a price's logarithm, over one second.
MARKET_VOLATILITY = 0.5e-4
SHARE_VOLATILITY = 0.9e-4
RATE_VOLATILITY = 0.04e-4
BASIS_VOLATILITY = 0.05e-4
TICK_VOLATILITY = 0.03
"""In ticks, at the least, or a cheap share would never move."""
RATE_BETA = -0.02
"""Bonds rise a little as shares fall."""
RATE_SHOCK = 0.03
"""A crash or a large trade moves an interest rate product by this part of a share's move."""

IMPLIED_VOLATILITY = {Asset.STOCK: 0.24, Asset.INDEX: 0.14, Asset.INTEREST_RATE: 0.05}
INTEREST = 0.04
YEAR = 365 * 24 * HOUR * SECOND
PAR = 100 * DOLLAR
MILLION = 10**6


@dataclass
class Walk:
    """One underlying's own part in the logarithm of its price. It moves when it is looked at."""

    volatility: float
    beta: float
    variance_seen: float
    level: float = 0


class Values:
    def __init__(self, venue: Venue, random: Random, roster: Roster, time: int) -> None:
        self.time = time
        self._random = random
        self._roster = roster
        self._books: dict[int, Book] = {}
        self._index: Book | None = None
        self._contracts = {c.code: c for c in (venue.futures.contracts if venue.futures else [])}
        self._market = 0.0
        self._variance = 0.0  # So far, in seconds of a calm market.
        self._walks: dict[int, Walk] = {}
        self._scales: dict[int, tuple[Book, float]] = {}

    def relist(self, roster: Roster, books: dict[int, Book]) -> None:
        self._roster, self._books = roster, books
        self._scales = {n: each for n, each in self._scales.items() if books.get(n) is each[0]}
        indices = (book for book in roster.spots.values() if book.series.constituents)
        self._index = max(indices, key=lambda book: len(book.series.constituents), default=None)

    def advance(self, time: int, variance: float) -> None:
        self.time = time
        self._variance += variance
        self._market += self._random.gauss(0, MARKET_VOLATILITY * sqrt(variance))

    def move_market(self, change: float) -> None:
        self._market += change

    def move(self, book: Book, change: float) -> None:
        """Add to the logarithm of an underlying's price."""
        self._walk(book).level += change * (RATE_SHOCK if self.is_rate(book) else 1)

    def is_rate(self, book: Book) -> bool:
        contract = self._contract(book)
        if contract is not None:
            return contract.maturity > 0
        return book.instrument.underlying.asset is Asset.INTEREST_RATE

    def of(self, book: Book) -> float:
        """Within the book's price limits. The limits follow its trades, and so give way in time."""
        return book.within_limits(max(self._unlimited(book), book.instrument.ticks.lowest))

    def underlying(self, book: Book) -> float:
        """0 if the venue lists nothing that the derivative could follow."""
        terms = book.series.futures
        if terms is not None:
            spot = self._books.get(terms.underlying_id)
        else:
            spot = self._roster.spots.get(underlying_of(book))
        return self.of(spot) if spot else 0

    def _unlimited(self, book: Book) -> float:
        if book.series.constituents:
            parts = [(self._books.get(c.book_id), c.weight) for c in book.series.constituents]
            return sum(self.of(part) * weight for part, weight in parts if part) / WEIGHT_SCALE
        if book.product in (Product.CASH, Product.NONE):
            return self._from_last_price(book, self._growth(book))
        contract = self._contract(book)
        if contract is not None and book.product is Product.FUTURE:
            return self._futures_month(book, contract)
        underlying = self.underlying(book)
        if not underlying:
            return self._from_last_price(book, self._growth(book))
        if contract is not None:
            return self._futures_option(book, contract, underlying)
        years = (_end_of(book.series.expiry) - self.time) / YEAR if book.series.expiry else 1
        forward = underlying * exp(INTEREST * max(years, 0))
        if book.product is Product.FUTURE:
            return forward
        volatility = IMPLIED_VOLATILITY[book.instrument.underlying.asset]
        worth = option_value(_is_call(book), forward, book.series.strike, volatility, years)
        if book.instrument.group.warrant and book.last:
            # The venue does not say how many warrants make a share, but their price does.
            return self._from_last_price(book, max(worth, book.last / 100))
        return worth

    def _futures_month(self, book: Book, contract: Contract) -> float:
        lead = self._roster.spots[book.series.commodity]
        if book is not lead:
            return self.of(lead) + contract.slope * (_months(book) - _months(lead))
        growth = self._growth(book)
        if self._index is not None and not contract.maturity:
            growth *= self.of(self._index)
        return self._from_last_price(book, growth)

    def _futures_option(self, book: Book, contract: Contract, future: float) -> float:
        assert book.series.futures is not None and contract.options is not None
        years = (book.series.futures.last_trading - self.time) / YEAR
        volatility, strike = contract.options.volatility / MILLION, book.series.strike
        if contract.maturity:  # The volatility is that of the yield, which falls as prices rise.
            return option_value(not _is_call(book), PAR - future, PAR - strike, volatility, years)
        return option_value(_is_call(book), future, strike, volatility, years)

    def _from_last_price(self, book: Book, measure: float) -> float:
        """A book starts each day at its last price, and then moves in proportion to a measure."""
        if book.id not in self._scales:
            start = book.last or DOLLAR * exp(self._random.uniform(-1, 4))
            self._scales[book.id] = book, start / measure
        return self._scales[book.id][1] * measure

    def _growth(self, book: Book) -> float:
        walk = self._walk(book)
        if walk.variance_seen < self._variance:
            deviation = walk.volatility * sqrt(self._variance - walk.variance_seen)
            walk.level += self._random.gauss(0, deviation)
            walk.variance_seen = self._variance
        return exp(walk.beta * self._market + walk.level)

    def _walk(self, book: Book) -> Walk:
        commodity = book.series.commodity
        if commodity not in self._walks:
            self._walks[commodity] = Walk(*self._character(book), self._variance)
        return self._walks[commodity]

    def _character(self, book: Book) -> tuple[float, float]:
        """Its volatility, and its beta."""
        if self.is_rate(book):
            return RATE_VOLATILITY, RATE_BETA
        if book.on_asx24:
            return BASIS_VOLATILITY, 1 if self._index is None else 0
        tick = book.tick_at(book.last) / book.last if book.last else 0
        volatility = SHARE_VOLATILITY * self._random.uniform(0.8, 1.3)
        return max(volatility, TICK_VOLATILITY * min(tick, 0.01)), self._random.uniform(0.8, 1.15)

    def _contract(self, book: Book) -> Contract | None:
        return self._contracts[book.series.futures.contract] if book.series.futures else None


def _is_call(book: Book) -> bool:
    return book.instrument.group.right is Right.CALL


def _months(book: Book) -> int:
    year, month = divmod(book.series.futures.month if book.series.futures else 0, 100)
    return year * 12 + month


@lru_cache(maxsize=1024)
def _end_of(expiry: int) -> int:
    return time_on(date_of(expiry), 17 * HOUR)

"""Prices for the legs of a pack or bundle that trades with another order of its own book."""

from typing import Final

from wattle_matching.engine.book import Book

MILLION: Final = 1_000_000


def strip_prices(book: Book, price: int) -> list[int]:
    """Scale each leg's base price by one factor, and let the last leg make up the average."""
    bases = [_base(leg.book) for leg in book.legs]
    total, tick = price * len(bases), book.ticks.bands[0].tick
    factor = _nearest(total * MILLION, sum(bases))
    prices = [_nearest(base * factor, tick * MILLION) * tick for base in bases[:-1]]
    prices.append(total - sum(prices))
    if all(0 < each <= book.ticks.highest for each in prices):
        return prices
    return [price] * len(bases)  # The bases are too far apart to scale.


def _base(book: Book) -> int:
    """The prior settlement at night, and the night's close by day."""
    return book.closing_price or book.instrument.series.previous_close


def _nearest(dividend: int, divisor: int) -> int:
    return (2 * dividend + divisor) // (2 * divisor)

"""A book's open, high, low, last, volume and value for the day."""

from typing import Final

from wattle.v1.events import Statistics
from wattle.v1.orders import DealSource
from wattle.venue.prices import CENT

LARGEST: Final = 2**64 - 1
"""Published totals stop here, rather than overflow their fields."""


def is_booking(source: DealSource) -> bool:
    return (
        source is DealSource.CONTINUOUS_BOOKING
        or source is DealSource.AUCTION_BOOKING
        or source is DealSource.CENTRE_POINT_BOOKING
        or source is DealSource.POST_CLOSE_BOOKING
    )


def in_lit_book(source: DealSource) -> bool:
    return (
        source is DealSource.CONTINUOUS
        or source is DealSource.CONTINUOUS_BOOKING
        or source is DealSource.AUCTION
        or source is DealSource.AUCTION_BOOKING
        or source is DealSource.POST_CLOSE
        or source is DealSource.POST_CLOSE_BOOKING
    )


def sets_prices(source: DealSource) -> bool:
    """A block adds to volume and value alone, and a booking to nothing."""
    block = source is DealSource.BLOCK or source is DealSource.PREFERENCE_BLOCK
    return not block and not is_booking(source)


class Tally:
    def __init__(self) -> None:
        self.open: int | None = None
        self.high: int | None = None
        self.low: int | None = None
        self.last: int | None = None
        self.volume = 0
        self.value = 0
        self.trades = 0
        self.unpublished = False

    def add_price(self, price: int) -> None:
        if self.open is None:
            self.open = price
        if self.high is None or price > self.high:
            self.high = price
        if self.low is None or price < self.low:
            self.low = price
        self.last = price

    def add_volume(self, quantity: int, value: int) -> None:
        self.volume = min(self.volume + quantity, LARGEST)
        self.value += value
        self.trades += 1
        self.unpublished = True

    def statistics(self, time: int, book_id: int) -> Statistics:
        cents = min(self.value // CENT, LARGEST)
        return Statistics(
            time,
            book_id,
            self.open,
            self.high,
            self.low,
            self.last,
            self.volume,
            cents,
            self.trades,
        )

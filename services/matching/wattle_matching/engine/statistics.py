"""A book's open, high, low, last, volume and value for the day."""

from typing import Final

from wattle.v1.events import Statistics
from wattle.v1.snapshots import Print
from wattle.venue.prices import CENT

LARGEST: Final = 2**64 - 1
"""Published totals stop here, rather than overflow their fields."""


class Tally:
    """It keeps every print, so that a cancelled one can be taken out again."""

    def __init__(self, contract_size: int, prints: list[Print]) -> None:
        self.contract_size = contract_size
        self.prints: list[Print] = []
        self.open: int | None = None
        self.high: int | None = None
        self.low: int | None = None
        self.last: int | None = None
        self.last_quantity = 0
        self.volume = 0
        self.value = 0
        self.trades = 0
        for each in prints:
            self.add(each)
        self.unpublished = False

    def add(self, new: Print) -> None:
        self.prints.append(new)
        price = new.price
        if new.sets_prices:
            if self.open is None:
                self.open = price
            if self.high is None or price > self.high:
                self.high = price
            if self.low is None or price < self.low:
                self.low = price
            self.last, self.last_quantity = price, new.quantity
            self.unpublished = True
        if new.adds_volume:
            self.volume = min(self.volume + new.quantity, LARGEST)
            self.value += new.quantity * self.contract_size * price
            self.trades += 1
            self.unpublished = True

    def statistics(self, time: int, book_id: int) -> Statistics:
        cents = min(max(self.value // CENT, 0), LARGEST)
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
            self.last_quantity,
        )

"""One book's prices for the day, in a bounded number of candles that widen as the day goes on."""

from dataclasses import dataclass

from wattle.venue.clock import SECOND

MAX_CANDLES = 80
WIDTHS = (1, 2, 6, 12, 60, 120, 600, 1800, 3600, 7200, 86_400)
"""Seconds. Each divides the next, so that candles merge whole."""


@dataclass(slots=True)
class Candle:
    start: int
    """Seconds since the Unix epoch."""
    open: int
    high: int
    low: int
    close: int
    volume: int


class Candles:
    """A period with no trade has no candle."""

    def __init__(self) -> None:
        self.width = WIDTHS[0]
        self.all: list[Candle] = []

    def add(self, time: int, price: int, quantity: int) -> None:
        self._absorb(Candle(time // SECOND, price, price, price, price, quantity))
        while len(self.all) > MAX_CANDLES:
            self.width = WIDTHS[WIDTHS.index(self.width) + 1]
            narrow, self.all = self.all, []
            for candle in narrow:
                self._absorb(candle)

    def _absorb(self, new: Candle) -> None:
        new.start -= new.start % self.width
        if not self.all or new.start > self.all[-1].start:
            self.all.append(new)
            return
        last = self.all[-1]
        last.high, last.low = max(last.high, new.high), min(last.low, new.low)
        last.close = new.close
        last.volume += new.volume

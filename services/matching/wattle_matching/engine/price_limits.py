"""The two price controls: the anomalous order threshold, and the extreme trade range."""

from typing import Final

from wattle.v1.events import PriceLimits
from wattle.v1.futures import FuturesSeries
from wattle.venue.clock import MINUTE, SECOND
from wattle.venue.prices import CENT
from wattle.venue.ticks import Ticks

REFRESH_INTERVAL: Final = MINUTE
FUTURES_REFRESH_INTERVAL: Final = 15 * SECOND
REGULATORY_HALT: Final = 2 * MINUTE

# From a reference price in cents upwards: a width in cents, or else in hundredths of a percent.
THRESHOLDS: Final = [(0, 4, 0), (16, 10, 0), (120, 15, 0), (235, 0, 1000)]
EXTREME_RANGES: Final = [
    (0, 10, 0),
    (10, 30, 0),
    (100, 50, 0),
    (200, 0, 5000),
    (500, 0, 4000),
    (700, 0, 3500),
    (1000, 0, 3000),
    (2000, 0, 2500),
    (5000, 0, 2000),
]


def width(table: list[tuple[int, int, int]], reference: int) -> int:
    for start, cents, fraction in reversed(table):
        if reference >= start * CENT:
            return cents * CENT + reference * fraction // 10_000
    return 0


class Limits:
    def __init__(self, ticks: Ticks, futures: FuturesSeries | None) -> None:
        self._ticks = ticks
        self._thresholds = THRESHOLDS if futures is None else [(0, 0, futures.threshold)]
        self._ranges = EXTREME_RANGES if futures is None else [(0, 0, futures.extreme_range)]
        self.interval = REFRESH_INTERVAL if futures is None else FUTURES_REFRESH_INTERVAL
        self.threshold_reference: int | None = None
        self.low = ticks.lowest
        self.high = ticks.highest
        self.stale = False  # There has been a trade since the threshold was set.
        self.range_reference: int | None = None

    def set_threshold(self, reference: int) -> None:
        allowed = width(self._thresholds, reference)
        self.threshold_reference = reference
        self.low = self._ticks.ceiling(reference - allowed)
        self.high = self._ticks.floor(reference + allowed)

    def is_anomalous(self, price: int, sign: int) -> bool:
        """Only the aggressive side of the band binds: a bid may be as low as it likes."""
        return price > self.high if sign > 0 else price < self.low

    def is_extreme(self, price: int) -> bool:
        reference = self.range_reference
        return reference is not None and abs(price - reference) > width(self._ranges, reference)

    def add_range(self, event: PriceLimits) -> None:
        """ASX 24 publishes the extreme range too, so there it always has a reference."""
        reference = event.reference if self.range_reference is None else self.range_reference
        allowed = width(self._ranges, reference)
        event.range_reference = self.range_reference = reference
        event.range_low = self._ticks.ceiling(reference - allowed)
        event.range_high = self._ticks.floor(reference + allowed)

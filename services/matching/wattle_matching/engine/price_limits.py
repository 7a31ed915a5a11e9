"""The two price controls: the anomalous order threshold, and the extreme trade range."""

from typing import Final

from wattle.venue.clock import MINUTE
from wattle.venue.prices import CENT
from wattle.venue.ticks import Ticks

REFRESH_INTERVAL: Final = MINUTE
REGULATORY_HALT: Final = 2 * MINUTE

# From a reference price in cents upwards: a width in cents, or else in percent.
THRESHOLDS: Final = [(0, 4, 0), (16, 10, 0), (120, 15, 0), (235, 0, 10)]
EXTREME_RANGES: Final = [
    (0, 10, 0),
    (10, 30, 0),
    (100, 50, 0),
    (200, 0, 50),
    (500, 0, 40),
    (700, 0, 35),
    (1000, 0, 30),
    (2000, 0, 25),
    (5000, 0, 20),
]


def width(table: list[tuple[int, int, int]], reference: int) -> int:
    for start, cents, percent in reversed(table):
        if reference >= start * CENT:
            return cents * CENT + reference * percent // 100
    return 0


class Limits:
    def __init__(self, ticks: Ticks) -> None:
        self._ticks = ticks
        self.threshold_reference: int | None = None
        self.low = ticks.lowest
        self.high = ticks.highest
        self.stale = False  # There has been a trade since the threshold was set.
        self.range_reference: int | None = None

    def set_threshold(self, reference: int) -> None:
        allowed = width(THRESHOLDS, reference)
        self.threshold_reference = reference
        self.low = self._ticks.ceiling(reference - allowed)
        self.high = self._ticks.floor(reference + allowed)

    def is_anomalous(self, price: int, sign: int) -> bool:
        """Only the aggressive side of the band binds: a bid may be as low as it likes."""
        return price > self.high if sign > 0 else price < self.low

    def is_extreme(self, price: int) -> bool:
        reference = self.range_reference
        return reference is not None and abs(price - reference) > width(EXTREME_RANGES, reference)

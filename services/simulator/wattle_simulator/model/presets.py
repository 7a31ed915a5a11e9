"""What each preset is like, and the path of a crash."""

from dataclasses import dataclass
from math import exp

from wattle.v1.flow import Preset


@dataclass(frozen=True)
class Mood:
    arrivals: float
    """Bursts a second, in the whole venue."""
    clustering: float
    """The chance that an arrival brings another, in the same book and on the same side."""
    volatility: float
    spread: float
    size: float
    """These three multiply those of a calm market. The size is that of the makers' orders."""
    levels: int
    """Of each maker, on each side of a deep book."""


MOODS = {
    Preset.CALM: Mood(arrivals=4, clustering=0.4, volatility=1, spread=1, size=1, levels=5),
    Preset.BUSY: Mood(arrivals=14, clustering=0.55, volatility=2, spread=1, size=1.3, levels=5),
    Preset.CRASH: Mood(arrivals=10, clustering=0.6, volatility=4, spread=6, size=0.4, levels=3),
}

CRASH_DEPTH = 0.08
FALL_SECONDS = 30
REBOUND = 0.4
"""The part of the fall that is won back."""
REBOUND_SECONDS = 60


def crash_level(seconds: float) -> float:
    """What a crash has added to the logarithm of a price, so long after it began."""
    if seconds <= FALL_SECONDS:
        done = max(seconds, 0) / FALL_SECONDS
        return -CRASH_DEPTH * done * done * (3 - 2 * done)
    return -CRASH_DEPTH * (1 - REBOUND * (1 - exp((FALL_SECONDS - seconds) / REBOUND_SECONDS)))

"""The venue clock: wall time, moved by an offset and scaled by a speed."""

from typing import Final

from wattle.errors import WattleError
from wattle.v1.reference import ClockSetting

SECOND: Final = 1_000_000_000
MINUTE: Final = 60 * SECOND
NEVER: Final = 2**62 - 1
"""Later than any deadline, and still a machine integer in compiled code."""

RESOLUTION: Final = 100
"""ASX's timestamps move in steps of 100 ns."""

LATEST: Final = 4_102_444_800 * SECOND
"""The clock stops at the year 2100, short of where ITCH's seconds would overflow."""

REAL_TIME: Final = 1000
MAX_SPEED: Final = 10_000


def venue_time(clock: ClockSetting, wall_time: int) -> int:
    steps = (wall_time - clock.wall_time) // RESOLUTION * clock.speed // REAL_TIME
    return min((clock.venue_time // RESOLUTION + steps) * RESOLUTION, LATEST)


def wall_time_at(clock: ClockSetting, time: int) -> int:
    """The first wall time at which the clock shows a venue time or later."""
    steps = -((clock.venue_time // RESOLUTION * RESOLUTION - time) // RESOLUTION)
    if clock.speed == 0:
        return NEVER if steps > 0 else clock.wall_time
    if time > LATEST:
        return NEVER
    return min(clock.wall_time - (-steps * REAL_TIME // clock.speed) * RESOLUTION, NEVER)


def speed_setting(factor: float) -> int:
    """A speed as ClockSetting holds it."""
    if not (factor == 0 or 1 / REAL_TIME <= factor <= MAX_SPEED):
        raise WattleError(f"the speed must be 0 (frozen), or from 0.001 to {MAX_SPEED}")
    return round(factor * REAL_TIME)

"""Reading the venue clock, moving it forward, and changing its speed."""

import re
import time
from collections.abc import Callable

from wattle.v1 import admin_pb2 as api
from wattle.v1.commands import SetClock
from wattle.v1.reference import ClockSetting
from wattle.venue.calendar import HOUR, SYSTEM_START, format_time, time_on
from wattle.venue.clock import MINUTE, REAL_TIME, SECOND, speed_setting
from wattle_admin.desk import Desk
from wattle_admin.errors import Invalid, Refused
from wattle_admin.rpcs.fields import TIMES, read_time, timestamp_of

DAY = 24 * HOUR * SECOND
MAX_DAYS = 366
LONGEST_MOVE = MAX_DAYS * DAY + HOUR * SECOND
"""Daylight saving can add an hour to so many days."""

SECONDS_PER_DAY_MOVED = 0.5
"""Added to the deadline, since each engine lives through every day that the clock passes."""
SECONDS_PER_SERIES = 0.0005
"""Added too, for each day or part of one, since a new day lists every book again."""

REACTION_TIME = 5 * SECOND
"""The wall time between reading a running clock and asking for what it showed."""

_TIME_OF_DAY = re.compile(r"([01]?[0-9]|2[0-3]):([0-5][0-9])(?::([0-5][0-9]))?")


async def get_clock(desk: Desk, _: api.GetClockRequest) -> api.GetClockResponse:
    return api.GetClockResponse(clock=describe_clock(desk))


async def set_clock(desk: Desk, request: api.SetClockRequest) -> api.SetClockResponse:
    target = read_time(request.time)
    await _move(desk, lambda _: target)
    return api.SetClockResponse(clock=describe_clock(desk))


async def start_next_day(desk: Desk, request: api.StartNextDayRequest) -> api.StartNextDayResponse:
    seconds = _read_time_of_day(request.at) if request.at else SYSTEM_START
    days = desk.venue.reference.days
    await _move(desk, lambda now: time_on(days.after(days.at(now)), seconds))
    return api.StartNextDayResponse(clock=describe_clock(desk))


async def set_clock_speed(
    desk: Desk, request: api.SetClockSpeedRequest
) -> api.SetClockSpeedResponse:
    if not request.HasField("speed"):
        raise Invalid("give a speed: 1 keeps pace with the wall, and 0 freezes the clock")
    await desk.confirm(await write_speed(desk, speed_setting(request.speed)))
    return api.SetClockSpeedResponse(clock=describe_clock(desk))


async def write_speed(desk: Desk, speed: int) -> int:
    def decide() -> SetClock:
        wall_time = time.time_ns()
        return SetClock(ClockSetting(wall_time, desk.venue.time_at(wall_time), speed))

    return await desk.write_in_turn(decide)


def describe_clock(desk: Desk) -> api.ClockInfo:
    now, reference = desk.venue.now(), desk.venue.reference
    return api.ClockInfo(
        time=timestamp_of(now),
        business_date=reference.days.at(now).isoformat(),
        speed=reference.clock.speed / REAL_TIME,
    )


async def _move(desk: Desk, target_from: Callable[[int], int]) -> None:
    distance = 0

    def decide() -> SetClock:
        nonlocal distance
        wall_time, speed = time.time_ns(), desk.venue.reference.clock.speed
        now = desk.venue.time_at(wall_time)
        target = target_from(now)
        _check_move(now, target, speed)
        distance = max(target - now, 0)
        return SetClock(ClockSetting(wall_time, now + distance, speed))

    position = await desk.write_in_turn(decide)
    days = distance // DAY
    relisting = (days + 1) * len(desk.venue.catalogue.instruments) * SECONDS_PER_SERIES
    await desk.confirm(position, extra_seconds=round(days * SECONDS_PER_DAY_MOVED + relisting))


def _check_move(now: int, target: int, speed: int) -> None:
    # Even a frozen clock is shown only to the second.
    just_passed = min(max(REACTION_TIME * speed // REAL_TIME, SECOND), MINUTE)
    if now - target >= just_passed:
        raise Refused(
            f"the clock never moves back: it is {format_time(now)}, "
            f"which is after {format_time(target)}"
        )
    if target - now > LONGEST_MOVE:
        raise Refused(
            f"the clock moves at most {MAX_DAYS} days at once, and it is {format_time(now)}"
        )
    if target not in TIMES:
        raise Refused(f"the clock goes no further than {format_time(TIMES[-1])}")


def _read_time_of_day(text: str) -> int:
    found = _TIME_OF_DAY.fullmatch(text)
    if found is None:
        raise Invalid(f"{text!r} is not a time of day: write it like 10:30")
    hour, minute, second = map(int, found.groups("0"))
    seconds = hour * HOUR + minute * 60 + second
    if seconds < SYSTEM_START:
        raise Invalid(f"a business day starts at 02:25, which is after {text}")
    return seconds

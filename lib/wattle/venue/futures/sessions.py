"""ASX 24's trade dates and hours. A trade date is a night session and the day session after it."""

from datetime import date, datetime, timedelta
from importlib.resources import files
from typing import Final
from zoneinfo import ZoneInfo

from wattle.v1.futures import Contract
from wattle.v1.reference import SessionState
from wattle.venue.calendar import HOUR, SATURDAY, BusinessDays, sydney, time_on
from wattle.venue.clock import MINUTE, SECOND
from wattle.venue.futures.months import last_trading_day, listed_months

with files("tzdata").joinpath("zoneinfo/America/New_York").open("rb") as _rules:
    NEW_YORK: Final = ZoneInfo.from_file(_rules, key="America/New_York")

ROLLOVER: Final = 16 * HOUR + 40 * 60
WEEKLY_RESTART: Final = 9 * HOUR
"""On Saturday, after Friday night's session."""
WEEKLY_OPENING: Final = 18 * HOUR
"""On Sunday. It matters only to a venue that keeps availability hours."""
PRE_OPEN: Final = 10 * MINUTE
UNTIL_MAINTENANCE: Final = MINUTE


def trade_date_starts(days: BusinessDays, day: date) -> int:
    return time_on(days.before(day), ROLLOVER)


def trade_date_at(days: BusinessDays, time: int) -> date:
    day = sydney(time).date()
    return day if day in days and time < time_on(day, ROLLOVER) else days.after(day)


def steps(contract: Contract, days: BusinessDays, day: date) -> list[tuple[int, SessionState]]:
    """A contract's changes of state on a trade date, which starts in maintenance."""
    evening = days.before(day)
    night_open = time_on(evening, contract.night_open)
    us_summer = datetime.fromtimestamp(night_open // SECOND, NEW_YORK).dst()
    night_close = contract.night_close if us_summer else contract.late_night_close
    return [
        *_session(night_open, time_on(evening + timedelta(days=1), night_close)),
        *_session(time_on(day, contract.day_open), time_on(day, contract.day_close)),
    ]


def expiry_steps(
    contract: Contract, days: BusinessDays, day: date
) -> list[tuple[int, SessionState]]:
    """For a month that last trades on this date, if there is one."""
    if last_trading_day(contract, listed_months(contract, days, day)[0], days) != day:
        return []
    return _closing(time_on(day, contract.last_trading))


def week_start(time: int) -> int:
    """The latest weekly restart, at or before a time."""
    day = sydney(time).date()
    saturday = day - timedelta(days=(day.weekday() - SATURDAY) % 7)
    if time < time_on(saturday, WEEKLY_RESTART):
        saturday -= timedelta(days=7)
    return time_on(saturday, WEEKLY_RESTART)


def week_end(start: int) -> int:
    return time_on(sydney(start).date() + timedelta(days=7), WEEKLY_RESTART)


def week_opens(start: int) -> int:
    return time_on(sydney(start).date() + timedelta(days=1), WEEKLY_OPENING)


def _session(opens: int, closes: int) -> list[tuple[int, SessionState]]:
    return [
        (opens - PRE_OPEN, SessionState.PRE_OPEN),
        (opens, SessionState.OPEN),
        *_closing(closes),
    ]


def _closing(time: int) -> list[tuple[int, SessionState]]:
    return [(time, SessionState.CLOSE), (time + UNTIL_MAINTENANCE, SessionState.SYSTEM_MAINTENANCE)]

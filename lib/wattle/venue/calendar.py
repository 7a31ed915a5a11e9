"""Sydney time and business days."""

from datetime import date, datetime, timedelta
from importlib.resources import files
from itertools import count
from zoneinfo import ZoneInfo

from wattle.errors import WattleError
from wattle.v1.reference import Calendar
from wattle.venue.clock import SECOND

# From the tzdata package rather than the machine, so that replicas agree.
with files("tzdata").joinpath("zoneinfo/Australia/Sydney").open("rb") as _rules:
    SYDNEY = ZoneInfo.from_file(_rules, key="Australia/Sydney")

HOUR = 3600
SYSTEM_START = 2 * HOUR + 25 * 60
SYSTEM_SHUTDOWN = 20 * HOUR + 30 * 60
DEFAULT_START = 10 * HOUR + 30 * 60
YEARS = range(2000, 2100)
SATURDAY = 5


def date_number(day: date) -> int:
    return day.year * 10_000 + day.month * 100 + day.day


def date_of(number: int) -> date:
    return date(number // 10_000, number // 100 % 100, number % 100)


def sydney(time: int) -> datetime:
    """What a Sydney clock shows at a time, to the second."""
    return datetime.fromtimestamp(time // SECOND, SYDNEY)


def time_on(day: date, seconds: int) -> int:
    """The time at which a Sydney clock shows so many seconds past a day's midnight."""
    shown = datetime(day.year, day.month, day.day, tzinfo=SYDNEY) + timedelta(seconds=seconds)
    return int(shown.timestamp()) * SECOND


def parse_time(text: str) -> int:
    """Read a date and time such as 2027-03-01 10:30, in Sydney unless it gives an offset."""
    try:
        shown = datetime.fromisoformat(text.strip())
    except ValueError:
        raise WattleError(f'{text!r} is not a time: write it like "2027-03-01 10:30"') from None
    moment = shown if shown.tzinfo else shown.replace(tzinfo=SYDNEY)
    if shown.year not in YEARS or moment.astimezone(SYDNEY).year not in YEARS:
        raise WattleError(f"{text!r} is outside the years {YEARS[0]} to {YEARS[-1]}")
    time = int(moment.timestamp()) * SECOND
    if not shown.tzinfo and sydney(time).hour != shown.hour:
        raise WattleError(f"Sydney's clocks skip {text!r} for daylight saving")
    return time + moment.microsecond * 1000


def format_time(time: int) -> str:
    return f"{sydney(time):%Y-%m-%d %H:%M:%S}"


class BusinessDays:
    def __init__(self, calendar: Calendar) -> None:
        self._holidays = frozenset(calendar.holidays)
        self._early_closes = frozenset(calendar.early_closes)

    def __contains__(self, day: date) -> bool:
        return day.weekday() < SATURDAY and date_number(day) not in self._holidays

    def closes_early(self, day: date) -> bool:
        return date_number(day) in self._early_closes

    def after(self, day: date) -> date:
        return self._step(day, 1)

    def before(self, day: date) -> date:
        return self._step(day, -1)

    def nearest(self, day: date) -> date:
        """The later day wins a tie."""
        if day in self:
            return day
        return min(self.after(day), self.before(day), key=lambda other: abs(other - day))

    def at(self, time: int) -> date:
        """The business day that had most recently started at a time."""
        day = sydney(time).date()
        return day if day in self and time >= time_on(day, SYSTEM_START) else self.before(day)

    def _step(self, day: date, direction: int) -> date:
        days = (day + timedelta(days=direction * distance) for distance in count(1))
        return next(other for other in days if other in self)

"""Expiry dates that follow the venue's start, so that a file never goes stale."""

from calendar import THURSDAY, monthrange
from dataclasses import dataclass
from datetime import date, timedelta
from itertools import count, islice

from wattle.venue.calendar import BusinessDays
from wattle.venue.holidays import nth_weekday


@dataclass(frozen=True)
class Period:
    months: int = 0
    days: int = 0


class Expiries:
    def __init__(self, start: date, business_days: BusinessDays) -> None:
        self._start = start
        self._business_days = business_days

    def resolve(self, expiry: date | Period) -> date:
        """A date stands as written. A period ends on the next business day, if not on one."""
        if isinstance(expiry, date):
            return expiry
        year, month = self._month(expiry.months)
        day = date(year, month, min(self._start.day, monthrange(year, month)[1]))
        day += timedelta(days=expiry.days)
        return day if day in self._business_days else self._business_days.after(day)

    def monthly(self, months: int) -> list[date]:
        """The next standard option expiries, the first of which may be the starting day."""
        days = (self._standard_expiry(ahead) for ahead in count())
        return list(islice((day for day in days if day >= self._start), months))

    def _standard_expiry(self, months_ahead: int) -> date:
        day = nth_weekday(*self._month(months_ahead), THURSDAY, 3)
        return day if day in self._business_days else self._business_days.before(day)

    def _month(self, ahead: int) -> tuple[int, int]:
        years, month = divmod(self._start.month - 1 + ahead, 12)
        return self._start.year + years, month + 1

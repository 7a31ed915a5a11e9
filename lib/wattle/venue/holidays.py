"""The days on which ASX is usually shut or closes early, worked out by rule."""

from calendar import MONDAY
from datetime import date, timedelta

from wattle.venue.calendar import SATURDAY

DAY = timedelta(days=1)


def usual_holidays(year: int) -> list[date]:
    """The weekdays without trading, in order."""
    easter = easter_sunday(year)
    christmas = _weekday_from(date(year, 12, 25))
    days = {
        _weekday_from(date(year, 1, 1)),
        _weekday_from(date(year, 1, 26)),  # Australia Day
        easter - 2 * DAY,
        easter + DAY,
        date(year, 4, 25),  # Anzac Day, which is not made up for when it falls on a weekend
        nth_weekday(year, 6, MONDAY, 2),  # The King's Birthday
        christmas,
        _weekday_from(christmas + DAY),
    }
    return sorted(day for day in days if day.weekday() < SATURDAY)


def nth_weekday(year: int, month: int, weekday: int, nth: int) -> date:
    first = date(year, month, 1)
    return first + timedelta(days=(weekday - first.weekday()) % 7, weeks=nth - 1)


def easter_sunday(year: int) -> date:
    """By the anonymous Gregorian algorithm."""
    golden = year % 19
    century, rest = divmod(year, 100)
    lunar_drift = (century - (century + 8) // 25 + 1) // 3
    full_moon = (19 * golden + century - century // 4 - lunar_drift + 15) % 30
    to_sunday = (32 + 2 * (century % 4) + 2 * (rest // 4) - full_moon - rest % 4) % 7
    weeks_back = (golden + 11 * full_moon + 22 * to_sunday) // 451
    return date(year, 3, 22) + timedelta(days=full_moon + to_sunday, weeks=-weeks_back)


def _weekday_from(day: date) -> date:
    while day.weekday() >= SATURDAY:
        day += DAY
    return day

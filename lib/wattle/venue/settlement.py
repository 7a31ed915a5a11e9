"""When a trade settles."""

from datetime import date

from wattle.venue.calendar import BusinessDays


def settlement_days(derivative: bool) -> int:
    """Business days after the trade."""
    return 1 if derivative else 2


def settlement_date(days: BusinessDays, traded: date, derivative: bool) -> date:
    day = traded
    for _ in range(settlement_days(derivative)):
        day = days.after(day)
    return day

"""When a venue trades: its calendar and its schedules."""

from datetime import date, timedelta

from wattle.v1.reference import Calendar, Schedule, ScheduleStep
from wattle.venue.calendar import SYSTEM_SHUTDOWN, SYSTEM_START, BusinessDays, date_number
from wattle.venue.file.faults import Fault
from wattle.venue.file.schema import CalendarEntry, StepEntry
from wattle.venue.holidays import usual_holidays


def build_calendar(entry: CalendarEntry, years: range) -> Calendar:
    """The file's own dates, and the usual ones of some years unless it turns them off."""
    usual_years = years if entry.usual_dates else ()
    holidays = entry.holidays + [day for year in usual_years for day in usual_holidays(year)]
    calendar = Calendar(holidays=_numbers(holidays), availability_hours=entry.availability_hours)

    business_days = BusinessDays(calendar)
    for position, day in enumerate(entry.early_closes):
        if day not in business_days:
            raise Fault(("calendar", "early_closes", position), f"{day} is not a business day")
    eves = [
        business_days.before(feast)
        for year in usual_years
        for feast in (date(year, 12, 25), date(year + 1, 1, 1))
    ]
    calendar.early_closes = _numbers(entry.early_closes + eves)
    return calendar


def build_schedule(name: str, steps: list[StepEntry]) -> Schedule:
    if steps[0].at != SYSTEM_START or steps[0].random_seconds:
        cause = f"the first step must be at exactly {_shown(SYSTEM_START)}"
        raise Fault(("schedules", name, 0), cause)
    latest = SYSTEM_START
    for position, step in enumerate(steps[1:], start=1):
        path = ("schedules", name, position)
        if step.at <= latest:
            raise Fault(path, f"must be after the step before, which can be at {_shown(latest)}")
        latest = step.at + step.random_seconds
        if latest > SYSTEM_SHUTDOWN:
            raise Fault(path, f"must come by {_shown(SYSTEM_SHUTDOWN)}, random seconds included")
    return Schedule(
        name=name,
        steps=[
            ScheduleStep(state=step.state, at=step.at, random_seconds=step.random_seconds)
            for step in steps
        ],
    )


def _numbers(days: list[date]) -> list[int]:
    return sorted({date_number(day) for day in days})


def _shown(seconds: int) -> str:
    return str(timedelta(seconds=seconds)).zfill(len("HH:MM:SS"))

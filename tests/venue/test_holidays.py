from calendar import SUNDAY
from datetime import date

import pytest

from wattle.venue.calendar import YEARS
from wattle.venue.holidays import easter_sunday, usual_holidays


@pytest.mark.parametrize(
    ("year", "days"),
    [
        (2025, "01-01 01-27 04-18 04-21 04-25 06-09 12-25 12-26"),
        (2026, "01-01 01-26 04-03 04-06 06-08 12-25 12-28"),  # Anzac Day is a Saturday.
        (2027, "01-01 01-26 03-26 03-29 06-14 12-27 12-28"),  # Christmas is a Saturday.
        (2022, "01-03 01-26 04-15 04-18 04-25 06-13 12-26 12-27"),  # Christmas is a Sunday.
        (2011, "01-03 01-26 04-22 04-25 06-13 12-26 12-27"),  # Anzac Day is Easter Monday.
    ],
)
def test_usual_holidays(year, days):
    assert [f"{day:%m-%d}" for day in usual_holidays(year)] == days.split()


@pytest.mark.parametrize("day", ["2008-03-23", "2038-04-25", "2049-04-18", "2076-04-19"])
def test_easter_at_its_extremes_and_exceptions(day):
    assert easter_sunday(int(day[:4])) == date.fromisoformat(day)


def test_easter_is_always_a_sunday():
    assert {easter_sunday(year).weekday() for year in YEARS} == {SUNDAY}

from datetime import date

import pytest

from wattle.errors import WattleError
from wattle.v1.reference import Calendar
from wattle.venue.calendar import (
    DEFAULT_START,
    HOUR,
    SYSTEM_START,
    BusinessDays,
    date_number,
    date_of,
    format_time,
    parse_time,
    time_on,
)
from wattle.venue.clock import SECOND

EASTER = BusinessDays(Calendar(holidays=[2027_03_26, 2027_03_29], early_closes=[2027_03_25]))


def march(day):
    return date(2027, 3, day)


def test_date_numbers():
    assert date_number(march(1)) == 20270301
    assert date_of(20270301) == march(1)


@pytest.mark.parametrize(
    ("day", "utc"),
    [
        ("2027-04-02", "2027-04-01 23:30Z"),
        ("2027-04-04", "2027-04-04 00:30Z"),  # Daylight saving ended at 03:00.
        ("2027-10-01", "2027-10-01 00:30Z"),
        ("2027-10-03", "2027-10-02 23:30Z"),  # It began at 02:00.
        ("2099-01-05", "2099-01-04 23:30Z"),
    ],
)
def test_half_past_ten_follows_daylight_saving(day, utc):
    time = time_on(date.fromisoformat(day), DEFAULT_START)
    assert time == parse_time(utc) == parse_time(f"{day} 10:30")
    assert format_time(time) == f"{day} 10:30:00"


def test_the_weekends_on_which_the_clocks_change():
    def hours(friday, monday):
        return (time_on(monday, SYSTEM_START) - time_on(friday, SYSTEM_START)) // (HOUR * SECOND)

    assert hours(date(2027, 4, 2), date(2027, 4, 5)) == 73
    assert hours(date(2027, 10, 1), date(2027, 10, 4)) == 71


def test_a_time_that_comes_twice_means_the_first():
    assert parse_time("2027-04-04 02:30") == parse_time("2027-04-04 02:30+11:00")


def test_fractions_of_a_second_are_kept():
    assert parse_time(" 2027-03-01T10:30:00.25 ") - parse_time("2027-03-01 10:30") == SECOND // 4


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("10:30", "is not a time"),
        ("2027-02-29 10:30", "is not a time"),
        ("1999-12-31 10:30", "outside the years"),
        ("2100-01-01 10:30", "outside the years"),
        ("2027-10-03 02:30", "daylight saving"),
    ],
)
def test_wrong_times(text, cause):
    with pytest.raises(WattleError, match=cause):
        parse_time(text)


def test_business_days_skip_weekends_and_holidays():
    assert [day for day in range(24, 32) if march(day) in EASTER] == [24, 25, 30, 31]
    assert (EASTER.after(march(25)), EASTER.before(march(30))) == (march(30), march(25))
    assert [day for day in range(24, 32) if EASTER.closes_early(march(day))] == [25]


def test_the_nearest_business_day():
    assert [EASTER.nearest(march(day)).day for day in range(25, 31)] == [25, 25, 25, 30, 30, 30]
    assert BusinessDays(Calendar(holidays=[2027_03_03])).nearest(march(3)) == march(4)


@pytest.mark.parametrize(
    ("time", "day"), [("28 12:00", 25), ("30 02:24:59", 25), ("30 02:25", 30), ("31 00:00", 30)]
)
def test_a_business_day_lasts_until_the_next_starts(time, day):
    assert EASTER.at(parse_time(f"2027-03-{time}")) == march(day)

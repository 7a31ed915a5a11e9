"""Sessions, trade dates and weeks."""

from datetime import date

import pytest

from tests.matching.engine.futures.floor import GTC, Floor, fates
from tests.support.futures import PROFILES
from tests.support.market import demo_venue
from wattle.v1.events import (
    BookListed,
    DayClosed,
    DayOpened,
    LoggedIn,
    LoggedOut,
    LoginRefused,
    OrderAdded,
    OrderRemoved,
    Settled,
    StateChanged,
    WeekStarted,
)
from wattle.venue.calendar import BusinessDays, format_time
from wattle.venue.futures.sessions import steps

VENUE = demo_venue()
CONTRACTS = {contract.code: contract for contract in VENUE.futures.contracts}


def hours(code, day):
    changes = steps(CONTRACTS[code], BusinessDays(VENUE.calendar), day)
    return [format_time(time)[5:16] for time, state in changes if state.name in ("OPEN", "CLOSE")]


@pytest.mark.parametrize(
    ("code", "night_open", "winter_close", "day_open"),
    [
        ("AP", "17:10", "08:00", "09:50"),
        ("IR", "17:08", "07:30", "08:28"),
        ("YT", "17:10", "07:30", "08:30"),
        ("XT", "17:12", "07:30", "08:32"),
        ("IB", "17:14", "07:30", "08:34"),
    ],
)
def test_each_contracts_hours(code, night_open, winter_close, day_open):
    winter = [f"03-01 {night_open}", f"03-02 {winter_close}", f"03-02 {day_open}", "03-02 16:30"]
    summer = [f"07-01 {night_open}", "07-02 07:00", f"07-02 {day_open}", "07-02 16:30"]
    assert (hours(code, date(2027, 3, 2)), hours(code, date(2027, 7, 2))) == (winter, summer)


@pytest.mark.parametrize(
    ("day", "close"),
    [
        (date(2027, 3, 15), "03-13 08:00"),
        (date(2027, 3, 16), "03-16 07:00"),
        (date(2027, 11, 8), "11-06 07:00"),
        (date(2027, 11, 9), "11-09 08:00"),
    ],
)
def test_the_night_follows_the_clocks_of_the_united_states(day, close):
    assert hours("AP", day)[1] == close


def test_a_books_states_through_one_trade_date(market):
    changes = market.set_clock("2027-03-02 10:00").of(StateChanged)
    own = [
        (format_time(e.time)[11:16], e.state.name) for e in changes if e.book_id == market.book_id
    ]
    assert own == [
        ("16:30", "CLOSE"),
        ("16:31", "SYSTEM_MAINTENANCE"),
        ("16:40", "SYSTEM_MAINTENANCE"),
        ("16:58", "PRE_OPEN"),
        ("17:08", "OPEN"),
        ("07:30", "CLOSE"),
        ("07:31", "SYSTEM_MAINTENANCE"),
        ("08:18", "PRE_OPEN"),
        ("08:28", "OPEN"),
    ]


@pytest.mark.parametrize(
    ("clock", "trade_date"),
    [
        ("2027-03-01 16:39:59", 20270301),
        ("2027-03-01 16:40", 20270302),
        ("2025-07-18 18:00", 20250721),  # Friday night belongs to Monday.
        ("2027-03-25 18:00", 20270330),  # Easter.
    ],
)
def test_the_trade_date(clock, trade_date):
    opening = Floor.at(clock, "IRZ7").opening
    assert {each.business_date for each in opening.of(DayOpened)} == {trade_date}


def test_the_order_of_the_rollover(market):
    market.buy(5, "96.37", validity=GTC)

    def is_ours(event):
        about = getattr(event, "series", None) or getattr(event, "settlement", event)
        return (
            type(event) in (DayClosed, DayOpened) or getattr(about, "book_id", 0) == market.book_id
        )

    assert [type(event) for event in market.set_clock("16:58").market if is_ours(event)] == [
        *(StateChanged, StateChanged, OrderRemoved, Settled, DayClosed),
        *(DayOpened, BookListed, StateChanged, Settled, OrderAdded, StateChanged),
        type(market.book.equilibrium),
    ]


def test_logins_outlast_a_trade_date(market):
    evening = market.set_clock("18:00")
    assert evening.of(LoggedOut) == []
    assert [each.profile.name for each in evening.of(LoggedIn)] == list(PROFILES)
    assert market.buy(1, "96.37").reject is None


def test_the_week_restarts_on_saturday_morning():
    market = Floor.at("2027-03-05 18:00")
    assert market.set_clock("2027-03-06 08:59:59").of(LoggedOut) == []
    restart = market.set_clock("2027-03-06 09:00")
    assert [each.user for each in restart.of(LoggedOut)] == list(PROFILES)
    assert {(each.week, each.restated) for each in restart.of(WeekStarted)} == {(20270306, False)}


def test_with_availability_hours_logins_wait_for_sunday_evening():
    venue = demo_venue("2027-03-05 18:00")
    venue.calendar.availability_hours = True
    market = Floor(venue=venue)
    market.set_clock("2027-03-07 17:59")
    assert market.log_in(PROFILES["ABCO1"]).of(LoginRefused)
    market.set_clock("2027-03-07 18:00")
    assert market.log_in(PROFILES["ABCO1"]).of(LoggedIn)


def test_an_always_open_venue_trades_through_the_breaks_and_the_rollover():
    market = Floor.at("2027-03-01 16:35", always_open=True)
    day, long = market.buy(1, "96.36"), market.buy(1, "96.37", validity=GTC)
    assert fates(market.set_clock("16:40")) == [
        (day.id, "DAY_ENDED"),
        *[(long.id, reason) for reason in ("DONE_FOR_DAY", "RELOADED", "RESTATED")],
    ]
    assert market.sell(1, "96.37").fills == [(long.id, 1, "96.37")]


def test_a_clock_that_jumps_years_skips_them(market):
    order = market.buy(1, "96.37", validity=GTC)
    jump = market.set_clock("2035-03-01 10:30")
    assert fates(jump)[-1] == (order.id, "DELETED_BY_SYSTEM")
    assert jump.of(DayOpened)[-1].business_date == 20350301
    market.log_in_all()
    assert market.traded(market.cross(1, "96.00", "IRM5")) == [("IRM5", 1, "96.00")]

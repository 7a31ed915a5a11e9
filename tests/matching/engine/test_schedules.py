import pytest

from tests.support.market import MONDAY, PROFILES, Market, demo_venue
from wattle.v1.commands import SetClock
from wattle.v1.events import DayClosed, DayOpened, LoggedIn, LoggedOut, LoginRefused, StateChanged
from wattle.v1.reference import ClockSetting, SessionState
from wattle.venue.calendar import parse_time
from wattle.venue.clock import REAL_TIME, SECOND

# From Business Information 8.2: the state, its time, and its random seconds.
EVENING = [("PURGE_ORDERS", "18:50", 0), ("SYSTEM_MAINTENANCE", "18:59", 0), ("CLOSE", "19:00", 0)]
CLOSING = [
    ("PRE_CSPA", "16:00", 0),
    ("CSPA", "16:10", 30),
    ("POST_CLOSE", "16:11", 0),
    ("ADJUST", "16:21:30", 0),
    ("ADJUST_ON", "16:42", 0),
    *EVENING,
]
SCHEDULES = {
    "equities": [
        ("PRE_OPEN", "07:00", 0),
        ("OSPA", "09:59", 15),
        ("OPEN", "09:59:45", 15),
        *CLOSING,
    ],
    "quote-display": [("OPEN_QUOTE_DISPLAY", "07:00", 0), ("ADJUST", "18:45", 0), *EVENING],
    "index-warrants": [("PRE_OPEN", "07:00", 0), ("OPEN", "09:49:45", 30), *CLOSING],
    "stock-derivatives": [
        ("PRE_OPEN", "07:00", 0),
        ("OPEN", "10:00:05", 0),
        ("LATE_TRADING", "16:20", 0),
        ("PURGE_ORDERS", "17:00", 0),
        ("CLOSE", "19:00", 0),
    ],
    "index-derivatives": [
        ("PRE_OPEN", "07:00", 0),
        ("OPEN", "09:49:45", 30),
        ("PRE_NIGHT_TRADING", "17:00", 0),
        ("OPEN_NIGHT_TRADING", "17:29:45", 30),
        ("PURGE_ORDERS", "18:50", 0),
        ("CLOSE", "19:00", 0),
    ],
}


def on_schedule(name, clock):
    venue = demo_venue(clock)
    for each in venue.markets:
        each.schedule = name
    return Market(venue=venue)


def changes(market, until):
    events = market.set_clock(until).of(StateChanged)
    return [(each.state.name, each.time) for each in events if each.book_id == market.book_id]


def opening_delay(symbol="TST1", day=MONDAY, seed=1):
    venue = demo_venue(f"{day} 08:00")
    venue.seed = seed
    return dict(changes(Market(symbol, venue), f"{day} 10:30"))["OSPA"] - parse_time(f"{day} 09:59")


@pytest.mark.parametrize(("name", "steps"), SCHEDULES.items())
def test_a_day_on_each_schedule(name, steps):
    market = on_schedule(name, f"{MONDAY} 02:25")
    assert market.state == "CLOSE"
    seen = changes(market, "23:00")
    assert [state for state, _ in seen] == [state for state, _, _ in steps]
    for (_, time), (_, earliest, random_seconds) in zip(seen, steps, strict=True):
        assert 0 <= time - parse_time(f"{MONDAY} {earliest}") <= random_seconds * SECOND


def test_every_partition_opens_at_the_same_random_moment():
    assert len({opening_delay(f"TST{number}") for number in (1, 2, 3, 4)}) == 1


def test_the_random_moment_changes_with_the_day_and_the_seed():
    assert len({opening_delay(), opening_delay(day="2027-03-02"), opening_delay(seed=2)}) == 3


def test_a_restart_does_not_move_the_random_moment(pre_open):
    unbroken = changes(Market(venue=demo_venue(f"{MONDAY} 08:00")), "17:00")
    pre_open.restart()
    assert changes(pre_open, "17:00") == unbroken


def test_a_types_schedule_overrides_its_markets():
    venue = demo_venue(f"{MONDAY} 09:55")
    for each in venue.types:
        each.schedule = "index-warrants" if each.name == "Q5EQ" else ""
    assert (Market("TST1", venue).state, Market("BHP", venue).state) == ("OPEN", "PRE_OPEN")


@pytest.mark.parametrize(
    ("friday", "monday", "pre_open_in_utc"),
    [
        ("2027-04-02", "2027-04-05", "2027-04-04 21:00+00:00"),
        ("2027-10-01", "2027-10-04", "2027-10-03 20:00+00:00"),
    ],
)
def test_the_schedule_follows_daylight_saving(friday, monday, pre_open_in_utc):
    market = Market(venue=demo_venue(f"{friday} 20:00"))
    assert dict(changes(market, f"{monday} 08:00"))["PRE_OPEN"] == parse_time(pre_open_in_utc)


def test_weekends_and_holidays_are_skipped():
    before_easter = Market(venue=demo_venue("2027-03-25 10:30"))
    days = before_easter.set_clock("2027-03-31 10:30").trades
    assert [(type(event), event.business_date) for event in days] == [
        (DayClosed, 20270325),
        (DayOpened, 20270330),
        (DayClosed, 20270330),
        (DayOpened, 20270331),
    ]


def test_christmas_eve_closes_two_hours_early():
    seen = dict(changes(Market(venue=demo_venue("2027-12-24 08:00")), "2027-12-24 23:00"))
    assert seen["OPEN"] >= parse_time("2027-12-24 09:59:45")
    assert seen["PRE_CSPA"] == parse_time("2027-12-24 14:00")
    assert seen["POST_CLOSE"] == parse_time("2027-12-24 14:11")


def test_an_always_open_market_trades_on_saturday_night():
    market = on_schedule("always-open", "2027-03-05 10:30")
    assert changes(market, "2027-03-06 23:00") == []
    assert market.trade(10, "3.00").sources == [1]


def test_an_always_open_market_still_ends_its_day_orders():
    market = on_schedule("always-open", f"{MONDAY} 10:30")
    buy = market.buy(10, "3.00")
    assert market.set_clock("2027-03-02 02:25").cancellations == [(buy.id, 24), (buy.id, 9)]
    assert market.state == "OPEN"


def test_availability_hours_shut_users_out_from_2030_to_0225():
    venue = demo_venue()
    venue.calendar.availability_hours = True
    market = Market(venue=venue)
    assert market.set_clock("20:29:59").of(LoggedOut) == []
    assert len(market.set_clock("20:30").of(LoggedOut)) == len(PROFILES)
    market.restart()
    market.set_clock("2027-03-02 02:24:59")
    assert [type(event) for event in market.log_in(PROFILES[0]).orders] == [LoginRefused]
    market.set_clock("2027-03-02 02:25")
    assert [type(event) for event in market.log_in(PROFILES[0]).orders] == [LoggedIn]


def test_without_availability_hours_users_stay_until_the_next_day_starts(market):
    assert market.set_clock("2027-03-02 02:24:59").of(LoggedOut) == []
    assert len(market.set_clock("2027-03-02 02:25").of(LoggedOut)) == len(PROFILES)


def test_a_running_clock_asks_for_a_tick_when_the_next_state_is_due(market):
    start = parse_time(f"{MONDAY} 15:59:50")
    market.change(SetClock(ClockSetting(market.wall_time, start, 10 * REAL_TIME)))
    assert market.engine.deadline() == market.wall_time + SECOND
    market.wait(1)
    assert market.book.rules.state is SessionState.PRE_CSPA


def test_time_never_runs_back(market):
    market.set_clock("08:00")
    assert market.state == "OPEN"
    assert market.buy(1, "3.00").report.time == parse_time(f"{MONDAY} 10:30")

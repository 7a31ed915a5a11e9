from tests.support.market import WALL_START, Market
from wattle.v1.commands import SetClock
from wattle.v1.reference import ClockSetting
from wattle.venue.calendar import format_time, parse_time
from wattle.venue.clock import REAL_TIME, SECOND


def now(market):
    return format_time(market.engine.outbox.time)


def running(market, speed):
    start = parse_time("2027-03-01 10:30")
    market.change(SetClock(ClockSetting(WALL_START, start, speed * REAL_TIME)))


def test_the_venue_clock_follows_wall_time_at_its_speed(market):
    running(market, 60)
    market.wait(10)
    assert now(market) == "2027-03-01 10:40:00"


def test_a_sender_with_a_slow_clock_does_not_move_time_back(market):
    running(market, 1)
    market.wait(10)
    market.wait(-5)
    assert now(market) == "2027-03-01 10:30:10"


def test_a_clock_change_that_is_relayed_late_holds_from_when_it_was_made():
    market = Market()
    running(market, 1000)
    frozen = ClockSetting(WALL_START + SECOND, parse_time("2027-03-01 10:46:40"), 0)
    market.wall_time += 60 * SECOND

    market.change(SetClock(frozen))
    market.wait(1)

    assert now(market) == "2027-03-01 10:46:40"

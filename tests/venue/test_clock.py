import pytest
from hypothesis import given
from hypothesis import strategies as st

from wattle.errors import WattleError
from wattle.v1.reference import ClockSetting
from wattle.venue.clock import (
    LATEST,
    MAX_SPEED,
    NEVER,
    REAL_TIME,
    RESOLUTION,
    SECOND,
    speed_setting,
    venue_time,
    wall_time_at,
)

NOW = 1_800_000_000 * SECOND
times = st.integers(NOW, NOW + 10**6 * SECOND)
running_clocks = st.builds(ClockSetting, times, times, st.integers(1, MAX_SPEED * REAL_TIME))


@pytest.mark.parametrize(("speed", "passed"), [(0, 0), (500, 5), (1000, 10), (60_000, 600)])
def test_speed_scales_the_time_that_passes(speed, passed):
    clock = ClockSetting(wall_time=5, venue_time=NOW, speed=speed)
    assert venue_time(clock, 5 + 10 * SECOND) == NOW + passed * SECOND


@given(running_clocks, times)
def test_it_moves_in_steps_of_100_nanoseconds(clock, wall_time):
    assert venue_time(clock, wall_time) % RESOLUTION == 0


@given(running_clocks, times)
def test_wall_time_at_is_the_exact_inverse(clock, time):
    wall_time = wall_time_at(clock, time)
    assert venue_time(clock, wall_time - 1) < time <= venue_time(clock, wall_time)


def test_a_frozen_clock_reaches_nothing_new():
    clock = ClockSetting(wall_time=5, venue_time=NOW, speed=0)
    assert [wall_time_at(clock, NOW + ahead) for ahead in (-1, 0, 1)] == [5, 5, NEVER]


def test_it_stops_at_the_year_2100():
    clock = ClockSetting(wall_time=0, venue_time=LATEST - SECOND, speed=REAL_TIME)
    assert venue_time(clock, 9 * SECOND) == LATEST
    assert [wall_time_at(clock, time) for time in (LATEST, LATEST + 1)] == [SECOND, NEVER]


def test_a_slow_clock_never_reaches_a_far_deadline():
    assert wall_time_at(ClockSetting(NOW, NOW, speed=1), LATEST) == NEVER


def test_speed_settings():
    assert [speed_setting(each) for each in (0, 0.001, 1, 2.5, 10_000)] == [0, 1, 1000, 2500, 10**7]


@pytest.mark.parametrize("factor", [-1, 0.0009, 10_001, float("nan"), float("inf")])
def test_speeds_out_of_range(factor):
    with pytest.raises(WattleError, match="the speed must be"):
        speed_setting(factor)

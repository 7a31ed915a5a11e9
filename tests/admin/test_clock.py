"""Moving the venue clock."""

import asyncio
import math

from grpc import StatusCode

from tests.admin.support import fails, operated, shown_time
from tests.support.venue import settings_for
from wattle.protocols import ouch
from wattle.v1.reference import SessionState
from wattle.venue.calendar import parse_time

SMALL_VENUE = """
format = 1
[calendar]
availability_hours = true
[shares]
ABC = { name = "ABC", commodity = 5001, close = 3.00 }
"""


def small_venue(folder, **changes):
    (folder / "venue.toml").write_text(SMALL_VENUE)
    return operated(settings_for(folder, venue=folder / "venue.toml", speed=0, **changes))


async def test_setting_the_clock_passes_through_the_schedule(venue, admin, buyer, seller):
    clock = await admin.set_clock(parse_time("2027-03-01 16:05"))
    assert (shown_time(clock), clock.speed) == ("2027-03-01 16:05:00", 0)
    assert (await venue.books())["TST1"].state == "PRE_CSPA"

    await buyer.enter(100, "3.00")
    await seller.enter(60, "3.00")
    call = (await admin.book("TST1")).instrument.auction
    assert (call.price, call.bid_quantity, call.ask_quantity) == ("3.00", 100, 60)

    await admin.set_clock(parse_time("2027-03-01 16:30"))
    assert (await buyer.next(ouch.OrderExecuted)).deal_source == ouch.DealSource.AUCTION
    instrument = (await admin.book("TST1")).instrument
    assert (instrument.state, instrument.HasField("auction")) == (SessionState.ADJUST, False)


async def test_the_clock_never_moves_back(admin):
    with fails(StatusCode.FAILED_PRECONDITION, "never moves back: it is 2027-03-01 10:30:00"):
        await admin.set_clock(parse_time("2027-03-01 10:29:59"))
    assert shown_time(await admin.clock()) == "2027-03-01 10:30:00"


async def test_a_time_that_has_only_just_passed_counts_as_now(admin):
    exact = await admin.set_clock(parse_time("2027-03-01 10:30:00.5"))
    assert await admin.set_clock(parse_time("2027-03-01 10:30")) == exact


async def test_moves_that_race_leave_the_clock_at_the_latest(admin):
    times = [parse_time(f"2027-03-01 {hour}:00") for hour in (12, 15, 11, 14, 13)]
    await asyncio.gather(*map(admin.set_clock, times), return_exceptions=True)
    await admin.set_speed(0)
    assert shown_time(await admin.clock()) == "2027-03-01 15:00:00"


async def test_the_clock_moves_at_most_366_days(tmp_path):
    async with small_venue(tmp_path) as venue:
        with fails(StatusCode.FAILED_PRECONDITION, "at most 366 days"):
            await venue.admin.set_clock(parse_time("2028-03-02 10:30"))
        with fails(StatusCode.INVALID_ARGUMENT, "2000 to 2099"):
            await venue.admin.set_clock(0)
        await venue.admin.set_clock(parse_time("2028-03-01 10:30"))
        status = await venue.admin.status()
    assert {each.business_date for each in status.partitions} == {"2028-03-01"}


async def test_speed_changes_the_pace_and_a_move_keeps_it(admin):
    assert (await admin.set_speed(60)).speed == 60
    target = parse_time("2027-03-01 12:00")
    assert (await admin.set_clock(target)).speed == 60
    frozen = await admin.set_speed(0)
    assert frozen.time.ToNanoseconds() > target
    assert await admin.clock() == frozen
    for speed in (-1, 0.0001, 10_001, math.nan, math.inf, None):
        with fails(StatusCode.INVALID_ARGUMENT, "speed"):
            await admin.set_speed(speed)


async def test_the_next_day_starts_afresh(admin, buyer, seller):
    await buyer.enter(100, "3.10")
    await seller.enter(60, "3.10")
    clock = await admin.next_day()
    assert (shown_time(clock), clock.business_date) == ("2027-03-02 02:25:00", "2027-03-02")
    book = await admin.book("TST1")
    assert (book.instrument.previous_close, book.instrument.statistics.volume) == ("3.10", 0)
    assert not (await admin.orders()).orders
    assert (await admin.status()).partitions[0].logins == 0


async def test_the_next_day_skips_weekends_and_holidays(tmp_path):
    async with small_venue(tmp_path, clock="2027-03-25 10:30") as venue:  # Just before Easter.
        assert shown_time(await venue.admin.next_day("11:15")) == "2027-03-30 11:15:00"
        for at in ("noon", "24:00", "02:24"):
            with fails(StatusCode.INVALID_ARGUMENT, at):
                await venue.admin.next_day(at)


async def test_a_venue_that_is_closed_for_the_night_refuses_actions(tmp_path):
    async with small_venue(tmp_path) as venue:
        await venue.admin.set_clock(parse_time("2027-03-01 21:00"))
        assert not any(each.day_open for each in (await venue.admin.status()).partitions)
        with fails(StatusCode.FAILED_PRECONDITION, "closed for the night"):
            await venue.admin.set_state("ABC", SessionState.SUSPEND)

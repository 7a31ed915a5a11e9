"""The service around the engine: replay, snapshots, and what a reader of its logs may rely on."""

import asyncio
from contextlib import asynccontextmanager

import pytest

from tests.support.venue import PATIENCE, running, settings_for
from wattle.record import FORMAT
from wattle.runtime.commands import command_record
from wattle.runtime.control import write_change
from wattle.runtime.events import EventReader, GapError
from wattle.runtime.streams import COMMANDS, MARKET, ORDERS, SNAPSHOTS, read_range
from wattle.v1.commands import Enter, Login, SetClock
from wattle.v1.events import DayOpened, Header, OrderBatch, OrderUpdate, Rejected, StateChanged
from wattle.v1.orders import Side
from wattle.v1.reference import ClockSetting, Profile, SessionState
from wattle.venue.calendar import parse_time
from wattle.venue.clock import REAL_TIME
from wattle.venue.prices import DOLLAR
from wattle_matching import matcher
from wattle_matching.publisher import Divergence

TST1 = 105_001


@asynccontextmanager
async def matching(settings, services=("matching",)):
    async with running(settings, services) as venue:
        yield venue.context.bus


async def events_until(bus, stream, wanted):
    """What a reader that starts now is given, up to the first event that is wanted."""
    seen, found = [], asyncio.Event()

    def collect(events):
        seen.extend(events)
        if any(map(wanted, events)):
            found.set()

    reading = asyncio.create_task(EventReader(bus, stream, 1).run(collect))
    waiting = asyncio.create_task(found.wait())
    await asyncio.wait([reading, waiting], timeout=PATIENCE, return_when=asyncio.FIRST_COMPLETED)
    reading.cancel(), waiting.cancel()
    if reading.done():
        reading.result()
    assert found.is_set()
    return seen


async def buy(bus, token):
    order = Enter(1, token, 0, TST1, Side.BUY, 10, 3 * DOLLAR)
    login = [Login(Profile("A", 101), "gateway")] if token == "first" else []
    await bus.append(COMMANDS.log(1), command_record([*login, order]))
    return await events_until(bus, ORDERS, lambda event: getattr(event, "token", "") == token)


async def records(bus, log):
    return [record.data async for record in read_range(bus, log, *await bus.bounds(log))]


async def test_a_replay_from_the_first_command_publishes_nothing_twice(tmp_path, bus_address):
    settings = settings_for(tmp_path, bus_address)
    async with matching(settings) as bus:
        await buy(bus, "first")
    async with matching(settings, ()) as bus:
        before = await records(bus, ORDERS.log(1))
        await bus.trim(SNAPSHOTS.log(1), (await bus.bounds(SNAPSHOTS.log(1))).end)

    async with matching(settings) as bus:
        assert await records(bus, ORDERS.log(1)) == before
        events = await buy(bus, "second")

    assert [e.token for e in events if isinstance(e, OrderUpdate)] == ["first", "second"]


async def test_commands_logged_while_matching_was_down_are_answered(tmp_path):
    settings = settings_for(tmp_path)
    async with matching(settings) as bus:
        await buy(bus, "first")
    async with matching(settings, ()) as bus:
        await bus.append(COMMANDS.log(1), command_record([Enter(1, "late", 0, 1, Side.BUY, 1)]))

    async with matching(settings) as bus:
        events = await events_until(bus, ORDERS, lambda event: isinstance(event, Rejected))

    assert events[-1].token == "late"


async def test_an_engine_that_disagrees_with_the_log_stops_and_writes_nothing(tmp_path):
    settings = settings_for(tmp_path)
    async with matching(settings) as bus:
        await buy(bus, "first")
    async with matching(settings, ()) as bus:
        last = OrderBatch.from_bytes((await records(bus, ORDERS.log(1)))[-1])
        header = Header(FORMAT, 1, last.header.first + len(last.events), digest=12345)
        order = Enter(1, "second", 0, TST1, Side.BUY, 10, 3 * DOLLAR)
        await bus.append(COMMANDS.log(1), command_record([order]))
        await bus.append(ORDERS.log(1), OrderBatch(header, [Rejected(token="second")]).to_bytes())
        market = await records(bus, MARKET.log(1))

    with pytest.raises(Divergence, match="partition 1 disagrees with its orders log"):
        async with matching(settings):
            pass

    async with matching(settings, ()) as bus:
        assert await records(bus, MARKET.log(1)) == market


async def test_a_reader_drops_repeats_and_stops_at_a_gap(tmp_path):
    async with matching(settings_for(tmp_path), ()) as bus:

        async def publish(first, *tokens):
            header = Header(FORMAT, 1, first)
            header.checkpoint.event = 1
            events = [Rejected(token=token) for token in tokens]
            await bus.append(ORDERS.log(1), OrderBatch(header, events).to_bytes())

        await publish(1, "a", "b")
        await publish(2, "b", "c")
        await publish(1, "a")
        await publish(4, "d")
        seen = await events_until(bus, ORDERS, lambda event: event.token == "d")
        assert [event.token for event in seen] == ["a", "b", "c", "d"]

        await publish(7, "g")
        with pytest.raises(GapError, match="events 5 to 6 are missing"):
            await events_until(bus, ORDERS, lambda event: event.token == "g")


async def test_a_reader_starts_at_the_latest_business_day(tmp_path, bus_address):
    async with matching(settings_for(tmp_path, bus_address)) as bus:
        await buy(bus, "first")
        wednesday = ClockSetting(0, parse_time("2027-03-03 10:30"), 0)
        await write_change(bus, SetClock(wednesday))
        await events_until(bus, ORDERS, lambda e: getattr(e, "business_date", 0) == 20270303)

        events = await events_until(bus, ORDERS, lambda event: isinstance(event, DayOpened))

    assert events[0] == DayOpened(parse_time("2027-03-03 02:25"), 20270303)


async def test_a_scheduled_change_happens_with_no_command_to_prompt_it(tmp_path):
    settings = settings_for(tmp_path, clock="2027-03-01 15:59:30", speed=100_000 / REAL_TIME)
    async with matching(settings) as bus:
        closing = StateChanged(parse_time("2027-03-01 16:00"), TST1, SessionState.PRE_CSPA)
        assert closing in await events_until(bus, MARKET, lambda event: event == closing)


async def test_snapshots_are_written_as_commands_pass(tmp_path, monkeypatch):
    monkeypatch.setattr(matcher, "SNAPSHOT_INTERVAL", 1)
    monkeypatch.setattr(matcher, "SNAPSHOT_BYTES_PER_COMMAND", 10**9)
    async with matching(settings_for(tmp_path)) as bus:
        for token in ("first", *"abcdef"):
            await buy(bus, token)
        start, end = await bus.bounds(SNAPSHOTS.log(1))

    assert start == 0  # They go with their days: see tests/storage.
    assert end >= 7

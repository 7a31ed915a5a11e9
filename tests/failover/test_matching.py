"""Two replicas of one matching partition."""

import asyncio
import signal
import time
from functools import partial

import pytest

from tests.end_to_end.test_crashes import ORDERS_A_ROUND, trade_a_round
from tests.failover.support import Replica, check_each_order_once, records, started, two_firms
from tests.matching.test_matcher import buy, events_until
from tests.support.small import SECOND, at, small_settings
from tests.support.venue import running
from wattle.record import FORMAT
from wattle.runtime.commands import command_record
from wattle.runtime.control import write_change
from wattle.runtime.streams import COMMANDS, MARKET, ORDERS, SNAPSHOTS, TRADES
from wattle.v1.commands import Login, SetClock
from wattle.v1.events import Checkpoint, DayOpened, Header, OrderBatch, Rejected, StateChanged
from wattle.v1.reference import ClockSetting, Profile
from wattle.v1.snapshots import StreamState
from wattle.venue.clock import REAL_TIME
from wattle_matching.publisher import Divergence, Publisher


async def ticks_and_relays(bus, due):
    """Run the clock up to a scheduled change, which only a tick can then set off."""
    await write_change(
        bus, SetClock(ClockSetting(time.time_ns(), at(due) - SECOND // 5, REAL_TIME))
    )
    await events_until(bus, MARKET, lambda e: isinstance(e, StateChanged) and e.time >= at(due))


def is_login_at(gateway, event):
    return getattr(event, "gateway", "") == gateway


async def test_killing_either_replica_loses_nothing(tmp_path, kafka_address):
    settings = small_settings(tmp_path, bus=kafka_address)
    first, second = (Replica(settings, "matching", number) for number in (2, 3))
    async with (
        running(settings, ["gateway-ouch"]) as venue,
        started(first, second),
        two_firms(venue) as firms,
    ):
        await trade_a_round(firms, first.kill)
        await first.start()
        await trade_a_round(firms, second.kill)
        await check_each_order_once(firms)
        assert [len(firm.sent) for firm in firms] == [2 * ORDERS_A_ROUND] * 2


async def test_each_replica_ticks_relays_and_snapshots(tmp_path, kafka_address):
    settings = small_settings(tmp_path, bus=kafka_address, speed=None, clock="2027-03-01 06:00")
    first, second = (Replica(settings, "matching", number) for number in (2, 3))
    async with running(settings, []) as venue, started(first, second):
        bus = venue.context.bus
        second.signal(signal.SIGSTOP)
        for replica, day, token in ((first, 1, "first"), (second, 2, "second")):
            replica.signal(signal.SIGCONT)
            await ticks_and_relays(bus, f"2027-03-0{day} 07:00")
            before = await bus.bounds(SNAPSHOTS.log(1))
            await bus.append(COMMANDS.log(1), command_record([Login(Profile(token, 101), token)]))
            await events_until(bus, ORDERS, partial(is_login_at, token))
            assert await replica.stop() == 0
            assert (await bus.bounds(SNAPSHOTS.log(1))).end > before.end
        opening, *_ = await events_until(bus, MARKET, lambda _: True)
        assert opening.business_date == 20270302


async def forge(bus, first):
    """What a replica with other rules might write."""
    checkpoint = ORDERS.decode((await records(bus, ORDERS.log(1)))[-1].data).header.checkpoint
    batch = OrderBatch(Header(FORMAT, 1, first, 12345, checkpoint), [Rejected()])
    await bus.append(ORDERS.log(1), batch.to_bytes())


async def test_a_live_replica_notices_a_diverging_twin(tmp_path, kafka_address):
    settings = small_settings(tmp_path, bus=kafka_address)
    replica = Replica(settings, "matching", 2)
    async with running(settings, []) as venue, started(replica):
        bus = venue.context.bus
        logged = len(await buy(bus, "first"))
        await forge(bus, logged)
        await replica.logs("another replica of partition 1 disagrees with the orders log")
        logged = len(await buy(bus, "second"))

        snapshots = await bus.bounds(SNAPSHOTS.log(1))
        await forge(bus, logged + 1)  # This time the twin is first, so clients were told of it.
        ordering = asyncio.create_task(buy(bus, "third"))
        try:
            assert await replica.exit_status() == 1
        finally:
            ordering.cancel()
            await asyncio.gather(ordering, return_exceptions=True)
        assert "partition 1 disagrees with its orders log" in replica.errors.read_text()
        assert await bus.bounds(SNAPSHOTS.log(1)) == snapshots


@pytest.fixture
async def twins(tmp_path):
    async with running(small_settings(tmp_path), []) as venue:
        bus = venue.context.bus
        yield bus, *(Publisher(bus, TRADES, 1, StreamState()) for _ in range(2))


async def publish(publisher, *events):
    publisher.add(list(events))
    await publisher.flush()


async def test_a_lagging_twins_checkpoint_lies_before_the_first_copy(twins):
    bus, quick, slow = twins
    days = [DayOpened(business_date=20270301 + each) for each in range(2)]
    await publish(quick, days[0])
    await publish(quick, days[1])
    await publish(slow, days[0])
    await publish(slow, days[1])
    last = TRADES.decode((await records(bus, TRADES.log()))[-1].data)
    assert last.header.checkpoint in (Checkpoint(0, 2), Checkpoint(1, 2))


async def test_a_replica_does_not_repeat_what_it_has_seen_logged(twins):
    bus, quick, slow = twins
    await publish(quick, DayOpened(), DayOpened())
    await slow.recover()
    await publish(slow, DayOpened())
    await publish(slow, DayOpened())
    assert len(await records(bus, TRADES.log())) == 1


async def test_a_replica_that_came_second_with_other_events_confirms_nothing(tmp_path):
    async with running(small_settings(tmp_path), []) as venue:
        right, wrong = (Publisher(venue.context.bus, ORDERS, 1, StreamState()) for _ in range(2))
        await publish(right, Rejected(code=-1))
        await publish(wrong, Rejected(code=-2))
        await right.confirm()
        with pytest.raises(Divergence):
            await wrong.confirm()

"""The simulator in a venue, operated through the admin API."""

import asyncio
from dataclasses import replace

import pytest
from grpc import StatusCode

from tests.admin.support import operated
from tests.cli.conftest import surroundings
from tests.cli.support import document, failure, wattle
from tests.support.venue import ALL_SERVICES, PATIENCE, running, settings_for
from wattle.client.admin import AdminError
from wattle.client.errors import ClientError
from wattle.runtime.events import EventReader
from wattle.runtime.streams import MARKET
from wattle.v1.admin_pb2 import ListTradesRequest
from wattle.v1.events import OrderTraded
from wattle.v1.reference import SessionState
from wattle.venue.clock import SECOND

__all__ = ["surroundings"]

FEWEST = ("matching", "admin", "simulator")
EVERY = (*ALL_SERVICES, "gateway-fix", "simulator")


async def play(admin, seconds):
    await admin.set_clock((await admin.clock()).time.ToNanoseconds() + seconds * SECOND)
    return await admin.flow.wait()


async def resting(admin):
    return sum(each.resting_orders for each in (await admin.status()).partitions)


async def story(folder, bus, seed):
    async with operated(settings_for(folder, bus, speed=0), FEWEST) as venue:
        admin = venue.admin
        await admin.flow.set(enabled=True, seed=seed, preset="busy")
        await play(admin, 2)
        await admin.set_state("CBA", SessionState.PRE_NR, seconds=3)
        await admin.flow.set(preset="crash", symbol="bhp")
        await play(admin, 2)
        await play(admin, 2)
        return list((await admin.trades(ListTradesRequest(page_size=1000))).trades)


async def test_the_same_seed_and_steps_give_the_same_trades(tmp_path, bus_address):
    first = await story(tmp_path / "first", "embedded", 7)
    assert len(first) > 30
    assert await story(tmp_path / "second", bus_address, 7) == first


async def test_a_seed_starts_the_market_again(tmp_path):
    async with operated(settings_for(tmp_path, speed=0, flow=True), FEWEST) as venue:

        async def sizes(seed):
            await venue.admin.flow.set(seed=seed)
            return [order.quantity for order in (await venue.admin.book("BHP")).bids]

        assert await sizes(1) != await sizes(2)
        assert await sizes(2) == await sizes(2)


async def test_restarts_and_a_new_day_leave_no_orphans(tmp_path):
    settings = settings_for(tmp_path, speed=0, flow=True)
    async with operated(settings, FEWEST) as venue:
        opening = await venue.admin.flow.wait()
        assert opening.orders == await resting(venue.admin) > 1000
    async with operated(settings, FEWEST) as venue:
        assert (
            (await venue.admin.flow.wait()).orders == await resting(venue.admin) == opening.orders
        )
        await venue.admin.flow.set(rate=0.01)
        await venue.admin.next_day("10:30")
        after = await venue.admin.flow.wait()
        assert 1000 < after.orders == await resting(venue.admin) < 2000
        assert after.rejects == 0
    async with operated(replace(settings, flow=False), FEWEST) as venue:
        await venue.admin.flow.set(enabled=False)
        assert await resting(venue.admin) == 0
    async with operated(settings, FEWEST) as venue:
        assert not (await venue.admin.flow.get()).enabled


async def test_a_second_simulator_takes_over(tmp_path, kafka_address):
    settings = settings_for(tmp_path, kafka_address, speed=0, flow=True)
    async with operated(settings, FEWEST) as venue:
        opening = await venue.admin.flow.wait()
        async with running(settings, ("simulator",)):
            assert (await venue.admin.flow.wait()).orders == opening.orders
            assert (await play(venue.admin, 1)).orders == await resting(venue.admin)


async def test_a_newcomer_trades_against_a_running_market(tmp_path):
    async with operated(settings_for(tmp_path, data=tmp_path / ".wattle"), EVERY) as venue:
        assert await resting(venue.admin) == (await venue.admin.flow.wait()).orders == 0
        assert "BHP has no offer to take" in await failure("order buy BHP 100")
        assert (await document("flow on --seed 3"))["enabled"]

        traded = asyncio.Event()
        market = EventReader(venue.context.bus, MARKET, 1)
        reading = asyncio.create_task(
            market.run(lambda events: OrderTraded in map(type, events) and traded.set())
        )
        await asyncio.wait_for(traded.wait(), PATIENCE)
        reading.cancel()

        for order in ("buy BHP 100", "sell BHP 100", "buy APH7 1"):
            assert (await wattle(f"order {order}"))[-1] == "The order is filled."
        assert await document("flow crash bhp") == {
            "enabled": True,
            "preset": "CRASH",
            "rate": 1,
            "seed": 3,
            "symbol": "BHP",
        }
        assert [line.split() for line in await wattle("admin flow off")][:2] == [
            ["Flow", "off"],
            ["Preset", "crash", "in", "BHP"],
        ]
        assert await resting(venue.admin) == 0


async def test_wrong_settings_are_refused_and_change_nothing(tmp_path):
    async with operated(settings_for(tmp_path, speed=0), FEWEST) as venue:
        flow = venue.admin.flow
        before = await flow.get()
        for change, cause in [
            ({"rate": 0}, "a rate is from 0.01 to 20"),
            ({"rate": float("nan")}, "a rate is from"),
            ({"seed": -1}, "a seed is from 0"),
            ({"preset": "wild"}, "is not a preset"),
            ({"preset": "busy", "symbol": "BHP"}, "only with the crash preset"),
            ({"preset": "crash", "symbol": "NONE"}, "NONE"),
            ({"preset": "crash", "symbol": "TST1"}, "TST1 cannot crash by itself"),
            ({"preset": "crash", "symbol": "BHPWOA"}, "cannot crash by itself"),
        ]:
            with pytest.raises(ClientError, match=cause):
                await flow.set(enabled=True, **change)
        assert await flow.get() == before
        assert (before.enabled, before.rate, before.seed) == (False, 1, 2027)


async def test_a_venue_without_a_simulator_says_so(tmp_path):
    async with operated(settings_for(tmp_path), ("admin",)) as venue:
        with pytest.raises(AdminError, match="wattle run simulator") as refusal:
            await venue.admin.flow.set(enabled=True)
        assert refusal.value.code is StatusCode.FAILED_PRECONDITION

"""The health port, and a broker that is late, gone or back."""

import asyncio
from contextlib import AsyncExitStack, aclosing
from dataclasses import replace

import aiohttp
import pytest

from tests.end_to_end.test_crashes import trade_a_round
from tests.failover.support import HEALTH, Replica, check_each_order_once, started, two_firms
from tests.support.kafka import own_broker
from tests.support.small import small_settings
from tests.support.venue import Access, running
from wattle.client.admin import AdminClient
from wattle.errors import WattleError
from wattle.runtime import health
from wattle.runtime.host import hosting
from wattle.runtime.streams import FLOW


async def get(settings, path, method="GET"):
    async with aiohttp.request(method, f"http://127.0.0.1:{settings.health_port}{path}") as answer:
        return answer.status, (await answer.text()).strip()


def watched(folder, **changes):
    settings = small_settings(folder, **changes)
    return replace(settings, health_port=settings.ports.base + HEALTH)


async def test_a_process_is_live_throughout_and_ready_only_in_between(tmp_path):
    settings, seen = watched(tmp_path), []

    async def look():
        seen.append((await get(settings, "/livez"), await get(settings, "/readyz")))

    async def service(context, ready):
        await look()
        ready()
        try:
            await asyncio.Future()
        finally:
            await look()

    async with hosting(settings, [service]):
        await look()
        assert (await get(settings, "/nowhere"))[0] == 404
        assert (await get(settings, "/livez", "POST"))[0] == 405
        with pytest.raises(WattleError, match="the health check cannot listen on"):
            await AsyncExitStack().enter_async_context(hosting(settings, []))
    readiness = [(503, "catching up with the log"), (200, "ready"), (503, "draining")]
    assert seen == [((200, "live"), each) for each in readiness]


async def test_a_process_that_is_far_behind_is_not_ready(tmp_path, kafka_address, monkeypatch):
    monkeypatch.setattr(health, "MAX_LAG", 3)
    settings = watched(tmp_path, bus=kafka_address)
    async with (
        running(settings, []) as venue,
        aclosing(venue.context.bus.read(FLOW.log(), 0)) as runs,
    ):
        bus = venue.context.bus
        for _ in range(2):
            await asyncio.gather(bus.append(FLOW.log(), b"taken"), anext(runs))
        await asyncio.gather(*(bus.append(FLOW.log(), b"left") for _ in range(4)))
        status, reason = await get(settings, "/readyz")
        assert (status, reason.startswith("5 records behind")) == (503, True)
        await runs.aclose()
        assert await get(settings, "/readyz") == (200, "ready")


async def test_a_service_waits_for_its_broker_and_can_be_stopped_meanwhile(tmp_path):
    settings = small_settings(tmp_path)
    unused = f"127.0.0.1:{settings.ports.base + HEALTH - 1}"
    replica = Replica(replace(settings, bus=f"kafka://{unused}"), "matching", 1)
    starting = asyncio.create_task(replica.start())
    try:
        await replica.says("/readyz", 503, "waiting for the broker")
        assert await replica.probe("/livez") == (200, "live")
        await replica.logs(f"waiting for the broker: cannot reach Kafka at {unused}")
    finally:
        starting.cancel()
        await asyncio.wait([starting])
        status = await replica.stop()
    assert status == 0


@pytest.mark.kafka
async def test_services_wait_for_the_broker_and_ride_out_its_restart(tmp_path):
    with own_broker(tmp_path / "kafka") as broker:
        broker.kill()
        settings = small_settings(tmp_path, bus=broker.address)
        replicas = [Replica(settings, "matching", 2), Replica(settings, "gateway-ouch", 1)]

        async def start_late():
            for replica in replicas:
                await replica.says("/readyz", 503, "waiting for the broker")
            await asyncio.to_thread(broker.start)

        async def restart():
            broker.kill()
            for replica in replicas:
                await replica.says("/readyz", 503, "cut off from the broker")
                await replica.logs("waiting for the broker: lost Kafka")
            await asyncio.to_thread(broker.start)
            for replica in replicas:
                await replica.says("/readyz", 200, "ready")

        late = asyncio.create_task(start_late())
        async with started(*replicas), two_firms(Access(settings)) as firms:
            await late
            await trade_a_round(firms, restart)
            await trade_a_round(firms)
            await check_each_order_once(firms)

            broker.kill()
            assert await asyncio.gather(*(each.stop() for each in replicas)) == [0, 0]


async def test_a_second_admin_sees_and_continues_what_the_first_did(tmp_path, kafka_address):
    settings = small_settings(tmp_path, bus=kafka_address, partition=None)
    other = small_settings(
        tmp_path / "other", bus=kafka_address, partition=None, name=settings.name
    )
    async with (
        running(settings, ["matching", "admin"]),
        running(other, ["admin"]),
        AdminClient.from_data(settings.data) as first,
        AdminClient.from_data(other.data) as second,
    ):
        now = (await first.clock()).time.ToNanoseconds()
        moved = await first.set_clock(now + 60 * 10**9)
        assert await second.clock() == moved
        moved = await second.set_clock(now + 120 * 10**9)
        assert await first.clock() == moved

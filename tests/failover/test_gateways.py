"""A gateway in a process of its own stops or dies, and its clients move to another."""

import asyncio
import time
from contextlib import AsyncExitStack, suppress

import pytest

from tests.end_to_end.test_crashes import trade_a_round
from tests.failover.support import (
    TST1,
    Replica,
    check_each_order_once,
    elsewhere,
    records,
    started,
    two_firms,
)
from tests.gateway_oi.support import BUY, VENUE, Venue, enter, goodbye, mo1, own_orders
from tests.support.small import SECOND, SmallVenue, brief, order, small_settings
from tests.support.venue import PATIENCE, free_base_port, running, settings_for
from wattle.client import ConnectionLostError
from wattle.client.errors import ClientError
from wattle.protocols import ouch
from wattle.protocols.oi.framing import Reason
from wattle.runtime.streams import COMMANDS
from wattle.v1.commands import CommandBatch, Enter, Transaction
from wattle.v1.events import Cancelled

BURST = 2000


async def logged(bus, kind):
    batches = (CommandBatch.from_bytes(each.data) for each in await records(bus, COMMANDS.log(1)))
    return [each for batch in batches for each in batch.commands if isinstance(each, kind)]


async def until_closed(client):
    received = []
    with suppress(ConnectionLostError):
        while True:
            received.append(await client.receive(PATIENCE))
    return received


async def test_ouch_clients_carry_on_when_a_gateway_is_killed(tmp_path, kafka_address):
    settings = small_settings(tmp_path, bus=kafka_address)
    doomed = elsewhere(settings, free_base_port())
    process = Replica(doomed.settings, "gateway-ouch", 1)
    async with (
        running(settings, ["matching", "gateway-ouch"]) as access,
        started(process),
        two_firms(doomed) as firms,
        AsyncExitStack() as stack,
    ):
        standby = SmallVenue(settings, access.context, stack)
        away = SmallVenue(doomed.settings, access.context, stack)
        ousted = await standby.trader("COD0")
        abandoned = await away.trader("COD0")
        assert await until_closed(ousted.client) == []
        await abandoned.buy(10, 10_000, "LEFT")

        await trade_a_round(firms, process.kill)
        doomed.ports = standby.ports
        await trade_a_round(firms)
        await check_each_order_once(firms)

        await standby.set_wall_time(time.time_ns() + 16 * SECOND)  # The lease lapses.
        cancelled = await standby.event(Cancelled, owner="COD0")
        assert cancelled.quantity == 10
        returned = await standby.trader("COD0", sequence=1)
        first, _, second = [await returned.client.receive(PATIENCE) for _ in range(3)]
        assert [each[:2] for each in brief([first, second])] == [("A", "LEFT"), ("C", "LEFT")]


async def test_a_stopping_ouch_gateway_answers_all_that_it_logged(tmp_path, kafka_address):
    settings = small_settings(tmp_path, bus=kafka_address)
    process = Replica(settings, "gateway-ouch", 1)
    async with running(settings, ["matching"]) as venue, started(process):
        client = await venue.ouch()
        for _ in range(BURST):
            await client.send(order(TST1, "B", 10, 10_000))
        first = await client.receive(PATIENCE)
        rest, status = await asyncio.gather(until_closed(client), process.stop())
        client.abort()

        assert status == 0
        assert all(isinstance(each, ouch.OrderAccepted) for each in rest)
        tokens = [each.token for each in await logged(venue.context.bus, Enter)]
        assert [each.order_token for each in (first, *rest)] == tokens


@pytest.fixture
async def oi(tmp_path, kafka_address):
    settings = settings_for(tmp_path, kafka_address, venue=VENUE, speed=0)
    doomed = elsewhere(settings, free_base_port())
    process = Replica(doomed.settings, "gateway-oi", 1)
    async with (
        running(settings, ["matching", "gateway-oi"]) as access,
        started(process),
        AsyncExitStack() as stack,
    ):
        access.admin, doomed.admin, doomed.context = None, None, access.context
        yield Venue(doomed, stack), process, Venue(access, stack)


async def test_oi_clients_carry_on_at_another_gateway(oi):
    doomed, process, standby = oi
    ousted, client = await standby.oi(), await doomed.oi()
    assert await goodbye(ousted) is Reason.EVICTED

    request = mo1(doomed.tst1, BUY, 10)
    burst = [asyncio.create_task(client.transact(request)) for _ in range(200)]
    await burst[0]
    assert await process.stop() == 0
    outcomes = await asyncio.gather(*burst, return_exceptions=True)
    answered = [each for each in outcomes if not isinstance(each, ClientError)]
    assert len({each.order_id for each in answered}) == len(answered)
    assert len(await logged(standby.context.bus, Transaction)) == len(answered)

    await process.start()
    await enter(await doomed.oi(), doomed.tst1, BUY, 10)
    await process.kill()
    client = await standby.oi()
    await enter(client, standby.tst1, BUY, 10)
    assert len(await own_orders(client)) == len(answered) + 2

"""Gateways that are lost, and the standby or the restart that takes over."""

import asyncio
from collections import Counter
from contextlib import asynccontextmanager, suppress
from dataclasses import replace

import pytest

from tests.gateway_fix.support import SELL, enter, order
from tests.gateway_fix.wire import NO_789, brief, logged_on, refusal, until_closed
from tests.support.venue import (
    PATIENCE,
    Access,
    Process,
    deployed,
    running,
    settings_for,
)
from wattle.client import ConnectionLostError, FixSession
from wattle.ports import Ports
from wattle.protocols.fix import MsgType, tags
from wattle_gateway_fix.service import serve

ORDERS_A_ROUND = 150
IN_FLIGHT = 40


class FailingBus:
    """Takes no writes while it is cut."""

    def __init__(self, bus):
        self._bus = bus
        self.connected = asyncio.Event()
        self.connected.set()

    def __getattr__(self, name):
        return getattr(self._bus, name)

    async def append(self, *arguments):
        await self.connected.wait()
        return await self._bus.append(*arguments)


def next_door(settings):
    """For a second gateway, whose port is a spare one in the venue's own stretch."""
    return Access(replace(settings, ports=Ports(settings.ports.base + 5)))


@asynccontextmanager
async def another_gateway(venue):
    gateway = next_door(venue.settings)
    gateway.bus, ready = FailingBus(venue.context.bus), asyncio.Event()
    context = replace(venue.context, settings=gateway.settings, bus=gateway.bus)
    task = asyncio.create_task(serve(context, ready.set))
    try:
        await asyncio.wait_for(ready.wait(), PATIENCE)
        yield gateway
    finally:
        task.cancel()
        await asyncio.wait([task])


async def test_a_standby_takes_over_and_shuts_the_primary_out(venue):
    async with another_gateway(venue) as primary, await venue.fix("XYZO1") as xyz:
        stranded = await logged_on(primary)
        await enter(stranded, order("A", quantity=2) | {tags.EXEC_INST: "o"})
        primary.bus.connected.clear()
        await stranded.send(MsgType.NEW_ORDER_SINGLE, order("B"))
        await enter(xyz, order("S", SELL, account="XYZ1"))

        session = replace(stranded.session)
        assert await refusal(venue, session, fields=NO_789) == "105"
        async with await venue.fix(session) as client:
            assert [brief(each, 11, 150, 43, 97) for each in await client.sync()] == [
                "8 #4 11=A 150=F 43=Y 97=Y",
                "8 #6 11=B 150=0",
            ]
            primary.bus.connected.set()
            assert await until_closed(stranded) == []
            assert await client.sync() == []
            assert len((await venue.admin.orders()).orders) == 2


async def test_a_session_that_was_closed_moves_freely_between_gateways(venue):
    async with another_gateway(venue) as primary, await primary.fix() as client:
        await enter(client, order("A"))
    client = await logged_on(venue, client.session, fields=NO_789)
    assert brief(client.welcome) == "A #4"
    await client.logout()


async def test_a_gateway_that_stops_leaves_time_to_reach_the_standby(venue):
    async with another_gateway(venue) as primary:
        client = await primary.fix()
        await enter(client, order("A") | {tags.EXEC_INST: "o"})
    async with await venue.fix(client.session) as client:
        assert await client.sync() == []
        assert len((await venue.admin.orders()).orders) == 1


class Firm:
    """Enters orders of one lot on one side, and keeps every report."""

    def __init__(self, user, side, account):
        self.session, self.reports, self.sent = FixSession(user), [], 0
        self.midway = asyncio.Event()
        self._terms = {"side": side, "account": account}
        self._acknowledged = 0

    async def trade(self, gateway):
        """Until the connection is lost."""
        client = await logged_on(gateway, self.session, manual=False)
        self._keep(*await client.sync())
        midway = self.sent + ORDERS_A_ROUND
        with suppress(ConnectionLostError):
            while True:
                with suppress(ConnectionLostError):  # What has arrived is still to be received.
                    while self.sent < self._acknowledged + IN_FLIGHT:
                        entry = order(str(self.sent), **self._terms)
                        await client.send(MsgType.NEW_ORDER_SINGLE, entry)
                        self.sent += 1
                self._keep(await client.receive(PATIENCE))
                if self._acknowledged >= midway:
                    self.midway.set()

    async def finish(self, gateway):
        async with await logged_on(gateway, self.session, manual=False) as client:
            self._keep(*await client.sync())

    async def replay(self, gateway):
        session = replace(self.session, next_inbound=1)
        async with await logged_on(gateway, session, manual=False) as client:
            return await client.sync()

    def _keep(self, *reports):
        self.reports += reports
        self._acknowledged += sum(each.get(tags.EXEC_TYPE) == "0" for each in reports)


async def kill_in_mid_flow(firms, gateway, process):
    async with asyncio.timeout(PATIENCE), asyncio.TaskGroup() as tasks:
        for firm in firms:
            firm.midway.clear()
            tasks.create_task(firm.trade(gateway))
        for firm in firms:
            await firm.midway.wait()
        await process.kill()


async def check_nothing_lost_or_repeated(firms, gateway):
    for firm in [*firms, firms[0]]:  # The last firm's orders may fill the first's.
        await firm.finish(gateway)
    traded = min(firm.sent for firm in firms)
    for firm in firms:
        assert Counter((each[tags.EXEC_TYPE], each[tags.CL_ORD_ID]) for each in firm.reports) == {
            **{("0", str(name)): 1 for name in range(firm.sent)},
            **{("F", str(name)): 1 for name in range(traded)},
        }
        replayed = [brief(each, 17, 97) for each in await firm.replay(gateway)]
        assert replayed == [brief(each, 17, 97) for each in firm.reports]


@pytest.fixture
def firms():
    return [Firm("ABCO1", "1", "ABC1"), Firm("XYZO1", SELL, "XYZ1")]


async def test_no_report_is_lost_or_repeated_when_the_venue_is_killed(tmp_path, firms):
    async with deployed(settings_for(tmp_path, speed=0)) as venue:
        await kill_in_mid_flow(firms, venue, venue.processes["up"])
        await venue.processes["up"].start()
        await check_nothing_lost_or_repeated(firms, venue)
    assert not any(each.flag(tags.POSS_RESEND) for firm in firms for each in firm.reports)


async def test_nor_when_a_gateway_is_killed_and_then_its_standby(tmp_path, firms, kafka_address):
    settings = settings_for(tmp_path, kafka_address, speed=0, partition=5)
    standby = next_door(settings)
    processes = [Process(each, "run", "gateway-fix") for each in (settings, standby.settings)]
    async with running(settings, ["matching"]) as primary:
        try:
            await asyncio.gather(*(each.start() for each in processes))
            await kill_in_mid_flow(firms, primary, processes[0])
            await kill_in_mid_flow(firms, standby, processes[1])
            await processes[1].start()
            await check_nothing_lost_or_repeated(firms, standby)
        finally:
            for each in processes:
                await each.kill()

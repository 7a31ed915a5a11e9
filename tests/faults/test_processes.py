"""Pausing a partition, and what becomes of faults as services stop and start."""

import asyncio

import pytest
from grpc import StatusCode

from tests.admin.support import fails, operated
from tests.faults.support import accepted, all_ended, bid, lost, standing
from tests.support.venue import PATIENCE, deployed, settings_for
from wattle.bus.embedded import EmbeddedBus
from wattle.client import FeedClient
from wattle.client.admin import AdminClient
from wattle.client.errors import TimedOutError
from wattle.runtime import logins
from wattle.runtime.streams import COMMANDS
from wattle.v1.commands import CommandBatch, Lease, Relay, Tick
from wattle.v1.reference import SessionState
from wattle.venue.clock import SECOND
from wattle.venue.users import DEMO_PASSWORD
from wattle_admin.faults import rpcs


async def book_of(admin):
    return (await admin.book("TST1")).instrument.book_id


async def test_a_paused_partition_keeps_its_requests_and_its_logins(tmp_path, monkeypatch):
    renewals, a_minute_passed = [], asyncio.Event()

    def three_seconds_a_lease(bus, log, data, append=EmbeddedBus.append):
        batch = CommandBatch.from_bytes(data) if log.stream == COMMANDS.name else None
        if batch and not isinstance(batch.commands[0], Relay | Tick):  # Only gateways run fast.
            renewals.extend(each for each in batch.commands if isinstance(each, Lease))
            batch.wall_time += len(renewals) * 3 * SECOND
            data = batch.to_bytes()
        if len(renewals) >= 20:
            a_minute_passed.set()
        return append(bus, log, data)

    monkeypatch.setattr(logins, "LEASE_RENEWAL", 0.01)
    monkeypatch.setattr(EmbeddedBus, "append", three_seconds_a_lease)
    async with operated(settings_for(tmp_path, speed=0)) as venue:
        admin, client = venue.admin, (await venue.trader("OUCHT1", "B")).client
        book_id = await book_of(admin)
        pause = await admin.faults.inject("pause-partition", partition=1)
        renewals.clear()
        a_minute_passed.clear()
        tokens = [await bid(client, book_id) for _ in range(3)]
        await a_minute_passed.wait()
        with pytest.raises(TimedOutError):
            await client.receive(0.01)

        elsewhere = await anext(admin.instruments(partition=2))
        assert (await admin.set_state(elsewhere.symbol, SessionState.TRADING_HALT)).books == 1
        with fails(StatusCode.UNAVAILABLE, "partition 1 is paused by a fault"):
            await admin.set_state("BHP", SessionState.TRADING_HALT)
        with fails(StatusCode.FAILED_PRECONDITION, "partition 1 is paused"):
            await admin.faults.inject("cancel-only")

        await admin.faults.clear(pause.fault.id)

        tokens.append(await bid(client, book_id))
        assert [await accepted(client) for _ in tokens] == tokens
        assert (await venue.books())["BHP"].state == "TRADING_HALT"


async def test_a_restart_ends_a_pause_and_one_shot_faults_but_no_others(tmp_path):
    settings = settings_for(tmp_path, speed=0)
    async with operated(settings) as venue:
        faults, client = venue.admin.faults, (await venue.trader("OUCHA1", "B")).client
        lasting = await faults.inject("silence-heartbeats", user="OUCHA1")
        await faults.inject("drop-session", user="OUCHB1")
        await faults.inject("drop-packets", count=1000)
        await faults.inject("pause-partition", partition=1)
        token = await bid(client, await book_of(venue.admin))
        await client.close()

    async with operated(settings) as venue:
        assert await accepted((await venue.trader("OUCHA1", "B", sequence=1)).client) == token
        await venue.trader("OUCHB1", "S")
        assert await standing(venue.admin) == [lasting.fault.id]


async def test_an_outage_outlasts_a_restart_and_ends_with_its_day(tmp_path):
    settings, services = settings_for(tmp_path, speed=0), ("matching", "gateway-oi", "admin")
    async with operated(settings, services) as venue:
        outage = await venue.admin.faults.inject("cancel-only")

    async with operated(settings, services) as venue:
        assert await standing(venue.admin) == [outage.fault.id]
        await venue.admin.next_day("10:30")
        assert await standing(venue.admin) == []
        assert (await venue.admin.book("TST1")).instrument.state == SessionState.OPEN


async def test_a_service_that_is_down_is_named(tmp_path, monkeypatch):
    monkeypatch.setattr(rpcs, "RECEIPT_SECONDS", 0.01)
    async with operated(settings_for(tmp_path), ("admin",)) as venue:
        with fails(StatusCode.UNAVAILABLE, "fix 5 did not answer .* fault 1 stands"):
            await venue.admin.faults.inject("fix-gap")


async def test_faults_reach_separate_processes(tmp_path, kafka_address):
    settings = settings_for(tmp_path, kafka_address, speed=0)
    async with deployed(settings) as venue, AdminClient.from_data(settings.data) as admin:
        client = await venue.ouch()
        book_id = await book_of(admin)
        async with await FeedClient.over_udp(venue.feed(), "OUCHA1", DEMO_PASSWORD) as feed:
            await admin.faults.inject("drop-packets", partition=1, count=1)
            await admin.faults.inject("pause-partition", partition=1)
            token = await bid(client, book_id)
            with pytest.raises(TimedOutError):
                await client.receive(0.2)
            assert (await admin.faults.inject("drop-session", user="OUCHA1")).sessions >= 1
            await lost(client)

            assert await venue.processes["matching"].stop() == 0
            await venue.processes["matching"].start()

            async with await venue.ouch(session=client.session, sequence=1) as resumed:
                assert await accepted(resumed) == token
            await feed.receive_until(lambda books: books["TST1"].bids, PATIENCE)
        await all_ended(admin)

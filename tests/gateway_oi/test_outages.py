"""A partition or a service that is down, and a client that does not keep up."""

import asyncio
from contextlib import AsyncExitStack, asynccontextmanager, suppress
from dataclasses import replace
from socket import SO_RCVBUF, SOL_SOCKET

import pytest

from tests.gateway_oi.support import BUY, VENUE, Venue, enter, goodbye, next_event, refused
from tests.support.venue import PATIENCE, running, settings_for
from tests.support.waiting import until
from wattle.client.oi.errors import BroadcastsLostError
from wattle.oi import backend_link
from wattle.oi.backend import Answer, Backend, Broadcast
from wattle.protocols.oi.api import DataLoss, EventType, Status
from wattle.protocols.oi.broadcasts import BI81
from wattle.protocols.oi.framing import Reason
from wattle.protocols.oi.orders import DeleteTrans
from wattle.protocols.oi.reference_codes import NetworkEvent
from wattle.protocols.oi.status import QueryBusinessDate
from wattle_gateway_oi import connection, partition, visit
from wattle_matching import service as matching

LARGE = Broadcast(BI81.type.encode() + bytes(60_000))


@pytest.fixture
async def venue(tmp_path):
    """The gateway alone. Each test starts what is behind it."""
    settings = settings_for(tmp_path, venue=VENUE)
    async with running(settings, ["gateway-oi"]) as access, AsyncExitStack() as stack:
        access.admin = None
        yield Venue(access, stack)


@asynccontextmanager
async def engine(venue, number):
    ready = asyncio.Event()
    task = asyncio.create_task(
        matching.serve(replace(venue.context, partitions=[number]), ready.set)
    )
    try:
        await asyncio.wait_for(ready.wait(), PATIENCE)
        yield
    finally:
        task.cancel()
        with suppress(asyncio.CancelledError):
            await task


@asynccontextmanager
async def backend(venue, service):
    async def query(caller, facility, message):
        return Answer(service.encode())

    stand_in = Backend(query)
    async with stand_in.listening(venue.context, service):
        yield stand_in


@pytest.fixture
async def engines(venue):
    async with engine(venue, 1), engine(venue, 2), engine(venue, 3), engine(venue, 4):
        yield


async def network_event(client):
    return (await next_event(client, "BN4")).decode().status_i


async def told_of_loss(client):
    with pytest.raises(BroadcastsLostError):
        await next_event(client, "none")
    return (await client.receive(PATIENCE)).decode().status_u == DataLoss.DATALOST


async def test_a_partition_that_is_down_stops_no_other(venue, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(visit, "SEATING_TIMEOUT", 0)
        with refused(Status.NOBACKEND):
            await venue.oi()
    async with engine(venue, 1), engine(venue, 3), engine(venue, 4):
        client = await venue.oi()
        await client.subscribe(EventType.NETWORK)
        assert await network_event(client) == NetworkEvent.TRANSACTIONS_DOUBTFUL
        assert await enter(client, venue.tst1, BUY, 10)
        with refused(Status.PART_NOT_REACHABLE):
            await enter(client, venue.tst2, BUY, 10)
        with refused(Status.PART_NOT_REACHABLE, txstat=1):
            await client.transact(DeleteTrans())

        async with engine(venue, 2):
            assert await network_event(client) == NetworkEvent.TRANSACTIONS_NORMAL
            assert await enter(client, venue.tst2, BUY, 10)
        with monkeypatch.context() as patch, refused(Status.TX_TIMEOUT):
            patch.setattr(partition, "ANSWER_TIMEOUT", 0.01)
            await enter(client, venue.tst2, BUY, 10)
        assert await network_event(client) == NetworkEvent.TRANSACTIONS_DOUBTFUL
        async with engine(venue, 2):
            assert await network_event(client) == NetworkEvent.TRANSACTIONS_NORMAL
            assert (await client.transact(DeleteTrans())).txstat == 2


async def test_a_gap_in_a_feed_is_told_at_both_ends(venue, engines, monkeypatch):
    async with backend(venue, "tradehandler") as trades, backend(venue, "bsp-proxy") as proxy:
        async with backend(venue, "marketdata"):
            assert not trades.followed
            client = await venue.listener()
            await client.subscribe(EventType.NETWORK)
            assert (trades.followed, proxy.followed) == (True, False)
            assert (await client.query(QueryBusinessDate())).data == b"marketdata"
        assert await network_event(client) == NetworkEvent.BROADCASTS_DOUBTFUL
        assert await told_of_loss(client)
        with monkeypatch.context() as patch, refused(Status.NOBACKEND):
            patch.setattr(backend_link, "CALL_TIMEOUT", 0.01)
            await client.query(QueryBusinessDate())

        async with backend(venue, "marketdata") as prices:
            assert await network_event(client) == NetworkEvent.BROADCASTS_NORMAL
            assert await told_of_loss(client)
            prices.publish(LARGE)
            assert (await client.receive(PATIENCE)).data == LARGE.message
            await client.close()

            async def unfollowed():
                return not (trades.followed or prices.followed)

            await until(unfollowed)


async def test_a_slow_client_is_told_of_loss_and_then_dropped(venue, engines, monkeypatch, caplog):
    monkeypatch.setattr(connection, "MAX_UNSENT_BYTES", 100_000)
    monkeypatch.setattr(connection, "TICK", 0.01)
    async with backend(venue, "tradehandler"), backend(venue, "marketdata") as prices:
        slow, steady = await venue.listener("OIA1"), await venue.listener("OIB1")
        await slow.subscribe(EventType.NETWORK)
        socket = slow._connection._transport
        # Or the system may grow it until the jam clears by itself.
        socket.get_extra_info("socket").setsockopt(SOL_SOCKET, SO_RCVBUF, 256 * 1024)

        async def flood():
            socket.pause_reading()
            for _ in range(200):
                prices.publish(LARGE)
                assert (await steady.receive(PATIENCE)).data == LARGE.message

        await flood()
        socket.resume_reading()
        assert await told_of_loss(slow)
        assert await enter(slow, venue.tst1, BUY, 10)

        await flood()
        monkeypatch.setattr(connection, "JAM_LIMIT", 0)

        async def dropped():
            # The system may have grown the gateway's own buffer, and so cleared the jam.
            prices.publish(LARGE)
            assert (await steady.receive(PATIENCE)).data == LARGE.message
            return "did not keep up" in caplog.text

        await until(dropped)
        socket.resume_reading()
        assert await told_of_loss(slow)
        # The system may grow the client's buffer in mid-flood, and each new jam is a new gap.
        reason = None
        while reason is None:
            with suppress(BroadcastsLostError):
                reason = await goodbye(slow)
        assert reason is Reason.TOO_SLOW

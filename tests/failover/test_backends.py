"""Replicas of the services behind the Open Interface."""

import asyncio
import signal
from contextlib import AsyncExitStack, suppress
from dataclasses import replace

import pytest

from tests.failover.support import Replica, started
from tests.gateway_oi.support import BUY, SELL, VENUE, Venue, enter
from tests.support.venue import PATIENCE, running, settings_for
from tests.support.waiting import until
from wattle.client import SoupClient
from wattle.oi import backend_replicas
from wattle.oi.backend import Answer, Backend, Broadcast
from wattle.oi.backend_link import link_to
from wattle.oi.succession import Succession
from wattle.ports import BACKENDS
from wattle.protocols.oi.status import QueryBusinessDate
from wattle.v1.reference import Profile
from wattle.venue.users import DEMO_PASSWORD

TRADES = 30
STANDBY = "127.0.0.9"


async def heard(client, last, count):
    """Its broadcasts by code, up to so many of the last kind. A loss would raise."""
    found = {}
    while any(len(found.get(code, ())) < count for code in last):
        event = await client.receive(PATIENCE)
        found.setdefault(event.code, []).append(event.data)
    return {code: found[code] for code in last}


def code_of(message):
    return f"{message[:2].decode()}{int.from_bytes(message[2:4], 'little')}"


async def itch(host, port, count):
    client = await SoupClient.connect(host, port, "OUCHA1", DEMO_PASSWORD, sequence=1)
    try:
        return client.session, [await client.receive(PATIENCE) for _ in range(count)]
    finally:
        client.abort()


@pytest.fixture
def joined(monkeypatch):
    """Every call to a replica that this process has begun to follow."""
    found, join = [], Succession.join

    def noting(succession, start):
        found.append(start)
        return join(succession, start)

    monkeypatch.setattr(Succession, "join", noting)
    return found


async def test_no_broadcast_is_lost_or_repeated_when_leaders_die(tmp_path, kafka_address, joined):
    """One gateway follows the replicas that die, and a witness follows only those that do not."""
    settings = settings_for(tmp_path, kafka_address, venue=VENUE, speed=0)
    hosts = {name: f"127.0.0.{number}" for number, name in enumerate(BACKENDS, 2)}
    both = {name: f"{host},{STANDBY}" for name, host in hosts.items()}
    flags = [f"--backend=tradehandler={host}" for host in both["tradehandler"].split(",")]
    doomed = [Replica(settings, name, number, *flags) for number, name in enumerate(BACKENDS, 2)]
    async with AsyncExitStack() as stack:
        enter_context = stack.enter_async_context
        front = replace(settings, backend_hosts=both)
        access = await enter_context(running(front, ["matching", "gateway-oi"]))
        await enter_context(started(*doomed))
        access.admin = None
        venue = Venue(access, stack)
        trader, provider = await venue.listener("OIA1"), await venue.listener("OIBSP")
        seller = await venue.oi("OIB1")
        await trader.query(QueryBusinessDate())

        standby = await enter_context(running(replace(settings, host=STANDBY), BACKENDS))
        witnessed = []
        for name in BACKENDS:
            link = await enter_context(link_to(standby.context, name))
            following = asyncio.create_task(link.follow(witnessed.append, lambda: None))
            stack.callback(following.cancel)
            await asyncio.wait_for(link.following.wait(), PATIENCE)

        async def trade():
            await enter(seller, venue.tst1, SELL, 1)
            await enter(trader, venue.tst1, BUY, 1)

        async def standbys_joined():
            # The gateway's two, the witness's one, and the standby proxy's trade handler.
            return len(joined) >= 3 * len(BACKENDS) + 1

        await until(standbys_joined)
        for _ in range(TRADES):
            await trade()
        port = settings.ports.tcp_feed(1)
        assert await itch(hosts["marketdata"], port, 70) == await itch(STANDBY, port, 70)

        for replica in doomed:  # What follows is then for the standbys alone to send.
            replica.signal(signal.SIGSTOP)
        await trade()
        for replica in doomed:
            await replica.kill()
        for _ in range(TRADES):
            await trade()
        await trader.query(QueryBusinessDate())

        count = 2 * TRADES + 1
        for client, name, codes in (
            (trader, "", ("CB15", "CB16", "BD2")),
            (provider, "OIBSP", ("CB15", "BO5")),
        ):
            for code, messages in (await heard(client, codes, count)).items():
                expected = [
                    each.message
                    for each in witnessed
                    if (each.provider, each.participant) in ((name, 0), (name, 101))
                    and code_of(each.message) == code
                ]
                assert messages[:count] == expected[:count], code


async def test_a_name_leads_to_every_replica_that_it_now_has(tmp_path, monkeypatch):
    addresses = ["127.0.0.2"]

    async def look_up(name):
        assert name == "replicas.test"
        return addresses

    monkeypatch.setattr(backend_replicas, "look_up", look_up)
    monkeypatch.setattr(backend_replicas, "LOOK_UP_INTERVAL", 0.02)
    settings = settings_for(tmp_path, venue=VENUE, backend_hosts={"marketdata": "replicas.test"})
    async with running(settings, []) as venue, link_to(venue.context, "marketdata") as link:

        async def listening(stack, host):
            async def query(*_):
                return Answer(host.encode())

            backend = Backend(query)
            context = replace(venue.context, settings=replace(settings, host=host))
            await stack.enter_async_context(backend.listening(context, "marketdata"))
            addresses[:] = [host]

            async def followed():
                return backend.followed

            await until(followed)
            return backend

        def send(backend, *positions):
            for position in positions:
                with backend.caused_by("log", position):
                    backend.publish(Broadcast(bytes([position])))

        news = asyncio.Queue()
        following = asyncio.create_task(link.follow(news.put_nowait, lambda: news.put_nowait(None)))

        async def take(count):
            return [(await asyncio.wait_for(news.get(), PATIENCE)).message[0] for _ in range(count)]

        async with AsyncExitStack() as later:
            async with AsyncExitStack() as earlier:
                old = await listening(earlier, "127.0.0.2")
                send(old, 1)
                assert await take(1) == [1]
                new = await listening(later, "127.0.0.3")
                send(new, 1, 2, 3)
                send(old, 2)
                assert await take(2) == [2, 3]  # The leader has stalled.
                assert (await link.query(Profile(), 0, b"")).message == b"127.0.0.2"
            send(new, 4)
            assert await take(1) == [4]
            assert (await link.query(Profile(), 0, b"")).message == b"127.0.0.3"
        assert await asyncio.wait_for(news.get(), PATIENCE) is None
        following.cancel()
        with suppress(asyncio.CancelledError):
            await following

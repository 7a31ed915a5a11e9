"""Faults on the UDP feeds: what reaches the wire, and that our clients' books survive."""

import itertools
from contextlib import ExitStack, contextmanager
from dataclasses import replace

import pytest

from tests.faults.support import ASX_24, accepted, all_ended, bid, lost, shared_loop
from tests.gateway_fix.support import enter, order
from tests.support.venue import PATIENCE
from tests.support.wire import Udp
from wattle.client import FeedClient, MdpClient
from wattle.client.limits import Limits
from wattle.protocols import itch, mold
from wattle_marketdata import packet_faults, service
from wattle_marketdata.mdp import service as mdp_service

pytestmark = shared_loop

NAMES = (f"P{number}" for number in itertools.count())
QUANTITIES = itertools.count(100)


@pytest.fixture(scope="module", autouse=True)
def quick_heartbeats():
    """They are what reveals a gap at the end, and what a client waits for as it joins."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(mold, "HEARTBEAT_INTERVAL", 0.02)
        patch.setattr(packet_faults, "LONGEST_HOLD", PATIENCE)
        for module, name in ((service, "ITCH_MANNERS"), (mdp_service, "MANNERS")):
            patch.setattr(module, name, getattr(module, name)._replace(heartbeat_after=0.01))
        yield


@contextmanager
def receivers(venue):
    with ExitStack() as stack:
        feeds = Udp(venue.ports.feed_a(1)), Udp(venue.ports.feed_b(1))
        for feed in feeds:
            stack.enter_context(feed.socket)
        yield feeds


async def on_the_wire(venue, orders, kind, **fault):
    """Which of so many orders' packets come on feeds A and B, in the order that they do."""
    client = venue.keep(await venue.ouch())
    await venue.books()  # The feed has then sent all that came before.
    with receivers(venue) as feeds:
        await venue.admin.faults.inject(kind, partition=1, **fault)
        for quantity in range(1, orders + 2):
            if quantity > orders:
                await venue.admin.faults.clear_all()
            await bid(client, venue.book_id, quantity)
            await accepted(client)
            await venue.books()
        heard = [await feed.until(lambda each: quantity_in(each) == orders + 1) for feed in feeds]
    return [[quantity_in(each) for each in datagrams[:-1] if each.count] for datagrams in heard]


def quantity_in(datagram):
    return itch.decode(datagram.messages[-1]).quantity if datagram.count else 0


@pytest.mark.parametrize(
    ("kind", "fault", "expected"),
    [
        ("drop-packets", {"feed": "a", "count": 2}, [[3], [1, 2, 3]]),
        ("drop-packets", {}, [[], []]),
        ("repeat-packets", {"feed": "b", "count": 1}, [[1, 2, 3], [1, 1, 2, 3]]),
        ("reorder-packets", {"count": 1}, [[2, 1, 3], [2, 1, 3]]),
    ],
)
async def test_what_reaches_each_feed(venue, kind, fault, expected):
    assert await on_the_wire(venue, 3, kind, **fault) == expected


async def test_a_seed_picks_the_same_packets_each_time(venue):
    first, again, other = [
        (await on_the_wire(venue, 6, "drop-packets", probability=0.5, seed=seed))[0]
        for seed in (1, 1, 2)
    ]
    assert first == again != other
    assert 0 < len(first) < 6


async def test_a_lone_reordered_packet_is_not_held_for_ever(venue, faults, monkeypatch):
    monkeypatch.setattr(packet_faults, "LONGEST_HOLD", 0.01)
    await venue.books()
    with receivers(venue) as (feed, _):
        await faults.inject("reorder-packets", partition=1, count=1)
        await bid(venue.keep(await venue.ouch()), venue.book_id, 7)
        assert quantity_in((await feed.until(lambda each: each.count))[-1]) == 7
    await all_ended(venue.admin)


@pytest.mark.parametrize("kind", ["drop-packets", "repeat-packets", "reorder-packets"])
async def test_itch_and_mdp_clients_keep_their_books(venue, faults, kind):
    itch = venue.keep(await FeedClient.over_udp(venue.feed(), from_start=True))
    mdp = venue.keep(await MdpClient.over_udp(venue.feed(ASX_24), from_start=True))
    ouch, fix = venue.keep(await venue.ouch()), venue.keep(await venue.fix())
    await faults.inject(kind, probability=0.7, seed=3)
    quantities = [next(QUANTITIES) for _ in range(6)]

    for quantity in quantities:
        await bid(ouch, venue.book_id, quantity)
        await enter(fix, order(next(NAMES), quantity=quantity))

    for feed, symbol in ((itch, "TST1"), (mdp, "IRM7")):

        def complete(books, symbol=symbol):
            return symbol in books and [each.quantity for each in books[symbol].bids] == quantities

        await feed.receive_until(complete, PATIENCE)
        await feed.close()


async def test_a_client_outlives_one_silent_feed_and_resumes_after_two(venue, faults):
    only_b = replace(venue.feed(), channels=venue.feed().channels[1:])
    await faults.inject("silence-heartbeats", feed="a")
    await (await FeedClient.over_udp(only_b, from_start=True)).close()
    hasty = Limits(silence_timeout=0.3, rewind_interval=0.05)
    feed = await FeedClient.over_udp(venue.feed(), from_start=True, limits=hasty)

    await faults.inject("silence-heartbeats", protocol="udp-feed")

    assert "sent nothing" in await lost(feed)
    await bid(venue.keep(await venue.ouch()), venue.book_id)
    await faults.clear_all()
    async with await FeedClient.over_udp(venue.feed(), resume=feed.place) as resumed:
        await resumed.receive_until(lambda books: books["TST1"].bids, PATIENCE)

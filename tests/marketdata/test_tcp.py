"""Glimpse and the TCP feed."""

import asyncio

import pytest

from tests.marketdata.tape import brief, glimpse, letters, next_sequence, published
from tests.support.small import MONDAY, SECOND, TUESDAY, at, cancel, order, replace
from tests.support.venue import PATIENCE
from tests.support.wire import framed, login, login_accepted
from wattle.client import FeedClient
from wattle.protocols import itch
from wattle.runtime import soup_server
from wattle.venue.users import DEMO_PASSWORD


@pytest.fixture(params=["glimpse", "tcp_feed"])
def port(request, venue):
    return getattr(venue.ports, request.param)(1)


async def test_a_snapshot_gives_books_ticks_states_and_then_orders_as_they_stand(venue, alice, bob):
    worse, better, gone, offer = await alice.ask(
        order(venue.book, "B", 10, 29900, "WORSE"),
        order(venue.book, "B", 20, 30000),
        order(venue.book, "B", 30, 30100, "GONE"),
        order(venue.book, "S", 40, 30200),
    )
    await alice.ask(cancel(gone.order_token), replace("WORSE", "SMALLER", quantity=7))
    await alice.buy(99, 0, ouch_order_type="N")
    await bob.sell(5, 30000)
    [warrant] = await bob.ask(order(venue.ids["TSTWOA"], "S", 50, 5000))

    messages = await glimpse(venue)
    assert letters(messages) == "T" + "RR" + "LLLLLL" + "OO" + "AAAF" + "G"
    assert brief(messages[-5:-1]) == [
        ("A", better.order_id, 1, 15, 30000),
        ("A", worse.order_id, 2, 7, 29900),
        ("A", offer.order_id, 1, 40, 30200),
        ("F", warrant.order_id, 1, 50, 5000),
    ]
    assert messages[-2].participant_id == "AU102"
    assert messages[-1].encode() == f"G{await next_sequence(venue):<20}".encode()


async def test_a_snapshot_starts_with_the_feeds_latest_second(venue, alice):
    await venue.set_clock("2027-03-01 11:00")
    await alice.buy(10, 30000)
    await venue.set_clock("2027-03-01 12:00")
    assert (await glimpse(venue))[0] == itch.Seconds(second=at("2027-03-01 11:00") // SECOND)


async def test_a_snapshot_has_the_indicative_price_only_during_a_call(venue, alice, bob):
    await venue.set_state("PRE_NR")
    await alice.buy(10, 30000)
    await bob.sell(4, 30000)
    messages = await glimpse(venue)
    assert letters(messages).endswith("OOAAZG")
    assert (messages[-6].state_name, messages[-2].equilibrium_price) == ("PRE_NR", 30000)
    await venue.set_state("NONE")
    assert letters(await glimpse(venue)).endswith("OOAG")


@pytest.mark.parametrize("sequence", [0, 1, 5, 10**19])
async def test_glimpse_always_starts_at_1_and_hangs_up_at_the_end(venue, monkeypatch, sequence):
    monkeypatch.setattr(soup_server, "LINGER", 0)
    wire = venue.wire(venue.ports.glimpse(1))
    assert await wire.log_in(sequence=sequence) == login_accepted(MONDAY, 1)
    first, *_, last = await wire.rest()
    assert (first[:2], last[:2]) == (b"ST", b"SG")


async def test_a_slow_reader_that_sends_heartbeats_gets_the_whole_snapshot(
    venue, alice, monkeypatch
):
    monkeypatch.setattr(soup_server, "LINGER", 0)
    await alice.ask(*(order(venue.book, "B", 1, 30000) for _ in range(1500)))
    wire = venue.wire(venue.ports.glimpse(1), receive_buffer=4096)
    await wire.log_in()
    packets = []
    while (packet := await wire.packet()) is not None:
        packets.append(packet)
        if len(packets) % 100 == 0:
            await wire.send(framed(b"R"))
            await next_sequence(venue)  # A turn for the server.
    assert (sum(packet[:2] == b"SA" for packet in packets), packets[-1][:2]) == (1500, b"SG")


@pytest.mark.parametrize("join", [FeedClient.over_udp, FeedClient.over_tcp], ids=["udp", "tcp"])
async def test_joining_in_the_middle_of_trading_gives_the_true_book(venue, alice, join):
    flow = [order(venue.book, "BS"[n % 2], n % 7 + 1, 29500 + n % 11 * 100) for n in range(2000)]
    await alice.ask(*flow[:100])
    trading = asyncio.create_task(alice.ask(*flow[100:]))
    async with await join(venue.feed(), "OUCHB1", DEMO_PASSWORD) as feed:
        await trading
        end = await next_sequence(venue)
        await feed.receive_until(lambda _: feed.next_sequence == end, PATIENCE)
    joined, late = feed.books["TST1"], (await venue.books())["TST1"]
    assert (joined.bids, joined.asks) == (late.bids, late.asks)
    assert late.bids


async def test_the_tcp_feed_replays_and_then_follows(venue, alice):
    end, wires = await next_sequence(venue), {}
    for asked, first in [(1, 1), (4, 4), (0, end), (end + 1, end)]:
        wires[asked, first] = wire = venue.wire(venue.ports.tcp_feed(1))
        assert await wire.log_in(session=MONDAY, sequence=asked) == login_accepted(MONDAY, first)
    await alice.buy(10, 30000)
    day = [b"S" + message for message in await published(venue)]
    for (_, first), wire in wires.items():
        assert await wire.packets(end + 1 - first) == day[first - 1 :]


async def test_the_tcp_feed_ends_with_the_day(venue):
    wire = venue.wire(venue.ports.tcp_feed(1))
    await wire.log_in(sequence=0)
    await venue.set_clock("2027-03-02 03:00")
    *_, last, end = await wire.rest()
    assert (itch.decode(last[1:]).event_code, end) == ("C", b"Z")
    assert await venue.wire(venue.ports.tcp_feed(1)).log_in() == login_accepted(TUESDAY, 1)


async def test_logins_are_checked_as_on_ouch_and_evict_nobody(venue, alice, port):
    await venue.change_user("OUCHB1", locked=True)
    assert await venue.wire(port).log_in(password="wrong") == b"JA"
    assert await venue.wire(port).log_in("OUCHB1") == b"JA"
    assert await venue.wire(port).log_in(session=TUESDAY) == b"JS"
    assert await venue.wire(port).log_in("oucha1") == login_accepted(MONDAY, 1)
    assert await alice.news() == []


@pytest.mark.parametrize("data", [framed(b"Uanything"), b"\xff\xff", login()], ids=len)
async def test_a_bad_packet_closes_a_feed_connection(venue, data):
    wire = venue.wire(venue.ports.tcp_feed(1))
    await wire.log_in(sequence=0)
    await wire.send(data)
    assert await wire.rest() == []
    assert letters(await glimpse(venue)).endswith("G")


async def test_a_feed_client_that_does_not_read_stalls_nobody_and_loses_nothing(venue, alice):
    deaf = venue.wire(venue.ports.tcp_feed(1), receive_buffer=4096)
    await deaf.log_in()
    await alice.ask(*(order(venue.book, "B", 1, 30000) for _ in range(10_000)))
    day = await published(venue)
    assert len(day) > 10_000
    assert await deaf.packets(len(day)) == [b"S" + message for message in day]

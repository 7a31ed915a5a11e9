import asyncio
import math
import random
from dataclasses import replace

import pytest

from tests.client.scripted import (
    BOOK,
    HOST,
    SESSION,
    TIMEOUT,
    MoldServer,
    day,
    drain,
    free_udp_ports,
)
from wattle.client import (
    BookError,
    Channel,
    ConnectError,
    ConnectionLostError,
    FeedAddress,
    FeedClient,
    GapError,
    Limits,
    LoginRejectedError,
    TimedOutError,
    snapshot,
)
from wattle.protocols import itch, mold, soup
from wattle.protocols.errors import ProtocolError

DAY = day(200)
LOGIN = "USER", "secret"
NEVER = 3600


@pytest.fixture
async def venue():
    async with MoldServer(DAY) as venue:
        yield venue


@pytest.fixture
def address(venue, glimpse, server):
    return FeedAddress(
        host=HOST,
        glimpse_port=glimpse.port,
        tcp_feed_port=server.port,
        rewind_port=venue.port,
        channels=tuple(Channel(HOST, port) for port in free_udp_ports(2)),
    )


@pytest.fixture
def a(address):
    return address.channels[0]


@pytest.fixture
def b(address):
    return address.channels[1]


@pytest.fixture
async def join(venue, address, a):
    """Joins over UDP at the start of the day."""
    feeds = []

    async def join(**limits):
        joining = FeedClient.over_udp(address, from_start=True, limits=Limits(**limits))
        feeds.append(await venue.beat_until(a, joining))
        return feeds[-1]

    yield join
    for feed in feeds:
        await feed.close()


def test_an_address_follows_the_port_plan():
    assert FeedAddress.of("venue", 3, 20000, feed_b="239.1.1.2") == FeedAddress(
        host="venue",
        glimpse_port=20023,
        rewind_port=20033,
        tcp_feed_port=20063,
        channels=(Channel("127.0.0.1", 20043), Channel("239.1.1.2", 20053)),
    )
    assert FeedAddress.of("venue", 1, feed_a=None).channels == (Channel("127.0.0.1", 15051),)


async def test_a_snapshot_gives_the_books_and_where_the_feed_goes_on(address, glimpse):
    taken, peer = await asyncio.gather(
        snapshot(address, *LOGIN), glimpse.serve_snapshot(DAY[:3], 4)
    )
    assert peer.login.requested_sequence_number == 1
    assert (taken.session, taken.next_sequence) == (SESSION, 4)
    assert [order.order_id for order in taken.books["TST1"].bids] == [2, 3]


async def test_half_a_snapshot_is_an_error(address, glimpse):
    taking = asyncio.create_task(snapshot(address, *LOGIN))
    peer = await glimpse.accept()
    peer.publish(DAY[0])
    peer.send(soup.EndOfSession())
    with pytest.raises(ConnectionLostError, match="before the snapshot was complete"):
        await taking


async def test_a_snapshot_must_say_where_the_feed_goes_on(address, glimpse):
    with pytest.raises(ProtocolError, match="without a sequence number"):
        await asyncio.gather(snapshot(address, *LOGIN), glimpse.serve_snapshot([], 0))


async def test_what_arrives_during_the_snapshot_is_applied_after_it(venue, address, glimpse, a):
    venue.requests_to_ignore = math.inf
    joining = asyncio.create_task(FeedClient.over_udp(address, *LOGIN))
    peer = await venue.beat_until(a, glimpse.accept())
    venue.publish(a, 1, 200)
    peer.publish(*DAY[:50], itch.EndOfSnapshot(sequence_number=51))
    feed = await joining
    assert (feed.session, feed.next_sequence) == (SESSION, 51)
    venue.end(a)
    assert await drain(feed) == DAY[50:]
    assert len(feed.books[BOOK].bids) == 199


async def test_a_failed_join_frees_its_ports(venue, address, glimpse, a, join):
    joining = asyncio.create_task(FeedClient.over_udp(address, *LOGIN))
    peer = await venue.beat_until(a, glimpse.next_login())
    peer.send(soup.LoginRejected(reject_reason_code="A"))
    with pytest.raises(LoginRejectedError):
        await joining
    assert (await join()).session == SESSION


async def test_each_feed_covers_for_the_other(venue, join, a, b):
    venue.requests_to_ignore = math.inf
    feed = await join()
    venue.publish(a, 1, 80)
    venue.publish(a, 150, 200)
    venue.publish(b, 60, 170)
    venue.end(b)
    assert await drain(feed) == DAY


@pytest.mark.parametrize("seed", range(5))
async def test_dropped_repeated_and_reordered_packets_make_no_difference(venue, join, a, b, seed):
    chance = random.Random(seed)
    feed = await join()
    for first in chance.choices(range(1, 200), k=40):
        venue.publish(chance.choice([a, b]), first, first + chance.randrange(8))
    venue.end(a)
    assert await drain(feed) == DAY


async def test_a_heartbeat_reveals_a_gap_and_only_the_gap_is_asked_for(venue, join, a):
    feed = await join(rewind_interval=NEVER)
    venue.publish(a, 1, 2)
    venue.send(a, mold.heartbeat(SESSION, 6))
    assert [await feed.receive(TIMEOUT) for _ in range(5)] == DAY[:5]
    assert venue.requests == [mold.RewindRequest(SESSION, 3, 3)]


async def test_a_lost_rewind_request_is_repeated(venue, join, a):
    venue.requests_to_ignore = 2
    feed = await join(rewind_interval=0.01, rewind_attempts=1000)
    venue.end(a)
    assert await drain(feed) == DAY
    assert venue.requests[0] == venue.requests[2]


async def test_a_gap_that_cannot_be_filled_is_an_error(venue, join, a):
    venue.requests_to_ignore = math.inf
    feed = await join(rewind_interval=0.01, rewind_attempts=3)
    venue.publish(a, 1, 1)
    venue.publish(a, 3, 3)
    assert await feed.receive(TIMEOUT) == DAY[0]
    with pytest.raises(GapError, match=r"message 2 was missed.* 3 attempts"):
        await feed.receive(TIMEOUT)


async def test_a_slow_reader_catches_up_by_rewinding(venue, join, a):
    feed = await join(max_unread=20, rewind_interval=0.01, rewind_attempts=1000)
    venue.publish(a, 1, 200)
    venue.end(a)
    assert await drain(feed) == DAY
    assert venue.requests


async def test_damaged_packets_and_other_sessions_are_passed_over(venue, join, a):
    feed = await join()
    venue.send(a, b"noise")
    venue.send(a, mold.end_of_session("DAY0", 1))
    venue.send(a, *mold.pack("DAY2", 1, [itch.Seconds(second=1).encode()]))
    venue.end(a)
    assert await drain(feed) == DAY


async def test_a_silent_feed_is_given_up(join):
    feed = await join(rewind_interval=0.01, silence_timeout=0.05)
    with pytest.raises(ConnectionLostError, match="sent nothing"):
        await feed.receive(TIMEOUT)


async def test_missing_the_end_of_the_day_is_not_taken_for_a_clean_end(venue, join, a):
    feed = await join(rewind_interval=0.01, silence_timeout=0.2)
    venue.send(a, mold.heartbeat("DAY2", 1))
    with pytest.raises(ConnectionLostError, match="moved to session DAY2"):
        await feed.receive(TIMEOUT)


async def test_a_feed_that_never_arrives_fails_the_join(address):
    with pytest.raises(ConnectError, match="no feed arrived"):
        await FeedClient.over_udp(address, *LOGIN, limits=Limits(response_timeout=0.05))


async def test_a_unicast_port_serves_one_client(address, join):
    await join()
    with pytest.raises(ConnectError, match="already in use"):
        await FeedClient.over_udp(address, *LOGIN)


@pytest.mark.parametrize("channels", [(), (Channel("localhost", 0),)])
async def test_unusable_channels_are_refused(address, channels):
    with pytest.raises(ConnectError, match=r"needs feed A|IPv4 address"):
        await FeedClient.over_udp(replace(address, channels=channels), *LOGIN)


@pytest.mark.parametrize("server_starts_at", [51, 48])
async def test_the_tcp_feed_goes_on_from_the_snapshot(address, glimpse, server, server_starts_at):
    joining = asyncio.create_task(FeedClient.over_tcp(address, *LOGIN))
    await glimpse.serve_snapshot(DAY[:50], 51)
    peer = await server.accept(server_starts_at)
    peer.publish(*DAY[server_starts_at - 1 :])
    peer.send(soup.EndOfSession())
    assert (peer.login.requested_session, peer.login.requested_sequence_number) == (SESSION, 51)
    assert await drain(await joining) == DAY[50:]


async def test_a_tcp_feed_that_starts_late_is_an_error(address, server):
    with pytest.raises(GapError, match="starts at 5"):
        await asyncio.gather(
            FeedClient.over_tcp(address, *LOGIN, from_start=True), server.accept(sequence=5)
        )


async def test_receiving_until_a_condition_stops_there(address, server):
    feed, peer = await asyncio.gather(
        FeedClient.over_tcp(address, *LOGIN, from_start=True), server.accept()
    )
    peer.publish(*DAY)
    await feed.receive_until(lambda books: BOOK in books and len(books[BOOK].bids) == 3, TIMEOUT)
    assert feed.next_sequence == 5
    with pytest.raises(TimedOutError):
        await feed.receive_until(lambda books: books[BOOK].asks, 0.01)


async def test_a_broken_book_stops_the_feed_for_good(address, server):
    feed, peer = await asyncio.gather(
        FeedClient.over_tcp(address, *LOGIN, from_start=True), server.accept()
    )
    peer.publish(DAY[1], DAY[0])
    for _ in range(2):
        with pytest.raises(BookError):
            await feed.receive(TIMEOUT)

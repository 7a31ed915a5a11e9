"""MoldUDP64, Blink, and the session that lasts a week."""

import pytest

from tests.marketdata.mdp.served import (
    LOGIN,
    PARTITION,
    futures_settings,
    futures_venue,
    login,
)
from tests.support.small import SECOND, at
from tests.support.venue import PATIENCE
from tests.support.wire import END_OF_SESSION, rewind_request
from wattle.client import MdpClient, SessionEndedError, glance_snapshot
from wattle.v1.orders import Side, Validity
from wattle_marketdata.mdp import service

FIRST_WEEK = str(at("2027-03-01 10:30") // SECOND)
SECOND_WEEK = str(at("2027-03-06 09:00") // SECOND)


@pytest.fixture(autouse=True)
def eager_heartbeats(monkeypatch):
    monkeypatch.setattr(service, "MANNERS", service.MANNERS._replace(heartbeat_after=0))


async def test_feeds_a_and_b_carry_the_messages_and_then_the_next_number(venue):
    _, first = await venue.position()
    feeds = [venue.udp(port(PARTITION)) for port in (venue.ports.feed_a, venue.ports.feed_b)]
    await venue.enter(Side.BUY, 3, "8500")
    await venue.enter(Side.SELL, 1, "8500", user="XYZO1")
    week = await venue.published()
    for feed in feeds:
        *datagrams, beat = await feed.until(lambda each: each.sequence == len(week) + 1)
        assert [each for datagram in datagrams for each in datagram.messages] == week[first - 1 :]
        assert beat.data == rewind_request(FIRST_WEEK, first + 2, 0)


async def test_blink_answers_with_one_datagram_and_ignores_what_it_cannot_answer(venue):
    week, udp, port = await venue.published(), venue.udp(), venue.blink_port
    full = await udp.rewind(port, FIRST_WEEK, 2, 0xFFFF)
    assert full.messages == week[1 : 1 + full.count]
    assert len(full.data) <= 1440 < len(full.data) + 2 + len(week[1 + full.count])
    assert await udp.rewind_all(port, FIRST_WEEK, len(week)) == week
    for request in [
        rewind_request(FIRST_WEEK, 1, 1)[:-1],
        rewind_request(SECOND_WEEK, 1, 1),
        rewind_request(FIRST_WEEK, 0, 1),
        rewind_request(FIRST_WEEK, 1, 0),
        rewind_request(FIRST_WEEK, len(week) + 1, 1),
    ]:
        udp.send(port, request)
        assert (await udp.rewind(port, FIRST_WEEK, 2, 1)).sequence == 2, request


@pytest.mark.parametrize("join", [MdpClient.over_udp, MdpClient.over_tcp], ids=["udp", "tcp"])
async def test_the_client_replays_the_week_and_stops_when_the_next_begins(tmp_path, join):
    async with futures_venue(futures_settings(tmp_path, clock="2027-03-06 08:59")) as venue:
        week = await venue.published()
        async with await join(venue.feed(PARTITION), *LOGIN, from_start=True) as feed:
            assert [(await feed.receive(PATIENCE)).encode() for _ in week] == week
            await venue.set_clock("2027-03-06 09:30")
            with pytest.raises(SessionEndedError):
                await feed.receive(PATIENCE)


async def test_a_new_week_restates_the_market_from_1_with_no_farewell_on_udp(tmp_path):
    async with futures_venue(futures_settings(tmp_path, clock="2027-03-05 20:00")) as venue:
        await venue.enter(Side.BUY, 3, "8500", validity=Validity.UNTIL_CANCELLED)
        await venue.set_clock("2027-03-06 08:59")
        (old, _), last_week = await venue.position(), await venue.published()
        wire, _ = await venue.ask(login(), venue.tcp_feed_port)
        udp = venue.udp(venue.ports.feed_a(PARTITION))
        await venue.set_clock("2027-03-06 09:30")

        *before, first = await udp.until(lambda each: each.session != old)
        assert (first.session, first.sequence) == (SECOND_WEEK, 1)
        assert END_OF_SESSION not in [each.count for each in before]
        assert await wire.rest() == [b"Z"]
        assert (await venue.udp().rewind(venue.blink_port, old, 1, 1)).messages == last_week[:1]

        await venue.set_clock("2027-03-08 10:30")
        _, end = await venue.position()
        async with await MdpClient.over_tcp(venue.feed(PARTITION), *LOGIN, from_start=True) as feed:
            await feed.receive_until(lambda _: feed.next_sequence == end, PATIENCE)
        assert [order.quantity for order in feed.books["APH7"].bids] == [3]


async def test_a_restart_changes_no_number_and_no_byte_of_the_week(tmp_path):
    """Restarts fall late in the first week, early in the second, and after a skipped one."""
    settings, before = futures_settings(tmp_path, clock="2027-03-03 10:30"), None
    sessions = []
    for time in ("2027-03-05 20:00", "2027-03-09 11:00", "2027-03-23 11:00", None):
        async with futures_venue(settings) as venue:
            if before is not None:
                position, week, bids = before
                beat = await venue.udp(venue.ports.feed_a(PARTITION)).receive()
                assert (beat.session, beat.sequence) == await venue.position() == position
                assert (
                    await venue.udp().rewind_all(venue.blink_port, beat.session, len(week)) == week
                )
                assert await bids_of(venue) == bids
            if time is not None:
                await venue.enter(Side.BUY, 3, "96.00", "IRU7", validity=Validity.UNTIL_CANCELLED)
                await venue.set_clock(time)
                await venue.enter(Side.SELL, 1, "96.00", "IRU7", user="XYZO1")
                before = await venue.position(), await venue.published(), await bids_of(venue)
                sessions.append(before[0][0])
    assert sessions[:2] == [str(at("2027-03-03 10:30") // SECOND), SECOND_WEEK]
    assert sessions[2] > SECOND_WEEK
    assert [order.quantity for order in bids] == [3, 3]


async def bids_of(venue):
    return (await glance_snapshot(venue.feed(PARTITION), *LOGIN)).books["IRU7"].bids

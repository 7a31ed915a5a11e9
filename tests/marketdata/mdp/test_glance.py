"""Glance and the TCP feed, which share a login."""

import asyncio
import socket
import struct
from itertools import pairwise

import pytest
from nasdaq_protocols import soup as nasdaq

from tests.marketdata.mdp.served import (
    LOGIN,
    PARTITION,
    accepted,
    login,
    password_change,
    rejected,
)
from tests.marketdata.mdp.subscriber import books_from
from tests.support import wire as stock
from tests.support.venue import PATIENCE
from tests.support.wire import framed
from wattle.client import LoginRejectedError, MdpClient, glance_snapshot
from wattle.protocols import mdp, soup
from wattle.runtime import passwords, soup_server
from wattle.runtime.settings import LOOPBACK
from wattle.v1.orders import Side
from wattle.venue.users import DEMO_PASSWORD

NEW_PASSWORD = "Banksia 42"


async def answer_to(venue, request, port=None):
    wire, answer = await venue.ask(request, port)
    if answer.startswith(b"J"):
        assert await wire.rest() == []
    wire.close()
    return answer


async def may_log_in(venue, **details):
    return (await answer_to(venue, login(**details))).startswith(b"A")


async def change_status(venue, old, new, member="ABC", user="ABCO1"):
    wire, answer = await venue.ask(password_change(old, new, member, user))
    assert answer[:129] == f"Y{member:<64}{user:<64}".encode()
    assert await wire.rest() == [b"SG" + bytes(8)]
    return struct.unpack(">i", answer[129:])[0]


async def test_a_snapshot_starts_at_1_and_ends_with_the_feeds_next_number(venue, monkeypatch):
    monkeypatch.setattr(soup_server, "LINGER", 0)
    await venue.enter(Side.BUY, 3, "8500")
    session, following = await venue.position()
    for asked in (0, 5, -1, 2**63 - 1):
        wire, answer = await venue.ask(login(sequence=asked))
        *packets, end = await wire.rest()
        assert (answer, end) == (accepted(session), b"Z")
        assert packets[-1] == b"SG" + struct.pack(">Q", following)
    [bid] = books_from(mdp.decode(packet[1:]) for packet in packets)["APH7"].bids
    assert (bid.quantity, bid.price) == (3, 8_500_000_000)


async def test_a_login_may_come_a_byte_at_a_time_after_a_heartbeat(venue):
    wire = venue.wire(venue.glance_port)
    for byte in framed(b"R") + login("abc", "abco1"):
        await wire.send(bytes([byte]))
        await asyncio.sleep(0)
    assert await wire.packet() == accepted((await venue.position())[0])


async def test_each_refusal_has_its_code_on_both_ports(venue):
    await venue.change_user("ABCO2", password_expires=1)
    await venue.change_user("XYZO1", locked=True)
    for port in (venue.glance_port, venue.tcp_feed_port):
        for request, reason in [
            (login(password="wrong"), -1),
            (login(user="NOBODY"), -1),
            (login(member="XYZ"), -1),
            (login("\xff" * 64, "\x00" * 64, ""), -1),
            (login(user="ABCO2"), -3),
            (login(user="OUCHA1"), -4),
            (login(version="0.2.0"), -5),
            (stock.login(), -5),
            (login("XYZ", "XYZO1"), -7),
        ]:
            assert await answer_to(venue, request, port) == rejected(reason), request


async def test_six_wrong_passwords_in_a_row_lock_the_account(venue):
    for _ in range(5):
        assert not await may_log_in(venue, password="wrong")
    assert await may_log_in(venue)
    for _ in range(5):
        assert await answer_to(venue, login(password="wrong")) == rejected(-1)
    assert await change_status(venue, "wrong", NEW_PASSWORD) == 52006

    with pytest.raises(LoginRejectedError, match="too many wrong passwords") as refusal:
        await glance_snapshot(venue.feed(PARTITION), *LOGIN)
    assert refusal.value.reason == -2
    assert await change_status(venue, DEMO_PASSWORD, NEW_PASSWORD) == 52006
    assert await may_log_in(venue, user="ABCO2")
    await venue.change_user("ABCO1", failed_logins=0)
    assert await may_log_in(venue)


async def test_a_password_is_changed_without_a_login_even_if_it_has_expired(venue):
    await venue.change_user("ABCO1", password_expires=1)
    assert await change_status(venue, DEMO_PASSWORD, NEW_PASSWORD, member="XYZ") == 52006
    for weak in ("Short#1", "onlyletters", "twokinds123"):
        assert await change_status(venue, DEMO_PASSWORD, weak) == 52009
    assert await change_status(venue, DEMO_PASSWORD, NEW_PASSWORD) == 3001
    assert not await may_log_in(venue)
    assert await may_log_in(venue, password=NEW_PASSWORD)


async def test_a_new_password_must_differ_from_the_last_twelve(venue):
    used = [DEMO_PASSWORD, *(f"Banksia#{number}" for number in range(13))]
    for old, new in pairwise(used):
        assert await change_status(venue, old, new) == 3001
    assert [await change_status(venue, used[-1], used[n]) for n in (-1, -12, -13)] == [
        52007,
        52007,
        3001,
    ]


async def test_a_password_is_changed_after_a_login_too(venue):
    wire, _ = await venue.ask(login(), venue.tcp_feed_port)
    await wire.send(password_change(DEMO_PASSWORD, NEW_PASSWORD))
    answer, complete = await wire.rest()
    assert (answer[:1], answer[129:], complete) == (b"Y", struct.pack(">i", 3001), b"SG" + bytes(8))


async def test_an_overloaded_venue_says_so(venue, monkeypatch):
    monkeypatch.setattr(passwords, "MAX_WAITING", 0)
    assert await answer_to(venue, login()) == rejected(-9, 1)
    assert await change_status(venue, DEMO_PASSWORD, NEW_PASSWORD) == -1


async def test_the_tcp_feed_replays_and_then_follows(venue):
    (session, end), wires = await venue.position(), {}
    for asked, first in [(1, 1), (4, 4), (0, end), (end, end)]:
        wires[asked, first], answer = await venue.ask(login(sequence=asked), venue.tcp_feed_port)
        assert answer == accepted(session, first)
    for asked in (end + 1, -1):
        assert await answer_to(venue, login(sequence=asked), venue.tcp_feed_port) == rejected(-8)
    await venue.enter(Side.BUY, 3, "8500")
    week = [b"S" + message for message in await venue.published()]
    assert week[-1].startswith(b"SA")
    for (_, first), wire in wires.items():
        assert await wire.packets(len(week) + 1 - first) == week[first - 1 :]


async def test_a_logout_or_a_bad_packet_ends_only_its_own_connection(venue):
    async with await MdpClient.over_tcp(venue.feed(PARTITION), *LOGIN) as other:
        for data in (framed(b"O"), framed(b"Udata"), framed(b"W"), b"\xff\xff", login()):
            wire, _ = await venue.ask(login(), venue.tcp_feed_port)
            await wire.send(data)
            assert await wire.rest() == []
        for data in (framed(b"L" + bytes(99)), framed(b""), framed(b"?")):
            assert (await venue.ask(data))[1] is None
        await venue.enter(Side.BUY, 3, "8500")
        await other.receive_until(lambda books: books["APH7"].bids, PATIENCE)


async def test_the_operators_lock_ends_a_login(venue):
    wire, _ = await venue.ask(login(), venue.tcp_feed_port)
    await venue.change_user("ABCO1", locked=True)
    assert await wire.rest() == [rejected(-7)]


async def test_an_idle_login_gets_heartbeats_and_a_silent_one_is_dropped(venue, monkeypatch):
    monkeypatch.setattr(soup, "HEARTBEAT_INTERVAL", 0.02)
    wire, _ = await venue.ask(login(), venue.tcp_feed_port)
    assert await wire.packet(heartbeats=True) == b"H"
    monkeypatch.setattr(soup, "SILENCE_LIMIT", 0.05)
    assert await wire.rest() == []


async def test_nasdaqs_soup_session_reads_the_feed_once_glances_login_is_done(venue):
    """Its own login is the stock one, so it is handed a socket that has been accepted."""
    loop, (name, first) = asyncio.get_running_loop(), await venue.position()
    sock = socket.create_connection((LOOPBACK, venue.tcp_feed_port))
    sock.setblocking(False)
    await loop.sock_sendall(sock, login())
    async with asyncio.timeout(PATIENCE):
        assert await loop.sock_recv(sock, 21) == framed(accepted(name, first))
        _, session = await loop.create_connection(nasdaq.SoupClientSession, sock=sock)
        try:
            await session.send_heartbeat()
            await venue.enter(Side.BUY, 3, "8500")
            await venue.enter(Side.SELL, 1, "8500", user="XYZO1")
            received = [bytes((await session.receive_msg()).data) for _ in range(2)]
        finally:
            await session.close()
    assert received == (await venue.published())[first - 1 :]
    assert [each[:1] for each in received] == [b"A", b"E"]

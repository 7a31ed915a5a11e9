"""SoupBinTCP: logins, replay, heartbeats and the end of a session."""

import asyncio
import socket
import time

import pytest

from tests.support.small import MONDAY, TUESDAY, brief, cancel, order, small_settings, small_venue
from tests.support.wire import framed, login, login_accepted, unsequenced
from wattle.bus.interface import BusError
from wattle.protocols import ouch, soup
from wattle.runtime import passwords, soup_server
from wattle.venue.users import DEMO_PASSWORD


def decoded(packets):
    assert {packet[:1] for packet in packets} <= {b"S"}
    return brief(ouch.decode_outbound(packet[1:]) for packet in packets)


async def test_login_accepted_is_padded_on_the_left(venue):
    assert await venue.wire().log_in() == b"A2027030101                   1"


@pytest.mark.parametrize(
    "details",
    [
        {"user": "oucha1", "password": "wATTLE#123"},
        {"user": "Abc", "password": "SECRET"},
        {"session": MONDAY},
        {"sequence": "1".rjust(20)},
        {"sequence": "1".zfill(20)},
        {"sequence": ""},
    ],
    ids=str,
)
async def test_case_and_padding_do_not_matter(venue, details):
    assert await venue.wire().log_in(**details) == login_accepted(MONDAY, 1)


@pytest.mark.parametrize(
    ("details", "answer"),
    [
        ({"password": "wrong"}, b"JA"),
        ({"password": ""}, b"JA"),
        ({"password": "\x00\xff" * 5}, b"JA"),
        ({"user": "NOBODY"}, b"JA"),
        ({"user": ""}, b"JA"),
        ({"session": TUESDAY}, b"JS"),
        ({"session": TUESDAY, "password": "wrong"}, b"JA"),
    ],
    ids=ascii,
)
async def test_a_rejected_login_is_closed_and_evicts_nobody(venue, alice, details, answer):
    wire = venue.wire()
    await wire.send(login(**details) + unsequenced(order(venue.book, "B", 10, 30000)))
    assert await wire.rest() == [answer]
    assert await alice.news() == []


async def test_locking_a_user_disconnects_them_until_they_are_unlocked(venue, bob):
    wire = venue.wire()
    await wire.log_in()
    await venue.change_user("OUCHA1", locked=True)
    assert await wire.rest() == []
    assert await venue.wire().log_in() == b"JA"
    assert await bob.news() == []
    await venue.change_user("OUCHA1", locked=False)
    assert await venue.wire().log_in() == login_accepted(MONDAY, 1)


async def test_an_old_password_stops_working_at_once(venue, alice):
    profile = venue.context.directory.users["OUCHA1"].profile
    await venue.change_user("OUCHA1", password_hash=await passwords.hash_password(profile, "new"))
    assert await venue.wire().log_in(password=DEMO_PASSWORD) == b"JA"
    assert (await venue.wire().log_in(password="new")).startswith(b"A")


@pytest.mark.parametrize(
    ("asked", "first"), [(1, 1), (2, 2), (3, 3), (4, 4), (0, 4), (5, 4), (10**20 - 1, 4)]
)
async def test_replay_starts_where_it_was_asked_to(venue, asked, first):
    orders = [order(venue.book, "B", 10, 30000, f"T{number}") for number in (1, 2, 3, 4)]
    earlier = venue.wire()
    await earlier.log_in()
    await earlier.send(unsequenced(*orders[:3]))
    history = await earlier.packets(3)

    wire = venue.wire()
    assert await wire.log_in(sequence=asked) == login_accepted(MONDAY, first)
    await wire.send(unsequenced(orders[3]))
    assert await wire.packets(4 - first) == history[first - 1 :]
    assert decoded([await wire.packet()]) == [("A", "T4", 10, 1)]


async def test_replay_includes_what_happened_while_away(venue, alice, bob):
    await alice.buy(100, 30000, "T1")
    await alice.client.close()
    await bob.sell(40, 30000)
    back = await venue.trader(session=MONDAY, sequence=alice.client.next_sequence)
    assert brief(await back.news()) == [("E", "T1", 40, 30000)]


async def test_a_stream_holds_only_its_own_orders(venue, alice):
    await alice.buy(100, 30000)
    colleague = await venue.trader("OUCHA2", sequence=1)
    assert await colleague.news() == []


async def test_a_second_login_evicts_the_first_and_takes_over_its_orders(venue):
    first = venue.wire()
    await first.log_in()
    await first.send(unsequenced(order(venue.book, "B", 10, 30000, "T1")))
    await first.packet()
    second = await venue.trader()
    assert await first.rest() == []
    assert brief(await second.ask(cancel("T1"))) == [("C", "T1", 1)]


async def test_of_many_logins_at_once_one_is_left(venue):
    wires = [venue.wire() for _ in range(8)]
    await asyncio.gather(*(wire.log_in() for wire in wires))
    for wire in wires:
        await wire.send(unsequenced(cancel("T1")))
    answers = [await wire.packet() for wire in wires]
    assert decoded([answer for answer in answers if answer]) == [("J", "T1", -800004)]


async def test_requests_may_follow_the_login_without_waiting(venue):
    wire = venue.wire()
    await wire.send(login() + unsequenced(order(venue.book, "B", 10, 30000, "T1")))
    assert await wire.packet() == login_accepted(MONDAY, 1)
    assert decoded(await wire.packets(1)) == [("A", "T1", 10, 1)]


async def test_debug_packets_and_heartbeats_get_no_answer(venue):
    wire = venue.wire()
    await wire.send(framed(b"+before") + login() + framed(b"+") + framed(b"R"))
    await wire.send(framed(b"+" + b"x" * 1023) + unsequenced(cancel("T1")))
    assert await wire.packet() == login_accepted(MONDAY, 1)
    assert decoded(await wire.packets(1)) == [("J", "T1", -800004)]


async def test_a_logout_closes_the_connection_after_the_requests_before_it(venue):
    before, after = (order(venue.book, "B", 10, 30000, token) for token in ("BEFORE", "AFTER"))
    wire = venue.wire()
    await wire.log_in()
    await wire.send(unsequenced(before) + framed(b"O") + unsequenced(after))
    assert await wire.rest() == []
    back = await venue.trader(sequence=1)
    assert brief(await back.news()) == [("A", "BEFORE", 10, 1)]


async def test_an_idle_server_sends_a_heartbeat_after_a_second_and_does_not_number_it(venue):
    wire, start = venue.wire(), time.monotonic()
    await wire.log_in()
    assert await wire.packet(heartbeats=True) == b"H"
    assert time.monotonic() - start > 0.99
    assert await venue.wire().log_in(sequence=0) == login_accepted(MONDAY, 1)


async def test_a_silent_client_is_dropped(venue, monkeypatch, caplog):
    monkeypatch.setattr(soup, "HEARTBEAT_INTERVAL", 0.05)
    monkeypatch.setattr(soup, "SILENCE_LIMIT", 0.3)
    wire, start = venue.wire(), time.monotonic()
    await wire.log_in()
    assert await wire.rest() == []
    assert time.monotonic() - start > 0.29
    assert "silent for 0.3 s" in caplog.text


async def test_heartbeats_keep_a_client_connected(venue, monkeypatch):
    monkeypatch.setattr(soup, "HEARTBEAT_INTERVAL", 0.05)
    monkeypatch.setattr(soup, "SILENCE_LIMIT", 1.5)
    wire = venue.wire()
    await wire.log_in()
    for _ in range(35):
        await wire.send(framed(b"R"))
        assert await wire.packet(heartbeats=True) == b"H"


def test_the_timers_are_those_of_asx():
    assert (soup_server.LOGIN_TIMEOUT, soup.HEARTBEAT_INTERVAL, soup.SILENCE_LIMIT) == (1, 1, 15)


@pytest.mark.parametrize("sent", [b"", login()[:-1], framed(b"+hello")], ids=len)
async def test_a_connection_that_does_not_log_in_is_closed(venue, sent):
    soup_server.LOGIN_TIMEOUT = 0.1  # The venue's fixture puts it back.
    start, wire = time.monotonic(), venue.wire()
    await wire.send(sent)
    assert await wire.rest() == []
    assert time.monotonic() - start > 0.09


def when_connected(monkeypatch, action):
    """Act on the server's end of each new connection."""
    connection_made = soup_server.SoupConnection.connection_made

    def made(connection, transport):
        connection_made(connection, transport)
        action(transport.get_extra_info("socket"))

    monkeypatch.setattr(soup_server.SoupConnection, "connection_made", made)


async def test_a_prompt_login_is_not_blamed_for_a_stall_in_the_server(venue, monkeypatch):
    soup_server.LOGIN_TIMEOUT = 0.1
    loop, busy = asyncio.get_running_loop(), venue.udp().socket

    def stall():
        """As if over another socket, just after the loop has found this one empty."""
        loop.remove_writer(busy)
        wire.socket.send(login())
        time.sleep(0.2)

    when_connected(monkeypatch, lambda _: loop.add_writer(busy, stall))
    wire = venue.wire()
    assert await wire.packet() == login_accepted(MONDAY, 1)


@pytest.mark.parametrize("failure", [BusError("no broker"), passwords.TooManyLogins("too many")])
async def test_a_login_that_cannot_be_checked_is_told_so_at_once(venue, monkeypatch, failure):
    async def fail(*_):
        raise failure

    monkeypatch.setattr(soup_server, "ADMISSION_TIMEOUT", 3600)
    monkeypatch.setattr(venue.context.directory, "authenticate", fail)
    assert await venue.wire().log_in() == b"JS"


async def test_a_login_that_the_venue_does_not_answer_is_rejected(venue, monkeypatch):
    monkeypatch.setattr(soup_server, "ADMISSION_TIMEOUT", 0.05)
    monkeypatch.setattr(venue.context.directory, "authenticate", lambda *_: asyncio.Future())
    assert await venue.wire().log_in() == b"JS"


async def test_a_full_port_turns_newcomers_away(venue, alice, monkeypatch, caplog):
    monkeypatch.setattr(soup_server, "MAX_CONNECTIONS", 1)
    assert await venue.wire().log_in("OUCHB1") is None
    assert "already has 1 connections" in caplog.text
    assert await alice.news() == []


def test_small_answers_are_not_held_back_on_the_standard_loop_either(tmp_path, monkeypatch):
    no_delay, option = [], (socket.IPPROTO_TCP, socket.TCP_NODELAY)
    when_connected(monkeypatch, lambda sock: no_delay.append(bool(sock.getsockopt(*option))))

    async def connect():
        async with small_venue(small_settings(tmp_path)) as venue:
            await venue.trader()

    asyncio.run(connect())
    assert no_delay == [True]


async def test_the_day_ends_the_session_and_frees_its_tokens(venue):
    wire = venue.wire()
    await wire.log_in()
    await wire.send(unsequenced(order(venue.book, "B", 10, 30000, "T1")))
    await wire.packet()
    await venue.set_clock("2027-03-02 10:30")
    purged, end = await wire.rest()
    assert (decoded([purged]), end) == ([("C", "T1", 24)], b"Z")

    assert await venue.wire().log_in(session=MONDAY) == b"JS"
    today = await venue.trader(sequence=1)
    assert (today.client.session, today.client.next_sequence) == (TUESDAY, 1)
    assert brief(await today.buy(20, 30000, "T1")) == [("A", "T1", 20, 1)]

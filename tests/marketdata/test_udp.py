"""MoldUDP64: feeds A and B, the rewind server, and the change of session."""

import time

import pytest

from tests.marketdata.tape import next_sequence, published
from tests.support.small import MONDAY, TUESDAY, order, small_settings, small_venue
from tests.support.wire import END_OF_SESSION, rewind_request
from wattle.errors import WattleError
from wattle.protocols import itch
from wattle.runtime import throttle


def listen(venue):
    return venue.udp(venue.ports.feed_a(1))


def messages_of(datagrams):
    return [message for datagram in datagrams for message in datagram.messages]


async def enter_orders(venue, trader, count):
    await trader.ask(*(order(venue.book, "B", 1, 30000) for _ in range(count)))


async def test_feeds_a_and_b_carry_the_same_datagrams_as_the_tcp_feed_has_messages(venue, alice):
    feeds = listen(venue), venue.udp(venue.ports.feed_b(1))
    first = await next_sequence(venue)
    await enter_orders(venue, alice, 300)
    end = first + 300
    a, b = [await feed.until(lambda each: each.sequence == end) for feed in feeds]
    assert [each.data for each in a] == [each.data for each in b]
    assert messages_of(a) == await published(venue, first)
    assert {each.session for each in a} == {MONDAY}
    assert [each.sequence for each in a] == [first] + [e.sequence + e.count for e in a[:-1]]
    assert max(len(each.data) for each in a) <= 1440


async def test_an_idle_feed_sends_its_next_number_every_50_ms(venue):
    start, feed = time.monotonic(), listen(venue)
    beats = [(await feed.receive()).data for _ in range(5)]
    assert time.monotonic() - start > 0.19
    assert beats == [rewind_request(MONDAY, await next_sequence(venue), 0)] * 5


async def test_a_feed_goes_to_each_of_its_receivers(tmp_path):
    receivers = ("127.0.0.1", "127.0.0.1")
    async with small_venue(small_settings(tmp_path, feed_a=receivers)) as venue:
        feed, first = listen(venue), await next_sequence(venue)
        await enter_orders(venue, await venue.trader(), 1)
        datagrams = await feed.until(lambda each: each.sequence > first)
        assert messages_of(datagrams) == await published(venue, first) * 2


@pytest.mark.parametrize(
    ("receivers", "complaint"),
    [(("localhost",), "not an IPv4 address"), (("127.0.0.1",) * 33, "at most 32 receivers")],
    ids=["name", "too many"],
)
async def test_wrong_receivers_are_refused_at_the_start(tmp_path, receivers, complaint):
    with pytest.raises(WattleError, match=complaint):
        async with small_venue(small_settings(tmp_path, feed_b=receivers)):
            pass


async def test_a_rewind_is_one_datagram_of_as_many_messages_as_fit(venue, alice):
    await enter_orders(venue, alice, 100)
    day, port, udp = await published(venue), venue.ports.rewind(1), venue.udp()
    first_order = len(day) - 99
    for first, wanted, count in [
        (1, 1, 1),
        (3, 5, 5),
        (len(day), 0xFFFF, 1),
        (first_order, 0xFFFF, (1440 - 20) // (2 + 37)),
    ]:
        answer = await udp.rewind(port, MONDAY, first, wanted)
        assert (answer.session, answer.sequence) == (MONDAY, first)
        assert answer.messages == day[first - 1 :][:count]
    assert await udp.rewind_all(port, MONDAY, len(day)) == day


async def test_a_bad_rewind_request_gets_no_answer(venue):
    port, udp, good = venue.ports.rewind(1), venue.udp(), rewind_request(MONDAY, 1, 1)
    for request in [
        b"",
        good[:-1],
        good + b"\x00",
        good * 100,
        b"\xff" * 20,
        rewind_request(TUESDAY, 1, 1),
        rewind_request(" " * 10, 1, 1),
        rewind_request(MONDAY, 1, 0),
        rewind_request(MONDAY, 0, 1),
        rewind_request(MONDAY, await next_sequence(venue), 1),
        rewind_request(MONDAY, 2**64 - 1, 0xFFFF),
    ]:
        udp.send(port, request)
        assert (await udp.rewind(port, MONDAY, 2, 1)).sequence == 2, request


async def test_rewinds_beyond_the_rate_limit_are_ignored(tmp_path, monkeypatch):
    monkeypatch.setattr("wattle_marketdata.rewind.MAX_REQUESTS_A_SECOND", 2)
    monkeypatch.setattr(throttle, "PERIOD", 3600)
    async with small_venue(small_settings(tmp_path)) as venue:
        udp, feed = venue.udp(), listen(venue)
        for sequence in (1, 2, 3):
            udp.send(venue.ports.rewind(1), rewind_request(MONDAY, sequence, 1))
        assert [(await udp.receive()).sequence for _ in range(2)] == [1, 2]
        for _ in range(2):
            await feed.receive()  # Heartbeats, so the server has had its turn.
        with pytest.raises(BlockingIOError):
            udp.socket.recv(1)


async def test_a_session_repeats_its_end_before_the_next_begins(venue):
    feed = listen(venue)
    await venue.set_clock("2027-03-02 03:00")
    datagrams = await feed.until(lambda each: each.session == TUESDAY and each.count == 0)
    old = [each for each in datagrams if each.session == MONDAY]
    new = datagrams[len(old) :]
    assert {each.session for each in new} == {TUESDAY}

    *_, last = (each for each in old if each.messages)
    farewells, end = old[old.index(last) + 1 :], last.sequence + last.count
    assert itch.decode(last.messages[-1]).event_code == "C"
    assert {(each.sequence, each.count) for each in farewells} == {(end, END_OF_SESSION)}
    assert (new[0].sequence, messages_of(new)) == (1, await published(venue))
    assert itch.decode(new[0].messages[1]).event_code == "O"

    again = await venue.udp().rewind(venue.ports.rewind(1), MONDAY, end - 1, 10)
    assert again.messages == last.messages[-1:]


async def test_the_end_is_repeated_until_the_next_session_may_begin(venue, monkeypatch):
    monkeypatch.setattr("wattle_marketdata.broadcast.SHORTEST_FAREWELL", 3600)
    monkeypatch.setattr("wattle_marketdata.broadcast.FAREWELL", 3600)
    feed = listen(venue)
    await venue.set_clock("2027-03-04 03:00")
    await feed.until(lambda each: each.count == END_OF_SESSION)
    repeats = [await feed.receive() for _ in range(3)]
    assert {(each.session, each.count) for each in repeats} == {(MONDAY, END_OF_SESSION)}

    monkeypatch.setattr("wattle_marketdata.broadcast.SHORTEST_FAREWELL", 0)
    *_, first = await feed.until(lambda each: each.session != MONDAY)
    assert (first.session, first.sequence) == ("2027030401", 1)


async def test_a_restart_carries_on_the_numbers_and_can_rewind_the_day(tmp_path):
    settings = small_settings(tmp_path)
    async with small_venue(settings) as venue:
        await enter_orders(venue, await venue.trader(), 50)
        day = await published(venue)
    async with small_venue(settings) as venue:
        beat = await listen(venue).receive()
        assert (beat.session, beat.sequence, beat.count) == (MONDAY, len(day) + 1, 0)
        assert await venue.udp().rewind_all(venue.ports.rewind(1), MONDAY, len(day)) == day

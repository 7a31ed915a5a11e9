"""The token bucket. SLOW may send 50 messages a second, and one more for a heartbeat."""

import time

import pytest

from tests.support.small import brief, cancel, order
from tests.support.wire import framed, unsequenced
from wattle.protocols import ouch
from wattle.runtime import throttle
from wattle.runtime.throttle import Throttle


def cancels(count):
    """Each is 18 bytes, and is answered with its number."""
    return unsequenced(*(cancel(str(number)) for number in range(count)))


def tokens(packets):
    return [ouch.decode_outbound(packet[1:]).order_token for packet in packets]


def numbers(count):
    return [str(number) for number in range(count)]


@pytest.fixture
def no_refill(monkeypatch):
    monkeypatch.setattr(throttle, "PERIOD", 3600)


@pytest.fixture
async def slow(venue):
    wire = venue.wire()
    await wire.log_in("SLOW")
    return wire


async def answers_today(venue):
    """How many the user has had. Logging in again drops what the throttle still holds."""
    return int((await venue.wire().log_in("SLOW", sequence=0))[11:]) - 1


def test_the_bucket_is_refilled_whole_a_second_after_its_first_token_is_taken():
    bucket = Throttle(2)
    times = [10.25, 10.75, 11.0, 11.24, 11.25, 11.25, 11.25, 20.5, 21.4, 21.4, 21.5]
    taken = [now for now in times if bucket.take(now)]
    assert taken == [10.25, 10.75, 11.25, 11.25, 20.5, 21.4, 21.5]


async def test_the_excess_waits_in_order_for_the_next_second(slow):
    start = time.monotonic()
    await slow.send(cancels(52))
    assert tokens(await slow.packets(52)) == numbers(52)
    assert time.monotonic() - start > 0.99


@pytest.mark.usefixtures("no_refill")
@pytest.mark.parametrize(
    ("before", "passed"),
    [(b"", 51), (framed(b"R") * 3, 48), (framed(b"+text") * 10, 41)],
    ids=["nothing", "heartbeats", "debug"],
)
async def test_heartbeats_and_debug_packets_take_tokens_too(venue, slow, before, passed):
    await slow.send(before + cancels(60))
    assert tokens(await slow.packets(passed)) == numbers(passed)
    assert await answers_today(venue) == passed


@pytest.mark.usefixtures("no_refill")
async def test_logging_in_again_does_not_refill_the_bucket(venue, slow):
    await slow.send(cancels(50))
    await slow.packets(50)
    again = venue.wire()
    await again.log_in("SLOW", sequence=0)
    await again.send(cancels(10))
    await again.packet()
    assert await answers_today(venue) == 51


@pytest.mark.usefixtures("no_refill")
async def test_one_byte_over_64000_disconnects(venue, slow, alice, caplog):
    await slow.send(cancels(51))
    await slow.packets(51)
    await slow.send(cancels(3555) + framed(b"+1234567"))
    assert await slow.packet(heartbeats=True) == b"H"
    assert "disconnected" not in caplog.text

    await slow.send(b"\x00")
    assert await slow.rest() == []
    assert "more than 64,000 bytes" in caplog.text
    assert await answers_today(venue) == 51
    assert brief(await alice.buy(1, 30000, "T1")) == [("A", "T1", 1, 1)]


async def test_a_long_queue_drains_whole_at_the_highest_rate(venue, monkeypatch):
    monkeypatch.setattr(throttle, "PERIOD", 0.02)
    await venue.change_user("SLOW", throttle=750)
    wire = venue.wire()
    await wire.log_in("SLOW")
    await wire.send(cancels(3500))
    assert tokens(await wire.packets(3500)) == numbers(3500)


async def test_a_logout_waits_its_turn(venue, slow, monkeypatch):
    monkeypatch.setattr(throttle, "PERIOD", 0.05)
    await slow.send(cancels(102) + framed(b"O"))
    await slow.rest()
    assert await answers_today(venue) == 102


async def test_a_user_without_a_throttle_may_send_any_burst(venue, alice):
    orders = [order(venue.book, "B", 1, 30000, token) for token in numbers(6000)]
    assert [answer.order_token for answer in await alice.ask(*orders)] == numbers(6000)

"""Whatever one client sends, or fails to read, harms that client alone."""

import asyncio
import random

import pytest

from tests.support.small import MONDAY, brief, cancel, order, replace
from tests.support.venue import PATIENCE
from tests.support.waiting import eventually
from tests.support.wire import framed, login, login_accepted, unsequenced
from wattle.protocols import ouch, soup
from wattle.runtime import commands
from wattle.runtime.commands import CommandWriter
from wattle.v1.commands import Tick
from wattle_gateway_ouch import intake

ENTRY = order(1, "B", 100, 30000, "T1").encode()
ALWAYS_WRONG = [
    b"\x00\x00",
    b"\x04\x01",  # Too long, and refused without waiting for the rest.
    b"\xff\xff",
    b"GET / HTTP/1.1\r\n\r\n",
    framed(b"?"),
    framed(b"H"),
    framed(b"S" + ENTRY),
    framed(b"Rx"),
    framed(b"Ox"),
]
WRONG_BEFORE_LOGIN = [
    framed(b"U" + ENTRY),
    framed(b"R"),
    framed(b"O"),
    framed(login()[2:-1]),
    framed(login()[2:] + b" "),
    login(sequence="one"),
    login(sequence="-1"),
    login(sequence="1 2"),
]
WRONG_AFTER_LOGIN = [
    login(),
    framed(b"U"),
    framed(b"U?" + ENTRY[1:]),
    framed(b"U" + ENTRY[:-1]),
    framed(b"U" + ENTRY + b" "),
    framed(b"UU" + ENTRY[1:]),
    framed(b"UX" + b" " * 13),
    framed(b"UY" + b" " * 14),
]


async def test_a_bad_packet_before_login_closes_that_connection(venue, bob):
    for data in ALWAYS_WRONG + WRONG_BEFORE_LOGIN:
        wire = venue.wire()
        await wire.send(data + login("OUCHB1"))
        assert await wire.rest() == [], data
    assert await bob.news() == []


async def test_a_bad_packet_after_login_closes_that_connection_at_that_point(venue, bob):
    faults = ALWAYS_WRONG + WRONG_AFTER_LOGIN
    for data in faults:
        wire = venue.wire()
        await wire.log_in(sequence=0)
        await wire.send(unsequenced(cancel("BEFORE")) + data + unsequenced(cancel("AFTER")))
        assert await wire.rest() == [], data
    back = await venue.trader(sequence=1)
    assert brief(await back.news()) == [("J", "BEFORE", -800004)] * len(faults)
    assert await bob.news() == []


def plausible_request(rng, venue, token, accepted):
    target = rng.choice(accepted[-20:])
    quantity, price = rng.randint(1, 200), rng.randrange(29800, 30300, 50)
    side, letter = rng.choice("BST"), rng.choice("YYYYNBDFCESTP")
    short = quantity if side == "T" else 0
    entry = order(
        venue.book, side, quantity, price, token, ouch_order_type=letter, short_sell_quantity=short
    )
    amendment = replace(target.order_token, token, quantity=quantity, price=price)
    by_id = ouch.CancelByOrderId(order_book_id=venue.book, side="B", order_id=target.order_id)
    return rng.choice([entry, entry, amendment, amendment, cancel(target.order_token), by_id])


def spoiled(rng, request):
    """Some fields get extreme or random bytes. A request's new token stays unique."""
    data, fields = bytearray(request.encode()), request.LAYOUT.fields
    for field in rng.sample(fields, rng.choice([0, 1, 1, 1, min(2, len(fields)), len(fields)])):
        size = field.size
        values = [rng.randbytes(size), rng.randrange(256).to_bytes(size)]
        values += [bytes(size), b"\xff" * size, b"\x80".ljust(size, b"\0"), b" " * size]
        data[field.offset : field.offset + size] = (
            values[0] if field.name.endswith("token") else rng.choice(values)
        )
    return type(request).decode(bytes(data))


@pytest.mark.parametrize("seed", range(3))
async def test_any_well_framed_request_gets_an_answer(venue, alice, bob, seed):
    rng = random.Random(seed)
    await bob.buy(10**6, 29500)
    await bob.sell(10**6, 30500)
    accepted = await alice.buy(100, 29900)
    kinds = set()
    for number in range(600):
        request = spoiled(rng, plausible_request(rng, venue, f"T{number}", accepted))
        answers = await alice.ask(request)
        assert answers, request
        token = getattr(request, "replacement_order_token", getattr(request, "order_token", ""))
        letter, named, *_ = brief(answers)[0]
        assert letter == "C" or named == token, request
        accepted += [answers[0]] if letter == "A" else []
        kinds.add((request.LAYOUT.message_type, letter))
    assert kinds == {*zip("OUXYOUXY", "AUCCJJJJ", strict=True)}
    assert (await venue.books())["TST1"].bids[-1].price <= 29500


async def test_every_split_of_the_stream_gives_the_same_answers(venue):
    def conversation(number):
        first, second = f"A{number:03}", f"B{number:03}"
        entry = order(venue.book, "B", 10, 30000, first)
        requests = unsequenced(entry, replace(first, second, quantity=5), cancel(first))
        data = framed(b"+") + login(sequence=0) + framed(b"R") + requests
        return data, [("A", first, 10, 1), ("U", second, 5, 1), ("C", second, 1)]

    size = len(conversation(0)[0])
    for number, cuts in enumerate([range(1, size), *([cut] for cut in range(1, size))]):
        (data, expected), wire = conversation(number), venue.wire()
        for start, end in zip([0, *cuts], [*cuts, size], strict=True):
            await wire.send(data[start:end])
            await asyncio.sleep(0.001)  # A turn for the server to read this piece alone.
        accepted, *answers = await wire.packets(4)
        assert accepted == login_accepted(MONDAY, 3 * number + 1)
        assert brief(ouch.decode_outbound(each[1:]) for each in answers) == expected
        wire.close()


async def flood_without_reading(venue, count=5000):
    """The answers come to far more than the sockets between the two ends will hold."""
    wire = venue.wire(receive_buffer=4096)
    await wire.log_in("OUCHA2")
    await wire.send(unsequenced(*(order(venue.book, "B", 1, 30000, f"T{n}") for n in range(count))))
    return wire


async def test_a_client_that_does_not_read_stalls_nobody_and_loses_nothing(venue, bob):
    deaf = await flood_without_reading(venue)
    async with asyncio.timeout(PATIENCE):
        while len(await bob.sell(5000, 30000, time_in_force=4)) != 5001:
            pass
    answers = brief(ouch.decode_outbound(each[1:]) for each in await deaf.packets(10_000))
    assert answers[:5000] == [("A", f"T{n}", 1, 1) for n in range(5000)]
    assert answers[5000:] == [("E", f"T{n}", 1, 30000) for n in range(5000)]


async def test_a_client_that_talks_but_never_reads_is_dropped(venue, monkeypatch, caplog):
    monkeypatch.setattr(soup, "HEARTBEAT_INTERVAL", 0.05)
    deaf = await flood_without_reading(venue)
    monkeypatch.setattr(soup, "SILENCE_LIMIT", 1.5)

    def dropped():
        if "disconnected" not in caplog.text:
            deaf.socket.send(framed(b"R"))
        return "disconnected" in caplog.text

    await eventually(dropped)
    assert "read nothing for 1.5 s" in caplog.text


async def test_an_account_has_a_limit_for_the_day(venue, bob, monkeypatch, caplog):
    monkeypatch.setattr(intake, "MAX_MESSAGES_A_DAY", 2)
    wire = venue.wire()
    await wire.log_in()
    await wire.send(unsequenced(cancel("1"), cancel("2")))
    await wire.packets(2)
    await wire.send(unsequenced(cancel("3")))
    assert await wire.rest() == []
    assert "its 2 messages for the day" in caplog.text
    assert await bob.news() == []


async def test_a_paused_client_resumes_although_others_keep_the_bus_busy():
    class BusyBus:
        def append(self, log, data):
            writer.send(Tick())
            return asyncio.ensure_future(asyncio.sleep(0))

    writer = CommandWriter(BusyBus(), 1)
    for _ in range(commands.MAX_WAITING):
        writer.send(Tick())
    assert writer.full
    async with asyncio.timeout(PATIENCE), asyncio.TaskGroup() as tasks:
        writing = tasks.create_task(writer.run())
        await writer.room()
        writing.cancel()
    assert not writer.full

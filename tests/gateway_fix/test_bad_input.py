"""Clients that send nonsense, or too much, or that read nothing."""

import asyncio
import socket
from contextlib import closing, suppress

from tests.gateway_fix.support import enter, order
from tests.gateway_fix.wire import ORDER, again, brief, logged_on, now, raw, take, until_closed
from tests.support.venue import PATIENCE
from tests.support.waiting import until
from wattle.client import FixSession
from wattle.protocols.fix import MsgType, frame, tags
from wattle.runtime.settings import LOOPBACK
from wattle.venue.users import DEMO_PASSWORD
from wattle_gateway_fix.session import inbound, link


def garbled(good):
    """Ways to spoil a message."""
    length = good.split(b"\x01")[1]
    return [
        b"GET / HTTP/1.1\r\n\r\n",
        bytes(range(256)),
        good[:-4] + b"%03d\x01" % ((int(good[-4:-1]) + 1) % 256),
        good[:-20],
        *(good.replace(length, b"9=" + each) for each in (b"5", b"5000", b"-1", b"", b"9" * 12)),
        good.replace(length, b"9=" + b"9" * 5000),
        frame(b"49=ABCO1\x0135=0\x01"),
        raw("D", 2, ORDER + f"58={'x' * 9000}|"),
    ]


async def test_garbled_messages_are_ignored_and_take_no_number(venue):
    client = await logged_on(venue)
    for seq_num, junk in enumerate(garbled(raw("D", 2, ORDER)), 2):
        await client.send_raw(junk + raw("1", seq_num, "112=next|"))
        assert await take(client, 1, 369) == [f"0 #{seq_num} 369={seq_num}"], junk


async def test_a_garbled_order_is_asked_for_again(venue):
    client = await logged_on(venue)
    await client.send_raw(raw("D", 2, ORDER).replace(b"38=1", b"38=9") + raw("0", 3))
    assert await take(client, 1, 7) == ["2 #2 7=2"]
    await client.send_raw(raw("D", 2, again() + ORDER))
    assert await take(client, 1, 38) == ["8 #3 38=1"]


async def test_each_invalid_message_is_rejected_and_takes_its_number(venue):
    cases = [
        ("D", ORDER + "9999=1|", "3", "371=9999 373=0"),
        ("D", ORDER + "112=1|", "3", "371=112 373=0"),
        ("D", ORDER + "junk|", "3", "373=0"),
        ("D", ORDER.replace("54=1|", ""), "3", "371=54 373=1"),
        ("D", "43=Y|" + ORDER, "3", "371=122 373=1"),
        ("D", ORDER + "58=|", "3", "371=58 373=4"),
        ("D", ORDER.replace("54=1", "54=9"), "3", "371=54 373=5"),
        ("D", ORDER + "453=2|448=X|447=D|452=24|", "3", "371=453 373=5"),
        ("D", ORDER.replace("38=1", "38=one"), "3", "371=38 373=6"),
        ("D", ORDER.replace(":00|", ":00.000001|"), "3", "371=60 373=6"),
        ("ZZ", "", "3", "371=35 373=11"),
        ("D", ORDER + "54=2|", "3", "371=54 373=13"),
        ("D", ORDER + "43=N|", "3", "371=43 373=14"),
        ("V", "262=1|", "j", "380=3"),
        ("8", ORDER, "j", "380=3"),
    ]
    client = await logged_on(venue)
    for seq_num, (msg_type, body, answer, details) in enumerate(cases, 2):
        await client.send_raw(raw(msg_type, seq_num, body))
        assert await take(client, 1, 45, 372, 371, 373, 380) == [
            f"{answer} #{seq_num} 45={seq_num} 372={msg_type} {details}"
        ]
    assert list((await venue.admin.orders()).orders) == []


async def test_some_faults_end_the_session(venue):
    for message, rejects in [
        (raw("0", 2, sender="XYZO1"), ["3 #2 373=9"]),
        (raw("0", 2, target="SFE"), ["3 #2 373=9"]),
        (raw("0", 2, sent="20200101-00:00:00"), ["3 #2 373=10"]),
        (raw("D", 2, "43=Y|122=20990101-00:00:00|" + ORDER), ["3 #2 373=10"]),
        (raw("0", "two"), []),
        (frame(f"35=0|49=ABCO1|56=ASX|52={now()}|".replace("|", "\x01").encode()), []),
        (raw("0", 2).replace(b"FIXT.1.1", b"FIXT.2.0"), []),  # The same checksum.
    ]:
        client = await logged_on(venue, reset=True)
        await client.send_raw(message)
        logout = f"5 #{len(rejects) + 2} 1409=108"
        assert await until_closed(client, 373, 1409) == [*rejects, logout], message


async def test_echoed_text_adds_no_field(venue):
    client = await logged_on(venue)
    plain = await enter(client, order("A") | {tags.TEXT: "x"})
    text = "|39=2|\n10=000 8=FIXT.1.1\x00\x02\xff"
    report = await enter(client, order(text) | {tags.TEXT: text})
    assert (report[tags.CL_ORD_ID], report[tags.TEXT]) == (text, text)
    assert list(report) == list(plain)

    await client.send_raw(raw("D", 4, ORDER + "58=x|39=2|"))
    assert await take(client, 1, 371, 39) == ["3 #4 371=39"]


async def test_the_stream_may_be_split_anywhere(venue, monkeypatch):
    for size in (1, 2, 7, 64, 4096):
        monkeypatch.setattr(link, "READ_SIZE", size)
        client = await logged_on(venue, reset=True)
        entry = raw("D", 2, ORDER.replace("11=A", f"11={size}"))
        await client.send_raw(b"8=FI" + entry + entry[:-9] + raw("1", 3, "9999=1|") + raw("5", 4))
        assert await until_closed(client, 150, 371) == ["8 #2 150=0", "3 #3 371=9999", "5 #4"]


async def test_a_burst_beyond_the_window_is_answered_in_order(venue):
    async with await venue.fix() as client:
        names = [str(each) for each in range(1500)]
        for name in names:
            await client.send(MsgType.NEW_ORDER_SINGLE, order(name))
        assert [each[tags.CL_ORD_ID] for each in await client.sync()] == names


async def test_a_users_messages_for_the_week_are_limited(venue, monkeypatch):
    monkeypatch.setattr(inbound, "MAX_MESSAGES_A_WEEK", 2)
    client = await logged_on(venue)
    await enter(client, order("A"))
    await client.send(MsgType.NEW_ORDER_SINGLE, order("B"))
    assert await until_closed(client, 1409) == ["5 #3 1409=108"]


async def test_a_client_that_never_reads_stalls_nobody_and_loses_nothing(venue, monkeypatch):
    async def dropped():
        assert await other.sync() == []
        users = await venue.admin.users()
        return [each.name for each in users if each.logged_in] == ["XYZO1"]

    async with await venue.fix() as client:
        for name in range(100):
            await client.send(MsgType.NEW_ORDER_SINGLE, order(str(name)))
    monkeypatch.setattr(link, "WRITE_TIMEOUT", 0.2)
    other, loop = await venue.fix("XYZO1"), asyncio.get_running_loop()
    with closing(socket.socket()) as deaf:
        deaf.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 4096)
        deaf.setblocking(False)
        await loop.sock_connect(deaf, (LOOPBACK, venue.ports.fix))
        await loop.sock_sendall(
            deaf, raw("A", 103, f"98=0|108=30|553=ABCO1|554={DEMO_PASSWORD}|1137=9|")
        )
        assert b"35=A" in await asyncio.wait_for(loop.sock_recv(deaf, 100), PATIENCE)
        with suppress(ConnectionError):
            asking = (raw("2", seq_num, "7=1|16=0|") for seq_num in range(104, 200))
            await loop.sock_sendall(deaf, b"".join(asking))
        await until(dropped)
    await other.logout()

    async with await venue.fix(FixSession("ABCO1", 200, next_inbound=2)) as client:
        reports = [brief(each, 11) for each in await client.sync()]
    assert reports == [f"8 #{name + 2} 11={name}" for name in range(100)]

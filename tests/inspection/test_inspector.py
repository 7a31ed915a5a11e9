"""What a user sees afterwards, of sessions that went through real sockets."""

import asyncio
from contextlib import aclosing, closing, suppress

import pytest
import pytest_asyncio
from grpc import StatusCode

from tests.admin.support import fails, operated
from tests.gateway_fix.support import order
from tests.gateway_oi.support import mo1
from tests.support.venue import ALL_SERVICES, PATIENCE, settings_for
from tests.support.wire import Wire, framed, login, unsequenced
from wattle.client.errors import ClientError
from wattle.oi.naming import Names
from wattle.protocols import fix, glance, ouch
from wattle.protocols.fix import MsgType, tags
from wattle.protocols.oi import frame_stream, framing, queries
from wattle.protocols.oi.api import OptionValue
from wattle.runtime.streams import TAPS, read_range
from wattle.runtime.taps import publisher as tap_publisher
from wattle.runtime.taps.log import read_entries, write_entry
from wattle.v1.taps import TapReport
from wattle.venue.users import DEMO_PASSWORD
from wattle_admin import inspector

pytestmark = pytest.mark.asyncio(loop_scope="module")

SECRET = "Zq7#Xv9$Kw"
NEW_SECRET = "Jy4!Pm2&Hd"


@pytest_asyncio.fixture(scope="module", loop_scope="module")
async def venue(tmp_path_factory):
    settings = settings_for(tmp_path_factory.mktemp("inspected"), speed=0)
    async with operated(settings, (*ALL_SERVICES, "gateway-fix")) as venue:
        yield venue


@pytest_asyncio.fixture(autouse=True, loop_scope="module")
async def no_password_is_published(venue, caplog):
    yield
    bus, log = venue.context.bus, TAPS.log()
    records = [each.data async for each in read_range(bus, log, *await bus.bounds(log))]
    files = [each.read_bytes() for each in venue.settings.data.glob("bus.sqlite*")]
    assert files
    for secret in (DEMO_PASSWORD, SECRET, NEW_SECRET):
        assert not any(secret.encode() in each for each in files)
        for half in (secret[:5], secret[5:]):
            assert not any(half.encode() in each for each in records)
    assert [each for each in caplog.get_records("call") if each.levelname == "ERROR"] == []


async def latest(venue, user="", until=lambda seen: seen.connection.HasField("closed")):
    async with asyncio.timeout(PATIENCE):
        newest = (await venue.admin.inspector.connections(user)).connections[0]
        while not until(seen := await venue.admin.inspector.messages(newest.id)):
            pass
    return seen


async def after_sending(venue, port, *writes):
    """What is seen of a client that sends some bytes and hangs up. Each write is read alone."""
    with closing(Wire(port)) as wire, suppress(ConnectionError):
        sent = 0
        for data in writes:
            await wire.send(data)
            sent += len(data)
            await venue.admin.status()
            await latest(venue, until=lambda seen, n=sent: arrived(seen.connection, n))
    return await latest(venue)


def arrived(connection, size):
    return connection.bytes_received >= size or connection.ending


async def refused(venue, port, data):
    with closing(Wire(port)) as wire:
        await wire.send(data)
        await wire.rest()
    return await latest(venue)


def story(seen):
    return [(each.sender, each.name) for each in seen.messages]


def problems(seen):
    return [each.problem for each in seen.messages if each.problem]


def fields(message):
    return {each.name: each.meaning or each.value for each in message.fields}


def logon(password=f"554={SECRET}", sender="ABCO1"):
    text = f"35=A|49={sender}|56=ASX|34=1|52=20270228-23:30:00|98=0|108=30|553={sender}|"
    return fix.frame(f"{text}{password}|1137=9|".replace("|", "\x01").encode())


async def test_an_ouch_session_with_a_reject(venue):
    trader = await venue.trader("OUCHA1", "B")
    await trader.send(100, "3.00")
    await trader.send(100, "3.001")
    await trader.client.close()

    seen = await latest(venue, "oucha1")
    assert story(seen) == [
        ("client", "LoginRequest"),
        ("venue", "LoginAccepted"),
        ("client", "EnterOrder"),
        ("venue", "OrderAccepted"),
        ("client", "EnterOrder"),
        ("venue", "OrderRejected"),
        ("client", "LogoutRequest"),
        ("", "Closed"),
    ]
    assert fields(seen.messages[0])["password"] == "***"
    assert seen.messages[2].summary.endswith("=TST1  side=buy  quantity=100  price=$3.00")
    assert fields(seen.messages[5])["sequence"] == "2"
    assert problems(seen) == [
        "Price not allowed. Off tick, or not the closing price in POST_CLOSE."
    ]
    assert (seen.connection.protocol, seen.connection.ending) == ("OUCH", "the client logged out")


@pytest.mark.parametrize(
    ("data", "user", "words"),
    [
        (login(password=SECRET), "OUCHA1", "Not authorised. The password is wrong"),
        (login("NOBODY", SECRET), "NOBODY", "no user of that name"),
        (login("OIA1"), "OIA1", "This port is for OUCH users"),
        (login(session="20200101"), "OUCHA1", "a session other than today's"),
        (login("Zq7#Xv", "OUCHA1"), "***", "no user of that name"),
        (framed(login(password=SECRET)[2:-1]), "OUCHA1", "LoginRequest is 47 bytes long, not 46"),
        (b"\x2f\x00" + login(password=SECRET)[2:], "OUCHA1", "a little-endian length"),
        (framed(b"U" + login(password=SECRET)[2:]), "", "Unknown inbound OUCH message type 'L'"),
        (logon(), "", "It looks like FIX"),
    ],
)
async def test_a_refused_ouch_login_says_why(venue, data, user, words):
    seen = await refused(venue, venue.ports.ouch(1), data)
    assert seen.connection.user == user
    assert words in problems(seen)[0]


async def test_a_login_that_never_finishes_is_masked(venue):
    seen = await after_sending(venue, venue.ports.ouch(1), login(password=SECRET)[:17])
    assert problems(seen) == ["The connection closed in the middle of this message."]
    assert bytes.fromhex(seen.messages[0].raw) == b"\x00\x2fL" + b"*" * 14


async def test_an_unfinished_message_and_heartbeats_are_counted(venue):
    with closing(Wire(venue.ports.ouch(1))) as wire:
        await wire.log_in("OUCHB1")
        await wire.send(framed(b"R"))
        await latest(venue, until=lambda seen: seen.connection.heartbeats_received == 1)
        await wire.send(b"\x00\x20UX")
        seen = await latest(venue, until=lambda seen: seen.connection.unfinished_bytes == 4)
    assert story(seen) == [("client", "LoginRequest"), ("venue", "LoginAccepted")]


async def test_live_traffic_is_published_unasked_until_the_watch_ends(venue, monkeypatch):
    bus, log = venue.context.bus, TAPS.log()
    monkeypatch.setattr(tap_publisher, "WATCH_SECONDS", PATIENCE)
    trader = await venue.trader("OUCHB1", "S")
    before = await latest(venue, until=bool)

    async with aclosing(read_entries(bus, (await bus.bounds(log)).end)) as entries:
        await trader.send(100, "4.00")
        async with asyncio.timeout(PATIENCE):
            async for _, report in entries:
                if report.connections[0].id == before.connection.id:
                    break
    assert report.pieces
    assert not report.answers

    monkeypatch.setattr(tap_publisher, "WATCH_SECONDS", 0)
    since = await venue.admin.inspector.messages(before.connection.id, before.cursor)
    assert story(since) == [("client", "EnterOrder"), ("venue", "OrderAccepted")]
    end = (await bus.bounds(log)).end
    await trader.send(100, "4.00")
    await asyncio.sleep(2 * tap_publisher.INTERVAL)
    assert (await bus.bounds(log)).end == end


async def test_a_long_session_keeps_its_user_and_its_end(venue):
    with closing(Wire(venue.ports.ouch(2))) as wire:
        await wire.log_in("OUCHA1")
        for batch in range(40):
            cancels = (ouch.CancelOrder(order_token=f"T{batch}-{n}") for n in range(100))
            await wire.send(unsequenced(*cancels))
            await wire.packets(100)
        await wire.send(framed(b"UZ"))
        await wire.rest()
    seen = await latest(venue)
    assert story(seen)[0] == ("", "Gap")
    assert fields(seen.messages[-3])["order_token"] == "T39-99"
    assert seen.connection.user == "OUCHA1"
    assert seen.connection.ending == "unknown inbound OUCH message type 'Z'"


async def test_the_venue_says_why_it_closed_a_connection(venue):
    first = await venue.trader("OUCHB1", "S")
    evicted = (await latest(venue, until=bool)).connection.id
    await venue.trader("OUCHB1", "S")
    with pytest.raises(ClientError):
        await first.next(ouch.OrderRejected)
    seen = await venue.admin.inspector.messages(evicted)
    assert seen.connection.ending.startswith("the user logged in again")

    await venue.admin.faults.inject("drop-session", user="OUCHB1")
    assert (await latest(venue)).connection.ending == "a rehearsed fault dropped it"
    await venue.admin.faults.clear_all()


@pytest.mark.parametrize("compression", [OptionValue.DISABLE, OptionValue.ENABLE])
async def test_an_open_interface_session(venue, compression):
    names = Names(venue.context.venue)
    series = names.series(names.catalogue.symbols["TST2"].series.book_id)
    async with await venue.oi(compression=compression) as client:
        await client.subscribe()
        await client.transact(mo1(series, 1, 10))
        await client.receive(PATIENCE)
        query = queries.DQ124
        await client.query(query.request.top(transaction_type=query.type, segment_number_n=1))
        for request in (
            client.transact(mo1(series, 1, 0)),
            client.transact(mo1(series, 1, 10)[:-3] + SECRET.encode()),
            client.change_password(SECRET, NEW_SECRET),
        ):
            with pytest.raises(ClientError):
                await request

    seen = await latest(venue, "OIA1")
    by_code = {each.name.split()[0]: each for each in reversed(seen.messages)}
    assert fields(by_code["Login"])["password"] == "***"
    assert fields(by_code["SetPassword"]).items() >= {"old": "***", "new": "***"}.items()
    assert fields(by_code["MO1"])["basic_order.quantity_i"] == "10"
    assert "BO5" in by_code
    (answer,) = (each for each in seen.messages if each.name == "Reply to DQ124")
    assert answer.fields[-1].meaning == "only the first 200 fields are shown"
    assert problems(seen)[0] == "Illegal quantity. Zero, or not whole lots."
    assert len(problems(seen)) == 4
    assert seen.connection.ending == "the client logged out"


async def test_a_refused_and_a_garbled_open_interface_login(venue):
    with pytest.raises(ClientError):
        await venue.oi("OIB1", SECRET)
    assert problems(await latest(venue, "OIB1")) == ["The login was not accepted."]

    hello = frame_stream.encode(framing.Hello())
    swapped = frame_stream.encode(framing.Login(request=2, user=SECRET, password="OIB1"))
    seen = await after_sending(venue, venue.ports.oi, hello, swapped[:17], swapped[17:])
    assert fields(seen.messages[2])["user"] == "***"

    seen = await after_sending(venue, venue.ports.oi, hello + b"\x20" + swapped[1:])
    assert problems(seen) == [
        "An OI Login cannot be 32 bytes long.",
        "The client broke the protocol.",
    ]


async def test_a_fix_session_with_each_kind_of_reject(venue):
    async with await venue.fix() as client:
        await client.send(MsgType.NEW_ORDER_SINGLE, order("OFF-TICK", price="96.3001"))
        await client.receive(PATIENCE)
        await client.send(MsgType.NEW_ORDER_SINGLE, order("NO-SIDE") | {tags.SIDE: None})
        await client.sync()
        await client.send_raw(fix.frame(b"35=0\x01")[:-4] + b"999\x01")
        await client.sync()

    seen = await latest(venue, "ABCO1")
    assert fields(seen.messages[0])["Password (554)"] == "***"
    assert fields(seen.messages[3])["ExecType (150)"] == "rejected"
    assert problems(seen) == [
        "The price is not on a tick, or is out of range.",
        "Side (54) is required.",
        "Side (54) is required.",
        "CheckSum (10) is wrong. The venue ignores it, and it uses no sequence number.",
    ]
    assert seen.connection.ending == "the client logged out"


@pytest.mark.parametrize(
    ("writes", "words"),
    [
        ([logon(f"554={SECRET}|925={NEW_SECRET}", "XYZO1")], "SendingTime"),
        ([logon(f"555={SECRET}", "XYZO1")], "Tag 555 is not part of Logon"),
        ([logon(SECRET, "XYZO1")], ""),
        ([logon().replace(b"\x01", b"|")], "Fields must end with SOH"),
        ([logon().replace(b"\x01554", b"554")], "BodyLength (9) does not lead to CheckSum"),
        ([logon().replace(b"\x01553=ABCO1\x01554=", b"")], "does not lead to CheckSum"),
        ([logon()[:-20]], "closed in the middle"),
        ([b"?" + logon()[1:].partition(b"54=Z")[0], b"54=" + SECRET.encode()], "BeginString"),
        ([login()], "It looks like a login for OUCH"),
    ],
)
async def test_a_broken_fix_logon_is_explained_and_masked(venue, writes, words):
    seen = await after_sending(venue, venue.ports.fix, *writes)
    assert words in problems(seen)[0]


async def test_a_fix_logon_that_gets_no_answer_says_why(venue):
    seen = await refused(venue, venue.ports.fix, logon(sender="NOBODY"))
    assert story(seen) == [("client", "Logon"), ("", "Closed")]
    assert seen.connection.user == "NOBODY"
    assert seen.messages[-1].summary == "Its SenderCompID is not a FIX user."


async def test_glimpse_and_glance(venue):
    await venue.books()
    seen = await latest(venue)
    assert seen.connection.protocol == "Glimpse"
    assert story(seen)[:2] == [("client", "LoginRequest"), ("venue", "LoginAccepted")]

    port = venue.ports.glimpse(venue.context.futures)
    request = glance.LoginRequest(member="XYZ", username="XYZO1", password=SECRET)
    seen = await refused(venue, port, glance.encode(request))
    assert (seen.connection.protocol, seen.connection.user) == ("Glance", "XYZO1")
    assert problems(seen) == ["The member, user name or password is wrong."]

    change = glance.PasswordChangeRequest(
        member="XYZ", username=SECRET, old_password="XYZO1", new_password=NEW_SECRET
    )
    seen = await refused(venue, port, glance.encode(change))
    assert problems(seen) == ["The user name or old password is wrong."]


async def test_an_unknown_connection_is_named(venue):
    with fails(StatusCode.NOT_FOUND, "no gateway remembers connection 'abc-1'"):
        await venue.admin.inspector.messages("abc-1")
    with fails(StatusCode.INVALID_ARGUMENT, "give a connection's ID"):
        await venue.admin.inspector.messages("")


async def test_a_gateway_that_has_gone_is_waited_for_once(venue, monkeypatch):
    await write_entry(venue.context.bus, TapReport("a gateway that stopped"))
    with monkeypatch.context() as patch:
        patch.setattr(inspector, "ANSWER_SECONDS", 0.3)
        silent = (await venue.admin.inspector.connections()).silent_gateways
    assert "a gateway that stopped" in silent
    assert (await venue.admin.inspector.connections()).silent_gateways == []


async def test_the_stream_is_trimmed(venue, monkeypatch):
    monkeypatch.setattr(inspector, "KEPT_RECORDS", 4)
    for _ in range(10):
        assert (await venue.admin.inspector.connections()).silent_gateways == []
    start, end = await venue.context.bus.bounds(TAPS.log())
    assert end - start <= 12

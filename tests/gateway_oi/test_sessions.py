"""Logging in and out, passwords, timers and limits."""

import asyncio
import time

from tests.gateway_oi.support import BUY, VENUE, enter, goodbye, mo1, next_event, opened, refused
from tests.support.venue import LOOPBACK, PATIENCE
from tests.support.waiting import until
from wattle.protocols.oi import frame_stream, framing
from wattle.protocols.oi.api import EventType, Info, Status
from wattle.protocols.oi.codes import Validity
from wattle.protocols.oi.framing import Reason
from wattle.protocols.oi.reference_codes import NetworkEvent
from wattle.protocols.oi.status import ApplicationStatus
from wattle.record import FORMAT
from wattle.runtime.directory import MAX_FAILED_LOGINS
from wattle.runtime.passwords import DAY
from wattle.runtime.streams import COMMANDS, DIRECTORY
from wattle.v1.commands import CommandBatch, Tick
from wattle.v1.reference import CancelOnDisconnect
from wattle.venue.calendar import parse_time
from wattle.venue.clock import SECOND
from wattle.venue.rejects import Reject
from wattle.venue.users import DEMO_PASSWORD
from wattle_gateway_oi import connection
from wattle_matching.engine import sessions

READY = ApplicationStatus(application_status_i=1)
HELLO = frame_stream.encode(framing.Hello(request=1))


async def exchange(venue, data):
    """All that the gateway says to these bytes before it hangs up, heartbeats aside."""
    reader, writer = await asyncio.open_connection(LOOPBACK, venue.access.ports.oi)
    writer.write(data)
    said = await asyncio.wait_for(reader.read(), PATIENCE)
    writer.close()
    frames = frame_stream.from_gateway().feed(said)
    return [
        frame.cstatus if isinstance(frame, framing.Reply) else frame.reason
        for frame in frames
        if not isinstance(frame, framing.Heartbeat)
    ]


async def logged_in(venue, name):
    return next(list(each.logged_in) for each in await venue.admin.users() if each.name == name)


async def test_a_session_from_login_to_logout(venue):
    client = await venue.oi("oia1")
    assert (client.login_status, client.event_types, client.ep0) == (0, (1001, 1, 990), 190)
    assert await logged_in(venue, "OIA1") == [1, 2, 3, 4]
    assert await client.info(Info.USERCODE) == b"AU101  OIA1 "
    assert await client.info(Info.OMEXEXCHCODE) == (15).to_bytes(4, "little")
    assert (await client.info(Info.OMEXVERSION)).startswith(b"Wattle ")
    assert len(await client.info(Info.BANDWIDTH)) == 52
    assert (await client.info(Info.TIME_LOCAL)).startswith(b"2027-03-01 10:3")
    assert (await client.info(Info.TIME_UTC)).startswith(b"2027-02-28 23:3")
    assert await client.explain(Reject.ORDER_NOT_FOUND) == "Order not found"
    with refused(Status.NOT_FOUND):
        await client.explain(Status.PWD_IMPEND_EXP)
    with refused(Status.NOT_APPLICABLE):
        await client.info(Info.PWD_EXPIRATION)
    with refused(Status.NOT_FOUND):
        await client.info(999)
    await client.transact(READY)

    for forced in (False, True):
        older, client = client, await venue.oi(forced=forced)
        assert await goodbye(older) is Reason.EVICTED
    await enter(client, venue.tst2, BUY, 10)
    await client.close()

    async def gone():
        return not await logged_in(venue, "OIA1")

    await until(gone)


async def test_wrong_passwords_lock_a_user_out_and_are_counted_only_so_far(venue, ours):
    async def log_size():
        return (await venue.context.bus.bounds(DIRECTORY.log())).end

    with refused(Status.NO_USR_OR_PASSW):
        await venue.oi("OIA1", "")
    for name, password in [("NOBODY", "x"), ("OUCHA1", DEMO_PASSWORD), ("OIA1", "WATTLE#123")]:
        with refused(Status.INVALID_LOGIN_ATTEMPT):
            await venue.oi(name, password)
    ours = await venue.oi()  # Which starts the count again.

    before = await log_size()
    attempts = await asyncio.gather(
        *(venue.oi("OIA1", "wrong") for _ in range(MAX_FAILED_LOGINS + 3)), return_exceptions=True
    )
    assert [each.cstatus for each in attempts].count(Status.INVALID_LOGIN_LOCKED) == 3
    assert await log_size() == before + MAX_FAILED_LOGINS
    with refused(Status.INVALID_LOGIN_LOCKED):
        await venue.oi()
    await ours.transact(READY)

    await venue.admin.unlock_user("OIA1")
    ours = await venue.oi()
    await venue.admin.lock_user("OIA1")
    assert await goodbye(ours) is Reason.LOCKED
    with refused(Status.INVALID_LOGIN_LOCKED):
        await venue.oi()


async def test_an_expired_password_must_be_changed_by_the_rules(venue):
    await venue.admin.expire_password("OIA1")
    client = await venue.oi()
    assert client.login_status == Status.PWD_CHANGE_REQ
    assert await client.info(Info.PWD_EXPIRATION) == (-1).to_bytes(4, "little", signed=True)
    for call in (client.transact(READY), client.subscribe()):
        with refused(Status.INVALID_BEF_CHG_PWD):
            await call
    for weak in ("Short#1", "no#capital1", "No#digits", "NoSpecial1", "P@ssw0rd", DEMO_PASSWORD):
        with refused(Status.INVALID_PASSW):
            await client.change_password(DEMO_PASSWORD, weak)
    for forbidden in ("Per%cent1", "Back\\slash1", "Tab\t#1234"):
        with refused(Status.INVALID_CHRS):
            await client.change_password(DEMO_PASSWORD, forbidden)
    with refused(Status.INVALID_PASSW):
        await client.change_password("wrong", "First #1")

    await client.change_password(DEMO_PASSWORD, "First #1")
    await client.transact(READY)
    await client.change_password("First #1", "Second#2")
    with refused(Status.INVALID_PASSW):
        await client.change_password("Second#2", "First #1")
    assert await client.info(Info.PWD_EXPIRATION) == (89).to_bytes(4, "little")

    def grow_old(user):
        user.password_expires = time.time_ns() + 3 * DAY
        for old in user.old_passwords:
            old.until -= 366 * DAY

    await venue.context.directory.update("OIA1", grow_old)
    client = await venue.oi("OIA1", "Second#2")
    assert client.login_status == Status.PWD_IMPEND_EXP
    await client.change_password("Second#2", "First #1")


async def test_cancel_on_disconnect(venue, monkeypatch):
    for option in sessions.GRACE:
        monkeypatch.setitem(sessions.GRACE, option, 1)

    async def leave(name, option, *, graceful):
        client = await venue.new_user(name, cancel_on_disconnect=option)
        day = await enter(client, venue.tst1, BUY, 10)
        long = await enter(client, venue.tst2, BUY, 10, time_validity_n=Validity.UNTIL_CANCELLED)
        await client.close() if graceful else client.abort()
        return day, long

    retained = await leave("A", CancelOnDisconnect.NEVER, graceful=False)
    spared = await leave("B", CancelOnDisconnect.ALL_AFTER_180_SECONDS, graceful=True)
    _, first = await leave("C", CancelOnDisconnect.IMMEDIATE, graceful=True)
    _, second = await leave("D", CancelOnDisconnect.AFTER_180_SECONDS, graceful=False)
    await leave("E", CancelOnDisconnect.ALL_AFTER_180_SECONDS, graceful=False)

    async def cancelled():
        return set(await venue.resting()) == {*retained, *spared, first, second}

    await until(cancelled)


async def test_a_lapsed_lease_is_not_blamed_on_another_login(venue, ours):
    """An application that thinks it was evicted does not come back."""
    after_an_outage = CommandBatch(FORMAT, time.time_ns() + 60 * SECOND, [Tick()])
    await venue.context.bus.append(COMMANDS.log(1), after_an_outage.to_bytes())
    assert await goodbye(ours) is Reason.CUT_OFF
    await enter(await venue.oi(), venue.tst1, BUY, 10)


async def test_the_throttle_holds_requests_back_and_drops_none(venue):
    client = await venue.new_user("FAST", throttle=50)
    started = time.monotonic()
    replies = await asyncio.gather(*(client.transact(mo1(venue.tst1, BUY, 1)) for _ in range(51)))
    assert time.monotonic() - started > 0.99
    assert [each.order_id for each in replies] == await venue.resting()


async def test_the_day_ends_every_session_and_the_night_admits_none(tmp_path):
    file = tmp_path / "venue.toml"
    file.write_text(VENUE.read_text() + "[calendar]\navailability_hours = true\n")
    async with opened(tmp_path, venue=file) as venue:
        client = await venue.oi()
        await client.subscribe(EventType.NETWORK)
        await venue.admin.set_clock(parse_time("2027-03-01 23:00"))
        assert (await next_event(client, "BN4")).decode().status_i == NetworkEvent.LOGOUT_COMING
        assert await goodbye(client) is Reason.END_OF_DAY
        with refused(Status.LOGIN_DISABLED):
            await venue.oi()
        await venue.admin.set_clock(parse_time("2027-03-02 10:30"))
        assert await enter(await venue.oi(), venue.tst1, BUY, 10)


async def test_a_client_that_breaks_the_protocol_or_goes_quiet_is_dropped(venue, monkeypatch):
    def frames(*sent):
        return b"".join(map(frame_stream.encode, sent))

    login = framing.Login(user="OIA1", password=DEMO_PASSWORD)
    assert await exchange(venue, b"GET / HTTP/1.1\r\n\r\n") == [Reason.BAD_FRAME]
    assert await exchange(venue, frames(login)) == [Reason.BAD_FRAME]
    assert await exchange(venue, frames(framing.Hello(version=9))) == [Status.APIOLD]
    assert await exchange(venue, HELLO + frames(login, login)) == [0, 0, Reason.BAD_FRAME]
    early = frames(framing.GetInfo(subject=1), login, framing.Logout())
    assert await exchange(venue, HELLO + early) == [0, Status.NOT_LOGGED_IN, 0, 0]

    monkeypatch.setattr(connection, "TICK", 0.01)
    with monkeypatch.context() as patch:
        patch.setattr(connection, "LOGIN_TIMEOUT", 0)
        assert await exchange(venue, b"") == [Reason.IDLE]
    for limit in ("LOGOUT_TIMER", "SILENCE_LIMIT"):
        client = await venue.oi()
        with monkeypatch.context() as patch:
            patch.setattr(connection, limit, 0)
            assert await goodbye(client) is Reason.IDLE


async def test_ui1_takes_no_status_but_ready_and_a_refusal_does_not_stop_trading(venue, ours):
    for status in (0, 2, -1):
        with refused(Status.VER_FIELD_ERROR):
            await ours.transact(ApplicationStatus(application_status_i=status))
    assert await enter(ours, venue.tst1, BUY, 10)
    assert (await ours.transact(READY)).txstat == 0


async def test_a_full_gateway_says_so(venue, ours, monkeypatch):
    monkeypatch.setattr(connection, "MAX_CONNECTIONS", 1)
    with refused(Status.GATEWAY_FULL):
        await venue.oi("OIB1")
    await ours.transact(READY)

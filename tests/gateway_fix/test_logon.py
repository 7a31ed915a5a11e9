"""Who may log on, and how a session ends."""

import asyncio
from importlib.resources import files

from tests.gateway_fix.support import enter, opened, order
from tests.gateway_fix.wire import (
    brief,
    dial,
    logged_on,
    raw,
    refusal,
    take,
    until_closed,
)
from wattle.client import FixSession
from wattle.protocols.fix import MsgType, tags
from wattle.venue.calendar import parse_time
from wattle.venue.users import DEMO_PASSWORD
from wattle_gateway_fix import server
from wattle_gateway_fix.session import connection
from wattle_gateway_fix.session.log import SessionLog

LOGON = f"98=0|108=30|553=ABCO1|554={DEMO_PASSWORD}|1137=9|"


def new_password(password):
    return {"reset": True, "fields": {tags.NEW_PASSWORD: password}}


async def test_a_logon_is_mirrored_and_a_logout_confirmed(venue):
    client = await logged_on(venue, reset=True, heartbeat=45)
    assert brief(client.welcome, 49, 56, 369, 98, 108, 141, 789, 1409, 1137, 553, 554) == (
        "A #1 49=ASX 56=ABCO1 369=1 98=0 108=45 141=Y 789=2 1409=0 1137=9"
    )
    await client.send(MsgType.LOGOUT)
    assert await until_closed(client, 1409, 369) == ["5 #2 1409=4 369=2"]


async def test_strangers_get_no_answer(venue, monkeypatch):
    for first in [
        raw("A", 1, LOGON, sender="NOBODY"),
        raw("A", 1, LOGON, sender="OUCHA1"),
        raw("A", 1, LOGON, target="SFE"),
        raw("0", 1),
    ]:
        client = await dial(venue)
        await client.send_raw(first)
        assert await until_closed(client) == []
    monkeypatch.setattr(connection, "LOGON_TIMEOUT", 0.01)
    assert await until_closed(await dial(venue)) == []


async def test_each_faulty_logon_has_its_status(venue):
    cases = [
        (raw("A", 1, LOGON.replace("Wattle", "wattle")), 5),
        (raw("A", 1, LOGON.replace("ABCO1", "ABCO2")), 5),
        (raw("A", 1, "98=0|108=30|1137=9|"), 5),
        (raw("A", 0, LOGON), 9),
        (raw("A", 1, LOGON + "789=99|"), 10),
        (raw("A", 2, LOGON + "141=Y|"), 103),
        (raw("A", 1, LOGON.replace("108=30", "108=1")), 104),
        (raw("A", 1, LOGON.replace("108=30", "108=-5")), 104),
        (raw("A", 1, LOGON.replace("1137=9", "1137=7")), 106),
        (raw("A", 1, LOGON + "9999=1|"), 106),
        (raw("A", "x", LOGON), 106),
        (raw("A", 1, LOGON, sent="20200101-00:00:00"), 107),
        (raw("A", 1, LOGON + "789=0|"), 107),
    ]
    for number, (logon, status) in enumerate(cases, 1):
        client = await dial(venue)
        await client.send_raw(logon)
        assert await until_closed(client, 1409) == [f"5 #{number} 1409={status}"], logon


async def test_a_refusal_that_the_bus_has_not_numbered_is_not_sent(venue, monkeypatch):
    """The client would count it, and then pass over the report that takes its number."""
    monkeypatch.setattr(connection, "PARTING_TIMEOUT", 0.01)
    monkeypatch.setattr(SessionLog, "write", lambda *_: asyncio.Event().wait())
    client = await dial(venue)
    await client.send_raw(raw("A", 1, LOGON.replace("108=30", "108=1")))
    assert await until_closed(client) == []


async def test_a_logon_in_another_version_of_fix_is_refused(venue):
    client = await dial(venue)
    await client.send_raw(raw("A", 1, LOGON).replace(b"FIXT.1.1", b"FIXT.2.0"))  # The same sum.
    assert await until_closed(client, 1409) == ["5 #1 1409=106"]


async def test_a_client_that_counts_a_refusal_stays_in_step(venue):
    session = FixSession("ABCO1")
    assert await refusal(venue, session, "wrong") == "5"
    async with await venue.fix(session) as client:
        assert brief(await enter(client, order("A")), 43) == "8 #3"


async def test_six_wrong_passwords_lock_the_account(venue):
    assert [await refusal(venue, password="wrong") for _ in range(6)] == ["5"] * 6
    assert await refusal(venue) == "6"
    await venue.admin.unlock_user("ABCO1")
    await (await venue.fix()).logout()


async def test_a_new_password_must_be_strong_and_unused(venue):
    for weak in ("Ab#1", "alllowercase1", DEMO_PASSWORD):
        assert await refusal(venue, **new_password(weak)) == "3"
    client = await logged_on(venue, **new_password("Better#123"))
    assert client.welcome[tags.SESSION_STATUS] == "1"
    await client.logout()
    assert await refusal(venue, reset=True) == "5"

    asian = "密码password1"
    change = new_password(asian.encode().decode("latin-1"))
    await (await logged_on(venue, password="Better#123", **change)).logout()
    assert await refusal(venue, password=asian, **new_password("Better#123")) == "3"
    await (await venue.fix(password=asian)).logout()


async def test_an_expired_password_serves_only_to_change_it(venue):
    await venue.admin.expire_password("ABCO1")
    assert await refusal(venue) == "8"
    await (await logged_on(venue, **new_password("Better#123"))).logout()
    await (await venue.fix(password="Better#123")).logout()


async def test_a_second_logon_leaves_the_first_alone(venue, monkeypatch):
    monkeypatch.setattr(connection, "HANDOVER_TIMEOUT", 0.01)
    first, second = await logged_on(venue), await dial(venue)
    await second.send_raw(raw("A", 1, LOGON + "141=Y|"))
    assert await until_closed(second) == []
    assert brief(await enter(first, order("A"))) == "8 #2"

    await first.send_raw(raw("A", 3, LOGON))
    assert await until_closed(first, 1409) == ["5 #3 1409=107"]


async def test_silence_brings_a_heartbeat_a_test_request_and_then_a_logout(venue):
    lively = await logged_on(venue, FixSession("XYZO1"), manual=False, heartbeat=2)
    silent = await logged_on(venue, heartbeat=2)
    await silent.send(MsgType.TEST_REQUEST, {tags.TEST_REQ_ID: "hello"})
    assert await take(silent, 1, 112) == ["0 #2 112=hello"]
    *before, last = await until_closed(silent, 1409)
    assert sorted({each[0] for each in before}) == ["0", "1"]
    assert last.endswith("1409=108")
    assert await lively.sync() == []
    await lively.logout()


async def test_a_session_lasts_for_the_week_and_no_longer(venue):
    client = await logged_on(venue)
    await venue.admin.set_clock(parse_time("2027-03-02 10:30"))
    assert brief(await enter(client, order("A"))) == "8 #2"

    await venue.admin.set_clock(parse_time("2027-03-06 12:00"))
    assert await until_closed(client, 150, 1409) == ["8 #3 150=C", "5 #4"]

    await venue.admin.set_clock(parse_time("2027-03-08 10:30"))
    async with await venue.fix(FixSession("ABCO1")) as client:
        assert brief(await enter(client, order("A")), 369) == "8 #2 369=2"


async def test_a_venue_that_keeps_hours_takes_no_logon_until_sunday_night(tmp_path):
    file = tmp_path / "venue.toml"
    demo = files("wattle.venue").joinpath("demo.toml").read_text()
    file.write_text(demo + "\n[calendar]\navailability_hours = true\n")
    async with opened(tmp_path, venue=file, clock="2027-03-07 17:59") as venue:
        assert await refusal(venue) == "7"
        await venue.admin.set_clock(parse_time("2027-03-07 18:00"))
        await (await venue.fix()).logout()


async def test_a_gateway_that_stops_logs_out_with_no_status(tmp_path):
    async with opened(tmp_path) as venue:
        farewell = asyncio.create_task(until_closed(await logged_on(venue), 1409, 58))
    assert await farewell == ["5 #2 58=The gateway is shutting down"]


async def test_connections_are_limited(venue, monkeypatch):
    monkeypatch.setattr(server, "MAX_CONNECTIONS", 1)
    async with await venue.fix() as client:
        assert await until_closed(await dial(venue)) == []
        assert await client.sync() == []

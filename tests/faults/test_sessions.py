"""Faults on sessions, and how our own clients recover from each."""

import asyncio
import itertools
from dataclasses import replace

import pytest

from tests.faults.support import ASX_24, accepted, all_ended, bid, lost, shared_loop, standing
from tests.gateway_fix.support import enter, order
from tests.gateway_oi import support as oi
from tests.support.venue import PATIENCE
from tests.support.waiting import until
from wattle.client import FeedClient, MdpClient
from wattle.client.errors import ConnectionLostError, TimedOutError
from wattle.client.feeds.glance import glance_snapshot
from wattle.client.fix import client as fix
from wattle.client.limits import Limits
from wattle.client.oi.errors import BroadcastsLostError, RefusedError
from wattle.protocols import ouch, soup
from wattle.protocols.fix import MsgType, tags
from wattle.protocols.oi import payloads
from wattle.protocols.oi.api import EventType, InfoObject
from wattle.protocols.oi.order_events import QueryOrderBroadcast
from wattle.runtime.faults import line
from wattle.venue.rejects import Reject
from wattle.venue.users import DEMO_PASSWORD
from wattle_gateway_oi import connection

pytestmark = shared_loop

FOR_EVER = 60_000
NAMES = (f"F{number}" for number in itertools.count())


async def resume(venue, old):
    return venue.keep(await venue.ouch(session=old.session, sequence=old.next_sequence))


async def resting(venue, count):
    async def enough():
        return len((await venue.admin.orders()).orders) == count

    await until(enough)


async def test_a_dropped_ouch_session_resumes_and_nobody_else_notices(venue, faults):
    ours, theirs = venue.keep(await venue.ouch()), venue.keep(await venue.ouch("OUCHB1"))
    await faults.inject("delay-replies", user="OUCHA1", delay_ms=FOR_EVER)
    token = await bid(ours, venue.book_id)
    await resting(venue, 1)

    dropped = await faults.inject("drop-session", user="oucha1")

    assert dropped.sessions == 1
    assert dropped.fault.id not in await standing(venue.admin)
    await faults.clear_all()
    with pytest.raises(ConnectionLostError):
        await ours.receive(PATIENCE)
    assert await accepted(await resume(venue, ours)) == token
    assert await bid(theirs, venue.book_id) == await accepted(theirs)


async def test_a_drop_keeps_to_its_partition_and_sets_off_cancel_on_disconnect(venue, faults):
    first = venue.keep(await venue.ouch("OUCHT1"))
    venue.keep(await venue.ouch("OUCHT1", partition=2))
    assert await bid(first, venue.book_id) == await accepted(first)

    assert (await faults.inject("drop-session", user="OUCHT1", partition=1)).sessions == 1

    await lost(first)
    await until(lambda: no_order_rests(venue))
    assert (await faults.inject("drop-session", user="OUCHT1", protocol="ouch")).sessions == 1


async def no_order_rests(venue):
    return not any(each.status == 0 for each in (await venue.admin.orders()).orders)


async def test_a_dropped_oi_session_finds_its_orders_again(venue, faults):
    client = venue.keep(await venue.oi())
    order_id = await oi.enter(client, venue.series, oi.BUY, 10)

    await faults.inject("drop-session", protocol="oi")

    await lost(client)
    assert (await oi.on_file(venue.keep(await venue.oi()), order_id))[0].order_number_u == order_id


async def test_a_dropped_fix_session_is_sent_what_it_missed(venue, faults):
    client, name = venue.keep(await venue.fix()), next(NAMES)
    await faults.inject("delay-replies", protocol="fix", delay_ms=FOR_EVER)
    await client.send(MsgType.NEW_ORDER_SINGLE, order(name))
    await resting(venue, 1)

    await faults.inject("drop-session", user="ABCO1")
    await faults.clear_all()

    await lost(client)
    report = await venue.keep(await venue.fix(client.session)).receive(PATIENCE)
    assert (report[tags.CL_ORD_ID], report[tags.EXEC_TYPE]) == (name, "0")


async def test_dropped_tcp_feeds_carry_on_with_their_books(venue, faults):
    itch_login = venue.feed(), "OUCHA1", DEMO_PASSWORD
    mdp_login = venue.feed(ASX_24), "ABC", "ABCO1", DEMO_PASSWORD
    itch = venue.keep(await FeedClient.over_tcp(*itch_login))
    mdp = venue.keep(await MdpClient.over_tcp(*mdp_login))

    assert (await faults.inject("drop-session", protocol="tcp-feed")).sessions == 2

    await asyncio.gather(lost(itch), lost(mdp))
    await bid(venue.keep(await venue.ouch()), venue.book_id)
    await enter(venue.keep(await venue.fix()), order(next(NAMES)))
    for old, new, symbol in (
        (itch, await FeedClient.over_tcp(*itch_login, resume=itch.place), "TST1"),
        (mdp, await MdpClient.over_tcp(*mdp_login, resume=mdp.place), "IRM7"),
    ):
        await venue.keep(new).receive_until(lambda books, at=symbol: books[at].bids, PATIENCE)
        assert new.books is old.books


async def test_a_timed_drop_cuts_every_login_until_it_ends(venue, faults):
    def glance():
        return glance_snapshot(venue.feed(ASX_24), "ABC", "ABCO1", DEMO_PASSWORD)

    await faults.inject("drop-session", seconds=3600)
    for log_in in (venue.ouch, venue.oi, venue.fix, venue.books, glance):
        with pytest.raises(ConnectionLostError):
            await log_in()
    await faults.clear_all()
    await faults.inject("drop-session", seconds=0.05)
    await all_ended(venue.admin)

    for log_in in (venue.ouch, venue.oi, venue.fix):
        venue.keep(await log_in())
    assert "TST1" in await venue.books()
    assert "IRM7" in (await glance()).books


async def test_an_ouch_client_gives_up_on_silence_and_resumes(venue, faults, monkeypatch):
    monkeypatch.setattr(soup, "HEARTBEAT_INTERVAL", 0.02)
    await faults.inject("silence-heartbeats", user="OUCHA1")
    client = await venue.ouch(limits=Limits(heartbeat_interval=0.05, silence_timeout=0.3))

    assert "sent nothing" in await lost(client)

    client = await resume(venue, client)
    assert await bid(client, venue.book_id) == await accepted(client)


async def test_an_oi_client_gives_up_on_silence(venue, faults, monkeypatch):
    await faults.inject("silence-heartbeats", protocol="oi")
    with monkeypatch.context() as patch:
        encode, hasty = (
            payloads.Terms.encode,
            {"heartbeat_interval_ms": 50, "silence_limit_ms": 300},
        )
        patch.setattr(connection, "TICK", 0.02)
        patch.setattr(payloads.Terms, "encode", lambda terms: encode(replace(terms, **hasty)))
        assert "sent nothing" in await lost(await venue.oi())

    await faults.clear_all()
    assert await oi.enter(venue.keep(await venue.oi()), venue.series, oi.BUY, 10)


async def test_a_fix_client_gives_up_on_an_unanswered_test_request(venue, faults, monkeypatch):
    await faults.inject("silence-heartbeats", protocol="fix")
    with monkeypatch.context() as patch:
        patch.setattr(fix, "SILENCE", 0.005)
        client = await venue.fix()
        assert "TestRequest" in await lost(client)

    await faults.clear_all()
    client = venue.keep(await venue.fix(client.session))
    await client.send(MsgType.TEST_REQUEST, {tags.TEST_REQ_ID: fix.PROBE})
    assert await client.sync() == []
    await enter(client, order(next(NAMES)))


async def test_delayed_replies_keep_their_order_as_the_delay_changes(venue, faults):
    client = venue.keep(await venue.ouch())
    await faults.inject("delay-replies", protocol="ouch", delay_ms=20)
    longer = await faults.inject("delay-replies", user="OUCHA1", delay_ms=FOR_EVER)
    tokens = [await bid(client, venue.book_id) for _ in range(3)]
    await resting(venue, 3)
    with pytest.raises(TimedOutError):
        await client.receive(0.05)

    await faults.clear(longer.fault.id)

    tokens += [await bid(client, venue.book_id) for _ in range(3)]
    assert [await accepted(client) for _ in tokens] == tokens


async def test_a_delay_holds_only_so_much(venue, faults, monkeypatch):
    monkeypatch.setattr(line, "MAX_HELD_WRITES", 1)
    client = venue.keep(await venue.ouch())
    await faults.inject("delay-replies", user="OUCHA1", delay_ms=FOR_EVER)
    first = await bid(client, venue.book_id)
    await resting(venue, 1)
    await bid(client, venue.book_id)
    assert await accepted(client) == first


async def test_a_delayed_oi_reply_and_snapshot_still_come(venue, faults):
    client = venue.keep(await venue.oi())
    await faults.inject("delay-replies", delay_ms=10)
    long = await faults.inject("delay-replies", user="OIA1", delay_ms=FOR_EVER)
    entering = asyncio.create_task(oi.enter(client, venue.series, oi.BUY, 10))
    await resting(venue, 1)
    assert len((await venue.books())["TST1"].bids) == 1
    assert not entering.done()

    await faults.clear(long.fault.id)

    assert await entering == (await venue.admin.orders()).orders[0].order_id


async def test_a_fix_gap_is_filled_by_a_resend(venue, faults):
    client, names = venue.keep(await venue.fix()), [next(NAMES) for _ in range(3)]
    await faults.inject("fix-gap", user="ABCO1", count=2)

    reports = [await enter(client, order(name)) for name in names]

    assert [each[tags.CL_ORD_ID] for each in reports] == names
    assert [each.flag(tags.POSS_DUP_FLAG) for each in reports] == [True, True, False]
    assert await client.sync() == []
    await all_ended(venue.admin)


async def test_a_lost_fix_request_is_asked_for_and_acts_once(venue, faults):
    client, names = venue.keep(await venue.fix()), [next(NAMES) for _ in range(2)]
    await faults.inject("fix-gap", inbound=True)
    await client.send(MsgType.NEW_ORDER_SINGLE, order(names[0]))
    await all_ended(venue.admin)
    assert not (await venue.admin.orders()).orders

    await client.send(MsgType.NEW_ORDER_SINGLE, order(names[1]))

    assert [(await client.receive(PATIENCE))[tags.CL_ORD_ID] for _ in names] == names
    assert await client.sync() == []


async def test_a_long_overflow_is_told_as_it_begins_and_as_it_ends(venue, faults):
    client = venue.keep(await venue.oi())
    await client.subscribe_to(InfoObject.instrument_dedicated("BO5"))
    await faults.inject("oi-overflow", seconds=3600)
    for _ in range(3):
        await oi.enter(client, venue.series, oi.BUY, 10)
    await faults.clear_all()
    await oi.enter(client, venue.series, oi.BUY, 10)

    for _ in range(2):
        with pytest.raises(BroadcastsLostError):
            await client.receive(PATIENCE)
    assert (await client.receive(PATIENCE)).code == "BO5"


async def order_history(client):
    query = QueryOrderBroadcast(instance_c=1, yyyymmdd_s="20270301")
    answers = await client.query_all(query)
    return [item for answer in answers for item in answer.decode().items[1:]]  # After the cursor.


async def test_broadcasts_lost_to_an_overflow_are_recovered_by_mq151(venue, faults):
    client = venue.keep(await venue.oi())
    await client.subscribe(EventType.NETWORK)
    await client.subscribe_to(InfoObject.instrument_dedicated("BO5"))
    before = len(await order_history(client))
    await faults.inject("oi-overflow", user="OIA1")

    await oi.enter(client, venue.series, oi.BUY, 10)
    await oi.enter(client, venue.series, oi.BUY, 20)

    with pytest.raises(BroadcastsLostError):
        await client.receive(PATIENCE)
    assert (await client.receive(PATIENCE)).code == "BN1"
    heard = (await oi.next_event(client, "BO5")).decode().sub_items
    missed, second = (await order_history(client))[before:]
    assert second[0] == heard[0]
    assert missed[0].sequence_number_u == heard[0].sequence_number_u - 1


async def test_in_an_outage_only_cancels_work_and_the_ack_must_confirm_them(venue, faults):
    client, trader = venue.keep(await venue.oi()), venue.keep(await venue.ouch())
    order_id = await oi.enter(client, venue.series, oi.BUY, 10)
    token = await bid(trader, venue.book_id)
    await accepted(trader)
    await client.subscribe()

    outage = await faults.inject("cancel-only")

    await oi.next_event(client, "BI41")
    for partition in (1, 2, 3, 4):
        assert {book.state for book in await venue.books(partition)} == {"CANCEL_ONLY"}
    with pytest.raises(RefusedError) as refusal:
        await oi.enter(client, venue.series, oi.BUY, 10)
    assert refusal.value.txstat == Reject.STATE_FORBIDS
    assert await oi.txstat(client, oi.mo4(venue.series, oi.BUY, order_id)) == 10
    await trader.cancel(token)
    assert isinstance(await trader.receive(PATIENCE), ouch.OrderCancelled)
    await enter(venue.keep(await venue.fix()), order(next(NAMES)))

    await faults.clear(outage.fault.id)

    heard = set()
    with pytest.raises(BroadcastsLostError):
        while True:
            heard.add((await client.receive(PATIENCE)).code)
    assert heard <= {"BI41", "BI741"}
    assert await oi.own_orders(client) == []
    assert await oi.enter(client, venue.series, oi.BUY, 10)


async def test_an_outage_keeps_to_its_market_and_can_be_timed(venue, faults):
    outage = await faults.inject("cancel-only", market="TST1")
    assert (await venue.books())["BHP"].state == "OPEN"
    assert (await venue.books())["TST1"].state == "CANCEL_ONLY"
    await faults.clear(outage.fault.id)

    await faults.inject("cancel-only", market="TST1", seconds=0.01)
    await all_ended(venue.admin)

    assert (await venue.books())["TST1"].state == "OPEN"

"""Sequence numbers: gaps in either direction, resends and resets."""

from dataclasses import replace

from tests.admin.support import operated
from tests.gateway_fix.support import SELL, SERVICES, enter, order
from tests.gateway_fix.wire import (
    NO_789,
    ORDER,
    again,
    brief,
    hang_up,
    logged_on,
    raw,
    refusal,
    take,
    until_closed,
)
from tests.support.venue import PATIENCE, settings_for
from wattle.client import FixSession
from wattle.protocols.fix import MsgType, tags
from wattle.venue.calendar import parse_time
from wattle_gateway_fix.session import inbound


async def with_history(venue):
    """We have sent, and been sent: a Logon, an order, two session messages and an order."""
    client = await logged_on(venue)
    client.first = await enter(client, order("A"))
    assert await client.sync() == await client.sync() == []
    await enter(client, order("B"))
    return client


async def resent(client, first, last):
    await client.send(MsgType.RESEND_REQUEST, {tags.BEGIN_SEQ_NO: first, tags.END_SEQ_NO: last})
    return [brief(each, 43, 123, 36, 11, 371) for each in await client.sync()]


async def fill_while_away(venue):
    """Gives a session whose message 3 is a fill that it has not seen."""
    client = await logged_on(venue)
    await enter(client, order("A"))
    await hang_up(venue, client)
    async with await venue.fix("XYZO1") as xyz:
        await enter(xyz, order("S", SELL, account="XYZ1"))
    return client.session


async def test_a_gap_fill_takes_no_new_sequence_number(venue):
    client = await with_history(venue)
    assert await resent(client, 1, 0) == [
        "4 #1 43=Y 123=Y 36=2",
        "8 #2 43=Y 11=A",
        "4 #3 43=Y 123=Y 36=5",
        "8 #5 43=Y 11=B",
    ]
    assert brief(await enter(client, order("C"))) == "8 #7"  # After the answer to one TestRequest.


async def test_end_seq_no_is_honoured(venue):
    client = await with_history(venue)
    assert await resent(client, 2, 2) == ["8 #2 43=Y 11=A"]
    assert await resent(client, 2, 3) == ["8 #2 43=Y 11=A", "4 #3 43=Y 123=Y 36=4"]
    assert await resent(client, 5, 999_999) == ["8 #5 43=Y 11=B", "4 #6 43=Y 123=Y 36=8"]
    assert await resent(client, 3, 2) == ["3 #9 371=16"]
    assert await resent(client, 0, 0) == ["3 #11 371=7"]
    assert await resent(client, 9, 9) == ["3 #9 43=Y 371=16"]


async def test_a_resent_report_differs_only_in_its_header(venue):
    client = await with_history(venue)
    await client.send(MsgType.RESEND_REQUEST, {tags.BEGIN_SEQ_NO: 2, tags.END_SEQ_NO: 2})
    copy, first = await client.receive(PATIENCE), client.first
    assert copy.pop(tags.ORIG_SENDING_TIME) == first[tags.SENDING_TIME] <= copy[tags.SENDING_TIME]
    assert {tag for tag in copy | first if copy.get(tag) != first.get(tag)} <= {9, 43, 52}
    assert copy.groups == first.groups


async def test_asking_for_what_was_never_sent_ends_the_session(venue):
    client = await logged_on(venue)
    await client.send_raw(raw("2", 2, "7=2|16=0|"))
    assert await until_closed(client, 1409) == ["5 #2 1409=101"]


async def test_a_resend_request_that_is_too_high_is_served_and_causes_no_loop(venue):
    client = await with_history(venue)
    await client.send_raw(raw("2", 8, "7=5|16=0|"))
    assert await take(client, 2, 11, 7, 16) == ["8 #5 11=B", "2 #6 7=6 16=0"]
    await client.send_raw(raw("2", 9, "7=2|16=2|"))
    await client.send_raw(raw("4", 6, again() + "123=Y|36=8|") + raw("1", 10, "112=done|"))
    assert await take(client, 2, 11, 112) == ["8 #2 11=A", "0 #7 112=done"]


async def test_duplicates_are_dropped_and_the_client_stays_connected(venue):
    client = await logged_on(venue)
    gap_fill = raw("4", 2, again() + "123=Y|36=5|")
    await client.send_raw(gap_fill * 2 + raw("D", 5, ORDER) + gap_fill)
    await client.send_raw(raw("D", 5, again() + ORDER) + raw("1", 6, "112=done|"))
    assert await take(client, 2, 150, 369) == ["8 #2 150=0 369=5", "0 #3 369=6"]


async def test_a_number_that_is_too_low_ends_the_session(venue):
    client = await with_history(venue)
    await client.send_raw(raw("0", 5))
    assert await until_closed(client, 1409, 58) == [
        "5 #6 1409=9 58=MsgSeqNum too low, expecting 6 but received 5"
    ]
    assert await refusal(venue, replace(client.session, next_outbound=5)) == "9"


async def test_new_requests_are_rejected_until_a_gap_is_filled(venue):
    def named(name):
        return ORDER.replace("11=A", f"11={name}")

    client = await logged_on(venue)
    await client.send_raw(raw("D", 3, named("B")) + raw("D", 4, named("C")))
    assert await take(client, 2, 7, 16, 45, 372, 379, 380) == [
        "2 #2 7=2 16=0",
        "j #3 45=4 372=D 379=C 380=0",
    ]
    for seq_num, name in enumerate("ABC", 2):
        await client.send_raw(raw("D", seq_num, again() + named(name)))
    await client.send_raw(raw("1", 5, "112=done|"))
    assert await take(client, 3, 11) == ["8 #4 11=A", "8 #5 11=B", "0 #6"]


async def test_only_so_many_messages_wait_behind_a_gap(venue, monkeypatch):
    monkeypatch.setattr(inbound, "MAX_EARLY", 3)
    client = await logged_on(venue)
    await client.send_raw(b"".join(raw("0", seq_num) for seq_num in range(3, 7)))
    assert await until_closed(client, 1409) == ["2 #2", "5 #3 1409=108"]


async def test_a_sequence_reset_goes_forwards_only(venue):
    client = await logged_on(venue)
    await client.send_raw(raw("4", 999, "36=10|") + raw("4", 1, "36=10|") + raw("4", 1, "36=9|"))
    await client.send_raw(raw("4", 10, "123=Y|36=10|") + raw("4", 11, f"36={10**17 + 1}|"))
    await client.send_raw(raw("1", 11, "112=done|"))
    assert await take(client, 4, 45, 373) == [
        "3 #2 45=1 373=5",
        "3 #3 45=10 373=5",
        "3 #4 45=11 373=5",
        "0 #5",
    ]


async def test_queued_reports_wait_for_a_resend_request(venue):
    client = await logged_on(venue, await fill_while_away(venue), fields=NO_789)
    assert brief(client.welcome, 789) == "A #4"
    assert await client.sync() == []
    assert await resent(client, 3, 0) == ["8 #3 43=Y 11=A", "4 #4 43=Y 123=Y 36=6"]


async def test_next_expected_brings_them_unasked(venue):
    client = await logged_on(venue, await fill_while_away(venue))
    assert brief(client.welcome, 789) == "A #4 789=4"
    assert [brief(each, 43, 97, 150, 36) for each in await client.sync()] == [
        "8 #3 43=Y 150=F",
        "4 #4 43=Y 36=5",
    ]


async def test_a_reset_drops_them_but_frees_no_cl_ord_id(venue):
    client = await logged_on(venue, await fill_while_away(venue), reset=True)
    assert await resent(client, 1, 0) == ["4 #1 43=Y 123=Y 36=2"]
    await client.send(MsgType.NEW_ORDER_SINGLE, order("A"))
    assert await take(client, 1, 150, 103) == ["8 #3 150=8 103=6"]


async def test_a_logon_that_is_too_high_is_accepted_and_the_gap_asked_for(venue):
    plain = await logged_on(venue, FixSession("ABCO1", next_outbound=4), fields=NO_789)
    assert await take(plain, 1, 7, 16) == ["2 #2 7=1 16=0"]

    client = await logged_on(venue, FixSession("XYZO1", next_outbound=4))
    assert brief(client.welcome, 789) == "A #1 789=1"
    await client.send(MsgType.NEW_ORDER_SINGLE, order("A", account="XYZ1"))
    assert await take(client, 1, 380) == ["j #2 380=0"]
    await client.send_raw(b"".join(client.session.replay(1)))
    assert await client.sync() == []


async def test_the_client_recovers_gaps_in_both_directions(venue):
    client = await logged_on(venue, manual=False)
    await enter(client, order("A"))
    client.session.next_inbound -= 1
    client.session.next_outbound += 2
    await client.send(MsgType.NEW_ORDER_SINGLE, order("B"))
    assert [each.split(" ")[2:] for each in await take(client, 2, 11, 43)] == [
        ["11=A", "43=Y"],
        ["11=B"],
    ]
    assert await client.sync() == []


async def test_a_restart_later_in_the_week_can_resend_monday(tmp_path):
    settings = settings_for(tmp_path, speed=0)
    async with operated(settings, SERVICES) as venue:
        client = await logged_on(venue)
        first = await enter(client, order("A"))
        await client.logout()
        await venue.admin.set_clock(parse_time("2027-03-03 10:30"))
    async with operated(settings, SERVICES) as venue:
        client = await logged_on(venue, replace(client.session, next_inbound=2))
        assert brief(client.welcome, 789) == "A #5 789=5"
        copy, _, expiry, _ = await client.sync()
        await client.logout()
    assert brief(copy, 17, 60, 369) == brief(first, 17, 60, 369)
    assert brief(expiry, 150) == "8 #4 150=C"

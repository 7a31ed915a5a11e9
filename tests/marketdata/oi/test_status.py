"""States, signals, announcements, the business date and the heartbeat."""

from dataclasses import replace

from tests.marketdata.oi.public import ANYONE, decoded, only, public_settings, public_venue
from tests.support.small import at
from wattle.protocols.oi import announcements, status
from wattle.protocols.oi.api import Status
from wattle.protocols.oi.broadcasts import BI7, BI9, BI41, BI73, BI81, BI741
from wattle.protocols.oi.queries import UQ9, UQ12, UQ14, UQ15, UQ20
from wattle.protocols.oi.series import Series
from wattle.v1.commands import Announce, Level, Signal
from wattle.v1.reference import SessionState

MONDAY = "20270301"
OPEN, PRE_NR, SUSPEND = SessionState.OPEN, SessionState.PRE_NR, SessionState.SUSPEND


def brief(items):
    return [(str(each.series), each.state_level_e, each.state_number_n) for each in items]


async def changes(public, *entries):
    return brief(item for each in await public.hear(*entries) for item in each.item)


async def states(public, caller=ANYONE, **query):
    request = status.QueryInstrumentStatus(segment_number_n=1, **query)
    return brief(await public.items(UQ15, request, caller))


async def announced(public, caller=ANYONE, **query):
    request = announcements.QueryBi81BroadcastsSent(segment_number_n=1, **query)
    return [item for page in await public.pages(UQ14, request, caller) for item in page.items]


async def test_a_state_is_sent_once_at_its_level_and_then_for_each_series(public):
    await public.set_state("SUSPEND", level=Level.UNDERLYING, commodity=50_001)
    assert await changes(public, BI41, BI741) == [
        ("0.0.0.0.50001.0.0", 5, SUSPEND),
        ("15.104.200.0.50001.0.0", 4, SUSPEND),
    ]
    for scope in (
        {"level": Level.MARKET, "market": 105},
        {"level": Level.TYPE, "market": 105, "group": 200},
        {"level": Level.CLASS, "market": 105, "group": 200, "commodity": 20_001},
    ):
        await public.set_state("CANCEL_ONLY", **scope)
    await public.set_state("PRE_NR", book_id=public.id("TST2"))
    expected = [
        ("15.105.0.0.0.0.0", 1, 23),
        ("15.105.200.0.0.0.0", 2, 23),
        ("15.105.200.0.20001.0.0", 3, 23),
        ("15.105.200.0.20001.0.0", 4, PRE_NR),
    ]
    assert sorted(await changes(public, BI41)) == expected
    assert await states(public, series=Series(15, 105)) == expected
    assert await states(public, only(105)) == [*expected, ("0.0.0.0.50001.0.0", 5, SUSPEND)]
    assert await states(public, state_level_e=3) == expected[2:3]
    assert len(await states(public, series=Series(15, commodity_n=50_001))) == 1


async def test_a_state_that_ends_is_sent_as_zero(public):
    await public.set_state("PRE_NR", until=at("2027-03-01 11:40"), book_id=public.id("TST2"))
    ((item,),) = (each.item for each in await public.hear(BI41))
    assert (item.actual_start_date_s, item.actual_start_time_s) == ("20270228", "233000")
    assert (item.next_planned_start_date_s, item.next_planned_start_time_s) == (MONDAY, "004000")
    await public.set_clock("2027-03-01 11:41")
    series = str(public.series("TST2"))
    assert await changes(public, BI41, BI741) == [(series, 4, 0), (series, 4, OPEN)]
    assert await states(public, state_level_e=4) == []


async def test_every_market_has_its_scheduled_state(public, monkeypatch):
    monkeypatch.setattr("wattle_marketdata.oi.states.PAGE", 5)
    found = await states(public, state_level_e=1)
    markets = sorted(public.names.catalogue.markets)
    assert [series for series, _, _ in found] == [f"15.{each}.0.0.0.0.0" for each in markets]
    assert ("15.101.0.0.0.0.0", 1, OPEN) in found


async def test_all_securities_close_after_post_close(tmp_path, monkeypatch):
    monkeypatch.setattr("wattle_marketdata.oi.signals.PAGE", 3)
    settings = public_settings(tmp_path)
    query = status.QueryBi7SignalsSent(segment_number_n=1, business_date_s=MONDAY)
    async with public_venue(settings) as public:
        await public.set_clock("2027-03-01 16:21")
        assert await public.hear(BI7) == []
        await public.set_clock("2027-03-01 16:22")
        signals = await public.hear(BI7)
        markets = [50, 101, 102, 103, 104, 105, 120]
        assert sorted(each.series.market_c for each in signals) == markets
        assert {(e.info_type_i, e.business_date_s, e.sent_time_s) for e in signals} == {
            (13, MONDAY, "052130")
        }
        sent = await public.items(UQ9, query)
        assert [each.series.market_c for each in sent] == markets
        assert await public.items(UQ9, query, only(50)) == sent[:1]
    async with public_venue(settings) as public:
        assert await public.items(UQ9, query) == sent
        await public.set_clock("2027-03-02 10:30")
        assert await public.items(UQ9, query) == sent
        assert await public.items(UQ9, replace(query, business_date_s="")) == []


async def test_the_operator_signals_and_takes_it_back(public):
    query = status.QueryBi73SignalsSent(
        search_series=Series(15, 2), segment_number_n=1, business_date_s=MONDAY
    )
    await public.change(Signal(2, 1))
    assert (await public.ask(UQ20, query)).cstatus == Status.NO_SUCH_ID
    await public.change(Signal(2, 1, undo=True))
    heard = await public.hear(BI7, BI73)
    assert [(str(each.broadcast_type), each.series, each.info_type_i) for each in heard] == [
        ("BI7", Series(15, 2), 1),
        ("BI73", Series(15, 2), 1),
    ]
    (undone,) = await public.items(UQ20, query)
    assert (undone.info_type_i, undone.sent_time_s, undone.seq_num_srm_n) == (1, "233000", 1)
    elsewhere = replace(query, search_series=Series(15, 1))
    assert (await public.ask(UQ20, elsewhere)).cstatus == Status.NO_SUCH_ID


async def test_announcements_are_recovered_as_they_were_sent(public):
    await public.change(Announce("Late open", "One line.\n" + "word " * 20, 4))
    await public.change(Announce("Results \u2603" + "!" * 99, "", 1, public.id("TST2")))
    general, company = (each.sub_items for each in await public.hear(BI81))
    core, text, destination = general
    assert (core.sequence_number_u, core.message_information_type_c) == (1, 2)
    assert (core.message_header_s, core.message_priority_c) == ("Late open", 4)
    assert [len(each.text_line_s) for each in text.item] == [9, 79, 19]
    assert (destination.series, destination.destination_level_c) == (Series(15), 1)
    assert company[0].message_header_s == "Results ?".ljust(80, "!")
    assert (company[1].series, company[1].destination_level_c) == (public.series("TST2"), 3)

    assert await announced(public) == [general, company]
    for narrower in (
        {"caller": only(50)},
        {"message_priority_c": 4},
        {"message_information_type_c": 2},
        {"to_sequence_number_u": 1},
    ):
        assert await announced(public, **narrower) == [general]
    for narrower in (
        {"from_sequence_number_u": 2},
        {"series": Series(commodity_n=20_001)},
        {"search_series": Series(15, 105)},
    ):
        assert await announced(public, **narrower) == [company]

    await public.set_clock("2027-03-02 10:30")
    await public.change(Announce("Another day", "", 2))
    assert [each[0].sequence_number_u for each in await announced(public)] == [1]
    assert await announced(public, date_s=MONDAY) == [general, company]
    await public.set_clock("2027-03-03 10:30")
    await public.change(Announce("And another", "", 2))
    assert await announced(public, date_s=MONDAY) == []


async def test_the_longest_announcements_come_in_segments_and_the_oldest_go(public, monkeypatch):
    monkeypatch.setattr("wattle_marketdata.oi.diary.MAX_ENTRIES", 63)
    for _ in range(65):
        await public.change(Announce("Long", "many words " * 100, 2))
    found = await announced(public)
    assert [each[0].sequence_number_u for each in found] == list(range(3, 66))
    assert len(found[0][1].item) == 10


async def test_the_business_date_and_time_are_the_venues(public):
    await public.set_clock("2027-03-06 12:00")  # A Saturday.
    (answer,) = await public.pages(UQ12, status.QueryBusinessDate())
    assert answer.business_date_s == "20270305"
    assert (answer.utc_date_s, answer.utc_time_s, answer.utc_offset_i) == (
        "20270306",
        "010000",
        660,
    )


async def test_heartbeats_keep_coming(tmp_path, monkeypatch):
    monkeypatch.setattr("wattle_marketdata.oi.desk.HEARTBEAT_INTERVAL", 0.01)
    async with public_venue(public_settings(tmp_path)) as public:
        second = await public.until(lambda: decoded(public.heard, BI9)[1:])
        assert (second.heartbeat_interval_c, second.instance_c, second.tot_instances_c) == (1, 1, 1)

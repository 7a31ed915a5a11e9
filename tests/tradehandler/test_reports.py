"""The broadcast sequences of trade reports and cancellations, with CQ114 and CQ14."""

from dataclasses import replace

import pytest

from tests.oi.firm.desk import numbers
from tests.oi.firm.test_reports import DIRECTED, SPECIAL_CROSSING, report
from tests.tradehandler.rig import PUBLIC, key_of
from wattle.protocols.oi import reports, trades
from wattle.protocols.oi.shared import NO_EXTENDED_PRICE, AsxExchangeInfo, Party, TradingCode
from wattle.v1.commands import CancelTrade, FinishReport, Report
from wattle.v1.orders import Side

LOAN = 50
PENDING = reports.ClQueryItn(segment_number_n=1, series_id_s="*")
CANCELLED = reports.QueryRectify(instance_c=1, segment_number_n=1)


def notify(rig, floor=None):
    floor = floor or rig.one
    initial = report(floor.book_id, 101, 101, SPECIAL_CROSSING, 9000, initial=True)
    return key_of(floor.transact(Report([initial])))


def outline(told):
    """The audience, quantity and slip number's last digit of each, and whether it reverses."""
    return [
        (
            who,
            items[0].trade_quantity_i,
            items[1].trade_slip_number_i % 10,
            items[0].trade_type_c == 4,
        )
        if who
        else (
            who,
            items[0].deal_quantity_i,
            items[1].trade_slip_number_i % 10,
            30 in numbers(items),
        )
        for who, items in told
    ]


async def cancelled(rig, user="OIA", query=CANCELLED):
    await rig.publish()
    return [each.ans_rect_t_item for each in await rig.handler.items(query, user)]


async def test_paired_reports_are_one_trade_on_the_terms_that_they_gave(rig):
    terms = {"settlement_date": 20270310, "as_of_date": 20270226, "basis_of_quotation": "CDXR"}
    agreed = [report(rig.share, 101, 102, price=3_001_200, **terms)]
    rig.one.transact(Report(agreed, Side.BUY))
    rig.one.transact(Report(agreed, Side.SELL), "OIB")
    (_, mine), (other, _), (_, public) = await rig.news(3)

    assert (other, numbers(mine), numbers(public)) == (102, [3, 65, 26, 35], [24, 25, 28, 28, 26])
    assert (mine[0].deal_source_c, mine[0].deal_price_i, mine[0].party) == (
        3,
        3001,
        Party("AU", "102"),
    )
    assert (public[1].settlement_date_s, public[1].ext_t_state_c) == ("20270310", DIRECTED)
    assert (public[4].extended_price_q, public[4].as_of_date_s) == (3001200, "20270226")
    assert [each.corp_action_code_s for each in public[4].item] == ["CD", "XR", ""]
    assert AsxExchangeInfo.from_text(mine[0].exchange_info_s) == AsxExchangeInfo(
        trade_report_info_s="SECRET",
        boq_list_s="CDXR",
        initial_trd_report_c=2,
        extended_price_q=3001200,
    )
    assert b"SECRET102" not in rig.handler.messages(101)[0]
    assert b"SECRET" not in rig.handler.messages(PUBLIC)[0]


async def test_an_accounting_report_is_a_placeholder_even_where_brokers_are_shown(rig):
    rig.one.transact(Report([report(rig.share, 101, 101, LOAN)]))
    rig.one.transact(Report([report(rig.call, 101, 101, 41)]))
    told = await rig.news(6)
    assert [items[1].ext_t_state_c for _, items in told] == [LOAN, LOAN, 0, 41, 41, 0]
    for (_, mine), (_, public) in (told[0:3:2], told[3:6:2]):
        assert numbers(public) == [24, 25, 28, 28]
        assert (public[0].deal_price_i, public[0].deal_quantity_i) == (0, 0)
        assert public[1] == trades.ClDealAsx(trade_slip_number_i=mine[1].trade_slip_number_i)
        assert (public[2].deal_source_c, public[2].trade_number_i) == (0, mine[0].trade_number_i)


async def test_an_initial_report_is_a_placeholder_until_it_is_released(rig):
    key = notify(rig)
    told = await rig.news(3)
    assert outline(told) == [(101, 9000, 1, False), (101, 9000, 1, False), (PUBLIC, 0, 1, False)]
    overlay = AsxExchangeInfo.from_text(told[0][1][0].exchange_info_s)
    assert (overlay.initial_trd_report_c, overlay.extended_price_q) == (1, NO_EXTENDED_PRICE)
    assert told[2][1][2].order_number_u == told[0][1][0].order_number_u != 0

    (item,) = await rig.handler.items(PENDING)
    assert numbers(item) == [24, 25, 27, 27, 26, 29, 35, 29, 35]
    assert (item[0].deal_quantity_i, item[0].sequence_number_u) == (9000, 1)
    assert item[5].account.account_id_s == "SECRET101"
    assert await rig.handler.items(PENDING, "OIB") == []

    rig.one.transact(FinishReport(key))
    assert outline(await rig.news(4)) == [
        (PUBLIC, 0, 1, True),
        (101, 9000, 2, False),
        (101, 9000, 2, False),
        (PUBLIC, 9000, 2, False),
    ]
    assert await rig.handler.items(PENDING) == []


async def test_a_withdrawn_report_is_reversed_and_never_shows_its_size(rig):
    rig.one.transact(FinishReport(notify(rig), withdraw=True))
    told = outline(await rig.news(6))
    assert told[3:] == [(101, 9000, 1, True), (101, 9000, 1, True), (PUBLIC, 0, 1, True)]
    assert await rig.handler.items(PENDING) == await cancelled(rig) == []


async def test_the_cut_off_releases_a_report_into_the_next_days_numbering(rig):
    key = notify(rig)
    (_, initial), _, _ = await rig.news(3)
    await rig.move_to(2)
    slip = initial[1].trade_slip_number_i
    assert [item[1].trade_slip_number_i for item in await rig.handler.items(PENDING)] == [slip]
    assert await rig.handler.link.find_trade(101, slip) == (key, 1)

    rig.one.set_clock("2027-03-02 13:00")
    (_, reversal), _, _, (_, real) = await rig.news(4)
    assert (reversal[0].sequence_number_u, reversal[1].trade_slip_number_i) == (1, slip)
    assert (real[0].sequence_number_u, real[1].trade_slip_number_i) == (2, 1_110_000_001)
    assert real[1].settlement_date_s == initial[1].settlement_date_s == "20270303"


async def test_pending_reports_come_in_segments_and_by_name(rig):
    for _ in range(120):
        notify(rig)
    notify(rig, rig.two)
    await rig.publish()
    assert len(await rig.handler.pages(PENDING)) == 2
    found = await rig.handler.items(PENDING)
    assert [item[0].sequence_number_u for item in found] == list(range(1, 122))
    for pattern, count in [("T*", 1), ("BHP", 120), ("BH", 0), ("", 121)]:
        assert len(await rig.handler.items(replace(PENDING, series_id_s=pattern))) == count


async def test_a_cancellation_holds_until_both_firms_have_asked(rig):
    key = key_of(rig.one.trade(10, "3.00"))
    await rig.news(3)
    rig.one.set_clock("11:00")
    rig.one.transact(CancelTrade(key))
    (holding,) = await cancelled(rig)
    assert (holding.state_c, holding.bought_or_sold_c, holding.rectify_trade_number_i) == (1, 1, 1)
    assert (holding.created_time_s, holding.asof_time_s) == ("000000", "233000")
    assert (holding.user_code, holding.trade_quantity_i) == (TradingCode("AU", "101", "OIA"), 10)
    assert await cancelled(rig, "OIB") == []

    rig.one.transact(CancelTrade(key), "OIB")
    told = await rig.news(3)
    assert outline(told) == [(101, 10, 1, True), (102, 10, 1, True), (PUBLIC, 10, 1, True)]
    assert (told[0][1][0].sequence_number_i, told[0][1][0].modified_time_s) == (2, "000000")
    assert told[2][1].require(trades.ClTradeCancelAsx).trade_type_c == 4
    assert await cancelled(rig) == [replace(holding, state_c=5)]
    assert [(each.state_c, each.bought_or_sold_c) for each in await cancelled(rig, "OIB")] == [
        (5, 2)
    ]


@pytest.mark.parametrize("asked_first", [False, True])
async def test_the_operator_cancels_each_side_that_has_not_asked(rig, asked_first):
    key = key_of(rig.one.trade(10, "3.00"))
    if asked_first:
        rig.one.transact(CancelTrade(key))
    rig.one.change(CancelTrade(key))
    assert [reverses for *_, reverses in outline(await rig.news(6))] == [False] * 3 + [True] * 3
    sides = [*await cancelled(rig), *await cancelled(rig, "OIB")]
    assert [(each.state_c, each.user_code.user_id_s) for each in sides] == [
        (5, "OIA" if asked_first else ""),
        (5, ""),
    ]


async def test_cancellations_come_in_segments_and_by_instrument_type(rig):
    for _ in range(401):
        rig.one.transact(CancelTrade(key_of(rig.one.trade(1, "3.00"))))
    rig.two.transact(CancelTrade(key_of(rig.two.trade(1, "3.00"))))
    assert [each.rectify_trade_number_i for each in await cancelled(rig)] == list(range(1, 403))
    wanted = rig.names.series(rig.far_share)
    found = await cancelled(rig, query=replace(CANCELLED, search_series=wanted.instrument_type))
    assert [each.series for each in found] == [wanted]
    await rig.move_to(2)
    assert await cancelled(rig) == []

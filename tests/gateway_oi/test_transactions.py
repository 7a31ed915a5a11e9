"""Quotes, combinations, trade reports and indices, and transactions made of random bytes."""

import random

from tests.gateway_oi.support import (
    BUY,
    FIRM_A,
    FIRM_B,
    SELL,
    TWO_SIDED,
    aborted,
    block_quote,
    crossing,
    enter,
    mo1,
    mo3,
    next_event,
    txstat,
)
from wattle.oi.permissions import PERMITTED
from wattle.protocols.oi import catalogue, framing, instruments, orders, quotes, reports, trades
from wattle.protocols.oi.api import Status
from wattle.protocols.oi.codes import Validity, YesNo
from wattle.protocols.oi.prices import SetIndexValue
from wattle.protocols.oi.series import Series
from wattle.protocols.oi.shared import AsxExchangeInfo, MessageType, Party
from wattle.protocols.oi.txstat import TxStat
from wattle.v1.reference import UserType
from wattle.venue.rejects import Reject

CROSSING, OVERSEAS, SPECIAL_CROSSING = 2, 5, 8


def combination(*legs):
    item = [
        instruments.NsComboSeriesLeg(series=series, ratio_n=1, op_if_buy_c=buy, op_if_sell_c=sell)
        for series, (buy, sell) in legs
    ]
    return instruments.AddTmCombo(item=item)


def one_side(series, side, counterparty):
    terms = orders.OrderVar(
        mp_quantity_i=10, premium_i=3000, bid_or_ask_c=side, ext_t_state_c=OVERSEAS
    )
    return reports.TradeReport1Trans(series=series, order_var=terms, party=counterparty)


async def next_trade(client):
    parts = (await next_event(client, "CB15")).decode().sub_items
    slip_number = parts.require(trades.ClTradeAsxApi).trade_slip_number_i
    return parts.require(trades.ClTradeBaseApi), slip_number


async def test_a_market_maker_quotes_and_is_protected(venue, ours):
    maker = await venue.listener("OIMM")
    first, second, *_ = venue.options
    await maker.transact(block_quote(first, Series(1), Series(1)))
    failed = (await next_event(maker, "BO99")).decode().item
    assert [each.item_number_c for each in failed] == [1, 2]
    await maker.transact(quotes.HvPrice2Trans(series=second, **TWO_SIDED))
    assert len(await venue.resting(user="OIMM")) == 4
    await maker.transact(quotes.HvPrice2Trans(series=second))
    assert len(await venue.resting(user="OIMM")) == 2
    for code, message in [
        (TxStat.MP_MATCH_BLOCK_MAX_LEGS, block_quote()),
        (TxStat.MP_MATCH_BLOCK_SERIES, block_quote(first, first)),
        (TxStat.MP_MATCH_COMBO_PART, block_quote(first, venue.tst2)),
        (TxStat.MP_MATCH_VALIDITY, block_quote(first, time_validity_n=Validity.UNTIL_CANCELLED)),
        (Reject.UNKNOWN_UNDERLYING, quotes.SetMmProtection()),
    ]:
        with aborted(code):
            await maker.transact(message)

    limits = quotes.AnswerMmProtectionItem(
        commodity_n=first.commodity_n, quantity_protection_q=5, exposure_time_interval_i=60_000
    )
    await maker.transact(quotes.SetMmProtection(da87=limits))
    assert (await next_event(maker, "BU87")).decode().da87.quantity_protection_q == 5
    await enter(ours, first, BUY, 5, 200)
    assert (await next_event(maker, "BO38")).decode().calc_quantity_protection_q == 5
    with aborted(TxStat.MP_MARKET_MAKER_PROTECTION):
        await maker.transact(block_quote(first))

    def request(code):
        kind = MessageType.of(code)
        return quotes.QuoteRequest(transaction_type=kind, series=first, mp_quantity_i=7)

    for code in ("MC4", "MC4", "MC2"):
        await ours.transact(request(code))
        assert (await next_event(maker, "MI4")).decode().mp_quantity_i == 7
    with aborted(Reject.CROSSING_IN_PROGRESS):
        await ours.transact(request("MC2"))


async def test_a_combination_is_listed_through_either_call_and_priced_at_zero(venue, ours):
    first, second, third, *_ = venue.options
    spread = combination((first, "BS"), (second, "SB"))
    listed = (await ours.query(spread)).decode().series
    order_id = await enter(ours, listed, BUY, 10, -10)
    await ours.transact(mo3(listed, BUY, order_id, premium_i=0))
    assert await txstat(ours, mo1(listed, SELL, 10, 10)) == 4
    assert sorted(float(each.price) for each in (await venue.admin.orders()).orders) == [0, 0.01]
    await ours.transact(combination((first, "BS"), (third, "SB")))
    for code, message in [
        (TxStat.MP_MATCH_TM_COMBO_EXISTS, spread),
        (TxStat.MP_MATCH_ILL_BUY_SELL_OP, combination((first, "BB"), (second, "SB"))),
        (TxStat.MP_MATCH_LEG_NOT_FOUND, combination((first, "BS"), (Series(), "SB"))),
        (TxStat.MP_MATCH_COMBO_PART, combination((first, "BS"), (venue.tst2, "SB"))),
        (TxStat.MP_MATCH_COMBO_MAX_LEGS, combination()),
    ]:
        with aborted(code):
            await ours.query(message)

    index = await venue.new_user("INDEX", user_type=UserType.INDEX)
    await index.subscribe()
    await index.transact(SetIndexValue(series=venue.series("XWT"), last_price_i=12_340))
    while venue.series("XWT").encode() not in (await next_event(index, "BD2")).data:
        pass
    with aborted(Reject.NOT_FOR_THIS_INSTRUMENT):
        await index.transact(SetIndexValue(series=venue.tst1, last_price_i=3000))


async def test_two_firms_report_a_trade_and_both_cancel_it(venue, theirs):
    ours, third = await venue.listener(), await venue.oi("OIMM")
    await ours.transact(one_side(venue.tst2, BUY, FIRM_B))
    await theirs.transact(one_side(venue.tst2, SELL, FIRM_A))
    trade, slip_number = await next_trade(ours)
    assert (trade.trade_quantity_i, trade.deal_price_i, trade.bought_or_sold_c) == (10, 3000, BUY)

    cancellation = reports.CancelTrade(series=venue.tst2, ext_seq_nbr_i=slip_number)
    for client, message in [
        (third, cancellation),
        (ours, reports.CancelTrade(series=venue.tst1, ext_seq_nbr_i=slip_number)),
        (ours, reports.CancelTrade(ext_seq_nbr_i=-1)),
    ]:
        with aborted(Reject.TRADE_NOT_FOUND):
            await client.transact(message)
    await ours.transact(cancellation)
    await theirs.transact(cancellation)
    while not (await next_event(ours, "CB16")).decode().sub_items.get(trades.ClTradeCancelAsx):
        pass


async def test_a_firm_reports_its_crossings(venue):
    ours = await venue.listener()

    async def reported(message):
        await ours.transact(message)
        await next_trade(ours)
        return await next_trade(ours)

    finer = AsxExchangeInfo(extended_price_q=3_005_000)
    await ours.transact(crossing(venue.tst1, overlay=finer, ext_t_state_c=CROSSING))
    public = (await next_event(ours, "CB16")).decode().sub_items
    assert public.require(trades.ClDealTradeReportAsx).extended_price_q == 3_005_000

    ours = await venue.listener()
    legs = [
        crossing(series, reports.ComboTradeReportTransItem)
        for series in (venue.tst1, venue.series("ABC"))
    ]
    first, _ = await reported(reports.ComboTradeReportTrans(ext_t_state_c=CROSSING, item=legs))
    await next_trade(ours)
    assert [first.series, (await next_trade(ours))[0].series] == [leg.series for leg in legs]

    apart = [crossing(each, reports.ComboTradeReportTransItem) for each in (venue.tst1, venue.tst2)]
    with aborted(TxStat.MP_MATCH_COMBO_PART):
        await ours.transact(reports.ComboTradeReportTrans(ext_t_state_c=CROSSING, item=apart))

    initial = AsxExchangeInfo(initial_trd_report_c=YesNo.YES)
    block = crossing(
        venue.tst1, overlay=initial, ext_t_state_c=SPECIAL_CROSSING, mp_quantity_i=5_000_000
    )
    slip_numbers = [(await reported(block))[1] for _ in range(2)]
    for code, slip_number in zip(("CC86", "CC87"), slip_numbers, strict=True):
        kind = MessageType.of(code)
        await ours.transact(
            reports.InitialTradeReportTrans(transaction_type=kind, ext_seq_nbr_i=slip_number)
        )
    assert (await venue.admin.book("TST1")).instrument.statistics.volume == 5_000_020

    short = reports.TrdRptCust(party=FIRM_A, exch_order_type_n=2)
    for code, changes in [
        (Reject.UNKNOWN_REPORT_TYPE, {"ext_t_state_c": 200}),
        (Reject.INVALID_COUNTERPARTY, {"ask_side": reports.TrdRptCust(party=Party("AU", "999"))}),
        (Reject.INVALID_SHORT_QUANTITY, {"ask_side": short}),
        (Reject.INVALID_REPORT_DATE, {"settlement_date_s": "2027030\xb2"}),
        (Reject.PRICE_NOT_ALLOWED, {"overlay": AsxExchangeInfo(extended_price_q=2**63 - 1)}),
    ]:
        with aborted(code):
            await ours.transact(crossing(venue.tst1, **{"ext_t_state_c": CROSSING} | changes))


async def test_damaged_transactions_are_all_answered(venue):
    maker, rng = await venue.listener("OIMM"), random.Random(1)
    first, second, *_ = venue.options
    extras = [orders.CentrePointOrder(), orders.ReserveOrder(), orders.ShortSellOrder()]
    order_id = await enter(maker, venue.tst1, BUY, 1000)
    own = reports.TrdRptCust(party=Party("AU", "103"))
    sound = [
        mo1(venue.tst1, BUY, 1000, 3000, *extras),
        mo3(venue.tst1, BUY, order_id, *extras),
        orders.DeleteTrans(series=venue.tst2).encode(),
        block_quote(first, second).encode(),
        combination((first, "BS"), (second, "SB")).encode(),
        one_side(venue.tst1, BUY, FIRM_A).encode(),
        crossing(venue.tst1, ext_t_state_c=CROSSING, bid_side=own, ask_side=own).encode(),
        quotes.SetMmProtection(da87=quotes.AnswerMmProtectionItem(commodity_n=5001)).encode(),
        *(
            entry.type.encode() + venue.tst1.encode() + bytes(entry.request.top.LAYOUT.size - 16)
            for code, entry in catalogue.TRANSACTIONS.items()
            if code in PERMITTED[UserType.MARKET_MAKER]
        ),
    ]
    statuses = set()
    for message in sound * 40:
        damaged = bytearray(message)
        for _ in range(rng.randint(1, 3)):
            damaged[rng.randrange(4, len(damaged))] = rng.choice([0, 1, 2, 0x7F, 0x80, 0xFF])
        facility = catalogue.find_request(message).facilities[0].number
        reply = await maker.request(framing.Transaction(facility=facility, message=bytes(damaged)))
        statuses.add(reply.cstatus)
    assert statuses == {Status.SUCCESS, Status.TX_ABORTED, Status.VER_FIELD_ERROR}

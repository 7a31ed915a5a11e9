"""Entering, amending and deleting orders."""

import asyncio

from tests.gateway_oi.support import (
    BUY,
    SELL,
    aborted,
    enter,
    mo1,
    mo3,
    mo4,
    next_event,
    on_file,
    own_orders,
    refused,
    txstat,
)
from tests.support.venue import PATIENCE
from wattle.protocols import ouch
from wattle.protocols.oi import orders, vim
from wattle.protocols.oi.api import Status
from wattle.protocols.oi.codes import (
    DeltaQuantity,
    ExchOrderType,
    MidTick,
    OrderType,
    TransAck,
    Validity,
    YesNo,
)
from wattle.protocols.oi.order_events import OrderReturnInfo
from wattle.protocols.oi.series import Series
from wattle.protocols.oi.shared import MessageType, Party, TradingCode, Whose
from wattle.protocols.oi.txstat import TxStat
from wattle.v1.reference import SessionState
from wattle.venue.rejects import Reject

IMMEDIATE = {"time_validity_n": Validity.IMMEDIATE}


async def test_each_outcome_of_an_order_has_its_txstat(venue, ours, theirs):
    async def buy(offered, wanted, **changes):
        if offered:
            await enter(theirs, venue.tst1, SELL, offered)
        return await txstat(ours, mo1(venue.tst1, BUY, wanted, **changes))

    assert await buy(0, 10, **IMMEDIATE) == TransAck.KILLED
    assert await buy(10, 10) == TransAck.FILLED
    assert await buy(4, 10, **IMMEDIATE) == TransAck.PART_FILLED_AND_KILLED
    with aborted(TxStat.MP_MATCH_LOW_VOLUME):
        await buy(4, 10, block_n=0, **IMMEDIATE)
    assert await buy(0, 10) == TransAck.PART_FILLED_AND_RESTING
    assert await buy(0, 10) == TransAck.RESTING


async def test_bo5_echoes_an_order_and_agrees_with_its_reply(venue):
    client = await venue.listener()
    texts = [
        orders.ClearingInfo(give_up_member=Party("AU", "1"), ex_client_s="CLIENT"),
        orders.FreeText(customer_info_s="mine"),
        orders.Regulatory(regulatory_data_s="AN"),
    ]
    reply = await client.transact(mo1(venue.tst2, BUY, 10, 3000, *texts))
    told = (await next_event(client, "BO5")).decode().sub_items
    outcome = told.require(OrderReturnInfo)
    assert (outcome.order_number_u, outcome.trans_ack_i) == (reply.order_id, reply.txstat)
    assert [told.require(type(each)) for each in texts] == texts
    assert await venue.resting(user="OIA1") == [reply.order_id]


async def test_pipelined_requests_act_in_order(venue, ours):
    entries = [ours.transact(mo1(venue.tst1, BUY, size)) for size in range(1, 301)]
    *replies, found = await asyncio.gather(*entries, own_orders(ours))
    assert [each.order_id for each in replies] == sorted(await venue.resting())
    assert len({each.transaction_id for each in replies}) == len(found) == 300


async def test_every_kind_of_order_is_on_file_as_it_was_sent(venue, ours, theirs):
    await enter(theirs, venue.tst1, BUY, 10, 2900)
    await enter(theirs, venue.tst1, SELL, 10, 3100)

    def dark(mid_tick, minimum=0, single_fill=YesNo.NO):
        return orders.CentrePointOrder(
            minimum_quantity_i=minimum,
            mid_tick_c=mid_tick,
            preference_only_c=YesNo.NO,
            single_fill_minimum_quantity_c=single_fill,
        )

    flag = "exch_order_type_n"
    block = {flag: ExchOrderType.CENTRE_POINT_BLOCK}
    iceberg = orders.ReserveOrder(display_quantity_i=500, original_display_quantity_i=500)
    for side, premium, extras, fields in [
        (BUY, 2800, [], {"time_validity_n": Validity.UNTIL_CANCELLED}),
        (BUY, 2800, [], {"time_validity_n": Validity.UNTIL_EXPIRY}),
        (BUY, 2800, [], {"time_validity_n": Validity.for_days(3)}),
        (BUY, 2800, [iceberg, orders.Crossing(crossing_key_i=-7)], {}),
        (BUY, 2800, [], {flag: ExchOrderType.UNDISCLOSED}),
        (BUY, 2800, [], {flag: ExchOrderType.PRICE_STABILISATION}),
        (SELL, 3200, [orders.ShortSellOrder(short_sell_quantity_i=5)], {flag: 2}),
        (BUY, 0, [], {flag: ExchOrderType.CENTRE_POINT, "order_type_c": OrderType.MARKET}),
        (BUY, 2950, [dark(MidTick.ON)], {flag: ExchOrderType.CENTRE_POINT}),
        (BUY, 2950, [dark(MidTick.DARK_LIMIT, 100, YesNo.YES)], block),
        (BUY, 2950, [dark(MidTick.ANY_PRICE_BLOCK_MID_TICK)], block),
        (BUY, 2950, [dark(MidTick.DARK_LIMIT_MID_TICK, 100)], block),
        (BUY, 2950, [dark(MidTick.ANY_PRICE_BLOCK)], block),
        (BUY, 2800, [dark(MidTick.ON)], {flag: ExchOrderType.SWEEP}),
    ]:
        order_id = await enter(ours, venue.tst1, side, 200_000, premium, *extras, **fields)
        order, parts = await on_file(ours, order_id)
        assert {name: getattr(order, name) for name in fields} == fields
        assert [parts.get(type(each)) for each in extras] == extras

    for order_type, premium in {
        OrderType.BEST_LIMIT: 2900,
        OrderType.MARKET_TO_LIMIT: 3100,
    }.items():
        order_id = await enter(ours, venue.tst1, BUY, 20, 0, order_type_c=order_type)
        assert (await on_file(ours, order_id))[0].premium_i == premium
    await venue.admin.set_state("TST2", SessionState.PRE_OPEN)
    imbalance = mo1(venue.tst2, BUY, 10, order_type_c=OrderType.IMBALANCE_LIMIT, **IMMEDIATE)
    assert await txstat(ours, imbalance) == TransAck.RESTING


async def test_dark_orders_have_their_txstat(venue, ours, theirs):
    await enter(theirs, venue.tst1, BUY, 10, 2900)
    await enter(theirs, venue.tst1, SELL, 10, 3100)
    dark = {"exch_order_type_n": ExchOrderType.CENTRE_POINT}
    sweep = {"exch_order_type_n": ExchOrderType.SWEEP}
    await enter(theirs, venue.tst1, SELL, 30, **dark)

    own_only = orders.CentrePointOrder(preference_only_c=YesNo.YES)
    for outcome, order in [
        (TransAck.KILLED, mo1(venue.tst1, BUY, 10, 3000, own_only, **dark | IMMEDIATE)),
        (TransAck.FILLED, mo1(venue.tst1, BUY, 10, **dark)),
        (TransAck.FILLED, mo1(venue.tst1, BUY, 10, **sweep | IMMEDIATE)),
        (
            TransAck.PART_FILLED_AND_RESTING,
            mo1(venue.tst1, BUY, 50, 0, order_type_c=OrderType.MARKET_TO_LIMIT, **sweep),
        ),
    ]:
        assert await txstat(ours, order) == outcome


async def test_an_amendment_without_the_flag_discloses_an_order(venue, ours):
    hidden = {"exch_order_type_n": ExchOrderType.UNDISCLOSED}
    order_id = await enter(ours, venue.tst1, BUY, 200_000, **hidden)
    for flags, expected in [(hidden, ExchOrderType.UNDISCLOSED), ({}, 0)]:
        await ours.transact(mo3(venue.tst1, BUY, order_id, premium_i=2990, **flags))
        assert (await on_file(ours, order_id))[0].exch_order_type_n == expected


async def test_only_deletions_pass_in_cancel_only(venue, ours):
    first, *_ = [await enter(ours, venue.tst1, BUY, 10) for _ in range(3)]
    await venue.admin.set_state("TST1", SessionState.CANCEL_ONLY)
    for message in (mo1(venue.tst1, BUY, 10), mo3(venue.tst1, BUY, first, quantity_i=5)):
        with aborted(TxStat.GEN_CDC_INT_CLOSED):
            await ours.transact(message)
    assert await txstat(ours, mo4(venue.tst1, BUY, first)) == 10
    assert await txstat(ours, orders.DeleteTrans()) == 2


async def test_a_colleagues_order_needs_trader_authorisation(venue, ours):
    junior, senior = await venue.new_user("JR", firm_orders=False), await venue.new_user("SR")
    order_id = await enter(ours, venue.tst1, BUY, 10)
    changes = [mo3(venue.tst1, BUY, order_id, quantity_i=5), mo4(venue.tst1, BUY, order_id)]
    for message in changes:
        with aborted(Reject.NOT_AUTHORISED):
            await junior.transact(message)
    assert [await txstat(senior, message) for message in changes] == [10, 5]


async def test_an_amendment_changes_only_what_it_gives(venue, ours, theirs):
    texts = [orders.FreeText(customer_info_s="old"), orders.ExchangeInfo(exchange_info_s="kept")]
    order_id = await enter(ours, venue.tst1, BUY, 100, 3000, *texts)
    await enter(theirs, venue.tst1, SELL, 30)

    async def amend(*more, client=ours, **changes):
        return await txstat(client, mo3(venue.tst1, BUY, order_id, *more, **changes))

    assert await amend(quantity_i=50, balance_quantity_i=70) == 70
    assert await amend(quantity_i=-10, delta_quantity_c=DeltaQuantity.DIFFERENCE) == 50
    renamed = orders.FreeText(customer_info_s="new")
    assert await amend(renamed, premium_i=2990, time_validity_n=Validity.UNTIL_CANCELLED) == 40
    assert await amend(quantity_i=1, client=theirs) == 0
    for code, fields in [
        (Reject.BALANCE_DIFFERS, {"balance_quantity_i": 41}),
        (TxStat.MP_MATCH_INV_DELTA_QUANTITY, {"quantity_i": 1, "delta_quantity_c": 3}),
        (TxStat.MP_MATCH_INS_EXCH_ORDER_TYPE, {"exch_order_type_n": ExchOrderType.CENTRE_POINT}),
        (Reject.QUANTITY_OVER_MAXIMUM, {"quantity_i": 2**63 - 1, "delta_quantity_c": 2}),
    ]:
        with aborted(code):
            await amend(**fields)
    order, _ = await on_file(ours, order_id)
    assert (order.quantity_i, order.premium_i, order.time_validity_n) == (40, 2990, 0x0600)
    assert (order.customer_info_s, order.exchange_info_s) == ("new", "kept")
    assert await txstat(theirs, mo4(venue.tst1, BUY, order_id)) == 0
    assert await txstat(ours, mo4(venue.tst1, BUY, order_id)) == 40
    assert await txstat(ours, mo4(venue.tst1, BUY, order_id)) == 0

    await enter(theirs, venue.tst1, BUY, 10, 2900)
    await enter(theirs, venue.tst1, SELL, 10, 3100)
    order_id = await enter(ours, venue.tst1, BUY, 10, exch_order_type_n=4096)
    await amend(orders.CentrePointOrder(minimum_quantity_i=5, mid_tick_c=MidTick.DARK_LIMIT))
    dark = (await on_file(ours, order_id))[1].require(orders.CentrePointOrder)
    assert (dark.minimum_quantity_i, dark.mid_tick_c) == (5, MidTick.DARK_LIMIT)


async def test_the_older_forms_count_an_iceberg_by_what_it_shows(venue, ours):
    terms = orders.OrderVar(
        mp_quantity_i=500,
        premium_i=3000,
        block_n=1,
        time_validity_n=Validity.DAY,
        ex_client_s="CLIENT",
        bid_or_ask_c=BUY,
        order_type_c=OrderType.LIMIT,
    )
    entry = orders.HvOrderTrans(
        transaction_type=MessageType.of("MO31"),
        series=venue.tst1,
        order_var=terms,
        total_volume_i=5000,
    )
    order_id = (await ours.transact(entry)).order_id
    amendment = orders.HvAlterTrans(
        series=venue.tst1,
        order_number_u=order_id,
        order_var=orders.OrderVar(mp_quantity_i=100, bid_or_ask_c=BUY),
        total_volume_i=-1000,
        delta_quantity_c=DeltaQuantity.DIFFERENCE,
    )
    assert await txstat(ours, amendment) == 5000
    order, parts = await on_file(ours, order_id)
    shown = parts.require(orders.ReserveOrder).display_quantity_i
    assert (order.quantity_i, shown, order.ex_client_s) == (4000, 600, "CLIENT")
    entry.transaction_type = MessageType.of("MO98")
    with refused(Status.NO_SUCH_ID):
        await ours.transact(entry)


async def test_an_ouch_order_is_amended_and_deleted_from_here(venue):
    client = await venue.listener()
    async with await venue.access.ouch() as owner:
        book_id = venue.names.instrument(venue.tst1).series.book_id
        token = await owner.enter(book_id, "B", 100, 30_000, client_account="ACCOUNT")
        accepted = await owner.receive(PATIENCE)
        told = (await next_event(client, "BO5")).decode().sub_items
        assert told.require(OrderReturnInfo).order_number_u == accepted.order_id

        assert await txstat(client, mo3(venue.tst1, BUY, accepted.order_id, quantity_i=60)) == 100
        replaced = await owner.receive(PATIENCE)
        assert (replaced.replacement_order_token, replaced.previous_order_token) == ("", token)
        assert (replaced.quantity, replaced.client_account) == (60, "ACCOUNT")
        assert replaced.ouch_order_type == accepted.ouch_order_type

        second = await owner.enter(book_id, "B", 100, 30_000)
        await owner.receive(PATIENCE)
        assert await txstat(client, mo4(venue.tst1, BUY, accepted.order_id)) == 60
        assert await txstat(client, orders.DeleteTrans()) == 1
        for each in (token, second):
            cancelled = await owner.receive(PATIENCE)
            assert (type(cancelled), cancelled.order_token) == (ouch.OrderCancelled, each)


async def test_a_bulk_deletion_takes_what_its_filters_select(venue, ours, theirs):
    colleague = await venue.new_user("OIA2", firm_orders=False)
    kept = [await enter(theirs, venue.tst1, BUY, 10)]

    async def delete(client=ours, **filters):
        return await txstat(client, orders.DeleteTrans(**filters))

    for series in (venue.tst1, venue.tst2):
        await enter(ours, series, BUY, 10, 3000, orders.ClearingInfo(ex_client_s="SMITH"))
        await enter(ours, series, SELL, 10, 3100)
        await enter(ours, series, BUY, 10)
        await enter(colleague, series, BUY, 10)
    for client, whose in [
        (ours, TradingCode("AU", "102")),
        (colleague, TradingCode("AU", "101", "OIA1")),
    ]:
        with aborted(Reject.NOT_AUTHORISED):
            await delete(client, whose=Whose(whose))
    assert await delete(colleague, series=venue.tst1) == 1
    assert await delete(whose=Whose(TradingCode("AU", "101", "OIA2"))) == 1
    assert await delete(whose=Whose(ex_client_s="SM*")) == 2
    assert await delete(bid_or_ask_c=SELL, series=venue.tst1.market) == 2
    assert await delete(series=venue.tst2.underlying) == 1
    assert [await delete(), await delete()] == [1, 0]
    assert await venue.resting() == kept


async def test_each_wrong_order_gets_its_code_and_changes_nothing(venue, ours):
    def order(*more, series=venue.tst1, side=BUY, quantity=10, premium=3000, **changes):
        return mo1(series, side, quantity, premium, *more, **changes)

    good, free_text = order(), orders.FreeText()
    header = orders.SingleOrderInsert(series=venue.tst1)
    for code, message in [
        (TxStat.MP_MATCH_INCONSISTENT_VIM, good[:-1]),
        (TxStat.MP_MATCH_INCONSISTENT_VIM, good[:16] + b"\x09" + good[17:]),
        (TxStat.MP_MATCH_INCONSISTENT_VIM, orders.DeleteTrans().encode() + b"\0"),
        (TxStat.MP_MATCH_MAND_NAMED_STRUCT, vim.encode_flat(header, [free_text])),
        (TxStat.MP_MATCH_DUPL_NAMED_STRUCT, order(free_text, free_text)),
        (TxStat.MP_MATCH_ILL_NAMED_STRUCTURE, order(orders.BasicOrderUpdate())),
        (TxStat.GEN_SHR_INVSERIES, order(series=Series(15, 1, 2, 3, 4))),
        (TxStat.GEN_SHR_INVSERIES, orders.DeleteTrans(series=Series(strike_price_i=1))),
        (TxStat.MP_MATCH_BID_ASK, order(side=3)),
        (TxStat.MP_MATCH_BID_ASK, mo4(venue.tst1, 0, 1)),
        (TxStat.MP_MATCH_QUANTITY, order(quantity=-1)),
        (TxStat.MP_MATCH_QUANTITY, order(quantity=0)),
        (TxStat.GEN_CDC_MAX_QUANTITY, order(quantity=2**63 - 1)),
        (TxStat.MP_MATCH_PREMIUM, order(premium=3001)),
        (TxStat.MP_MATCH_PREMIUM, order(premium=-(2**31))),
        (TxStat.MP_MATCH_BLOCK, order(block_n=0)),
        (TxStat.MP_MATCH_VALIDITY, order(time_validity_n=0x0101)),
        (TxStat.MP_MATCH_VALIDITY, order(time_validity_n=Validity.DAYS)),
        (TxStat.MP_MATCH_ILL_ORDER_TYPE, order(order_type_c=9)),
        (TxStat.MP_MATCH_ILL_ORDER_TYPE, order(orders.InactiveOrder(inactive_c=YesNo.YES))),
        (TxStat.MP_MATCH_ILL_EXCH_ORDER_TYPE, order(exch_order_type_n=ExchOrderType.MARKET_BID)),
        (TxStat.MP_MATCH_ILL_EXCH_ORDER_TYPE, order(exch_order_type_n=64 | 4096)),
        (TxStat.MP_MATCH_SH_BUY, order(exch_order_type_n=ExchOrderType.SHORT_SELL)),
        (Reject.INVALID_MID_TICK, order(orders.CentrePointOrder(mid_tick_c=MidTick.DARK_LIMIT))),
        (TxStat.MP_MATCH_NO_WILD_CARD, order(orders.ClearingInfo(ex_client_s="A*"))),
        (-420421, order(orders.ClearingInfo(give_up_member=Party("AU", "12")))),
        (TxStat.MP_MATCH_INV_ORDER_CAPACITY, order(orders.Regulatory(regulatory_data_s="X"))),
    ]:
        with aborted(code):
            await ours.transact(message)
    assert await venue.resting() == []

    unknown = (12345).to_bytes(2, "little") + (60_000).to_bytes(2, "little") + bytes(59_996)
    assert await txstat(ours, order(unknown)) == TransAck.RESTING

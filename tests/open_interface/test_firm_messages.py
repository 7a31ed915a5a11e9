"""What firm 101 and its provider learn of the firm, on the venue that story.py fills."""

from collections import Counter

from tests.gateway_oi.support import BUY, SELL
from tests.open_interface import story
from tests.open_interface.questions import pick
from tests.open_interface.story import A, B
from wattle.protocols.oi import order_events, trades
from wattle.protocols.oi.codes import DealSource, OrderState, RectifyState, TradeType
from wattle.protocols.oi.order_queries import BasicOrderBookOrder
from wattle.protocols.oi.orders import ShortSellOrder
from wattle.protocols.oi.reports import ClTradeInternalAsx
from wattle.venue.rejects import Reject

BRIEF = (
    "order.series order.trading_code.user_id_s order.order_var.bid_or_ask_c "
    "order.order_var.mp_quantity_i order.order_var.premium_i"
)
TRADE = "series bought_or_sold_c trade_quantity_i deal_price_i"
REPORT = "series trading_code.ex_customer_s party.ex_customer_s order_var.mp_quantity_i"
PROTECTION = "commodity_n quantity_protection_q delta_protection_q exposure_time_interval_i"


def active_orders(books):
    """With the quantity that the firm is shown, which is an iceberg's peak."""
    return [
        (books.tst1, "OU101", BUY, 50, 2990),
        (books.hiding[A], "TR101", BUY, 500, 2900),
        (books.hiding[A], "TR101", SELL, story.UNDISCLOSED + A, 3100),
        (books.hiding[A], "TR101", SELL, 1000, 3050),
        (books.hiding[A], "TR101", BUY, story.DARK + A, 2950),
        (books.quoted[A], "MM101", BUY, 10, 100),
        (books.quoted[A], "MM101", SELL, 20, 200),
        (books.auc, "TR101", BUY, 70, 3020),
    ]


def by_partition(bo5s):
    return sorted(bo5s, key=lambda each: each[0].instance_c)


def as_provider(record, code):
    return record.items(code, "FORA", about=A)


def test_mq8_active_orders(record, books):
    assert Counter(pick(record.items("MQ8"), BRIEF)) == Counter(active_orders(books))


def test_mq392_a_clients_active_orders(record, books):
    assert Counter(pick(as_provider(record, "MQ392"), BRIEF)) == Counter(active_orders(books))


def test_mq9_inactive_orders(record, books):
    assert pick(record.items("MQ9"), BRIEF) == [(books.old, "TR101", BUY, 101, 2500)]


def test_mq393_a_clients_inactive_orders(record, books):
    assert pick(as_provider(record, "MQ393"), BRIEF) == [(books.old, "TR101", BUY, 101, 2500)]


def test_mq92_orders_in_full(record):
    items = record.items("MQ92")
    hidden = [each + A for each in (story.ICEBERG, story.DARK, story.UNDISCLOSED)]
    quantities = pick(items, "quantity_i", BasicOrderBookOrder)
    assert sorted(quantities) == [10, 20, 50, 70, 101, 1000, *hidden]
    assert set(pick(items, "ex_client_s", BasicOrderBookOrder)) == {"SECRET101C"}
    assert [each[0].quantity_i for each in items if each.get(ShortSellOrder)] == [1000]


def test_mq476_a_clients_orders_in_full(record):
    assert as_provider(record, "MQ476") == record.items("MQ92")


def test_bo5_the_firms_order_events(record, books):
    items = record.heard_items("BO5")
    orders = [each.get(order_events.OrderInfo) for each in items]
    states = {each.order_number_u: each for each in orders if each}.values()
    active = [each for each in states if each.order_state_u == OrderState.ACTIVE]
    inactive = [each for each in states if each.order_state_u == OrderState.INACTIVE]
    assert (books.tst1, "OU101", BUY, 50, 2990) in pick(active, BRIEF)
    assert pick(inactive, "order.series") == [books.old]
    fills = [fill for each in items for fill in each.all(order_events.OrderTradeInfo)]
    assert pick(fills, "trade_quantity_i trade_price_i")[0] == (30, 3010)
    assert by_partition(record.heard_items("BO5", "FORA")) == by_partition(items)


def test_mq151_missed_order_events(record):
    items = record.items("MQ151")
    assert items == by_partition(record.heard_items("BO5"))
    assert {each[0].instance_c for each in items} == {1, 2, 3, 4}


def test_mq154_a_clients_missed_order_events(record):
    assert as_provider(record, "MQ154") == record.items("MQ151")


def test_cb15_the_firms_trades(record, books):
    items, own = record.heard_items("CB15"), books.hiding[A]
    both_sides = [
        (own, side, quantity, 3000)
        for quantity in (13, story.LOAN + A, story.INITIAL + A)
        for side in (BUY, SELL)
    ]
    assert Counter(pick(items, TRADE, trades.ClTradeBaseApi)) == Counter(
        [
            (books.tst1, BUY, 30, 3010),
            *both_sides,
            (own, SELL, 74_000, 3050),
            (books.hiding[B], BUY, 74_000, 3050),
            (books.protected[A], SELL, 6, 200),
            (books.protected[B], BUY, 6, 200),
            (books.rpt, BUY, 25, 3000),
            (books.rpt, BUY, 25, 3000),
            (books.end, BUY, 1, 3000),
        ]
    )
    reversals = [each[0].series for each in items if each[0].trade_type_c == TradeType.REVERSING]
    assert reversals == [books.rpt]
    assert items[1][0].deal_source_c == DealSource.BOOKING_CONTINUOUS
    assert record.heard_items("CB15", "FORA") == items


def test_cq110_todays_trades(record):
    items = record.items("CQ110")
    assert items == record.heard_items("CB15")
    assert pick(items, "sequence_number_i", trades.ClTradeBaseApi) == list(range(1, 15))


def test_cq1134_a_clients_trades_today(record):
    assert as_provider(record, "CQ1134") == record.items("CQ110")


def test_cq111_yesterdays_trades(record, books):
    found = pick(record.items("CQ111"), TRADE, trades.ClTradeBaseApi)
    assert found == [(books.tst1, BUY, 11, 3000)]


def test_cq1135_a_clients_trades_yesterday(record):
    assert as_provider(record, "CQ1135") == record.items("CQ111")


def test_cq14_cancellations(record, books):
    items = pick(record.items("CQ14"), "ans_rect_t_item")
    assert set(pick(items, "series trade_quantity_i state_c")) == {
        (books.rpt, 25, RectifyState.COMPLETED),
        (books.tst1, 30, RectifyState.HOLDING),
    }


def test_cq114_initial_reports(record, books):
    (item,) = record.items("CQ114")
    assert (item[0].series, item[0].deal_quantity_i) == (books.hiding[A], story.INITIAL + A)
    assert pick(item.all(ClTradeInternalAsx), "customer_info_s") == ["SECRET101I"] * 2


def test_mq78_the_firms_unmatched_reports(record, books):
    assert pick(record.items("MQ78"), REPORT) == [(books.rpt, "101", "102", 101)]


def test_mq80_reports_that_wait_for_the_firm(record, books):
    assert pick(record.items("MQ80"), REPORT) == [(books.rpt, "102", "101", 102)]


def test_dq87_market_maker_protection(record):
    found = pick(record.items("DQ87", "MM101"), PROTECTION)
    assert found == [(5001, 5, story.DELTA_LIMIT + A, 60_000)]


def test_bu87_protection_is_set(record):
    found = pick(pick(record.heard("BU87", "MM101"), "da87"), PROTECTION)
    assert found == [(5001, 5, story.DELTA_LIMIT + A, 60_000)]


def test_bo38_protection_is_reached(record):
    names = "trading_code.user_id_s series.commodity_n calc_quantity_protection_q"
    assert pick(record.heard("BO38", "MM101"), names) == [("MM101", 5001, 6)]


def test_bo99_a_quote_has_failed(record):
    found = pick(record.heard_items("BO99", "MM101"), "item_number_c trans_ack_i")
    assert found == [(1, Reject.INVALID_ORDER_BOOK)]

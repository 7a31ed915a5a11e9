import pytest

from tests.support.market import Market, demo_venue
from wattle.v1.events import Executed, Trade
from wattle.v1.orders import Side
from wattle.venue.rejects import Reject


def test_orders_that_do_not_cross_rest_best_first(market):
    low, high = market.buy(10, "2.98"), market.buy(20, "2.99")
    far, near = market.sell(30, "3.01"), market.sell(40, "3.00")
    assert market.bids == [(high.id, 20, "2.99"), (low.id, 10, "2.98")]
    assert market.asks == [(near.id, 40, "3.00"), (far.id, 30, "3.01")]


def test_the_better_price_trades_first_and_then_the_earlier_order(market):
    dear, first, second = market.sell(10, "3.01"), market.sell(10, "3.00"), market.sell(10, "3.00")
    assert market.buy(25, "3.05").fills == [
        (first.id, 10, "3.00"),
        (second.id, 10, "3.00"),
        (dear.id, 5, "3.01"),
    ]


def test_a_seller_gets_the_resting_bids_prices(market):
    low, high = market.buy(10, "2.98"), market.buy(10, "2.99")
    assert market.sell(20, "2.50").fills == [(high.id, 10, "2.99"), (low.id, 10, "2.98")]


def test_a_partial_fill_keeps_its_place(market):
    first, second = market.sell(10, "1.00"), market.sell(10, "1.00")
    market.buy(4, "1.00")
    assert market.buy(8, "1.00").fills == [(first.id, 6, "1.00"), (second.id, 2, "1.00")]


def test_an_order_stops_at_its_limit_and_rests(market):
    near, far = market.sell(10, "3.00"), market.sell(10, "3.02")
    buy = market.buy(25, "3.01")
    assert buy.fills == [(near.id, 10, "3.00")]
    assert (market.bids, market.asks) == ([(buy.id, 15, "3.01")], [(far.id, 10, "3.02")])


def test_one_incoming_order_is_one_match_event_and_its_fills_count_from_one(market):
    for _ in range(3):
        market.sell(10, "3.00")
    trades = market.buy(20, "3.00").of(Trade) + market.buy(10, "3.00").of(Trade)
    assert [(each.match_event, each.match_group) for each in trades] == [(1, 1), (1, 2), (2, 1)]


def test_the_incoming_order_is_the_aggressor(market):
    sell = market.sell(10, "3.00")
    buy = market.buy(10, "3.00")
    assert {(fill.order_id, fill.aggressive) for fill in buy.of(Executed)} == {
        (buy.id, True),
        (sell.id, False),
    }
    assert [trade.aggressor for trade in buy.of(Trade)] == [Side.BUY]


def test_books_do_not_meet(market):
    market.sell(10, "45.10", book_id=market.catalogue.symbols["BHP"].series.book_id)
    assert market.buy(10, "45.10").fills == []


def test_partitions_give_different_order_ids():
    ids = {Market(f"TST{number}").buy(1, "3.00").id for number in (1, 2, 3, 4)}
    assert len(ids) == 4


@pytest.mark.parametrize(
    "price", ["0.001", "0.099", "0.10", "0.105", "1.995", "2.00", "2.01", "214748.36"]
)
def test_a_price_on_a_tick_is_accepted(market, price):
    assert market.buy(1, price).reject is None


@pytest.mark.parametrize(
    "price", ["-1.00", "0", "0.0005", "0.0995", "0.101", "1.999", "2.005", "214748.37"]
)
def test_a_price_off_the_ticks_is_rejected(market, price):
    assert market.buy(1, price).reject is Reject.PRICE_NOT_ALLOWED


@pytest.mark.parametrize(
    ("quantity", "reject"),
    [
        (0, Reject.ILLEGAL_QUANTITY),
        (50, Reject.ILLEGAL_QUANTITY),
        (100, None),
        (150, Reject.ILLEGAL_QUANTITY),
        (5000, None),
        (5100, Reject.QUANTITY_OVER_MAXIMUM),
        (2**64 - 1, Reject.QUANTITY_OVER_MAXIMUM),
    ],
)
def test_a_quantity_is_whole_lots_up_to_the_maximum(quantity, reject):
    venue = demo_venue()
    for each in venue.classes:
        each.lot_size, each.max_quantity = 100, 5000
    market = Market(venue=venue)
    assert market.buy(quantity, "3.00").reject is reject
    assert market.amend(market.buy(100, "3.00"), quantity).reject is reject

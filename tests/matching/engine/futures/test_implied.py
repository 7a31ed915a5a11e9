"""Implied prices, into a combination's book and out of it. IRM7U7 buys IRM7 and sells IRU7."""

import pytest

from tests.matching.engine.futures.floor import FOK, IOC
from wattle.v1.events import OrderAdded, OrderRemoved, OrderTraded
from wattle.venue.prices import parse_price

NEAR, FAR, SPREAD = "IRM7", "IRU7", "IRM7U7"
QUOTES = {NEAR: ("96.36", "96.39"), FAR: ("96.32", "96.35"), SPREAD: ("0.02", "0.05")}


@pytest.mark.parametrize(
    ("symbol", "bid", "ask"),
    [(SPREAD, "0.01", "0.07"), (NEAR, "96.34", "96.40"), (FAR, "96.31", "96.37")],
)
def test_any_two_books_imply_the_third_in_the_smaller_quantity(market, symbol, bid, ask):
    others = [each for each in QUOTES if each != symbol]
    for other, quantity in zip(others, (7, 4), strict=True):
        market.buy(quantity, QUOTES[other][0], other)
        market.sell(quantity, QUOTES[other][1], other)
    assert sorted(market.implied(symbol)) == [("BUY", 4, bid), ("SELL", 4, ask)]


def test_a_spread_trades_with_outrights_at_their_prices(market):
    market.sell(7, "96.39", NEAR)
    market.buy(4, "96.32", FAR)
    order = market.buy(5, "0.09", SPREAD)
    assert market.traded(order) == [(NEAR, 4, "96.39"), (FAR, 4, "96.32")]
    assert (order.report.executed, order.report.quantity) == (4, 1)


def test_an_outright_takes_an_implied_order_and_all_legs_trade(market):
    market.buy(4, "96.32", FAR)
    market.buy(7, "0.02", SPREAD)
    assert market.traded(market.sell(3, "96.30", NEAR)) == [(NEAR, 3, "96.34"), (FAR, 3, "96.32")]
    assert market.implied(NEAR) == [("BUY", 1, "96.34")]


def test_an_implied_order_queues_by_its_newest_source(market):
    market.buy(1, "0.02", SPREAD)
    before = market.buy(1, "96.34", NEAR)
    source = market.buy(1, "96.32", FAR)
    after = market.buy(1, "96.34", NEAR)
    [implied] = [each for each in source.of(OrderAdded) if each.book_id == market.id_of(NEAR)]
    assert implied.priority == source.report.rank
    buyers = [market.sell(1, "96.34", NEAR).deals[0][0] for _ in range(3)]
    assert buyers[::2] == [before.id, after.id]


@pytest.mark.parametrize("legs_first", [True, False])
def test_in_a_spreads_book_the_earlier_of_real_and_implied_trades_first(market, legs_first):
    def legs():
        market.sell(1, "96.39", NEAR)
        market.buy(1, "96.32", FAR)

    if legs_first:
        legs()
    resting = market.sell(1, "0.07", SPREAD)
    if not legs_first:
        legs()
    market.buy(1, "0.07", SPREAD)
    assert (market.engine.partition.orders.get(resting.id) is not None) == legs_first


def test_of_two_implied_orders_with_one_priority_the_lower_id_trades_first(market):
    first = market.buy(1, "0.02", SPREAD)
    market.buy(1, "0.02", SPREAD)
    shown = market.buy(2, "96.32", FAR).of(OrderAdded)
    assert len({each.priority for each in shown}) == 1
    assert market.sell(1, "96.34", NEAR).deals[0][0] == first.id


def test_nothing_is_implied_from_an_implied_order(market):
    market.buy(1, "96.30", "IRZ7")
    market.buy(1, "0.03", "IRU7Z7")
    market.buy(1, "0.03", SPREAD)
    assert (market.implied(FAR), market.implied(NEAR)) == ([("BUY", 1, "96.33")], [])


def test_a_ratio_scales_the_quantities_in_whole_units_but_not_the_price(market):
    market.sell(100, "96.29", "YTM7")
    market.buy(25, "95.585", "XTM7")
    assert market.implied("YTM7XTM73310") == [("SELL", 2, "0.705")]
    order = market.buy(3, "0.705", "YTM7XTM73310")
    assert market.traded(order) == [("YTM7", 66, "96.29"), ("XTM7", 20, "95.585")]


def test_an_off_tick_implied_bid_rounds_down_and_an_ask_up(market):
    symbol = market.defined({"IBM7": 1, "IRM7": -1})
    market.buy(1, "96.48", "IBM7")
    market.sell(1, "96.49", "IBM7")
    market.buy(1, "0.105", symbol)
    market.sell(1, "0.115", symbol)
    assert sorted(market.implied("IRM7")) == [("BUY", 1, "96.36"), ("SELL", 1, "96.39")]


def test_a_butterfly_implies_nothing_in_its_middle_leg(market):
    market.sell(5, "96.37", NEAR)
    market.sell(5, "96.31", "IRZ7")
    market.buy(5, "-0.02", "IRM7U7Z7")
    assert market.implied(FAR) == []
    market.buy(4, "96.34", FAR)
    assert market.implied(NEAR) == [("BUY", 2, "96.35")]


def test_a_pack_is_implied_by_its_legs_and_implies_nothing_in_them(market):
    offers = {"IRH7": "96.40", "IRM7": "96.37", "IRU7": "96.34", "IRZ7": "96.32"}
    market.buy(1, "96.30", "WPH7")
    for symbol, price in offers.items():
        assert market.implied(symbol) == []
        market.sell(3, price, symbol)
    assert market.implied("WPH7") == [("SELL", 3, "96.36")]
    order = market.buy(2, None, "WPH7")
    assert market.traded(order) == [(symbol, 2, price) for symbol, price in offers.items()]
    assert int(order.report.terms.ticket.value) == 2 * parse_price("96.3575")


def test_fill_or_kill_counts_implied_orders(market):
    market.buy(4, "96.32", FAR)
    market.buy(7, "0.02", SPREAD)
    market.buy(1, "96.34", NEAR)
    assert market.sell(6, "96.34", NEAR, validity=FOK).deals == []
    assert market.sell(5, "96.34", NEAR, validity=FOK).report.executed == 5


def test_a_halt_in_one_leg_withdraws_the_implied_orders(market):
    market.buy(4, "96.32", FAR)
    market.buy(7, "0.02", SPREAD)
    market.put(FAR, "TRADING_HALT")
    assert market.implied(NEAR) == []
    assert market.sell(1, "96.34", NEAR, validity=IOC).deals == []
    market.put(FAR, "NONE")
    assert market.implied(NEAR) == [("BUY", 4, "96.34")]


def test_a_mass_cancel_shows_its_trades_before_any_implied_order(market):
    market.buy(1, "95.585", "XTM7")
    market.buy(1, "0.01", "XTH7M7", user="XYZO1")
    market.buy(1, "96.35", FAR)  # Too small for the butterfly, and in its way.
    for symbol, price in ((NEAR, "96.37"), ("IRZ7", "96.31")):
        market.sell(1, price, symbol)
    market.buy(2, "96.34", FAR, user="XYZO1")
    market.buy(1, "0", "IRM7U7Z7", user="ABCO2")
    events = market.cancel_all("ABCO1").market
    kinds = [type(e) for e in events if getattr(e, "book_id", 0) == market.id_of("XTH7")]
    gone = next(n for n, e in enumerate(events) if e.book_id == market.id_of("XTH7"))
    assert kinds == [OrderRemoved]
    assert gone > max(n for n, e in enumerate(events) if type(e) is OrderTraded)

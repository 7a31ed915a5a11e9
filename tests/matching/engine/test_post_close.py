import pytest

from tests.support.market import Market
from wattle.v1.orders import Pricing, Route
from wattle.venue.rejects import Reject


def test_orders_match_at_the_closing_price_with_their_own_deal_source(post_close):
    sell = post_close.sell(10, "3.00")
    buy = post_close.buy(4, "3.00")
    assert (buy.fills, buy.sources) == ([(sell.id, 4, "3.00")], [90])
    assert buy.feed == [("trade", sell.id, 4)]


def test_an_iceberg_loses_its_shown_part_first(post_close):
    iceberg, plain = post_close.sell(2000, "3.00", peak=500), post_close.sell(100, "3.00")
    post_close.buy(400, "3.00")
    assert post_close.buy(200, "3.00").fills == [(iceberg.id, 100, "3.00"), (plain.id, 100, "3.00")]


@pytest.mark.parametrize("price", ["2.99", "3.01"])
def test_any_other_price_is_rejected(post_close, price):
    assert post_close.buy(10, price).reject == -420029
    assert post_close.amend(post_close.buy(10, "3.00"), price=price).reject == -420029


def test_a_leftover_may_be_amended_only_to_the_closing_price(market):
    market.set_clock("16:05")
    low, left = market.buy(10, "2.90"), market.sell(100, "3.00")
    market.buy(50, "3.00")
    market.set_clock("16:15")
    assert market.amend(low, 5).reject is Reject.PRICE_NOT_ALLOWED
    assert market.amend(low, price="3.00").fills == [(left.id, 10, "3.00")]


def test_market_to_limit_takes_the_closing_price_even_from_an_empty_book(post_close):
    buy = post_close.buy(10, pricing=Pricing.MARKET_TO_LIMIT)
    assert post_close.bids == [(buy.id, 10, "3.00")]


def test_a_book_without_a_closing_auction_does_not_trade(market):
    market.trade(10, "3.00")
    market.set_clock("16:15")
    assert market.buy(10, "3.00").reject is Reject.PRICE_NOT_ALLOWED
    assert market.buy(10, pricing=Pricing.MARKET_TO_LIMIT).reject is Reject.PRICE_NOT_ALLOWED


def test_centre_point_is_shut_and_sweeps_meet_only_lit_orders(market):
    market.quote("2.98", "3.02")
    dark = market.sell(10, "2.98", route=Route.MID_POINT)
    market.set_clock("16:05")
    lit = market.sell(15, "3.00")
    market.buy(10, "3.00")
    market.set_clock("16:15")
    assert market.buy(10, "3.00", route=Route.MID_POINT).reject == -420473
    assert market.amend(dark, price="3.00").reject == -420473
    assert market.buy(10, "3.00", route=Route.SWEEP).fills == [(lit.id, 5, "3.00")]


def test_a_stock_that_missed_the_closing_auction_can_still_uncross(market):
    market.set_state("PRE_NR")
    buy, sell = market.buy(10, "3.05"), market.sell(10, "3.05")
    assert market.set_clock("16:15").deals == []
    assert market.set_state("NONE").deals == [(buy.id, sell.id, 10, "3.05")]
    market.restart()
    assert market.trade(10, "3.05").sources == [90]


def test_a_market_to_limit_sweep_takes_every_bid_at_or_above_the_closing_price():
    market = Market()
    market.set_clock("16:05")
    market.buy(100, "3.00"), market.sell(100, "3.00")
    market.set_clock("16:12")
    market.set_state("PRE_NR")
    higher, lower = market.buy(10, "3.02"), market.buy(10, "3.01")
    market.set_state("NONE")

    sweep = market.sell(50, route=Route.SWEEP, pricing=Pricing.MARKET_TO_LIMIT)

    assert sweep.fills == [(higher.id, 10, "3.00"), (lower.id, 10, "3.00")]
    assert (market.bids, market.asks) == ([], [(sweep.id, 30, "3.00")])

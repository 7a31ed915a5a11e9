from wattle.v1.orders import Pricing, Validity

MARKET_TO_LIMIT, BEST_LIMIT = Pricing.MARKET_TO_LIMIT, Pricing.BEST_LIMIT


def test_market_to_limit_trades_at_one_level_and_rests_there(market):
    near, _ = market.sell(10, "3.00"), market.sell(10, "3.01")
    buy = market.buy(25, pricing=MARKET_TO_LIMIT)
    assert buy.fills == [(near.id, 10, "3.00")]
    assert market.bids == [(buy.id, 15, "3.00")]


def test_market_to_limit_fill_or_kill_looks_at_one_level_only(market):
    market.buy(10, "3.00")
    market.buy(10, "2.99")
    sell = market.sell(11, pricing=MARKET_TO_LIMIT, validity=Validity.FILL_OR_KILL)
    assert (sell.fills, sell.cancellations) == ([], [(sell.id, 1)])


def test_once_it_rests_market_to_limit_is_amended_as_a_limit_order(market):
    market.sell(10, "3.00")
    buy = market.buy(200_000, user="OIA", pricing=MARKET_TO_LIMIT)
    assert market.amend(buy, undisclosed=True).feed == [("resize", buy.id, 0)]


def test_best_limit_joins_the_back_of_its_own_side_and_stays_there(market):
    first = market.buy(10, "3.00")
    joined = market.buy(20, pricing=BEST_LIMIT)
    better = market.buy(30, "3.01")
    assert market.bids == [(better.id, 30, "3.01"), (first.id, 10, "3.00"), (joined.id, 20, "3.00")]


def test_the_away_market_gives_neither_a_price(market):
    market.quote("2.99", "3.01")
    near, _ = market.sell(10, "3.05"), market.buy(10, "2.95")
    joined = market.sell(10, pricing=BEST_LIMIT)
    assert market.buy(20, pricing=MARKET_TO_LIMIT).fills == [
        (near.id, 10, "3.05"),
        (joined.id, 10, "3.05"),
    ]

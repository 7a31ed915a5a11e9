import pytest

from wattle.v1.orders import Pricing, Route, Validity

SWEEP, MID = Route.SWEEP, Route.MID_POINT


@pytest.fixture
def market(market):
    market.buy(1, "3.00")
    return market


def test_a_sweep_takes_centre_point_and_a_lit_level_in_turn_and_rests_lit(market):
    near, far = market.sell(10, "3.02"), market.sell(10, "3.04")
    at_once, later = market.sell(10, "3.01", route=MID), market.sell(10, "3.02", route=MID)
    sweep = market.buy(50, "3.04", route=SWEEP)
    assert sweep.fills == [
        (at_once.id, 10, "3.01"),
        (near.id, 10, "3.02"),
        (later.id, 10, "3.02"),
        (far.id, 10, "3.04"),
    ]
    assert sweep.sources == [47, 1, 47, 1]
    assert market.bids[0] == (sweep.id, 10, "3.04")


def test_a_market_to_limit_sweep_stops_after_one_level_and_becomes_a_limit_order(market):
    near, _ = market.sell(10, "3.02"), market.sell(10, "3.04")
    dark = market.sell(10, "3.01", route=MID)
    sweep = market.buy(50, route=SWEEP, pricing=Pricing.MARKET_TO_LIMIT)
    assert sweep.fills == [(dark.id, 10, "3.01"), (near.id, 10, "3.02")]
    assert sweep.updates == [(sweep.id, 6), (sweep.id, 48)]
    assert market.bids[0] == (sweep.id, 30, "3.02")


def test_an_incoming_sweep_may_take_a_block(market):
    market.sell(1, "3.02")
    block = market.sell(100_000, "3.03", route=Route.ANY_PRICE_BLOCK)
    sweep = market.buy(100_000, "3.03", route=SWEEP)
    assert (sweep.fills, sweep.sources) == ([(block.id, 100_000, "3.03")], [50])


def test_a_mid_tick_counts_in_centre_point_and_not_in_the_lit_book(market):
    market.sell(10, "3.01")
    dark = market.sell(10, "3.00", route=MID)
    assert market.buy(50, "3.00", route=SWEEP).fills == []
    assert market.buy(50, "3.00", route=SWEEP, mid_tick=True).fills == [(dark.id, 10, "3.005")]


def test_a_dual_posted_sweep_trades_in_both_books(market):
    market.sell(1, "3.02")
    sweep = market.buy(100, "3.01", route=SWEEP, mid_tick=True)
    dark = market.sell(30, "3.01", route=MID)
    assert dark.feed == [("hidden", 30, "3.015"), ("resize", sweep.id, 70)]
    assert market.sell(20, "3.01").fills == [(sweep.id, 20, "3.01")]
    assert market.sell(99, "3.01", route=MID).feed == [
        ("hidden", 50, "3.015"),
        ("remove", sweep.id),
    ]


def test_without_its_mid_tick_a_resting_sweep_is_only_lit(market):
    market.sell(1, "3.02")
    market.buy(100, "3.01", route=SWEEP)
    market.amend(market.buy(100, "3.01", route=SWEEP, mid_tick=True), mid_tick=False)
    assert market.sell(30, "3.01", route=MID).deals == []


def test_centre_point_fills_come_from_an_icebergs_hidden_part_first(market):
    market.sell(1, "3.02")
    sweep = market.buy(2000, "3.01", route=SWEEP, mid_tick=True, peak=500)
    assert market.sell(1500, "3.01", route=MID).feed == [("hidden", 1500, "3.015")]
    assert market.sell(100, "3.01", route=MID).feed[1:] == [("resize", sweep.id, 400)]


def test_a_minimum_binds_only_in_centre_point(market):
    lit, _ = market.sell(10, "3.02"), market.sell(10, "3.01", route=MID)
    assert market.buy(100, "3.02", route=SWEEP, minimum=50).fills == [(lit.id, 10, "3.02")]


def test_an_auction_ignores_the_mid_tick_and_the_minimum(pre_open):
    sweep = pre_open.buy(100, "3.00", route=SWEEP, mid_tick=True, minimum=50)
    sell = pre_open.sell(10, "3.00")
    assert pre_open.set_clock("10:00").deals == [(sweep.id, sell.id, 10, "3.00")]


def test_a_long_sweep_is_reloaded_without_its_mid_tick_and_minimum(market):
    terms = {"route": SWEEP, "mid_tick": True, "minimum": 50}
    sweep = market.buy(100, "3.01", "OIA", validity=Validity.UNTIL_CANCELLED, **terms)
    assert (sweep.id, 50) in market.set_clock("2027-03-02 10:30").updates
    market.log_in_all()
    market.sell(1, "3.02")
    assert market.sell(100, "3.01", route=MID).deals == []
    assert market.bids == [(sweep.id, 100, "3.01")]

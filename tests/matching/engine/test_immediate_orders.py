import pytest

from wattle.v1.orders import Validity
from wattle.venue.rejects import Reject

FAK, FOK = Validity.FILL_AND_KILL, Validity.FILL_OR_KILL


def test_fill_and_kill_trades_up_to_its_limit_and_never_rests(market):
    near, _ = market.sell(10, "3.00"), market.sell(10, "3.02")
    buy = market.buy(25, "3.01", validity=FAK)
    assert buy.fills == [(near.id, 10, "3.00")]
    assert buy.cancellations == [(buy.id, 1)]
    assert market.bids == []


def test_fill_or_kill_fills_over_several_levels(market):
    near, far = market.sell(10, "3.00"), market.sell(10, "3.01")
    buy = market.buy(20, "3.01", validity=FOK)
    assert buy.fills == [(near.id, 10, "3.00"), (far.id, 10, "3.01")]


def test_fill_or_kill_that_is_one_share_short_leaves_the_book_alone(market):
    market.sell(10, "3.00")
    market.sell(10, "3.02")
    asks = market.asks
    assert market.buy(11, "3.01", validity=FOK).fills == []
    assert (market.bids, market.asks) == ([], asks)


def test_fill_or_kill_counts_hidden_quantity(market):
    iceberg = market.sell(2000, "3.00", peak=500)
    assert market.buy(2000, "3.00", validity=FOK).fills == [(iceberg.id, 2000, "3.00")]


@pytest.mark.parametrize(("call", "after"), [("08:00", "10:00"), ("16:05", "16:10:45")])
def test_fill_and_kill_waits_for_a_scheduled_auction_and_dies_after_it(pre_open, call, after):
    pre_open.set_clock(call)
    sell, buy = pre_open.sell(30, "3.00"), pre_open.buy(100, "3.00", validity=FAK)
    assert pre_open.bids == [(buy.id, 100, "3.00")]
    auction = pre_open.set_clock(after)
    assert auction.deals == [(buy.id, sell.id, 30, "3.00")]
    assert auction.cancellations == [(buy.id, 34)]


def test_fill_and_kill_dies_after_an_auction_without_trades(pre_open):
    buy = pre_open.buy(100, "3.00", validity=FAK)
    assert pre_open.set_clock("10:00").cancellations == [(buy.id, 34)]


@pytest.mark.parametrize("halt", ["PRE_NR", "REG_HALT"])
def test_a_halt_takes_no_immediate_orders(market, halt):
    market.set_state(halt)
    assert market.buy(1, "3.00", validity=FAK).reject is Reject.FILL_AND_KILL_NOT_IN_THIS_STATE
    assert market.buy(1, "3.00", validity=FOK).reject is Reject.FILL_OR_KILL_NOT_IN_THIS_STATE

"""What the public sees, in the sequence that ITCH promises."""

import pytest

from tests.support.market import Market
from wattle.v1.events import (
    Equilibrium,
    LevelChanged,
    OrderAdded,
    OrderResized,
    OrderTraded,
    StateChanged,
)
from wattle.v1.orders import Route, Validity
from wattle.venue.prices import DOLLAR


def test_an_order_that_trades_in_full_never_appears(market):
    first, second = market.sell(10, "3.00"), market.sell(10, "3.00")
    assert first.feed == [("add", first.id, 10, "3.00")]
    assert market.buy(15, "3.00").feed == [("trade", first.id, 10), ("trade", second.id, 5)]


def test_a_remainder_is_added_after_its_trades(market):
    sell, buy = market.sell(10, "3.00"), market.buy(15, "3.00")
    assert buy.feed == [("trade", sell.id, 10), ("add", buy.id, 5, "3.00")]


def test_fill_and_kill_shows_only_its_fills(market):
    sell = market.sell(10, "3.00")
    assert market.buy(15, "3.00", validity=Validity.FILL_AND_KILL).feed == [("trade", sell.id, 10)]


def test_amendments_and_a_cancellation(market):
    buy, sell = market.buy(100, "2.98"), market.sell(10, "3.00")
    gone = ("remove", buy.id)
    assert market.amend(buy, 90).feed == [("resize", buy.id, 90)]
    assert market.amend(buy, 90).feed == []
    assert market.amend(buy, 80, "2.99").feed == [gone, ("add", buy.id, 80, "2.99")]
    traded = market.amend(buy, price="3.00")
    assert traded.feed == [gone, ("trade", sell.id, 10), ("add", buy.id, 70, "3.00")]
    assert market.cancel(buy).feed == [gone]


def test_the_life_of_an_undisclosed_order(market):
    buy = market.buy(200_000, "5.00", undisclosed=True)
    assert buy.feed == [("add", buy.id, 0, "5.00")]
    assert buy.of(OrderAdded)[0].undisclosed
    assert market.sell(100_000, "5.00").feed == [("hidden", 100_000, "5.00")]
    below = market.sell(1, "5.00")
    assert below.feed == [("hidden", 1, "5.00"), ("resize", buy.id, 99_999)]
    assert not below.of(OrderResized)[0].undisclosed


def test_an_undisclosed_order_that_trades_out_is_removed(market):
    buy = market.buy(200_000, "5.00", undisclosed=True)
    assert market.sell(200_000, "5.00").feed == [("hidden", 200_000, "5.00"), ("remove", buy.id)]


def test_a_lone_iceberg(market):
    iceberg = market.buy(5000, "3.00", peak=1000)
    gone, added = ("remove", iceberg.id), ("add", iceberg.id, 1000, "3.00")
    assert iceberg.feed == [added]
    assert market.sell(1000, "3.00").feed == [("hidden", 1000, "3.00")]
    assert market.sell(400, "3.00").feed == [("trade", iceberg.id, 400)]
    assert market.sell(600, "3.00").feed == [gone, ("hidden", 600, "3.00"), added]
    assert market.sell(3000, "3.00").feed == [("hidden", 3000, "3.00"), gone]


def test_an_iceberg_that_loses_its_place_comes_back_after_the_other_trades(market):
    iceberg, plain = market.buy(5000, "3.00", peak=1000), market.buy(500, "3.00")
    assert market.sell(1200, "3.00").feed == [
        ("remove", iceberg.id),
        ("hidden", 1000, "3.00"),
        ("trade", plain.id, 200),
        ("add", iceberg.id, 1000, "3.00"),
    ]


def test_centre_point_shows_its_trades_and_nothing_else(market):
    market.quote("1.735", "1.74")
    buy = market.buy(100, "1.74", route=Route.MID_POINT)
    assert buy.market == market.amend(buy, 200).market == []
    assert market.sell(10, "1.735", route=Route.MID_POINT).feed == [("hidden", 10, "1.7375")]
    assert market.cancel(buy).market == []


def test_an_equilibrium_follows_only_the_orders_that_change_it(pre_open):
    best = pre_open.buy(100, "3.00")
    assert [type(event) for event in best.market] == [OrderAdded, Equilibrium]
    time, book = best.report.time, pre_open.book_id
    assert best.market[1] == Equilibrium(time, book, best_bid=3 * DOLLAR, best_bid_quantity=100)
    assert pre_open.buy(100, "2.99").of(Equilibrium) == []
    assert pre_open.sell(30, "2.00").of(Equilibrium) == [
        Equilibrium(time, book, 3 * DOLLAR, 100, 30, 3 * DOLLAR, 2 * DOLLAR, 100, 30)
    ]


def test_an_uncrossing_clears_the_equilibrium_then_trades_then_changes_state(market):
    market.set_state("PRE_NR")
    buy, sell = market.buy(100, "3.00"), market.sell(30, "3.00")
    auction = market.set_state("NONE")
    level, first, *_, last = auction.market
    assert type(level) is LevelChanged
    assert (first, type(last)) == (Equilibrium(last.time, market.book_id), StateChanged)
    assert auction.feed == [("trade", sell.id, 30), ("unprinted", buy.id, 30)]
    reports = [
        (each.match_event, each.match_group, each.auction) for each in auction.of(OrderTraded)
    ]
    assert reports == [(1, 1, True)] * 2


def test_a_hidden_auction_fill_is_printed_once(pre_open):
    buy, sell = pre_open.buy(100, "5.00"), pre_open.sell(200_000, "5.00", undisclosed=True)
    opening = pre_open.set_clock("10:00")
    assert opening.deals == [(buy.id, sell.id, 100, "5.00")]
    assert opening.feed == [("hidden", 100, "5.00"), ("unprinted", buy.id, 100)]


@pytest.mark.parametrize(("symbol", "firms"), [("TST1", ("", "")), ("BHPWOA", ("AU102", "AU101"))])
def test_firms_are_named_only_where_the_market_is_not_anonymous(symbol, firms):
    market = Market(symbol)
    (added,) = market.sell(10, "3.00").of(OrderAdded)
    (traded,) = market.buy(10, "3.00").of(OrderTraded)
    assert (added.participant, traded.participant, traded.counterparty) == (firms[0], *firms)


def test_a_stabilising_order_is_flagged_and_trades_like_any_other(market):
    plain, flagged = market.buy(10, "3.00"), market.buy(10, "3.00", stabilisation=True)
    assert [order.of(OrderAdded)[0].stabilisation for order in (plain, flagged)] == [False, True]
    assert market.sell(15, "3.00").fills == [(plain.id, 10, "3.00"), (flagged.id, 5, "3.00")]

"""Counterparty rules in one engine. TST1 has no price limits, and BHP closed at 45.10."""

import itertools

import pytest

from tests.matching.engine.desk import CALL, CALL_2
from tests.support.futures import Futures
from tests.support.market import Market
from wattle.v1.commands import (
    ClearCounterparty,
    CounterpartyRule,
    RemoveCombination,
    SetCounterparty,
)
from wattle.v1.events import CounterpartyChanged, Executed, Rejected, Trade
from wattle.v1.orders import Route, Validity
from wattle.v1.reference import Participant, Profile
from wattle.venue.prices import format_price
from wattle.venue.rejects import Reject
from wattle_simulator.model.traders import TAKER

_ids = itertools.count(1)


def ask(market, **fields):
    """By default: fill the next order in the market's book."""
    usual = {"book_id": market.book_id, "partition": market.engine.number, "orders": 1, "parts": 1}
    rule = CounterpartyRule(next(_ids), **(usual | fields))
    market.change(SetCounterparty(rule))
    return rule


def trades(outcome):
    return [(each.quantity, format_price(each.price)) for each in outcome.of(Trade)]


def test_the_next_order_alone_is_filled_by_the_house_at_its_limit(market):
    ask(market)
    bought = market.buy(100, "2.95")
    assert [type(each).__name__ for each in bought.orders] == [
        "CounterpartyChanged",
        "OrderUpdate",
        "Executed",
    ]
    assert (bought.report.quantity, bought.feed) == (0, [("hidden", 100, "2.95")])
    [trade] = bought.of(Trade)
    assert (trade.seller.user, trade.seller.participant, bought.sources) == ("HOUSE", 900, [1])
    assert market.engine.partition.orders.count == 0
    assert trades(market.buy(100, "2.95")) == []


@pytest.mark.parametrize(
    ("rule", "parts", "left"),
    [
        ({"parts": 3}, [34, 33, 33], 0),
        ({"parts": 2, "leave": 40}, [30, 30], 40),
        ({"parts": 5, "leave": 98}, [1, 1], 98),
        ({"quantities": [10, 25]}, [10, 25], 65),
        ({"quantities": [70, 70, 70]}, [70, 30], 0),
    ],
)
def test_parts(market, rule, parts, left):
    ask(market, **rule)
    sold = market.sell(100, "3.00")
    assert [each.quantity for each in sold.of(Executed)] == parts
    assert len({each.match_event for each in sold.of(Trade)}) == 1
    assert market.asks == ([(sold.id, left, "3.00")] if left else [])


def test_parts_are_whole_lots(market):
    market.book.lot_size = 10
    ask(market, parts=3, leave=5)
    assert trades(market.buy(50, "3.00")) == [(20, "3.00"), (10, "3.00"), (10, "3.00")]
    ask(market, quantities=[5, 25])
    assert trades(market.buy(50, "3.00")) == [(20, "3.00")]


def test_the_house_matches_the_books_better_price_and_only_the_remainder_meets_the_book(market):
    resting = market.sell(100, "2.98")
    ask(market, leave=30)
    bought = market.buy(100, "3.00")
    assert trades(bought) == [(70, "2.98"), (30, "2.98")]
    assert market.asks == [(resting.id, 70, "2.98")]


def test_the_remainder_of_a_fill_and_kill_order_is_killed(market):
    ask(market, leave=30)
    bought = market.buy(100, "3.00", validity=Validity.FILL_AND_KILL)
    assert (trades(bought), bought.cancellations) == ([(70, "3.00")], [(bought.id, 1)])


def test_a_rule_waits_for_an_order_that_it_can_fill():
    market = Market("BHP")
    market.trade(1, "45.10")
    ask(market, leave=10)
    assert market.buy(100, "45.105").reject is Reject.PRICE_NOT_ALLOWED
    assert trades(market.buy(10, "45.00")) == []
    assert trades(market.buy(100, "45.00", validity=Validity.FILL_OR_KILL)) == []
    assert trades(market.buy(100, "20.00")) == []  # In the extreme trade range.
    market.set_state("PRE_OPEN")
    resting = market.buy(100, "45.00")
    assert trades(resting) + trades(market.set_state("NONE")) == []
    assert trades(market.amend(resting, price="45.05")) == []
    assert trades(market.buy(100, "45.00")) == [(90, "45.00")]


def test_after_the_close_a_fill_is_a_post_close_trade(post_close):
    ask(post_close)
    assert post_close.buy(100, "3.00").sources == [90]


def test_a_centre_point_order_is_filled_at_the_mid_point_if_its_terms_allow(market):
    market.quote("2.98", "3.02")
    ask(market, parts=2)
    dark = {"route": Route.MID_POINT}
    assert trades(market.buy(100, "2.99", **dark)) == []
    assert trades(market.buy(100, "3.01", minimum=60, single_fill=True, **dark)) == []
    bought = market.buy(100, "3.01", minimum=60, **dark)
    assert (trades(bought), bought.sources) == ([(50, "3.00")] * 2, [47, 47])


@pytest.mark.parametrize("code", [Reject.EXTREME_TRADE_RANGE, -123456])
def test_a_reject_has_any_code_and_changes_nothing(market, code):
    ask(market, reject_code=code, orders=2)
    for outcome in (market.buy(1, "3.00"), market.sell(1, "3.00")):
        assert ([each.code for each in outcome.of(Rejected)], outcome.market) == ([code], [])
    assert market.buy(1, "3.00").reject is None


def test_the_most_particular_rule_goes_first(market):
    ask(market, reject_code=-3)
    ask(market, reject_code=-9, user="A", book_id=0)
    ask(market, reject_code=-2, user="A", book_id=0)  # It replaces the one before.
    ask(market, reject_code=-1, user="A")
    ask(market, reject_code=-8, user="B")
    rejects = [each for _ in range(4) for each in market.buy(1, "3.00").of(Rejected)]
    assert [each.code for each in rejects] == [-1, -2, -3]


def test_background_orders_do_not_use_up_a_symbols_rule(market):
    market.log_in(Profile(TAKER, 103))
    ask(market)
    assert trades(market.buy(100, "2.90", user=TAKER)) == []
    assert trades(market.buy(100, "2.90")) == [(100, "2.90")]


def test_a_rule_outlives_a_restart_and_a_night_until_it_is_cleared(market):
    rule = ask(market, orders=0)
    market.buy(1, "3.00")
    market.restart()
    [restated] = market.set_clock("2027-03-02 10:30").of(CounterpartyChanged)
    assert (restated.rule.id, restated.rule.used) == (rule.id, 1)
    market.log_in_all()
    assert trades(market.buy(1, "3.00")) == [(1, "3.00")]
    market.change(ClearCounterparty([rule.id]))
    assert trades(market.buy(1, "3.00")) == []


def test_a_spent_rule_that_spans_partitions_does_no_more(market):
    ask(market, user="A", book_id=0, partition=0)
    assert [trades(market.buy(1, "3.00")) for _ in range(2)] == [[(1, "3.00")], []]


def test_a_combination_is_filled_in_its_legs_and_its_rule_goes_with_it(desk):
    spread = desk.combine({CALL: 1, CALL_2: -1})
    ask(desk, book_id=desk.id_of(spread), orders=0)
    bought = desk.buy(10, "0.50", on=spread)
    assert [(each.leg, each.quantity) for each in bought.of(Executed)] == [
        (0, 10),
        (1, 10),
        (2, 10),
    ]
    first, second = bought.of(Trade)
    assert format_price(first.price - second.price) == "0.50"
    desk.change(RemoveCombination(desk.id_of(spread)))
    assert desk.engine.partition.counterparty == {}


def test_the_house_never_takes_a_firms_number(market):
    market.engine.partition.catalogue.participants[900] = Participant(900, "TAKEN")
    ask(market)
    assert market.buy(1, "3.00").of(Trade)[0].seller.participant == 899


def test_on_asx_24_a_fill_counts_in_the_position_and_a_reject_leaves_no_order():
    market = Futures()
    ask(market, reject_code=Reject.RISK_LIMIT_EXCEEDED)
    assert market.buy(5, "96.30").reject is Reject.RISK_LIMIT_EXCEEDED
    ask(market, leave=2)
    bought = market.buy(5, "96.30")
    assert market.bids == [(bought.id, 2, "96.30")]
    assert market.engine.partition.asx24.open_positions == {
        (1001, "ABC1", market.book_id): 3,
        (9000, "HOUSE", market.book_id): -3,
    }

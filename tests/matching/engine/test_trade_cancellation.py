import pytest

from tests.matching.engine.desk import CALL, CALL_2, FIRM_A, FIRM_C, code, key_of, refusal
from wattle.v1.commands import CancelTrade
from wattle.v1.events import CancelRequested, PriceLimits, Reversal, TradeReversed
from wattle.venue.prices import parse_price
from wattle.venue.rejects import Reject


def cancellation(trade, index=0):
    return CancelTrade(key_of(trade, index))


def cancelled(outcome):
    return [each.key for each in outcome.of(TradeReversed) if each.cause is Reversal.CANCELLED]


def test_a_trade_goes_once_both_firms_have_asked_and_its_orders_do_not_return(desk):
    trade = desk.trade(10, "3.00")
    first = desk.transact(cancellation(trade))
    assert [(type(each), each.participant) for each in first.trades] == [(CancelRequested, FIRM_A)]
    desk.restart()
    second = desk.transact(cancellation(trade), "OIB")
    assert cancelled(second) == [key_of(trade)]
    assert desk.statistics(second) == (None, None, None, None, 0, 0)
    assert desk.depth("TST1") == ([], [])
    assert code(desk.transact(cancellation(trade))) is Reject.TRADE_NOT_FOUND


def test_a_crossing_needs_one_request(desk):
    crossing = desk.report("XT")
    assert cancelled(desk.transact(cancellation(crossing))) == [key_of(crossing)]


def test_a_third_firm_cannot_ask(desk):
    asked = desk.transact(cancellation(desk.trade(10, "3.00")), desk.join("OIC", FIRM_C))
    assert code(asked) is Reject.TRADE_NOT_FOUND


@pytest.mark.parametrize(
    ("which", "statistics"),
    [
        (0, ("3.20", "3.20", "2.90", "3.10", 14, 3)),
        (1, ("3.00", "3.10", "2.90", "3.10", 13, 3)),
        (2, ("3.00", "3.20", "3.00", "3.10", 11, 3)),
        (3, ("3.00", "3.20", "2.90", "2.90", 7, 3)),
    ],
)
def test_the_statistics_become_what_they_would_have_been(desk, which, statistics):
    trades = [desk.trade(*each) for each in ((1, "3.00"), (2, "3.20"), (4, "2.90"), (8, "3.10"))]
    assert desk.statistics(desk.change(cancellation(trades[which]))) == statistics


def test_the_price_limits_go_back_with_the_last_price(desk):
    desk.sell(10, "46.00", on="BHP")
    trade = desk.buy(10, "46.00", on="BHP")
    desk.set_clock("10:32")
    (limits,) = desk.change(cancellation(trade)).of(PriceLimits)
    assert limits.reference == parse_price("45.10")


def test_one_leg_of_a_combination_goes_and_the_other_stands(desk):
    spread = desk.combine({CALL: 1, CALL_2: -1})
    desk.sell(10, "0.25", on=spread)
    desk.change(cancellation(desk.buy(10, "0.25", on=spread), 1))
    assert [desk.book_of(each).tally.volume for each in (CALL, CALL_2)] == [10, 0]


def test_a_combinations_price_goes_with_the_last_of_its_legs(desk):
    spread = desk.combine({CALL: 1, CALL_2: -1})
    desk.sell(10, "0.25", on=spread)
    desk.sell(10, "0.30", on=spread)
    desk.buy(10, "0.25", on=spread)
    trade = desk.buy(10, "0.30", on=spread)
    assert desk.statistics(desk.change(cancellation(trade, 1)), spread) is None
    desk.restart()
    assert desk.statistics(desk.change(cancellation(trade)), spread) == (*["0.25"] * 4, 0, 0)


def test_a_combinations_own_book_has_no_trade_to_cancel(desk):
    spread = desk.combine({CALL: 1, CALL_2: -1})
    desk.sell(10, "0.25", on=spread)
    whole = cancellation(desk.buy(10, "0.25", on=spread))
    whole.key.book_id = desk.id_of(spread)
    assert refusal(desk.change(whole)) == "trade not found (-990015)"


@pytest.mark.parametrize(
    ("state", "allowed"),
    [
        ("PRE_NR", True),
        ("ADJUST", True),
        ("SUSPEND", True),
        ("PURGE_ORDERS", True),
        ("TRADING_HALT", False),
        ("ENQUIRE", False),
        ("CLOSE", False),
    ],
)
def test_the_state_binds_a_firm_but_not_the_operator(desk, state, allowed):
    trade = desk.trade(10, "3.00")
    desk.set_state(state)
    assert code(desk.transact(cancellation(trade))) is (None if allowed else Reject.STATE_FORBIDS)
    assert cancelled(desk.change(cancellation(trade))) == [key_of(trade)]


def test_yesterdays_trade_stands(desk):
    trade = desk.trade(10, "3.00")
    desk.next_day()
    desk.trade(10, "3.00")
    assert code(desk.transact(cancellation(trade))) is Reject.TRADE_NOT_FOUND
    assert refusal(desk.change(cancellation(trade))) == "trade not found (-990015)"

"""Market maker protection. Firm A makes the market, and firm B trades with it."""

import pytest

from tests.matching.engine.desk import (
    CALL,
    CALL_2,
    CALL_3,
    FIRM_A,
    FUTURE,
    LEPO,
    PUT,
    PUT_2,
    answer,
    code,
)
from wattle.v1.events import FailedItem, ProtectionSet, ProtectionTriggered
from wattle.venue.rejects import Reject

QUOTE = (CALL, "100@0.30", "100@0.32")


def triggered(outcome):
    """(quantity, delta) of each trigger."""
    return [(each.quantity, each.delta) for each in outcome.of(ProtectionTriggered)]


def reasons(outcome):
    return [reason for _, reason in outcome.cancellations]


def lift(desk, quantity, on=CALL):
    return desk.buy(quantity, "0.32", "B", on=on)


def hit(desk, quantity, on=CALL):
    return desk.sell(quantity, "0.30", on=on)


def test_the_manuals_example(desk):
    """Business Information 30.6."""
    desk.protect(interval=10_000, frozen=5000, quantity=500)
    desk.make_market((CALL_3, None, "460@0.32"))
    quotes = [
        (CALL, "20@0.30", "20@0.32"),
        (CALL_2, "30@1.60", "30@1.65"),
        (PUT, "30@0.40", "30@0.42"),
        (PUT_2, "50@3.00", "50@3.10"),
    ]
    desk.make_market(*quotes)
    assert triggered(lift(desk, 200, CALL_3)) == []
    desk.set_clock("10:30:08")
    assert triggered(lift(desk, 260, CALL_3)) == []

    desk.set_clock("10:30:09")
    buy = desk.buy(75, "3.10", "B", on=PUT_2)
    (notice,) = buy.of(ProtectionTriggered)
    assert (notice.participant, notice.user, notice.quantity) == (FIRM_A, "OIA", 510)
    assert reasons(buy) == [42] * 7
    assert [desk.depth(item[0]) for item in quotes] == [([], [])] * 3 + [(["25@3.10"], [])]

    desk.set_clock("10:30:13")
    assert code(desk.make_market(*quotes[:3])) is Reject.QUOTES_FROZEN
    desk.set_clock("10:30:14")
    assert code(desk.make_market((CALL, None, "600@0.32"))) is None
    assert triggered(lift(desk, 499)) == []
    assert reasons(lift(desk, 1)) == [42]


def test_a_block_that_trips_its_own_protection_loses_its_later_items(desk):
    """Business Information 30.5, first case. A share is not protected, so its item stands."""
    desk.protect(quantity=10)
    desk.sell(10, "0.30", on=CALL)
    block = desk.make_market(
        QUOTE, (CALL_2, "5@0.20", "5@0.22"), (PUT, "5@0.40", None), ("TST1", "5@3.00", None)
    )
    assert triggered(block) == [(10, 10)]
    assert answer(block).failed == [FailedItem(item, Reject.QUOTES_FROZEN) for item in (1, 2)]
    assert [desk.depth(each) for each in (CALL, CALL_2, PUT)] == [([], [])] * 3
    assert desk.depth("TST1") == (["5@3.00"], [])


def test_a_block_that_trips_a_rivals_protection_finds_its_other_quotes_gone(desk):
    """Business Information 30.5, second case."""
    desk.protect("OIB", quantity=10)
    desk.make_market((CALL, None, "10@0.32"), (PUT, None, "10@0.42"), user="OIB")
    block = desk.make_market((CALL, "10@0.32", None), (PUT, "10@0.42", None))
    assert [row[0] for row in desk.prints(block)] == [CALL]
    assert (answer(block).failed, desk.depth(PUT)) == ([], (["10@0.42"], []))


@pytest.mark.parametrize(("time", "expected"), [("10:30:10", [(10, 10)]), ("10:30:11", [])])
def test_the_count_rolls(desk, time, expected):
    desk.protect(quantity=10)
    desk.make_market(QUOTE)
    lift(desk, 6)
    desk.restart()
    desk.set_clock(time)
    assert triggered(lift(desk, 4)) == expected


@pytest.mark.parametrize(
    ("then", "on", "futures", "delta"),
    [
        (hit, CALL, False, 10),
        (lift, CALL, False, None),
        (lift, PUT, False, 10),
        (hit, PUT, False, None),
        (hit, LEPO, False, 10),
        (hit, FUTURE, True, 10),
        (hit, FUTURE, False, None),
        (lift, FUTURE, True, None),
    ],
)
def test_delta_adds_bought_calls_sold_puts_and_perhaps_bought_futures(
    desk, then, on, futures, delta
):
    desk.protect(delta=10, include_futures=futures)
    desk.make_market(*[(each, *QUOTE[1:]) for each in (CALL, PUT, LEPO, FUTURE)])
    hit(desk, 5)
    second = then(desk, 5, on)
    assert len(second.deals) == 1
    assert (triggered(second), set(reasons(second))) == (
        ([(10, delta)], {41}) if delta else ([], set())
    )


def test_orders_reports_auctions_and_combinations_do_not_count(desk):
    spread = desk.combine({CALL_2: 1, CALL_3: -1})
    desk.protect(quantity=1)
    desk.sell(5, "0.32", "OIA", on=PUT)
    desk.make_market((spread, *QUOTE[1:]), QUOTE)
    desk.set_state_of(CALL, "PRE_NR")
    lift(desk, 5)
    trades = [
        lift(desk, 5, PUT),
        desk.report("XT", on=PUT),
        desk.set_state_of(CALL, "NONE"),
        lift(desk, 5, spread),
    ]
    assert [(bool(each.deals), triggered(each)) for each in trades] == [(True, [])] * 4


def test_the_firms_own_orders_count_against_a_quote_but_its_own_quotes_do_not(desk):
    desk.protect(quantity=5)
    desk.make_market(QUOTE)
    colleague = desk.make_market((CALL, "5@0.32", None), user=desk.join("OIA2"))
    assert (len(colleague.deals), triggered(colleague)) == (1, [])
    assert triggered(desk.buy(5, "0.32", on=CALL)) == [(5, 5)]


def test_a_combination_order_that_takes_quotes_gets_all_its_legs_before_they_are_pulled(desk):
    desk.protect(quantity=5)
    desk.make_market(QUOTE, (PUT, *QUOTE[1:]))
    fill = desk.buy(5, "0.64", "B", on=desk.combine({CALL: 1, PUT: 1}))
    assert (len(fill.deals), triggered(fill)) == (2, [(10, 0)])


def test_a_trigger_pulls_the_whole_firms_quotes_but_no_orders_and_nothing_in_combinations(desk):
    spread = desk.combine({CALL_2: 1, CALL_3: -1})
    desk.protect(quantity=5)
    desk.make_market(QUOTE, (spread, "1@0.10", None))
    desk.make_market((PUT, "1@0.10", None), user=desk.join("OIA2"))
    desk.buy(2, "0.10", "OIA", on=PUT)
    lift(desk, 5)
    assert [desk.depth(each)[0] for each in (CALL, PUT, spread)] == [[], ["2@0.10"], ["1@0.10"]]
    assert code(desk.make_market((spread, "1@0.11", None))) is None
    assert desk.buy(1, "0.10", "OIA", on=CALL).reject is None
    assert code(desk.make_market(QUOTE, user="OIB")) is None


def test_a_frozen_time_of_zero_lasts_the_day_and_the_settings_outlive_it(desk):
    desk.protect(frozen=0, quantity=5)
    desk.make_market(QUOTE)
    lift(desk, 5)
    desk.restart()
    desk.set_clock("16:00")
    assert code(desk.make_market(QUOTE)) is Reject.QUOTES_FROZEN
    assert [each.protection.quantity for each in desk.next_day().of(ProtectionSet)] == [5]
    assert code(desk.make_market(QUOTE)) is None
    assert triggered(lift(desk, 5)) == [(5, 5)]


def test_new_settings_start_the_count_afresh(desk):
    desk.protect(quantity=10)
    desk.make_market(QUOTE)
    lift(desk, 9)
    desk.protect(quantity=10, frozen=1000)
    assert triggered(lift(desk, 9)) == []


@pytest.mark.parametrize(("asked", "kept"), [(1, 1000), (1000, 1000), (1001, 2000)])
def test_the_interval_is_rounded_up_to_seconds(desk, asked, kept):
    (event,) = desk.protect(interval=asked, quantity=1).of(ProtectionSet)
    assert (event.protection.participant, event.protection.interval) == (FIRM_A, kept)


def test_an_interval_of_zero_turns_protection_off(desk):
    desk.protect(interval=0, quantity=1, delta=1)
    desk.make_market(QUOTE)
    assert triggered(lift(desk, 50)) == []

"""Creating a combination, its state, and its end."""

import pytest

from tests.matching.engine.desk import (
    CALL,
    CALL_2,
    CALL_3,
    MAY_CALL,
    PUT,
    TUESDAY,
    WEDNESDAY,
    answer,
    code,
    refusal,
)
from wattle.v1.commands import CreateCombination, ListInstrument, RemoveCombination
from wattle.v1.events import BookRemoved, LevelChanged
from wattle.v1.orders import Route, Validity
from wattle.v1.reference import Note, SessionState
from wattle.venue.rejects import Reject
from wattle_matching.engine.combinations import IDS_PER_PARTITION

SPREAD = {CALL: 1, CALL_2: -1}
LONG = {"user": "OIA", "validity": Validity.UNTIL_CANCELLED}


@pytest.mark.parametrize(
    ("ratios", "reject"),
    [
        ((20, 40), Reject.ILLEGAL_RATIO),
        ((1, 2), None),
        ((9, 5, 3), None),
        ((9, 5, 2), Reject.ILLEGAL_RATIO),
        ((300, 299), Reject.ILLEGAL_RATIO),
    ],
)
def test_the_manuals_ratios(desk, ratios, reject):
    """Business Information 13.2."""
    legs = dict(zip((CALL, CALL_2, CALL_3), ratios, strict=False))
    assert code(desk.ask_to_combine(legs)) is reject


@pytest.mark.parametrize(
    ("first", "second", "allowed"),
    [(4, 1, True), (5, 1, False), (100, 99, True), (101, 100, False), (1, 0, False)],
)
def test_the_edges_of_the_ratio_rules(desk, first, second, allowed):
    assert (code(desk.ask_to_combine({CALL: first, PUT: second})) is None) == allowed


def test_names_count_up_for_each_underlying_and_kind(desk):
    strategies = [SPREAD, {CALL: 1, PUT: 1}, {"BHP": 1, CALL: -1}, {"BHP": 1, "RIO": -1}]
    assert [desk.combine(each) for each in strategies] == [
        "TMC_BHP_D_001",
        "TMC_BHP_D_002",
        "TMC_BHP_M_001",
        "TMC_BHP_E_001",
    ]
    assert desk.combine({CALL: 1, MAY_CALL: -1}, standard=True) == "STC_BHP_D_001"


@pytest.mark.parametrize(
    ("again", "reject"),
    [
        ({CALL_2: -1, CALL: 1}, Reject.COMBINATION_EXISTS),
        ({CALL: -1, CALL_2: 1}, Reject.MIRROR_COMBINATION_EXISTS),
    ],
)
def test_a_strategy_has_one_book_and_a_second_creator_is_told_which(desk, again, reject):
    spread = desk.combine(SPREAD)
    second = desk.ask_to_combine(again, "OIB")
    assert (code(second), answer(second).book_id) == (reject, desk.id_of(spread))


def test_the_same_legs_in_another_ratio_are_another_strategy(desk):
    desk.combine(SPREAD)
    assert desk.combine({CALL: 1, CALL_2: -2}) == "TMC_BHP_D_002"


def test_a_share_among_options_takes_their_contract_size(desk):
    series = desk.book_of(desk.combine({"BHP": 1, CALL: -1})).instrument.series
    assert [(leg.ratio, leg.multiplier) for leg in series.legs] == [(1, 100), (1, 1)]


def test_the_operator_is_held_to_the_same_rules(desk):
    refused = desk.change(CreateCombination(desk.legs({CALL: 2, PUT: 2})))
    assert (refusal(refused), refused.market) == ("illegal ratio (-420113)", [])


def test_a_combination_cannot_be_listed_as_a_plain_series(desk):
    instrument = desk.book_of(desk.combine(SPREAD)).instrument
    series = instrument.series.copy()
    series.book_id, series.symbol, series.strike, series.legs = 999, "LEGLESS", 0, []
    listing = ListInstrument(instrument.underlying, instrument.instrument_class, series)
    assert "is a combination" in refusal(desk.change(listing))


def test_it_has_no_icebergs_and_no_centre_point(desk):
    pair = desk.combine({"BHP": 1, "RIO": -1})
    assert desk.buy(5000, "1.00", on=pair, peak=500).reject is Reject.ICEBERG_NOT_ALLOWED
    dark = desk.buy(10, "1.00", on=pair, route=Route.MID_POINT)
    assert dark.reject is Reject.ORDER_TYPE_NOT_FOR_INSTRUMENT


def test_it_takes_the_highest_state_of_its_legs(desk):
    spread = desk.combine(SPREAD)
    states = []
    for leg, state in (CALL, "PRE_NR"), (CALL_2, "SUSPEND"), (CALL_2, "NONE"), (CALL, "NONE"):
        desk.set_state_of(leg, state)
        states.append(desk.book_of(spread).rules.name)
    assert states == ["PRE_NR", "SUSPEND", "PRE_NR", "OPEN"]


def test_it_can_be_halted_while_its_legs_trade(desk):
    spread = desk.combine(SPREAD)
    desk.set_state_of(spread, "SUSPEND")
    assert desk.buy(1, "0.25", on=spread).reject is Reject.STATE_FORBIDS
    assert desk.buy(1, "0.25", on=CALL).reject is None


def test_the_operator_removes_it_with_its_orders_its_baits_and_its_state(desk):
    spread = desk.combine(SPREAD)
    desk.buy(10, "0.75", on=CALL_2)
    order = desk.buy(10, "0.25", on=spread)
    desk.set_state_of(spread, "OPEN")
    removal = desk.change(RemoveCombination(desk.id_of(spread)))
    assert removal.cancellations == [(order.id, 10)]
    assert [event.series.symbol for event in removal.of(BookRemoved)] == [spread]
    assert [event.state for event in removal.of(LevelChanged)] == [SessionState.NONE]
    assert desk.depth(CALL) == ([], [])
    assert desk.combine(SPREAD) == "TMC_BHP_D_002"


def test_a_new_one_never_takes_the_id_of_one_that_still_trades(desk):
    old = desk.combine(SPREAD)
    desk.engine.partition.last_combination += IDS_PER_PARTITION - 1
    assert desk.id_of(desk.combine({CALL: 1, PUT: 1})) == desk.id_of(old) + 1


def test_overnight_a_tailor_made_one_stays_only_for_its_long_orders(desk):
    used, unused = desk.combine(SPREAD), desk.combine({CALL: 1, PUT: 1})
    standard = desk.combine({CALL: 1, MAY_CALL: -1}, standard=True)
    desk.buy(10, "-0.25", on=used, **LONG)
    desk.buy(10, "0.25", on=unused)
    desk.restart()
    desk.next_day()
    assert [desk.is_listed(each) for each in (used, unused, standard)] == [True, False, True]
    assert desk.depth(used) == (["10@-0.25"], [])


def test_it_expires_with_its_first_leg(desk):
    calendar = desk.combine({MAY_CALL: 1, CALL: -1}, standard=True)
    order = desk.buy(10, "0.25", on=calendar, **LONG)
    assert desk.set_clock("2027-03-18 17:00").cancellations == [(order.id, 26)]
    desk.next_day("2027-03-19")
    assert (desk.is_listed(calendar), desk.is_listed(MAY_CALL)) == (False, True)


def test_a_state_that_purges_a_leg_purges_the_combination(desk):
    order = desk.buy(10, "0.25", on=desk.combine(SPREAD))
    assert desk.set_state_of(CALL_2, "SUSPEND", purge=True).cancellations == [(order.id, 21)]


def test_a_corporate_action_on_a_leg_purges_the_combination(desk):
    buy_write = desk.combine({"BHP": 1, CALL: -1})
    order = desk.buy(10, "42.00", on=buy_write, **LONG)
    desk.note("BHP", Note("XD", 20270302, purges=True))
    assert desk.next_day(TUESDAY).cancellations == [(order.id, 23)]
    assert desk.next_day(WEDNESDAY).cancellations == [(order.id, 9)]
    assert not desk.is_listed(buy_write)

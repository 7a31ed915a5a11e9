"""Unintentional crossing protection: the orders still match, as a private booking."""

import pytest

from tests.matching.engine.futures.floor import Floor
from wattle.v1.events import Executed, HiddenTrade, OrderTraded, Statistics

KEY = 5924677


def flags(outcome):
    """(leg, same firm, booking) of each of the order's own fills."""
    own = [fill for fill in outcome.of(Executed) if fill.order_id == outcome.id]
    return [(fill.leg, fill.detail.crossing, fill.detail.booking) for fill in own]


def public_trades(outcome):
    shown = outcome.of(OrderTraded) + outcome.of(HiddenTrade)
    return {each.book_id for each in shown if not each.detail.booking}


def test_equal_keys_in_one_firm_fill_both_orders_and_print_nothing(market):
    resting = market.sell(10, "96.37", user="ABCO2", crossing_key=KEY)
    order = market.buy(4, "96.37", crossing_key=KEY)
    assert order.deals == [(order.id, resting.id, 4, "96.37")]
    assert flags(order) == [(0, True, True)]
    assert order.feed == [("unprinted", resting.id, 4)]
    assert (order.of(Statistics), market.book.reference) == ([], 96_370_000)


@pytest.mark.parametrize(
    ("user", "key", "crossing"), [("ABCO2", 0, True), ("ABCO2", -KEY, True), ("XYZO1", KEY, False)]
)
def test_any_other_match_is_a_trade(market, user, key, crossing):
    resting = market.sell(10, "96.37", user=user, crossing_key=key)
    order = market.buy(4, "96.37", crossing_key=KEY)
    assert (flags(order), order.feed) == ([(0, crossing, False)], [("trade", resting.id, 4)])


def test_it_applies_in_an_auction():
    market = Floor.at("2027-03-01 08:20")
    market.sell(4, "96.37", user="ABCO2", crossing_key=KEY)
    market.buy(4, "96.37", crossing_key=KEY)
    opening = market.set_clock("08:28")
    assert (len(opening.deals), public_trades(opening), opening.of(Statistics)) == (1, set(), [])


def test_two_spread_orders_book_every_leg(market):
    market.sell(1, "0.03", "IRM7U7", user="ABCO2", crossing_key=KEY)
    order = market.buy(1, "0.03", "IRM7U7", crossing_key=KEY)
    assert flags(order) == [(leg, True, True) for leg in range(3)]
    assert (public_trades(order), order.of(Statistics)) == (set(), [])


def test_against_outrights_each_leg_is_judged_alone(market):
    market.sell(1, "96.37", "IRM7", user="ABCO2", crossing_key=KEY)
    market.buy(1, "96.34", "IRU7", user="XYZO1")
    order = market.buy(1, "0.03", "IRM7U7", crossing_key=KEY)
    assert flags(order) == [(0, False, False), (1, True, True), (2, False, False)]
    assert public_trades(order) == {market.id_of("IRM7U7"), market.id_of("IRU7")}


@pytest.mark.parametrize("last", range(3))
def test_a_spread_whose_legs_are_all_booked_prints_nothing_either(market, last):
    orders = [(market.sell, "96.37", "IRM7"), (market.buy, "96.34", "IRU7")]
    orders.insert(last, (market.buy, "0.03", "IRM7U7"))
    for enter, price, symbol in orders:
        outcome = enter(1, price, symbol, user="ABCO1", crossing_key=KEY)
    assert (len(outcome.deals), public_trades(outcome), outcome.of(Statistics)) == (2, set(), [])

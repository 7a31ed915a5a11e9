"""Each session opens with one uncrossing."""

import pytest

from tests.matching.engine.futures.floor import GTC, Floor
from wattle.v1.events import Equilibrium, Executed
from wattle.venue.prices import parse_price


@pytest.fixture
def pre_open():
    return Floor.at("2027-03-01 08:20")


def test_the_call_shows_the_price_and_both_sides(pre_open):
    pre_open.buy(10, "96.40")
    [call] = pre_open.sell(4, "96.38").of(Equilibrium)
    assert (call.price, call.bid_quantity, call.ask_quantity) == (parse_price("96.40"), 10, 4)


def test_all_trade_at_one_price_and_nobody_is_the_aggressor(pre_open):
    pre_open.buy(10, "96.40")
    pre_open.sell(4, "96.30")
    pre_open.sell(4, "96.38")
    opening = pre_open.set_clock("08:28")
    assert pre_open.traded(opening) == [("IRM7", 4, "96.40")] * 2
    assert not any(fill.aggressive for fill in opening.of(Executed))
    assert [call.price for call in opening.of(Equilibrium)] == [None]


def test_the_prior_settlement_breaks_a_tie(pre_open):
    pre_open.buy(5, "96.45")
    pre_open.sell(5, "96.30")
    assert pre_open.traded(pre_open.set_clock("08:28")) == [("IRM7", 5, "96.37")]


def test_the_nights_last_trade_breaks_a_tie_in_the_morning():
    market = Floor.at("2027-03-01 18:00")
    market.cross(1, "96.42")
    market.set_clock("2027-03-02 08:20")
    market.buy(5, "96.45")
    market.sell(5, "96.30")
    assert market.traded(market.set_clock("2027-03-02 08:28")) == [("IRM7", 5, "96.42")]


def test_the_close_has_no_auction(market):
    market.put("IRM7", "PRE_OPEN")
    market.buy(5, "96.45", validity=GTC)
    market.sell(5, "96.30", validity=GTC)
    assert market.set_clock("16:35").deals == []


def test_implied_orders_take_no_part_and_start_once_every_leg_is_open(pre_open):
    symbol = "IRM7YTM765"
    pre_open.buy(6, "96.37", "IRM7")
    pre_open.sell(5, "96.285", "YTM7")
    pre_open.sell(1, "0.085", symbol)
    assert pre_open.set_clock("08:29:59").deals == []
    assert pre_open.implied(symbol) == []
    legs = [("IRM7", 6, "96.37"), ("YTM7", 5, "96.285")]
    assert pre_open.traded(pre_open.set_clock("08:30")) == legs


def test_a_combination_uncrosses_its_own_book(pre_open):
    pre_open.buy(2, "0.03", "IRM7U7")
    pre_open.sell(2, "0.03", "IRM7U7")
    legs = [("IRM7", 2, "96.37"), ("IRU7", 2, "96.34")]
    assert pre_open.traded(pre_open.set_clock("08:28")) == legs

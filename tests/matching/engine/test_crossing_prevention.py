import pytest

from tests.matching.engine.desk import CALL
from tests.support.market import Market
from wattle.v1.events import Executed, Statistics
from wattle.v1.orders import Route
from wattle.venue import client_text


def cross(market, quantity=10, price="3.00", **details):
    market.sell(quantity, price, "A2", crossing_key=7, **details)
    return market.buy(quantity, price, "A", crossing_key=7, **details)


def test_a_firms_orders_with_one_key_make_a_booking_and_no_trade(market):
    sell = market.sell(10, "3.00", "OIA", crossing_key=7)
    buy = market.buy(4, "3.00", crossing_key=7)
    assert (buy.fills, buy.sources) == ([(sell.id, 4, "3.00")], [44])
    assert (buy.feed, buy.of(Statistics)) == ([("unprinted", sell.id, 4)], [])


@pytest.mark.parametrize(
    ("seller", "sell_key", "buy_key"), [("A2", 0, 0), ("A2", 7, 0), ("A2", 7, 8), ("B", 7, 7)]
)
def test_any_other_pair_trades(market, seller, sell_key, buy_key):
    market.sell(10, "3.00", seller, crossing_key=sell_key)
    assert market.buy(10, "3.00", crossing_key=buy_key).sources == [1]


def test_a_booking_in_an_auction(pre_open):
    cross(pre_open)
    opening = pre_open.set_clock("10:00")
    assert (opening.sources, opening.of(Statistics)) == ([45], [])
    assert [row[0] for row in opening.feed] == ["unprinted", "unprinted"]


@pytest.mark.parametrize(
    ("route", "price"), [(Route.MID_POINT, "3.00"), (Route.ANY_PRICE_BLOCK, "2.50")]
)
def test_a_booking_in_centre_point(market, route, price):
    market.quote("2.99", "3.01")
    booking = cross(market, 100_000, price, route=route)
    assert (booking.sources, booking.market) == ([48], [])


def test_a_booking_after_the_close(post_close):
    booking = cross(post_close)
    assert (booking.sources, booking.of(Statistics)) == ([91], [])
    assert [row[0] for row in booking.feed] == ["unprinted"]


def test_a_key_can_be_taken_off(market):
    market.amend(market.sell(10, "3.00", "OIA", crossing_key=7), crossing_key=0)
    assert market.buy(10, "3.00", crossing_key=7).sources == [1]


def test_options_have_no_crossing_prevention():
    assert cross(Market("BHP27MAR18_4200C.AA0")).sources == [1]


def test_a_combination_has_none_even_in_its_share_leg(desk):
    buy_write = desk.combine({"BHP": 1, CALL: -1})
    desk.buy(1, "3.00", "B", on=CALL)
    desk.sell(100, "45.10", "A2", on="BHP", crossing_key=7)
    assert desk.buy(1, "42.10", on=buy_write, crossing_key=7).sources == [36, 36]
    assert desk.book_of("BHP").tally.volume == 100


@pytest.mark.parametrize(("seller", "learnt"), [("A2", ["P", "A"]), ("B", ["", ""])])
def test_each_side_of_a_crossing_learns_the_others_capacity(market, seller, learnt):
    agency, principal = (client_text.pack("", "", "", "", letter, "") for letter in "AP")
    market.sell(10, "3.00", seller, text=principal)
    fills = market.buy(10, "3.00", text=agency).of(Executed)
    assert [fill.counter_capacity for fill in fills] == learnt

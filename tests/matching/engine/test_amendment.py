import pytest

from wattle.v1.orders import Validity
from wattle.venue import client_text
from wattle.venue.rejects import Reject


@pytest.mark.parametrize(
    ("change", "keeps_place"),
    [
        ({}, True),
        ({"quantity": 99}, True),
        ({"quantity": 100, "price": "3.00"}, True),
        ({"text": client_text.pack("OTHER", "", "", "", "", "")}, True),
        ({"validity": Validity.UNTIL_CANCELLED}, True),
        ({"crossing_key": 7}, True),
        ({"quantity": 101}, False),
    ],
)
def test_which_amendments_keep_the_orders_place(market, change, keeps_place):
    first, second = market.buy(100, "3.00", "OIA"), market.buy(100, "3.00")
    assert market.amend(first, **change).reject is None
    ahead = first if keeps_place else second
    assert market.sell(1, "3.00").fills == [(ahead.id, 1, "3.00")]


@pytest.mark.parametrize("price", ["2.99", "3.01"])
def test_a_new_price_in_either_direction_joins_the_back_of_its_queue(market, price):
    first, second = market.buy(100, "3.00"), market.buy(100, price)
    market.amend(first, price=price)
    assert market.bids == [(second.id, 100, price), (first.id, 100, price)]


def test_the_quantity_is_a_total_that_includes_fills(market):
    buy = market.buy(1000, "3.00")
    market.sell(200, "3.00")
    assert market.amend(buy, 2200).report.quantity == 2000
    assert market.bids == [(buy.id, 2000, "3.00")]


def test_restating_the_original_total_after_a_fill_keeps_the_place(market):
    first, second = market.buy(1000, "3.00"), market.buy(10, "3.00")
    market.sell(200, "3.00")
    market.amend(first, 1000)
    assert market.bids == [(first.id, 800, "3.00"), (second.id, 10, "3.00")]


def test_a_new_price_may_trade_at_once(market):
    buy, sell = market.buy(100, "2.99"), market.sell(40, "3.00")
    assert market.amend(buy, price="3.01").fills == [(sell.id, 40, "3.00")]
    assert market.bids == [(buy.id, 60, "3.01")]


def test_a_text_field_that_starts_with_a_zero_byte_is_kept(market):
    buy = market.buy(100, "3.00", text=client_text.pack("ACCOUNT", "OLD", "", "", "", ""))
    amended = market.amend(buy, text=client_text.pack("\0", "NEW", "", "", "", ""))
    assert amended.report.text == client_text.pack("ACCOUNT", "NEW", "", "", "", "")


def test_a_resting_order_cannot_become_immediate(market):
    amended = market.amend(market.buy(100, "3.00", "OIA"), validity=Validity.FILL_AND_KILL)
    assert amended.reject is Reject.VALIDITY_NOT_ALLOWED


def test_a_filled_order_cannot_be_amended(market):
    assert market.amend(market.trade(10, "3.00"), 20).reject is Reject.ORDER_NOT_FOUND

import pytest

from wattle.v1.commands import Cancel, CancelOrders, OrderKey
from wattle.v1.events import Applied, Cancelled
from wattle.v1.orders import Side
from wattle.venue.rejects import Reject


def test_a_cancellation_takes_the_remainder_and_closes_the_gap(market):
    first, second, third = (market.buy(100, "3.00") for _ in range(3))
    market.cancel(second)
    market.sell(30, "3.00")
    (cancelled,) = market.cancel(first).of(Cancelled)
    assert (cancelled.order_id, cancelled.quantity, cancelled.reason) == (first.id, 70, 1)
    assert market.bids == [(third.id, 100, "3.00")]


def test_an_order_can_be_cancelled_only_once(market):
    buy = market.buy(100, "3.00")
    market.cancel(buy)
    assert market.cancel(buy).reject is Reject.ORDER_NOT_FOUND


def test_an_order_id_needs_its_own_book_and_side(market):
    buy, bhp = market.buy(100, "3.00"), market.catalogue.symbols["BHP"].series.book_id
    for key in (OrderKey(market.book_id, Side.SELL, buy.id), OrderKey(bhp, Side.BUY, buy.id)):
        assert market.send(Cancel(market.epochs["A"], key=key)).reject is Reject.ORDER_NOT_FOUND
    assert market.cancel_as("A", buy).cancellations == [(buy.id, 1)]


@pytest.mark.parametrize(
    ("selection", "users"),
    [
        ({}, ["A", "A2", "B"]),
        ({"participant": 101}, ["A", "A2"]),
        ({"user": "A2"}, ["A2"]),
        ({"participant": 102, "user": "A2"}, []),
        ({"book_id": 1}, []),
    ],
)
def test_the_operator_cancels_what_matches_in_any_state(market, selection, users):
    orders = {user: market.buy(100, "3.00", user) for user in ("A", "A2", "B")}
    market.set_state("ENQUIRE")
    outcome = market.change(CancelOrders(**selection))
    assert outcome.cancellations == [(orders[user].id, 10) for user in users]
    assert outcome.of(Applied)[0].count == len(users)


def test_the_operator_cancels_one_order_by_its_id(market):
    _, second = market.buy(100, "3.00"), market.buy(100, "3.00")
    assert market.change(CancelOrders(order_id=second.id)).cancellations == [(second.id, 10)]

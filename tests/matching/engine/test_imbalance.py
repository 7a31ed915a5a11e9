import pytest

from wattle.v1.orders import Route, Validity
from wattle.venue.rejects import Reject

IMBALANCE = {"route": Route.IMBALANCE, "validity": Validity.FILL_AND_KILL}


def test_it_is_unseen_and_leaves_the_indicative_price_alone(pre_open):
    pre_open.buy(100, "3.00")
    sell = pre_open.sell(100, "2.90", **IMBALANCE)
    assert (sell.reject, sell.market) == (None, [])


def test_they_take_the_surplus_last_and_in_time_order_whatever_their_prices(pre_open):
    early, late = pre_open.sell(50, "3.00", **IMBALANCE), pre_open.sell(50, "2.50", **IMBALANCE)
    buy, sell = pre_open.buy(100, "3.00"), pre_open.sell(30, "3.00")
    pre_open.buy(100, "2.99")
    pre_open.restart()
    opening = pre_open.set_clock("10:00")
    assert opening.deals == [
        (buy.id, sell.id, 30, "3.00"),
        (buy.id, early.id, 50, "3.00"),
        (buy.id, late.id, 20, "3.00"),
    ]
    assert opening.sources == [20, 20, 20]
    assert opening.cancellations == [(late.id, 34)]


def test_one_beyond_its_limit_or_on_the_surplus_side_is_cancelled(pre_open):
    buy, sell = pre_open.buy(100, "3.00"), pre_open.sell(30, "3.00")
    dear, same = pre_open.sell(50, "3.01", **IMBALANCE), pre_open.buy(50, "3.10", **IMBALANCE)
    opening = pre_open.set_clock("10:00")
    assert opening.deals == [(buy.id, sell.id, 30, "3.00")]
    assert opening.cancellations == [(dear.id, 34), (same.id, 34)]


def test_it_cannot_make_an_auction_by_itself(pre_open):
    pre_open.buy(100, "3.00")
    sell = pre_open.sell(100, "3.00", **IMBALANCE)
    opening = pre_open.set_clock("10:00")
    assert (opening.deals, opening.cancellations) == ([], [(sell.id, 34)])


@pytest.mark.parametrize(
    ("state", "reject"),
    [
        ("PRE_OPEN", None),
        ("PRE_CSPA", None),
        ("PRE_NR", Reject.IMBALANCE_NOT_IN_THIS_STATE),
        ("REG_HALT", Reject.IMBALANCE_NOT_IN_THIS_STATE),
        ("POST_CLOSE", Reject.IMBALANCE_NOT_IN_THIS_STATE),
    ],
)
def test_only_the_scheduled_calls_take_it(market, state, reject):
    market.set_state(state)
    assert market.buy(10, "3.00", **IMBALANCE).reject is reject

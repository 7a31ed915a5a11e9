"""At 5.00, the least that may be undisclosed is 100,000 shares."""

import pytest

from wattle.venue.rejects import Reject


@pytest.mark.parametrize(
    ("quantity", "reject"), [(100_000, None), (99_999, Reject.UNDISCLOSED_TOO_SMALL)]
)
def test_it_must_be_worth_half_a_million_dollars(market, quantity, reject):
    assert market.buy(quantity, "5.00", undisclosed=True).reject is reject


def test_it_trades_in_full_in_ordinary_time_priority(market):
    hidden, plain = market.buy(100_000, "5.00", undisclosed=True), market.buy(10, "5.00")
    assert market.sell(100_005, "5.00").fills == [
        (hidden.id, 100_000, "5.00"),
        (plain.id, 5, "5.00"),
    ]


def test_a_fill_that_leaves_too_little_discloses_it_in_its_place(market):
    hidden, plain = market.buy(100_001, "5.00", undisclosed=True), market.buy(10, "5.00")
    assert (hidden.id, 39) not in market.sell(1, "5.00").updates
    assert (hidden.id, 39) in market.sell(1, "5.00").updates
    assert market.bids == [(hidden.id, 99_999, "5.00"), (plain.id, 10, "5.00")]


def test_a_fill_on_entry_may_disclose_it(market):
    sell = market.sell(1, "5.00")
    buy = market.buy(100_000, "5.00", undisclosed=True)
    assert buy.feed == [("trade", sell.id, 1), ("add", buy.id, 99_999, "5.00")]
    assert buy.updates == [(buy.id, 6), (buy.id, 39)]


def test_a_reduction_below_the_minimum_discloses_it(market):
    hidden = market.buy(100_000, "5.00", undisclosed=True)
    amended = market.amend(hidden, 99_999)
    assert amended.feed == [("resize", hidden.id, 99_999)]
    assert amended.updates == [(hidden.id, 5), (hidden.id, 39)]


def test_a_reduction_above_the_minimum_shows_nothing(market):
    assert market.amend(market.buy(200_000, "5.00", undisclosed=True), 100_000).market == []


def test_a_lower_price_may_not_take_it_below_the_minimum(market):
    hidden = market.buy(100_000, "5.00", undisclosed=True)
    assert market.amend(hidden, price="4.99").reject is Reject.UNDISCLOSED_TOO_SMALL


def test_the_flag_goes_on_and_off_without_loss_of_place(market):
    first, second = market.buy(100_000, "5.00"), market.buy(10, "5.00")
    assert market.amend(first, undisclosed=True).feed == [("resize", first.id, 0)]
    assert market.amend(first, undisclosed=False).feed == [("resize", first.id, 100_000)]
    assert market.bids == [(first.id, 100_000, "5.00"), (second.id, 10, "5.00")]

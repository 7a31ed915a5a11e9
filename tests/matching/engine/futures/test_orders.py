"""Priority, amendments and order types."""

import pytest

from tests.matching.engine.futures.floor import FOK, GTC, IOC, fates
from wattle.v1.commands import RequestQuote
from wattle.v1.events import Answered, Executed, OrderUpdate, QuoteRequested, Requested
from wattle.v1.orders import Side, Validity
from wattle.venue.prices import parse_price


def test_the_better_price_trades_first_then_the_earlier_order(market):
    first, second, best = market.sell(5, "96.38"), market.sell(5, "96.38"), market.sell(5, "96.37")
    fills = [(best.id, 5, "96.37"), (first.id, 5, "96.38"), (second.id, 2, "96.38")]
    assert market.buy(12, "96.40").fills == fills


def test_an_order_has_an_id_of_19_digits_which_the_public_sees_too(market):
    order = market.buy(5, "96.37")
    assert len(str(order.id)) == 19
    assert order.report.public_id == order.id
    assert order.feed == [("add", order.id, 5, "96.37")]
    assert [type(event) for event in order.orders] == [Requested, OrderUpdate, Answered]


@pytest.mark.parametrize(
    ("quantity", "price", "details"),
    [(11, "96.37", {}), (10, "96.38", {}), (10, "96.36", {}), (10, "96.37", {"account_type": 2})],
)
def test_an_amendment_that_loses_its_place_gets_a_new_public_id(market, quantity, price, details):
    order, other = market.buy(10, "96.37"), market.buy(10, price)
    amended = market.amend(order, quantity, price, **details)
    public_id = amended.report.public_id
    assert amended.id == order.id != public_id
    assert amended.feed == [("remove", order.id), ("add", public_id, quantity, price)]
    assert [row[0] for row in market.bids] == [other.id, order.id]


@pytest.mark.parametrize(
    ("quantity", "details"),
    [(4, {}), (10, {"validity": GTC}), (10, {"account": "ABC2"}), (10, {"crossing_key": 7})],
)
def test_other_amendments_keep_its_place(market, quantity, details):
    order, other = market.buy(10, "96.37"), market.buy(10, "96.37")
    amended = market.amend(order, quantity, "96.37", **details)
    assert amended.report.public_id == order.id
    assert amended.feed == ([("resize", order.id, 4)] if quantity == 4 else [])
    assert [row[0] for row in market.bids] == [order.id, other.id]


def test_an_amendments_quantity_includes_the_fills(market):
    order = market.buy(10, "96.37")
    market.sell(4, "96.37")
    report = market.amend(order, 7, "96.37").report
    assert (report.quantity, report.executed) == (3, 4)
    assert int(report.terms.ticket.value) == 4 * parse_price("96.37")


def test_an_amendment_that_trades_is_removed_then_trades_then_is_added(market):
    order, offer = market.buy(10, "96.36"), market.sell(4, "96.37")
    amended = market.amend(order, 10, "96.37")
    added = ("add", amended.report.public_id, 6, "96.37")
    assert amended.feed == [("remove", order.id), ("trade", offer.id, 4), added]


def test_an_amendment_brings_nothing_forward(market):
    order = market.buy(10, "96.37", validity=GTC, crossing_key=35439, cancel_on_disconnect=True)
    report = market.amend(order, 10, "96.37").report
    assert report.validity is Validity.DAY
    assert (report.crossing_key, report.terms.ticket.cancel_on_disconnect) == (0, False)


def test_market_to_limit_takes_one_level_and_rests_there(market):
    best = market.sell(5, "96.37")
    market.sell(5, "96.38")
    order = market.buy(8)
    assert order.report.price == parse_price("96.37")
    assert order.fills == [(best.id, 5, "96.37")]
    assert market.bids == [(order.id, 3, "96.37")]


def test_an_amendment_can_be_market_to_limit(market):
    order, offer = market.buy(8, "96.30"), market.sell(5, "96.37")
    assert market.amend(order, 8, None).fills == [(offer.id, 5, "96.37")]


def test_immediate_or_cancel_drops_what_it_cannot_trade(market):
    offer = market.sell(5, "96.37")
    order = market.buy(8, "96.38", validity=IOC)
    assert order.feed == [("trade", offer.id, 5)]
    assert fates(order) == [(order.id, "ADDED"), (order.id, "DELETED")]


def test_fill_or_kill_trades_in_full_over_several_levels_or_not_at_all(market):
    first, second = market.sell(5, "96.37"), market.sell(5, "96.38")
    killed = market.buy(11, "96.38", validity=FOK)
    assert (killed.feed, killed.of(Executed), killed.report.quantity) == ([], [], 11)
    filled = market.buy(10, "96.38", validity=FOK)
    assert filled.fills == [(first.id, 5, "96.37"), (second.id, 5, "96.38")]


def test_a_request_for_a_quote_is_anonymous(market):
    asked = market.transact("ABCO1", RequestQuote(market.book_id, Side.NONE, 50, crossing=True))
    assert asked.market == [QuoteRequested(asked.answer.time, market.book_id, Side.NONE, 50, True)]

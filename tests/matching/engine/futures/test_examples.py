"""The examples in chapter 4 of ASX 24's FIX manual, with its numbers and on its days.

Those of 4.1, 4.7.2 and 4.16 are in test_control.py, test_leg_prices.py and test_risk.py.
"""

import pytest

from tests.matching.engine.futures.floor import GROUP, GTC, GTD, Floor, fates
from wattle.v1.commands import RequestQuote, SetReferencePrice
from wattle.v1.events import Cancelled, Executed, OrderUpdate, QuoteRequested
from wattle.v1.orders import Side
from wattle.venue.calendar import format_time, parse_time
from wattle.venue.prices import DOLLAR, parse_price
from wattle.venue.rejects import Reject


@pytest.fixture
def market():
    return Floor.at("2016-11-23 15:10", "IRZ9")


def test_4_4_1_an_order_in_a_group_that_cancels_on_disconnection(market):
    order = market.buy(2, "97.57", group=GROUP, cancel_on_disconnect=True)
    ticket = order.report.terms.ticket
    assert (ticket.group, ticket.trader, order.report.quantity) == (GROUP, "ABCO1", 2)
    assert fates(market.log_out("ABCO2")) == []
    assert fates(market.log_out("ABCO1")) == [(order.id, "CONNECTION_LOST")]


def test_4_4_2_and_4_5_1_an_order_with_a_crossing_key_is_cancelled(market):
    order = market.buy(10, "97.55", crossing_key=35439)
    assert order.report.crossing_key == 35439
    [cancelled] = market.cancel(order).of(Cancelled)
    assert (cancelled.order_id, cancelled.quantity, market.bids) == (order.id, 10, [])


def test_4_4_3_an_order_is_good_until_a_date(market):
    order = market.buy(10, "97.55", validity=GTD, expire_date=20161130)
    [ended] = market.set_clock("2016-11-30 17:00").of(Cancelled)
    assert (ended.order_id, ended.reason.name) == (order.id, "EXPIRED")
    assert format_time(ended.time) == "2016-11-30 16:31:00"


def test_4_5_2_another_member_of_the_group_cancels(market):
    order = market.buy(64, "97.56", group=GROUP)
    [cancelled] = market.cancel(order, "ABCO2", GROUP).of(Cancelled)
    assert (cancelled.quantity, cancelled.owner, cancelled.requester) == (64, "ABCO1", "ABCO2")


def test_4_6_1_a_new_validity_and_a_smaller_quantity_keep_the_public_id(market):
    order = market.buy(10, "97.55", validity=GTD, expire_date=20161130)
    report = market.amend(order, 9, "97.55", validity=GTC).report
    assert (report.public_id, report.quantity, report.validity) == (order.id, 9, GTC)
    assert report.terms.ticket.expire_date == 0


def test_4_6_2_another_member_amends_and_the_public_id_changes(market):
    order = market.buy(2, "97.55", group=GROUP)
    report = market.amend(order, 3, "97.55", "ABCO2", group=GROUP).report
    assert report.order_id == order.id != report.public_id
    assert (report.quantity, report.owner, report.terms.ticket.trader) == (3, "ABCO1", "ABCO2")


def test_4_7_1_market_to_limit_with_a_crossing_key():
    market, key = Floor.at("2016-11-24 10:16", "APH7"), 5924677
    market.change(SetReferencePrice(market.book_id, 5323 * DOLLAR))
    market.sell(5, "5323")
    order = market.buy(100, crossing_key=key, cancel_on_disconnect=True)
    steps = [
        order,
        market.sell(10, "5323", user="ABCO2", crossing_key=key),
        market.sell(15, "5323", user="ABCO2"),
        market.sell(70, "5323"),
    ]
    fills = [fill for step in steps for fill in step.of(Executed) if fill.order_id == order.id]
    assert {order.report.price, *(fill.price for fill in fills)} == {5323 * DOLLAR}
    assert [
        (f.quantity, f.remaining, f.aggressive, f.detail.crossing, f.detail.booking) for f in fills
    ] == [
        (5, 95, True, False, False),
        (10, 85, False, True, True),
        (15, 70, False, True, False),
        (70, 0, False, False, False),
    ]
    assert [fill.detail.trade_id - fills[0].detail.trade_id for fill in fills] == [0, 1, 2, 3]
    assert market.book.tally.volume == 90


def test_4_7_3_an_order_expires_at_its_time_in_the_night(market):
    market.set_clock("2016-11-23 17:14")
    order = market.buy(10, "97.55", validity=GTD, expire_time=parse_time("2016-11-23 17:15:16"))
    assert fates(market.set_clock("2016-11-23 17:15:15")) == []
    assert fates(market.set_clock("2016-11-23 17:15:16")) == [(order.id, "EXPIRED")]


def test_4_7_4_a_long_order_is_restated_at_16_58(market):
    order = market.buy(84, "95", validity=GTC)
    last = market.set_clock("2016-11-23 17:00").of(OrderUpdate)[-1]
    assert (last.reason.name, format_time(last.time)) == ("RESTATED", "2016-11-23 16:58:00")
    assert (last.public_id, last.quantity, last.price) == (order.id, 84, parse_price("95"))


def test_4_9_1_a_quote_is_requested_for_a_spread(market):
    spread = market.id_of("IRZ0U1")
    [event] = market.transact("ABCO1", RequestQuote(spread, Side.BUY, 2)).market
    assert event == QuoteRequested(event.time, spread, Side.BUY, 2)


def test_4_12_a_combination_is_accepted_another_revised_and_a_repeat_rejected(market):
    asked = [{"IRH7": 1, "IRM8": -2}, {"IRH7": 4, "IRM8": -2}, {"IRH7": 4, "IRM8": -2}]
    first, second, third = map(market.define, asked)
    assert [(each.reject, each.answer.revised) for each in (first, second, third)] == [
        (None, False),
        (None, True),
        (Reject.COMBINATION_EXISTS, False),
    ]
    assert first.answer.book_id + 1 == second.answer.book_id == third.answer.book_id

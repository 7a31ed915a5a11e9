"""What an order's owner hears, in the sequence that OUCH promises."""

import pytest

from wattle.v1.events import Cancelled, Executed, OrderUpdate, Rejected
from wattle.v1.orders import Status, Validity

DAY, FAK, FOK = Validity.DAY, Validity.FILL_AND_KILL, Validity.FILL_OR_KILL
ON_BOOK, NOT_ON_BOOK = Status.RESTING, Status.DONE


def heard_by_a(outcome):
    heard = []
    for event in outcome.orders:
        match event:
            case OrderUpdate(owner="A"):
                heard.append((event.reason.name.lower(), event.quantity, event.status))
            case Executed(owner="A"):
                heard.append(("executed", event.quantity))
            case Cancelled(owner="A"):
                heard.append(("cancelled", event.reason))
            case Rejected(user="A"):
                heard.append(("rejected", event.code))
    return heard


@pytest.mark.parametrize(
    ("validity", "asks", "heard"),
    [
        (DAY, [], [("added", 1000, ON_BOOK)]),
        (DAY, [400], [("added", 600, ON_BOOK), ("executed", 400)]),
        (DAY, [400, 600], [("added", 0, NOT_ON_BOOK), ("executed", 400), ("executed", 600)]),
        (FAK, [750], [("added", 250, NOT_ON_BOOK), ("executed", 750), ("cancelled", 1)]),
        (FAK, [1000], [("added", 0, NOT_ON_BOOK), ("executed", 1000)]),
        (FOK, [1000], [("added", 0, NOT_ON_BOOK), ("executed", 1000)]),
        (FAK, [], [("added", 1000, NOT_ON_BOOK), ("cancelled", 1)]),
        (FOK, [999], [("added", 0, NOT_ON_BOOK), ("cancelled", 1)]),
    ],
)
def test_an_entry_is_reported_before_its_fills_but_as_it_is_after_them(
    market, validity, asks, heard
):
    for quantity in asks:
        market.sell(quantity, "3.00")
    assert heard_by_a(market.buy(1000, "3.00", validity=validity)) == heard


def test_fill_and_kill_before_an_auction(pre_open):
    pre_open.sell(400, "3.00")
    assert heard_by_a(pre_open.buy(1000, "3.00", validity=FAK)) == [("added", 1000, ON_BOOK)]
    assert heard_by_a(pre_open.set_clock("10:00")) == [("executed", 400), ("cancelled", 34)]


def test_an_invalid_order_gets_only_a_reject(market):
    assert heard_by_a(market.buy(1000, "3.001")) == [("rejected", -420029)]


@pytest.mark.parametrize("total", [200, 1])
def test_a_total_at_or_below_the_fills_ends_the_order_without_a_cancellation(market, total):
    buy = market.buy(1000, "3.00")
    market.sell(200, "3.00")
    ended = market.amend(buy, total)
    assert (heard_by_a(ended), ended.feed) == ([("amended", 0, NOT_ON_BOOK)], [("remove", buy.id)])


def test_an_amendment_that_trades_comes_first_and_its_fill_has_the_new_token(market):
    buy, _ = market.buy(1000, "2.99"), market.sell(400, "3.00")
    amended = market.amend(buy, price="3.00")
    assert heard_by_a(amended) == [("amended", 600, ON_BOOK), ("executed", 400)]
    assert [fill.token for fill in amended.of(Executed) if fill.aggressive] == [amended.token]
    assert amended.id == buy.id

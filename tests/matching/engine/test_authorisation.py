import pytest

from wattle.v1.events import Cancelled, Executed
from wattle.v1.reference import Profile, Protocol
from wattle.venue.rejects import Reject

NO, UNSEEN = Reject.NOT_AUTHORISED, Reject.ORDER_NOT_FOUND


@pytest.mark.parametrize(
    ("user", "owner", "amendment", "cancellation"),
    [
        ("OIA", "A", None, None),
        ("OIA", "JUNIOR", None, None),
        ("JUNIOR", "JUNIOR", None, None),
        ("JUNIOR", "OIA", NO, NO),
        ("JUNIOR", "A", NO, NO),
        ("PLAIN", "A", NO, None),
        ("A2", "A", NO, None),
        ("A", "OIA", NO, NO),
        ("B", "A", UNSEEN, UNSEEN),
        ("OIB", "OIA", UNSEEN, UNSEEN),
    ],
)
def test_who_may_touch_whose_order(market, user, owner, amendment, cancellation):
    market.log_in(Profile("JUNIOR", 101, Protocol.OI, firm_orders=False))
    market.log_in(Profile("PLAIN", 101, Protocol.OUCH, firm_orders=False))
    buy = market.buy(100, "3.00", owner)
    assert market.amend_as(user, buy, 50).reject is amendment
    assert market.cancel_as(user, buy).reject is cancellation


def test_an_order_amended_by_a_colleague_keeps_its_owner_and_token(market):
    buy = market.buy(100, "3.00")
    report = market.amend_as("OIA", buy, 50).report
    assert (report.owner, report.requester, report.token) == ("A", "OIA", buy.token)
    fills = market.sell(10, "3.00").of(Executed)
    assert [(each.owner, each.token) for each in fills if not each.aggressive] == [("A", buy.token)]


def test_a_cancellation_by_a_colleague_names_both(market):
    buy = market.buy(100, "3.00")
    (cancelled,) = market.cancel_as("A2", buy).of(Cancelled)
    assert (cancelled.owner, cancelled.requester, cancelled.token) == ("A", "A2", buy.token)

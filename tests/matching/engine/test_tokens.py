from tests.support.market import PROFILES
from wattle.v1.commands import Amend, Cancel, Enter, Refuse
from wattle.v1.events import Cancelled, Executed, Rejected
from wattle.v1.orders import Side
from wattle.v1.reference import Profile
from wattle.venue.prices import parse_price
from wattle.venue.rejects import Reject


def bid(market, token, fingerprint=1, user="A", price="3.00"):
    epoch, limit = market.epochs[user], parse_price(price)
    command = Enter(epoch, token, fingerprint, market.book_id, Side.BUY, 100, limit)
    return market.send(command, user, token)


def test_a_resent_order_is_ignored_even_after_a_new_login_and_a_restart(market):
    first = bid(market, "ONE")
    market.restart()
    market.log_in(PROFILES[0])
    assert bid(market, "ONE").orders == []
    assert market.bids == [(first.id, 100, "3.00")]


def test_a_resent_amendment_is_ignored(market):
    buy = bid(market, "ONE")
    to_50 = Amend(market.epochs["A"], "TWO", 2, target="ONE", quantity=50)
    market.send(to_50)
    market.amend(buy, 70)
    assert market.send(to_50).orders == []
    assert market.bids == [(buy.id, 70, "3.00")]


def test_another_request_under_a_used_token_is_rejected(market):
    bid(market, "ONE")
    assert bid(market, "ONE", fingerprint=2).reject is Reject.TOKEN_ALREADY_USED


def test_entries_and_amendments_share_their_tokens(market):
    amended = market.amend(bid(market, "ONE"), 50)
    assert bid(market, amended.token).reject is Reject.TOKEN_ALREADY_USED


def test_a_rejected_request_uses_up_its_token(market):
    market.set_state("SUSPEND")
    assert bid(market, "ONE").reject is Reject.STATE_FORBIDS
    market.set_state("NONE")
    assert bid(market, "ONE").orders == []


def test_a_request_that_the_gateway_refused_uses_up_its_token(market):
    refusal = Refuse(market.epochs["A"], "ONE", 9, Reject.INVALID_TIME_IN_FORCE)
    assert market.send(refusal).reject is Reject.INVALID_TIME_IN_FORCE
    assert market.send(refusal).orders == []
    assert bid(market, "ONE").reject is Reject.TOKEN_ALREADY_USED


def test_each_user_has_its_own_tokens(market):
    bid(market, "ONE")
    assert bid(market, "ONE", fingerprint=2, user="A2").reject is None


def test_tokens_are_free_again_the_next_day(market):
    bid(market, "ONE")
    market.set_clock("2027-03-02 10:30")
    market.log_in_all()
    again = bid(market, "ONE")
    assert market.bids == [(again.id, 100, "3.00")]


def test_any_token_names_the_order_and_events_carry_the_latest(market):
    second = market.amend(bid(market, "ONE"), 90)
    third = market.amend(second, 80)
    assert (third.report.first_token, third.report.token) == ("ONE", third.token)
    fill = next(each for each in market.sell(1, "3.00").of(Executed) if each.owner == "A")
    (cancelled,) = market.cancel(second).of(Cancelled)
    assert fill.token == cancelled.token == third.token


def test_a_reject_names_the_amendments_own_token_and_the_cancellations_target(market):
    amended = market.amend(bid(market, "ONE"), price="3.001")
    assert [each.token for each in amended.of(Rejected)] == [amended.token]
    cancelled = market.send(Cancel(market.epochs["A"], "NEVER"))
    assert [each.token for each in cancelled.of(Rejected)] == ["NEVER"]


def test_a_user_may_ask_for_the_reject_of_an_unconfirmed_order(market):
    market.log_in(Profile("STRICT", 101, reject_unconfirmed=True))
    buy, epoch = bid(market, "ONE", user="STRICT"), market.epochs["STRICT"]
    early = market.send(Cancel(epoch, "ONE", newest_confirmed=buy.id - 1))
    assert early.reject is Reject.UNKNOWN_TOKEN
    assert market.send(Cancel(epoch, "ONE", newest_confirmed=buy.id)).cancellations == [(buy.id, 1)]

import pytest

from tests.support.market import PROFILES
from wattle.v1.commands import Lease, Logout
from wattle.v1.events import LoggedIn, LoggedOut
from wattle.v1.orders import Validity
from wattle.v1.reference import CancelOnDisconnect, Profile, Protocol
from wattle.venue.clock import SECOND

AFTER_14, AFTER_21 = CancelOnDisconnect.AFTER_14_SECONDS, CancelOnDisconnect.AFTER_21_SECONDS
IMMEDIATE, NEVER = CancelOnDisconnect.IMMEDIATE, CancelOnDisconnect.NEVER


def log_in(market, option, protocol=Protocol.OUCH):
    return market.log_in(Profile("C", 103, protocol, option))


def disconnect(market, graceful=False):
    return market.send(Logout(market.epochs["C"], graceful))


def test_a_second_login_ends_the_first_whose_commands_then_count_for_nothing(market):
    old = market.epochs["A"]
    login = market.log_in(PROFILES[0])
    assert [type(event) for event in login.orders] == [LoggedOut, LoggedIn]
    assert login.orders[0].epoch == old < login.orders[1].epoch

    buy = market.buy(10, "3.00")
    market.epochs["A"] = old
    stale = [market.buy(10, "3.00"), market.amend(buy, 5), market.cancel(buy)]
    assert [each.orders for each in stale] == [[], [], []]
    assert market.send(Logout(old)).orders == []


def test_a_gateways_logins_end_when_its_lease_lapses(market):
    market.log_in(Profile("C", 103), gateway="other")
    market.wait(10)
    market.send(Lease("gateway"))
    assert market.engine.deadline() == market.wall_time + 5 * SECOND
    assert market.wait(4.9).orders == []
    assert [event.user for event in market.wait(0.1).of(LoggedOut)] == ["C"]
    assert market.buy(10, "3.00").report.owner == "A"


def test_a_lapsed_lease_is_a_disconnection(market):
    log_in(market, IMMEDIATE)
    buy = market.buy(10, "3.00", "C")
    assert market.wait(15).cancellations == [(buy.id, 100)]


@pytest.mark.parametrize("graceful", [False, True])
def test_immediate_cancellation_follows_any_disconnection(market, graceful):
    log_in(market, IMMEDIATE)
    buy, other = market.buy(10, "3.00", "C"), market.buy(10, "3.00")
    assert disconnect(market, graceful).cancellations == [(buy.id, 100)]
    assert market.bids == [(other.id, 10, "3.00")]


@pytest.mark.parametrize(("option", "seconds"), [(AFTER_14, 14), (AFTER_21, 21)])
def test_delayed_cancellation_waits_its_time_through_a_restart(market, option, seconds):
    log_in(market, option)
    buy = market.buy(10, "3.00", "C")
    assert disconnect(market).cancellations == []
    market.restart()
    assert market.wait(seconds - 0.5).cancellations == []
    assert market.wait(0.5).cancellations == [(buy.id, 100)]


@pytest.mark.parametrize("option", [AFTER_14, AFTER_21])
def test_a_user_who_is_back_in_time_keeps_its_orders(market, option):
    log_in(market, option)
    buy = market.buy(10, "3.00", "C")
    disconnect(market)
    market.wait(13)
    log_in(market, option)
    market.wait(13)
    assert market.bids == [(buy.id, 10, "3.00")]


@pytest.mark.parametrize(
    ("option", "graceful"), [(AFTER_14, True), (AFTER_21, True), (NEVER, True), (NEVER, False)]
)
def test_a_logout_or_the_disabled_option_retains_orders(market, option, graceful):
    log_in(market, option)
    buy = market.buy(10, "3.00", "C")
    disconnect(market, graceful)
    market.wait(60)
    assert market.bids == [(buy.id, 10, "3.00")]


def test_only_day_orders_are_cancelled(market):
    log_in(market, IMMEDIATE, Protocol.OI)
    day = market.buy(10, "3.00", "C")
    market.buy(10, "3.00", "C", validity=Validity.UNTIL_CANCELLED)
    assert disconnect(market).cancellations == [(day.id, 100)]


@pytest.mark.parametrize("state", ["ENQUIRE", "CLOSE"])
def test_nothing_is_cancelled_in_a_frozen_book(market, state):
    log_in(market, IMMEDIATE)
    buy = market.buy(10, "3.00", "C")
    market.set_state(state)
    disconnect(market)
    assert market.bids == [(buy.id, 10, "3.00")]

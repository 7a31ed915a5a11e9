"""Cancel on disconnect is a mark on each order."""

import pytest

from tests.matching.engine.futures.floor import GROUP, GTC, fates
from tests.support.futures import PROFILES
from wattle.v1.events import LoggedOut


@pytest.fixture
def marked(market):
    market.buy(1, "96.30", validity=GTC)
    return market.buy(1, "96.37", validity=GTC, cancel_on_disconnect=True, group=GROUP)


@pytest.mark.parametrize("graceful", [True, False])
def test_a_marked_order_goes_however_its_user_leaves(market, marked, graceful):
    assert fates(market.log_out("ABCO1", graceful)) == [(marked.id, "CONNECTION_LOST")]


def test_it_follows_the_last_user_to_touch_it(market, marked):
    market.amend(marked, 1, "96.37", "ABCO2", cancel_on_disconnect=True, group=GROUP)
    assert fates(market.log_out("ABCO1")) == []
    assert fates(market.log_out("ABCO2")) == [(marked.id, "CONNECTION_LOST")]


def test_it_waits_for_a_state_that_allows_cancellation(market, marked):
    market.put("IRM7", "ENQUIRE")
    assert fates(market.log_out("ABCO1")) == []
    assert fates(market.put("IRM7", "NONE")) == [(marked.id, "CONNECTION_LOST")]


@pytest.mark.parametrize(("returns", "fate"), [(False, "CONNECTION_LOST"), (True, "RESTATED")])
def test_it_is_restated_only_if_its_user_is_back(market, marked, returns, fate):
    market.set_clock("16:45")
    assert fates(market.log_out("ABCO1")) == []
    if returns:
        market.log_in(PROFILES["ABCO1"])
    assert fates(market.set_clock("16:58"))[-1] == (marked.id, fate)


def test_a_lost_gateways_users_have_75_seconds(market, marked):
    assert len(market.wait(15).of(LoggedOut)) == 3
    assert fates(market.wait(59)) == []
    assert fates(market.wait(1)) == [(marked.id, "CONNECTION_LOST")]


def test_a_login_at_the_standby_saves_the_order(market, marked):
    market.wait(15)
    market.wait(55)
    market.log_in(PROFILES["ABCO1"], "standby")
    assert fates(market.wait(10)) == []

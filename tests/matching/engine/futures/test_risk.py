"""Pre-trade risk limits."""

import pytest

from tests.matching.engine.futures.floor import GTC, fates, refusal
from tests.support.futures import ABC
from wattle.v1.commands import SetRiskLimit
from wattle.v1.events import RiskWarning
from wattle.v1.futures import RiskLimit
from wattle.venue.rejects import Reject

OVER = Reject.RISK_LIMIT_EXCEEDED


def limit(market, lots, account="", contract="IR", remove=False):
    return market.change(SetRiskLimit(RiskLimit(ABC, account, contract, lots, lots), remove))


def warnings(outcome):
    return [(each.side.name, each.used, each.level) for each in outcome.of(RiskWarning)]


@pytest.mark.parametrize(
    ("lots", "expected"),
    [
        (150, []),
        (151, [("BUY", 7550, 7500)]),
        (199, [("BUY", 9950, 9000)]),
        (200, [("BUY", 10_000, 9000)]),
    ],
)
def test_an_order_past_75_or_90_percent_gets_one_warning(market, lots, expected):
    limit(market, 200, "ABC1")
    assert warnings(market.buy(lots, "96.30")) == expected


def test_an_order_over_the_limit_is_rejected_with_no_warning(market):
    limit(market, 200)
    order = market.buy(201, "96.30")
    assert (order.reject, warnings(order)) == (OVER, [])


def test_a_spread_counts_on_both_sides_and_warns_of_the_long(market):
    limit(market, 100)
    assert warnings(market.buy(95, "0", "IRM7U7")) == [("BUY", 9500, 9000)]
    assert market.sell(6, "96.40", user="ABCO1").reject is OVER


def test_open_orders_and_the_days_net_position_count_in_all_months_and_options(market):
    limit(market, 100)
    market.cross(40, "96.37")
    resting = market.buy(50, "0.10", "IRM70096375P")
    assert market.buy(11, "96.00", "IRZ7").reject is OVER
    assert market.buy(500, "96.00", "YTM7").reject is None
    assert market.sell(140, "96.50", user="ABCO1").reject is None
    market.cancel(resting)
    assert market.buy(60, "96.00", "IRZ7").reject is None


def test_an_accounts_limit_leaves_the_firms_other_accounts_alone(market):
    limit(market, 10, "ABC1")
    order = market.buy(50, "96.30", account="ABC2")
    assert order.reject is None
    assert market.amend(order, 50, "96.30", account="ABC1").reject is OVER


def test_an_amendment_replaces_its_order_and_may_always_shrink(market):
    limit(market, 100)
    order = market.buy(60, "96.30")
    assert market.amend(order, 100, "96.30").reject is None
    assert market.amend(order, 101, "96.30").reject is OVER
    limit(market, 10)
    assert market.amend(order, 90, "96.31").reject is None


def test_a_position_ends_with_the_trade_date_or_a_bust(market):
    limit(market, 100)
    market.bust(market.cross(100, "96.37"))
    assert market.cross(100, "96.37").reject is None
    market.set_clock("18:00")
    assert market.buy(100, "96.30").reject is None


def test_a_long_order_over_a_lowered_limit_is_not_restated(market):
    first, second = (market.buy(60, "96.30", validity=GTC) for _ in range(2))
    market.set_clock("16:45")
    limit(market, 100)
    assert fates(market.set_clock("16:58")) == [(first.id, "RESTATED"), (second.id, "RISK_LIMIT")]


def test_a_limit_of_nothing_stops_everything_until_it_is_removed(market):
    limit(market, 0)
    assert market.buy(1, "96.30").reject is OVER
    limit(market, 0, remove=True)
    assert market.buy(1, "96.30").reject is None


def test_a_wrong_limit_is_refused(market):
    assert refusal(limit(market, 1, contract="ZZ")) == "ASX 24 has no contract 'ZZ'"
    assert refusal(limit(market, 1, remove=True)) == "there is no such risk limit"
    stranger = SetRiskLimit(RiskLimit(101, "", "IR"))
    assert refusal(market.change(stranger)) == "ASX 24 has no member 101"

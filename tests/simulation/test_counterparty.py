"""Seeded random flow under random counterparty rules: every feed and report still adds up.

WATTLE_SEEDS=100 searches further.
"""

import os
import random

import pytest

from tests.gateway_fix.application.test_simulation import USERS, Reports
from tests.marketdata.mdp.subscriber import Subscriber, shown, true_books
from tests.oi.firm.desk import Desk
from tests.oi.firm.test_simulated import ClientBook, check
from tests.simulation import checks, combination_checks, futures_checks
from tests.simulation.derivative_flow import DerivativeFlow
from tests.simulation.flow import Flow
from tests.simulation.futures_flow import FuturesFlow, small_futures
from tests.simulation.test_simulation import small_venue
from wattle.v1.commands import CounterpartyRule, SetCounterparty
from wattle.v1.events import Trade

SEEDS = range(int(os.environ.get("WATTLE_SEEDS", 2)))
STEPS = 500
BEHAVIOURS = [
    {"parts": 1},
    {"parts": 3},
    {"parts": 2, "leave": 3},
    {"quantities": [1, 400]},
    {"reject_code": -420131},
]


class HouseTrades:
    """The house trades only in books that are matching, and never keeps an order."""

    def __init__(self, market):
        self.market = market
        self.count = 0

    def __call__(self, command, outcome):
        partition = self.market.engine.partition
        for trade in outcome.of(Trade):
            if "HOUSE" in (trade.buyer.user, trade.seller.user):
                self.count += 1
                assert partition.books[trade.combination_id or trade.book_id].is_matching()
        assert "HOUSE" not in {order.account.name for order in partition.orders.all()}


def play(chance, market, kind_of_flow, after_step):
    twin, house = checks.RestartsChangeNothing(market), HouseTrades(market)
    market.observers += [twin, house]
    flow = kind_of_flow(chance, market)
    for step in range(STEPS):
        if step % 8 == 0:
            user = chance.choice(list(market.epochs))
            rule = CounterpartyRule(step, user, 0, market.engine.number, orders=3)
            for name, value in chance.choice(BEHAVIOURS).items():
                setattr(rule, name, value)
            market.change(SetCounterparty(rule))
        if step % 100 == 0:
            twin.restart()
        flow.step()
        after_step()
    assert house.count > 0


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize(("symbol", "kind"), [("TST1", Flow), ("BHP", DerivativeFlow)])
def test_itch_and_bo5_agree_with_the_engine(symbol, kind, seed):
    desk = Desk(symbol, small_venue(seed, symbol, options=2))
    watches = (checks.FeedAgrees, checks.NeverCrossed, checks.LimitsKept, checks.NothingLeaks)
    desk.observers += [each(desk) for each in (*watches, combination_checks.LegsAddUp)]
    play(random.Random(seed), desk, kind, lambda: None)

    client = ClientBook()
    for message in desk.firm.messages(101):
        client.read(message)
    check(desk, client)


@pytest.mark.parametrize("seed", SEEDS)
def test_mdp_and_fix_agree_with_the_engine(seed):
    market = small_futures(seed)
    feed, reports = Subscriber(market), Reports(market)
    market.observers += [reports, futures_checks.FeedAgrees(market)]

    def compare():
        assert shown(feed.books, market.engine) == true_books(market.engine)
        reports.check_orders()

    play(random.Random(seed), market, FuturesFlow, compare)
    reports.check_restart()
    for user in USERS:
        reports.check_messages(user)

"""Seeded random weeks on ASX 24, checked at each step.

A failure names its seed. WATTLE_SEEDS=300 searches further.
"""

import os
import random
from collections import Counter

import pytest

from tests.simulation import futures_checks as checks
from tests.simulation.checks import RestartsChangeNothing
from tests.simulation.futures_flow import FuturesFlow, small_futures
from wattle.venue.futures.market import Kind

SEEDS = range(int(os.environ.get("WATTLE_SEEDS", 10)))
STEPS = 700
CHECKS = (
    checks.Conservation,
    checks.LegsAddUp,
    checks.BaitsAreGood,
    checks.FeedAgrees,
    checks.NothingLeaks,
    checks.RejectsChangeNothing,
    checks.EventsEncode,
)
LINKED = (Kind.SPREAD, Kind.BUTTERFLY, Kind.STRIP, Kind.INTER, Kind.UDC, Kind.OPTION_UDC)
EXPECTED = {
    *(kind.name for kind in Kind),
    *(f"{kind.name} with outrights" for kind in LINKED),
    *("INDIVIDUAL", "AUCTION", "CONTINUOUS_BOOKING", "baits", "RiskWarning", "TradeBusted"),
    *("DAY_ENDED", "EXPIRED", "DONE_FOR_DAY", "RESTATED", "CONTRACT_EXPIRED", "CONNECTION_LOST"),
    *("RISK_LIMIT", "RISK_LIMIT_EXCEEDED", "OUTSIDE_PRICE_LIMITS", "INVALID_ORDER_GROUP"),
}


def simulate(seed):
    chance, market = random.Random(seed), small_futures(seed)
    twin, coverage = RestartsChangeNothing(market), checks.Coverage(market)
    market.observers = [twin, coverage, *(check(market) for check in CHECKS)]
    flow = FuturesFlow(chance, market)
    for step in range(STEPS):
        try:
            flow.step()
            if chance.random() < 0.02:
                twin.restart()
        except Exception as failure:
            failure.add_note(f"seed {seed}, step {step}")
            raise
    return coverage.seen


@pytest.mark.timeout(12 * len(SEEDS))
def test_asx_24_keeps_every_invariant():
    seen = sum(map(simulate, SEEDS), Counter())

    assert EXPECTED - set(seen) == set()

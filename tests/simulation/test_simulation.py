"""Seeded random days, with every order type, state change and restart, checked at each step.

A failure names its seed. WATTLE_SEEDS=1000 searches further.
"""

import os
import random
from collections import Counter

from tests.simulation import checks
from tests.simulation.flow import Flow
from tests.support.market import Market, demo_venue
from wattle.v1.orders import DealSource, Reason
from wattle.venue.prices import DOLLAR

SEEDS = range(int(os.environ.get("WATTLE_SEEDS", 12)))
STEPS = 1500


def small_venue(seed):
    venue = demo_venue()
    venue.seed = seed
    venue.series = [series for series in venue.series if series.symbol == "TST1"]
    venue.participants[0].preferencing = True
    for each in venue.classes:
        each.price_limits, each.min_block_value = seed % 2 == 0, 5000 * DOLLAR
    return venue


def simulate(seed):
    chance, market = random.Random(seed), Market(venue=small_venue(seed))
    feed, twin = checks.FeedAgrees(market), checks.RestartsChangeNothing(market)
    coverage = checks.Coverage(market)
    others = checks.Conservation, checks.NeverCrossed, checks.LimitsKept, checks.NothingLeaks
    market.observers = [feed, twin, coverage, *(check(market) for check in others)]
    flow = Flow(chance, market)
    for step in range(STEPS):
        try:
            flow.step()
            if chance.random() < 0.01:
                twin.restart()
                feed.check_glimpse()
        except Exception as failure:
            failure.add_note(f"seed {seed}, step {step}")
            raise
    return coverage.seen


def test_every_invariant_holds_after_every_command():
    seen = sum(map(simulate, SEEDS), Counter())

    everything = {each.name for each in (*DealSource, *Reason)} - {"NONE", "PURGED"}
    assert everything - set(seen) == set()

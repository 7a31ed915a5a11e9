"""Seeded random days, with every order type, state change and restart, checked at each step.

A failure names its seed. WATTLE_SEEDS=1000 searches further.
"""

import os
import random
from collections import Counter

from tests.simulation import checks, combination_checks
from tests.simulation.derivative_flow import BaitFlow, DerivativeFlow
from tests.simulation.flow import Flow
from tests.support.market import Market, demo_venue
from wattle.v1.orders import DealSource, Reason
from wattle.v1.reference import Right
from wattle.venue.prices import DOLLAR

SEEDS = range(int(os.environ.get("WATTLE_SEEDS", 10)))
STEPS = 1500
OF_FUTURES = {"DONE_FOR_DAY", "RESTATED", "CONTRACT_EXPIRED", "RISK_LIMIT"}
OF_DERIVATIVES = {
    "STANDARD_COMBINATION",
    "TAILOR_MADE_COMBINATION",
    "COMBINATION_AGAINST_OUTRIGHTS",
    "REPORTED",
    "REPORTED_CROSSING",
    "DELTA_PROTECTION",
    "QUANTITY_PROTECTION",
    "PURGED",
    "baits",
}


def small_venue(seed, symbol, options=0):
    """A share, and some of its options, that all closed at $3."""
    venue = demo_venue()
    venue.seed = seed
    share = next(series for series in venue.series if series.symbol == symbol)
    rights = {group.code: group.right for group in venue.groups}
    chain = [each for each in reversed(venue.series) if each.commodity == share.commodity]
    calls, puts = (
        [each for each in chain if rights[each.group] is right] for right in (Right.CALL, Right.PUT)
    )
    venue.series = [share, *calls[:options], *puts[:options]]
    for series in venue.series:
        series.previous_close = 3 * DOLLAR
    venue.participants[0].preferencing = True
    for each in venue.classes:
        each.price_limits, each.min_block_value = seed % 2 == 0, 5000 * DOLLAR
    return venue


def simulate(seed, market, kind_of_flow, steps=STEPS):
    chance = random.Random(seed)
    feed, twin = checks.FeedAgrees(market), checks.RestartsChangeNothing(market)
    coverage, baits = checks.Coverage(market), combination_checks.BaitsAreGood(market)
    others = (
        checks.Conservation,
        checks.NeverCrossed,
        checks.LimitsKept,
        checks.NothingLeaks,
        combination_checks.LegsAddUp,
    )
    market.observers = [feed, twin, coverage, baits, *(check(market) for check in others)]
    flow = kind_of_flow(chance, market)
    for step in range(steps):
        try:
            flow.step()
            if chance.random() < 0.01:
                twin.restart()
                feed.check_glimpse()
        except Exception as failure:
            failure.add_note(f"seed {seed}, step {step}")
            raise
    return coverage.seen + Counter(baits=baits.seen, baits_met=baits.met)


def test_the_cash_market_keeps_every_invariant():
    markets = ((seed, Market("TST1", small_venue(seed, "TST1"))) for seed in SEEDS)
    seen = sum((simulate(seed, market, Flow) for seed, market in markets), Counter())

    everything = {each.name for each in (*DealSource, *Reason)} - {"NONE"}
    assert everything - OF_DERIVATIVES - OF_FUTURES - set(seen) == set()


def test_combinations_quotes_and_reports_keep_every_invariant():
    markets = ((seed, Market("BHP", small_venue(seed, "BHP", options=2))) for seed in SEEDS)
    seen = sum((simulate(seed, market, DerivativeFlow) for seed, market in markets), Counter())

    assert OF_DERIVATIVES - set(seen) == set()


def test_baits_that_meet_keep_every_invariant():
    markets = ((seed, Market("BHP", small_venue(seed, "BHP", options=2))) for seed in SEEDS)
    assert sum(simulate(seed, market, BaitFlow, 300)["baits_met"] for seed, market in markets) > 0

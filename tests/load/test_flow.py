"""The generator, the histogram and the capacity model."""

from collections import Counter

import pytest

from benchmarks import capacity, engine
from wattle.load import flow
from wattle.load.flow import Action
from wattle.load.report import Latencies


def test_the_mix_is_as_published_and_follows_from_the_seed():
    steps = flow.generate(10_000)
    shares = Counter(step.action for step in steps[flow.RESTING :])
    assert [shares[action] / 100 for action in Action] == pytest.approx([45, 40, 10, 5], abs=1.5)
    assert flow.generate(100) == flow.generate(100) != flow.generate(100, seed=2)


def test_about_as_many_orders_rest_at_the_end():
    left = len(flow.generate(10_000, drain=True)) - flow.RESTING - 10_000
    assert left == pytest.approx(flow.RESTING, rel=0.1)


@pytest.mark.parametrize("resting", [1, 1000])
def test_the_engine_trades_what_an_independent_book_does(resting):
    steps = flow.generate(3000, resting)
    assert engine.wattle(steps)[1] == engine.baseline(steps)[1] > 0


def test_percentiles_are_within_one_percent():
    latencies = Latencies()
    assert latencies.percentiles() == {}
    latencies.record(each / 1000 for each in range(1, 1001))
    expected = {"p50": 0.5, "p90": 0.9, "p99": 0.99, "p99.9": 0.999, "max": 1}
    assert latencies.percentiles() == pytest.approx(expected, rel=0.01)


def test_the_bottleneck_is_the_busiest_process_and_not_the_costliest_service():
    cpu = {"matching": [20e-6, 20e-6], "admin": [25e-6], "Kafka": [30e-6]}
    run = capacity.Run(2, 1000, 0.01, 0.02, cpu)
    assert capacity.modelled([run]).splitlines()[2:] == [
        "| Ceiling: matching | 50,000 |",
        "| Ceiling: admin | 40,000 |",
        "| **First bottleneck** | admin |",
        "| Requests a second there | 40,000 |",
        "| Cores busy there | 3.8 |",
        "| Of those, Kafka's | 1.2 |",
    ]

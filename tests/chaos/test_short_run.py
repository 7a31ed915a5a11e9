"""A short chaos run, in which the broker and each service that clients depend on is killed."""

import pytest

from tools.chaos.checker import Kind, check
from tools.chaos.plan import Blow, Fault
from tools.chaos.records import Records, Source
from tools.chaos.run import ON_THE_PATH, Layout, run
from tools.kafka.broker import missing_tool

ROUNDS = [
    # The gateways die with orders in doubt, which a paused engine has yet to answer.
    [
        Fault(Blow.PAUSE, "matching", after=0, lasts=1),
        Fault(Blow.KILL, "gateway-ouch", after=0.5, lasts=0),
        Fault(Blow.KILL, "gateway-oi", after=0, lasts=0),
        Fault(Blow.KILL, "gateway-fix", after=0, lasts=0),
    ],
    # The gateways live through the loss of all that is behind them.
    [
        Fault(Blow.KILL, "marketdata", after=0, lasts=0),
        Fault(Blow.KILL, "tradehandler", after=0, lasts=0),
        Fault(Blow.PAUSE, "broker-1", after=0.5, lasts=0.3),
        Fault(Blow.KILL, "matching", after=0.2, lasts=0),
        Fault(Blow.KILL, "broker-1", after=0, lasts=0),
    ],
]


@pytest.mark.kafka
@pytest.mark.skipif(bool(missing_tool()), reason=str(missing_tool()))
async def test_nothing_is_lost_or_repeated(tmp_path):
    outcome = await run(Layout(ON_THE_PATH), ROUNDS, tmp_path, seed=1, rate=10, patience=120)
    assert (outcome.failures, check(outcome.records)) == ([], [])
    assert outcome.records.rounds == len(ROUNDS)

    # Real records are no blinder than made-up ones.
    for source in set(Source) - {Source.OI}:
        records = Records.load(tmp_path / "records.json")
        records.fills.remove(next(each for each in records.fills if each.source is source))
        assert Kind.DISAGREEMENT in {finding.kind for finding in check(records)}

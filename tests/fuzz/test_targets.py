"""A little of what `make fuzz` does, from a fixed seed. WATTLE_SEEDS=100 searches further."""

import os
from random import Random

import pytest

from tools.fuzz import asx24, asx_trade, asx_trade_scripts, script
from tools.fuzz.targets import TARGETS
from wattle.oi.permissions import PERMITTED
from wattle.protocols.oi import catalogue
from wattle.v1.events import Rejected, Trade

ROUNDS = int(os.environ.get("WATTLE_SEEDS", 1))
SHARE_OF_A_SEARCH = 100


@pytest.mark.parametrize("name", TARGETS)
def test_damaged_input_is_handled_or_refused(name):
    target, chance = TARGETS[name], Random(name)
    seeds = target.seeds()
    for _ in range(ROUNDS * target.runs // SHARE_OF_A_SEARCH):
        data = target.mutate(target.mutate(chance.choice(seeds), chance), chance)
        try:
            target.check(data)
        except Exception as failure:
            failure.add_note(f"the input was {data!r}")
            raise


@pytest.mark.parametrize("market", [asx_trade_scripts, asx24], ids=["asx-trade", "asx24"])
def test_no_extreme_of_any_field_stops_the_engine_or_a_projection(market):
    conversations = list(market.sweep())
    assert sum(len(script.read(each)) for each in conversations) > 1000
    for each in conversations:
        market.TARGET.check(each)


def test_the_seeds_for_asx_trade_use_every_transaction():
    sent = [step.message for step in asx_trade_scripts.stock() if step.actor.startswith("OI")]
    permitted = {code for codes in PERMITTED.values() for code in codes}
    unused = permitted.intersection(catalogue.TRANSACTIONS).difference(
        catalogue.find_request(each).code for each in sent
    )
    assert unused == set()


def test_the_seeds_are_accepted_and_trade():
    """Or a search would never get past the gateways."""
    for story in asx_trade_scripts.trading():
        venue = asx_trade.check(script.write(story))
        events = [each for batches in venue.history for batch in batches for each in batch.events]
        assert [reply for reply in venue.replies if reply.cstatus] == []
        assert {Trade, Rejected}.intersection(map(type, events)) == {Trade}
    for seed in asx24.TARGET.seeds()[:5]:
        reports = asx24.check(seed).desk.mailbox(asx24.ABC).reports
        assert any(b"\x01150=F\x01" in each.body for each in reports)

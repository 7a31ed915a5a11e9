"""A seed decides a run's faults."""

from tools.chaos.plan import Blow, draw

SERVICES = ("matching", "marketdata", "gateway-ouch")


def faults(seed, brokers=("broker-1",)):
    return [fault for each in draw(seed, 100, SERVICES, brokers) for fault in each]


def test_a_seed_gives_the_same_faults_and_another_does_not():
    assert faults(1) == faults(1) != faults(2)


def test_clean_stops_are_on_top_of_the_count():
    struck = [(each.blow, each.target) for each in faults(1) if each.blow is not Blow.STOP]
    assert len(struck) == 100 < len(faults(1))
    everything = {(b, t) for b in (Blow.KILL, Blow.PAUSE) for t in (*SERVICES, "broker-1")}
    assert set(struck) == everything


def test_a_cluster_loses_one_broker_half_way_and_the_rest_are_then_spared():
    for seed in range(20):
        struck = [each for each in faults(seed, ("b1", "b2", "b3")) if each.blow is not Blow.STOP]
        assert len(struck) == 100
        assert [place for place, each in enumerate(struck) if each.blow is Blow.LOSE] == [50]
        assert {each.target for each in struck[51:]} <= set(SERVICES)

"""Draws the faults of a run from its seed."""

import random
from collections.abc import Sequence
from enum import StrEnum
from typing import NamedTuple

BROKER_SHARE = 0.15
PAUSE_SHARE = 0.4
LONG_PAUSE = 17.0
"""Seconds: beyond a gateway's lease, and beyond SoupBinTCP's limit on silence."""
LONG_PAUSE_SHARE = 0.15
STOP_SHARE = 0.2
"""Of rounds. A clean stop writes a snapshot, so that later kills recover from one."""
MOST_IN_A_ROUND = 4


class Blow(StrEnum):
    KILL = "kill"
    PAUSE = "pause"
    STOP = "stop"
    """SIGTERM, which does not count as a fault."""
    LOSE = "lose"
    """A kill with no restart."""


class Fault(NamedTuple):
    blow: Blow
    target: str
    after: float
    """Seconds since the round's previous fault began."""
    lasts: float
    """Seconds until it is resumed or restarted."""

    def __str__(self) -> str:
        lasts = "" if self.blow is Blow.LOSE else f" for {self.lasts:.1f} s"
        return f"{self.blow} {self.target}{lasts}"


Round = list[Fault]
"""Faults that overlap. The next round waits until the venue trades again."""


def draw(seed: int, count: int, services: Sequence[str], brokers: Sequence[str]) -> list[Round]:
    """A round strikes one broker at most. Of several, one is lost for good after half the count."""
    chance = random.Random(seed)
    rounds: list[Round] = []
    drawn = 0
    while drawn < count:
        if len(brokers) > 1 and drawn >= count // 2:
            faults = [Fault(Blow.LOSE, chance.choice(brokers), chance.uniform(0, 1), 0)]
            brokers = ()
        else:
            until = count // 2 if len(brokers) > 1 else count
            size = min(chance.randint(1, MOST_IN_A_ROUND), until - drawn)
            broker = chance.choice(brokers) if brokers else None
            faults = [_fault(chance, services, broker) for _ in range(size)]
        drawn += len(faults)
        if chance.random() < STOP_SHARE:
            engines = [each for each in services if each.startswith("matching")]
            target = chance.choice(engines if chance.random() < 0.5 else services)
            faults.insert(0, Fault(Blow.STOP, target, 0, 0))
        rounds.append(faults)
    return rounds


def _fault(chance: random.Random, services: Sequence[str], broker: str | None) -> Fault:
    target = broker if broker and chance.random() < BROKER_SHARE else chance.choice(services)
    after = chance.uniform(0, 1.5)
    if chance.random() >= PAUSE_SHARE:
        return Fault(Blow.KILL, target, after, chance.uniform(0, 1))
    lasts = LONG_PAUSE if chance.random() < LONG_PAUSE_SHARE else chance.uniform(0.2, 3)
    return Fault(Blow.PAUSE, target, after, lasts)

"""What a run measured."""

import math
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Final

PERCENTILES: Final = {"p50": 0.5, "p90": 0.9, "p99": 0.99, "p99.9": 0.999, "max": 1.0}
BUCKETS_AN_E_FOLD: Final = 100
SHORTEST: Final = 1e-7


class Latencies:
    """A histogram whose buckets are 1% apart, so that a run of any length takes little memory."""

    def __init__(self) -> None:
        self._buckets: Counter[int] = Counter()

    def record(self, seconds: Iterable[float]) -> None:
        log = math.log
        self._buckets.update([round(log(each + SHORTEST) * BUCKETS_AN_E_FOLD) for each in seconds])

    def percentiles(self) -> dict[str, float]:
        """In seconds. There are none if nothing was recorded."""
        found: dict[str, float] = {}
        seen, total = 0, self._buckets.total()
        for bucket, count in sorted(self._buckets.items()):
            seen += count
            for name, share in PERCENTILES.items():
                if seen >= share * total:
                    found.setdefault(name, math.exp(bucket / BUCKETS_AN_E_FOLD))
        return found


@dataclass
class Tally:
    """The answers to one stage of a run, from every session."""

    answered: int = 0
    rejects: Counter[str] = field(default_factory=Counter)
    gone: int = 0
    """How many of the rejects said that the order was not on the book."""
    latencies: Latencies = field(default_factory=Latencies)


@dataclass(frozen=True)
class Report:
    sessions: int
    requests: int
    """Sent and answered, rejects included."""
    seconds: float
    unsent: int
    """At a fixed rate: due before the time ran out, but still held back by the window."""
    fills: int
    """A trade between two of the load's own orders counts twice."""
    rejects: dict[str, int]
    latency: dict[str, float]
    """In seconds, by percentile."""
    client_cpu: float
    """In seconds."""

    @property
    def throughput(self) -> float:
        return self.requests / self.seconds

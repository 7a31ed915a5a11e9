"""The scaling benchmark's figures as Markdown: what was measured, and what follows from it."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

BROKER = "Kafka"
"""Unlike a Python process, it can use many cores, so the model gives it all that it needs."""


class Run(NamedTuple):
    partitions: int
    throughput: float
    """Requests a second."""
    median: float
    p99: float
    """In seconds, like the median."""
    cpu: dict[str, list[float]]
    """By service, for each of its processes: CPU seconds for each request to the whole venue."""

    def cost(self, service: str) -> float:
        return sum(self.cpu[service])

    def ceiling(self, service: str) -> float:
        """The venue's requests a second when the service's busiest process fills one core."""
        return 1 / max(*self.cpu[service], 1e-9)

    @property
    def total_cost(self) -> float:
        return sum(map(self.cost, self.cpu))

    @property
    def single_core(self) -> list[str]:
        return [service for service in self.cpu if service != BROKER]

    @property
    def bottleneck(self) -> str:
        return min(self.single_core, key=self.ceiling)

    @property
    def limit(self) -> float:
        return self.ceiling(self.bottleneck)


def measured(runs: Sequence[Run]) -> str:
    rows = [
        ["Requests a second", *(f"{run.throughput:,.0f}" for run in runs)],
        ["Latency, median, ms", *(f"{run.median * 1e3:,.0f}" for run in runs)],
        ["Latency, p99, ms", *(f"{run.p99 * 1e3:,.0f}" for run in runs)],
        *(
            [f"CPU per request, µs: {name}", *(f"{run.cost(name) * 1e6:,.1f}" for run in runs)]
            for name in runs[0].cpu
        ),
        ["CPU per request, µs: all", *(f"{run.total_cost * 1e6:,.1f}" for run in runs)],
    ]
    return _table(runs, rows)


def modelled(runs: Sequence[Run]) -> str:
    rows = [
        *(
            [f"Ceiling: {name}", *(_rounded(run.ceiling(name)) for run in runs)]
            for name in runs[0].single_core
        ),
        ["**First bottleneck**", *(run.bottleneck for run in runs)],
        ["Requests a second there", *(_rounded(run.limit) for run in runs)],
        ["Cores busy there", *(f"{run.limit * run.total_cost:.1f}" for run in runs)],
        ["Of those, Kafka's", *(f"{run.limit * run.cost(BROKER):.1f}" for run in runs)],
    ]
    return _table(runs, rows)


def _rounded(rate: float) -> str:
    """To two figures, which is all that the model is good for."""
    return f"{float(f'{rate:.2g}'):,.0f}"


def _table(runs: Sequence[Run], rows: Iterable[Sequence[str]]) -> str:
    head = ["Partitions", *(str(run.partitions) for run in runs)]
    rule = ["---", *("--:" for _ in runs)]
    return "\n".join(f"| {' | '.join(row)} |" for row in (head, rule, *rows))

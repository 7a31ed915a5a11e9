"""Every metric. Counts are kept in plain integers, which the SDK reads only when it collects."""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from functools import partial

from opentelemetry.metrics import CallbackOptions, Histogram, Meter, Observation

MAX_REJECT_SERIES = 200
"""An operator's counterparty rule can give any code at all. Further ones are "other"."""
BUCKETS = (
    *(0.0001, 0.00025, 0.0005, 0.001, 0.0025, 0.005, 0.01, 0.025, 0.05),
    *(0.1, 0.25, 0.5, 1.0, 2.5, 10.0),
)
"""Seconds."""

Labels = tuple[str | int, ...]


class Readings:
    """Numbers that others keep. Those with the same labels are added up."""

    def __init__(self) -> None:
        self._sources: dict[Callable[[], int], tuple[tuple[str, str | int], ...]] = {}

    def add(self, read: Callable[[], int], **labels: str | int) -> None:
        self._sources[read] = tuple(labels.items())

    def remove(self, read: Callable[[], int]) -> None:
        del self._sources[read]

    def observe(self, _: CallbackOptions) -> Iterable[Observation]:
        totals: Counter[tuple[tuple[str, str | int], ...]] = Counter()
        for read, labels in self._sources.copy().items():
            totals[labels] += read()
        return [Observation(total, dict(labels)) for labels, total in totals.items()]


class Metrics:
    def __init__(self, meter: Meter) -> None:
        self.requests: dict[Labels, int] = {}
        self.lags: dict[Labels, int] = {}
        self.bus_up = False
        self.sessions, self.connections, self.events = Readings(), Readings(), Readings()
        self._rejects: dict[Labels, int] = {}

        counter, gauge = meter.create_observable_counter, meter.create_observable_gauge
        counter(
            "wattle.requests",
            [partial(_observe, self.requests, ("protocol", "partition", "kind"))],
            description="Requests that a gateway has sent to matching.",
        )
        counter(
            "wattle.rejects",
            [partial(_observe, self._rejects, ("protocol", "source", "code"))],
            description="Requests that the engine or the gateway rejected.",
        )
        counter(
            "wattle.events",
            [self.events.observe],
            description="Events that a partition has ever produced. Its replicas agree on it.",
        )
        gauge(
            "wattle.sessions",
            [self.sessions.observe],
            description="Order-entry logins that a gateway holds on a partition.",
        )
        gauge(
            "wattle.connections",
            [self.connections.observe],
            description="Open TCP connections of clients, logged in or not.",
        )
        gauge(
            "wattle.lag.records",
            [partial(_observe, self.lags, ("stream", "partition"))],
            description="Records of a log that the process's slowest reader has yet to apply.",
        )
        gauge(
            "wattle.bus.up",
            [lambda _: [Observation(int(self.bus_up))]],
            description="1 if the bus answered when it was last asked.",
        )
        self.request_duration = _histogram(
            meter, "request", "From a gateway taking a request until it has handled the events."
        )
        self.append_duration = _histogram(
            meter, "append", "Until the bus acknowledges a batch of commands."
        )
        self.match_duration = _histogram(meter, "match", "In the engine, for a batch of commands.")

    def count_reject(self, protocol: str, source: str, code: int | str) -> None:
        labels = (protocol, source, code if isinstance(code, str) else str(int(code)))
        if labels not in self._rejects and len(self._rejects) >= MAX_REJECT_SERIES:
            labels = (protocol, source, "other")
        self._rejects[labels] = self._rejects.get(labels, 0) + 1


def _histogram(meter: Meter, name: str, description: str) -> Histogram:
    return meter.create_histogram(
        f"wattle.{name}.duration", "s", description, explicit_bucket_boundaries_advisory=BUCKETS
    )


def _observe(
    values: dict[Labels, int], names: tuple[str, ...], _: CallbackOptions
) -> Iterable[Observation]:
    steady: Mapping[Labels, int] = values.copy()  # An exporter's thread calls this.
    return [Observation(n, dict(zip(names, labels, strict=True))) for labels, n in steady.items()]

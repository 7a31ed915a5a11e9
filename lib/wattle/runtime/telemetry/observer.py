"""One process's telemetry, while it is on."""

import asyncio
from collections.abc import Callable
from functools import partial

from opentelemetry.metrics import Meter
from opentelemetry.trace import Tracer

from wattle.bus.interface import Bus
from wattle.runtime.health import lags_of
from wattle.runtime.service import Context
from wattle.runtime.telemetry.metrics import Metrics
from wattle.runtime.telemetry.requests import RequestProbe
from wattle.runtime.telemetry.witness import trace_matches
from wattle.v1.events import Header

SURVEY_SECONDS = 2.0


class Observer:
    def __init__(self, meter: Meter, tracer: Tracer | None) -> None:
        self.metrics = Metrics(meter)
        self._tracer = tracer
        self._probes: dict[tuple[str, int], RequestProbe] = {}

    def request_probe(self, protocol: str, partition: int) -> RequestProbe:
        if (protocol, partition) not in self._probes:
            # The simulator's orders would bury the clients' own.
            tracer = None if protocol == "simulator" else self._tracer
            probe = RequestProbe(self.metrics, tracer, protocol, partition)
            self._probes[protocol, partition] = probe
        return self._probes[protocol, partition]

    def witness_for(self, matcher: int) -> Callable[[Header, int], None] | None:
        return partial(trace_matches, self._tracer, matcher) if self._tracer else None

    async def survey(self, context: Context, ready: Callable[[], None]) -> None:
        """A service, which measures what no request would."""
        while True:
            await self._measure_lag(context.bus)
            for probe in self._probes.values():
                probe.expire()
            ready()
            await asyncio.sleep(SURVEY_SECONDS)

    def finish(self) -> None:
        for probe in self._probes.values():
            probe.expire(patience=0)

    async def _measure_lag(self, bus: Bus) -> None:
        lags = await lags_of(bus)
        self.metrics.bus_up = lags is not None
        if lags is None:
            return
        self.metrics.lags.update({tuple(log): lag for log, lag in lags.items()})
        for ended in self.metrics.lags.keys() - lags.keys():
            del self.metrics.lags[ended]

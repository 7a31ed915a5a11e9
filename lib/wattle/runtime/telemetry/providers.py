"""Sets up the OpenTelemetry SDK. It exports from threads of its own, out of bounded queues."""

import asyncio
import os
import socket
import threading
import time
from importlib import import_module
from importlib.metadata import version
from typing import Any

from opentelemetry.exporter.prometheus import PrometheusMetricReader
from opentelemetry.sdk.metrics import AlwaysOffExemplarFilter, MeterProvider
from opentelemetry.sdk.metrics.export import MetricReader, PeriodicExportingMetricReader
from opentelemetry.sdk.resources import OTELResourceDetector, Resource
from opentelemetry.sdk.trace import TracerProvider
from opentelemetry.sdk.trace.export import BatchSpanProcessor
from opentelemetry.trace import Tracer
from prometheus_client import CollectorRegistry, ProcessCollector, generate_latest

from wattle.errors import WattleError
from wattle.runtime.health import Page
from wattle.runtime.telemetry.options import GRPC, Options

SCOPE = "wattle"
PROMETHEUS_TEXT = "text/plain; version=0.0.4; charset=utf-8"
FLUSH_SECONDS = 2.0
"""How long a stopping process waits for its collector."""


class Providers:
    """None of them is the SDK's global one, so a host program keeps its own."""

    def __init__(self, options: Options, service: str, venue: str, scraped: bool) -> None:
        self.tracer: Tracer | None = None
        self._registry = CollectorRegistry()
        self._providers: list[MeterProvider | TracerProvider] = []
        resource = _resource(service, venue)
        try:
            self._start_metrics(resource, options.metrics, scraped)
            if options.traces:
                self._start_traces(resource, options.traces)
        except (ValueError, OSError) as error:
            raise WattleError(f"an OTEL_* variable is wrong: {error}") from error

    async def metrics_page(self) -> Page:
        return Page(generate_latest(self._registry), content_type=PROMETHEUS_TEXT)

    async def shut_down(self) -> None:
        # Daemons, as an exporter retries for longer than we will wait.
        threads = [threading.Thread(target=each.shutdown, daemon=True) for each in self._providers]
        deadline = time.monotonic() + FLUSH_SECONDS
        for thread in threads:
            thread.start()
        for thread in threads:
            await asyncio.to_thread(thread.join, max(0, deadline - time.monotonic()))

    def _start_metrics(self, resource: Resource, protocol: str | None, scraped: bool) -> None:
        readers: list[MetricReader] = []
        if scraped:
            ProcessCollector(registry=self._registry)
            readers += [PrometheusMetricReader(scope_info_enabled=False, registry=self._registry)]
        if protocol:
            exporter = _exporters(protocol, "metric").OTLPMetricExporter()
            readers += [PeriodicExportingMetricReader(exporter)]
        provider = MeterProvider(
            readers, resource, exemplar_filter=AlwaysOffExemplarFilter(), shutdown_on_exit=False
        )
        self.meter = provider.get_meter(SCOPE)
        self._providers.append(provider)

    def _start_traces(self, resource: Resource, protocol: str) -> None:
        provider = TracerProvider(resource=resource, shutdown_on_exit=False)
        exporter = _exporters(protocol, "trace").OTLPSpanExporter()
        provider.add_span_processor(BatchSpanProcessor(exporter))
        self.tracer = provider.get_tracer(SCOPE)
        self._providers.append(provider)


def _exporters(protocol: str, signal: str) -> Any:
    """Each is slow to import."""
    transport = "grpc" if protocol == GRPC else "http"
    return import_module(f"opentelemetry.exporter.otlp.proto.{transport}.{signal}_exporter")


def _resource(service: str, venue: str) -> Resource:
    defaults = {
        "service.name": service,
        "service.namespace": venue,
        "service.version": version("wattle-exchange"),
        "service.instance.id": f"{socket.gethostname()}-{os.getpid()}",
    }
    return Resource.create(defaults).merge(OTELResourceDetector().detect())

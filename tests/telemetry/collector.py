"""A real OTLP receiver on loopback, and a Prometheus scrape."""

import asyncio
from collections import defaultdict
from contextlib import asynccontextmanager
from typing import NamedTuple

import aiohttp
import grpc
from aiohttp import web
from opentelemetry.proto.collector.metrics.v1 import metrics_service_pb2 as metrics
from opentelemetry.proto.collector.metrics.v1 import metrics_service_pb2_grpc as metrics_grpc
from opentelemetry.proto.collector.trace.v1 import trace_service_pb2 as traces
from opentelemetry.proto.collector.trace.v1 import trace_service_pb2_grpc as traces_grpc
from prometheus_client.parser import text_string_to_metric_families

from tests.support.venue import PATIENCE, free_base_port
from wattle.runtime.settings import LOOPBACK


class Span(NamedTuple):
    name: str
    resource: dict
    attributes: dict
    raw: object


def plain(attributes):
    return {each.key: getattr(each.value, each.value.WhichOneof("value")) for each in attributes}


class Collector:
    def __init__(self):
        self.traces = defaultdict(list)
        self.metrics = {}
        self._news = asyncio.Event()

    async def Export(self, request, _=None):  # noqa: N802
        self._news.set()
        if isinstance(request, metrics.ExportMetricsServiceRequest):
            for scope in (each for one in request.resource_metrics for each in one.scope_metrics):
                self.metrics |= {metric.name: metric for metric in scope.metrics}
            return metrics.ExportMetricsServiceResponse()
        for source in request.resource_spans:
            resource = plain(source.resource.attributes)
            for span in (span for scope in source.scope_spans for span in scope.spans):
                found = Span(span.name, resource, plain(span.attributes), span)
                self.traces[span.trace_id.hex()].append(found)
        return traces.ExportTraceServiceResponse()

    def trace_of(self, root_name, **attributes):
        """The spans of the trace with such a root, by name."""
        wanted = {f"wattle.{name}": value for name, value in attributes.items()}.items()
        for spans in self.traces.values():
            if any(each.name == root_name and wanted <= each.attributes.items() for each in spans):
                by_name = {each.name: each for each in spans}
                assert len(by_name) == len(spans), "a span is doubled"
                return by_name
        return {}

    async def until(self, condition):
        async with asyncio.timeout(PATIENCE):
            while not condition():
                self._news.clear()
                await self._news.wait()


@asynccontextmanager
async def collecting(monkeypatch, protocol="http/protobuf"):
    """Points the OTEL_* variables at a new collector."""
    collector, port = Collector(), free_base_port()
    monkeypatch.setenv("OTEL_EXPORTER_OTLP_ENDPOINT", f"http://{LOOPBACK}:{port}")
    monkeypatch.setenv("OTEL_EXPORTER_OTLP_PROTOCOL", protocol)
    monkeypatch.setenv("OTEL_BSP_SCHEDULE_DELAY", "50")
    async with (_grpc if protocol == "grpc" else _http)(collector, port):
        yield collector


@asynccontextmanager
async def _http(collector, port):
    kinds = {
        "/v1/traces": traces.ExportTraceServiceRequest,
        "/v1/metrics": metrics.ExportMetricsServiceRequest,
    }

    async def receive(request):
        answer = await collector.Export(kinds[request.path].FromString(await request.read()))
        return web.Response(body=answer.SerializeToString(), content_type="application/x-protobuf")

    runner = web.ServerRunner(web.Server(receive), shutdown_timeout=0.1)
    await runner.setup()
    try:
        await web.TCPSite(runner, LOOPBACK, port).start()
        yield
    finally:
        await runner.cleanup()


@asynccontextmanager
async def _grpc(collector, port):
    server = grpc.aio.server()
    traces_grpc.add_TraceServiceServicer_to_server(collector, server)
    metrics_grpc.add_MetricsServiceServicer_to_server(collector, server)
    server.add_insecure_port(f"{LOOPBACK}:{port}")
    await server.start()
    try:
        yield
    finally:
        await server.stop(None)


async def scrape(port):
    async with aiohttp.request("GET", f"http://{LOOPBACK}:{port}/metrics") as response:
        assert response.status == 200
        families = text_string_to_metric_families(await response.text())
    return [sample for family in families for sample in family.samples]


def total(samples, name, **labels):
    wanted = {key: str(value) for key, value in labels.items()}.items()
    return sum(
        each.value for each in samples if each.name == name and wanted <= each.labels.items()
    )

"""Options, log formats, and the bounds on what telemetry keeps."""

import json
import logging
import sys

import pytest
from opentelemetry.sdk.metrics import MeterProvider
from opentelemetry.sdk.metrics.export import InMemoryMetricReader
from opentelemetry.sdk.trace import TracerProvider
from opentelemetry.sdk.trace.sampling import ALWAYS_OFF, ALWAYS_ON

from tests.support.venue import free_base_port, running, settings_for
from tests.telemetry.collector import scrape
from wattle.errors import WattleError
from wattle.runtime.telemetry import requests
from wattle.runtime.telemetry.logs import JsonFormatter, SdkComplaints, TextFormatter
from wattle.runtime.telemetry.metrics import MAX_REJECT_SERIES, Metrics
from wattle.runtime.telemetry.options import GRPC, HTTP, Options, read_options
from wattle.v1.commands import Enter, Lease
from wattle.v1.events import Receipt

ENDPOINT = {"OTEL_EXPORTER_OTLP_ENDPOINT": "http://127.0.0.1:1"}
AWKWARD = 'a\n2027-03-01 ERROR x: "}\r\x1b[2J\u2028\u202e\x85\udc80 %s é'


@pytest.mark.parametrize(
    ("variables", "options"),
    [
        ({"OTEL_SERVICE_NAME": "x", "OTEL_EXPORTER_OTLP_ENDPOINT": ""}, Options()),
        (ENDPOINT, Options(HTTP, HTTP)),
        (ENDPOINT | {"OTEL_TRACES_EXPORTER": "none"}, Options(None, HTTP)),
        (ENDPOINT | {"OTEL_METRICS_EXPORTER": "prometheus"}, Options(HTTP, None)),
        (ENDPOINT | {"OTEL_EXPORTER_OTLP_TRACES_PROTOCOL": "grpc"}, Options(GRPC, HTTP)),
        (ENDPOINT | {"OTEL_SDK_DISABLED": "TRUE"}, Options(disabled=True)),
        ({"OTEL_TRACES_EXPORTER": "otlp"}, Options(HTTP, None)),
    ],
)
def test_the_variables_choose_what_is_exported(variables, options):
    assert read_options(variables) == options


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("OTEL_TRACES_EXPORTER", "zipkin"),
        ("OTEL_EXPORTER_OTLP_PROTOCOL", "http/json"),
        ("OTEL_EXPORTER_OTLP_ENDPOINT", "127.0.0.1:4318"),
        ("OTEL_EXPORTER_OTLP_METRICS_ENDPOINT", "http://127.0.0.1:port"),
    ],
)
def test_a_wrong_variable_is_named(name, value):
    with pytest.raises(WattleError, match=f"{name} takes .*{value}"):
        read_options(ENDPOINT | {name: value})


async def test_a_disabled_sdk_serves_an_empty_page(tmp_path, monkeypatch):
    monkeypatch.setenv("OTEL_SDK_DISABLED", "true")
    settings = settings_for(tmp_path, health_port=free_base_port())
    async with running(settings, []):
        assert await scrape(settings.health_port) == []


def failure_about(text, logger="wattle"):
    try:
        raise ValueError(text)
    except ValueError:
        return logging.LogRecord(logger, logging.ERROR, "", 0, "of %s", (text,), sys.exc_info())


def test_users_text_cannot_start_a_line_or_steer_a_terminal():
    first, *rest = TextFormatter().format(failure_about(AWKWARD)).splitlines()
    assert first.endswith(r'of a\n2027-03-01 ERROR x: "}\r\x1b[2J\u2028\u202e\x85\udc80 %s é')
    assert rest
    assert all(line.startswith("    ") and line.isprintable() for line in rest)


def test_users_text_survives_in_one_line_of_json():
    line = JsonFormatter().format(failure_about(AWKWARD))
    assert line.isprintable()
    assert json.loads(line)["message"] == f"of {AWKWARD}"
    assert json.loads(line)["exception"].endswith(AWKWARD)


def test_only_the_sdks_complaints_are_thinned_out():
    complaints, loggers = SdkComplaints(), ["opentelemetry.exporter"] * 2 + ["wattle"] * 2
    passed = [complaints.filter(failure_about("", logger)) for logger in loggers]
    assert passed == [True, False, True, True]


class Bench:
    def __init__(self, sampler=ALWAYS_ON):
        self._reader = InMemoryMetricReader()
        self.metrics = Metrics(MeterProvider([self._reader]).get_meter("test"))
        tracer = TracerProvider(sampler).get_tracer("test")
        self.probe = requests.RequestProbe(self.metrics, tracer, "ouch", 1)

    def stamp(self, *commands):
        batch = []
        for command in commands:
            self.probe.timing(batch.append)(command)
        with self.probe.appending(batch) as stamp:
            return stamp

    def points(self, name):
        [scope] = self._reader.get_metrics_data().resource_metrics[0].scope_metrics
        return [p for each in scope.metrics if each.name == name for p in each.data.data_points]


def test_reject_codes_make_a_bounded_number_of_series():
    bench = Bench()
    for code in range(MAX_REJECT_SERIES + 50):
        bench.metrics.count_reject("ouch", "engine", code)
    counts = {each.attributes["code"]: each.value for each in bench.points("wattle.rejects")}
    assert (len(counts), counts["other"]) == (MAX_REJECT_SERIES + 1, 50)


def test_only_sampled_requests_carry_a_context_and_only_so_many(monkeypatch):
    monkeypatch.setattr(requests.time, "time_ns", lambda: 10**18)
    assert Bench().stamp(Lease()) is None
    assert Bench(ALWAYS_OFF).stamp(Enter()).traces == []
    traces = Bench().stamp(Lease(), *[Enter()] * 120).traces
    assert [each.command for each in traces] == list(range(1, requests.MAX_TRACES_A_SECOND + 1))


def test_a_gateway_awaits_a_bounded_number_of_receipts(monkeypatch):
    monkeypatch.setattr(requests, "MAX_AWAITED", 3)
    bench = Bench(ALWAYS_OFF)
    stamps = [bench.stamp(Enter()) for _ in range(10)]
    with bench.probe.replying([Receipt(each.id) for each in stamps]):
        pass
    assert [each.count for each in bench.points("wattle.request.duration")] == [3]

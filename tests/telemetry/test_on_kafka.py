"""Traces across processes and replicas, and the queries that we ship."""

import asyncio
import json
import re
from pathlib import Path

from tests.support.venue import PATIENCE, Process, free_base_port, running, settings_for
from tests.telemetry.collector import collecting, scrape, total
from tests.telemetry.orders import GATEWAY, UNKNOWN_BOOK, ouch_order
from wattle.runtime.telemetry import observer

SHIPPED = Path(__file__).parents[2] / "deploy" / "observability"
ADDED_BY_PROMETHEUS = {"job", "instance"}
ORDERS = 20


async def test_each_trace_has_one_match_whichever_replica_made_it(
    tmp_path, monkeypatch, kafka_address
):
    settings = settings_for(tmp_path, kafka_address, partition=1)
    twin = Process(settings, "run", "matching", "--partition", "1")
    async with collecting(monkeypatch) as collector:
        try:
            await twin.start()
            async with running(settings, ["gateway-ouch"]) as venue, await venue.ouch() as client:
                alone = await ouch_order(client)
                await collector.until(lambda: "match" in collector.trace_of("ouch enter"))
                # It replays the first order, and then races for the others.
                async with running(settings, ["matching"]):
                    for _ in range(ORDERS):
                        await ouch_order(client)
                    await collector.until(lambda: spans_named(collector, "match") > ORDERS)
        finally:
            await twin.stop()

    assert len(collector.traces) == ORDERS + 1
    for spans in collector.traces.values():
        names = sorted(each.name for each in spans)
        assert names == ["append commands", "match", "ouch enter", "reply"]
    first = collector.trace_of("ouch enter", order_id=str(alone.order_id))
    gateway, matching = first["reply"].resource, first["match"].resource
    assert gateway["service.name"] == "wattle-gateway-ouch"
    assert matching["service.name"] == "wattle-matching"
    assert gateway["service.instance.id"] != matching["service.instance.id"]


def spans_named(collector, name):
    return sum(span.name == name for spans in collector.traces.values() for span in spans)


async def test_every_metric_and_label_that_we_query_is_served(tmp_path, monkeypatch, kafka_address):
    monkeypatch.setattr(observer, "SURVEY_SECONDS", 0.05)
    settings = settings_for(tmp_path, kafka_address, partition=1, health_port=free_base_port())
    async with running(settings, GATEWAY) as venue, await venue.ouch() as client:
        await ouch_order(client, book=UNKNOWN_BOOK)
        samples = []
        async with asyncio.timeout(PATIENCE):
            while "commands" not in {each.labels.get("stream") for each in samples}:
                samples = await scrape(settings.health_port)
    assert total(samples, "wattle_bus_up") == 1

    queries = shipped_queries()
    assert len(queries) == 19
    for query in queries:
        metrics = re.findall(r"\b(?:wattle|process)_\w+", query)
        assert metrics, query
        for metric in metrics:
            served = [each.labels for each in samples if each.name == metric]
            assert served, metric
            assert labels_in(query) - ADDED_BY_PROMETHEUS <= set(served[0]), query
        for metric, label, value in re.findall(r'(\w+)\{(\w+)="(\w+)"', query):
            assert total(samples, metric, **{label: value}), query


def shipped_queries():
    """Each with its legend or summary."""
    dashboard = json.loads((SHIPPED / "dashboard.json").read_text())
    targets = [target for panel in dashboard["panels"] for target in panel["targets"]]
    variables = [each for each in dashboard["templating"]["list"] if each["type"] == "query"]
    return [
        *(f"{each['expr']} {each['legendFormat']}" for each in targets),
        *(each["query"] for each in variables),
        *(SHIPPED / "alerts.yaml").read_text().split("- alert:")[1:],
    ]


def labels_in(query):
    """Those that it groups by or shows. A matcher's label is checked along with its value."""
    grouped = re.findall(r"\w+", " ".join(re.findall(r"by \((.*?)\)", query)))
    shown = re.findall(r"(?:\{\{|\$labels\.)(\w+)", query)
    return {*grouped, *shown, *re.findall(r"(\w+)=~", query)}

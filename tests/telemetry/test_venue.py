"""What a collector and Prometheus get from a venue that is traded on."""

import asyncio
import json
import socket

import pytest

from tests.support.venue import (
    ALL_SERVICES,
    PATIENCE,
    Access,
    Process,
    free_base_port,
    running,
    settings_for,
)
from tests.telemetry.collector import collecting, scrape, total
from tests.telemetry.orders import GATEWAY, TST1, UNKNOWN_BOOK, fix_order, oi_order, ouch_order
from wattle.client.oi.errors import RefusedError
from wattle.protocols import ouch
from wattle.protocols.fix import tags
from wattle.protocols.oi import orders
from wattle.runtime.settings import LOOPBACK
from wattle.runtime.telemetry import providers

STAGES = ("append commands", "match", "reply")


def check_shape(trace, root_name):
    assert set(trace) == {root_name, *STAGES}
    root, match, reply = (trace[name].raw for name in (root_name, "match", "reply"))
    assert not root.parent_span_id
    assert {trace[name].raw.parent_span_id for name in STAGES} == {root.span_id}
    times = [root.start_time_unix_nano, match.start_time_unix_nano, match.end_time_unix_nano]
    times += [reply.start_time_unix_nano, root.end_time_unix_nano]
    assert times == sorted(times)


async def test_an_order_on_each_protocol_is_traced_and_counted(tmp_path, monkeypatch):
    settings = settings_for(tmp_path, health_port=free_base_port())
    async with (
        collecting(monkeypatch) as collector,
        running(settings, (*ALL_SERVICES[:-1], "gateway-fix")) as venue,
        await venue.ouch() as buyer,
        await venue.ouch("OUCHB1") as seller,
        await venue.oi() as oi,
        await venue.fix() as fix,
    ):
        rejected = await ouch_order(buyer, book=UNKNOWN_BOOK)
        await ouch_order(buyer)
        sold = await ouch_order(seller, "S")
        reply = await oi_order(oi)
        with pytest.raises(RefusedError) as refusal:
            await oi.transact(orders.SingleOrderInsert())
        report = await fix_order(fix, "F1")
        await fix_order(fix, "F2", symbol="NOPE")
        samples = await scrape(settings.health_port)

    for name, user, order_id, fills in [
        ("ouch enter", "OUCHB1", sold.order_id, 1),
        ("oi enter", "OIA1", reply.order_id, 0),
        ("fix enter", "ABCO1", report[tags.ORDER_ID], 0),
    ]:
        check_shape(collector.trace_of(name, user=user, order_id=str(order_id), fills=fills), name)
    check_shape(collector.trace_of("ouch enter", reject_code=rejected.reject_code), "ouch enter")

    for protocol, entries, sessions in [("ouch", 3, 2), ("oi", 1, 1), ("fix", 1, 1)]:
        assert total(samples, "wattle_requests_total", protocol=protocol, kind="enter") == entries
        assert total(samples, "wattle_connections", protocol=protocol) == sessions
    assert total(samples, "wattle_sessions", protocol="ouch", partition=1) == 2
    assert total(samples, "wattle_request_duration_seconds_count") == 6
    assert total(samples, "wattle_rejects_total", source="engine", code=rejected.reject_code) == 1
    assert total(samples, "wattle_rejects_total", source="gateway", code=refusal.value.txstat) == 1
    assert total(samples, "wattle_rejects_total", source="gateway", protocol="fix") == 1
    assert total(samples, "wattle_rejects_total") == 3
    assert sum(each.as_int for each in collector.metrics["wattle.requests"].sum.data_points) == 6


async def test_a_replay_makes_no_spans_and_the_same_bytes(tmp_path, monkeypatch):
    settings = settings_for(tmp_path)
    async with collecting(monkeypatch, "grpc") as collector:
        async with running(settings, GATEWAY) as venue, await venue.ouch() as client:
            accepted = await ouch_order(client)
        check_shape(collector.trace_of("ouch enter"), "ouch enter")
        assert "wattle.request.duration" in collector.metrics

        collector.traces.clear()
        monkeypatch.setattr("wattle_matching.snapshots.SnapshotStore.newest", no_snapshot)
        async with running(settings, GATEWAY) as venue, await venue.ouch(sequence=1) as client:
            assert await client.receive(PATIENCE) == accepted
        assert not collector.traces


async def no_snapshot(_):
    return None


async def test_a_resent_order_is_traced_as_having_no_reply(tmp_path, monkeypatch):
    order = ouch.EnterOrder(
        order_token="AGAIN", order_book_id=TST1, side="B", quantity=100, price=30_000
    )
    async with (
        collecting(monkeypatch) as collector,
        running(settings_for(tmp_path), GATEWAY) as venue,
        await venue.ouch() as client,
    ):
        await client.send(order)
        await client.send(order)
        await client.receive(PATIENCE)
        await ouch_order(client)
    roots = [each for spans in collector.traces.values() for each in spans if "ouch" in each.name]
    assert sorted(each.raw.status.message for each in roots) == ["", "", "no reply"]


async def test_a_collector_that_never_answers_holds_up_nothing(tmp_path, monkeypatch):
    monkeypatch.setattr(providers, "FLUSH_SECONDS", 0.1)
    settings = settings_for(tmp_path, health_port=free_base_port())
    with socket.create_server((LOOPBACK, 0)) as deaf:
        port = deaf.getsockname()[1]
        monkeypatch.setenv("OTEL_EXPORTER_OTLP_ENDPOINT", f"http://{LOOPBACK}:{port}")
        monkeypatch.setenv("OTEL_EXPORTER_OTLP_TIMEOUT", str(10 * PATIENCE))
        monkeypatch.setenv("OTEL_BSP_MAX_QUEUE_SIZE", "8")
        monkeypatch.setenv("OTEL_BSP_MAX_EXPORT_BATCH_SIZE", "4")
        async with (
            asyncio.timeout(PATIENCE),
            running(settings, GATEWAY) as venue,
            await venue.ouch() as client,
        ):
            for _ in range(50):
                await ouch_order(client)
            samples = await scrape(settings.health_port)
    assert total(samples, "wattle_request_duration_seconds_count") == 50


async def test_the_sdk_is_not_imported_while_telemetry_is_off(tmp_path, monkeypatch):
    monkeypatch.setenv("PYTHONPROFILEIMPORTTIME", "1")
    settings = settings_for(tmp_path)
    process = Process(settings, "up")
    try:
        await process.start()
        async with await Access(settings).ouch() as client:
            await ouch_order(client)
    finally:
        await process.kill()
    imports = process.errors.read_text()
    assert "telemetry.hooks" in imports
    assert "opentelemetry" not in imports
    assert "prometheus" not in imports


async def test_a_json_log_leads_to_the_trace_of_a_reject(tmp_path, monkeypatch):
    settings = settings_for(tmp_path)
    process = Process(settings, "up", "--log-format", "json")
    async with collecting(monkeypatch) as collector:
        try:
            await process.start()
            async with await Access(settings).ouch() as client:
                await ouch_order(client, book=UNKNOWN_BOOK)
        finally:
            assert await process.stop() == 0
    records = [json.loads(line) for line in process.errors.read_text().splitlines()]
    [record] = [each for each in records if "trace_id" in each]
    root = collector.trace_of("ouch enter")["ouch enter"].raw
    assert (record["trace_id"], record["span_id"]) == (root.trace_id.hex(), root.span_id.hex())
    assert record["service"] == "gateway-ouch"

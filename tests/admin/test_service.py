"""The server itself: its token, its standard services, its file, and starting again."""

import json
import socket
import stat
from dataclasses import replace

import grpc
import pytest
from grpc import StatusCode
from grpc_health.v1 import health_pb2, health_pb2_grpc
from grpc_reflection.v1alpha import reflection_pb2, reflection_pb2_grpc

from tests.admin.support import fails, operated, shown_time
from tests.support.venue import running, settings_for
from wattle.admin_file import AdminFile
from wattle.client import ClientError
from wattle.client.admin import AdminClient
from wattle.errors import WattleError
from wattle.v1.reference import SessionState
from wattle.v1.reference_pb2 import SESSION_STATE_TRADING_HALT
from wattle.venue.calendar import parse_time
from wattle_admin import api, desk
from wattle_admin.server import MAX_REQUEST_BYTES


@pytest.fixture
async def channel(venue):
    address = f"127.0.0.1:{venue.ports.admin}"
    async with grpc.aio.insecure_channel(address, [("grpc.enable_http_proxy", 0)]) as channel:
        yield channel


async def test_status_counts_what_each_partition_holds(venue, admin, buyer):
    before = await admin.status()
    await buyer.enter(100, "3.00")
    status = await admin.status()

    assert (status.bus, status.venue_id) == ("embedded", venue.context.venue.id)
    assert (shown_time(status.clock), status.clock.speed) == ("2027-03-01 10:30:00", 0)
    assert [(p.number, p.resting_orders, p.logins) for p in status.partitions] == [
        (1, 1, 1),
        (2, 0, 0),
        (3, 0, 0),
        (4, 0, 0),
        (5, 0, 0),
    ]
    assert {(p.business_date, p.day_open) for p in status.partitions} == {("2027-03-01", True)}
    assert sum(p.books for p in status.partitions[:4]) == len(venue.context.venue.series)
    assert status.partitions[0].last_order_event == before.partitions[0].last_order_event + 1
    assert status.partitions[0].last_market_event == before.partitions[0].last_market_event + 1


async def test_every_rpc_needs_the_token(venue, channel):
    token = AdminFile.read(venue.settings.data).token
    headers = ["Bearer wrong", "Bearer ", token, f"Basic {token}", f"Bearer {token[:-1]}"]
    for method in (each for service in api.SERVICES for each in service.methods):
        call = channel.unary_unary(f"/{method.containing_service.full_name}/{method.name}")
        for metadata in [(), *((("authorization", header),) for header in headers)]:
            with pytest.raises(grpc.aio.AioRpcError) as caught:
                await call(b"", metadata=metadata)
            assert caught.value.code() is StatusCode.UNAUTHENTICATED


async def test_health_needs_no_token(channel):
    stub = health_pb2_grpc.HealthStub(channel)
    for service in ("", "wattle.v1.AdminService"):
        answer = await stub.Check(health_pb2.HealthCheckRequest(service=service))
        assert answer.status == health_pb2.HealthCheckResponse.SERVING


async def test_reflection_needs_no_token(channel):
    requests = [
        reflection_pb2.ServerReflectionRequest(list_services=""),
        reflection_pb2.ServerReflectionRequest(file_containing_symbol="wattle.v1.AdminService"),
    ]
    call = reflection_pb2_grpc.ServerReflectionStub(channel).ServerReflectionInfo(iter(requests))
    services, files = [answer async for answer in call]
    assert "wattle.v1.AdminService" in [s.name for s in services.list_services_response.service]
    assert b"GetStatusRequest" in files.file_descriptor_response.file_descriptor_proto[0]


async def test_requests_and_errors_are_bounded(admin):
    with fails(StatusCode.NOT_FOUND, "there is no instrument"):
        await admin.book("é" * (MAX_REQUEST_BYTES // 3))
    with fails(StatusCode.RESOURCE_EXHAUSTED, "larger than max"):
        await admin.book("X" * MAX_REQUEST_BYTES)


async def test_the_file_is_private_and_says_where_the_venue_is(venue):
    path = venue.settings.data / "admin.json"
    content = json.loads(path.read_text())
    assert stat.S_IMODE(path.stat().st_mode) == 0o600
    assert len(content.pop("token")) >= 32
    base = venue.ports.base
    assert content == {
        "format": 1,
        "address": f"127.0.0.1:{base}",
        "host": "127.0.0.1",
        "base_port": base,
    }


@pytest.mark.parametrize(
    ("content", "words"),
    [("{", "is damaged"), ("[]", "is damaged"), ('{"format": 2}', "has format 2")],
)
def test_a_wrong_file_is_explained(tmp_path, content, words):
    (tmp_path / "admin.json").write_text(content)
    with pytest.raises(WattleError, match=words):
        AdminFile.read(tmp_path)


async def test_a_given_token_replaces_the_generated_one(tmp_path):
    settings = settings_for(tmp_path)
    async with running(settings, ["admin"]):
        generated = AdminFile.read(settings.data)
    async with operated(replace(settings, admin_token="s3cret"), ["admin"]) as venue:
        assert AdminFile.read(settings.data).token == "s3cret"
        assert await venue.admin.users()
        async with AdminClient(generated.address, generated.token) as stale:
            with fails(StatusCode.UNAUTHENTICATED, "missing or wrong"):
                await stale.status()


async def test_a_second_venue_cannot_share_the_port(venue, tmp_path):
    second = settings_for(tmp_path / "second", ports=venue.ports)
    with pytest.raises(WattleError, match=f"{venue.ports.admin}: Address already in use"):
        async with running(second, ["admin"]):
            pass
    assert AdminFile.find(second.data) is None


async def test_a_restart_keeps_the_token_and_the_picture(tmp_path, bus_address):
    settings = settings_for(tmp_path, bus_address, speed=0)

    async def picture(admin):
        book = await admin.book("TST1")
        instruments = [each async for each in admin.instruments()]
        return AdminFile.read(settings.data), book, instruments, await admin.clock()

    async with operated(settings) as venue:
        await venue.admin.next_day("11:00")
        await (await venue.trader("OUCHA1", "B")).enter(100, "3.00")
        await (await venue.trader("OUCHB1", "S")).enter(30, "3.00")
        await venue.admin.set_state("TST1", SessionState.TRADING_HALT)
        before = await picture(venue.admin)
    async with operated(replace(settings, speed=None)) as venue:
        assert await picture(venue.admin) == before
    assert [(order.quantity, order.executed) for order in before[1].bids] == [(70, 30)]


async def test_it_covers_every_partition_whatever_it_was_given(tmp_path):
    settings = settings_for(tmp_path)
    async with running(settings, ["matching"]):
        pass
    async with operated(replace(settings, partition=2), ["admin"]) as venue:
        assert [each.day_open for each in (await venue.admin.status()).partitions] == [True] * 5


async def test_silent_partitions_are_named_and_catch_up_later(tmp_path, monkeypatch):
    monkeypatch.setattr(desk, "ANSWER_SECONDS", 2)
    settings = settings_for(tmp_path, speed=0)
    async with operated(replace(settings, partition=2), ["matching", "admin"]) as venue:
        with fails(StatusCode.UNAVAILABLE, "partitions 1, 3, 4, 5 did not answer"):
            await venue.admin.set_state("TST1", SessionState.TRADING_HALT)
        status = await venue.admin.status()
        assert [each.number for each in status.partitions if each.day_open] == [2]
    async with operated(settings) as venue:
        assert (await venue.admin.book("TST1")).instrument.state == SESSION_STATE_TRADING_HALT


async def test_the_speed_flag_changes_a_venue_that_exists_without_waiting_for_matching(tmp_path):
    settings = settings_for(tmp_path, speed=0)
    async with operated(settings) as venue:
        await venue.admin.set_clock(parse_time("2027-03-01 12:00"))
    async with operated(replace(settings, speed=0.001), ["admin"]) as venue:
        clock = await venue.admin.clock()
    assert (shown_time(clock), clock.speed) == ("2027-03-01 12:00:00", 0.001)


async def test_a_stopped_venue_is_explained():
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        async with AdminClient(f"127.0.0.1:{closed.getsockname()[1]}", "token") as admin:
            with fails(StatusCode.UNAVAILABLE, "is the venue running"):
                await admin.status()


@pytest.mark.parametrize("address", ["", "127.0.0.1", "127.0.0.1:0", "127.0.0.1:70000", "a b:1"])
def test_an_address_is_a_host_and_a_port(address):
    with pytest.raises(ClientError, match="is not an address"):
        AdminClient(address, "token")

"""The gRPC server: its port, its limits, and the standard services beside our own."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

from grpc_health.v1 import health, health_pb2, health_pb2_grpc
from grpc_reflection.v1alpha import reflection

from wattle.runtime.grpc_server import new_server, serving
from wattle_admin import api
from wattle_admin.access import OPEN_SERVICES, Access
from wattle_admin.desk import Desk

MAX_REQUEST_BYTES = 16 * 1024


@asynccontextmanager
async def listening(desk: Desk, token: str) -> AsyncIterator[None]:
    settings = desk.settings
    guard = Access(token, settings.read_token, api.RPCS, desk.denials)
    server = new_server(guard, MAX_REQUEST_BYTES)
    server.add_generic_rpc_handlers(list(api.handlers(desk, guard)))
    checks = health.aio.HealthServicer()
    names = [service.full_name for service in api.SERVICES]
    for name in names:
        await checks.set(name, health_pb2.HealthCheckResponse.SERVING)
    health_pb2_grpc.add_HealthServicer_to_server(checks, server)
    reflection.enable_server_reflection([*names, *OPEN_SERVICES], server)
    async with serving(server, "the admin API", settings.host, settings.ports.admin, settings.tls):
        yield

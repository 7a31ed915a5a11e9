"""The gRPC server: its port, its limits, and the standard services beside our own."""

import socket
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

import grpc
from grpc_health.v1 import health, health_pb2, health_pb2_grpc
from grpc_reflection.v1alpha import reflection

from wattle.client.admin_file import join_address
from wattle.client.errors import cause_of
from wattle.errors import WattleError
from wattle_admin import api
from wattle_admin.access import OPEN_SERVICES, TokenCheck
from wattle_admin.desk import Desk

MAX_REQUEST_BYTES = 16 * 1024
MAX_CALLS = 256

_OPTIONS = (
    # By default a second venue would share the port, and get every other connection.
    ("grpc.so_reuseport", 0),
    ("grpc.max_receive_message_length", MAX_REQUEST_BYTES),
)


@asynccontextmanager
async def listening(desk: Desk, token: str) -> AsyncIterator[None]:
    server = grpc.aio.server(
        handlers=[api.handlers(desk)],
        interceptors=[TokenCheck(token)],
        options=_OPTIONS,
        maximum_concurrent_rpcs=MAX_CALLS,
    )
    checks = health.aio.HealthServicer()
    await checks.set(api.SERVICE.full_name, health_pb2.HealthCheckResponse.SERVING)
    health_pb2_grpc.add_HealthServicer_to_server(checks, server)
    reflection.enable_server_reflection([api.SERVICE.full_name, *OPEN_SERVICES], server)
    _bind(server, desk.settings.host, desk.settings.ports.admin)
    try:
        await server.start()
        yield
    finally:
        await server.stop(grace=None)


def _bind(server: grpc.aio.Server, host: str, port: int) -> None:
    address = join_address(host, port)
    try:
        server.add_insecure_port(address)
    except RuntimeError:
        raise WattleError(
            f"cannot listen on {address} for the admin API: {_why_not(host, port)}"
        ) from None


def _why_not(host: str, port: int) -> str:
    """grpc keeps the cause to itself, so ask the system."""
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        socket.create_server((host, port), family=family).close()
    except OSError as error:
        return cause_of(error)
    return "grpc could not bind it"

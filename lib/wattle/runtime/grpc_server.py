"""A gRPC server that answers only calls that its guard admits, and explains a taken port."""

import secrets
import socket
from collections.abc import AsyncIterator, Awaitable, Callable, Iterable
from contextlib import asynccontextmanager
from typing import Any, NoReturn, Protocol

import grpc

from wattle.errors import WattleError
from wattle.runtime.sockets import bound_socket
from wattle.tls import Tls, read_pem

MAX_CALLS = 256


Call = grpc.aio.ServicerContext[Any, Any]
Metadata = Iterable[tuple[str, str | bytes]] | None


class Guard(Protocol):
    def admits(self, path: str, metadata: Metadata) -> bool: ...

    def refuse(self, path: str, call: Call) -> tuple[grpc.StatusCode, str]:
        """What to tell a call that it did not admit."""


def carries(metadata: Metadata, token: str) -> bool:
    scheme, _, offered = str(dict(metadata or ()).get("authorization", "")).partition(" ")
    same = secrets.compare_digest(offered.encode(errors="replace"), token.encode())
    return same and scheme.lower() == "bearer"


class TokenCheck:
    """Admits one token to every call."""

    def __init__(self, token: str, refusal: str) -> None:
        self._token = token
        self._refusal = refusal

    def admits(self, path: str, metadata: Metadata) -> bool:
        return carries(metadata, self._token)

    def refuse(self, path: str, call: Call) -> tuple[grpc.StatusCode, str]:
        return grpc.StatusCode.UNAUTHENTICATED, self._refusal


class _Gate(grpc.aio.ServerInterceptor):
    def __init__(self, guard: Guard) -> None:
        self._guard = guard

    async def intercept_service(
        self,
        continuation: Callable[
            [grpc.HandlerCallDetails], Awaitable["grpc.RpcMethodHandler[Any, Any] | None"]
        ],
        handler_call_details: grpc.HandlerCallDetails,
    ) -> "grpc.RpcMethodHandler[Any, Any] | None":
        path = handler_call_details.method
        if self._guard.admits(path, handler_call_details.invocation_metadata):
            return await continuation(handler_call_details)

        async def turn_away(_: object, call: Call) -> NoReturn:
            await call.abort(*self._guard.refuse(path, call))

        # As a stream, it waits for no request: a stranger could withhold one and keep the call.
        return grpc.stream_unary_rpc_method_handler(turn_away)


def new_server(guard: Guard, max_request_bytes: int) -> grpc.aio.Server:
    options = (
        # By default a second venue would share the port, and get every other connection.
        ("grpc.so_reuseport", 0),
        ("grpc.max_receive_message_length", max_request_bytes),
    )
    return grpc.aio.server(
        interceptors=[_Gate(guard)], options=options, maximum_concurrent_rpcs=MAX_CALLS
    )


@asynccontextmanager
async def serving(
    server: grpc.aio.Server, purpose: str, host: str, port: int, tls: Tls
) -> AsyncIterator[None]:
    # grpc keeps the cause of a failure to itself, so try the port first.
    with bound_socket(purpose, host, port, socket.SOCK_STREAM):
        pass
    if tls.cert is not None and tls.key is not None:
        identity = (read_pem(tls.key), read_pem(tls.cert))
        server.add_secure_port(f"{host}:{port}", grpc.ssl_server_credentials([identity]))
    elif tls.on:
        raise WattleError(f"with --tls-ca, {purpose} needs --tls-cert and --tls-key as well")
    else:
        server.add_insecure_port(f"{host}:{port}")
    try:
        await server.start()
        yield
    finally:
        await server.stop(grace=None)

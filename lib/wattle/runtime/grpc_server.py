"""A gRPC server that answers only calls with its bearer token, and explains a taken port."""

import secrets
import socket
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import asynccontextmanager
from typing import Any, NoReturn

import grpc

from wattle.runtime.sockets import bound_socket

MAX_CALLS = 256


class TokenCheck(grpc.aio.ServerInterceptor):
    def __init__(self, token: str, refusal: str, open_paths: tuple[str, ...] = ()) -> None:
        self._token = token.encode()
        self._refusal = refusal
        self._open_paths = open_paths

    async def intercept_service(
        self,
        continuation: Callable[
            [grpc.HandlerCallDetails], Awaitable["grpc.RpcMethodHandler[Any, Any] | None"]
        ],
        handler_call_details: grpc.HandlerCallDetails,
    ) -> "grpc.RpcMethodHandler[Any, Any] | None":
        call = handler_call_details
        if call.method.startswith(self._open_paths) or self._carries_token(call):
            return await continuation(call)
        return grpc.unary_unary_rpc_method_handler(self._turn_away)

    def _carries_token(self, call: grpc.HandlerCallDetails) -> bool:
        header = dict(call.invocation_metadata).get("authorization", "")
        scheme, _, token = str(header).partition(" ")
        offered = token.encode(errors="replace")
        return scheme.lower() == "bearer" and secrets.compare_digest(offered, self._token)

    async def _turn_away(
        self, _: bytes, call: "grpc.aio.ServicerContext[bytes, bytes]"
    ) -> NoReturn:
        await call.abort(grpc.StatusCode.UNAUTHENTICATED, self._refusal)


def new_server(check: TokenCheck, max_request_bytes: int) -> grpc.aio.Server:
    options = (
        # By default a second venue would share the port, and get every other connection.
        ("grpc.so_reuseport", 0),
        ("grpc.max_receive_message_length", max_request_bytes),
    )
    return grpc.aio.server(interceptors=[check], options=options, maximum_concurrent_rpcs=MAX_CALLS)


@asynccontextmanager
async def serving(
    server: grpc.aio.Server, purpose: str, host: str, port: int
) -> AsyncIterator[None]:
    # grpc keeps the cause of a failure to itself, so try the port first.
    with bound_socket(purpose, host, port, socket.SOCK_STREAM):
        pass
    server.add_insecure_port(f"{host}:{port}")
    try:
        await server.start()
        yield
    finally:
        await server.stop(grace=None)

"""The bearer token: where it comes from, and the check that every call must pass."""

import secrets
from collections.abc import Awaitable, Callable
from typing import Any, NoReturn

import grpc
from grpc_health.v1 import health
from grpc_reflection.v1alpha import reflection

from wattle.client.admin_file import AdminFile, check_token
from wattle.runtime.settings import Settings

TOKEN_BYTES = 24
OPEN_SERVICES = (health.SERVICE_NAME, reflection.SERVICE_NAME)
"""Probes and tools use these without a token."""

_OPEN_PATHS = tuple(f"/{name}/" for name in OPEN_SERVICES)
# Newer tools ask for this version first, and fall back only if they are told that it is missing.
_OPEN_PATHS += ("/grpc.reflection.v1.ServerReflection/",)


def choose_token(settings: Settings) -> str:
    token = settings.admin_token
    if token is None:
        kept = AdminFile.find(settings.data)
        token = secrets.token_hex(TOKEN_BYTES) if kept is None else kept.token
    check_token(token)
    return token


class TokenCheck(grpc.aio.ServerInterceptor):
    def __init__(self, token: str) -> None:
        self._token = token.encode()

    async def intercept_service(
        self,
        continuation: Callable[
            [grpc.HandlerCallDetails], Awaitable["grpc.RpcMethodHandler[Any, Any] | None"]
        ],
        handler_call_details: grpc.HandlerCallDetails,
    ) -> "grpc.RpcMethodHandler[Any, Any] | None":
        call = handler_call_details
        if call.method.startswith(_OPEN_PATHS) or self._carries_token(call):
            return await continuation(call)
        return grpc.unary_unary_rpc_method_handler(_turn_away)

    def _carries_token(self, call: grpc.HandlerCallDetails) -> bool:
        header = dict(call.invocation_metadata).get("authorization", "")
        scheme, _, token = str(header).partition(" ")
        offered = token.encode(errors="replace")
        return scheme.lower() == "bearer" and secrets.compare_digest(offered, self._token)


async def _turn_away(_: bytes, call: "grpc.aio.ServicerContext[bytes, bytes]") -> NoReturn:
    await call.abort(grpc.StatusCode.UNAUTHENTICATED, "the admin token is missing or wrong")

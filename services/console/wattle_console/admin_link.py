"""The console's channel to the admin service. Each call carries the token of whoever asked."""

from http import HTTPStatus

import grpc
from google.protobuf.descriptor import MethodDescriptor
from google.protobuf.message import Message
from google.protobuf.message_factory import GetMessageClass
from grpc import StatusCode

from wattle.admin_file import reached_at
from wattle.client.admin.client import CLOCK_TIMEOUT
from wattle.grpc_channel import ON_BEHALF_OF, open_channel, tls_fault
from wattle.runtime.service import Context
from wattle_console.replies import Refusal

MAX_CALLS = 64
"""At once. It leaves most of the admin service's own allowance to other clients."""

STATUSES = {
    StatusCode.UNAUTHENTICATED: HTTPStatus.UNAUTHORIZED,
    StatusCode.PERMISSION_DENIED: HTTPStatus.FORBIDDEN,
    StatusCode.INVALID_ARGUMENT: HTTPStatus.BAD_REQUEST,
    StatusCode.NOT_FOUND: HTTPStatus.NOT_FOUND,
    StatusCode.FAILED_PRECONDITION: HTTPStatus.CONFLICT,
    StatusCode.UNAVAILABLE: HTTPStatus.SERVICE_UNAVAILABLE,
    StatusCode.DEADLINE_EXCEEDED: HTTPStatus.GATEWAY_TIMEOUT,
}

_OPTIONS = (
    ("grpc.use_local_subchannel_pool", 1),
    ("grpc.max_reconnect_backoff_ms", 1000),
)


class AdminLink:
    def __init__(self, context: Context) -> None:
        settings = context.settings
        host = settings.backend_hosts.get("admin", reached_at(settings.host))
        target = f"dns:///{host}:{settings.ports.admin}"
        self._channel = open_channel(target, settings.tls.trust, _OPTIONS)
        self._calls = 0

    async def close(self) -> None:
        await self._channel.close()

    async def call(
        self, method: MethodDescriptor, request: Message, token: str, peer: str
    ) -> Message:
        if self._calls >= MAX_CALLS:
            raise Refusal(HTTPStatus.TOO_MANY_REQUESTS, f"{MAX_CALLS} admin calls are under way")
        rpc: grpc.aio.UnaryUnaryMultiCallable[bytes, bytes] = self._channel.unary_unary(
            f"/{method.containing_service.full_name}/{method.name}"
        )
        self._calls += 1
        try:
            answer = await rpc(
                request.SerializeToString(),
                metadata=(("authorization", f"Bearer {token}"), (ON_BEHALF_OF, peer)),
                timeout=CLOCK_TIMEOUT,
            )
        except grpc.aio.AioRpcError as error:
            status = STATUSES.get(error.code(), HTTPStatus.BAD_GATEWAY)
            raise Refusal(status, self._explain(error)) from None
        finally:
            self._calls -= 1
        return GetMessageClass(method.output_type).FromString(answer)

    def _explain(self, error: grpc.aio.AioRpcError) -> str:
        connected = self._channel.get_state() is grpc.ChannelConnectivity.READY
        if error.code() is StatusCode.UNAVAILABLE and not connected:
            cause = tls_fault(error) or "see --backend admin=HOST"
            return f"the console cannot reach the admin service: {cause}"
        return error.details() or error.code().name

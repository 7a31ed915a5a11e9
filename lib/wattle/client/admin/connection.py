"""The channel to the admin service: opening it, calling over it, and explaining its failures."""

import re
from collections.abc import AsyncIterator, Awaitable, Callable
from pathlib import Path
from types import TracebackType
from typing import TYPE_CHECKING, Final, Protocol, Self, TypeVar

import grpc

from wattle.admin_file import AdminFile, check_token
from wattle.client.errors import ClientError
from wattle.grpc_channel import open_channel, tls_fault
from wattle.tls import Trust
from wattle.v1.admin_pb2_grpc import AdminServiceStub

if TYPE_CHECKING:
    from wattle.v1.admin_pb2_grpc import AdminServiceAsyncStub

TIMEOUT: Final = 60.0
"""Longer than the service's own deadlines, whose errors say more."""

MAX_PORT: Final = 65_535

_ADDRESS: Final = re.compile(r"(?:[\w.-]+|\[[0-9a-fA-F:.]+\]):([0-9]{1,5})", re.ASCII)


class _PageRequest(Protocol):
    page_token: str


class _Page(Protocol):
    next_page_token: str


Response = TypeVar("Response")
Page = TypeVar("Page", bound=_Page)


class AdminError(ClientError):
    """A call failed. `code` is its gRPC status."""

    def __init__(self, code: grpc.StatusCode, message: str) -> None:
        super().__init__(message)
        self.code = code


class AdminConnection:
    def __init__(self, address: str, token: str, trust: Trust | None = None) -> None:
        """With `trust` it uses TLS."""
        found = _ADDRESS.fullmatch(address)
        if found is None or not 0 < int(found[1]) <= MAX_PORT:
            raise ClientError(f"{address!r} is not an address: write it like 127.0.0.1:15000")
        check_token(token)
        self._address = address
        self._trust = trust
        self._metadata = (("authorization", f"Bearer {token}"),)
        options = [
            # Otherwise a new client inherits the back-off of an old one whose venue has stopped.
            ("grpc.use_local_subchannel_pool", 1),
        ]
        self._channel = open_channel(f"dns:///{address}", trust, options)
        self._stub: AdminServiceAsyncStub = AdminServiceStub(self._channel)

    @classmethod
    def from_data(cls, data: str | Path) -> Self:
        """Find the address and token in a venue's data folder."""
        file = AdminFile.read(Path(data))
        return cls(file.address, file.token, file.trust)

    async def __aenter__(self) -> Self:
        return self

    async def __aexit__(
        self,
        kind: type[BaseException] | None,
        error: BaseException | None,
        traceback: TracebackType | None,
    ) -> None:
        await self.close()

    async def close(self) -> None:
        await self._channel.close()

    async def _pages(
        self, rpc: Callable[..., Awaitable[Page]], request: _PageRequest
    ) -> AsyncIterator[Page]:
        while True:
            page = await self._call(rpc, request)
            yield page
            if not page.next_page_token:
                return
            request.page_token = page.next_page_token

    async def _call(
        self, rpc: Callable[..., Awaitable[Response]], request: object, timeout: float = TIMEOUT
    ) -> Response:
        try:
            return await rpc(request, metadata=self._metadata, timeout=timeout)
        except grpc.aio.AioRpcError as error:
            raise AdminError(error.code(), self._explain(error, timeout)) from None

    def _explain(self, error: grpc.aio.AioRpcError, timeout: float) -> str:
        """The service's own errors are plain already. Those of the transport are not."""
        code, connected = error.code(), self._channel.get_state() is grpc.ChannelConnectivity.READY
        if code is grpc.StatusCode.DEADLINE_EXCEEDED:
            return f"the admin service at {self._address} did not answer within {timeout:g} s"
        if code is grpc.StatusCode.UNAVAILABLE and not connected:
            cause = tls_fault(error) or self._guess(error)
            return f"cannot reach the admin service at {self._address}: {cause}"
        return error.details() or code.name

    def _guess(self, error: grpc.aio.AioRpcError) -> str:
        if not re.search("closed|reset|end of TCP|handshake", error.details() or "", re.IGNORECASE):
            return "is the venue running?"
        return "it hung up: is the venue running, and " + (
            "with TLS?" if self._trust else "does it need --tls-ca?"
        )

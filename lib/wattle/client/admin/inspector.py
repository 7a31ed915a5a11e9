"""`admin.inspector`: clients' messages, decoded. proto/wattle/v1/inspector.proto has each field."""

from collections.abc import Awaitable, Callable
from typing import TYPE_CHECKING, Any

import grpc

from wattle.v1 import inspector_pb2 as api
from wattle.v1.inspector_pb2_grpc import InspectorServiceStub

if TYPE_CHECKING:
    from wattle.v1.inspector_pb2_grpc import InspectorServiceAsyncStub

MAX_PAGES = 100
"""A busy connection's messages would never end."""


class InspectorClient:
    def __init__(self, channel: grpc.aio.Channel, call: Callable[..., Awaitable[Any]]) -> None:
        self._stub: InspectorServiceAsyncStub = InspectorServiceStub(channel)
        self._call = call

    async def connections(self, user: str = "") -> api.ListConnectionsResponse:
        """Recent ones, open or closed, and the newest first."""
        request = api.ListConnectionsRequest(user=user)
        response: api.ListConnectionsResponse = await self._call(
            self._stub.ListConnections, request
        )
        return response

    async def messages(self, connection_id: str, after: int = 0) -> api.ListMessagesResponse:
        """All that are kept, or those after an earlier response's `cursor`."""
        whole = api.ListMessagesResponse(cursor=after)
        for _ in range(MAX_PAGES):
            request = api.ListMessagesRequest(connection_id=connection_id, after=whole.cursor)
            page: api.ListMessagesResponse = await self._call(self._stub.ListMessages, request)
            whole.messages.extend(page.messages)
            whole.connection.CopyFrom(page.connection)
            whole.cursor, whole.more = page.cursor, page.more
            if not page.more:
                break
        return whole

"""`admin.access`: roles and the audit trail. proto/wattle/v1/access.proto has each field."""

from collections.abc import Awaitable, Callable
from typing import TYPE_CHECKING, Any

import grpc

from wattle.v1 import access_pb2 as api
from wattle.v1.access_pb2_grpc import AccessServiceStub

if TYPE_CHECKING:
    from wattle.v1.access_pb2_grpc import AccessServiceAsyncStub


class AccessClient:
    def __init__(self, channel: grpc.aio.Channel, call: Callable[..., Awaitable[Any]]) -> None:
        self._stub: AccessServiceAsyncStub = AccessServiceStub(channel)
        self._call = call

    async def role(self) -> api.Role.ValueType:
        response: api.GetRoleResponse = await self._call(self._stub.GetRole, api.GetRoleRequest())
        return response.role

    async def audit(
        self, *, denied: bool = False, page_size: int = 0, page_token: str = ""
    ) -> api.ListAuditEntriesResponse:
        """A page of the operator's actions, or of denied calls. The newest is first."""
        request = api.ListAuditEntriesRequest(
            denied=denied, page_size=page_size, page_token=page_token
        )
        page: api.ListAuditEntriesResponse = await self._call(self._stub.ListAuditEntries, request)
        return page

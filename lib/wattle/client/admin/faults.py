"""Faults on demand: `AdminClient.faults`. proto/wattle/v1/fault_service.proto has every field."""

from collections.abc import Awaitable, Callable
from enum import IntEnum
from typing import TYPE_CHECKING, Any, TypeVar

import grpc

from wattle.client.errors import ClientError
from wattle.v1 import fault_service_pb2 as api
from wattle.v1 import faults_pb2
from wattle.v1.fault_service_pb2_grpc import FaultServiceStub
from wattle.v1.faults import FaultFeed, FaultKind, FaultProtocol

if TYPE_CHECKING:
    from wattle.v1.fault_service_pb2_grpc import FaultServiceAsyncStub

Choice = TypeVar("Choice", bound=IntEnum)


class FaultsClient:
    """A kind, protocol or feed is its enum, or its name as on the command line.

    injected = await admin.faults.inject("drop-packets", partition=1, feed="a", count=3)
    await admin.faults.clear(injected.fault.id)
    """

    def __init__(self, channel: grpc.aio.Channel, call: Callable[..., Awaitable[Any]]) -> None:
        self._stub: FaultServiceAsyncStub = FaultServiceStub(channel)
        self._call = call

    async def inject(
        self,
        kind: FaultKind | str,
        *,
        user: str = "",
        protocol: FaultProtocol | str = FaultProtocol.ANY,
        partition: int | None = None,
        feed: FaultFeed | str = FaultFeed.BOTH,
        market: str = "",
        seconds: float | None = None,
        count: int | None = None,
        probability: float | None = None,
        seed: int = 0,
        delay_ms: int = 0,
        inbound: bool = False,
    ) -> api.InjectFaultResponse:
        """Returns once it is in force. A scope that is left out means all."""
        try:
            request = api.InjectFaultRequest(
                kind=faults_pb2.FaultKind.ValueType(_choose(FaultKind, kind)),
                user=user,
                protocol=faults_pb2.FaultProtocol.ValueType(_choose(FaultProtocol, protocol)),
                partition=partition,
                feed=faults_pb2.FaultFeed.ValueType(_choose(FaultFeed, feed)),
                market=market,
                seconds=seconds,
                count=count,
                probability=probability,
                seed=seed,
                delay_ms=delay_ms,
                inbound=inbound,
            )
        except ValueError as error:
            raise ClientError(f"a fault cannot have that setting: {error}") from None
        response: api.InjectFaultResponse = await self._call(self._stub.InjectFault, request)
        return response

    async def clear(self, fault_id: int) -> api.FaultInfo:
        (cleared,) = await self._clear(api.ClearFaultsRequest(id=fault_id))
        return cleared

    async def clear_all(self) -> list[api.FaultInfo]:
        return await self._clear(api.ClearFaultsRequest(all=True))

    async def _clear(self, request: api.ClearFaultsRequest) -> list[api.FaultInfo]:
        return [*(await self._call(self._stub.ClearFaults, request)).cleared]

    async def list(self) -> list[api.FaultInfo]:
        return [*(await self._call(self._stub.ListFaults, api.ListFaultsRequest())).faults]


def _choose(choices: type[Choice], given: Choice | str) -> Choice:
    if not isinstance(given, str):
        return given
    names = {each.name.lower().replace("_", "-"): each for each in choices if each.name != "NONE"}
    name = given.lower().replace("_", "-")
    if name not in names:
        what = choices.__name__.removeprefix("Fault").lower()
        raise ClientError(f"{given!r} is not a fault's {what}: choose from {', '.join(names)}")
    return names[name]

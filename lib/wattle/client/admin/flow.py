"""`admin.flow`: the simulated order flow. proto/wattle/v1/flow_service.proto has every field."""

from collections.abc import Awaitable, Callable
from typing import TYPE_CHECKING, Any, Final

import grpc

from wattle.client.errors import ClientError
from wattle.v1 import flow_pb2
from wattle.v1 import flow_service_pb2 as api
from wattle.v1.flow import Preset
from wattle.v1.flow_service_pb2_grpc import FlowServiceStub

if TYPE_CHECKING:
    from wattle.v1.flow_service_pb2_grpc import FlowServiceAsyncStub

TIMEOUT: Final = 150.0
"""Longer than the service's own deadline, whose error says more."""

SEEDS: Final = range(2**64)


class FlowClient:
    def __init__(self, channel: grpc.aio.Channel, call: Callable[..., Awaitable[Any]]) -> None:
        self._stub: FlowServiceAsyncStub = FlowServiceStub(channel)
        self._call = call

    async def get(self) -> api.FlowInfo:
        response: api.GetFlowResponse = await self._call(self._stub.GetFlow, api.GetFlowRequest())
        return response.flow

    async def set(
        self,
        *,
        enabled: bool | None = None,
        preset: Preset | str | None = None,
        rate: float | None = None,
        seed: int | None = None,
        symbol: str = "",
    ) -> api.FlowInfo:
        """Change what is given. A preset is "calm", "busy" or "crash", and a symbol aims a crash.

        A seed starts the simulated market again, from the last prices.
        """
        if seed is not None and not SEEDS.start <= seed < SEEDS.stop:
            raise ClientError(f"a seed is from 0 to {SEEDS[-1]}, not {seed}")
        request = api.SetFlowRequest(
            enabled=enabled,
            preset=None if preset is None else flow_pb2.Preset.ValueType(_preset(preset)),
            rate=rate,
            seed=seed,
            symbol=symbol,
        )
        response: api.SetFlowResponse = await self._call(self._stub.SetFlow, request, TIMEOUT)
        return response.flow

    async def wait(self) -> api.WaitForFlowResponse:
        """Until the simulator has played up to the venue clock. At once, if the flow is off."""
        response: api.WaitForFlowResponse = await self._call(
            self._stub.WaitForFlow, api.WaitForFlowRequest(), TIMEOUT
        )
        return response


def _preset(preset: Preset | str) -> Preset:
    if not isinstance(preset, str):
        return preset
    if preset.upper() not in Preset.__members__:
        raise ClientError(f"{preset!r} is not a preset: choose from calm, busy, crash")
    return Preset[preset.upper()]

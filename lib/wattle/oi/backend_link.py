"""The caller's side of the link with marketdata, tradehandler or bsp-proxy."""

import asyncio
from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager, suppress

import grpc

from wattle.errors import WattleError
from wattle.oi.backend import Answer, Broadcast, FoundTrade, backend_token
from wattle.protocols.oi.api import Status
from wattle.runtime.service import Context
from wattle.runtime.settings import LOOPBACK
from wattle.v1 import backend_pb2 as wire
from wattle.v1.backend_pb2_grpc import BackendServiceStub
from wattle.v1.reference import Profile
from wattle.v1.reports import TradeKey

CALL_TIMEOUT = 10.0
RETRY_DELAY = 0.1
_OPTIONS = (
    ("grpc.enable_http_proxy", 0),
    ("grpc.initial_reconnect_backoff_ms", 100),
    ("grpc.min_reconnect_backoff_ms", 1000),
    ("grpc.max_reconnect_backoff_ms", 500),
)


class BackendUnavailable(WattleError):
    pass


class BackendLink:
    def __init__(self, channel: grpc.aio.Channel, service: str, token: str) -> None:
        self.following = asyncio.Event()
        """Set while `follow` is sure of every broadcast from now on."""
        self._stub = BackendServiceStub(channel)
        self._service = service
        self._metadata = (("authorization", f"Bearer {token}"),)

    async def query(self, caller: Profile, facility: int, message: bytes) -> Answer:
        request = wire.QueryRequest(caller=caller.to_proto(), facility=facility, message=message)
        try:
            response = await self._stub.Query(
                request, timeout=CALL_TIMEOUT, metadata=self._metadata, wait_for_ready=True
            )
        except grpc.aio.AioRpcError:
            return Answer(cstatus=Status.NOBACKEND)
        return Answer(response.answer, response.cstatus, response.txstat)

    async def find_trade(self, participant: int, slip_number: int) -> FoundTrade | None:
        request = wire.FindTradeRequest(participant=participant, slip_number=slip_number)
        try:
            response = await self._stub.FindTrade(
                request, timeout=CALL_TIMEOUT, metadata=self._metadata, wait_for_ready=True
            )
        except grpc.aio.AioRpcError as error:
            raise BackendUnavailable(f"{self._service} did not answer: {error.details()}") from None
        if not response.HasField("key"):
            return None
        return FoundTrade(TradeKey.from_proto(response.key), response.partition)

    async def follow(self, deliver: Callable[[Broadcast], None], lost: Callable[[], None]) -> None:
        """Runs until cancelled. `lost` is called whenever some broadcasts may have been missed."""
        while True:
            call = self._stub.Follow(
                wire.FollowRequest(), metadata=self._metadata, wait_for_ready=True
            )
            try:
                with suppress(grpc.aio.AioRpcError):
                    async for response in call:
                        self.following.set()
                        for each in response.broadcasts:
                            deliver(
                                Broadcast(
                                    each.message, each.series, each.participant, each.provider
                                )
                            )
            finally:
                call.cancel()
                was_following = self.following.is_set()
                self.following.clear()
            if was_following:
                lost()
            await asyncio.sleep(RETRY_DELAY)


@asynccontextmanager
async def link_to(context: Context, service: str) -> AsyncIterator[BackendLink]:
    """Connects when first used, and again after any break."""
    settings = context.settings
    here = LOOPBACK if settings.host == "0.0.0.0" else settings.host
    address = f"{settings.backend_hosts.get(service, here)}:{settings.ports.backend(service)}"
    async with grpc.aio.insecure_channel(address, options=_OPTIONS) as channel:
        yield BackendLink(channel, service, backend_token(context.venue))

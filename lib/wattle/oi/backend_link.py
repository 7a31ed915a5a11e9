"""The caller's side of the link with marketdata, tradehandler or bsp-proxy."""

import asyncio
import logging
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import asynccontextmanager
from typing import TypeVar

import grpc

from wattle.errors import WattleError
from wattle.grpc_channel import tls_fault
from wattle.oi.backend import Answer, Broadcast, FoundTrade
from wattle.oi.backend_replicas import Replica, Replicas
from wattle.oi.backend_token import backend_token
from wattle.oi.succession import Succession
from wattle.protocols.oi.api import Status
from wattle.runtime.service import Context
from wattle.runtime.settings import LOOPBACK
from wattle.v1 import backend_pb2 as wire
from wattle.v1.reference import Profile
from wattle.v1.reports import TradeKey

CALL_TIMEOUT = 10.0
RETRY_DELAY = 0.1
FIRST_PATIENCE = 1.0
"""Seconds that one of several replicas has to answer. It doubles once each has had its chance."""
_WORTH_ANOTHER_TRY = (
    grpc.StatusCode.UNAVAILABLE,
    grpc.StatusCode.DEADLINE_EXCEEDED,
    grpc.StatusCode.CANCELLED,
    grpc.StatusCode.RESOURCE_EXHAUSTED,  # A gateway has more sessions than a server has calls.
)

Response = TypeVar("Response")

log = logging.getLogger(__name__)


class BackendUnavailable(WattleError):
    pass


class BackendLink:
    def __init__(self, replicas: Replicas, service: str, token: str) -> None:
        self.following = asyncio.Event()
        """Set while `follow` is sure of every broadcast from now on."""
        self.on_progress: Callable[[str, int], None] = lambda source, position: None
        """Told when all that a source caused before a position has been delivered."""
        self._replicas = replicas
        self._service = service
        self._metadata = (("authorization", f"Bearer {token}"),)
        self._fault: str | None = None
        self._answering: Replica | None = None  # It may hold the pages of an unfinished answer.

    async def query(self, caller: Profile, facility: int, message: bytes) -> Answer:
        request = wire.QueryRequest(caller=caller.to_proto(), facility=facility, message=message)
        try:
            response = await self._ask(
                lambda to, limit: to.stub.Query(request, timeout=limit, metadata=self._metadata)
            )
        except BackendUnavailable:
            return Answer(cstatus=Status.NOBACKEND)
        return Answer(response.answer, response.cstatus, response.txstat)

    async def find_trade(self, participant: int, slip_number: int) -> FoundTrade | None:
        request = wire.FindTradeRequest(participant=participant, slip_number=slip_number)
        response = await self._ask(
            lambda to, limit: to.stub.FindTrade(request, timeout=limit, metadata=self._metadata)
        )
        if not response.HasField("key"):
            return None
        return FoundTrade(TradeKey.from_proto(response.key), response.partition)

    async def follow(self, deliver: Callable[[Broadcast], None], lost: Callable[[], None]) -> None:
        """Runs until cancelled. `lost` is called whenever some broadcasts may have been missed."""

        def on_loss() -> None:
            if succession.leader is None:
                self.following.clear()
            lost()

        succession, followed = Succession(deliver, on_loss), set[Replica]()
        try:
            async with asyncio.TaskGroup() as tasks:
                while True:
                    self._replicas.changed.clear()
                    for replica in self._replicas.all():
                        if replica not in followed:
                            tasks.create_task(self._follow_one(replica, succession))
                    followed = set(self._replicas.all())
                    await self._replicas.changed.wait()
        finally:
            self.following.clear()

    async def _follow_one(self, replica: Replica, succession: Succession) -> None:
        while replica in self._replicas.all():
            call = replica.stub.Follow(wire.FollowRequest(), metadata=self._metadata)
            candidate = None
            try:
                async for response in call:
                    if candidate is None:
                        candidate = succession.join(response.progress)
                        self.following.set()
                    broadcasts = map(Broadcast.from_wire, response.broadcasts)
                    succession.hear(candidate, broadcasts, response.progress)
                    for source in response.progress:
                        self.on_progress(source, succession.progress.get(source, 0))
            except grpc.aio.AioRpcError as error:
                self._warn_if_refused(error)
            finally:
                call.cancel()
            if candidate is not None:
                succession.leave(candidate)
            await asyncio.sleep(RETRY_DELAY)

    async def _ask(self, call: Callable[[Replica, float], Awaitable[Response]]) -> Response:
        """Try each replica in turn. No call changes anything, so it may be made twice."""
        now = asyncio.get_running_loop().time
        deadline, patience, cause = now() + CALL_TIMEOUT, FIRST_PATIENCE, "its name is not known"
        while now() < deadline:
            replicas = sorted(self._replicas.all(), key=lambda each: each is not self._answering)
            for replica in replicas:
                if replica not in self._replicas.all():
                    continue
                left = deadline - now()
                try:
                    response = await call(replica, min(left, patience) if replicas[1:] else left)
                except grpc.aio.AioRpcError as error:
                    cause = error.details() or error.code().name
                    if error.code() not in _WORTH_ANOTHER_TRY:
                        raise self._unavailable(cause) from None
                else:
                    self._answering = replica
                    return response
            patience *= 2
            await asyncio.sleep(RETRY_DELAY)
        raise self._unavailable(cause)

    def _unavailable(self, cause: str) -> BackendUnavailable:
        return BackendUnavailable(f"{self._service} did not answer: {cause}")

    def _warn_if_refused(self, error: grpc.aio.AioRpcError) -> None:
        """Once, since it is tried again for ever. A service that is only absent is no news."""
        refused = error.code() is grpc.StatusCode.UNAUTHENTICATED
        fault = "it refused the token: see --backend-token" if refused else tls_fault(error)
        if fault not in (None, self._fault):
            self._fault = fault
            log.warning("cannot use %s: %s", self._service, fault)


@asynccontextmanager
async def link_to(context: Context, service: str) -> AsyncIterator[BackendLink]:
    """Connects when first used, and again after any break."""
    settings = context.settings
    here = LOOPBACK if settings.host == "0.0.0.0" else settings.host
    names = settings.backend_hosts.get(service, here).split(",")
    replicas = Replicas(names, settings.ports.backend(service), settings.tls.trust)
    link = BackendLink(replicas, service, await backend_token(context))
    tracking = asyncio.create_task(replicas.run())
    try:
        yield link
    finally:
        tracking.cancel()
        await asyncio.wait([tracking])

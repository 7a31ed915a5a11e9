"""A service's side of its link with the Open Interface gateway: queries in, broadcasts out."""

import asyncio
import hashlib
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import asynccontextmanager
from typing import Any, NamedTuple

import grpc

from wattle.protocols.oi.api import MAX_REQUEST_SIZE, Status
from wattle.runtime.grpc_server import TokenCheck, new_server, serving
from wattle.runtime.service import Context
from wattle.v1 import backend_pb2 as wire
from wattle.v1.backend_pb2_grpc import BackendServiceServicer, add_BackendServiceServicer_to_server
from wattle.v1.reference import Profile, Venue
from wattle.v1.reports import TradeKey

MAX_BACKLOG_BYTES = 64 * 1024 * 1024
"""Of broadcasts that one gateway has not taken. Beyond it the gateway must tell clients of loss."""
RESPONSE_BYTES = 1024 * 1024

Call = grpc.aio.ServicerContext[Any, Any]


class Answer(NamedTuple):
    message: bytes = b""
    cstatus: int = Status.SUCCESS
    txstat: int = 0


class Broadcast(NamedTuple):
    """See the message of the same name in backend.proto."""

    message: bytes
    series: bytes = b""
    participant: int = 0
    provider: str = ""


class FoundTrade(NamedTuple):
    key: TradeKey
    partition: int


def backend_token(venue: Venue) -> str:
    """Known to all who can read the bus, and they can read everything that it guards."""
    return hashlib.blake2b(venue.id.encode(), digest_size=24, person=b"wattle backend").hexdigest()


class _Follower:
    def __init__(self) -> None:
        self.waiting: list[Broadcast] = []
        self.size = 0
        self.woken = asyncio.Event()

    def take(self) -> list[Broadcast]:
        size, count = 0, 0
        while count < len(self.waiting) and size < RESPONSE_BYTES:
            size += len(self.waiting[count].message)
            count += 1
        taken, self.waiting = self.waiting[:count], self.waiting[count:]
        self.size -= size
        return taken


class Backend(BackendServiceServicer):
    def __init__(
        self,
        query: Callable[[Profile, int, bytes], Awaitable[Answer]],
        find_trade: Callable[[int, int], Awaitable[FoundTrade | None]] | None = None,
    ) -> None:
        """`query` takes the caller, the facility and the message. `find_trade` takes a
        participant and a slip number."""
        self._query = query
        self._find_trade = find_trade
        self._followers: set[_Follower] = set()

    @property
    def followed(self) -> bool:
        """While it is not, there is no need to build broadcasts."""
        return bool(self._followers)

    def publish(self, broadcast: Broadcast) -> None:
        for follower in self._followers:
            if follower.size <= MAX_BACKLOG_BYTES:
                follower.waiting.append(broadcast)
                follower.size += len(broadcast.message)
            follower.woken.set()

    def report_loss(self) -> None:
        """Fail every follower's call, which is how it learns that broadcasts are missing."""
        for follower in self._followers:
            follower.size = MAX_BACKLOG_BYTES + 1
            follower.woken.set()

    @asynccontextmanager
    async def listening(self, context: Context, service: str) -> AsyncIterator[None]:
        check = TokenCheck(backend_token(context.venue), "this port belongs to another venue")
        server = new_server(check, 2 * MAX_REQUEST_SIZE)
        add_BackendServiceServicer_to_server(self, server)
        settings = context.settings
        async with serving(server, service, settings.host, settings.ports.backend(service)):
            yield

    async def Query(self, request: wire.QueryRequest, context: Call) -> wire.QueryResponse:  # noqa: N802
        caller = Profile.from_proto(request.caller)
        answer = await self._query(caller, request.facility, request.message)
        return wire.QueryResponse(
            cstatus=answer.cstatus, txstat=answer.txstat, answer=answer.message
        )

    async def Follow(  # noqa: N802
        self, request: wire.FollowRequest, context: Call
    ) -> AsyncIterator[wire.FollowResponse]:
        follower = _Follower()
        self._followers.add(follower)
        try:
            yield wire.FollowResponse()
            while follower.size <= MAX_BACKLOG_BYTES:
                if follower.waiting:
                    taken = [wire.Broadcast(**each._asdict()) for each in follower.take()]
                    yield wire.FollowResponse(broadcasts=taken)
                else:
                    follower.woken.clear()
                    await follower.woken.wait()
        finally:
            self._followers.remove(follower)
        await context.abort(grpc.StatusCode.RESOURCE_EXHAUSTED, "some broadcasts were lost")

    async def FindTrade(  # noqa: N802
        self, request: wire.FindTradeRequest, context: Call
    ) -> wire.FindTradeResponse:
        if self._find_trade is None:
            await context.abort(grpc.StatusCode.UNIMPLEMENTED, "ask the trade handler")
        found = await self._find_trade(request.participant, request.slip_number)
        if found is None:
            return wire.FindTradeResponse()
        return wire.FindTradeResponse(key=found.key.to_proto(), partition=found.partition)

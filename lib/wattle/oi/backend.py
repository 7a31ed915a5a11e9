"""A service's side of its link with the Open Interface gateway: queries in, broadcasts out."""

import asyncio
from collections import Counter
from collections.abc import AsyncIterator, Awaitable, Callable, Iterator
from contextlib import asynccontextmanager, contextmanager, suppress
from typing import NamedTuple

import grpc

from wattle.oi.backend_token import backend_token
from wattle.protocols.oi.api import MAX_REQUEST_SIZE, Status
from wattle.runtime.grpc_server import Call, TokenCheck, new_server, serving
from wattle.runtime.service import Context
from wattle.v1 import backend_pb2 as wire
from wattle.v1.backend_pb2_grpc import BackendServiceServicer, add_BackendServiceServicer_to_server
from wattle.v1.reference import Profile
from wattle.v1.reports import TradeKey

MAX_BACKLOG_BYTES = 64 * 1024 * 1024
"""Of broadcasts that one gateway has not taken. Beyond it the gateway must tell clients of loss."""
RESPONSE_BYTES = 1024 * 1024
PROGRESS_INTERVAL = 0.25
"""Seconds between responses when there is nothing to broadcast."""


class Answer(NamedTuple):
    message: bytes = b""
    cstatus: int = Status.SUCCESS
    txstat: int = 0


class Cause(NamedTuple):
    source: str = ""
    position: int = 0
    rank: int = 0
    """Among the broadcasts of that position, for the same provider."""


class Broadcast(NamedTuple):
    """See the message of the same name in backend.proto."""

    message: bytes
    series: bytes = b""
    participant: int = 0
    provider: str = ""
    cause: Cause = Cause()

    @classmethod
    def from_wire(cls, sent: wire.Broadcast) -> "Broadcast":
        cause = Cause(sent.source, sent.position, sent.rank)
        return cls(sent.message, sent.series, sent.participant, sent.provider, cause)

    def to_wire(self) -> wire.Broadcast:
        source, position, rank = self.cause
        return wire.Broadcast(
            message=self.message,
            series=self.series,
            participant=self.participant,
            provider=self.provider,
            source=source,
            position=position,
            rank=rank,
        )


class FoundTrade(NamedTuple):
    key: TradeKey
    partition: int


class _Follower:
    def __init__(self) -> None:
        self.waiting: list[Broadcast] = []
        self.size = 0
        self.woken = asyncio.Event()
        self._told: dict[str, int] = {}

    def news(self, progress: dict[str, int]) -> dict[str, int]:
        """What it has not been told, once every broadcast so far has been taken."""
        if self.waiting or progress == self._told:
            return {}
        told, self._told = self._told, dict(progress)
        return {source: at for source, at in progress.items() if told.get(source) != at}

    async def pause(self) -> None:
        if not self.waiting and self.size <= MAX_BACKLOG_BYTES:
            self.woken.clear()
            with suppress(TimeoutError):
                async with asyncio.timeout(PROGRESS_INTERVAL):
                    await self.woken.wait()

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
        self.prepare: Callable[[], Awaitable[None]] | None = None
        """Is awaited before a follower is promised every broadcast."""
        self._query = query
        self._find_trade = find_trade
        self._followers: set[_Follower] = set()
        # By source: the position after the last whose broadcasts have begun, and have finished.
        self._begun: dict[str, int] = {}
        self._finished: dict[str, int] = {}
        self._causing: tuple[str, int, Counter[str]] | None = None

    @property
    def followed(self) -> bool:
        """While it is not, there is no need to build broadcasts."""
        return bool(self._followers)

    @contextmanager
    def caused_by(self, source: str, position: int) -> Iterator[None]:
        """Every replica must publish the same within this, so that any can stand in for another."""
        outer, self._causing = self._causing, (source, position, Counter())
        self._begin(source, position + 1)
        try:
            yield
        finally:
            self._causing = outer
        self.reach(source, position + 1)

    def reach(self, source: str, position: int) -> None:
        """Nothing before this position will cause another broadcast."""
        self._begin(source, position)
        self._finished[source] = max(position, self._finished.get(source, 0))

    def _begin(self, source: str, position: int) -> None:
        self._begun[source] = max(position, self._begun.get(source, 0))

    def publish(self, broadcast: Broadcast) -> None:
        if broadcast.cause.source:  # It is passed on from another backend.
            self._begin(broadcast.cause.source, broadcast.cause.position + 1)
        elif self._causing is not None:
            source, position, ranks = self._causing
            broadcast = broadcast._replace(cause=Cause(source, position, ranks[broadcast.provider]))
            ranks[broadcast.provider] += 1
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
        check = TokenCheck(await backend_token(context), "the backend token is missing or wrong")
        server = new_server(check, 2 * MAX_REQUEST_SIZE)
        add_BackendServiceServicer_to_server(self, server)
        settings = context.settings
        port = settings.ports.backend(service)
        async with serving(server, service, settings.host, port, settings.tls):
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
        if self.prepare is not None:
            await self.prepare()
        follower = _Follower()
        self._followers.add(follower)
        try:
            yield wire.FollowResponse(progress=self._begun)
            while follower.size <= MAX_BACKLOG_BYTES:
                taken = [each.to_wire() for each in follower.take()]
                yield wire.FollowResponse(broadcasts=taken, progress=follower.news(self._finished))
                await follower.pause()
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

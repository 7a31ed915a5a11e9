"""The socket under an `OiClient`: replies matched to requests, broadcasts, and both heartbeats."""

import asyncio
from collections import deque
from contextlib import suppress
from dataclasses import replace
from time import monotonic
from typing import Final, cast

from wattle.client.errors import ClosedError, ConnectionLostError, TimedOutError
from wattle.client.inbox import MAX_BUSY_TIME
from wattle.client.limits import Limits
from wattle.client.oi.errors import BroadcastsLostError, LoggedOutError
from wattle.errors import WattleError
from wattle.protocols.oi import frame_stream, framing, payloads

MAX_IN_FLIGHT: Final = 256
"""Requests sent and not yet answered. Further ones wait their turn."""

CLOSED: Final = "the client is closed"

_LAST_REQUEST: Final = 2**32 - 1
_MS: Final = 0.001


class OiConnection(asyncio.Protocol):
    """Never stops reading, since replies share the socket: a full buffer loses its oldest."""

    _transport: asyncio.Transport

    def __init__(self, peer: str, limits: Limits, keep_alive: bool) -> None:
        self._ending: WattleError | None = None
        self._logging_out = False
        self._peer = peer
        self._limits = limits
        self._keep_alive = keep_alive
        self._loop = asyncio.get_running_loop()
        self._reader = frame_stream.from_gateway()
        self._terms = payloads.Terms()
        self._last_request = 0
        self._awaited: dict[int, asyncio.Future[framing.Reply | None]] = {}
        self._places = asyncio.Semaphore(MAX_IN_FLIGHT)
        self._writable = asyncio.Event()
        self._unread: deque[framing.Broadcast | framing.Lost] = deque()
        self._overflowed = False
        self._arrived = asyncio.Event()
        self._calls = 0
        self._called = False
        self._last_heard = self._yield_at = monotonic()
        self._timer: asyncio.TimerHandle | None = None

    def agree(self, terms: payloads.Terms) -> None:
        self._terms = terms
        self._schedule_heartbeat()

    async def request(self, frame: framing.Request) -> framing.Reply:
        """After a timeout or a cancellation the session goes on, and the late reply is dropped."""
        timeout = self._limits.response_timeout
        self._calls += 1
        try:
            async with asyncio.timeout(timeout), self._places:
                await self._writable.wait()
                reply = await self._exchange(frame) if self._ending is None else None
        except TimeoutError:
            raise TimedOutError(f"{self._peer} did not answer within {timeout:g} s") from None
        finally:
            self._end_call()
        if reply is None:
            raise cast(WattleError, self._ending).with_traceback(None)
        return reply

    async def receive(self, timeout: float | None) -> framing.Broadcast:
        self._calls += 1
        try:
            if monotonic() > self._yield_at:
                # Otherwise a long backlog would hold up heartbeats, and every other task.
                await asyncio.sleep(0)
                self._yield_at = monotonic() + MAX_BUSY_TIME
            if not self._unread:
                await self._wait(timeout)
        finally:
            self._end_call()
        if self._overflowed:
            self._overflowed = False
            raise BroadcastsLostError(f"over {self._limits.max_unread} broadcasts were unread")
        frame = self._unread.popleft()
        if isinstance(frame, framing.Lost):
            raise BroadcastsLostError(f"{self._peer} dropped broadcasts")
        return frame

    async def log_out(self) -> None:
        self._logging_out = True
        try:
            with suppress(WattleError):
                await self.request(framing.Logout())
        finally:
            self.abort(ClosedError(CLOSED))

    def abort(self, ending: WattleError) -> None:
        """The first ending stands: later ones are its consequences."""
        if self._ending is not None:
            return
        self._ending = ending
        for waiting in self._awaited.values():
            if not waiting.done():
                waiting.set_result(None)
        self._arrived.set()
        self._writable.set()
        if self._timer is not None:
            self._timer.cancel()
        self._transport.abort()

    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        self._transport = cast(asyncio.Transport, transport)
        self._writable.set()

    def data_received(self, data: bytes) -> None:
        self._last_heard = monotonic()
        try:
            for frame in self._reader.feed(data):
                self._handle(frame)
        except WattleError as ending:
            self.abort(ending)

    def pause_writing(self) -> None:
        self._writable.clear()

    def resume_writing(self) -> None:
        self._writable.set()

    def connection_lost(self, exc: Exception | None) -> None:
        lost = ConnectionLostError(f"{self._peer} closed the connection")
        self.abort(ClosedError(CLOSED) if self._logging_out else lost)

    async def _exchange(self, frame: framing.Request) -> framing.Reply | None:
        number = self._last_request = self._last_request % _LAST_REQUEST + 1
        data = frame_stream.encode(replace(frame, request=number), compress=self._terms.compressed)
        self._awaited[number] = self._loop.create_future()
        try:
            self._transport.write(data)
            return await self._awaited[number]
        finally:
            del self._awaited[number]

    async def _wait(self, timeout: float | None) -> None:
        try:
            async with asyncio.timeout(timeout):
                while not self._unread and self._ending is None:
                    self._arrived.clear()
                    await self._arrived.wait()
        except TimeoutError:
            raise TimedOutError(f"no broadcast arrived within {timeout:g} s") from None
        if not self._unread and self._ending is not None:
            raise self._ending.with_traceback(None)

    def _handle(self, frame: framing.GatewayFrame) -> None:
        match frame:
            case framing.Broadcast() | framing.Lost():
                self._unread.append(frame)
                if len(self._unread) > self._limits.max_unread:
                    self._unread.popleft()
                    self._overflowed = True
                self._arrived.set()
            case framing.Reply():
                waiting = self._awaited.get(frame.request)
                if waiting is not None and not waiting.done():
                    waiting.set_result(frame)
            case framing.Goodbye():
                raise LoggedOutError(frame.reason)

    def _end_call(self) -> None:
        self._calls -= 1
        self._called = True

    def _schedule_heartbeat(self) -> None:
        if self._ending is None:
            self._timer = self._loop.call_later(self._terms.heartbeat_interval_ms * _MS, self._beat)

    def _beat(self) -> None:
        silence_limit = self._terms.silence_limit_ms * _MS
        if 0 < silence_limit < monotonic() - self._last_heard:
            self.abort(ConnectionLostError(f"{self._peer} sent nothing for {silence_limit:g} s"))
        elif self._writable.is_set():
            active = self._keep_alive or self._called or self._calls > 0
            self._called = False
            self._transport.write(frame_stream.encode(framing.Heartbeat(active=active)))
        self._schedule_heartbeat()

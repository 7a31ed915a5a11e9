"""One client's socket: frames in order, heartbeats, timers, and bounds on what may wait."""

import asyncio
import logging
from collections import deque
from collections.abc import Callable
from contextlib import suppress
from typing import Protocol, cast

from wattle.protocols.errors import ProtocolError
from wattle.protocols.oi import frame_stream, framing
from wattle.protocols.oi.framing import Reason
from wattle.runtime.faults.line import Line
from wattle.runtime.taps import OpenTap, Tap
from wattle_gateway_oi.bandwidth import Meter, Traffic

MAX_CONNECTIONS = 500
MAX_WAITING = 32
"""Requests read and not yet begun. Further ones stay in the socket."""
MAX_UNSENT_BYTES = 4 * 1024 * 1024
"""Beyond it the connection is jammed, until the client has taken three quarters of them."""

# In seconds.
TICK = framing.HEARTBEAT_INTERVAL_MS / 1000
SILENCE_LIMIT = framing.SILENCE_LIMIT_MS / 1000
LOGIN_TIMEOUT = 10.0
LOGOUT_TIMER = 120.0
JAM_LIMIT = 30.0
PARTING_TIMEOUT = 10.0
"""For the client to read our last words and hang up."""

HEARTBEATS = tuple(frame_stream.encode(framing.Heartbeat(active=each)) for each in (False, True))

log = logging.getLogger(__name__)


class Handler(Protocol):
    @property
    def name(self) -> str:
        """The user's, once one has logged in."""

    async def handle(self, request: framing.Request) -> None: ...

    async def finish(self) -> None:
        """Wait until every request that it has handled is answered."""

    def end(self, graceful: bool) -> None: ...


class _Nobody:
    """Handles a connection that has gone."""

    name = ""

    async def handle(self, request: framing.Request) -> None: ...

    async def finish(self) -> None: ...

    def end(self, graceful: bool) -> None: ...


class Connection(asyncio.Protocol):
    line: Line
    tap: Tap
    _transport: asyncio.Transport
    _worker: asyncio.Task[None]
    _timer: asyncio.TimerHandle

    def __init__(
        self,
        handler: Callable[["Connection"], Handler],
        siblings: set["Connection"],
        open_tap: OpenTap,
    ) -> None:
        self.compressed = False
        self.jammed = False
        self.jams = 0
        """How many there have been."""
        self.meter = Meter()
        self._loop = asyncio.get_running_loop()
        self._siblings = siblings
        self._open_tap = open_tap
        self._reader = frame_stream.from_client()
        self._waiting: deque[framing.Request] = deque()
        self._current: framing.Request | None = None
        self._stirred = asyncio.Event()
        self._idle = asyncio.Event()
        self._lost = asyncio.Event()
        self._unsent: list[bytes] = []
        self._agreed = self._draining = self._closed = self._sent_this_tick = False
        self._opened = self._last_heard = self._last_call = self._jammed_since = self._loop.time()
        self._handler = handler(self)

    @property
    def is_surplus(self) -> bool:
        return len(self._siblings) > MAX_CONNECTIONS

    def agree(self, compressed: bool) -> None:
        self._agreed, self.compressed = True, compressed

    def send(self, frame: framing.GatewayFrame) -> None:
        self._queue(frame, Traffic.REPLIES)
        self._flush()

    def send_soon(self, frame: framing.GatewayFrame) -> None:
        """In one write with the others of this turn of the event loop."""
        if not self._unsent:
            self._loop.call_soon(self._flush)
        self._queue(frame, Traffic.BROADCASTS)

    def close(self, reason: Reason | None = None) -> None:
        if self._closed:
            return
        self.tap.closing("the venue hung up after its answer" if reason is None else reason.text)
        if reason is not None:
            self._queue(framing.Goodbye(reason=reason), Traffic.REPLIES)
        if reason not in (None, Reason.END_OF_DAY, Reason.SHUTDOWN):
            log.warning(
                "disconnected %s from OI: %s", self._handler.name or "a client", reason.text
            )
        self._flush()
        self._end()
        # Stop writing only. A closed socket meets a heartbeat with a reset, and drops the rest.
        self._timer = self._loop.call_later(PARTING_TIMEOUT, self.abort)
        if not self._transport.is_closing():
            self._transport.resume_reading()
            with suppress(OSError):  # The client has gone already.
                self._transport.write_eof()

    async def drain(self) -> None:
        """Take no more requests, and answer those that were read."""
        self._draining = True
        while not (self._closed or (self._idle.is_set() and not self._waiting)):
            self._idle.clear()
            await self._idle.wait()
        await self._handler.finish()

    async def hang_up(self) -> None:
        """Say goodbye, and wait for a user to take it."""
        self.close(Reason.SHUTDOWN)
        if self._handler.name:
            await self._lost.wait()

    def abort(self) -> None:
        self._transport.abort()

    # What asyncio calls

    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        self._transport = cast(asyncio.Transport, transport)
        self.tap = self._open_tap(transport)
        self.line = Line(self._transport, self.tap.closing)
        self._transport.set_write_buffer_limits(MAX_UNSENT_BYTES, MAX_UNSENT_BYTES // 4)
        self._siblings.add(self)
        self._worker = self._loop.create_task(self._work())
        self._timer = self._loop.call_later(TICK, self._tick)
        if self.is_surplus:
            self._displace_a_stranger()
        # A few more are let in, so that their Hello can be told why it is refused.
        if len(self._siblings) > MAX_CONNECTIONS + MAX_CONNECTIONS // 10 + 1:
            self.tap.closing(f"the port already has {MAX_CONNECTIONS} connections")
            self.abort()

    def data_received(self, data: bytes) -> None:
        if not (self._closed or self._draining):
            self._last_heard = self._loop.time()
            self.meter.count(Traffic.INBOUND, len(data))
            self.tap.received(data, self._reader.buffered)
            self._reader.feed(data)
            self._read()

    def eof_received(self) -> None:
        self._end()
        self._timer = self._loop.call_later(PARTING_TIMEOUT, self.abort)

    def pause_writing(self) -> None:
        self.jammed, self._jammed_since = True, self._loop.time()
        self.jams += 1

    def resume_writing(self) -> None:
        self.jammed = False
        self._stirred.set()

    def connection_lost(self, error: Exception | None) -> None:
        self._siblings.discard(self)
        self._lost.set()
        self._end()
        self.tap.close(error)
        # Both point back here, and a flood makes such cycles far faster than they are collected.
        self._handler = _Nobody()
        del self._worker

    def _displace_a_stranger(self) -> None:
        """Connections that have not asked to log in must not keep users out."""
        strangers = [each for each in self._siblings if each._is_stranger and each is not self]
        if strangers:
            oldest = min(strangers, key=lambda each: each._opened)
            self._siblings.discard(oldest)
            oldest.tap.closing(f"the port already has {MAX_CONNECTIONS} connections")
            oldest.abort()

    @property
    def _is_stranger(self) -> bool:
        return not self._handler.name and not isinstance(self._current, framing.Login)

    def _read(self) -> None:
        try:
            while len(self._waiting) < MAX_WAITING and (frame := self._reader.next_frame()):
                if not isinstance(frame, framing.Heartbeat):
                    self._waiting.append(frame)
                    self._stirred.set()
                elif frame.active:
                    self._last_call = self._last_heard
        except ProtocolError:
            self.close(Reason.BAD_FRAME)
            return
        if self._transport.is_closing():
            return
        if len(self._waiting) < MAX_WAITING:
            self._transport.resume_reading()
        else:
            self._transport.pause_reading()

    async def _work(self) -> None:
        """One request at a time. While the client takes no replies, it is given no more."""
        try:
            while not self._closed:
                if self._waiting and not self.jammed:
                    self._idle.clear()
                    self._current = self._waiting.popleft()
                    await self._handler.handle(self._current)
                    self._current, self._last_call = None, self._loop.time()
                    await asyncio.sleep(0)  # Other clients get their turn.
                    self._read()
                else:
                    self._idle.set()
                    self._stirred.clear()
                    await self._stirred.wait()
        except Exception:
            log.exception("a request of %s could not be handled", self._handler.name or "a client")
            self.tap.closing("the gateway failed to handle a request: its log says why")
            self.close()

    def _tick(self) -> None:
        now = self._loop.time()
        self._timer = self._loop.call_later(TICK, self._tick)
        self.meter.end_second()
        busy = self._current is not None or bool(self._waiting)
        if not self._transport.is_reading():
            self._last_heard = now  # The silence is ours.
        if self.jammed and now - self._jammed_since >= JAM_LIMIT:
            self.close(Reason.TOO_SLOW)
        elif now - self._last_heard >= SILENCE_LIMIT or self._is_idle(now, busy):
            if not self._handler.name:
                self.tap.closing(f"no login within {LOGIN_TIMEOUT:g} s")
            self.close(Reason.IDLE)
        elif self._agreed and not (self._sent_this_tick or self.jammed or self.line.silent):
            self.send(framing.Heartbeat())
        self._sent_this_tick = False

    def _is_idle(self, now: float, busy: bool) -> bool:
        if self._handler.name:
            return not busy and now - self._last_call >= LOGOUT_TIMER
        return self._is_stranger and now - self._opened >= LOGIN_TIMEOUT

    def _queue(self, frame: framing.GatewayFrame, traffic: Traffic) -> None:
        if not self._closed:
            data = frame_stream.encode(frame, compress=self.compressed)
            self.meter.count(traffic, len(data))
            self._unsent.append(data)
            if isinstance(frame, framing.Broadcast):
                self.tap.broadcast(data)
            else:
                self.tap.sent(data)

    def _flush(self) -> None:
        unsent, self._unsent = self._unsent, []
        if unsent and not self._transport.is_closing():
            self._sent_this_tick = True
            self.line.write(b"".join(unsent))

    def _end(self) -> None:
        self._timer.cancel()
        self.line.flush()
        if not self._closed:
            self._closed = True
            self._worker.cancel()
            self._idle.set()
            # Requests that were not begun are dropped, but a goodbye among them counts.
            requests = (self._current, *self._waiting)
            self._waiting.clear()
            self._handler.end(graceful=any(isinstance(each, framing.Logout) for each in requests))

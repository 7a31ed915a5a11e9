"""The socket under a `SoupClient`: packets in, batched writes out, and both heartbeats."""

import asyncio
from collections.abc import Callable
from time import monotonic
from typing import Final, cast

from wattle.client.errors import (
    BacklogError,
    ConnectionLostError,
    LoginRejectedError,
    SessionEndedError,
)
from wattle.client.inbox import Inbox
from wattle.client.limits import Limits
from wattle.errors import WattleError
from wattle.protocols import soup
from wattle.protocols.errors import ProtocolError

MAX_BATCH_TIME: Final = 0.001
"""Seconds for which a caller may add to a batch before the event loop gets a turn."""

_HEARTBEAT: Final = soup.encode(soup.ClientHeartbeat())

Decode = Callable[[bytes], soup.ServerPacket]
"""Reads a server's packet, in whatever dialect, as the stock packet that means the same."""


class SoupConnection(asyncio.Protocol):
    """Reads whether or not the caller does, so that a server never waits on a busy sender."""

    _transport: asyncio.Transport

    def __init__(self, peer: str, limits: Limits, decode: Decode) -> None:
        self.inbox = Inbox(limits.max_unread)
        self.closed = asyncio.Event()
        self._peer = peer
        self._limits = limits
        self._decode = decode
        self._loop = asyncio.get_running_loop()
        self._framer = soup.Framer()
        self._accepted: soup.LoginAccepted | None = None
        self._reading_paused = False
        self._writing_paused = False
        self._changed = asyncio.Event()
        self._batch: list[bytes] | None = None
        self._last_sent = self._last_heard = monotonic()
        self._timer: asyncio.TimerHandle | None = None

    async def log_in(self, request: bytes) -> soup.LoginAccepted:
        self.write(request)
        while self._accepted is None:
            self._raise_if_ended()
            await self._change()
        return self._accepted

    async def send(self, packet: bytes) -> None:
        """Write once there is room. If this raises or is cancelled, nothing was written."""
        if self._batch is not None and monotonic() > self._last_sent + MAX_BATCH_TIME:
            await asyncio.sleep(0)
        self._raise_if_ended()
        while self._writing_paused:
            if self._reading_paused:
                # Each side now waits for the other to read.
                raise BacklogError(
                    f"{self._limits.max_unread} messages from {self._peer} are unread: "
                    "receive them before sending more"
                )
            await self._change()
            self._raise_if_ended()
        self.write(packet)

    def write(self, packet: bytes) -> None:
        """A lone packet leaves at once. Others in the same turn of the loop share one write."""
        if self._batch is not None:
            self._batch.append(packet)
            return
        self._batch = []
        self._last_sent = monotonic()
        self._loop.call_soon(self._flush)
        if not self._transport.is_closing():
            self._transport.write(packet)

    async def receive(self, timeout: float | None) -> bytes:
        payload = await self.inbox.get(timeout)
        if self._reading_paused and self.inbox.room > 0:
            self._reading_paused = False
            self._last_heard = monotonic()
            if not self._transport.is_closing():
                self._transport.resume_reading()
        return payload

    def end(self, ending: WattleError) -> None:
        """Send nothing further. What is still on its way in is kept."""
        self.inbox.end(ending)
        self._changed.set()
        if self._timer is not None:
            self._timer.cancel()

    def abort(self, ending: WattleError) -> None:
        self._flush()
        self.end(ending)
        self._transport.abort()

    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        self._transport = cast(asyncio.Transport, transport)

    def data_received(self, data: bytes) -> None:
        self._last_heard = monotonic()
        try:
            for packet in self._framer.feed(data):
                if packet[0] == soup.SEQUENCED_DATA and self._accepted is not None:
                    self.inbox.put(packet[1:])
                else:
                    self._handle(self._decode(packet))
        except WattleError as ending:
            self.abort(ending)
            return
        if self.inbox.room <= 0 and not self._reading_paused:
            self._reading_paused = True
            self._transport.pause_reading()
            self._changed.set()

    def pause_writing(self) -> None:
        self._writing_paused = True

    def resume_writing(self) -> None:
        self._writing_paused = False
        self._changed.set()

    def connection_lost(self, exc: Exception | None) -> None:
        self.end(ConnectionLostError(f"{self._peer} closed the connection"))
        self.closed.set()

    def _handle(self, packet: soup.ServerPacket) -> None:
        match packet:
            case soup.ServerHeartbeat() | soup.Debug():
                pass
            case soup.EndOfSession():
                raise SessionEndedError(f"{self._peer} ended the session")
            case soup.LoginRejected() if self._accepted is None:
                raise LoginRejectedError(packet.reject_reason_code)
            case soup.LoginAccepted() if self._accepted is None:
                if packet.sequence_number < 0:
                    raise ProtocolError(f"{self._peer} sent an unreadable sequence number")
                self._accepted = packet
                self._changed.set()
                self._keep_alive()
            case _:
                raise ProtocolError(f"{self._peer} sent {type(packet).__name__} out of turn")

    def _keep_alive(self) -> None:
        limits, now = self._limits, monotonic()
        # While reading is paused, the silence is our own doing.
        if now - self._last_heard > limits.silence_timeout and not self._reading_paused:
            self.abort(
                ConnectionLostError(f"{self._peer} sent nothing for {limits.silence_timeout:g} s")
            )
            return
        delay = self._last_sent + limits.heartbeat_interval - now
        if delay <= 0:
            delay = limits.heartbeat_interval
            if not self._writing_paused:
                self.write(_HEARTBEAT)
        self._timer = self._loop.call_later(delay, self._keep_alive)

    def _flush(self) -> None:
        batch, self._batch = self._batch, None
        if batch and not self._transport.is_closing():
            self._transport.write(b"".join(batch))

    async def _change(self) -> None:
        self._changed.clear()
        await self._changed.wait()

    def _raise_if_ended(self) -> None:
        if self.inbox.ending is not None:
            raise self.inbox.ending.with_traceback(None)

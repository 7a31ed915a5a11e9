"""The sending side of one connection, which a fault can cut, hush or slow."""

import asyncio
from collections import deque
from collections.abc import Callable

MAX_HELD_BYTES = 1024 * 1024
MAX_HELD_WRITES = 10_000
"""Beyond either, the oldest goes early."""


class Line:
    def __init__(self, transport: asyncio.WriteTransport, closing: Callable[[str], None]) -> None:
        """`closing` is told why, when a fault drops the connection."""
        self.user = ""
        """Empty until its password has been checked."""
        self.silent = False
        """It is to send no heartbeats."""
        self.delay = 0.0
        self._transport = transport
        self._closing = closing
        self._loop = asyncio.get_running_loop()
        self._held: deque[tuple[float, bytes]] = deque()  # With the time of each write.
        self._held_bytes = 0
        self._timer: asyncio.TimerHandle | None = None

    @property
    def is_open(self) -> bool:
        return not self._transport.is_closing()

    def write(self, data: bytes | bytearray) -> None:
        if not self.delay:
            self._transport.write(data)
            return
        self._held.append((self._loop.time(), bytes(data)))
        self._held_bytes += len(data)
        while self._held_bytes > MAX_HELD_BYTES or len(self._held) > MAX_HELD_WRITES:
            self._send_oldest()
        if self._timer is None:
            self._send_due()

    def set_delay(self, seconds: float) -> None:
        """It counts for what is held already, so nothing can overtake that."""
        self.delay = seconds
        self._send_due()

    def flush(self) -> None:
        """Before the connection closes."""
        while self._held:
            self._send_oldest()
        self._send_due()

    def drop(self) -> None:
        self._closing("a rehearsed fault dropped it")
        self.cut()

    def cut(self) -> None:
        self._transport.abort()
        self.flush()

    def _send_due(self) -> None:
        while self._held and self._held[0][0] + self.delay <= self._loop.time():
            self._send_oldest()
        if self._timer is not None:
            self._timer.cancel()
            self._timer = None
        if self._held:
            self._timer = self._loop.call_at(self._held[0][0] + self.delay, self._send_due)

    def _send_oldest(self) -> None:
        _, data = self._held.popleft()
        self._held_bytes -= len(data)
        if self.is_open:
            self._transport.write(data)

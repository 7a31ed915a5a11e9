"""A client's socket: messages in, bytes out."""

import asyncio
from contextlib import suppress

from wattle.protocols.fix import Framer, Message, Rejection, parse_from_client
from wattle.runtime.faults.line import Line
from wattle.runtime.taps import Tap
from wattle_gateway_fix.session.endings import Hangup

READ_SIZE = 64 * 1024
"""Then other clients get their turn."""
WRITE_TIMEOUT = 15.0
"""For a client to make room, once the buffers are full."""


class Link:
    def __init__(
        self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter, tap: Tap
    ) -> None:
        self.tap = tap
        self.line = Line(writer.transport, tap.closing)
        self._reader = reader
        self._writer = writer
        self._framer = Framer()

    async def receive(self, timeout: float) -> Message | Rejection | None:
        """None if the time runs out. Garbled data is skipped, and is no sign of life."""
        if (frame := self._next_frame()) is None:
            deadline = asyncio.get_running_loop().time() + timeout
            while frame is None:
                if not await self._read_until(deadline):
                    return None
                frame = self._next_frame()
        return parse_from_client(frame)

    async def send(self, data: bytes) -> None:
        """Raises `Hangup` for a client that has gone, or has stopped reading."""
        if self._writer.is_closing():
            raise Hangup
        self.tap.sent(data)
        self.line.write(data)
        try:
            async with asyncio.timeout(WRITE_TIMEOUT):
                await self._writer.drain()
        except TimeoutError:
            cause = f"read nothing for {WRITE_TIMEOUT:g} s"
            self.tap.closing(cause)
            self.abort()
            raise Hangup(cause) from None
        except OSError:
            raise Hangup from None

    def stop_writing(self) -> None:
        """A closed socket would meet the client's next message with a reset, and drop our last."""
        self.line.flush()
        if not self._writer.is_closing():
            with suppress(OSError):
                self._writer.write_eof()

    def abort(self) -> None:
        self.tap.close(self._reader.exception())
        self.line.cut()

    def _next_frame(self) -> bytes | None:
        while True:
            frame = self._framer.next_frame()
            if frame is None or isinstance(frame, bytes):
                return frame

    async def _read_until(self, deadline: float) -> bool:
        try:
            async with asyncio.timeout_at(deadline):
                await asyncio.sleep(0)  # A read of what is buffered already would not yield.
                data = await self._reader.read(READ_SIZE)
        except TimeoutError:
            return False
        except OSError:
            raise Hangup from None
        if not data:
            raise Hangup
        self.tap.received(data, self._framer.buffered)
        self._framer.feed(data)
        return True

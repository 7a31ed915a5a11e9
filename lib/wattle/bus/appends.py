"""Puts appends in order, and hands whatever is waiting to a backend's one writer."""

import asyncio
from collections.abc import Awaitable, Callable
from typing import NamedTuple

from wattle.bus.checks import ClosedError, check_size
from wattle.bus.interface import BusError, Log


class Append(NamedTuple):
    """A record on its way. It is written even if its caller has stopped waiting for the result."""

    log: Log
    data: bytes
    called_at: float
    result: asyncio.Future[int]

    def acknowledge(self, position: int) -> None:
        if not self.result.done():
            self.result.set_result(position)

    def fail(self, reason: str) -> None:
        if not self.result.done():
            self.result.set_exception(BusError(reason))
            # A caller that stops at its first failure should not get a warning for each other.
            self.result.exception()


class AppendQueue:
    """`write` settles each append that it is given, or raises.

    Once it has raised, every later append fails too, so that a log never has a hole.
    """

    def __init__(self, write: Callable[[list[Append]], Awaitable[None]]) -> None:
        self._write = write
        self._loop = asyncio.get_running_loop()
        self._waiting: list[Append] = []
        self._work = asyncio.Event()
        self._closed = False
        self._failure: str | None = None
        self._writer = asyncio.create_task(self._run(), name="bus writer")

    def put(self, log: Log, data: bytes) -> asyncio.Future[int]:
        # Refused at the call, before the caller can have sent anything that depends on it.
        if self._closed:
            raise ClosedError
        check_size(log, data)
        append = Append(log, data, self._loop.time(), self._loop.create_future())
        if self._failure is None:
            self._waiting.append(append)
            self._work.set()
        else:
            append.fail(self._failure)
        return append.result

    async def close(self) -> None:
        """Finish the appends already started."""
        self._closed = True
        self._work.set()
        await asyncio.gather(self._writer, return_exceptions=True)

    async def _run(self) -> None:
        appends: list[Append] = []
        try:
            while self._waiting or not self._closed:
                if self._waiting:
                    appends, self._waiting = self._waiting, []
                    await self._write(appends)
                else:
                    self._work.clear()
                    await self._work.wait()
        except BusError as error:
            self._fail(appends, str(error))
        except BaseException as error:
            self._fail(appends, f"the bus's writer stopped: {error!r}")
            raise

    def _fail(self, appends: list[Append], reason: str) -> None:
        self._failure = reason
        for append in appends + self._waiting:
            append.fail(reason)
        self._waiting.clear()

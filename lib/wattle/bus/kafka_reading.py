"""Lets a process's readers of a Kafka log share one consumer, for as long as they keep up."""

import asyncio
import math
from collections.abc import AsyncGenerator, AsyncIterator, Awaitable, Callable
from contextlib import AbstractAsyncContextManager, asynccontextmanager, suppress
from time import monotonic

from wattle.bus.interface import Bounds, BusError, Log, Record
from wattle.bus.tail import RUN_RECORDS, Tail

TAIL_BYTES = 2 * 1024 * 1024
"""A reader that falls off the tail needs a consumer of its own until it has caught up."""
REST = 0.01
"""Seconds. While it seems to be a log's only writer, a process does not fetch what it wrote."""


Fetch = Callable[[int], Awaitable[list[Record]]]
"""Waits for a run of records that starts at a position."""
Connect = Callable[[Log], AbstractAsyncContextManager[Fetch]]


class Watch:
    """One log's tail. It comes from the broker, or from our own appends once they are durable."""

    def __init__(self, log: Log, position: int, connect: Connect) -> None:
        self.tail = Tail(position, TAIL_BYTES)
        self.readers = 0
        self.ended = False
        self._after_ours = -1
        self._rest_until = -math.inf
        self._roused = asyncio.Event()
        self._task = asyncio.create_task(self._run(log, connect), name="bus watch")
        self._task.add_done_callback(self._end)

    def appended(self, position: int, data: bytes) -> None:
        if position == self.tail.end:
            self.tail.add(data)
        if position == self._after_ours and position < self.tail.end:
            self._rest_until = monotonic() + REST
        else:
            self._rest_until = -math.inf
            self._roused.set()
        self._after_ours = position + 1

    async def run_from(self, position: int) -> list[Record] | None:
        """None if the reader must ask the broker itself."""
        while position >= self.tail.end and not self.ended:
            self.tail.grown.clear()
            await self.tail.grown.wait()
        return self.tail.run_from(position) or None

    async def stop(self) -> None:
        self._task.cancel()
        await asyncio.wait([self._task])

    async def _run(self, log: Log, connect: Connect) -> None:
        # Each reader then meets the error for itself, if it applies at that reader's position.
        with suppress(BusError):
            async with connect(log) as fetch:
                while True:
                    for record in await fetch(self.tail.end):
                        if record.position == self.tail.end:
                            self.tail.add(record.data)
                    await asyncio.sleep(0)  # The next run may be in memory, and would not yield.
                    await self._rest()

    async def _rest(self) -> None:
        while (seconds := self._rest_until - monotonic()) > 0:
            self._roused.clear()
            alarm = asyncio.get_running_loop().call_later(seconds, self._roused.set)
            try:
                await self._roused.wait()
            finally:
                alarm.cancel()

    def _end(self, _: object) -> None:
        self.ended = True
        self.tail.grown.set()


class Readers:
    def __init__(self, connect: Connect, bounds: Callable[[Log], Awaitable[Bounds]]) -> None:
        """Both must wait out any absence of the broker."""
        self._connect = connect
        self._bounds = bounds
        self._watches: dict[Log, Watch] = {}

    def appended(self, log: Log, position: int, data: bytes) -> None:
        if watch := self._watches.get(log):
            watch.appended(position, data)

    async def runs(self, log: Log, position: int, end: int) -> AsyncGenerator[list[Record], None]:
        """For ever. `end` is where the log ends now."""
        while True:
            if end - position <= RUN_RECORDS or self._is_in_memory(log, position):
                async with self._watch(log, position) as watch:
                    while run := await watch.run_from(position):
                        position = run[-1].position + 1
                        yield run
                        if position < watch.tail.end:
                            await asyncio.sleep(0)
                end = max(await self._end(log), position + 1)
            async with self._connect(log) as fetch:
                while position < end and not self._is_in_memory(log, position):
                    run = await fetch(position)
                    position = run[-1].position + 1
                    yield run
                    await asyncio.sleep(0)
                    if (
                        position >= end
                        and (latest := await self._end(log)) > position + RUN_RECORDS
                    ):
                        end = latest

    async def close(self) -> None:
        await asyncio.gather(*(watch.stop() for watch in self._watches.values()))

    async def _end(self, log: Log) -> int:
        return (await self._bounds(log)).end

    def _is_in_memory(self, log: Log, position: int) -> bool:
        watch = self._watches.get(log)
        return watch is not None and watch.tail.first <= position < watch.tail.end

    @asynccontextmanager
    async def _watch(self, log: Log, position: int) -> AsyncIterator[Watch]:
        """It lasts while it has readers."""
        watch = self._watches.get(log)
        if watch is None or watch.ended:
            watch = self._watches[log] = Watch(log, position, self._connect)
        watch.readers += 1
        try:
            yield watch
        finally:
            watch.readers -= 1
            if not watch.readers:
                if self._watches.get(log) is watch:
                    del self._watches[log]
                await watch.stop()

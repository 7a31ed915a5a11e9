"""The bus for a venue in one process: logs in SQLite, and readers woken in memory."""

import asyncio
from collections.abc import AsyncGenerator, Awaitable, Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import TypeVar, TypeVarTuple

from wattle.bus.appends import Append, AppendQueue
from wattle.bus.checks import (
    ClosedError,
    UnknownLogError,
    check_empty,
    check_partitions,
    check_position,
    check_stream,
)
from wattle.bus.interface import Bounds, Log, Record
from wattle.bus.store import Store, StoredLog
from wattle.bus.tail import RUN_BYTES, RUN_RECORDS, Tail

TAIL_BYTES = 256 * 1024
"""How much of each log's end is kept in memory. A venue has some thirty logs, and all fill up."""

TRIM_RECORDS = 256
"""How many records a trim deletes before it lets appends through."""

Arguments = TypeVarTuple("Arguments")
Result = TypeVar("Result")


class _Tail(Tail):
    """With where its log is stored, and where that starts."""

    def __init__(self, stored: StoredLog) -> None:
        super().__init__(stored.bounds.end, TAIL_BYTES)
        self.base = stored.base
        self.start = stored.bounds.start
        self._assigned = self.end

    def assign_position(self) -> int:
        self._assigned += 1
        return self._assigned - 1


class EmbeddedBus:
    """A commit survives `kill -9`. With `sync` it survives a power cut as well."""

    def __init__(self, folder: Path, *, sync: bool = False) -> None:
        self._store = Store(folder, sync=sync)
        self._tails: dict[Log, _Tail] = {}
        try:
            self._adopt(self._store.logs())
        except BaseException:
            self._store.close()
            raise
        self._disk = ThreadPoolExecutor(1, thread_name_prefix="bus-disk") if sync else None
        self._appends = AppendQueue(self._commit)
        self._closed = False

    async def create(self, stream: str, partitions: int) -> None:
        check_stream(stream, partitions)
        self._check_open()
        if Log(stream) not in self._tails:
            await self._call_store(self._store.create, stream, partitions)
            self._check_open()
            self._adopt(await self._call_store(self._store.logs))
        check_partitions(stream, sum(log.stream == stream for log in self._tails), partitions)

    def append(self, log: Log, data: bytes) -> Awaitable[int]:
        self._tail(log)
        return self._appends.put(log, data)

    async def read(self, log: Log, position: int) -> AsyncGenerator[list[Record], None]:
        tail = self._tail(log)
        while True:
            self._check_open()
            check_position(log, position, Bounds(tail.start, tail.end))
            if position == tail.end:
                tail.grown.clear()
                await tail.grown.wait()
                continue
            run = tail.run_from(position) or self._store.page(
                tail.base, position, min(position + RUN_RECORDS, tail.end), RUN_BYTES
            )
            position += len(run)
            yield run
            if position < tail.end:
                await asyncio.sleep(0)

    async def bounds(self, log: Log) -> Bounds:
        tail = self._tail(log)
        return Bounds(tail.start, tail.end)

    async def lags(self) -> dict[Log, int]:
        """Its readers share an event loop with its writers, and so keep their pace."""
        return {}

    async def trim(self, log: Log, position: int) -> None:
        tail = self._tail(log)
        if position <= tail.start:
            return
        check_position(log, position, Bounds(tail.start, tail.end))
        # The start moves first. Records that a crash leaves before it go with the next trim.
        await self._call_store(self._store.move_start, tail.base, position)
        tail.start = max(tail.start, position)
        deleted = TRIM_RECORDS
        while deleted == TRIM_RECORDS and not self._closed:
            deleted = await self._call_store(self._store.delete, tail.base, position, TRIM_RECORDS)
            await asyncio.sleep(0)

    async def skip(self, log: Log, position: int) -> None:
        tail = self._tail(log)
        check_empty(log, Bounds(tail.start, tail.end))
        if position > tail.end:
            await self._call_store(self._store.move_start, tail.base, position)
            self._tails[log] = _Tail(StoredLog(log, tail.base, Bounds(position, position)))

    async def close(self) -> None:
        if self._closed:
            return
        self._closed = True
        for tail in self._tails.values():
            tail.grown.set()
        try:
            await self._appends.close()
        finally:
            await self._call_store(self._store.close)
            if self._disk is not None:
                self._disk.shutdown()

    async def _commit(self, appends: list[Append]) -> None:
        tails = [self._tails[append.log] for append in appends]
        rows = [
            (tail.base + tail.assign_position(), append.data)
            for tail, append in zip(tails, appends, strict=True)
        ]
        await self._call_store(self._store.insert, rows)
        for tail, append in zip(tails, appends, strict=True):
            append.acknowledge(tail.add(append.data))

    async def _call_store(
        self, method: Callable[[*Arguments], Result], *arguments: *Arguments
    ) -> Result:
        """A commit that does not wait for the disk costs less than a hop to a thread would."""
        if self._disk is None:
            return method(*arguments)
        return await asyncio.get_running_loop().run_in_executor(self._disk, method, *arguments)

    def _adopt(self, logs: list[StoredLog]) -> None:
        for stored in logs:
            self._tails.setdefault(stored.log, _Tail(stored))

    def _tail(self, log: Log) -> _Tail:
        self._check_open()
        if log not in self._tails:
            raise UnknownLogError(log)
        return self._tails[log]

    def _check_open(self) -> None:
        if self._closed:
            raise ClosedError

"""Reads an embedded bus as it stood at one moment, even while another process is running on it."""

from collections.abc import AsyncGenerator
from pathlib import Path

from wattle.bus.checks import UnknownLogError, check_position
from wattle.bus.interface import Bounds, Log, Record
from wattle.bus.store import FrozenStore
from wattle.bus.tail import RUN_BYTES, RUN_RECORDS


class FrozenBus:
    def __init__(self, folder: Path) -> None:
        self._store = FrozenStore(folder)
        try:
            self._logs = {stored.log: stored for stored in self._store.logs()}
        except BaseException:
            self._store.close()
            raise

    async def read(self, log: Log, position: int) -> AsyncGenerator[list[Record], None]:
        """It stops at the end, since nothing more can come."""
        bounds = await self.bounds(log)
        check_position(log, position, bounds)
        while position < bounds.end:
            end = min(position + RUN_RECORDS, bounds.end)
            run = self._store.page(self._logs[log].base, position, end, RUN_BYTES)
            position += len(run)
            yield run

    async def bounds(self, log: Log) -> Bounds:
        if log not in self._logs:
            raise UnknownLogError(log)
        return self._logs[log].bounds

    async def close(self) -> None:
        self._store.close()

"""Reads and writes the fix-sessions stream."""

import asyncio
from collections import defaultdict

from wattle.bus.interface import Bus, Record
from wattle.record import FORMAT, check_format
from wattle.runtime.follower import Follower
from wattle.runtime.streams import FIX_SESSIONS, read_range
from wattle.v1.fix import SessionBatch, SessionChange
from wattle_gateway_fix.session.state import Session

MAX_BATCH = 128


class SessionLog:
    """A session changes only as the stream is read, so every gateway sees the same ones."""

    def __init__(self, bus: Bus, trims: bool = True) -> None:
        self._bus = bus
        self._trims = trims
        self._log = FIX_SESSIONS.log()
        self._follower = Follower(bus, self._log)
        self._weeks: dict[int, dict[str, Session]] = {}
        self._latest_week = 0
        self._week_position = 0
        self._needed_from = 0  # The position of the week before the latest.
        self._trimmed = 0
        # A connection waits for each of its changes, which bounds this.
        self._waiting: list[tuple[SessionChange, asyncio.Event]] = []
        self._work = asyncio.Event()

    def session(self, week: int, user: str) -> Session:
        return self._weeks.setdefault(week, defaultdict(Session))[user]

    async def write(self, change: SessionChange) -> None:
        """Returns once it has been read back. Cancelling this does not stop the write."""
        applied = asyncio.Event()
        self._waiting.append((change, applied))
        self._work.set()
        await applied.wait()

    async def catch_up(self) -> None:
        await self._follower.catch_up()

    async def run(self) -> None:
        start, end = await self._bus.bounds(self._log)
        async for record in read_range(self._bus, self._log, max(start, end - 1), end):
            start = max(start, _decode(record).week_position)
        self._week_position = start
        async with asyncio.TaskGroup() as tasks:
            tasks.create_task(self._follower.run(start, self._apply))
            while True:
                await self._work.wait()
                self._work.clear()
                while self._waiting:
                    await self._write_batch()
                await self._trim()

    async def _write_batch(self) -> None:
        taken, self._waiting = self._waiting[:MAX_BATCH], self._waiting[MAX_BATCH:]
        batch = SessionBatch(FORMAT, self._week_position, [change for change, _ in taken])
        await self._follower.reach(await self._bus.append(self._log, batch.to_bytes()) + 1)
        for _, applied in taken:
            applied.set()

    async def _trim(self) -> None:
        """The week before the latest stays, since another gateway may still be reading its end."""
        if self._trims and self._needed_from > self._trimmed:
            self._trimmed = self._needed_from
            await self._bus.trim(self._log, self._trimmed)

    def _apply(self, records: list[Record]) -> None:
        for record in records:
            for change in _decode(record).changes:
                if change.week > self._latest_week:
                    self._start_week(change.week, record.position)
                self.session(change.week, change.user).apply(change)

    def _start_week(self, week: int, position: int) -> None:
        self._weeks = {key: each for key, each in self._weeks.items() if key >= self._latest_week}
        self._latest_week = week
        self._needed_from, self._week_position = self._week_position, position


def _decode(record: Record) -> SessionBatch:
    batch = SessionBatch.from_bytes(record.data)
    check_format(batch.format)
    return batch

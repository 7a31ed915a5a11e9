"""Follows one log for a projection, and lets others wait until it is up to date."""

import asyncio
import math
from collections.abc import Callable
from contextlib import aclosing
from time import monotonic

from wattle.bus.interface import Bus, Log, Record

REST = 0.005
"""Seconds. Records cost far less in a few long runs than one by one."""
LONG_RUN_RECORDS = 128
LONG_RUN_BYTES = 64 * 1024
"""After either there is no rest, so resting never makes a follower fall behind."""
ATTENTION = 0.5
"""Seconds without rest after somebody has waited, as they are likely to again."""


class Follower:
    def __init__(self, bus: Bus, log: Log) -> None:
        self.position = 0
        """Everything before this has been applied."""
        self.has_audience: Callable[[], bool] | None = None
        """Whether a client would notice a delay. While none would, it rests between runs."""
        self.gives_way = False
        """The log's writer also has replies to send, and they go first."""
        self._bus = bus
        self._log = log
        self._moved = asyncio.Event()
        self._roused = asyncio.Event()
        self._awaited_at = -math.inf

    async def run(self, start: int, apply: Callable[[list[Record]], None]) -> None:
        """Apply every record from a position on, for ever."""
        self._move_to(start)
        async with aclosing(self._bus.read(self._log, start)) as runs:
            async for run in runs:
                if self.gives_way:
                    await asyncio.sleep(0)
                apply(run)
                self._move_to(run[-1].position + 1)
                if self._may_rest_after(run):
                    await self._rest()

    async def reach(self, position: int) -> None:
        self._rouse()
        while self.position < position:
            self._moved.clear()
            await self._moved.wait()
            self._rouse()

    async def catch_up(self) -> None:
        """Wait until all that the bus has acknowledged so far is applied."""
        await self.reach((await self._bus.bounds(self._log)).end)

    def _move_to(self, position: int) -> None:
        self.position = position
        self._moved.set()

    def _rouse(self) -> None:
        self._awaited_at = monotonic()
        self._roused.set()

    def _may_rest_after(self, run: list[Record]) -> bool:
        return (
            self.has_audience is not None
            and not self.has_audience()
            and monotonic() - self._awaited_at > ATTENTION
            and len(run) < LONG_RUN_RECORDS
            and sum(len(record.data) for record in run) < LONG_RUN_BYTES
        )

    async def _rest(self) -> None:
        self._roused.clear()
        alarm = asyncio.get_running_loop().call_later(REST, self._roused.set)
        try:
            await self._roused.wait()
        finally:
            alarm.cancel()

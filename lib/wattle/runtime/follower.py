"""Follows one log for a projection, and lets others wait until it is up to date."""

import asyncio
from collections.abc import Callable
from contextlib import aclosing

from wattle.bus.interface import Bus, Log, Record


class Follower:
    def __init__(self, bus: Bus, log: Log) -> None:
        self.position = 0
        """Everything before this has been applied."""
        self._bus = bus
        self._log = log
        self._moved = asyncio.Event()

    async def run(self, start: int, apply: Callable[[list[Record]], None]) -> None:
        """Apply every record from a position on, for ever."""
        self._move_to(start)
        async with aclosing(self._bus.read(self._log, start)) as runs:
            async for run in runs:
                apply(run)
                self._move_to(run[-1].position + 1)

    async def reach(self, position: int) -> None:
        while self.position < position:
            self._moved.clear()
            await self._moved.wait()

    async def catch_up(self) -> None:
        """Wait until all that the bus has acknowledged so far is applied."""
        await self.reach((await self._bus.bounds(self._log)).end)

    def _move_to(self, position: int) -> None:
        self.position = position
        self._moved.set()

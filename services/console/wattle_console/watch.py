"""Follows the market, but only while somebody is looking: an unwatched console costs nothing."""

import asyncio
import logging
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from wattle.runtime.clock import VenueClock
from wattle.runtime.events import EventReader
from wattle.runtime.service import Context
from wattle.runtime.streams import MARKET
from wattle.venue.futures.market import all_partitions, futures_partition
from wattle_console.listings import Listings
from wattle_console.market import PartitionMarket

LINGER_SECONDS = 60.0
"""After the last viewer has gone, so that a reloaded page need not wait for a replay."""
RETRY_SECONDS = 5.0

log = logging.getLogger(__name__)


class Watch:
    """One reading of the market streams, from the start of the business day."""

    def __init__(self, context: Context) -> None:
        numbers = all_partitions(context.venue)
        self.futures = futures_partition(context.venue)
        self.clock = VenueClock(context)
        self.listings = Listings()
        self.partitions = {number: PartitionMarket(self.listings) for number in numbers}
        self.readers = {number: EventReader(context.bus, MARKET, number) for number in numbers}

    def start(self, tasks: asyncio.TaskGroup) -> list[asyncio.Task[None]]:
        readings = [self.readers[n].run(each.apply) for n, each in self.partitions.items()]
        return [tasks.create_task(each) for each in (self.clock.run(), *readings)]

    async def catch_up(self) -> None:
        await self.clock.catch_up()
        for reader in self.readers.values():
            await reader.catch_up()


class Audience:
    def __init__(self, context: Context) -> None:
        self.size = 0
        self.watch: Watch | None = None
        """None until it has caught up."""
        self._context = context
        self._present = asyncio.Event()
        self._absent = asyncio.Event()

    @contextmanager
    def seat(self) -> Iterator[None]:
        self.size += 1
        self._present.set()
        self._absent.clear()
        try:
            yield
        finally:
            self.size -= 1
            if not self.size:
                self._present.clear()
                self._absent.set()

    async def run(self) -> None:
        while True:
            await self._present.wait()
            try:
                await self._follow(Watch(self._context))
            except Exception:
                # In `wattle up`, a failure here would otherwise stop the whole venue.
                log.exception("the console cannot follow the market, and will try again")
                await asyncio.sleep(RETRY_SECONDS)

    async def _follow(self, watch: Watch) -> None:
        async with asyncio.TaskGroup() as tasks:
            readings = watch.start(tasks)
            try:
                await watch.catch_up()
                self.watch = watch
                await self._deserted()
            finally:
                self.watch = None
            for reading in readings:
                reading.cancel()

    async def _deserted(self) -> None:
        while self.size:
            await self._absent.wait()
            with suppress(TimeoutError):
                await asyncio.wait_for(self._present.wait(), LINGER_SECONDS)

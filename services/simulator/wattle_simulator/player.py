"""Plays the model against the engines: freely on a running clock, in lock step on a frozen one."""

import asyncio
from collections import defaultdict
from collections.abc import AsyncIterator, Awaitable, Callable, Collection
from contextlib import asynccontextmanager

from wattle.runtime.clock import VenueClock
from wattle.runtime.service import Context
from wattle.v1.flow import FlowAnswer, FlowSetting
from wattle.venue.clock import SECOND
from wattle.venue.futures.market import all_partitions
from wattle_simulator.link import Link
from wattle_simulator.model.books import Books
from wattle_simulator.model.holdings import Holdings
from wattle_simulator.model.simulation import Simulation
from wattle_simulator.model.traders import Request

LOCK_STEP = SECOND // 2
MAX_LOCK_STEPS = 60
"""A longer stretch is played in longer steps."""


class Player:
    def __init__(self, context: Context, clock: VenueClock, tasks: asyncio.TaskGroup) -> None:
        self._venue, self._clock, self._tasks = context.venue, clock, tasks
        self._books, self._holdings = Books(context.venue), Holdings()
        self._links = {
            number: Link(context, number, self._books, self._holdings)
            for number in all_partitions(context.venue)
        }
        self._following = [tasks.create_task(link.run()) for link in self._links.values()]
        self._exchanges: dict[int, asyncio.Task[None]] = {}
        self._simulation: Simulation | None = None
        self._clock_change = clock.position

    @property
    def is_opening(self) -> bool:
        return self._simulation is not None and self._simulation.is_opening

    async def adopt(self, setting: FlowSetting) -> None:
        """A first setting, or a new seed, starts from empty books: so no order is ever orphaned."""
        simulation = self._simulation
        if simulation is None or setting.run != simulation.setting.run:
            await self.withdraw()
            self._holdings.forget_history()
            now = self._clock.now()
            simulation = Simulation(self._venue, self._books, self._holdings, setting, now)
            self._simulation = simulation
        simulation.setting = setting
        await self._open_books(simulation)

    async def play(self) -> None:
        """Up to the venue clock."""
        simulation, now = self._simulation, self._clock.now()
        if simulation is None:
            return
        if not self._clock.frozen:
            # A partition that is slow or down misses its turn, and holds up no other.
            busy = {number for number, task in self._exchanges.items() if not task.done()}
            for number, requests in self._step(simulation, now, self._links.keys() - busy).items():
                exchange = self._links[number].exchange(requests)
                self._exchanges[number] = self._tasks.create_task(exchange)
        elif now > simulation.time:
            await self._play_stretch(simulation, now)

    def answer(self, position: int) -> FlowAnswer:
        books = len(self._simulation.roster.books) if self._simulation else 0
        own = self._holdings
        return FlowAnswer(position, books, own.count(), own.requests, own.rejects)

    async def withdraw(self) -> None:
        await self._finish_exchanges()
        await self._on_each(Link.start)
        await self._on_each(Link.withdraw)

    async def leave(self) -> None:
        await self._on_each(Link.log_out)
        for task in (*self._following, *self._exchanges.values()):
            task.cancel()

    async def _play_stretch(self, simulation: Simulation, end: int) -> None:
        change = self._clock.position
        if change > self._clock_change:
            await self._on_each(lambda link: link.reach_change(change))
            self._clock_change = change
        await self._open_books(simulation)
        start = simulation.time
        steps = min(-((start - end) // LOCK_STEP), MAX_LOCK_STEPS)
        for step in range(1, steps + 1):
            await self._lock_step(simulation, start + (end - start) * step // steps)

    async def _open_books(self, simulation: Simulation) -> None:
        await self._finish_exchanges()
        await self._on_each(Link.synchronise)
        while simulation.is_opening:
            await self._lock_step(simulation, simulation.time)

    async def _lock_step(self, simulation: Simulation, time: int) -> None:
        """One partition at a time, or their trades would race to the stream that they share."""
        for number, requests in self._step(simulation, time, self._links).items():
            await self._links[number].exchange(requests)
            await self._links[number].synchronise()

    def _step(
        self, simulation: Simulation, time: int, partitions: Collection[int]
    ) -> dict[int, list[Request]]:
        """The requests, by partition."""
        requests: defaultdict[int, list[Request]] = defaultdict(list)
        for request in simulation.step(time, partitions):
            requests[request.partition].append(request)
            self._holdings.requests += 1
        return requests

    async def _finish_exchanges(self) -> None:
        await asyncio.gather(*self._exchanges.values())

    async def _on_each(self, act: Callable[[Link], Awaitable[None]]) -> None:
        await asyncio.gather(*map(act, self._links.values()))


@asynccontextmanager
async def playing(context: Context, clock: VenueClock) -> AsyncIterator[Player]:
    async with asyncio.TaskGroup() as tasks:
        player = Player(context, clock, tasks)
        yield player
        await player.leave()

"""One run: start a venue and its clients, strike it round by round, and close the books."""

import asyncio
import logging
import time
from collections.abc import AsyncIterator, Awaitable, Callable, Coroutine, Iterable, Sequence
from contextlib import ExitStack, asynccontextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from tools.chaos import market
from tools.chaos.checker import FILLS_A_ROUND, check_market
from tools.chaos.clients.base import Floor, Phase, Trader
from tools.chaos.clients.feeds import ItchListener, Listener, MdpListener
from tools.chaos.clients.fix import FixTrader
from tools.chaos.clients.oi import OiTrader
from tools.chaos.clients.ouch import OuchTrader
from tools.chaos.plan import Round
from tools.chaos.records import Records
from tools.chaos.supervisor import KafkaNode, Service, Supervised
from tools.kafka.cluster import Cluster
from wattle.errors import WattleError
from wattle.runtime.host import first_cause
from wattle.testing.ports import Reservation

POLL = 0.1
SETTLING = 30.0
"""Seconds for the last messages to reach every client."""
ON_THE_PATH = (
    "matching",
    "marketdata",
    "tradehandler",
    "gateway-ouch",
    "gateway-oi",
    "gateway-fix",
)
"""The services that the clients depend on."""

log = logging.getLogger("chaos")


@dataclass(frozen=True)
class Layout:
    services: Sequence[str]
    brokers: int = 1
    engines: int = 1
    """Replicas of the matching service."""

    @property
    def processes(self) -> dict[str, str]:
        """The service that each runs."""
        spares = {f"matching-{n}": "matching" for n in range(2, self.engines + 1)}
        return {name: name for name in self.services} | spares

    @property
    def targets(self) -> list[str]:
        """To draw from. One that the clients depend on is struck three times as often."""
        return [
            name
            for name, service in self.processes.items()
            for _ in range(3 if service in ON_THE_PATH else 1)
        ]

    @property
    def broker_names(self) -> list[str]:
        return [f"broker-{n}" for n in range(1, self.brokers + 1)]


@dataclass
class Outcome:
    records: Records
    failures: list[str] = field(default_factory=list)
    """What the supervisor saw: a process that died unprovoked, or a venue that stayed down."""
    recoveries: list[float] = field(default_factory=list)
    """Seconds from the end of each round's last fault until every trader had traded again."""
    connections: int = 0


class StuckError(Exception):
    """The venue did not do something within the run's patience."""


async def run(
    layout: Layout, rounds: Sequence[Round], folder: Path, seed: int, rate: float, patience: float
) -> Outcome:
    with ExitStack() as stack:
        # The broker's ports are reserved too, or something could take one while it is down.
        venue, kafka = Reservation(), Reservation()
        stack.callback(venue.release)
        stack.callback(kafka.release)
        cluster = Cluster(folder, layout.brokers, kafka.ports.base)
        processes = _processes(layout, cluster, folder, venue.ports.base)
        floor = Floor(venue.ports, seed, rate)
        trial = _Trial(floor, processes, patience)
        outcome = Outcome(floor.records, recoveries=trial.recoveries)
        try:
            async with _running(each.keep_running() for each in processes):
                await trial.conduct(rounds)
        except* (StuckError, WattleError) as errors:
            outcome.failures.append(str(first_cause(errors)))
        finally:
            floor.records.save(folder / "records.json")
    outcome.failures += [crash for each in processes for crash in each.crashes]
    outcome.connections = floor.connections
    return outcome


def _processes(layout: Layout, cluster: Cluster, folder: Path, base_port: int) -> list[Supervised]:
    flags = ["--bus", cluster.address, "--name", "chaos", "--base-port", str(base_port)]
    flags += ["--venue", str(market.VENUE_FILE), "--clock", market.CLOCK, "--no-flow"]
    flags += ["--data", str(folder / "data")]
    if layout.brokers > 1:
        flags += ["--replication", str(layout.brokers), "--min-insync", str(layout.brokers - 1)]
    return [
        *map(KafkaNode, layout.broker_names, cluster.nodes),
        *(
            Service(name, [service, *flags], folder / f"{name}.log")
            for name, service in layout.processes.items()
        ),
    ]


@asynccontextmanager
async def _running(work: Iterable[Coroutine[Any, Any, None]]) -> AsyncIterator[None]:
    async with asyncio.TaskGroup() as group:
        tasks = [group.create_task(each) for each in work]
        yield
        for task in tasks:
            task.cancel()


class _Trial:
    def __init__(self, floor: Floor, processes: list[Supervised], patience: float) -> None:
        self.recoveries: list[float] = []
        self._floor = floor
        self._records = floor.records
        self._processes = {each.name: each for each in processes}
        self._patience = patience
        self._traders: list[Trader] = [
            *(OuchTrader(floor, u, share) for u in market.OUCH_USERS for share in market.SHARES),
            *(OiTrader(floor, user) for user in market.OI_USERS),
            *(FixTrader(floor, user) for user in market.FIX_USERS),
        ]
        self._listeners: list[Listener] = [
            *(ItchListener(floor, share) for share in market.SHARES),
            MdpListener(floor, market.FUTURE),
        ]

    async def conduct(self, rounds: Sequence[Round]) -> None:
        await self._wait("start", self._unready)
        async with _running(each.run() for each in self._listeners):
            async with _running(each.run() for each in self._traders):
                await self._recover()
                for number, faults in enumerate(rounds, 1):
                    self._records.rounds = number
                    log.info("round %d of %d: %s", number, len(rounds), ", ".join(map(str, faults)))
                    await self._strike(faults)
                    self.recoveries.append(await self._recover())
                await self._close()
            for trader in self._traders:
                await trader.replay()
            await _settle(self._feeds_are_level)

    async def _strike(self, faults: Round) -> None:
        async with asyncio.TaskGroup() as tasks:
            for fault in faults:
                await asyncio.sleep(fault.after)
                tasks.create_task(self._processes[fault.target].suffer(fault))

    async def _recover(self) -> float:
        began = time.monotonic()
        for trader in self._traders:
            trader.count_afresh()
        await self._wait(
            "trade", lambda: [t.name for t in self._traders if t.fresh_fills < FILLS_A_ROUND]
        )
        took = time.monotonic() - began
        await self._wait("start", self._unready)
        return took

    async def _close(self) -> None:
        """Whatever has not come right when a wait here ends is for the checker to find."""
        self._floor.phase = Phase.QUIET
        await _settle(self._agrees_with_snapshots)
        self._floor.phase = Phase.CLOSING
        await _settle(self._is_closed)

    async def _agrees_with_snapshots(self) -> bool:
        waiting = any(trader.in_doubt for trader in self._traders)
        books = [await each.snapshot() for each in self._listeners]
        self._records.snapshot = [order for book in books for order in book]
        return not waiting and not check_market(self._records)

    async def _is_closed(self) -> bool:
        """Nothing is open, and the streams have fallen silent."""
        before = [len(each.heard) for each in self._records.streams.values()]
        await asyncio.sleep(1.5)  # An idle feed's heartbeat shows a lost last packet within 1 s.
        after = [len(each.heard) for each in self._records.streams.values()]
        return before == after and not any(trader.open for trader in self._traders)

    async def _feeds_are_level(self) -> bool:
        """A feed never quite stops, as MDP moves its price bands on a timer."""
        for listener in self._listeners:
            await listener.replay()
        return all(listener.is_level for listener in self._listeners)

    def _unready(self) -> list[str]:
        return [name for name, p in self._processes.items() if not p.is_ready and not p.is_lost]

    async def _wait(self, verb: str, laggards: Callable[[], list[str]]) -> None:
        deadline = time.monotonic() + self._patience
        while names := laggards():
            if time.monotonic() > deadline:
                raise StuckError(f"{', '.join(names)} did not {verb} within {self._patience:g} s")
            await asyncio.sleep(POLL)


async def _settle(is_settled: Callable[[], Awaitable[bool]]) -> None:
    deadline = time.monotonic() + SETTLING
    while not await is_settled() and time.monotonic() < deadline:  # noqa: ASYNC110
        await asyncio.sleep(3 * POLL)

"""What the clients share: coming back after an outage, and a trader's habits."""

import asyncio
import logging
import random
from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Coroutine
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import Any

from tools.chaos.market import Listing
from tools.chaos.records import (
    Accepted,
    Cancelled,
    Fill,
    Numbered,
    OrderKey,
    Records,
    Sent,
    Source,
    Stream,
)
from wattle.client.errors import ConnectError, ConnectionLostError, TimedOutError
from wattle.errors import WattleError
from wattle.ports import Ports
from wattle.runtime.host import first_cause

RETRY = 0.2
MOST_IN_DOUBT = 40
"""A trader sends no new order while so many are unanswered."""
MOST_OPEN = 10
"""Beyond it, each new order comes with a cancellation of an open one."""

log = logging.getLogger("chaos.clients")


class Phase(Enum):
    TRADING = auto()
    QUIET = auto()
    CLOSING = auto()


@dataclass
class Floor:
    """What the run tells its clients, and where they write."""

    ports: Ports
    seed: int
    rate: float
    """Orders a second, from each trader."""
    records: Records = field(default_factory=Records)
    phase: Phase = Phase.TRADING
    connections: int = 0


class Client(ABC):
    _tasks: asyncio.TaskGroup
    """Those of the present connection, which end together."""

    def __init__(self, floor: Floor, name: str) -> None:
        self.name = name
        self._floor = floor
        self._records = floor.records

    async def run(self) -> None:
        """Stay connected until cancelled."""
        while True:
            try:
                await self._visit()
            except* WattleError as errors:
                error = first_cause(errors)
                log.debug("%s: %s", self.name, error)
                if not self._is_outage(error):
                    self._complain(str(error))
            await asyncio.sleep(RETRY)

    @abstractmethod
    async def replay(self) -> None:
        """Fetch its streams afresh, from the start. A trader's `run` must have stopped."""

    @abstractmethod
    async def _visit(self) -> None:
        """Connect, recover, and carry on until the connection fails."""

    def _is_outage(self, error: BaseException) -> bool:
        return isinstance(error, ConnectError | ConnectionLostError | TimedOutError)

    async def _connected(self, *work: Coroutine[Any, Any, None]) -> None:
        log.debug("%s: connected", self.name)
        self._floor.connections += 1
        async with asyncio.TaskGroup() as self._tasks:
            for each in work:
                self._tasks.create_task(each)

    def _stream(self, name: str, sparse: bool = False) -> Stream:
        return self._records.streams.setdefault(name, Stream(sparse=sparse))

    def _complain(self, text: str) -> None:
        if (complaint := f"{self.name}: {text}") not in self._records.complaints:
            log.warning("%s", complaint)
            self._records.complaints.append(complaint)

    def _filled(self, source: Source, trade: str, order: OrderKey, size: int, price: int) -> None:
        self._records.fills.append(Fill(source, trade, order, size, price, self._records.rounds))


class Trader(Client):
    """Sends limit orders close to the middle, so that about half of them trade."""

    def __init__(self, floor: Floor, name: str, source: Source, *listings: Listing) -> None:
        super().__init__(floor, name)
        self.source = source
        self.in_doubt: dict[str, Sent] = {}
        self.open: dict[OrderKey, Sent] = {}
        self._listings = listings
        self._chance = random.Random(f"{floor.seed} {name}")
        self._sent: dict[str, Sent] = {}
        self._traded: Counter[OrderKey] = Counter()
        self._finished: set[OrderKey] = set()
        self._fresh: set[OrderKey] = set()
        self._fresh_from = 0
        self.fresh_fills = 0
        """Those of the orders that it has sent since `count_afresh`."""

    def count_afresh(self) -> None:
        self._fresh_from, self._fresh, self.fresh_fills = len(self._sent), set(), 0

    @abstractmethod
    async def _enter(self, order: Sent) -> None: ...

    @abstractmethod
    async def _cancel(self, order: OrderKey, sent: Sent) -> None: ...

    async def _trade(self) -> None:
        while True:
            await asyncio.sleep(self._chance.expovariate(self._floor.rate))
            if self._floor.phase is Phase.CLOSING:
                for order, sent in list(self.open.items()):
                    await self._cancel(order, sent)
                await asyncio.sleep(RETRY)
            elif self._floor.phase is Phase.TRADING and len(self.in_doubt) < MOST_IN_DOUBT:
                await self._enter(self._new_order())
                if len(self.open) > MOST_OPEN:
                    await self._cancel(*self._chance.choice(list(self.open.items())))

    def _new_order(self) -> Sent:
        chance = self._chance
        listing, ref = chance.choice(self._listings), f"{self.name}-{len(self._sent)}"
        price = listing.middle + chance.randint(-2, 2) * listing.tick
        side, quantity = chance.choice("BS"), chance.randint(1, 20)
        order = Sent(self.source, ref, listing.symbol, side, quantity, price)
        self._sent[ref] = self.in_doubt[ref] = order
        self._records.sent.append(order)
        return order

    def _accepted(self, source: Source, ref: str, order: OrderKey) -> None:
        self._records.accepted.append(Accepted(source, ref, order))
        self.in_doubt.pop(ref, None)
        if ref in self._sent and order not in self._finished:
            self.open[order] = self._sent[ref]
            if int(ref.rpartition("-")[2]) >= self._fresh_from:
                self._fresh.add(order)

    def _refused(self, ref: str, why: str) -> None:
        self.in_doubt.pop(ref, None)
        self._complain(f"{ref} was refused: {why}")

    def _executed(self, source: Source, trade: str, order: OrderKey, size: int, price: int) -> None:
        self._filled(source, trade, order, size, price)
        self._traded[order] += size
        self.fresh_fills += order in self._fresh
        if order in self.open and self._traded[order] >= self.open[order].quantity:
            self._finish(order)

    def _cancelled(self, source: Source, order: OrderKey) -> None:
        self._records.cancelled.append(Cancelled(source, order, self._floor.phase is Phase.CLOSING))
        self._finish(order)

    def _finish(self, order: OrderKey) -> None:
        self.open.pop(order, None)
        self._finished.add(order)


def note(messages: list[Numbered], sequence: int, message: bytes) -> None:
    messages.append(Numbered.of(sequence, message))

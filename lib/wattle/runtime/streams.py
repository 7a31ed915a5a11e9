"""The streams of a venue, and what each holds."""

from collections.abc import AsyncGenerator, Callable, Sequence
from contextlib import aclosing
from dataclasses import dataclass
from functools import lru_cache
from typing import Generic, Protocol, TypeVar

from wattle.bus.interface import Log, Readable, Record
from wattle.v1.events import (
    Header,
    MarketBatch,
    MarketEvent,
    OrderBatch,
    OrderEvent,
    TradeBatch,
    TradeEvent,
)

SHARED_BATCHES = 32
"""Of each stream. Several services of a process read a batch, and only the first decodes it."""

Event = TypeVar("Event")
Event_co = TypeVar("Event_co", covariant=True)


class Batch(Protocol[Event_co]):
    @property
    def header(self) -> Header: ...

    @property
    def events(self) -> Sequence[Event_co]: ...

    def to_bytes(self) -> bytes: ...


@dataclass(frozen=True)
class Stream:
    name: str
    split: bool
    """It has a log for each partition, rather than one for all."""

    def log(self, partition: int = 1) -> Log:
        return Log(self.name, partition if self.split else 1)


@dataclass(frozen=True)
class EventStream(Stream, Generic[Event]):
    batch: Callable[[Header, list[Event]], Batch[Event]]
    decode: Callable[[bytes], Batch[Event]]


AUDIT = Stream("audit", split=False)
CONTROL = Stream("control", split=False)
DIRECTORY = Stream("directory", split=False)
FAULTS = Stream("faults", split=False)
FIX_SESSIONS = Stream("fix-sessions", split=False)
FLOW = Stream("flow", split=False)
KEYS = Stream("keys", split=False)
"""Made only if it is needed. It is no part of the venue's history, so no backup holds it."""
TAPS = Stream("taps", split=False)
ROLL_CALL = Stream("roll-call", split=False)
UNFINISHED = Stream("unfinished", split=False)
COMMANDS = Stream("commands", split=True)
SNAPSHOTS = Stream("snapshots", split=True)
_shared = lru_cache(SHARED_BATCHES)
ORDERS = EventStream[OrderEvent]("orders", True, OrderBatch, _shared(OrderBatch.from_bytes))
MARKET = EventStream[MarketEvent]("market", True, MarketBatch, _shared(MarketBatch.from_bytes))
TRADES = EventStream[TradeEvent]("trades", False, TradeBatch, _shared(TradeBatch.from_bytes))


def every_stream() -> list[Stream]:
    """A backup and a reset know only those that are declared here."""
    return [each for each in globals().values() if isinstance(each, Stream)]


async def read_range(bus: Readable, log: Log, start: int, end: int) -> AsyncGenerator[Record, None]:
    """The records from one position up to another, which the log must have reached."""
    if start >= end:
        return
    async with aclosing(bus.read(log, start)) as runs:
        async for run in runs:
            for record in run:
                yield record
                if record.position + 1 >= end:
                    return

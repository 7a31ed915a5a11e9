"""Commands a second through the matching service: batches in as bytes, and events out as bytes.

The service replays a command log, which takes the path of live commands: decode, match, digest,
and encode three streams. The bus is a list in memory, so storage is left out, as are snapshots.
"""

import asyncio
from collections import defaultdict
from collections.abc import AsyncGenerator, Awaitable, Sequence
from time import perf_counter
from typing import cast

from benchmarks.engine import BATCH_GAP, batches, command_for, open_engine
from wattle.bus.interface import Bounds, Bus, Log, Record
from wattle.load.flow import Step
from wattle.record import FORMAT
from wattle.runtime.streams import COMMANDS, TRADES
from wattle.v1.commands import CommandBatch
from wattle.v1.events import Trade
from wattle.v1.snapshots import Snapshot
from wattle_matching.matcher import Matcher
from wattle_matching.snapshots import SnapshotStore


class MemoryBus:
    """As much of a bus as a replay needs."""

    def __init__(self) -> None:
        self.logs: dict[Log, list[bytes]] = defaultdict(list)

    def append(self, log: Log, data: bytes) -> Awaitable[int]:
        position = asyncio.get_running_loop().create_future()
        position.set_result(len(self.logs[log]))
        self.logs[log].append(data)
        return position

    async def read(self, log: Log, position: int) -> AsyncGenerator[list[Record], None]:
        yield [Record(*each) for each in enumerate(self.logs[log][position:], position)]

    async def bounds(self, log: Log) -> Bounds:
        return Bounds(0, len(self.logs[log]))


def wattle(steps: Sequence[Step]) -> tuple[float, int]:
    """Seconds taken, and the volume in the trades stream."""
    return asyncio.run(_replay(steps))


async def _replay(steps: Sequence[Step]) -> tuple[float, int]:
    memory = MemoryBus()
    bus = cast(Bus, memory)
    engine, book_id = open_engine()
    opened = Snapshot(FORMAT, engine=engine.save())
    await SnapshotStore(bus, engine.number).save(opened.to_bytes())
    for number, batch in enumerate(batches(len(steps)), start=1):
        commands = [command_for(steps, at, book_id) for at in batch]
        record = CommandBatch(FORMAT, number * BATCH_GAP, commands).to_bytes()
        await bus.append(COMMANDS.log(engine.number), record)

    started = perf_counter()
    await Matcher.recover(bus, engine.number, alone=True)
    seconds = perf_counter() - started

    events = (event for data in memory.logs[TRADES.log()] for event in TRADES.decode(data).events)
    return seconds, sum(event.quantity for event in events if isinstance(event, Trade))

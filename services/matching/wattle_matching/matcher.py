"""One partition's engine, between its command log and its event logs."""

import asyncio
import logging
import time
from collections.abc import Callable
from contextlib import aclosing

from wattle.bus.interface import Bus, Record
from wattle.record import FORMAT, check_format
from wattle.runtime.commands import command_record
from wattle.runtime.control import read_change
from wattle.runtime.streams import COMMANDS, CONTROL, MARKET, ORDERS, TRADES, read_range
from wattle.runtime.telemetry.hooks import watch_events, witness_for
from wattle.runtime.telemetry.receipts import Clerk
from wattle.v1.commands import CommandBatch, Relay, Tick
from wattle.v1.snapshots import Snapshot
from wattle.venue.clock import SECOND
from wattle_matching.engine.engine import Engine
from wattle_matching.publisher import Publisher
from wattle_matching.snapshots import SnapshotStore

SNAPSHOT_INTERVAL = 100_000
"""The fewest commands between periodic snapshots."""
SNAPSHOT_BYTES_PER_COMMAND = 20
"""A large state waits for more, so that snapshots stay a small share of the work."""
LONGEST_SLEEP = 1.0
"""Wall time can jump, as when a laptop wakes, so a long wait is taken in steps."""
STOP_TIMEOUT = 15.0
"""Seconds for the last snapshot. Without it, the next start only has more to replay."""

log = logging.getLogger(__name__)


class Matcher:
    def __init__(
        self, bus: Bus, partition: int, store: SnapshotStore, last: Snapshot | None, alone: bool
    ) -> None:
        self.engine = Engine(partition, None if last is None else last.engine)
        self._bus = bus
        self._log = COMMANDS.log(partition)
        self._store = store
        self._alone = alone
        last = last or Snapshot()
        self._position = self._saved_position = last.command_position
        self._orders = Publisher(bus, ORDERS, partition, last.orders, alone)
        self._market = Publisher(bus, MARKET, partition, last.market, alone)
        self._trades = Publisher(bus, TRADES, partition, last.trades, alone)
        self._publishers = (self._market, self._trades, self._orders)
        self._clerk = Clerk(self.engine.apply_all)
        self._orders.witness = witness_for(self._clerk.id)

        self._acknowledged = False  # The bus holds every event of the commands applied so far.
        self._turn = asyncio.Lock()  # Lets a clean stop in between two runs of commands.
        self._commands_until_snapshot = SNAPSHOT_INTERVAL
        self._saved_day = self._day()
        self._published_changes = self.engine.next_change
        self._wake_at = 0
        self._deadline_moved = asyncio.Event()
        self._progress = asyncio.Event()
        self._unpaused = asyncio.Event()
        self._unpaused.set()

    @classmethod
    async def recover(cls, bus: Bus, partition: int, alone: bool = False) -> "Matcher":
        """Replay from the newest good snapshot, and publish what the log lacks.

        `alone` says that the partition can have no other replica.
        """
        store = SnapshotStore(bus, partition)
        matcher = cls(bus, partition, store, await store.newest(), alone)
        await matcher._replay()
        # Only now, or a replay would look like a burst of events.
        watch_events(ORDERS.name, partition, matcher._orders.state)
        watch_events(MARKET.name, partition, matcher._market.state)
        watch_events(TRADES.name, partition, matcher._trades.state)
        return matcher

    async def run(self, ready: Callable[[], None]) -> None:
        async with asyncio.TaskGroup() as tasks:
            tasks.create_task(self._follow_commands())
            tasks.create_task(self._relay_control())
            for publisher in () if self._alone else self._publishers:
                tasks.create_task(publisher.watch())
            changes = (await self._bus.bounds(CONTROL.log())).end
            while self._published_changes < changes:
                await self._next_progress()
            # Only now: a change of the clock may have been waiting in the control stream.
            tasks.create_task(self._tick())
            ready()
            try:
                await asyncio.Future()
            finally:
                await self._snapshot_at_stop()

    def pause(self, paused: bool) -> None:
        """Commands wait in the log with their own times, so no lease lapses for the wait."""
        if paused:
            self._unpaused.clear()
        else:
            self._unpaused.set()

    async def _replay(self) -> None:
        # The events first: then every one that was seen has its command before the end.
        await asyncio.gather(*(publisher.recover() for publisher in self._publishers))
        end = (await self._bus.bounds(self._log)).end
        async for record in read_range(self._bus, self._log, self._position, end):
            self._apply([record])
            # Nothing new goes out until every stream has been found to agree.
            if not any(publisher.replaying for publisher in self._publishers):
                await self._publish()
        for publisher in self._publishers:
            publisher.check_caught_up()
        await self._publish()

    async def _follow_commands(self) -> None:
        async with aclosing(self._bus.read(self._log, self._position)) as runs:
            async for records in runs:
                await self._unpaused.wait()
                async with self._turn:
                    self._apply(records)
                    await self._publish()
                    if self._commands_until_snapshot <= 0 or self._day() != self._saved_day:
                        await self._snapshot()

    def _apply(self, records: list[Record]) -> None:
        self._acknowledged = False
        receipts = []
        for record in records:
            batch = CommandBatch.from_bytes(record.data)
            check_format(batch.format)
            if batch.stamp is None:
                self.engine.apply_all(batch.commands, batch.wall_time)
            else:
                events, count = self.engine.outbox.orders, self._orders.state.count
                receipts += self._clerk.apply(batch, batch.stamp, events, count)
            self._commands_until_snapshot -= len(batch.commands)
        self._position = records[-1].position + 1
        orders, market, trades = self.engine.outbox.collect()
        self._orders.add(orders, receipts)
        self._market.add(market)
        self._trades.add(trades)

    async def _publish(self) -> None:
        # The operator hears of a change on the orders stream, so that must be the last to show it.
        if self._published_changes == self.engine.next_change:
            for publisher in self._publishers:
                publisher.start()
            while sending := [each for each in self._publishers if each.sending]:
                for publisher in sending:
                    await publisher.advance()
        else:
            for publisher in self._publishers:
                await publisher.flush()
        self._acknowledged = True
        self._published_changes = self.engine.next_change
        self._progress.set()
        if self.engine.deadline() < self._wake_at:
            self._deadline_moved.set()

    async def _relay_control(self) -> None:
        async with aclosing(self._bus.read(CONTROL.log(), self.engine.next_change)) as runs:
            async for records in runs:
                for record in records:
                    relay = Relay(record.position, read_change(record))
                    await self._bus.append(self._log, command_record([relay]))

    async def _tick(self) -> None:
        """The engine learns the time only from its log, so put the time there when it matters."""
        while True:
            self._wake_at = self.engine.deadline()
            wait = (self._wake_at - time.time_ns()) / SECOND
            if wait <= 0:
                position = await self._bus.append(self._log, command_record([Tick()]))
                while self._position <= position:
                    await self._next_progress()
                continue
            self._deadline_moved.clear()
            loop = asyncio.get_running_loop()
            timer = loop.call_later(min(wait, LONGEST_SLEEP), self._deadline_moved.set)
            try:
                await self._deadline_moved.wait()
            finally:
                timer.cancel()

    async def _next_progress(self) -> None:
        self._progress.clear()
        await self._progress.wait()

    async def _snapshot_at_stop(self) -> None:
        try:
            async with asyncio.timeout(STOP_TIMEOUT), self._turn:
                if self._acknowledged:
                    await self._snapshot()
        except TimeoutError:
            log.warning(
                "partition %d stops without a snapshot: the bus is slow", self.engine.number
            )

    async def _snapshot(self) -> None:
        for publisher in self._publishers:
            await publisher.confirm()
        state = self.engine.save()
        if state is None or self._position == self._saved_position:
            return
        streams = self._orders.state, self._market.state, self._trades.state
        data = Snapshot(FORMAT, self._position, *streams, state).to_bytes()
        self._commands_until_snapshot = max(
            SNAPSHOT_INTERVAL, len(data) // SNAPSHOT_BYTES_PER_COMMAND
        )
        await self._store.save(data)
        self._saved_position, self._saved_day = self._position, self._day()

    def _day(self) -> object:
        partition = self.engine.partition
        return None if partition is None else (partition.timetable.day, partition.day_open)

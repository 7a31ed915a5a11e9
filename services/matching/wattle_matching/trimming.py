"""Drops what no reader needs, for the whole venue. Partition 1's service does it.

It works from the logs alone, so a restart loses nothing and two replicas can both be at it.
"""

import asyncio
import logging
from contextlib import aclosing

from google.protobuf.message import DecodeError

from wattle.bus.interface import Bus, BusError, Log
from wattle.record import FORMAT
from wattle.runtime.faults.ledger import faults_needed_from
from wattle.runtime.flow import flow_needed_from
from wattle.runtime.streams import AUDIT, COMMANDS, FAULTS, FLOW, SNAPSHOTS, read_range
from wattle.v1 import snapshots_pb2
from wattle.v1.reference import Venue
from wattle.venue.calendar import date_of
from wattle.venue.futures.market import all_partitions
from wattle_matching.retention import Mark, new_starts
from wattle_matching.snapshots import Gatherer

PAUSE_SECONDS = 2.0
"""Between looks at the logs, and so between a decision and its trim: readers' time to move on."""
AUDIT_RECORDS = 100_000
"""The trail is kept by count, since moving the venue clock must not erase it."""

log = logging.getLogger(__name__)


class Trimmer:
    def __init__(self, bus: Bus, venue: Venue, keep_days: int) -> None:
        self._bus = bus
        self._venue = venue
        self._keep_days = keep_days
        self._indexes = {number: _Index(bus, number) for number in all_partitions(venue)}
        self._decided: dict[Log, int] = {}

    async def run(self) -> None:
        starts: dict[Log, int] = {}
        while True:
            await asyncio.sleep(PAUSE_SECONDS)
            try:
                await self.trim(starts)
                starts = await self.decide()
            except BusError as error:  # Trading does not depend on this.
                log.warning("trimming will be tried again: %s", error)

    async def decide(self) -> dict[Log, int]:
        """Where logs may now start. It is empty if there is nothing new to drop."""
        marks = {number: await index.marks() for number, index in self._indexes.items()}
        starts = new_starts(self._venue, self._keep_days, marks)
        if starts == self._decided:
            return {}
        small = {
            FAULTS.log(): await faults_needed_from(self._bus),
            FLOW.log(): await flow_needed_from(self._bus),
            AUDIT.log(): max(0, (await self._bus.bounds(AUDIT.log())).end - AUDIT_RECORDS),
        }
        self._decided = starts
        return starts | small

    async def trim(self, starts: dict[Log, int]) -> None:
        for each, position in starts.items():
            await self._bus.trim(each, position)


class _Index:
    """One partition's snapshots, each of which is read once."""

    def __init__(self, bus: Bus, partition: int) -> None:
        self._bus = bus
        self._log = SNAPSHOTS.log(partition)
        self._gatherer = Gatherer(partition)
        self._position = 0
        self._marks: list[Mark] = []

    async def marks(self) -> list[Mark]:
        start, end = await self._bus.bounds(self._log)
        unread = read_range(self._bus, self._log, max(start, self._position), end)
        async with aclosing(unread) as records:
            async for record in records:
                self._position = record.position + 1
                if (whole := self._gatherer.add(record)) and (mark := _mark(*whole)):
                    self._marks.append(mark)
                await asyncio.sleep(0)  # An engine shares this loop.
        # A replica that was far behind can write one whose next command has gone.
        commands, _ = await self._bus.bounds(COMMANDS.log(self._log.partition))
        self._marks = [m for m in self._marks if m.snapshots >= start and m.commands >= commands]
        return self._marks


def _mark(position: int, data: bytes) -> Mark | None:
    try:
        # Protobuf's own class builds no Python object for the orders.
        snapshot = snapshots_pb2.Snapshot.FromString(data)
    except DecodeError:
        return None
    if snapshot.format != FORMAT:
        return None
    return Mark(
        day=date_of(snapshot.engine.business_date),
        snapshots=position,
        commands=snapshot.command_position,
        orders=snapshot.orders.checkpoint.position,
        market=snapshot.market.checkpoint.position,
        trades=snapshot.trades.checkpoint.position,
    )

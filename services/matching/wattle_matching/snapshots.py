"""Keeps a partition's snapshots on the bus."""

import logging
import uuid

from wattle.bus.interface import Bus
from wattle.chunks import Assembler, split
from wattle.record import RecordError, check_format
from wattle.runtime.streams import SNAPSHOTS, read_range
from wattle.v1.commands import Chunk
from wattle.v1.snapshots import Snapshot

KEPT = 3
"""The older ones are there to fall back on."""

log = logging.getLogger(__name__)


class SnapshotStore:
    def __init__(self, bus: Bus, partition: int) -> None:
        self._bus = bus
        self._log = SNAPSHOTS.log(partition)
        self._starts: list[int] = []  # Where each good snapshot starts, oldest first.

    async def newest(self) -> Snapshot | None:
        """The newest that is whole and sound. With none, replay starts from the first command."""
        for data in reversed(await self._wholes()):
            try:
                snapshot = Snapshot.from_bytes(data)
                check_format(snapshot.format)
            except RecordError as damage:
                self._warn(damage)
            else:
                return snapshot
        return None

    async def save(self, data: bytes) -> None:
        chunks = split(f"snapshot {uuid.uuid4().hex}", data)
        positions = [await self._bus.append(self._log, chunk.to_bytes()) for chunk in chunks]
        self._starts.append(positions[0])
        if len(self._starts) > KEPT:
            del self._starts[:-KEPT]
            await self._bus.trim(self._log, self._starts[0])

    async def _wholes(self) -> list[bytes]:
        assembler = Assembler()
        starts: dict[str, int] = {}
        wholes: list[bytes] = []
        async for record in read_range(self._bus, self._log, *await self._bus.bounds(self._log)):
            try:
                chunk = Chunk.from_bytes(record.data)
                starts.setdefault(chunk.whole, record.position)
                if whole := assembler.add(chunk):
                    wholes = [*wholes[1 - KEPT :], whole]
                    self._starts.append(starts[chunk.whole])
            except RecordError as damage:
                self._warn(damage)
        return wholes

    def _warn(self, damage: RecordError) -> None:
        log.warning("partition %d passes over a snapshot: %s", self._log.partition, damage)

"""Keeps one partition's snapshots on the bus. Old ones go when the log is trimmed."""

import logging
import uuid
from collections.abc import AsyncGenerator
from contextlib import aclosing

from wattle.bus.interface import Bounds, Bus, Readable, Record
from wattle.chunks import Assembler, split
from wattle.errors import WattleError
from wattle.record import RecordError, check_format
from wattle.runtime.streams import COMMANDS, SNAPSHOTS, read_range
from wattle.v1.commands import Chunk
from wattle.v1.snapshots import Snapshot

RECORDS_A_STEP = 8
"""Of the search backwards."""

log = logging.getLogger(__name__)


class NoSnapshotError(WattleError):
    def __init__(self, partition: int) -> None:
        super().__init__(
            f"partition {partition} has no sound snapshot, and its first commands have been "
            "trimmed: restore a backup, or reset the venue"
        )


class SnapshotStore:
    def __init__(self, bus: Bus, partition: int) -> None:
        self._bus = bus
        self._partition = partition
        self._log = SNAPSHOTS.log(partition)

    async def newest(self) -> Snapshot | None:
        """The newest that is whole and sound. With none, replay starts from the first command."""
        first_command, _ = await self._bus.bounds(COMMANDS.log(self._partition))
        gatherer = Gatherer(self._partition)
        start, end = await self._bus.bounds(self._log)
        for stop in range(end, start, -RECORDS_A_STEP):
            step = read_range(self._bus, self._log, max(start, stop - RECORDS_A_STEP), stop)
            for record in reversed([each async for each in step]):
                if whole := gatherer.add(record):
                    snapshot = _usable(self._partition, whole[1], first_command)
                    if snapshot is not None:
                        return snapshot
        if first_command:
            raise NoSnapshotError(self._partition)
        return None

    async def save(self, data: bytes) -> None:
        for chunk in split(f"snapshot {uuid.uuid4().hex}", data):
            await self._bus.append(self._log, chunk.to_bytes())


class Gatherer:
    """Puts snapshots together from their records, in any order, and passes over damaged ones."""

    def __init__(self, partition: int) -> None:
        self._partition = partition
        self._assembler = Assembler()
        self._starts: dict[str, int] = {}

    def add(self, record: Record) -> tuple[int, bytes] | None:
        """The snapshot that this record completes, and where it starts."""
        try:
            chunk = Chunk.from_bytes(record.data)
            start = min(self._starts.pop(chunk.whole, record.position), record.position)
            if data := self._assembler.add(chunk):
                return start, data
            self._starts[chunk.whole] = start
        except RecordError as damage:
            _warn(self._partition, damage)
        return None


async def oldest(bus: Readable, partition: int, bounds: Bounds, first_command: int) -> Snapshot:
    """The earliest place from which a trimmed log can be replayed."""
    async with aclosing(_forwards(bus, partition, bounds)) as wholes:
        async for data in wholes:
            if (snapshot := _usable(partition, data, first_command)) is not None:
                return snapshot
    raise NoSnapshotError(partition)


async def _forwards(bus: Readable, partition: int, bounds: Bounds) -> AsyncGenerator[bytes, None]:
    gatherer = Gatherer(partition)
    async with aclosing(read_range(bus, SNAPSHOTS.log(partition), *bounds)) as records:
        async for record in records:
            if whole := gatherer.add(record):
                yield whole[1]


def _usable(partition: int, data: bytes, first_command: int) -> Snapshot | None:
    try:
        snapshot = Snapshot.from_bytes(data)
        check_format(snapshot.format)
    except RecordError as damage:
        _warn(partition, damage)
        return None
    # A replica that was far behind can write one whose next command has gone.
    return snapshot if snapshot.command_position >= first_command else None


def _warn(partition: int, damage: RecordError) -> None:
    log.warning("partition %d passes over a snapshot: %s", partition, damage)

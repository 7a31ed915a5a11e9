"""Reads and writes the taps stream, of which only the last few records ever matter."""

from collections.abc import AsyncGenerator
from contextlib import aclosing
from typing import NamedTuple

from wattle.bus.interface import Bus, BusError
from wattle.record import FORMAT, check_format
from wattle.runtime.streams import TAPS
from wattle.v1.taps import TapEntry, TapRecord


class Written(NamedTuple):
    position: int
    size: int
    """In bytes."""


async def write_entry(bus: Bus, entry: TapEntry) -> Written:
    data = TapRecord(FORMAT, entry).to_bytes()
    return Written(await bus.append(TAPS.log(), data), len(data))


async def read_entries(bus: Bus, position: int) -> AsyncGenerator[tuple[int, TapEntry], None]:
    """Each with its position, for ever. A reader that a trim overtakes goes on from the start."""
    while True:
        try:
            async with aclosing(bus.read(TAPS.log(), position)) as runs:
                async for run in runs:
                    for record in run:
                        read = TapRecord.from_bytes(record.data)
                        check_format(read.format)
                        position = record.position + 1
                        yield record.position, read.entry
        except BusError:
            start, _ = await bus.bounds(TAPS.log())
            if start <= position:
                raise
            position = start

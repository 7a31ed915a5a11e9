"""Puts a backup onto a bus that holds no venue."""

import asyncio
from collections import Counter
from collections.abc import Awaitable, Iterable
from pathlib import Path

from wattle.bus.checks import describe
from wattle.bus.interface import Bus
from wattle.errors import WattleError
from wattle.runtime.settings import Settings
from wattle.runtime.unfinished import (
    UnfinishedError,
    check_finished,
    mark_finished,
    mark_unfinished,
)
from wattle.storage.archive import ArchiveError, Extent, Manifest, reading
from wattle.storage.cut import lasting_streams, logs_of, opened, place_of

FLIGHT_RECORDS = 4096
FLIGHT_BYTES = 4 * 1024 * 1024
"""How much is appended before waiting for the bus."""


async def restore(settings: Settings, path: Path) -> Manifest:
    with reading(path) as archive:
        manifest = archive.manifest
        partitions = Counter(each.stream for each in manifest.logs)
        if unknown := sorted(set(partitions) - {each.name for each in lasting_streams()}):
            raise ArchiveError(f"{path} holds a {unknown[0]} stream, which this release lacks")
        async with opened(settings) as bus:
            await _claim(bus, settings)
            await asyncio.gather(*(bus.create(*each) for each in partitions.items()))
            for extent in manifest.logs:
                await _fill(bus, extent, archive.records(extent))
            archive.finish()
            await mark_finished(bus)
    return manifest


async def _claim(bus: Bus, settings: Settings) -> None:
    await check_finished(bus)
    for stream in lasting_streams():
        if any(end for _, end in (await logs_of(bus, stream)).values()):
            raise WattleError(
                f"there is already a venue {place_of(settings)}: "
                "restore somewhere else, or first erase it with `wattle reset`"
            )
    if not await mark_unfinished(bus):
        raise UnfinishedError


async def _fill(bus: Bus, extent: Extent, records: Iterable[bytes]) -> None:
    log, end = extent.log, extent.start + extent.records
    await bus.skip(log, extent.start)
    flight: list[Awaitable[int]] = []
    size = 0
    for data in records:
        flight.append(bus.append(log, data))
        size += len(data)
        if len(flight) == FLIGHT_RECORDS or size >= FLIGHT_BYTES:
            await flight[-1]  # It fails if any before it did.
            flight, size = [], 0
    if flight:
        await flight[-1]
    if await bus.bounds(log) != (extent.start, end):
        raise WattleError(
            f"another process wrote to {describe(log)} during the restore: "
            "stop it, run `wattle reset`, and restore again"
        )

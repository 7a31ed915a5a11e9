"""Copies a venue, which may be running, into a file."""

from contextlib import aclosing
from datetime import UTC, datetime
from functools import partial
from pathlib import Path

from wattle.record import FORMAT
from wattle.runtime.settings import Settings
from wattle.runtime.streams import read_range
from wattle.storage.archive import ArchiveError, Extent, Manifest, writing
from wattle.storage.cut import Cut, with_cut


async def back_up(settings: Settings, path: Path, *, replace: bool = False) -> Manifest:
    _check_target(path, replace)
    return await with_cut(settings, partial(_write, path))


def _check_target(path: Path, replace: bool) -> None:
    if path.exists() and not path.is_file():
        raise ArchiveError(f"{path} is not a regular file")
    if path.exists() and not replace:
        raise ArchiveError(f"{path} exists: choose another name, or pass --force")


async def _write(path: Path, cut: Cut) -> Manifest:
    logs = [
        Extent(stream=log.stream, partition=log.partition, start=start, records=end - start)
        for log, (start, end) in cut.logs.items()
    ]
    manifest = Manifest(format=FORMAT, venue=cut.venue.id, taken=datetime.now(UTC), logs=logs)
    with writing(path, manifest) as add:
        for log, bounds in cut.logs.items():
            async with aclosing(read_range(cut.bus, log, *bounds)) as records:
                async for record in records:
                    add(record.data)
    return manifest

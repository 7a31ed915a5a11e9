"""The backup file: a line that names its version, and then one gzip stream.

That holds the manifest, each log's records in the manifest's order, and the SHA-256 of all of
those. The manifest and each record follow their length, in four big-endian bytes.
"""

import gzip
import hashlib
import re
import struct
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import datetime
from pathlib import Path
from typing import BinaryIO

from pydantic import BaseModel, Field, ValidationError

from wattle.bus.interface import MAX_RECORD_BYTES, Log
from wattle.bus.store import POSITION_BITS
from wattle.errors import WattleError
from wattle.private_file import replacing
from wattle.record import check_format

VERSION = 1
FIRST_LINE = re.compile(rb"wattle backup (\d{1,9})\n")
MAX_LINE_BYTES = 32
LENGTH = struct.Struct(">I")


class ArchiveError(WattleError):
    """A backup cannot be written, or cannot be trusted."""


class Extent(BaseModel):
    stream: str
    partition: int = Field(ge=1)
    start: int = Field(ge=0, lt=2**POSITION_BITS)
    records: int = Field(ge=0, lt=2**POSITION_BITS)

    @property
    def log(self) -> Log:
        return Log(self.stream, self.partition)


class Manifest(BaseModel):
    format: int
    """That of the records."""
    venue: str
    taken: datetime
    logs: list[Extent]

    @property
    def records(self) -> int:
        return sum(each.records for each in self.logs)


@contextmanager
def writing(path: Path, manifest: Manifest) -> Iterator[Callable[[bytes], None]]:
    """Gives what adds a record. The file appears whole or not at all, and only for its owner."""
    digest = hashlib.sha256()

    def add(data: bytes) -> None:
        framed = LENGTH.pack(len(data)) + data
        digest.update(framed)
        packed.write(framed)

    try:
        with replacing(path) as file:
            file.write(b"wattle backup %d\n" % VERSION)
            with gzip.GzipFile("", "wb", compresslevel=1, fileobj=file) as packed:
                add(manifest.model_dump_json().encode())
                yield add
                packed.write(digest.digest())
    except OSError as error:
        raise ArchiveError(f"cannot write {path}: {error.strerror}") from None


class Reader:
    """Take each log's records in the manifest's order, and then call `finish`."""

    def __init__(self, path: Path, file: BinaryIO) -> None:
        self._path = path
        self._digest = hashlib.sha256()
        line = FIRST_LINE.fullmatch(file.readline(MAX_LINE_BYTES))
        if line is None:
            raise ArchiveError(f"{path} is not a Wattle backup")
        if int(line[1]) != VERSION:
            raise ArchiveError(
                f"{path} is a backup of version {int(line[1])}, and this release reads {VERSION}"
            )
        self._packed = gzip.GzipFile(fileobj=file, mode="rb")
        try:
            self.manifest = Manifest.model_validate_json(self._item())
        except ValidationError:
            raise self._damaged("its manifest cannot be read") from None
        check_format(self.manifest.format)

    def records(self, extent: Extent) -> Iterator[bytes]:
        return (self._item() for _ in range(extent.records))

    def finish(self) -> None:
        expected = self._digest.digest()
        # Asking for a byte too many also has gzip check its own ending.
        if self._read(len(expected) + 1) != expected:
            raise self._damaged("it fails its checksum")

    def _item(self) -> bytes:
        (length,) = LENGTH.unpack(self._take(LENGTH.size))
        if length > MAX_RECORD_BYTES:
            raise self._damaged(f"it holds a record of {length} bytes")
        return self._take(length)

    def _take(self, size: int) -> bytes:
        data = self._read(size)
        if len(data) < size:
            raise self._damaged("it ends too soon")
        self._digest.update(data)
        return data

    def _read(self, size: int) -> bytes:
        try:
            return self._packed.read(size)
        except EOFError:
            raise self._damaged("it ends too soon") from None
        except (gzip.BadGzipFile, zlib.error):
            raise self._damaged("it fails its checksum") from None

    def _damaged(self, reason: str) -> ArchiveError:
        return ArchiveError(f"{self._path} is damaged: {reason}")


@contextmanager
def reading(path: Path) -> Iterator[Reader]:
    """The whole file is found to be sound before any of it is given."""
    try:
        if path.exists() and not path.is_file():
            raise ArchiveError(f"{path} is not a regular file")
        with path.open("rb") as file:
            trial = Reader(path, file)
            for extent in trial.manifest.logs:
                for _ in trial.records(extent):
                    pass
            trial.finish()
            file.seek(0)
            yield Reader(path, file)
    except OSError as error:
        raise ArchiveError(f"cannot read {path}: {error.strerror}") from None

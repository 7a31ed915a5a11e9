"""Splits what is too large for one record, and puts it together again."""

import zlib
from collections.abc import Iterator

from wattle.record import FORMAT, RecordError, check_format
from wattle.v1.commands import Chunk

CHUNK_BYTES = 512_000
MAX_UNFINISHED = 16
"""Writers can interleave, and one that died never finishes: the oldest is given up."""


def split(whole: str, data: bytes) -> Iterator[Chunk]:
    packed = zlib.compress(data, level=1)
    checksum = zlib.crc32(packed)
    starts = range(0, len(packed), CHUNK_BYTES)
    for index, start in enumerate(starts):
        part = packed[start : start + CHUNK_BYTES]
        yield Chunk(FORMAT, whole, index, len(starts), checksum, part)


class Assembler:
    def __init__(self) -> None:
        self._unfinished: dict[str, dict[int, bytes]] = {}

    def add(self, chunk: Chunk) -> bytes | None:
        """The whole, if this chunk completes it. Chunks may come in any order, and twice."""
        check_format(chunk.format)
        parts = self._unfinished.setdefault(chunk.whole, {})
        parts[chunk.index] = chunk.data
        if len(parts) < chunk.count:
            if len(self._unfinished) > MAX_UNFINISHED:
                del self._unfinished[next(iter(self._unfinished))]
            return None
        del self._unfinished[chunk.whole]
        packed = b"".join(data for _, data in sorted(parts.items()))
        if zlib.crc32(packed) != chunk.checksum:
            raise RecordError(f"{chunk.whole} fails its checksum")
        return zlib.decompress(packed)

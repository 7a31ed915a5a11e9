"""The newest records of a log, from which readers that keep up are served."""

import asyncio

from wattle.bus.interface import Record

TAIL_RECORDS = 1024

RUN_RECORDS = 256
RUN_BYTES = 256 * 1024
"""A run ends once it reaches either, so that a lagging reader holds the loop only briefly."""


class Tail:
    """All that it holds is durable."""

    def __init__(self, end: int, max_bytes: int) -> None:
        self.end = end
        self.grown = asyncio.Event()
        self._records: list[Record] = []
        self._room = max_bytes

    @property
    def first(self) -> int:
        return self.end - len(self._records)

    def add(self, data: bytes) -> int:
        """Show the next record to readers, and return its position."""
        self._records.append(Record(self.end, data))
        self._room -= len(data)
        while len(self._records) > TAIL_RECORDS or self._room < 0:
            self._room += len(self._records.pop(0).data)
        self.end += 1
        self.grown.set()
        return self.end - 1

    def run_from(self, position: int) -> list[Record] | None:
        """None if the position has left memory."""
        offset = position - self.first
        if offset < 0:
            return None
        run = self._records[offset : offset + RUN_RECORDS]
        size = 0
        for count, record in enumerate(run, 1):
            size += len(record.data)
            if size >= RUN_BYTES:
                return run[:count]
        return run

"""A sorted set of integers, which can say where each one stands.

It does a little of what `sortedcontainers` does. Compiled, it is several times as quick.
"""

from bisect import bisect_left
from collections.abc import Iterator
from typing import Final, final

MAX_BLOCK: Final = 1024
"""Longer blocks take longer to insert into, and more of them take longer to count."""


@final
class Ranking:
    def __init__(self) -> None:
        self._blocks: list[list[int]] = []  # In order, and none is empty.
        self._lasts: list[int] = []  # Of each block.

    def __iter__(self) -> Iterator[int]:
        for block in self._blocks:
            yield from block

    def add(self, key: int) -> int:
        """Returns its place, from 0."""
        if not self._blocks:
            self._blocks, self._lasts = [[key]], [key]
            return 0
        index = min(bisect_left(self._lasts, key), len(self._lasts) - 1)
        block = self._blocks[index]
        offset = bisect_left(block, key)
        block.insert(offset, key)
        self._lasts[index] = block[-1]
        if len(block) > MAX_BLOCK:
            self._split(index)
        return self._before(index) + offset

    def remove(self, key: int) -> None:
        index = bisect_left(self._lasts, key)
        block = self._blocks[index]
        del block[bisect_left(block, key)]
        if block:
            self._lasts[index] = block[-1]
        else:
            del self._blocks[index], self._lasts[index]

    def place(self, key: int) -> int:
        index = bisect_left(self._lasts, key)
        return self._before(index) + bisect_left(self._blocks[index], key)

    def first(self, at_least: int | None = None) -> int | None:
        if at_least is None:
            return self._blocks[0][0] if self._blocks else None
        index = bisect_left(self._lasts, at_least)
        if index == len(self._blocks):
            return None
        block = self._blocks[index]
        return block[bisect_left(block, at_least)]

    def _before(self, index: int) -> int:
        count = 0
        for each in range(index):
            count += len(self._blocks[each])
        return count

    def _split(self, index: int) -> None:
        block, half = self._blocks[index], MAX_BLOCK // 2
        self._blocks[index : index + 1] = block[:half], block[half:]
        self._lasts.insert(index, block[half - 1])

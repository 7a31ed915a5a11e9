"""Puts one direction of a TCP connection back in order, giving each byte once."""

import heapq
from collections.abc import Iterator
from typing import Final, NamedTuple

_MODULUS: Final = 2**32
_SEGMENT_COST: Final = 256
"""Roughly the memory that a held segment takes besides its data."""


class Piece(NamedTuple):
    """Bytes of a stream, where they were captured, and how many before them never were."""

    data: bytes
    packet: int
    time: int | None
    lost: int = 0


class Reassembler:
    def __init__(self, first_sequence_number: int) -> None:
        self.first_sequence_number = first_sequence_number
        self.held_size = 0
        self._position = 0
        self._held: list[tuple[int, int, bytes, int | None]] = []

    def position_of(self, sequence_number: int) -> int:
        """Bytes from the start of the stream, which unlike a sequence number never wraps."""
        ahead = sequence_number - self.first_sequence_number - self._position
        return self._position + (ahead + _MODULUS // 2) % _MODULUS - _MODULUS // 2

    def add(self, sequence_number: int, segment: Piece) -> Iterator[Piece]:
        """Hold a segment, and give whatever is now next."""
        position = self.position_of(sequence_number)
        heapq.heappush(self._held, (position, segment.packet, segment.data, segment.time))
        self.held_size += len(segment.data) + _SEGMENT_COST
        return self._release(over_gaps=False)

    def give_up_waiting(self) -> Iterator[Piece]:
        """Give all that is held, across the gaps."""
        return self._release(over_gaps=True)

    def _release(self, over_gaps: bool) -> Iterator[Piece]:
        while self._held and (over_gaps or self._held[0][0] <= self._position):
            position, packet, data, time = heapq.heappop(self._held)
            self.held_size -= len(data) + _SEGMENT_COST
            gap = position - self._position
            if fresh := data[max(-gap, 0) :]:
                self._position = position + len(data)
                yield Piece(fresh, packet, time, lost=max(gap, 0))

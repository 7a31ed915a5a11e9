"""One session's numbered messages, kept for replay."""

from array import array
from bisect import bisect_right
from collections.abc import Callable
from itertools import pairwise

from wattle.protocols import soup

FRAME_BYTES = len(soup.sequenced(b""))


def session_name(business_date: int, partition: int) -> str:
    return f"{business_date}{partition:02d}"


class Journal:
    """Holds them as SoupBinTCP packets, end to end, so that any run of them is one slice."""

    def __init__(self, session: str) -> None:
        self.session = session
        self.ended = False
        self.followers: list[Callable[[], None]] = []
        self._packets = bytearray()
        self._starts = array("Q", [0])

    @property
    def next_sequence(self) -> int:
        return len(self._starts)

    def append(self, message: bytes) -> None:
        self._packets += soup.sequenced(message)
        self._starts.append(len(self._packets))

    def notify(self) -> None:
        for follower in tuple(self.followers):
            follower()

    def end(self) -> None:
        self.ended = True
        self.notify()

    def packets(self, first: int, max_bytes: int) -> tuple[bytearray, int]:
        """As many whole packets as fit, and the number of the one after them."""
        start = self._starts[first - 1]
        following = bisect_right(self._starts, start + max_bytes, first)
        return self._packets[start : self._starts[following - 1]], following

    def messages(self, first: int, max_count: int) -> list[bytes]:
        bounds = pairwise(self._starts[first - 1 : first + max_count])
        return [bytes(self._packets[start + FRAME_BYTES : end]) for start, end in bounds]

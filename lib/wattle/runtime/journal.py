"""One session's numbered messages, kept for replay."""

from array import array
from bisect import bisect_right
from collections.abc import Callable
from typing import Final

from librt.strings import BytesWriter

from wattle.protocols.fields import read_u16
from wattle.protocols.soup_framing import LENGTH_SIZE, write_sequenced

MAX_FRESH: Final = 1024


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
        # The latest wait here, where compiled code adds them far more quickly.
        self._fresh = BytesWriter()
        self._settled = 0  # Bytes.
        self._fresh_ends: list[int] = []

    @property
    def next_sequence(self) -> int:
        return len(self._starts) + len(self._fresh_ends)

    def append(self, message: bytes) -> None:
        write_sequenced(self._fresh, message)
        self._fresh_ends.append(self._settled + len(self._fresh))
        if len(self._fresh_ends) == MAX_FRESH:
            self._settle()

    def notify(self) -> None:
        for follower in tuple(self.followers):
            follower()

    def end(self) -> None:
        self.ended = True
        self.notify()

    def packets(self, first: int, max_bytes: int) -> tuple[bytearray, int]:
        """As many whole packets as fit, and the number of the one after them."""
        self._settle()
        start = self._starts[first - 1]
        following = bisect_right(self._starts, start + max_bytes, first)
        return self._packets[start : self._starts[following - 1]], following

    def messages(self, first: int, max_count: int) -> list[bytes]:
        self._settle()
        bounds = self._starts[first - 1 : first + max_count]
        packets = bytes(self._packets[bounds[0] : bounds[-1]]) if bounds else b""
        messages = []
        at = 0
        while at < len(packets):
            end = at + LENGTH_SIZE + read_u16(packets, at)
            messages.append(packets[at + LENGTH_SIZE + 1 : end])
            at = end
        return messages

    def _settle(self) -> None:
        if self._fresh_ends:
            self._packets += self._fresh.getvalue()
            self._starts.fromlist(self._fresh_ends)
            self._fresh, self._fresh_ends, self._settled = BytesWriter(), [], len(self._packets)

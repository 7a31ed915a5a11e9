"""What a process remembers of its clients' traffic, so that it can be inspected afterwards.

The bytes here are raw, passwords and all. Only `publisher` reads them, and it masks them.
"""

import asyncio
import itertools
import secrets
from collections import deque
from collections.abc import Callable
from functools import partial
from time import time_ns
from typing import Final

MAX_TAPS: Final = 200
"""In one process. Those of closed connections are the first to go."""
OPENING_BYTES: Final = 2 * 1024
"""A connection's start, which holds its login, is never pushed out."""
RING_BYTES: Final = 128 * 1024
BROADCAST_BYTES: Final = 16 * 1024
MAX_CHUNK_BYTES: Final = 65 * 1024
"""The rest of a longer read or write is not kept."""
CHUNK_COST: Final = 128
"""Counted for each read or write, on top of its bytes."""

SENT: Final = -1

Chunk = tuple[int, int, bytes | bytearray, int]
"""A number, a time, the bytes, and `SENT` or how many earlier bytes the gateway had yet to take."""


class Ring:
    def __init__(self, limit: int) -> None:
        self.chunks: deque[Chunk] = deque()
        self.dropped = 0
        """The number of the newest chunk that has been pushed out."""
        self._room = limit

    def add(self, chunk: Chunk) -> None:
        chunks = self.chunks
        chunks.append(chunk)
        self._room -= len(chunk[2]) + CHUNK_COST
        while self._room < 0 and len(chunks) > 1:
            self.dropped, _, data, _ = chunks.popleft()
            self._room += len(data) + CHUNK_COST


class Tap:
    """One connection's traffic. Each write must be of whole messages."""

    def __init__(
        self, name: str, protocol: str, heartbeats: tuple[bytes, ...], peer: str, port: int
    ) -> None:
        self.id = name
        self.protocol = protocol
        self.peer = peer
        self.port = port
        self.user = ""
        """Found in the opening, when someone first looks."""
        self.opened = time_ns()
        self.closed = 0
        self.ending = ""
        self.bytes_received = self.bytes_sent = 0
        self.heartbeats_received = self.heartbeats_sent = 0
        self.count = 0
        """The number of the newest chunk."""
        self.opening: list[Chunk] = []
        self.ring = Ring(RING_BYTES)
        self.broadcasts = Ring(BROADCAST_BYTES)
        self._opening_room = OPENING_BYTES
        self._heartbeats = heartbeats

    def received(self, data: bytes, untaken: int) -> None:
        """`untaken` bytes before these were still in the framer, so a message starts there."""
        self.bytes_received += len(data)
        if not untaken and data in self._heartbeats:
            self.heartbeats_received += 1
        else:
            self._keep(self.ring, data, untaken)

    def sent(self, data: bytes | bytearray) -> None:
        self.bytes_sent += len(data)
        if data in self._heartbeats:
            self.heartbeats_sent += 1
        elif data:
            self._keep(self.ring, data, SENT)

    def broadcast(self, data: bytes) -> None:
        """Kept apart, so that a busy market cannot push the client's own requests out."""
        self.bytes_sent += len(data)
        self._keep(self.broadcasts, data, SENT)

    def closing(self, cause: str) -> None:
        """The first cause counts."""
        self.ending = self.ending or cause

    def close(self, error: BaseException | None = None) -> None:
        if not self.closed:
            broke = isinstance(error, OSError) and error.strerror
            self.closing(f"the connection broke: {broke}" if broke else "the client hung up")
            self.closed = time_ns()

    def forget(self) -> None:
        """From now on it keeps nothing."""
        self.closed = self.closed or time_ns()
        self.opening, self.ring, self.broadcasts = [], Ring(0), Ring(0)

    def _keep(self, ring: Ring, data: bytes | bytearray, untaken: int) -> None:
        if self.closed:
            return
        self.count += 1
        if len(data) > MAX_CHUNK_BYTES:
            data = data[:MAX_CHUNK_BYTES]
        if self._opening_room > 0:
            self._opening_room -= len(data) + CHUNK_COST
            self.opening.append((self.count, time_ns(), data, untaken))
        else:
            ring.add((self.count, time_ns(), data, untaken))


OpenTap = Callable[[asyncio.BaseTransport], Tap]


class Taps:
    def __init__(self) -> None:
        self.recent: dict[str, Tap] = {}
        """By ID, the oldest first."""
        self.protocols: set[str] = set()
        self._prefix = secrets.token_hex(3)
        self._numbers = itertools.count(1)

    def opener(self, protocol: str, heartbeats: tuple[bytes, ...] = ()) -> OpenTap:
        """For a listening port. Its heartbeats are only counted, or they would fill the ring."""
        self.protocols.add(protocol)
        return partial(self._open, protocol, heartbeats)

    def _open(
        self, protocol: str, heartbeats: tuple[bytes, ...], transport: asyncio.BaseTransport
    ) -> Tap:
        if len(self.recent) >= MAX_TAPS:
            self.recent.pop(min(self.recent.values(), key=_worth).id).forget()
        # A socket that was reset at once has no addresses.
        host, port = transport.get_extra_info("peername") or ("", 0)
        _, own_port = transport.get_extra_info("sockname") or ("", 0)
        name = f"{self._prefix}-{next(self._numbers)}"
        self.recent[name] = Tap(name, protocol, heartbeats, f"{host}:{port}", own_port)
        return self.recent[name]


def _worth(tap: Tap) -> tuple[bool, bool, int]:
    """A health probe, which connects and says nothing, must not push out a session."""
    return tap.bytes_received > 0, not tap.closed, tap.closed or tap.opened

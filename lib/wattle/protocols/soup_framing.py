"""SoupBinTCP framing: a two-byte length, then a packet of that many bytes.

A packet here is its type letter and its payload, without the length. This module is kept free
of declared layouts so that mypyc can compile it. `soup` offers all of it under one name.
"""

from collections.abc import Iterator
from typing import Final

from librt.strings import BytesWriter

from wattle.protocols.errors import EncodeError, ProtocolError
from wattle.protocols.fields import write_u8, write_u16

LENGTH_SIZE: Final = 2
MAX_PACKET_SIZE: Final = 0xFFFF
"""The most that the length can express."""

SEQUENCED_DATA: Final = 0x53  # "S"
UNSEQUENCED_DATA: Final = 0x55  # "U"


def frame(packet: bytes) -> bytes:
    """A packet with its length in front."""
    return _checked(len(packet)).to_bytes(LENGTH_SIZE, "big") + packet


def sequenced(payload: bytes) -> bytes:
    """One message from a server, ready for the socket."""
    return frame(b"S" + payload)


def write_sequenced(out: BytesWriter, payload: bytes) -> None:
    write_u16(out, _checked(len(payload) + 1))
    write_u8(out, SEQUENCED_DATA)
    out.write(payload)


def unsequenced(payload: bytes) -> bytes:
    """One message from a client, ready for the socket."""
    return frame(b"U" + payload)


def _checked(size: int) -> int:
    if not 0 < size <= MAX_PACKET_SIZE:
        raise EncodeError(f"a SoupBinTCP packet holds 1 to {MAX_PACKET_SIZE} bytes, not {size}")
    return size


class Framer:
    """Cuts a byte stream into packets, in the same way wherever TCP has split it.

        for packet in framer.feed(data):
            ...

    A length of zero or above `max_packet_size` raises `ProtocolError` once every packet before it
    has been taken, without waiting for the body, and again on each later attempt. A reader may
    stop early: what it has not taken stays buffered.
    """

    def __init__(self, max_packet_size: int = MAX_PACKET_SIZE) -> None:
        self._max_packet_size = max_packet_size
        self._buffer = b""
        self._start = 0

    @property
    def buffered(self) -> int:
        """How many bytes have been fed and not yet taken."""
        return len(self._buffer) - self._start

    def feed(self, data: bytes) -> Iterator[bytes]:
        """Add bytes at once, and return the whole packets now waiting, to be taken lazily."""
        self._buffer = self._buffer[self._start :] + data
        self._start = 0
        return iter(self.next_packet, None)

    def next_packet(self) -> bytes | None:
        """Take one packet, or None if the next is incomplete."""
        buffer = self._buffer
        body = self._start + LENGTH_SIZE
        if body > len(buffer):
            return None
        size = buffer[body - 2] << 8 | buffer[body - 1]
        if not 0 < size <= self._max_packet_size:
            raise ProtocolError(
                f"SoupBinTCP packet length {size} is outside 1 to {self._max_packet_size}"
            )
        end = body + size
        if end > len(buffer):
            return None
        self._start = end
        return buffer[body:end]

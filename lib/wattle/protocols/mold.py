"""MoldUDP64, which carries ITCH in numbered datagrams, and its rewind request.

Messages are numbered, not packets.
"""

import struct
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Final

from wattle.protocols.errors import EncodeError, ProtocolError
from wattle.protocols.mold_blocks import LENGTH_SIZE, fill

SESSION_SIZE: Final = 10
HEADER_SIZE: Final = 20
MAX_PACKET_SIZE: Final = 1440
"""The most that we put in a datagram, so that it fits one Ethernet frame."""

MAX_MESSAGES: Final = (MAX_PACKET_SIZE - HEADER_SIZE) // (LENGTH_SIZE + 1)
"""No such datagram holds more messages than this, however short they are."""

MAX_REQUEST_COUNT: Final = 0xFFFF
HEARTBEAT_INTERVAL: Final = 0.05
"""Seconds between the heartbeats of an idle ASX feed."""

_END_OF_SESSION_COUNT: Final = 0xFFFF
_HEADER: Final = struct.Struct(">10sQH")


@dataclass(slots=True)
class Packet:
    """A downstream packet.

    `sequence_number` is that of its first message. A heartbeat or an end of session has no
    messages, and gives the next number to be used.
    """

    session: str
    sequence_number: int
    messages: list[bytes]
    end_of_session: bool = False

    @property
    def next_sequence_number(self) -> int:
        return self.sequence_number + len(self.messages)


@dataclass(slots=True)
class RewindRequest:
    """Asks for messages again. The answer is one packet, with as many of them as fit."""

    session: str
    sequence_number: int
    requested_message_count: int

    def encode(self) -> bytes:
        return _header(self.session, self.sequence_number, self.requested_message_count)


def heartbeat(session: str, next_sequence_number: int) -> bytes:
    return _header(session, next_sequence_number, 0)


def end_of_session(session: str, next_sequence_number: int) -> bytes:
    return _header(session, next_sequence_number, _END_OF_SESSION_COUNT)


def pack(session: str, sequence_number: int, messages: Sequence[bytes]) -> list[bytes]:
    """Every message, in order, in as few datagrams as hold them."""
    datagrams = []
    done = 0
    while done < len(messages):
        datagram, count = pack_one(session, sequence_number + done, messages, done)
        datagrams.append(datagram)
        done += count
    return datagrams


def pack_one(
    session: str, sequence_number: int, messages: Sequence[bytes], start: int = 0
) -> tuple[bytes, int]:
    """One datagram with as many of `messages[start:]` as fit, and how many that is."""
    blocks, count = fill(messages, start, MAX_PACKET_SIZE - HEADER_SIZE)
    if not count and start < len(messages):
        raise EncodeError(f"a message of {len(messages[start])} bytes fits no MoldUDP64 packet")
    return _header(session, sequence_number, count) + blocks, count


def decode_packet(datagram: bytes) -> Packet:
    """Raises `ProtocolError` unless the datagram holds exactly the messages that it counts."""
    size = len(datagram)
    if size < HEADER_SIZE:
        raise ProtocolError(f"a MoldUDP64 packet is at least {HEADER_SIZE} bytes long, not {size}")
    session, sequence_number, count = _read_header(datagram)
    ended = count == _END_OF_SESSION_COUNT
    messages = []
    offset = HEADER_SIZE
    for _ in range(0 if ended else count):
        body = offset + LENGTH_SIZE
        offset = body + int.from_bytes(datagram[offset:body], "big")
        if offset > size:
            raise ProtocolError(f"a MoldUDP64 packet of {count} messages is cut short")
        messages.append(datagram[body:offset])
    if offset < size:
        raise ProtocolError(f"a MoldUDP64 packet has {size - offset} bytes after its last message")
    return Packet(session, sequence_number, messages, ended)


def decode_request(datagram: bytes) -> RewindRequest:
    if len(datagram) != HEADER_SIZE:
        raise ProtocolError(f"a rewind request is {HEADER_SIZE} bytes long, not {len(datagram)}")
    session, sequence_number, count = _read_header(datagram)
    return RewindRequest(session, sequence_number, count)


def _header(session: str, sequence_number: int, count: int) -> bytes:
    if len(session) > SESSION_SIZE:
        raise EncodeError(f"session {session!r} is longer than {SESSION_SIZE} characters")
    try:
        return _HEADER.pack(session.encode("latin-1").ljust(SESSION_SIZE), sequence_number, count)
    except UnicodeError:
        raise EncodeError(f"session {session!r} has a character outside Latin-1") from None
    except struct.error:
        raise EncodeError(
            f"sequence number {sequence_number} or message count {count} is out of range"
        ) from None


def _read_header(datagram: bytes) -> tuple[str, int, int]:
    session, sequence_number, count = _HEADER.unpack_from(datagram)
    return session.rstrip(b" ").decode("latin-1"), sequence_number, count

"""Finds OUCH, ITCH and MDP messages in MoldUDP64 datagrams and SoupBinTCP streams."""

import dataclasses
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any, Final, get_args

from wattle.protocols import glance, itch, mdp, mold, ouch, soup
from wattle.protocols.capture.findings import MASK, Damage, Finding, Record
from wattle.protocols.errors import ProtocolError
from wattle.protocols.layout import Decoder, Layout, Message
from wattle.protocols.soup_framing import LENGTH_SIZE

_MOLD_SESSION: Final = re.compile(rb"[ -~]{10}\x00\x00")
"""How a MoldUDP64 packet starts: a name, then a number that no feed will ever take past 2**48."""

_MAX_SOUP_PACKET_SIZE: Final = 1024
_SIGNATURE_SIZE: Final = 4
_DEBUG: Final = b"+"
_DEBUG_START: Final = rb"\x00[^\x00]\+"


@dataclass(frozen=True)
class Dialect:
    """A protocol's messages from each side, and the session packets around them."""

    from_server: Sequence[type[Message]]
    from_client: Sequence[type[Message]]
    session_packets: Sequence[type[Message]]
    multicast: bool

    @cached_property
    def data_decoders(self) -> dict[bytes, Callable[[bytes], Message]]:
        """By the Soup packet's type, which tells the direction: OUCH has a `U` in each."""
        return {
            b"S": Decoder("message", self.from_server).decode,
            b"U": Decoder("client message", self.from_client).decode,
        }

    @cached_property
    def session_decoders(self) -> dict[bytes, Callable[[bytes], object]]:
        decoders = {cls.LAYOUT.message_type.encode(): cls.decode for cls in self.session_packets}
        lenient = [_DEBUG, b"J"] if soup.LoginRejected in self.session_packets else [_DEBUG]
        return {**decoders, **dict.fromkeys(lenient, soup.decode_from_server)}

    @cached_property
    def data_start(self) -> re.Pattern[bytes]:
        """A length and two letters that belong together, by which a stream is joined midway."""
        starts = _starts(b"S", self.from_server) + _starts(b"U", self.from_client)
        return re.compile(b"|".join(starts))

    @cached_property
    def session_start(self) -> re.Pattern[bytes]:
        """With only one letter, this is too likely by chance to be searched for."""
        return re.compile(b"|".join([_DEBUG_START, *_starts(b"", self.session_packets)]))


def _starts(wrapper: bytes, family: Sequence[type[Message]]) -> list[bytes]:
    def start(layout: Layout) -> bytes:
        size = len(wrapper) + layout.size
        return size.to_bytes(LENGTH_SIZE) + wrapper + layout.message_type.encode()

    return [re.escape(start(cls.LAYOUT)) for cls in family]


def _declared(packets: object) -> list[type[Message]]:
    return [cls for cls in get_args(packets) if issubclass(cls, Message)]


_SOUP: Final = _declared(soup.ClientPacket | soup.ServerPacket)
_GLANCE: Final = _declared(glance.ClientPacket | glance.ServerPacket)

DIALECTS: Final = {
    "ouch": Dialect(ouch.OUTBOUND, ouch.INBOUND, _SOUP, multicast=False),
    "itch": Dialect(itch.MESSAGES, (), _SOUP, multicast=True),
    "mdp": Dialect(mdp.MESSAGES, (), _GLANCE, multicast=True),
}


@cache
def _secrecy_of_fields(cls: type[Any]) -> dict[str, bool]:
    return {field.name: not field.repr for field in dataclasses.fields(cls)}


def _fields(message: object) -> Record:
    fields: Record = {}
    cls: type = type(message)
    for name, secret in _secrecy_of_fields(cls).items():
        value = MASK if secret else getattr(message, name)
        fields[name] = list(map(_fields, value)) if isinstance(value, tuple) else value
    return fields


def _describe(wire: bytes, message: object, **context: object) -> Record:
    return {"type": chr(wire[0]), "name": type(message).__name__, **context, **_fields(message)}


def looks_like_mold(datagram: bytes) -> bool:
    return _MOLD_SESSION.match(datagram) is not None


def read_datagram(dialect: Dialect, datagram: bytes, transport: bool) -> Iterator[Finding]:
    """With `transport`, also describe a packet that has no messages."""
    try:
        # A request to resend is a header alone, with the count that is wanted.
        if len(datagram) == mold.HEADER_SIZE:
            if transport:
                yield _describe_header(datagram)
            return
        packet = mold.decode_packet(datagram)
    except ProtocolError as error:
        yield Damage(str(error))
        return
    decode = dialect.data_decoders[b"S"]
    for number, wire in enumerate(packet.messages, packet.sequence_number):
        try:
            yield _describe(wire, decode(wire), session=packet.session, sequence=number)
        except ProtocolError as error:
            yield Damage(f"message {number}: {error}")


def _describe_header(datagram: bytes) -> Record:
    fields: Record
    try:
        packet = mold.decode_packet(datagram)
        name = "EndOfSession" if packet.end_of_session else "Heartbeat"
        fields = {"session": packet.session, "sequence_number": packet.sequence_number}
    except ProtocolError:
        name, fields = "RewindRequest", _fields(mold.decode_request(datagram))
    return {"type": "", "name": name, "layer": "mold", **fields}


class SoupStream:
    """One direction of a connection. Unlike `soup.Framer`, it finds its way back after damage."""

    def __init__(self, dialect: Dialect, transport: bool) -> None:
        self._dialect = dialect
        self._transport = transport
        self._buffer = bytearray()
        self._in_step = False
        self._skipped = 0
        self._sequence: int | None = None
        self.recognised = False

    def feed(self, data: bytes) -> Iterator[Finding]:
        buffer = self._buffer
        buffer += data
        while self._in_step or self._find_packet():
            if self._skipped:
                yield Damage(f"skipped {self._skipped} bytes that are not a whole packet")
                self._skipped, self._sequence = 0, None
            if len(buffer) <= LENGTH_SIZE:
                return
            size, letter = int.from_bytes(buffer[:LENGTH_SIZE]), bytes([buffer[LENGTH_SIZE]])
            if not self._can_be_packet(size, letter):
                del buffer[0]
                self._in_step, self._skipped = False, 1
            elif len(buffer) < LENGTH_SIZE + size:
                return
            else:
                packet = bytes(buffer[LENGTH_SIZE : LENGTH_SIZE + size])
                del buffer[: LENGTH_SIZE + size]
                try:
                    yield from self._read(letter, packet)
                except ProtocolError as error:
                    yield Damage(str(error))

    def cut(self) -> Iterator[Finding]:
        """The stream has a gap here, or ends."""
        if self.recognised and (left := self._skipped + len(self._buffer)):
            yield Damage(f"the last {left} bytes are not a whole packet")
        self._buffer.clear()
        self._in_step, self._skipped, self._sequence = False, 0, None

    def _can_be_packet(self, size: int, letter: bytes) -> bool:
        known = letter in self._dialect.data_decoders or letter in self._dialect.session_decoders
        return known and size > 0 and (size <= _MAX_SOUP_PACKET_SIZE or letter == _DEBUG)

    def _find_packet(self) -> bool:
        found = None if self._skipped else self._dialect.session_start.match(self._buffer)
        found = found or self._dialect.data_start.search(self._buffer)
        skip = found.start() if found else max(len(self._buffer) - _SIGNATURE_SIZE + 1, 0)
        del self._buffer[:skip]
        self._skipped += skip
        self._in_step = found is not None
        self.recognised |= self._in_step
        return self._in_step

    def _read(self, letter: bytes, packet: bytes) -> Iterator[Record]:
        if letter in self._dialect.session_decoders:
            message = self._dialect.session_decoders[letter](packet)
            if isinstance(message, (soup.LoginAccepted, glance.LoginAccepted)):
                self._sequence = message.sequence_number
            if self._transport:
                yield _describe(packet, message, layer="soup")
            return
        context: Record = {"sender": "server" if letter == b"S" else "client"}
        if letter == b"S" and self._sequence is not None:
            context["sequence"] = self._sequence
            self._sequence += 1
        yield _describe(packet[1:], self._dialect.data_decoders[letter](packet[1:]), **context)

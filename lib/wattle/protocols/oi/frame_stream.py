"""Writes OI frames to a byte stream, and reads them from one.

As a gateway would:

    for frame in reader.feed(data):
        transport.write(encode(Reply(request=frame.request, cstatus=Status.SUCCESS)))
"""

import struct
import zlib
from collections.abc import Iterable, Iterator
from typing import Final, Generic, TypeVar, get_args

from wattle.protocols.errors import EncodeError, ProtocolError
from wattle.protocols.oi.framing import ClientFrame, Frame, GatewayFrame

MAX_BODY_SIZE: Final = 65_536
"""Both on the wire and once inflated."""

MIN_COMPRESSED_SIZE: Final = 128
"""A shorter body is not worth deflating."""

_HEADER: Final = struct.Struct("<IBBxxI")
_COMPRESSED: Final = 0x01

F = TypeVar("F", bound=Frame)


def encode(frame: Frame, *, compress: bool = False) -> bytes:
    """A frame, ready for the socket. `compress` deflates it if that makes it shorter."""
    try:
        body, flags = frame.body(), 0
        if not frame.allows(len(body)):
            size = len(body) - frame.HEAD.size
            raise EncodeError(f"an OI {type(frame).__name__} cannot carry {size} bytes")
        if compress and len(body) >= MIN_COMPRESSED_SIZE:
            deflated = zlib.compress(body, zlib.Z_BEST_SPEED)
            if len(deflated) < len(body):
                body, flags = deflated, _COMPRESSED
        return _HEADER.pack(len(body), frame.KIND, flags, frame.request) + body
    except struct.error as error:
        raise EncodeError(f"a field of an OI {type(frame).__name__} is wrong: {error}") from None


class Reader(Generic[F]):
    """Cuts a byte stream into frames, in the same way wherever TCP has split it.

    A bad frame raises `ProtocolError` once every frame before it has been taken, and again on
    each later attempt. A caller may stop early: what it has not taken stays buffered.
    """

    def __init__(self, frames: Iterable[type[F]]) -> None:
        self._frames = {each.KIND: each for each in frames}
        self._buffer = b""
        self._start = 0

    @property
    def buffered(self) -> int:
        """How many bytes have been fed and not yet taken."""
        return len(self._buffer) - self._start

    def feed(self, data: bytes) -> Iterator[F]:
        """Add bytes at once, and return the whole frames now waiting, to be taken lazily."""
        self._buffer = self._buffer[self._start :] + data
        self._start = 0
        return iter(self.next_frame, None)

    def next_frame(self) -> F | None:
        """Take one frame, or None if the next is incomplete."""
        if self.buffered < _HEADER.size:
            return None
        size, kind, flags, request = _HEADER.unpack_from(self._buffer, self._start)
        cls = self._frames.get(kind)
        if cls is None or flags & ~_COMPRESSED or size > MAX_BODY_SIZE:
            raise ProtocolError(f"not an OI frame: kind {kind}, flags {flags}, {size} bytes")
        start = self._start + _HEADER.size
        body = self._buffer[start : start + size]
        if len(body) < size:
            return None
        if flags:
            body = _inflate(body)
        if not cls.allows(len(body)):
            raise ProtocolError(f"an OI {cls.__name__} cannot be {len(body)} bytes long")
        frame = cls.parse(request, body)
        self._start = start + size
        return frame


def from_client() -> Reader[ClientFrame]:
    """A reader for a gateway."""
    return Reader(get_args(ClientFrame))


def from_gateway() -> Reader[GatewayFrame]:
    """A reader for a client."""
    return Reader(get_args(GatewayFrame))


def _inflate(body: bytes) -> bytes:
    inflater = zlib.decompressobj()
    try:
        inflated = inflater.decompress(body, MAX_BODY_SIZE + 1)
    except zlib.error as error:
        raise ProtocolError(f"an OI frame does not inflate: {error}") from None
    if len(inflated) > MAX_BODY_SIZE or not inflater.eof or inflater.unused_data:
        raise ProtocolError(f"an OI frame is not one zlib stream of up to {MAX_BODY_SIZE} bytes")
    return inflated

"""Cuts a byte stream into FIX messages, and skips what the session rules call garbled."""

import re
from collections.abc import Iterator
from enum import Enum
from typing import Final
from zlib import adler32

MAX_BODY_LENGTH: Final = 8192
"""The default limit, which is three times the largest request with every field at its longest."""

_START: Final = b"8=FIX"
_HEAD: Final = re.compile(rb"8=FIX[^\x01=]{1,8}\x019=([0-9]+)\x01")
_MAX_HEAD_SIZE: Final = 64
_TRAILER_START: Final = b"\x0110="
_TRAILER_SIZE: Final[int] = len(b"10=000\x01")
_EXACT_ADLER_SIZE: Final = 256

TRAILERS: Final = [b"10=%03d\x01" % total for total in range(256)]
"""By checksum."""


class Garbled(Enum):
    """Why bytes were dropped. They get no Reject and use no sequence number."""

    NOT_FIX = "the data does not start with BeginString (8)"
    BAD_HEAD = "BeginString (8), BodyLength (9) and MsgType (35) must come first, in that order"
    TOO_LONG = "BodyLength (9) is over the limit"
    WRONG_BODY_LENGTH = "BodyLength (9) does not lead to CheckSum (10)"
    WRONG_CHECKSUM = "CheckSum (10) is wrong"


def checksum(data: bytes) -> int:
    # The low half of Adler-32 is one more than the sum of up to 256 bytes, and far quicker to get.
    total = 0
    for start in range(0, len(data), _EXACT_ADLER_SIZE):
        total += adler32(data[start : start + _EXACT_ADLER_SIZE]) - 1
    return total & 0xFF


class Framer:
    """Gives the same frames, and the same `Garbled`s among them, wherever TCP split the stream.

        for frame in framer.feed(data):
            if isinstance(frame, Garbled): ...

    After a fault it looks for the next `8=FIX`, even inside the message that it dropped. No ASX 24
    field holds raw data, so the first CheckSum always ends a message: a BodyLength that is too
    large is found out at once, and holds up nothing behind it. A reader may stop early, and what
    it has not taken stays buffered.
    """

    def __init__(self, max_body_length: int = MAX_BODY_LENGTH) -> None:
        self._max_body_length = max_body_length
        self._buffer = b""
        self._start = 0
        self._skipping = False

    @property
    def buffered(self) -> int:
        """How many bytes have been fed and not yet taken or dropped."""
        return len(self._buffer) - self._start

    def feed(self, data: bytes) -> Iterator[bytes | Garbled]:
        """Add bytes at once, and return the whole frames now waiting, to be taken lazily."""
        self._buffer = self._buffer[self._start :] + data
        self._start = 0
        return iter(self.next_frame, None)

    def next_frame(self) -> bytes | Garbled | None:
        """Take one frame, from `8=` to the SOH after its checksum, or None if it is incomplete."""
        if self._skipping and not self._skip_to_start():
            return None
        start = self._start
        end = self._find_end(self._buffer, start)
        if end is None:
            return None
        if isinstance(end, int):
            self._start = end
            return self._buffer[start:end]
        self._start += 1
        self._skipping = True
        return end

    def _skip_to_start(self) -> bool:
        found = self._buffer.find(_START, self._start)
        self._skipping = found < 0
        # The last few bytes may be the first of a start.
        self._start = max(self._start, len(self._buffer) - len(_START) + 1) if found < 0 else found
        return found >= 0

    def _find_end(self, buffer: bytes, start: int) -> int | Garbled | None:
        head = _HEAD.match(buffer, start, start + _MAX_HEAD_SIZE)
        if head is None:
            return _fault_in_head(buffer[start : start + _MAX_HEAD_SIZE])
        body_length = int(head[1])
        if body_length > self._max_body_length:
            return Garbled.TOO_LONG
        body = head.end()
        trailer = body + body_length
        horizon = trailer - 1 + len(_TRAILER_START)
        found = buffer.find(_TRAILER_START, body - 1, horizon)
        if found < 0 and len(buffer) < horizon:
            return None
        if found != trailer - 1:
            return Garbled.WRONG_BODY_LENGTH
        end = trailer + _TRAILER_SIZE
        if len(buffer) < end:
            return None
        if buffer[trailer:end] != TRAILERS[checksum(buffer[start:trailer])]:
            return Garbled.WRONG_CHECKSUM
        return end if buffer[body : body + 3] == b"35=" else Garbled.BAD_HEAD


def _fault_in_head(head: bytes) -> Garbled | None:
    """None while more bytes could still make it good."""
    if not _START.startswith(head[: len(_START)]):
        return Garbled.NOT_FIX
    if len(head) == _MAX_HEAD_SIZE or head.count(b"\x01") >= 2:
        return Garbled.BAD_HEAD
    return None

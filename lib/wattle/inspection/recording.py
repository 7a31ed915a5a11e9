"""Reads a tap's raw chunks in order, and gives pieces that are safe to publish."""

from collections.abc import Container, Iterator
from contextlib import suppress
from heapq import merge
from operator import itemgetter
from typing import Final

from wattle.inspection.cutting import WIRES, guess, mask_sent
from wattle.protocols.errors import ProtocolError
from wattle.runtime.taps.tap import MAX_CHUNK_BYTES, OPENING_BYTES, SENT, Chunk, Tap
from wattle.v1.taps import PieceKind, TapPiece

MAX_PIECES: Final = 500
"""From one read of the socket."""
MAX_READ_BYTES: Final = 512 * 1024
"""Of pieces, from one call. Inflating and explaining can make them far larger than the ring."""
PIECE_COST: Final = 32
MAX_GARBLED_BYTES: Final = 1024
"""Of one piece. Its size says how many there were."""

_SOUP_USER: Final = slice(3, 9)
_LOST: Final = "older traffic is no longer kept"
_LOST_BROADCASTS: Final = "older broadcasts are no longer kept"
_TOO_MUCH: Final = "more arrived at once than is kept"


def user_of(tap: Tap, users: Container[str]) -> str:
    """The name in its login, if it has sent one."""
    opening = b"".join(data for _, _, data, untaken in tap.opening if untaken != SENT)
    opening = opening[:OPENING_BYTES]
    in_soup_login = opening[_SOUP_USER].decode("latin-1").strip().upper()
    if in_soup_login in users:  # Even if the rest is garbled.
        return in_soup_login
    with suppress(ProtocolError):
        while opening and (cut := WIRES[tap.protocol].cut(opening, users)):
            if cut.user:
                return cut.user.strip().upper()
            opening = opening[cut.size :]
    return ""


class Recording:
    """One reader's place in a tap."""

    def __init__(self, tap: Tap, users: Container[str]) -> None:
        self.tap = tap
        self._users = users
        self._wire = WIRES[tap.protocol]
        self._number = 0
        self._time = tap.opened
        self._buffer = b""
        self._in_step = True
        """The buffer starts where a message does."""
        self._unreadable = False
        self._ended = False

    @property
    def unfinished(self) -> int:
        return len(self._buffer) if self._in_step else 0

    def read(self) -> list[TapPiece]:
        """What has happened since the last call."""
        pieces, room = [], MAX_READ_BYTES
        for piece in self._pieces():
            pieces.append(piece)
            room -= len(piece.data) + len(piece.text) + PIECE_COST
            if room < 0:
                self._number = max(self._number, self.tap.count)
                return [*pieces, self._gap(_TOO_MUCH), *self._pieces()]
        return pieces

    def _pieces(self) -> Iterator[TapPiece]:
        tap, seen = self.tap, self._number
        losses = {_LOST: tap.ring.dropped, _LOST_BROADCASTS: tap.broadcasts.dropped}
        gaps = sorted((number, text) for text, number in losses.items() if number > seen)
        for chunk in merge(tap.opening, tap.ring.chunks, tap.broadcasts.chunks, key=itemgetter(0)):
            if chunk[0] > seen:
                self._number, self._time = chunk[:2]
                while gaps and gaps[0][0] < self._number:
                    yield self._gap(gaps.pop(0)[1])
                yield from self._read_chunk(chunk)
        if tap.closed and not self._ended:
            self._number, self._time = tap.count + 1, tap.closed
            if self.unfinished:
                yield self._garbled("the connection closed in the middle of this message")
            self._ended = True
            yield self._piece(PieceKind.CLOSED, text=tap.ending)

    def _read_chunk(self, chunk: Chunk) -> Iterator[TapPiece]:
        data, untaken = bytes(chunk[2]), chunk[3]
        if untaken == SENT:
            yield self._piece(
                PieceKind.SENT, mask_sent(self.tap.protocol, data, self._users), len(data)
            )
            return
        if not self._in_step and untaken <= len(self._buffer):
            self._buffer, self._in_step = self._buffer[len(self._buffer) - untaken :], True
        self._buffer = (self._buffer + data)[-2 * MAX_CHUNK_BYTES :]
        if self._in_step:
            yield from self._cut()
        if len(data) == MAX_CHUNK_BYTES:
            yield self._gap(_TOO_MUCH)

    def _cut(self) -> Iterator[TapPiece]:
        if self._unreadable:
            size, self._buffer = len(self._buffer), b""
            yield self._piece(
                PieceKind.GARBLED, size=size, text="it follows what could not be read"
            )
        for _ in range(MAX_PIECES):
            try:
                cut = self._wire.cut(self._buffer, self._users) if self._buffer else None
            except ProtocolError as error:
                self._unreadable = True
                yield self._garbled(str(error))
                return
            if cut is None:
                return
            self._buffer = self._buffer[cut.size :]
            if cut.garbled:
                yield self._piece(
                    PieceKind.GARBLED, cut.data[:MAX_GARBLED_BYTES], cut.size, cut.fault
                )
            else:
                yield self._piece(PieceKind.RECEIVED, cut.data, cut.size, cut.fault)
        if self._buffer:
            yield self._gap(_TOO_MUCH)

    def _garbled(self, fault: str) -> TapPiece:
        data, self._buffer = self._buffer, b""
        hidden = self._wire.hide(data, self._users)[:MAX_GARBLED_BYTES]
        hint = guess(self.tap.protocol, data)
        return self._piece(PieceKind.GARBLED, hidden, len(data), fault + hint)

    def _gap(self, text: str) -> TapPiece:
        if text != _LOST_BROADCASTS:
            self._buffer, self._in_step = b"", False
        return self._piece(PieceKind.GAP, text=text)

    def _piece(self, kind: PieceKind, data: bytes = b"", size: int = 0, text: str = "") -> TapPiece:
        return TapPiece(self._number, self._time, kind, data, size, text)

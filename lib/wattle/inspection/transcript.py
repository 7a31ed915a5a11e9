"""One connection's messages, decoded as its pieces come from the bus."""

from collections import deque
from collections.abc import Iterator
from itertools import islice
from typing import Final, NamedTuple

from wattle.inspection.fix_lines import FixLines
from wattle.inspection.lines import Decoder, Facts, Line, sentence
from wattle.inspection.oi_lines import OiLines
from wattle.inspection.soup_lines import SoupLines
from wattle.protocols.errors import ProtocolError
from wattle.v1.taps import PieceKind, TapPiece

MAX_LINES: Final = 2000
MAX_LINES_A_WRITE: Final = 500
MAX_RAW_BYTES: Final = 1024
PAGE_FIELDS: Final = 10_000
"""A page ends with the read or write that takes it past this."""

CLIENT: Final = "client"
VENUE: Final = "venue"


class Page(NamedTuple):
    lines: list[Line]
    cursor: int
    more: bool


class Transcript:
    def __init__(self, protocol: str, facts: Facts) -> None:
        self.number = 0
        """That of the newest piece."""
        self._is_text = protocol == "FIX"
        self._decoder = _decoder(protocol, facts)
        self._lines: deque[tuple[int, Line]] = deque()
        self._dropped = 0

    def add(self, piece: TapPiece) -> None:
        self.number = piece.number
        for line in self._decode(piece):
            line.time, line.size = piece.time, line.size or len(line.data)
            line.data = line.data[:MAX_RAW_BYTES]
            self._lines.append((piece.number, line))
            if len(self._lines) > MAX_LINES:
                self._dropped, _ = self._lines.popleft()

    def page(self, after: int) -> Page:
        lines, cursor, room = [], after, PAGE_FIELDS
        if self._dropped > after:
            lines.append(_gap("older messages are no longer kept", self._lines[0][1].time))
        for number, line in self._lines:
            if number > after:
                if room <= 0 and number > cursor:
                    return Page(lines, cursor, more=True)
                lines.append(line)
                cursor, room = number, room - max(len(line.fields), len(line.data) // 8, 10)
        return Page(lines, cursor, more=False)

    def raw(self, line: Line) -> str:
        if self._is_text:
            return line.data.replace(b"\x01", b"|").decode(errors="replace")
        return line.data.hex(" ")

    def _decode(self, piece: TapPiece) -> Iterator[Line]:
        text = sentence(piece.text)
        match piece.kind:
            case PieceKind.RECEIVED:
                line = self._decoder.received(piece.data)
                line.sender, line.size, line.problem = CLIENT, piece.size, text
                yield line
            case PieceKind.GARBLED:
                yield Line("Garbled", piece.data, problem=text, sender=CLIENT, size=piece.size)
            case PieceKind.SENT:
                yield from self._decode_sent(piece.data)
            case PieceKind.GAP:
                self._decoder.gap()
                yield _gap(piece.text)
            case _:
                yield Line("Closed", summary=text)

    def _decode_sent(self, data: bytes) -> Iterator[Line]:
        lines = self._decoder.sent(data)
        try:
            for line in islice(lines, MAX_LINES_A_WRITE):
                line.sender = VENUE
                yield line
            if next(lines, None):
                self._decoder.gap()
                yield _gap(f"only the first {MAX_LINES_A_WRITE} messages of one write are shown")
        except ProtocolError as error:
            yield Line("Garbled", data, problem=sentence(str(error)), sender=VENUE)


def _decoder(protocol: str, facts: Facts) -> Decoder:
    if protocol == "OI":
        return OiLines()
    return FixLines(facts) if protocol == "FIX" else SoupLines(protocol, facts)


def _gap(text: str, time: int = 0) -> Line:
    return Line("Gap", summary=sentence(text), time=time)

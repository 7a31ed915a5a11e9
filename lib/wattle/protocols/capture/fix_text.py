"""Finds FIX messages in a log or a TCP stream, and describes them.

It is more forgiving than a session, since a message that an exchange would refuse is often the
one that is being looked for. That is still described, with the reason under "invalid".
"""

import codecs
import re
from collections.abc import Iterable, Iterator
from typing import Final

from wattle.protocols import fix
from wattle.protocols.capture.findings import MASK, Damage, Finding, Record
from wattle.protocols.fix import tags

MAX_MESSAGE_SIZE: Final = 1 << 18

_SEPARATOR: Final = rb"(?:\x01|\^A| \| |\||<SOH>|\xe2\x90\x81)"
_START: Final = re.compile(rb"8=FIXT?\.\d\.\d(%b)(?=\s{0,8}9=)" % _SEPARATOR)
_END: Final = re.compile(rb"%b\s{0,8}10=\d{3}" % _SEPARATOR)
_TIMESTAMP: Final = re.compile(
    rb"\d[\d/.-]{6,9}[ T-]\d\d?:\d\d:\d\d(?:[.,]\d+)?(?:Z|[+-][\d:]{4,5})?"
)
_BREAK_IN_FIELD: Final = re.compile(rb"\n(?!\s{0,8}\d+=)")
_KEPT: Final = 256
"""How much text between messages is kept, for the start of the next and the timestamp before it."""

_NO_START: Final = "a message has no readable start"
_NO_END: Final = "a message stops before its CheckSum (10)"

_MARKS: Final = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_MSG_TYPE: Final = re.compile(rb"\x0135=([^\x01]*)")
_FIELD: Final = re.compile(r"(?:^|\x01)([0-9]{1,9})=([^\x01]*)")
_FRAMING: Final = (tags.BODY_LENGTH, tags.MSG_TYPE, tags.CHECK_SUM)


def narrowed(start: bytes, rest: Iterable[bytes]) -> Iterator[bytes]:
    """A file's chunks as they are, or as UTF-8 if its first four bytes show a wider encoding."""
    encoding = next((name for mark, name in _MARKS.items() if start.startswith(mark)), None)
    if encoding is None and start.count(0) == 2:
        encoding = "utf-16-le" if start[0] else "utf-16-be"
    if encoding is None:
        yield start
        yield from rest
        return
    decode = codecs.getincrementaldecoder(encoding)("replace").decode
    yield decode(start).encode()
    yield from (decode(chunk).encode() for chunk in rest)


class FixStream:
    """Text around the messages is passed over. In a log, each finding names its line."""

    def __init__(self, log: bool = False) -> None:
        self._log = log
        self._buffer = bytearray()
        self._line = 1
        self._before = b""
        self.recognised = False

    def feed(self, data: bytes) -> Iterator[Finding]:
        buffer = self._buffer
        buffer += data
        while True:
            start = _START.search(buffer)
            orphan = _END.search(buffer, 0, start.start() if start else len(buffer))
            if orphan:
                self._take(orphan.end())
                yield self._damage(_NO_START, self._line)
                continue
            if start is None:
                self._take(max(len(buffer) - _KEPT, 0))
                return
            self.recognised = True
            separator, skipped = bytes(start[1]), start.start()
            self._take(skipped)
            line, before = self._line, self._before
            end = _END.search(buffer)
            following = _START.search(buffer, 1, end.start() if end else len(buffer))
            if end and not following:
                yield from self._read(self._take(end.end()), separator, line, before)
            elif following or len(buffer) > MAX_MESSAGE_SIZE:
                self._take(following.start() if following else 1)
                yield self._damage(_NO_END, line)
            else:
                return
            self._before = b""

    def cut(self) -> Iterator[Finding]:
        """The text has a gap here, or ends."""
        if _START.match(self._buffer):
            yield self._damage(_NO_END, self._line)
        self._buffer.clear()

    def _take(self, size: int) -> bytes:
        taken = bytes(self._buffer[:size])
        del self._buffer[:size]
        self._line += taken.count(b"\n")
        self._before = (self._before + taken)[-_KEPT:].rpartition(b"\n")[2]
        return taken

    def _damage(self, text: str, line: int) -> Damage:
        return Damage(text).at(f"line {line}") if self._log else Damage(text)

    def _read(self, text: bytes, separator: bytes, line: int, before: bytes) -> Iterator[Finding]:
        wire = _on_the_wire(text, separator)
        framed = next(fix.Framer(MAX_MESSAGE_SIZE).feed(wire), fix.Garbled.WRONG_BODY_LENGTH)
        if isinstance(framed, fix.Garbled):
            if self._log and _BREAK_IN_FIELD.search(text):
                # These are the start of one message and the end of another.
                yield self._damage(_NO_END, line)
                yield self._damage(_NO_START, self._line)
                return
            yield self._damage(framed.value, line)
        found = _MSG_TYPE.search(wire)
        if found is None:
            return
        msg_type = found[1].decode("latin-1")
        definition = fix.DEFINITIONS.get(msg_type)
        record: Record = {"type": msg_type, "name": definition.name if definition else None}
        if self._log:
            record["line"] = line
            if logged := _TIMESTAMP.search(before):
                record["logged"] = logged[0].decode()
        if isinstance(framed, fix.Garbled):
            yield record | {"invalid": framed.value} | _flat(wire)
        elif isinstance(parsed := _parse(framed), fix.Rejection):
            yield record | {"invalid": parsed.text} | _flat(wire)
        else:
            yield record | _nested(parsed)


def _on_the_wire(text: bytes, separator: bytes) -> bytes:
    # A printable separator is part of a value unless a tag follows it, perhaps on the next line.
    return re.sub(re.escape(separator) + rb"\s*(?=\d+=)", b"\x01", text) + b"\x01"


def _parse(frame: bytes) -> fix.Message | fix.Rejection:
    """By the rules of whichever side can have sent it."""
    from_client = fix.parse_from_client(frame)
    if isinstance(from_client, fix.Message):
        return from_client
    from_asx = fix.parse_from_asx(frame)
    if isinstance(from_asx, fix.Message) or from_client.unsupported:
        return from_asx
    return from_client


def _shown(tag: int, value: str) -> str:
    if tag in tags.SECRET:
        return MASK
    try:
        return value if value.isascii() else value.encode("latin-1").decode()
    except UnicodeDecodeError:
        return value


def _nested(entry: fix.Entry) -> Record:
    return {
        tags.BY_NUMBER[tag].name: (
            list(map(_nested, entry.groups[tag])) if tag in entry.groups else _shown(tag, value)
        )
        for tag, value in entry.items()
        if tag not in _FRAMING
    }


def _flat(wire: bytes) -> Record:
    """Without groups: a repeated tag has a list of values, and an unknown one keeps its number."""
    found: dict[str, list[str]] = {}
    for number, value in _FIELD.findall(wire.decode("latin-1")):
        tag = tags.BY_NUMBER.get(int(number))
        if tag not in _FRAMING:
            found.setdefault(tag.name if tag else number, []).append(_shown(int(number), value))
    return {name: values if len(values) > 1 else values[0] for name, values in found.items()}

"""Decodes the Open Interface: Wattle's frames, and ASX's structures inside them."""

import dataclasses
from collections.abc import Iterator
from contextlib import suppress
from enum import Enum
from itertools import islice
from typing import Final

from wattle.inspection import reasons
from wattle.inspection.lines import Field, Line, meaning, sentence, summarise
from wattle.protocols.errors import ProtocolError
from wattle.protocols.oi import catalogue, frame_stream, framing, vim
from wattle.protocols.oi.api import EventType, Info, Status
from wattle.protocols.oi.codes import TransAck
from wattle.protocols.oi.forms import Form
from wattle.protocols.oi.series import Series
from wattle.protocols.oi.shared import MessageType
from wattle.protocols.oi.structure import Structure
from wattle.protocols.oi.txstat import TxStat
from wattle.venue.rejects import Reject

MAX_FIELDS: Final = 200
"""Of one message. An answer can have thousands."""
SUMMARY_FIELDS: Final = 20
"""Of a request. A summary is chosen from these first few."""
MAX_UNANSWERED: Final = 1000

_CODES: Final[dict[str, tuple[Enum, ...]]] = {
    "cstatus": tuple(Status),
    "txstat": (*Reject, *TxStat, *TransAck),
    "event_type": tuple(EventType),
    "subject": (*Info, EventType.SHOW_SUBSCR),
    "reason": tuple(framing.Reason),
}
_SUMMARY: Final = frozenset(
    {"request", "user", "cstatus", "txstat", "event_type", "subject", "reason", "order_id"}
)
_ORDER_SUMMARY: Final = ("series", "bid_or_ask_c", "quantity_i", "premium_i", "order_number_u")
_PAYLOADS: Final = ("message", "data")
_ROUTINE_ENDINGS: Final = (framing.Reason.END_OF_DAY, framing.Reason.SHUTDOWN)


class OiLines:
    def __init__(self) -> None:
        self._unanswered: dict[int, tuple[str, Form[object] | None]] = {}

    def received(self, data: bytes) -> Line:
        frame = next(frame_stream.from_client().feed(data))
        line, answer = _line(frame, data), None
        asked = line.name
        if isinstance(frame, framing.Transaction | framing.Query):
            with suppress(ProtocolError):
                entry = catalogue.find_request(frame.message)
                asked, answer, line.name = entry.code, entry.answer, f"{entry.code} {entry.title}"
                _add_payload(line, entry.request, frame.message)
                leaves = [each._replace(name=each.name.rpartition(".")[2]) for each in line.fields]
                line.summary = summarise(leaves[:SUMMARY_FIELDS], {"request", *_ORDER_SUMMARY})
        self._unanswered[frame.request] = asked, answer
        if len(self._unanswered) > MAX_UNANSWERED:
            del self._unanswered[next(iter(self._unanswered))]
        return line

    def sent(self, data: bytes) -> Iterator[Line]:
        reader, start = frame_stream.from_gateway(), 0
        for frame in reader.feed(data):
            end = len(data) - reader.buffered
            line, start = _line(frame, data[start:end]), end
            with suppress(ProtocolError):
                self._explain(frame, line)
            yield line

    def gap(self) -> None:
        """A reply names its request."""

    def _explain(self, frame: framing.GatewayFrame, line: Line) -> None:
        match frame:
            case framing.Reply():
                asked, answer = self._unanswered.pop(frame.request, ("", None))
                line.name = f"Reply to {asked}" if asked else "Reply"
                line.problem = reasons.oi_refusal(frame.cstatus, frame.txstat)
                if answer is not None and frame.data:
                    _add_payload(line, answer, frame.data)
            case framing.Broadcast():
                entry = catalogue.find_broadcast(frame.message)
                line.name = f"{entry.code} {entry.title}"
                _add_payload(line, entry.form, frame.message)
            case framing.Lost():
                line.problem = "The gateway dropped broadcasts here. The client must recover them."
            case framing.Goodbye() if frame.reason not in _ROUTINE_ENDINGS:
                line.problem = sentence(frame.reason.text)


def _line(frame: framing.Frame, data: bytes) -> Line:
    fields: list[Field] = []
    for each in dataclasses.fields(frame):
        value = getattr(frame, each.name)
        if each.name not in _PAYLOADS:
            text = meaning(_CODES.get(each.name, ()), value)
            fields += (field._replace(meaning=text) for field in _flatten(each.name, value))
    summary = summarise([each for each in fields if each.value != "0" or each.meaning], _SUMMARY)
    return Line(type(frame).__name__, data, fields[:MAX_FIELDS], summary)


def _add_payload(line: Line, form: Form[object], payload: bytes) -> None:
    fields = _flatten("", form.decode(payload))
    line.fields += islice(fields, MAX_FIELDS)
    if next(fields, None):
        line.fields.append(Field("", "", f"only the first {MAX_FIELDS} fields are shown"))


def _flatten(path: str, value: object) -> Iterator[Field]:
    """Each field under its path, as C would name it."""
    dot = f"{path}." if path else ""
    match value:
        case Series() | MessageType():
            yield Field(path, str(value))
        case vim.Flat():
            yield from _flatten(path, value.header)
            yield from _flatten(path, value.sub_items)
        case vim.Grouped():
            yield from _flatten(path, value.header)
            yield from _flatten("item", value.items)
        case vim.SubItems():
            for each in value:
                yield from _flatten(dot + each.LAYOUT.name.removesuffix("_t"), each)
        case list() | tuple():
            for index, each in enumerate(value):
                yield from _flatten(f"{path}[{index}]", each)
        case Structure():
            for field in dataclasses.fields(value):
                yield from _flatten(dot + field.name, getattr(value, field.name))
        case bytes():
            yield Field(path, value.hex(" "))
        case _:
            yield Field(path, str(value))

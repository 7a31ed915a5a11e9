"""Writes messages as ASX does: its order of fields, and a BodyLength of seven digits.

A body is encoded apart from its header, so that it can be stored, and sent again under another.
"""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any, Final, final

from librt.strings import StringWriter
from mypy_extensions import mypyc_attr

from wattle.protocols.errors import EncodeError
from wattle.protocols.fix import tags
from wattle.protocols.fix.codes import MsgType
from wattle.protocols.fix.data_types import Tag
from wattle.protocols.fix.framing import TRAILERS, checksum
from wattle.protocols.fix.messages import BEGIN_STRING, DEFINITIONS
from wattle.protocols.fix.schema import Group, Member
from wattle.protocols.fix.values import format_timestamp, padded


class EncodedGroup:
    """Stands for a group's entries, where many messages have the same ones."""

    def __init__(self, msg_type: str, tag: int, entries: "Sequence[Fields]") -> None:
        self.text = _write({tag: entries}, _BODIES[msg_type])


Fields = Mapping[int, "str | int | Sequence[Fields] | EncodedGroup | None"]
"""Values by tag, in any order. A group's tag holds its entries, and a `bool` is sent as Y or N.

None, empty text and an empty group are left out, since FIX has no empty values.
"""

_SOH: Final = 1
_HEAD: Final = f"8={BEGIN_STRING}\x019="
_LENGTH_DIGITS: Final = 7


@final
class _Place:
    def __init__(self, rank: int, member: Member) -> None:
        self.rank = rank
        self.tag = int(member.tag)
        self.prefix = f"{member.tag}="
        self.entry = _Layout(member.members) if isinstance(member, Group) else None


@final
class _Layout:
    """Of a body, or of a group's entry."""

    def __init__(self, members: Iterable[Member]) -> None:
        self.places = [_Place(rank, each) for rank, each in enumerate(members)]
        self.by_tag: dict[object, _Place] = {each.tag: each for each in self.places}

    def blank(self) -> list[object]:
        return [None] * len(self.places)

    def rank_of(self, tag: object) -> int:
        place = self.by_tag.get(tag)
        if place is None:
            raise EncodeError(f"tag {tag} has no place in this message or group")
        return place.rank

    def fill(self, values: list[object], fields: Fields) -> None:
        for tag, value in fields.items():
            values[self.rank_of(tag)] = value

    def write(self, values: list[object]) -> str:
        out = StringWriter()
        for rank in range(len(values)):
            if (value := values[rank]) is not None:
                _write_field(out, self.places[rank], value)
        return out.getvalue()


_BODIES: Final[dict[str, _Layout]] = {
    str(msg_type): _Layout(each.members) for msg_type, each in DEFINITIONS.items()
}


@final
@mypyc_attr(acyclic=True)
class Body:
    """One that is filled in a field at a time, which compiled code does faster than a dict."""

    def __init__(self, msg_type: str) -> None:
        if msg_type not in _BODIES:
            raise EncodeError(f"ASX 24 has no message of type {msg_type!r}")
        self.msg_type = msg_type
        self._layout = _BODIES[msg_type]
        self._values = self._layout.blank()

    def set(self, tag: Tag, value: object) -> None:
        """The value is of a type that `Fields` allows."""
        self._values[self._layout.rank_of(tag)] = value

    def update(self, fields: Fields) -> None:
        self._layout.fill(self._values, fields)

    def encode(self) -> bytes:
        return _latin_1(self._layout.write(self._values))


def encode_body(msg_type: str, fields: Fields) -> bytes:
    """Raises `EncodeError` for a tag that the message lacks, or text with SOH or beyond Latin-1.

    Any value that the parser gave can be echoed. Pass other text through `values.sendable`.
    """
    body = Body(msg_type)
    body.update(fields)
    return body.encode()


def _write(fields: Fields, layout: _Layout) -> str:
    values = layout.blank()
    layout.fill(values, fields)
    return layout.write(values)


def _write_field(out: StringWriter, place: _Place, value: object) -> None:
    if isinstance(value, EncodedGroup):
        out.write(value.text)
    elif place.entry is not None:
        _write_group(out, place.prefix, value, place.entry)
    elif isinstance(value, str):
        if "\x01" in value:
            raise EncodeError(f"the value of tag {place.tag} holds SOH, which would end the field")
        if value:
            _put(out, place.prefix, value)
    elif isinstance(value, bool):
        _put(out, place.prefix, "Y" if value else "N")
    elif isinstance(value, int):
        _put(out, place.prefix, str(int(value)))
    else:
        kind = type(value).__name__
        raise EncodeError(f"tag {place.tag} takes text or a whole number, not {kind}")


def _write_group(out: StringWriter, prefix: str, entries: Any, layout: _Layout) -> None:
    if isinstance(entries, (str, int)):
        raise EncodeError(f"{prefix} starts a group, so it takes a list of entries")
    if entries:
        _put(out, prefix, str(len(entries)))
    first = layout.places[0].prefix
    for entry in entries:
        text = _write(entry, layout)
        if not text.startswith(first):
            raise EncodeError(f"each entry of the group {prefix} must have {first}")
        out.write(text)


def _put(out: StringWriter, prefix: str, value: str) -> None:
    out.write(prefix)
    out.write(value)
    out.append(_SOH)


def _latin_1(text: str) -> bytes:
    try:
        return text.encode("latin-1")
    except UnicodeEncodeError:
        raise EncodeError("a value has a character outside Latin-1") from None


def _comp_id(tag: int, name: str) -> str:
    if not name or "\x01" in name:
        raise EncodeError(f"{name!r} cannot be the value of tag {tag}")
    return f"{tag}={name}\x01"


def frame(content: bytes) -> bytes:
    """Put BeginString and BodyLength before fields that start at MsgType, and CheckSum after."""
    head = f"{_HEAD}{padded(len(content), _LENGTH_DIGITS)}\x01"
    message = head.encode() + content
    return message + TRAILERS[checksum(message)]


class Encoder:
    """Puts one side of a session's header and trailer on bodies."""

    def __init__(self, sender_comp_id: str, target_comp_id: str) -> None:
        sender = _comp_id(tags.SENDER_COMP_ID, sender_comp_id)
        self._comp_ids = sender + _comp_id(tags.TARGET_COMP_ID, target_comp_id)

    def encode(
        self,
        msg_type: str,
        body: bytes,
        seq_num: int,
        sending_time: int,
        *,
        last_processed: int | None = None,
        orig_sending_time: int | None = None,
        poss_resend: bool = False,
        on_behalf_of: str = "",
    ) -> bytes:
        """Times are Unix nanoseconds. `orig_sending_time` also sets PossDupFlag."""
        if msg_type not in _BODIES:
            raise EncodeError(f"ASX 24 has no message of type {msg_type!r}")
        header = StringWriter()
        _put(header, "35=", msg_type)
        # ASX's example of a risk warning names its version, and no other message does.
        if msg_type == MsgType.PARTY_RISK_LIMITS_REPORT:
            _put(header, "1128=", "9")
        header.write(self._comp_ids)
        if on_behalf_of:
            header.write(_comp_id(tags.ON_BEHALF_OF_COMP_ID, on_behalf_of))
        _put(header, "34=", str(seq_num))
        if orig_sending_time is not None:
            _put(header, "43=", "Y")
        if poss_resend:
            _put(header, "97=", "Y")
        _put(header, "52=", format_timestamp(sending_time))
        if orig_sending_time is not None:
            _put(header, "122=", format_timestamp(orig_sending_time))
        if last_processed is not None:
            _put(header, "369=", str(last_processed))
        return frame(_latin_1(header.getvalue()) + body)

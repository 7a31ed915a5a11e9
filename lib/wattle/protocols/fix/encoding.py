"""Writes messages as ASX does: its order of fields, and a BodyLength of seven digits.

A body is encoded apart from its header, so that it can be stored, and sent again under another.
"""

from collections.abc import Iterable, Mapping, Sequence
from typing import Final

from wattle.protocols.errors import EncodeError
from wattle.protocols.fix import tags
from wattle.protocols.fix.codes import MsgType
from wattle.protocols.fix.framing import checksum
from wattle.protocols.fix.messages import BEGIN_STRING, DEFINITIONS
from wattle.protocols.fix.schema import Group, Member
from wattle.protocols.fix.values import format_timestamp


class EncodedGroup:
    """Stands for a group's entries, where many messages have the same ones."""

    def __init__(self, msg_type: str, tag: int, entries: "Sequence[Fields]") -> None:
        self.text = _write({tag: entries}, _BODIES[msg_type])


Fields = Mapping[int, "str | int | Sequence[Fields] | EncodedGroup | None"]
"""Values by tag, in any order. A group's tag holds its entries, and a `bool` is sent as Y or N.

None, empty text and an empty group are left out, since FIX has no empty values.
"""

_Places = dict[int, tuple[int, str, "_Places | None"]]
"""For each tag: its rank in the message, its `tag=`, and the places in an entry if it has any."""

_HEAD: Final = f"8={BEGIN_STRING}\x019=%07d\x01".encode()


def _places(members: Iterable[Member]) -> _Places:
    return {
        each.tag: (rank, f"{each.tag}=", _places(each.members) if isinstance(each, Group) else None)
        for rank, each in enumerate(members)
    }


_BODIES: Final = {msg_type: _places(each.members) for msg_type, each in DEFINITIONS.items()}


def encode_body(msg_type: str, fields: Fields) -> bytes:
    """Raises `EncodeError` for a tag that the message lacks, or text with SOH or beyond Latin-1.

    Any value that the parser gave can be echoed. Pass other text through `values.sendable`.
    """
    if msg_type not in _BODIES:
        raise EncodeError(f"ASX 24 has no message of type {msg_type!r}")
    return _latin_1(_write(fields, _BODIES[msg_type]))


def _write(fields: Fields, places: _Places) -> str:
    written = [""] * len(places)
    for tag, value in fields.items():
        try:
            rank, prefix, entry_places = places[tag]
        except KeyError:
            raise EncodeError(f"tag {tag} has no place in this message or group") from None
        if value is None:
            continue
        if isinstance(value, EncodedGroup):
            written[rank] = value.text
        elif entry_places is not None:
            written[rank] = _write_group(prefix, value, entry_places)
        elif isinstance(value, str):
            if "\x01" in value:
                raise EncodeError(f"the value of tag {tag} holds SOH, which would end the field")
            if value:
                written[rank] = f"{prefix}{value}\x01"
        elif isinstance(value, bool):
            written[rank] = prefix + ("Y\x01" if value else "N\x01")
        elif isinstance(value, int):
            written[rank] = f"{prefix}{value}\x01"
        else:
            raise EncodeError(f"tag {tag} takes text or a whole number, not {type(value).__name__}")
    return "".join(written)


def _write_group(prefix: str, entries: str | int | Sequence[Fields], places: _Places) -> str:
    if isinstance(entries, (str, int)):
        raise EncodeError(f"{prefix} starts a group, so it takes a list of entries")
    if not entries:
        return ""
    _, first, _ = next(iter(places.values()))
    written = f"{prefix}{len(entries)}\x01"
    for entry in entries:
        text = _write(entry, places)
        if not text.startswith(first):
            raise EncodeError(f"each entry of the group {prefix} must have {first}")
        written += text
    return written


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
    message = _HEAD % len(content) + content
    return b"%b10=%03d\x01" % (message, checksum(message))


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
        # ASX's example of a risk warning names its version, and no other message does.
        version = "1128=9\x01" if msg_type == MsgType.PARTY_RISK_LIMITS_REPORT else ""
        header = "35=" + msg_type + "\x01" + version + self._comp_ids
        if on_behalf_of:
            header += _comp_id(tags.ON_BEHALF_OF_COMP_ID, on_behalf_of)
        header += f"34={seq_num}\x01"
        if orig_sending_time is not None:
            header += "43=Y\x01"
        if poss_resend:
            header += "97=Y\x01"
        header += f"52={format_timestamp(sending_time)}\x01"
        if orig_sending_time is not None:
            header += f"122={format_timestamp(orig_sending_time)}\x01"
        if last_processed is not None:
            header += f"369={last_processed}\x01"
        return frame(_latin_1(header) + body)

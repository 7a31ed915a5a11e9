"""What the parser gives: a valid message, or a rejection."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Final

from wattle.protocols.fix import tags
from wattle.protocols.fix.codes import SessionRejectReason
from wattle.protocols.fix.messages import DEFINITIONS

_SEQ_NUM: Final = re.compile("0*([0-9]{1,18})")
_MSG_TYPE: Final = re.compile("[!-~]{1,16}")
_FIX50SP2_MSG_TYPE: Final = re.compile("[0-9A-HJ-NP-TV-Za-z]|[AB][A-Z]|C[A-E]")


class Entry(dict[int, str]):
    """Values by tag, as Latin-1 text. A group's tag gives its count, and `group` its entries."""

    __slots__ = ("groups",)

    def __init__(self) -> None:
        self.groups: dict[int, list[Entry]] = {}

    def group(self, count_tag: int) -> Sequence["Entry"]:
        return self.groups.get(count_tag, ())

    def flag(self, tag: int) -> bool:
        """A Boolean field, which is false if absent."""
        return self.get(tag) == "Y"

    def __eq__(self, other: object) -> bool:
        return super().__eq__(other) is True and self.groups == getattr(other, "groups", {})

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __repr__(self) -> str:
        shown = {
            tag: "***" if tag in tags.SECRET else self.groups.get(tag, value)
            for tag, value in self.items()
        }
        return repr(shown)


class Message(Entry):
    """A valid message: its header and its body together."""

    __slots__ = ()

    @property
    def msg_type(self) -> str:
        return self[tags.MSG_TYPE]

    @property
    def seq_num(self) -> int:
        return int(self[tags.MSG_SEQ_NUM])


@dataclass(frozen=True, slots=True)
class Rejection:
    """A well-framed message that breaks a session-level rule. It still uses its sequence number."""

    reason: SessionRejectReason
    ref_tag_id: int | None
    text: str
    fields: Entry
    """The first value of each tag that ASX knows, unchecked."""

    @property
    def msg_type(self) -> str | None:
        """None if it is not fit to be a RefMsgType."""
        msg_type = self.fields.get(tags.MSG_TYPE, "")
        return msg_type if _MSG_TYPE.fullmatch(msg_type) else None

    @property
    def seq_num(self) -> int | None:
        """None if it is missing or unreadable, which FIX answers with a Logout."""
        found = _SEQ_NUM.fullmatch(self.fields.get(tags.MSG_SEQ_NUM, ""))
        return int(found[1]) if found else None

    @property
    def unsupported(self) -> bool:
        """The type is FIX's, but not one for this sender: a BusinessMessageReject answers it."""
        msg_type = self.msg_type or ""
        in_fix = msg_type in DEFINITIONS or _FIX50SP2_MSG_TYPE.fullmatch(msg_type) is not None
        return in_fix and self.reason is SessionRejectReason.INVALID_MSG_TYPE

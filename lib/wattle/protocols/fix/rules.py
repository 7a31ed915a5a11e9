"""The declared messages, rearranged into the look-up tables that the parser runs on."""

from collections.abc import Iterable
from typing import Final, final

from wattle.protocols.fix import tags
from wattle.protocols.fix.codes import SessionRejectReason
from wattle.protocols.fix.data_types import STRING, Tag
from wattle.protocols.fix.messages import BEGIN_STRING, DEFINITIONS, HEADER
from wattle.protocols.fix.schema import Definition, Field, Group, Member, Sender, walk

UNLIMITED: Final = 2**31


class Violation(Exception):
    """A broken session-level rule. The text never quotes a value, which may be a password."""

    def __init__(self, reason: SessionRejectReason, tag: int | None, text: str) -> None:
        self.reason = reason
        self.tag = tag
        self.text = text


@final
class Rule:
    """What one tag may hold in one place, from one sender."""

    def __init__(self, member: Member, sender: Sender) -> None:
        self.tag = member.tag
        self.group = member if isinstance(member, Group) else None
        self.entry = Section(member.members, sender) if isinstance(member, Group) else None
        self.codes = _codes(member, sender) if isinstance(member, Field) else ()
        unlimited = self.tag is tags.TEXT and sender is Sender.ASX
        self.max_length = UNLIMITED if unlimited else self.tag.max_length or UNLIMITED
        self._code_set = frozenset(self.codes)
        self._is_whole = self.tag.type.bounds is not None
        self._matches = None if self.tag.type is STRING else self.tag.type.matches
        self._last_match = ""  # A time or a price is often the same as in the message before.

    def read(self, value: str) -> str:
        """The value, without any leading zeros if it is a whole number."""
        if self.codes:
            return value if value in self._code_set else self._check(value)
        if not 0 < len(value) <= self.max_length:
            return self._check(value)
        if self._is_whole:
            digits = value.lstrip("0")
            return digits if _is_small_number(digits) else self._check(value)
        if self._matches is not None and value != self._last_match:
            self._last_match = value if self._matches(value) else self._check(value)
        return value

    def _check(self, value: str) -> str:
        """Decides about whatever the quick tests do not pass."""
        tag = self.tag
        if not value:
            raise Violation(SessionRejectReason.TAG_WITHOUT_VALUE, tag, f"{tag.label} is empty")
        if not tag.type.matches(value):
            text = f"{tag.label} must be {tag.type.form}"
            raise Violation(SessionRejectReason.INCORRECT_DATA_FORMAT, tag, text)
        if len(value) > self.max_length:
            raise out_of_range(tag, f"is longer than {self.max_length} characters")
        if tag.type.bounds:
            lowest, highest = tag.type.bounds
            if not lowest <= int(value) <= highest:
                raise out_of_range(tag, f"must be from {lowest} to {highest}")
            value = str(int(value))
        if self.codes and value not in self.codes:
            raise out_of_range(tag, f"must be {' or '.join(self.codes)}")
        return value


@final
class Section:
    """A header, a body or a group's entry. Its rules are keyed by the tag as the wire spells it."""

    def __init__(self, members: Iterable[Member], sender: Sender) -> None:
        declared = list(members)
        self.rules = {str(each.tag): Rule(each, sender) for each in declared}
        self.first = str(declared[0].tag)
        self.required = [each.tag for each in declared if each.required]


@final
class MessageRules:
    def __init__(self, definition: Definition, header: Section, sender: Sender) -> None:
        self.name = definition.name
        self.header = header
        self.body = Section(definition.members, sender)
        self.listed = {str(each.tag): each.tag for each in walk(HEADER + definition.members)}


def out_of_range(tag: Tag, complaint: str) -> Violation:
    return Violation(SessionRejectReason.VALUE_OUT_OF_RANGE, tag, f"{tag.label} {complaint}")


def _is_small_number(value: str) -> bool:
    return 0 < len(value) <= 9 and not value.strip("0123456789")


def _codes(field: Field, sender: Sender) -> tuple[str, ...]:
    if field.tag is tags.BEGIN_STRING:
        return (BEGIN_STRING,)
    if field.ignored and sender is Sender.CLIENT:
        return ()
    return tuple(map(str, field.only or field.tag.codes))


def _rules_for(sender: Sender) -> dict[str, MessageRules]:
    header = Section(HEADER, sender)
    return {
        str(msg_type): MessageRules(definition, header, sender)
        for msg_type, definition in DEFINITIONS.items()
        if sender in definition.sender
    }


FROM_CLIENT: Final = _rules_for(Sender.CLIENT)
FROM_ASX: Final = _rules_for(Sender.ASX)

"""The declared messages, rearranged into the look-up tables that the parser runs on."""

import re
import sys
from collections.abc import Callable, Iterable
from typing import Final

from wattle.protocols.fix import tags
from wattle.protocols.fix.codes import SessionRejectReason
from wattle.protocols.fix.data_types import STRING, Tag
from wattle.protocols.fix.messages import BEGIN_STRING, DEFINITIONS, HEADER
from wattle.protocols.fix.schema import Definition, Field, Group, Member, Sender, walk


class Violation(Exception):
    """A broken session-level rule. The text never quotes a value, which may be a password."""

    def __init__(self, reason: SessionRejectReason, tag: int | None, text: str) -> None:
        self.reason = reason
        self.tag = tag
        self.text = text


class Rule:
    """What one tag may hold in one place, from one sender.

    `accepts` is quick, and true of almost every good value. `check` decides about the rest.
    """

    __slots__ = ("accepts", "codes", "entry", "group", "max_length", "tag")

    def __init__(self, member: Member, sender: Sender) -> None:
        self.tag = member.tag
        self.group = member if isinstance(member, Group) else None
        self.entry = Section(member.members, sender) if isinstance(member, Group) else None
        self.codes = _codes(member, sender) if isinstance(member, Field) else ()
        unlimited = self.tag is tags.TEXT and sender is Sender.ASX
        self.max_length = sys.maxsize if unlimited else self.tag.max_length or sys.maxsize
        self.accepts = self._quick_test()

    def _quick_test(self) -> Callable[[str], object]:
        data_type, max_length = self.tag.type, self.max_length
        if self.codes:
            return frozenset(self.codes).__contains__
        if data_type.bounds:
            return re.compile("[1-9][0-9]{0,8}").fullmatch
        if data_type is STRING:
            return lambda value: 0 < len(value) <= max_length
        if max_length == sys.maxsize:
            return data_type.matches
        return lambda value: len(value) <= max_length and data_type.matches(value)

    def check(self, value: str) -> str:
        """The value, without any leading zeros if it is a whole number."""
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


class Section:
    """A header, a body or a group's entry. Its rules are keyed by the tag as the wire spells it."""

    __slots__ = ("first", "required", "rules")

    def __init__(self, members: Iterable[Member], sender: Sender) -> None:
        declared = list(members)
        self.rules = {str(each.tag): Rule(each, sender) for each in declared}
        self.first = str(declared[0].tag)
        self.required = dict.fromkeys(each.tag for each in declared if each.required).keys()


class MessageRules:
    __slots__ = ("body", "header", "listed", "name")

    def __init__(self, definition: Definition, header: Section, sender: Sender) -> None:
        self.name = definition.name
        self.header = header
        self.body = Section(definition.members, sender)
        self.listed = {str(each.tag): each.tag for each in walk(HEADER + definition.members)}


def out_of_range(tag: Tag, complaint: str) -> Violation:
    return Violation(SessionRejectReason.VALUE_OUT_OF_RANGE, tag, f"{tag.label} {complaint}")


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

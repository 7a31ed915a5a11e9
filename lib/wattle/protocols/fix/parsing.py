"""Turns a frame into a valid message, or into the session-level reject that it has earned.

Only the reasons that ASX lists are given. So a tag that the message does not have is an invalid
tag number, a wrong count of entries is out of range, and a misplaced member is out of order.
"""

import re
from typing import Final, final

from mypy_extensions import mypyc_attr

from wattle.protocols.fix import tags
from wattle.protocols.fix.codes import SessionRejectReason
from wattle.protocols.fix.data_types import Tag
from wattle.protocols.fix.parsed import Entry, Message, Rejection
from wattle.protocols.fix.rules import (
    FROM_ASX,
    FROM_CLIENT,
    MessageRules,
    Section,
    Violation,
    out_of_range,
)
from wattle.protocols.fix.schema import Group

_TAG_NUMBER: Final = re.compile("0|-?[1-9][0-9]{0,8}")


@final
@mypyc_attr(acyclic=True)
class _Pair:
    """A field, split at its first equals sign."""

    __slots__ = ("key", "value")

    def __init__(self, key: str, value: str) -> None:
        self.key = key
        self.value = value


_Pairs = list[_Pair]


def parse_from_client(frame: bytes) -> Message | Rejection:
    """Parse a frame that a `Framer` cut from a client's stream."""
    return _parse(frame, FROM_CLIENT)


def parse_from_asx(frame: bytes) -> Message | Rejection:
    """Parse a frame that a `Framer` cut from the exchange's stream."""
    return _parse(frame, FROM_ASX)


def _parse(frame: bytes, accepted: dict[str, MessageRules]) -> Message | Rejection:
    # The framer has vouched for the order of the first three fields, and for the last, CheckSum.
    pairs = _split(frame.decode("latin-1"))[:-1]
    rules = accepted.get(pairs[2].value)
    if rules is None:
        text = f"{tags.MSG_TYPE.label} is not one that is accepted here"
        return _reject(Violation(SessionRejectReason.INVALID_MSG_TYPE, tags.MSG_TYPE, text), pairs)
    message = Message()
    try:
        index = _read_fields(pairs, 0, rules.header, message)
        index = _read_fields(pairs, index, rules.body, message)
        if index < len(pairs):
            raise _misplaced(pairs[index].key, rules, message)
        _require(rules.header, message)
        _require(rules.body, message)
    except Violation as violation:
        # An unlisted tag cuts a group short, and would otherwise be blamed on the group.
        return _reject(_unlisted(pairs, rules) or violation, pairs)
    return message


def _split(text: str) -> _Pairs:
    pairs, start = [], 0
    while (end := text.find("\x01", start)) >= 0:
        equals = text.find("=", start, end)
        middle = end if equals < 0 else equals
        pairs.append(_Pair(text[start:middle], text[middle + 1 : end]))
        start = end + 1
    return pairs


def _read_fields(pairs: _Pairs, start: int, section: Section, into: Entry) -> int:
    """Read until a field is repeated or belongs elsewhere, and return that field's index."""
    rules = section.rules
    index, end = start, len(pairs)
    while index < end:
        rule, value = rules.get(pairs[index].key), pairs[index].value
        if rule is None or rule.tag in into:
            break
        into[rule.tag] = rule.read(value)
        index += 1
        if rule.group is not None and rule.entry is not None:
            index = _read_group(pairs, index, rule.group, rule.entry, into)
    return index


def _read_group(pairs: _Pairs, index: int, group: Group, section: Section, into: Entry) -> int:
    count = int(into[group.tag])
    entries = into.groups[group.tag] = []
    while index < len(pairs) and pairs[index].key == section.first:
        entries.append(Entry())
        index = _read_fields(pairs, index, section, entries[-1])

    stray = section.rules.get(pairs[index].key) if index < len(pairs) else None
    if stray and len(entries) < count:
        first = section.rules[section.first].tag
        text = f"Each entry of {group.tag.label} must start with {first.label}"
        raise Violation(SessionRejectReason.TAG_OUT_OF_ORDER, stray.tag, text)
    if stray and entries:
        raise _repeated(stray.tag)
    if len(entries) != count:
        raise out_of_range(group.tag, f"is {count}, but the group has {len(entries)}")
    _check_entries(group, section, entries)
    return index


def _check_entries(group: Group, section: Section, entries: list[Entry]) -> None:
    if group.required and not entries:
        raise out_of_range(group.tag, "must be at least 1")
    if group.max_entries is not None and len(entries) > group.max_entries:
        raise out_of_range(group.tag, f"must be at most {group.max_entries}")
    for entry in entries:
        _require(section, entry)
        if limits := group.role_limits:
            limit = limits.lengths.get(entry[limits.role])
            if limit is not None and len(entry[limits.party]) > limit:
                raise out_of_range(limits.party, f"is longer than {limit} characters for its role")


def _require(section: Section, entry: Entry) -> None:
    for tag in section.required:
        if tag not in entry:
            text = f"{tag.label} is required"
            raise Violation(SessionRejectReason.REQUIRED_TAG_MISSING, tag, text)


def _repeated(tag: Tag) -> Violation:
    return Violation(SessionRejectReason.TAG_REPEATED, tag, f"{tag.label} appears more than once")


def _misplaced(key: str, rules: MessageRules, message: Message) -> Violation:
    tag = rules.listed.get(key)
    if tag is None:
        return _invalid_tag(key, rules)
    if tag in message:
        return _repeated(tag)
    place = "after the header" if key in rules.header.rules else "outside its group"
    return Violation(SessionRejectReason.TAG_OUT_OF_ORDER, tag, f"{tag.label} is {place}")


def _unlisted(pairs: _Pairs, rules: MessageRules) -> Violation | None:
    unlisted = [pair.key for pair in pairs if pair.key not in rules.listed]
    return _invalid_tag(unlisted[0], rules) if unlisted else None


def _invalid_tag(key: str, rules: MessageRules) -> Violation:
    reason = SessionRejectReason.INVALID_TAG_NUMBER
    if _TAG_NUMBER.fullmatch(key):
        return Violation(reason, int(key), f"Tag {key} is not part of {rules.name}")
    return Violation(reason, None, "A field does not start with a tag number")


def _reject(violation: Violation, pairs: _Pairs) -> Rejection:
    fields = Entry()
    for pair in pairs:
        if _TAG_NUMBER.fullmatch(pair.key) and int(pair.key) in tags.BY_NUMBER:
            fields.setdefault(int(pair.key), pair.value)
    return Rejection(violation.reason, violation.tag, violation.text, fields)

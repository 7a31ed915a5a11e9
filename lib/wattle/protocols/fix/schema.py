"""The terms in which `messages` declares which fields each message has."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from enum import Flag, auto

from wattle.protocols.fix.codes import MsgType
from wattle.protocols.fix.data_types import Tag


class Sender(Flag):
    CLIENT = auto()
    ASX = auto()
    EITHER = CLIENT | ASX


@dataclass(frozen=True, slots=True)
class Field:
    """A tag's use in one message."""

    tag: Tag
    required: bool = False
    only: tuple[str, ...] = ()
    """The tag's codes that are valid here, if not all are."""

    ignored: bool = False
    """ASX does not act on a client's value, so any of the right type will do."""


@dataclass(frozen=True, slots=True)
class RoleLimits:
    """How long a party's ID may be, by its role."""

    party: Tag
    role: Tag
    lengths: Mapping[str, int]


@dataclass(frozen=True, slots=True)
class Group:
    """A repeating group, whose `tag` counts the entries. Each entry opens with the first member."""

    tag: Tag
    members: tuple["Field | Group", ...]
    required: bool = False
    max_entries: int | None = None
    role_limits: RoleLimits | None = None


Member = Field | Group


@dataclass(frozen=True, slots=True)
class Definition:
    """A message. Its members are in the order in which ASX sends them."""

    msg_type: MsgType
    sender: Sender
    members: tuple[Member, ...]
    session_level: bool = field(default=False, kw_only=True)

    @property
    def name(self) -> str:
        return self.msg_type.name.title().replace("_", "")


def members(*declared: Tag | Member) -> tuple[Member, ...]:
    """A bare tag is an optional field."""
    return tuple(Field(each) if isinstance(each, Tag) else each for each in declared)


def required(tag: Tag, *only: str) -> Field:
    return Field(tag, required=True, only=only)


def optional(tag: Tag, *only: str) -> Field:
    return Field(tag, only=only)


def walk(declared: Iterable[Member]) -> Iterator[Member]:
    """Every member, however deep in groups."""
    for member in declared:
        yield member
        if isinstance(member, Group):
            yield from walk(member.members)

"""What the catalogue knows about a query, a transaction or a broadcast."""

from dataclasses import KW_ONLY, dataclass
from enum import Enum, Flag, IntEnum, auto
from functools import cached_property
from typing import Final, Generic, TypeVar

from wattle.protocols.oi.api import InformationType
from wattle.protocols.oi.forms import Form, capacity
from wattle.protocols.oi.shared import MessageType

EP0_NUMBER: Final = 190
"""What a client is told when it asks for the first facility."""

Asked = TypeVar("Asked")
Answered = TypeVar("Answered")
Sent = TypeVar("Sent")


class Facility(IntEnum):
    """The route that a request must name. Each value is an offset from EP0."""

    EP0 = 0
    EP1 = 1
    EP4 = 4
    EP5 = 5
    EP7 = 7
    EPA = 10
    EPB = 11

    @property
    def number(self) -> int:
        return EP0_NUMBER + self


class Origin(Enum):
    """Where a layout comes from."""

    ASX = "ASX"
    OTHER_VENUE = "other venue"
    OURS = "ours"


class Paging(Flag):
    """How an asker gets the rest of a long answer. The first two are as ASX marks each query."""

    NONE = 0
    SEGMENTED = auto()
    PARTITIONED = auto()
    COUPLED = auto()  # The answer gives the series, and more, that the next query starts from.
    SEQUENCED = auto()  # The query names a range of the broadcasts that it recovers.
    DELTA = auto()  # The query names the last change that the asker has seen.


@dataclass(frozen=True, eq=False)
class Entry:
    code: str
    title: str

    @cached_property
    def type(self) -> MessageType:
        return MessageType.of(self.code)


@dataclass(frozen=True, eq=False)
class Query(Entry, Generic[Asked, Answered]):
    request: Form[Asked]
    answer_code: str
    answer: Form[Answered]
    _: KW_ONLY
    chapter: int  # Of the manual, ASX Trade Queries.
    facilities: tuple[Facility, ...] = (Facility.EP0,)
    paging: Paging = Paging.SEGMENTED
    origin: Origin = Origin.ASX

    @cached_property
    def answer_type(self) -> MessageType:
        return MessageType.of(self.answer_code)

    @property
    def max_items(self) -> int | None:
        """In one answer. `None` if it has no array: a variable answer is bounded by its size."""
        return capacity(self.answer.top)


@dataclass(frozen=True, eq=False)
class Transaction(Entry, Generic[Asked]):
    request: Form[Asked]
    _: KW_ONLY
    origin: Origin
    facilities: tuple[Facility, ...] = (Facility.EP0,)
    answer_code: str | None = None
    answer: Form[object] | None = None

    @property
    def max_items(self) -> int | None:
        return capacity(self.request.top)


@dataclass(frozen=True, eq=False)
class Broadcast(Entry, Generic[Sent]):
    form: Form[Sent]
    information_type: InformationType | None  # `None` for a network event, which has no filter.
    _: KW_ONLY
    origin: Origin
    envelope: Origin | None = None  # Of the header, where ASX prints only what it carries.

    @property
    def max_items(self) -> int | None:
        return capacity(self.form.top)

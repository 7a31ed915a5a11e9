"""A message as the inspector shows it."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, field
from enum import Enum
from typing import NamedTuple, Protocol


class Field(NamedTuple):
    name: str
    value: str
    meaning: str = ""


@dataclass(slots=True)
class Line:
    name: str
    data: bytes = b""
    fields: list[Field] = field(default_factory=list)
    summary: str = ""
    problem: str = ""
    sender: str = ""
    time: int = 0
    size: int = 0


class Facts(Protocol):
    """What the venue knows, and the bytes do not say."""

    def symbol(self, book_id: int) -> str:
        """Empty if there is no such book."""

    def login_fault(self, user: str) -> str:
        """Why a user would be refused by OUCH or Glimpse, as a sentence."""


class Decoder(Protocol):
    def received(self, data: bytes) -> Line:
        """One message."""

    def sent(self, data: bytes) -> Iterator[Line]:
        """Any number of messages. Part of one at the end is left out."""

    def gap(self) -> None: ...


def words(code: Enum) -> str:
    return code.name.lower().replace("_", " ")


def meaning(codes: Iterable[Enum], value: object) -> str:
    return next((words(code) for code in codes if code.value == value), "")


def summarise(fields: list[Field], chosen: Collection[str]) -> str:
    shown = (each for each in fields if each.name in chosen and each.value)
    return "  ".join(f"{each.name}={each.meaning or each.value}" for each in shown)


def sentence(text: str) -> str:
    return text and f"{text[0].upper()}{text[1:].removesuffix('.')}."

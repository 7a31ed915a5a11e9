"""The three forms that a whole message takes, and the strict reading of a request."""

from dataclasses import dataclass
from typing import Generic, Protocol, TypeVar

from wattle.protocols.oi import vim
from wattle.protocols.oi.errors import MisplacedSubItem, RepeatedSubItem
from wattle.protocols.oi.field_types import CountedArray
from wattle.protocols.oi.structure import Structure

S = TypeVar("S", bound=Structure)
Decoded = TypeVar("Decoded", covariant=True)

Structures = tuple[type[Structure], ...]


class Form(Protocol[Decoded]):
    @property
    def top(self) -> type[Structure]:
        """The whole message, or the header of a variable one."""

    @property
    def sub_items(self) -> Structures:
        """The named structures that may follow."""

    def decode(self, data: bytes) -> Decoded:
        """Raises nothing but `Malformed`."""


@dataclass(frozen=True, slots=True)
class Fixed(Generic[S]):
    """One structure, which may end in a counted array."""

    top: type[S]

    @property
    def sub_items(self) -> Structures:
        return ()

    def decode(self, data: bytes) -> S:
        return self.top.decode(data)


@dataclass(frozen=True, slots=True)
class FlatRun(Generic[S]):
    """A header, then sub-items."""

    top: type[S]
    sub_items: Structures

    def decode(self, data: bytes) -> vim.Flat[S]:
        return vim.decode_flat(self.top, data)


@dataclass(frozen=True, slots=True)
class FlatRequest(FlatRun[S]):
    """A request, whose first listed sub-item must be present and none of which may repeat.

    They may come in any order. A number that Wattle does not know is skipped.
    """

    def decode(self, data: bytes) -> vim.Flat[S]:
        request = vim.decode_flat(self.top, data)
        seen = set()
        for sub_item in request.sub_items:
            cls = type(sub_item)
            if cls not in self.sub_items:
                raise MisplacedSubItem(f"{cls.LAYOUT.name} cannot follow {self.top.LAYOUT.name}")
            if cls in seen:
                raise RepeatedSubItem(f"{cls.LAYOUT.name} ({cls.LAYOUT.number}) is repeated")
            seen.add(cls)
        request.sub_items.require(self.sub_items[0])
        return request


@dataclass(frozen=True, slots=True)
class ItemRun(Generic[S]):
    """A header, then items that each hold sub-items."""

    top: type[S]
    sub_items: Structures

    def decode(self, data: bytes) -> vim.Grouped[S]:
        return vim.decode_grouped(self.top, data)


def capacity(top: type[Structure]) -> int | None:
    """The most items in a structure's counted array, if it has one."""
    *_, last = top.LAYOUT.fields.values()
    return last.type.capacity if isinstance(last.type, CountedArray) else None

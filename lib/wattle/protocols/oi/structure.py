"""What every Open Interface structure has: an encoder, a decoder and a field table."""

import dataclasses
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, ClassVar, Protocol, Self


class FieldType(Protocol):
    @property
    def name(self) -> str:
        """The type as a field table shows it."""

    @property
    def size(self) -> int:
        """The room it takes in the C structure."""

    def c_declaration(self, field: str) -> str: ...

    def complaints(self, path: str, value: object) -> Iterator[str]:
        """Each reason why this value cannot be sent."""


@dataclass(frozen=True, slots=True)
class Field:
    """One row of a field table."""

    name: str
    offset: int
    type: FieldType

    @property
    def size(self) -> int:
        return self.type.size


@dataclass(frozen=True, slots=True)
class Layout:
    """Where each field lies. `size` is C's `sizeof`, which counts an array at its capacity."""

    name: str
    aliases: tuple[str, ...]
    number: int  # Of a named structure; otherwise 0.
    size: int
    fields: dict[str, Field]


class Structure:
    """The base of every declared structure. `@structure` supplies what is promised here."""

    __slots__ = ()
    __dataclass_fields__: ClassVar[dict[str, dataclasses.Field[Any]]]

    LAYOUT: ClassVar[Layout]

    def encode(self) -> bytes:
        """Raises `EncodeError`, naming the field, if a value does not fit."""
        raise TypeError(f"{type(self).__name__} was not declared with @structure")

    @classmethod
    def decode(cls, data: bytes) -> Self:
        """Raises `WrongSize` or `ItemOverrun`, and nothing for a field's value."""
        raise TypeError(f"{cls.__name__} was not declared with @structure")

    # Written once here, as generating these for every class would double the time to import.

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Structure) or type(other) is not type(self):
            return NotImplemented
        return self._values() == other._values()

    def __repr__(self) -> str:
        """Shows only what differs from the defaults."""
        defaults = type(self)()._values()
        shown = (f"{name}={v!r}" for name, v in self._values().items() if v != defaults[name])
        return f"{type(self).__name__}({', '.join(shown)})"

    def _values(self) -> dict[str, object]:
        return {field.name: getattr(self, field.name) for field in dataclasses.fields(self)}


class Overlay(Structure):
    """A structure that messages carry inside a text field."""

    __slots__ = ()

    @classmethod
    def from_text(cls, text: str) -> Self:
        return cls.decode(text.encode("latin-1").ljust(cls.LAYOUT.size))

    def as_text(self) -> str:
        return self.encode().decode("latin-1").rstrip(" ")

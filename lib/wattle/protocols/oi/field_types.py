"""The types that a field of an Open Interface structure can have."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Annotated, Any

from wattle.protocols.oi.structure import Structure


@dataclass(frozen=True, slots=True)
class Integer:
    name: str
    c_type: str
    format: str
    size: int

    @property
    def values(self) -> range:
        count = 1 << 8 * self.size
        return range(-count // 2, count // 2) if self.format.islower() else range(count)

    def c_declaration(self, field: str) -> str:
        return f"{self.c_type} {field}"

    def complaints(self, path: str, value: object) -> Iterator[str]:
        lowest, highest = self.values[0], self.values[-1]
        if not (isinstance(value, int) and lowest <= value <= highest):
            yield f"{path} must be a whole number from {lowest} to {highest}, not {value!r}"


class Count(Integer):
    """The length of the array or text that ends the structure. It is never passed in."""


@dataclass(frozen=True, slots=True)
class Text:
    """Latin-1 text. Reading removes both kinds of padding, as C programs leave either."""

    size: int
    padding: bytes = b" "
    stripped: bytes = b" \0"

    @property
    def name(self) -> str:
        return "char" if self.size == 1 else f"char[{self.size}]"

    def c_declaration(self, field: str) -> str:
        is_letter = self.size == 1 and field.endswith("_c")
        return f"char {field}" if is_letter else f"char {field}[{self.size}]"

    def complaints(self, path: str, value: object) -> Iterator[str]:
        yield from _text_complaints(path, value, self.size)

    def pack(self, value: str) -> bytes:
        if len(value) > self.size:
            raise ValueError
        return value.encode("latin-1").ljust(self.size, self.padding)

    def unpack(self, raw: bytes) -> str:
        return raw.rstrip(self.stripped).decode("latin-1")


class Filler(Text):
    """Alignment bytes: sent as zeros, and never read."""


@dataclass(frozen=True, slots=True)
class Nested:
    structure: type[Structure]
    padding: bytes | None = None  # In place of what its own text fields use.

    @property
    def name(self) -> str:
        return self.structure.LAYOUT.name

    @property
    def size(self) -> int:
        return self.structure.LAYOUT.size

    def c_declaration(self, field: str) -> str:
        return f"{self.name} {field}"

    def complaints(self, path: str, value: object) -> Iterator[str]:
        if not isinstance(value, self.structure):
            yield f"{path} must be {self.structure.__name__}, not {type(value).__name__}"
            return
        for field in value.LAYOUT.fields.values():
            if not isinstance(field.type, Count | Filler):
                yield from field.type.complaints(f"{path}.{field.name}", getattr(value, field.name))

    def pack(self, value: Structure) -> bytes:
        # C steps through an array by `sizeof`, so an item's own array is sent at its capacity.
        return self.structure.encode(value).ljust(self.size, b"\0")

    def unpack(self, raw: bytes) -> Structure:
        return self.structure.decode(raw)


@dataclass(frozen=True, slots=True)
class NoneIfNul:
    """A field in which all NULs mean something other than blanks do. They are `None` here."""

    present: Text | Nested

    @property
    def name(self) -> str:
        return self.present.name

    @property
    def size(self) -> int:
        return self.present.size

    def c_declaration(self, field: str) -> str:
        return self.present.c_declaration(field)

    def complaints(self, path: str, value: object) -> Iterator[str]:
        if value is not None:
            yield from self.present.complaints(path, value)

    def pack(self, value: Any) -> bytes:
        return bytes(self.size) if value is None else self.present.pack(value)

    def unpack(self, raw: bytes) -> object:
        return self.present.unpack(raw) if any(raw) else None


@dataclass(frozen=True, slots=True)
class Array:
    """Room for `capacity` structures."""

    item: Nested
    capacity: int

    @property
    def name(self) -> str:
        return f"{self.item.name}[{self.capacity}]"

    @property
    def item_size(self) -> int:
        return self.item.size

    @property
    def size(self) -> int:
        return self.item_size * self.capacity

    def c_declaration(self, field: str) -> str:
        return f"{self.item.name} {field}[{self.capacity}]"

    def complaints(self, path: str, value: object) -> Iterator[str]:
        if not isinstance(value, list | tuple):
            yield f"{path} must be a list, not {type(value).__name__}"
        elif len(value) > self.capacity:
            yield f"{path} has {len(value)} items, but the array holds {self.capacity}"
        else:
            for index, item in enumerate(value):
                yield from self.item.complaints(f"{path}[{index}]", item)

    def pack(self, value: Sequence[Structure]) -> bytes:
        if len(value) > self.capacity:
            raise ValueError
        return b"".join(map(self.item.pack, value))

    def unpack(self, raw: bytes) -> Sequence[Structure]:
        size, decode = self.item_size, self.item.structure.decode
        return [decode(raw[start : start + size]) for start in range(0, len(raw), size)]


class CountedArray(Array):
    """Ends a structure. Only the items present are sent."""


class FixedArray(Array):
    """Always sent in full, with blank items after those given."""

    def pack(self, value: Sequence[Structure]) -> bytes:
        blanks = [self.item.structure()] * (self.capacity - len(value))
        return super().pack([*value, *blanks])

    def unpack(self, raw: bytes) -> Sequence[Structure]:
        return tuple(super().unpack(raw))


@dataclass(frozen=True, slots=True)
class CountedText:
    """Unpadded text that ends a structure. With a `size` of 0, it follows the C structure."""

    capacity: int
    size: int

    @property
    def name(self) -> str:
        return f"char[{self.size or ''}]"

    @property
    def item_size(self) -> int:
        return 1

    def c_declaration(self, field: str) -> str:
        return f"char {field}[{self.size}]"

    def complaints(self, path: str, value: object) -> Iterator[str]:
        yield from _text_complaints(path, value, self.capacity)

    def pack(self, value: str) -> bytes:
        return value.encode("latin-1")  # Its count overflows if it is too long.

    def unpack(self, raw: bytes) -> str:
        return raw.decode("latin-1")


def _text_complaints(path: str, value: object, room: int) -> Iterator[str]:
    if not isinstance(value, str):
        yield f"{path} must be text, not {type(value).__name__}"
    elif len(value) > room:
        yield f"{path} has {len(value)} characters, but the field holds {room}"
    elif any(letter > "\xff" for letter in value):
        yield f"{path} has a character outside Latin-1"


Tail = CountedArray | CountedText
"""What a `Count` counts."""

U8 = Annotated[int, Integer("u8", "uint8_t", "B", 1)]
U16 = Annotated[int, Integer("u16", "uint16_t", "H", 2)]
U32 = Annotated[int, Integer("u32", "uint32_t", "I", 4)]
U64 = Annotated[int, Integer("u64", "uint64_t", "Q", 8)]
I16 = Annotated[int, Integer("i16", "int16_t", "h", 2)]
I32 = Annotated[int, Integer("i32", "int32_t", "i", 4)]
I64 = Annotated[int, Integer("i64", "int64_t", "q", 8)]
Quad = Annotated[int, Integer("quad", "quad_word", "Q", 8)]

Count8 = Annotated[int, Count("u8", "uint8_t", "B", 1)]
Count16 = Annotated[int, Count("u16", "uint16_t", "H", 2)]

Filler1 = Annotated[None, Filler(1)]
Filler2 = Annotated[None, Filler(2)]
Filler3 = Annotated[None, Filler(3)]

Char = Annotated[str, Text(1)]
CharOrZero = Annotated[str, Text(1, padding=b"\0")]
Date = Annotated[str, Text(8)]
"""YYYYMMDD."""
Time = Annotated[str, Text(6)]
"""HHMMSS."""

"""Writes a structure's encoder and decoder out as source text.

Nested structures are flattened, so that each function is one `struct` call with no loop over the
fields. Only an array costs a further call for each item.
"""

import struct
from collections.abc import Callable
from typing import Any, NamedTuple

from wattle.protocols.errors import EncodeError
from wattle.protocols.oi.errors import ItemOverrun, WrongSize
from wattle.protocols.oi.field_types import Count, Filler, Integer, Nested, Tail, Text
from wattle.protocols.oi.structure import FieldType, Layout, Structure

LITTLE_ENDIAN = "<"

_SOURCE = """
def encode(message):
    try:
        if {guards}:
            return pack({packed}){tail}
    except (struct.error, AttributeError, TypeError, ValueError):
        pass
    raise cannot_encode(cls, message)

def decode(data):
    try:
        {raws}, = unpack(data)
    except struct.error:
        raise wrong_size(cls.LAYOUT, head_size, data) from None
    return {constructed}
"""


class Codec(NamedTuple):
    encode: Callable[[Any], bytes]
    decode: Callable[[bytes], Any]


def compile_codec(cls: type[Structure]) -> Codec:
    writer = _Writer()
    constructed = writer.structure(cls, "message", None)
    source = _SOURCE.format(
        guards=" and ".join(writer.guards) or "True",
        packed=", ".join(writer.packed),
        tail=writer.tail,
        raws=", ".join(writer.raws),
        constructed=constructed,
    )
    head = struct.Struct(LITTLE_ENDIAN + "".join(writer.formats))
    names: dict[str, Any] = {
        **writer.objects,
        "cls": cls,
        "struct": struct,
        "head_size": head.size,
        "pack": head.pack,
        "unpack": head.unpack_from if writer.tail else head.unpack,
        "counted_bytes": _counted_bytes,
        "cannot_encode": _cannot_encode,
        "wrong_size": _wrong_size,
    }
    exec(compile(source, f"<codec of {cls.__name__}>", "exec"), names)
    return Codec(names["encode"], names["decode"])


class _Writer:
    """Gathers the pieces of `_SOURCE`.

    Its methods are given the expression that reads a value when encoding, and return the one that
    rebuilds it when decoding.
    """

    def __init__(self) -> None:
        self.formats: list[str] = []
        self.packed: list[str] = []
        self.raws: list[str] = []
        self.guards: list[str] = []
        self.tail = ""
        self.objects: dict[str, object] = {}
        self._count = ""

    def structure(self, cls: type[Structure], value: str, padding: bytes | None) -> str:
        arguments = []
        for name, field in cls.LAYOUT.fields.items():
            if isinstance(field.type, Filler):
                self.formats.append(f"{field.size}x")
            elif isinstance(field.type, Count):
                self._count = self._slot(field.type.format, f"{value}.{name}")
            else:
                arguments.append(f"{name}={self._field(field.type, f'{value}.{name}', padding)}")
        return f"{self._name(cls)}({', '.join(arguments)})"

    def _field(self, kind: FieldType, value: str, padding: bytes | None) -> str:
        if isinstance(kind, Integer):
            return self._slot(kind.format, value)
        if isinstance(kind, Text):
            self.guards.append(f"len({value}) <= {kind.size}")  # struct would cut it short.
            padded = f"{value}.encode('latin-1').ljust({kind.size}, {padding or kind.padding!r})"
            raw = self._slot(f"{kind.size}s", padded)
            return f"{raw}.rstrip({kind.stripped!r}).decode('latin-1')"
        if isinstance(kind, Nested):
            return self.structure(kind.structure, value, kind.padding or padding)
        name = self._name(kind)
        if isinstance(kind, Tail):
            self.tail = f" + {name}.pack({value})"
            return f"{name}.unpack(counted_bytes(cls.LAYOUT, {name}, {self._count}, data))"
        return f"{name}.unpack({self._slot(f'{kind.size}s', f'{name}.pack({value})')})"

    def _slot(self, format: str, packed: str) -> str:
        """Add an argument to the `struct` call, and return its name once unpacked."""
        self.formats.append(format)
        self.packed.append(packed)
        self.raws.append(f"raw_{len(self.raws)}")
        return self.raws[-1]

    def _name(self, used: object) -> str:
        name = f"object_{len(self.objects)}"
        self.objects[name] = used
        return name


def _counted_bytes(layout: Layout, tail: Tail, count: int, data: bytes) -> bytes:
    """The items in use. A sender may stop after them, or send the whole C structure."""
    start = layout.size - tail.size
    end = start + count * tail.item_size
    if count > tail.capacity:
        raise ItemOverrun(f"{layout.name} counts {count} items, but holds at most {tail.capacity}")
    if end > len(data):
        raise ItemOverrun(f"{layout.name} counts {count} items, which overrun {len(data)} bytes")
    if len(data) not in (end, layout.size):
        raise WrongSize(f"{layout.name} with {count} items is {end} bytes long, not {len(data)}")
    return data[start:end]


def _wrong_size(layout: Layout, head_size: int, data: bytes) -> WrongSize:
    *_, last = layout.fields.values()
    least = "at least " if isinstance(last.type, Tail) else ""
    return WrongSize(f"{layout.name} is {least}{head_size} bytes long, not {len(data)}")


def _cannot_encode(cls: type[Structure], bad: object) -> EncodeError:
    return EncodeError("; ".join(Nested(cls).complaints(cls.__name__, bad)))

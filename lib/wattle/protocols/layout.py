"""A fixed wire layout, declared once.

    @message("X")
    class CancelOrder(Message):
        order_token: Annotated[str, Alpha(14)]

That is a keyword-only dataclass with `encode()`, `decode(data)` and a field table in `LAYOUT`.
As `dataclasses` does for `__init__`, this module writes the functions out as source text, so
that each is one `struct` call with no loop over the fields.
"""

import dataclasses
import struct
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any, ClassVar, Generic, Self, TypeVar, dataclass_transform, get_args

from wattle.protocols.errors import EncodeError, ProtocolError
from wattle.protocols.wire_types import EXPRESSION_NAMES, WireType

NETWORK_ORDER = ">"


@dataclass(frozen=True, slots=True)
class Field:
    """One row of a field table."""

    name: str
    offset: int
    size: int
    type: WireType


@dataclass(frozen=True, slots=True)
class Layout:
    """Where each field of a message lies. Offsets and the size count the type letter."""

    name: str
    message_type: str
    size: int
    fields: tuple[Field, ...]


class Message:
    """The base of every declared layout. `@message` supplies what is promised here."""

    __slots__ = ()

    LAYOUT: ClassVar[Layout]

    def encode(self) -> bytes:
        """The message's bytes. Raises `EncodeError`, naming the field, if a value does not fit."""
        raise TypeError(f"{type(self).__name__} was not declared with @message")

    @classmethod
    def decode(cls, data: bytes) -> Self:
        """Raises `ProtocolError` for a wrong type or size, and never for a field's value."""
        raise TypeError(f"{cls.__name__} was not declared with @message")


M = TypeVar("M", bound=Message)


@dataclass_transform(kw_only_default=True, field_specifiers=(dataclasses.field,))
def message(message_type: str = "") -> Callable[[type[M]], type[M]]:
    """Declare a layout: its type letter, if it has one, then its fields in wire order."""

    def declare(declaration: type[M]) -> type[M]:
        cls: Any = dataclass(slots=True, kw_only=True)(declaration)
        cls.LAYOUT = _lay_out(cls, message_type)
        codec = _compile(cls)
        cls.encode, cls.decode = codec["encode"], staticmethod(codec["decode"])
        declared: type[M] = cls
        return declared

    return declare


class Decoder(Generic[M]):
    """Decodes any message of a family, telling them apart by the type letter."""

    def __init__(self, family: str, messages: Iterable[type[M]]) -> None:
        self._family = family
        self._decoders = {ord(cls.LAYOUT.message_type): cls.decode for cls in messages}

    def decode(self, data: bytes) -> M:
        try:
            decode = self._decoders[data[0]]
        except IndexError:
            raise ProtocolError(f"empty {self._family}") from None
        except KeyError:
            raise ProtocolError(f"unknown {self._family} type {chr(data[0])!r}") from None
        return decode(data)


def _lay_out(cls: Any, message_type: str) -> Layout:
    fields = []
    offset = len(message_type)
    for declared in dataclasses.fields(cls):
        _, wire_type = get_args(declared.type)
        size = struct.calcsize(NETWORK_ORDER + wire_type.format)
        fields.append(Field(declared.name, offset, size, wire_type))
        offset += size
    return Layout(cls.__name__, message_type, offset, tuple(fields))


_CODEC = """
def encode(message):
    try:
        if {guards}:
            return pack({packed})
    except UNFIT:
        pass
    raise cannot_encode(message)

def decode(data):
    try:
        {raws}, = unpack(data)
    except struct.error:
        raise cannot_decode(cls.LAYOUT, data) from None
    if {wrong_type}:
        raise cannot_decode(cls.LAYOUT, data)
    message = new(cls)
    {assignments}
    return message
"""


def _compile(cls: type[Message]) -> dict[str, Any]:
    layout = cls.LAYOUT
    formats, packed, raws, guards, assignments = [], [], [], [], []
    if layout.message_type:
        formats.append("B")
        packed.append(str(ord(layout.message_type)))
        raws.append("letter")
    for field in layout.fields:
        value, raw = f"message.{field.name}", f"raw_{field.name}"
        formats.append(field.type.format)
        packed.append(field.type.packed(value))
        raws.append(raw)
        guards.append(field.type.guard(value))
        assignments.append(f"{value} = {field.type.unpacked(raw)}")

    source = _CODEC.format(
        guards=" and ".join(filter(None, guards)) or "True",
        packed=", ".join(packed),
        raws=", ".join(raws),
        wrong_type=f"letter != {packed[0]}" if layout.message_type else "False",
        assignments="; ".join(assignments),
    )
    packer = struct.Struct(NETWORK_ORDER + "".join(formats))
    names: dict[str, Any] = {
        **EXPRESSION_NAMES,
        "cls": cls,
        "new": object.__new__,
        "struct": struct,
        "UNFIT": (struct.error, AttributeError, KeyError, TypeError, UnicodeError),
        "pack": packer.pack,
        "unpack": packer.unpack,
        "cannot_encode": _cannot_encode,
        "cannot_decode": _cannot_decode,
    }
    exec(compile(source, f"<codec of {layout.name}>", "exec"), names)
    return names


def _cannot_encode(bad: Message) -> EncodeError:
    complaints = (
        f"{bad.LAYOUT.name}.{field.name} {complaint}"
        for field in bad.LAYOUT.fields
        if (complaint := field.type.complaint(getattr(bad, field.name)))
    )
    return EncodeError("; ".join(complaints))


def _cannot_decode(layout: Layout, data: bytes) -> ProtocolError:
    if len(data) != layout.size:
        return ProtocolError(f"{layout.name} is {layout.size} bytes long, not {len(data)}")
    return ProtocolError(f"{layout.name} has type {layout.message_type!r}, not {chr(data[0])!r}")

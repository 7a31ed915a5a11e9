"""The base of the record classes that are generated from the protobuf schemas."""

from collections.abc import Callable
from importlib import import_module
from types import FunctionType
from typing import Any, ClassVar, Final, TypeAlias, TypeVar

from google.protobuf.message import DecodeError
from mypy_extensions import mypyc_attr

from wattle.errors import WattleError
from wattle.wire import Reader, Writer

FORMAT = 1
"""The version of everything that Wattle writes to the bus."""

Kind = TypeVar("Kind", bound="Record")
Conversion: TypeAlias = tuple[Any, Callable[[Any], Any], Callable[[Any, Any], None]]
"""Protobuf's class for a record, how to read one of its objects, and how to fill one."""

_conversions: Final[dict[type, Conversion]] = {}


class RecordError(WattleError):
    """Stored bytes are damaged, or are of a format that this release does not know."""


@mypyc_attr(acyclic=True, allow_interpreted_subclasses=True)
class Record:
    """A protobuf message as a plain object, which compiled code builds and reads at C speed.

    A compiled class has `encode` and `decode` work on the bytes directly. Interpreted, they would
    be slower than going through protobuf's own objects, so such a class does that instead.
    """

    __slots__ = ()
    FIELDS: ClassVar[tuple[str, ...]] = ()

    def __eq__(self, other: object) -> bool:
        return type(other) is type(self) and all(
            getattr(self, name) == getattr(other, name) for name in self.FIELDS
        )

    def __repr__(self) -> str:
        values = [(name, getattr(self, name)) for name in self.FIELDS]
        shown = ", ".join(f"{name}={value!r}" for name, value in values if value)
        return f"{type(self).__name__}({shown})"

    def to_bytes(self) -> bytes:
        if _is_compiled(type(self)):
            return encode(self)
        data: bytes = self.to_proto().SerializeToString()
        return data

    @classmethod
    def from_bytes(cls: type[Kind], data: bytes) -> Kind:
        record: Kind
        if _is_compiled(cls):
            try:
                record = decode(cls, data)
                return record
            except (LookupError, ValueError):
                pass  # Protobuf may yet read it, as it passes over fields that are new.
        message_class, read, _ = _conversion(cls)
        try:
            record = read(message_class.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored {cls.__name__} is damaged, or was written by a newer release: {error}"
            ) from None
        return record

    def to_proto(self) -> Any:
        message_class, _, write = _conversion(type(self))
        message = message_class()
        write(self, message)
        return message

    @classmethod
    def from_proto(cls: type[Kind], message: Any) -> Kind:
        _, read, _ = _conversion(cls)
        record: Kind = read(message)
        return record


def encode(record: Any) -> bytes:
    writer = Writer()
    record.encode(writer)
    return writer.finish()


def decode(kind: Any, data: bytes) -> Any:
    """Raises LookupError or ValueError unless the bytes are as `encode` would leave them."""
    reader = Reader(data)
    record = kind.decode(reader.whole())
    reader.finish()
    return record


def _is_compiled(kind: Any) -> bool:
    return type(kind.encode) is not FunctionType


def _conversion(kind: type) -> Conversion:
    if kind not in _conversions:
        _conversions.update(import_module(f"{kind.__module__}_convert").CONVERSIONS)
    return _conversions[kind]


def check_format(version: int) -> None:
    if version != FORMAT:
        raise RecordError(
            f"the log holds a record of format {version}, and this release reads format {FORMAT}"
        )

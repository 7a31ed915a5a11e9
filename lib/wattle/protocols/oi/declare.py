"""An Open Interface structure, declared once.

    @structure("ob_levels_price_t", number=33006)
    class ObLevelsPrice(Structure):
        bid_mask_n: U16 = 0
        items_c: ClassVar[Count8]
        filler_1_s: ClassVar[Filler1]
        item: Annotated[list[ObLevelsPriceItem], UpTo(32)] = empty()

That is a keyword-only dataclass with `encode()`, `decode(data)` and a field table in `LAYOUT`.
Counts and fillers take their place on the wire, but `ClassVar` keeps them out of the constructor:
a count reads as the length of its array. A subclass adds its fields after those of its base.
"""

import dataclasses
import functools
from collections.abc import Callable
from dataclasses import dataclass
from types import NoneType
from typing import Annotated, Any, ClassVar, TypeVar, dataclass_transform, get_args, get_origin

from wattle.protocols.oi.codec import Codec, compile_codec
from wattle.protocols.oi.field_types import (
    Count,
    CountedArray,
    FixedArray,
    Nested,
    NoneIfNul,
    Tail,
)
from wattle.protocols.oi.structure import Field, FieldType, Layout, Structure

S = TypeVar("S", bound=Structure)


@dataclass(frozen=True, slots=True)
class UpTo:
    """Marks a `list` as the counted array that ends its structure."""

    capacity: int


@dataclass(frozen=True, slots=True)
class Exactly:
    """Marks a `tuple` as an array that is always sent in full."""

    length: int


@dataclass(frozen=True, slots=True)
class PaddedWith:
    """Marks a nested structure whose text is padded differently here."""

    padding: bytes


def empty() -> Any:
    """The default of a counted array."""
    return dataclasses.field(default_factory=list)


@dataclass_transform(kw_only_default=True, field_specifiers=(dataclasses.field,))
def structure(
    name: str = "", *, number: int = 0, aliases: tuple[str, ...] = ()
) -> Callable[[type[S]], type[S]]:
    """Declare a structure under its C name. One with no name only lends fields to subclasses."""

    def declare(declaration: type[S]) -> type[S]:
        # Without a docstring, `dataclass` spends longer inventing one than on all the rest.
        declaration.__doc__ = declaration.__doc__ or name
        cls = dataclass(slots=True, kw_only=True, eq=False, repr=False)(declaration)
        _complete(cls, name, aliases, number)
        return cls

    return declare


@dataclass_transform(frozen_default=True, order_default=True)
def value(name: str, *, aliases: tuple[str, ...] = ()) -> Callable[[type[S]], type[S]]:
    """Declare a small structure that is frozen, so that it can be a key, sorted and shared."""

    def declare(declaration: type[S]) -> type[S]:
        cls = dataclass(slots=True, frozen=True, order=True)(declaration)
        _complete(cls, name, aliases, 0)
        return cls

    return declare


def _complete(cls: Any, name: str, aliases: tuple[str, ...], number: int) -> None:
    fields: dict[str, Field] = {}
    offset = 0
    for declared in cls.__dataclass_fields__.values():
        field = fields[declared.name] = Field(declared.name, offset, _field_type(declared.type))
        offset += field.size
    cls.LAYOUT = Layout(name, aliases, number, offset, fields)

    if tail := next((each for each in fields.values() if isinstance(each.type, Tail)), None):
        (count,) = (each for each in fields.values() if isinstance(each.type, Count))
        setattr(cls, count.name, property(lambda self: len(getattr(self, tail.name))))
    _compile_on_first_use(cls)


def _field_type(annotation: Any) -> FieldType:
    if get_origin(annotation) is ClassVar:
        (annotation,) = get_args(annotation)
    held, mark = get_args(annotation) if get_origin(annotation) is Annotated else (annotation, None)
    match mark, get_args(held):
        case UpTo(capacity), (item,):
            return CountedArray(Nested(item), capacity)
        case Exactly(length), (item, _):
            return FixedArray(Nested(item), length)
        case PaddedWith(padding), ():
            return Nested(held, padding)
        case _, (present, absent) if absent is NoneType:
            return NoneIfNul(mark or Nested(present))
        case _:
            return mark or Nested(held)


def _compile_on_first_use(cls: Any) -> None:
    """A process uses few of these structures, and should not wait for the rest to compile."""

    @functools.cache
    def codec() -> Codec:
        compiled = compile_codec(cls)
        cls.encode, cls.decode = compiled.encode, staticmethod(compiled.decode)
        return compiled

    cls.encode = lambda self: codec().encode(self)
    cls.decode = staticmethod(lambda data: codec().decode(data))

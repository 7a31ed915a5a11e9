"""Structures filled with seeded random values."""

import random
import string
from typing import TypeVar

from wattle.protocols.oi.field_types import (
    Array,
    Count,
    CountedText,
    Filler,
    FixedArray,
    Integer,
    Nested,
    NoneIfNul,
    Text,
)
from wattle.protocols.oi.structure import FieldType, Structure

S = TypeVar("S", bound=Structure)

LETTERS = string.ascii_letters + "é\xff"


def sample(cls: type[S], rng: random.Random) -> S:
    given = (f for f in cls.LAYOUT.fields.values() if not isinstance(f.type, Count | Filler))
    return cls(**{field.name: _value(field.type, rng) for field in given})


def _value(kind: FieldType, rng: random.Random) -> object:
    match kind:
        case Integer(values=values):
            return rng.choice([values[0], values[-1], rng.randint(values[0], values[-1])])
        case Text(size=room) | CountedText(capacity=room):
            return "".join(rng.choices(LETTERS, k=rng.randint(0, min(room, 300))))
        case Nested(structure=cls):
            return sample(cls, rng)
        case NoneIfNul(present=present):
            return rng.choice([None, _value(present, rng)])
        case FixedArray(item=item, capacity=length):
            return tuple(_value(item, rng) for _ in range(length))
        case Array(item=item):
            return [_value(item, rng) for _ in range(rng.randint(0, 3))]
    raise AssertionError(f"no sample for {kind}")

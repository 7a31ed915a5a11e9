"""Ways to spoil an input: blindly, or one field at a time."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator
from dataclasses import fields, is_dataclass
from random import Random
from typing import Any

_EDGES = [2**bits + step for bits in (7, 8, 15, 16, 31, 32, 53, 62, 63, 64) for step in (-1, 0)]
_ROUND = [10**digits for digits in range(1, 19)] + [2**31 // n * n for n in (10, 100, 1000, 10**4)]
NUMBERS: list[int] = [0, 1, 2, 3, *_EDGES, *_ROUND, 10**9 - 1]
"""With the highest prices that are on a tick, since those get past the engine's checks."""
EXTREMES = [0, -1, *_EDGES, *(-each for each in _EDGES[1::2])]
TEXTS = ["", " ", "\0", "\x01", "\n", "*", "%", "[", "\\", "'", "\xff", "\xa0", "²", "ß", "-", "9"]

Place = tuple[Any, str]
"""A message or a part of one, and the name of one of its fields."""


def damage(data: bytes, chance: Random) -> bytes:
    at, size = chance.randint(0, len(data)), chance.choice([1, 1, 2, 4, 8])
    match chance.randrange(6):
        case 0:
            return data[:at] + data[at + size :]
        case 1:
            return data[:at] + data[chance.randint(0, len(data)) :][:64] + data[at:]
        case 2:
            return data[:at] + text(chance).encode("latin-1") + data[at:]
        case 3:
            return data[:at] + chance.randbytes(size) + data[at + size :]
    word: bytes = (number(chance) % 256**size).to_bytes(size, chance.choice(["big", "little"]))
    return data[:at] + word + data[at + size :]


def number(chance: Random) -> int:
    return chance.choice(NUMBERS) * chance.choice([1, 1, 1, -1])


def text(chance: Random) -> str:
    return chance.choice(TEXTS) * chance.choice([1, 1, 2, 6, 8, 10, 14, 32, 5000])


def places(part: Any) -> Iterator[Place]:
    """Of a decoded message. A frozen part, such as a series code, counts as one value."""
    if isinstance(part, list | tuple):
        for each in part:
            yield from places(each)
    elif not isinstance(part, Hashable) and is_dataclass(part):
        for field in fields(part):
            value = getattr(part, field.name)
            if isinstance(value, Hashable):
                yield part, field.name
            else:
                yield from places(value)


class Values:
    """Chooses a field's new value: an extreme, a near one, or one that a seed has there."""

    def __init__(self, messages: Iterable[object]) -> None:
        self._seen: defaultdict[str, list[object]] = defaultdict(list)
        for part, name in places(list(messages)):
            if (value := getattr(part, name)) not in self._seen[name]:
                self._seen[name].append(value)

    def instead_of(self, name: str, old: object, chance: Random) -> object:
        if not isinstance(old, int | str) or chance.random() < 0.3:
            return chance.choice(self._seen[name] or [old])
        if isinstance(old, str):
            return text(chance)
        return number(chance) if chance.random() < 0.7 else old + chance.randint(-2, 2)

"""What is wrong with a venue file, and at which key."""

import json
import re
from collections.abc import Hashable, Iterator, Mapping
from contextlib import contextmanager
from typing import TypeAlias, TypeVar

from wattle.errors import WattleError

KeyPath: TypeAlias = tuple[str | int, ...]
"""The keys and list positions that lead to a value."""

T = TypeVar("T")

MAX_KEY_SHOWN = 40


class Fault(WattleError):
    def __init__(self, path: KeyPath, cause: str) -> None:
        super().__init__(cause)
        self.path = path


@contextmanager
def at(*path: str | int) -> Iterator[None]:
    """Blames a key for the failure of code that knows nothing of files."""
    try:
        yield
    except WattleError as error:
        raise Fault(path, str(error)) from None


def look_up(entries: Mapping[str, T], name: str, kind: str, path: KeyPath) -> T:
    if name not in entries:
        raise Fault(path, f"there is no {kind} {name!r}")
    return entries[name]


class Unique:
    """Values that only one entry each may have."""

    def __init__(self, kind: str) -> None:
        self._kind = kind
        self._owners: dict[Hashable, KeyPath] = {}

    def __contains__(self, value: Hashable) -> bool:
        return value in self._owners

    def claim(self, value: Hashable, path: KeyPath) -> None:
        if value in self._owners:
            entry = format_path(self._owners[value][:2])
            raise Fault(path, f"{entry} already has this {self._kind}")
        self._owners[value] = path


def format_path(path: KeyPath) -> str:
    """As in schedules.equities[3].at, with positions counted from 1."""
    return "".join(map(_format_step, path)).removeprefix(".")


def _format_step(step: str | int) -> str:
    if isinstance(step, int):
        return f"[{step + 1}]"
    key = step if len(step) <= MAX_KEY_SHOWN else step[:MAX_KEY_SHOWN] + "..."
    return "." + (key if re.fullmatch(r"[A-Za-z0-9_-]+", key) else json.dumps(key))

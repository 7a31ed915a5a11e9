"""What was sent on this business day and the one before."""

from collections import deque
from typing import Generic, TypeVar

DAYS_KEPT = 2
MAX_ENTRIES = 10_000
"""Of one day. The oldest make room."""

T = TypeVar("T")


class Diary(Generic[T]):
    def __init__(self) -> None:
        self._days: dict[int, deque[tuple[int, T]]] = {}

    def add(self, day: int, entry: T) -> int:
        """Returns its number, from 1 each day."""
        entries = self._days.setdefault(day, deque(maxlen=MAX_ENTRIES))
        number = entries[-1][0] + 1 if entries else 1
        entries.append((number, entry))
        if len(self._days) > DAYS_KEPT:
            del self._days[min(self._days)]
        return number

    def on(self, day: int) -> list[tuple[int, T]]:
        return list(self._days.get(day, ()))

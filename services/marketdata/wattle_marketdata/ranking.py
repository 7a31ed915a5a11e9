"""One side's price levels in order, and how many orders stand ahead of each."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from typing import Final, final

from mypy_extensions import mypyc_attr

from wattle.v1.events import OrderAdded

MAX_SECTION: Final = 128
"""Levels. Counting visits the sections ahead of a level, and then the levels of its own."""


@final
@mypyc_attr(acyclic=True)
class Run:
    """Orders that joined a level in turn. One that has left leaves a gap."""

    __slots__ = ("count", "orders")

    def __init__(self) -> None:
        self.orders: list[OrderAdded | None] = []
        self.count = 0


@final
class PriceLevel:
    __slots__ = ("key", "orders", "price", "quantity", "runs", "section", "undisclosed")

    def __init__(self, price: int, key: int, section: Section) -> None:
        self.price = price
        self.key = key  # Lower is better.
        self.section = section
        self.quantity = 0
        self.orders = 0
        self.undisclosed = 0  # How many of its orders are.
        self.runs = [Run()]  # Earliest first.

    def count(self, more: int) -> None:
        self.orders += more
        self.section.orders += more


@final
class Section:
    """Neighbouring levels, best first."""

    def __init__(self, levels: list[PriceLevel]) -> None:
        self.levels = levels
        self.keys = [level.key for level in levels]
        self.orders = 0
        for level in levels:
            level.section = self
            self.orders += level.orders


@final
class Ranking:
    def __init__(self) -> None:
        self._sections: list[Section] = []  # Best first, and none is empty.
        self._starts: list[int] = []  # The least key that belongs in each section but the first.

    def add(self, price: int, key: int) -> PriceLevel:
        if not self._sections:
            self._sections.append(Section([]))
        index = bisect_right(self._starts, key)
        section = self._sections[index]
        level, offset = PriceLevel(price, key, section), bisect_left(section.keys, key)
        section.levels.insert(offset, level)
        section.keys.insert(offset, key)
        if len(section.levels) > MAX_SECTION:
            half = MAX_SECTION // 2
            better, worse = Section(section.levels[:half]), Section(section.levels[half:])
            self._sections[index : index + 1] = [better, worse]
            self._starts.insert(index, worse.keys[0])
        return level

    def remove(self, empty: PriceLevel) -> None:
        section = empty.section
        offset = bisect_left(section.keys, empty.key)
        del section.levels[offset], section.keys[offset]
        if not section.levels:
            index = bisect_right(self._starts, empty.key)
            del self._sections[index]
            if self._starts:
                del self._starts[max(index - 1, 0)]

    def orders_ahead(self, level: PriceLevel) -> int:
        count = 0
        for section in self._sections:
            if section is level.section:
                break
            count += section.orders
        for better in level.section.levels:
            if better is level:
                break
            count += better.orders
        return count

    def best(self) -> PriceLevel | None:
        return self._sections[0].levels[0] if self._sections else None

    def behind(self, key: int) -> PriceLevel | None:
        """The best level that is worse than a key."""
        index = bisect_right(self._starts, key)
        for section in self._sections[index : index + 2]:
            offset = bisect_right(section.keys, key)
            if offset < len(section.levels):
                return section.levels[offset]
        return None

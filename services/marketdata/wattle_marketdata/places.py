"""Finds where any displayed order of a partition stands, by its ID."""

from __future__ import annotations

from typing import Final, final

from mypy_extensions import mypyc_attr

from wattle.v1.events import OrderAdded
from wattle_marketdata.ranking import PriceLevel, Ranking, Run

PAGE_BITS: Final = 6
"""Small, as an order that outlasts its neighbours keeps their whole page."""
PAGE_SIZE: Final = 1 << PAGE_BITS


@final
@mypyc_attr(acyclic=True)
class Place:
    __slots__ = ("index", "level", "namesake", "order", "run", "side")

    def __init__(self, order: OrderAdded, side: Ranking, level: PriceLevel, run: Run) -> None:
        self.order = order
        self.side = side
        self.level = level
        self.run = run
        self.index = len(run.orders)
        self.namesake: Place | None = None  # A bait has the ID of its order, in another book.


@final
@mypyc_attr(acyclic=True)
class Page:
    __slots__ = ("count", "places")

    def __init__(self) -> None:
        self.places: list[Place | None] = [None] * PAGE_SIZE
        self.count = 0


@final
class Places:
    """IDs rise by one. A dict of them all would miss the processor's cache at every look-up."""

    def __init__(self) -> None:
        self._pages: dict[int, Page] = {}

    def add(self, place: Place) -> None:
        number, slot = place.order.order_id >> PAGE_BITS, place.order.order_id % PAGE_SIZE
        page = self._pages.get(number)
        if page is None:
            page = self._pages[number] = Page()
        place.namesake = page.places[slot]
        page.places[slot] = place
        page.count += 1

    def find(self, side: Ranking, order_id: int) -> Place:
        place = self._pages[order_id >> PAGE_BITS].places[order_id % PAGE_SIZE]
        while place is not None and place.side is not side:
            place = place.namesake
        if place is None:
            raise KeyError(order_id)
        return place

    def remove(self, place: Place) -> None:
        number, slot = place.order.order_id >> PAGE_BITS, place.order.order_id % PAGE_SIZE
        page = self._pages[number]
        page.places[slot] = _without(page.places[slot], place)
        page.count -= 1
        if not page.count:
            del self._pages[number]


def _without(first: Place | None, gone: Place) -> Place | None:
    if first is None or first is gone:
        return gone.namesake
    first.namesake = _without(first.namesake, gone)
    return first

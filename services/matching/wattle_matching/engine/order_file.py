"""A partition's resting and inactive orders, by ID."""

from typing import Final

from wattle.v1.orders import Status
from wattle_matching.engine.order import Order

RECENT: Final = 1 << 16


class OrderFile:
    """IDs rise by one, and most orders are short-lived: recent ones are found by index."""

    def __init__(self, last_id: int) -> None:
        self.count = 0
        self.last_id = last_id
        self._older: dict[int, Order] = {}
        self._recent: list[Order | None] = []
        self._first_recent = last_id + 1

    def add(self, order: Order) -> None:
        """Give an accepted order its ID."""
        order.id = order.public_id = self._append(order)
        self.count += 1

    def reserve_id(self) -> int:
        return self._append(None)

    def restore(self, order: Order) -> None:
        self._older[order.id] = order
        self.count += 1

    def get(self, order_id: int) -> Order | None:
        if order_id < self._first_recent:
            return self._older.get(order_id)
        return self._recent[order_id - self._first_recent] if order_id <= self.last_id else None

    def resting(self, order_id: int) -> Order | None:
        order = self.get(order_id)
        return order if order is not None and order.status is Status.RESTING else None

    def remove(self, order: Order) -> None:
        if order.id < self._first_recent:
            del self._older[order.id]
        else:
            self._recent[order.id - self._first_recent] = None
        self.count -= 1

    def all(self) -> list[Order]:
        """In order of entry."""
        return [*self._older.values(), *[each for each in self._recent if each is not None]]

    def _append(self, order: Order | None) -> int:
        if len(self._recent) == RECENT:
            self._older.update({each.id: each for each in self._recent if each is not None})
            self._recent, self._first_recent = [], self._first_recent + RECENT
        self._recent.append(order)
        self.last_id += 1
        return self.last_id

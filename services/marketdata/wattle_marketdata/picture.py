"""What the public knows of one book: each order's position on its side, and each price's total."""

from collections.abc import Iterator
from typing import Final

from wattle.v1.events import BookListed, Equilibrium, HiddenTrade, OrderAdded, OrderTraded
from wattle.v1.orders import Side
from wattle.v1.reference import SessionState
from wattle_marketdata.ranking import Ranking

ARRIVAL_BITS: Final = 48
"""An order's key is its price, and then the number of its arrival."""


class PriceLevel:
    __slots__ = ("orders", "price", "quantity", "undisclosed")

    def __init__(self, price: int) -> None:
        self.price = price
        self.quantity = 0
        self.orders = 0
        self.undisclosed = 0  # How many of its orders are.


class Queue:
    """One side, best first."""

    def __init__(self, side: Side) -> None:
        self.quantity = 0
        self._worse = -1 if side is Side.BUY else 1
        self._ranking = Ranking()
        self._orders: dict[int, OrderAdded] = {}  # By key.
        self._keys: dict[int, int] = {}  # By order ID.
        self._levels: dict[int, PriceLevel] = {}
        self._arrivals = 0

    def __len__(self) -> int:
        return len(self._keys)

    def __iter__(self) -> Iterator[OrderAdded]:
        return (self._orders[key] for key in self._ranking)

    def __getitem__(self, order_id: int) -> OrderAdded:
        return self._orders[self._keys[order_id]]

    def add(self, order: OrderAdded) -> int:
        """Takes the event over, to keep up to date as the order's record. Returns its position."""
        self._arrivals += 1
        key = (order.price * self._worse << ARRIVAL_BITS) + self._arrivals
        self._keys[order.order_id] = key
        self._orders[key] = order
        level = self._levels.get(order.price)
        if level is None:
            level = self._levels[order.price] = PriceLevel(order.price)
        level.orders += 1
        level.quantity += order.quantity
        level.undisclosed += order.undisclosed
        self.quantity += order.quantity
        return self._ranking.add(key) + 1

    def resize(self, order: OrderAdded, quantity: int, undisclosed: bool) -> None:
        level, growth = self._levels[order.price], quantity - order.quantity
        level.quantity += growth
        level.undisclosed += undisclosed - order.undisclosed
        self.quantity += growth
        order.quantity, order.undisclosed = quantity, undisclosed

    def remove(self, order: OrderAdded) -> None:
        key = self._keys.pop(order.order_id)
        del self._orders[key]
        self._ranking.remove(key)
        level = self._levels[order.price]
        level.orders -= 1
        level.quantity -= order.quantity
        level.undisclosed -= order.undisclosed
        self.quantity -= order.quantity
        if not level.orders:
            del self._levels[order.price]

    def position(self, order_id: int) -> int:
        """From 1, across all prices."""
        return self._ranking.place(self._keys[order_id]) + 1

    def levels(self, behind: int | None = None) -> Iterator[PriceLevel]:
        """Best first: all of them, or those that are worse than a price."""
        while (key := self._first_behind(behind)) is not None:
            behind = self._orders[key].price
            yield self._levels[behind]

    def _first_behind(self, price: int | None) -> int | None:
        least = None if price is None else (price * self._worse + 1) << ARRIVAL_BITS
        return self._ranking.first(least)


class Picture:
    def __init__(self, listing: BookListed) -> None:
        self.listing = listing
        self.symbol = listing.series.symbol
        self.state = SessionState.NONE
        self.sides = {side: Queue(side) for side in (Side.BUY, Side.SELL)}
        self.changes = 0
        """To its orders, today."""
        self.equilibrium: Equilibrium | None = None
        self.last_print: OrderTraded | HiddenTrade | None = None

"""What the public knows of one book: each order's position on its side, and each price's total."""

from collections.abc import Iterator

from sortedcontainers import SortedDict

from wattle.v1.events import BookListed, Equilibrium, HiddenTrade, OrderAdded, OrderTraded
from wattle.v1.orders import Side
from wattle.v1.reference import SessionState

ARRIVALS_AT_A_PRICE = 2**48

_UNUSED: "SortedDict[int, OrderAdded]" = SortedDict()
"""Stands in until a side's first order. Most options never get one, and an empty one takes 2 KB."""


class PriceLevel:
    __slots__ = ("orders", "price", "quantity", "undisclosed")

    def __init__(self, price: int) -> None:
        self.price = price
        self.quantity = 0
        self.orders = 0
        self.undisclosed = 0  # How many of its orders are.


class Queue:
    """One side, best first. Finding a position or the next price takes logarithmic time."""

    def __init__(self, side: Side) -> None:
        self.quantity = 0
        self._worse = -1 if side is Side.BUY else 1
        self._ranked = _UNUSED
        self._keys: dict[int, int] = {}  # By order ID.
        self._levels: dict[int, PriceLevel] = {}
        self._arrivals = 0

    def __len__(self) -> int:
        return len(self._keys)

    def __iter__(self) -> Iterator[OrderAdded]:
        return iter(self._ranked.values())

    def __getitem__(self, order_id: int) -> OrderAdded:
        return self._ranked[self._keys[order_id]]

    def add(self, order: OrderAdded) -> None:
        """Takes the event over, and keeps it up to date as the order's record."""
        if self._ranked is _UNUSED:
            self._ranked = SortedDict()
        self._arrivals += 1
        key = order.price * self._worse * ARRIVALS_AT_A_PRICE + self._arrivals
        self._keys[order.order_id] = key
        self._ranked[key] = order
        level = self._levels.get(order.price)
        if level is None:
            level = self._levels[order.price] = PriceLevel(order.price)
        level.orders += 1
        level.quantity += order.quantity
        level.undisclosed += order.undisclosed
        self.quantity += order.quantity

    def resize(self, order: OrderAdded, quantity: int, undisclosed: bool) -> None:
        level, growth = self._levels[order.price], quantity - order.quantity
        level.quantity += growth
        level.undisclosed += undisclosed - order.undisclosed
        self.quantity += growth
        order.quantity, order.undisclosed = quantity, undisclosed

    def remove(self, order: OrderAdded) -> None:
        del self._ranked[self._keys.pop(order.order_id)]
        level = self._levels[order.price]
        level.orders -= 1
        level.quantity -= order.quantity
        level.undisclosed -= order.undisclosed
        self.quantity -= order.quantity
        if not level.orders:
            del self._levels[order.price]

    def position(self, order_id: int) -> int:
        """From 1, across all prices."""
        return self._ranked.bisect_left(self._keys[order_id]) + 1

    def levels(self, behind: int | None = None) -> Iterator[PriceLevel]:
        """Best first: all of them, or those that are worse than a price."""
        index = 0
        if behind is not None:
            index = self._ranked.bisect_left((behind * self._worse + 1) * ARRIVALS_AT_A_PRICE)
        while index < len(self):
            level = self._levels[self._ranked.peekitem(index)[1].price]
            yield level
            index += level.orders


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

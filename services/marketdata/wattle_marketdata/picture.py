"""What the public knows of one book, with each order's position on its side."""

from collections.abc import Iterator

from sortedcontainers import SortedDict

from wattle.v1.events import BookListed, Equilibrium, OrderAdded
from wattle.v1.orders import Side
from wattle.v1.reference import SessionState

ARRIVALS_AT_A_PRICE = 2**48


class Queue:
    """One side, best first. Finding a position takes logarithmic time."""

    def __init__(self, side: Side) -> None:
        self._worse = -1 if side is Side.BUY else 1
        self._ranked: SortedDict[int, OrderAdded] = SortedDict()
        self._keys: dict[int, int] = {}  # By order ID.
        self._arrivals = 0

    def __iter__(self) -> Iterator[OrderAdded]:
        return iter(self._ranked.values())

    def __getitem__(self, order_id: int) -> OrderAdded:
        return self._ranked[self._keys[order_id]]

    def add(self, order: OrderAdded) -> None:
        """Takes the event over, and keeps it up to date as the order's record."""
        self._arrivals += 1
        key = order.price * self._worse * ARRIVALS_AT_A_PRICE + self._arrivals
        self._keys[order.order_id] = key
        self._ranked[key] = order

    def remove(self, order_id: int) -> None:
        del self._ranked[self._keys.pop(order_id)]

    def position(self, order_id: int) -> int:
        """From 1, across all prices."""
        return self._ranked.bisect_left(self._keys[order_id]) + 1


class Picture:
    def __init__(self, listing: BookListed) -> None:
        self.listing = listing
        self.symbol = listing.series.symbol
        self.state = SessionState.NONE
        self.sides = {side: Queue(side) for side in (Side.BUY, Side.SELL)}
        self.equilibrium: Equilibrium | None = None

"""What the public knows of one book: each order's position on its side, and each price's total."""

from collections.abc import Iterator
from typing import Final

from wattle.v1.events import BookListed, Equilibrium, HiddenTrade, OrderAdded, OrderTraded
from wattle.v1.orders import Side
from wattle.v1.reference import SessionState
from wattle_marketdata.ranking import PriceLevel, Ranking

MAX_RUN: Final = 128
"""A level's orders are kept in runs, so that those ahead of one are counted a run at a time."""


class Queue:
    """One side, best first. Adding or removing an order looks at no other order."""

    def __init__(self, side: Side) -> None:
        self.quantity = 0
        self._buys = side is Side.BUY
        self._ranking = Ranking()
        self._runs: dict[int, dict[int, OrderAdded]] = {}  # The one that holds each order ID.
        self._levels: dict[int, PriceLevel] = {}

    def __len__(self) -> int:
        return len(self._runs)

    def __iter__(self) -> Iterator[OrderAdded]:
        for level in self.levels():
            for run in level.runs:
                yield from run.values()

    def __getitem__(self, order_id: int) -> OrderAdded:
        return self._runs[order_id][order_id]

    def add(self, order: OrderAdded) -> int:
        """Takes the event over, to keep up to date as the order's record. Returns its position."""
        price = order.price
        level = self._levels.get(price)
        if level is None:
            level = self._levels[price] = self._ranking.add(price, self._key(price))
        if len(level.runs[-1]) == MAX_RUN:
            level.runs.append({})
        run = self._runs[order.order_id] = level.runs[-1]
        run[order.order_id] = order
        level.count(1)
        level.quantity += order.quantity
        level.undisclosed += order.undisclosed
        self.quantity += order.quantity
        return self._ranking.orders_ahead(level) + level.orders

    def resize(self, order: OrderAdded, quantity: int, undisclosed: bool) -> None:
        level, growth = self._levels[order.price], quantity - order.quantity
        level.quantity += growth
        level.undisclosed += undisclosed - order.undisclosed
        self.quantity += growth
        order.quantity, order.undisclosed = quantity, undisclosed

    def remove(self, order: OrderAdded) -> None:
        run = self._runs.pop(order.order_id)
        del run[order.order_id]
        level = self._levels[order.price]
        level.count(-1)
        level.quantity -= order.quantity
        level.undisclosed -= order.undisclosed
        self.quantity -= order.quantity
        if not level.orders:
            del self._levels[order.price]
            self._ranking.remove(level)
        elif not run and run is not level.runs[-1]:
            level.runs.remove(run)

    def position(self, order_id: int) -> int:
        """From 1, across all prices."""
        own = self._runs[order_id]
        level = self._levels[own[order_id].price]
        ahead = self._ranking.orders_ahead(level) + list(own).index(order_id)
        for run in level.runs:
            if run is own:
                break
            ahead += len(run)
        return ahead + 1

    def levels(self, behind: int | None = None) -> Iterator[PriceLevel]:
        """Best first: all of them, or those that are worse than a price."""
        level = self._ranking.best() if behind is None else self._ranking.behind(self._key(behind))
        while level is not None:
            yield level
            level = self._ranking.behind(level.key)

    def _key(self, price: int) -> int:
        return -price if self._buys else price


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

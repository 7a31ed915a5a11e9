"""What the public knows of one book: each order's position on its side, and each price's total."""

from collections.abc import Iterator
from typing import Final

from wattle.v1.events import BookListed, Equilibrium, HiddenTrade, OrderAdded, OrderTraded
from wattle.v1.orders import Side
from wattle.v1.reference import SessionState
from wattle_marketdata.places import Place, Places
from wattle_marketdata.ranking import PriceLevel, Ranking, Run

MAX_RUN: Final = 128
"""A level's orders are kept in runs, so that those ahead of one are counted a run at a time."""


class Queue:
    """One side, best first. Adding or removing an order looks at no other order."""

    def __init__(self, side: Side, places: Places) -> None:
        self.quantity = 0
        self._count = 0
        self._buys = side is Side.BUY
        self._ranking = Ranking()
        self._places = places
        self._levels: dict[int, PriceLevel] = {}

    def __len__(self) -> int:
        return self._count

    def __iter__(self) -> Iterator[OrderAdded]:
        for level in self.levels():
            for run in level.runs:
                yield from [order for order in run.orders if order is not None]

    def place_of(self, order_id: int) -> Place:
        return self._places.find(self._ranking, order_id)

    def add(self, order: OrderAdded) -> int:
        """Returns its position."""
        price = order.price
        level = self._levels.get(price)
        if level is None:
            level = self._levels[price] = self._ranking.add(price, self._key(price))
        if len(level.runs[-1].orders) == MAX_RUN:
            _close_run(level)
        run = level.runs[-1]
        self._places.add(Place(order, self._ranking, level, run))
        run.orders.append(order)
        run.count += 1
        self._tally(level, order, 1)
        return self._ranking.orders_ahead(level) + level.orders

    def resize(self, place: Place, quantity: int, undisclosed: bool) -> None:
        order = place.order.copy()
        order.quantity, order.undisclosed = quantity, undisclosed
        self._tally(place.level, place.order, -1)
        self._tally(place.level, order, 1)
        place.order = place.run.orders[place.index] = order

    def remove(self, place: Place) -> None:
        level, run = place.level, place.run
        self._places.remove(place)
        run.orders[place.index] = None
        run.count -= 1
        self._tally(level, place.order, -1)
        if not level.orders:
            del self._levels[level.price]
            self._ranking.remove(level)
        elif not run.count and run is not level.runs[-1]:
            level.runs.remove(run)

    def position(self, order_id: int) -> int:
        """From 1, across all prices."""
        place = self.place_of(order_id)
        ahead = self._ranking.orders_ahead(place.level)
        for run in place.level.runs:
            if run is place.run:
                break
            ahead += run.count
        before = place.run.orders[: place.index]
        return ahead + len([order for order in before if order is not None]) + 1

    def levels(self, behind: int | None = None) -> Iterator[PriceLevel]:
        """Best first: all of them, or those that are worse than a price."""
        level = self._ranking.best() if behind is None else self._ranking.behind(self._key(behind))
        while level is not None:
            yield level
            level = self._ranking.behind(level.key)

    def _tally(self, level: PriceLevel, order: OrderAdded, sign: int) -> None:
        # Not times the sign: compiled code multiplies negative numbers as Python objects.
        quantity = order.quantity if sign > 0 else -order.quantity
        level.count(sign)
        level.quantity += quantity
        level.undisclosed += sign if order.undisclosed else 0
        self._count += sign
        self.quantity += quantity

    def _key(self, price: int) -> int:
        return -price if self._buys else price


def _close_run(level: PriceLevel) -> None:
    if not level.runs[-1].count:
        level.runs.pop()
    level.runs.append(Run())


class Picture:
    def __init__(self, listing: BookListed, places: Places) -> None:
        self.listing = listing
        self.symbol = listing.series.symbol
        self.state = SessionState.NONE
        self.bids, self.asks = Queue(Side.BUY, places), Queue(Side.SELL, places)
        self.changes = 0
        """To its orders, today."""
        self.equilibrium: Equilibrium | None = None
        self.last_print: OrderTraded | HiddenTrade | None = None

    def side(self, side: Side) -> Queue:
        return self.bids if side is Side.BUY else self.asks

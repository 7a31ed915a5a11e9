"""What the public knows of one book today."""

import heapq
from collections import deque
from dataclasses import dataclass

from wattle.v1.events import (
    BookListed,
    Equilibrium,
    HiddenTrade,
    OrderAdded,
    OrderRemoved,
    OrderResized,
    OrderTraded,
    PriceLimits,
    Statistics,
)
from wattle.v1.orders import Side
from wattle.v1.reference import SessionState
from wattle.venue.futures.market import EXCHANGE
from wattle_console.candles import Candles

TRADES_KEPT = 50
NO_STATISTICS = Statistics()


@dataclass(slots=True)
class Level:
    price: int
    quantity: int = 0
    orders: int = 0
    undisclosed: int = 0
    """How many of its orders are, as with `implied`."""
    implied: int = 0


@dataclass(slots=True)
class Print:
    event: OrderTraded | HiddenTrade
    cancelled: bool = False


class Depth:
    """The displayed orders, added up by price."""

    def __init__(self) -> None:
        self._orders: dict[tuple[Side, int], OrderAdded] = {}
        self._levels: dict[Side, dict[int, Level]] = {Side.BUY: {}, Side.SELL: {}}

    def best(self, side: Side, count: int) -> list[Level]:
        levels = self._levels[side]
        choose = heapq.nlargest if side is Side.BUY else heapq.nsmallest
        return [levels[price] for price in choose(count, levels)]

    def add(self, order: OrderAdded) -> None:
        key = order.side, order.order_id
        if key in self._orders:  # ASX 24 adds an implied order again whenever it changes.
            self._count(self._orders[key], -1)
        self._orders[key] = order
        self._count(order, 1)

    def remove(self, event: OrderRemoved | OrderResized | OrderTraded) -> OrderAdded:
        order = self._orders.pop((event.side, event.order_id))
        self._count(order, -1)
        return order

    def resize(self, event: OrderResized) -> None:
        order = self.remove(event).copy()
        order.quantity, order.undisclosed = event.quantity, event.undisclosed
        self.add(order)

    def fill(self, event: OrderTraded) -> None:
        order = self.remove(event).copy()
        order.quantity -= event.quantity
        if order.quantity > 0:
            self.add(order)

    def _count(self, order: OrderAdded, sign: int) -> None:
        levels = self._levels[order.side]
        level = levels.get(order.price)
        if level is None:
            level = levels[order.price] = Level(order.price)
        level.quantity += sign * order.quantity
        level.orders += sign
        level.undisclosed += sign * order.undisclosed
        level.implied += sign * order.implied
        if not level.orders:
            del levels[order.price]


class Tape:
    def __init__(self) -> None:
        self.latest: deque[Print] = deque(maxlen=TRADES_KEPT)
        """Newest first."""
        self.candles = Candles()

    def add(self, trade: OrderTraded | HiddenTrade) -> None:
        self.latest.appendleft(Print(trade))
        self.candles.add(trade.time, trade.price, trade.quantity)

    def cancel(self, trade_id: int) -> None:
        for each in self.latest:
            if each.event.detail is not None and each.event.detail.trade_id == trade_id:
                each.cancelled = True


class Book:
    """Most of a large venue's books stay empty, so depth and tape are made at their first use."""

    __slots__ = ("auction", "depth", "limits", "listing", "notes", "state", "statistics", "tape")

    def __init__(self, listing: BookListed) -> None:
        self.listing = listing
        self.state = SessionState.NONE
        self.statistics = NO_STATISTICS
        self.auction: Equilibrium | None = None
        self.limits: PriceLimits | None = None
        self.notes: tuple[str, ...] = ()
        self.depth: Depth | None = None
        self.tape: Tape | None = None

    @property
    def on_asx24(self) -> bool:
        return self.listing.series.futures is not None

    @property
    def key(self) -> str:
        """Its name to the admin API, which is unique across both exchanges."""
        symbol = self.listing.series.symbol
        return f"{EXCHANGE}:{symbol}" if self.on_asx24 else symbol

    def best(self, side: Side, count: int) -> list[Level]:
        return [] if self.depth is None else self.depth.best(side, count)

    def orders(self) -> Depth:
        if self.depth is None:
            self.depth = Depth()
        return self.depth

    def trades(self) -> Tape:
        if self.tape is None:
            self.tape = Tape()
        return self.tape

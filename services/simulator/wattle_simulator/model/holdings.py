"""The simulator's own orders and inventories, as the orders streams show them."""

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from wattle.v1.events import Answered, Cancelled, Executed, OrderEvent, OrderUpdate
from wattle.v1.orders import Reason, Side, Status
from wattle_simulator.model.traders import MAKERS, TRADERS


class Resting(NamedTuple):
    id: int
    trader: str
    sign: int
    price: int


class Holdings:
    def __init__(self) -> None:
        self.orders: defaultdict[int, dict[int, Resting]] = defaultdict(dict)
        """By book and order ID, oldest first."""
        self.inventory: defaultdict[tuple[int, str], float] = defaultdict(float)
        """By book and maker: bought, less sold, less hedged."""
        self.depleted: set[int] = set()
        """The books where a maker has traded, or lost an order. Whoever refills one removes it."""
        self.requests = 0
        self.rejects = 0

    def forget_history(self) -> None:
        self.inventory.clear()
        self.depleted.clear()
        self.requests = self.rejects = 0

    def count(self) -> int:
        return sum(map(len, self.orders.values()))

    def of(self, book_id: int, *traders: str) -> list[Resting]:
        return [each for each in self.orders[book_id].values() if each.trader in traders]

    def apply(self, events: Iterable[OrderEvent]) -> None:
        for event in events:
            if isinstance(event, OrderUpdate | Executed | Cancelled):
                if event.owner in TRADERS:
                    self._follow(event)
            elif isinstance(event, Answered) and event.code and event.user in TRADERS:
                self.rejects += 1

    def _follow(self, event: OrderUpdate | Executed | Cancelled) -> None:
        orders, sign = self.orders[event.book_id], 1 if event.side is Side.BUY else -1
        if isinstance(event, OrderUpdate):
            gone = event.status is not Status.RESTING
            orders[event.order_id] = Resting(event.order_id, event.owner, sign, event.price)
        elif isinstance(event, Executed):
            gone = event.remaining == 0
            if event.owner in MAKERS:
                self.inventory[event.book_id, event.owner] += sign * event.quantity
                self.depleted.add(event.book_id)
        else:
            gone = True
            if event.reason is not Reason.DELETED:
                self.depleted.add(event.book_id)
        if gone:
            orders.pop(event.order_id, None)

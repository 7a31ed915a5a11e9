"""One side of a lit book: a queue of orders at each price."""

from mypy_extensions import i64

from wattle_matching.engine.order import Order, by_rank_and_id


class PriceLevel:
    """A doubly linked queue, so that an order leaves from anywhere in constant time."""

    def __init__(self, price: int) -> None:
        self.price = price
        self.quantity = 0  # Hidden quantity included.
        self.shown = 0
        self.first: Order | None = None
        self.last: Order | None = None

    def append(self, order: Order) -> None:
        last = self.last
        if last is None:
            self.first = order
        else:
            last.behind = order
        order.ahead = last
        order.level = self
        self.last = order
        self.quantity += order.quantity
        self.shown += order.shown

    def move_up(self, last: Order) -> None:
        """Put the last order where its rank belongs."""
        behind = last
        while behind.ahead is not None and by_rank_and_id(behind.ahead) > by_rank_and_id(last):
            behind = behind.ahead
        if behind is last:
            return
        assert last.ahead is not None
        self.last, last.ahead.behind = last.ahead, None
        last.ahead, last.behind = behind.ahead, behind
        if behind.ahead is None:
            self.first = last
        else:
            behind.ahead.behind = last
        behind.ahead = last

    def rank_to_reach(self, quantity: int) -> int:
        """That of the newest real order that it takes to make up a quantity."""
        order, rank = self.first, 0
        while order is not None and quantity > 0:
            if order.parent is None:
                quantity, rank = quantity - order.quantity, order.rank
            order = order.behind
        return rank

    def remove(self, order: Order) -> None:
        ahead, behind = order.ahead, order.behind
        if ahead is None:
            self.first = behind
        else:
            ahead.behind = behind
        if behind is None:
            self.last = ahead
        else:
            behind.ahead = ahead
        order.ahead = order.behind = None
        order.level = None
        self.quantity -= order.quantity
        self.shown -= order.shown


class Ladder:
    def __init__(self, sign: int) -> None:
        self.sign = sign
        self.best: PriceLevel | None = None
        self.levels: list[PriceLevel] = []  # Worst first: most changes are near the cheap end.

    def add(self, order: Order) -> None:
        levels, index = self.levels, self._index(order.price)
        if index == len(levels) or levels[index].price != order.price:
            levels.insert(index, PriceLevel(order.price))
            self.best = levels[-1]
        levels[index].append(order)

    def drop(self, empty: PriceLevel) -> None:
        self.levels.pop(self._index(empty.price))
        self.best = self.levels[-1] if self.levels else None

    def best_price(self) -> int | None:
        return None if self.best is None else self.best.price

    def reachable(self, limit: int) -> list[PriceLevel]:
        """The levels at a price or better, best first."""
        return self.levels[self._index(limit) :][::-1]

    def deepest_price(self, limit: int, quantity: int) -> int:
        """Where an opposite order that can trade would make its last trade."""
        index = len(self.levels) - 1
        left = quantity - self.levels[index].quantity
        while left > 0 and index > 0 and not self._is_worse(self.levels[index - 1], limit):
            index -= 1
            left -= self.levels[index].quantity
        return self.levels[index].price

    def behind(self, level: PriceLevel) -> PriceLevel | None:
        """The next best level."""
        index = self._index(level.price)
        return self.levels[index - 1] if index else None

    def first_orders(self, quantity: int) -> list[Order]:
        """In priority order, as many as make up a quantity."""
        orders: list[Order] = []
        level = self.best
        while level is not None and quantity > 0:
            order = level.first
            while order is not None and quantity > 0:
                orders.append(order)
                quantity -= order.quantity
                order = order.behind
            level = self.behind(level)
        return orders

    def orders(self) -> list[Order]:
        """In priority order."""
        orders = []
        for level in reversed(self.levels):
            order = level.first
            while order is not None:
                orders.append(order)
                order = order.behind
        return orders

    def _index(self, price: int) -> int:
        """How many levels are worse than a price."""
        levels, buys = self.levels, self.sign > 0
        low: i64 = 0
        high: i64 = len(levels)
        while low < high:
            middle = (low + high) >> 1
            other = levels[middle].price
            if other < price if buys else other > price:
                low = middle + 1
            else:
                high = middle
        return low

    def _is_worse(self, level: PriceLevel, price: int) -> bool:
        # Not times the sign: compiled code multiplies negative numbers as Python objects.
        return level.price < price if self.sign > 0 else level.price > price

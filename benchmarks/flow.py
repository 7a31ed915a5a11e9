"""The seeded order flow that every benchmark runs."""

import random
from dataclasses import dataclass
from enum import Enum

from lightmatchingengine.lightmatchingengine import LightMatchingEngine, Order

SYMBOL = "BHP"
MIDDLE = 4510
DEPTH = 20
"""In cents: orders rest up to this far from the middle."""
BUY, SELL = 1, 2


class Action(Enum):
    ADD = 45
    CANCEL = 40
    AMEND = 10
    TAKE = 5


@dataclass(frozen=True, slots=True)
class Step:
    action: Action
    order: int
    """The index of the step that entered the order: this one's own, for an entry."""
    side: int = 0
    cents: int = 0
    quantity: int = 0
    executed: int = 0
    """How much of an amended order has traded."""


def generate(count: int, resting: int = 1000, seed: int = 1) -> list[Step]:
    """`resting` entries that fill the book, and then `count` steps that keep it about that full.

    An amendment changes the price, since the baseline can only cancel and enter again.
    """
    chance = random.Random(seed)
    book = LightMatchingEngine()
    live: dict[int, tuple[int, int]] = {}  # By entry: the baseline's order ID, and what has traded.
    orders: dict[int, Order] = {}
    entries: list[int] = []
    steps: list[Step] = []
    mix = chance.choices(list(Action), [action.value for action in Action], k=count)
    open_orders = 0
    for index, action in enumerate([Action.ADD] * resting + mix):
        side, quantity = chance.choice((BUY, SELL)), chance.randrange(100, 1100, 100)
        entry, executed, old_cents = index, 0, 0
        if action in (Action.CANCEL, Action.AMEND):
            while True:
                at = chance.randrange(len(entries))
                entries[at], entries[-1] = entries[-1], entries[at]
                entry = entries.pop()
                order_id, executed = live.pop(entry)
                old = orders.pop(order_id)
                if old.leaves_qty:
                    break
            side, old_cents, executed = old.side, old.price, executed + old.cum_qty
            book.cancel_order(order_id, SYMBOL)
            open_orders -= 1
        if action is Action.CANCEL:
            steps.append(Step(action, entry))
            continue
        away = -1 if side == BUY else 1
        if action is Action.TAKE:
            cents = MIDDLE - away * DEPTH
            quantity = quantity * 2 if open_orders > resting else quantity // 2
        else:
            cents = MIDDLE + away * chance.randint(1, DEPTH)
            cents = (
                cents if cents != old_cents else MIDDLE + away * (abs(cents - MIDDLE) % DEPTH + 1)
            )
        order, trades = book.add_order(SYMBOL, cents, quantity, side)
        passive = [orders[trade.order_id] for trade in trades if trade.trade_side != side]
        open_orders -= sum(not other.leaves_qty for other in passive)
        if order.leaves_qty:
            orders[order.order_id], live[entry] = order, (order.order_id, executed)
            entries.append(entry)
            open_orders += 1
        steps.append(Step(action, entry, side, cents, quantity, executed))
    return steps

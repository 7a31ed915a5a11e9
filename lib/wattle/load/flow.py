"""The seeded order flow of `wattle load` and of every benchmark."""

import random
from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum
from typing import Final

DEPTH: Final = 20
"""Orders are priced up to this many ticks from the middle."""
RESTING: Final = 1000
BUY: Final = 1
SELL: Final = 2


class Action(Enum):
    """Each value is a percentage of the flow."""

    ADD = 45
    CANCEL = 40
    AMEND = 10
    TAKE = 5


@dataclass(frozen=True, slots=True)
class Step:
    action: Action
    order: int
    """The index of the step that entered the order: this one's own, for an entry."""
    side: int
    ticks: int = 0
    """Above the middle price, or below it if negative."""
    quantity: int = 0
    executed: int = 0
    """How much of an amended order has traded."""
    previous: int = 0
    """The index of the step that last entered or amended the order."""


class _Book:
    """Follows what trades, so that no step names an order that has filled."""

    def __init__(self) -> None:
        self.resting: dict[int, Step] = {}  # The latest step of each open order.
        self.executed: dict[int, int] = {}
        self._levels: dict[int, dict[int, dict[int, int]]] = {BUY: {}, SELL: {}}
        """By side, then price, then order in time priority: the open quantity."""

    def remove(self, order: int) -> Step:
        step = self.resting.pop(order)
        levels = self._levels[step.side]
        del levels[step.ticks][order]
        if not levels[step.ticks]:
            del levels[step.ticks]
        return step

    def add(self, step: Step) -> None:
        buys, left = step.side == BUY, step.quantity
        opposite = self._levels[SELL if buys else BUY]
        while left and opposite:
            best = min(opposite) if buys else max(opposite)
            if best > step.ticks if buys else best < step.ticks:
                break
            other, available = next(iter(opposite[best].items()))
            traded = min(left, available)
            left -= traded
            opposite[best][other] -= traded
            self.executed[other] += traded
            if traded == available:
                self.remove(other)
        self.executed[step.order] = step.executed + step.quantity - left
        if left:
            self.resting[step.order] = step
            self._levels[step.side].setdefault(step.ticks, {})[step.order] = left


def generate(count: int, resting: int = RESTING, seed: int = 1, drain: bool = False) -> list[Step]:
    """`resting` entries that fill the book, and then `count` steps that keep it about that full.

    With `drain`, cancellations follow that leave it empty. An amendment always changes the price,
    since the benchmarks' baseline can only cancel and enter again.
    """
    chance, book = random.Random(seed), _Book()
    candidates: list[int] = []  # Every open order, and some that have since filled.
    latest: dict[int, int] = {}
    steps: list[Step] = []
    mix = chance.choices(list(Action), [action.value for action in Action], k=count)
    for index, action in enumerate([Action.ADD] * resting + mix):
        side, quantity = chance.choice((BUY, SELL)), chance.randrange(100, 1100, 100)
        order, old_ticks = index, 0
        if not book.resting:
            action = Action.ADD
        if action in (Action.CANCEL, Action.AMEND):
            while (order := _draw(candidates, chance)) not in book.resting:
                pass
            old = book.remove(order)
            side, old_ticks = old.side, old.ticks
        if action is Action.CANCEL:
            steps.append(Step(action, order, side, previous=latest[order]))
            continue
        away = -1 if side == BUY else 1
        if action is Action.TAKE:
            ticks = -away * DEPTH
            quantity = quantity * 2 if len(book.resting) > resting else quantity // 2
        elif (ticks := away * chance.randint(1, DEPTH)) == old_ticks:
            ticks = away * (abs(ticks) % DEPTH + 1)
        executed, previous = book.executed.get(order, 0), latest.get(order, index)
        steps.append(Step(action, order, side, ticks, quantity, executed, previous))
        book.add(steps[-1])
        latest[order] = index
        if order in book.resting:
            candidates.append(order)
    for order, step in book.resting.items() if drain else ():
        steps.append(Step(Action.CANCEL, order, step.side, previous=latest[order]))
    return steps


def closing(steps: Sequence[Step]) -> list[Step]:
    """A cancellation for each order that these steps enter and do not cancel.

    Those that ought to have filled are among them: on a shared book, others may fill instead.
    """
    cancellations: dict[int, Step] = {}
    for index, step in enumerate(steps):
        if step.action is Action.CANCEL:
            del cancellations[step.order]
        else:
            cancellations[step.order] = Step(Action.CANCEL, step.order, step.side, previous=index)
    return list(cancellations.values())


def _draw(candidates: list[int], chance: random.Random) -> int:
    at = chance.randrange(len(candidates))
    candidates[at], candidates[-1] = candidates[-1], candidates[at]
    return candidates.pop()

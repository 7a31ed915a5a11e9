"""One partition's orders and logins, from its orders stream."""

import asyncio
from collections import defaultdict
from collections.abc import Iterator

from wattle.v1.events import (
    Applied,
    Cancelled,
    DayClosed,
    DayOpened,
    Executed,
    LoggedIn,
    LoggedOut,
    OrderEvent,
    OrderUpdate,
)
from wattle.v1.orders import Status

ANSWERS_KEPT = 4096
"""Far more than the actions that can be waiting at once."""


class Orders:
    def __init__(self) -> None:
        self.time = 0
        """Of the latest event."""
        self.business_date = 0
        self.day_open = False
        self.logins: set[str] = set()
        self.resting: defaultdict[int, dict[int, OrderUpdate]] = defaultdict(dict)
        """By book, then by order ID. Each is the order's last update, kept current."""
        self.inactive: dict[int, OrderUpdate] = {}
        self.answers: dict[int, Applied] = {}
        """To the latest venue-wide changes, by their positions in the control stream."""
        self._answered = asyncio.Event()

    def __iter__(self) -> Iterator[OrderUpdate]:
        for book in self.resting.values():
            yield from book.values()
        yield from self.inactive.values()

    async def answer_to(self, position: int) -> Applied:
        while position not in self.answers:
            self._answered.clear()
            await self._answered.wait()
        return self.answers[position]

    def apply(self, events: list[OrderEvent]) -> None:
        for event in events:
            if isinstance(event, OrderUpdate):
                self._update(event)
            elif isinstance(event, Executed):
                self._fill(event)
            elif isinstance(event, Cancelled):
                self._cancel(event)
            elif isinstance(event, LoggedIn):
                self.logins.add(event.profile.name)
            elif isinstance(event, LoggedOut):
                self.logins.discard(event.user)
            elif isinstance(event, Applied):
                self._keep_answer(event)
            elif isinstance(event, DayOpened):
                self._open_day(event)
            elif isinstance(event, DayClosed):
                self.day_open = False
        self.time = events[-1].time

    def _update(self, order: OrderUpdate) -> None:
        if order.status is Status.RESTING:
            self.resting[order.book_id][order.order_id] = order
            return
        self.resting[order.book_id].pop(order.order_id, None)
        if order.status is Status.INACTIVE:
            self.inactive[order.order_id] = order

    def _fill(self, fill: Executed) -> None:
        book = self.resting[fill.book_id]
        order = book.get(fill.order_id)
        # An entry or amendment has already counted the fills that follow it.
        if order is None or fill.remaining >= order.quantity:
            return
        if fill.remaining == 0:
            del book[fill.order_id]
        else:
            order.quantity, order.shown = fill.remaining, fill.shown
            order.executed += fill.quantity

    def _cancel(self, cancelled: Cancelled) -> None:
        order = self.resting[cancelled.book_id].pop(cancelled.order_id, None)
        if cancelled.status is Status.DONE:
            self.inactive.pop(cancelled.order_id, None)
        elif order is not None:
            order.status, order.shown = Status.INACTIVE, 0
            self.inactive[order.order_id] = order

    def _keep_answer(self, applied: Applied) -> None:
        self.answers[applied.position] = applied
        if len(self.answers) > ANSWERS_KEPT:
            del self.answers[next(iter(self.answers))]
        self._answered.set()

    def _open_day(self, opened: DayOpened) -> None:
        self.business_date, self.day_open = opened.business_date, True
        self.logins.clear()
        self.resting.clear()
        self.inactive.clear()

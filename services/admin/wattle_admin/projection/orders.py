"""One partition's orders, logins and market maker protection, from its orders stream."""

import asyncio
from collections import defaultdict
from collections.abc import Callable, Iterator
from typing import NamedTuple

from wattle.v1.events import (
    Answered,
    Applied,
    BookListed,
    Cancelled,
    DayClosed,
    DayOpened,
    Executed,
    LoggedIn,
    LoggedOut,
    OrderEvent,
    OrderUpdate,
    ProtectionSet,
    ProtectionTriggered,
    ReportUpdate,
    Requested,
)
from wattle.v1.orders import Reason, Status
from wattle.v1.reference import Protection
from wattle.v1.reports import TradeKey
from wattle.venue.clock import NEVER, SECOND

ANSWERS_KEPT = 4096
"""Far more than the actions that can be waiting at once."""

MILLISECOND = SECOND // 1000


class Answer(NamedTuple):
    applied: Applied
    reported: list[TradeKey]
    """The trades that the change reported."""
    last_listed: int
    """The ID of the newest book: if the change created one, it is that."""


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
        """On ASX 24, those that are done for the day."""
        self.protections: dict[tuple[int, int], Protection] = {}
        """By commodity and firm, as is `frozen_until`."""
        self.frozen_until: dict[tuple[int, int], int] = {}
        self.answers: dict[int, Answer] = {}
        """To the latest venue-wide changes, by their positions in the control stream."""
        self._reported: list[TradeKey] = []
        self._last_listed = 0
        self._progressed = asyncio.Event()

    def __iter__(self) -> Iterator[OrderUpdate]:
        for book in self.resting.values():
            yield from book.values()
        yield from self.inactive.values()

    async def answer_to(self, position: int) -> Answer:
        await self._until(lambda: position in self.answers)
        return self.answers[position]

    async def logout_of(self, user: str) -> None:
        await self._until(lambda: user not in self.logins)

    async def _until(self, is_true: Callable[[], bool]) -> None:
        while not is_true():
            self._progressed.clear()
            await self._progressed.wait()

    def apply(self, events: list[OrderEvent]) -> None:
        for event in events:
            if isinstance(event, OrderUpdate):
                self._update(event)
            elif isinstance(event, Executed):
                self._fill(event)
            elif isinstance(event, Cancelled):
                self._cancel(event)
            elif not isinstance(event, (Requested, Answered)):
                self._apply_rare(event)
        self.time = events[-1].time

    def _apply_rare(self, event: OrderEvent) -> None:
        match event:
            case LoggedIn():
                self.logins.add(event.profile.name)
            case LoggedOut():
                self.logins.discard(event.user)
                self._progressed.set()
            case BookListed():
                self._last_listed = event.series.book_id
            case ReportUpdate():
                self._note_report(event)
            case ProtectionSet(protection=new):
                self.protections[new.commodity, new.participant] = new
            case ProtectionTriggered():
                key = event.commodity, event.participant
                frozen = self.protections[key].frozen * MILLISECOND
                self.frozen_until[key] = event.time + frozen if frozen else NEVER
            case Applied():
                self._keep_answer(event)
            case DayOpened():
                self._open_day(event)
            case DayClosed():
                self.day_open = False

    def _update(self, order: OrderUpdate) -> None:
        if order.status is Status.RESTING:
            self.resting[order.book_id][order.order_id] = order
            if order.reason is Reason.RESTATED:
                self.inactive.pop(order.order_id, None)
            return
        self.resting[order.book_id].pop(order.order_id, None)
        if order.status is not Status.DONE:
            self.inactive[order.order_id] = order

    def _fill(self, fill: Executed) -> None:
        if fill.leg:  # The combination's own fill has said it all.
            return
        book = self.resting[fill.book_id]
        order = book.get(fill.order_id)
        # An entry or amendment has already counted the fills that follow it.
        if order is None or fill.remaining >= order.quantity:
            return
        if fill.remaining == 0:
            del book[fill.order_id]
        else:
            order = book[fill.order_id] = order.copy()
            order.quantity, order.shown = fill.remaining, fill.shown
            order.executed += fill.quantity

    def _cancel(self, cancelled: Cancelled) -> None:
        order = self.resting[cancelled.book_id].pop(cancelled.order_id, None)
        if cancelled.status is Status.DONE:
            self.inactive.pop(cancelled.order_id, None)
        elif order is not None:
            order = self.inactive[cancelled.order_id] = order.copy()
            order.status, order.shown = Status.INACTIVE, 0

    def _note_report(self, update: ReportUpdate) -> None:
        """Only the operator's reports have no user, and each of the two firms is told of one."""
        by_operator = not (update.report.buyer.user or update.report.seller.user)
        if by_operator and update.key is not None and update.key not in self._reported:
            self._reported.append(update.key)

    def _keep_answer(self, applied: Applied) -> None:
        self.answers[applied.position] = Answer(applied, self._reported, self._last_listed)
        self._reported = []
        if len(self.answers) > ANSWERS_KEPT:
            del self.answers[next(iter(self.answers))]
        self._progressed.set()

    def _open_day(self, opened: DayOpened) -> None:
        self.business_date, self.day_open = opened.business_date, True
        self.logins.clear()
        self.resting.clear()
        self.inactive.clear()
        self.frozen_until.clear()

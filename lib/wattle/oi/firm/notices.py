"""The things that a BO5 tells, kept as the engine's own events until somebody wants the bytes."""

from typing import Final, NamedTuple, final

from mypy_extensions import mypyc_attr

from wattle.v1.events import Answered, Cancelled, Executed, OrderUpdate, ReportUpdate, Requested
from wattle.v1.orders import Reason, Route, Side, Status, Terms
from wattle.v1.reports import ReportSide, TradeReport

PLAIN: Final = Terms()
FILLS_PER_SEGMENT: Final = 130
"""With the longest echo they fit a broadcast. A count lets us number segments without bytes."""


@final
@mypyc_attr(acyclic=True)
class Standing:
    """An order just after one event. It never changes, as a BO5 may be built from it much later."""

    __slots__ = (
        "entry",
        "event",
        "executed",
        "instruction",
        "ranked",
        "short_quantity",
        "transaction_number",
        "update",
    )

    def __init__(self, update: OrderUpdate, transaction_number: int) -> None:
        self.event: OrderUpdate | Executed | Cancelled = update
        self.update = update  # The latest.
        self.instruction = update  # Its entry or latest amendment.
        self.entry = update  # Or today's reload.
        self.transaction_number = transaction_number
        self.ranked = update.entered or update.time
        self.executed = update.executed
        self.short_quantity = 0 if update.terms is None else update.terms.short_quantity

    def updated(self, update: OrderUpdate) -> "Standing":
        after = Standing(update, self.transaction_number)
        after.entry = self.entry
        if update.reason is not Reason.AMENDED:
            after.instruction = self.instruction
        if update.rank == self.update.rank:
            after.ranked = self.ranked
        return after

    def filled(self, fill: Executed) -> "Standing":
        after = self._after(fill)
        after.executed += fill.quantity
        after.short_quantity -= fill.short_quantity
        return after

    def cancelled(self, cancellation: Cancelled) -> "Standing":
        return self._after(cancellation)

    @property
    def terms(self) -> Terms:
        return self.update.terms or PLAIN

    @property
    def status(self) -> Status:
        if isinstance(self.event, Executed):
            return Status.RESTING if self.event.remaining else Status.DONE
        return self.event.status

    @property
    def quantity(self) -> int:
        return self.event.remaining if isinstance(self.event, Executed) else self.event.quantity

    @property
    def is_lit(self) -> bool:
        return self.terms.route in (Route.LIT, Route.SWEEP)

    @property
    def in_centre_point(self) -> bool:
        """A sweep order with a mid tick is in both books."""
        return self.terms.mid_tick or not (self.is_lit or self.terms.route is Route.IMBALANCE)

    def _after(self, event: Executed | Cancelled) -> "Standing":
        after = Standing(self.update, self.transaction_number)
        after.event, after.instruction, after.entry = event, self.instruction, self.entry
        after.ranked, after.executed = self.ranked, self.executed
        after.short_quantity = self.short_quantity
        return after


@final
@mypyc_attr(acyclic=True)
class Episode:
    """An entry, an amendment or a combination's fill, with the events that belong in its BO5.

    Its first event says how many are to come, so its end never depends on how they were batched.
    """

    __slots__ = ("before", "due", "fills", "kill", "kill_due", "legs_due", "order", "request")

    def __init__(self, order: Standing, before: Standing | None, request: Requested | None) -> None:
        self.order = order  # After all the fills.
        self.before = before
        self.request = request
        self.fills: list[Executed] = []
        self.kill: Cancelled | None = None
        self.due = 0  # The quantity of its own fills that is still to come.
        self.legs_due = 0  # The same for the legs of the fills so far.
        self.kill_due = False

    @property
    def complete(self) -> bool:
        return self.due <= 0 and self.legs_due <= 0 and not self.kill_due

    @property
    def segments(self) -> int:
        return max(-(-len(self.fills) // FILLS_PER_SEGMENT), 1)

    @property
    def own_fills(self) -> list[Executed]:
        return [fill for fill in self.fills if not fill.leg]

    @property
    def asked_quantity(self) -> int:
        """What was open before the fills."""
        left = self.order.quantity if self.kill is None else self.kill.quantity
        return left + sum(fill.quantity for fill in self.own_fills)


@final
@mypyc_attr(acyclic=True)
class Segment:
    __slots__ = ("episode", "place")

    def __init__(self, episode: Episode, place: int) -> None:
        self.episode = episode
        self.place = place  # From 0.


class ReportNotice(NamedTuple):
    update: ReportUpdate
    request: Requested | None
    """The transaction under way, if it is this firm's."""
    was_waiting: bool


class FailedQuotes(NamedTuple):
    request: Requested
    answer: Answered
    book_id: int


Notice = Standing | Segment | ReportNotice | FailedQuotes
"""One BO5."""


def book_of(notice: Notice) -> int:
    if isinstance(notice, Standing):
        return notice.update.book_id
    if isinstance(notice, Segment):
        return notice.episode.order.update.book_id
    return notice.book_id if isinstance(notice, FailedQuotes) else notice.update.report.book_id


def own_and_other(report: TradeReport, side: Side) -> tuple[ReportSide, ReportSide]:
    return (report.seller, report.buyer) if side is Side.SELL else (report.buyer, report.seller)

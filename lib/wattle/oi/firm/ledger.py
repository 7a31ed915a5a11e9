"""Follows one partition's orders and unmatched reports, and decides what each BO5 covers."""

from collections import defaultdict
from collections.abc import Callable
from typing import Final

from wattle.oi.firm.echoes import quoted_series
from wattle.oi.firm.history import History
from wattle.oi.firm.notices import (
    Episode,
    FailedQuotes,
    Notice,
    ReportNotice,
    Segment,
    Standing,
    own_and_other,
)
from wattle.oi.naming import Names
from wattle.protocols.oi import transactions
from wattle.protocols.oi.shared import MessageType
from wattle.v1.events import (
    Answered,
    BaitMoved,
    Cancelled,
    Executed,
    OrderUpdate,
    ReportUpdate,
    Requested,
)
from wattle.v1.orders import Reason, Status

MAX_ECHO: Final = 1_400
"""The longest block quote fits. Only an MO1 or MO3 padded with unknown sub-items is longer."""

_TYPE_SIZE: Final = MessageType.LAYOUT.size
_MO1: Final = transactions.MO1.type.transaction_number_n


class Firm:
    def __init__(self, history: History, wanted: bool) -> None:
        self.history = history
        self.wanted = wanted


class Ledger:
    def __init__(
        self, names: Names, wanted: Callable[[int], bool], tell: Callable[[int, int, Notice], None]
    ) -> None:
        """`tell` takes a participant that is wanted, the sequence number and the notice."""
        self.business_date = 0
        self.orders: dict[int, Standing] = {}
        self.baits: dict[tuple[int, int], BaitMoved] = {}  # By book and order ID.
        self.unmatched: dict[int, ReportUpdate] = {}
        self.days: dict[int, defaultdict[int, History]] = {}
        """By date and participant: this business day and the one before."""
        self._names = names
        self._instruments = names.catalogue.instruments
        self._wanted = wanted
        self._tell = tell
        self._firms: dict[int, Firm] = {}  # Those met in this run of events.
        self._today: defaultdict[int, History] = defaultdict(History)
        self._request: Requested | None = None
        self._unfinished: dict[int, Episode] = {}

    def start_run(self) -> None:
        """Who is wanted may have changed since the last."""
        self._firms = {}

    def open_day(self, business_date: int) -> None:
        """Orders are forgotten, so that a reader which starts here builds the same bytes."""
        self.days = {self.business_date: self._today} if self.business_date else {}
        self.business_date = business_date
        self._today = self.days[business_date] = defaultdict(History)
        self._firms = {}
        self.orders, self.unmatched, self._unfinished = {}, {}, {}

    def requested(self, request: Requested) -> None:
        if len(request.echo) > MAX_ECHO:
            request = request.copy()
            request.echo = request.echo[:_TYPE_SIZE]
        self._request = request

    def answered(self, answer: Answered) -> None:
        request, self._request = self._request, None
        if answer.failed and request is not None:
            quoted = self._quoted_book(request.echo, answer)
            if quoted:
                self._record(answer.participant, FailedQuotes(request, answer, quoted))

    def updated(self, update: OrderUpdate) -> None:
        reason = update.reason
        before = None if reason is Reason.ADDED else self.orders.get(update.order_id)
        if before is not None:
            order = before.updated(update)
        elif self._request is None:
            order = Standing(update, _MO1)
        else:
            order = Standing(update, _transaction_number(self._request))
        self._file(order)
        if reason is Reason.ADDED or reason is Reason.AMENDED:
            self._arrived(order, before)
        else:
            self._record(update.participant, order)

    def executed(self, fill: Executed) -> None:
        episode = self._unfinished.get(fill.order_id)
        if episode is None:
            order = self.orders[fill.order_id].filled(fill)
            self._file(order)
            if not self._instruments[fill.book_id].series.legs:
                self._record(order.update.participant, order)
                return
            episode = self._unfinished[fill.order_id] = Episode(order, None, None)
        episode.fills.append(fill)
        if fill.leg:
            episode.legs_due -= fill.quantity
        else:
            episode.due -= fill.quantity
            for leg in self._instruments[fill.book_id].series.legs:
                episode.legs_due += fill.quantity * leg.ratio * leg.multiplier
        if episode.complete:
            self._finish(self._unfinished.pop(fill.order_id))

    def cancelled(self, cancellation: Cancelled) -> None:
        episode = self._unfinished.pop(cancellation.order_id, None)
        if episode is not None:
            episode.kill = cancellation
            self._finish(episode)
            return
        order = self.orders[cancellation.order_id].cancelled(cancellation)
        self._file(order)
        self._record(order.update.participant, order)

    def bait_moved(self, bait: BaitMoved) -> None:
        if bait.rank:
            self.baits[bait.book_id, bait.order_id] = bait
        else:
            self.baits.pop((bait.book_id, bait.order_id), None)

    def reported(self, update: ReportUpdate) -> None:
        own, _ = own_and_other(update.report, update.side)
        was_waiting = self.unmatched.pop(own.order_id, None) is not None
        if update.status is Status.RESTING:
            self.unmatched[own.order_id] = update
        request = self._request
        if request is not None and request.participant != own.participant:
            request = None
        self._record(own.participant, ReportNotice(update, request, was_waiting))

    def _file(self, order: Standing) -> None:
        if order.status is Status.DONE:
            self.orders.pop(order.update.order_id, None)
        else:
            self.orders[order.update.order_id] = order

    def _arrived(self, order: Standing, before: Standing | None) -> None:
        update = order.update
        due = update.executed if before is None else update.executed - before.executed
        # A fill-or-kill order that is about to be killed shows neither a quantity nor a fill.
        kill_due = update.status is Status.DONE and (
            update.quantity > 0 or (before is None and due == 0)
        )
        if not due and not kill_due:
            if update.terms is not None and update.terms.quote:
                return
            if before is None and self._request is None:
                self._record(update.participant, order)  # The commonest case needs no episode.
                return
        episode = Episode(order, before, self._request)
        episode.due, episode.kill_due = due, kill_due
        if episode.complete:
            self._finish(episode)
        else:
            self._unfinished[update.order_id] = episode

    def _finish(self, episode: Episode) -> None:
        for place in range(episode.segments):
            self._record(episode.order.update.participant, Segment(episode, place))

    def _record(self, participant: int, notice: Notice) -> None:
        firm = self._firms.get(participant) or self._meet(participant)
        if firm is not None:
            sequence = firm.history.add(notice)
            if firm.wanted:
                self._tell(participant, sequence, notice)

    def _meet(self, participant: int) -> Firm | None:
        # The simulator's firms are not the venue's, and have nobody to tell.
        if participant not in self._names.catalogue.participants:
            return None
        firm = self._firms[participant] = Firm(self._today[participant], self._wanted(participant))
        return firm

    def _quoted_book(self, echo: bytes, answer: Answered) -> int:
        """That of the block's first item to be accepted: a failed one may name no book."""
        failed = {each.item for each in answer.failed}
        for item, series in enumerate(quoted_series(echo)):
            instrument = self._names.instrument(series)
            if item not in failed and instrument is not None:
                return instrument.series.book_id
        return 0


def _transaction_number(request: Requested) -> int:
    return MessageType.decode(request.echo[:_TYPE_SIZE].ljust(_TYPE_SIZE)).transaction_number_n

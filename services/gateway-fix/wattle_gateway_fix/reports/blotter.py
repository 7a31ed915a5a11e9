"""Follows every order, and sends an execution report for each thing that happens to one."""

from collections.abc import Callable, Iterable, Sequence
from typing import Final, final

from mypy_extensions import mypyc_attr

from wattle.protocols.fix import Fields, tags
from wattle.protocols.fix.codes import ExecRestatementReason, ExecType, OrdStatus
from wattle.protocols.fix.values import format_timestamp
from wattle.v1.events import Cancelled, Executed, OrderUpdate, TradeBusted
from wattle.v1.futures import Member, OrderGroup
from wattle.v1.orders import Reason, Status
from wattle_gateway_fix.books import Books
from wattle_gateway_fix.reports import fills
from wattle_gateway_fix.reports.fills import Fill
from wattle_gateway_fix.reports.mailbox import Mailbox
from wattle_gateway_fix.reports.orders import FINISHED, Order
from wattle_gateway_fix.reports.request import Request

EXEC_TYPES: Final = {
    Reason.ADDED: ExecType.NEW,
    Reason.AMENDED: ExecType.REPLACED,
    Reason.DONE_FOR_DAY: ExecType.DONE_FOR_DAY,
    Reason.RESTATED: ExecType.RESTATED,
}
EXPIRED_BY_AGE: Final = (Reason.DAY_ENDED, Reason.EXPIRED)


@final
@mypyc_attr(acyclic=True)
class Finished:
    __slots__ = ("audience", "status")

    def __init__(self, status: OrdStatus, audience: Sequence[str]) -> None:
        self.status = status
        self.audience = tuple(audience)


class Blotter:
    def __init__(
        self, members: Iterable[Member], books: Books, mailbox: Callable[[str], Mailbox]
    ) -> None:
        self.firms = {member.number: member for member in members}
        self.groups: dict[int, OrderGroup] = {}
        self.orders: dict[int, Order] = {}
        self.finished: dict[int, Finished] = {}
        """This week's."""
        self.trade_date = 0
        self._books = books
        self._mailbox = mailbox
        self._awaiting_legs: dict[int, Fill] = {}  # By order ID.
        self._trades: dict[int, list[tuple[Order, Executed]]] = {}  # Today's, by trade ID.

    def start_day(self, trade_date: int) -> None:
        self.trade_date, self._trades = trade_date, {}

    def start_week(self) -> None:
        self.finished = {}
        for order in self.orders.values():
            order.unlisted = order.status is OrdStatus.DONE_FOR_DAY

    def update(self, event: OrderUpdate, request: Request | None) -> None:
        book, order = self._books[event.book_id], self.orders.get(event.order_id)
        if order is None:
            order = self.orders[event.order_id] = Order(event, book, self.firms[event.participant])
        order.update, order.book, order.cl_ord_id = event, book, event.token
        order.trader, order.group = order.ticket.trader, self.groups.get(order.ticket.group)
        # An entry or an amendment already counts the fills that come after it.
        if event.reason not in (Reason.ADDED, Reason.AMENDED):
            order.filled, order.value = event.executed, int(order.ticket.value or 0)
            order.last_fill = None
        parked = event.status is Status.DONE_FOR_DAY
        order.status = OrdStatus.DONE_FOR_DAY if parked else order.working_status()
        order.unlisted = order.unlisted and parked
        if event.reason not in EXEC_TYPES:
            return
        extra: Fields = {}
        if event.reason is Reason.RESTATED:
            extra = {tags.EXEC_RESTATEMENT_REASON: ExecRestatementReason.GT_RENEWAL}
        elif request is not None and (text := request.get(tags.TEXT)) is not None:
            extra = {tags.TEXT: text}
        self._report(order, EXEC_TYPES[event.reason], event.time, extra, request)

    def cancel(self, event: Cancelled, request: Request | None) -> None:
        order, expired = self.orders[event.order_id], event.reason in EXPIRED_BY_AGE
        order.cl_ord_id = event.token
        order.status = OrdStatus.EXPIRED if expired else OrdStatus.CANCELLED
        if event.reason is not Reason.DELETED:
            request = None
        if request is not None:
            order.trader = request.user
        exec_type = ExecType.EXPIRED if expired else ExecType.CANCELLED
        self._report(order, exec_type, event.time, {}, request)

    def execute(self, event: Executed) -> None:
        """A combination's fill is reported once, when the last of its legs' has come."""
        if event.leg:
            fill = self._awaiting_legs.pop(event.order_id)
            fill.legs.append(event)
        else:
            fill = Fill(self.orders[event.order_id], event)
        self._trades.setdefault(fills.detail_of(event).trade_id, []).append((fill.order, event))
        if not fill.is_whole():
            self._awaiting_legs[event.order_id] = fill
            return
        order, own = fill.order, fill.own
        order.filled += own.quantity
        order.value += own.quantity * own.price
        order.status, order.last_fill = order.working_status(), self._describe_match(own)
        extra = {**order.last_fill, **fills.describe(fill, self._books)}
        self._report(order, ExecType.TRADE, own.time, extra)

    def bust(self, event: TradeBusted) -> None:
        for order, trade in self._trades.pop(event.trade_id, []):
            extra = {
                tags.EXEC_REF_ID: fills.exec_id(trade),
                **self._describe_match(trade),
                **(fills.describe_busted_leg(trade, self._books) if trade.leg else {}),
            }
            self._report(order, ExecType.TRADE_CANCEL, event.time, extra)

    def _describe_match(self, trade: Executed) -> Fields:
        match_type = fills.match_type(trade, self._books)
        return {tags.MATCH_TYPE: match_type, tags.TRADE_DATE: self.trade_date}

    def _report(
        self,
        order: Order,
        exec_type: ExecType,
        time: int,
        extra: Fields,
        request: Request | None = None,
    ) -> None:
        order_id, order.group = order.update.order_id, self.groups.get(order.ticket.group)
        report, audience = order.describe(), order.audience
        if extra:
            report.update(extra)
        report.set(tags.EXEC_TYPE, exec_type)
        report.set(tags.TRANSACT_TIME, format_timestamp(time))
        requester = "" if request is None else request.user
        named = None if request is None else request.get(tags.ORIG_CL_ORD_ID)
        for user in audience:
            mailbox = self._mailbox(user)
            if tags.EXEC_ID not in extra:
                report.set(tags.EXEC_ID, f"{order_id}-{mailbox.next_id()}")
            report.set(tags.ORIG_CL_ORD_ID, named if user == requester else None)
            mailbox.add_body(report)
        if order.status in FINISHED:
            self.orders.pop(order_id, None)  # It has gone already if this is a bust.
            self.finished[order_id] = Finished(order.status, audience)

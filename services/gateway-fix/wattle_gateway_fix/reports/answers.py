"""The messages that only a request's sender gets: rejects, status reports and the like."""

from collections import Counter
from collections.abc import Callable

from wattle.protocols.fix import Fields, MsgType, codes, tags
from wattle.protocols.fix.codes import (
    NO_SYMBOL,
    BusinessRejectReason,
    CxlRejReason,
    CxlRejResponseTo,
    ExecType,
    MassCancelRejectReason,
    MassCancelRequestType,
    MassCancelResponse,
    OrdRejReason,
    OrdStatus,
    PartyIdSource,
    PartyRole,
    QuoteRequestRejectReason,
    SecurityResponseType,
    TimeInForce,
)
from wattle.protocols.fix.encoding import Body
from wattle.protocols.fix.values import format_timestamp
from wattle.v1.events import Answered
from wattle.venue.futures.market import Kind
from wattle.venue.rejects import Reject
from wattle_gateway_fix import fields
from wattle_gateway_fix.books import Books
from wattle_gateway_fix.reports.blotter import Blotter
from wattle_gateway_fix.reports.mailbox import Mailbox
from wattle_gateway_fix.reports.orders import Order, instrument
from wattle_gateway_fix.reports.parties import party_block
from wattle_gateway_fix.reports.request import Request

ORDER_REJECTS: dict[int, OrdRejReason] = {
    Reject.INVALID_ORDER_GROUP: OrdRejReason.EXCHANGE_OPTION,
    Reject.INVALID_ORDER_BOOK: OrdRejReason.UNKNOWN_SYMBOL,
    Reject.SERIES_EXPIRED: OrdRejReason.UNKNOWN_SYMBOL,
    Reject.STATE_FORBIDS: OrdRejReason.EXCHANGE_CLOSED,
    Reject.FILL_AND_KILL_NOT_IN_THIS_STATE: OrdRejReason.EXCHANGE_CLOSED,
    Reject.FILL_OR_KILL_NOT_IN_THIS_STATE: OrdRejReason.EXCHANGE_CLOSED,
    Reject.MARKET_TO_LIMIT_NOT_IN_THIS_STATE: OrdRejReason.EXCHANGE_CLOSED,
    Reject.RISK_LIMIT_EXCEEDED: OrdRejReason.EXCEEDS_LIMIT,
    Reject.INVALID_EXPIRY: OrdRejReason.TOO_LATE_TO_ENTER,
    Reject.TOKEN_ALREADY_USED: OrdRejReason.DUPLICATE_ORDER,
    Reject.VALIDITY_NOT_ALLOWED: OrdRejReason.UNSUPPORTED_CHARACTERISTIC,
    Reject.ILLEGAL_QUANTITY: OrdRejReason.INCORRECT_QUANTITY,
    Reject.QUANTITY_OVER_MAXIMUM: OrdRejReason.INCORRECT_QUANTITY,
    Reject.UNKNOWN_ACCOUNT: OrdRejReason.UNKNOWN_ACCOUNT,
    Reject.PRICE_NOT_ALLOWED: OrdRejReason.INVALID_PRICE_INCREMENT,
}
CANCEL_REJECTS: dict[int, CxlRejReason] = {
    Reject.TOKEN_ALREADY_USED: CxlRejReason.DUPLICATE_CL_ORD_ID,
    Reject.OUTSIDE_PRICE_LIMITS: CxlRejReason.PRICE_OUTSIDE_BAND,
    Reject.EXTREME_TRADE_RANGE: CxlRejReason.PRICE_OUTSIDE_BAND,
    Reject.STATE_FORBIDS: CxlRejReason.ORDER_NOT_ACCESSIBLE,
    Reject.ORDER_NOT_FOUND: CxlRejReason.ORDER_NOT_ACCESSIBLE,
}
CLOSED_BY_LEGS = (Kind.INTER, Kind.UDC, Kind.OPTION_UDC)
DUPLICATES = (Reject.COMBINATION_EXISTS, Reject.MIRROR_COMBINATION_EXISTS)
ORDER_TERMS = (
    *(tags.CL_ORD_ID, tags.ACCOUNT, tags.ACCOUNT_TYPE, *fields.INSTRUMENT, tags.SECURITY_EXCHANGE),
    *(tags.SIDE, tags.ORDER_QTY, tags.ORD_TYPE, tags.PRICE),
    *(tags.EXPIRE_DATE, tags.EXPIRE_TIME, tags.EXEC_INST),
)
NO_ORDER: Fields = {tags.ORDER_ID: 0, tags.LEAVES_QTY: 0, tags.CUM_QTY: 0, tags.AVG_PX: 0}
NO_ORDERS_FOUND: Fields = {
    **NO_ORDER,
    tags.ORD_STATUS: OrdStatus.NEW,
    tags.SYMBOL: NO_SYMBOL,
    tags.SIDE: codes.Side.UNDISCLOSED,
    tags.ORDER_QTY: 0,
}


class Answers:
    def __init__(self, blotter: Blotter, books: Books, mailbox: Callable[[str], Mailbox]) -> None:
        self._blotter = blotter
        self._books = books
        self._mailbox = mailbox
        self._mass_cancels: Counter[str] = Counter()  # Today's, by user.

    def start_day(self) -> None:
        self._mass_cancels.clear()

    def answer(self, request: Request, event: Answered) -> None:
        mailbox, (code, text) = self._mailbox(request.user), request.fault(event.code)
        match request.echo.msg_type:
            case MsgType.NEW_ORDER_SINGLE if text:
                report = self._order_reject(request, event, code, text)
                exec_id = f"0-{mailbox.next_id()}"
                mailbox.add(MsgType.EXECUTION_REPORT, {**report, tags.EXEC_ID: exec_id})
            case MsgType.ORDER_CANCEL_REQUEST | MsgType.ORDER_CANCEL_REPLACE_REQUEST if text:
                report = self._cancel_reject(request, event, code, text)
                mailbox.add(MsgType.ORDER_CANCEL_REJECT, report)
            case MsgType.QUOTE_REQUEST if text:
                mailbox.add(MsgType.QUOTE_REQUEST_REJECT, _quote_reject(request, text))
            case MsgType.SECURITY_DEFINITION_REQUEST:
                mailbox.add(MsgType.SECURITY_DEFINITION, self._definition(request, event, text))
            case MsgType.ORDER_MASS_CANCEL_REQUEST:
                mailbox.add(MsgType.ORDER_MASS_CANCEL_REPORT, self._mass_cancel(request, text))
            case MsgType.ORDER_MASS_STATUS_REQUEST:
                self._send_statuses(request, mailbox, text)

    def _order_reject(self, request: Request, event: Answered, code: int, text: str) -> Fields:
        reason = ORDER_REJECTS.get(code, OrdRejReason.OTHER)
        known = reason is not OrdRejReason.UNKNOWN_SYMBOL
        book = self._books.with_id(request.echo.book_id) if known else None
        if code == Reject.STATE_FORBIDS and book and book.series.group in CLOSED_BY_LEGS:
            reason = OrdRejReason.EXCHANGE_OPTION
        firm, user = self._blotter.firms[event.participant], request.user
        reflected = dict(zip(request.echo.party_roles, request.echo.party_ids, strict=True))
        return {
            **NO_ORDER,
            **request.reflect(*ORDER_TERMS),
            **({} if book is None else {**instrument(book), tags.CURRENCY: book.currency}),
            tags.NO_PARTY_IDS: party_block(firm, user, user, reflected),
            tags.TIME_IN_FORCE: request.get(tags.TIME_IN_FORCE) or TimeInForce.DAY,
            tags.EXEC_TYPE: ExecType.REJECTED,
            tags.ORD_STATUS: OrdStatus.REJECTED,
            tags.ORD_REJ_REASON: reason,
            tags.TRANSACT_TIME: format_timestamp(event.time),
            tags.TEXT: text,
        }

    def _cancel_reject(self, request: Request, event: Answered, code: int, text: str) -> Fields:
        order_id = event.order_id or fields.number(request.get(tags.ORDER_ID) or "")
        order, finished = self._blotter.orders.get(event.order_id), self._blotter.finished
        reason = CANCEL_REJECTS.get(code, CxlRejReason.EXCHANGE_OPTION)
        missing = code == Reject.ORDER_NOT_FOUND
        if order is not None:
            status = order.status
        elif order_id in finished and request.user in finished[order_id].audience:
            status = finished[order_id].status
            if missing:
                reason, text = CxlRejReason.TOO_LATE_TO_CANCEL, "Too late to cancel"
        else:
            order_id, status = 0, OrdStatus.REJECTED
            if missing:
                reason, text = CxlRejReason.UNKNOWN_ORDER, "Unknown order"
        cancels = request.echo.msg_type == MsgType.ORDER_CANCEL_REQUEST
        response_to = CxlRejResponseTo.CANCEL if cancels else CxlRejResponseTo.REPLACE
        return {
            tags.ORDER_ID: order_id,
            tags.SECONDARY_ORDER_ID: None if order is None else order.update.public_id,
            **request.reflect(tags.CL_ORD_ID, tags.ORIG_CL_ORD_ID),
            tags.ORD_STATUS: status,
            tags.TRANSACT_TIME: format_timestamp(event.time),
            tags.CXL_REJ_RESPONSE_TO: response_to,
            tags.CXL_REJ_REASON: reason,
            tags.TEXT: text,
        }

    def _definition(self, request: Request, event: Answered, text: str) -> Fields:
        book = self._books.with_id(event.book_id)
        if book is not None and event.code in DUPLICATES:
            text = (
                f"Combination instrument {book.series.symbol} already exists or is an inverse of "
                "another combination. All is the same but buy/sell shifted"
            )
        if text:
            response = SecurityResponseType.REJECTED
        elif event.revised or request.echo.revised:
            response = SecurityResponseType.ACCEPTED_WITH_REVISIONS
        else:
            response = SecurityResponseType.ACCEPTED
        request_id = request.get(tags.SECURITY_REQ_ID)
        return {
            tags.SECURITY_REQ_ID: request_id,
            tags.SECURITY_RESPONSE_ID: f"R{request_id}"[: tags.SECURITY_RESPONSE_ID.max_length],
            tags.SECURITY_RESPONSE_TYPE: response,
            **({} if book is None else instrument(book)),
            tags.TEXT: text,
        }

    def _mass_cancel(self, request: Request, text: str) -> Fields:
        self._mass_cancels[request.user] += 1
        day, count = str(self._blotter.trade_date), self._mass_cancels[request.user]
        response = MassCancelResponse.REJECTED if text else MassCancelResponse.ALL_ORDERS
        group: Fields = {
            **request.reflect(tags.TARGET_PARTY_ID),
            tags.TARGET_PARTY_ID_SOURCE: PartyIdSource.PROPRIETARY,
            tags.TARGET_PARTY_ROLE: PartyRole.DESK_ID,
        }
        return {
            **request.reflect(tags.CL_ORD_ID),
            tags.MASS_ACTION_REPORT_ID: f"{day[:4]}-{day[4:6]}-{day[6:]}_{count}",
            tags.MASS_CANCEL_REQUEST_TYPE: MassCancelRequestType.ALL_ORDERS,
            tags.MASS_CANCEL_RESPONSE: response,
            tags.MASS_CANCEL_REJECT_REASON: MassCancelRejectReason.OTHER if text else None,
            tags.NO_TARGET_PARTY_IDS: [group] if group[tags.TARGET_PARTY_ID] else [],
            tags.TEXT: text,
        }

    def _send_statuses(self, request: Request, mailbox: Mailbox, text: str) -> None:
        group = self._blotter.groups.get(request.echo.order_group)
        if request.echo.order_group and (group is None or request.user not in group.users):
            text = text or "Invalid order group"
        if text:
            mailbox.add(MsgType.BUSINESS_MESSAGE_REJECT, _status_reject(request, text))
            return
        orders = [order for order in self._blotter.orders.values() if _is_wanted(order, request)]
        orders.sort(key=lambda order: order.update.order_id)
        for number, report in enumerate(map(_status, orders) if orders else [_no_status()], 1):
            report.update(request.reflect(tags.MASS_STATUS_REQ_ID))
            report.set(tags.TOT_NUM_REPORTS, len(orders))
            report.set(tags.LAST_RPT_REQUESTED, number >= len(orders))
            report.set(tags.EXEC_ID, 0)
            report.set(tags.EXEC_TYPE, ExecType.ORDER_STATUS)
            mailbox.add_body(report)


def _status(order: Order) -> Body:
    report = order.describe()
    report.update(order.last_fill or {})
    return report


def _no_status() -> Body:
    report = Body(MsgType.EXECUTION_REPORT)
    report.update(NO_ORDERS_FOUND)
    return report


def _is_wanted(order: Order, request: Request) -> bool:
    if order.unlisted or request.echo.book_id not in (0, order.update.book_id):
        return False
    shared = 0 < request.echo.order_group == order.ticket.group and request.user in order.audience
    return shared or order.trader == request.user


def _status_reject(request: Request, text: str) -> Fields:
    return {
        tags.REF_SEQ_NUM: request.echo.seq_num,
        tags.REF_MSG_TYPE: request.echo.msg_type,
        tags.BUSINESS_REJECT_REASON: BusinessRejectReason.OTHER,
        tags.BUSINESS_REJECT_REF_ID: request.get(tags.MASS_STATUS_REQ_ID),
        tags.TEXT: text,
    }


def _quote_reject(request: Request, text: str) -> Fields:
    asked = {
        **request.reflect(*fields.INSTRUMENT, tags.SIDE),
        tags.ORDER_QTY: request.get(tags.ORDER_QTY) or 0,
    }
    return {
        **request.reflect(tags.QUOTE_REQ_ID),
        tags.QUOTE_REQUEST_REJECT_REASON: QuoteRequestRejectReason.OTHER,
        tags.NO_RELATED_SYM: [asked],
        tags.TEXT: text,
    }

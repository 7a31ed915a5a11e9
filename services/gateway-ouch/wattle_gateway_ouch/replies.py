"""Turns events into outbound OUCH messages."""

from wattle.protocols import ouch
from wattle.protocols.ouch import CancelReason, Crossing, OrderState, TimeInForce
from wattle.v1.events import Cancelled, Executed, OrderUpdate, Rejected
from wattle.v1.orders import Reason, Status, Terms
from wattle.venue import client_text
from wattle.venue.prices import WIRE_UNIT
from wattle_gateway_ouch.requests import SIDES, VALIDITIES

SIDE_LETTERS = {meaning: letter for letter, meaning in SIDES.items()}
TIMES_IN_FORCE = {validity: code for code, validity in VALIDITIES.items()}
CANCEL_REASONS = {
    Reason.DELETED: CancelReason.BY_USER,
    Reason.CONNECTION_LOST: CancelReason.CONNECTION_LOST,
    Reason.AUCTION_ENDED: CancelReason.FILL_AND_KILL_IN_AUCTION,
    Reason.DELETED_BY_OPERATOR: CancelReason.DELETED_BY_ASX,
    Reason.STATE_CHANGE: CancelReason.INACTIVATED_ON_SESSION_CHANGE,
    Reason.DAY_ENDED: CancelReason.DAY_ORDER_INACTIVATED,
}
CROSSINGS: dict[str, Crossing] = {
    "": Crossing.NONE,
    ouch.Capacity.PRINCIPAL: Crossing.PRINCIPAL,
    ouch.Capacity.AGENCY: Crossing.AGENCY,
    ouch.Capacity.MIXED: Crossing.MIXED,
}
PLAIN = Terms()


def accepted(event: OrderUpdate) -> ouch.OrderAccepted:
    message = ouch.OrderAccepted(
        timestamp=event.time,
        order_token=event.token,
        order_book_id=event.book_id,
        side="",
        order_id=event.order_id,
        quantity=event.quantity,
        price=0,
    )
    _describe(event, message)
    return message


def replaced(event: OrderUpdate) -> ouch.OrderReplaced:
    solicited = not event.requester
    message = ouch.OrderReplaced(
        timestamp=event.time,
        replacement_order_token=event.token if solicited else "",
        previous_order_token=event.first_token if solicited else event.token,
        order_book_id=event.book_id,
        side="",
        order_id=event.order_id,
        quantity=event.quantity,
        price=0,
    )
    _describe(event, message)
    return message


def executed(event: Executed) -> ouch.OrderExecuted:
    aggressive = ouch.AGGRESSIVE if event.aggressive else 0
    return ouch.OrderExecuted(
        timestamp=event.time,
        order_token=event.token,
        order_book_id=event.book_id,
        traded_quantity=event.quantity,
        trade_price=event.price // WIRE_UNIT,
        match_event=event.match_event,
        match_group=event.match_group,
        deal_source=event.deal_source,
        match_attributes=aggressive | CROSSINGS[event.counter_capacity],
    )


def cancelled(event: Cancelled) -> ouch.OrderCancelled:
    return ouch.OrderCancelled(
        timestamp=event.time,
        order_token=event.token,
        order_book_id=event.book_id,
        side=SIDE_LETTERS[event.side, event.short_sell],
        order_id=event.order_id,
        reason=CANCEL_REASONS.get(event.reason, CancelReason.DELETED_BY_ASX),
    )


def rejected(event: Rejected) -> ouch.OrderRejected:
    return ouch.OrderRejected(timestamp=event.time, order_token=event.token, reject_code=event.code)


def _describe(event: OrderUpdate, message: ouch.OrderAccepted | ouch.OrderReplaced) -> None:
    """Fill in what the two messages have in common."""
    terms = event.terms or PLAIN
    half_tick = terms.half_ticks and terms.mid_tick
    on_book = event.status is Status.RESTING
    message.side = SIDE_LETTERS[event.side, terms.short_sell]
    message.price = (event.mid_tick_price if half_tick else event.price) // WIRE_UNIT
    message.time_in_force = TIMES_IN_FORCE.get(event.validity, TimeInForce.DAY)
    message.order_state = OrderState.ON_BOOK if on_book else OrderState.NOT_ON_BOOK
    message.crossing_key = event.crossing_key
    message.short_sell_quantity = terms.short_quantity
    message.minimum_acceptable_quantity = terms.minimum
    (
        message.client_account,
        message.customer_info,
        message.exchange_info,
        message.clearing_participant,
        message.regulatory_data,
        message.ouch_order_type,
    ) = client_text.unpack(event.text)

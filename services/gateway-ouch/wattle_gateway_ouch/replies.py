"""Turns events into outbound OUCH messages."""

from typing import Final

from wattle.protocols import ouch
from wattle.protocols.direct import ouch as direct
from wattle.protocols.ouch import CancelReason, Crossing, OrderState, TimeInForce
from wattle.v1.events import Cancelled, Executed, OrderUpdate, Rejected
from wattle.v1.orders import Reason, Side, Status, Terms
from wattle.venue import client_text
from wattle.venue.prices import WIRE_UNIT
from wattle_gateway_ouch.requests import SIDES, VALIDITIES

SIDE_LETTERS: Final = {side: letter for letter, (side, short) in SIDES.items() if not short}
SHORT_SIDE_LETTERS: Final = {side: letter for letter, (side, short) in SIDES.items() if short}
TIMES_IN_FORCE: Final = {validity: code for code, validity in VALIDITIES.items()}
CANCEL_REASONS: Final[dict[Reason, int]] = {
    Reason.DELETED: CancelReason.BY_USER,
    Reason.CONNECTION_LOST: CancelReason.CONNECTION_LOST,
    Reason.AUCTION_ENDED: CancelReason.FILL_AND_KILL_IN_AUCTION,
    Reason.DELETED_BY_OPERATOR: CancelReason.DELETED_BY_ASX,
    Reason.STATE_CHANGE: CancelReason.INACTIVATED_ON_SESSION_CHANGE,
    Reason.DAY_ENDED: CancelReason.DAY_ORDER_INACTIVATED,
}
CROSSINGS: Final[dict[str, int]] = {
    "": Crossing.NONE,
    ouch.Capacity.PRINCIPAL: Crossing.PRINCIPAL,
    ouch.Capacity.AGENCY: Crossing.AGENCY,
    ouch.Capacity.MIXED: Crossing.MIXED,
}
PLAIN: Final = Terms()
DAY: Final[int] = TimeInForce.DAY
DELETED_BY_ASX: Final[int] = CancelReason.DELETED_BY_ASX
ON_BOOK: Final[int] = OrderState.ON_BOOK
NOT_ON_BOOK: Final[int] = OrderState.NOT_ON_BOOK
DESCRIPTION_SIZE: Final[int] = sum(field.size for field in ouch.OrderAccepted.LAYOUT.fields[2:])
"""Of all that follows the timestamp and the token."""


def accepted(event: OrderUpdate) -> bytes:
    terms = PLAIN if event.terms is None else event.terms
    half_tick = terms.half_ticks and terms.mid_tick
    account, customer, exchange, clearer, regulatory, order_type = client_text.cut(event.text)
    return direct.order_accepted(
        timestamp=event.time,
        order_token=event.token,
        order_book_id=event.book_id,
        side=_side_letter(event.side, terms.short_sell),
        order_id=event.order_id,
        quantity=event.quantity,
        price=(event.mid_tick_price if half_tick else event.price) // WIRE_UNIT,
        time_in_force=TIMES_IN_FORCE.get(event.validity, DAY),
        client_account=account,
        order_state=ON_BOOK if event.status is Status.RESTING else NOT_ON_BOOK,
        customer_info=customer,
        exchange_info=exchange,
        clearing_participant=clearer,
        crossing_key=event.crossing_key,
        regulatory_data=regulatory,
        ouch_order_type=order_type.decode("latin-1"),
        short_sell_quantity=terms.short_quantity,
        minimum_acceptable_quantity=terms.minimum,
    )


def replaced(event: OrderUpdate) -> bytes:
    """After its tokens, it describes the order just as an acceptance does."""
    solicited = not event.requester
    opening = direct.order_replaced(
        timestamp=event.time,
        replacement_order_token=event.token if solicited else "",
        previous_order_token=event.first_token if solicited else event.token,
        order_book_id=0,
        side="",
        order_id=0,
        quantity=0,
        price=0,
    )
    return opening[:-DESCRIPTION_SIZE] + accepted(event)[-DESCRIPTION_SIZE:]


def executed(event: Executed) -> bytes:
    aggressive = ouch.AGGRESSIVE if event.aggressive else 0
    return direct.order_executed(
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


def cancelled(event: Cancelled) -> bytes:
    return direct.order_cancelled(
        timestamp=event.time,
        order_token=event.token,
        order_book_id=event.book_id,
        side=_side_letter(event.side, event.short_sell),
        order_id=event.order_id,
        reason=CANCEL_REASONS.get(event.reason, DELETED_BY_ASX),
    )


def rejected(event: Rejected) -> bytes:
    return direct.order_rejected(
        timestamp=event.time, order_token=event.token, reject_code=event.code
    )


def _side_letter(side: Side, short_sell: bool) -> str:
    return (SHORT_SIDE_LETTERS if short_sell else SIDE_LETTERS)[side]

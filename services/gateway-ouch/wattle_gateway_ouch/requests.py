"""Turns inbound OUCH messages into commands."""

from typing import Final
from zlib import crc32

from wattle.protocols import ouch
from wattle.protocols.direct import ouch as direct
from wattle.protocols.ouch import OrderType, TimeInForce
from wattle.v1.commands import Amend, Cancel, Command, Enter, OrderKey, Refuse, Revision
from wattle.v1.orders import Pricing, Route, Side, Terms, Validity
from wattle.venue.client_text import KEEP
from wattle.venue.prices import WIRE_UNIT
from wattle.venue.rejects import Reject

# Each letter's side, and whether it sells short.
SIDES: Final[dict[str, tuple[Side, bool]]] = {
    ouch.Side.BUY: (Side.BUY, False),
    ouch.Side.SELL: (Side.SELL, False),
    ouch.Side.SHORT_SELL: (Side.SELL, True),
    ouch.Side.BUY_WITH_SHORT_LEGS: (Side.BUY, True),
}
VALIDITIES: Final[dict[int, Validity]] = {
    TimeInForce.DAY: Validity.DAY,
    TimeInForce.FILL_AND_KILL: Validity.FILL_AND_KILL,
    TimeInForce.FILL_OR_KILL: Validity.FILL_OR_KILL,
}
ORDER_TYPES: Final[dict[str, Terms]] = {
    OrderType.LIMIT: Terms(),
    OrderType.MID_POINT: Terms(route=Route.MID_POINT, half_ticks=True),
    OrderType.MID_POINT_SINGLE_FILL: Terms(
        route=Route.MID_POINT, half_ticks=True, single_fill=True
    ),
    OrderType.DARK_LIMIT: Terms(route=Route.DARK_LIMIT, half_ticks=True),
    OrderType.DARK_LIMIT_SINGLE_FILL: Terms(
        route=Route.DARK_LIMIT, half_ticks=True, single_fill=True
    ),
    OrderType.ANY_PRICE_BLOCK: Terms(route=Route.ANY_PRICE_BLOCK, half_ticks=True),
    OrderType.ANY_PRICE_BLOCK_SINGLE_FILL: Terms(
        route=Route.ANY_PRICE_BLOCK, half_ticks=True, single_fill=True
    ),
    OrderType.SWEEP: Terms(route=Route.SWEEP, half_ticks=True),
    OrderType.SWEEP_SINGLE_FILL: Terms(route=Route.SWEEP, half_ticks=True, single_fill=True),
    OrderType.DUAL_POSTED_SWEEP: Terms(route=Route.SWEEP, mid_tick=True),
}
PRICE_ZERO_MEANS: Final[dict[str, Pricing]] = {
    OrderType.MID_POINT: Pricing.MARKET,
    OrderType.MID_POINT_SINGLE_FILL: Pricing.MARKET,
    OrderType.SWEEP: Pricing.MARKET_TO_LIMIT,
}
LIMIT: Final = str(OrderType.LIMIT)


def command_for(payload: bytes, epoch: int, newest_confirmed: int) -> Command:
    """Raises ProtocolError for what is not an OUCH message, since it has no token to reject."""
    message = direct.read(payload)
    if message is None:
        ouch.decode_inbound(payload)  # It says what is wrong.
        raise AssertionError
    if isinstance(message, direct.EnterOrder):
        return _enter(message, epoch, crc32(payload))
    if isinstance(message, direct.CancelOrder):
        return Cancel(epoch, message.order_token, None, newest_confirmed)
    if isinstance(message, direct.ReplaceOrder):
        return _replace(message, epoch, crc32(payload), newest_confirmed)
    if message.side not in (ouch.Side.BUY, ouch.Side.SELL):
        return Refuse(epoch, code=Reject.INVALID_SIDE)
    side, _ = SIDES[message.side]
    return Cancel(epoch, key=OrderKey(message.order_book_id, side, message.order_id))


def _enter(message: direct.EnterOrder, epoch: int, fingerprint: int) -> Enter | Refuse:
    reject = _untranslatable(message)
    if reject is not None:
        return Refuse(epoch, message.order_token, fingerprint, reject)
    side, short_sell = SIDES[message.side]
    text = [
        message.client_account,
        message.customer_info,
        message.exchange_info,
        message.clearing_participant,
        message.regulatory_data,
        message.ouch_order_type.encode("latin-1"),
    ]
    return Enter(
        epoch,
        message.order_token,
        fingerprint,
        message.order_book_id,
        side,
        message.quantity,
        message.price * WIRE_UNIT,
        VALIDITIES[message.time_in_force],
        message.crossing_key,
        b"".join(text),
        _terms(message, short_sell),
    )


def _untranslatable(message: direct.EnterOrder) -> Reject | None:
    if message.side not in SIDES:
        return Reject.INVALID_SIDE
    if message.time_in_force not in VALIDITIES:
        return Reject.INVALID_TIME_IN_FORCE
    if message.ouch_order_type not in ORDER_TYPES:
        return Reject.UNKNOWN_ORDER_TYPE
    return Reject.INVALID_OPEN_CLOSE if message.open_close else None


def _terms(message: direct.EnterOrder, short_sell: bool) -> Terms | None:
    extras = short_sell or message.short_sell_quantity or message.minimum_acceptable_quantity
    if message.ouch_order_type == LIMIT and not extras:
        return None
    terms = ORDER_TYPES[message.ouch_order_type].copy()
    terms.short_sell = short_sell
    terms.short_quantity = message.short_sell_quantity
    terms.minimum = message.minimum_acceptable_quantity
    if message.price == 0:
        terms.pricing = PRICE_ZERO_MEANS.get(message.ouch_order_type, Pricing.LIMIT)
    return terms


def _replace(
    message: direct.ReplaceOrder, epoch: int, fingerprint: int, newest_confirmed: int
) -> Amend | Refuse:
    token = message.replacement_order_token
    if message.open_close:
        return Refuse(epoch, token, fingerprint, Reject.INVALID_OPEN_CLOSE)
    short_quantity, minimum = message.short_sell_quantity, message.minimum_acceptable_quantity
    revised = short_quantity or minimum
    text = [
        message.client_account,
        message.customer_info,
        message.exchange_info,
        KEEP,
        message.regulatory_data,
        KEEP,
    ]
    return Amend(
        epoch,
        token,
        fingerprint,
        target=message.existing_order_token,
        newest_confirmed=newest_confirmed,
        quantity=message.quantity or None,
        price=message.price * WIRE_UNIT or None,
        text=b"".join(text),
        revision=Revision(short_quantity or None, minimum or None) if revised else None,
    )

"""Reads the fields that several transactions share. Each refuses a value that means nothing."""

from wattle.protocols.oi import codes, orders
from wattle.protocols.oi.codes import Block, Capacity, ExchOrderType, MidTick, YesNo
from wattle.protocols.oi.shared import Party
from wattle.protocols.oi.txstat import TxStat
from wattle.protocols.oi.vim import SubItems
from wattle.v1.orders import Route, Side, Validity
from wattle.venue import client_text
from wattle.venue.rejects import Reject
from wattle_gateway_oi.refusals import Aborted

KEEP = client_text.KEEP.decode()
WILDCARDS = frozenset("*%")

_SIDES: dict[int, Side] = {codes.Side.BID: Side.BUY, codes.Side.ASK: Side.SELL}
_VALIDITIES: dict[int, Validity] = {
    codes.Validity.DAY: Validity.DAY,
    codes.Validity.UNTIL_EXPIRY: Validity.UNTIL_EXPIRY,
    codes.Validity.UNTIL_CANCELLED: Validity.UNTIL_CANCELLED,
}
_MID_TICKS: dict[int, tuple[Route, bool]] = {
    MidTick.UNSET: (Route.MID_POINT, False),
    MidTick.ON: (Route.MID_POINT, True),
    MidTick.OFF: (Route.MID_POINT, False),
    MidTick.DARK_LIMIT: (Route.DARK_LIMIT, False),
    MidTick.DARK_LIMIT_MID_TICK: (Route.DARK_LIMIT, True),
    MidTick.ANY_PRICE_BLOCK: (Route.ANY_PRICE_BLOCK, False),
    MidTick.ANY_PRICE_BLOCK_MID_TICK: (Route.ANY_PRICE_BLOCK, True),
}
_USERS_FLAGS = sum(ExchOrderType) - ExchOrderType.MARKET_BID
"""A market bid is for the operator alone."""


def side(bid_or_ask_c: int) -> Side:
    if bid_or_ask_c not in _SIDES:
        raise Aborted(TxStat.MP_MATCH_BID_ASK)
    return _SIDES[bid_or_ask_c]


def side_or_both(bid_or_ask_c: int) -> Side:
    return side(bid_or_ask_c) if bid_or_ask_c else Side.NONE


def quantity(value: int, otherwise: int = Reject.ILLEGAL_QUANTITY) -> int:
    if value < 0:
        raise Aborted(otherwise)
    return value


def short_quantity(value: int) -> int:
    return quantity(value, Reject.INVALID_SHORT_QUANTITY)


def volumes(shown: int, total: int) -> tuple[int, int]:
    """The quantity and the peak, from the older pair in which only an iceberg has a total."""
    if total and not shown:
        raise Aborted(Reject.SHOWN_DOES_NOT_FIT_TOTAL)
    return (quantity(total), quantity(shown)) if total else (quantity(shown), 0)


def validity(time_validity_n: int, block_n: int = Block.ORDINARY) -> tuple[Validity, int]:
    """With its number of days."""
    immediate = time_validity_n == codes.Validity.IMMEDIATE
    if immediate and block_n == Block.FILL_OR_KILL:
        return Validity.FILL_OR_KILL, 0
    if block_n != Block.ORDINARY:
        raise Aborted(TxStat.MP_MATCH_BLOCK)
    if immediate:
        return Validity.FILL_AND_KILL, 0
    unit, count = codes.Validity.split(time_validity_n)
    if unit == codes.Validity.DAYS:
        return Validity.DAYS, count
    if time_validity_n not in _VALIDITIES:
        raise Aborted(Reject.VALIDITY_NOT_ALLOWED)
    return _VALIDITIES[time_validity_n], 0


def flags(exch_order_type_n: int, allowed: int = _USERS_FLAGS) -> ExchOrderType:
    if exch_order_type_n & ~allowed:
        raise Aborted(Reject.INVALID_EXCHANGE_ORDER_TYPE)
    return ExchOrderType(exch_order_type_n)


def mid_tick(mid_tick_c: int, *, centre_point: bool) -> tuple[Route, bool]:
    """The kind of Centre Point order, if it is one, and whether it has the half tick."""
    route, on = _MID_TICKS.get(mid_tick_c, (None, False))
    if route is None or (route is not Route.MID_POINT and not centre_point):
        raise Aborted(Reject.INVALID_MID_TICK)
    return route, on


def yes(value: int, otherwise: int) -> bool:
    if value not in (0, *YesNo):
        raise Aborted(otherwise)
    return value == YesNo.YES


def text(
    client: str, customer_info: str, exchange_info: str, clearer: Party, regulatory: str
) -> bytes:
    """For an amendment, `KEEP` leaves a field as it is."""
    clearing = clearer.ex_customer_s
    if not WILDCARDS.isdisjoint(client):
        raise Aborted(TxStat.MP_MATCH_NO_WILD_CARD)
    if len(clearing) > 1:
        raise Aborted(TxStat.MP_MATCH_INV_CLEARING_PART)
    if regulatory[:1] not in ("", " ", KEEP, *Capacity):
        raise Aborted(TxStat.MP_MATCH_INV_ORDER_CAPACITY)
    # An OUCH order keeps its type through any amendment, and no other order has one.
    return client_text.pack(client, customer_info, exchange_info, clearing, regulatory, KEEP)


def text_of(parts: SubItems, *, absent: str) -> bytes:
    """From the sub-items of an MO1 or MO3."""
    clearing, free = parts.get(orders.ClearingInfo), parts.get(orders.FreeText)
    exchange, regulatory = parts.get(orders.ExchangeInfo), parts.get(orders.Regulatory)
    return text(
        clearing.ex_client_s if clearing else absent,
        free.customer_info_s if free else absent,
        exchange.exchange_info_s if exchange else absent,
        clearing.give_up_member if clearing else Party(ex_customer_s=absent),
        regulatory.regulatory_data_s if regulatory else absent,
    )

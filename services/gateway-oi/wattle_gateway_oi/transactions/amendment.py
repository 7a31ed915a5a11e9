"""MO3 and MO33: amending an order."""

from wattle.oi.firm.fields import exch_order_type
from wattle.protocols.oi import orders
from wattle.protocols.oi.codes import DeltaQuantity, ExchOrderType, MidTick
from wattle.protocols.oi.shared import Party
from wattle.protocols.oi.txstat import TxStat
from wattle.protocols.oi.vim import Flat, SubItems
from wattle.v1.commands import Amend, OrderKey, Revision
from wattle.v1.orders import Route, Terms
from wattle.venue.catalogue import Instrument
from wattle.venue.rejects import Reject
from wattle_gateway_oi.refusals import Aborted
from wattle_gateway_oi.transactions import fields
from wattle_gateway_oi.transactions.fields import KEEP
from wattle_gateway_oi.transactions.sender import Sender, Step

_DARK_ROUTES = (Route.MID_POINT, Route.DARK_LIMIT, Route.ANY_PRICE_BLOCK)


class _Target:
    """The order that an amendment names."""

    def __init__(self, sender: Sender, instrument: Instrument, side: int, order_id: int) -> None:
        self.instrument = instrument
        self.key = OrderKey(instrument.series.book_id, fields.side(side), order_id)
        order = sender.records.order(instrument.partition, sender.profile.participant, order_id)
        self.terms = None if order is None else order.terms


def amend(sender: Sender, request: Flat[orders.SingleOrderUpdate]) -> list[Step]:
    header, parts = request
    instrument = sender.instrument(header.series)
    target = _Target(sender, instrument, header.bid_or_ask_c, header.order_number_u)
    return [_amend(target, parts, fields.text_of(parts, absent=KEEP))]


def amend_older(sender: Sender, request: orders.HvAlterTrans) -> list[Step]:
    order, total = request.order_var, request.total_volume_i
    instrument = sender.instrument(request.series)
    target = _Target(sender, instrument, order.bid_or_ask_c, request.order_number_u)
    peak = (target.terms or Terms()).peak
    # Of an iceberg, the first quantity is the shown part and the second is the whole.
    iceberg = bool(peak or total)
    basic = orders.BasicOrderUpdate(
        premium_i=order.premium_i,
        quantity_i=total if iceberg else order.mp_quantity_i,
        balance_quantity_i=request.balance_quantity_i,
        time_validity_n=order.time_validity_n,
        exch_order_type_n=order.exch_order_type_n,
        delta_quantity_c=request.delta_quantity_c,
    )
    parts = SubItems([basic])
    if iceberg and order.mp_quantity_i:
        shown = order.mp_quantity_i + (peak if _is_difference(request.delta_quantity_c) else 0)
        parts.append(orders.ReserveOrder(display_quantity_i=shown))
    text = fields.text(
        order.ex_client_s or KEEP,
        order.customer_info_s or KEEP,
        KEEP if request.exchange_info_s is None else request.exchange_info_s,
        request.give_up_member or Party(ex_customer_s=KEEP),
        KEEP,
    )
    return [_amend(target, parts, text)]


def _amend(target: _Target, parts: SubItems, text: bytes) -> Step:
    instrument, basic = target.instrument, parts.require(orders.BasicOrderUpdate)
    revision = _revision(basic, target.terms)
    if reserve := parts.get(orders.ReserveOrder):
        revision.peak = fields.quantity(reserve.display_quantity_i)
    if crossing := parts.get(orders.Crossing):
        revision.crossing_key = crossing.crossing_key_i
    if short := parts.get(orders.ShortSellOrder) or parts.get(orders.ShortSellOrderChange):
        revision.short_quantity = fields.short_quantity(short.short_sell_quantity_i)
    if (dark := parts.get(orders.CentrePointOrder)) and target.terms is not None:
        _revise_centre_point(revision, dark, target.terms)
    # Only a combination can be priced at zero, so for any other that is no change.
    priced = basic.premium_i or instrument.series.legs
    price = basic.premium_i * instrument.premium_unit if priced else None
    return Step(
        instrument.partition, Amend(key=target.key, price=price, text=text, revision=revision)
    )


def _revision(basic: orders.BasicOrderUpdate, terms: Terms | None) -> Revision:
    flags = fields.flags(basic.exch_order_type_n)
    if terms is not None and flags & ~(exch_order_type(terms) | ExchOrderType.UNDISCLOSED):
        raise Aborted(TxStat.MP_MATCH_INS_EXCH_ORDER_TYPE)
    revision = Revision(
        undisclosed=ExchOrderType.UNDISCLOSED in flags,
        balance=fields.quantity(basic.balance_quantity_i) or None,
    )
    if basic.time_validity_n:
        revision.validity, revision.days = fields.validity(basic.time_validity_n)
    if basic.quantity_i and _is_difference(basic.delta_quantity_c):
        revision.quantity_change = basic.quantity_i
    elif basic.quantity_i:
        revision.open_quantity = fields.quantity(basic.quantity_i)
    return revision


def _revise_centre_point(revision: Revision, dark: orders.CentrePointOrder, terms: Terms) -> None:
    preference = fields.yes(dark.preference_only_c, Reject.INVALID_EXCHANGE_ORDER_TYPE)
    if preference and not terms.preference_only:
        raise Aborted(Reject.AMENDMENT_NOT_PERMITTED)
    revision.minimum = fields.quantity(dark.minimum_quantity_i, Reject.INVALID_MINIMUM_QUANTITY)
    if single_fill := dark.single_fill_minimum_quantity_c:
        revision.single_fill = fields.yes(single_fill, Reject.INVALID_MINIMUM_QUANTITY)
    if dark.mid_tick_c != MidTick.UNSET:
        centre_point = terms.route in _DARK_ROUTES
        route, revision.mid_tick = fields.mid_tick(dark.mid_tick_c, centre_point=centre_point)
        revision.route = route if centre_point else None


def _is_difference(delta_quantity_c: int) -> bool:
    if delta_quantity_c not in tuple(DeltaQuantity):
        raise Aborted(TxStat.MP_MATCH_INV_DELTA_QUANTITY)
    return delta_quantity_c == DeltaQuantity.DIFFERENCE

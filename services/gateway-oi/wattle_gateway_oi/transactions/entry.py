"""MO1 and MO31: entering an order."""

from wattle.protocols.oi import orders
from wattle.protocols.oi.codes import ExchOrderType, OrderType
from wattle.protocols.oi.series import Series
from wattle.protocols.oi.vim import Flat, SubItems
from wattle.v1.commands import Enter
from wattle.v1.orders import Pricing, Route, Terms
from wattle.venue.rejects import Reject
from wattle_gateway_oi.refusals import Aborted
from wattle_gateway_oi.transactions import fields
from wattle_gateway_oi.transactions.sender import Sender, Step

_PRICINGS: dict[int, Pricing] = {
    OrderType.LIMIT: Pricing.LIMIT,
    OrderType.MARKET: Pricing.MARKET,
    OrderType.MARKET_TO_LIMIT: Pricing.MARKET_TO_LIMIT,
    OrderType.BEST_LIMIT: Pricing.BEST_LIMIT,
    OrderType.IMBALANCE_LIMIT: Pricing.LIMIT,
}
_CENTRE_POINT = ExchOrderType.CENTRE_POINT | ExchOrderType.CENTRE_POINT_BLOCK


def enter(sender: Sender, request: Flat[orders.SingleOrderInsert]) -> list[Step]:
    return [_enter(sender, request.header.series, request.sub_items)]


def enter_older(sender: Sender, request: orders.HvOrderTrans) -> list[Step]:
    order = request.order_var
    quantity, peak = fields.volumes(order.mp_quantity_i, request.total_volume_i)
    basic = orders.BasicOrder(
        premium_i=order.premium_i,
        quantity_i=quantity,
        block_n=order.block_n,
        time_validity_n=order.time_validity_n,
        exch_order_type_n=order.exch_order_type_n,
        order_type_c=order.order_type_c,
        bid_or_ask_c=order.bid_or_ask_c,
    )
    parts = SubItems(
        [
            basic,
            orders.ReserveOrder(display_quantity_i=peak),
            orders.ClearingInfo(
                give_up_member=request.give_up_member, ex_client_s=order.ex_client_s
            ),
            orders.FreeText(customer_info_s=order.customer_info_s),
            orders.ExchangeInfo(exchange_info_s=request.exchange_info_s),
        ]
    )
    return [_enter(sender, request.series, parts)]


def _enter(sender: Sender, series: Series, parts: SubItems) -> Step:
    instrument, basic = sender.instrument(series), parts.require(orders.BasicOrder)
    inactive = parts.get(orders.InactiveOrder)
    if inactive and fields.yes(inactive.inactive_c, Reject.UNKNOWN_ORDER_TYPE):
        raise Aborted(Reject.UNKNOWN_ORDER_TYPE)
    terms = _terms(basic, parts)
    validity, terms.days = fields.validity(basic.time_validity_n, basic.block_n)
    order = Enter(
        book_id=instrument.series.book_id,
        side=fields.side(basic.bid_or_ask_c),
        quantity=fields.quantity(basic.quantity_i),
        price=basic.premium_i * instrument.premium_unit,
        validity=validity,
        crossing_key=(parts.get(orders.Crossing) or orders.Crossing()).crossing_key_i,
        text=fields.text_of(parts, absent=""),
        terms=None if terms == Terms() else terms,
    )
    return Step(instrument.partition, order)


def _terms(basic: orders.BasicOrder, parts: SubItems) -> Terms:
    if basic.order_type_c not in _PRICINGS:
        raise Aborted(Reject.UNKNOWN_ORDER_TYPE)
    flags = fields.flags(basic.exch_order_type_n)
    dark = parts.get(orders.CentrePointOrder) or orders.CentrePointOrder()
    dark_route, mid_tick = fields.mid_tick(
        dark.mid_tick_c, centre_point=bool(flags & _CENTRE_POINT)
    )
    short_sell = ExchOrderType.SHORT_SELL in flags
    short = parts.get(orders.ShortSellOrder)
    whole = fields.quantity(basic.quantity_i) if short_sell else 0
    reserve = parts.get(orders.ReserveOrder) or orders.ReserveOrder()
    return Terms(
        pricing=_PRICINGS[basic.order_type_c],
        route=_route(basic.order_type_c, flags, dark_route),
        peak=fields.quantity(reserve.display_quantity_i),
        undisclosed=ExchOrderType.UNDISCLOSED in flags,
        short_sell=short_sell,
        short_quantity=fields.short_quantity(short.short_sell_quantity_i) if short else whole,
        stabilisation=ExchOrderType.PRICE_STABILISATION in flags,
        mid_tick=mid_tick,
        minimum=fields.quantity(dark.minimum_quantity_i, Reject.INVALID_MINIMUM_QUANTITY),
        single_fill=fields.yes(
            dark.single_fill_minimum_quantity_c, Reject.INVALID_MINIMUM_QUANTITY
        ),
        preference_only=fields.yes(dark.preference_only_c, Reject.INVALID_EXCHANGE_ORDER_TYPE),
        basic=ExchOrderType.CENTRE_POINT in flags,
    )


def _route(order_type: int, flags: ExchOrderType, dark_route: Route) -> Route:
    routes = [dark_route for _ in flags & _CENTRE_POINT]
    if ExchOrderType.SWEEP in flags:
        routes.append(Route.SWEEP)
    if order_type == OrderType.IMBALANCE_LIMIT:
        routes.append(Route.IMBALANCE)
    if len(routes) > 1:
        raise Aborted(Reject.INVALID_EXCHANGE_ORDER_TYPE)
    return routes[0] if routes else Route.LIT

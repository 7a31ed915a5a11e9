"""Finding orders, and cancelling them."""

from collections.abc import Iterator

from wattle.v1 import admin_pb2 as api
from wattle.v1 import orders_pb2
from wattle.v1.commands import CancelOrders
from wattle.v1.events import OrderUpdate
from wattle.v1.orders import Side, Status, Terms
from wattle_admin.desk import Desk
from wattle_admin.errors import Invalid, NotFound
from wattle_admin.rpcs.fields import (
    check_firm,
    find_instrument,
    find_user,
    first_page,
    price_text,
    read_choice,
    read_page_token,
)

PLAIN_TERMS = Terms()


async def list_orders(desk: Desk, request: api.ListOrdersRequest) -> api.ListOrdersResponse:
    side = read_choice(Side, request.side)
    status = read_choice(Status, request.status) if request.HasField("status") else None
    if status is Status.DONE:
        raise Invalid("orders that are done are not kept: ask for resting or inactive ones")
    after = read_page_token(request.page_token)
    matches = (
        order
        for order in _selected(desk, _read_filter(desk, request.filter))
        if order.order_id > after
        and side in (Side.NONE, order.side)
        and status in (None, order.status)
    )
    page, token = first_page(matches, lambda order: order.order_id, request.page_size)
    return api.ListOrdersResponse(
        orders=[describe_order(desk, order) for order in page], next_page_token=token
    )


async def cancel_orders(desk: Desk, request: api.CancelOrdersRequest) -> api.CancelOrdersResponse:
    filtered = bool(request.filter.ListFields())
    if filtered == request.all:
        raise Invalid("give a symbol, user, firm or order ID to cancel by, or else ask for all")
    selection = _read_filter(desk, request.filter)
    cancelled = await desk.act(selection)
    if selection.order_id and not cancelled:
        raise NotFound(f"no resting or inactive order {selection.order_id} matches")
    return api.CancelOrdersResponse(cancelled=cancelled)


def _read_filter(desk: Desk, wanted: api.OrderFilter) -> CancelOrders:
    """The engine takes 0 or empty to mean any, so neither may get through as a real value."""
    selection = CancelOrders(participant=wanted.firm, order_id=wanted.order_id)
    if wanted.HasField("symbol"):
        selection.book_id = find_instrument(desk, wanted.symbol).series.book_id
    if wanted.HasField("user"):
        selection.user = find_user(desk, wanted.user).profile.name
    if wanted.HasField("firm"):
        check_firm(desk, wanted.firm)
    if wanted.HasField("order_id") and wanted.order_id == 0:
        raise Invalid("an order ID is never 0")
    return selection


def _selected(desk: Desk, selection: CancelOrders) -> Iterator[OrderUpdate]:
    return (
        order
        for partition in desk.venue.partitions.values()
        for order in partition.orders
        if selection.book_id in (0, order.book_id)
        and selection.participant in (0, order.participant)
        and selection.user in ("", order.owner)
        and selection.order_id in (0, order.order_id)
    )


def describe_order(desk: Desk, order: OrderUpdate) -> api.OrderInfo:
    instrument = desk.venue.catalogue.instruments.get(order.book_id)
    terms = order.terms or PLAIN_TERMS
    zero_is_a_price = instrument is not None and bool(instrument.series.legs)
    return api.OrderInfo(
        order_id=order.order_id,
        symbol=instrument.series.symbol if instrument else "",
        book_id=order.book_id,
        side=orders_pb2.Side.ValueType(order.side),
        price=price_text(order.price if order.price or zero_is_a_price else None),
        quantity=order.quantity,
        shown=order.shown,
        hidden=order.quantity - order.shown,
        executed=order.executed,
        status=orders_pb2.Status.ValueType(order.status),
        validity=orders_pb2.Validity.ValueType(order.validity),
        route=orders_pb2.Route.ValueType(terms.route),
        rank=order.rank,
        user=order.owner,
        firm=order.participant,
        token=order.token,
        short_sell=terms.short_sell,
        undisclosed=terms.undisclosed,
        peak=terms.peak,
        minimum=terms.minimum,
        mid_tick_price=price_text(order.mid_tick_price or None),
        quote=terms.quote,
    )

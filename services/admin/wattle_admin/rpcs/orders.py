"""Finding orders, and cancelling them."""

from collections.abc import Iterator

from wattle.v1 import admin_pb2 as api
from wattle.v1 import orders_pb2
from wattle.v1.commands import CancelOrders
from wattle.v1.events import OrderUpdate
from wattle.v1.futures import Ticket
from wattle.v1.orders import Side, Status, Terms
from wattle_admin.desk import Desk
from wattle_admin.errors import Invalid, NotFound
from wattle_admin.projection.venue import Exchange
from wattle_admin.rpcs.fields import (
    date_text,
    exchange_of_firm,
    find_instrument,
    find_user,
    first_page,
    price_text,
    read_choice,
    read_page_token,
    timestamp_of,
)

PLAIN_TERMS = Terms()


async def list_orders(desk: Desk, request: api.ListOrdersRequest) -> api.ListOrdersResponse:
    side = read_choice(Side, request.side)
    status = read_choice(Status, request.status) if request.HasField("status") else None
    if status is Status.DONE:
        raise Invalid("orders that are done are not kept: ask for another status")
    after = read_page_token(request.page_token)
    selection, _ = _read_filter(desk, request.filter)
    matches = (
        order
        for order in _selected(desk, selection)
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
    selection, on = _read_filter(desk, request.filter)
    cancelled = await desk.act(selection, on)
    if selection.order_id and not cancelled:
        raise NotFound(f"no resting or inactive order {selection.order_id} matches")
    return api.CancelOrdersResponse(cancelled=cancelled)


def _read_filter(desk: Desk, wanted: api.OrderFilter) -> tuple[CancelOrders, Exchange]:
    """The engine takes 0 or empty to mean any, so neither may get through as a real value."""
    selection, on = CancelOrders(participant=wanted.firm), Exchange.BOTH
    if wanted.HasField("symbol"):
        instrument = find_instrument(desk, wanted.symbol)
        selection.book_id = instrument.series.book_id
        on &= desk.venue.exchange_of(instrument)
    if wanted.HasField("user"):
        profile = find_user(desk, wanted.user).profile
        selection.user = profile.name
        on &= exchange_of_firm(desk, profile.participant)
    if wanted.HasField("firm"):
        on &= exchange_of_firm(desk, wanted.firm)
    if wanted.HasField("order_id"):
        if wanted.order_id == 0:
            raise Invalid("an order ID is never 0")
        selection.order_id, exchange = _own_id(desk, wanted.order_id)
        on &= exchange
    return selection, on


def _own_id(desk: Desk, order_id: int) -> tuple[int, Exchange]:
    """The engine knows an order of ASX 24 by its own ID, and not by the public one."""
    if desk.venue.futures is not None:
        for order in desk.venue.partitions[desk.venue.futures.partition].orders:
            if order_id in (order.order_id, order.public_id):
                return order.order_id, Exchange.ASX_24
    return order_id, Exchange.ASX_TRADE


def _selected(desk: Desk, selection: CancelOrders) -> Iterator[OrderUpdate]:
    return (
        order
        for partition in desk.venue.partitions.values()
        for order in partition.orders
        if selection.book_id in (0, order.book_id)
        and selection.participant in (0, order.participant)
        and (not selection.user or selection.user in _users_of(desk, order))
        and selection.order_id in (0, order.order_id)
    )


def _users_of(desk: Desk, order: OrderUpdate) -> tuple[str, ...]:
    futures = desk.venue.futures
    return (order.owner,) if futures is None else futures.users_of(order)


def describe_order(desk: Desk, order: OrderUpdate) -> api.OrderInfo:
    instrument = desk.venue.instrument(order.book_id)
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
        ticket=None if terms.ticket is None else _describe_ticket(terms.ticket, order.public_id),
    )


def _describe_ticket(ticket: Ticket, public_id: int) -> api.TicketInfo:
    return api.TicketInfo(
        public_id=public_id,
        account=ticket.account,
        trader=ticket.trader,
        order_group=ticket.group,
        cancel_on_disconnect=ticket.cancel_on_disconnect,
        expire_date=date_text(ticket.expire_date),
        expire_time=timestamp_of(ticket.expire_time) if ticket.expire_time else None,
    )

"""One book's queues, put in order from the private events and not from the public ones."""

import heapq
from collections.abc import Callable

from wattle.v1 import admin_pb2 as api
from wattle.v1 import orders_pb2
from wattle.v1.events import OrderAdded, OrderUpdate
from wattle.v1.orders import Route, Side
from wattle.venue.catalogue import Instrument
from wattle.venue.prices import format_price
from wattle_admin.desk import Desk
from wattle_admin.rpcs.fields import find_instrument
from wattle_admin.rpcs.instruments import describe_instrument
from wattle_admin.rpcs.orders import PLAIN_TERMS, describe_order

MAX_DEPTH = 5000
"""Five full lists still fit the 4 MiB that a gRPC client accepts by default."""


async def get_book(desk: Desk, request: api.GetBookRequest) -> api.GetBookResponse:
    instrument = find_instrument(desk, request.symbol)
    depth = min(request.depth or MAX_DEPTH, MAX_DEPTH)
    bids: list[OrderUpdate] = []
    asks: list[OrderUpdate] = []
    dark: list[OrderUpdate] = []
    imbalance: list[OrderUpdate] = []
    resting = desk.venue.partitions[instrument.partition].orders.resting
    for order in resting[instrument.series.book_id].values():
        terms = order.terms or PLAIN_TERMS
        if terms.route in (Route.LIT, Route.SWEEP):
            (bids if order.side is Side.BUY else asks).append(order)
            if terms.mid_tick:
                dark.append(order)
        else:
            (imbalance if terms.route is Route.IMBALANCE else dark).append(order)

    facts = desk.venue.facts_of(instrument)
    baits = list(facts.baits.values()) if facts else []

    def front(
        queue: list[OrderUpdate], priority: Callable[[OrderUpdate], tuple[int, ...]]
    ) -> list[api.OrderInfo]:
        return [describe_order(desk, order) for order in heapq.nsmallest(depth, queue, priority)]

    return api.GetBookResponse(
        instrument=describe_instrument(desk, instrument),
        bids=front(bids, lambda order: (-order.price, order.rank)),
        asks=front(asks, lambda order: (order.price, order.rank)),
        dark=front(dark, lambda order: (order.rank,)),
        imbalance=front(imbalance, lambda order: (order.rank,)),
        omitted=sum(max(len(queue) - depth, 0) for queue in (bids, asks, dark, imbalance, baits)),
        implied=map(_describe_bait, heapq.nsmallest(depth, baits, _best_first)),
        protections=_describe_protections(desk, instrument),
    )


def _best_first(bait: OrderAdded) -> tuple[int, ...]:
    """Only ASX 24 gives a priority. Without one, baits stay in the order that they came."""
    price = -bait.price if bait.side is Side.BUY else bait.price
    return bait.side, price, bait.priority, bait.order_id if bait.priority else 0


def _describe_bait(bait: OrderAdded) -> api.ImpliedInfo:
    return api.ImpliedInfo(
        order_id=bait.order_id,
        side=orders_pb2.Side.ValueType(bait.side),
        price=format_price(bait.price),
        quantity=bait.quantity,
    )


def _describe_protections(desk: Desk, instrument: Instrument) -> list[api.ProtectionInfo]:
    if not instrument.is_derivative or instrument.series.legs:
        return []
    orders, now = desk.venue.partitions[instrument.partition].orders, desk.venue.now()
    return [
        api.ProtectionInfo(
            firm=each.participant,
            quantity=each.quantity,
            delta=each.delta,
            interval_milliseconds=each.interval,
            frozen_milliseconds=each.frozen,
            include_futures=each.include_futures,
            frozen=now < orders.frozen_until.get(key, 0),
        )
        for key, each in sorted(orders.protections.items())
        if each.commodity == instrument.series.commodity
    ]

"""One book's queues, put in order from the private events and not from the public ones."""

import heapq
from collections.abc import Callable

from wattle.v1 import admin_pb2 as api
from wattle.v1.events import OrderUpdate
from wattle.v1.orders import Route, Side
from wattle_admin.desk import Desk
from wattle_admin.rpcs.fields import find_instrument
from wattle_admin.rpcs.instruments import describe_instrument
from wattle_admin.rpcs.orders import PLAIN_TERMS, describe_order

MAX_DEPTH = 5000
"""Four full queues still fit the 4 MiB that a gRPC client accepts by default."""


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
        omitted=sum(max(len(queue) - depth, 0) for queue in (bids, asks, dark, imbalance)),
    )

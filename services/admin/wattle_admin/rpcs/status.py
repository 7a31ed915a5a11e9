"""The venue at a glance."""

from wattle.v1 import admin_pb2 as api
from wattle_admin.desk import Desk
from wattle_admin.projection.venue import Exchange, PartitionView
from wattle_admin.rpcs.clock import describe_clock
from wattle_admin.rpcs.fields import date_text


async def get_status(desk: Desk, _: api.GetStatusRequest) -> api.GetStatusResponse:
    return api.GetStatusResponse(
        venue_id=desk.venue.catalogue.venue.id,
        bus=desk.settings.bus,
        clock=describe_clock(desk),
        partitions=[_describe(number, each) for number, each in desk.venue.partitions.items()],
    )


def _describe(number: int, partition: PartitionView) -> api.PartitionInfo:
    orders = partition.orders
    return api.PartitionInfo(
        number=number,
        business_date=date_text(orders.business_date),
        day_open=orders.day_open,
        books=len(partition.market.books),
        resting_orders=sum(map(len, orders.resting.values())),
        logins=len(orders.logins),
        last_order_event=partition.orders_reader.next_event - 1,
        last_market_event=partition.market_reader.next_event - 1,
        exchange="ASX 24" if partition.exchange is Exchange.ASX_24 else "ASX Trade",
    )

"""A lit book from each source that has one, as (order ID, quantity, price) for bids and asks."""

from contextlib import asynccontextmanager
from decimal import Decimal

from wattle.bus.connect import open_bus
from wattle.client.admin import AdminClient
from wattle.runtime.streams import COMMANDS, read_range
from wattle.v1.commands import CommandBatch
from wattle_matching.engine.engine import Engine


@asynccontextmanager
async def bus_of(settings):
    """An embedded venue has to be stopped first."""
    bus = await open_bus(settings.bus, data=settings.data, name=settings.name, sync=False)
    try:
        yield bus
    finally:
        await bus.close()


async def from_admin(venue, symbol):
    async with AdminClient.from_data(venue.settings.data) as admin:
        book = await admin.book(symbol)
    return [
        [(each.order_id, each.shown, int(Decimal(each.price) * 10_000)) for each in side]
        for side in (book.bids, book.asks)
    ]


async def from_command_log(venue, book_id):
    """Kills the venue, and replays partition 1 through a new engine."""
    for process in venue.processes.values():
        await process.kill()
    engine, log = Engine(1), COMMANDS.log(1)
    async with bus_of(venue.settings) as bus:
        async for record in read_range(bus, log, *await bus.bounds(log)):
            batch = CommandBatch.from_bytes(record.data)
            for command in batch.commands:
                engine.apply(command, batch.wall_time)
    book = engine.partition.books[book_id]
    return [
        [(each.id, each.shown, each.price // 100) for each in side.orders()]
        for side in (book.bids, book.asks)
    ]


def from_orders(bids, asks):
    return [[(each.order_id, each.quantity, each.price) for each in side] for side in (bids, asks)]

"""The whole picture, and the readers that keep it."""

import asyncio
import time
from datetime import date

from wattle.bus.interface import Bus
from wattle.runtime.events import EventReader
from wattle.runtime.follower import Follower
from wattle.runtime.streams import CONTROL, MARKET, ORDERS
from wattle.v1.reference import Venue
from wattle.venue.catalogue import Instrument
from wattle.venue.clock import venue_time
from wattle_admin.projection.market import BookFacts, Market
from wattle_admin.projection.orders import Orders
from wattle_admin.projection.reference import Reference
from wattle_admin.projection.trades import Trades
from wattle_admin.projection.trades_reader import TradesReader


class PartitionView:
    def __init__(self, bus: Bus, number: int, reference: Reference) -> None:
        self.orders = Orders()
        self.market = Market(reference)
        self.trades = Trades()
        self.orders_reader = EventReader(bus, ORDERS, number)
        self.market_reader = EventReader(bus, MARKET, number)


class VenueView:
    def __init__(self, bus: Bus, venue: Venue) -> None:
        self.reference = Reference(venue)
        self.catalogue = self.reference.catalogue
        self.partitions = {
            each.number: PartitionView(bus, each.number, self.reference)
            for each in venue.partitions
        }
        self._control = Follower(bus, CONTROL.log())
        self._trades = TradesReader(bus, {n: each.trades for n, each in self.partitions.items()})

    async def run(self) -> None:
        async with asyncio.TaskGroup() as tasks:
            tasks.create_task(self._control.run(0, self.reference.apply))
            tasks.create_task(self._trades.run())
            for partition in self.partitions.values():
                tasks.create_task(partition.orders_reader.run(partition.orders.apply))
                tasks.create_task(partition.market_reader.run(partition.market.apply))

    async def catch_up(self) -> None:
        """Wait for all that the bus has acknowledged. This needs no other service to be running."""
        await asyncio.gather(
            self._control.catch_up(),
            self._trades.catch_up(),
            *(partition.orders_reader.catch_up() for partition in self.partitions.values()),
            *(partition.market_reader.catch_up() for partition in self.partitions.values()),
        )

    def time_at(self, wall_time: int) -> int:
        """The venue time. An engine that ran ahead before a slower setting reached it counts."""
        published = (partition.orders.time for partition in self.partitions.values())
        return max(venue_time(self.reference.clock, wall_time), *published)

    def now(self) -> int:
        return self.time_at(time.time_ns())

    def today(self) -> date:
        return self.reference.days.at(self.now())

    def facts_of(self, instrument: Instrument) -> BookFacts | None:
        """None if it has no book today."""
        return self.partitions[instrument.partition].market.books.get(instrument.series.book_id)

"""The whole picture, and the readers that keep it."""

import asyncio
import time
from collections.abc import Callable, Iterator
from datetime import date
from enum import Flag, auto

from wattle.bus.interface import Bus
from wattle.runtime.events import EventReader
from wattle.runtime.follower import Follower
from wattle.runtime.streams import CONTROL, MARKET, ORDERS
from wattle.v1.events import OrderEvent
from wattle.v1.reference import Venue
from wattle.venue.catalogue import Catalogue, Instrument
from wattle.venue.clock import venue_time
from wattle_admin.projection.counterparty import CounterpartyRules
from wattle_admin.projection.futures import Futures
from wattle_admin.projection.market import BookFacts, Market
from wattle_admin.projection.orders import Orders
from wattle_admin.projection.reference import Reference
from wattle_admin.projection.trades import Trades
from wattle_admin.projection.trades_reader import TradesReader


class Exchange(Flag):
    ASX_TRADE = auto()
    ASX_24 = auto()
    BOTH = ASX_TRADE | ASX_24


class PartitionView:
    def __init__(
        self, bus: Bus, number: int, reference: Reference | Futures, rules: CounterpartyRules
    ) -> None:
        self._number, self._rules = number, rules
        self._futures = reference if isinstance(reference, Futures) else None
        self.exchange = Exchange.ASX_TRADE if self._futures is None else Exchange.ASX_24
        self.orders = Orders()
        self.market = Market(reference)
        self.trades = Trades()
        self.orders_reader = EventReader(bus, ORDERS, number)
        self.market_reader = EventReader(bus, MARKET, number)
        self.ticket_turn = asyncio.Lock()
        self.watcher: Callable[[list[OrderEvent]], None] | None = None
        """Of the order ticket whose turn it is."""
        self.orders_reader.follower.has_audience = lambda: self.watcher is not None
        self.market_reader.follower.has_audience = lambda: False

    def apply_orders(self, events: list[OrderEvent]) -> None:
        self.orders.apply(events)
        if self.watcher is not None:
            self.watcher(events)
        self._rules.apply(self._number, events)
        if self._futures is not None:
            self._futures.apply(events)


class VenueView:
    def __init__(self, bus: Bus, venue: Venue) -> None:
        self.reference = Reference(venue)
        self.catalogue = self.reference.catalogue
        """ASX Trade's."""
        self.catalogues: dict[Exchange, Catalogue] = {Exchange.ASX_TRADE: self.catalogue}
        self.counterparty = CounterpartyRules()
        self.partitions = {
            each.number: PartitionView(bus, each.number, self.reference, self.counterparty)
            for each in venue.partitions
        }
        self.futures = None if venue.futures is None else Futures(venue)
        if self.futures is not None:
            number = self.futures.partition
            self.partitions[number] = PartitionView(bus, number, self.futures, self.counterparty)
            self.catalogues[Exchange.ASX_24] = self.futures.catalogue
        self._control = Follower(bus, CONTROL.log())
        trades = {number: each.trades for number, each in self.partitions.items()}
        self.trades_reader = TradesReader(bus, trades)

    async def run(self) -> None:
        async with asyncio.TaskGroup() as tasks:
            tasks.create_task(self._control.run(0, self.reference.apply))
            tasks.create_task(self.trades_reader.run())
            for partition in self.partitions.values():
                tasks.create_task(partition.orders_reader.run(partition.apply_orders))
                tasks.create_task(partition.market_reader.run(partition.market.apply))

    async def catch_up(self) -> None:
        """Wait for all that the bus has acknowledged. This needs no other service to be running."""
        await asyncio.gather(
            self._control.catch_up(),
            self.trades_reader.catch_up(),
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

    def instruments(self) -> Iterator[Instrument]:
        for catalogue in self.catalogues.values():
            yield from catalogue.instruments.values()

    def instrument(self, book_id: int) -> Instrument | None:
        for catalogue in self.catalogues.values():
            if book_id in catalogue.instruments:
                return catalogue.instruments[book_id]
        return None

    def exchange_of(self, instrument: Instrument) -> Exchange:
        return self.partitions[instrument.partition].exchange

    def facts_of(self, instrument: Instrument) -> BookFacts | None:
        """None if it has no book today."""
        return self.partitions[instrument.partition].market.books.get(instrument.series.book_id)

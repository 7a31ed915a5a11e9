"""One partition's market stream, read into its pictures."""

from wattle.bus.interface import Bus
from wattle.runtime.events import EventReader
from wattle.runtime.streams import MARKET
from wattle_marketdata.pictures import Pictures


class MarketStream:
    """Add every view to its pictures before running it."""

    def __init__(self, bus: Bus, partition: int) -> None:
        self.partition = partition
        self.pictures = Pictures()
        self.events = EventReader(bus, MARKET, partition)
        self.events.follower.gives_way = True

    async def run(self) -> None:
        await self.events.run(self.pictures.apply)

    async def catch_up(self) -> None:
        await self.events.catch_up()

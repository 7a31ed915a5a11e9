"""Reads the trades stream, which all partitions share, from the start of the last business day.

An initial report can be pending from then, and no day restates it.
"""

from collections.abc import AsyncGenerator, Mapping
from contextlib import aclosing

from wattle.bus.interface import Bus, Record
from wattle.runtime.events import unseen_events
from wattle.runtime.follower import Follower
from wattle.runtime.streams import TRADES, read_range
from wattle.v1 import events_pb2
from wattle.v1.events import Trade
from wattle_admin.projection.trades import SERIALS_A_RECORD, Deal, Trades, deal_of, with_serials

DAYS_READ = 2
RECORDS_A_STEP = 256
"""Of the search backwards."""


class TradesReader:
    def __init__(self, bus: Bus, partitions: Mapping[int, Trades]) -> None:
        self._bus = bus
        self._partitions = partitions
        self._next_event = dict.fromkeys(partitions, 1)
        self._repeats: dict[int, int] = {}
        """By position, how many events of a record had been seen before, where any had."""
        self._follower = Follower(bus, TRADES.log())

    async def run(self) -> None:
        start, end = await self._bus.bounds(TRADES.log())
        first = end
        for number, days in (await self._latest_checkpoints(start, end)).items():
            if days:
                self._next_event[number] = min(days)
                first = min(first, days[min(days)])
        await self._follower.run(max(first, start), self._deliver)

    async def catch_up(self) -> None:
        await self._follower.catch_up()

    async def reread(self, after: int) -> AsyncGenerator[tuple[Deal, Trades], None]:
        """Today's trades after a serial, from the stream: those that memory has dropped too."""
        after = max(after, min(each.opened for each in self._partitions.values()))
        start = max(after // SERIALS_A_RECORD, (await self._bus.bounds(TRADES.log())).start)
        records = read_range(self._bus, TRADES.log(), start, self._follower.position)
        async with aclosing(records):
            async for record in records:
                batch = TRADES.decode(record.data)
                trades = self._partitions[batch.header.partition]
                events = list(batch.events[self._repeats.get(record.position, 0) :])
                for serial, event in with_serials(events, record.position):
                    if serial > max(after, trades.opened) and isinstance(event, Trade):
                        yield deal_of(serial, event), trades

    async def _latest_checkpoints(self, start: int, end: int) -> dict[int, dict[int, int]]:
        """For each partition, the position of each of its latest days, by their first events."""
        found: dict[int, dict[int, int]] = {number: {} for number in self._partitions}
        while end > start and any(map(_wants_more, found.values())):
            step = max(start, end - RECORDS_A_STEP)
            records = [each async for each in read_range(self._bus, TRADES.log(), step, end)]
            for record in reversed(records):
                # Protobuf's own class builds no Python object for the events.
                header = events_pb2.TradeBatch.FromString(record.data).header
                if _wants_more(days := found[header.partition]):
                    days[header.checkpoint.event] = header.checkpoint.position
            end = step
        return found

    def _deliver(self, records: list[Record]) -> None:
        for record in records:
            batch = TRADES.decode(record.data)
            number = batch.header.partition
            unseen = unseen_events(TRADES, batch, self._next_event[number])
            self._next_event[number] += len(unseen)
            if repeated := len(batch.events) - len(unseen):
                self._repeats[record.position] = repeated
            trades = self._partitions[number]
            opened = trades.opened
            trades.apply(unseen, record.position)
            if trades.opened != opened:
                self._forget_earlier_days()

    def _forget_earlier_days(self) -> None:
        today = min(each.opened for each in self._partitions.values()) // SERIALS_A_RECORD
        self._repeats = {key: count for key, count in self._repeats.items() if key >= today}


def _wants_more(days: dict[int, int]) -> bool:
    return len(days) < DAYS_READ and 1 not in days

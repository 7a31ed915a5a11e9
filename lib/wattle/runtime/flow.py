"""The flow stream: the simulator's setting as it now stands, and its latest answer."""

import asyncio
from collections.abc import Callable

from wattle.bus.interface import Bus, Record
from wattle.record import FORMAT, check_format
from wattle.runtime.follower import Follower
from wattle.runtime.streams import FLOW, read_range
from wattle.v1.flow import FlowAnswer, FlowEntry, FlowRecord, FlowSetting
from wattle.v1.reference import Venue
from wattle.venue.simulated import USUAL_RATE


async def flow_needed_from(bus: Bus) -> int:
    """The position of the latest setting."""
    start, end = await bus.bounds(FLOW.log())
    for position in reversed(range(start, end)):
        [record] = [each async for each in read_range(bus, FLOW.log(), position, position + 1)]
        if isinstance(_read(record), FlowSetting):
            return position
    return start


class FlowLog:
    def __init__(self, bus: Bus, venue: Venue) -> None:
        self.setting = FlowSetting(rate=USUAL_RATE, seed=venue.seed)
        self.position = -1
        """That of the setting."""
        self.on_setting: Callable[[], None] = lambda: None
        self._bus = bus
        self._follower = Follower(bus, FLOW.log())
        self._answer: FlowAnswer | None = None
        self._answered = asyncio.Event()

    async def run(self) -> None:
        await self._follower.run(await flow_needed_from(self._bus), self._apply)

    async def catch_up(self) -> None:
        await self._follower.catch_up()

    async def write(self, entry: FlowEntry) -> int:
        position = await self._bus.append(FLOW.log(), FlowRecord(FORMAT, entry).to_bytes())
        await self._follower.reach(position + 1)
        return position

    async def answer_to(self, position: int) -> FlowAnswer:
        while self._answer is None or self._answer.position < position:
            self._answered.clear()
            await self._answered.wait()
        return self._answer

    def _apply(self, records: list[Record]) -> None:
        for record in records:
            entry = _read(record)
            if isinstance(entry, FlowSetting):
                self.setting, self.position = entry, record.position
                self.on_setting()
            else:
                self._answer = entry
                self._answered.set()


def _read(record: Record) -> FlowEntry:
    read = FlowRecord.from_bytes(record.data)
    check_format(read.format)
    return read.entry

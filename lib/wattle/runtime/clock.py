"""The venue clock, for a service that must tell the time between events."""

import time

from wattle.bus.interface import Record
from wattle.runtime.control import read_change
from wattle.runtime.follower import Follower
from wattle.runtime.service import Context
from wattle.runtime.streams import CONTROL
from wattle.v1.commands import SetClock
from wattle.venue.clock import venue_time


class VenueClock:
    def __init__(self, context: Context) -> None:
        self._bus = context.bus
        self._setting = context.venue.clock
        self._control = Follower(context.bus, CONTROL.log())

    async def run(self) -> None:
        await self._control.run((await self._bus.bounds(CONTROL.log())).start, self._apply)

    async def catch_up(self) -> None:
        await self._control.catch_up()

    def now(self) -> int:
        return venue_time(self._setting, time.time_ns())

    def _apply(self, records: list[Record]) -> None:
        for change in map(read_change, records):
            if isinstance(change, SetClock):
                self._setting = change.clock

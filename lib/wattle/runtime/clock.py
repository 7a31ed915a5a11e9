"""The venue clock, for a service that must tell the time between events."""

import time
from collections.abc import Callable

from wattle.bus.interface import Record
from wattle.runtime.control import read_change
from wattle.runtime.follower import Follower
from wattle.runtime.service import Context
from wattle.runtime.streams import CONTROL
from wattle.v1.commands import SetClock
from wattle.venue.clock import venue_time


class VenueClock:
    def __init__(self, context: Context) -> None:
        self.position = -1
        """That of the latest setting in the control stream."""
        self.on_setting: Callable[[], None] = lambda: None
        self._bus = context.bus
        self._setting = context.venue.clock
        self._control = Follower(context.bus, CONTROL.log())

    async def run(self) -> None:
        await self._control.run((await self._bus.bounds(CONTROL.log())).start, self._apply)

    async def catch_up(self) -> None:
        await self._control.catch_up()

    @property
    def speed(self) -> int:
        """In thousandths."""
        return self._setting.speed

    @property
    def frozen(self) -> bool:
        return self._setting.speed == 0

    def now(self) -> int:
        return venue_time(self._setting, time.time_ns())

    def _apply(self, records: list[Record]) -> None:
        for record in records:
            if isinstance(change := read_change(record), SetClock):
                self._setting, self.position = change.clock, record.position
                self.on_setting()

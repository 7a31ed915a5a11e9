"""The venue clock and the business date: UQ12."""

import time
from datetime import timedelta

from wattle.bus.interface import Record
from wattle.protocols.oi.status import AnswerBusinessDate, QueryBusinessDate
from wattle.runtime.control import read_change
from wattle.runtime.follower import Follower
from wattle.runtime.service import Context
from wattle.runtime.streams import CONTROL
from wattle.v1.commands import SetClock
from wattle.venue.calendar import sydney
from wattle.venue.clock import venue_time
from wattle_marketdata.oi.enquiry import Enquiry
from wattle_marketdata.oi.fields import utc

VERSION = "WATTLE 4.1"
"""Of the Queries manual that it follows."""
SYDNEY_TZ = "AEST-10AEDT,M10.1.0,M4.1.0/3"


class Clock:
    def __init__(self, context: Context) -> None:
        self._bus = context.bus
        self._setting = context.venue.clock
        self._control = Follower(context.bus, CONTROL.log())

    async def run(self) -> None:
        await self._control.run((await self._bus.bounds(CONTROL.log())).start, self._apply)

    async def catch_up(self) -> None:
        await self._control.catch_up()

    def answer(self, enquiry: Enquiry, query: QueryBusinessDate) -> bytes:
        now = venue_time(self._setting, time.time_ns())
        (day, clock), offset = utc(now), sydney(now).utcoffset()
        assert offset is not None
        return AnswerBusinessDate(
            omex_version_s=VERSION,
            business_date_s=str(enquiry.today),
            utc_date_s=day,
            utc_time_s=clock,
            tz_variable_s=SYDNEY_TZ,
            utc_offset_i=offset // timedelta(minutes=1),
        ).encode()

    def _apply(self, records: list[Record]) -> None:
        for change in map(read_change, records):
            if isinstance(change, SetClock):
                self._setting = change.clock

"""One partition's feed, from day to day."""

import asyncio
from collections.abc import Callable

from wattle.bus.interface import Bus
from wattle.runtime.events import EventReader
from wattle.runtime.journal import Journal, session_name
from wattle.runtime.streams import MARKET
from wattle.v1.events import DayClosed, DayOpened, MarketEvent
from wattle_marketdata.itch_session import ItchSession


class Feed:
    def __init__(self, bus: Bus, partition: int) -> None:
        self.today: ItchSession | None = None
        self.yesterday: Journal | None = None
        """Kept so that a receiver can still fill a gap at the end of the last session."""
        self.on_new_session: Callable[[Journal], None] | None = None
        self.events = EventReader(bus, MARKET, partition)
        self._partition = partition
        self._started = asyncio.Event()

    async def run(self) -> None:
        await self.events.run(self._apply)

    async def open_session(self, requested: str) -> ItchSession | None:
        """Today's, up to date with all that any client has been told, if it is the one wanted."""
        await self._started.wait()
        await self.events.catch_up()
        today = self.today
        if today is None or today.journal.ended or requested not in ("", today.journal.session):
            return None
        return today

    def journal_named(self, session: str) -> Journal | None:
        journals = (self.today and self.today.journal, self.yesterday)
        return next((each for each in journals if each and each.session == session), None)

    def _apply(self, events: list[MarketEvent]) -> None:
        today = self.today
        for event in events:
            if isinstance(event, DayOpened):
                today = self._open(event)
            assert today is not None, "a reader starts at a DayOpened"
            today.apply(event)
            if isinstance(event, DayClosed):
                today.journal.end()
        if today is not None:
            today.journal.notify()

    def _open(self, event: DayOpened) -> ItchSession:
        self.yesterday = None if self.today is None else self.today.journal
        self.today = ItchSession(session_name(event.business_date, self._partition))
        self._started.set()
        if self.on_new_session is not None:
            self.on_new_session(self.today.journal)
        return self.today

"""One partition's feed, from day to day."""

import asyncio
from collections.abc import Callable

from wattle.runtime.journal import Journal, session_name
from wattle.v1.events import DayClosed, DayOpened, MarketEvent, OrderAdded
from wattle_marketdata.itch_session import ItchSession
from wattle_marketdata.picture import Picture
from wattle_marketdata.pictures import OrderChange
from wattle_marketdata.stream import MarketStream


class Feed:
    """A view that hands each day to a session of its own. A stream starts at a DayOpened."""

    def __init__(self, stream: MarketStream) -> None:
        self.stream = stream
        self.today: ItchSession | None = None
        self.yesterday: Journal | None = None
        """Kept so that a receiver can still fill a gap at the end of the last session."""
        self.on_new_session: Callable[[Journal], None] | None = None
        self._started = asyncio.Event()
        stream.pictures.views.append(self)

    async def open_session(self, requested: str) -> ItchSession | None:
        """Today's, up to date with all that any client has been told, if it is the one wanted."""
        await self._started.wait()
        await self.stream.catch_up()
        today = self.today
        if today is None or today.journal.ended or requested not in ("", today.journal.session):
            return None
        return today

    def journal_named(self, session: str) -> Journal | None:
        journals = (self.today and self.today.journal, self.yesterday)
        return next((each for each in journals if each and each.session == session), None)

    def added(self, book: Picture, order: OrderAdded, position: int) -> None:
        assert self.today is not None
        self.today.added(book, order, position)

    def changing(self, book: Picture, order: OrderAdded, change: OrderChange) -> None:
        assert self.today is not None
        self.today.changing(book, order, change)

    def apply(self, event: MarketEvent) -> None:
        if isinstance(event, DayOpened):
            self._open(event)
        assert self.today is not None
        self.today.apply(event)
        if isinstance(event, DayClosed):
            self.today.journal.end()

    def flush(self) -> None:
        assert self.today is not None
        self.today.flush()

    def _open(self, event: DayOpened) -> None:
        name = session_name(event.business_date, self.stream.partition)
        self.yesterday = None if self.today is None else self.today.journal
        self.today = ItchSession(name, self.stream.pictures.books)
        self._started.set()
        if self.on_new_session is not None:
            self.on_new_session(self.today.journal)

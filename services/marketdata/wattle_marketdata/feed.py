"""One partition's feed, from day to day."""

from wattle.runtime.journal import session_name
from wattle.v1.events import DayClosed, DayOpened, MarketEvent, OrderAdded
from wattle_marketdata.itch_session import ItchSession
from wattle_marketdata.picture import Picture
from wattle_marketdata.pictures import OrderChange, View
from wattle_marketdata.sessions import Sessions
from wattle_marketdata.stream import MarketStream


class Feed(View):
    """It hands each day to a session of its own. A stream starts at a DayOpened."""

    def __init__(self, stream: MarketStream) -> None:
        self.stream = stream
        self.today: ItchSession | None = None
        self.sessions = Sessions()
        stream.pictures.views.append(self)

    async def open_session(self, requested: str) -> ItchSession | None:
        """Today's, up to date with all that any client has been told, if it is the one wanted."""
        await self.sessions.started.wait()
        await self.stream.catch_up()
        today = self.today
        if today is None or today.journal.ended or requested not in ("", today.journal.session):
            return None
        return today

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
        self.today = ItchSession(self.sessions.begin(name), self.stream.pictures.books)

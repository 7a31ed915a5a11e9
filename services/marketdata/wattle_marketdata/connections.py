"""The two services over SoupBinTCP: Glimpse, and the live feed for networks without UDP."""

from wattle.protocols import soup
from wattle.runtime.directory import Directory
from wattle.runtime.soup_server import SoupConnection, StockConnection
from wattle.v1.reference import User
from wattle_marketdata.feed import Feed
from wattle_marketdata.itch_session import ItchSession


class FeedConnection(StockConnection):
    """Its session and sequence numbers are those of the MoldUDP64 feed."""

    def __init__(self, feed: Feed, directory: Directory, siblings: set[SoupConnection]) -> None:
        super().__init__(directory, siblings)
        self._feed = feed

    async def admit(self, user: User, request: soup.LoginRequest) -> None:
        session = await self._feed.open_session(request.requested_session)
        if session is None:
            self.reject(soup.RejectReason.SESSION_NOT_AVAILABLE)
        elif self.is_open:
            self.serve(session, request.requested_sequence_number)

    def serve(self, session: ItchSession, sequence: int) -> None:
        self.accept(session.journal, sequence)


class GlimpseConnection(FeedConnection):
    last_words = b""
    """End of Session would say that the day's session cannot be joined again."""

    def serve(self, session: ItchSession, sequence: int) -> None:
        """A part of a snapshot is of no use, so it always starts at 1."""
        self.accept(session.snapshot(), 1)

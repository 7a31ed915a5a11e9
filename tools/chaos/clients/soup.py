"""Logs in to SoupBinTCP servers, and fetches their whole streams."""

from tools.chaos.records import Numbered
from wattle.client import SoupClient
from wattle.client.feeds.glance import log_in
from wattle.client.limits import DEFAULT_LIMITS
from wattle.protocols import glance
from wattle.runtime.settings import LOOPBACK
from wattle.venue.users import DEMO_PASSWORD


class SoupUser:
    """One with a `member` uses Glance's login."""

    def __init__(self, port: int, user: str, member: str = "") -> None:
        self._port = port
        self._user = user
        self._member = member

    async def log_in(self, sequence: int, session: str = "") -> SoupClient:
        if not self._member:
            return await SoupClient.connect(
                LOOPBACK, self._port, self._user, DEMO_PASSWORD, session=session, sequence=sequence
            )
        login = glance.LoginRequest(
            member=self._member, username=self._user, password=DEMO_PASSWORD
        )
        login.requested_sequence_number = sequence
        return await log_in(LOOPBACK, self._port, login, DEFAULT_LIMITS)

    async def replay(self) -> list[Numbered]:
        """A login that asks for nothing is told where the stream ends."""
        async with await self.log_in(0) as soup:
            end = soup.next_sequence
        async with await self.log_in(1) as soup:
            return [
                Numbered.of(sequence, await soup.receive(DEFAULT_LIMITS.response_timeout))
                for sequence in range(soup.next_sequence, end)
            ]

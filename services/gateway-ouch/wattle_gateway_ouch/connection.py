"""One OUCH connection: its login, its throttle, and its requests on their way to the bus."""

import asyncio
from contextlib import suppress

from wattle.protocols import soup
from wattle.protocols.errors import ProtocolError
from wattle.runtime.directory import Directory
from wattle.runtime.soup_server import SoupConnection, StockConnection
from wattle.runtime.throttle import Throttle
from wattle.v1.events import LoggedIn, LoggedOut
from wattle.v1.reference import User
from wattle_gateway_ouch.gateway import Gateway
from wattle_gateway_ouch.intake import LOGOUT, Intake, Pause


class OuchConnection(StockConnection):
    _intake: Intake

    def __init__(
        self, gateway: Gateway, directory: Directory, siblings: set[SoupConnection]
    ) -> None:
        super().__init__(directory, siblings)
        self._gateway = gateway
        self._request = soup.LoginRequest(username="", password="")
        self._number = 0
        self._epoch = 0
        self._throttle: Throttle | None = None
        self._wake: asyncio.TimerHandle | asyncio.Task[None] | None = None

    async def admit(self, user: User, request: soup.LoginRequest) -> None:
        self._request = request
        self._throttle = self._gateway.throttle_of(user)
        await self._gateway.started.wait()
        # Before the login is logged: a request for a wrong session must not evict anyone.
        if request.requested_session not in ("", self._gateway.accounts.session):
            self.reject(soup.RejectReason.SESSION_NOT_AVAILABLE)
        elif self._gateway.stopping:
            self.turn_away()
        elif self.is_open:
            self._number = self._gateway.logins.log_in(self, user.profile)

    def logged_in(self, event: LoggedIn) -> None:
        gateway, self._epoch = self._gateway, event.epoch
        commands, stream = gateway.commands, gateway.accounts.journals[event.profile.name]
        self._intake = Intake(self, self.framer, self._throttle, commands, stream, event.epoch)
        if self.is_open and self._request.requested_session in ("", stream.session):
            self.accept(stream, self._request.requested_sequence_number)
        else:
            self.login_refused()

    def login_refused(self) -> None:
        self.reject(soup.RejectReason.SESSION_NOT_AVAILABLE)

    def login_lost(self, event: LoggedOut) -> None:
        if self._gateway.stopping and self.is_open:
            self.tap.closing("the gateway is stopping")
            self.part()
            self.transport.resume_reading()  # To see the client hang up.
        else:
            self.close("the user logged in again, or this gateway lost touch with the bus")

    def stop_reading(self) -> None:
        """What was read but is waiting its turn is handled now, unless a throttle holds it."""
        super().stop_reading()
        with suppress(ProtocolError):
            while self._epoch and self.is_open and self._read_some():
                pass
        self._wake_by(None)

    def day_closed(self) -> None:
        """It closes by itself, at the end of its journal."""

    def read_session(self) -> None:
        if self._read_some() and self.is_open:
            self.transport.pause_reading()
            self._wake_by(self.loop.create_task(self._resume_in_turn()))

    def _read_some(self) -> bool:
        """Whether it stopped only to give others their turn."""
        if not self.is_open:
            return False
        pause = self._intake.take(self.loop.time(), self._gateway.accounts.newest_confirmed)
        if pause is Pause.THROTTLED and self._throttle:
            self._wake_by(self.loop.call_at(self._throttle.refills_at, self.resume_reading))
        return pause is Pause.TURN_OVER

    def connection_lost(self, error: Exception | None) -> None:
        super().connection_lost(error)
        self._wake_by(None)
        # What the throttle still holds is dropped, but a goodbye behind it counts.
        with suppress(ProtocolError):
            self.logged_out = self.logged_out or LOGOUT in self.framer.feed(b"")
        self._gateway.logins.log_out(self._number, self._epoch, self.logged_out)

    def close(self, cause: str = "") -> None:
        super().close(cause)
        # A peer that has vanished can hold the socket open, and its orders must not wait for that.
        self._gateway.logins.log_out(self._number, self._epoch, self.logged_out)

    async def _resume_in_turn(self) -> None:
        await self._gateway.commands.room()
        self._wake = None
        self.resume_reading()

    def _wake_by(self, wake: asyncio.TimerHandle | asyncio.Task[None] | None) -> None:
        if self._wake is not None:
            self._wake.cancel()
        self._wake = wake

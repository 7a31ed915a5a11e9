"""The two services with Glance's login: Glance, and the live feed for networks without UDP."""

import logging
from abc import abstractmethod
from collections.abc import Awaitable, Callable
from functools import partial

from wattle.errors import WattleError
from wattle.protocols import glance, mdp, soup
from wattle.protocols.errors import ProtocolError
from wattle.protocols.glance import PasswordStatus, RejectReason
from wattle.runtime.soup_server import SoupConnection
from wattle_marketdata.mdp.logins import Logins, Refused
from wattle_marketdata.mdp.projection import Projection

TRY_AGAIN = 1
"""The error code that goes with `RejectReason.OTHER`."""
STOCK_LOGIN_SIZE = soup.LoginRequest.LAYOUT.size
PASSWORD_DONE = soup.sequenced(mdp.SnapshotComplete(sequence_number=0).encode())

UpToDate = Callable[[], Awaitable[Projection]]
"""The feed, once it has a session and shows all that any client has been told."""

log = logging.getLogger(__name__)


class _Connection(SoupConnection):
    def __init__(self, feed: UpToDate, logins: Logins, siblings: set[SoupConnection]) -> None:
        super().__init__(siblings)
        self._feed = feed
        self._logins = logins
        self._change: glance.PasswordChangeRequest | None = None

    @abstractmethod
    def serve(self, feed: Projection, sequence: int) -> None:
        """Lead to `accept` or `reject`, for a user who may log in."""

    @property
    def login_timeout(self) -> float:
        return soup.SILENCE_LIMIT

    def acceptance(self, session: str, sequence: int) -> bytes:
        return glance.encode(glance.LoginAccepted(session_id=session, sequence_number=sequence))

    def reject(self, reason: RejectReason, error_code: int = 0) -> None:
        answer = glance.LoginRejected(reject_reason_code=reason, error_code=error_code)
        self.close_with(glance.encode(answer))

    def turn_away(self) -> None:
        if self._change is None:
            self.reject(RejectReason.OTHER, TRY_AGAIN)
        else:
            self._answer_change(self._change, PasswordStatus.SYSTEM_ISSUE)

    def lock_out(self) -> None:
        self.reject(RejectReason.ACCOUNT_DISABLED)

    def handle_login_packet(self, packet: bytes) -> None:
        if not packet.startswith(b"L"):
            self.handle_session_packet(packet)
        elif len(packet) == STOCK_LOGIN_SIZE:
            self.reject(RejectReason.INCOMPATIBLE_VERSION)
        else:
            self.consider(partial(self._log_in, glance.LoginRequest.decode(packet)))

    def handle_session_packet(self, packet: bytes) -> None:
        message = glance.decode_from_client(packet)
        if isinstance(message, glance.PasswordChangeRequest):
            self._change = message
            self.consider(partial(self._change_password, message))
        elif isinstance(message, soup.LogoutRequest):
            self.close()
        elif isinstance(message, glance.LoginRequest):
            raise ProtocolError("a second login")

    async def _log_in(self, request: glance.LoginRequest) -> None:
        try:
            self.identify(await self._logins.log_in(request))
            feed = await self._feed()
        except Refused as refusal:
            self.reject(refusal.reason)
        except WattleError as error:
            log.warning("could not log %r in: %s", request.username, error)
            self.turn_away()
        else:
            if self.is_open:
                self.serve(feed, request.requested_sequence_number)

    async def _change_password(self, request: glance.PasswordChangeRequest) -> None:
        try:
            self._answer_change(request, await self._logins.change_password(request))
        except WattleError as error:
            log.warning("could not change the password of %r: %s", request.username, error)
            self.turn_away()

    def _answer_change(self, request: glance.PasswordChangeRequest, status: int) -> None:
        answer = glance.PasswordChangeResponse(
            member=request.member, username=request.username, status=status
        )
        self.close_with(glance.encode(answer) + PASSWORD_DONE)


class GlanceConnection(_Connection):
    def serve(self, feed: Projection, sequence: int) -> None:
        """A part of a snapshot is of no use, so it always starts at 1."""
        self.accept(feed.snapshot(), 1)


class FeedConnection(_Connection):
    """Its session and sequence numbers are those of the MoldUDP64 feed."""

    def serve(self, feed: Projection, sequence: int) -> None:
        journal = feed.sessions.current
        assert journal is not None
        if 0 <= sequence <= journal.next_sequence:
            self.accept(journal, sequence)
        else:
            self.reject(RejectReason.SEQUENCE_NUMBER_TOO_HIGH)

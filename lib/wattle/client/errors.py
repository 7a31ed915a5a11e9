"""What can go wrong for a client."""

import os

from wattle.errors import WattleError
from wattle.protocols import glance
from wattle.protocols.soup import RejectReason

FROM_GLANCE = "\xff"
"""The reason that a stock login finds in Glance's refusal: the first byte of a negative code."""

_REJECT_REASONS: dict[str | int, str] = {
    RejectReason.NOT_AUTHORISED: "the username or password was not accepted",
    RejectReason.SESSION_NOT_AVAILABLE: "the session is not available",
    FROM_GLANCE: "this port is ASX 24's, and takes Glance's login",
    glance.RejectReason.INVALID_USER_OR_PASSWORD: (
        "the member, username or password was not accepted"
    ),
    glance.RejectReason.ACCOUNT_LOCKED: "the account is locked, after too many wrong passwords",
    glance.RejectReason.PASSWORD_EXPIRED: "the password has expired",
    glance.RejectReason.NO_ACCESS: "the user has no access to Glance",
    glance.RejectReason.INCOMPATIBLE_VERSION: "the server speaks another version of Glance",
    glance.RejectReason.PASSWORD_MUST_BE_CHANGED: "the password must be changed first",
    glance.RejectReason.ACCOUNT_DISABLED: "the operator has disabled the account",
    glance.RejectReason.SEQUENCE_NUMBER_TOO_HIGH: "the sequence number is not available",
}


class ClientError(WattleError):
    """The base of the errors below."""


class ConnectError(ClientError):
    """The venue could not be reached, or its feed could not be received."""


class LoginRejectedError(ClientError):
    """The server refused the login. `reason` is its code, a `RejectReason` of soup or glance."""

    def __init__(self, reason: str | int) -> None:
        super().__init__(reason)
        self.reason = reason

    def __str__(self) -> str:
        return f"login rejected: {_REJECT_REASONS.get(self.reason, f'reason {self.reason!r}')}"


class SessionEndedError(ClientError):
    """The server ended the session, as it does each day (ASX 24: week). Iteration just stops."""


class ClosedError(ClientError):
    """This side has closed the client. Iteration just stops."""


class ConnectionLostError(ClientError):
    """The server hung up or fell silent in the middle of a session."""


class TimedOutError(ClientError, TimeoutError):
    """What the caller waited for did not come in time."""


class BacklogError(ClientError):
    """Sending cannot go on until the caller reads what has arrived."""


class GapError(ClientError):
    """Feed messages were missed and could not be had again."""


class BookError(ClientError):
    """A feed message does not fit the book built from those before it."""


def cause_of(error: OSError) -> str:
    """The system's own words, which asyncio replaces with "Connect call failed"."""
    if error.errno is not None and error.errno > 0:
        return os.strerror(error.errno)
    return error.strerror or str(error)

"""The SoupBinTCP of Glance, ASX 24's snapshot service.

Framing, heartbeats, logout and data packets are those of `soup`. The login is not: its names are
64 bytes wide and its numbers are binary. A password can be changed, with or without logging in.
"""

from dataclasses import field
from enum import IntEnum
from typing import Annotated, Final, get_args

from wattle.protocols.layout import Decoder, Message, message
from wattle.protocols.soup import (
    ClientHeartbeat,
    EndOfSession,
    LogoutRequest,
    SequencedData,
    ServerHeartbeat,
    frame,
)
from wattle.protocols.wire_types import I32, Alpha, Integer

API_VERSION: Final = "0.1.0"

Name = Annotated[str, Alpha(64)]
I64 = Annotated[int, Integer("i64", "q", -(2**63), 2**63 - 1)]


class RejectReason(IntEnum):
    INVALID_USER_OR_PASSWORD = -1
    ACCOUNT_LOCKED = -2
    PASSWORD_EXPIRED = -3
    NO_ACCESS = -4
    INCOMPATIBLE_VERSION = -5
    PASSWORD_MUST_BE_CHANGED = -6
    ACCOUNT_DISABLED = -7
    SEQUENCE_NUMBER_TOO_HIGH = -8
    OTHER = -9


class PasswordStatus(IntEnum):
    CHANGED = 3001
    INVALID_USER_OR_PASSWORD = 52006
    SAME_AS_OLD = 52007
    INVALID_FORMAT = 52009
    SYSTEM_ISSUE = -1


@message("L")
class LoginRequest(Message):
    """Glance ignores the ticket and the sequence number, and always sends a whole snapshot."""

    member: Name
    username: Name
    password: Name = field(repr=False)
    ticket: I64 = 0
    requested_sequence_number: I64 = 0
    version: Annotated[str, Alpha(12)] = API_VERSION


@message("W")
class PasswordChangeRequest(Message):
    """Answered by `PasswordChangeResponse`, a Snapshot Complete of 0, and a disconnection."""

    member: Name
    username: Name
    old_password: Name = field(repr=False)
    new_password: Name = field(repr=False)


@message("A")
class LoginAccepted(Message):
    """Names the multicast session that the snapshot belongs to."""

    session_id: Annotated[str, Alpha(10)]
    sequence_number: I64 = 1


@message("J")
class LoginRejected(Message):
    """Refuses or ends a login. Only `RejectReason.OTHER` has an error code."""

    reject_reason_code: I32
    error_code: I32 = 0


@message("Y")
class PasswordChangeResponse(Message):
    """Gives a `PasswordStatus`."""

    member: Name
    username: Name
    status: I32


ClientPacket = LoginRequest | PasswordChangeRequest | ClientHeartbeat | LogoutRequest
_FixedFromServer = (
    LoginAccepted | LoginRejected | PasswordChangeResponse | ServerHeartbeat | EndOfSession
)
ServerPacket = _FixedFromServer | SequencedData

MAX_CLIENT_PACKET_SIZE: Final = PasswordChangeRequest.LAYOUT.size
"""The limit for a server's `soup.Framer`."""

decode_from_client: Final = Decoder[ClientPacket](
    "Glance client packet", get_args(ClientPacket)
).decode
_from_server = Decoder[_FixedFromServer]("Glance server packet", get_args(_FixedFromServer))


def encode(packet: ClientPacket | ServerPacket) -> bytes:
    """A packet with its length in front, ready for the socket."""
    return frame(packet.encode())


def decode_from_server(packet: bytes) -> ServerPacket:
    """Decode a packet that a `soup.Framer` cut from the server's stream."""
    return SequencedData(packet[1:]) if packet[:1] == b"S" else _from_server.decode(packet)

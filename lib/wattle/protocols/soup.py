"""SoupBinTCP 3.0, the session layer under OUCH, Glimpse and the TCP feed.

Sending: `encode(packet)`, or for data the cheaper `sequenced(payload)` and `unsequenced(payload)`.
Receiving: a `Framer`, then `decode_from_client` or `decode_from_server`. A hot loop may instead
compare `packet[0]` with `SEQUENCED_DATA` or `UNSEQUENCED_DATA` and take `packet[1:]`.
"""

from dataclasses import dataclass, field
from enum import StrEnum
from typing import Annotated, Final, get_args

from wattle.protocols.layout import Decoder, Message, message
from wattle.protocols.soup_framing import (
    MAX_PACKET_SIZE,
    SEQUENCED_DATA,
    UNSEQUENCED_DATA,
    Framer,
    frame,
    sequenced,
    unsequenced,
)
from wattle.protocols.wire_types import Alpha, Digits, Letter

__all__ = [
    "HEARTBEAT_INTERVAL",
    "MAX_PACKET_SIZE",
    "SEQUENCED_DATA",
    "SILENCE_LIMIT",
    "UNSEQUENCED_DATA",
    "ClientHeartbeat",
    "ClientPacket",
    "Debug",
    "EndOfSession",
    "Framer",
    "LoginAccepted",
    "LoginRejected",
    "LoginRequest",
    "LogoutRequest",
    "RejectReason",
    "SequencedData",
    "ServerHeartbeat",
    "ServerPacket",
    "UnsequencedData",
    "decode_from_client",
    "decode_from_server",
    "encode",
    "frame",
    "sequenced",
    "unsequenced",
]

HEARTBEAT_INTERVAL: Final = 1.0
"""Seconds that either side may stay silent before it owes a heartbeat."""

SILENCE_LIMIT: Final = 15.0
"""Seconds of silence after which the peer counts as gone."""

Session = Annotated[str, Alpha(10, right_justified=True)]


class RejectReason(StrEnum):
    NOT_AUTHORISED = "A"
    SESSION_NOT_AVAILABLE = "S"


@message("L")
class LoginRequest(Message):
    """A blank session asks for the current one, and sequence number 0 for no replay.

    A sequence number that is not a number decodes as `wire_types.UNREADABLE`, which is negative.
    """

    username: Annotated[str, Alpha(6)]
    password: Annotated[str, Alpha(10)] = field(repr=False)
    requested_session: Session = ""
    requested_sequence_number: Annotated[int, Digits(20)] = 0


@message("R")
class ClientHeartbeat(Message):
    """The client is idle but alive."""


@message("O")
class LogoutRequest(Message):
    """Asks the server to close the connection."""


@message("A")
class LoginAccepted(Message):
    """Names the session, and the number of the next Sequenced Data packet."""

    session: Session
    sequence_number: Annotated[int, Digits(20, right_justified=True)]


@message("J")
class LoginRejected(Message):
    """The server closes the connection after this."""

    reject_reason_code: Letter


@message("H")
class ServerHeartbeat(Message):
    """The server is idle but alive."""


@message("Z")
class EndOfSession(Message):
    """The session is over and cannot be joined again."""


@dataclass(slots=True)
class Debug:
    """Text from either side, which the other ignores."""

    text: str

    def encode(self) -> bytes:
        return b"+" + self.text.encode("latin-1", "replace")


@dataclass(slots=True)
class SequencedData:
    """One message from the server. Its number is implied by its place in the session."""

    payload: bytes

    def encode(self) -> bytes:
        return b"S" + self.payload


@dataclass(slots=True)
class UnsequencedData:
    """One message from the client."""

    payload: bytes

    def encode(self) -> bytes:
        return b"U" + self.payload


_FixedFromClient = LoginRequest | ClientHeartbeat | LogoutRequest
_FixedFromServer = LoginAccepted | LoginRejected | ServerHeartbeat | EndOfSession
ClientPacket = _FixedFromClient | UnsequencedData | Debug
ServerPacket = _FixedFromServer | SequencedData | Debug

_from_client = Decoder[_FixedFromClient]("SoupBinTCP client packet", get_args(_FixedFromClient))
_from_server = Decoder[_FixedFromServer]("SoupBinTCP server packet", get_args(_FixedFromServer))


def encode(packet: ClientPacket | ServerPacket) -> bytes:
    """A packet with its length in front, ready for the socket."""
    return frame(packet.encode())


def decode_from_client(packet: bytes) -> ClientPacket:
    """Decode a packet that a `Framer` cut from a client's stream."""
    match packet[:1]:
        case b"U":
            return UnsequencedData(packet[1:])
        case b"+":
            return Debug(packet[1:].decode("latin-1"))
    return _from_client.decode(packet)


def decode_from_server(packet: bytes) -> ServerPacket:
    """Decode a packet that a `Framer` cut from a server's stream."""
    match packet[:1]:
        case b"S":
            return SequencedData(packet[1:])
        case b"+":
            return Debug(packet[1:].decode("latin-1"))
        case b"J":
            # One ASX manual makes the reason ten bytes wide. Only the first has a meaning.
            return LoginRejected.decode(packet[: LoginRejected.LAYOUT.size])
    return _from_server.decode(packet)

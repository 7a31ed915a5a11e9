"""The frames between an OI client and its gateway. docs/oi-framing.md specifies them.

ASX's own framing is private. Wattle's carries ASX's structures unchanged, as `message` and `data`.
"""

import struct
from collections.abc import Iterable
from dataclasses import dataclass
from enum import IntEnum
from typing import ClassVar, Final, Self

from wattle.protocols.errors import EncodeError, ProtocolError
from wattle.protocols.oi.api import (
    INFO_OBJECT_SIZE,
    MAX_REQUEST_SIZE,
    MAX_RESPONSE_SIZE,
    USER_NAME_LENGTH,
    USER_PASSWORD_LENGTH,
    InfoObject,
    OptionValue,
    Status,
)

MAGIC: Final = b"WTOI"
VERSION: Final = 1

MIN_MESSAGE_SIZE: Final = 4
"""Every ASX message opens with its type."""

MAX_BROADCAST_SIZE: Final = MAX_RESPONSE_SIZE - 12
"""With its header and the end mark, any broadcast fits a buffer of MAX_RESPONSE_SIZE."""

MAX_FILTERS: Final = 5_000
"""Filters or handles in one request."""

MAX_EVENT_TYPES: Final = 16

HEARTBEAT_INTERVAL_MS: Final = 1_000
SILENCE_LIMIT_MS: Final = 60_000
APPLICATION_LENGTH: Final = 32

_U32: Final = struct.Struct("<I")


class Reason(IntEnum):
    """Why the gateway ends a session."""

    EVICTED = 1
    END_OF_DAY = 2
    LOCKED = 3
    IDLE = 4
    TOO_SLOW = 5
    SHUTDOWN = 6
    BAD_FRAME = 7
    CUT_OFF = 8

    @property
    def text(self) -> str:
        return _REASONS[self]


_REASONS: Final = {
    Reason.EVICTED: "the user logged in elsewhere",
    Reason.END_OF_DAY: "the trading day has ended",
    Reason.LOCKED: "the account was locked, suspended or removed",
    Reason.IDLE: "the application made no call for too long",
    Reason.TOO_SLOW: "the client did not keep up",
    Reason.SHUTDOWN: "the gateway is stopping",
    Reason.BAD_FRAME: "the client broke the protocol",
    Reason.CUT_OFF: "the gateway lost touch with the market",
}


@dataclass(slots=True, kw_only=True)
class Frame:
    """A body is the fields of `HEAD`, then a tail whose size is in `TAIL`."""

    KIND: ClassVar[int]
    HEAD: ClassVar[struct.Struct] = struct.Struct("<")
    TAIL: ClassVar[range] = range(1)

    request: int = 0
    """Chosen by the client and repeated in the reply. Zero in frames that are neither."""

    def body(self) -> bytes:
        return b""

    @classmethod
    def parse(cls, request: int, body: bytes) -> Self:
        """`body` is known to have a size that the frame allows."""
        return cls(request=request)

    @classmethod
    def allows(cls, size: int) -> bool:
        return size - cls.HEAD.size in cls.TAIL


@dataclass(slots=True, kw_only=True)
class Hello(Frame):
    """Opens a connection. `encryption` is 0 if the application never set that option."""

    KIND = 1
    HEAD = struct.Struct("<4sHBB")
    TAIL = range(256)  # Room for a later version to say more, and still be refused politely.

    version: int = VERSION
    compression: int = OptionValue.ANY
    encryption: int = 0

    def body(self) -> bytes:
        return self.HEAD.pack(MAGIC, self.version, self.compression, self.encryption)

    @classmethod
    def parse(cls, request: int, body: bytes) -> Self:
        magic, version, compression, encryption = cls.HEAD.unpack_from(body)
        if magic != MAGIC:
            raise ProtocolError("the peer does not speak Wattle's OI framing")
        return cls(request=request, version=version, compression=compression, encryption=encryption)


@dataclass(slots=True, kw_only=True, repr=False)
class Login(Frame):
    KIND = 2
    HEAD = struct.Struct(f"<{USER_NAME_LENGTH}s{USER_PASSWORD_LENGTH}s{APPLICATION_LENGTH}s?3x")

    user: str
    password: str
    application: str = ""
    forced: bool = False

    def body(self) -> bytes:
        return self.HEAD.pack(
            _c_string(self.user, USER_NAME_LENGTH, "username"),
            _c_string(self.password, USER_PASSWORD_LENGTH, "password"),
            _c_string(self.application, APPLICATION_LENGTH, "application name"),
            self.forced,
        )

    @classmethod
    def parse(cls, request: int, body: bytes) -> Self:
        *texts, forced = cls.HEAD.unpack(body)
        user, password, application = map(_text, texts)
        return cls(
            request=request, user=user, password=password, application=application, forced=forced
        )


@dataclass(slots=True, kw_only=True)
class Logout(Frame):
    KIND = 3


@dataclass(slots=True, kw_only=True, repr=False)
class SetPassword(Frame):
    KIND = 4
    HEAD = struct.Struct(f"<{USER_PASSWORD_LENGTH}s{USER_PASSWORD_LENGTH}s")

    old: str
    new: str

    def body(self) -> bytes:
        passwords = (self.old, self.new)
        return self.HEAD.pack(*(_c_string(p, USER_PASSWORD_LENGTH, "password") for p in passwords))

    @classmethod
    def parse(cls, request: int, body: bytes) -> Self:
        old, new = map(_text, cls.HEAD.unpack(body))
        return cls(request=request, old=old, new=new)


@dataclass(slots=True, kw_only=True)
class _Routed(Frame):
    HEAD = _U32
    TAIL = range(MIN_MESSAGE_SIZE, MAX_REQUEST_SIZE + 1)

    facility: int
    message: bytes

    def body(self) -> bytes:
        return _U32.pack(self.facility) + self.message

    @classmethod
    def parse(cls, request: int, body: bytes) -> Self:
        return cls(request=request, facility=_U32.unpack_from(body)[0], message=body[_U32.size :])


@dataclass(slots=True, kw_only=True)
class Transaction(_Routed):
    KIND = 5


@dataclass(slots=True, kw_only=True)
class Query(_Routed):
    KIND = 6


@dataclass(slots=True, kw_only=True)
class Subscribe(Frame):
    """With no filters it asks for the whole event type. The reply holds a `Subscribed`."""

    KIND = 7
    HEAD = _U32
    TAIL = range(0, MAX_FILTERS * INFO_OBJECT_SIZE + 1, INFO_OBJECT_SIZE)

    event_type: int
    filters: tuple[InfoObject, ...] = ()

    def body(self) -> bytes:
        return _U32.pack(self.event_type) + b"".join(each.encode() for each in self.filters)

    @classmethod
    def parse(cls, request: int, body: bytes) -> Self:
        starts = range(_U32.size, len(body), INFO_OBJECT_SIZE)
        filters = tuple(InfoObject.decode(body[at : at + INFO_OBJECT_SIZE]) for at in starts)
        return cls(request=request, event_type=_U32.unpack_from(body)[0], filters=filters)


@dataclass(slots=True, kw_only=True)
class Unsubscribe(Frame):
    """With no handles it clears the event type. The reply holds a `Subscribed`."""

    KIND = 8
    HEAD = _U32
    TAIL = range(0, MAX_FILTERS * _U32.size + 1, _U32.size)

    event_type: int
    handles: tuple[int, ...] = ()

    def body(self) -> bytes:
        return pack_numbers((self.event_type, *self.handles))

    @classmethod
    def parse(cls, request: int, body: bytes) -> Self:
        numbers = unpack_numbers(body)
        return cls(request=request, event_type=numbers[0], handles=numbers[1:])


@dataclass(slots=True, kw_only=True)
class GetInfo(Frame):
    """`subject` is an `Info`, or `EventType.SHOW_SUBSCR` for the user's permissions."""

    KIND = 9
    HEAD = _U32

    subject: int

    def body(self) -> bytes:
        return _U32.pack(self.subject)

    @classmethod
    def parse(cls, request: int, body: bytes) -> Self:
        return cls(request=request, subject=_U32.unpack(body)[0])


@dataclass(slots=True, kw_only=True)
class GetMessage(Frame):
    """Asks for the text of a code that is not a `Status`, such as a reject's txstat."""

    KIND = 10
    HEAD = struct.Struct("<i")

    code: int

    def body(self) -> bytes:
        return self.HEAD.pack(self.code)

    @classmethod
    def parse(cls, request: int, body: bytes) -> Self:
        return cls(request=request, code=cls.HEAD.unpack(body)[0])


@dataclass(slots=True, kw_only=True)
class Heartbeat(Frame):
    """From a client, `active` says that the application has made a call since the last one."""

    KIND = 64
    HEAD = struct.Struct("<?")

    active: bool = False

    def body(self) -> bytes:
        return self.HEAD.pack(self.active)

    @classmethod
    def parse(cls, request: int, body: bytes) -> Self:
        return cls(request=request, active=bool(body[0]))


@dataclass(slots=True, kw_only=True)
class Reply(Frame):
    """The one answer to any request."""

    KIND = 128
    HEAD = struct.Struct("<iiQQ")
    TAIL = range(MAX_RESPONSE_SIZE + 1)

    cstatus: int = Status.SUCCESS
    txstat: int = 0
    transaction_id: int = 0
    order_id: int = 0
    data: bytes = b""

    def body(self) -> bytes:
        head = self.HEAD.pack(self.cstatus, self.txstat, self.transaction_id, self.order_id)
        return head + self.data

    @classmethod
    def parse(cls, request: int, body: bytes) -> Self:
        cstatus, txstat, transaction_id, order_id = cls.HEAD.unpack_from(body)
        return cls(
            request=request,
            cstatus=cstatus,
            txstat=txstat,
            transaction_id=transaction_id,
            order_id=order_id,
            data=body[cls.HEAD.size :],
        )


@dataclass(slots=True, kw_only=True)
class Broadcast(Frame):
    KIND = 129
    HEAD = _U32
    TAIL = range(MIN_MESSAGE_SIZE, MAX_BROADCAST_SIZE + 1)

    event_type: int
    message: bytes

    def body(self) -> bytes:
        return _U32.pack(self.event_type) + self.message

    @classmethod
    def parse(cls, request: int, body: bytes) -> Self:
        return cls(request=request, event_type=_U32.unpack_from(body)[0], message=body[_U32.size :])


@dataclass(slots=True, kw_only=True)
class Lost(Frame):
    """The gateway dropped broadcasts at this place in the stream."""

    KIND = 130


@dataclass(slots=True, kw_only=True)
class Goodbye(Frame):
    """The gateway's last frame, when it is the one to end the session."""

    KIND = 131
    HEAD = _U32

    reason: Reason

    def body(self) -> bytes:
        return _U32.pack(self.reason)

    @classmethod
    def parse(cls, request: int, body: bytes) -> Self:
        (number,) = _U32.unpack(body)
        if number not in _REASONS:
            raise ProtocolError(f"unknown reason {number} for ending an OI session")
        return cls(request=request, reason=Reason(number))


Request = (
    Hello
    | Login
    | Logout
    | SetPassword
    | Transaction
    | Query
    | Subscribe
    | Unsubscribe
    | GetInfo
    | GetMessage
)
ClientFrame = Request | Heartbeat
GatewayFrame = Reply | Broadcast | Lost | Goodbye | Heartbeat


def pack_numbers(numbers: Iterable[int]) -> bytes:
    return b"".join(map(_U32.pack, numbers))


def unpack_numbers(data: bytes) -> tuple[int, ...]:
    return tuple(number for (number,) in _U32.iter_unpack(data))


def _c_string(text: str, size: int, name: str) -> bytes:
    # The text itself stays out of the message, since it may be a password.
    if len(text) >= size or not all("\0" < letter <= "\xff" for letter in text):
        raise EncodeError(f"an OI {name} holds up to {size - 1} Latin-1 characters")
    return text.encode("latin-1")


def _text(field: bytes) -> str:
    return field.partition(b"\0")[0].decode("latin-1")

"""The constants and small structures of the OMnet C API, as `omniapi.h` has them."""

import struct
from collections.abc import Iterable
from dataclasses import dataclass, replace
from datetime import datetime
from enum import IntEnum
from itertools import product
from typing import Final, Self

from wattle.protocols.errors import EncodeError, ProtocolError

MAX_REQUEST_SIZE: Final = 64_000
MAX_RESPONSE_SIZE: Final = 64_000
USER_NAME_LENGTH: Final = 32
USER_PASSWORD_LENGTH: Final = 32

ASX: Final = 15
"""The exchange code, which is also the source of every information object."""

OWN_PARTICIPANT: Final = 0xFFFF
"""Stands for the subscriber's participant in an instrument-dedicated filter."""


class Status(IntEnum):
    """A call's completion code, `cstatus`. In C each name starts with `OMNIAPI_`."""

    text: str

    def __new__(cls, value: int, text: str = "") -> Self:
        status = int.__new__(cls, value)
        status._value_ = value
        status.text = text
        return status

    SUCCESS = 0, "Success"
    ALR_SET = 1, "Already subscribed"
    ALR_CLR = 2, "Already unsubscribed"
    OVERFLOW = 3, "Broadcasts were lost"
    ALLEVTS = 4, "No more broadcasts are waiting"
    TX_IN_PROGRESS = 5, "The transaction is in progress"
    RECONNECT = 2000, "Reconnected"
    PWD_CHANGE_REQ = 2027, "Logged in, but the expired password must be changed first"
    PWD_IMPEND_EXP = 2028, "Logged in, but the password expires soon"
    FAILURE = -1, "The call failed"
    NOT_READY = -2, "Not ready for calls"
    FACID_NOT_VALID = -3, "No such facility"
    INVALID_TABLE = -4, "Invalid syntax table"
    NOT_LOGGED_IN = -5, "Not logged in"
    NOT_INITIALIZED = -9, "Not initialised"
    NO_INFO_RCVD = -10, "No network information has arrived"
    NOBACKEND = -11, "The gateway cannot reach the trading system"
    TX_ABORTED = -12, "The transaction was aborted; txstat says why"
    TRUNCATED = -13, "The buffer is too short"
    CNV_NO_RANGE = -14, "Conversion table out of range"
    CNV_NOT_SORTED = -15, "Conversion table out of order"
    CNV_OFFS_ERROR = -16, "Wrong offset in a conversion table"
    NO_SUCH_ID = -17, "The transaction type is unknown or not permitted"
    VER_FIELD_ERROR = -18, "The content of the transaction is wrong"
    VER_INT_ERROR = -19, "Internal error while verifying the message"
    VER_TABLE_ERROR = -20, "A table failed verification"
    TX_TIMEOUT = -21, "The trading system did not answer in time"
    TX_DECLFAIL = -22, "The facility could not be reached"
    TX_FAILURE = -23, "The transaction failed; txstat says why"
    DYNMEM = -24, "The gateway is out of memory"
    INVARG = -25, "Wrong facility for this message"
    NOT_FOUND = -26, "Nothing was found"
    ITV_ERROR = -27, "An information table failed verification"
    NO_USR_OR_PASSW = -28, "The username or password is missing"
    NO_NET_PATH = -29, "The gateway has no network path"
    INVEVT = -30, "No such event type"
    INVTXTYPE = -32, "The facility is zero"
    FATAL = -35, "Fatal internal error"
    NOORDERID = -36, "No order number"
    NOTAUTH = -39, "Not authorised"
    PASSW_EXPIRED = -40, "The password has expired"
    INVALID_PASSW = -41, "The new password breaks the password rules"
    GATEWAY_FULL = -42, "The gateway is full"
    ENDIAN_ERROR = -50, "Byte swapping failed"
    NETERR_LINK = -53, "The link to the gateway failed"
    NETERR_TIMEOUT = -54, "The gateway did not answer in time"
    CONCUR_ERROR = -55, "The connection for concurrent broadcasts was lost"
    CONCUR_DISABLE = -56, "Concurrent broadcasts are disabled"
    ERROPTCONC = -57, "The gateway does not offer concurrent broadcasts"
    PROBLEM = -2000, "An internal call failed"
    INTFAILURE = -2001, "Internal failure in the library"
    BADNARGS = -2003, "Wrong number of arguments"
    BADARGVAL = -2004, "An argument has a wrong value"
    NONETWORK = -2005, "The network is unavailable"
    OSBADCONFIG = -2006, "The operating system is wrongly configured"
    OAPI = -2007, "Error in the gateway"
    NOTCONNECTED = -2008, "Not connected: log in first"
    NOGWYSRV = -2009, "No gateway answers at that host and port"
    BADHOSTNAME = -2010, "The gateway's host name is unknown"
    ERRSOCKET = -2011, "No socket could be opened"
    ERRCONNECT = -2012, "Connecting failed"
    ERRBIND = -2013, "The socket could not be bound"
    NOSESSION = -2014, "The connection to the gateway is gone"
    ERRSEND = -2015, "Sending failed"
    ERRMEM = -2016, "Out of memory"
    APIOLD = -2017, "The gateway does not support this version of the library"
    SESINUSE = -2019, "The session is in use, or has been used"
    ERROPTCMPZ = -2020, "The gateway refused the compression option"
    ERROPTENCRYPT = -2021, "The gateway refused the encryption option: disable it"
    ERR_SECURE = -2022, "No secure link could be made"
    LOGIN_DISABLED = -2023, "Logins are disabled"
    INVALID_LOGIN_ATTEMPT = -2024, "The login was not accepted"
    OMNBE_BUSY = -2025, "The trading system is too busy for logins"
    LOGIN_FAILED = -2026, "The trading system could not check the login"
    INVALID_CHRS = -2029, "The new password has a forbidden character"
    NO_NULL_TERMINATION = -2030, "A string does not end in a NUL"
    WRONG_TX_SIZE = -2031, "The message has the wrong size"
    CALL_NOT_SUPPORTED = -2032, "The exchange does not support this call"
    INVALID_LOGIN_LOCKED = -2033, "The account is locked"
    INVALID_LOGIN_SUSPENDED = -2034, "The account is suspended"
    RELOGIN_NOT_ALLOWED = -2035, "The user is already logged in"
    NOT_APPLICABLE = -2036, "That does not apply to this user or session"
    INVALID_LOGIN_INACTIVE = -2037, "The account is inactive"
    INVALID_BEF_CHG_PWD = -2038, "The expired password must be changed first"
    PART_NOT_FOUND = -2043, "No such partition"
    PART_NOT_REACHABLE = -2044, "The partition cannot be reached"
    CONCUR_EXISTS = -2045, "Concurrent broadcasts are already enabled"
    INVALID_IDENT = -2046, "Invalid identifier for concurrent broadcasts"
    SESSIONS_EXCEEDED = -2047, "Too many sessions"
    INVALID_INSTANCE = -2048, "No such instance"


class EventType(IntEnum):
    """`OMNI_EVTTYP_`. ALL and the two SHOWs select what a read returns: no broadcast has them."""

    GENERAL = 1
    DEDICATED = 990
    ATTENTION = 991
    ALL = 999
    SHOW = 1000
    NETWORK = 1001
    SHOW_SUBSCR = 1002


class Info(IntEnum):
    """`OMNI_INFTYP_`: what `omniapi_get_info_ex` can be asked for."""

    USERCODE = 1
    FACTYP_E0 = 2
    FACTYP_I0 = 3
    OMEXVERSION = 4
    BANDWIDTH = 5
    OMEXEXCHNAME = 6
    OMEXEXCHCODE = 7
    COMPRESSION = 9
    ENCRYPTION = 10
    PWD_EXPIRATION = 11
    TIME_UTC = 12
    TIME_LOCAL = 13
    TXTIMEOUT = 14
    CONCURRENT_BDX = 15
    PARALLEL_SESSIONS = 16
    SESSION_NAME = 17


class Option(IntEnum):
    """`OMNIAPI_OPT_`."""

    COMPRESS = 1
    ENCRYPT = 2
    CONCURRENT_BDX = 3
    SES_NAME = 4


class OptionValue(IntEnum):
    """`OMNIAPI_OPVAL_`."""

    ANY = 1
    ENABLE = 2
    DISABLE = 3


class DataLoss(IntEnum):
    """`OMNI_DU_`: the status in a BN1. ASX sends only the first."""

    DATALOST = -208002
    LINKLOST = -208004
    SENDERLOST = -208006
    SENDERRESTARTED = -208008


class InformationType(IntEnum):
    """`OMNI_INFOBJ_`: how to read the attribute of an information object."""

    GENERAL = 1
    DERIVATIVE = 2
    UNDERLYING = 3
    DEDICATED = 4
    INSTRUMENT_CLASS = 7
    INSTRUMENT_DEDICATED = 8


_INFO_OBJECT: Final = struct.Struct("<HH2sHI")
_WILD_TYPE: Final = b"\0\0"

# The parts of each attribute that select broadcasts, as masks. Zero in a part is a wildcard.
_SELECTING_PARTS: Final[dict[int, tuple[int, ...]]] = {
    InformationType.GENERAL: (),
    InformationType.DERIVATIVE: (0xFFFF,),
    InformationType.UNDERLYING: (0xFFFF_FFFF,),
    InformationType.DEDICATED: (0xFFFF_0000,),
    InformationType.INSTRUMENT_CLASS: (0xFFFF, 0xFFFF_0000),
    InformationType.INSTRUMENT_DEDICATED: (0xFFFF, 0xFFFF_0000),
}


@dataclass(frozen=True, slots=True)
class InfoObject:
    """`infobj_t`: a subscription filter, a permission, or the label on one broadcast.

    `broadcast` is a name such as "BO5", or "" for any. `attribute` is its four bytes as one
    little-endian number, which the constructors below put together.
    """

    information_type: int
    broadcast: str = ""
    attribute: int = 0
    source: int = ASX

    @classmethod
    def general(cls, broadcast: str = "") -> Self:
        return cls(InformationType.GENERAL, broadcast)

    @classmethod
    def derivative(cls, broadcast: str = "", commodity: int = 0) -> Self:
        return cls(InformationType.DERIVATIVE, broadcast, commodity)

    @classmethod
    def underlying(cls, broadcast: str = "", commodity: int = 0) -> Self:
        return cls(InformationType.UNDERLYING, broadcast, commodity)

    @classmethod
    def dedicated(cls, broadcast: str = "", *, user_only: bool = False) -> Self:
        return cls(InformationType.DEDICATED, broadcast, 1 | user_only << 16)

    @classmethod
    def instrument_class(
        cls, broadcast: str = "", commodity: int = 0, market: int = 0, group: int = 0
    ) -> Self:
        attribute = commodity | market << 16 | group << 24
        return cls(InformationType.INSTRUMENT_CLASS, broadcast, attribute)

    @classmethod
    def instrument_dedicated(
        cls, broadcast: str = "", member: int = OWN_PARTICIPANT, market: int = 0, group: int = 0
    ) -> Self:
        attribute = member | market << 16 | group << 24
        return cls(InformationType.INSTRUMENT_DEDICATED, broadcast, attribute)

    def covers(self, other: "InfoObject") -> bool:
        """Whether a permission allows a filter, or a filter selects a labelled broadcast.

        Replace `OWN_PARTICIPANT` first: it is compared like any other number.
        """
        parts = _SELECTING_PARTS.get(self.information_type)
        return (
            parts is not None
            and (self.source, self.information_type) == (other.source, other.information_type)
            and self.broadcast in ("", other.broadcast)
            and all(self.attribute & part in (0, other.attribute & part) for part in parts)
        )

    def canonical(self) -> "InfoObject":
        """Without the parts of its attribute that select nothing."""
        selecting = sum(_SELECTING_PARTS.get(self.information_type, ()))
        return replace(self, attribute=self.attribute & selecting)

    def coverers(self) -> set["InfoObject"]:
        """Every canonical object that covers this one, so that a set of them needs no search."""
        if self.information_type not in _SELECTING_PARTS:
            return set()
        choices = [(0, self.attribute & part) for part in _SELECTING_PARTS[self.information_type]]
        return {
            InfoObject(self.information_type, broadcast, sum(parts), self.source)
            for broadcast in ("", self.broadcast)
            for parts in product(*choices)
        }

    def encode(self) -> bytes:
        try:
            letters = self.broadcast[:2].encode("latin-1")
            number = int(self.broadcast[2:]) if self.broadcast else 0
            return _INFO_OBJECT.pack(
                self.source, self.information_type, letters, number, self.attribute
            )
        except (struct.error, ValueError):
            raise EncodeError(f"{self} does not fit an information object") from None

    @classmethod
    def decode(cls, data: bytes) -> Self:
        if len(data) != _INFO_OBJECT.size:
            raise ProtocolError(
                f"an information object is {_INFO_OBJECT.size} bytes long, not {len(data)}"
            )
        source, information_type, letters, number, attribute = _INFO_OBJECT.unpack(data)
        wild = letters == _WILD_TYPE and not number
        broadcast = "" if wild else f"{letters.decode('latin-1')}{number}"
        return cls(information_type, broadcast, attribute, source)


INFO_OBJECT_SIZE: Final = _INFO_OBJECT.size

_COUNT: Final = struct.Struct("<I")
_PERMISSION: Final = struct.Struct(f"<{INFO_OBJECT_SIZE}sI")
_TIME_INFO: Final = struct.Struct("<28s9i")
_TM_FIRST_YEAR: Final = 1900


@dataclass(frozen=True, slots=True)
class Permission:
    """`auth_infobj_t`. The gateway subscribes to a forced one without being asked."""

    info_object: InfoObject
    forced: bool = False


def encode_permissions(permissions: Iterable[Permission]) -> bytes:
    """A `show_subscr_list_t`."""
    items = [_PERMISSION.pack(each.info_object.encode(), each.forced) for each in permissions]
    return _COUNT.pack(len(items)) + b"".join(items)


def decode_permissions(data: bytes) -> list[Permission]:
    count, items = int.from_bytes(data[: _COUNT.size], "little"), data[_COUNT.size :]
    if len(data) != _COUNT.size + count * _PERMISSION.size:
        raise ProtocolError(f"{len(data)} bytes are not a list of {count} permissions")
    return [
        Permission(InfoObject.decode(raw), bool(forced))
        for raw, forced in _PERMISSION.iter_unpack(items)
    ]


def encode_time_info(moment: datetime) -> bytes:
    """An `omni_time_info_t`, in the moment's own time zone."""
    return _TIME_INFO.pack(
        f"{moment:%Y-%m-%d %H:%M:%S}".encode(),
        moment.second,
        moment.minute,
        moment.hour,
        moment.day,
        moment.month - 1,
        moment.year - _TM_FIRST_YEAR,
        moment.isoweekday() % 7,
        moment.timetuple().tm_yday - 1,
        bool(moment.dst()),
    )

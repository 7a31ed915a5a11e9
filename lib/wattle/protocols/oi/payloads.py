"""The data of those replies that carry none of ASX's structures."""

import struct
from collections.abc import Iterable
from dataclasses import dataclass
from typing import ClassVar, Final, Self

from wattle.protocols.errors import ProtocolError
from wattle.protocols.oi.api import OptionValue, Status
from wattle.protocols.oi.framing import (
    HEARTBEAT_INTERVAL_MS,
    MAX_EVENT_TYPES,
    SILENCE_LIMIT_MS,
    VERSION,
    Hello,
    pack_numbers,
    unpack_numbers,
)

_NUMBER_SIZE: Final = 4


@dataclass(frozen=True, slots=True, kw_only=True)
class Terms:
    """The data of the reply that accepts a `Hello`. A silence limit of 0 means none."""

    _LAYOUT: ClassVar = struct.Struct("<??xxII")

    compressed: bool = False
    concurrent_broadcasts: bool = True
    heartbeat_interval_ms: int = HEARTBEAT_INTERVAL_MS
    silence_limit_ms: int = SILENCE_LIMIT_MS

    def encode(self) -> bytes:
        return self._LAYOUT.pack(
            self.compressed,
            self.concurrent_broadcasts,
            self.heartbeat_interval_ms,
            self.silence_limit_ms,
        )

    @classmethod
    def decode(cls, data: bytes) -> Self:
        if len(data) != cls._LAYOUT.size:
            raise ProtocolError(f"a session's terms cannot be {len(data)} bytes long")
        compressed, concurrent, heartbeat_interval_ms, silence_limit_ms = cls._LAYOUT.unpack(data)
        if not heartbeat_interval_ms:
            raise ProtocolError("a heartbeat interval cannot be zero")
        return cls(
            compressed=compressed,
            concurrent_broadcasts=concurrent,
            heartbeat_interval_ms=heartbeat_interval_ms,
            silence_limit_ms=silence_limit_ms,
        )


def negotiate(hello: Hello, compression: OptionValue = OptionValue.ANY) -> tuple[Status, bool]:
    """A gateway's answer to a `Hello`, given its own setting, and whether to compress."""
    if hello.version != VERSION:
        return Status.APIOLD, False
    if hello.encryption not in (0, OptionValue.DISABLE):
        return Status.ERROPTENCRYPT, False
    wishes = {hello.compression, compression}
    if wishes >= {OptionValue.ENABLE, OptionValue.DISABLE} or not wishes <= set(OptionValue):
        return Status.ERROPTCMPZ, False
    return Status.SUCCESS, OptionValue.ENABLE in wishes


@dataclass(frozen=True, slots=True, kw_only=True)
class Subscribed:
    """The data of the reply to a `Subscribe` or an `Unsubscribe`.

    The counts are of what the client has asked for and now holds. `outcomes` is a handle and a
    status for each filter of a `Subscribe`, in order.
    """

    _COUNTS: ClassVar = struct.Struct("<II")
    _OUTCOME: ClassVar = struct.Struct("<Ii")

    event_types_held: int
    filters_held: int
    outcomes: tuple[tuple[int, int], ...] = ()

    def encode(self) -> bytes:
        counts = self._COUNTS.pack(self.event_types_held, self.filters_held)
        return counts + b"".join(self._OUTCOME.pack(*each) for each in self.outcomes)

    @classmethod
    def decode(cls, data: bytes) -> Self:
        try:
            event_types, filters = cls._COUNTS.unpack_from(data)
            outcomes = tuple(cls._OUTCOME.iter_unpack(data[cls._COUNTS.size :]))
        except struct.error:
            raise ProtocolError(f"a subscription's result cannot be {len(data)} bytes") from None
        return cls(event_types_held=event_types, filters_held=filters, outcomes=outcomes)


def encode_event_types(event_types: Iterable[int]) -> bytes:
    """The data of the reply that accepts a `Login`: what the user may subscribe to."""
    return pack_numbers(event_types)


def decode_event_types(data: bytes) -> tuple[int, ...]:
    if len(data) % _NUMBER_SIZE or len(data) > MAX_EVENT_TYPES * _NUMBER_SIZE:
        raise ProtocolError(f"a list of event types cannot be {len(data)} bytes long")
    return unpack_numbers(data)

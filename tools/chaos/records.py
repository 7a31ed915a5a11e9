"""What the clients sent and were told. Prices are in millionths, whatever the protocol."""

import hashlib
from dataclasses import dataclass, field
from enum import StrEnum
from pathlib import Path
from typing import NamedTuple

from pydantic import TypeAdapter


class Source(StrEnum):
    """Where a client learned something."""

    OUCH = "OUCH"
    OI = "OI"
    """The reply to a transaction."""
    BO5 = "BO5"
    CB15 = "CB15"
    ITCH = "ITCH"
    FIX = "FIX"
    MDP = "MDP"


ENTRY = (Source.OUCH, Source.OI, Source.FIX)


class OrderKey(NamedTuple):
    symbol: str
    side: str
    """B or S."""
    order_id: int

    def __str__(self) -> str:
        return f"{self.symbol} {self.side} {self.order_id}"


class Sent(NamedTuple):
    """A valid limit order. `ref` is its token, ClOrdID or customer text."""

    source: Source
    ref: str
    symbol: str
    side: str
    quantity: int
    price: int


class Accepted(NamedTuple):
    source: Source
    ref: str
    order: OrderKey


class Cancelled(NamedTuple):
    source: Source
    order: OrderKey
    closing: bool
    """Whether it came after the snapshots, when the clients cancel all that is left."""


class Fill(NamedTuple):
    """One side of a trade. A feed tells of the resting side."""

    source: Source
    trade: str
    order: OrderKey
    quantity: int
    price: int
    round: int
    """The round of faults in which it was heard: 0 before the first."""


class Resting(NamedTuple):
    order: OrderKey
    quantity: int
    price: int


class Numbered(NamedTuple):
    sequence: int
    digest: str

    @classmethod
    def of(cls, sequence: int, message: bytes) -> "Numbered":
        return cls(sequence, hashlib.blake2b(message, digest_size=8).hexdigest())


@dataclass
class Stream:
    """A run of sequence numbers: as it was heard through the faults, and as replayed after them."""

    heard: list[Numbered] = field(default_factory=list)
    replayed: list[Numbered] = field(default_factory=list)
    sparse: bool = False
    """FIX's session messages take numbers too, and are never replayed."""


@dataclass
class Records:
    rounds: int = 0
    sent: list[Sent] = field(default_factory=list)
    accepted: list[Accepted] = field(default_factory=list)
    unsent: list[str] = field(default_factory=list)
    """The orders that the Open Interface said it had not passed on."""
    cancelled: list[Cancelled] = field(default_factory=list)
    fills: list[Fill] = field(default_factory=list)
    snapshot: list[Resting] = field(default_factory=list)
    """From Glimpse and Glance, once the faults and the trading are over."""
    streams: dict[str, Stream] = field(default_factory=dict)
    complaints: list[str] = field(default_factory=list)
    """Whatever a client met that an outage does not excuse."""

    def save(self, path: Path) -> None:
        path.write_bytes(TypeAdapter(Records).dump_json(self))

    @staticmethod
    def load(path: Path) -> "Records":
        return TypeAdapter(Records).validate_json(path.read_bytes())

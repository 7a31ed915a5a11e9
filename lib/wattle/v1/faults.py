"""Generated from wattle/v1/faults.proto by `make generate`. Do not edit."""
# mypy: disable-error-code="no-any-return"

from __future__ import annotations

from enum import IntEnum
from typing import Any, ClassVar, Final, TypeAlias, final

from google.protobuf.message import DecodeError
from mypy_extensions import mypyc_attr

from wattle.record import Record, RecordError
from wattle.v1 import faults_pb2


class FaultKind(IntEnum):
    NONE = 0
    DROP_SESSION = 1
    SILENCE_HEARTBEATS = 2
    DELAY_REPLIES = 3
    DROP_PACKETS = 4
    REPEAT_PACKETS = 5
    REORDER_PACKETS = 6
    FIX_GAP = 7
    OI_OVERFLOW = 8
    PAUSE_PARTITION = 9
    CANCEL_ONLY = 10


FAULT_KIND_OF: Final[dict[int, FaultKind]] = {int(m): m for m in FaultKind}


class FaultProtocol(IntEnum):
    ANY = 0
    OUCH = 1
    OI = 2
    FIX = 3
    SNAPSHOT = 4
    TCP_FEED = 5
    UDP_FEED = 6


FAULT_PROTOCOL_OF: Final[dict[int, FaultProtocol]] = {int(m): m for m in FaultProtocol}


class FaultFeed(IntEnum):
    BOTH = 0
    A = 1
    B = 2


FAULT_FEED_OF: Final[dict[int, FaultFeed]] = {int(m): m for m in FaultFeed}


@final
@mypyc_attr(acyclic=True)
class Fault(Record):
    """FaultInfo describes the fields that the operator gives."""

    __slots__ = ('id', 'kind', 'sites', 'user', 'protocol', 'partition', 'feed', 'market', 'ends', 'count', 'chance', 'seed', 'delay_ms', 'inbound', 'business_date')
    FIELDS: ClassVar[tuple[str, ...]] = ('id', 'kind', 'sites', 'user', 'protocol', 'partition', 'feed', 'market', 'ends', 'count', 'chance', 'seed', 'delay_ms', 'inbound', 'business_date')

    def __init__(
        self,
        id: int = 0,
        kind: FaultKind = FaultKind.NONE,
        sites: list[str] | None = None,
        user: str = "",
        protocol: FaultProtocol = FaultProtocol.ANY,
        partition: int = 0,
        feed: FaultFeed = FaultFeed.BOTH,
        market: int = 0,
        ends: int = 0,
        count: int = 0,
        chance: int = 0,
        seed: int = 0,
        delay_ms: int = 0,
        inbound: bool = False,
        business_date: int = 0,
    ) -> None:
        self.id: int = id
        self.kind: FaultKind = kind
        self.sites: list[str] = sites if sites is not None else []
        self.user: str = user
        self.protocol: FaultProtocol = protocol
        self.partition: int = partition
        self.feed: FaultFeed = feed
        self.market: int = market
        self.ends: int = ends
        self.count: int = count
        self.chance: int = chance
        self.seed: int = seed
        self.delay_ms: int = delay_ms
        self.inbound: bool = inbound
        self.business_date: int = business_date

    def copy(self) -> Fault:
        return Fault(self.id, self.kind, self.sites, self.user, self.protocol, self.partition, self.feed, self.market, self.ends, self.count, self.chance, self.seed, self.delay_ms, self.inbound, self.business_date)

    @staticmethod
    def from_proto(message: Any) -> Fault:
        return Fault(
            message.id,
            FAULT_KIND_OF[message.kind],
            [item for item in message.sites],
            message.user,
            FAULT_PROTOCOL_OF[message.protocol],
            message.partition,
            FAULT_FEED_OF[message.feed],
            message.market,
            message.ends,
            message.count,
            message.chance,
            message.seed,
            message.delay_ms,
            message.inbound,
            message.business_date,
        )

    def write(self, message: Any) -> None:
        message.id = self.id
        if self.kind is not FaultKind.NONE:
            message.kind = self.kind
        message.sites.extend(self.sites)
        if self.user:
            message.user = self.user
        if self.protocol is not FaultProtocol.ANY:
            message.protocol = self.protocol
        if self.partition:
            message.partition = self.partition
        if self.feed is not FaultFeed.BOTH:
            message.feed = self.feed
        if self.market:
            message.market = self.market
        if self.ends:
            message.ends = self.ends
        if self.count:
            message.count = self.count
        if self.chance:
            message.chance = self.chance
        if self.seed:
            message.seed = self.seed
        if self.delay_ms:
            message.delay_ms = self.delay_ms
        if self.inbound:
            message.inbound = self.inbound
        if self.business_date:
            message.business_date = self.business_date

    def to_proto(self) -> faults_pb2.Fault:
        message: Any = faults_pb2.Fault()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Fault:
        try:
            return Fault.from_proto(faults_pb2.Fault.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Fault is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class FaultRecord(Record):
    """A record of the faults stream."""

    __slots__ = ('format', 'since', 'news')
    FIELDS: ClassVar[tuple[str, ...]] = ('format', 'since', 'news')

    def __init__(
        self,
        format: int = 0,
        since: int = 0,
        news: FaultNews | None = None,
    ) -> None:
        self.format: int = format
        self.since: int = since
        assert news is not None
        self.news: FaultNews = news

    def copy(self) -> FaultRecord:
        return FaultRecord(self.format, self.since, self.news)

    @staticmethod
    def from_proto(message: Any) -> FaultRecord:
        return FaultRecord(
            message.format,
            message.since,
            read_fault_news(message.news),
        )

    def write(self, message: Any) -> None:
        message.format = self.format
        if self.since:
            message.since = self.since
        write_fault_news(self.news, message.news)

    def to_proto(self) -> faults_pb2.FaultRecord:
        message: Any = faults_pb2.FaultRecord()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> FaultRecord:
        try:
            return FaultRecord.from_proto(faults_pb2.FaultRecord.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored FaultRecord is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class FaultTable(Record):
    """Restates every fault. Of two tables with one version, the first counts."""

    __slots__ = ('version', 'last_id', 'faults')
    FIELDS: ClassVar[tuple[str, ...]] = ('version', 'last_id', 'faults')

    def __init__(
        self,
        version: int = 0,
        last_id: int = 0,
        faults: list[Fault] | None = None,
    ) -> None:
        self.version: int = version
        self.last_id: int = last_id
        self.faults: list[Fault] = faults if faults is not None else []

    def copy(self) -> FaultTable:
        return FaultTable(self.version, self.last_id, self.faults)

    @staticmethod
    def from_proto(message: Any) -> FaultTable:
        return FaultTable(
            message.version,
            message.last_id,
            [Fault.from_proto(item) for item in message.faults],
        )

    def write(self, message: Any) -> None:
        message.version = self.version
        if self.last_id:
            message.last_id = self.last_id
        add = message.faults.add
        for faults_item in self.faults:
            faults_item.write(add())

    def to_proto(self) -> faults_pb2.FaultTable:
        message: Any = faults_pb2.FaultTable()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> FaultTable:
        try:
            return FaultTable.from_proto(faults_pb2.FaultTable.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored FaultTable is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class FaultReceipt(Record):
    """From a process that faults act on."""

    __slots__ = ('version', 'sites', 'sessions', 'spent')
    FIELDS: ClassVar[tuple[str, ...]] = ('version', 'sites', 'sessions', 'spent')

    def __init__(
        self,
        version: int = 0,
        sites: list[str] | None = None,
        sessions: int = 0,
        spent: list[int] | None = None,
    ) -> None:
        self.version: int = version
        self.sites: list[str] = sites if sites is not None else []
        self.sessions: int = sessions
        self.spent: list[int] = spent if spent is not None else []

    def copy(self) -> FaultReceipt:
        return FaultReceipt(self.version, self.sites, self.sessions, self.spent)

    @staticmethod
    def from_proto(message: Any) -> FaultReceipt:
        return FaultReceipt(
            message.version,
            [item for item in message.sites],
            message.sessions,
            [item for item in message.spent],
        )

    def write(self, message: Any) -> None:
        message.version = self.version
        message.sites.extend(self.sites)
        if self.sessions:
            message.sessions = self.sessions
        message.spent.extend(self.spent)

    def to_proto(self) -> faults_pb2.FaultReceipt:
        message: Any = faults_pb2.FaultReceipt()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> FaultReceipt:
        try:
            return FaultReceipt.from_proto(faults_pb2.FaultReceipt.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored FaultReceipt is damaged, or was written by a newer release: {error}"
            ) from None


FaultNews: TypeAlias = FaultTable | FaultReceipt


def read_fault_news(message: Any) -> FaultNews:
    kind = message.WhichOneof("kind")
    if kind == "fault_table":
        return FaultTable.from_proto(message.fault_table)
    if kind == "fault_receipt":
        return FaultReceipt.from_proto(message.fault_receipt)
    raise KeyError("an unknown kind of FaultNews")


def write_fault_news(value: FaultNews, message: Any) -> None:
    if isinstance(value, FaultTable):
        value.write(message.fault_table)
    elif isinstance(value, FaultReceipt):
        value.write(message.fault_receipt)

"""Generated from wattle/v1/faults.proto by `make generate`. Do not edit."""

from __future__ import annotations

from enum import IntEnum
from typing import ClassVar, Final, TypeAlias, final

from mypy_extensions import mypyc_attr

from wattle.record import Record
from wattle.wire import Irregular, Reader, Writer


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
_FAULT_KIND_OF: Final = [FAULT_KIND_OF.get(n) for n in range(max(FaultKind) + 1)]


def decode_fault_kind(number: int) -> FaultKind:
    member = _FAULT_KIND_OF[number]
    if member is None:
        raise Irregular
    return member


class FaultProtocol(IntEnum):
    ANY = 0
    OUCH = 1
    OI = 2
    FIX = 3
    SNAPSHOT = 4
    TCP_FEED = 5
    UDP_FEED = 6


FAULT_PROTOCOL_OF: Final[dict[int, FaultProtocol]] = {int(m): m for m in FaultProtocol}
_FAULT_PROTOCOL_OF: Final = [FAULT_PROTOCOL_OF.get(n) for n in range(max(FaultProtocol) + 1)]


def decode_fault_protocol(number: int) -> FaultProtocol:
    member = _FAULT_PROTOCOL_OF[number]
    if member is None:
        raise Irregular
    return member


class FaultFeed(IntEnum):
    BOTH = 0
    A = 1
    B = 2


FAULT_FEED_OF: Final[dict[int, FaultFeed]] = {int(m): m for m in FaultFeed}
_FAULT_FEED_OF: Final = [FAULT_FEED_OF.get(n) for n in range(max(FaultFeed) + 1)]


def decode_fault_feed(number: int) -> FaultFeed:
    member = _FAULT_FEED_OF[number]
    if member is None:
        raise Irregular
    return member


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

    def encode(self, writer: Writer) -> None:
        writer.uint32(8, self.id)
        writer.uint32(16, self.kind)
        for sites_item in self.sites:
            writer.string(26, sites_item, True)
        writer.string(34, self.user)
        writer.uint32(40, self.protocol)
        writer.uint32(48, self.partition)
        writer.uint32(56, self.feed)
        writer.uint32(64, self.market)
        writer.sfixed64(73, self.ends)
        writer.uint32(80, self.count)
        writer.uint32(88, self.chance)
        writer.uint64(96, self.seed)
        writer.uint32(104, self.delay_ms)
        writer.flag(112, self.inbound)
        writer.uint32(120, self.business_date)

    @staticmethod
    def decode(reader: Reader) -> Fault:
        id = reader.uint32(8)
        kind = decode_fault_kind(reader.uint32(16))
        sites = []
        while reader.has(26):
            sites.append(reader.string(26))
        user = reader.string(34)
        protocol = decode_fault_protocol(reader.uint32(40))
        partition = reader.uint32(48)
        feed = decode_fault_feed(reader.uint32(56))
        market = reader.uint32(64)
        ends = reader.sfixed64(73)
        count = reader.uint32(80)
        chance = reader.uint32(88)
        seed = reader.uint64(96)
        delay_ms = reader.uint32(104)
        inbound = reader.flag(112)
        business_date = reader.uint32(120)
        return Fault(id, kind, sites, user, protocol, partition, feed, market, ends, count, chance, seed, delay_ms, inbound, business_date)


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

    def encode(self, writer: Writer) -> None:
        writer.uint32(8, self.format)
        writer.uint64(16, self.since)
        encode_fault_news(self.news, writer.begin())
        writer.end(26)

    @staticmethod
    def decode(reader: Reader) -> FaultRecord:
        format = reader.uint32(8)
        since = reader.uint64(16)
        news = decode_fault_news(reader.message(26))
        return FaultRecord(format, since, news)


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

    def encode(self, writer: Writer) -> None:
        writer.uint64(8, self.version)
        writer.uint32(16, self.last_id)
        for faults_item in self.faults:
            faults_item.encode(writer.begin())
            writer.end(26)

    @staticmethod
    def decode(reader: Reader) -> FaultTable:
        version = reader.uint64(8)
        last_id = reader.uint32(16)
        faults = []
        while reader.has(26):
            faults.append(Fault.decode(reader.message(26)))
        return FaultTable(version, last_id, faults)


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

    def encode(self, writer: Writer) -> None:
        writer.uint64(8, self.version)
        for sites_item in self.sites:
            writer.string(18, sites_item, True)
        writer.uint32(24, self.sessions)
        writer.packed_uint32(34, self.spent)

    @staticmethod
    def decode(reader: Reader) -> FaultReceipt:
        version = reader.uint64(8)
        sites = []
        while reader.has(18):
            sites.append(reader.string(18))
        sessions = reader.uint32(24)
        spent = reader.packed_uint32(34)
        return FaultReceipt(version, sites, sessions, spent)


FaultNews: TypeAlias = FaultTable | FaultReceipt


def encode_fault_news(value: FaultNews, writer: Writer) -> None:
    inner = writer.begin()
    if isinstance(value, FaultTable):
        value.encode(inner)
        writer.end(10)
    elif isinstance(value, FaultReceipt):
        value.encode(inner)
        writer.end(18)


def decode_fault_news(reader: Reader) -> FaultNews:
    if reader.has(10):
        return FaultTable.decode(reader.message(10))
    if reader.has(18):
        return FaultReceipt.decode(reader.message(18))
    raise Irregular

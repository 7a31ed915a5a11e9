"""Generated from wattle/v1/taps.proto by `make generate`. Do not edit."""

from __future__ import annotations

from enum import IntEnum
from typing import ClassVar, Final, TypeAlias, final

from mypy_extensions import mypyc_attr

from wattle.record import Record
from wattle.wire import Irregular, Reader, Writer


class PieceKind(IntEnum):
    UNSPECIFIED = 0
    RECEIVED = 1
    GARBLED = 2
    SENT = 3
    GAP = 4
    CLOSED = 5


PIECE_KIND_OF: Final[dict[int, PieceKind]] = {int(m): m for m in PieceKind}
_PIECE_KIND_OF: Final = [PIECE_KIND_OF.get(n) for n in range(max(PieceKind) + 1)]


def decode_piece_kind(number: int) -> PieceKind:
    member = _PIECE_KIND_OF[number]
    if member is None:
        raise Irregular
    return member


@final
@mypyc_attr(acyclic=True)
class TapRecord(Record):
    __slots__ = ('format', 'entry')
    FIELDS: ClassVar[tuple[str, ...]] = ('format', 'entry')

    def __init__(
        self,
        format: int = 0,
        entry: TapEntry | None = None,
    ) -> None:
        self.format: int = format
        assert entry is not None
        self.entry: TapEntry = entry

    def copy(self) -> TapRecord:
        return TapRecord(self.format, self.entry)

    def encode(self, writer: Writer) -> None:
        writer.uint32(8, self.format)
        encode_tap_entry(self.entry, writer.begin())
        writer.end(18)

    @staticmethod
    def decode(reader: Reader) -> TapRecord:
        format = reader.uint32(8)
        entry = decode_tap_entry(reader.message(18))
        return TapRecord(format, entry)


@final
@mypyc_attr(acyclic=True)
class TapWatch(Record):
    """Every replica answers it with a report."""

    __slots__ = ('connection_id', 'viewer', 'after', 'replicas')
    FIELDS: ClassVar[tuple[str, ...]] = ('connection_id', 'viewer', 'after', 'replicas')

    def __init__(
        self,
        connection_id: str = "",
        viewer: str = "",
        after: int = 0,
        replicas: list[str] | None = None,
    ) -> None:
        self.connection_id: str = connection_id
        self.viewer: str = viewer
        self.after: int = after
        self.replicas: list[str] = replicas if replicas is not None else []

    def copy(self) -> TapWatch:
        return TapWatch(self.connection_id, self.viewer, self.after, self.replicas)

    def encode(self, writer: Writer) -> None:
        writer.string(10, self.connection_id)
        writer.string(18, self.viewer)
        writer.uint64(24, self.after)
        for replicas_item in self.replicas:
            writer.string(34, replicas_item, True)

    @staticmethod
    def decode(reader: Reader) -> TapWatch:
        connection_id = reader.string(10)
        viewer = reader.string(18)
        after = reader.uint64(24)
        replicas = []
        while reader.has(34):
            replicas.append(reader.string(34))
        return TapWatch(connection_id, viewer, after, replicas)


@final
@mypyc_attr(acyclic=True)
class TapReport(Record):
    """From a process with gateways. It writes an empty one as it starts."""

    __slots__ = ('replica', 'answers', 'viewer', 'connections', 'pieces')
    FIELDS: ClassVar[tuple[str, ...]] = ('replica', 'answers', 'viewer', 'connections', 'pieces')

    def __init__(
        self,
        replica: str = "",
        answers: int = 0,
        viewer: str = "",
        connections: list[TappedConnection] | None = None,
        pieces: list[TapPiece] | None = None,
    ) -> None:
        self.replica: str = replica
        self.answers: int = answers
        self.viewer: str = viewer
        self.connections: list[TappedConnection] = connections if connections is not None else []
        self.pieces: list[TapPiece] = pieces if pieces is not None else []

    def copy(self) -> TapReport:
        return TapReport(self.replica, self.answers, self.viewer, self.connections, self.pieces)

    def encode(self, writer: Writer) -> None:
        writer.string(10, self.replica)
        writer.uint64(16, self.answers)
        writer.string(26, self.viewer)
        for connections_item in self.connections:
            connections_item.encode(writer.begin())
            writer.end(34)
        for pieces_item in self.pieces:
            pieces_item.encode(writer.begin())
            writer.end(42)

    @staticmethod
    def decode(reader: Reader) -> TapReport:
        replica = reader.string(10)
        answers = reader.uint64(16)
        viewer = reader.string(26)
        connections = []
        while reader.has(34):
            connections.append(TappedConnection.decode(reader.message(34)))
        pieces = []
        while reader.has(42):
            pieces.append(TapPiece.decode(reader.message(42)))
        return TapReport(replica, answers, viewer, connections, pieces)


@final
@mypyc_attr(acyclic=True)
class TappedConnection(Record):
    __slots__ = ('id', 'protocol', 'user', 'peer', 'port', 'opened', 'closed', 'ending', 'bytes_received', 'bytes_sent', 'heartbeats_received', 'heartbeats_sent', 'unfinished')
    FIELDS: ClassVar[tuple[str, ...]] = ('id', 'protocol', 'user', 'peer', 'port', 'opened', 'closed', 'ending', 'bytes_received', 'bytes_sent', 'heartbeats_received', 'heartbeats_sent', 'unfinished')

    def __init__(
        self,
        id: str = "",
        protocol: str = "",
        user: str = "",
        peer: str = "",
        port: int = 0,
        opened: int = 0,
        closed: int = 0,
        ending: str = "",
        bytes_received: int = 0,
        bytes_sent: int = 0,
        heartbeats_received: int = 0,
        heartbeats_sent: int = 0,
        unfinished: int = 0,
    ) -> None:
        self.id: str = id
        self.protocol: str = protocol
        self.user: str = user
        self.peer: str = peer
        self.port: int = port
        self.opened: int = opened
        self.closed: int = closed
        self.ending: str = ending
        self.bytes_received: int = bytes_received
        self.bytes_sent: int = bytes_sent
        self.heartbeats_received: int = heartbeats_received
        self.heartbeats_sent: int = heartbeats_sent
        self.unfinished: int = unfinished

    def copy(self) -> TappedConnection:
        return TappedConnection(self.id, self.protocol, self.user, self.peer, self.port, self.opened, self.closed, self.ending, self.bytes_received, self.bytes_sent, self.heartbeats_received, self.heartbeats_sent, self.unfinished)

    def encode(self, writer: Writer) -> None:
        writer.string(10, self.id)
        writer.string(18, self.protocol)
        writer.string(26, self.user)
        writer.string(34, self.peer)
        writer.uint32(40, self.port)
        writer.sfixed64(49, self.opened)
        writer.sfixed64(57, self.closed)
        writer.string(66, self.ending)
        writer.uint64(72, self.bytes_received)
        writer.uint64(80, self.bytes_sent)
        writer.uint64(88, self.heartbeats_received)
        writer.uint64(96, self.heartbeats_sent)
        writer.uint32(104, self.unfinished)

    @staticmethod
    def decode(reader: Reader) -> TappedConnection:
        id = reader.string(10)
        protocol = reader.string(18)
        user = reader.string(26)
        peer = reader.string(34)
        port = reader.uint32(40)
        opened = reader.sfixed64(49)
        closed = reader.sfixed64(57)
        ending = reader.string(66)
        bytes_received = reader.uint64(72)
        bytes_sent = reader.uint64(80)
        heartbeats_received = reader.uint64(88)
        heartbeats_sent = reader.uint64(96)
        unfinished = reader.uint32(104)
        return TappedConnection(id, protocol, user, peer, port, opened, closed, ending, bytes_received, bytes_sent, heartbeats_received, heartbeats_sent, unfinished)


@final
@mypyc_attr(acyclic=True)
class TapPiece(Record):
    __slots__ = ('number', 'time', 'kind', 'data', 'size', 'text')
    FIELDS: ClassVar[tuple[str, ...]] = ('number', 'time', 'kind', 'data', 'size', 'text')

    def __init__(
        self,
        number: int = 0,
        time: int = 0,
        kind: PieceKind = PieceKind.UNSPECIFIED,
        data: bytes = b"",
        size: int = 0,
        text: str = "",
    ) -> None:
        self.number: int = number
        self.time: int = time
        self.kind: PieceKind = kind
        self.data: bytes = data
        self.size: int = size
        self.text: str = text

    def copy(self) -> TapPiece:
        return TapPiece(self.number, self.time, self.kind, self.data, self.size, self.text)

    def encode(self, writer: Writer) -> None:
        writer.uint64(8, self.number)
        writer.sfixed64(17, self.time)
        writer.uint32(24, self.kind)
        writer.blob(34, self.data)
        writer.uint32(40, self.size)
        writer.string(50, self.text)

    @staticmethod
    def decode(reader: Reader) -> TapPiece:
        number = reader.uint64(8)
        time = reader.sfixed64(17)
        kind = decode_piece_kind(reader.uint32(24))
        data = reader.blob(34)
        size = reader.uint32(40)
        text = reader.string(50)
        return TapPiece(number, time, kind, data, size, text)


TapEntry: TypeAlias = TapWatch | TapReport


def encode_tap_entry(value: TapEntry, writer: Writer) -> None:
    inner = writer.begin()
    if isinstance(value, TapWatch):
        value.encode(inner)
        writer.end(10)
    elif isinstance(value, TapReport):
        value.encode(inner)
        writer.end(18)


def decode_tap_entry(reader: Reader) -> TapEntry:
    if reader.has(10):
        return TapWatch.decode(reader.message(10))
    if reader.has(18):
        return TapReport.decode(reader.message(18))
    raise Irregular

"""Generated from wattle/v1/taps.proto by `make generate`. Do not edit."""
# mypy: disable-error-code="no-any-return"

from __future__ import annotations

from enum import IntEnum
from typing import Any, ClassVar, Final, TypeAlias, final

from google.protobuf.message import DecodeError
from mypy_extensions import mypyc_attr

from wattle.record import Record, RecordError
from wattle.v1 import taps_pb2


class PieceKind(IntEnum):
    UNSPECIFIED = 0
    RECEIVED = 1
    GARBLED = 2
    SENT = 3
    GAP = 4
    CLOSED = 5


PIECE_KIND_OF: Final[dict[int, PieceKind]] = {int(m): m for m in PieceKind}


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

    @staticmethod
    def from_proto(message: Any) -> TapRecord:
        return TapRecord(
            message.format,
            read_tap_entry(message.entry),
        )

    def write(self, message: Any) -> None:
        message.format = self.format
        write_tap_entry(self.entry, message.entry)

    def to_proto(self) -> taps_pb2.TapRecord:
        message: Any = taps_pb2.TapRecord()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> TapRecord:
        try:
            return TapRecord.from_proto(taps_pb2.TapRecord.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored TapRecord is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> TapWatch:
        return TapWatch(
            message.connection_id,
            message.viewer,
            message.after,
            [item for item in message.replicas],
        )

    def write(self, message: Any) -> None:
        message.connection_id = self.connection_id
        if self.viewer:
            message.viewer = self.viewer
        if self.after:
            message.after = self.after
        message.replicas.extend(self.replicas)

    def to_proto(self) -> taps_pb2.TapWatch:
        message: Any = taps_pb2.TapWatch()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> TapWatch:
        try:
            return TapWatch.from_proto(taps_pb2.TapWatch.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored TapWatch is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> TapReport:
        return TapReport(
            message.replica,
            message.answers,
            message.viewer,
            [TappedConnection.from_proto(item) for item in message.connections],
            [TapPiece.from_proto(item) for item in message.pieces],
        )

    def write(self, message: Any) -> None:
        message.replica = self.replica
        if self.answers:
            message.answers = self.answers
        if self.viewer:
            message.viewer = self.viewer
        add = message.connections.add
        for connections_item in self.connections:
            connections_item.write(add())
        add = message.pieces.add
        for pieces_item in self.pieces:
            pieces_item.write(add())

    def to_proto(self) -> taps_pb2.TapReport:
        message: Any = taps_pb2.TapReport()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> TapReport:
        try:
            return TapReport.from_proto(taps_pb2.TapReport.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored TapReport is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> TappedConnection:
        return TappedConnection(
            message.id,
            message.protocol,
            message.user,
            message.peer,
            message.port,
            message.opened,
            message.closed,
            message.ending,
            message.bytes_received,
            message.bytes_sent,
            message.heartbeats_received,
            message.heartbeats_sent,
            message.unfinished,
        )

    def write(self, message: Any) -> None:
        message.id = self.id
        if self.protocol:
            message.protocol = self.protocol
        if self.user:
            message.user = self.user
        if self.peer:
            message.peer = self.peer
        if self.port:
            message.port = self.port
        if self.opened:
            message.opened = self.opened
        if self.closed:
            message.closed = self.closed
        if self.ending:
            message.ending = self.ending
        if self.bytes_received:
            message.bytes_received = self.bytes_received
        if self.bytes_sent:
            message.bytes_sent = self.bytes_sent
        if self.heartbeats_received:
            message.heartbeats_received = self.heartbeats_received
        if self.heartbeats_sent:
            message.heartbeats_sent = self.heartbeats_sent
        if self.unfinished:
            message.unfinished = self.unfinished

    def to_proto(self) -> taps_pb2.TappedConnection:
        message: Any = taps_pb2.TappedConnection()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> TappedConnection:
        try:
            return TappedConnection.from_proto(taps_pb2.TappedConnection.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored TappedConnection is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> TapPiece:
        return TapPiece(
            message.number,
            message.time,
            PIECE_KIND_OF[message.kind],
            message.data,
            message.size,
            message.text,
        )

    def write(self, message: Any) -> None:
        message.number = self.number
        if self.time:
            message.time = self.time
        if self.kind is not PieceKind.UNSPECIFIED:
            message.kind = self.kind
        if self.data:
            message.data = self.data
        if self.size:
            message.size = self.size
        if self.text:
            message.text = self.text

    def to_proto(self) -> taps_pb2.TapPiece:
        message: Any = taps_pb2.TapPiece()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> TapPiece:
        try:
            return TapPiece.from_proto(taps_pb2.TapPiece.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored TapPiece is damaged, or was written by a newer release: {error}"
            ) from None


TapEntry: TypeAlias = TapWatch | TapReport


def read_tap_entry(message: Any) -> TapEntry:
    kind = message.WhichOneof("kind")
    if kind == "tap_watch":
        return TapWatch.from_proto(message.tap_watch)
    if kind == "tap_report":
        return TapReport.from_proto(message.tap_report)
    raise KeyError("an unknown kind of TapEntry")


def write_tap_entry(value: TapEntry, message: Any) -> None:
    if isinstance(value, TapWatch):
        value.write(message.tap_watch)
    elif isinstance(value, TapReport):
        value.write(message.tap_report)

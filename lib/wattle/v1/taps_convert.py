"""Generated from wattle/v1/taps.proto by `make generate`. Do not edit."""

from __future__ import annotations

from typing import Any

from wattle.record import Conversion
from wattle.v1 import taps_pb2
from wattle.v1.taps import PIECE_KIND_OF, TapRecord, TapEntry, TapWatch, TapReport, TappedConnection, TapPiece


def read_tap_record(message: Any) -> TapRecord:
    return TapRecord(
        message.format,
        read_tap_entry(message.entry),
    )


def write_tap_record(record: TapRecord, message: Any) -> None:
    message.format = record.format
    write_tap_entry(record.entry, message.entry)


def read_tap_watch(message: Any) -> TapWatch:
    return TapWatch(
        message.connection_id,
        message.viewer,
        message.after,
        [item for item in message.replicas],
    )


def write_tap_watch(record: TapWatch, message: Any) -> None:
    message.connection_id = record.connection_id
    if record.viewer:
        message.viewer = record.viewer
    if record.after:
        message.after = record.after
    message.replicas.extend(record.replicas)


def read_tap_report(message: Any) -> TapReport:
    return TapReport(
        message.replica,
        message.answers,
        message.viewer,
        [read_tapped_connection(item) for item in message.connections],
        [read_tap_piece(item) for item in message.pieces],
    )


def write_tap_report(record: TapReport, message: Any) -> None:
    message.replica = record.replica
    if record.answers:
        message.answers = record.answers
    if record.viewer:
        message.viewer = record.viewer
    add = message.connections.add
    for connections_item in record.connections:
        write_tapped_connection(connections_item, add())
    add = message.pieces.add
    for pieces_item in record.pieces:
        write_tap_piece(pieces_item, add())


def read_tapped_connection(message: Any) -> TappedConnection:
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


def write_tapped_connection(record: TappedConnection, message: Any) -> None:
    message.id = record.id
    if record.protocol:
        message.protocol = record.protocol
    if record.user:
        message.user = record.user
    if record.peer:
        message.peer = record.peer
    if record.port:
        message.port = record.port
    if record.opened:
        message.opened = record.opened
    if record.closed:
        message.closed = record.closed
    if record.ending:
        message.ending = record.ending
    if record.bytes_received:
        message.bytes_received = record.bytes_received
    if record.bytes_sent:
        message.bytes_sent = record.bytes_sent
    if record.heartbeats_received:
        message.heartbeats_received = record.heartbeats_received
    if record.heartbeats_sent:
        message.heartbeats_sent = record.heartbeats_sent
    if record.unfinished:
        message.unfinished = record.unfinished


def read_tap_piece(message: Any) -> TapPiece:
    return TapPiece(
        message.number,
        message.time,
        PIECE_KIND_OF[message.kind],
        message.data,
        message.size,
        message.text,
    )


def write_tap_piece(record: TapPiece, message: Any) -> None:
    message.number = record.number
    if record.time:
        message.time = record.time
    if record.kind:
        message.kind = record.kind
    if record.data:
        message.data = record.data
    if record.size:
        message.size = record.size
    if record.text:
        message.text = record.text


def read_tap_entry(message: Any) -> TapEntry:
    kind = message.WhichOneof("kind")
    if kind == "tap_watch":
        return read_tap_watch(message.tap_watch)
    if kind == "tap_report":
        return read_tap_report(message.tap_report)
    raise KeyError("an unknown kind of TapEntry")


def write_tap_entry(value: TapEntry, message: Any) -> None:
    if type(value) is TapWatch:
        write_tap_watch(value, message.tap_watch)
    elif type(value) is TapReport:
        write_tap_report(value, message.tap_report)


CONVERSIONS: dict[type, Conversion] = {
    TapRecord: (taps_pb2.TapRecord, read_tap_record, write_tap_record),
    TapWatch: (taps_pb2.TapWatch, read_tap_watch, write_tap_watch),
    TapReport: (taps_pb2.TapReport, read_tap_report, write_tap_report),
    TappedConnection: (taps_pb2.TappedConnection, read_tapped_connection, write_tapped_connection),
    TapPiece: (taps_pb2.TapPiece, read_tap_piece, write_tap_piece),
}

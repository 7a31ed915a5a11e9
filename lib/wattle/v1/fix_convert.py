"""Generated from wattle/v1/fix.proto by `make generate`. Do not edit."""

from __future__ import annotations

from typing import Any

from wattle.record import Conversion
from wattle.v1 import fix_pb2
from wattle.v1.fix import SessionBatch, SessionChange, SessionStep, SessionClaimed, SessionOpened, ReportsNumbered, MessageNumbered, MessageReceived, SessionClosed, LogonRefused, Echo


def read_session_batch(message: Any) -> SessionBatch:
    return SessionBatch(
        message.format,
        message.week_position,
        [read_session_change(item) for item in message.changes],
    )


def write_session_batch(record: SessionBatch, message: Any) -> None:
    message.format = record.format
    if record.week_position:
        message.week_position = record.week_position
    add = message.changes.add
    for changes_item in record.changes:
        write_session_change(changes_item, add())


def read_session_change(message: Any) -> SessionChange:
    return SessionChange(
        message.week,
        message.user,
        message.epoch,
        message.time,
        message.processed,
        read_session_step(message.step),
    )


def write_session_change(record: SessionChange, message: Any) -> None:
    message.week = record.week
    if record.user:
        message.user = record.user
    if record.epoch:
        message.epoch = record.epoch
    if record.time:
        message.time = record.time
    if record.processed:
        message.processed = record.processed
    write_session_step(record.step, message.step)


def read_session_claimed(message: Any) -> SessionClaimed:
    return SessionClaimed(
    )


def write_session_claimed(record: SessionClaimed, message: Any) -> None:
    message.SetInParent()


def read_session_opened(message: Any) -> SessionOpened:
    return SessionOpened(
        message.gateway,
        message.reset,
        message.reports,
        message.failover,
    )


def write_session_opened(record: SessionOpened, message: Any) -> None:
    message.gateway = record.gateway
    if record.reset:
        message.reset = record.reset
    if record.reports:
        message.reports = record.reports
    if record.failover:
        message.failover = record.failover


def read_reports_numbered(message: Any) -> ReportsNumbered:
    return ReportsNumbered(
        message.reports,
    )


def write_reports_numbered(record: ReportsNumbered, message: Any) -> None:
    message.reports = record.reports


def read_message_numbered(message: Any) -> MessageNumbered:
    return MessageNumbered(
        message.msg_type,
        message.body,
        message.refuses,
    )


def write_message_numbered(record: MessageNumbered, message: Any) -> None:
    message.msg_type = record.msg_type
    if record.body:
        message.body = record.body
    if record.refuses:
        message.refuses = record.refuses


def read_message_received(message: Any) -> MessageReceived:
    return MessageReceived(
    )


def write_message_received(record: MessageReceived, message: Any) -> None:
    message.SetInParent()


def read_session_closed(message: Any) -> SessionClosed:
    return SessionClosed(
    )


def write_session_closed(record: SessionClosed, message: Any) -> None:
    message.SetInParent()


def read_logon_refused(message: Any) -> LogonRefused:
    return LogonRefused(
    )


def write_logon_refused(record: LogonRefused, message: Any) -> None:
    message.SetInParent()


def read_echo(message: Any) -> Echo:
    return Echo(
        message.epoch,
        message.seq_num,
        message.msg_type,
        [item for item in message.tags],
        [item for item in message.values],
        message.refusal,
        message.code,
        message.book_id,
        message.order_group,
        message.revised,
        [item for item in message.party_roles],
        [item for item in message.party_ids],
    )


def write_echo(record: Echo, message: Any) -> None:
    message.epoch = record.epoch
    if record.seq_num:
        message.seq_num = record.seq_num
    if record.msg_type:
        message.msg_type = record.msg_type
    message.tags.extend(record.tags)
    message.values.extend(record.values)
    if record.refusal:
        message.refusal = record.refusal
    if record.code:
        message.code = record.code
    if record.book_id:
        message.book_id = record.book_id
    if record.order_group:
        message.order_group = record.order_group
    if record.revised:
        message.revised = record.revised
    message.party_roles.extend(record.party_roles)
    message.party_ids.extend(record.party_ids)


def read_session_step(message: Any) -> SessionStep:
    kind = message.WhichOneof("kind")
    if kind == "session_claimed":
        return read_session_claimed(message.session_claimed)
    if kind == "session_opened":
        return read_session_opened(message.session_opened)
    if kind == "reports_numbered":
        return read_reports_numbered(message.reports_numbered)
    if kind == "message_numbered":
        return read_message_numbered(message.message_numbered)
    if kind == "message_received":
        return read_message_received(message.message_received)
    if kind == "session_closed":
        return read_session_closed(message.session_closed)
    if kind == "logon_refused":
        return read_logon_refused(message.logon_refused)
    raise KeyError("an unknown kind of SessionStep")


def write_session_step(value: SessionStep, message: Any) -> None:
    if type(value) is SessionClaimed:
        write_session_claimed(value, message.session_claimed)
    elif type(value) is SessionOpened:
        write_session_opened(value, message.session_opened)
    elif type(value) is ReportsNumbered:
        write_reports_numbered(value, message.reports_numbered)
    elif type(value) is MessageNumbered:
        write_message_numbered(value, message.message_numbered)
    elif type(value) is MessageReceived:
        write_message_received(value, message.message_received)
    elif type(value) is SessionClosed:
        write_session_closed(value, message.session_closed)
    elif type(value) is LogonRefused:
        write_logon_refused(value, message.logon_refused)


CONVERSIONS: dict[type, Conversion] = {
    SessionBatch: (fix_pb2.SessionBatch, read_session_batch, write_session_batch),
    SessionChange: (fix_pb2.SessionChange, read_session_change, write_session_change),
    SessionClaimed: (fix_pb2.SessionClaimed, read_session_claimed, write_session_claimed),
    SessionOpened: (fix_pb2.SessionOpened, read_session_opened, write_session_opened),
    ReportsNumbered: (fix_pb2.ReportsNumbered, read_reports_numbered, write_reports_numbered),
    MessageNumbered: (fix_pb2.MessageNumbered, read_message_numbered, write_message_numbered),
    MessageReceived: (fix_pb2.MessageReceived, read_message_received, write_message_received),
    SessionClosed: (fix_pb2.SessionClosed, read_session_closed, write_session_closed),
    LogonRefused: (fix_pb2.LogonRefused, read_logon_refused, write_logon_refused),
    Echo: (fix_pb2.Echo, read_echo, write_echo),
}

"""Generated from wattle/v1/faults.proto by `make generate`. Do not edit."""

from __future__ import annotations

from typing import Any

from wattle.record import Conversion
from wattle.v1 import faults_pb2
from wattle.v1.faults import FAULT_KIND_OF, FAULT_PROTOCOL_OF, FAULT_FEED_OF, Fault, FaultRecord, FaultNews, FaultTable, FaultReceipt


def read_fault(message: Any) -> Fault:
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


def write_fault(record: Fault, message: Any) -> None:
    message.id = record.id
    if record.kind:
        message.kind = record.kind
    message.sites.extend(record.sites)
    if record.user:
        message.user = record.user
    if record.protocol:
        message.protocol = record.protocol
    if record.partition:
        message.partition = record.partition
    if record.feed:
        message.feed = record.feed
    if record.market:
        message.market = record.market
    if record.ends:
        message.ends = record.ends
    if record.count:
        message.count = record.count
    if record.chance:
        message.chance = record.chance
    if record.seed:
        message.seed = record.seed
    if record.delay_ms:
        message.delay_ms = record.delay_ms
    if record.inbound:
        message.inbound = record.inbound
    if record.business_date:
        message.business_date = record.business_date


def read_fault_record(message: Any) -> FaultRecord:
    return FaultRecord(
        message.format,
        message.since,
        read_fault_news(message.news),
    )


def write_fault_record(record: FaultRecord, message: Any) -> None:
    message.format = record.format
    if record.since:
        message.since = record.since
    write_fault_news(record.news, message.news)


def read_fault_table(message: Any) -> FaultTable:
    return FaultTable(
        message.version,
        message.last_id,
        [read_fault(item) for item in message.faults],
    )


def write_fault_table(record: FaultTable, message: Any) -> None:
    message.version = record.version
    if record.last_id:
        message.last_id = record.last_id
    add = message.faults.add
    for faults_item in record.faults:
        write_fault(faults_item, add())


def read_fault_receipt(message: Any) -> FaultReceipt:
    return FaultReceipt(
        message.version,
        [item for item in message.sites],
        message.sessions,
        [item for item in message.spent],
    )


def write_fault_receipt(record: FaultReceipt, message: Any) -> None:
    message.version = record.version
    message.sites.extend(record.sites)
    if record.sessions:
        message.sessions = record.sessions
    message.spent.extend(record.spent)


def read_fault_news(message: Any) -> FaultNews:
    kind = message.WhichOneof("kind")
    if kind == "fault_table":
        return read_fault_table(message.fault_table)
    if kind == "fault_receipt":
        return read_fault_receipt(message.fault_receipt)
    raise KeyError("an unknown kind of FaultNews")


def write_fault_news(value: FaultNews, message: Any) -> None:
    if type(value) is FaultTable:
        write_fault_table(value, message.fault_table)
    elif type(value) is FaultReceipt:
        write_fault_receipt(value, message.fault_receipt)


CONVERSIONS: dict[type, Conversion] = {
    Fault: (faults_pb2.Fault, read_fault, write_fault),
    FaultRecord: (faults_pb2.FaultRecord, read_fault_record, write_fault_record),
    FaultTable: (faults_pb2.FaultTable, read_fault_table, write_fault_table),
    FaultReceipt: (faults_pb2.FaultReceipt, read_fault_receipt, write_fault_receipt),
}

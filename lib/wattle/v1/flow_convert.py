"""Generated from wattle/v1/flow.proto by `make generate`. Do not edit."""

from __future__ import annotations

from typing import Any

from wattle.record import Conversion
from wattle.v1 import flow_pb2
from wattle.v1.flow import PRESET_OF, FlowSetting, FlowRecord, FlowEntry, FlowAnswer


def read_flow_setting(message: Any) -> FlowSetting:
    return FlowSetting(
        message.enabled,
        message.switched_off,
        PRESET_OF[message.preset],
        message.rate,
        message.seed,
        message.run,
        message.crash_time,
        message.crash_symbol,
        message.simulator,
        message.starts,
    )


def write_flow_setting(record: FlowSetting, message: Any) -> None:
    message.enabled = record.enabled
    if record.switched_off:
        message.switched_off = record.switched_off
    if record.preset:
        message.preset = record.preset
    if record.rate:
        message.rate = record.rate
    if record.seed:
        message.seed = record.seed
    if record.run:
        message.run = record.run
    if record.crash_time:
        message.crash_time = record.crash_time
    if record.crash_symbol:
        message.crash_symbol = record.crash_symbol
    if record.simulator:
        message.simulator = record.simulator
    if record.starts:
        message.starts = record.starts


def read_flow_record(message: Any) -> FlowRecord:
    return FlowRecord(
        message.format,
        read_flow_entry(message.entry),
    )


def write_flow_record(record: FlowRecord, message: Any) -> None:
    message.format = record.format
    write_flow_entry(record.entry, message.entry)


def read_flow_answer(message: Any) -> FlowAnswer:
    return FlowAnswer(
        message.position,
        message.books,
        message.orders,
        message.requests,
        message.rejects,
    )


def write_flow_answer(record: FlowAnswer, message: Any) -> None:
    message.position = record.position
    if record.books:
        message.books = record.books
    if record.orders:
        message.orders = record.orders
    if record.requests:
        message.requests = record.requests
    if record.rejects:
        message.rejects = record.rejects


def read_flow_entry(message: Any) -> FlowEntry:
    kind = message.WhichOneof("kind")
    if kind == "setting":
        return read_flow_setting(message.setting)
    if kind == "answer":
        return read_flow_answer(message.answer)
    raise KeyError("an unknown kind of FlowEntry")


def write_flow_entry(value: FlowEntry, message: Any) -> None:
    if type(value) is FlowSetting:
        write_flow_setting(value, message.setting)
    elif type(value) is FlowAnswer:
        write_flow_answer(value, message.answer)


CONVERSIONS: dict[type, Conversion] = {
    FlowSetting: (flow_pb2.FlowSetting, read_flow_setting, write_flow_setting),
    FlowRecord: (flow_pb2.FlowRecord, read_flow_record, write_flow_record),
    FlowAnswer: (flow_pb2.FlowAnswer, read_flow_answer, write_flow_answer),
}

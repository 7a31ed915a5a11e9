"""Generated from wattle/v1/reports.proto by `make generate`. Do not edit."""

from __future__ import annotations

from typing import Any

from wattle.record import Conversion
from wattle.v1 import reports_pb2
from wattle.v1.reports import TradeReport, ReportSide, TradeKey


def read_trade_report(message: Any) -> TradeReport:
    return TradeReport(
        message.book_id,
        message.quantity,
        message.price,
        message.report_type,
        message.settlement_date,
        message.as_of_date,
        message.as_of_time,
        message.basis_of_quotation,
        message.initial,
        read_report_side(message.buyer),
        read_report_side(message.seller),
    )


def write_trade_report(record: TradeReport, message: Any) -> None:
    message.book_id = record.book_id
    if record.quantity:
        message.quantity = record.quantity
    if record.price:
        message.price = record.price
    if record.report_type:
        message.report_type = record.report_type
    if record.settlement_date:
        message.settlement_date = record.settlement_date
    if record.as_of_date:
        message.as_of_date = record.as_of_date
    if record.as_of_time:
        message.as_of_time = record.as_of_time
    if record.basis_of_quotation:
        message.basis_of_quotation = record.basis_of_quotation
    if record.initial:
        message.initial = record.initial
    write_report_side(record.buyer, message.buyer)
    write_report_side(record.seller, message.seller)


def read_report_side(message: Any) -> ReportSide:
    return ReportSide(
        message.participant,
        message.text,
        message.short_quantity,
        message.user,
        message.order_id,
    )


def write_report_side(record: ReportSide, message: Any) -> None:
    message.participant = record.participant
    if record.text:
        message.text = record.text
    if record.short_quantity:
        message.short_quantity = record.short_quantity
    if record.user:
        message.user = record.user
    if record.order_id:
        message.order_id = record.order_id


def read_trade_key(message: Any) -> TradeKey:
    return TradeKey(
        message.book_id,
        message.match_event,
        message.match_group,
    )


def write_trade_key(record: TradeKey, message: Any) -> None:
    message.book_id = record.book_id
    if record.match_event:
        message.match_event = record.match_event
    if record.match_group:
        message.match_group = record.match_group


CONVERSIONS: dict[type, Conversion] = {
    TradeReport: (reports_pb2.TradeReport, read_trade_report, write_trade_report),
    ReportSide: (reports_pb2.ReportSide, read_report_side, write_report_side),
    TradeKey: (reports_pb2.TradeKey, read_trade_key, write_trade_key),
}

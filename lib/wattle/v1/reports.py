"""Generated from wattle/v1/reports.proto by `make generate`. Do not edit."""
# mypy: disable-error-code="no-any-return"

from __future__ import annotations

from enum import IntEnum
from typing import Any, ClassVar, Final, TypeAlias, final

from google.protobuf.message import DecodeError
from mypy_extensions import mypyc_attr

from wattle.record import Record, RecordError
from wattle.v1 import reports_pb2


@final
@mypyc_attr(acyclic=True)
class TradeReport(Record):
    __slots__ = ('book_id', 'quantity', 'price', 'report_type', 'settlement_date', 'as_of_date', 'as_of_time', 'basis_of_quotation', 'initial', 'buyer', 'seller')
    FIELDS: ClassVar[tuple[str, ...]] = ('book_id', 'quantity', 'price', 'report_type', 'settlement_date', 'as_of_date', 'as_of_time', 'basis_of_quotation', 'initial', 'buyer', 'seller')

    def __init__(
        self,
        book_id: int = 0,
        quantity: int = 0,
        price: int = 0,
        report_type: int = 0,
        settlement_date: int = 0,
        as_of_date: int = 0,
        as_of_time: int = 0,
        basis_of_quotation: str = "",
        initial: bool = False,
        buyer: ReportSide | None = None,
        seller: ReportSide | None = None,
    ) -> None:
        self.book_id: int = book_id
        self.quantity: int = quantity
        self.price: int = price
        self.report_type: int = report_type
        self.settlement_date: int = settlement_date
        self.as_of_date: int = as_of_date
        self.as_of_time: int = as_of_time
        self.basis_of_quotation: str = basis_of_quotation
        self.initial: bool = initial
        self.buyer: ReportSide = buyer if buyer is not None else ReportSide()
        self.seller: ReportSide = seller if seller is not None else ReportSide()

    def copy(self) -> TradeReport:
        return TradeReport(self.book_id, self.quantity, self.price, self.report_type, self.settlement_date, self.as_of_date, self.as_of_time, self.basis_of_quotation, self.initial, self.buyer, self.seller)

    @staticmethod
    def from_proto(message: Any) -> TradeReport:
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
            ReportSide.from_proto(message.buyer),
            ReportSide.from_proto(message.seller),
        )

    def write(self, message: Any) -> None:
        message.book_id = self.book_id
        if self.quantity:
            message.quantity = self.quantity
        if self.price:
            message.price = self.price
        if self.report_type:
            message.report_type = self.report_type
        if self.settlement_date:
            message.settlement_date = self.settlement_date
        if self.as_of_date:
            message.as_of_date = self.as_of_date
        if self.as_of_time:
            message.as_of_time = self.as_of_time
        if self.basis_of_quotation:
            message.basis_of_quotation = self.basis_of_quotation
        if self.initial:
            message.initial = self.initial
        self.buyer.write(message.buyer)
        self.seller.write(message.seller)

    def to_proto(self) -> reports_pb2.TradeReport:
        message: Any = reports_pb2.TradeReport()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> TradeReport:
        try:
            return TradeReport.from_proto(reports_pb2.TradeReport.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored TradeReport is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class ReportSide(Record):
    """The side that a one-sided report does not speak for has only its participant."""

    __slots__ = ('participant', 'text', 'short_quantity', 'user', 'order_id')
    FIELDS: ClassVar[tuple[str, ...]] = ('participant', 'text', 'short_quantity', 'user', 'order_id')

    def __init__(
        self,
        participant: int = 0,
        text: bytes = b"",
        short_quantity: int = 0,
        user: str = "",
        order_id: int = 0,
    ) -> None:
        self.participant: int = participant
        self.text: bytes = text
        self.short_quantity: int = short_quantity
        self.user: str = user
        self.order_id: int = order_id

    def copy(self) -> ReportSide:
        return ReportSide(self.participant, self.text, self.short_quantity, self.user, self.order_id)

    @staticmethod
    def from_proto(message: Any) -> ReportSide:
        return ReportSide(
            message.participant,
            message.text,
            message.short_quantity,
            message.user,
            message.order_id,
        )

    def write(self, message: Any) -> None:
        message.participant = self.participant
        if self.text:
            message.text = self.text
        if self.short_quantity:
            message.short_quantity = self.short_quantity
        if self.user:
            message.user = self.user
        if self.order_id:
            message.order_id = self.order_id

    def to_proto(self) -> reports_pb2.ReportSide:
        message: Any = reports_pb2.ReportSide()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> ReportSide:
        try:
            return ReportSide.from_proto(reports_pb2.ReportSide.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored ReportSide is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class TradeKey(Record):
    """Names a trade within its partition. All the legs of a combination's fill share a match ID."""

    __slots__ = ('book_id', 'match_event', 'match_group')
    FIELDS: ClassVar[tuple[str, ...]] = ('book_id', 'match_event', 'match_group')

    def __init__(
        self,
        book_id: int = 0,
        match_event: int = 0,
        match_group: int = 0,
    ) -> None:
        self.book_id: int = book_id
        self.match_event: int = match_event
        self.match_group: int = match_group

    def copy(self) -> TradeKey:
        return TradeKey(self.book_id, self.match_event, self.match_group)

    @staticmethod
    def from_proto(message: Any) -> TradeKey:
        return TradeKey(
            message.book_id,
            message.match_event,
            message.match_group,
        )

    def write(self, message: Any) -> None:
        message.book_id = self.book_id
        if self.match_event:
            message.match_event = self.match_event
        if self.match_group:
            message.match_group = self.match_group

    def to_proto(self) -> reports_pb2.TradeKey:
        message: Any = reports_pb2.TradeKey()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> TradeKey:
        try:
            return TradeKey.from_proto(reports_pb2.TradeKey.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored TradeKey is damaged, or was written by a newer release: {error}"
            ) from None

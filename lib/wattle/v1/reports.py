"""Generated from wattle/v1/reports.proto by `make generate`. Do not edit."""

from __future__ import annotations

from enum import IntEnum
from typing import ClassVar, Final, TypeAlias, final

from mypy_extensions import mypyc_attr

from wattle.record import Record
from wattle.wire import Irregular, Reader, Writer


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

    def encode(self, writer: Writer) -> None:
        writer.uint32(8, self.book_id)
        writer.uint64(16, self.quantity)
        writer.sint64(24, self.price)
        writer.uint32(32, self.report_type)
        writer.uint32(40, self.settlement_date)
        writer.uint32(48, self.as_of_date)
        writer.uint32(56, self.as_of_time)
        writer.string(66, self.basis_of_quotation)
        writer.flag(72, self.initial)
        self.buyer.encode(writer.begin())
        writer.end(82)
        self.seller.encode(writer.begin())
        writer.end(90)

    @staticmethod
    def decode(reader: Reader) -> TradeReport:
        book_id = reader.uint32(8)
        quantity = reader.uint64(16)
        price = reader.sint64(24)
        report_type = reader.uint32(32)
        settlement_date = reader.uint32(40)
        as_of_date = reader.uint32(48)
        as_of_time = reader.uint32(56)
        basis_of_quotation = reader.string(66)
        initial = reader.flag(72)
        buyer = ReportSide.decode(reader.message(82))
        seller = ReportSide.decode(reader.message(90))
        return TradeReport(book_id, quantity, price, report_type, settlement_date, as_of_date, as_of_time, basis_of_quotation, initial, buyer, seller)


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

    def encode(self, writer: Writer) -> None:
        writer.uint32(8, self.participant)
        writer.blob(18, self.text)
        writer.uint64(24, self.short_quantity)
        writer.string(34, self.user)
        writer.uint64(40, self.order_id)

    @staticmethod
    def decode(reader: Reader) -> ReportSide:
        participant = reader.uint32(8)
        text = reader.blob(18)
        short_quantity = reader.uint64(24)
        user = reader.string(34)
        order_id = reader.uint64(40)
        return ReportSide(participant, text, short_quantity, user, order_id)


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

    def encode(self, writer: Writer) -> None:
        writer.uint32(8, self.book_id)
        writer.uint64(16, self.match_event)
        writer.uint32(24, self.match_group)

    @staticmethod
    def decode(reader: Reader) -> TradeKey:
        book_id = reader.uint32(8)
        match_event = reader.uint64(16)
        match_group = reader.uint32(24)
        return TradeKey(book_id, match_event, match_group)

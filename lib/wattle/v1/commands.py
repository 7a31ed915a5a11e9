"""Generated from wattle/v1/commands.proto by `make generate`. Do not edit."""
# mypy: disable-error-code="no-any-return"

from __future__ import annotations

from enum import IntEnum
from typing import Any, ClassVar, Final, TypeAlias, final

from google.protobuf.message import DecodeError
from mypy_extensions import mypyc_attr

from wattle.record import Record, RecordError
from wattle.v1 import commands_pb2
from wattle.v1.futures import ExpiryRule, EXPIRY_RULE_OF, PriceMethod, PRICE_METHOD_OF, FuturesMarket, Contract, Strip, OptionTerms, InterSpread, Member, OrderGroup, RiskLimit, FuturesSeries, Ticket
from wattle.v1.orders import Side, SIDE_OF, Validity, VALIDITY_OF, Pricing, PRICING_OF, Route, ROUTE_OF, Reason, REASON_OF, DealSource, DEAL_SOURCE_OF, Status, STATUS_OF, Terms
from wattle.v1.reference import SessionState, SESSION_STATE_OF, Asset, ASSET_OF, Product, PRODUCT_OF, Style, STYLE_OF, Right, RIGHT_OF, Protocol, PROTOCOL_OF, CancelOnDisconnect, CANCEL_ON_DISCONNECT_OF, UserType, USER_TYPE_OF, Venue, ClockSetting, Exchange, Calendar, Partition, Schedule, ScheduleStep, TickTable, TickBand, Market, InstrumentGroup, InstrumentType, Underlying, Coupon, InstrumentClass, Series, Constituent, Leg, Note, Protection, Settlement, Participant, Clearer, LiabilityLimit, Profile, User, OldPassword
from wattle.v1.reports import TradeReport, ReportSide, TradeKey


class Level(IntEnum):
    SERIES = 0
    UNDERLYING = 1
    LINKED_UNDERLYING = 2
    MARKET = 3
    TYPE = 4
    CLASS = 5


LEVEL_OF: Final[dict[int, Level]] = {int(m): m for m in Level}


@final
@mypyc_attr(acyclic=True)
class CommandBatch(Record):
    """A record of the commands stream."""

    __slots__ = ('format', 'wall_time', 'commands', 'stamp')
    FIELDS: ClassVar[tuple[str, ...]] = ('format', 'wall_time', 'commands', 'stamp')

    def __init__(
        self,
        format: int = 0,
        wall_time: int = 0,
        commands: list[Command] | None = None,
        stamp: Stamp | None = None,
    ) -> None:
        self.format: int = format
        self.wall_time: int = wall_time
        self.commands: list[Command] = commands if commands is not None else []
        self.stamp: Stamp | None = stamp

    def copy(self) -> CommandBatch:
        return CommandBatch(self.format, self.wall_time, self.commands, self.stamp)

    @staticmethod
    def from_proto(message: Any) -> CommandBatch:
        return CommandBatch(
            message.format,
            message.wall_time,
            [read_command(item) for item in message.commands],
            Stamp.from_proto(message.stamp) if message.HasField("stamp") else None,
        )

    def write(self, message: Any) -> None:
        message.format = self.format
        if self.wall_time:
            message.wall_time = self.wall_time
        add = message.commands.add
        for commands_item in self.commands:
            write_command(commands_item, add())
        if self.stamp is not None:
            self.stamp.write(message.stamp)

    def to_proto(self) -> commands_pb2.CommandBatch:
        message: Any = commands_pb2.CommandBatch()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> CommandBatch:
        try:
            return CommandBatch.from_proto(commands_pb2.CommandBatch.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored CommandBatch is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class Stamp(Record):
    """Asks for a Receipt."""

    __slots__ = ('id', 'traces')
    FIELDS: ClassVar[tuple[str, ...]] = ('id', 'traces')

    def __init__(
        self,
        id: int = 0,
        traces: list[TraceContext] | None = None,
    ) -> None:
        self.id: int = id
        self.traces: list[TraceContext] = traces if traces is not None else []

    def copy(self) -> Stamp:
        return Stamp(self.id, self.traces)

    @staticmethod
    def from_proto(message: Any) -> Stamp:
        return Stamp(
            message.id,
            [TraceContext.from_proto(item) for item in message.traces],
        )

    def write(self, message: Any) -> None:
        message.id = self.id
        add = message.traces.add
        for traces_item in self.traces:
            traces_item.write(add())

    def to_proto(self) -> commands_pb2.Stamp:
        message: Any = commands_pb2.Stamp()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Stamp:
        try:
            return Stamp.from_proto(commands_pb2.Stamp.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Stamp is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class TraceContext(Record):
    """The root span of a command that was sampled."""

    __slots__ = ('command', 'trace_id', 'span_id')
    FIELDS: ClassVar[tuple[str, ...]] = ('command', 'trace_id', 'span_id')

    def __init__(
        self,
        command: int = 0,
        trace_id: bytes = b"",
        span_id: int = 0,
    ) -> None:
        self.command: int = command
        self.trace_id: bytes = trace_id
        self.span_id: int = span_id

    def copy(self) -> TraceContext:
        return TraceContext(self.command, self.trace_id, self.span_id)

    @staticmethod
    def from_proto(message: Any) -> TraceContext:
        return TraceContext(
            message.command,
            message.trace_id,
            message.span_id,
        )

    def write(self, message: Any) -> None:
        message.command = self.command
        if self.trace_id:
            message.trace_id = self.trace_id
        if self.span_id:
            message.span_id = self.span_id

    def to_proto(self) -> commands_pb2.TraceContext:
        message: Any = commands_pb2.TraceContext()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> TraceContext:
        try:
            return TraceContext.from_proto(commands_pb2.TraceContext.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored TraceContext is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class Transaction(Record):
    """A request that waits for its outcome, as every one on the Open Interface does. It gets exactly one Answered event. The epochs inside its action are not used, and nor on ASX Trade are the tokens. On ASX 24 a token is a ClOrdID, good once a week. An amendment or cancellation names its order by a key's order ID alone, or else by the token of the user's own last successful request for it."""

    __slots__ = ('epoch', 'number', 'echo', 'action')
    FIELDS: ClassVar[tuple[str, ...]] = ('epoch', 'number', 'echo', 'action')

    def __init__(
        self,
        epoch: int = 0,
        number: int = 0,
        echo: bytes = b"",
        action: Action | None = None,
    ) -> None:
        self.epoch: int = epoch
        self.number: int = number
        self.echo: bytes = echo
        assert action is not None
        self.action: Action = action

    def copy(self) -> Transaction:
        return Transaction(self.epoch, self.number, self.echo, self.action)

    @staticmethod
    def from_proto(message: Any) -> Transaction:
        return Transaction(
            message.epoch,
            message.number,
            message.echo,
            read_action(message.action),
        )

    def write(self, message: Any) -> None:
        message.epoch = self.epoch
        if self.number:
            message.number = self.number
        if self.echo:
            message.echo = self.echo
        write_action(self.action, message.action)

    def to_proto(self) -> commands_pb2.Transaction:
        message: Any = commands_pb2.Transaction()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Transaction:
        try:
            return Transaction.from_proto(commands_pb2.Transaction.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Transaction is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class Mark(Record):
    """Does nothing but take a place in the log, for an answer that the gateway makes up itself."""

    __slots__ = ('token',)
    FIELDS: ClassVar[tuple[str, ...]] = ('token',)

    def __init__(
        self,
        token: str = "",
    ) -> None:
        self.token: str = token

    def copy(self) -> Mark:
        return Mark(self.token)

    @staticmethod
    def from_proto(message: Any) -> Mark:
        return Mark(
            message.token,
        )

    def write(self, message: Any) -> None:
        message.token = self.token

    def to_proto(self) -> commands_pb2.Mark:
        message: Any = commands_pb2.Mark()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Mark:
        try:
            return Mark.from_proto(commands_pb2.Mark.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Mark is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class CancelMany(Record):
    """Cancels the resting orders that match every field that is set, among those that the user may."""

    __slots__ = ('market', 'group', 'commodity', 'book_id', 'side', 'owner', 'account', 'token', 'order_group')
    FIELDS: ClassVar[tuple[str, ...]] = ('market', 'group', 'commodity', 'book_id', 'side', 'owner', 'account', 'token', 'order_group')

    def __init__(
        self,
        market: int = 0,
        group: int = 0,
        commodity: int = 0,
        book_id: int = 0,
        side: Side = Side.NONE,
        owner: str = "",
        account: str = "",
        token: str = "",
        order_group: int = 0,
    ) -> None:
        self.market: int = market
        self.group: int = group
        self.commodity: int = commodity
        self.book_id: int = book_id
        self.side: Side = side
        self.owner: str = owner
        self.account: str = account
        self.token: str = token
        self.order_group: int = order_group

    def copy(self) -> CancelMany:
        return CancelMany(self.market, self.group, self.commodity, self.book_id, self.side, self.owner, self.account, self.token, self.order_group)

    @staticmethod
    def from_proto(message: Any) -> CancelMany:
        return CancelMany(
            message.market,
            message.group,
            message.commodity,
            message.book_id,
            SIDE_OF[message.side],
            message.owner,
            message.account,
            message.token,
            message.order_group,
        )

    def write(self, message: Any) -> None:
        message.market = self.market
        if self.group:
            message.group = self.group
        if self.commodity:
            message.commodity = self.commodity
        if self.book_id:
            message.book_id = self.book_id
        if self.side is not Side.NONE:
            message.side = self.side
        if self.owner:
            message.owner = self.owner
        if self.account:
            message.account = self.account
        if self.token:
            message.token = self.token
        if self.order_group:
            message.order_group = self.order_group

    def to_proto(self) -> commands_pb2.CancelMany:
        message: Any = commands_pb2.CancelMany()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> CancelMany:
        try:
            return CancelMany.from_proto(commands_pb2.CancelMany.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored CancelMany is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class Quote(Record):
    """Each item is taken in turn, as if it were a transaction of its own."""

    __slots__ = ('items',)
    FIELDS: ClassVar[tuple[str, ...]] = ('items',)

    def __init__(
        self,
        items: list[QuoteItem] | None = None,
    ) -> None:
        self.items: list[QuoteItem] = items if items is not None else []

    def copy(self) -> Quote:
        return Quote(self.items)

    @staticmethod
    def from_proto(message: Any) -> Quote:
        return Quote(
            [QuoteItem.from_proto(item) for item in message.items],
        )

    def write(self, message: Any) -> None:
        add = message.items.add
        for items_item in self.items:
            items_item.write(add())
        message.SetInParent()

    def to_proto(self) -> commands_pb2.Quote:
        message: Any = commands_pb2.Quote()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Quote:
        try:
            return Quote.from_proto(commands_pb2.Quote.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Quote is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class QuoteItem(Record):
    """Replaces the user's quote in a book. A side with no quantity is taken away."""

    __slots__ = ('book_id', 'bid', 'ask', 'text')
    FIELDS: ClassVar[tuple[str, ...]] = ('book_id', 'bid', 'ask', 'text')

    def __init__(
        self,
        book_id: int = 0,
        bid: QuoteSide | None = None,
        ask: QuoteSide | None = None,
        text: bytes = b"",
    ) -> None:
        self.book_id: int = book_id
        self.bid: QuoteSide = bid if bid is not None else QuoteSide()
        self.ask: QuoteSide = ask if ask is not None else QuoteSide()
        self.text: bytes = text

    def copy(self) -> QuoteItem:
        return QuoteItem(self.book_id, self.bid, self.ask, self.text)

    @staticmethod
    def from_proto(message: Any) -> QuoteItem:
        return QuoteItem(
            message.book_id,
            QuoteSide.from_proto(message.bid),
            QuoteSide.from_proto(message.ask),
            message.text,
        )

    def write(self, message: Any) -> None:
        message.book_id = self.book_id
        self.bid.write(message.bid)
        self.ask.write(message.ask)
        if self.text:
            message.text = self.text

    def to_proto(self) -> commands_pb2.QuoteItem:
        message: Any = commands_pb2.QuoteItem()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> QuoteItem:
        try:
            return QuoteItem.from_proto(commands_pb2.QuoteItem.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored QuoteItem is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class QuoteSide(Record):
    __slots__ = ('price', 'quantity', 'peak')
    FIELDS: ClassVar[tuple[str, ...]] = ('price', 'quantity', 'peak')

    def __init__(
        self,
        price: int = 0,
        quantity: int = 0,
        peak: int = 0,
    ) -> None:
        self.price: int = price
        self.quantity: int = quantity
        self.peak: int = peak

    def copy(self) -> QuoteSide:
        return QuoteSide(self.price, self.quantity, self.peak)

    @staticmethod
    def from_proto(message: Any) -> QuoteSide:
        return QuoteSide(
            message.price,
            message.quantity,
            message.peak,
        )

    def write(self, message: Any) -> None:
        message.price = self.price
        if self.quantity:
            message.quantity = self.quantity
        if self.peak:
            message.peak = self.peak

    def to_proto(self) -> commands_pb2.QuoteSide:
        message: Any = commands_pb2.QuoteSide()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> QuoteSide:
        try:
            return QuoteSide.from_proto(commands_pb2.QuoteSide.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored QuoteSide is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class SetProtection(Record):
    """For the user's own firm, whichever participant it names."""

    __slots__ = ('protection',)
    FIELDS: ClassVar[tuple[str, ...]] = ('protection',)

    def __init__(
        self,
        protection: Protection | None = None,
    ) -> None:
        self.protection: Protection = protection if protection is not None else Protection()

    def copy(self) -> SetProtection:
        return SetProtection(self.protection)

    @staticmethod
    def from_proto(message: Any) -> SetProtection:
        return SetProtection(
            Protection.from_proto(message.protection),
        )

    def write(self, message: Any) -> None:
        self.protection.write(message.protection)
        message.SetInParent()

    def to_proto(self) -> commands_pb2.SetProtection:
        message: Any = commands_pb2.SetProtection()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> SetProtection:
        try:
            return SetProtection.from_proto(commands_pb2.SetProtection.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored SetProtection is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class RequestQuote(Record):
    __slots__ = ('book_id', 'side', 'quantity', 'crossing')
    FIELDS: ClassVar[tuple[str, ...]] = ('book_id', 'side', 'quantity', 'crossing')

    def __init__(
        self,
        book_id: int = 0,
        side: Side = Side.NONE,
        quantity: int = 0,
        crossing: bool = False,
    ) -> None:
        self.book_id: int = book_id
        self.side: Side = side
        self.quantity: int = quantity
        self.crossing: bool = crossing

    def copy(self) -> RequestQuote:
        return RequestQuote(self.book_id, self.side, self.quantity, self.crossing)

    @staticmethod
    def from_proto(message: Any) -> RequestQuote:
        return RequestQuote(
            message.book_id,
            SIDE_OF[message.side],
            message.quantity,
            message.crossing,
        )

    def write(self, message: Any) -> None:
        message.book_id = self.book_id
        if self.side is not Side.NONE:
            message.side = self.side
        if self.quantity:
            message.quantity = self.quantity
        if self.crossing:
            message.crossing = self.crossing

    def to_proto(self) -> commands_pb2.RequestQuote:
        message: Any = commands_pb2.RequestQuote()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> RequestQuote:
        try:
            return RequestQuote.from_proto(commands_pb2.RequestQuote.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored RequestQuote is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class CreateCombination(Record):
    """From a user it is tailor-made, and from the operator standard. Multipliers are worked out."""

    __slots__ = ('legs', 'fixed_price')
    FIELDS: ClassVar[tuple[str, ...]] = ('legs', 'fixed_price')

    def __init__(
        self,
        legs: list[Leg] | None = None,
        fixed_price: int | None = None,
    ) -> None:
        self.legs: list[Leg] = legs if legs is not None else []
        self.fixed_price: int | None = fixed_price

    def copy(self) -> CreateCombination:
        return CreateCombination(self.legs, self.fixed_price)

    @staticmethod
    def from_proto(message: Any) -> CreateCombination:
        return CreateCombination(
            [Leg.from_proto(item) for item in message.legs],
            message.fixed_price if message.HasField("fixed_price") else None,
        )

    def write(self, message: Any) -> None:
        add = message.legs.add
        for legs_item in self.legs:
            legs_item.write(add())
        if self.fixed_price is not None:
            message.fixed_price = self.fixed_price
        message.SetInParent()

    def to_proto(self) -> commands_pb2.CreateCombination:
        message: Any = commands_pb2.CreateCombination()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> CreateCombination:
        try:
            return CreateCombination.from_proto(commands_pb2.CreateCombination.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored CreateCombination is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class Report(Record):
    """Several reports are the legs of a combination, and stand or fall together."""

    __slots__ = ('reports', 'side')
    FIELDS: ClassVar[tuple[str, ...]] = ('reports', 'side')

    def __init__(
        self,
        reports: list[TradeReport] | None = None,
        side: Side = Side.NONE,
    ) -> None:
        self.reports: list[TradeReport] = reports if reports is not None else []
        self.side: Side = side

    def copy(self) -> Report:
        return Report(self.reports, self.side)

    @staticmethod
    def from_proto(message: Any) -> Report:
        return Report(
            [TradeReport.from_proto(item) for item in message.reports],
            SIDE_OF[message.side],
        )

    def write(self, message: Any) -> None:
        add = message.reports.add
        for reports_item in self.reports:
            reports_item.write(add())
        if self.side is not Side.NONE:
            message.side = self.side
        message.SetInParent()

    def to_proto(self) -> commands_pb2.Report:
        message: Any = commands_pb2.Report()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Report:
        try:
            return Report.from_proto(commands_pb2.Report.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Report is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class FinishReport(Record):
    """Releases an initial report to the market, or withdraws it."""

    __slots__ = ('key', 'withdraw')
    FIELDS: ClassVar[tuple[str, ...]] = ('key', 'withdraw')

    def __init__(
        self,
        key: TradeKey | None = None,
        withdraw: bool = False,
    ) -> None:
        self.key: TradeKey = key if key is not None else TradeKey()
        self.withdraw: bool = withdraw

    def copy(self) -> FinishReport:
        return FinishReport(self.key, self.withdraw)

    @staticmethod
    def from_proto(message: Any) -> FinishReport:
        return FinishReport(
            TradeKey.from_proto(message.key),
            message.withdraw,
        )

    def write(self, message: Any) -> None:
        self.key.write(message.key)
        if self.withdraw:
            message.withdraw = self.withdraw
        message.SetInParent()

    def to_proto(self) -> commands_pb2.FinishReport:
        message: Any = commands_pb2.FinishReport()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> FinishReport:
        try:
            return FinishReport.from_proto(commands_pb2.FinishReport.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored FinishReport is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class CancelTrade(Record):
    """One of today's. It goes once both of its firms have asked, or the operator has."""

    __slots__ = ('key',)
    FIELDS: ClassVar[tuple[str, ...]] = ('key',)

    def __init__(
        self,
        key: TradeKey | None = None,
    ) -> None:
        self.key: TradeKey = key if key is not None else TradeKey()

    def copy(self) -> CancelTrade:
        return CancelTrade(self.key)

    @staticmethod
    def from_proto(message: Any) -> CancelTrade:
        return CancelTrade(
            TradeKey.from_proto(message.key),
        )

    def write(self, message: Any) -> None:
        self.key.write(message.key)
        message.SetInParent()

    def to_proto(self) -> commands_pb2.CancelTrade:
        message: Any = commands_pb2.CancelTrade()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> CancelTrade:
        try:
            return CancelTrade.from_proto(commands_pb2.CancelTrade.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored CancelTrade is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class SetIndex(Record):
    __slots__ = ('book_id', 'value')
    FIELDS: ClassVar[tuple[str, ...]] = ('book_id', 'value')

    def __init__(
        self,
        book_id: int = 0,
        value: int = 0,
    ) -> None:
        self.book_id: int = book_id
        self.value: int = value

    def copy(self) -> SetIndex:
        return SetIndex(self.book_id, self.value)

    @staticmethod
    def from_proto(message: Any) -> SetIndex:
        return SetIndex(
            message.book_id,
            message.value,
        )

    def write(self, message: Any) -> None:
        message.book_id = self.book_id
        if self.value:
            message.value = self.value

    def to_proto(self) -> commands_pb2.SetIndex:
        message: Any = commands_pb2.SetIndex()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> SetIndex:
        try:
            return SetIndex.from_proto(commands_pb2.SetIndex.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored SetIndex is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class Enter(Record):
    __slots__ = ('epoch', 'token', 'fingerprint', 'book_id', 'side', 'quantity', 'price', 'validity', 'crossing_key', 'text', 'terms')
    FIELDS: ClassVar[tuple[str, ...]] = ('epoch', 'token', 'fingerprint', 'book_id', 'side', 'quantity', 'price', 'validity', 'crossing_key', 'text', 'terms')

    def __init__(
        self,
        epoch: int = 0,
        token: str = "",
        fingerprint: int = 0,
        book_id: int = 0,
        side: Side = Side.NONE,
        quantity: int = 0,
        price: int = 0,
        validity: Validity = Validity.DAY,
        crossing_key: int = 0,
        text: bytes = b"",
        terms: Terms | None = None,
    ) -> None:
        self.epoch: int = epoch
        self.token: str = token
        self.fingerprint: int = fingerprint
        self.book_id: int = book_id
        self.side: Side = side
        self.quantity: int = quantity
        self.price: int = price
        self.validity: Validity = validity
        self.crossing_key: int = crossing_key
        self.text: bytes = text
        self.terms: Terms | None = terms

    def copy(self) -> Enter:
        return Enter(self.epoch, self.token, self.fingerprint, self.book_id, self.side, self.quantity, self.price, self.validity, self.crossing_key, self.text, self.terms)

    @staticmethod
    def from_proto(message: Any) -> Enter:
        return Enter(
            message.epoch,
            message.token,
            message.fingerprint,
            message.book_id,
            SIDE_OF[message.side],
            message.quantity,
            message.price,
            VALIDITY_OF[message.validity],
            message.crossing_key,
            message.text,
            Terms.from_proto(message.terms) if message.HasField("terms") else None,
        )

    def write(self, message: Any) -> None:
        message.epoch = self.epoch
        if self.token:
            message.token = self.token
        if self.fingerprint:
            message.fingerprint = self.fingerprint
        if self.book_id:
            message.book_id = self.book_id
        if self.side is not Side.NONE:
            message.side = self.side
        if self.quantity:
            message.quantity = self.quantity
        if self.price:
            message.price = self.price
        if self.validity is not Validity.DAY:
            message.validity = self.validity
        if self.crossing_key:
            message.crossing_key = self.crossing_key
        if self.text:
            message.text = self.text
        if self.terms is not None:
            self.terms.write(message.terms)

    def to_proto(self) -> commands_pb2.Enter:
        message: Any = commands_pb2.Enter()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Enter:
        try:
            return Enter.from_proto(commands_pb2.Enter.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Enter is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class OrderKey(Record):
    """Names an order by its ID, where a token cannot."""

    __slots__ = ('book_id', 'side', 'order_id')
    FIELDS: ClassVar[tuple[str, ...]] = ('book_id', 'side', 'order_id')

    def __init__(
        self,
        book_id: int = 0,
        side: Side = Side.NONE,
        order_id: int = 0,
    ) -> None:
        self.book_id: int = book_id
        self.side: Side = side
        self.order_id: int = order_id

    def copy(self) -> OrderKey:
        return OrderKey(self.book_id, self.side, self.order_id)

    @staticmethod
    def from_proto(message: Any) -> OrderKey:
        return OrderKey(
            message.book_id,
            SIDE_OF[message.side],
            message.order_id,
        )

    def write(self, message: Any) -> None:
        message.book_id = self.book_id
        if self.side is not Side.NONE:
            message.side = self.side
        if self.order_id:
            message.order_id = self.order_id

    def to_proto(self) -> commands_pb2.OrderKey:
        message: Any = commands_pb2.OrderKey()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> OrderKey:
        try:
            return OrderKey.from_proto(commands_pb2.OrderKey.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored OrderKey is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class Amend(Record):
    """An absent field keeps its value."""

    __slots__ = ('epoch', 'token', 'fingerprint', 'target', 'key', 'newest_confirmed', 'quantity', 'price', 'text', 'revision')
    FIELDS: ClassVar[tuple[str, ...]] = ('epoch', 'token', 'fingerprint', 'target', 'key', 'newest_confirmed', 'quantity', 'price', 'text', 'revision')

    def __init__(
        self,
        epoch: int = 0,
        token: str = "",
        fingerprint: int = 0,
        target: str = "",
        key: OrderKey | None = None,
        newest_confirmed: int = 0,
        quantity: int | None = None,
        price: int | None = None,
        text: bytes = b"",
        revision: Revision | None = None,
    ) -> None:
        self.epoch: int = epoch
        self.token: str = token
        self.fingerprint: int = fingerprint
        self.target: str = target
        self.key: OrderKey | None = key
        self.newest_confirmed: int = newest_confirmed
        self.quantity: int | None = quantity
        self.price: int | None = price
        self.text: bytes = text
        self.revision: Revision | None = revision

    def copy(self) -> Amend:
        return Amend(self.epoch, self.token, self.fingerprint, self.target, self.key, self.newest_confirmed, self.quantity, self.price, self.text, self.revision)

    @staticmethod
    def from_proto(message: Any) -> Amend:
        return Amend(
            message.epoch,
            message.token,
            message.fingerprint,
            message.target,
            OrderKey.from_proto(message.key) if message.HasField("key") else None,
            message.newest_confirmed,
            message.quantity if message.HasField("quantity") else None,
            message.price if message.HasField("price") else None,
            message.text,
            Revision.from_proto(message.revision) if message.HasField("revision") else None,
        )

    def write(self, message: Any) -> None:
        message.epoch = self.epoch
        if self.token:
            message.token = self.token
        if self.fingerprint:
            message.fingerprint = self.fingerprint
        if self.target:
            message.target = self.target
        if self.key is not None:
            self.key.write(message.key)
        if self.newest_confirmed:
            message.newest_confirmed = self.newest_confirmed
        if self.quantity is not None:
            message.quantity = self.quantity
        if self.price is not None:
            message.price = self.price
        if self.text:
            message.text = self.text
        if self.revision is not None:
            self.revision.write(message.revision)

    def to_proto(self) -> commands_pb2.Amend:
        message: Any = commands_pb2.Amend()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Amend:
        try:
            return Amend.from_proto(commands_pb2.Amend.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Amend is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class Revision(Record):
    """The rarer parts of an amendment. An absent field keeps its value."""

    __slots__ = ('short_quantity', 'minimum', 'single_fill', 'mid_tick', 'peak', 'undisclosed', 'validity', 'days', 'crossing_key', 'open_quantity', 'quantity_change', 'balance', 'route', 'ticket', 'market_to_limit')
    FIELDS: ClassVar[tuple[str, ...]] = ('short_quantity', 'minimum', 'single_fill', 'mid_tick', 'peak', 'undisclosed', 'validity', 'days', 'crossing_key', 'open_quantity', 'quantity_change', 'balance', 'route', 'ticket', 'market_to_limit')

    def __init__(
        self,
        short_quantity: int | None = None,
        minimum: int | None = None,
        single_fill: bool | None = None,
        mid_tick: bool | None = None,
        peak: int | None = None,
        undisclosed: bool | None = None,
        validity: Validity | None = None,
        days: int = 0,
        crossing_key: int | None = None,
        open_quantity: int | None = None,
        quantity_change: int | None = None,
        balance: int | None = None,
        route: Route | None = None,
        ticket: Ticket | None = None,
        market_to_limit: bool = False,
    ) -> None:
        self.short_quantity: int | None = short_quantity
        self.minimum: int | None = minimum
        self.single_fill: bool | None = single_fill
        self.mid_tick: bool | None = mid_tick
        self.peak: int | None = peak
        self.undisclosed: bool | None = undisclosed
        self.validity: Validity | None = validity
        self.days: int = days
        self.crossing_key: int | None = crossing_key
        self.open_quantity: int | None = open_quantity
        self.quantity_change: int | None = quantity_change
        self.balance: int | None = balance
        self.route: Route | None = route
        self.ticket: Ticket | None = ticket
        self.market_to_limit: bool = market_to_limit

    def copy(self) -> Revision:
        return Revision(self.short_quantity, self.minimum, self.single_fill, self.mid_tick, self.peak, self.undisclosed, self.validity, self.days, self.crossing_key, self.open_quantity, self.quantity_change, self.balance, self.route, self.ticket, self.market_to_limit)

    @staticmethod
    def from_proto(message: Any) -> Revision:
        return Revision(
            message.short_quantity if message.HasField("short_quantity") else None,
            message.minimum if message.HasField("minimum") else None,
            message.single_fill if message.HasField("single_fill") else None,
            message.mid_tick if message.HasField("mid_tick") else None,
            message.peak if message.HasField("peak") else None,
            message.undisclosed if message.HasField("undisclosed") else None,
            VALIDITY_OF[message.validity] if message.HasField("validity") else None,
            message.days,
            message.crossing_key if message.HasField("crossing_key") else None,
            message.open_quantity if message.HasField("open_quantity") else None,
            message.quantity_change if message.HasField("quantity_change") else None,
            message.balance if message.HasField("balance") else None,
            ROUTE_OF[message.route] if message.HasField("route") else None,
            Ticket.from_proto(message.ticket) if message.HasField("ticket") else None,
            message.market_to_limit,
        )

    def write(self, message: Any) -> None:
        if self.short_quantity is not None:
            message.short_quantity = self.short_quantity
        if self.minimum is not None:
            message.minimum = self.minimum
        if self.single_fill is not None:
            message.single_fill = self.single_fill
        if self.mid_tick is not None:
            message.mid_tick = self.mid_tick
        if self.peak is not None:
            message.peak = self.peak
        if self.undisclosed is not None:
            message.undisclosed = self.undisclosed
        if self.validity is not None:
            message.validity = self.validity
        if self.days:
            message.days = self.days
        if self.crossing_key is not None:
            message.crossing_key = self.crossing_key
        if self.open_quantity is not None:
            message.open_quantity = self.open_quantity
        if self.quantity_change is not None:
            message.quantity_change = self.quantity_change
        if self.balance is not None:
            message.balance = self.balance
        if self.route is not None:
            message.route = self.route
        if self.ticket is not None:
            self.ticket.write(message.ticket)
        if self.market_to_limit:
            message.market_to_limit = self.market_to_limit
        message.SetInParent()

    def to_proto(self) -> commands_pb2.Revision:
        message: Any = commands_pb2.Revision()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Revision:
        try:
            return Revision.from_proto(commands_pb2.Revision.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Revision is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class Cancel(Record):
    """Names its order as Amend does."""

    __slots__ = ('epoch', 'target', 'key', 'newest_confirmed', 'token', 'order_group')
    FIELDS: ClassVar[tuple[str, ...]] = ('epoch', 'target', 'key', 'newest_confirmed', 'token', 'order_group')

    def __init__(
        self,
        epoch: int = 0,
        target: str = "",
        key: OrderKey | None = None,
        newest_confirmed: int = 0,
        token: str = "",
        order_group: int = 0,
    ) -> None:
        self.epoch: int = epoch
        self.target: str = target
        self.key: OrderKey | None = key
        self.newest_confirmed: int = newest_confirmed
        self.token: str = token
        self.order_group: int = order_group

    def copy(self) -> Cancel:
        return Cancel(self.epoch, self.target, self.key, self.newest_confirmed, self.token, self.order_group)

    @staticmethod
    def from_proto(message: Any) -> Cancel:
        return Cancel(
            message.epoch,
            message.target,
            OrderKey.from_proto(message.key) if message.HasField("key") else None,
            message.newest_confirmed,
            message.token,
            message.order_group,
        )

    def write(self, message: Any) -> None:
        message.epoch = self.epoch
        if self.target:
            message.target = self.target
        if self.key is not None:
            self.key.write(message.key)
        if self.newest_confirmed:
            message.newest_confirmed = self.newest_confirmed
        if self.token:
            message.token = self.token
        if self.order_group:
            message.order_group = self.order_group

    def to_proto(self) -> commands_pb2.Cancel:
        message: Any = commands_pb2.Cancel()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Cancel:
        try:
            return Cancel.from_proto(commands_pb2.Cancel.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Cancel is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class Refuse(Record):
    """A request that the gateway could not translate. Its reject must come from the log all the same."""

    __slots__ = ('epoch', 'token', 'fingerprint', 'code')
    FIELDS: ClassVar[tuple[str, ...]] = ('epoch', 'token', 'fingerprint', 'code')

    def __init__(
        self,
        epoch: int = 0,
        token: str | None = None,
        fingerprint: int = 0,
        code: int = 0,
    ) -> None:
        self.epoch: int = epoch
        self.token: str | None = token
        self.fingerprint: int = fingerprint
        self.code: int = code

    def copy(self) -> Refuse:
        return Refuse(self.epoch, self.token, self.fingerprint, self.code)

    @staticmethod
    def from_proto(message: Any) -> Refuse:
        return Refuse(
            message.epoch,
            message.token if message.HasField("token") else None,
            message.fingerprint,
            message.code,
        )

    def write(self, message: Any) -> None:
        message.epoch = self.epoch
        if self.token is not None:
            message.token = self.token
        if self.fingerprint:
            message.fingerprint = self.fingerprint
        if self.code:
            message.code = self.code

    def to_proto(self) -> commands_pb2.Refuse:
        message: Any = commands_pb2.Refuse()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Refuse:
        try:
            return Refuse.from_proto(commands_pb2.Refuse.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Refuse is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class Login(Record):
    """Ends the user's earlier login on this partition, if there is one."""

    __slots__ = ('profile', 'gateway', 'connection')
    FIELDS: ClassVar[tuple[str, ...]] = ('profile', 'gateway', 'connection')

    def __init__(
        self,
        profile: Profile | None = None,
        gateway: str = "",
        connection: int = 0,
    ) -> None:
        self.profile: Profile = profile if profile is not None else Profile()
        self.gateway: str = gateway
        self.connection: int = connection

    def copy(self) -> Login:
        return Login(self.profile, self.gateway, self.connection)

    @staticmethod
    def from_proto(message: Any) -> Login:
        return Login(
            Profile.from_proto(message.profile),
            message.gateway,
            message.connection,
        )

    def write(self, message: Any) -> None:
        self.profile.write(message.profile)
        if self.gateway:
            message.gateway = self.gateway
        if self.connection:
            message.connection = self.connection
        message.SetInParent()

    def to_proto(self) -> commands_pb2.Login:
        message: Any = commands_pb2.Login()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Login:
        try:
            return Login.from_proto(commands_pb2.Login.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Login is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class Logout(Record):
    __slots__ = ('epoch', 'graceful')
    FIELDS: ClassVar[tuple[str, ...]] = ('epoch', 'graceful')

    def __init__(
        self,
        epoch: int = 0,
        graceful: bool = False,
    ) -> None:
        self.epoch: int = epoch
        self.graceful: bool = graceful

    def copy(self) -> Logout:
        return Logout(self.epoch, self.graceful)

    @staticmethod
    def from_proto(message: Any) -> Logout:
        return Logout(
            message.epoch,
            message.graceful,
        )

    def write(self, message: Any) -> None:
        message.epoch = self.epoch
        if self.graceful:
            message.graceful = self.graceful

    def to_proto(self) -> commands_pb2.Logout:
        message: Any = commands_pb2.Logout()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Logout:
        try:
            return Logout.from_proto(commands_pb2.Logout.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Logout is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class Lease(Record):
    """A gateway's sign of life. When these stop, its logins count as disconnected."""

    __slots__ = ('gateway',)
    FIELDS: ClassVar[tuple[str, ...]] = ('gateway',)

    def __init__(
        self,
        gateway: str = "",
    ) -> None:
        self.gateway: str = gateway

    def copy(self) -> Lease:
        return Lease(self.gateway)

    @staticmethod
    def from_proto(message: Any) -> Lease:
        return Lease(
            message.gateway,
        )

    def write(self, message: Any) -> None:
        message.gateway = self.gateway

    def to_proto(self) -> commands_pb2.Lease:
        message: Any = commands_pb2.Lease()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Lease:
        try:
            return Lease.from_proto(commands_pb2.Lease.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Lease is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class Tick(Record):
    """Brings the time, when one of the engine's deadlines is due."""

    __slots__ = ()
    FIELDS: ClassVar[tuple[str, ...]] = ()

    def __init__(
        self,
    ) -> None:
        pass

    def copy(self) -> Tick:
        return Tick()

    @staticmethod
    def from_proto(message: Any) -> Tick:
        return Tick(
        )

    def write(self, message: Any) -> None:
        message.SetInParent()

    def to_proto(self) -> commands_pb2.Tick:
        message: Any = commands_pb2.Tick()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Tick:
        try:
            return Tick.from_proto(commands_pb2.Tick.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Tick is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class Relay(Record):
    """A record of the control stream, copied into one partition's commands."""

    __slots__ = ('position', 'change')
    FIELDS: ClassVar[tuple[str, ...]] = ('position', 'change')

    def __init__(
        self,
        position: int = 0,
        change: Change | None = None,
    ) -> None:
        self.position: int = position
        assert change is not None
        self.change: Change = change

    def copy(self) -> Relay:
        return Relay(self.position, self.change)

    @staticmethod
    def from_proto(message: Any) -> Relay:
        return Relay(
            message.position,
            read_change(message.change),
        )

    def write(self, message: Any) -> None:
        message.position = self.position
        write_change(self.change, message.change)

    def to_proto(self) -> commands_pb2.Relay:
        message: Any = commands_pb2.Relay()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Relay:
        try:
            return Relay.from_proto(commands_pb2.Relay.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Relay is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class Control(Record):
    """A record of the control stream."""

    __slots__ = ('format', 'change')
    FIELDS: ClassVar[tuple[str, ...]] = ('format', 'change')

    def __init__(
        self,
        format: int = 0,
        change: Change | None = None,
    ) -> None:
        self.format: int = format
        assert change is not None
        self.change: Change = change

    def copy(self) -> Control:
        return Control(self.format, self.change)

    @staticmethod
    def from_proto(message: Any) -> Control:
        return Control(
            message.format,
            read_change(message.change),
        )

    def write(self, message: Any) -> None:
        message.format = self.format
        write_change(self.change, message.change)

    def to_proto(self) -> commands_pb2.Control:
        message: Any = commands_pb2.Control()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Control:
        try:
            return Control.from_proto(commands_pb2.Control.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Control is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class Chunk(Record):
    """A part of something too large for one record."""

    __slots__ = ('format', 'whole', 'index', 'count', 'checksum', 'data')
    FIELDS: ClassVar[tuple[str, ...]] = ('format', 'whole', 'index', 'count', 'checksum', 'data')

    def __init__(
        self,
        format: int = 0,
        whole: str = "",
        index: int = 0,
        count: int = 0,
        checksum: int = 0,
        data: bytes = b"",
    ) -> None:
        self.format: int = format
        self.whole: str = whole
        self.index: int = index
        self.count: int = count
        self.checksum: int = checksum
        self.data: bytes = data

    def copy(self) -> Chunk:
        return Chunk(self.format, self.whole, self.index, self.count, self.checksum, self.data)

    @staticmethod
    def from_proto(message: Any) -> Chunk:
        return Chunk(
            message.format,
            message.whole,
            message.index,
            message.count,
            message.checksum,
            message.data,
        )

    def write(self, message: Any) -> None:
        message.format = self.format
        if self.whole:
            message.whole = self.whole
        if self.index:
            message.index = self.index
        if self.count:
            message.count = self.count
        if self.checksum:
            message.checksum = self.checksum
        if self.data:
            message.data = self.data

    def to_proto(self) -> commands_pb2.Chunk:
        message: Any = commands_pb2.Chunk()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Chunk:
        try:
            return Chunk.from_proto(commands_pb2.Chunk.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Chunk is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class SetClock(Record):
    __slots__ = ('clock',)
    FIELDS: ClassVar[tuple[str, ...]] = ('clock',)

    def __init__(
        self,
        clock: ClockSetting | None = None,
    ) -> None:
        self.clock: ClockSetting = clock if clock is not None else ClockSetting()

    def copy(self) -> SetClock:
        return SetClock(self.clock)

    @staticmethod
    def from_proto(message: Any) -> SetClock:
        return SetClock(
            ClockSetting.from_proto(message.clock),
        )

    def write(self, message: Any) -> None:
        self.clock.write(message.clock)
        message.SetInParent()

    def to_proto(self) -> commands_pb2.SetClock:
        message: Any = commands_pb2.SetClock()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> SetClock:
        try:
            return SetClock.from_proto(commands_pb2.SetClock.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored SetClock is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class CancelOrders(Record):
    """Cancels the orders that match every field that is set. On ASX 24 a user's orders are those that they entered or touched last, and those of the shared order groups that they own."""

    __slots__ = ('book_id', 'participant', 'user', 'order_id')
    FIELDS: ClassVar[tuple[str, ...]] = ('book_id', 'participant', 'user', 'order_id')

    def __init__(
        self,
        book_id: int = 0,
        participant: int = 0,
        user: str = "",
        order_id: int = 0,
    ) -> None:
        self.book_id: int = book_id
        self.participant: int = participant
        self.user: str = user
        self.order_id: int = order_id

    def copy(self) -> CancelOrders:
        return CancelOrders(self.book_id, self.participant, self.user, self.order_id)

    @staticmethod
    def from_proto(message: Any) -> CancelOrders:
        return CancelOrders(
            message.book_id,
            message.participant,
            message.user,
            message.order_id,
        )

    def write(self, message: Any) -> None:
        message.book_id = self.book_id
        if self.participant:
            message.participant = self.participant
        if self.user:
            message.user = self.user
        if self.order_id:
            message.order_id = self.order_id

    def to_proto(self) -> commands_pb2.CancelOrders:
        message: Any = commands_pb2.CancelOrders()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> CancelOrders:
        try:
            return CancelOrders.from_proto(commands_pb2.CancelOrders.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored CancelOrders is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class Scope(Record):
    """One node of the product hierarchy. Fields that its level does not need are 0."""

    __slots__ = ('level', 'market', 'group', 'commodity', 'book_id')
    FIELDS: ClassVar[tuple[str, ...]] = ('level', 'market', 'group', 'commodity', 'book_id')

    def __init__(
        self,
        level: Level = Level.SERIES,
        market: int = 0,
        group: int = 0,
        commodity: int = 0,
        book_id: int = 0,
    ) -> None:
        self.level: Level = level
        self.market: int = market
        self.group: int = group
        self.commodity: int = commodity
        self.book_id: int = book_id

    def copy(self) -> Scope:
        return Scope(self.level, self.market, self.group, self.commodity, self.book_id)

    @staticmethod
    def from_proto(message: Any) -> Scope:
        return Scope(
            LEVEL_OF[message.level],
            message.market,
            message.group,
            message.commodity,
            message.book_id,
        )

    def write(self, message: Any) -> None:
        message.level = self.level
        if self.market:
            message.market = self.market
        if self.group:
            message.group = self.group
        if self.commodity:
            message.commodity = self.commodity
        if self.book_id:
            message.book_id = self.book_id

    def to_proto(self) -> commands_pb2.Scope:
        message: Any = commands_pb2.Scope()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Scope:
        try:
            return Scope.from_proto(commands_pb2.Scope.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Scope is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class SetState(Record):
    __slots__ = ('scope', 'state', 'until', 'purge')
    FIELDS: ClassVar[tuple[str, ...]] = ('scope', 'state', 'until', 'purge')

    def __init__(
        self,
        scope: Scope | None = None,
        state: SessionState = SessionState.NONE,
        until: int = 0,
        purge: bool = False,
    ) -> None:
        self.scope: Scope = scope if scope is not None else Scope()
        self.state: SessionState = state
        self.until: int = until
        self.purge: bool = purge

    def copy(self) -> SetState:
        return SetState(self.scope, self.state, self.until, self.purge)

    @staticmethod
    def from_proto(message: Any) -> SetState:
        return SetState(
            Scope.from_proto(message.scope),
            SESSION_STATE_OF[message.state],
            message.until,
            message.purge,
        )

    def write(self, message: Any) -> None:
        self.scope.write(message.scope)
        if self.state is not SessionState.NONE:
            message.state = self.state
        if self.until:
            message.until = self.until
        if self.purge:
            message.purge = self.purge
        message.SetInParent()

    def to_proto(self) -> commands_pb2.SetState:
        message: Any = commands_pb2.SetState()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> SetState:
        try:
            return SetState.from_proto(commands_pb2.SetState.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored SetState is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class SetReferencePrice(Record):
    """Moves both price limits, and the price that breaks an auction's last tie."""

    __slots__ = ('book_id', 'price')
    FIELDS: ClassVar[tuple[str, ...]] = ('book_id', 'price')

    def __init__(
        self,
        book_id: int = 0,
        price: int = 0,
    ) -> None:
        self.book_id: int = book_id
        self.price: int = price

    def copy(self) -> SetReferencePrice:
        return SetReferencePrice(self.book_id, self.price)

    @staticmethod
    def from_proto(message: Any) -> SetReferencePrice:
        return SetReferencePrice(
            message.book_id,
            message.price,
        )

    def write(self, message: Any) -> None:
        message.book_id = self.book_id
        if self.price:
            message.price = self.price

    def to_proto(self) -> commands_pb2.SetReferencePrice:
        message: Any = commands_pb2.SetReferencePrice()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> SetReferencePrice:
        try:
            return SetReferencePrice.from_proto(commands_pb2.SetReferencePrice.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored SetReferencePrice is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class SetAwayMarket(Record):
    """The best prices of the other markets, which count in the national best bid and offer."""

    __slots__ = ('book_id', 'bid', 'ask')
    FIELDS: ClassVar[tuple[str, ...]] = ('book_id', 'bid', 'ask')

    def __init__(
        self,
        book_id: int = 0,
        bid: int = 0,
        ask: int = 0,
    ) -> None:
        self.book_id: int = book_id
        self.bid: int = bid
        self.ask: int = ask

    def copy(self) -> SetAwayMarket:
        return SetAwayMarket(self.book_id, self.bid, self.ask)

    @staticmethod
    def from_proto(message: Any) -> SetAwayMarket:
        return SetAwayMarket(
            message.book_id,
            message.bid,
            message.ask,
        )

    def write(self, message: Any) -> None:
        message.book_id = self.book_id
        if self.bid:
            message.bid = self.bid
        if self.ask:
            message.ask = self.ask

    def to_proto(self) -> commands_pb2.SetAwayMarket:
        message: Any = commands_pb2.SetAwayMarket()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> SetAwayMarket:
        try:
            return SetAwayMarket.from_proto(commands_pb2.SetAwayMarket.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored SetAwayMarket is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class ListInstrument(Record):
    """An underlying or class that the venue already has stays as it is."""

    __slots__ = ('underlying', 'instrument_class', 'series')
    FIELDS: ClassVar[tuple[str, ...]] = ('underlying', 'instrument_class', 'series')

    def __init__(
        self,
        underlying: Underlying | None = None,
        instrument_class: InstrumentClass | None = None,
        series: Series | None = None,
    ) -> None:
        self.underlying: Underlying = underlying if underlying is not None else Underlying()
        self.instrument_class: InstrumentClass = instrument_class if instrument_class is not None else InstrumentClass()
        self.series: Series = series if series is not None else Series()

    def copy(self) -> ListInstrument:
        return ListInstrument(self.underlying, self.instrument_class, self.series)

    @staticmethod
    def from_proto(message: Any) -> ListInstrument:
        return ListInstrument(
            Underlying.from_proto(message.underlying),
            InstrumentClass.from_proto(message.instrument_class),
            Series.from_proto(message.series),
        )

    def write(self, message: Any) -> None:
        self.underlying.write(message.underlying)
        self.instrument_class.write(message.instrument_class)
        self.series.write(message.series)
        message.SetInParent()

    def to_proto(self) -> commands_pb2.ListInstrument:
        message: Any = commands_pb2.ListInstrument()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> ListInstrument:
        try:
            return ListInstrument.from_proto(commands_pb2.ListInstrument.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored ListInstrument is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class RemoveCombination(Record):
    """Its orders are deleted."""

    __slots__ = ('book_id',)
    FIELDS: ClassVar[tuple[str, ...]] = ('book_id',)

    def __init__(
        self,
        book_id: int = 0,
    ) -> None:
        self.book_id: int = book_id

    def copy(self) -> RemoveCombination:
        return RemoveCombination(self.book_id)

    @staticmethod
    def from_proto(message: Any) -> RemoveCombination:
        return RemoveCombination(
            message.book_id,
        )

    def write(self, message: Any) -> None:
        message.book_id = self.book_id

    def to_proto(self) -> commands_pb2.RemoveCombination:
        message: Any = commands_pb2.RemoveCombination()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> RemoveCombination:
        try:
            return RemoveCombination.from_proto(commands_pb2.RemoveCombination.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored RemoveCombination is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class SetNotes(Record):
    """A note replaces the book's note of the same code. One that starts at 0 starts today."""

    __slots__ = ('book_id', 'add', 'remove')
    FIELDS: ClassVar[tuple[str, ...]] = ('book_id', 'add', 'remove')

    def __init__(
        self,
        book_id: int = 0,
        add: list[Note] | None = None,
        remove: list[str] | None = None,
    ) -> None:
        self.book_id: int = book_id
        self.add: list[Note] = add if add is not None else []
        self.remove: list[str] = remove if remove is not None else []

    def copy(self) -> SetNotes:
        return SetNotes(self.book_id, self.add, self.remove)

    @staticmethod
    def from_proto(message: Any) -> SetNotes:
        return SetNotes(
            message.book_id,
            [Note.from_proto(item) for item in message.add],
            [item for item in message.remove],
        )

    def write(self, message: Any) -> None:
        message.book_id = self.book_id
        add = message.add.add
        for add_item in self.add:
            add_item.write(add())
        message.remove.extend(self.remove)

    def to_proto(self) -> commands_pb2.SetNotes:
        message: Any = commands_pb2.SetNotes()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> SetNotes:
        try:
            return SetNotes.from_proto(commands_pb2.SetNotes.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored SetNotes is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class Settle(Record):
    """Sets today's settlement prices. Their business dates are filled in."""

    __slots__ = ('prices', 'market', 'is_final')
    FIELDS: ClassVar[tuple[str, ...]] = ('prices', 'market', 'is_final')

    def __init__(
        self,
        prices: list[Settlement] | None = None,
        market: int = 0,
        is_final: bool = False,
    ) -> None:
        self.prices: list[Settlement] = prices if prices is not None else []
        self.market: int = market
        self.is_final: bool = is_final

    def copy(self) -> Settle:
        return Settle(self.prices, self.market, self.is_final)

    @staticmethod
    def from_proto(message: Any) -> Settle:
        return Settle(
            [Settlement.from_proto(item) for item in message.prices],
            message.market,
            message.is_final,
        )

    def write(self, message: Any) -> None:
        add = message.prices.add
        for prices_item in self.prices:
            prices_item.write(add())
        if self.market:
            message.market = self.market
        if self.is_final:
            message.is_final = self.is_final
        message.SetInParent()

    def to_proto(self) -> commands_pb2.Settle:
        message: Any = commands_pb2.Settle()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Settle:
        try:
            return Settle.from_proto(commands_pb2.Settle.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Settle is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class Announce(Record):
    """A message to the whole market. Partition 1 publishes it, unless it is for ASX 24."""

    __slots__ = ('headline', 'text', 'priority', 'book_id', 'for_futures')
    FIELDS: ClassVar[tuple[str, ...]] = ('headline', 'text', 'priority', 'book_id', 'for_futures')

    def __init__(
        self,
        headline: str = "",
        text: str = "",
        priority: int = 0,
        book_id: int = 0,
        for_futures: bool = False,
    ) -> None:
        self.headline: str = headline
        self.text: str = text
        self.priority: int = priority
        self.book_id: int = book_id
        self.for_futures: bool = for_futures

    def copy(self) -> Announce:
        return Announce(self.headline, self.text, self.priority, self.book_id, self.for_futures)

    @staticmethod
    def from_proto(message: Any) -> Announce:
        return Announce(
            message.headline,
            message.text,
            message.priority,
            message.book_id,
            message.for_futures,
        )

    def write(self, message: Any) -> None:
        message.headline = self.headline
        if self.text:
            message.text = self.text
        if self.priority:
            message.priority = self.priority
        if self.book_id:
            message.book_id = self.book_id
        if self.for_futures:
            message.for_futures = self.for_futures

    def to_proto(self) -> commands_pb2.Announce:
        message: Any = commands_pb2.Announce()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Announce:
        try:
            return Announce.from_proto(commands_pb2.Announce.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Announce is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class Signal(Record):
    """Says that some information is ready for a market, or takes that back. Partition 1 publishes it."""

    __slots__ = ('market', 'information_type', 'undo')
    FIELDS: ClassVar[tuple[str, ...]] = ('market', 'information_type', 'undo')

    def __init__(
        self,
        market: int = 0,
        information_type: int = 0,
        undo: bool = False,
    ) -> None:
        self.market: int = market
        self.information_type: int = information_type
        self.undo: bool = undo

    def copy(self) -> Signal:
        return Signal(self.market, self.information_type, self.undo)

    @staticmethod
    def from_proto(message: Any) -> Signal:
        return Signal(
            message.market,
            message.information_type,
            message.undo,
        )

    def write(self, message: Any) -> None:
        message.market = self.market
        if self.information_type:
            message.information_type = self.information_type
        if self.undo:
            message.undo = self.undo

    def to_proto(self) -> commands_pb2.Signal:
        message: Any = commands_pb2.Signal()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Signal:
        try:
            return Signal.from_proto(commands_pb2.Signal.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Signal is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class SetRiskLimit(Record):
    __slots__ = ('limit', 'remove')
    FIELDS: ClassVar[tuple[str, ...]] = ('limit', 'remove')

    def __init__(
        self,
        limit: RiskLimit | None = None,
        remove: bool = False,
    ) -> None:
        self.limit: RiskLimit = limit if limit is not None else RiskLimit()
        self.remove: bool = remove

    def copy(self) -> SetRiskLimit:
        return SetRiskLimit(self.limit, self.remove)

    @staticmethod
    def from_proto(message: Any) -> SetRiskLimit:
        return SetRiskLimit(
            RiskLimit.from_proto(message.limit),
            message.remove,
        )

    def write(self, message: Any) -> None:
        self.limit.write(message.limit)
        if self.remove:
            message.remove = self.remove
        message.SetInParent()

    def to_proto(self) -> commands_pb2.SetRiskLimit:
        message: Any = commands_pb2.SetRiskLimit()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> SetRiskLimit:
        try:
            return SetRiskLimit.from_proto(commands_pb2.SetRiskLimit.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored SetRiskLimit is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class SetOrderGroup(Record):
    """One with no users is removed."""

    __slots__ = ('group',)
    FIELDS: ClassVar[tuple[str, ...]] = ('group',)

    def __init__(
        self,
        group: OrderGroup | None = None,
    ) -> None:
        self.group: OrderGroup = group if group is not None else OrderGroup()

    def copy(self) -> SetOrderGroup:
        return SetOrderGroup(self.group)

    @staticmethod
    def from_proto(message: Any) -> SetOrderGroup:
        return SetOrderGroup(
            OrderGroup.from_proto(message.group),
        )

    def write(self, message: Any) -> None:
        self.group.write(message.group)
        message.SetInParent()

    def to_proto(self) -> commands_pb2.SetOrderGroup:
        message: Any = commands_pb2.SetOrderGroup()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> SetOrderGroup:
        try:
            return SetOrderGroup.from_proto(commands_pb2.SetOrderGroup.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored SetOrderGroup is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class CounterpartyRule(Record):
    """What becomes of the new orders of a user, in a book, or both."""

    __slots__ = ('id', 'user', 'book_id', 'partition', 'orders', 'used', 'reject_code', 'quantities', 'parts', 'leave')
    FIELDS: ClassVar[tuple[str, ...]] = ('id', 'user', 'book_id', 'partition', 'orders', 'used', 'reject_code', 'quantities', 'parts', 'leave')

    def __init__(
        self,
        id: int = 0,
        user: str = "",
        book_id: int = 0,
        partition: int = 0,
        orders: int = 0,
        used: int = 0,
        reject_code: int = 0,
        quantities: list[int] | None = None,
        parts: int = 0,
        leave: int = 0,
    ) -> None:
        self.id: int = id
        self.user: str = user
        self.book_id: int = book_id
        self.partition: int = partition
        self.orders: int = orders
        self.used: int = used
        self.reject_code: int = reject_code
        self.quantities: list[int] = quantities if quantities is not None else []
        self.parts: int = parts
        self.leave: int = leave

    def copy(self) -> CounterpartyRule:
        return CounterpartyRule(self.id, self.user, self.book_id, self.partition, self.orders, self.used, self.reject_code, self.quantities, self.parts, self.leave)

    @staticmethod
    def from_proto(message: Any) -> CounterpartyRule:
        return CounterpartyRule(
            message.id,
            message.user,
            message.book_id,
            message.partition,
            message.orders,
            message.used,
            message.reject_code,
            [item for item in message.quantities],
            message.parts,
            message.leave,
        )

    def write(self, message: Any) -> None:
        message.id = self.id
        if self.user:
            message.user = self.user
        if self.book_id:
            message.book_id = self.book_id
        if self.partition:
            message.partition = self.partition
        if self.orders:
            message.orders = self.orders
        if self.used:
            message.used = self.used
        if self.reject_code:
            message.reject_code = self.reject_code
        message.quantities.extend(self.quantities)
        if self.parts:
            message.parts = self.parts
        if self.leave:
            message.leave = self.leave

    def to_proto(self) -> commands_pb2.CounterpartyRule:
        message: Any = commands_pb2.CounterpartyRule()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> CounterpartyRule:
        try:
            return CounterpartyRule.from_proto(commands_pb2.CounterpartyRule.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored CounterpartyRule is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class SetCounterparty(Record):
    """Replaces any rule for the same user and book."""

    __slots__ = ('rule',)
    FIELDS: ClassVar[tuple[str, ...]] = ('rule',)

    def __init__(
        self,
        rule: CounterpartyRule | None = None,
    ) -> None:
        self.rule: CounterpartyRule = rule if rule is not None else CounterpartyRule()

    def copy(self) -> SetCounterparty:
        return SetCounterparty(self.rule)

    @staticmethod
    def from_proto(message: Any) -> SetCounterparty:
        return SetCounterparty(
            CounterpartyRule.from_proto(message.rule),
        )

    def write(self, message: Any) -> None:
        self.rule.write(message.rule)
        message.SetInParent()

    def to_proto(self) -> commands_pb2.SetCounterparty:
        message: Any = commands_pb2.SetCounterparty()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> SetCounterparty:
        try:
            return SetCounterparty.from_proto(commands_pb2.SetCounterparty.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored SetCounterparty is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class ClearCounterparty(Record):
    __slots__ = ('ids',)
    FIELDS: ClassVar[tuple[str, ...]] = ('ids',)

    def __init__(
        self,
        ids: list[int] | None = None,
    ) -> None:
        self.ids: list[int] = ids if ids is not None else []

    def copy(self) -> ClearCounterparty:
        return ClearCounterparty(self.ids)

    @staticmethod
    def from_proto(message: Any) -> ClearCounterparty:
        return ClearCounterparty(
            [item for item in message.ids],
        )

    def write(self, message: Any) -> None:
        message.ids.extend(self.ids)
        message.SetInParent()

    def to_proto(self) -> commands_pb2.ClearCounterparty:
        message: Any = commands_pb2.ClearCounterparty()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> ClearCounterparty:
        try:
            return ClearCounterparty.from_proto(commands_pb2.ClearCounterparty.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored ClearCounterparty is damaged, or was written by a newer release: {error}"
            ) from None


Command: TypeAlias = Enter | Amend | Cancel | Refuse | Login | Logout | Lease | Tick | Relay | Transaction


def read_command(message: Any) -> Command:
    kind = message.WhichOneof("kind")
    if kind == "enter":
        return Enter.from_proto(message.enter)
    if kind == "amend":
        return Amend.from_proto(message.amend)
    if kind == "cancel":
        return Cancel.from_proto(message.cancel)
    if kind == "refuse":
        return Refuse.from_proto(message.refuse)
    if kind == "login":
        return Login.from_proto(message.login)
    if kind == "logout":
        return Logout.from_proto(message.logout)
    if kind == "lease":
        return Lease.from_proto(message.lease)
    if kind == "tick":
        return Tick.from_proto(message.tick)
    if kind == "relay":
        return Relay.from_proto(message.relay)
    if kind == "transaction":
        return Transaction.from_proto(message.transaction)
    raise KeyError("an unknown kind of Command")


def write_command(value: Command, message: Any) -> None:
    if isinstance(value, Enter):
        value.write(message.enter)
    elif isinstance(value, Amend):
        value.write(message.amend)
    elif isinstance(value, Cancel):
        value.write(message.cancel)
    elif isinstance(value, Refuse):
        value.write(message.refuse)
    elif isinstance(value, Login):
        value.write(message.login)
    elif isinstance(value, Logout):
        value.write(message.logout)
    elif isinstance(value, Lease):
        value.write(message.lease)
    elif isinstance(value, Tick):
        value.write(message.tick)
    elif isinstance(value, Relay):
        value.write(message.relay)
    elif isinstance(value, Transaction):
        value.write(message.transaction)


Action: TypeAlias = Enter | Amend | Cancel | CancelMany | Quote | SetProtection | RequestQuote | CreateCombination | Report | FinishReport | CancelTrade | SetIndex | Mark


def read_action(message: Any) -> Action:
    kind = message.WhichOneof("kind")
    if kind == "enter":
        return Enter.from_proto(message.enter)
    if kind == "amend":
        return Amend.from_proto(message.amend)
    if kind == "cancel":
        return Cancel.from_proto(message.cancel)
    if kind == "cancel_many":
        return CancelMany.from_proto(message.cancel_many)
    if kind == "quote":
        return Quote.from_proto(message.quote)
    if kind == "set_protection":
        return SetProtection.from_proto(message.set_protection)
    if kind == "request_quote":
        return RequestQuote.from_proto(message.request_quote)
    if kind == "create_combination":
        return CreateCombination.from_proto(message.create_combination)
    if kind == "report":
        return Report.from_proto(message.report)
    if kind == "finish_report":
        return FinishReport.from_proto(message.finish_report)
    if kind == "cancel_trade":
        return CancelTrade.from_proto(message.cancel_trade)
    if kind == "set_index":
        return SetIndex.from_proto(message.set_index)
    if kind == "mark":
        return Mark.from_proto(message.mark)
    raise KeyError("an unknown kind of Action")


def write_action(value: Action, message: Any) -> None:
    if isinstance(value, Enter):
        value.write(message.enter)
    elif isinstance(value, Amend):
        value.write(message.amend)
    elif isinstance(value, Cancel):
        value.write(message.cancel)
    elif isinstance(value, CancelMany):
        value.write(message.cancel_many)
    elif isinstance(value, Quote):
        value.write(message.quote)
    elif isinstance(value, SetProtection):
        value.write(message.set_protection)
    elif isinstance(value, RequestQuote):
        value.write(message.request_quote)
    elif isinstance(value, CreateCombination):
        value.write(message.create_combination)
    elif isinstance(value, Report):
        value.write(message.report)
    elif isinstance(value, FinishReport):
        value.write(message.finish_report)
    elif isinstance(value, CancelTrade):
        value.write(message.cancel_trade)
    elif isinstance(value, SetIndex):
        value.write(message.set_index)
    elif isinstance(value, Mark):
        value.write(message.mark)


Change: TypeAlias = Chunk | SetClock | CancelOrders | SetState | SetReferencePrice | SetAwayMarket | ListInstrument | CreateCombination | RemoveCombination | Report | FinishReport | CancelTrade | SetIndex | SetNotes | Settle | Announce | Signal | SetRiskLimit | SetOrderGroup | SetCounterparty | ClearCounterparty


def read_change(message: Any) -> Change:
    kind = message.WhichOneof("kind")
    if kind == "venue_chunk":
        return Chunk.from_proto(message.venue_chunk)
    if kind == "set_clock":
        return SetClock.from_proto(message.set_clock)
    if kind == "cancel_orders":
        return CancelOrders.from_proto(message.cancel_orders)
    if kind == "set_state":
        return SetState.from_proto(message.set_state)
    if kind == "set_reference_price":
        return SetReferencePrice.from_proto(message.set_reference_price)
    if kind == "set_away_market":
        return SetAwayMarket.from_proto(message.set_away_market)
    if kind == "list_instrument":
        return ListInstrument.from_proto(message.list_instrument)
    if kind == "create_combination":
        return CreateCombination.from_proto(message.create_combination)
    if kind == "remove_combination":
        return RemoveCombination.from_proto(message.remove_combination)
    if kind == "report":
        return Report.from_proto(message.report)
    if kind == "finish_report":
        return FinishReport.from_proto(message.finish_report)
    if kind == "cancel_trade":
        return CancelTrade.from_proto(message.cancel_trade)
    if kind == "set_index":
        return SetIndex.from_proto(message.set_index)
    if kind == "set_notes":
        return SetNotes.from_proto(message.set_notes)
    if kind == "settle":
        return Settle.from_proto(message.settle)
    if kind == "announce":
        return Announce.from_proto(message.announce)
    if kind == "signal":
        return Signal.from_proto(message.signal)
    if kind == "set_risk_limit":
        return SetRiskLimit.from_proto(message.set_risk_limit)
    if kind == "set_order_group":
        return SetOrderGroup.from_proto(message.set_order_group)
    if kind == "set_counterparty":
        return SetCounterparty.from_proto(message.set_counterparty)
    if kind == "clear_counterparty":
        return ClearCounterparty.from_proto(message.clear_counterparty)
    raise KeyError("an unknown kind of Change")


def write_change(value: Change, message: Any) -> None:
    if isinstance(value, Chunk):
        value.write(message.venue_chunk)
    elif isinstance(value, SetClock):
        value.write(message.set_clock)
    elif isinstance(value, CancelOrders):
        value.write(message.cancel_orders)
    elif isinstance(value, SetState):
        value.write(message.set_state)
    elif isinstance(value, SetReferencePrice):
        value.write(message.set_reference_price)
    elif isinstance(value, SetAwayMarket):
        value.write(message.set_away_market)
    elif isinstance(value, ListInstrument):
        value.write(message.list_instrument)
    elif isinstance(value, CreateCombination):
        value.write(message.create_combination)
    elif isinstance(value, RemoveCombination):
        value.write(message.remove_combination)
    elif isinstance(value, Report):
        value.write(message.report)
    elif isinstance(value, FinishReport):
        value.write(message.finish_report)
    elif isinstance(value, CancelTrade):
        value.write(message.cancel_trade)
    elif isinstance(value, SetIndex):
        value.write(message.set_index)
    elif isinstance(value, SetNotes):
        value.write(message.set_notes)
    elif isinstance(value, Settle):
        value.write(message.settle)
    elif isinstance(value, Announce):
        value.write(message.announce)
    elif isinstance(value, Signal):
        value.write(message.signal)
    elif isinstance(value, SetRiskLimit):
        value.write(message.set_risk_limit)
    elif isinstance(value, SetOrderGroup):
        value.write(message.set_order_group)
    elif isinstance(value, SetCounterparty):
        value.write(message.set_counterparty)
    elif isinstance(value, ClearCounterparty):
        value.write(message.clear_counterparty)

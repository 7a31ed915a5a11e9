"""Generated from wattle/v1/commands.proto by `make generate`. Do not edit."""

from __future__ import annotations

from enum import IntEnum
from typing import ClassVar, Final, TypeAlias, final

from mypy_extensions import mypyc_attr

from wattle.record import Record
from wattle.wire import Irregular, Reader, Writer
from wattle.v1.futures import ExpiryRule, decode_expiry_rule, PriceMethod, decode_price_method, FuturesMarket, Contract, Strip, OptionTerms, InterSpread, Member, OrderGroup, RiskLimit, FuturesSeries, Ticket
from wattle.v1.orders import Side, decode_side, Validity, decode_validity, Pricing, decode_pricing, Route, decode_route, Reason, decode_reason, DealSource, decode_deal_source, Status, decode_status, Terms
from wattle.v1.reference import SessionState, decode_session_state, Asset, decode_asset, Product, decode_product, Style, decode_style, Right, decode_right, Protocol, decode_protocol, CancelOnDisconnect, decode_cancel_on_disconnect, UserType, decode_user_type, Venue, ClockSetting, Exchange, Calendar, Partition, Schedule, ScheduleStep, TickTable, TickBand, Market, InstrumentGroup, InstrumentType, Underlying, Coupon, InstrumentClass, Series, Constituent, Leg, Note, Protection, Settlement, Participant, Clearer, LiabilityLimit, Profile, User, OldPassword
from wattle.v1.reports import TradeReport, ReportSide, TradeKey


class Level(IntEnum):
    SERIES = 0
    UNDERLYING = 1
    LINKED_UNDERLYING = 2
    MARKET = 3
    TYPE = 4
    CLASS = 5


LEVEL_OF: Final[dict[int, Level]] = {int(m): m for m in Level}
_LEVEL_OF: Final = [LEVEL_OF.get(n) for n in range(max(Level) + 1)]


def decode_level(number: int) -> Level:
    member = _LEVEL_OF[number]
    if member is None:
        raise Irregular
    return member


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

    def encode(self, writer: Writer) -> None:
        writer.uint32(8, self.format)
        writer.sfixed64(17, self.wall_time)
        for commands_item in self.commands:
            encode_command(commands_item, writer.begin())
            writer.end(26)
        if self.stamp is not None:
            self.stamp.encode(writer.begin())
            writer.end(34)

    @staticmethod
    def decode(reader: Reader) -> CommandBatch:
        format = reader.uint32(8)
        wall_time = reader.sfixed64(17)
        commands = []
        while reader.has(26):
            commands.append(decode_command(reader.message(26)))
        stamp = Stamp.decode(reader.message(34)) if reader.has(34) else None
        return CommandBatch(format, wall_time, commands, stamp)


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

    def encode(self, writer: Writer) -> None:
        writer.fixed64(9, self.id)
        for traces_item in self.traces:
            traces_item.encode(writer.begin())
            writer.end(18)

    @staticmethod
    def decode(reader: Reader) -> Stamp:
        id = reader.fixed64(9)
        traces = []
        while reader.has(18):
            traces.append(TraceContext.decode(reader.message(18)))
        return Stamp(id, traces)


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

    def encode(self, writer: Writer) -> None:
        writer.uint32(8, self.command)
        writer.blob(18, self.trace_id)
        writer.fixed64(25, self.span_id)

    @staticmethod
    def decode(reader: Reader) -> TraceContext:
        command = reader.uint32(8)
        trace_id = reader.blob(18)
        span_id = reader.fixed64(25)
        return TraceContext(command, trace_id, span_id)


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

    def encode(self, writer: Writer) -> None:
        writer.uint64(8, self.epoch)
        writer.uint64(16, self.number)
        writer.blob(26, self.echo)
        encode_action(self.action, writer.begin())
        writer.end(34)

    @staticmethod
    def decode(reader: Reader) -> Transaction:
        epoch = reader.uint64(8)
        number = reader.uint64(16)
        echo = reader.blob(26)
        action = decode_action(reader.message(34))
        return Transaction(epoch, number, echo, action)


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

    def encode(self, writer: Writer) -> None:
        writer.string(10, self.token)

    @staticmethod
    def decode(reader: Reader) -> Mark:
        token = reader.string(10)
        return Mark(token)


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

    def encode(self, writer: Writer) -> None:
        writer.uint32(8, self.market)
        writer.uint32(16, self.group)
        writer.uint32(24, self.commodity)
        writer.uint32(32, self.book_id)
        writer.uint32(40, self.side)
        writer.string(50, self.owner)
        writer.string(58, self.account)
        writer.string(66, self.token)
        writer.uint32(72, self.order_group)

    @staticmethod
    def decode(reader: Reader) -> CancelMany:
        market = reader.uint32(8)
        group = reader.uint32(16)
        commodity = reader.uint32(24)
        book_id = reader.uint32(32)
        side = decode_side(reader.uint32(40))
        owner = reader.string(50)
        account = reader.string(58)
        token = reader.string(66)
        order_group = reader.uint32(72)
        return CancelMany(market, group, commodity, book_id, side, owner, account, token, order_group)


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

    def encode(self, writer: Writer) -> None:
        for items_item in self.items:
            items_item.encode(writer.begin())
            writer.end(10)

    @staticmethod
    def decode(reader: Reader) -> Quote:
        items = []
        while reader.has(10):
            items.append(QuoteItem.decode(reader.message(10)))
        return Quote(items)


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

    def encode(self, writer: Writer) -> None:
        writer.uint32(8, self.book_id)
        self.bid.encode(writer.begin())
        writer.end(18)
        self.ask.encode(writer.begin())
        writer.end(26)
        writer.blob(34, self.text)

    @staticmethod
    def decode(reader: Reader) -> QuoteItem:
        book_id = reader.uint32(8)
        bid = QuoteSide.decode(reader.message(18))
        ask = QuoteSide.decode(reader.message(26))
        text = reader.blob(34)
        return QuoteItem(book_id, bid, ask, text)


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

    def encode(self, writer: Writer) -> None:
        writer.sint64(8, self.price)
        writer.uint64(16, self.quantity)
        writer.uint64(24, self.peak)

    @staticmethod
    def decode(reader: Reader) -> QuoteSide:
        price = reader.sint64(8)
        quantity = reader.uint64(16)
        peak = reader.uint64(24)
        return QuoteSide(price, quantity, peak)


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

    def encode(self, writer: Writer) -> None:
        self.protection.encode(writer.begin())
        writer.end(10)

    @staticmethod
    def decode(reader: Reader) -> SetProtection:
        protection = Protection.decode(reader.message(10))
        return SetProtection(protection)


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

    def encode(self, writer: Writer) -> None:
        writer.uint32(8, self.book_id)
        writer.uint32(16, self.side)
        writer.uint64(24, self.quantity)
        writer.flag(32, self.crossing)

    @staticmethod
    def decode(reader: Reader) -> RequestQuote:
        book_id = reader.uint32(8)
        side = decode_side(reader.uint32(16))
        quantity = reader.uint64(24)
        crossing = reader.flag(32)
        return RequestQuote(book_id, side, quantity, crossing)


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

    def encode(self, writer: Writer) -> None:
        for legs_item in self.legs:
            legs_item.encode(writer.begin())
            writer.end(10)
        if self.fixed_price is not None:
            writer.sint64(16, self.fixed_price, True)

    @staticmethod
    def decode(reader: Reader) -> CreateCombination:
        legs = []
        while reader.has(10):
            legs.append(Leg.decode(reader.message(10)))
        fixed_price = reader.sint64(16) if reader.has(16) else None
        return CreateCombination(legs, fixed_price)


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

    def encode(self, writer: Writer) -> None:
        for reports_item in self.reports:
            reports_item.encode(writer.begin())
            writer.end(10)
        writer.uint32(16, self.side)

    @staticmethod
    def decode(reader: Reader) -> Report:
        reports = []
        while reader.has(10):
            reports.append(TradeReport.decode(reader.message(10)))
        side = decode_side(reader.uint32(16))
        return Report(reports, side)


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

    def encode(self, writer: Writer) -> None:
        self.key.encode(writer.begin())
        writer.end(10)
        writer.flag(16, self.withdraw)

    @staticmethod
    def decode(reader: Reader) -> FinishReport:
        key = TradeKey.decode(reader.message(10))
        withdraw = reader.flag(16)
        return FinishReport(key, withdraw)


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

    def encode(self, writer: Writer) -> None:
        self.key.encode(writer.begin())
        writer.end(10)

    @staticmethod
    def decode(reader: Reader) -> CancelTrade:
        key = TradeKey.decode(reader.message(10))
        return CancelTrade(key)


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

    def encode(self, writer: Writer) -> None:
        writer.uint32(8, self.book_id)
        writer.int64(16, self.value)

    @staticmethod
    def decode(reader: Reader) -> SetIndex:
        book_id = reader.uint32(8)
        value = reader.int64(16)
        return SetIndex(book_id, value)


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

    def encode(self, writer: Writer) -> None:
        writer.uint64(8, self.epoch)
        writer.string(18, self.token)
        writer.fixed32(29, self.fingerprint)
        writer.uint32(32, self.book_id)
        writer.uint32(40, self.side)
        writer.uint64(48, self.quantity)
        writer.sint64(56, self.price)
        writer.uint32(64, self.validity)
        writer.sint32(72, self.crossing_key)
        writer.blob(82, self.text)
        if self.terms is not None:
            self.terms.encode(writer.begin())
            writer.end(90)

    @staticmethod
    def decode(reader: Reader) -> Enter:
        epoch = reader.uint64(8)
        token = reader.string(18)
        fingerprint = reader.fixed32(29)
        book_id = reader.uint32(32)
        side = decode_side(reader.uint32(40))
        quantity = reader.uint64(48)
        price = reader.sint64(56)
        validity = decode_validity(reader.uint32(64))
        crossing_key = reader.sint32(72)
        text = reader.blob(82)
        terms = Terms.decode(reader.message(90)) if reader.has(90) else None
        return Enter(epoch, token, fingerprint, book_id, side, quantity, price, validity, crossing_key, text, terms)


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

    def encode(self, writer: Writer) -> None:
        writer.uint32(8, self.book_id)
        writer.uint32(16, self.side)
        writer.uint64(24, self.order_id)

    @staticmethod
    def decode(reader: Reader) -> OrderKey:
        book_id = reader.uint32(8)
        side = decode_side(reader.uint32(16))
        order_id = reader.uint64(24)
        return OrderKey(book_id, side, order_id)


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

    def encode(self, writer: Writer) -> None:
        writer.uint64(8, self.epoch)
        writer.string(18, self.token)
        writer.fixed32(29, self.fingerprint)
        writer.string(34, self.target)
        if self.key is not None:
            self.key.encode(writer.begin())
            writer.end(42)
        writer.uint64(48, self.newest_confirmed)
        if self.quantity is not None:
            writer.uint64(56, self.quantity, True)
        if self.price is not None:
            writer.sint64(64, self.price, True)
        writer.blob(74, self.text)
        if self.revision is not None:
            self.revision.encode(writer.begin())
            writer.end(82)

    @staticmethod
    def decode(reader: Reader) -> Amend:
        epoch = reader.uint64(8)
        token = reader.string(18)
        fingerprint = reader.fixed32(29)
        target = reader.string(34)
        key = OrderKey.decode(reader.message(42)) if reader.has(42) else None
        newest_confirmed = reader.uint64(48)
        quantity = reader.uint64(56) if reader.has(56) else None
        price = reader.sint64(64) if reader.has(64) else None
        text = reader.blob(74)
        revision = Revision.decode(reader.message(82)) if reader.has(82) else None
        return Amend(epoch, token, fingerprint, target, key, newest_confirmed, quantity, price, text, revision)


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

    def encode(self, writer: Writer) -> None:
        if self.short_quantity is not None:
            writer.uint64(8, self.short_quantity, True)
        if self.minimum is not None:
            writer.uint64(16, self.minimum, True)
        if self.single_fill is not None:
            writer.flag(24, self.single_fill, True)
        if self.mid_tick is not None:
            writer.flag(32, self.mid_tick, True)
        if self.peak is not None:
            writer.uint64(40, self.peak, True)
        if self.undisclosed is not None:
            writer.flag(48, self.undisclosed, True)
        if self.validity is not None:
            writer.uint32(56, self.validity, True)
        writer.uint32(64, self.days)
        if self.crossing_key is not None:
            writer.sint32(72, self.crossing_key, True)
        if self.open_quantity is not None:
            writer.uint64(80, self.open_quantity, True)
        if self.quantity_change is not None:
            writer.sint64(88, self.quantity_change, True)
        if self.balance is not None:
            writer.uint64(96, self.balance, True)
        if self.route is not None:
            writer.uint32(104, self.route, True)
        if self.ticket is not None:
            self.ticket.encode(writer.begin())
            writer.end(114)
        writer.flag(120, self.market_to_limit)

    @staticmethod
    def decode(reader: Reader) -> Revision:
        short_quantity = reader.uint64(8) if reader.has(8) else None
        minimum = reader.uint64(16) if reader.has(16) else None
        single_fill = reader.flag(24) if reader.has(24) else None
        mid_tick = reader.flag(32) if reader.has(32) else None
        peak = reader.uint64(40) if reader.has(40) else None
        undisclosed = reader.flag(48) if reader.has(48) else None
        validity = decode_validity(reader.uint32(56)) if reader.has(56) else None
        days = reader.uint32(64)
        crossing_key = reader.sint32(72) if reader.has(72) else None
        open_quantity = reader.uint64(80) if reader.has(80) else None
        quantity_change = reader.sint64(88) if reader.has(88) else None
        balance = reader.uint64(96) if reader.has(96) else None
        route = decode_route(reader.uint32(104)) if reader.has(104) else None
        ticket = Ticket.decode(reader.message(114)) if reader.has(114) else None
        market_to_limit = reader.flag(120)
        return Revision(short_quantity, minimum, single_fill, mid_tick, peak, undisclosed, validity, days, crossing_key, open_quantity, quantity_change, balance, route, ticket, market_to_limit)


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

    def encode(self, writer: Writer) -> None:
        writer.uint64(8, self.epoch)
        writer.string(18, self.target)
        if self.key is not None:
            self.key.encode(writer.begin())
            writer.end(26)
        writer.uint64(32, self.newest_confirmed)
        writer.string(42, self.token)
        writer.uint32(48, self.order_group)

    @staticmethod
    def decode(reader: Reader) -> Cancel:
        epoch = reader.uint64(8)
        target = reader.string(18)
        key = OrderKey.decode(reader.message(26)) if reader.has(26) else None
        newest_confirmed = reader.uint64(32)
        token = reader.string(42)
        order_group = reader.uint32(48)
        return Cancel(epoch, target, key, newest_confirmed, token, order_group)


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

    def encode(self, writer: Writer) -> None:
        writer.uint64(8, self.epoch)
        if self.token is not None:
            writer.string(18, self.token, True)
        writer.fixed32(29, self.fingerprint)
        writer.sint32(32, self.code)

    @staticmethod
    def decode(reader: Reader) -> Refuse:
        epoch = reader.uint64(8)
        token = reader.string(18) if reader.has(18) else None
        fingerprint = reader.fixed32(29)
        code = reader.sint32(32)
        return Refuse(epoch, token, fingerprint, code)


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

    def encode(self, writer: Writer) -> None:
        self.profile.encode(writer.begin())
        writer.end(10)
        writer.string(18, self.gateway)
        writer.uint64(24, self.connection)

    @staticmethod
    def decode(reader: Reader) -> Login:
        profile = Profile.decode(reader.message(10))
        gateway = reader.string(18)
        connection = reader.uint64(24)
        return Login(profile, gateway, connection)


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

    def encode(self, writer: Writer) -> None:
        writer.uint64(8, self.epoch)
        writer.flag(16, self.graceful)

    @staticmethod
    def decode(reader: Reader) -> Logout:
        epoch = reader.uint64(8)
        graceful = reader.flag(16)
        return Logout(epoch, graceful)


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

    def encode(self, writer: Writer) -> None:
        writer.string(10, self.gateway)

    @staticmethod
    def decode(reader: Reader) -> Lease:
        gateway = reader.string(10)
        return Lease(gateway)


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

    def encode(self, writer: Writer) -> None:
        pass

    @staticmethod
    def decode(reader: Reader) -> Tick:
        return Tick()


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

    def encode(self, writer: Writer) -> None:
        writer.uint64(8, self.position)
        encode_change(self.change, writer.begin())
        writer.end(18)

    @staticmethod
    def decode(reader: Reader) -> Relay:
        position = reader.uint64(8)
        change = decode_change(reader.message(18))
        return Relay(position, change)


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

    def encode(self, writer: Writer) -> None:
        writer.uint32(8, self.format)
        encode_change(self.change, writer.begin())
        writer.end(18)

    @staticmethod
    def decode(reader: Reader) -> Control:
        format = reader.uint32(8)
        change = decode_change(reader.message(18))
        return Control(format, change)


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

    def encode(self, writer: Writer) -> None:
        writer.uint32(8, self.format)
        writer.string(18, self.whole)
        writer.uint32(24, self.index)
        writer.uint32(32, self.count)
        writer.fixed32(45, self.checksum)
        writer.blob(50, self.data)

    @staticmethod
    def decode(reader: Reader) -> Chunk:
        format = reader.uint32(8)
        whole = reader.string(18)
        index = reader.uint32(24)
        count = reader.uint32(32)
        checksum = reader.fixed32(45)
        data = reader.blob(50)
        return Chunk(format, whole, index, count, checksum, data)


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

    def encode(self, writer: Writer) -> None:
        self.clock.encode(writer.begin())
        writer.end(10)

    @staticmethod
    def decode(reader: Reader) -> SetClock:
        clock = ClockSetting.decode(reader.message(10))
        return SetClock(clock)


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

    def encode(self, writer: Writer) -> None:
        writer.uint32(8, self.book_id)
        writer.uint32(16, self.participant)
        writer.string(26, self.user)
        writer.uint64(32, self.order_id)

    @staticmethod
    def decode(reader: Reader) -> CancelOrders:
        book_id = reader.uint32(8)
        participant = reader.uint32(16)
        user = reader.string(26)
        order_id = reader.uint64(32)
        return CancelOrders(book_id, participant, user, order_id)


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

    def encode(self, writer: Writer) -> None:
        writer.uint32(8, self.level)
        writer.uint32(16, self.market)
        writer.uint32(24, self.group)
        writer.uint32(32, self.commodity)
        writer.uint32(40, self.book_id)

    @staticmethod
    def decode(reader: Reader) -> Scope:
        level = decode_level(reader.uint32(8))
        market = reader.uint32(16)
        group = reader.uint32(24)
        commodity = reader.uint32(32)
        book_id = reader.uint32(40)
        return Scope(level, market, group, commodity, book_id)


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

    def encode(self, writer: Writer) -> None:
        self.scope.encode(writer.begin())
        writer.end(10)
        writer.uint32(16, self.state)
        writer.int64(24, self.until)
        writer.flag(32, self.purge)

    @staticmethod
    def decode(reader: Reader) -> SetState:
        scope = Scope.decode(reader.message(10))
        state = decode_session_state(reader.uint32(16))
        until = reader.int64(24)
        purge = reader.flag(32)
        return SetState(scope, state, until, purge)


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

    def encode(self, writer: Writer) -> None:
        writer.uint32(8, self.book_id)
        writer.sint64(16, self.price)

    @staticmethod
    def decode(reader: Reader) -> SetReferencePrice:
        book_id = reader.uint32(8)
        price = reader.sint64(16)
        return SetReferencePrice(book_id, price)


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

    def encode(self, writer: Writer) -> None:
        writer.uint32(8, self.book_id)
        writer.int64(16, self.bid)
        writer.int64(24, self.ask)

    @staticmethod
    def decode(reader: Reader) -> SetAwayMarket:
        book_id = reader.uint32(8)
        bid = reader.int64(16)
        ask = reader.int64(24)
        return SetAwayMarket(book_id, bid, ask)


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

    def encode(self, writer: Writer) -> None:
        self.underlying.encode(writer.begin())
        writer.end(10)
        self.instrument_class.encode(writer.begin())
        writer.end(18)
        self.series.encode(writer.begin())
        writer.end(26)

    @staticmethod
    def decode(reader: Reader) -> ListInstrument:
        underlying = Underlying.decode(reader.message(10))
        instrument_class = InstrumentClass.decode(reader.message(18))
        series = Series.decode(reader.message(26))
        return ListInstrument(underlying, instrument_class, series)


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

    def encode(self, writer: Writer) -> None:
        writer.uint32(8, self.book_id)

    @staticmethod
    def decode(reader: Reader) -> RemoveCombination:
        book_id = reader.uint32(8)
        return RemoveCombination(book_id)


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

    def encode(self, writer: Writer) -> None:
        writer.uint32(8, self.book_id)
        for add_item in self.add:
            add_item.encode(writer.begin())
            writer.end(18)
        for remove_item in self.remove:
            writer.string(26, remove_item, True)

    @staticmethod
    def decode(reader: Reader) -> SetNotes:
        book_id = reader.uint32(8)
        add = []
        while reader.has(18):
            add.append(Note.decode(reader.message(18)))
        remove = []
        while reader.has(26):
            remove.append(reader.string(26))
        return SetNotes(book_id, add, remove)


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

    def encode(self, writer: Writer) -> None:
        for prices_item in self.prices:
            prices_item.encode(writer.begin())
            writer.end(10)
        writer.uint32(16, self.market)
        writer.flag(24, self.is_final)

    @staticmethod
    def decode(reader: Reader) -> Settle:
        prices = []
        while reader.has(10):
            prices.append(Settlement.decode(reader.message(10)))
        market = reader.uint32(16)
        is_final = reader.flag(24)
        return Settle(prices, market, is_final)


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

    def encode(self, writer: Writer) -> None:
        writer.string(10, self.headline)
        writer.string(18, self.text)
        writer.uint32(24, self.priority)
        writer.uint32(32, self.book_id)
        writer.flag(40, self.for_futures)

    @staticmethod
    def decode(reader: Reader) -> Announce:
        headline = reader.string(10)
        text = reader.string(18)
        priority = reader.uint32(24)
        book_id = reader.uint32(32)
        for_futures = reader.flag(40)
        return Announce(headline, text, priority, book_id, for_futures)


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

    def encode(self, writer: Writer) -> None:
        writer.uint32(8, self.market)
        writer.uint32(16, self.information_type)
        writer.flag(24, self.undo)

    @staticmethod
    def decode(reader: Reader) -> Signal:
        market = reader.uint32(8)
        information_type = reader.uint32(16)
        undo = reader.flag(24)
        return Signal(market, information_type, undo)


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

    def encode(self, writer: Writer) -> None:
        self.limit.encode(writer.begin())
        writer.end(10)
        writer.flag(16, self.remove)

    @staticmethod
    def decode(reader: Reader) -> SetRiskLimit:
        limit = RiskLimit.decode(reader.message(10))
        remove = reader.flag(16)
        return SetRiskLimit(limit, remove)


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

    def encode(self, writer: Writer) -> None:
        self.group.encode(writer.begin())
        writer.end(10)

    @staticmethod
    def decode(reader: Reader) -> SetOrderGroup:
        group = OrderGroup.decode(reader.message(10))
        return SetOrderGroup(group)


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

    def encode(self, writer: Writer) -> None:
        writer.uint64(8, self.id)
        writer.string(18, self.user)
        writer.uint32(24, self.book_id)
        writer.uint32(32, self.partition)
        writer.uint32(40, self.orders)
        writer.uint64(48, self.used)
        writer.sint32(56, self.reject_code)
        writer.packed_uint64(66, self.quantities)
        writer.uint32(72, self.parts)
        writer.uint64(80, self.leave)

    @staticmethod
    def decode(reader: Reader) -> CounterpartyRule:
        id = reader.uint64(8)
        user = reader.string(18)
        book_id = reader.uint32(24)
        partition = reader.uint32(32)
        orders = reader.uint32(40)
        used = reader.uint64(48)
        reject_code = reader.sint32(56)
        quantities = reader.packed_uint64(66)
        parts = reader.uint32(72)
        leave = reader.uint64(80)
        return CounterpartyRule(id, user, book_id, partition, orders, used, reject_code, quantities, parts, leave)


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

    def encode(self, writer: Writer) -> None:
        self.rule.encode(writer.begin())
        writer.end(10)

    @staticmethod
    def decode(reader: Reader) -> SetCounterparty:
        rule = CounterpartyRule.decode(reader.message(10))
        return SetCounterparty(rule)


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

    def encode(self, writer: Writer) -> None:
        writer.packed_uint64(10, self.ids)

    @staticmethod
    def decode(reader: Reader) -> ClearCounterparty:
        ids = reader.packed_uint64(10)
        return ClearCounterparty(ids)


Command: TypeAlias = Enter | Amend | Cancel | Refuse | Login | Logout | Lease | Tick | Relay | Transaction


def encode_command(value: Command, writer: Writer) -> None:
    inner = writer.begin()
    if isinstance(value, Enter):
        value.encode(inner)
        writer.end(10)
    elif isinstance(value, Amend):
        value.encode(inner)
        writer.end(18)
    elif isinstance(value, Cancel):
        value.encode(inner)
        writer.end(26)
    elif isinstance(value, Refuse):
        value.encode(inner)
        writer.end(34)
    elif isinstance(value, Login):
        value.encode(inner)
        writer.end(42)
    elif isinstance(value, Logout):
        value.encode(inner)
        writer.end(50)
    elif isinstance(value, Lease):
        value.encode(inner)
        writer.end(58)
    elif isinstance(value, Tick):
        value.encode(inner)
        writer.end(66)
    elif isinstance(value, Relay):
        value.encode(inner)
        writer.end(74)
    elif isinstance(value, Transaction):
        value.encode(inner)
        writer.end(82)


def decode_command(reader: Reader) -> Command:
    if reader.has(10):
        return Enter.decode(reader.message(10))
    if reader.has(18):
        return Amend.decode(reader.message(18))
    if reader.has(26):
        return Cancel.decode(reader.message(26))
    if reader.has(34):
        return Refuse.decode(reader.message(34))
    if reader.has(42):
        return Login.decode(reader.message(42))
    if reader.has(50):
        return Logout.decode(reader.message(50))
    if reader.has(58):
        return Lease.decode(reader.message(58))
    if reader.has(66):
        return Tick.decode(reader.message(66))
    if reader.has(74):
        return Relay.decode(reader.message(74))
    if reader.has(82):
        return Transaction.decode(reader.message(82))
    raise Irregular


Action: TypeAlias = Enter | Amend | Cancel | CancelMany | Quote | SetProtection | RequestQuote | CreateCombination | Report | FinishReport | CancelTrade | SetIndex | Mark


def encode_action(value: Action, writer: Writer) -> None:
    inner = writer.begin()
    if isinstance(value, Enter):
        value.encode(inner)
        writer.end(10)
    elif isinstance(value, Amend):
        value.encode(inner)
        writer.end(18)
    elif isinstance(value, Cancel):
        value.encode(inner)
        writer.end(26)
    elif isinstance(value, CancelMany):
        value.encode(inner)
        writer.end(34)
    elif isinstance(value, Quote):
        value.encode(inner)
        writer.end(42)
    elif isinstance(value, SetProtection):
        value.encode(inner)
        writer.end(50)
    elif isinstance(value, RequestQuote):
        value.encode(inner)
        writer.end(58)
    elif isinstance(value, CreateCombination):
        value.encode(inner)
        writer.end(66)
    elif isinstance(value, Report):
        value.encode(inner)
        writer.end(74)
    elif isinstance(value, FinishReport):
        value.encode(inner)
        writer.end(82)
    elif isinstance(value, CancelTrade):
        value.encode(inner)
        writer.end(90)
    elif isinstance(value, SetIndex):
        value.encode(inner)
        writer.end(98)
    elif isinstance(value, Mark):
        value.encode(inner)
        writer.end(106)


def decode_action(reader: Reader) -> Action:
    if reader.has(10):
        return Enter.decode(reader.message(10))
    if reader.has(18):
        return Amend.decode(reader.message(18))
    if reader.has(26):
        return Cancel.decode(reader.message(26))
    if reader.has(34):
        return CancelMany.decode(reader.message(34))
    if reader.has(42):
        return Quote.decode(reader.message(42))
    if reader.has(50):
        return SetProtection.decode(reader.message(50))
    if reader.has(58):
        return RequestQuote.decode(reader.message(58))
    if reader.has(66):
        return CreateCombination.decode(reader.message(66))
    if reader.has(74):
        return Report.decode(reader.message(74))
    if reader.has(82):
        return FinishReport.decode(reader.message(82))
    if reader.has(90):
        return CancelTrade.decode(reader.message(90))
    if reader.has(98):
        return SetIndex.decode(reader.message(98))
    if reader.has(106):
        return Mark.decode(reader.message(106))
    raise Irregular


Change: TypeAlias = Chunk | SetClock | CancelOrders | SetState | SetReferencePrice | SetAwayMarket | ListInstrument | CreateCombination | RemoveCombination | Report | FinishReport | CancelTrade | SetIndex | SetNotes | Settle | Announce | Signal | SetRiskLimit | SetOrderGroup | SetCounterparty | ClearCounterparty


def encode_change(value: Change, writer: Writer) -> None:
    inner = writer.begin()
    if isinstance(value, Chunk):
        value.encode(inner)
        writer.end(10)
    elif isinstance(value, SetClock):
        value.encode(inner)
        writer.end(18)
    elif isinstance(value, CancelOrders):
        value.encode(inner)
        writer.end(26)
    elif isinstance(value, SetState):
        value.encode(inner)
        writer.end(34)
    elif isinstance(value, SetReferencePrice):
        value.encode(inner)
        writer.end(42)
    elif isinstance(value, SetAwayMarket):
        value.encode(inner)
        writer.end(50)
    elif isinstance(value, ListInstrument):
        value.encode(inner)
        writer.end(58)
    elif isinstance(value, CreateCombination):
        value.encode(inner)
        writer.end(66)
    elif isinstance(value, RemoveCombination):
        value.encode(inner)
        writer.end(74)
    elif isinstance(value, Report):
        value.encode(inner)
        writer.end(82)
    elif isinstance(value, FinishReport):
        value.encode(inner)
        writer.end(90)
    elif isinstance(value, CancelTrade):
        value.encode(inner)
        writer.end(98)
    elif isinstance(value, SetIndex):
        value.encode(inner)
        writer.end(106)
    elif isinstance(value, SetNotes):
        value.encode(inner)
        writer.end(114)
    elif isinstance(value, Settle):
        value.encode(inner)
        writer.end(122)
    elif isinstance(value, Announce):
        value.encode(inner)
        writer.end(130)
    elif isinstance(value, Signal):
        value.encode(inner)
        writer.end(138)
    elif isinstance(value, SetRiskLimit):
        value.encode(inner)
        writer.end(146)
    elif isinstance(value, SetOrderGroup):
        value.encode(inner)
        writer.end(154)
    elif isinstance(value, SetCounterparty):
        value.encode(inner)
        writer.end(242)
    elif isinstance(value, ClearCounterparty):
        value.encode(inner)
        writer.end(250)


def decode_change(reader: Reader) -> Change:
    if reader.has(10):
        return Chunk.decode(reader.message(10))
    if reader.has(18):
        return SetClock.decode(reader.message(18))
    if reader.has(26):
        return CancelOrders.decode(reader.message(26))
    if reader.has(34):
        return SetState.decode(reader.message(34))
    if reader.has(42):
        return SetReferencePrice.decode(reader.message(42))
    if reader.has(50):
        return SetAwayMarket.decode(reader.message(50))
    if reader.has(58):
        return ListInstrument.decode(reader.message(58))
    if reader.has(66):
        return CreateCombination.decode(reader.message(66))
    if reader.has(74):
        return RemoveCombination.decode(reader.message(74))
    if reader.has(82):
        return Report.decode(reader.message(82))
    if reader.has(90):
        return FinishReport.decode(reader.message(90))
    if reader.has(98):
        return CancelTrade.decode(reader.message(98))
    if reader.has(106):
        return SetIndex.decode(reader.message(106))
    if reader.has(114):
        return SetNotes.decode(reader.message(114))
    if reader.has(122):
        return Settle.decode(reader.message(122))
    if reader.has(130):
        return Announce.decode(reader.message(130))
    if reader.has(138):
        return Signal.decode(reader.message(138))
    if reader.has(146):
        return SetRiskLimit.decode(reader.message(146))
    if reader.has(154):
        return SetOrderGroup.decode(reader.message(154))
    if reader.has(242):
        return SetCounterparty.decode(reader.message(242))
    if reader.has(250):
        return ClearCounterparty.decode(reader.message(250))
    raise Irregular

"""Generated from wattle/v1/events.proto by `make generate`. Do not edit."""

from __future__ import annotations

from enum import IntEnum
from typing import ClassVar, Final, TypeAlias, final

from mypy_extensions import mypyc_attr

from wattle.record import Record
from wattle.wire import Irregular, Reader, Writer
from wattle.v1.commands import Level, decode_level, CommandBatch, Stamp, TraceContext, Command, decode_command, encode_command, Transaction, Action, decode_action, encode_action, Mark, CancelMany, Quote, QuoteItem, QuoteSide, SetProtection, RequestQuote, CreateCombination, Report, FinishReport, CancelTrade, SetIndex, Enter, OrderKey, Amend, Revision, Cancel, Refuse, Login, Logout, Lease, Tick, Relay, Control, Change, decode_change, encode_change, Chunk, SetClock, CancelOrders, Scope, SetState, SetReferencePrice, SetAwayMarket, ListInstrument, RemoveCombination, SetNotes, Settle, Announce, Signal, SetRiskLimit, SetOrderGroup, CounterpartyRule, SetCounterparty, ClearCounterparty
from wattle.v1.futures import ExpiryRule, decode_expiry_rule, PriceMethod, decode_price_method, FuturesMarket, Contract, Strip, OptionTerms, InterSpread, Member, OrderGroup, RiskLimit, FuturesSeries, Ticket
from wattle.v1.orders import Side, decode_side, Validity, decode_validity, Pricing, decode_pricing, Route, decode_route, Reason, decode_reason, DealSource, decode_deal_source, Status, decode_status, Terms
from wattle.v1.reference import SessionState, decode_session_state, Asset, decode_asset, Product, decode_product, Style, decode_style, Right, decode_right, Protocol, decode_protocol, CancelOnDisconnect, decode_cancel_on_disconnect, UserType, decode_user_type, Venue, ClockSetting, Exchange, Calendar, Partition, Schedule, ScheduleStep, TickTable, TickBand, Market, InstrumentGroup, InstrumentType, Underlying, Coupon, InstrumentClass, Series, Constituent, Leg, Note, Protection, Settlement, Participant, Clearer, LiabilityLimit, Profile, User, OldPassword
from wattle.v1.reports import TradeReport, ReportSide, TradeKey


class Reversal(IntEnum):
    CANCELLED = 0
    RELEASED = 1
    WITHDRAWN = 2


REVERSAL_OF: Final[dict[int, Reversal]] = {int(m): m for m in Reversal}
_REVERSAL_OF: Final = [REVERSAL_OF.get(n) for n in range(max(Reversal) + 1)]


def decode_reversal(number: int) -> Reversal:
    member = _REVERSAL_OF[number]
    if member is None:
        raise Irregular
    return member


@final
@mypyc_attr(acyclic=True)
class Header(Record):
    """Places a batch among the events of its partition and stream, which are numbered from 1."""

    __slots__ = ('format', 'partition', 'first', 'digest', 'checkpoint', 'receipts')
    FIELDS: ClassVar[tuple[str, ...]] = ('format', 'partition', 'first', 'digest', 'checkpoint', 'receipts')

    def __init__(
        self,
        format: int = 0,
        partition: int = 0,
        first: int = 0,
        digest: int = 0,
        checkpoint: Checkpoint | None = None,
        receipts: list[Receipt] | None = None,
    ) -> None:
        self.format: int = format
        self.partition: int = partition
        self.first: int = first
        self.digest: int = digest
        self.checkpoint: Checkpoint = checkpoint if checkpoint is not None else Checkpoint()
        self.receipts: list[Receipt] = receipts if receipts is not None else []

    def copy(self) -> Header:
        return Header(self.format, self.partition, self.first, self.digest, self.checkpoint, self.receipts)

    def encode(self, writer: Writer) -> None:
        writer.uint32(8, self.format)
        writer.uint32(16, self.partition)
        writer.uint64(24, self.first)
        writer.uint64(32, self.digest)
        self.checkpoint.encode(writer.begin())
        writer.end(42)
        for receipts_item in self.receipts:
            receipts_item.encode(writer.begin())
            writer.end(50)

    @staticmethod
    def decode(reader: Reader) -> Header:
        format = reader.uint32(8)
        partition = reader.uint32(16)
        first = reader.uint64(24)
        digest = reader.uint64(32)
        checkpoint = Checkpoint.decode(reader.message(42))
        receipts = []
        while reader.has(50):
            receipts.append(Receipt.decode(reader.message(50)))
        return Header(format, partition, first, digest, checkpoint, receipts)


@final
@mypyc_attr(acyclic=True)
class Receipt(Record):
    """What one matching service made of a stamped batch of commands."""

    __slots__ = ('stamp', 'matcher', 'last_event', 'duration', 'rejects', 'traced')
    FIELDS: ClassVar[tuple[str, ...]] = ('stamp', 'matcher', 'last_event', 'duration', 'rejects', 'traced')

    def __init__(
        self,
        stamp: int = 0,
        matcher: int = 0,
        last_event: int = 0,
        duration: int = 0,
        rejects: list[int] | None = None,
        traced: list[TracedCommand] | None = None,
    ) -> None:
        self.stamp: int = stamp
        self.matcher: int = matcher
        self.last_event: int = last_event
        self.duration: int = duration
        self.rejects: list[int] = rejects if rejects is not None else []
        self.traced: list[TracedCommand] = traced if traced is not None else []

    def copy(self) -> Receipt:
        return Receipt(self.stamp, self.matcher, self.last_event, self.duration, self.rejects, self.traced)

    def encode(self, writer: Writer) -> None:
        writer.fixed64(9, self.stamp)
        writer.fixed64(17, self.matcher)
        writer.uint64(24, self.last_event)
        writer.uint64(32, self.duration)
        writer.packed_sint32(42, self.rejects)
        for traced_item in self.traced:
            traced_item.encode(writer.begin())
            writer.end(50)

    @staticmethod
    def decode(reader: Reader) -> Receipt:
        stamp = reader.fixed64(9)
        matcher = reader.fixed64(17)
        last_event = reader.uint64(24)
        duration = reader.uint64(32)
        rejects = reader.packed_sint32(42)
        traced = []
        while reader.has(50):
            traced.append(TracedCommand.decode(reader.message(50)))
        return Receipt(stamp, matcher, last_event, duration, rejects, traced)


@final
@mypyc_attr(acyclic=True)
class TracedCommand(Record):
    __slots__ = ('context', 'started', 'ended', 'events', 'fills', 'order_id', 'user', 'reject_code')
    FIELDS: ClassVar[tuple[str, ...]] = ('context', 'started', 'ended', 'events', 'fills', 'order_id', 'user', 'reject_code')

    def __init__(
        self,
        context: TraceContext | None = None,
        started: int = 0,
        ended: int = 0,
        events: int = 0,
        fills: int = 0,
        order_id: int = 0,
        user: str = "",
        reject_code: int = 0,
    ) -> None:
        self.context: TraceContext = context if context is not None else TraceContext()
        self.started: int = started
        self.ended: int = ended
        self.events: int = events
        self.fills: int = fills
        self.order_id: int = order_id
        self.user: str = user
        self.reject_code: int = reject_code

    def copy(self) -> TracedCommand:
        return TracedCommand(self.context, self.started, self.ended, self.events, self.fills, self.order_id, self.user, self.reject_code)

    def encode(self, writer: Writer) -> None:
        self.context.encode(writer.begin())
        writer.end(10)
        writer.sfixed64(17, self.started)
        writer.sfixed64(25, self.ended)
        writer.uint32(32, self.events)
        writer.uint32(40, self.fills)
        writer.uint64(48, self.order_id)
        writer.string(58, self.user)
        writer.sint32(64, self.reject_code)

    @staticmethod
    def decode(reader: Reader) -> TracedCommand:
        context = TraceContext.decode(reader.message(10))
        started = reader.sfixed64(17)
        ended = reader.sfixed64(25)
        events = reader.uint32(32)
        fills = reader.uint32(40)
        order_id = reader.uint64(48)
        user = reader.string(58)
        reject_code = reader.sint32(64)
        return TracedCommand(context, started, ended, events, fills, order_id, user, reject_code)


@final
@mypyc_attr(acyclic=True)
class Checkpoint(Record):
    """A place from which a reader can learn all that it needs."""

    __slots__ = ('position', 'event')
    FIELDS: ClassVar[tuple[str, ...]] = ('position', 'event')

    def __init__(
        self,
        position: int = 0,
        event: int = 0,
    ) -> None:
        self.position: int = position
        self.event: int = event

    def copy(self) -> Checkpoint:
        return Checkpoint(self.position, self.event)

    def encode(self, writer: Writer) -> None:
        writer.uint64(8, self.position)
        writer.uint64(16, self.event)

    @staticmethod
    def decode(reader: Reader) -> Checkpoint:
        position = reader.uint64(8)
        event = reader.uint64(16)
        return Checkpoint(position, event)


@final
@mypyc_attr(acyclic=True)
class OrderBatch(Record):
    """A record of the orders stream."""

    __slots__ = ('header', 'events')
    FIELDS: ClassVar[tuple[str, ...]] = ('header', 'events')

    def __init__(
        self,
        header: Header | None = None,
        events: list[OrderEvent] | None = None,
    ) -> None:
        self.header: Header = header if header is not None else Header()
        self.events: list[OrderEvent] = events if events is not None else []

    def copy(self) -> OrderBatch:
        return OrderBatch(self.header, self.events)

    def encode(self, writer: Writer) -> None:
        self.header.encode(writer.begin())
        writer.end(10)
        for events_item in self.events:
            encode_order_event(events_item, writer.begin())
            writer.end(18)

    @staticmethod
    def decode(reader: Reader) -> OrderBatch:
        header = Header.decode(reader.message(10))
        events = []
        while reader.has(18):
            events.append(decode_order_event(reader.message(18)))
        return OrderBatch(header, events)


@final
@mypyc_attr(acyclic=True)
class MarketBatch(Record):
    """A record of the market stream."""

    __slots__ = ('header', 'events')
    FIELDS: ClassVar[tuple[str, ...]] = ('header', 'events')

    def __init__(
        self,
        header: Header | None = None,
        events: list[MarketEvent] | None = None,
    ) -> None:
        self.header: Header = header if header is not None else Header()
        self.events: list[MarketEvent] = events if events is not None else []

    def copy(self) -> MarketBatch:
        return MarketBatch(self.header, self.events)

    def encode(self, writer: Writer) -> None:
        self.header.encode(writer.begin())
        writer.end(10)
        for events_item in self.events:
            encode_market_event(events_item, writer.begin())
            writer.end(18)

    @staticmethod
    def decode(reader: Reader) -> MarketBatch:
        header = Header.decode(reader.message(10))
        events = []
        while reader.has(18):
            events.append(decode_market_event(reader.message(18)))
        return MarketBatch(header, events)


@final
@mypyc_attr(acyclic=True)
class TradeBatch(Record):
    """A record of the trades stream."""

    __slots__ = ('header', 'events')
    FIELDS: ClassVar[tuple[str, ...]] = ('header', 'events')

    def __init__(
        self,
        header: Header | None = None,
        events: list[TradeEvent] | None = None,
    ) -> None:
        self.header: Header = header if header is not None else Header()
        self.events: list[TradeEvent] = events if events is not None else []

    def copy(self) -> TradeBatch:
        return TradeBatch(self.header, self.events)

    def encode(self, writer: Writer) -> None:
        self.header.encode(writer.begin())
        writer.end(10)
        for events_item in self.events:
            encode_trade_event(events_item, writer.begin())
            writer.end(18)

    @staticmethod
    def decode(reader: Reader) -> TradeBatch:
        header = Header.decode(reader.message(10))
        events = []
        while reader.has(18):
            events.append(decode_trade_event(reader.message(18)))
        return TradeBatch(header, events)


@final
@mypyc_attr(acyclic=True)
class DayOpened(Record):
    """A checkpoint: whatever outlives a day is restated after it, so a reader may forget the rest."""

    __slots__ = ('time', 'business_date')
    FIELDS: ClassVar[tuple[str, ...]] = ('time', 'business_date')

    def __init__(
        self,
        time: int = 0,
        business_date: int = 0,
    ) -> None:
        self.time: int = time
        self.business_date: int = business_date

    def copy(self) -> DayOpened:
        return DayOpened(self.time, self.business_date)

    def encode(self, writer: Writer) -> None:
        writer.sfixed64(9, self.time)
        writer.uint32(16, self.business_date)

    @staticmethod
    def decode(reader: Reader) -> DayOpened:
        time = reader.sfixed64(9)
        business_date = reader.uint32(16)
        return DayOpened(time, business_date)


@final
@mypyc_attr(acyclic=True)
class DayClosed(Record):
    """The day's last market event. On ASX Trade's orders streams, the end of every login follows it."""

    __slots__ = ('time', 'business_date')
    FIELDS: ClassVar[tuple[str, ...]] = ('time', 'business_date')

    def __init__(
        self,
        time: int = 0,
        business_date: int = 0,
    ) -> None:
        self.time: int = time
        self.business_date: int = business_date

    def copy(self) -> DayClosed:
        return DayClosed(self.time, self.business_date)

    def encode(self, writer: Writer) -> None:
        writer.sfixed64(9, self.time)
        writer.uint32(16, self.business_date)

    @staticmethod
    def decode(reader: Reader) -> DayClosed:
        time = reader.sfixed64(9)
        business_date = reader.uint32(16)
        return DayClosed(time, business_date)


@final
@mypyc_attr(acyclic=True)
class OrderUpdate(Record):
    """The whole state of an order. An entry (ADDED) or amendment (AMENDED) is reported before the fills that it causes, yet shows the order after them."""

    __slots__ = ('time', 'reason', 'owner', 'participant', 'order_id', 'book_id', 'side', 'price', 'quantity', 'executed', 'shown', 'status', 'validity', 'rank', 'token', 'text', 'crossing_key', 'terms', 'first_token', 'requester', 'mid_tick_price', 'entered', 'public_id')
    FIELDS: ClassVar[tuple[str, ...]] = ('time', 'reason', 'owner', 'participant', 'order_id', 'book_id', 'side', 'price', 'quantity', 'executed', 'shown', 'status', 'validity', 'rank', 'token', 'text', 'crossing_key', 'terms', 'first_token', 'requester', 'mid_tick_price', 'entered', 'public_id')

    def __init__(
        self,
        time: int = 0,
        reason: Reason = Reason.NONE,
        owner: str = "",
        participant: int = 0,
        order_id: int = 0,
        book_id: int = 0,
        side: Side = Side.NONE,
        price: int = 0,
        quantity: int = 0,
        executed: int = 0,
        shown: int = 0,
        status: Status = Status.RESTING,
        validity: Validity = Validity.DAY,
        rank: int = 0,
        token: str = "",
        text: bytes = b"",
        crossing_key: int = 0,
        terms: Terms | None = None,
        first_token: str = "",
        requester: str = "",
        mid_tick_price: int = 0,
        entered: int = 0,
        public_id: int = 0,
    ) -> None:
        self.time: int = time
        self.reason: Reason = reason
        self.owner: str = owner
        self.participant: int = participant
        self.order_id: int = order_id
        self.book_id: int = book_id
        self.side: Side = side
        self.price: int = price
        self.quantity: int = quantity
        self.executed: int = executed
        self.shown: int = shown
        self.status: Status = status
        self.validity: Validity = validity
        self.rank: int = rank
        self.token: str = token
        self.text: bytes = text
        self.crossing_key: int = crossing_key
        self.terms: Terms | None = terms
        self.first_token: str = first_token
        self.requester: str = requester
        self.mid_tick_price: int = mid_tick_price
        self.entered: int = entered
        self.public_id: int = public_id

    def copy(self) -> OrderUpdate:
        return OrderUpdate(self.time, self.reason, self.owner, self.participant, self.order_id, self.book_id, self.side, self.price, self.quantity, self.executed, self.shown, self.status, self.validity, self.rank, self.token, self.text, self.crossing_key, self.terms, self.first_token, self.requester, self.mid_tick_price, self.entered, self.public_id)

    def encode(self, writer: Writer) -> None:
        writer.sfixed64(9, self.time)
        writer.uint32(16, self.reason)
        writer.string(26, self.owner)
        writer.uint32(32, self.participant)
        writer.uint64(40, self.order_id)
        writer.uint32(48, self.book_id)
        writer.uint32(56, self.side)
        writer.sint64(64, self.price)
        writer.uint64(72, self.quantity)
        writer.uint64(80, self.executed)
        writer.uint64(88, self.shown)
        writer.uint32(96, self.status)
        writer.uint32(104, self.validity)
        writer.uint64(112, self.rank)
        writer.string(122, self.token)
        writer.blob(130, self.text)
        writer.sint32(136, self.crossing_key)
        if self.terms is not None:
            self.terms.encode(writer.begin())
            writer.end(146)
        writer.string(154, self.first_token)
        writer.string(162, self.requester)
        writer.sint64(168, self.mid_tick_price)
        writer.sfixed64(177, self.entered)
        writer.uint64(184, self.public_id)

    @staticmethod
    def decode(reader: Reader) -> OrderUpdate:
        time = reader.sfixed64(9)
        reason = decode_reason(reader.uint32(16))
        owner = reader.string(26)
        participant = reader.uint32(32)
        order_id = reader.uint64(40)
        book_id = reader.uint32(48)
        side = decode_side(reader.uint32(56))
        price = reader.sint64(64)
        quantity = reader.uint64(72)
        executed = reader.uint64(80)
        shown = reader.uint64(88)
        status = decode_status(reader.uint32(96))
        validity = decode_validity(reader.uint32(104))
        rank = reader.uint64(112)
        token = reader.string(122)
        text = reader.blob(130)
        crossing_key = reader.sint32(136)
        terms = Terms.decode(reader.message(146)) if reader.has(146) else None
        first_token = reader.string(154)
        requester = reader.string(162)
        mid_tick_price = reader.sint64(168)
        entered = reader.sfixed64(177)
        public_id = reader.uint64(184)
        return OrderUpdate(time, reason, owner, participant, order_id, book_id, side, price, quantity, executed, shown, status, validity, rank, token, text, crossing_key, terms, first_token, requester, mid_tick_price, entered, public_id)


@final
@mypyc_attr(acyclic=True)
class Executed(Record):
    """One side of a match. A combination order's is followed by one for each leg."""

    __slots__ = ('time', 'owner', 'token', 'order_id', 'book_id', 'side', 'quantity', 'price', 'match_event', 'match_group', 'deal_source', 'aggressive', 'counter_capacity', 'remaining', 'short_quantity', 'shown', 'counter_order_id', 'counter_deal_source', 'crossing', 'leg', 'detail')
    FIELDS: ClassVar[tuple[str, ...]] = ('time', 'owner', 'token', 'order_id', 'book_id', 'side', 'quantity', 'price', 'match_event', 'match_group', 'deal_source', 'aggressive', 'counter_capacity', 'remaining', 'short_quantity', 'shown', 'counter_order_id', 'counter_deal_source', 'crossing', 'leg', 'detail')

    def __init__(
        self,
        time: int = 0,
        owner: str = "",
        token: str = "",
        order_id: int = 0,
        book_id: int = 0,
        side: Side = Side.NONE,
        quantity: int = 0,
        price: int = 0,
        match_event: int = 0,
        match_group: int = 0,
        deal_source: DealSource = DealSource.NONE,
        aggressive: bool = False,
        counter_capacity: str = "",
        remaining: int = 0,
        short_quantity: int = 0,
        shown: int = 0,
        counter_order_id: int = 0,
        counter_deal_source: DealSource = DealSource.NONE,
        crossing: bool = False,
        leg: int = 0,
        detail: TradeDetail | None = None,
    ) -> None:
        self.time: int = time
        self.owner: str = owner
        self.token: str = token
        self.order_id: int = order_id
        self.book_id: int = book_id
        self.side: Side = side
        self.quantity: int = quantity
        self.price: int = price
        self.match_event: int = match_event
        self.match_group: int = match_group
        self.deal_source: DealSource = deal_source
        self.aggressive: bool = aggressive
        self.counter_capacity: str = counter_capacity
        self.remaining: int = remaining
        self.short_quantity: int = short_quantity
        self.shown: int = shown
        self.counter_order_id: int = counter_order_id
        self.counter_deal_source: DealSource = counter_deal_source
        self.crossing: bool = crossing
        self.leg: int = leg
        self.detail: TradeDetail | None = detail

    def copy(self) -> Executed:
        return Executed(self.time, self.owner, self.token, self.order_id, self.book_id, self.side, self.quantity, self.price, self.match_event, self.match_group, self.deal_source, self.aggressive, self.counter_capacity, self.remaining, self.short_quantity, self.shown, self.counter_order_id, self.counter_deal_source, self.crossing, self.leg, self.detail)

    def encode(self, writer: Writer) -> None:
        writer.sfixed64(9, self.time)
        writer.string(18, self.owner)
        writer.string(26, self.token)
        writer.uint64(32, self.order_id)
        writer.uint32(40, self.book_id)
        writer.uint32(48, self.side)
        writer.uint64(56, self.quantity)
        writer.sint64(64, self.price)
        writer.uint64(72, self.match_event)
        writer.uint32(80, self.match_group)
        writer.uint32(88, self.deal_source)
        writer.flag(96, self.aggressive)
        writer.string(106, self.counter_capacity)
        writer.uint64(112, self.remaining)
        writer.uint64(120, self.short_quantity)
        writer.uint64(128, self.shown)
        writer.uint64(136, self.counter_order_id)
        writer.uint32(144, self.counter_deal_source)
        writer.flag(152, self.crossing)
        writer.uint32(160, self.leg)
        if self.detail is not None:
            self.detail.encode(writer.begin())
            writer.end(170)

    @staticmethod
    def decode(reader: Reader) -> Executed:
        time = reader.sfixed64(9)
        owner = reader.string(18)
        token = reader.string(26)
        order_id = reader.uint64(32)
        book_id = reader.uint32(40)
        side = decode_side(reader.uint32(48))
        quantity = reader.uint64(56)
        price = reader.sint64(64)
        match_event = reader.uint64(72)
        match_group = reader.uint32(80)
        deal_source = decode_deal_source(reader.uint32(88))
        aggressive = reader.flag(96)
        counter_capacity = reader.string(106)
        remaining = reader.uint64(112)
        short_quantity = reader.uint64(120)
        shown = reader.uint64(128)
        counter_order_id = reader.uint64(136)
        counter_deal_source = decode_deal_source(reader.uint32(144))
        crossing = reader.flag(152)
        leg = reader.uint32(160)
        detail = TradeDetail.decode(reader.message(170)) if reader.has(170) else None
        return Executed(time, owner, token, order_id, book_id, side, quantity, price, match_event, match_group, deal_source, aggressive, counter_capacity, remaining, short_quantity, shown, counter_order_id, counter_deal_source, crossing, leg, detail)


@final
@mypyc_attr(acyclic=True)
class Cancelled(Record):
    """All that was left of an order has gone from the market."""

    __slots__ = ('time', 'owner', 'token', 'order_id', 'book_id', 'side', 'quantity', 'reason', 'status', 'requester', 'short_sell')
    FIELDS: ClassVar[tuple[str, ...]] = ('time', 'owner', 'token', 'order_id', 'book_id', 'side', 'quantity', 'reason', 'status', 'requester', 'short_sell')

    def __init__(
        self,
        time: int = 0,
        owner: str = "",
        token: str = "",
        order_id: int = 0,
        book_id: int = 0,
        side: Side = Side.NONE,
        quantity: int = 0,
        reason: Reason = Reason.NONE,
        status: Status = Status.RESTING,
        requester: str = "",
        short_sell: bool = False,
    ) -> None:
        self.time: int = time
        self.owner: str = owner
        self.token: str = token
        self.order_id: int = order_id
        self.book_id: int = book_id
        self.side: Side = side
        self.quantity: int = quantity
        self.reason: Reason = reason
        self.status: Status = status
        self.requester: str = requester
        self.short_sell: bool = short_sell

    def copy(self) -> Cancelled:
        return Cancelled(self.time, self.owner, self.token, self.order_id, self.book_id, self.side, self.quantity, self.reason, self.status, self.requester, self.short_sell)

    def encode(self, writer: Writer) -> None:
        writer.sfixed64(9, self.time)
        writer.string(18, self.owner)
        writer.string(26, self.token)
        writer.uint64(32, self.order_id)
        writer.uint32(40, self.book_id)
        writer.uint32(48, self.side)
        writer.uint64(56, self.quantity)
        writer.uint32(64, self.reason)
        writer.uint32(72, self.status)
        writer.string(82, self.requester)
        writer.flag(88, self.short_sell)

    @staticmethod
    def decode(reader: Reader) -> Cancelled:
        time = reader.sfixed64(9)
        owner = reader.string(18)
        token = reader.string(26)
        order_id = reader.uint64(32)
        book_id = reader.uint32(40)
        side = decode_side(reader.uint32(48))
        quantity = reader.uint64(56)
        reason = decode_reason(reader.uint32(64))
        status = decode_status(reader.uint32(72))
        requester = reader.string(82)
        short_sell = reader.flag(88)
        return Cancelled(time, owner, token, order_id, book_id, side, quantity, reason, status, requester, short_sell)


@final
@mypyc_attr(acyclic=True)
class BaitMoved(Record):
    """On ASX Trade: a bait has joined or left a leg's queue, which moves the orders behind it."""

    __slots__ = ('time', 'book_id', 'order_id', 'side', 'price', 'rank')
    FIELDS: ClassVar[tuple[str, ...]] = ('time', 'book_id', 'order_id', 'side', 'price', 'rank')

    def __init__(
        self,
        time: int = 0,
        book_id: int = 0,
        order_id: int = 0,
        side: Side = Side.NONE,
        price: int = 0,
        rank: int = 0,
    ) -> None:
        self.time: int = time
        self.book_id: int = book_id
        self.order_id: int = order_id
        self.side: Side = side
        self.price: int = price
        self.rank: int = rank

    def copy(self) -> BaitMoved:
        return BaitMoved(self.time, self.book_id, self.order_id, self.side, self.price, self.rank)

    def encode(self, writer: Writer) -> None:
        writer.sfixed64(9, self.time)
        writer.uint32(16, self.book_id)
        writer.uint64(24, self.order_id)
        writer.uint32(32, self.side)
        writer.sint64(40, self.price)
        writer.uint64(48, self.rank)

    @staticmethod
    def decode(reader: Reader) -> BaitMoved:
        time = reader.sfixed64(9)
        book_id = reader.uint32(16)
        order_id = reader.uint64(24)
        side = decode_side(reader.uint32(32))
        price = reader.sint64(40)
        rank = reader.uint64(48)
        return BaitMoved(time, book_id, order_id, side, price, rank)


@final
@mypyc_attr(acyclic=True)
class Rejected(Record):
    __slots__ = ('time', 'user', 'token', 'code')
    FIELDS: ClassVar[tuple[str, ...]] = ('time', 'user', 'token', 'code')

    def __init__(
        self,
        time: int = 0,
        user: str = "",
        token: str = "",
        code: int = 0,
    ) -> None:
        self.time: int = time
        self.user: str = user
        self.token: str = token
        self.code: int = code

    def copy(self) -> Rejected:
        return Rejected(self.time, self.user, self.token, self.code)

    def encode(self, writer: Writer) -> None:
        writer.sfixed64(9, self.time)
        writer.string(18, self.user)
        writer.string(26, self.token)
        writer.sint32(32, self.code)

    @staticmethod
    def decode(reader: Reader) -> Rejected:
        time = reader.sfixed64(9)
        user = reader.string(18)
        token = reader.string(26)
        code = reader.sint32(32)
        return Rejected(time, user, token, code)


@final
@mypyc_attr(acyclic=True)
class LoggedIn(Record):
    """ASX 24's logins outlast a day, and are restated with no gateway or connection number."""

    __slots__ = ('time', 'profile', 'epoch', 'gateway', 'connection')
    FIELDS: ClassVar[tuple[str, ...]] = ('time', 'profile', 'epoch', 'gateway', 'connection')

    def __init__(
        self,
        time: int = 0,
        profile: Profile | None = None,
        epoch: int = 0,
        gateway: str = "",
        connection: int = 0,
    ) -> None:
        self.time: int = time
        self.profile: Profile = profile if profile is not None else Profile()
        self.epoch: int = epoch
        self.gateway: str = gateway
        self.connection: int = connection

    def copy(self) -> LoggedIn:
        return LoggedIn(self.time, self.profile, self.epoch, self.gateway, self.connection)

    def encode(self, writer: Writer) -> None:
        writer.sfixed64(9, self.time)
        self.profile.encode(writer.begin())
        writer.end(18)
        writer.uint64(24, self.epoch)
        writer.string(34, self.gateway)
        writer.uint64(40, self.connection)

    @staticmethod
    def decode(reader: Reader) -> LoggedIn:
        time = reader.sfixed64(9)
        profile = Profile.decode(reader.message(18))
        epoch = reader.uint64(24)
        gateway = reader.string(34)
        connection = reader.uint64(40)
        return LoggedIn(time, profile, epoch, gateway, connection)


@final
@mypyc_attr(acyclic=True)
class LoggedOut(Record):
    """For any cause: a logout, a newer login, a lapsed lease or the end of the day."""

    __slots__ = ('time', 'user', 'epoch', 'lapsed')
    FIELDS: ClassVar[tuple[str, ...]] = ('time', 'user', 'epoch', 'lapsed')

    def __init__(
        self,
        time: int = 0,
        user: str = "",
        epoch: int = 0,
        lapsed: bool = False,
    ) -> None:
        self.time: int = time
        self.user: str = user
        self.epoch: int = epoch
        self.lapsed: bool = lapsed

    def copy(self) -> LoggedOut:
        return LoggedOut(self.time, self.user, self.epoch, self.lapsed)

    def encode(self, writer: Writer) -> None:
        writer.sfixed64(9, self.time)
        writer.string(18, self.user)
        writer.uint64(24, self.epoch)
        writer.flag(32, self.lapsed)

    @staticmethod
    def decode(reader: Reader) -> LoggedOut:
        time = reader.sfixed64(9)
        user = reader.string(18)
        epoch = reader.uint64(24)
        lapsed = reader.flag(32)
        return LoggedOut(time, user, epoch, lapsed)


@final
@mypyc_attr(acyclic=True)
class LoginRefused(Record):
    """No business day is open."""

    __slots__ = ('time', 'gateway', 'connection')
    FIELDS: ClassVar[tuple[str, ...]] = ('time', 'gateway', 'connection')

    def __init__(
        self,
        time: int = 0,
        gateway: str = "",
        connection: int = 0,
    ) -> None:
        self.time: int = time
        self.gateway: str = gateway
        self.connection: int = connection

    def copy(self) -> LoginRefused:
        return LoginRefused(self.time, self.gateway, self.connection)

    def encode(self, writer: Writer) -> None:
        writer.sfixed64(9, self.time)
        writer.string(18, self.gateway)
        writer.uint64(24, self.connection)

    @staticmethod
    def decode(reader: Reader) -> LoginRefused:
        time = reader.sfixed64(9)
        gateway = reader.string(18)
        connection = reader.uint64(24)
        return LoginRefused(time, gateway, connection)


@final
@mypyc_attr(acyclic=True)
class Requested(Record):
    """Comes before the events of the accepted transaction that it echoes."""

    __slots__ = ('time', 'user', 'participant', 'echo')
    FIELDS: ClassVar[tuple[str, ...]] = ('time', 'user', 'participant', 'echo')

    def __init__(
        self,
        time: int = 0,
        user: str = "",
        participant: int = 0,
        echo: bytes = b"",
    ) -> None:
        self.time: int = time
        self.user: str = user
        self.participant: int = participant
        self.echo: bytes = echo

    def copy(self) -> Requested:
        return Requested(self.time, self.user, self.participant, self.echo)

    def encode(self, writer: Writer) -> None:
        writer.sfixed64(9, self.time)
        writer.string(18, self.user)
        writer.uint32(24, self.participant)
        writer.blob(34, self.echo)

    @staticmethod
    def decode(reader: Reader) -> Requested:
        time = reader.sfixed64(9)
        user = reader.string(18)
        participant = reader.uint32(24)
        echo = reader.blob(34)
        return Requested(time, user, participant, echo)


@final
@mypyc_attr(acyclic=True)
class Answered(Record):
    """The outcome of a transaction. It follows the transaction's own events."""

    __slots__ = ('time', 'user', 'participant', 'epoch', 'number', 'code', 'order_id', 'traded', 'resting', 'previous', 'count', 'book_id', 'failed', 'echo', 'revised')
    FIELDS: ClassVar[tuple[str, ...]] = ('time', 'user', 'participant', 'epoch', 'number', 'code', 'order_id', 'traded', 'resting', 'previous', 'count', 'book_id', 'failed', 'echo', 'revised')

    def __init__(
        self,
        time: int = 0,
        user: str = "",
        participant: int = 0,
        epoch: int = 0,
        number: int = 0,
        code: int = 0,
        order_id: int = 0,
        traded: int = 0,
        resting: int = 0,
        previous: int = 0,
        count: int = 0,
        book_id: int = 0,
        failed: list[FailedItem] | None = None,
        echo: bytes = b"",
        revised: bool = False,
    ) -> None:
        self.time: int = time
        self.user: str = user
        self.participant: int = participant
        self.epoch: int = epoch
        self.number: int = number
        self.code: int = code
        self.order_id: int = order_id
        self.traded: int = traded
        self.resting: int = resting
        self.previous: int = previous
        self.count: int = count
        self.book_id: int = book_id
        self.failed: list[FailedItem] = failed if failed is not None else []
        self.echo: bytes = echo
        self.revised: bool = revised

    def copy(self) -> Answered:
        return Answered(self.time, self.user, self.participant, self.epoch, self.number, self.code, self.order_id, self.traded, self.resting, self.previous, self.count, self.book_id, self.failed, self.echo, self.revised)

    def encode(self, writer: Writer) -> None:
        writer.sfixed64(9, self.time)
        writer.string(18, self.user)
        writer.uint32(24, self.participant)
        writer.uint64(32, self.epoch)
        writer.uint64(40, self.number)
        writer.sint32(48, self.code)
        writer.uint64(56, self.order_id)
        writer.uint64(64, self.traded)
        writer.uint64(72, self.resting)
        writer.uint64(80, self.previous)
        writer.uint64(88, self.count)
        writer.uint32(96, self.book_id)
        for failed_item in self.failed:
            failed_item.encode(writer.begin())
            writer.end(106)
        writer.blob(114, self.echo)
        writer.flag(120, self.revised)

    @staticmethod
    def decode(reader: Reader) -> Answered:
        time = reader.sfixed64(9)
        user = reader.string(18)
        participant = reader.uint32(24)
        epoch = reader.uint64(32)
        number = reader.uint64(40)
        code = reader.sint32(48)
        order_id = reader.uint64(56)
        traded = reader.uint64(64)
        resting = reader.uint64(72)
        previous = reader.uint64(80)
        count = reader.uint64(88)
        book_id = reader.uint32(96)
        failed = []
        while reader.has(106):
            failed.append(FailedItem.decode(reader.message(106)))
        echo = reader.blob(114)
        revised = reader.flag(120)
        return Answered(time, user, participant, epoch, number, code, order_id, traded, resting, previous, count, book_id, failed, echo, revised)


@final
@mypyc_attr(acyclic=True)
class FailedItem(Record):
    __slots__ = ('item', 'code')
    FIELDS: ClassVar[tuple[str, ...]] = ('item', 'code')

    def __init__(
        self,
        item: int = 0,
        code: int = 0,
    ) -> None:
        self.item: int = item
        self.code: int = code

    def copy(self) -> FailedItem:
        return FailedItem(self.item, self.code)

    def encode(self, writer: Writer) -> None:
        writer.uint32(8, self.item)
        writer.sint32(16, self.code)

    @staticmethod
    def decode(reader: Reader) -> FailedItem:
        item = reader.uint32(8)
        code = reader.sint32(16)
        return FailedItem(item, code)


@final
@mypyc_attr(acyclic=True)
class ReportUpdate(Record):
    """One side of a trade report, for the firm that made it."""

    __slots__ = ('time', 'report', 'side', 'status', 'reason', 'key')
    FIELDS: ClassVar[tuple[str, ...]] = ('time', 'report', 'side', 'status', 'reason', 'key')

    def __init__(
        self,
        time: int = 0,
        report: TradeReport | None = None,
        side: Side = Side.NONE,
        status: Status = Status.RESTING,
        reason: Reason = Reason.NONE,
        key: TradeKey | None = None,
    ) -> None:
        self.time: int = time
        self.report: TradeReport = report if report is not None else TradeReport()
        self.side: Side = side
        self.status: Status = status
        self.reason: Reason = reason
        self.key: TradeKey | None = key

    def copy(self) -> ReportUpdate:
        return ReportUpdate(self.time, self.report, self.side, self.status, self.reason, self.key)

    def encode(self, writer: Writer) -> None:
        writer.sfixed64(9, self.time)
        self.report.encode(writer.begin())
        writer.end(18)
        writer.uint32(24, self.side)
        writer.uint32(32, self.status)
        writer.uint32(40, self.reason)
        if self.key is not None:
            self.key.encode(writer.begin())
            writer.end(50)

    @staticmethod
    def decode(reader: Reader) -> ReportUpdate:
        time = reader.sfixed64(9)
        report = TradeReport.decode(reader.message(18))
        side = decode_side(reader.uint32(24))
        status = decode_status(reader.uint32(32))
        reason = decode_reason(reader.uint32(40))
        key = TradeKey.decode(reader.message(50)) if reader.has(50) else None
        return ReportUpdate(time, report, side, status, reason, key)


@final
@mypyc_attr(acyclic=True)
class ProtectionSet(Record):
    """Each day restates them all, before any login."""

    __slots__ = ('time', 'protection')
    FIELDS: ClassVar[tuple[str, ...]] = ('time', 'protection')

    def __init__(
        self,
        time: int = 0,
        protection: Protection | None = None,
    ) -> None:
        self.time: int = time
        self.protection: Protection = protection if protection is not None else Protection()

    def copy(self) -> ProtectionSet:
        return ProtectionSet(self.time, self.protection)

    def encode(self, writer: Writer) -> None:
        writer.sfixed64(9, self.time)
        self.protection.encode(writer.begin())
        writer.end(18)

    @staticmethod
    def decode(reader: Reader) -> ProtectionSet:
        time = reader.sfixed64(9)
        protection = Protection.decode(reader.message(18))
        return ProtectionSet(time, protection)


@final
@mypyc_attr(acyclic=True)
class ProtectionTriggered(Record):
    """Follows the cancellation of the firm's quotes on an underlying."""

    __slots__ = ('time', 'participant', 'user', 'commodity', 'quantity', 'delta')
    FIELDS: ClassVar[tuple[str, ...]] = ('time', 'participant', 'user', 'commodity', 'quantity', 'delta')

    def __init__(
        self,
        time: int = 0,
        participant: int = 0,
        user: str = "",
        commodity: int = 0,
        quantity: int = 0,
        delta: int = 0,
    ) -> None:
        self.time: int = time
        self.participant: int = participant
        self.user: str = user
        self.commodity: int = commodity
        self.quantity: int = quantity
        self.delta: int = delta

    def copy(self) -> ProtectionTriggered:
        return ProtectionTriggered(self.time, self.participant, self.user, self.commodity, self.quantity, self.delta)

    def encode(self, writer: Writer) -> None:
        writer.sfixed64(9, self.time)
        writer.uint32(16, self.participant)
        writer.string(26, self.user)
        writer.uint32(32, self.commodity)
        writer.uint64(40, self.quantity)
        writer.uint64(48, self.delta)

    @staticmethod
    def decode(reader: Reader) -> ProtectionTriggered:
        time = reader.sfixed64(9)
        participant = reader.uint32(16)
        user = reader.string(26)
        commodity = reader.uint32(32)
        quantity = reader.uint64(40)
        delta = reader.uint64(48)
        return ProtectionTriggered(time, participant, user, commodity, quantity, delta)


@final
@mypyc_attr(acyclic=True)
class Applied(Record):
    """A venue-wide change has taken effect on this partition. It follows the change's own events."""

    __slots__ = ('time', 'position', 'count', 'refusal')
    FIELDS: ClassVar[tuple[str, ...]] = ('time', 'position', 'count', 'refusal')

    def __init__(
        self,
        time: int = 0,
        position: int = 0,
        count: int = 0,
        refusal: str = "",
    ) -> None:
        self.time: int = time
        self.position: int = position
        self.count: int = count
        self.refusal: str = refusal

    def copy(self) -> Applied:
        return Applied(self.time, self.position, self.count, self.refusal)

    def encode(self, writer: Writer) -> None:
        writer.sfixed64(9, self.time)
        writer.uint64(16, self.position)
        writer.uint64(24, self.count)
        writer.string(34, self.refusal)

    @staticmethod
    def decode(reader: Reader) -> Applied:
        time = reader.sfixed64(9)
        position = reader.uint64(16)
        count = reader.uint64(24)
        refusal = reader.string(34)
        return Applied(time, position, count, refusal)


@final
@mypyc_attr(acyclic=True)
class BookListed(Record):
    """On the market stream for every book. For one that the venue was not created with, it is also on the other two, and has the underlying and class that a reader may lack."""

    __slots__ = ('time', 'series', 'product', 'currency', 'lot_size', 'ticks', 'underlying', 'instrument_class')
    FIELDS: ClassVar[tuple[str, ...]] = ('time', 'series', 'product', 'currency', 'lot_size', 'ticks', 'underlying', 'instrument_class')

    def __init__(
        self,
        time: int = 0,
        series: Series | None = None,
        product: Product = Product.NONE,
        currency: str = "",
        lot_size: int = 0,
        ticks: list[TickBand] | None = None,
        underlying: Underlying | None = None,
        instrument_class: InstrumentClass | None = None,
    ) -> None:
        self.time: int = time
        self.series: Series = series if series is not None else Series()
        self.product: Product = product
        self.currency: str = currency
        self.lot_size: int = lot_size
        self.ticks: list[TickBand] = ticks if ticks is not None else []
        self.underlying: Underlying | None = underlying
        self.instrument_class: InstrumentClass | None = instrument_class

    def copy(self) -> BookListed:
        return BookListed(self.time, self.series, self.product, self.currency, self.lot_size, self.ticks, self.underlying, self.instrument_class)

    def encode(self, writer: Writer) -> None:
        writer.sfixed64(9, self.time)
        self.series.encode(writer.begin())
        writer.end(18)
        writer.uint32(24, self.product)
        writer.string(34, self.currency)
        writer.uint32(40, self.lot_size)
        for ticks_item in self.ticks:
            ticks_item.encode(writer.begin())
            writer.end(50)
        if self.underlying is not None:
            self.underlying.encode(writer.begin())
            writer.end(58)
        if self.instrument_class is not None:
            self.instrument_class.encode(writer.begin())
            writer.end(66)

    @staticmethod
    def decode(reader: Reader) -> BookListed:
        time = reader.sfixed64(9)
        series = Series.decode(reader.message(18))
        product = decode_product(reader.uint32(24))
        currency = reader.string(34)
        lot_size = reader.uint32(40)
        ticks = []
        while reader.has(50):
            ticks.append(TickBand.decode(reader.message(50)))
        underlying = Underlying.decode(reader.message(58)) if reader.has(58) else None
        instrument_class = InstrumentClass.decode(reader.message(66)) if reader.has(66) else None
        return BookListed(time, series, product, currency, lot_size, ticks, underlying, instrument_class)


@final
@mypyc_attr(acyclic=True)
class BookRemoved(Record):
    """A series has expired or been taken away. Each day restates those of the last 30 days."""

    __slots__ = ('time', 'series', 'removed_on')
    FIELDS: ClassVar[tuple[str, ...]] = ('time', 'series', 'removed_on')

    def __init__(
        self,
        time: int = 0,
        series: Series | None = None,
        removed_on: int = 0,
    ) -> None:
        self.time: int = time
        self.series: Series = series if series is not None else Series()
        self.removed_on: int = removed_on

    def copy(self) -> BookRemoved:
        return BookRemoved(self.time, self.series, self.removed_on)

    def encode(self, writer: Writer) -> None:
        writer.sfixed64(9, self.time)
        self.series.encode(writer.begin())
        writer.end(18)
        writer.uint32(24, self.removed_on)

    @staticmethod
    def decode(reader: Reader) -> BookRemoved:
        time = reader.sfixed64(9)
        series = Series.decode(reader.message(18))
        removed_on = reader.uint32(24)
        return BookRemoved(time, series, removed_on)


@final
@mypyc_attr(acyclic=True)
class NotesChanged(Record):
    """All the notes that now show on a book. Each day restates those that have any."""

    __slots__ = ('time', 'book_id', 'notes')
    FIELDS: ClassVar[tuple[str, ...]] = ('time', 'book_id', 'notes')

    def __init__(
        self,
        time: int = 0,
        book_id: int = 0,
        notes: list[Note] | None = None,
    ) -> None:
        self.time: int = time
        self.book_id: int = book_id
        self.notes: list[Note] = notes if notes is not None else []

    def copy(self) -> NotesChanged:
        return NotesChanged(self.time, self.book_id, self.notes)

    def encode(self, writer: Writer) -> None:
        writer.sfixed64(9, self.time)
        writer.uint32(16, self.book_id)
        for notes_item in self.notes:
            notes_item.encode(writer.begin())
            writer.end(26)

    @staticmethod
    def decode(reader: Reader) -> NotesChanged:
        time = reader.sfixed64(9)
        book_id = reader.uint32(16)
        notes = []
        while reader.has(26):
            notes.append(Note.decode(reader.message(26)))
        return NotesChanged(time, book_id, notes)


@final
@mypyc_attr(acyclic=True)
class Settled(Record):
    """Each day restates each book's latest from an earlier day."""

    __slots__ = ('time', 'settlement')
    FIELDS: ClassVar[tuple[str, ...]] = ('time', 'settlement')

    def __init__(
        self,
        time: int = 0,
        settlement: Settlement | None = None,
    ) -> None:
        self.time: int = time
        self.settlement: Settlement = settlement if settlement is not None else Settlement()

    def copy(self) -> Settled:
        return Settled(self.time, self.settlement)

    def encode(self, writer: Writer) -> None:
        writer.sfixed64(9, self.time)
        self.settlement.encode(writer.begin())
        writer.end(18)

    @staticmethod
    def decode(reader: Reader) -> Settled:
        time = reader.sfixed64(9)
        settlement = Settlement.decode(reader.message(18))
        return Settled(time, settlement)


@final
@mypyc_attr(acyclic=True)
class QuoteRequested(Record):
    __slots__ = ('time', 'book_id', 'side', 'quantity', 'crossing', 'participant')
    FIELDS: ClassVar[tuple[str, ...]] = ('time', 'book_id', 'side', 'quantity', 'crossing', 'participant')

    def __init__(
        self,
        time: int = 0,
        book_id: int = 0,
        side: Side = Side.NONE,
        quantity: int = 0,
        crossing: bool = False,
        participant: str = "",
    ) -> None:
        self.time: int = time
        self.book_id: int = book_id
        self.side: Side = side
        self.quantity: int = quantity
        self.crossing: bool = crossing
        self.participant: str = participant

    def copy(self) -> QuoteRequested:
        return QuoteRequested(self.time, self.book_id, self.side, self.quantity, self.crossing, self.participant)

    def encode(self, writer: Writer) -> None:
        writer.sfixed64(9, self.time)
        writer.uint32(16, self.book_id)
        writer.uint32(24, self.side)
        writer.uint64(32, self.quantity)
        writer.flag(40, self.crossing)
        writer.string(50, self.participant)

    @staticmethod
    def decode(reader: Reader) -> QuoteRequested:
        time = reader.sfixed64(9)
        book_id = reader.uint32(16)
        side = decode_side(reader.uint32(24))
        quantity = reader.uint64(32)
        crossing = reader.flag(40)
        participant = reader.string(50)
        return QuoteRequested(time, book_id, side, quantity, crossing, participant)


@final
@mypyc_attr(acyclic=True)
class Announced(Record):
    __slots__ = ('time', 'headline', 'text', 'priority', 'book_id')
    FIELDS: ClassVar[tuple[str, ...]] = ('time', 'headline', 'text', 'priority', 'book_id')

    def __init__(
        self,
        time: int = 0,
        headline: str = "",
        text: str = "",
        priority: int = 0,
        book_id: int = 0,
    ) -> None:
        self.time: int = time
        self.headline: str = headline
        self.text: str = text
        self.priority: int = priority
        self.book_id: int = book_id

    def copy(self) -> Announced:
        return Announced(self.time, self.headline, self.text, self.priority, self.book_id)

    def encode(self, writer: Writer) -> None:
        writer.sfixed64(9, self.time)
        writer.string(18, self.headline)
        writer.string(26, self.text)
        writer.uint32(32, self.priority)
        writer.uint32(40, self.book_id)

    @staticmethod
    def decode(reader: Reader) -> Announced:
        time = reader.sfixed64(9)
        headline = reader.string(18)
        text = reader.string(26)
        priority = reader.uint32(32)
        book_id = reader.uint32(40)
        return Announced(time, headline, text, priority, book_id)


@final
@mypyc_attr(acyclic=True)
class Signalled(Record):
    __slots__ = ('time', 'market', 'information_type', 'undo')
    FIELDS: ClassVar[tuple[str, ...]] = ('time', 'market', 'information_type', 'undo')

    def __init__(
        self,
        time: int = 0,
        market: int = 0,
        information_type: int = 0,
        undo: bool = False,
    ) -> None:
        self.time: int = time
        self.market: int = market
        self.information_type: int = information_type
        self.undo: bool = undo

    def copy(self) -> Signalled:
        return Signalled(self.time, self.market, self.information_type, self.undo)

    def encode(self, writer: Writer) -> None:
        writer.sfixed64(9, self.time)
        writer.uint32(16, self.market)
        writer.uint32(24, self.information_type)
        writer.flag(32, self.undo)

    @staticmethod
    def decode(reader: Reader) -> Signalled:
        time = reader.sfixed64(9)
        market = reader.uint32(16)
        information_type = reader.uint32(24)
        undo = reader.flag(32)
        return Signalled(time, market, information_type, undo)


@final
@mypyc_attr(acyclic=True)
class LevelChanged(Record):
    """The state at one node of the product hierarchy, set by a schedule, a halt or the operator. It comes before the books' own changes, on every partition, and each day restates them all."""

    __slots__ = ('time', 'scope', 'state', 'until')
    FIELDS: ClassVar[tuple[str, ...]] = ('time', 'scope', 'state', 'until')

    def __init__(
        self,
        time: int = 0,
        scope: Scope | None = None,
        state: SessionState = SessionState.NONE,
        until: int = 0,
    ) -> None:
        self.time: int = time
        self.scope: Scope = scope if scope is not None else Scope()
        self.state: SessionState = state
        self.until: int = until

    def copy(self) -> LevelChanged:
        return LevelChanged(self.time, self.scope, self.state, self.until)

    def encode(self, writer: Writer) -> None:
        writer.sfixed64(9, self.time)
        self.scope.encode(writer.begin())
        writer.end(18)
        writer.uint32(24, self.state)
        writer.int64(32, self.until)

    @staticmethod
    def decode(reader: Reader) -> LevelChanged:
        time = reader.sfixed64(9)
        scope = Scope.decode(reader.message(18))
        state = decode_session_state(reader.uint32(24))
        until = reader.int64(32)
        return LevelChanged(time, scope, state, until)


@final
@mypyc_attr(acyclic=True)
class StateChanged(Record):
    """A book's active state. The first follows its listing."""

    __slots__ = ('time', 'book_id', 'state')
    FIELDS: ClassVar[tuple[str, ...]] = ('time', 'book_id', 'state')

    def __init__(
        self,
        time: int = 0,
        book_id: int = 0,
        state: SessionState = SessionState.NONE,
    ) -> None:
        self.time: int = time
        self.book_id: int = book_id
        self.state: SessionState = state

    def copy(self) -> StateChanged:
        return StateChanged(self.time, self.book_id, self.state)

    def encode(self, writer: Writer) -> None:
        writer.sfixed64(9, self.time)
        writer.uint32(16, self.book_id)
        writer.uint32(24, self.state)

    @staticmethod
    def decode(reader: Reader) -> StateChanged:
        time = reader.sfixed64(9)
        book_id = reader.uint32(16)
        state = decode_session_state(reader.uint32(24))
        return StateChanged(time, book_id, state)


@final
@mypyc_attr(acyclic=True)
class OrderAdded(Record):
    """An order joins the back of the queue at its price."""

    __slots__ = ('time', 'book_id', 'side', 'order_id', 'price', 'quantity', 'participant', 'undisclosed', 'stabilisation', 'implied', 'priority')
    FIELDS: ClassVar[tuple[str, ...]] = ('time', 'book_id', 'side', 'order_id', 'price', 'quantity', 'participant', 'undisclosed', 'stabilisation', 'implied', 'priority')

    def __init__(
        self,
        time: int = 0,
        book_id: int = 0,
        side: Side = Side.NONE,
        order_id: int = 0,
        price: int = 0,
        quantity: int = 0,
        participant: str = "",
        undisclosed: bool = False,
        stabilisation: bool = False,
        implied: bool = False,
        priority: int = 0,
    ) -> None:
        self.time: int = time
        self.book_id: int = book_id
        self.side: Side = side
        self.order_id: int = order_id
        self.price: int = price
        self.quantity: int = quantity
        self.participant: str = participant
        self.undisclosed: bool = undisclosed
        self.stabilisation: bool = stabilisation
        self.implied: bool = implied
        self.priority: int = priority

    def copy(self) -> OrderAdded:
        return OrderAdded(self.time, self.book_id, self.side, self.order_id, self.price, self.quantity, self.participant, self.undisclosed, self.stabilisation, self.implied, self.priority)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, OrderAdded) and self.time == other.time and self.book_id == other.book_id and self.side == other.side and self.order_id == other.order_id and self.price == other.price and self.quantity == other.quantity and self.participant == other.participant and self.undisclosed == other.undisclosed and self.stabilisation == other.stabilisation and self.implied == other.implied and self.priority == other.priority

    def encode(self, writer: Writer) -> None:
        writer.sfixed64(9, self.time)
        writer.uint32(16, self.book_id)
        writer.uint32(24, self.side)
        writer.uint64(32, self.order_id)
        writer.sint64(40, self.price)
        writer.uint64(48, self.quantity)
        writer.string(58, self.participant)
        writer.flag(64, self.undisclosed)
        writer.flag(72, self.stabilisation)
        writer.flag(80, self.implied)
        writer.uint64(88, self.priority)

    @staticmethod
    def decode(reader: Reader) -> OrderAdded:
        time = reader.sfixed64(9)
        book_id = reader.uint32(16)
        side = decode_side(reader.uint32(24))
        order_id = reader.uint64(32)
        price = reader.sint64(40)
        quantity = reader.uint64(48)
        participant = reader.string(58)
        undisclosed = reader.flag(64)
        stabilisation = reader.flag(72)
        implied = reader.flag(80)
        priority = reader.uint64(88)
        return OrderAdded(time, book_id, side, order_id, price, quantity, participant, undisclosed, stabilisation, implied, priority)


@final
@mypyc_attr(acyclic=True)
class OrderRemoved(Record):
    __slots__ = ('time', 'book_id', 'side', 'order_id', 'returning')
    FIELDS: ClassVar[tuple[str, ...]] = ('time', 'book_id', 'side', 'order_id', 'returning')

    def __init__(
        self,
        time: int = 0,
        book_id: int = 0,
        side: Side = Side.NONE,
        order_id: int = 0,
        returning: bool = False,
    ) -> None:
        self.time: int = time
        self.book_id: int = book_id
        self.side: Side = side
        self.order_id: int = order_id
        self.returning: bool = returning

    def copy(self) -> OrderRemoved:
        return OrderRemoved(self.time, self.book_id, self.side, self.order_id, self.returning)

    def encode(self, writer: Writer) -> None:
        writer.sfixed64(9, self.time)
        writer.uint32(16, self.book_id)
        writer.uint32(24, self.side)
        writer.uint64(32, self.order_id)
        writer.flag(40, self.returning)

    @staticmethod
    def decode(reader: Reader) -> OrderRemoved:
        time = reader.sfixed64(9)
        book_id = reader.uint32(16)
        side = decode_side(reader.uint32(24))
        order_id = reader.uint64(32)
        returning = reader.flag(40)
        return OrderRemoved(time, book_id, side, order_id, returning)


@final
@mypyc_attr(acyclic=True)
class OrderResized(Record):
    """An order shows another quantity, or becomes or stops being undisclosed. It keeps its place."""

    __slots__ = ('time', 'book_id', 'side', 'order_id', 'quantity', 'undisclosed')
    FIELDS: ClassVar[tuple[str, ...]] = ('time', 'book_id', 'side', 'order_id', 'quantity', 'undisclosed')

    def __init__(
        self,
        time: int = 0,
        book_id: int = 0,
        side: Side = Side.NONE,
        order_id: int = 0,
        quantity: int = 0,
        undisclosed: bool = False,
    ) -> None:
        self.time: int = time
        self.book_id: int = book_id
        self.side: Side = side
        self.order_id: int = order_id
        self.quantity: int = quantity
        self.undisclosed: bool = undisclosed

    def copy(self) -> OrderResized:
        return OrderResized(self.time, self.book_id, self.side, self.order_id, self.quantity, self.undisclosed)

    def encode(self, writer: Writer) -> None:
        writer.sfixed64(9, self.time)
        writer.uint32(16, self.book_id)
        writer.uint32(24, self.side)
        writer.uint64(32, self.order_id)
        writer.uint64(40, self.quantity)
        writer.flag(48, self.undisclosed)

    @staticmethod
    def decode(reader: Reader) -> OrderResized:
        time = reader.sfixed64(9)
        book_id = reader.uint32(16)
        side = decode_side(reader.uint32(24))
        order_id = reader.uint64(32)
        quantity = reader.uint64(40)
        undisclosed = reader.flag(48)
        return OrderResized(time, book_id, side, order_id, quantity, undisclosed)


@final
@mypyc_attr(acyclic=True)
class OrderTraded(Record):
    """A fill of what an order shows. An order that this leaves showing nothing is gone."""

    __slots__ = ('time', 'book_id', 'side', 'order_id', 'quantity', 'price', 'match_event', 'match_group', 'auction', 'unprinted', 'participant', 'counterparty', 'detail')
    FIELDS: ClassVar[tuple[str, ...]] = ('time', 'book_id', 'side', 'order_id', 'quantity', 'price', 'match_event', 'match_group', 'auction', 'unprinted', 'participant', 'counterparty', 'detail')

    def __init__(
        self,
        time: int = 0,
        book_id: int = 0,
        side: Side = Side.NONE,
        order_id: int = 0,
        quantity: int = 0,
        price: int = 0,
        match_event: int = 0,
        match_group: int = 0,
        auction: bool = False,
        unprinted: bool = False,
        participant: str = "",
        counterparty: str = "",
        detail: TradeDetail | None = None,
    ) -> None:
        self.time: int = time
        self.book_id: int = book_id
        self.side: Side = side
        self.order_id: int = order_id
        self.quantity: int = quantity
        self.price: int = price
        self.match_event: int = match_event
        self.match_group: int = match_group
        self.auction: bool = auction
        self.unprinted: bool = unprinted
        self.participant: str = participant
        self.counterparty: str = counterparty
        self.detail: TradeDetail | None = detail

    def copy(self) -> OrderTraded:
        return OrderTraded(self.time, self.book_id, self.side, self.order_id, self.quantity, self.price, self.match_event, self.match_group, self.auction, self.unprinted, self.participant, self.counterparty, self.detail)

    def encode(self, writer: Writer) -> None:
        writer.sfixed64(9, self.time)
        writer.uint32(16, self.book_id)
        writer.uint32(24, self.side)
        writer.uint64(32, self.order_id)
        writer.uint64(40, self.quantity)
        writer.sint64(48, self.price)
        writer.uint64(56, self.match_event)
        writer.uint32(64, self.match_group)
        writer.flag(72, self.auction)
        writer.flag(80, self.unprinted)
        writer.string(90, self.participant)
        writer.string(98, self.counterparty)
        if self.detail is not None:
            self.detail.encode(writer.begin())
            writer.end(106)

    @staticmethod
    def decode(reader: Reader) -> OrderTraded:
        time = reader.sfixed64(9)
        book_id = reader.uint32(16)
        side = decode_side(reader.uint32(24))
        order_id = reader.uint64(32)
        quantity = reader.uint64(40)
        price = reader.sint64(48)
        match_event = reader.uint64(56)
        match_group = reader.uint32(64)
        auction = reader.flag(72)
        unprinted = reader.flag(80)
        participant = reader.string(90)
        counterparty = reader.string(98)
        detail = TradeDetail.decode(reader.message(106)) if reader.has(106) else None
        return OrderTraded(time, book_id, side, order_id, quantity, price, match_event, match_group, auction, unprinted, participant, counterparty, detail)


@final
@mypyc_attr(acyclic=True)
class HiddenTrade(Record):
    """A trade that changes no displayed order by itself. It always counts towards volume."""

    __slots__ = ('time', 'book_id', 'quantity', 'price', 'match_event', 'match_group', 'auction', 'participant', 'counterparty', 'detail')
    FIELDS: ClassVar[tuple[str, ...]] = ('time', 'book_id', 'quantity', 'price', 'match_event', 'match_group', 'auction', 'participant', 'counterparty', 'detail')

    def __init__(
        self,
        time: int = 0,
        book_id: int = 0,
        quantity: int = 0,
        price: int = 0,
        match_event: int = 0,
        match_group: int = 0,
        auction: bool = False,
        participant: str = "",
        counterparty: str = "",
        detail: TradeDetail | None = None,
    ) -> None:
        self.time: int = time
        self.book_id: int = book_id
        self.quantity: int = quantity
        self.price: int = price
        self.match_event: int = match_event
        self.match_group: int = match_group
        self.auction: bool = auction
        self.participant: str = participant
        self.counterparty: str = counterparty
        self.detail: TradeDetail | None = detail

    def copy(self) -> HiddenTrade:
        return HiddenTrade(self.time, self.book_id, self.quantity, self.price, self.match_event, self.match_group, self.auction, self.participant, self.counterparty, self.detail)

    def encode(self, writer: Writer) -> None:
        writer.sfixed64(9, self.time)
        writer.uint32(16, self.book_id)
        writer.uint64(24, self.quantity)
        writer.sint64(32, self.price)
        writer.uint64(40, self.match_event)
        writer.uint32(48, self.match_group)
        writer.flag(56, self.auction)
        writer.string(66, self.participant)
        writer.string(74, self.counterparty)
        if self.detail is not None:
            self.detail.encode(writer.begin())
            writer.end(82)

    @staticmethod
    def decode(reader: Reader) -> HiddenTrade:
        time = reader.sfixed64(9)
        book_id = reader.uint32(16)
        quantity = reader.uint64(24)
        price = reader.sint64(32)
        match_event = reader.uint64(40)
        match_group = reader.uint32(48)
        auction = reader.flag(56)
        participant = reader.string(66)
        counterparty = reader.string(74)
        detail = TradeDetail.decode(reader.message(82)) if reader.has(82) else None
        return HiddenTrade(time, book_id, quantity, price, match_event, match_group, auction, participant, counterparty, detail)


@final
@mypyc_attr(acyclic=True)
class TradeDetail(Record):
    """What ASX 24 tells of a trade, beyond what ASX Trade does."""

    __slots__ = ('trade_id', 'crossing', 'booking', 'combination_id', 'combination_trade_id', 'against_outrights', 'combination_order_id', 'combination_side')
    FIELDS: ClassVar[tuple[str, ...]] = ('trade_id', 'crossing', 'booking', 'combination_id', 'combination_trade_id', 'against_outrights', 'combination_order_id', 'combination_side')

    def __init__(
        self,
        trade_id: int = 0,
        crossing: bool = False,
        booking: bool = False,
        combination_id: int = 0,
        combination_trade_id: int = 0,
        against_outrights: bool = False,
        combination_order_id: int = 0,
        combination_side: Side = Side.NONE,
    ) -> None:
        self.trade_id: int = trade_id
        self.crossing: bool = crossing
        self.booking: bool = booking
        self.combination_id: int = combination_id
        self.combination_trade_id: int = combination_trade_id
        self.against_outrights: bool = against_outrights
        self.combination_order_id: int = combination_order_id
        self.combination_side: Side = combination_side

    def copy(self) -> TradeDetail:
        return TradeDetail(self.trade_id, self.crossing, self.booking, self.combination_id, self.combination_trade_id, self.against_outrights, self.combination_order_id, self.combination_side)

    def encode(self, writer: Writer) -> None:
        writer.uint64(8, self.trade_id)
        writer.flag(16, self.crossing)
        writer.flag(24, self.booking)
        writer.uint32(32, self.combination_id)
        writer.uint64(40, self.combination_trade_id)
        writer.flag(48, self.against_outrights)
        writer.uint64(56, self.combination_order_id)
        writer.uint32(64, self.combination_side)

    @staticmethod
    def decode(reader: Reader) -> TradeDetail:
        trade_id = reader.uint64(8)
        crossing = reader.flag(16)
        booking = reader.flag(24)
        combination_id = reader.uint32(32)
        combination_trade_id = reader.uint64(40)
        against_outrights = reader.flag(48)
        combination_order_id = reader.uint64(56)
        combination_side = decode_side(reader.uint32(64))
        return TradeDetail(trade_id, crossing, booking, combination_id, combination_trade_id, against_outrights, combination_order_id, combination_side)


@final
@mypyc_attr(acyclic=True)
class TradeBusted(Record):
    """On ASX 24, a trade has been cancelled. New statistics follow, if it changed them."""

    __slots__ = ('time', 'book_id', 'trade_id')
    FIELDS: ClassVar[tuple[str, ...]] = ('time', 'book_id', 'trade_id')

    def __init__(
        self,
        time: int = 0,
        book_id: int = 0,
        trade_id: int = 0,
    ) -> None:
        self.time: int = time
        self.book_id: int = book_id
        self.trade_id: int = trade_id

    def copy(self) -> TradeBusted:
        return TradeBusted(self.time, self.book_id, self.trade_id)

    def encode(self, writer: Writer) -> None:
        writer.sfixed64(9, self.time)
        writer.uint32(16, self.book_id)
        writer.uint64(24, self.trade_id)

    @staticmethod
    def decode(reader: Reader) -> TradeBusted:
        time = reader.sfixed64(9)
        book_id = reader.uint32(16)
        trade_id = reader.uint64(24)
        return TradeBusted(time, book_id, trade_id)


@final
@mypyc_attr(acyclic=True)
class WeekStarted(Record):
    """ASX 24 restarts each Saturday morning: every login has ended, and tokens are free again."""

    __slots__ = ('time', 'week', 'restated')
    FIELDS: ClassVar[tuple[str, ...]] = ('time', 'week', 'restated')

    def __init__(
        self,
        time: int = 0,
        week: int = 0,
        restated: bool = False,
    ) -> None:
        self.time: int = time
        self.week: int = week
        self.restated: bool = restated

    def copy(self) -> WeekStarted:
        return WeekStarted(self.time, self.week, self.restated)

    def encode(self, writer: Writer) -> None:
        writer.sfixed64(9, self.time)
        writer.uint32(16, self.week)
        writer.flag(24, self.restated)

    @staticmethod
    def decode(reader: Reader) -> WeekStarted:
        time = reader.sfixed64(9)
        week = reader.uint32(16)
        restated = reader.flag(24)
        return WeekStarted(time, week, restated)


@final
@mypyc_attr(acyclic=True)
class RiskWarning(Record):
    """An order has taken its firm or account past a warning level of a risk limit."""

    __slots__ = ('time', 'user', 'limit', 'side', 'used', 'level')
    FIELDS: ClassVar[tuple[str, ...]] = ('time', 'user', 'limit', 'side', 'used', 'level')

    def __init__(
        self,
        time: int = 0,
        user: str = "",
        limit: RiskLimit | None = None,
        side: Side = Side.NONE,
        used: int = 0,
        level: int = 0,
    ) -> None:
        self.time: int = time
        self.user: str = user
        self.limit: RiskLimit = limit if limit is not None else RiskLimit()
        self.side: Side = side
        self.used: int = used
        self.level: int = level

    def copy(self) -> RiskWarning:
        return RiskWarning(self.time, self.user, self.limit, self.side, self.used, self.level)

    def encode(self, writer: Writer) -> None:
        writer.sfixed64(9, self.time)
        writer.string(18, self.user)
        self.limit.encode(writer.begin())
        writer.end(26)
        writer.uint32(32, self.side)
        writer.uint32(40, self.used)
        writer.uint32(48, self.level)

    @staticmethod
    def decode(reader: Reader) -> RiskWarning:
        time = reader.sfixed64(9)
        user = reader.string(18)
        limit = RiskLimit.decode(reader.message(26))
        side = decode_side(reader.uint32(32))
        used = reader.uint32(40)
        level = reader.uint32(48)
        return RiskWarning(time, user, limit, side, used, level)


@final
@mypyc_attr(acyclic=True)
class RiskLimitSet(Record):
    """Each day restates these two, before any order."""

    __slots__ = ('time', 'limit', 'removed')
    FIELDS: ClassVar[tuple[str, ...]] = ('time', 'limit', 'removed')

    def __init__(
        self,
        time: int = 0,
        limit: RiskLimit | None = None,
        removed: bool = False,
    ) -> None:
        self.time: int = time
        self.limit: RiskLimit = limit if limit is not None else RiskLimit()
        self.removed: bool = removed

    def copy(self) -> RiskLimitSet:
        return RiskLimitSet(self.time, self.limit, self.removed)

    def encode(self, writer: Writer) -> None:
        writer.sfixed64(9, self.time)
        self.limit.encode(writer.begin())
        writer.end(18)
        writer.flag(24, self.removed)

    @staticmethod
    def decode(reader: Reader) -> RiskLimitSet:
        time = reader.sfixed64(9)
        limit = RiskLimit.decode(reader.message(18))
        removed = reader.flag(24)
        return RiskLimitSet(time, limit, removed)


@final
@mypyc_attr(acyclic=True)
class OrderGroupSet(Record):
    __slots__ = ('time', 'group')
    FIELDS: ClassVar[tuple[str, ...]] = ('time', 'group')

    def __init__(
        self,
        time: int = 0,
        group: OrderGroup | None = None,
    ) -> None:
        self.time: int = time
        self.group: OrderGroup = group if group is not None else OrderGroup()

    def copy(self) -> OrderGroupSet:
        return OrderGroupSet(self.time, self.group)

    def encode(self, writer: Writer) -> None:
        writer.sfixed64(9, self.time)
        self.group.encode(writer.begin())
        writer.end(18)

    @staticmethod
    def decode(reader: Reader) -> OrderGroupSet:
        time = reader.sfixed64(9)
        group = OrderGroup.decode(reader.message(18))
        return OrderGroupSet(time, group)


@final
@mypyc_attr(acyclic=True)
class CounterpartyChanged(Record):
    """A counterparty rule has been set, used or removed on this partition. Each day restates them all."""

    __slots__ = ('time', 'rule', 'removed')
    FIELDS: ClassVar[tuple[str, ...]] = ('time', 'rule', 'removed')

    def __init__(
        self,
        time: int = 0,
        rule: CounterpartyRule | None = None,
        removed: bool = False,
    ) -> None:
        self.time: int = time
        self.rule: CounterpartyRule = rule if rule is not None else CounterpartyRule()
        self.removed: bool = removed

    def copy(self) -> CounterpartyChanged:
        return CounterpartyChanged(self.time, self.rule, self.removed)

    def encode(self, writer: Writer) -> None:
        writer.sfixed64(9, self.time)
        self.rule.encode(writer.begin())
        writer.end(18)
        writer.flag(24, self.removed)

    @staticmethod
    def decode(reader: Reader) -> CounterpartyChanged:
        time = reader.sfixed64(9)
        rule = CounterpartyRule.decode(reader.message(18))
        removed = reader.flag(24)
        return CounterpartyChanged(time, rule, removed)


@final
@mypyc_attr(acyclic=True)
class Equilibrium(Record):
    """What an auction would do now. With nothing set, the call has ended."""

    __slots__ = ('time', 'book_id', 'price', 'bid_quantity', 'ask_quantity', 'best_bid', 'best_ask', 'best_bid_quantity', 'best_ask_quantity')
    FIELDS: ClassVar[tuple[str, ...]] = ('time', 'book_id', 'price', 'bid_quantity', 'ask_quantity', 'best_bid', 'best_ask', 'best_bid_quantity', 'best_ask_quantity')

    def __init__(
        self,
        time: int = 0,
        book_id: int = 0,
        price: int | None = None,
        bid_quantity: int = 0,
        ask_quantity: int = 0,
        best_bid: int | None = None,
        best_ask: int | None = None,
        best_bid_quantity: int = 0,
        best_ask_quantity: int = 0,
    ) -> None:
        self.time: int = time
        self.book_id: int = book_id
        self.price: int | None = price
        self.bid_quantity: int = bid_quantity
        self.ask_quantity: int = ask_quantity
        self.best_bid: int | None = best_bid
        self.best_ask: int | None = best_ask
        self.best_bid_quantity: int = best_bid_quantity
        self.best_ask_quantity: int = best_ask_quantity

    def copy(self) -> Equilibrium:
        return Equilibrium(self.time, self.book_id, self.price, self.bid_quantity, self.ask_quantity, self.best_bid, self.best_ask, self.best_bid_quantity, self.best_ask_quantity)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Equilibrium) and self.time == other.time and self.book_id == other.book_id and self.price == other.price and self.bid_quantity == other.bid_quantity and self.ask_quantity == other.ask_quantity and self.best_bid == other.best_bid and self.best_ask == other.best_ask and self.best_bid_quantity == other.best_bid_quantity and self.best_ask_quantity == other.best_ask_quantity

    def encode(self, writer: Writer) -> None:
        writer.sfixed64(9, self.time)
        writer.uint32(16, self.book_id)
        if self.price is not None:
            writer.sint64(24, self.price, True)
        writer.uint64(32, self.bid_quantity)
        writer.uint64(40, self.ask_quantity)
        if self.best_bid is not None:
            writer.sint64(48, self.best_bid, True)
        if self.best_ask is not None:
            writer.sint64(56, self.best_ask, True)
        writer.uint64(64, self.best_bid_quantity)
        writer.uint64(72, self.best_ask_quantity)

    @staticmethod
    def decode(reader: Reader) -> Equilibrium:
        time = reader.sfixed64(9)
        book_id = reader.uint32(16)
        price = reader.sint64(24) if reader.has(24) else None
        bid_quantity = reader.uint64(32)
        ask_quantity = reader.uint64(40)
        best_bid = reader.sint64(48) if reader.has(48) else None
        best_ask = reader.sint64(56) if reader.has(56) else None
        best_bid_quantity = reader.uint64(64)
        best_ask_quantity = reader.uint64(72)
        return Equilibrium(time, book_id, price, bid_quantity, ask_quantity, best_bid, best_ask, best_bid_quantity, best_ask_quantity)


@final
@mypyc_attr(acyclic=True)
class Statistics(Record):
    """A book's day so far."""

    __slots__ = ('time', 'book_id', 'open', 'high', 'low', 'last', 'volume', 'value_cents', 'trades', 'last_quantity')
    FIELDS: ClassVar[tuple[str, ...]] = ('time', 'book_id', 'open', 'high', 'low', 'last', 'volume', 'value_cents', 'trades', 'last_quantity')

    def __init__(
        self,
        time: int = 0,
        book_id: int = 0,
        open: int | None = None,
        high: int | None = None,
        low: int | None = None,
        last: int | None = None,
        volume: int = 0,
        value_cents: int = 0,
        trades: int = 0,
        last_quantity: int = 0,
    ) -> None:
        self.time: int = time
        self.book_id: int = book_id
        self.open: int | None = open
        self.high: int | None = high
        self.low: int | None = low
        self.last: int | None = last
        self.volume: int = volume
        self.value_cents: int = value_cents
        self.trades: int = trades
        self.last_quantity: int = last_quantity

    def copy(self) -> Statistics:
        return Statistics(self.time, self.book_id, self.open, self.high, self.low, self.last, self.volume, self.value_cents, self.trades, self.last_quantity)

    def encode(self, writer: Writer) -> None:
        writer.sfixed64(9, self.time)
        writer.uint32(16, self.book_id)
        if self.open is not None:
            writer.sint64(24, self.open, True)
        if self.high is not None:
            writer.sint64(32, self.high, True)
        if self.low is not None:
            writer.sint64(40, self.low, True)
        if self.last is not None:
            writer.sint64(48, self.last, True)
        writer.uint64(56, self.volume)
        writer.uint64(64, self.value_cents)
        writer.uint64(72, self.trades)
        writer.uint64(80, self.last_quantity)

    @staticmethod
    def decode(reader: Reader) -> Statistics:
        time = reader.sfixed64(9)
        book_id = reader.uint32(16)
        open = reader.sint64(24) if reader.has(24) else None
        high = reader.sint64(32) if reader.has(32) else None
        low = reader.sint64(40) if reader.has(40) else None
        last = reader.sint64(48) if reader.has(48) else None
        volume = reader.uint64(56)
        value_cents = reader.uint64(64)
        trades = reader.uint64(72)
        last_quantity = reader.uint64(80)
        return Statistics(time, book_id, open, high, low, last, volume, value_cents, trades, last_quantity)


@final
@mypyc_attr(acyclic=True)
class PriceLimits(Record):
    """The anomalous order threshold: aggressive orders must be priced from low to high."""

    __slots__ = ('time', 'book_id', 'reference', 'low', 'high', 'range_reference', 'range_low', 'range_high')
    FIELDS: ClassVar[tuple[str, ...]] = ('time', 'book_id', 'reference', 'low', 'high', 'range_reference', 'range_low', 'range_high')

    def __init__(
        self,
        time: int = 0,
        book_id: int = 0,
        reference: int = 0,
        low: int = 0,
        high: int = 0,
        range_reference: int = 0,
        range_low: int = 0,
        range_high: int = 0,
    ) -> None:
        self.time: int = time
        self.book_id: int = book_id
        self.reference: int = reference
        self.low: int = low
        self.high: int = high
        self.range_reference: int = range_reference
        self.range_low: int = range_low
        self.range_high: int = range_high

    def copy(self) -> PriceLimits:
        return PriceLimits(self.time, self.book_id, self.reference, self.low, self.high, self.range_reference, self.range_low, self.range_high)

    def encode(self, writer: Writer) -> None:
        writer.sfixed64(9, self.time)
        writer.uint32(16, self.book_id)
        writer.sint64(24, self.reference)
        writer.sint64(32, self.low)
        writer.sint64(40, self.high)
        writer.sint64(48, self.range_reference)
        writer.sint64(56, self.range_low)
        writer.sint64(64, self.range_high)

    @staticmethod
    def decode(reader: Reader) -> PriceLimits:
        time = reader.sfixed64(9)
        book_id = reader.uint32(16)
        reference = reader.sint64(24)
        low = reader.sint64(32)
        high = reader.sint64(40)
        range_reference = reader.sint64(48)
        range_low = reader.sint64(56)
        range_high = reader.sint64(64)
        return PriceLimits(time, book_id, reference, low, high, range_reference, range_low, range_high)


@final
@mypyc_attr(acyclic=True)
class Trade(Record):
    """A match or a report in full, for the trade handler. A combination trades only in its legs."""

    __slots__ = ('time', 'book_id', 'quantity', 'price', 'match_event', 'match_group', 'deal_source', 'aggressor', 'buyer', 'seller', 'combination_id', 'leg', 'report', 'trade_id', 'reported_legs')
    FIELDS: ClassVar[tuple[str, ...]] = ('time', 'book_id', 'quantity', 'price', 'match_event', 'match_group', 'deal_source', 'aggressor', 'buyer', 'seller', 'combination_id', 'leg', 'report', 'trade_id', 'reported_legs')

    def __init__(
        self,
        time: int = 0,
        book_id: int = 0,
        quantity: int = 0,
        price: int = 0,
        match_event: int = 0,
        match_group: int = 0,
        deal_source: DealSource = DealSource.NONE,
        aggressor: Side = Side.NONE,
        buyer: Party | None = None,
        seller: Party | None = None,
        combination_id: int = 0,
        leg: int = 0,
        report: TradeReport | None = None,
        trade_id: int = 0,
        reported_legs: int = 0,
    ) -> None:
        self.time: int = time
        self.book_id: int = book_id
        self.quantity: int = quantity
        self.price: int = price
        self.match_event: int = match_event
        self.match_group: int = match_group
        self.deal_source: DealSource = deal_source
        self.aggressor: Side = aggressor
        self.buyer: Party = buyer if buyer is not None else Party()
        self.seller: Party = seller if seller is not None else Party()
        self.combination_id: int = combination_id
        self.leg: int = leg
        self.report: TradeReport | None = report
        self.trade_id: int = trade_id
        self.reported_legs: int = reported_legs

    def copy(self) -> Trade:
        return Trade(self.time, self.book_id, self.quantity, self.price, self.match_event, self.match_group, self.deal_source, self.aggressor, self.buyer, self.seller, self.combination_id, self.leg, self.report, self.trade_id, self.reported_legs)

    def encode(self, writer: Writer) -> None:
        writer.sfixed64(9, self.time)
        writer.uint32(16, self.book_id)
        writer.uint64(24, self.quantity)
        writer.sint64(32, self.price)
        writer.uint64(40, self.match_event)
        writer.uint32(48, self.match_group)
        writer.uint32(56, self.deal_source)
        writer.uint32(64, self.aggressor)
        self.buyer.encode(writer.begin())
        writer.end(74)
        self.seller.encode(writer.begin())
        writer.end(82)
        writer.uint32(88, self.combination_id)
        writer.uint32(96, self.leg)
        if self.report is not None:
            self.report.encode(writer.begin())
            writer.end(106)
        writer.uint64(112, self.trade_id)
        writer.uint32(120, self.reported_legs)

    @staticmethod
    def decode(reader: Reader) -> Trade:
        time = reader.sfixed64(9)
        book_id = reader.uint32(16)
        quantity = reader.uint64(24)
        price = reader.sint64(32)
        match_event = reader.uint64(40)
        match_group = reader.uint32(48)
        deal_source = decode_deal_source(reader.uint32(56))
        aggressor = decode_side(reader.uint32(64))
        buyer = Party.decode(reader.message(74))
        seller = Party.decode(reader.message(82))
        combination_id = reader.uint32(88)
        leg = reader.uint32(96)
        report = TradeReport.decode(reader.message(106)) if reader.has(106) else None
        trade_id = reader.uint64(112)
        reported_legs = reader.uint32(120)
        return Trade(time, book_id, quantity, price, match_event, match_group, deal_source, aggressor, buyer, seller, combination_id, leg, report, trade_id, reported_legs)


@final
@mypyc_attr(acyclic=True)
class Party(Record):
    __slots__ = ('order_id', 'user', 'participant', 'text', 'short_quantity', 'terms', 'deal_source')
    FIELDS: ClassVar[tuple[str, ...]] = ('order_id', 'user', 'participant', 'text', 'short_quantity', 'terms', 'deal_source')

    def __init__(
        self,
        order_id: int = 0,
        user: str = "",
        participant: int = 0,
        text: bytes = b"",
        short_quantity: int = 0,
        terms: Terms | None = None,
        deal_source: DealSource = DealSource.NONE,
    ) -> None:
        self.order_id: int = order_id
        self.user: str = user
        self.participant: int = participant
        self.text: bytes = text
        self.short_quantity: int = short_quantity
        self.terms: Terms | None = terms
        self.deal_source: DealSource = deal_source

    def copy(self) -> Party:
        return Party(self.order_id, self.user, self.participant, self.text, self.short_quantity, self.terms, self.deal_source)

    def encode(self, writer: Writer) -> None:
        writer.uint64(8, self.order_id)
        writer.string(18, self.user)
        writer.uint32(24, self.participant)
        writer.blob(34, self.text)
        writer.uint64(40, self.short_quantity)
        if self.terms is not None:
            self.terms.encode(writer.begin())
            writer.end(50)
        writer.uint32(56, self.deal_source)

    @staticmethod
    def decode(reader: Reader) -> Party:
        order_id = reader.uint64(8)
        user = reader.string(18)
        participant = reader.uint32(24)
        text = reader.blob(34)
        short_quantity = reader.uint64(40)
        terms = Terms.decode(reader.message(50)) if reader.has(50) else None
        deal_source = decode_deal_source(reader.uint32(56))
        return Party(order_id, user, participant, text, short_quantity, terms, deal_source)


@final
@mypyc_attr(acyclic=True)
class CancelRequested(Record):
    """One firm has asked to cancel a trade."""

    __slots__ = ('time', 'key', 'participant', 'user')
    FIELDS: ClassVar[tuple[str, ...]] = ('time', 'key', 'participant', 'user')

    def __init__(
        self,
        time: int = 0,
        key: TradeKey | None = None,
        participant: int = 0,
        user: str = "",
    ) -> None:
        self.time: int = time
        self.key: TradeKey = key if key is not None else TradeKey()
        self.participant: int = participant
        self.user: str = user

    def copy(self) -> CancelRequested:
        return CancelRequested(self.time, self.key, self.participant, self.user)

    def encode(self, writer: Writer) -> None:
        writer.sfixed64(9, self.time)
        self.key.encode(writer.begin())
        writer.end(18)
        writer.uint32(24, self.participant)
        writer.string(34, self.user)

    @staticmethod
    def decode(reader: Reader) -> CancelRequested:
        time = reader.sfixed64(9)
        key = TradeKey.decode(reader.message(18))
        participant = reader.uint32(24)
        user = reader.string(34)
        return CancelRequested(time, key, participant, user)


@final
@mypyc_attr(acyclic=True)
class TradeReversed(Record):
    """A trade, or an initial report of this or the last business day, no longer stands."""

    __slots__ = ('time', 'key', 'cause', 'user')
    FIELDS: ClassVar[tuple[str, ...]] = ('time', 'key', 'cause', 'user')

    def __init__(
        self,
        time: int = 0,
        key: TradeKey | None = None,
        cause: Reversal = Reversal.CANCELLED,
        user: str = "",
    ) -> None:
        self.time: int = time
        self.key: TradeKey = key if key is not None else TradeKey()
        self.cause: Reversal = cause
        self.user: str = user

    def copy(self) -> TradeReversed:
        return TradeReversed(self.time, self.key, self.cause, self.user)

    def encode(self, writer: Writer) -> None:
        writer.sfixed64(9, self.time)
        self.key.encode(writer.begin())
        writer.end(18)
        writer.uint32(24, self.cause)
        writer.string(34, self.user)

    @staticmethod
    def decode(reader: Reader) -> TradeReversed:
        time = reader.sfixed64(9)
        key = TradeKey.decode(reader.message(18))
        cause = decode_reversal(reader.uint32(24))
        user = reader.string(34)
        return TradeReversed(time, key, cause, user)


OrderEvent: TypeAlias = OrderUpdate | Executed | Cancelled | Rejected | LoggedIn | LoggedOut | LoginRefused | Applied | DayOpened | DayClosed | BookListed | Requested | Answered | ReportUpdate | ProtectionSet | ProtectionTriggered | WeekStarted | Announced | TradeBusted | RiskWarning | RiskLimitSet | OrderGroupSet | BaitMoved | CounterpartyChanged


def encode_order_event(value: OrderEvent, writer: Writer) -> None:
    inner = writer.begin()
    if isinstance(value, OrderUpdate):
        value.encode(inner)
        writer.end(10)
    elif isinstance(value, Executed):
        value.encode(inner)
        writer.end(18)
    elif isinstance(value, Cancelled):
        value.encode(inner)
        writer.end(26)
    elif isinstance(value, Rejected):
        value.encode(inner)
        writer.end(34)
    elif isinstance(value, LoggedIn):
        value.encode(inner)
        writer.end(42)
    elif isinstance(value, LoggedOut):
        value.encode(inner)
        writer.end(50)
    elif isinstance(value, LoginRefused):
        value.encode(inner)
        writer.end(58)
    elif isinstance(value, Applied):
        value.encode(inner)
        writer.end(66)
    elif isinstance(value, DayOpened):
        value.encode(inner)
        writer.end(74)
    elif isinstance(value, DayClosed):
        value.encode(inner)
        writer.end(82)
    elif isinstance(value, BookListed):
        value.encode(inner)
        writer.end(90)
    elif isinstance(value, Requested):
        value.encode(inner)
        writer.end(98)
    elif isinstance(value, Answered):
        value.encode(inner)
        writer.end(106)
    elif isinstance(value, ReportUpdate):
        value.encode(inner)
        writer.end(114)
    elif isinstance(value, ProtectionSet):
        value.encode(inner)
        writer.end(122)
    elif isinstance(value, ProtectionTriggered):
        value.encode(inner)
        writer.end(130)
    elif isinstance(value, WeekStarted):
        value.encode(inner)
        writer.end(138)
    elif isinstance(value, Announced):
        value.encode(inner)
        writer.end(146)
    elif isinstance(value, TradeBusted):
        value.encode(inner)
        writer.end(154)
    elif isinstance(value, RiskWarning):
        value.encode(inner)
        writer.end(162)
    elif isinstance(value, RiskLimitSet):
        value.encode(inner)
        writer.end(170)
    elif isinstance(value, OrderGroupSet):
        value.encode(inner)
        writer.end(178)
    elif isinstance(value, BaitMoved):
        value.encode(inner)
        writer.end(186)
    elif isinstance(value, CounterpartyChanged):
        value.encode(inner)
        writer.end(242)


def decode_order_event(reader: Reader) -> OrderEvent:
    if reader.has(10):
        return OrderUpdate.decode(reader.message(10))
    if reader.has(18):
        return Executed.decode(reader.message(18))
    if reader.has(26):
        return Cancelled.decode(reader.message(26))
    if reader.has(34):
        return Rejected.decode(reader.message(34))
    if reader.has(42):
        return LoggedIn.decode(reader.message(42))
    if reader.has(50):
        return LoggedOut.decode(reader.message(50))
    if reader.has(58):
        return LoginRefused.decode(reader.message(58))
    if reader.has(66):
        return Applied.decode(reader.message(66))
    if reader.has(74):
        return DayOpened.decode(reader.message(74))
    if reader.has(82):
        return DayClosed.decode(reader.message(82))
    if reader.has(90):
        return BookListed.decode(reader.message(90))
    if reader.has(98):
        return Requested.decode(reader.message(98))
    if reader.has(106):
        return Answered.decode(reader.message(106))
    if reader.has(114):
        return ReportUpdate.decode(reader.message(114))
    if reader.has(122):
        return ProtectionSet.decode(reader.message(122))
    if reader.has(130):
        return ProtectionTriggered.decode(reader.message(130))
    if reader.has(138):
        return WeekStarted.decode(reader.message(138))
    if reader.has(146):
        return Announced.decode(reader.message(146))
    if reader.has(154):
        return TradeBusted.decode(reader.message(154))
    if reader.has(162):
        return RiskWarning.decode(reader.message(162))
    if reader.has(170):
        return RiskLimitSet.decode(reader.message(170))
    if reader.has(178):
        return OrderGroupSet.decode(reader.message(178))
    if reader.has(186):
        return BaitMoved.decode(reader.message(186))
    if reader.has(242):
        return CounterpartyChanged.decode(reader.message(242))
    raise Irregular


MarketEvent: TypeAlias = OrderAdded | OrderRemoved | OrderResized | OrderTraded | HiddenTrade | Statistics | Equilibrium | StateChanged | DayOpened | DayClosed | BookListed | PriceLimits | BookRemoved | NotesChanged | Settled | QuoteRequested | Announced | Signalled | LevelChanged | TradeBusted | WeekStarted


def encode_market_event(value: MarketEvent, writer: Writer) -> None:
    inner = writer.begin()
    if isinstance(value, OrderAdded):
        value.encode(inner)
        writer.end(10)
    elif isinstance(value, OrderRemoved):
        value.encode(inner)
        writer.end(18)
    elif isinstance(value, OrderResized):
        value.encode(inner)
        writer.end(26)
    elif isinstance(value, OrderTraded):
        value.encode(inner)
        writer.end(34)
    elif isinstance(value, HiddenTrade):
        value.encode(inner)
        writer.end(42)
    elif isinstance(value, Statistics):
        value.encode(inner)
        writer.end(50)
    elif isinstance(value, Equilibrium):
        value.encode(inner)
        writer.end(58)
    elif isinstance(value, StateChanged):
        value.encode(inner)
        writer.end(66)
    elif isinstance(value, DayOpened):
        value.encode(inner)
        writer.end(74)
    elif isinstance(value, DayClosed):
        value.encode(inner)
        writer.end(82)
    elif isinstance(value, BookListed):
        value.encode(inner)
        writer.end(90)
    elif isinstance(value, PriceLimits):
        value.encode(inner)
        writer.end(98)
    elif isinstance(value, BookRemoved):
        value.encode(inner)
        writer.end(106)
    elif isinstance(value, NotesChanged):
        value.encode(inner)
        writer.end(114)
    elif isinstance(value, Settled):
        value.encode(inner)
        writer.end(122)
    elif isinstance(value, QuoteRequested):
        value.encode(inner)
        writer.end(130)
    elif isinstance(value, Announced):
        value.encode(inner)
        writer.end(138)
    elif isinstance(value, Signalled):
        value.encode(inner)
        writer.end(146)
    elif isinstance(value, LevelChanged):
        value.encode(inner)
        writer.end(154)
    elif isinstance(value, TradeBusted):
        value.encode(inner)
        writer.end(162)
    elif isinstance(value, WeekStarted):
        value.encode(inner)
        writer.end(170)


def decode_market_event(reader: Reader) -> MarketEvent:
    if reader.has(10):
        return OrderAdded.decode(reader.message(10))
    if reader.has(18):
        return OrderRemoved.decode(reader.message(18))
    if reader.has(26):
        return OrderResized.decode(reader.message(26))
    if reader.has(34):
        return OrderTraded.decode(reader.message(34))
    if reader.has(42):
        return HiddenTrade.decode(reader.message(42))
    if reader.has(50):
        return Statistics.decode(reader.message(50))
    if reader.has(58):
        return Equilibrium.decode(reader.message(58))
    if reader.has(66):
        return StateChanged.decode(reader.message(66))
    if reader.has(74):
        return DayOpened.decode(reader.message(74))
    if reader.has(82):
        return DayClosed.decode(reader.message(82))
    if reader.has(90):
        return BookListed.decode(reader.message(90))
    if reader.has(98):
        return PriceLimits.decode(reader.message(98))
    if reader.has(106):
        return BookRemoved.decode(reader.message(106))
    if reader.has(114):
        return NotesChanged.decode(reader.message(114))
    if reader.has(122):
        return Settled.decode(reader.message(122))
    if reader.has(130):
        return QuoteRequested.decode(reader.message(130))
    if reader.has(138):
        return Announced.decode(reader.message(138))
    if reader.has(146):
        return Signalled.decode(reader.message(146))
    if reader.has(154):
        return LevelChanged.decode(reader.message(154))
    if reader.has(162):
        return TradeBusted.decode(reader.message(162))
    if reader.has(170):
        return WeekStarted.decode(reader.message(170))
    raise Irregular


TradeEvent: TypeAlias = Trade | CancelRequested | TradeReversed | DayOpened | DayClosed | BookListed | NotesChanged


def encode_trade_event(value: TradeEvent, writer: Writer) -> None:
    inner = writer.begin()
    if isinstance(value, Trade):
        value.encode(inner)
        writer.end(10)
    elif isinstance(value, CancelRequested):
        value.encode(inner)
        writer.end(18)
    elif isinstance(value, TradeReversed):
        value.encode(inner)
        writer.end(26)
    elif isinstance(value, DayOpened):
        value.encode(inner)
        writer.end(74)
    elif isinstance(value, DayClosed):
        value.encode(inner)
        writer.end(82)
    elif isinstance(value, BookListed):
        value.encode(inner)
        writer.end(90)
    elif isinstance(value, NotesChanged):
        value.encode(inner)
        writer.end(114)


def decode_trade_event(reader: Reader) -> TradeEvent:
    if reader.has(10):
        return Trade.decode(reader.message(10))
    if reader.has(18):
        return CancelRequested.decode(reader.message(18))
    if reader.has(26):
        return TradeReversed.decode(reader.message(26))
    if reader.has(74):
        return DayOpened.decode(reader.message(74))
    if reader.has(82):
        return DayClosed.decode(reader.message(82))
    if reader.has(90):
        return BookListed.decode(reader.message(90))
    if reader.has(114):
        return NotesChanged.decode(reader.message(114))
    raise Irregular

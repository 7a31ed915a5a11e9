"""Generated from wattle/v1/events.proto by `make generate`. Do not edit."""
# mypy: disable-error-code="no-any-return"

from __future__ import annotations

from enum import IntEnum
from typing import Any, ClassVar, Final, TypeAlias, final

from google.protobuf.message import DecodeError
from mypy_extensions import mypyc_attr

from wattle.record import Record, RecordError
from wattle.v1 import events_pb2
from wattle.v1.commands import Level, LEVEL_OF, CommandBatch, Stamp, TraceContext, Command, read_command, write_command, Transaction, Action, read_action, write_action, Mark, CancelMany, Quote, QuoteItem, QuoteSide, SetProtection, RequestQuote, CreateCombination, Report, FinishReport, CancelTrade, SetIndex, Enter, OrderKey, Amend, Revision, Cancel, Refuse, Login, Logout, Lease, Tick, Relay, Control, Change, read_change, write_change, Chunk, SetClock, CancelOrders, Scope, SetState, SetReferencePrice, SetAwayMarket, ListInstrument, RemoveCombination, SetNotes, Settle, Announce, Signal, SetRiskLimit, SetOrderGroup, CounterpartyRule, SetCounterparty, ClearCounterparty
from wattle.v1.futures import ExpiryRule, EXPIRY_RULE_OF, PriceMethod, PRICE_METHOD_OF, FuturesMarket, Contract, Strip, OptionTerms, InterSpread, Member, OrderGroup, RiskLimit, FuturesSeries, Ticket
from wattle.v1.orders import Side, SIDE_OF, Validity, VALIDITY_OF, Pricing, PRICING_OF, Route, ROUTE_OF, Reason, REASON_OF, DealSource, DEAL_SOURCE_OF, Status, STATUS_OF, Terms
from wattle.v1.reference import SessionState, SESSION_STATE_OF, Asset, ASSET_OF, Product, PRODUCT_OF, Style, STYLE_OF, Right, RIGHT_OF, Protocol, PROTOCOL_OF, CancelOnDisconnect, CANCEL_ON_DISCONNECT_OF, UserType, USER_TYPE_OF, Venue, ClockSetting, Exchange, Calendar, Partition, Schedule, ScheduleStep, TickTable, TickBand, Market, InstrumentGroup, InstrumentType, Underlying, Coupon, InstrumentClass, Series, Constituent, Leg, Note, Protection, Settlement, Participant, Clearer, LiabilityLimit, Profile, User, OldPassword
from wattle.v1.reports import TradeReport, ReportSide, TradeKey


class Reversal(IntEnum):
    CANCELLED = 0
    RELEASED = 1
    WITHDRAWN = 2


REVERSAL_OF: Final[dict[int, Reversal]] = {int(m): m for m in Reversal}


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

    @staticmethod
    def from_proto(message: Any) -> Header:
        return Header(
            message.format,
            message.partition,
            message.first,
            message.digest,
            Checkpoint.from_proto(message.checkpoint),
            [Receipt.from_proto(item) for item in message.receipts],
        )

    def write(self, message: Any) -> None:
        message.format = self.format
        if self.partition:
            message.partition = self.partition
        if self.first:
            message.first = self.first
        if self.digest:
            message.digest = self.digest
        self.checkpoint.write(message.checkpoint)
        add = message.receipts.add
        for receipts_item in self.receipts:
            receipts_item.write(add())

    def to_proto(self) -> events_pb2.Header:
        message: Any = events_pb2.Header()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Header:
        try:
            return Header.from_proto(events_pb2.Header.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Header is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> Receipt:
        return Receipt(
            message.stamp,
            message.matcher,
            message.last_event,
            message.duration,
            [item for item in message.rejects],
            [TracedCommand.from_proto(item) for item in message.traced],
        )

    def write(self, message: Any) -> None:
        message.stamp = self.stamp
        if self.matcher:
            message.matcher = self.matcher
        if self.last_event:
            message.last_event = self.last_event
        if self.duration:
            message.duration = self.duration
        message.rejects.extend(self.rejects)
        add = message.traced.add
        for traced_item in self.traced:
            traced_item.write(add())

    def to_proto(self) -> events_pb2.Receipt:
        message: Any = events_pb2.Receipt()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Receipt:
        try:
            return Receipt.from_proto(events_pb2.Receipt.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Receipt is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> TracedCommand:
        return TracedCommand(
            TraceContext.from_proto(message.context),
            message.started,
            message.ended,
            message.events,
            message.fills,
            message.order_id,
            message.user,
            message.reject_code,
        )

    def write(self, message: Any) -> None:
        self.context.write(message.context)
        if self.started:
            message.started = self.started
        if self.ended:
            message.ended = self.ended
        if self.events:
            message.events = self.events
        if self.fills:
            message.fills = self.fills
        if self.order_id:
            message.order_id = self.order_id
        if self.user:
            message.user = self.user
        if self.reject_code:
            message.reject_code = self.reject_code
        message.SetInParent()

    def to_proto(self) -> events_pb2.TracedCommand:
        message: Any = events_pb2.TracedCommand()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> TracedCommand:
        try:
            return TracedCommand.from_proto(events_pb2.TracedCommand.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored TracedCommand is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> Checkpoint:
        return Checkpoint(
            message.position,
            message.event,
        )

    def write(self, message: Any) -> None:
        message.position = self.position
        if self.event:
            message.event = self.event

    def to_proto(self) -> events_pb2.Checkpoint:
        message: Any = events_pb2.Checkpoint()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Checkpoint:
        try:
            return Checkpoint.from_proto(events_pb2.Checkpoint.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Checkpoint is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> OrderBatch:
        return OrderBatch(
            Header.from_proto(message.header),
            [read_order_event(item) for item in message.events],
        )

    def write(self, message: Any) -> None:
        self.header.write(message.header)
        add = message.events.add
        for events_item in self.events:
            write_order_event(events_item, add())
        message.SetInParent()

    def to_proto(self) -> events_pb2.OrderBatch:
        message: Any = events_pb2.OrderBatch()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> OrderBatch:
        try:
            return OrderBatch.from_proto(events_pb2.OrderBatch.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored OrderBatch is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> MarketBatch:
        return MarketBatch(
            Header.from_proto(message.header),
            [read_market_event(item) for item in message.events],
        )

    def write(self, message: Any) -> None:
        self.header.write(message.header)
        add = message.events.add
        for events_item in self.events:
            write_market_event(events_item, add())
        message.SetInParent()

    def to_proto(self) -> events_pb2.MarketBatch:
        message: Any = events_pb2.MarketBatch()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> MarketBatch:
        try:
            return MarketBatch.from_proto(events_pb2.MarketBatch.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored MarketBatch is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> TradeBatch:
        return TradeBatch(
            Header.from_proto(message.header),
            [read_trade_event(item) for item in message.events],
        )

    def write(self, message: Any) -> None:
        self.header.write(message.header)
        add = message.events.add
        for events_item in self.events:
            write_trade_event(events_item, add())
        message.SetInParent()

    def to_proto(self) -> events_pb2.TradeBatch:
        message: Any = events_pb2.TradeBatch()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> TradeBatch:
        try:
            return TradeBatch.from_proto(events_pb2.TradeBatch.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored TradeBatch is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> DayOpened:
        return DayOpened(
            message.time,
            message.business_date,
        )

    def write(self, message: Any) -> None:
        message.time = self.time
        if self.business_date:
            message.business_date = self.business_date

    def to_proto(self) -> events_pb2.DayOpened:
        message: Any = events_pb2.DayOpened()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> DayOpened:
        try:
            return DayOpened.from_proto(events_pb2.DayOpened.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored DayOpened is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> DayClosed:
        return DayClosed(
            message.time,
            message.business_date,
        )

    def write(self, message: Any) -> None:
        message.time = self.time
        if self.business_date:
            message.business_date = self.business_date

    def to_proto(self) -> events_pb2.DayClosed:
        message: Any = events_pb2.DayClosed()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> DayClosed:
        try:
            return DayClosed.from_proto(events_pb2.DayClosed.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored DayClosed is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> OrderUpdate:
        return OrderUpdate(
            message.time,
            REASON_OF[message.reason],
            message.owner,
            message.participant,
            message.order_id,
            message.book_id,
            SIDE_OF[message.side],
            message.price,
            message.quantity,
            message.executed,
            message.shown,
            STATUS_OF[message.status],
            VALIDITY_OF[message.validity],
            message.rank,
            message.token,
            message.text,
            message.crossing_key,
            Terms.from_proto(message.terms) if message.HasField("terms") else None,
            message.first_token,
            message.requester,
            message.mid_tick_price,
            message.entered,
            message.public_id,
        )

    def write(self, message: Any) -> None:
        message.time = self.time
        if self.reason is not Reason.NONE:
            message.reason = self.reason
        if self.owner:
            message.owner = self.owner
        if self.participant:
            message.participant = self.participant
        if self.order_id:
            message.order_id = self.order_id
        if self.book_id:
            message.book_id = self.book_id
        if self.side is not Side.NONE:
            message.side = self.side
        if self.price:
            message.price = self.price
        if self.quantity:
            message.quantity = self.quantity
        if self.executed:
            message.executed = self.executed
        if self.shown:
            message.shown = self.shown
        if self.status is not Status.RESTING:
            message.status = self.status
        if self.validity is not Validity.DAY:
            message.validity = self.validity
        if self.rank:
            message.rank = self.rank
        if self.token:
            message.token = self.token
        if self.text:
            message.text = self.text
        if self.crossing_key:
            message.crossing_key = self.crossing_key
        if self.terms is not None:
            self.terms.write(message.terms)
        if self.first_token:
            message.first_token = self.first_token
        if self.requester:
            message.requester = self.requester
        if self.mid_tick_price:
            message.mid_tick_price = self.mid_tick_price
        if self.entered:
            message.entered = self.entered
        if self.public_id:
            message.public_id = self.public_id

    def to_proto(self) -> events_pb2.OrderUpdate:
        message: Any = events_pb2.OrderUpdate()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> OrderUpdate:
        try:
            return OrderUpdate.from_proto(events_pb2.OrderUpdate.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored OrderUpdate is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> Executed:
        return Executed(
            message.time,
            message.owner,
            message.token,
            message.order_id,
            message.book_id,
            SIDE_OF[message.side],
            message.quantity,
            message.price,
            message.match_event,
            message.match_group,
            DEAL_SOURCE_OF[message.deal_source],
            message.aggressive,
            message.counter_capacity,
            message.remaining,
            message.short_quantity,
            message.shown,
            message.counter_order_id,
            DEAL_SOURCE_OF[message.counter_deal_source],
            message.crossing,
            message.leg,
            TradeDetail.from_proto(message.detail) if message.HasField("detail") else None,
        )

    def write(self, message: Any) -> None:
        message.time = self.time
        if self.owner:
            message.owner = self.owner
        if self.token:
            message.token = self.token
        if self.order_id:
            message.order_id = self.order_id
        if self.book_id:
            message.book_id = self.book_id
        if self.side is not Side.NONE:
            message.side = self.side
        if self.quantity:
            message.quantity = self.quantity
        if self.price:
            message.price = self.price
        if self.match_event:
            message.match_event = self.match_event
        if self.match_group:
            message.match_group = self.match_group
        if self.deal_source is not DealSource.NONE:
            message.deal_source = self.deal_source
        if self.aggressive:
            message.aggressive = self.aggressive
        if self.counter_capacity:
            message.counter_capacity = self.counter_capacity
        if self.remaining:
            message.remaining = self.remaining
        if self.short_quantity:
            message.short_quantity = self.short_quantity
        if self.shown:
            message.shown = self.shown
        if self.counter_order_id:
            message.counter_order_id = self.counter_order_id
        if self.counter_deal_source is not DealSource.NONE:
            message.counter_deal_source = self.counter_deal_source
        if self.crossing:
            message.crossing = self.crossing
        if self.leg:
            message.leg = self.leg
        if self.detail is not None:
            self.detail.write(message.detail)

    def to_proto(self) -> events_pb2.Executed:
        message: Any = events_pb2.Executed()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Executed:
        try:
            return Executed.from_proto(events_pb2.Executed.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Executed is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> Cancelled:
        return Cancelled(
            message.time,
            message.owner,
            message.token,
            message.order_id,
            message.book_id,
            SIDE_OF[message.side],
            message.quantity,
            REASON_OF[message.reason],
            STATUS_OF[message.status],
            message.requester,
            message.short_sell,
        )

    def write(self, message: Any) -> None:
        message.time = self.time
        if self.owner:
            message.owner = self.owner
        if self.token:
            message.token = self.token
        if self.order_id:
            message.order_id = self.order_id
        if self.book_id:
            message.book_id = self.book_id
        if self.side is not Side.NONE:
            message.side = self.side
        if self.quantity:
            message.quantity = self.quantity
        if self.reason is not Reason.NONE:
            message.reason = self.reason
        if self.status is not Status.RESTING:
            message.status = self.status
        if self.requester:
            message.requester = self.requester
        if self.short_sell:
            message.short_sell = self.short_sell

    def to_proto(self) -> events_pb2.Cancelled:
        message: Any = events_pb2.Cancelled()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Cancelled:
        try:
            return Cancelled.from_proto(events_pb2.Cancelled.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Cancelled is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> Rejected:
        return Rejected(
            message.time,
            message.user,
            message.token,
            message.code,
        )

    def write(self, message: Any) -> None:
        message.time = self.time
        if self.user:
            message.user = self.user
        if self.token:
            message.token = self.token
        if self.code:
            message.code = self.code

    def to_proto(self) -> events_pb2.Rejected:
        message: Any = events_pb2.Rejected()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Rejected:
        try:
            return Rejected.from_proto(events_pb2.Rejected.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Rejected is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> LoggedIn:
        return LoggedIn(
            message.time,
            Profile.from_proto(message.profile),
            message.epoch,
            message.gateway,
            message.connection,
        )

    def write(self, message: Any) -> None:
        message.time = self.time
        self.profile.write(message.profile)
        if self.epoch:
            message.epoch = self.epoch
        if self.gateway:
            message.gateway = self.gateway
        if self.connection:
            message.connection = self.connection

    def to_proto(self) -> events_pb2.LoggedIn:
        message: Any = events_pb2.LoggedIn()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> LoggedIn:
        try:
            return LoggedIn.from_proto(events_pb2.LoggedIn.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored LoggedIn is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> LoggedOut:
        return LoggedOut(
            message.time,
            message.user,
            message.epoch,
            message.lapsed,
        )

    def write(self, message: Any) -> None:
        message.time = self.time
        if self.user:
            message.user = self.user
        if self.epoch:
            message.epoch = self.epoch
        if self.lapsed:
            message.lapsed = self.lapsed

    def to_proto(self) -> events_pb2.LoggedOut:
        message: Any = events_pb2.LoggedOut()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> LoggedOut:
        try:
            return LoggedOut.from_proto(events_pb2.LoggedOut.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored LoggedOut is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> LoginRefused:
        return LoginRefused(
            message.time,
            message.gateway,
            message.connection,
        )

    def write(self, message: Any) -> None:
        message.time = self.time
        if self.gateway:
            message.gateway = self.gateway
        if self.connection:
            message.connection = self.connection

    def to_proto(self) -> events_pb2.LoginRefused:
        message: Any = events_pb2.LoginRefused()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> LoginRefused:
        try:
            return LoginRefused.from_proto(events_pb2.LoginRefused.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored LoginRefused is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> Requested:
        return Requested(
            message.time,
            message.user,
            message.participant,
            message.echo,
        )

    def write(self, message: Any) -> None:
        message.time = self.time
        if self.user:
            message.user = self.user
        if self.participant:
            message.participant = self.participant
        if self.echo:
            message.echo = self.echo

    def to_proto(self) -> events_pb2.Requested:
        message: Any = events_pb2.Requested()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Requested:
        try:
            return Requested.from_proto(events_pb2.Requested.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Requested is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> Answered:
        return Answered(
            message.time,
            message.user,
            message.participant,
            message.epoch,
            message.number,
            message.code,
            message.order_id,
            message.traded,
            message.resting,
            message.previous,
            message.count,
            message.book_id,
            [FailedItem.from_proto(item) for item in message.failed],
            message.echo,
            message.revised,
        )

    def write(self, message: Any) -> None:
        message.time = self.time
        if self.user:
            message.user = self.user
        if self.participant:
            message.participant = self.participant
        if self.epoch:
            message.epoch = self.epoch
        if self.number:
            message.number = self.number
        if self.code:
            message.code = self.code
        if self.order_id:
            message.order_id = self.order_id
        if self.traded:
            message.traded = self.traded
        if self.resting:
            message.resting = self.resting
        if self.previous:
            message.previous = self.previous
        if self.count:
            message.count = self.count
        if self.book_id:
            message.book_id = self.book_id
        add = message.failed.add
        for failed_item in self.failed:
            failed_item.write(add())
        if self.echo:
            message.echo = self.echo
        if self.revised:
            message.revised = self.revised

    def to_proto(self) -> events_pb2.Answered:
        message: Any = events_pb2.Answered()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Answered:
        try:
            return Answered.from_proto(events_pb2.Answered.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Answered is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> FailedItem:
        return FailedItem(
            message.item,
            message.code,
        )

    def write(self, message: Any) -> None:
        message.item = self.item
        if self.code:
            message.code = self.code

    def to_proto(self) -> events_pb2.FailedItem:
        message: Any = events_pb2.FailedItem()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> FailedItem:
        try:
            return FailedItem.from_proto(events_pb2.FailedItem.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored FailedItem is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> ReportUpdate:
        return ReportUpdate(
            message.time,
            TradeReport.from_proto(message.report),
            SIDE_OF[message.side],
            STATUS_OF[message.status],
            REASON_OF[message.reason],
            TradeKey.from_proto(message.key) if message.HasField("key") else None,
        )

    def write(self, message: Any) -> None:
        message.time = self.time
        self.report.write(message.report)
        if self.side is not Side.NONE:
            message.side = self.side
        if self.status is not Status.RESTING:
            message.status = self.status
        if self.reason is not Reason.NONE:
            message.reason = self.reason
        if self.key is not None:
            self.key.write(message.key)

    def to_proto(self) -> events_pb2.ReportUpdate:
        message: Any = events_pb2.ReportUpdate()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> ReportUpdate:
        try:
            return ReportUpdate.from_proto(events_pb2.ReportUpdate.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored ReportUpdate is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> ProtectionSet:
        return ProtectionSet(
            message.time,
            Protection.from_proto(message.protection),
        )

    def write(self, message: Any) -> None:
        message.time = self.time
        self.protection.write(message.protection)

    def to_proto(self) -> events_pb2.ProtectionSet:
        message: Any = events_pb2.ProtectionSet()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> ProtectionSet:
        try:
            return ProtectionSet.from_proto(events_pb2.ProtectionSet.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored ProtectionSet is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> ProtectionTriggered:
        return ProtectionTriggered(
            message.time,
            message.participant,
            message.user,
            message.commodity,
            message.quantity,
            message.delta,
        )

    def write(self, message: Any) -> None:
        message.time = self.time
        if self.participant:
            message.participant = self.participant
        if self.user:
            message.user = self.user
        if self.commodity:
            message.commodity = self.commodity
        if self.quantity:
            message.quantity = self.quantity
        if self.delta:
            message.delta = self.delta

    def to_proto(self) -> events_pb2.ProtectionTriggered:
        message: Any = events_pb2.ProtectionTriggered()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> ProtectionTriggered:
        try:
            return ProtectionTriggered.from_proto(events_pb2.ProtectionTriggered.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored ProtectionTriggered is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> Applied:
        return Applied(
            message.time,
            message.position,
            message.count,
            message.refusal,
        )

    def write(self, message: Any) -> None:
        message.time = self.time
        if self.position:
            message.position = self.position
        if self.count:
            message.count = self.count
        if self.refusal:
            message.refusal = self.refusal

    def to_proto(self) -> events_pb2.Applied:
        message: Any = events_pb2.Applied()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Applied:
        try:
            return Applied.from_proto(events_pb2.Applied.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Applied is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> BookListed:
        return BookListed(
            message.time,
            Series.from_proto(message.series),
            PRODUCT_OF[message.product],
            message.currency,
            message.lot_size,
            [TickBand.from_proto(item) for item in message.ticks],
            Underlying.from_proto(message.underlying) if message.HasField("underlying") else None,
            InstrumentClass.from_proto(message.instrument_class) if message.HasField("instrument_class") else None,
        )

    def write(self, message: Any) -> None:
        message.time = self.time
        self.series.write(message.series)
        if self.product is not Product.NONE:
            message.product = self.product
        if self.currency:
            message.currency = self.currency
        if self.lot_size:
            message.lot_size = self.lot_size
        add = message.ticks.add
        for ticks_item in self.ticks:
            ticks_item.write(add())
        if self.underlying is not None:
            self.underlying.write(message.underlying)
        if self.instrument_class is not None:
            self.instrument_class.write(message.instrument_class)

    def to_proto(self) -> events_pb2.BookListed:
        message: Any = events_pb2.BookListed()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> BookListed:
        try:
            return BookListed.from_proto(events_pb2.BookListed.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored BookListed is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> BookRemoved:
        return BookRemoved(
            message.time,
            Series.from_proto(message.series),
            message.removed_on,
        )

    def write(self, message: Any) -> None:
        message.time = self.time
        self.series.write(message.series)
        if self.removed_on:
            message.removed_on = self.removed_on

    def to_proto(self) -> events_pb2.BookRemoved:
        message: Any = events_pb2.BookRemoved()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> BookRemoved:
        try:
            return BookRemoved.from_proto(events_pb2.BookRemoved.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored BookRemoved is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> NotesChanged:
        return NotesChanged(
            message.time,
            message.book_id,
            [Note.from_proto(item) for item in message.notes],
        )

    def write(self, message: Any) -> None:
        message.time = self.time
        if self.book_id:
            message.book_id = self.book_id
        add = message.notes.add
        for notes_item in self.notes:
            notes_item.write(add())

    def to_proto(self) -> events_pb2.NotesChanged:
        message: Any = events_pb2.NotesChanged()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> NotesChanged:
        try:
            return NotesChanged.from_proto(events_pb2.NotesChanged.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored NotesChanged is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> Settled:
        return Settled(
            message.time,
            Settlement.from_proto(message.settlement),
        )

    def write(self, message: Any) -> None:
        message.time = self.time
        self.settlement.write(message.settlement)

    def to_proto(self) -> events_pb2.Settled:
        message: Any = events_pb2.Settled()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Settled:
        try:
            return Settled.from_proto(events_pb2.Settled.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Settled is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> QuoteRequested:
        return QuoteRequested(
            message.time,
            message.book_id,
            SIDE_OF[message.side],
            message.quantity,
            message.crossing,
            message.participant,
        )

    def write(self, message: Any) -> None:
        message.time = self.time
        if self.book_id:
            message.book_id = self.book_id
        if self.side is not Side.NONE:
            message.side = self.side
        if self.quantity:
            message.quantity = self.quantity
        if self.crossing:
            message.crossing = self.crossing
        if self.participant:
            message.participant = self.participant

    def to_proto(self) -> events_pb2.QuoteRequested:
        message: Any = events_pb2.QuoteRequested()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> QuoteRequested:
        try:
            return QuoteRequested.from_proto(events_pb2.QuoteRequested.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored QuoteRequested is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> Announced:
        return Announced(
            message.time,
            message.headline,
            message.text,
            message.priority,
            message.book_id,
        )

    def write(self, message: Any) -> None:
        message.time = self.time
        if self.headline:
            message.headline = self.headline
        if self.text:
            message.text = self.text
        if self.priority:
            message.priority = self.priority
        if self.book_id:
            message.book_id = self.book_id

    def to_proto(self) -> events_pb2.Announced:
        message: Any = events_pb2.Announced()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Announced:
        try:
            return Announced.from_proto(events_pb2.Announced.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Announced is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> Signalled:
        return Signalled(
            message.time,
            message.market,
            message.information_type,
            message.undo,
        )

    def write(self, message: Any) -> None:
        message.time = self.time
        if self.market:
            message.market = self.market
        if self.information_type:
            message.information_type = self.information_type
        if self.undo:
            message.undo = self.undo

    def to_proto(self) -> events_pb2.Signalled:
        message: Any = events_pb2.Signalled()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Signalled:
        try:
            return Signalled.from_proto(events_pb2.Signalled.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Signalled is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> LevelChanged:
        return LevelChanged(
            message.time,
            Scope.from_proto(message.scope),
            SESSION_STATE_OF[message.state],
            message.until,
        )

    def write(self, message: Any) -> None:
        message.time = self.time
        self.scope.write(message.scope)
        if self.state is not SessionState.NONE:
            message.state = self.state
        if self.until:
            message.until = self.until

    def to_proto(self) -> events_pb2.LevelChanged:
        message: Any = events_pb2.LevelChanged()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> LevelChanged:
        try:
            return LevelChanged.from_proto(events_pb2.LevelChanged.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored LevelChanged is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> StateChanged:
        return StateChanged(
            message.time,
            message.book_id,
            SESSION_STATE_OF[message.state],
        )

    def write(self, message: Any) -> None:
        message.time = self.time
        if self.book_id:
            message.book_id = self.book_id
        if self.state is not SessionState.NONE:
            message.state = self.state

    def to_proto(self) -> events_pb2.StateChanged:
        message: Any = events_pb2.StateChanged()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> StateChanged:
        try:
            return StateChanged.from_proto(events_pb2.StateChanged.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored StateChanged is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> OrderAdded:
        return OrderAdded(
            message.time,
            message.book_id,
            SIDE_OF[message.side],
            message.order_id,
            message.price,
            message.quantity,
            message.participant,
            message.undisclosed,
            message.stabilisation,
            message.implied,
            message.priority,
        )

    def write(self, message: Any) -> None:
        message.time = self.time
        if self.book_id:
            message.book_id = self.book_id
        if self.side is not Side.NONE:
            message.side = self.side
        if self.order_id:
            message.order_id = self.order_id
        if self.price:
            message.price = self.price
        if self.quantity:
            message.quantity = self.quantity
        if self.participant:
            message.participant = self.participant
        if self.undisclosed:
            message.undisclosed = self.undisclosed
        if self.stabilisation:
            message.stabilisation = self.stabilisation
        if self.implied:
            message.implied = self.implied
        if self.priority:
            message.priority = self.priority

    def to_proto(self) -> events_pb2.OrderAdded:
        message: Any = events_pb2.OrderAdded()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> OrderAdded:
        try:
            return OrderAdded.from_proto(events_pb2.OrderAdded.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored OrderAdded is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> OrderRemoved:
        return OrderRemoved(
            message.time,
            message.book_id,
            SIDE_OF[message.side],
            message.order_id,
            message.returning,
        )

    def write(self, message: Any) -> None:
        message.time = self.time
        if self.book_id:
            message.book_id = self.book_id
        if self.side is not Side.NONE:
            message.side = self.side
        if self.order_id:
            message.order_id = self.order_id
        if self.returning:
            message.returning = self.returning

    def to_proto(self) -> events_pb2.OrderRemoved:
        message: Any = events_pb2.OrderRemoved()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> OrderRemoved:
        try:
            return OrderRemoved.from_proto(events_pb2.OrderRemoved.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored OrderRemoved is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> OrderResized:
        return OrderResized(
            message.time,
            message.book_id,
            SIDE_OF[message.side],
            message.order_id,
            message.quantity,
            message.undisclosed,
        )

    def write(self, message: Any) -> None:
        message.time = self.time
        if self.book_id:
            message.book_id = self.book_id
        if self.side is not Side.NONE:
            message.side = self.side
        if self.order_id:
            message.order_id = self.order_id
        if self.quantity:
            message.quantity = self.quantity
        if self.undisclosed:
            message.undisclosed = self.undisclosed

    def to_proto(self) -> events_pb2.OrderResized:
        message: Any = events_pb2.OrderResized()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> OrderResized:
        try:
            return OrderResized.from_proto(events_pb2.OrderResized.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored OrderResized is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> OrderTraded:
        return OrderTraded(
            message.time,
            message.book_id,
            SIDE_OF[message.side],
            message.order_id,
            message.quantity,
            message.price,
            message.match_event,
            message.match_group,
            message.auction,
            message.unprinted,
            message.participant,
            message.counterparty,
            TradeDetail.from_proto(message.detail) if message.HasField("detail") else None,
        )

    def write(self, message: Any) -> None:
        message.time = self.time
        if self.book_id:
            message.book_id = self.book_id
        if self.side is not Side.NONE:
            message.side = self.side
        if self.order_id:
            message.order_id = self.order_id
        if self.quantity:
            message.quantity = self.quantity
        if self.price:
            message.price = self.price
        if self.match_event:
            message.match_event = self.match_event
        if self.match_group:
            message.match_group = self.match_group
        if self.auction:
            message.auction = self.auction
        if self.unprinted:
            message.unprinted = self.unprinted
        if self.participant:
            message.participant = self.participant
        if self.counterparty:
            message.counterparty = self.counterparty
        if self.detail is not None:
            self.detail.write(message.detail)

    def to_proto(self) -> events_pb2.OrderTraded:
        message: Any = events_pb2.OrderTraded()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> OrderTraded:
        try:
            return OrderTraded.from_proto(events_pb2.OrderTraded.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored OrderTraded is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> HiddenTrade:
        return HiddenTrade(
            message.time,
            message.book_id,
            message.quantity,
            message.price,
            message.match_event,
            message.match_group,
            message.auction,
            message.participant,
            message.counterparty,
            TradeDetail.from_proto(message.detail) if message.HasField("detail") else None,
        )

    def write(self, message: Any) -> None:
        message.time = self.time
        if self.book_id:
            message.book_id = self.book_id
        if self.quantity:
            message.quantity = self.quantity
        if self.price:
            message.price = self.price
        if self.match_event:
            message.match_event = self.match_event
        if self.match_group:
            message.match_group = self.match_group
        if self.auction:
            message.auction = self.auction
        if self.participant:
            message.participant = self.participant
        if self.counterparty:
            message.counterparty = self.counterparty
        if self.detail is not None:
            self.detail.write(message.detail)

    def to_proto(self) -> events_pb2.HiddenTrade:
        message: Any = events_pb2.HiddenTrade()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> HiddenTrade:
        try:
            return HiddenTrade.from_proto(events_pb2.HiddenTrade.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored HiddenTrade is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> TradeDetail:
        return TradeDetail(
            message.trade_id,
            message.crossing,
            message.booking,
            message.combination_id,
            message.combination_trade_id,
            message.against_outrights,
            message.combination_order_id,
            SIDE_OF[message.combination_side],
        )

    def write(self, message: Any) -> None:
        message.trade_id = self.trade_id
        if self.crossing:
            message.crossing = self.crossing
        if self.booking:
            message.booking = self.booking
        if self.combination_id:
            message.combination_id = self.combination_id
        if self.combination_trade_id:
            message.combination_trade_id = self.combination_trade_id
        if self.against_outrights:
            message.against_outrights = self.against_outrights
        if self.combination_order_id:
            message.combination_order_id = self.combination_order_id
        if self.combination_side is not Side.NONE:
            message.combination_side = self.combination_side

    def to_proto(self) -> events_pb2.TradeDetail:
        message: Any = events_pb2.TradeDetail()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> TradeDetail:
        try:
            return TradeDetail.from_proto(events_pb2.TradeDetail.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored TradeDetail is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> TradeBusted:
        return TradeBusted(
            message.time,
            message.book_id,
            message.trade_id,
        )

    def write(self, message: Any) -> None:
        message.time = self.time
        if self.book_id:
            message.book_id = self.book_id
        if self.trade_id:
            message.trade_id = self.trade_id

    def to_proto(self) -> events_pb2.TradeBusted:
        message: Any = events_pb2.TradeBusted()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> TradeBusted:
        try:
            return TradeBusted.from_proto(events_pb2.TradeBusted.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored TradeBusted is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> WeekStarted:
        return WeekStarted(
            message.time,
            message.week,
            message.restated,
        )

    def write(self, message: Any) -> None:
        message.time = self.time
        if self.week:
            message.week = self.week
        if self.restated:
            message.restated = self.restated

    def to_proto(self) -> events_pb2.WeekStarted:
        message: Any = events_pb2.WeekStarted()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> WeekStarted:
        try:
            return WeekStarted.from_proto(events_pb2.WeekStarted.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored WeekStarted is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> RiskWarning:
        return RiskWarning(
            message.time,
            message.user,
            RiskLimit.from_proto(message.limit),
            SIDE_OF[message.side],
            message.used,
            message.level,
        )

    def write(self, message: Any) -> None:
        message.time = self.time
        if self.user:
            message.user = self.user
        self.limit.write(message.limit)
        if self.side is not Side.NONE:
            message.side = self.side
        if self.used:
            message.used = self.used
        if self.level:
            message.level = self.level

    def to_proto(self) -> events_pb2.RiskWarning:
        message: Any = events_pb2.RiskWarning()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> RiskWarning:
        try:
            return RiskWarning.from_proto(events_pb2.RiskWarning.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored RiskWarning is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> RiskLimitSet:
        return RiskLimitSet(
            message.time,
            RiskLimit.from_proto(message.limit),
            message.removed,
        )

    def write(self, message: Any) -> None:
        message.time = self.time
        self.limit.write(message.limit)
        if self.removed:
            message.removed = self.removed

    def to_proto(self) -> events_pb2.RiskLimitSet:
        message: Any = events_pb2.RiskLimitSet()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> RiskLimitSet:
        try:
            return RiskLimitSet.from_proto(events_pb2.RiskLimitSet.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored RiskLimitSet is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> OrderGroupSet:
        return OrderGroupSet(
            message.time,
            OrderGroup.from_proto(message.group),
        )

    def write(self, message: Any) -> None:
        message.time = self.time
        self.group.write(message.group)

    def to_proto(self) -> events_pb2.OrderGroupSet:
        message: Any = events_pb2.OrderGroupSet()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> OrderGroupSet:
        try:
            return OrderGroupSet.from_proto(events_pb2.OrderGroupSet.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored OrderGroupSet is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> CounterpartyChanged:
        return CounterpartyChanged(
            message.time,
            CounterpartyRule.from_proto(message.rule),
            message.removed,
        )

    def write(self, message: Any) -> None:
        message.time = self.time
        self.rule.write(message.rule)
        if self.removed:
            message.removed = self.removed

    def to_proto(self) -> events_pb2.CounterpartyChanged:
        message: Any = events_pb2.CounterpartyChanged()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> CounterpartyChanged:
        try:
            return CounterpartyChanged.from_proto(events_pb2.CounterpartyChanged.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored CounterpartyChanged is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> Equilibrium:
        return Equilibrium(
            message.time,
            message.book_id,
            message.price if message.HasField("price") else None,
            message.bid_quantity,
            message.ask_quantity,
            message.best_bid if message.HasField("best_bid") else None,
            message.best_ask if message.HasField("best_ask") else None,
            message.best_bid_quantity,
            message.best_ask_quantity,
        )

    def write(self, message: Any) -> None:
        message.time = self.time
        if self.book_id:
            message.book_id = self.book_id
        if self.price is not None:
            message.price = self.price
        if self.bid_quantity:
            message.bid_quantity = self.bid_quantity
        if self.ask_quantity:
            message.ask_quantity = self.ask_quantity
        if self.best_bid is not None:
            message.best_bid = self.best_bid
        if self.best_ask is not None:
            message.best_ask = self.best_ask
        if self.best_bid_quantity:
            message.best_bid_quantity = self.best_bid_quantity
        if self.best_ask_quantity:
            message.best_ask_quantity = self.best_ask_quantity

    def to_proto(self) -> events_pb2.Equilibrium:
        message: Any = events_pb2.Equilibrium()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Equilibrium:
        try:
            return Equilibrium.from_proto(events_pb2.Equilibrium.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Equilibrium is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> Statistics:
        return Statistics(
            message.time,
            message.book_id,
            message.open if message.HasField("open") else None,
            message.high if message.HasField("high") else None,
            message.low if message.HasField("low") else None,
            message.last if message.HasField("last") else None,
            message.volume,
            message.value_cents,
            message.trades,
            message.last_quantity,
        )

    def write(self, message: Any) -> None:
        message.time = self.time
        if self.book_id:
            message.book_id = self.book_id
        if self.open is not None:
            message.open = self.open
        if self.high is not None:
            message.high = self.high
        if self.low is not None:
            message.low = self.low
        if self.last is not None:
            message.last = self.last
        if self.volume:
            message.volume = self.volume
        if self.value_cents:
            message.value_cents = self.value_cents
        if self.trades:
            message.trades = self.trades
        if self.last_quantity:
            message.last_quantity = self.last_quantity

    def to_proto(self) -> events_pb2.Statistics:
        message: Any = events_pb2.Statistics()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Statistics:
        try:
            return Statistics.from_proto(events_pb2.Statistics.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Statistics is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> PriceLimits:
        return PriceLimits(
            message.time,
            message.book_id,
            message.reference,
            message.low,
            message.high,
            message.range_reference,
            message.range_low,
            message.range_high,
        )

    def write(self, message: Any) -> None:
        message.time = self.time
        if self.book_id:
            message.book_id = self.book_id
        if self.reference:
            message.reference = self.reference
        if self.low:
            message.low = self.low
        if self.high:
            message.high = self.high
        if self.range_reference:
            message.range_reference = self.range_reference
        if self.range_low:
            message.range_low = self.range_low
        if self.range_high:
            message.range_high = self.range_high

    def to_proto(self) -> events_pb2.PriceLimits:
        message: Any = events_pb2.PriceLimits()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> PriceLimits:
        try:
            return PriceLimits.from_proto(events_pb2.PriceLimits.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored PriceLimits is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> Trade:
        return Trade(
            message.time,
            message.book_id,
            message.quantity,
            message.price,
            message.match_event,
            message.match_group,
            DEAL_SOURCE_OF[message.deal_source],
            SIDE_OF[message.aggressor],
            Party.from_proto(message.buyer),
            Party.from_proto(message.seller),
            message.combination_id,
            message.leg,
            TradeReport.from_proto(message.report) if message.HasField("report") else None,
            message.trade_id,
            message.reported_legs,
        )

    def write(self, message: Any) -> None:
        message.time = self.time
        if self.book_id:
            message.book_id = self.book_id
        if self.quantity:
            message.quantity = self.quantity
        if self.price:
            message.price = self.price
        if self.match_event:
            message.match_event = self.match_event
        if self.match_group:
            message.match_group = self.match_group
        if self.deal_source is not DealSource.NONE:
            message.deal_source = self.deal_source
        if self.aggressor is not Side.NONE:
            message.aggressor = self.aggressor
        self.buyer.write(message.buyer)
        self.seller.write(message.seller)
        if self.combination_id:
            message.combination_id = self.combination_id
        if self.leg:
            message.leg = self.leg
        if self.report is not None:
            self.report.write(message.report)
        if self.trade_id:
            message.trade_id = self.trade_id
        if self.reported_legs:
            message.reported_legs = self.reported_legs

    def to_proto(self) -> events_pb2.Trade:
        message: Any = events_pb2.Trade()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Trade:
        try:
            return Trade.from_proto(events_pb2.Trade.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Trade is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> Party:
        return Party(
            message.order_id,
            message.user,
            message.participant,
            message.text,
            message.short_quantity,
            Terms.from_proto(message.terms) if message.HasField("terms") else None,
            DEAL_SOURCE_OF[message.deal_source],
        )

    def write(self, message: Any) -> None:
        message.order_id = self.order_id
        if self.user:
            message.user = self.user
        if self.participant:
            message.participant = self.participant
        if self.text:
            message.text = self.text
        if self.short_quantity:
            message.short_quantity = self.short_quantity
        if self.terms is not None:
            self.terms.write(message.terms)
        if self.deal_source is not DealSource.NONE:
            message.deal_source = self.deal_source

    def to_proto(self) -> events_pb2.Party:
        message: Any = events_pb2.Party()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Party:
        try:
            return Party.from_proto(events_pb2.Party.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Party is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> CancelRequested:
        return CancelRequested(
            message.time,
            TradeKey.from_proto(message.key),
            message.participant,
            message.user,
        )

    def write(self, message: Any) -> None:
        message.time = self.time
        self.key.write(message.key)
        if self.participant:
            message.participant = self.participant
        if self.user:
            message.user = self.user

    def to_proto(self) -> events_pb2.CancelRequested:
        message: Any = events_pb2.CancelRequested()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> CancelRequested:
        try:
            return CancelRequested.from_proto(events_pb2.CancelRequested.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored CancelRequested is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> TradeReversed:
        return TradeReversed(
            message.time,
            TradeKey.from_proto(message.key),
            REVERSAL_OF[message.cause],
            message.user,
        )

    def write(self, message: Any) -> None:
        message.time = self.time
        self.key.write(message.key)
        if self.cause is not Reversal.CANCELLED:
            message.cause = self.cause
        if self.user:
            message.user = self.user

    def to_proto(self) -> events_pb2.TradeReversed:
        message: Any = events_pb2.TradeReversed()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> TradeReversed:
        try:
            return TradeReversed.from_proto(events_pb2.TradeReversed.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored TradeReversed is damaged, or was written by a newer release: {error}"
            ) from None


OrderEvent: TypeAlias = OrderUpdate | Executed | Cancelled | Rejected | LoggedIn | LoggedOut | LoginRefused | Applied | DayOpened | DayClosed | BookListed | Requested | Answered | ReportUpdate | ProtectionSet | ProtectionTriggered | WeekStarted | Announced | TradeBusted | RiskWarning | RiskLimitSet | OrderGroupSet | CounterpartyChanged


def read_order_event(message: Any) -> OrderEvent:
    kind = message.WhichOneof("kind")
    if kind == "order_update":
        return OrderUpdate.from_proto(message.order_update)
    if kind == "executed":
        return Executed.from_proto(message.executed)
    if kind == "cancelled":
        return Cancelled.from_proto(message.cancelled)
    if kind == "rejected":
        return Rejected.from_proto(message.rejected)
    if kind == "logged_in":
        return LoggedIn.from_proto(message.logged_in)
    if kind == "logged_out":
        return LoggedOut.from_proto(message.logged_out)
    if kind == "login_refused":
        return LoginRefused.from_proto(message.login_refused)
    if kind == "applied":
        return Applied.from_proto(message.applied)
    if kind == "day_opened":
        return DayOpened.from_proto(message.day_opened)
    if kind == "day_closed":
        return DayClosed.from_proto(message.day_closed)
    if kind == "book_listed":
        return BookListed.from_proto(message.book_listed)
    if kind == "requested":
        return Requested.from_proto(message.requested)
    if kind == "answered":
        return Answered.from_proto(message.answered)
    if kind == "report_update":
        return ReportUpdate.from_proto(message.report_update)
    if kind == "protection_set":
        return ProtectionSet.from_proto(message.protection_set)
    if kind == "protection_triggered":
        return ProtectionTriggered.from_proto(message.protection_triggered)
    if kind == "week_started":
        return WeekStarted.from_proto(message.week_started)
    if kind == "announced":
        return Announced.from_proto(message.announced)
    if kind == "trade_busted":
        return TradeBusted.from_proto(message.trade_busted)
    if kind == "risk_warning":
        return RiskWarning.from_proto(message.risk_warning)
    if kind == "risk_limit_set":
        return RiskLimitSet.from_proto(message.risk_limit_set)
    if kind == "order_group_set":
        return OrderGroupSet.from_proto(message.order_group_set)
    if kind == "counterparty_changed":
        return CounterpartyChanged.from_proto(message.counterparty_changed)
    raise KeyError("an unknown kind of OrderEvent")


def write_order_event(value: OrderEvent, message: Any) -> None:
    if isinstance(value, OrderUpdate):
        value.write(message.order_update)
    elif isinstance(value, Executed):
        value.write(message.executed)
    elif isinstance(value, Cancelled):
        value.write(message.cancelled)
    elif isinstance(value, Rejected):
        value.write(message.rejected)
    elif isinstance(value, LoggedIn):
        value.write(message.logged_in)
    elif isinstance(value, LoggedOut):
        value.write(message.logged_out)
    elif isinstance(value, LoginRefused):
        value.write(message.login_refused)
    elif isinstance(value, Applied):
        value.write(message.applied)
    elif isinstance(value, DayOpened):
        value.write(message.day_opened)
    elif isinstance(value, DayClosed):
        value.write(message.day_closed)
    elif isinstance(value, BookListed):
        value.write(message.book_listed)
    elif isinstance(value, Requested):
        value.write(message.requested)
    elif isinstance(value, Answered):
        value.write(message.answered)
    elif isinstance(value, ReportUpdate):
        value.write(message.report_update)
    elif isinstance(value, ProtectionSet):
        value.write(message.protection_set)
    elif isinstance(value, ProtectionTriggered):
        value.write(message.protection_triggered)
    elif isinstance(value, WeekStarted):
        value.write(message.week_started)
    elif isinstance(value, Announced):
        value.write(message.announced)
    elif isinstance(value, TradeBusted):
        value.write(message.trade_busted)
    elif isinstance(value, RiskWarning):
        value.write(message.risk_warning)
    elif isinstance(value, RiskLimitSet):
        value.write(message.risk_limit_set)
    elif isinstance(value, OrderGroupSet):
        value.write(message.order_group_set)
    elif isinstance(value, CounterpartyChanged):
        value.write(message.counterparty_changed)


MarketEvent: TypeAlias = OrderAdded | OrderRemoved | OrderResized | OrderTraded | HiddenTrade | Statistics | Equilibrium | StateChanged | DayOpened | DayClosed | BookListed | PriceLimits | BookRemoved | NotesChanged | Settled | QuoteRequested | Announced | Signalled | LevelChanged | TradeBusted | WeekStarted


def read_market_event(message: Any) -> MarketEvent:
    kind = message.WhichOneof("kind")
    if kind == "order_added":
        return OrderAdded.from_proto(message.order_added)
    if kind == "order_removed":
        return OrderRemoved.from_proto(message.order_removed)
    if kind == "order_resized":
        return OrderResized.from_proto(message.order_resized)
    if kind == "order_traded":
        return OrderTraded.from_proto(message.order_traded)
    if kind == "hidden_trade":
        return HiddenTrade.from_proto(message.hidden_trade)
    if kind == "statistics":
        return Statistics.from_proto(message.statistics)
    if kind == "equilibrium":
        return Equilibrium.from_proto(message.equilibrium)
    if kind == "state_changed":
        return StateChanged.from_proto(message.state_changed)
    if kind == "day_opened":
        return DayOpened.from_proto(message.day_opened)
    if kind == "day_closed":
        return DayClosed.from_proto(message.day_closed)
    if kind == "book_listed":
        return BookListed.from_proto(message.book_listed)
    if kind == "price_limits":
        return PriceLimits.from_proto(message.price_limits)
    if kind == "book_removed":
        return BookRemoved.from_proto(message.book_removed)
    if kind == "notes_changed":
        return NotesChanged.from_proto(message.notes_changed)
    if kind == "settled":
        return Settled.from_proto(message.settled)
    if kind == "quote_requested":
        return QuoteRequested.from_proto(message.quote_requested)
    if kind == "announced":
        return Announced.from_proto(message.announced)
    if kind == "signalled":
        return Signalled.from_proto(message.signalled)
    if kind == "level_changed":
        return LevelChanged.from_proto(message.level_changed)
    if kind == "trade_busted":
        return TradeBusted.from_proto(message.trade_busted)
    if kind == "week_started":
        return WeekStarted.from_proto(message.week_started)
    raise KeyError("an unknown kind of MarketEvent")


def write_market_event(value: MarketEvent, message: Any) -> None:
    if isinstance(value, OrderAdded):
        value.write(message.order_added)
    elif isinstance(value, OrderRemoved):
        value.write(message.order_removed)
    elif isinstance(value, OrderResized):
        value.write(message.order_resized)
    elif isinstance(value, OrderTraded):
        value.write(message.order_traded)
    elif isinstance(value, HiddenTrade):
        value.write(message.hidden_trade)
    elif isinstance(value, Statistics):
        value.write(message.statistics)
    elif isinstance(value, Equilibrium):
        value.write(message.equilibrium)
    elif isinstance(value, StateChanged):
        value.write(message.state_changed)
    elif isinstance(value, DayOpened):
        value.write(message.day_opened)
    elif isinstance(value, DayClosed):
        value.write(message.day_closed)
    elif isinstance(value, BookListed):
        value.write(message.book_listed)
    elif isinstance(value, PriceLimits):
        value.write(message.price_limits)
    elif isinstance(value, BookRemoved):
        value.write(message.book_removed)
    elif isinstance(value, NotesChanged):
        value.write(message.notes_changed)
    elif isinstance(value, Settled):
        value.write(message.settled)
    elif isinstance(value, QuoteRequested):
        value.write(message.quote_requested)
    elif isinstance(value, Announced):
        value.write(message.announced)
    elif isinstance(value, Signalled):
        value.write(message.signalled)
    elif isinstance(value, LevelChanged):
        value.write(message.level_changed)
    elif isinstance(value, TradeBusted):
        value.write(message.trade_busted)
    elif isinstance(value, WeekStarted):
        value.write(message.week_started)


TradeEvent: TypeAlias = Trade | CancelRequested | TradeReversed | DayOpened | DayClosed | BookListed | NotesChanged


def read_trade_event(message: Any) -> TradeEvent:
    kind = message.WhichOneof("kind")
    if kind == "trade":
        return Trade.from_proto(message.trade)
    if kind == "cancel_requested":
        return CancelRequested.from_proto(message.cancel_requested)
    if kind == "trade_reversed":
        return TradeReversed.from_proto(message.trade_reversed)
    if kind == "day_opened":
        return DayOpened.from_proto(message.day_opened)
    if kind == "day_closed":
        return DayClosed.from_proto(message.day_closed)
    if kind == "book_listed":
        return BookListed.from_proto(message.book_listed)
    if kind == "notes_changed":
        return NotesChanged.from_proto(message.notes_changed)
    raise KeyError("an unknown kind of TradeEvent")


def write_trade_event(value: TradeEvent, message: Any) -> None:
    if isinstance(value, Trade):
        value.write(message.trade)
    elif isinstance(value, CancelRequested):
        value.write(message.cancel_requested)
    elif isinstance(value, TradeReversed):
        value.write(message.trade_reversed)
    elif isinstance(value, DayOpened):
        value.write(message.day_opened)
    elif isinstance(value, DayClosed):
        value.write(message.day_closed)
    elif isinstance(value, BookListed):
        value.write(message.book_listed)
    elif isinstance(value, NotesChanged):
        value.write(message.notes_changed)

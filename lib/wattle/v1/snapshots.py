"""Generated from wattle/v1/snapshots.proto by `make generate`. Do not edit."""
# mypy: disable-error-code="no-any-return"

from __future__ import annotations

from enum import IntEnum
from typing import Any, ClassVar, Final, TypeAlias, final

from google.protobuf.message import DecodeError
from mypy_extensions import mypyc_attr

from wattle.record import Record, RecordError
from wattle.v1 import snapshots_pb2
from wattle.v1.commands import Level, LEVEL_OF, CommandBatch, Stamp, TraceContext, Command, read_command, write_command, Transaction, Action, read_action, write_action, Mark, CancelMany, Quote, QuoteItem, QuoteSide, SetProtection, RequestQuote, CreateCombination, Report, FinishReport, CancelTrade, SetIndex, Enter, OrderKey, Amend, Revision, Cancel, Refuse, Login, Logout, Lease, Tick, Relay, Control, Change, read_change, write_change, Chunk, SetClock, CancelOrders, Scope, SetState, SetReferencePrice, SetAwayMarket, ListInstrument, RemoveCombination, SetNotes, Settle, Announce, Signal, SetRiskLimit, SetOrderGroup, CounterpartyRule, SetCounterparty, ClearCounterparty
from wattle.v1.events import Reversal, REVERSAL_OF, Header, Receipt, TracedCommand, Checkpoint, OrderBatch, MarketBatch, TradeBatch, OrderEvent, read_order_event, write_order_event, MarketEvent, read_market_event, write_market_event, TradeEvent, read_trade_event, write_trade_event, DayOpened, DayClosed, OrderUpdate, Executed, Cancelled, Rejected, LoggedIn, LoggedOut, LoginRefused, Requested, Answered, FailedItem, ReportUpdate, ProtectionSet, ProtectionTriggered, Applied, BookListed, BookRemoved, NotesChanged, Settled, QuoteRequested, Announced, Signalled, LevelChanged, StateChanged, OrderAdded, OrderRemoved, OrderResized, OrderTraded, HiddenTrade, TradeDetail, TradeBusted, WeekStarted, RiskWarning, RiskLimitSet, OrderGroupSet, CounterpartyChanged, Equilibrium, Statistics, PriceLimits, Trade, Party, CancelRequested, TradeReversed
from wattle.v1.orders import Side, SIDE_OF, Validity, VALIDITY_OF, Pricing, PRICING_OF, Route, ROUTE_OF, Reason, REASON_OF, DealSource, DEAL_SOURCE_OF, Status, STATUS_OF, Terms
from wattle.v1.reference import SessionState, SESSION_STATE_OF, Asset, ASSET_OF, Product, PRODUCT_OF, Style, STYLE_OF, Right, RIGHT_OF, Protocol, PROTOCOL_OF, CancelOnDisconnect, CANCEL_ON_DISCONNECT_OF, UserType, USER_TYPE_OF, Venue, ClockSetting, Exchange, Calendar, Partition, Schedule, ScheduleStep, TickTable, TickBand, Market, InstrumentGroup, InstrumentType, Underlying, Coupon, InstrumentClass, Series, Constituent, Leg, Note, Protection, Settlement, Participant, Clearer, LiabilityLimit, Profile, User, OldPassword
from wattle.v1.reports import TradeReport, ReportSide, TradeKey


@final
@mypyc_attr(acyclic=True)
class Snapshot(Record):
    """A matching service, just after the bus acknowledged every event of the commands so far."""

    __slots__ = ('format', 'command_position', 'orders', 'market', 'trades', 'engine')
    FIELDS: ClassVar[tuple[str, ...]] = ('format', 'command_position', 'orders', 'market', 'trades', 'engine')

    def __init__(
        self,
        format: int = 0,
        command_position: int = 0,
        orders: StreamState | None = None,
        market: StreamState | None = None,
        trades: StreamState | None = None,
        engine: EngineState | None = None,
    ) -> None:
        self.format: int = format
        self.command_position: int = command_position
        self.orders: StreamState = orders if orders is not None else StreamState()
        self.market: StreamState = market if market is not None else StreamState()
        self.trades: StreamState = trades if trades is not None else StreamState()
        self.engine: EngineState = engine if engine is not None else EngineState()

    def copy(self) -> Snapshot:
        return Snapshot(self.format, self.command_position, self.orders, self.market, self.trades, self.engine)

    @staticmethod
    def from_proto(message: Any) -> Snapshot:
        return Snapshot(
            message.format,
            message.command_position,
            StreamState.from_proto(message.orders),
            StreamState.from_proto(message.market),
            StreamState.from_proto(message.trades),
            EngineState.from_proto(message.engine),
        )

    def write(self, message: Any) -> None:
        message.format = self.format
        if self.command_position:
            message.command_position = self.command_position
        self.orders.write(message.orders)
        self.market.write(message.market)
        self.trades.write(message.trades)
        self.engine.write(message.engine)

    def to_proto(self) -> snapshots_pb2.Snapshot:
        message: Any = snapshots_pb2.Snapshot()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Snapshot:
        try:
            return Snapshot.from_proto(snapshots_pb2.Snapshot.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Snapshot is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class StreamState(Record):
    __slots__ = ('count', 'digest', 'position', 'checkpoint')
    FIELDS: ClassVar[tuple[str, ...]] = ('count', 'digest', 'position', 'checkpoint')

    def __init__(
        self,
        count: int = 0,
        digest: int = 0,
        position: int = 0,
        checkpoint: Checkpoint | None = None,
    ) -> None:
        self.count: int = count
        self.digest: int = digest
        self.position: int = position
        self.checkpoint: Checkpoint = checkpoint if checkpoint is not None else Checkpoint()

    def copy(self) -> StreamState:
        return StreamState(self.count, self.digest, self.position, self.checkpoint)

    @staticmethod
    def from_proto(message: Any) -> StreamState:
        return StreamState(
            message.count,
            message.digest,
            message.position,
            Checkpoint.from_proto(message.checkpoint),
        )

    def write(self, message: Any) -> None:
        message.count = self.count
        if self.digest:
            message.digest = self.digest
        if self.position:
            message.position = self.position
        self.checkpoint.write(message.checkpoint)

    def to_proto(self) -> snapshots_pb2.StreamState:
        message: Any = snapshots_pb2.StreamState()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> StreamState:
        try:
            return StreamState.from_proto(snapshots_pb2.StreamState.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored StreamState is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class EngineState(Record):
    __slots__ = ('venue', 'next_change', 'wall_time', 'time', 'business_date', 'day_open', 'last_order_id', 'last_rank', 'last_match_event', 'last_epoch', 'limits_due', 'overrides', 'gateways', 'accounts', 'books', 'orders', 'last_combination', 'removed', 'notes', 'settlements', 'guards', 'unmatched', 'initial', 'futures', 'counterparty')
    FIELDS: ClassVar[tuple[str, ...]] = ('venue', 'next_change', 'wall_time', 'time', 'business_date', 'day_open', 'last_order_id', 'last_rank', 'last_match_event', 'last_epoch', 'limits_due', 'overrides', 'gateways', 'accounts', 'books', 'orders', 'last_combination', 'removed', 'notes', 'settlements', 'guards', 'unmatched', 'initial', 'futures', 'counterparty')

    def __init__(
        self,
        venue: Venue | None = None,
        next_change: int = 0,
        wall_time: int = 0,
        time: int = 0,
        business_date: int = 0,
        day_open: bool = False,
        last_order_id: int = 0,
        last_rank: int = 0,
        last_match_event: int = 0,
        last_epoch: int = 0,
        limits_due: int = 0,
        overrides: list[SetState] | None = None,
        gateways: list[GatewayState] | None = None,
        accounts: list[AccountState] | None = None,
        books: list[BookState] | None = None,
        orders: list[OrderUpdate] | None = None,
        last_combination: int = 0,
        removed: list[BookRemoved] | None = None,
        notes: list[NotesChanged] | None = None,
        settlements: list[Settlement] | None = None,
        guards: list[GuardState] | None = None,
        unmatched: list[WaitingReport] | None = None,
        initial: list[InitialReport] | None = None,
        futures: FuturesState | None = None,
        counterparty: list[CounterpartyRule] | None = None,
    ) -> None:
        self.venue: Venue = venue if venue is not None else Venue()
        self.next_change: int = next_change
        self.wall_time: int = wall_time
        self.time: int = time
        self.business_date: int = business_date
        self.day_open: bool = day_open
        self.last_order_id: int = last_order_id
        self.last_rank: int = last_rank
        self.last_match_event: int = last_match_event
        self.last_epoch: int = last_epoch
        self.limits_due: int = limits_due
        self.overrides: list[SetState] = overrides if overrides is not None else []
        self.gateways: list[GatewayState] = gateways if gateways is not None else []
        self.accounts: list[AccountState] = accounts if accounts is not None else []
        self.books: list[BookState] = books if books is not None else []
        self.orders: list[OrderUpdate] = orders if orders is not None else []
        self.last_combination: int = last_combination
        self.removed: list[BookRemoved] = removed if removed is not None else []
        self.notes: list[NotesChanged] = notes if notes is not None else []
        self.settlements: list[Settlement] = settlements if settlements is not None else []
        self.guards: list[GuardState] = guards if guards is not None else []
        self.unmatched: list[WaitingReport] = unmatched if unmatched is not None else []
        self.initial: list[InitialReport] = initial if initial is not None else []
        self.futures: FuturesState | None = futures
        self.counterparty: list[CounterpartyRule] = counterparty if counterparty is not None else []

    def copy(self) -> EngineState:
        return EngineState(self.venue, self.next_change, self.wall_time, self.time, self.business_date, self.day_open, self.last_order_id, self.last_rank, self.last_match_event, self.last_epoch, self.limits_due, self.overrides, self.gateways, self.accounts, self.books, self.orders, self.last_combination, self.removed, self.notes, self.settlements, self.guards, self.unmatched, self.initial, self.futures, self.counterparty)

    @staticmethod
    def from_proto(message: Any) -> EngineState:
        return EngineState(
            Venue.from_proto(message.venue),
            message.next_change,
            message.wall_time,
            message.time,
            message.business_date,
            message.day_open,
            message.last_order_id,
            message.last_rank,
            message.last_match_event,
            message.last_epoch,
            message.limits_due,
            [SetState.from_proto(item) for item in message.overrides],
            [GatewayState.from_proto(item) for item in message.gateways],
            [AccountState.from_proto(item) for item in message.accounts],
            [BookState.from_proto(item) for item in message.books],
            [OrderUpdate.from_proto(item) for item in message.orders],
            message.last_combination,
            [BookRemoved.from_proto(item) for item in message.removed],
            [NotesChanged.from_proto(item) for item in message.notes],
            [Settlement.from_proto(item) for item in message.settlements],
            [GuardState.from_proto(item) for item in message.guards],
            [WaitingReport.from_proto(item) for item in message.unmatched],
            [InitialReport.from_proto(item) for item in message.initial],
            FuturesState.from_proto(message.futures) if message.HasField("futures") else None,
            [CounterpartyRule.from_proto(item) for item in message.counterparty],
        )

    def write(self, message: Any) -> None:
        self.venue.write(message.venue)
        if self.next_change:
            message.next_change = self.next_change
        if self.wall_time:
            message.wall_time = self.wall_time
        if self.time:
            message.time = self.time
        if self.business_date:
            message.business_date = self.business_date
        if self.day_open:
            message.day_open = self.day_open
        if self.last_order_id:
            message.last_order_id = self.last_order_id
        if self.last_rank:
            message.last_rank = self.last_rank
        if self.last_match_event:
            message.last_match_event = self.last_match_event
        if self.last_epoch:
            message.last_epoch = self.last_epoch
        if self.limits_due:
            message.limits_due = self.limits_due
        add = message.overrides.add
        for overrides_item in self.overrides:
            overrides_item.write(add())
        add = message.gateways.add
        for gateways_item in self.gateways:
            gateways_item.write(add())
        add = message.accounts.add
        for accounts_item in self.accounts:
            accounts_item.write(add())
        add = message.books.add
        for books_item in self.books:
            books_item.write(add())
        add = message.orders.add
        for orders_item in self.orders:
            orders_item.write(add())
        if self.last_combination:
            message.last_combination = self.last_combination
        add = message.removed.add
        for removed_item in self.removed:
            removed_item.write(add())
        add = message.notes.add
        for notes_item in self.notes:
            notes_item.write(add())
        add = message.settlements.add
        for settlements_item in self.settlements:
            settlements_item.write(add())
        add = message.guards.add
        for guards_item in self.guards:
            guards_item.write(add())
        add = message.unmatched.add
        for unmatched_item in self.unmatched:
            unmatched_item.write(add())
        add = message.initial.add
        for initial_item in self.initial:
            initial_item.write(add())
        if self.futures is not None:
            self.futures.write(message.futures)
        add = message.counterparty.add
        for counterparty_item in self.counterparty:
            counterparty_item.write(add())
        message.SetInParent()

    def to_proto(self) -> snapshots_pb2.EngineState:
        message: Any = snapshots_pb2.EngineState()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> EngineState:
        try:
            return EngineState.from_proto(snapshots_pb2.EngineState.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored EngineState is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class GatewayState(Record):
    __slots__ = ('name', 'lease_ends')
    FIELDS: ClassVar[tuple[str, ...]] = ('name', 'lease_ends')

    def __init__(
        self,
        name: str = "",
        lease_ends: int = 0,
    ) -> None:
        self.name: str = name
        self.lease_ends: int = lease_ends

    def copy(self) -> GatewayState:
        return GatewayState(self.name, self.lease_ends)

    @staticmethod
    def from_proto(message: Any) -> GatewayState:
        return GatewayState(
            message.name,
            message.lease_ends,
        )

    def write(self, message: Any) -> None:
        message.name = self.name
        if self.lease_ends:
            message.lease_ends = self.lease_ends

    def to_proto(self) -> snapshots_pb2.GatewayState:
        message: Any = snapshots_pb2.GatewayState()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> GatewayState:
        try:
            return GatewayState.from_proto(snapshots_pb2.GatewayState.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored GatewayState is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class AccountState(Record):
    __slots__ = ('profile', 'epoch', 'gateway', 'cancel_at', 'tokens', 'fingerprints', 'order_ids', 'last_transaction')
    FIELDS: ClassVar[tuple[str, ...]] = ('profile', 'epoch', 'gateway', 'cancel_at', 'tokens', 'fingerprints', 'order_ids', 'last_transaction')

    def __init__(
        self,
        profile: Profile | None = None,
        epoch: int = 0,
        gateway: str = "",
        cancel_at: int = 0,
        tokens: list[str] | None = None,
        fingerprints: list[int] | None = None,
        order_ids: list[int] | None = None,
        last_transaction: int = 0,
    ) -> None:
        self.profile: Profile = profile if profile is not None else Profile()
        self.epoch: int = epoch
        self.gateway: str = gateway
        self.cancel_at: int = cancel_at
        self.tokens: list[str] = tokens if tokens is not None else []
        self.fingerprints: list[int] = fingerprints if fingerprints is not None else []
        self.order_ids: list[int] = order_ids if order_ids is not None else []
        self.last_transaction: int = last_transaction

    def copy(self) -> AccountState:
        return AccountState(self.profile, self.epoch, self.gateway, self.cancel_at, self.tokens, self.fingerprints, self.order_ids, self.last_transaction)

    @staticmethod
    def from_proto(message: Any) -> AccountState:
        return AccountState(
            Profile.from_proto(message.profile),
            message.epoch,
            message.gateway,
            message.cancel_at,
            [item for item in message.tokens],
            [item for item in message.fingerprints],
            [item for item in message.order_ids],
            message.last_transaction,
        )

    def write(self, message: Any) -> None:
        self.profile.write(message.profile)
        if self.epoch:
            message.epoch = self.epoch
        if self.gateway:
            message.gateway = self.gateway
        if self.cancel_at:
            message.cancel_at = self.cancel_at
        message.tokens.extend(self.tokens)
        message.fingerprints.extend(self.fingerprints)
        message.order_ids.extend(self.order_ids)
        if self.last_transaction:
            message.last_transaction = self.last_transaction
        message.SetInParent()

    def to_proto(self) -> snapshots_pb2.AccountState:
        message: Any = snapshots_pb2.AccountState()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> AccountState:
        try:
            return AccountState.from_proto(snapshots_pb2.AccountState.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored AccountState is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class BookState(Record):
    __slots__ = ('book_id', 'prints', 'baits', 'reference', 'closing_price', 'threshold_reference', 'range_reference', 'away_bid', 'away_ask', 'purged', 'limits_stale', 'crossings')
    FIELDS: ClassVar[tuple[str, ...]] = ('book_id', 'prints', 'baits', 'reference', 'closing_price', 'threshold_reference', 'range_reference', 'away_bid', 'away_ask', 'purged', 'limits_stale', 'crossings')

    def __init__(
        self,
        book_id: int = 0,
        prints: list[Print] | None = None,
        baits: list[BaitState] | None = None,
        reference: int | None = None,
        closing_price: int | None = None,
        threshold_reference: int | None = None,
        range_reference: int | None = None,
        away_bid: int = 0,
        away_ask: int = 0,
        purged: bool = False,
        limits_stale: bool = False,
        crossings: list[CrossingState] | None = None,
    ) -> None:
        self.book_id: int = book_id
        self.prints: list[Print] = prints if prints is not None else []
        self.baits: list[BaitState] = baits if baits is not None else []
        self.reference: int | None = reference
        self.closing_price: int | None = closing_price
        self.threshold_reference: int | None = threshold_reference
        self.range_reference: int | None = range_reference
        self.away_bid: int = away_bid
        self.away_ask: int = away_ask
        self.purged: bool = purged
        self.limits_stale: bool = limits_stale
        self.crossings: list[CrossingState] = crossings if crossings is not None else []

    def copy(self) -> BookState:
        return BookState(self.book_id, self.prints, self.baits, self.reference, self.closing_price, self.threshold_reference, self.range_reference, self.away_bid, self.away_ask, self.purged, self.limits_stale, self.crossings)

    @staticmethod
    def from_proto(message: Any) -> BookState:
        return BookState(
            message.book_id,
            [Print.from_proto(item) for item in message.prints],
            [BaitState.from_proto(item) for item in message.baits],
            message.reference if message.HasField("reference") else None,
            message.closing_price if message.HasField("closing_price") else None,
            message.threshold_reference if message.HasField("threshold_reference") else None,
            message.range_reference if message.HasField("range_reference") else None,
            message.away_bid,
            message.away_ask,
            message.purged,
            message.limits_stale,
            [CrossingState.from_proto(item) for item in message.crossings],
        )

    def write(self, message: Any) -> None:
        message.book_id = self.book_id
        add = message.prints.add
        for prints_item in self.prints:
            prints_item.write(add())
        add = message.baits.add
        for baits_item in self.baits:
            baits_item.write(add())
        if self.reference is not None:
            message.reference = self.reference
        if self.closing_price is not None:
            message.closing_price = self.closing_price
        if self.threshold_reference is not None:
            message.threshold_reference = self.threshold_reference
        if self.range_reference is not None:
            message.range_reference = self.range_reference
        if self.away_bid:
            message.away_bid = self.away_bid
        if self.away_ask:
            message.away_ask = self.away_ask
        if self.purged:
            message.purged = self.purged
        if self.limits_stale:
            message.limits_stale = self.limits_stale
        add = message.crossings.add
        for crossings_item in self.crossings:
            crossings_item.write(add())

    def to_proto(self) -> snapshots_pb2.BookState:
        message: Any = snapshots_pb2.BookState()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> BookState:
        try:
            return BookState.from_proto(snapshots_pb2.BookState.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored BookState is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class Print(Record):
    """One of a book's trades today, as its statistics and a cancellation need it."""

    __slots__ = ('match_event', 'match_group', 'quantity', 'price', 'sets_prices', 'adds_volume', 'buyer', 'seller', 'buyer_agrees', 'seller_agrees', 'futures')
    FIELDS: ClassVar[tuple[str, ...]] = ('match_event', 'match_group', 'quantity', 'price', 'sets_prices', 'adds_volume', 'buyer', 'seller', 'buyer_agrees', 'seller_agrees', 'futures')

    def __init__(
        self,
        match_event: int = 0,
        match_group: int = 0,
        quantity: int = 0,
        price: int = 0,
        sets_prices: bool = False,
        adds_volume: bool = False,
        buyer: int = 0,
        seller: int = 0,
        buyer_agrees: bool = False,
        seller_agrees: bool = False,
        futures: FuturesPrint | None = None,
    ) -> None:
        self.match_event: int = match_event
        self.match_group: int = match_group
        self.quantity: int = quantity
        self.price: int = price
        self.sets_prices: bool = sets_prices
        self.adds_volume: bool = adds_volume
        self.buyer: int = buyer
        self.seller: int = seller
        self.buyer_agrees: bool = buyer_agrees
        self.seller_agrees: bool = seller_agrees
        self.futures: FuturesPrint | None = futures

    def copy(self) -> Print:
        return Print(self.match_event, self.match_group, self.quantity, self.price, self.sets_prices, self.adds_volume, self.buyer, self.seller, self.buyer_agrees, self.seller_agrees, self.futures)

    @staticmethod
    def from_proto(message: Any) -> Print:
        return Print(
            message.match_event,
            message.match_group,
            message.quantity,
            message.price,
            message.sets_prices,
            message.adds_volume,
            message.buyer,
            message.seller,
            message.buyer_agrees,
            message.seller_agrees,
            FuturesPrint.from_proto(message.futures) if message.HasField("futures") else None,
        )

    def write(self, message: Any) -> None:
        message.match_event = self.match_event
        if self.match_group:
            message.match_group = self.match_group
        if self.quantity:
            message.quantity = self.quantity
        if self.price:
            message.price = self.price
        if self.sets_prices:
            message.sets_prices = self.sets_prices
        if self.adds_volume:
            message.adds_volume = self.adds_volume
        if self.buyer:
            message.buyer = self.buyer
        if self.seller:
            message.seller = self.seller
        if self.buyer_agrees:
            message.buyer_agrees = self.buyer_agrees
        if self.seller_agrees:
            message.seller_agrees = self.seller_agrees
        if self.futures is not None:
            self.futures.write(message.futures)

    def to_proto(self) -> snapshots_pb2.Print:
        message: Any = snapshots_pb2.Print()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Print:
        try:
            return Print.from_proto(snapshots_pb2.Print.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Print is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class FuturesPrint(Record):
    __slots__ = ('trade_id', 'time', 'buyer_account', 'seller_account')
    FIELDS: ClassVar[tuple[str, ...]] = ('trade_id', 'time', 'buyer_account', 'seller_account')

    def __init__(
        self,
        trade_id: int = 0,
        time: int = 0,
        buyer_account: str = "",
        seller_account: str = "",
    ) -> None:
        self.trade_id: int = trade_id
        self.time: int = time
        self.buyer_account: str = buyer_account
        self.seller_account: str = seller_account

    def copy(self) -> FuturesPrint:
        return FuturesPrint(self.trade_id, self.time, self.buyer_account, self.seller_account)

    @staticmethod
    def from_proto(message: Any) -> FuturesPrint:
        return FuturesPrint(
            message.trade_id,
            message.time,
            message.buyer_account,
            message.seller_account,
        )

    def write(self, message: Any) -> None:
        message.trade_id = self.trade_id
        if self.time:
            message.time = self.time
        if self.buyer_account:
            message.buyer_account = self.buyer_account
        if self.seller_account:
            message.seller_account = self.seller_account

    def to_proto(self) -> snapshots_pb2.FuturesPrint:
        message: Any = snapshots_pb2.FuturesPrint()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> FuturesPrint:
        try:
            return FuturesPrint.from_proto(snapshots_pb2.FuturesPrint.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored FuturesPrint is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class BaitState(Record):
    __slots__ = ('order_id', 'side', 'price', 'quantity', 'rank')
    FIELDS: ClassVar[tuple[str, ...]] = ('order_id', 'side', 'price', 'quantity', 'rank')

    def __init__(
        self,
        order_id: int = 0,
        side: Side = Side.NONE,
        price: int = 0,
        quantity: int = 0,
        rank: int = 0,
    ) -> None:
        self.order_id: int = order_id
        self.side: Side = side
        self.price: int = price
        self.quantity: int = quantity
        self.rank: int = rank

    def copy(self) -> BaitState:
        return BaitState(self.order_id, self.side, self.price, self.quantity, self.rank)

    @staticmethod
    def from_proto(message: Any) -> BaitState:
        return BaitState(
            message.order_id,
            SIDE_OF[message.side],
            message.price,
            message.quantity,
            message.rank,
        )

    def write(self, message: Any) -> None:
        message.order_id = self.order_id
        if self.side is not Side.NONE:
            message.side = self.side
        if self.price:
            message.price = self.price
        if self.quantity:
            message.quantity = self.quantity
        if self.rank:
            message.rank = self.rank

    def to_proto(self) -> snapshots_pb2.BaitState:
        message: Any = snapshots_pb2.BaitState()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> BaitState:
        try:
            return BaitState.from_proto(snapshots_pb2.BaitState.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored BaitState is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class CrossingState(Record):
    __slots__ = ('participant', 'requested')
    FIELDS: ClassVar[tuple[str, ...]] = ('participant', 'requested')

    def __init__(
        self,
        participant: int = 0,
        requested: int = 0,
    ) -> None:
        self.participant: int = participant
        self.requested: int = requested

    def copy(self) -> CrossingState:
        return CrossingState(self.participant, self.requested)

    @staticmethod
    def from_proto(message: Any) -> CrossingState:
        return CrossingState(
            message.participant,
            message.requested,
        )

    def write(self, message: Any) -> None:
        message.participant = self.participant
        if self.requested:
            message.requested = self.requested

    def to_proto(self) -> snapshots_pb2.CrossingState:
        message: Any = snapshots_pb2.CrossingState()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> CrossingState:
        try:
            return CrossingState.from_proto(snapshots_pb2.CrossingState.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored CrossingState is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class GuardState(Record):
    __slots__ = ('protection', 'frozen_until', 'exposures')
    FIELDS: ClassVar[tuple[str, ...]] = ('protection', 'frozen_until', 'exposures')

    def __init__(
        self,
        protection: Protection | None = None,
        frozen_until: int = 0,
        exposures: list[Exposure] | None = None,
    ) -> None:
        self.protection: Protection = protection if protection is not None else Protection()
        self.frozen_until: int = frozen_until
        self.exposures: list[Exposure] = exposures if exposures is not None else []

    def copy(self) -> GuardState:
        return GuardState(self.protection, self.frozen_until, self.exposures)

    @staticmethod
    def from_proto(message: Any) -> GuardState:
        return GuardState(
            Protection.from_proto(message.protection),
            message.frozen_until,
            [Exposure.from_proto(item) for item in message.exposures],
        )

    def write(self, message: Any) -> None:
        self.protection.write(message.protection)
        if self.frozen_until:
            message.frozen_until = self.frozen_until
        add = message.exposures.add
        for exposures_item in self.exposures:
            exposures_item.write(add())
        message.SetInParent()

    def to_proto(self) -> snapshots_pb2.GuardState:
        message: Any = snapshots_pb2.GuardState()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> GuardState:
        try:
            return GuardState.from_proto(snapshots_pb2.GuardState.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored GuardState is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class Exposure(Record):
    """One fill of a quote."""

    __slots__ = ('time', 'quantity', 'delta')
    FIELDS: ClassVar[tuple[str, ...]] = ('time', 'quantity', 'delta')

    def __init__(
        self,
        time: int = 0,
        quantity: int = 0,
        delta: int = 0,
    ) -> None:
        self.time: int = time
        self.quantity: int = quantity
        self.delta: int = delta

    def copy(self) -> Exposure:
        return Exposure(self.time, self.quantity, self.delta)

    @staticmethod
    def from_proto(message: Any) -> Exposure:
        return Exposure(
            message.time,
            message.quantity,
            message.delta,
        )

    def write(self, message: Any) -> None:
        message.time = self.time
        if self.quantity:
            message.quantity = self.quantity
        if self.delta:
            message.delta = self.delta

    def to_proto(self) -> snapshots_pb2.Exposure:
        message: Any = snapshots_pb2.Exposure()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Exposure:
        try:
            return Exposure.from_proto(snapshots_pb2.Exposure.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Exposure is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class WaitingReport(Record):
    """One side of a trade, waiting for the other firm to report its own."""

    __slots__ = ('report', 'side')
    FIELDS: ClassVar[tuple[str, ...]] = ('report', 'side')

    def __init__(
        self,
        report: TradeReport | None = None,
        side: Side = Side.NONE,
    ) -> None:
        self.report: TradeReport = report if report is not None else TradeReport()
        self.side: Side = side

    def copy(self) -> WaitingReport:
        return WaitingReport(self.report, self.side)

    @staticmethod
    def from_proto(message: Any) -> WaitingReport:
        return WaitingReport(
            TradeReport.from_proto(message.report),
            SIDE_OF[message.side],
        )

    def write(self, message: Any) -> None:
        self.report.write(message.report)
        if self.side is not Side.NONE:
            message.side = self.side
        message.SetInParent()

    def to_proto(self) -> snapshots_pb2.WaitingReport:
        message: Any = snapshots_pb2.WaitingReport()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> WaitingReport:
        try:
            return WaitingReport.from_proto(snapshots_pb2.WaitingReport.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored WaitingReport is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class InitialReport(Record):
    """A trade that the market has yet to be told of."""

    __slots__ = ('report', 'key', 'cut_off')
    FIELDS: ClassVar[tuple[str, ...]] = ('report', 'key', 'cut_off')

    def __init__(
        self,
        report: TradeReport | None = None,
        key: TradeKey | None = None,
        cut_off: int = 0,
    ) -> None:
        self.report: TradeReport = report if report is not None else TradeReport()
        self.key: TradeKey = key if key is not None else TradeKey()
        self.cut_off: int = cut_off

    def copy(self) -> InitialReport:
        return InitialReport(self.report, self.key, self.cut_off)

    @staticmethod
    def from_proto(message: Any) -> InitialReport:
        return InitialReport(
            TradeReport.from_proto(message.report),
            TradeKey.from_proto(message.key),
            message.cut_off,
        )

    def write(self, message: Any) -> None:
        self.report.write(message.report)
        self.key.write(message.key)
        if self.cut_off:
            message.cut_off = self.cut_off
        message.SetInParent()

    def to_proto(self) -> snapshots_pb2.InitialReport:
        message: Any = snapshots_pb2.InitialReport()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> InitialReport:
        try:
            return InitialReport.from_proto(snapshots_pb2.InitialReport.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored InitialReport is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class FuturesState(Record):
    """Its order groups and risk limits are kept up to date in the venue."""

    __slots__ = ('week_started', 'last_trade_id', 'day_positions', 'open_positions')
    FIELDS: ClassVar[tuple[str, ...]] = ('week_started', 'last_trade_id', 'day_positions', 'open_positions')

    def __init__(
        self,
        week_started: int = 0,
        last_trade_id: int = 0,
        day_positions: list[Position] | None = None,
        open_positions: list[Position] | None = None,
    ) -> None:
        self.week_started: int = week_started
        self.last_trade_id: int = last_trade_id
        self.day_positions: list[Position] = day_positions if day_positions is not None else []
        self.open_positions: list[Position] = open_positions if open_positions is not None else []

    def copy(self) -> FuturesState:
        return FuturesState(self.week_started, self.last_trade_id, self.day_positions, self.open_positions)

    @staticmethod
    def from_proto(message: Any) -> FuturesState:
        return FuturesState(
            message.week_started,
            message.last_trade_id,
            [Position.from_proto(item) for item in message.day_positions],
            [Position.from_proto(item) for item in message.open_positions],
        )

    def write(self, message: Any) -> None:
        message.week_started = self.week_started
        if self.last_trade_id:
            message.last_trade_id = self.last_trade_id
        add = message.day_positions.add
        for day_positions_item in self.day_positions:
            day_positions_item.write(add())
        add = message.open_positions.add
        for open_positions_item in self.open_positions:
            open_positions_item.write(add())

    def to_proto(self) -> snapshots_pb2.FuturesState:
        message: Any = snapshots_pb2.FuturesState()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> FuturesState:
        try:
            return FuturesState.from_proto(snapshots_pb2.FuturesState.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored FuturesState is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class Position(Record):
    """Net lots bought: today by a firm's account in a contract, or ever by a firm in a book."""

    __slots__ = ('participant', 'account', 'subject', 'lots')
    FIELDS: ClassVar[tuple[str, ...]] = ('participant', 'account', 'subject', 'lots')

    def __init__(
        self,
        participant: int = 0,
        account: str = "",
        subject: int = 0,
        lots: int = 0,
    ) -> None:
        self.participant: int = participant
        self.account: str = account
        self.subject: int = subject
        self.lots: int = lots

    def copy(self) -> Position:
        return Position(self.participant, self.account, self.subject, self.lots)

    @staticmethod
    def from_proto(message: Any) -> Position:
        return Position(
            message.participant,
            message.account,
            message.subject,
            message.lots,
        )

    def write(self, message: Any) -> None:
        message.participant = self.participant
        if self.account:
            message.account = self.account
        if self.subject:
            message.subject = self.subject
        if self.lots:
            message.lots = self.lots

    def to_proto(self) -> snapshots_pb2.Position:
        message: Any = snapshots_pb2.Position()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Position:
        try:
            return Position.from_proto(snapshots_pb2.Position.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Position is damaged, or was written by a newer release: {error}"
            ) from None

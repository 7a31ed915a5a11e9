"""Generated from wattle/v1/snapshots.proto by `make generate`. Do not edit."""

from __future__ import annotations

from enum import IntEnum
from typing import ClassVar, Final, TypeAlias, final

from mypy_extensions import mypyc_attr

from wattle.record import Record
from wattle.wire import Irregular, Reader, Writer
from wattle.v1.commands import Level, decode_level, CommandBatch, Stamp, TraceContext, Command, decode_command, encode_command, Transaction, Action, decode_action, encode_action, Mark, CancelMany, Quote, QuoteItem, QuoteSide, SetProtection, RequestQuote, CreateCombination, Report, FinishReport, CancelTrade, SetIndex, Enter, OrderKey, Amend, Revision, Cancel, Refuse, Login, Logout, Lease, Tick, Relay, Control, Change, decode_change, encode_change, Chunk, SetClock, CancelOrders, Scope, SetState, SetReferencePrice, SetAwayMarket, ListInstrument, RemoveCombination, SetNotes, Settle, Announce, Signal, SetRiskLimit, SetOrderGroup, CounterpartyRule, SetCounterparty, ClearCounterparty
from wattle.v1.events import Reversal, decode_reversal, Header, Receipt, TracedCommand, Checkpoint, OrderBatch, MarketBatch, TradeBatch, OrderEvent, decode_order_event, encode_order_event, MarketEvent, decode_market_event, encode_market_event, TradeEvent, decode_trade_event, encode_trade_event, DayOpened, DayClosed, OrderUpdate, Executed, Cancelled, BaitMoved, Rejected, LoggedIn, LoggedOut, LoginRefused, Requested, Answered, FailedItem, ReportUpdate, ProtectionSet, ProtectionTriggered, Applied, BookListed, BookRemoved, NotesChanged, Settled, QuoteRequested, Announced, Signalled, LevelChanged, StateChanged, OrderAdded, OrderRemoved, OrderResized, OrderTraded, HiddenTrade, TradeDetail, TradeBusted, WeekStarted, RiskWarning, RiskLimitSet, OrderGroupSet, CounterpartyChanged, Equilibrium, Statistics, PriceLimits, Trade, Party, CancelRequested, TradeReversed
from wattle.v1.orders import Side, decode_side, Validity, decode_validity, Pricing, decode_pricing, Route, decode_route, Reason, decode_reason, DealSource, decode_deal_source, Status, decode_status, Terms
from wattle.v1.reference import SessionState, decode_session_state, Asset, decode_asset, Product, decode_product, Style, decode_style, Right, decode_right, Protocol, decode_protocol, CancelOnDisconnect, decode_cancel_on_disconnect, UserType, decode_user_type, Venue, ClockSetting, Exchange, Calendar, Partition, Schedule, ScheduleStep, TickTable, TickBand, Market, InstrumentGroup, InstrumentType, Underlying, Coupon, InstrumentClass, Series, Constituent, Leg, Note, Protection, Settlement, Participant, Clearer, LiabilityLimit, Profile, User, OldPassword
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

    def encode(self, writer: Writer) -> None:
        writer.uint32(8, self.format)
        writer.uint64(16, self.command_position)
        self.orders.encode(writer.begin())
        writer.end(26)
        self.market.encode(writer.begin())
        writer.end(34)
        self.trades.encode(writer.begin())
        writer.end(42)
        self.engine.encode(writer.begin())
        writer.end(50)

    @staticmethod
    def decode(reader: Reader) -> Snapshot:
        format = reader.uint32(8)
        command_position = reader.uint64(16)
        orders = StreamState.decode(reader.message(26))
        market = StreamState.decode(reader.message(34))
        trades = StreamState.decode(reader.message(42))
        engine = EngineState.decode(reader.message(50))
        return Snapshot(format, command_position, orders, market, trades, engine)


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

    def encode(self, writer: Writer) -> None:
        writer.uint64(8, self.count)
        writer.uint64(16, self.digest)
        writer.uint64(24, self.position)
        self.checkpoint.encode(writer.begin())
        writer.end(34)

    @staticmethod
    def decode(reader: Reader) -> StreamState:
        count = reader.uint64(8)
        digest = reader.uint64(16)
        position = reader.uint64(24)
        checkpoint = Checkpoint.decode(reader.message(34))
        return StreamState(count, digest, position, checkpoint)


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

    def encode(self, writer: Writer) -> None:
        self.venue.encode(writer.begin())
        writer.end(10)
        writer.uint64(16, self.next_change)
        writer.int64(24, self.wall_time)
        writer.int64(32, self.time)
        writer.uint32(40, self.business_date)
        writer.flag(48, self.day_open)
        writer.uint64(56, self.last_order_id)
        writer.uint64(64, self.last_rank)
        writer.uint64(72, self.last_match_event)
        writer.uint64(80, self.last_epoch)
        writer.int64(88, self.limits_due)
        for overrides_item in self.overrides:
            overrides_item.encode(writer.begin())
            writer.end(98)
        for gateways_item in self.gateways:
            gateways_item.encode(writer.begin())
            writer.end(106)
        for accounts_item in self.accounts:
            accounts_item.encode(writer.begin())
            writer.end(114)
        for books_item in self.books:
            books_item.encode(writer.begin())
            writer.end(122)
        for orders_item in self.orders:
            orders_item.encode(writer.begin())
            writer.end(130)
        writer.uint64(136, self.last_combination)
        for removed_item in self.removed:
            removed_item.encode(writer.begin())
            writer.end(146)
        for notes_item in self.notes:
            notes_item.encode(writer.begin())
            writer.end(154)
        for settlements_item in self.settlements:
            settlements_item.encode(writer.begin())
            writer.end(162)
        for guards_item in self.guards:
            guards_item.encode(writer.begin())
            writer.end(170)
        for unmatched_item in self.unmatched:
            unmatched_item.encode(writer.begin())
            writer.end(178)
        for initial_item in self.initial:
            initial_item.encode(writer.begin())
            writer.end(186)
        if self.futures is not None:
            self.futures.encode(writer.begin())
            writer.end(194)
        for counterparty_item in self.counterparty:
            counterparty_item.encode(writer.begin())
            writer.end(202)

    @staticmethod
    def decode(reader: Reader) -> EngineState:
        venue = Venue.decode(reader.message(10))
        next_change = reader.uint64(16)
        wall_time = reader.int64(24)
        time = reader.int64(32)
        business_date = reader.uint32(40)
        day_open = reader.flag(48)
        last_order_id = reader.uint64(56)
        last_rank = reader.uint64(64)
        last_match_event = reader.uint64(72)
        last_epoch = reader.uint64(80)
        limits_due = reader.int64(88)
        overrides = []
        while reader.has(98):
            overrides.append(SetState.decode(reader.message(98)))
        gateways = []
        while reader.has(106):
            gateways.append(GatewayState.decode(reader.message(106)))
        accounts = []
        while reader.has(114):
            accounts.append(AccountState.decode(reader.message(114)))
        books = []
        while reader.has(122):
            books.append(BookState.decode(reader.message(122)))
        orders = []
        while reader.has(130):
            orders.append(OrderUpdate.decode(reader.message(130)))
        last_combination = reader.uint64(136)
        removed = []
        while reader.has(146):
            removed.append(BookRemoved.decode(reader.message(146)))
        notes = []
        while reader.has(154):
            notes.append(NotesChanged.decode(reader.message(154)))
        settlements = []
        while reader.has(162):
            settlements.append(Settlement.decode(reader.message(162)))
        guards = []
        while reader.has(170):
            guards.append(GuardState.decode(reader.message(170)))
        unmatched = []
        while reader.has(178):
            unmatched.append(WaitingReport.decode(reader.message(178)))
        initial = []
        while reader.has(186):
            initial.append(InitialReport.decode(reader.message(186)))
        futures = FuturesState.decode(reader.message(194)) if reader.has(194) else None
        counterparty = []
        while reader.has(202):
            counterparty.append(CounterpartyRule.decode(reader.message(202)))
        return EngineState(venue, next_change, wall_time, time, business_date, day_open, last_order_id, last_rank, last_match_event, last_epoch, limits_due, overrides, gateways, accounts, books, orders, last_combination, removed, notes, settlements, guards, unmatched, initial, futures, counterparty)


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

    def encode(self, writer: Writer) -> None:
        writer.string(10, self.name)
        writer.int64(16, self.lease_ends)

    @staticmethod
    def decode(reader: Reader) -> GatewayState:
        name = reader.string(10)
        lease_ends = reader.int64(16)
        return GatewayState(name, lease_ends)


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

    def encode(self, writer: Writer) -> None:
        self.profile.encode(writer.begin())
        writer.end(10)
        writer.uint64(16, self.epoch)
        writer.string(26, self.gateway)
        writer.int64(32, self.cancel_at)
        for tokens_item in self.tokens:
            writer.string(42, tokens_item, True)
        writer.packed_fixed32(50, self.fingerprints)
        writer.packed_uint64(58, self.order_ids)
        writer.uint64(64, self.last_transaction)

    @staticmethod
    def decode(reader: Reader) -> AccountState:
        profile = Profile.decode(reader.message(10))
        epoch = reader.uint64(16)
        gateway = reader.string(26)
        cancel_at = reader.int64(32)
        tokens = []
        while reader.has(42):
            tokens.append(reader.string(42))
        fingerprints = reader.packed_fixed32(50)
        order_ids = reader.packed_uint64(58)
        last_transaction = reader.uint64(64)
        return AccountState(profile, epoch, gateway, cancel_at, tokens, fingerprints, order_ids, last_transaction)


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

    def encode(self, writer: Writer) -> None:
        writer.uint32(8, self.book_id)
        for prints_item in self.prints:
            prints_item.encode(writer.begin())
            writer.end(18)
        for baits_item in self.baits:
            baits_item.encode(writer.begin())
            writer.end(26)
        if self.reference is not None:
            writer.sint64(32, self.reference, True)
        if self.closing_price is not None:
            writer.sint64(40, self.closing_price, True)
        if self.threshold_reference is not None:
            writer.sint64(48, self.threshold_reference, True)
        if self.range_reference is not None:
            writer.sint64(56, self.range_reference, True)
        writer.int64(64, self.away_bid)
        writer.int64(72, self.away_ask)
        writer.flag(80, self.purged)
        writer.flag(88, self.limits_stale)
        for crossings_item in self.crossings:
            crossings_item.encode(writer.begin())
            writer.end(98)

    @staticmethod
    def decode(reader: Reader) -> BookState:
        book_id = reader.uint32(8)
        prints = []
        while reader.has(18):
            prints.append(Print.decode(reader.message(18)))
        baits = []
        while reader.has(26):
            baits.append(BaitState.decode(reader.message(26)))
        reference = reader.sint64(32) if reader.has(32) else None
        closing_price = reader.sint64(40) if reader.has(40) else None
        threshold_reference = reader.sint64(48) if reader.has(48) else None
        range_reference = reader.sint64(56) if reader.has(56) else None
        away_bid = reader.int64(64)
        away_ask = reader.int64(72)
        purged = reader.flag(80)
        limits_stale = reader.flag(88)
        crossings = []
        while reader.has(98):
            crossings.append(CrossingState.decode(reader.message(98)))
        return BookState(book_id, prints, baits, reference, closing_price, threshold_reference, range_reference, away_bid, away_ask, purged, limits_stale, crossings)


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

    def encode(self, writer: Writer) -> None:
        writer.uint64(8, self.match_event)
        writer.uint32(16, self.match_group)
        writer.uint64(24, self.quantity)
        writer.sint64(32, self.price)
        writer.flag(40, self.sets_prices)
        writer.flag(48, self.adds_volume)
        writer.uint32(56, self.buyer)
        writer.uint32(64, self.seller)
        writer.flag(72, self.buyer_agrees)
        writer.flag(80, self.seller_agrees)
        if self.futures is not None:
            self.futures.encode(writer.begin())
            writer.end(90)

    @staticmethod
    def decode(reader: Reader) -> Print:
        match_event = reader.uint64(8)
        match_group = reader.uint32(16)
        quantity = reader.uint64(24)
        price = reader.sint64(32)
        sets_prices = reader.flag(40)
        adds_volume = reader.flag(48)
        buyer = reader.uint32(56)
        seller = reader.uint32(64)
        buyer_agrees = reader.flag(72)
        seller_agrees = reader.flag(80)
        futures = FuturesPrint.decode(reader.message(90)) if reader.has(90) else None
        return Print(match_event, match_group, quantity, price, sets_prices, adds_volume, buyer, seller, buyer_agrees, seller_agrees, futures)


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

    def encode(self, writer: Writer) -> None:
        writer.uint64(8, self.trade_id)
        writer.int64(16, self.time)
        writer.string(26, self.buyer_account)
        writer.string(34, self.seller_account)

    @staticmethod
    def decode(reader: Reader) -> FuturesPrint:
        trade_id = reader.uint64(8)
        time = reader.int64(16)
        buyer_account = reader.string(26)
        seller_account = reader.string(34)
        return FuturesPrint(trade_id, time, buyer_account, seller_account)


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

    def encode(self, writer: Writer) -> None:
        writer.uint64(8, self.order_id)
        writer.uint32(16, self.side)
        writer.sint64(24, self.price)
        writer.uint64(32, self.quantity)
        writer.uint64(40, self.rank)

    @staticmethod
    def decode(reader: Reader) -> BaitState:
        order_id = reader.uint64(8)
        side = decode_side(reader.uint32(16))
        price = reader.sint64(24)
        quantity = reader.uint64(32)
        rank = reader.uint64(40)
        return BaitState(order_id, side, price, quantity, rank)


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

    def encode(self, writer: Writer) -> None:
        writer.uint32(8, self.participant)
        writer.int64(16, self.requested)

    @staticmethod
    def decode(reader: Reader) -> CrossingState:
        participant = reader.uint32(8)
        requested = reader.int64(16)
        return CrossingState(participant, requested)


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

    def encode(self, writer: Writer) -> None:
        self.protection.encode(writer.begin())
        writer.end(10)
        writer.int64(16, self.frozen_until)
        for exposures_item in self.exposures:
            exposures_item.encode(writer.begin())
            writer.end(26)

    @staticmethod
    def decode(reader: Reader) -> GuardState:
        protection = Protection.decode(reader.message(10))
        frozen_until = reader.int64(16)
        exposures = []
        while reader.has(26):
            exposures.append(Exposure.decode(reader.message(26)))
        return GuardState(protection, frozen_until, exposures)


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

    def encode(self, writer: Writer) -> None:
        writer.int64(8, self.time)
        writer.uint64(16, self.quantity)
        writer.sint64(24, self.delta)

    @staticmethod
    def decode(reader: Reader) -> Exposure:
        time = reader.int64(8)
        quantity = reader.uint64(16)
        delta = reader.sint64(24)
        return Exposure(time, quantity, delta)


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

    def encode(self, writer: Writer) -> None:
        self.report.encode(writer.begin())
        writer.end(10)
        writer.uint32(16, self.side)

    @staticmethod
    def decode(reader: Reader) -> WaitingReport:
        report = TradeReport.decode(reader.message(10))
        side = decode_side(reader.uint32(16))
        return WaitingReport(report, side)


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

    def encode(self, writer: Writer) -> None:
        self.report.encode(writer.begin())
        writer.end(10)
        self.key.encode(writer.begin())
        writer.end(18)
        writer.int64(24, self.cut_off)

    @staticmethod
    def decode(reader: Reader) -> InitialReport:
        report = TradeReport.decode(reader.message(10))
        key = TradeKey.decode(reader.message(18))
        cut_off = reader.int64(24)
        return InitialReport(report, key, cut_off)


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

    def encode(self, writer: Writer) -> None:
        writer.int64(8, self.week_started)
        writer.uint64(16, self.last_trade_id)
        for day_positions_item in self.day_positions:
            day_positions_item.encode(writer.begin())
            writer.end(26)
        for open_positions_item in self.open_positions:
            open_positions_item.encode(writer.begin())
            writer.end(34)

    @staticmethod
    def decode(reader: Reader) -> FuturesState:
        week_started = reader.int64(8)
        last_trade_id = reader.uint64(16)
        day_positions = []
        while reader.has(26):
            day_positions.append(Position.decode(reader.message(26)))
        open_positions = []
        while reader.has(34):
            open_positions.append(Position.decode(reader.message(34)))
        return FuturesState(week_started, last_trade_id, day_positions, open_positions)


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

    def encode(self, writer: Writer) -> None:
        writer.uint32(8, self.participant)
        writer.string(18, self.account)
        writer.uint32(24, self.subject)
        writer.sint64(32, self.lots)

    @staticmethod
    def decode(reader: Reader) -> Position:
        participant = reader.uint32(8)
        account = reader.string(18)
        subject = reader.uint32(24)
        lots = reader.sint64(32)
        return Position(participant, account, subject, lots)

"""Generated from wattle/v1/snapshots.proto by `make generate`. Do not edit."""

from __future__ import annotations

from typing import Any

from wattle.record import Conversion
from wattle.v1 import snapshots_pb2
from wattle.v1.snapshots import Snapshot, StreamState, EngineState, GatewayState, AccountState, BookState, Print, FuturesPrint, BaitState, CrossingState, GuardState, Exposure, WaitingReport, InitialReport, FuturesState, Position
from wattle.v1.commands import LEVEL_OF, CommandBatch, Stamp, TraceContext, Command, Transaction, Action, Mark, CancelMany, Quote, QuoteItem, QuoteSide, SetProtection, RequestQuote, CreateCombination, Report, FinishReport, CancelTrade, SetIndex, Enter, OrderKey, Amend, Revision, Cancel, Refuse, Login, Logout, Lease, Tick, Relay, Control, Change, Chunk, SetClock, CancelOrders, Scope, SetState, SetReferencePrice, SetAwayMarket, ListInstrument, RemoveCombination, SetNotes, Settle, Announce, Signal, SetRiskLimit, SetOrderGroup, CounterpartyRule, SetCounterparty, ClearCounterparty
from wattle.v1.commands_convert import read_command_batch, write_command_batch, read_stamp, write_stamp, read_trace_context, write_trace_context, read_command, write_command, read_transaction, write_transaction, read_action, write_action, read_mark, write_mark, read_cancel_many, write_cancel_many, read_quote, write_quote, read_quote_item, write_quote_item, read_quote_side, write_quote_side, read_set_protection, write_set_protection, read_request_quote, write_request_quote, read_create_combination, write_create_combination, read_report, write_report, read_finish_report, write_finish_report, read_cancel_trade, write_cancel_trade, read_set_index, write_set_index, read_enter, write_enter, read_order_key, write_order_key, read_amend, write_amend, read_revision, write_revision, read_cancel, write_cancel, read_refuse, write_refuse, read_login, write_login, read_logout, write_logout, read_lease, write_lease, read_tick, write_tick, read_relay, write_relay, read_control, write_control, read_change, write_change, read_chunk, write_chunk, read_set_clock, write_set_clock, read_cancel_orders, write_cancel_orders, read_scope, write_scope, read_set_state, write_set_state, read_set_reference_price, write_set_reference_price, read_set_away_market, write_set_away_market, read_list_instrument, write_list_instrument, read_remove_combination, write_remove_combination, read_set_notes, write_set_notes, read_settle, write_settle, read_announce, write_announce, read_signal, write_signal, read_set_risk_limit, write_set_risk_limit, read_set_order_group, write_set_order_group, read_counterparty_rule, write_counterparty_rule, read_set_counterparty, write_set_counterparty, read_clear_counterparty, write_clear_counterparty
from wattle.v1.events import REVERSAL_OF, Header, Receipt, TracedCommand, Checkpoint, OrderBatch, MarketBatch, TradeBatch, OrderEvent, MarketEvent, TradeEvent, DayOpened, DayClosed, OrderUpdate, Executed, Cancelled, BaitMoved, Rejected, LoggedIn, LoggedOut, LoginRefused, Requested, Answered, FailedItem, ReportUpdate, ProtectionSet, ProtectionTriggered, Applied, BookListed, BookRemoved, NotesChanged, Settled, QuoteRequested, Announced, Signalled, LevelChanged, StateChanged, OrderAdded, OrderRemoved, OrderResized, OrderTraded, HiddenTrade, TradeDetail, TradeBusted, WeekStarted, RiskWarning, RiskLimitSet, OrderGroupSet, CounterpartyChanged, Equilibrium, Statistics, PriceLimits, Trade, Party, CancelRequested, TradeReversed
from wattle.v1.events_convert import read_header, write_header, read_receipt, write_receipt, read_traced_command, write_traced_command, read_checkpoint, write_checkpoint, read_order_batch, write_order_batch, read_market_batch, write_market_batch, read_trade_batch, write_trade_batch, read_order_event, write_order_event, read_market_event, write_market_event, read_trade_event, write_trade_event, read_day_opened, write_day_opened, read_day_closed, write_day_closed, read_order_update, write_order_update, read_executed, write_executed, read_cancelled, write_cancelled, read_bait_moved, write_bait_moved, read_rejected, write_rejected, read_logged_in, write_logged_in, read_logged_out, write_logged_out, read_login_refused, write_login_refused, read_requested, write_requested, read_answered, write_answered, read_failed_item, write_failed_item, read_report_update, write_report_update, read_protection_set, write_protection_set, read_protection_triggered, write_protection_triggered, read_applied, write_applied, read_book_listed, write_book_listed, read_book_removed, write_book_removed, read_notes_changed, write_notes_changed, read_settled, write_settled, read_quote_requested, write_quote_requested, read_announced, write_announced, read_signalled, write_signalled, read_level_changed, write_level_changed, read_state_changed, write_state_changed, read_order_added, write_order_added, read_order_removed, write_order_removed, read_order_resized, write_order_resized, read_order_traded, write_order_traded, read_hidden_trade, write_hidden_trade, read_trade_detail, write_trade_detail, read_trade_busted, write_trade_busted, read_week_started, write_week_started, read_risk_warning, write_risk_warning, read_risk_limit_set, write_risk_limit_set, read_order_group_set, write_order_group_set, read_counterparty_changed, write_counterparty_changed, read_equilibrium, write_equilibrium, read_statistics, write_statistics, read_price_limits, write_price_limits, read_trade, write_trade, read_party, write_party, read_cancel_requested, write_cancel_requested, read_trade_reversed, write_trade_reversed
from wattle.v1.orders import SIDE_OF, VALIDITY_OF, PRICING_OF, ROUTE_OF, REASON_OF, DEAL_SOURCE_OF, STATUS_OF, Terms
from wattle.v1.orders_convert import read_terms, write_terms
from wattle.v1.reference import SESSION_STATE_OF, ASSET_OF, PRODUCT_OF, STYLE_OF, RIGHT_OF, PROTOCOL_OF, CANCEL_ON_DISCONNECT_OF, USER_TYPE_OF, Venue, ClockSetting, Exchange, Calendar, Partition, Schedule, ScheduleStep, TickTable, TickBand, Market, InstrumentGroup, InstrumentType, Underlying, Coupon, InstrumentClass, Series, Constituent, Leg, Note, Protection, Settlement, Participant, Clearer, LiabilityLimit, Profile, User, OldPassword
from wattle.v1.reference_convert import read_venue, write_venue, read_clock_setting, write_clock_setting, read_exchange, write_exchange, read_calendar, write_calendar, read_partition, write_partition, read_schedule, write_schedule, read_schedule_step, write_schedule_step, read_tick_table, write_tick_table, read_tick_band, write_tick_band, read_market, write_market, read_instrument_group, write_instrument_group, read_instrument_type, write_instrument_type, read_underlying, write_underlying, read_coupon, write_coupon, read_instrument_class, write_instrument_class, read_series, write_series, read_constituent, write_constituent, read_leg, write_leg, read_note, write_note, read_protection, write_protection, read_settlement, write_settlement, read_participant, write_participant, read_clearer, write_clearer, read_liability_limit, write_liability_limit, read_profile, write_profile, read_user, write_user, read_old_password, write_old_password
from wattle.v1.reports import TradeReport, ReportSide, TradeKey
from wattle.v1.reports_convert import read_trade_report, write_trade_report, read_report_side, write_report_side, read_trade_key, write_trade_key


def read_snapshot(message: Any) -> Snapshot:
    return Snapshot(
        message.format,
        message.command_position,
        read_stream_state(message.orders),
        read_stream_state(message.market),
        read_stream_state(message.trades),
        read_engine_state(message.engine),
    )


def write_snapshot(record: Snapshot, message: Any) -> None:
    message.format = record.format
    if record.command_position:
        message.command_position = record.command_position
    write_stream_state(record.orders, message.orders)
    write_stream_state(record.market, message.market)
    write_stream_state(record.trades, message.trades)
    write_engine_state(record.engine, message.engine)


def read_stream_state(message: Any) -> StreamState:
    return StreamState(
        message.count,
        message.digest,
        message.position,
        read_checkpoint(message.checkpoint),
    )


def write_stream_state(record: StreamState, message: Any) -> None:
    message.count = record.count
    if record.digest:
        message.digest = record.digest
    if record.position:
        message.position = record.position
    write_checkpoint(record.checkpoint, message.checkpoint)


def read_engine_state(message: Any) -> EngineState:
    return EngineState(
        read_venue(message.venue),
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
        [read_set_state(item) for item in message.overrides],
        [read_gateway_state(item) for item in message.gateways],
        [read_account_state(item) for item in message.accounts],
        [read_book_state(item) for item in message.books],
        [read_order_update(item) for item in message.orders],
        message.last_combination,
        [read_book_removed(item) for item in message.removed],
        [read_notes_changed(item) for item in message.notes],
        [read_settlement(item) for item in message.settlements],
        [read_guard_state(item) for item in message.guards],
        [read_waiting_report(item) for item in message.unmatched],
        [read_initial_report(item) for item in message.initial],
        read_futures_state(message.futures) if message.HasField("futures") else None,
        [read_counterparty_rule(item) for item in message.counterparty],
    )


def write_engine_state(record: EngineState, message: Any) -> None:
    write_venue(record.venue, message.venue)
    if record.next_change:
        message.next_change = record.next_change
    if record.wall_time:
        message.wall_time = record.wall_time
    if record.time:
        message.time = record.time
    if record.business_date:
        message.business_date = record.business_date
    if record.day_open:
        message.day_open = record.day_open
    if record.last_order_id:
        message.last_order_id = record.last_order_id
    if record.last_rank:
        message.last_rank = record.last_rank
    if record.last_match_event:
        message.last_match_event = record.last_match_event
    if record.last_epoch:
        message.last_epoch = record.last_epoch
    if record.limits_due:
        message.limits_due = record.limits_due
    add = message.overrides.add
    for overrides_item in record.overrides:
        write_set_state(overrides_item, add())
    add = message.gateways.add
    for gateways_item in record.gateways:
        write_gateway_state(gateways_item, add())
    add = message.accounts.add
    for accounts_item in record.accounts:
        write_account_state(accounts_item, add())
    add = message.books.add
    for books_item in record.books:
        write_book_state(books_item, add())
    add = message.orders.add
    for orders_item in record.orders:
        write_order_update(orders_item, add())
    if record.last_combination:
        message.last_combination = record.last_combination
    add = message.removed.add
    for removed_item in record.removed:
        write_book_removed(removed_item, add())
    add = message.notes.add
    for notes_item in record.notes:
        write_notes_changed(notes_item, add())
    add = message.settlements.add
    for settlements_item in record.settlements:
        write_settlement(settlements_item, add())
    add = message.guards.add
    for guards_item in record.guards:
        write_guard_state(guards_item, add())
    add = message.unmatched.add
    for unmatched_item in record.unmatched:
        write_waiting_report(unmatched_item, add())
    add = message.initial.add
    for initial_item in record.initial:
        write_initial_report(initial_item, add())
    if record.futures is not None:
        write_futures_state(record.futures, message.futures)
    add = message.counterparty.add
    for counterparty_item in record.counterparty:
        write_counterparty_rule(counterparty_item, add())
    message.SetInParent()


def read_gateway_state(message: Any) -> GatewayState:
    return GatewayState(
        message.name,
        message.lease_ends,
    )


def write_gateway_state(record: GatewayState, message: Any) -> None:
    message.name = record.name
    if record.lease_ends:
        message.lease_ends = record.lease_ends


def read_account_state(message: Any) -> AccountState:
    return AccountState(
        read_profile(message.profile),
        message.epoch,
        message.gateway,
        message.cancel_at,
        [item for item in message.tokens],
        [item for item in message.fingerprints],
        [item for item in message.order_ids],
        message.last_transaction,
    )


def write_account_state(record: AccountState, message: Any) -> None:
    write_profile(record.profile, message.profile)
    if record.epoch:
        message.epoch = record.epoch
    if record.gateway:
        message.gateway = record.gateway
    if record.cancel_at:
        message.cancel_at = record.cancel_at
    message.tokens.extend(record.tokens)
    message.fingerprints.extend(record.fingerprints)
    message.order_ids.extend(record.order_ids)
    if record.last_transaction:
        message.last_transaction = record.last_transaction
    message.SetInParent()


def read_book_state(message: Any) -> BookState:
    return BookState(
        message.book_id,
        [read_print(item) for item in message.prints],
        [read_bait_state(item) for item in message.baits],
        message.reference if message.HasField("reference") else None,
        message.closing_price if message.HasField("closing_price") else None,
        message.threshold_reference if message.HasField("threshold_reference") else None,
        message.range_reference if message.HasField("range_reference") else None,
        message.away_bid,
        message.away_ask,
        message.purged,
        message.limits_stale,
        [read_crossing_state(item) for item in message.crossings],
    )


def write_book_state(record: BookState, message: Any) -> None:
    message.book_id = record.book_id
    add = message.prints.add
    for prints_item in record.prints:
        write_print(prints_item, add())
    add = message.baits.add
    for baits_item in record.baits:
        write_bait_state(baits_item, add())
    if record.reference is not None:
        message.reference = record.reference
    if record.closing_price is not None:
        message.closing_price = record.closing_price
    if record.threshold_reference is not None:
        message.threshold_reference = record.threshold_reference
    if record.range_reference is not None:
        message.range_reference = record.range_reference
    if record.away_bid:
        message.away_bid = record.away_bid
    if record.away_ask:
        message.away_ask = record.away_ask
    if record.purged:
        message.purged = record.purged
    if record.limits_stale:
        message.limits_stale = record.limits_stale
    add = message.crossings.add
    for crossings_item in record.crossings:
        write_crossing_state(crossings_item, add())


def read_print(message: Any) -> Print:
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
        read_futures_print(message.futures) if message.HasField("futures") else None,
    )


def write_print(record: Print, message: Any) -> None:
    message.match_event = record.match_event
    if record.match_group:
        message.match_group = record.match_group
    if record.quantity:
        message.quantity = record.quantity
    if record.price:
        message.price = record.price
    if record.sets_prices:
        message.sets_prices = record.sets_prices
    if record.adds_volume:
        message.adds_volume = record.adds_volume
    if record.buyer:
        message.buyer = record.buyer
    if record.seller:
        message.seller = record.seller
    if record.buyer_agrees:
        message.buyer_agrees = record.buyer_agrees
    if record.seller_agrees:
        message.seller_agrees = record.seller_agrees
    if record.futures is not None:
        write_futures_print(record.futures, message.futures)


def read_futures_print(message: Any) -> FuturesPrint:
    return FuturesPrint(
        message.trade_id,
        message.time,
        message.buyer_account,
        message.seller_account,
    )


def write_futures_print(record: FuturesPrint, message: Any) -> None:
    message.trade_id = record.trade_id
    if record.time:
        message.time = record.time
    if record.buyer_account:
        message.buyer_account = record.buyer_account
    if record.seller_account:
        message.seller_account = record.seller_account


def read_bait_state(message: Any) -> BaitState:
    return BaitState(
        message.order_id,
        SIDE_OF[message.side],
        message.price,
        message.quantity,
        message.rank,
    )


def write_bait_state(record: BaitState, message: Any) -> None:
    message.order_id = record.order_id
    if record.side:
        message.side = record.side
    if record.price:
        message.price = record.price
    if record.quantity:
        message.quantity = record.quantity
    if record.rank:
        message.rank = record.rank


def read_crossing_state(message: Any) -> CrossingState:
    return CrossingState(
        message.participant,
        message.requested,
    )


def write_crossing_state(record: CrossingState, message: Any) -> None:
    message.participant = record.participant
    if record.requested:
        message.requested = record.requested


def read_guard_state(message: Any) -> GuardState:
    return GuardState(
        read_protection(message.protection),
        message.frozen_until,
        [read_exposure(item) for item in message.exposures],
    )


def write_guard_state(record: GuardState, message: Any) -> None:
    write_protection(record.protection, message.protection)
    if record.frozen_until:
        message.frozen_until = record.frozen_until
    add = message.exposures.add
    for exposures_item in record.exposures:
        write_exposure(exposures_item, add())
    message.SetInParent()


def read_exposure(message: Any) -> Exposure:
    return Exposure(
        message.time,
        message.quantity,
        message.delta,
    )


def write_exposure(record: Exposure, message: Any) -> None:
    message.time = record.time
    if record.quantity:
        message.quantity = record.quantity
    if record.delta:
        message.delta = record.delta


def read_waiting_report(message: Any) -> WaitingReport:
    return WaitingReport(
        read_trade_report(message.report),
        SIDE_OF[message.side],
    )


def write_waiting_report(record: WaitingReport, message: Any) -> None:
    write_trade_report(record.report, message.report)
    if record.side:
        message.side = record.side
    message.SetInParent()


def read_initial_report(message: Any) -> InitialReport:
    return InitialReport(
        read_trade_report(message.report),
        read_trade_key(message.key),
        message.cut_off,
    )


def write_initial_report(record: InitialReport, message: Any) -> None:
    write_trade_report(record.report, message.report)
    write_trade_key(record.key, message.key)
    if record.cut_off:
        message.cut_off = record.cut_off
    message.SetInParent()


def read_futures_state(message: Any) -> FuturesState:
    return FuturesState(
        message.week_started,
        message.last_trade_id,
        [read_position(item) for item in message.day_positions],
        [read_position(item) for item in message.open_positions],
    )


def write_futures_state(record: FuturesState, message: Any) -> None:
    message.week_started = record.week_started
    if record.last_trade_id:
        message.last_trade_id = record.last_trade_id
    add = message.day_positions.add
    for day_positions_item in record.day_positions:
        write_position(day_positions_item, add())
    add = message.open_positions.add
    for open_positions_item in record.open_positions:
        write_position(open_positions_item, add())


def read_position(message: Any) -> Position:
    return Position(
        message.participant,
        message.account,
        message.subject,
        message.lots,
    )


def write_position(record: Position, message: Any) -> None:
    message.participant = record.participant
    if record.account:
        message.account = record.account
    if record.subject:
        message.subject = record.subject
    if record.lots:
        message.lots = record.lots


CONVERSIONS: dict[type, Conversion] = {
    Snapshot: (snapshots_pb2.Snapshot, read_snapshot, write_snapshot),
    StreamState: (snapshots_pb2.StreamState, read_stream_state, write_stream_state),
    EngineState: (snapshots_pb2.EngineState, read_engine_state, write_engine_state),
    GatewayState: (snapshots_pb2.GatewayState, read_gateway_state, write_gateway_state),
    AccountState: (snapshots_pb2.AccountState, read_account_state, write_account_state),
    BookState: (snapshots_pb2.BookState, read_book_state, write_book_state),
    Print: (snapshots_pb2.Print, read_print, write_print),
    FuturesPrint: (snapshots_pb2.FuturesPrint, read_futures_print, write_futures_print),
    BaitState: (snapshots_pb2.BaitState, read_bait_state, write_bait_state),
    CrossingState: (snapshots_pb2.CrossingState, read_crossing_state, write_crossing_state),
    GuardState: (snapshots_pb2.GuardState, read_guard_state, write_guard_state),
    Exposure: (snapshots_pb2.Exposure, read_exposure, write_exposure),
    WaitingReport: (snapshots_pb2.WaitingReport, read_waiting_report, write_waiting_report),
    InitialReport: (snapshots_pb2.InitialReport, read_initial_report, write_initial_report),
    FuturesState: (snapshots_pb2.FuturesState, read_futures_state, write_futures_state),
    Position: (snapshots_pb2.Position, read_position, write_position),
}

"""Generated from wattle/v1/events.proto by `make generate`. Do not edit."""

from __future__ import annotations

from typing import Any

from wattle.record import Conversion
from wattle.v1 import events_pb2
from wattle.v1.events import REVERSAL_OF, Header, Receipt, TracedCommand, Checkpoint, OrderBatch, MarketBatch, TradeBatch, OrderEvent, MarketEvent, TradeEvent, DayOpened, DayClosed, OrderUpdate, Executed, Cancelled, BaitMoved, Rejected, LoggedIn, LoggedOut, LoginRefused, Requested, Answered, FailedItem, ReportUpdate, ProtectionSet, ProtectionTriggered, Applied, BookListed, BookRemoved, NotesChanged, Settled, QuoteRequested, Announced, Signalled, LevelChanged, StateChanged, OrderAdded, OrderRemoved, OrderResized, OrderTraded, HiddenTrade, TradeDetail, TradeBusted, WeekStarted, RiskWarning, RiskLimitSet, OrderGroupSet, CounterpartyChanged, Equilibrium, Statistics, PriceLimits, Trade, Party, CancelRequested, TradeReversed
from wattle.v1.commands import LEVEL_OF, CommandBatch, Stamp, TraceContext, Command, Transaction, Action, Mark, CancelMany, Quote, QuoteItem, QuoteSide, SetProtection, RequestQuote, CreateCombination, Report, FinishReport, CancelTrade, SetIndex, Enter, OrderKey, Amend, Revision, Cancel, Refuse, Login, Logout, Lease, Tick, Relay, Control, Change, Chunk, SetClock, CancelOrders, Scope, SetState, SetReferencePrice, SetAwayMarket, ListInstrument, RemoveCombination, SetNotes, Settle, Announce, Signal, SetRiskLimit, SetOrderGroup, CounterpartyRule, SetCounterparty, ClearCounterparty
from wattle.v1.commands_convert import read_command_batch, write_command_batch, read_stamp, write_stamp, read_trace_context, write_trace_context, read_command, write_command, read_transaction, write_transaction, read_action, write_action, read_mark, write_mark, read_cancel_many, write_cancel_many, read_quote, write_quote, read_quote_item, write_quote_item, read_quote_side, write_quote_side, read_set_protection, write_set_protection, read_request_quote, write_request_quote, read_create_combination, write_create_combination, read_report, write_report, read_finish_report, write_finish_report, read_cancel_trade, write_cancel_trade, read_set_index, write_set_index, read_enter, write_enter, read_order_key, write_order_key, read_amend, write_amend, read_revision, write_revision, read_cancel, write_cancel, read_refuse, write_refuse, read_login, write_login, read_logout, write_logout, read_lease, write_lease, read_tick, write_tick, read_relay, write_relay, read_control, write_control, read_change, write_change, read_chunk, write_chunk, read_set_clock, write_set_clock, read_cancel_orders, write_cancel_orders, read_scope, write_scope, read_set_state, write_set_state, read_set_reference_price, write_set_reference_price, read_set_away_market, write_set_away_market, read_list_instrument, write_list_instrument, read_remove_combination, write_remove_combination, read_set_notes, write_set_notes, read_settle, write_settle, read_announce, write_announce, read_signal, write_signal, read_set_risk_limit, write_set_risk_limit, read_set_order_group, write_set_order_group, read_counterparty_rule, write_counterparty_rule, read_set_counterparty, write_set_counterparty, read_clear_counterparty, write_clear_counterparty
from wattle.v1.futures import EXPIRY_RULE_OF, PRICE_METHOD_OF, FuturesMarket, Contract, Strip, OptionTerms, InterSpread, Member, OrderGroup, RiskLimit, FuturesSeries, Ticket
from wattle.v1.futures_convert import read_futures_market, write_futures_market, read_contract, write_contract, read_strip, write_strip, read_option_terms, write_option_terms, read_inter_spread, write_inter_spread, read_member, write_member, read_order_group, write_order_group, read_risk_limit, write_risk_limit, read_futures_series, write_futures_series, read_ticket, write_ticket
from wattle.v1.orders import SIDE_OF, VALIDITY_OF, PRICING_OF, ROUTE_OF, REASON_OF, DEAL_SOURCE_OF, STATUS_OF, Terms
from wattle.v1.orders_convert import read_terms, write_terms
from wattle.v1.reference import SESSION_STATE_OF, ASSET_OF, PRODUCT_OF, STYLE_OF, RIGHT_OF, PROTOCOL_OF, CANCEL_ON_DISCONNECT_OF, USER_TYPE_OF, Venue, ClockSetting, Exchange, Calendar, Partition, Schedule, ScheduleStep, TickTable, TickBand, Market, InstrumentGroup, InstrumentType, Underlying, Coupon, InstrumentClass, Series, Constituent, Leg, Note, Protection, Settlement, Participant, Clearer, LiabilityLimit, Profile, User, OldPassword
from wattle.v1.reference_convert import read_venue, write_venue, read_clock_setting, write_clock_setting, read_exchange, write_exchange, read_calendar, write_calendar, read_partition, write_partition, read_schedule, write_schedule, read_schedule_step, write_schedule_step, read_tick_table, write_tick_table, read_tick_band, write_tick_band, read_market, write_market, read_instrument_group, write_instrument_group, read_instrument_type, write_instrument_type, read_underlying, write_underlying, read_coupon, write_coupon, read_instrument_class, write_instrument_class, read_series, write_series, read_constituent, write_constituent, read_leg, write_leg, read_note, write_note, read_protection, write_protection, read_settlement, write_settlement, read_participant, write_participant, read_clearer, write_clearer, read_liability_limit, write_liability_limit, read_profile, write_profile, read_user, write_user, read_old_password, write_old_password
from wattle.v1.reports import TradeReport, ReportSide, TradeKey
from wattle.v1.reports_convert import read_trade_report, write_trade_report, read_report_side, write_report_side, read_trade_key, write_trade_key


def read_header(message: Any) -> Header:
    return Header(
        message.format,
        message.partition,
        message.first,
        message.digest,
        read_checkpoint(message.checkpoint),
        [read_receipt(item) for item in message.receipts],
    )


def write_header(record: Header, message: Any) -> None:
    message.format = record.format
    if record.partition:
        message.partition = record.partition
    if record.first:
        message.first = record.first
    if record.digest:
        message.digest = record.digest
    write_checkpoint(record.checkpoint, message.checkpoint)
    add = message.receipts.add
    for receipts_item in record.receipts:
        write_receipt(receipts_item, add())


def read_receipt(message: Any) -> Receipt:
    return Receipt(
        message.stamp,
        message.matcher,
        message.last_event,
        message.duration,
        [item for item in message.rejects],
        [read_traced_command(item) for item in message.traced],
    )


def write_receipt(record: Receipt, message: Any) -> None:
    message.stamp = record.stamp
    if record.matcher:
        message.matcher = record.matcher
    if record.last_event:
        message.last_event = record.last_event
    if record.duration:
        message.duration = record.duration
    message.rejects.extend(record.rejects)
    add = message.traced.add
    for traced_item in record.traced:
        write_traced_command(traced_item, add())


def read_traced_command(message: Any) -> TracedCommand:
    return TracedCommand(
        read_trace_context(message.context),
        message.started,
        message.ended,
        message.events,
        message.fills,
        message.order_id,
        message.user,
        message.reject_code,
    )


def write_traced_command(record: TracedCommand, message: Any) -> None:
    write_trace_context(record.context, message.context)
    if record.started:
        message.started = record.started
    if record.ended:
        message.ended = record.ended
    if record.events:
        message.events = record.events
    if record.fills:
        message.fills = record.fills
    if record.order_id:
        message.order_id = record.order_id
    if record.user:
        message.user = record.user
    if record.reject_code:
        message.reject_code = record.reject_code
    message.SetInParent()


def read_checkpoint(message: Any) -> Checkpoint:
    return Checkpoint(
        message.position,
        message.event,
    )


def write_checkpoint(record: Checkpoint, message: Any) -> None:
    message.position = record.position
    if record.event:
        message.event = record.event


def read_order_batch(message: Any) -> OrderBatch:
    return OrderBatch(
        read_header(message.header),
        [read_order_event(item) for item in message.events],
    )


def write_order_batch(record: OrderBatch, message: Any) -> None:
    write_header(record.header, message.header)
    add = message.events.add
    for events_item in record.events:
        write_order_event(events_item, add())
    message.SetInParent()


def read_market_batch(message: Any) -> MarketBatch:
    return MarketBatch(
        read_header(message.header),
        [read_market_event(item) for item in message.events],
    )


def write_market_batch(record: MarketBatch, message: Any) -> None:
    write_header(record.header, message.header)
    add = message.events.add
    for events_item in record.events:
        write_market_event(events_item, add())
    message.SetInParent()


def read_trade_batch(message: Any) -> TradeBatch:
    return TradeBatch(
        read_header(message.header),
        [read_trade_event(item) for item in message.events],
    )


def write_trade_batch(record: TradeBatch, message: Any) -> None:
    write_header(record.header, message.header)
    add = message.events.add
    for events_item in record.events:
        write_trade_event(events_item, add())
    message.SetInParent()


def read_day_opened(message: Any) -> DayOpened:
    return DayOpened(
        message.time,
        message.business_date,
    )


def write_day_opened(record: DayOpened, message: Any) -> None:
    message.time = record.time
    if record.business_date:
        message.business_date = record.business_date


def read_day_closed(message: Any) -> DayClosed:
    return DayClosed(
        message.time,
        message.business_date,
    )


def write_day_closed(record: DayClosed, message: Any) -> None:
    message.time = record.time
    if record.business_date:
        message.business_date = record.business_date


def read_order_update(message: Any) -> OrderUpdate:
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
        read_terms(message.terms) if message.HasField("terms") else None,
        message.first_token,
        message.requester,
        message.mid_tick_price,
        message.entered,
        message.public_id,
    )


def write_order_update(record: OrderUpdate, message: Any) -> None:
    message.time = record.time
    if record.reason:
        message.reason = record.reason
    if record.owner:
        message.owner = record.owner
    if record.participant:
        message.participant = record.participant
    if record.order_id:
        message.order_id = record.order_id
    if record.book_id:
        message.book_id = record.book_id
    if record.side:
        message.side = record.side
    if record.price:
        message.price = record.price
    if record.quantity:
        message.quantity = record.quantity
    if record.executed:
        message.executed = record.executed
    if record.shown:
        message.shown = record.shown
    if record.status:
        message.status = record.status
    if record.validity:
        message.validity = record.validity
    if record.rank:
        message.rank = record.rank
    if record.token:
        message.token = record.token
    if record.text:
        message.text = record.text
    if record.crossing_key:
        message.crossing_key = record.crossing_key
    if record.terms is not None:
        write_terms(record.terms, message.terms)
    if record.first_token:
        message.first_token = record.first_token
    if record.requester:
        message.requester = record.requester
    if record.mid_tick_price:
        message.mid_tick_price = record.mid_tick_price
    if record.entered:
        message.entered = record.entered
    if record.public_id:
        message.public_id = record.public_id


def read_executed(message: Any) -> Executed:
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
        read_trade_detail(message.detail) if message.HasField("detail") else None,
    )


def write_executed(record: Executed, message: Any) -> None:
    message.time = record.time
    if record.owner:
        message.owner = record.owner
    if record.token:
        message.token = record.token
    if record.order_id:
        message.order_id = record.order_id
    if record.book_id:
        message.book_id = record.book_id
    if record.side:
        message.side = record.side
    if record.quantity:
        message.quantity = record.quantity
    if record.price:
        message.price = record.price
    if record.match_event:
        message.match_event = record.match_event
    if record.match_group:
        message.match_group = record.match_group
    if record.deal_source:
        message.deal_source = record.deal_source
    if record.aggressive:
        message.aggressive = record.aggressive
    if record.counter_capacity:
        message.counter_capacity = record.counter_capacity
    if record.remaining:
        message.remaining = record.remaining
    if record.short_quantity:
        message.short_quantity = record.short_quantity
    if record.shown:
        message.shown = record.shown
    if record.counter_order_id:
        message.counter_order_id = record.counter_order_id
    if record.counter_deal_source:
        message.counter_deal_source = record.counter_deal_source
    if record.crossing:
        message.crossing = record.crossing
    if record.leg:
        message.leg = record.leg
    if record.detail is not None:
        write_trade_detail(record.detail, message.detail)


def read_cancelled(message: Any) -> Cancelled:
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


def write_cancelled(record: Cancelled, message: Any) -> None:
    message.time = record.time
    if record.owner:
        message.owner = record.owner
    if record.token:
        message.token = record.token
    if record.order_id:
        message.order_id = record.order_id
    if record.book_id:
        message.book_id = record.book_id
    if record.side:
        message.side = record.side
    if record.quantity:
        message.quantity = record.quantity
    if record.reason:
        message.reason = record.reason
    if record.status:
        message.status = record.status
    if record.requester:
        message.requester = record.requester
    if record.short_sell:
        message.short_sell = record.short_sell


def read_bait_moved(message: Any) -> BaitMoved:
    return BaitMoved(
        message.time,
        message.book_id,
        message.order_id,
        SIDE_OF[message.side],
        message.price,
        message.rank,
    )


def write_bait_moved(record: BaitMoved, message: Any) -> None:
    message.time = record.time
    if record.book_id:
        message.book_id = record.book_id
    if record.order_id:
        message.order_id = record.order_id
    if record.side:
        message.side = record.side
    if record.price:
        message.price = record.price
    if record.rank:
        message.rank = record.rank


def read_rejected(message: Any) -> Rejected:
    return Rejected(
        message.time,
        message.user,
        message.token,
        message.code,
    )


def write_rejected(record: Rejected, message: Any) -> None:
    message.time = record.time
    if record.user:
        message.user = record.user
    if record.token:
        message.token = record.token
    if record.code:
        message.code = record.code


def read_logged_in(message: Any) -> LoggedIn:
    return LoggedIn(
        message.time,
        read_profile(message.profile),
        message.epoch,
        message.gateway,
        message.connection,
    )


def write_logged_in(record: LoggedIn, message: Any) -> None:
    message.time = record.time
    write_profile(record.profile, message.profile)
    if record.epoch:
        message.epoch = record.epoch
    if record.gateway:
        message.gateway = record.gateway
    if record.connection:
        message.connection = record.connection


def read_logged_out(message: Any) -> LoggedOut:
    return LoggedOut(
        message.time,
        message.user,
        message.epoch,
        message.lapsed,
    )


def write_logged_out(record: LoggedOut, message: Any) -> None:
    message.time = record.time
    if record.user:
        message.user = record.user
    if record.epoch:
        message.epoch = record.epoch
    if record.lapsed:
        message.lapsed = record.lapsed


def read_login_refused(message: Any) -> LoginRefused:
    return LoginRefused(
        message.time,
        message.gateway,
        message.connection,
    )


def write_login_refused(record: LoginRefused, message: Any) -> None:
    message.time = record.time
    if record.gateway:
        message.gateway = record.gateway
    if record.connection:
        message.connection = record.connection


def read_requested(message: Any) -> Requested:
    return Requested(
        message.time,
        message.user,
        message.participant,
        message.echo,
    )


def write_requested(record: Requested, message: Any) -> None:
    message.time = record.time
    if record.user:
        message.user = record.user
    if record.participant:
        message.participant = record.participant
    if record.echo:
        message.echo = record.echo


def read_answered(message: Any) -> Answered:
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
        [read_failed_item(item) for item in message.failed],
        message.echo,
        message.revised,
    )


def write_answered(record: Answered, message: Any) -> None:
    message.time = record.time
    if record.user:
        message.user = record.user
    if record.participant:
        message.participant = record.participant
    if record.epoch:
        message.epoch = record.epoch
    if record.number:
        message.number = record.number
    if record.code:
        message.code = record.code
    if record.order_id:
        message.order_id = record.order_id
    if record.traded:
        message.traded = record.traded
    if record.resting:
        message.resting = record.resting
    if record.previous:
        message.previous = record.previous
    if record.count:
        message.count = record.count
    if record.book_id:
        message.book_id = record.book_id
    add = message.failed.add
    for failed_item in record.failed:
        write_failed_item(failed_item, add())
    if record.echo:
        message.echo = record.echo
    if record.revised:
        message.revised = record.revised


def read_failed_item(message: Any) -> FailedItem:
    return FailedItem(
        message.item,
        message.code,
    )


def write_failed_item(record: FailedItem, message: Any) -> None:
    message.item = record.item
    if record.code:
        message.code = record.code


def read_report_update(message: Any) -> ReportUpdate:
    return ReportUpdate(
        message.time,
        read_trade_report(message.report),
        SIDE_OF[message.side],
        STATUS_OF[message.status],
        REASON_OF[message.reason],
        read_trade_key(message.key) if message.HasField("key") else None,
    )


def write_report_update(record: ReportUpdate, message: Any) -> None:
    message.time = record.time
    write_trade_report(record.report, message.report)
    if record.side:
        message.side = record.side
    if record.status:
        message.status = record.status
    if record.reason:
        message.reason = record.reason
    if record.key is not None:
        write_trade_key(record.key, message.key)


def read_protection_set(message: Any) -> ProtectionSet:
    return ProtectionSet(
        message.time,
        read_protection(message.protection),
    )


def write_protection_set(record: ProtectionSet, message: Any) -> None:
    message.time = record.time
    write_protection(record.protection, message.protection)


def read_protection_triggered(message: Any) -> ProtectionTriggered:
    return ProtectionTriggered(
        message.time,
        message.participant,
        message.user,
        message.commodity,
        message.quantity,
        message.delta,
    )


def write_protection_triggered(record: ProtectionTriggered, message: Any) -> None:
    message.time = record.time
    if record.participant:
        message.participant = record.participant
    if record.user:
        message.user = record.user
    if record.commodity:
        message.commodity = record.commodity
    if record.quantity:
        message.quantity = record.quantity
    if record.delta:
        message.delta = record.delta


def read_applied(message: Any) -> Applied:
    return Applied(
        message.time,
        message.position,
        message.count,
        message.refusal,
    )


def write_applied(record: Applied, message: Any) -> None:
    message.time = record.time
    if record.position:
        message.position = record.position
    if record.count:
        message.count = record.count
    if record.refusal:
        message.refusal = record.refusal


def read_book_listed(message: Any) -> BookListed:
    return BookListed(
        message.time,
        read_series(message.series),
        PRODUCT_OF[message.product],
        message.currency,
        message.lot_size,
        [read_tick_band(item) for item in message.ticks],
        read_underlying(message.underlying) if message.HasField("underlying") else None,
        read_instrument_class(message.instrument_class) if message.HasField("instrument_class") else None,
    )


def write_book_listed(record: BookListed, message: Any) -> None:
    message.time = record.time
    write_series(record.series, message.series)
    if record.product:
        message.product = record.product
    if record.currency:
        message.currency = record.currency
    if record.lot_size:
        message.lot_size = record.lot_size
    add = message.ticks.add
    for ticks_item in record.ticks:
        write_tick_band(ticks_item, add())
    if record.underlying is not None:
        write_underlying(record.underlying, message.underlying)
    if record.instrument_class is not None:
        write_instrument_class(record.instrument_class, message.instrument_class)


def read_book_removed(message: Any) -> BookRemoved:
    return BookRemoved(
        message.time,
        read_series(message.series),
        message.removed_on,
    )


def write_book_removed(record: BookRemoved, message: Any) -> None:
    message.time = record.time
    write_series(record.series, message.series)
    if record.removed_on:
        message.removed_on = record.removed_on


def read_notes_changed(message: Any) -> NotesChanged:
    return NotesChanged(
        message.time,
        message.book_id,
        [read_note(item) for item in message.notes],
    )


def write_notes_changed(record: NotesChanged, message: Any) -> None:
    message.time = record.time
    if record.book_id:
        message.book_id = record.book_id
    add = message.notes.add
    for notes_item in record.notes:
        write_note(notes_item, add())


def read_settled(message: Any) -> Settled:
    return Settled(
        message.time,
        read_settlement(message.settlement),
    )


def write_settled(record: Settled, message: Any) -> None:
    message.time = record.time
    write_settlement(record.settlement, message.settlement)


def read_quote_requested(message: Any) -> QuoteRequested:
    return QuoteRequested(
        message.time,
        message.book_id,
        SIDE_OF[message.side],
        message.quantity,
        message.crossing,
        message.participant,
    )


def write_quote_requested(record: QuoteRequested, message: Any) -> None:
    message.time = record.time
    if record.book_id:
        message.book_id = record.book_id
    if record.side:
        message.side = record.side
    if record.quantity:
        message.quantity = record.quantity
    if record.crossing:
        message.crossing = record.crossing
    if record.participant:
        message.participant = record.participant


def read_announced(message: Any) -> Announced:
    return Announced(
        message.time,
        message.headline,
        message.text,
        message.priority,
        message.book_id,
    )


def write_announced(record: Announced, message: Any) -> None:
    message.time = record.time
    if record.headline:
        message.headline = record.headline
    if record.text:
        message.text = record.text
    if record.priority:
        message.priority = record.priority
    if record.book_id:
        message.book_id = record.book_id


def read_signalled(message: Any) -> Signalled:
    return Signalled(
        message.time,
        message.market,
        message.information_type,
        message.undo,
    )


def write_signalled(record: Signalled, message: Any) -> None:
    message.time = record.time
    if record.market:
        message.market = record.market
    if record.information_type:
        message.information_type = record.information_type
    if record.undo:
        message.undo = record.undo


def read_level_changed(message: Any) -> LevelChanged:
    return LevelChanged(
        message.time,
        read_scope(message.scope),
        SESSION_STATE_OF[message.state],
        message.until,
    )


def write_level_changed(record: LevelChanged, message: Any) -> None:
    message.time = record.time
    write_scope(record.scope, message.scope)
    if record.state:
        message.state = record.state
    if record.until:
        message.until = record.until


def read_state_changed(message: Any) -> StateChanged:
    return StateChanged(
        message.time,
        message.book_id,
        SESSION_STATE_OF[message.state],
    )


def write_state_changed(record: StateChanged, message: Any) -> None:
    message.time = record.time
    if record.book_id:
        message.book_id = record.book_id
    if record.state:
        message.state = record.state


def read_order_added(message: Any) -> OrderAdded:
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


def write_order_added(record: OrderAdded, message: Any) -> None:
    message.time = record.time
    if record.book_id:
        message.book_id = record.book_id
    if record.side:
        message.side = record.side
    if record.order_id:
        message.order_id = record.order_id
    if record.price:
        message.price = record.price
    if record.quantity:
        message.quantity = record.quantity
    if record.participant:
        message.participant = record.participant
    if record.undisclosed:
        message.undisclosed = record.undisclosed
    if record.stabilisation:
        message.stabilisation = record.stabilisation
    if record.implied:
        message.implied = record.implied
    if record.priority:
        message.priority = record.priority


def read_order_removed(message: Any) -> OrderRemoved:
    return OrderRemoved(
        message.time,
        message.book_id,
        SIDE_OF[message.side],
        message.order_id,
        message.returning,
    )


def write_order_removed(record: OrderRemoved, message: Any) -> None:
    message.time = record.time
    if record.book_id:
        message.book_id = record.book_id
    if record.side:
        message.side = record.side
    if record.order_id:
        message.order_id = record.order_id
    if record.returning:
        message.returning = record.returning


def read_order_resized(message: Any) -> OrderResized:
    return OrderResized(
        message.time,
        message.book_id,
        SIDE_OF[message.side],
        message.order_id,
        message.quantity,
        message.undisclosed,
    )


def write_order_resized(record: OrderResized, message: Any) -> None:
    message.time = record.time
    if record.book_id:
        message.book_id = record.book_id
    if record.side:
        message.side = record.side
    if record.order_id:
        message.order_id = record.order_id
    if record.quantity:
        message.quantity = record.quantity
    if record.undisclosed:
        message.undisclosed = record.undisclosed


def read_order_traded(message: Any) -> OrderTraded:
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
        read_trade_detail(message.detail) if message.HasField("detail") else None,
    )


def write_order_traded(record: OrderTraded, message: Any) -> None:
    message.time = record.time
    if record.book_id:
        message.book_id = record.book_id
    if record.side:
        message.side = record.side
    if record.order_id:
        message.order_id = record.order_id
    if record.quantity:
        message.quantity = record.quantity
    if record.price:
        message.price = record.price
    if record.match_event:
        message.match_event = record.match_event
    if record.match_group:
        message.match_group = record.match_group
    if record.auction:
        message.auction = record.auction
    if record.unprinted:
        message.unprinted = record.unprinted
    if record.participant:
        message.participant = record.participant
    if record.counterparty:
        message.counterparty = record.counterparty
    if record.detail is not None:
        write_trade_detail(record.detail, message.detail)


def read_hidden_trade(message: Any) -> HiddenTrade:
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
        read_trade_detail(message.detail) if message.HasField("detail") else None,
    )


def write_hidden_trade(record: HiddenTrade, message: Any) -> None:
    message.time = record.time
    if record.book_id:
        message.book_id = record.book_id
    if record.quantity:
        message.quantity = record.quantity
    if record.price:
        message.price = record.price
    if record.match_event:
        message.match_event = record.match_event
    if record.match_group:
        message.match_group = record.match_group
    if record.auction:
        message.auction = record.auction
    if record.participant:
        message.participant = record.participant
    if record.counterparty:
        message.counterparty = record.counterparty
    if record.detail is not None:
        write_trade_detail(record.detail, message.detail)


def read_trade_detail(message: Any) -> TradeDetail:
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


def write_trade_detail(record: TradeDetail, message: Any) -> None:
    message.trade_id = record.trade_id
    if record.crossing:
        message.crossing = record.crossing
    if record.booking:
        message.booking = record.booking
    if record.combination_id:
        message.combination_id = record.combination_id
    if record.combination_trade_id:
        message.combination_trade_id = record.combination_trade_id
    if record.against_outrights:
        message.against_outrights = record.against_outrights
    if record.combination_order_id:
        message.combination_order_id = record.combination_order_id
    if record.combination_side:
        message.combination_side = record.combination_side


def read_trade_busted(message: Any) -> TradeBusted:
    return TradeBusted(
        message.time,
        message.book_id,
        message.trade_id,
    )


def write_trade_busted(record: TradeBusted, message: Any) -> None:
    message.time = record.time
    if record.book_id:
        message.book_id = record.book_id
    if record.trade_id:
        message.trade_id = record.trade_id


def read_week_started(message: Any) -> WeekStarted:
    return WeekStarted(
        message.time,
        message.week,
        message.restated,
    )


def write_week_started(record: WeekStarted, message: Any) -> None:
    message.time = record.time
    if record.week:
        message.week = record.week
    if record.restated:
        message.restated = record.restated


def read_risk_warning(message: Any) -> RiskWarning:
    return RiskWarning(
        message.time,
        message.user,
        read_risk_limit(message.limit),
        SIDE_OF[message.side],
        message.used,
        message.level,
    )


def write_risk_warning(record: RiskWarning, message: Any) -> None:
    message.time = record.time
    if record.user:
        message.user = record.user
    write_risk_limit(record.limit, message.limit)
    if record.side:
        message.side = record.side
    if record.used:
        message.used = record.used
    if record.level:
        message.level = record.level


def read_risk_limit_set(message: Any) -> RiskLimitSet:
    return RiskLimitSet(
        message.time,
        read_risk_limit(message.limit),
        message.removed,
    )


def write_risk_limit_set(record: RiskLimitSet, message: Any) -> None:
    message.time = record.time
    write_risk_limit(record.limit, message.limit)
    if record.removed:
        message.removed = record.removed


def read_order_group_set(message: Any) -> OrderGroupSet:
    return OrderGroupSet(
        message.time,
        read_order_group(message.group),
    )


def write_order_group_set(record: OrderGroupSet, message: Any) -> None:
    message.time = record.time
    write_order_group(record.group, message.group)


def read_counterparty_changed(message: Any) -> CounterpartyChanged:
    return CounterpartyChanged(
        message.time,
        read_counterparty_rule(message.rule),
        message.removed,
    )


def write_counterparty_changed(record: CounterpartyChanged, message: Any) -> None:
    message.time = record.time
    write_counterparty_rule(record.rule, message.rule)
    if record.removed:
        message.removed = record.removed


def read_equilibrium(message: Any) -> Equilibrium:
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


def write_equilibrium(record: Equilibrium, message: Any) -> None:
    message.time = record.time
    if record.book_id:
        message.book_id = record.book_id
    if record.price is not None:
        message.price = record.price
    if record.bid_quantity:
        message.bid_quantity = record.bid_quantity
    if record.ask_quantity:
        message.ask_quantity = record.ask_quantity
    if record.best_bid is not None:
        message.best_bid = record.best_bid
    if record.best_ask is not None:
        message.best_ask = record.best_ask
    if record.best_bid_quantity:
        message.best_bid_quantity = record.best_bid_quantity
    if record.best_ask_quantity:
        message.best_ask_quantity = record.best_ask_quantity


def read_statistics(message: Any) -> Statistics:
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


def write_statistics(record: Statistics, message: Any) -> None:
    message.time = record.time
    if record.book_id:
        message.book_id = record.book_id
    if record.open is not None:
        message.open = record.open
    if record.high is not None:
        message.high = record.high
    if record.low is not None:
        message.low = record.low
    if record.last is not None:
        message.last = record.last
    if record.volume:
        message.volume = record.volume
    if record.value_cents:
        message.value_cents = record.value_cents
    if record.trades:
        message.trades = record.trades
    if record.last_quantity:
        message.last_quantity = record.last_quantity


def read_price_limits(message: Any) -> PriceLimits:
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


def write_price_limits(record: PriceLimits, message: Any) -> None:
    message.time = record.time
    if record.book_id:
        message.book_id = record.book_id
    if record.reference:
        message.reference = record.reference
    if record.low:
        message.low = record.low
    if record.high:
        message.high = record.high
    if record.range_reference:
        message.range_reference = record.range_reference
    if record.range_low:
        message.range_low = record.range_low
    if record.range_high:
        message.range_high = record.range_high


def read_trade(message: Any) -> Trade:
    return Trade(
        message.time,
        message.book_id,
        message.quantity,
        message.price,
        message.match_event,
        message.match_group,
        DEAL_SOURCE_OF[message.deal_source],
        SIDE_OF[message.aggressor],
        read_party(message.buyer),
        read_party(message.seller),
        message.combination_id,
        message.leg,
        read_trade_report(message.report) if message.HasField("report") else None,
        message.trade_id,
        message.reported_legs,
    )


def write_trade(record: Trade, message: Any) -> None:
    message.time = record.time
    if record.book_id:
        message.book_id = record.book_id
    if record.quantity:
        message.quantity = record.quantity
    if record.price:
        message.price = record.price
    if record.match_event:
        message.match_event = record.match_event
    if record.match_group:
        message.match_group = record.match_group
    if record.deal_source:
        message.deal_source = record.deal_source
    if record.aggressor:
        message.aggressor = record.aggressor
    write_party(record.buyer, message.buyer)
    write_party(record.seller, message.seller)
    if record.combination_id:
        message.combination_id = record.combination_id
    if record.leg:
        message.leg = record.leg
    if record.report is not None:
        write_trade_report(record.report, message.report)
    if record.trade_id:
        message.trade_id = record.trade_id
    if record.reported_legs:
        message.reported_legs = record.reported_legs


def read_party(message: Any) -> Party:
    return Party(
        message.order_id,
        message.user,
        message.participant,
        message.text,
        message.short_quantity,
        read_terms(message.terms) if message.HasField("terms") else None,
        DEAL_SOURCE_OF[message.deal_source],
    )


def write_party(record: Party, message: Any) -> None:
    message.order_id = record.order_id
    if record.user:
        message.user = record.user
    if record.participant:
        message.participant = record.participant
    if record.text:
        message.text = record.text
    if record.short_quantity:
        message.short_quantity = record.short_quantity
    if record.terms is not None:
        write_terms(record.terms, message.terms)
    if record.deal_source:
        message.deal_source = record.deal_source


def read_cancel_requested(message: Any) -> CancelRequested:
    return CancelRequested(
        message.time,
        read_trade_key(message.key),
        message.participant,
        message.user,
    )


def write_cancel_requested(record: CancelRequested, message: Any) -> None:
    message.time = record.time
    write_trade_key(record.key, message.key)
    if record.participant:
        message.participant = record.participant
    if record.user:
        message.user = record.user


def read_trade_reversed(message: Any) -> TradeReversed:
    return TradeReversed(
        message.time,
        read_trade_key(message.key),
        REVERSAL_OF[message.cause],
        message.user,
    )


def write_trade_reversed(record: TradeReversed, message: Any) -> None:
    message.time = record.time
    write_trade_key(record.key, message.key)
    if record.cause:
        message.cause = record.cause
    if record.user:
        message.user = record.user


def read_order_event(message: Any) -> OrderEvent:
    kind = message.WhichOneof("kind")
    if kind == "order_update":
        return read_order_update(message.order_update)
    if kind == "executed":
        return read_executed(message.executed)
    if kind == "cancelled":
        return read_cancelled(message.cancelled)
    if kind == "rejected":
        return read_rejected(message.rejected)
    if kind == "logged_in":
        return read_logged_in(message.logged_in)
    if kind == "logged_out":
        return read_logged_out(message.logged_out)
    if kind == "login_refused":
        return read_login_refused(message.login_refused)
    if kind == "applied":
        return read_applied(message.applied)
    if kind == "day_opened":
        return read_day_opened(message.day_opened)
    if kind == "day_closed":
        return read_day_closed(message.day_closed)
    if kind == "book_listed":
        return read_book_listed(message.book_listed)
    if kind == "requested":
        return read_requested(message.requested)
    if kind == "answered":
        return read_answered(message.answered)
    if kind == "report_update":
        return read_report_update(message.report_update)
    if kind == "protection_set":
        return read_protection_set(message.protection_set)
    if kind == "protection_triggered":
        return read_protection_triggered(message.protection_triggered)
    if kind == "week_started":
        return read_week_started(message.week_started)
    if kind == "announced":
        return read_announced(message.announced)
    if kind == "trade_busted":
        return read_trade_busted(message.trade_busted)
    if kind == "risk_warning":
        return read_risk_warning(message.risk_warning)
    if kind == "risk_limit_set":
        return read_risk_limit_set(message.risk_limit_set)
    if kind == "order_group_set":
        return read_order_group_set(message.order_group_set)
    if kind == "bait_moved":
        return read_bait_moved(message.bait_moved)
    if kind == "counterparty_changed":
        return read_counterparty_changed(message.counterparty_changed)
    raise KeyError("an unknown kind of OrderEvent")


def write_order_event(value: OrderEvent, message: Any) -> None:
    if type(value) is OrderUpdate:
        write_order_update(value, message.order_update)
    elif type(value) is Executed:
        write_executed(value, message.executed)
    elif type(value) is Cancelled:
        write_cancelled(value, message.cancelled)
    elif type(value) is Rejected:
        write_rejected(value, message.rejected)
    elif type(value) is LoggedIn:
        write_logged_in(value, message.logged_in)
    elif type(value) is LoggedOut:
        write_logged_out(value, message.logged_out)
    elif type(value) is LoginRefused:
        write_login_refused(value, message.login_refused)
    elif type(value) is Applied:
        write_applied(value, message.applied)
    elif type(value) is DayOpened:
        write_day_opened(value, message.day_opened)
    elif type(value) is DayClosed:
        write_day_closed(value, message.day_closed)
    elif type(value) is BookListed:
        write_book_listed(value, message.book_listed)
    elif type(value) is Requested:
        write_requested(value, message.requested)
    elif type(value) is Answered:
        write_answered(value, message.answered)
    elif type(value) is ReportUpdate:
        write_report_update(value, message.report_update)
    elif type(value) is ProtectionSet:
        write_protection_set(value, message.protection_set)
    elif type(value) is ProtectionTriggered:
        write_protection_triggered(value, message.protection_triggered)
    elif type(value) is WeekStarted:
        write_week_started(value, message.week_started)
    elif type(value) is Announced:
        write_announced(value, message.announced)
    elif type(value) is TradeBusted:
        write_trade_busted(value, message.trade_busted)
    elif type(value) is RiskWarning:
        write_risk_warning(value, message.risk_warning)
    elif type(value) is RiskLimitSet:
        write_risk_limit_set(value, message.risk_limit_set)
    elif type(value) is OrderGroupSet:
        write_order_group_set(value, message.order_group_set)
    elif type(value) is BaitMoved:
        write_bait_moved(value, message.bait_moved)
    elif type(value) is CounterpartyChanged:
        write_counterparty_changed(value, message.counterparty_changed)


def read_market_event(message: Any) -> MarketEvent:
    kind = message.WhichOneof("kind")
    if kind == "order_added":
        return read_order_added(message.order_added)
    if kind == "order_removed":
        return read_order_removed(message.order_removed)
    if kind == "order_resized":
        return read_order_resized(message.order_resized)
    if kind == "order_traded":
        return read_order_traded(message.order_traded)
    if kind == "hidden_trade":
        return read_hidden_trade(message.hidden_trade)
    if kind == "statistics":
        return read_statistics(message.statistics)
    if kind == "equilibrium":
        return read_equilibrium(message.equilibrium)
    if kind == "state_changed":
        return read_state_changed(message.state_changed)
    if kind == "day_opened":
        return read_day_opened(message.day_opened)
    if kind == "day_closed":
        return read_day_closed(message.day_closed)
    if kind == "book_listed":
        return read_book_listed(message.book_listed)
    if kind == "price_limits":
        return read_price_limits(message.price_limits)
    if kind == "book_removed":
        return read_book_removed(message.book_removed)
    if kind == "notes_changed":
        return read_notes_changed(message.notes_changed)
    if kind == "settled":
        return read_settled(message.settled)
    if kind == "quote_requested":
        return read_quote_requested(message.quote_requested)
    if kind == "announced":
        return read_announced(message.announced)
    if kind == "signalled":
        return read_signalled(message.signalled)
    if kind == "level_changed":
        return read_level_changed(message.level_changed)
    if kind == "trade_busted":
        return read_trade_busted(message.trade_busted)
    if kind == "week_started":
        return read_week_started(message.week_started)
    raise KeyError("an unknown kind of MarketEvent")


def write_market_event(value: MarketEvent, message: Any) -> None:
    if type(value) is OrderAdded:
        write_order_added(value, message.order_added)
    elif type(value) is OrderRemoved:
        write_order_removed(value, message.order_removed)
    elif type(value) is OrderResized:
        write_order_resized(value, message.order_resized)
    elif type(value) is OrderTraded:
        write_order_traded(value, message.order_traded)
    elif type(value) is HiddenTrade:
        write_hidden_trade(value, message.hidden_trade)
    elif type(value) is Statistics:
        write_statistics(value, message.statistics)
    elif type(value) is Equilibrium:
        write_equilibrium(value, message.equilibrium)
    elif type(value) is StateChanged:
        write_state_changed(value, message.state_changed)
    elif type(value) is DayOpened:
        write_day_opened(value, message.day_opened)
    elif type(value) is DayClosed:
        write_day_closed(value, message.day_closed)
    elif type(value) is BookListed:
        write_book_listed(value, message.book_listed)
    elif type(value) is PriceLimits:
        write_price_limits(value, message.price_limits)
    elif type(value) is BookRemoved:
        write_book_removed(value, message.book_removed)
    elif type(value) is NotesChanged:
        write_notes_changed(value, message.notes_changed)
    elif type(value) is Settled:
        write_settled(value, message.settled)
    elif type(value) is QuoteRequested:
        write_quote_requested(value, message.quote_requested)
    elif type(value) is Announced:
        write_announced(value, message.announced)
    elif type(value) is Signalled:
        write_signalled(value, message.signalled)
    elif type(value) is LevelChanged:
        write_level_changed(value, message.level_changed)
    elif type(value) is TradeBusted:
        write_trade_busted(value, message.trade_busted)
    elif type(value) is WeekStarted:
        write_week_started(value, message.week_started)


def read_trade_event(message: Any) -> TradeEvent:
    kind = message.WhichOneof("kind")
    if kind == "trade":
        return read_trade(message.trade)
    if kind == "cancel_requested":
        return read_cancel_requested(message.cancel_requested)
    if kind == "trade_reversed":
        return read_trade_reversed(message.trade_reversed)
    if kind == "day_opened":
        return read_day_opened(message.day_opened)
    if kind == "day_closed":
        return read_day_closed(message.day_closed)
    if kind == "book_listed":
        return read_book_listed(message.book_listed)
    if kind == "notes_changed":
        return read_notes_changed(message.notes_changed)
    raise KeyError("an unknown kind of TradeEvent")


def write_trade_event(value: TradeEvent, message: Any) -> None:
    if type(value) is Trade:
        write_trade(value, message.trade)
    elif type(value) is CancelRequested:
        write_cancel_requested(value, message.cancel_requested)
    elif type(value) is TradeReversed:
        write_trade_reversed(value, message.trade_reversed)
    elif type(value) is DayOpened:
        write_day_opened(value, message.day_opened)
    elif type(value) is DayClosed:
        write_day_closed(value, message.day_closed)
    elif type(value) is BookListed:
        write_book_listed(value, message.book_listed)
    elif type(value) is NotesChanged:
        write_notes_changed(value, message.notes_changed)


CONVERSIONS: dict[type, Conversion] = {
    Header: (events_pb2.Header, read_header, write_header),
    Receipt: (events_pb2.Receipt, read_receipt, write_receipt),
    TracedCommand: (events_pb2.TracedCommand, read_traced_command, write_traced_command),
    Checkpoint: (events_pb2.Checkpoint, read_checkpoint, write_checkpoint),
    OrderBatch: (events_pb2.OrderBatch, read_order_batch, write_order_batch),
    MarketBatch: (events_pb2.MarketBatch, read_market_batch, write_market_batch),
    TradeBatch: (events_pb2.TradeBatch, read_trade_batch, write_trade_batch),
    DayOpened: (events_pb2.DayOpened, read_day_opened, write_day_opened),
    DayClosed: (events_pb2.DayClosed, read_day_closed, write_day_closed),
    OrderUpdate: (events_pb2.OrderUpdate, read_order_update, write_order_update),
    Executed: (events_pb2.Executed, read_executed, write_executed),
    Cancelled: (events_pb2.Cancelled, read_cancelled, write_cancelled),
    BaitMoved: (events_pb2.BaitMoved, read_bait_moved, write_bait_moved),
    Rejected: (events_pb2.Rejected, read_rejected, write_rejected),
    LoggedIn: (events_pb2.LoggedIn, read_logged_in, write_logged_in),
    LoggedOut: (events_pb2.LoggedOut, read_logged_out, write_logged_out),
    LoginRefused: (events_pb2.LoginRefused, read_login_refused, write_login_refused),
    Requested: (events_pb2.Requested, read_requested, write_requested),
    Answered: (events_pb2.Answered, read_answered, write_answered),
    FailedItem: (events_pb2.FailedItem, read_failed_item, write_failed_item),
    ReportUpdate: (events_pb2.ReportUpdate, read_report_update, write_report_update),
    ProtectionSet: (events_pb2.ProtectionSet, read_protection_set, write_protection_set),
    ProtectionTriggered: (events_pb2.ProtectionTriggered, read_protection_triggered, write_protection_triggered),
    Applied: (events_pb2.Applied, read_applied, write_applied),
    BookListed: (events_pb2.BookListed, read_book_listed, write_book_listed),
    BookRemoved: (events_pb2.BookRemoved, read_book_removed, write_book_removed),
    NotesChanged: (events_pb2.NotesChanged, read_notes_changed, write_notes_changed),
    Settled: (events_pb2.Settled, read_settled, write_settled),
    QuoteRequested: (events_pb2.QuoteRequested, read_quote_requested, write_quote_requested),
    Announced: (events_pb2.Announced, read_announced, write_announced),
    Signalled: (events_pb2.Signalled, read_signalled, write_signalled),
    LevelChanged: (events_pb2.LevelChanged, read_level_changed, write_level_changed),
    StateChanged: (events_pb2.StateChanged, read_state_changed, write_state_changed),
    OrderAdded: (events_pb2.OrderAdded, read_order_added, write_order_added),
    OrderRemoved: (events_pb2.OrderRemoved, read_order_removed, write_order_removed),
    OrderResized: (events_pb2.OrderResized, read_order_resized, write_order_resized),
    OrderTraded: (events_pb2.OrderTraded, read_order_traded, write_order_traded),
    HiddenTrade: (events_pb2.HiddenTrade, read_hidden_trade, write_hidden_trade),
    TradeDetail: (events_pb2.TradeDetail, read_trade_detail, write_trade_detail),
    TradeBusted: (events_pb2.TradeBusted, read_trade_busted, write_trade_busted),
    WeekStarted: (events_pb2.WeekStarted, read_week_started, write_week_started),
    RiskWarning: (events_pb2.RiskWarning, read_risk_warning, write_risk_warning),
    RiskLimitSet: (events_pb2.RiskLimitSet, read_risk_limit_set, write_risk_limit_set),
    OrderGroupSet: (events_pb2.OrderGroupSet, read_order_group_set, write_order_group_set),
    CounterpartyChanged: (events_pb2.CounterpartyChanged, read_counterparty_changed, write_counterparty_changed),
    Equilibrium: (events_pb2.Equilibrium, read_equilibrium, write_equilibrium),
    Statistics: (events_pb2.Statistics, read_statistics, write_statistics),
    PriceLimits: (events_pb2.PriceLimits, read_price_limits, write_price_limits),
    Trade: (events_pb2.Trade, read_trade, write_trade),
    Party: (events_pb2.Party, read_party, write_party),
    CancelRequested: (events_pb2.CancelRequested, read_cancel_requested, write_cancel_requested),
    TradeReversed: (events_pb2.TradeReversed, read_trade_reversed, write_trade_reversed),
}

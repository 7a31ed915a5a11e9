"""Generated from wattle/v1/commands.proto by `make generate`. Do not edit."""

from __future__ import annotations

from typing import Any

from wattle.record import Conversion
from wattle.v1 import commands_pb2
from wattle.v1.commands import LEVEL_OF, CommandBatch, Stamp, TraceContext, Command, Transaction, Action, Mark, CancelMany, Quote, QuoteItem, QuoteSide, SetProtection, RequestQuote, CreateCombination, Report, FinishReport, CancelTrade, SetIndex, Enter, OrderKey, Amend, Revision, Cancel, Refuse, Login, Logout, Lease, Tick, Relay, Control, Change, Chunk, SetClock, CancelOrders, Scope, SetState, SetReferencePrice, SetAwayMarket, ListInstrument, RemoveCombination, SetNotes, Settle, Announce, Signal, SetRiskLimit, SetOrderGroup, CounterpartyRule, SetCounterparty, ClearCounterparty
from wattle.v1.futures import EXPIRY_RULE_OF, PRICE_METHOD_OF, FuturesMarket, Contract, Strip, OptionTerms, InterSpread, Member, OrderGroup, RiskLimit, FuturesSeries, Ticket
from wattle.v1.futures_convert import read_futures_market, write_futures_market, read_contract, write_contract, read_strip, write_strip, read_option_terms, write_option_terms, read_inter_spread, write_inter_spread, read_member, write_member, read_order_group, write_order_group, read_risk_limit, write_risk_limit, read_futures_series, write_futures_series, read_ticket, write_ticket
from wattle.v1.orders import SIDE_OF, VALIDITY_OF, PRICING_OF, ROUTE_OF, REASON_OF, DEAL_SOURCE_OF, STATUS_OF, Terms
from wattle.v1.orders_convert import read_terms, write_terms
from wattle.v1.reference import SESSION_STATE_OF, ASSET_OF, PRODUCT_OF, STYLE_OF, RIGHT_OF, PROTOCOL_OF, CANCEL_ON_DISCONNECT_OF, USER_TYPE_OF, Venue, ClockSetting, Exchange, Calendar, Partition, Schedule, ScheduleStep, TickTable, TickBand, Market, InstrumentGroup, InstrumentType, Underlying, Coupon, InstrumentClass, Series, Constituent, Leg, Note, Protection, Settlement, Participant, Clearer, LiabilityLimit, Profile, User, OldPassword
from wattle.v1.reference_convert import read_venue, write_venue, read_clock_setting, write_clock_setting, read_exchange, write_exchange, read_calendar, write_calendar, read_partition, write_partition, read_schedule, write_schedule, read_schedule_step, write_schedule_step, read_tick_table, write_tick_table, read_tick_band, write_tick_band, read_market, write_market, read_instrument_group, write_instrument_group, read_instrument_type, write_instrument_type, read_underlying, write_underlying, read_coupon, write_coupon, read_instrument_class, write_instrument_class, read_series, write_series, read_constituent, write_constituent, read_leg, write_leg, read_note, write_note, read_protection, write_protection, read_settlement, write_settlement, read_participant, write_participant, read_clearer, write_clearer, read_liability_limit, write_liability_limit, read_profile, write_profile, read_user, write_user, read_old_password, write_old_password
from wattle.v1.reports import TradeReport, ReportSide, TradeKey
from wattle.v1.reports_convert import read_trade_report, write_trade_report, read_report_side, write_report_side, read_trade_key, write_trade_key


def read_command_batch(message: Any) -> CommandBatch:
    return CommandBatch(
        message.format,
        message.wall_time,
        [read_command(item) for item in message.commands],
        read_stamp(message.stamp) if message.HasField("stamp") else None,
    )


def write_command_batch(record: CommandBatch, message: Any) -> None:
    message.format = record.format
    if record.wall_time:
        message.wall_time = record.wall_time
    add = message.commands.add
    for commands_item in record.commands:
        write_command(commands_item, add())
    if record.stamp is not None:
        write_stamp(record.stamp, message.stamp)


def read_stamp(message: Any) -> Stamp:
    return Stamp(
        message.id,
        [read_trace_context(item) for item in message.traces],
    )


def write_stamp(record: Stamp, message: Any) -> None:
    message.id = record.id
    add = message.traces.add
    for traces_item in record.traces:
        write_trace_context(traces_item, add())


def read_trace_context(message: Any) -> TraceContext:
    return TraceContext(
        message.command,
        message.trace_id,
        message.span_id,
    )


def write_trace_context(record: TraceContext, message: Any) -> None:
    message.command = record.command
    if record.trace_id:
        message.trace_id = record.trace_id
    if record.span_id:
        message.span_id = record.span_id


def read_transaction(message: Any) -> Transaction:
    return Transaction(
        message.epoch,
        message.number,
        message.echo,
        read_action(message.action),
    )


def write_transaction(record: Transaction, message: Any) -> None:
    message.epoch = record.epoch
    if record.number:
        message.number = record.number
    if record.echo:
        message.echo = record.echo
    write_action(record.action, message.action)


def read_mark(message: Any) -> Mark:
    return Mark(
        message.token,
    )


def write_mark(record: Mark, message: Any) -> None:
    message.token = record.token


def read_cancel_many(message: Any) -> CancelMany:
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


def write_cancel_many(record: CancelMany, message: Any) -> None:
    message.market = record.market
    if record.group:
        message.group = record.group
    if record.commodity:
        message.commodity = record.commodity
    if record.book_id:
        message.book_id = record.book_id
    if record.side:
        message.side = record.side
    if record.owner:
        message.owner = record.owner
    if record.account:
        message.account = record.account
    if record.token:
        message.token = record.token
    if record.order_group:
        message.order_group = record.order_group


def read_quote(message: Any) -> Quote:
    return Quote(
        [read_quote_item(item) for item in message.items],
    )


def write_quote(record: Quote, message: Any) -> None:
    add = message.items.add
    for items_item in record.items:
        write_quote_item(items_item, add())
    message.SetInParent()


def read_quote_item(message: Any) -> QuoteItem:
    return QuoteItem(
        message.book_id,
        read_quote_side(message.bid),
        read_quote_side(message.ask),
        message.text,
    )


def write_quote_item(record: QuoteItem, message: Any) -> None:
    message.book_id = record.book_id
    write_quote_side(record.bid, message.bid)
    write_quote_side(record.ask, message.ask)
    if record.text:
        message.text = record.text


def read_quote_side(message: Any) -> QuoteSide:
    return QuoteSide(
        message.price,
        message.quantity,
        message.peak,
    )


def write_quote_side(record: QuoteSide, message: Any) -> None:
    message.price = record.price
    if record.quantity:
        message.quantity = record.quantity
    if record.peak:
        message.peak = record.peak


def read_set_protection(message: Any) -> SetProtection:
    return SetProtection(
        read_protection(message.protection),
    )


def write_set_protection(record: SetProtection, message: Any) -> None:
    write_protection(record.protection, message.protection)
    message.SetInParent()


def read_request_quote(message: Any) -> RequestQuote:
    return RequestQuote(
        message.book_id,
        SIDE_OF[message.side],
        message.quantity,
        message.crossing,
    )


def write_request_quote(record: RequestQuote, message: Any) -> None:
    message.book_id = record.book_id
    if record.side:
        message.side = record.side
    if record.quantity:
        message.quantity = record.quantity
    if record.crossing:
        message.crossing = record.crossing


def read_create_combination(message: Any) -> CreateCombination:
    return CreateCombination(
        [read_leg(item) for item in message.legs],
        message.fixed_price if message.HasField("fixed_price") else None,
    )


def write_create_combination(record: CreateCombination, message: Any) -> None:
    add = message.legs.add
    for legs_item in record.legs:
        write_leg(legs_item, add())
    if record.fixed_price is not None:
        message.fixed_price = record.fixed_price
    message.SetInParent()


def read_report(message: Any) -> Report:
    return Report(
        [read_trade_report(item) for item in message.reports],
        SIDE_OF[message.side],
    )


def write_report(record: Report, message: Any) -> None:
    add = message.reports.add
    for reports_item in record.reports:
        write_trade_report(reports_item, add())
    if record.side:
        message.side = record.side
    message.SetInParent()


def read_finish_report(message: Any) -> FinishReport:
    return FinishReport(
        read_trade_key(message.key),
        message.withdraw,
    )


def write_finish_report(record: FinishReport, message: Any) -> None:
    write_trade_key(record.key, message.key)
    if record.withdraw:
        message.withdraw = record.withdraw
    message.SetInParent()


def read_cancel_trade(message: Any) -> CancelTrade:
    return CancelTrade(
        read_trade_key(message.key),
    )


def write_cancel_trade(record: CancelTrade, message: Any) -> None:
    write_trade_key(record.key, message.key)
    message.SetInParent()


def read_set_index(message: Any) -> SetIndex:
    return SetIndex(
        message.book_id,
        message.value,
    )


def write_set_index(record: SetIndex, message: Any) -> None:
    message.book_id = record.book_id
    if record.value:
        message.value = record.value


def read_enter(message: Any) -> Enter:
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
        read_terms(message.terms) if message.HasField("terms") else None,
    )


def write_enter(record: Enter, message: Any) -> None:
    message.epoch = record.epoch
    if record.token:
        message.token = record.token
    if record.fingerprint:
        message.fingerprint = record.fingerprint
    if record.book_id:
        message.book_id = record.book_id
    if record.side:
        message.side = record.side
    if record.quantity:
        message.quantity = record.quantity
    if record.price:
        message.price = record.price
    if record.validity:
        message.validity = record.validity
    if record.crossing_key:
        message.crossing_key = record.crossing_key
    if record.text:
        message.text = record.text
    if record.terms is not None:
        write_terms(record.terms, message.terms)


def read_order_key(message: Any) -> OrderKey:
    return OrderKey(
        message.book_id,
        SIDE_OF[message.side],
        message.order_id,
    )


def write_order_key(record: OrderKey, message: Any) -> None:
    message.book_id = record.book_id
    if record.side:
        message.side = record.side
    if record.order_id:
        message.order_id = record.order_id


def read_amend(message: Any) -> Amend:
    return Amend(
        message.epoch,
        message.token,
        message.fingerprint,
        message.target,
        read_order_key(message.key) if message.HasField("key") else None,
        message.newest_confirmed,
        message.quantity if message.HasField("quantity") else None,
        message.price if message.HasField("price") else None,
        message.text,
        read_revision(message.revision) if message.HasField("revision") else None,
    )


def write_amend(record: Amend, message: Any) -> None:
    message.epoch = record.epoch
    if record.token:
        message.token = record.token
    if record.fingerprint:
        message.fingerprint = record.fingerprint
    if record.target:
        message.target = record.target
    if record.key is not None:
        write_order_key(record.key, message.key)
    if record.newest_confirmed:
        message.newest_confirmed = record.newest_confirmed
    if record.quantity is not None:
        message.quantity = record.quantity
    if record.price is not None:
        message.price = record.price
    if record.text:
        message.text = record.text
    if record.revision is not None:
        write_revision(record.revision, message.revision)


def read_revision(message: Any) -> Revision:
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
        read_ticket(message.ticket) if message.HasField("ticket") else None,
        message.market_to_limit,
    )


def write_revision(record: Revision, message: Any) -> None:
    if record.short_quantity is not None:
        message.short_quantity = record.short_quantity
    if record.minimum is not None:
        message.minimum = record.minimum
    if record.single_fill is not None:
        message.single_fill = record.single_fill
    if record.mid_tick is not None:
        message.mid_tick = record.mid_tick
    if record.peak is not None:
        message.peak = record.peak
    if record.undisclosed is not None:
        message.undisclosed = record.undisclosed
    if record.validity is not None:
        message.validity = record.validity
    if record.days:
        message.days = record.days
    if record.crossing_key is not None:
        message.crossing_key = record.crossing_key
    if record.open_quantity is not None:
        message.open_quantity = record.open_quantity
    if record.quantity_change is not None:
        message.quantity_change = record.quantity_change
    if record.balance is not None:
        message.balance = record.balance
    if record.route is not None:
        message.route = record.route
    if record.ticket is not None:
        write_ticket(record.ticket, message.ticket)
    if record.market_to_limit:
        message.market_to_limit = record.market_to_limit
    message.SetInParent()


def read_cancel(message: Any) -> Cancel:
    return Cancel(
        message.epoch,
        message.target,
        read_order_key(message.key) if message.HasField("key") else None,
        message.newest_confirmed,
        message.token,
        message.order_group,
    )


def write_cancel(record: Cancel, message: Any) -> None:
    message.epoch = record.epoch
    if record.target:
        message.target = record.target
    if record.key is not None:
        write_order_key(record.key, message.key)
    if record.newest_confirmed:
        message.newest_confirmed = record.newest_confirmed
    if record.token:
        message.token = record.token
    if record.order_group:
        message.order_group = record.order_group


def read_refuse(message: Any) -> Refuse:
    return Refuse(
        message.epoch,
        message.token if message.HasField("token") else None,
        message.fingerprint,
        message.code,
    )


def write_refuse(record: Refuse, message: Any) -> None:
    message.epoch = record.epoch
    if record.token is not None:
        message.token = record.token
    if record.fingerprint:
        message.fingerprint = record.fingerprint
    if record.code:
        message.code = record.code


def read_login(message: Any) -> Login:
    return Login(
        read_profile(message.profile),
        message.gateway,
        message.connection,
    )


def write_login(record: Login, message: Any) -> None:
    write_profile(record.profile, message.profile)
    if record.gateway:
        message.gateway = record.gateway
    if record.connection:
        message.connection = record.connection
    message.SetInParent()


def read_logout(message: Any) -> Logout:
    return Logout(
        message.epoch,
        message.graceful,
    )


def write_logout(record: Logout, message: Any) -> None:
    message.epoch = record.epoch
    if record.graceful:
        message.graceful = record.graceful


def read_lease(message: Any) -> Lease:
    return Lease(
        message.gateway,
    )


def write_lease(record: Lease, message: Any) -> None:
    message.gateway = record.gateway


def read_tick(message: Any) -> Tick:
    return Tick(
    )


def write_tick(record: Tick, message: Any) -> None:
    message.SetInParent()


def read_relay(message: Any) -> Relay:
    return Relay(
        message.position,
        read_change(message.change),
    )


def write_relay(record: Relay, message: Any) -> None:
    message.position = record.position
    write_change(record.change, message.change)


def read_control(message: Any) -> Control:
    return Control(
        message.format,
        read_change(message.change),
    )


def write_control(record: Control, message: Any) -> None:
    message.format = record.format
    write_change(record.change, message.change)


def read_chunk(message: Any) -> Chunk:
    return Chunk(
        message.format,
        message.whole,
        message.index,
        message.count,
        message.checksum,
        message.data,
    )


def write_chunk(record: Chunk, message: Any) -> None:
    message.format = record.format
    if record.whole:
        message.whole = record.whole
    if record.index:
        message.index = record.index
    if record.count:
        message.count = record.count
    if record.checksum:
        message.checksum = record.checksum
    if record.data:
        message.data = record.data


def read_set_clock(message: Any) -> SetClock:
    return SetClock(
        read_clock_setting(message.clock),
    )


def write_set_clock(record: SetClock, message: Any) -> None:
    write_clock_setting(record.clock, message.clock)
    message.SetInParent()


def read_cancel_orders(message: Any) -> CancelOrders:
    return CancelOrders(
        message.book_id,
        message.participant,
        message.user,
        message.order_id,
    )


def write_cancel_orders(record: CancelOrders, message: Any) -> None:
    message.book_id = record.book_id
    if record.participant:
        message.participant = record.participant
    if record.user:
        message.user = record.user
    if record.order_id:
        message.order_id = record.order_id


def read_scope(message: Any) -> Scope:
    return Scope(
        LEVEL_OF[message.level],
        message.market,
        message.group,
        message.commodity,
        message.book_id,
    )


def write_scope(record: Scope, message: Any) -> None:
    message.level = record.level
    if record.market:
        message.market = record.market
    if record.group:
        message.group = record.group
    if record.commodity:
        message.commodity = record.commodity
    if record.book_id:
        message.book_id = record.book_id


def read_set_state(message: Any) -> SetState:
    return SetState(
        read_scope(message.scope),
        SESSION_STATE_OF[message.state],
        message.until,
        message.purge,
    )


def write_set_state(record: SetState, message: Any) -> None:
    write_scope(record.scope, message.scope)
    if record.state:
        message.state = record.state
    if record.until:
        message.until = record.until
    if record.purge:
        message.purge = record.purge
    message.SetInParent()


def read_set_reference_price(message: Any) -> SetReferencePrice:
    return SetReferencePrice(
        message.book_id,
        message.price,
    )


def write_set_reference_price(record: SetReferencePrice, message: Any) -> None:
    message.book_id = record.book_id
    if record.price:
        message.price = record.price


def read_set_away_market(message: Any) -> SetAwayMarket:
    return SetAwayMarket(
        message.book_id,
        message.bid,
        message.ask,
    )


def write_set_away_market(record: SetAwayMarket, message: Any) -> None:
    message.book_id = record.book_id
    if record.bid:
        message.bid = record.bid
    if record.ask:
        message.ask = record.ask


def read_list_instrument(message: Any) -> ListInstrument:
    return ListInstrument(
        read_underlying(message.underlying),
        read_instrument_class(message.instrument_class),
        read_series(message.series),
    )


def write_list_instrument(record: ListInstrument, message: Any) -> None:
    write_underlying(record.underlying, message.underlying)
    write_instrument_class(record.instrument_class, message.instrument_class)
    write_series(record.series, message.series)
    message.SetInParent()


def read_remove_combination(message: Any) -> RemoveCombination:
    return RemoveCombination(
        message.book_id,
    )


def write_remove_combination(record: RemoveCombination, message: Any) -> None:
    message.book_id = record.book_id


def read_set_notes(message: Any) -> SetNotes:
    return SetNotes(
        message.book_id,
        [read_note(item) for item in message.add],
        [item for item in message.remove],
    )


def write_set_notes(record: SetNotes, message: Any) -> None:
    message.book_id = record.book_id
    add = message.add.add
    for add_item in record.add:
        write_note(add_item, add())
    message.remove.extend(record.remove)


def read_settle(message: Any) -> Settle:
    return Settle(
        [read_settlement(item) for item in message.prices],
        message.market,
        message.is_final,
    )


def write_settle(record: Settle, message: Any) -> None:
    add = message.prices.add
    for prices_item in record.prices:
        write_settlement(prices_item, add())
    if record.market:
        message.market = record.market
    if record.is_final:
        message.is_final = record.is_final
    message.SetInParent()


def read_announce(message: Any) -> Announce:
    return Announce(
        message.headline,
        message.text,
        message.priority,
        message.book_id,
        message.for_futures,
    )


def write_announce(record: Announce, message: Any) -> None:
    message.headline = record.headline
    if record.text:
        message.text = record.text
    if record.priority:
        message.priority = record.priority
    if record.book_id:
        message.book_id = record.book_id
    if record.for_futures:
        message.for_futures = record.for_futures


def read_signal(message: Any) -> Signal:
    return Signal(
        message.market,
        message.information_type,
        message.undo,
    )


def write_signal(record: Signal, message: Any) -> None:
    message.market = record.market
    if record.information_type:
        message.information_type = record.information_type
    if record.undo:
        message.undo = record.undo


def read_set_risk_limit(message: Any) -> SetRiskLimit:
    return SetRiskLimit(
        read_risk_limit(message.limit),
        message.remove,
    )


def write_set_risk_limit(record: SetRiskLimit, message: Any) -> None:
    write_risk_limit(record.limit, message.limit)
    if record.remove:
        message.remove = record.remove
    message.SetInParent()


def read_set_order_group(message: Any) -> SetOrderGroup:
    return SetOrderGroup(
        read_order_group(message.group),
    )


def write_set_order_group(record: SetOrderGroup, message: Any) -> None:
    write_order_group(record.group, message.group)
    message.SetInParent()


def read_counterparty_rule(message: Any) -> CounterpartyRule:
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


def write_counterparty_rule(record: CounterpartyRule, message: Any) -> None:
    message.id = record.id
    if record.user:
        message.user = record.user
    if record.book_id:
        message.book_id = record.book_id
    if record.partition:
        message.partition = record.partition
    if record.orders:
        message.orders = record.orders
    if record.used:
        message.used = record.used
    if record.reject_code:
        message.reject_code = record.reject_code
    message.quantities.extend(record.quantities)
    if record.parts:
        message.parts = record.parts
    if record.leave:
        message.leave = record.leave


def read_set_counterparty(message: Any) -> SetCounterparty:
    return SetCounterparty(
        read_counterparty_rule(message.rule),
    )


def write_set_counterparty(record: SetCounterparty, message: Any) -> None:
    write_counterparty_rule(record.rule, message.rule)
    message.SetInParent()


def read_clear_counterparty(message: Any) -> ClearCounterparty:
    return ClearCounterparty(
        [item for item in message.ids],
    )


def write_clear_counterparty(record: ClearCounterparty, message: Any) -> None:
    message.ids.extend(record.ids)
    message.SetInParent()


def read_command(message: Any) -> Command:
    kind = message.WhichOneof("kind")
    if kind == "enter":
        return read_enter(message.enter)
    if kind == "amend":
        return read_amend(message.amend)
    if kind == "cancel":
        return read_cancel(message.cancel)
    if kind == "refuse":
        return read_refuse(message.refuse)
    if kind == "login":
        return read_login(message.login)
    if kind == "logout":
        return read_logout(message.logout)
    if kind == "lease":
        return read_lease(message.lease)
    if kind == "tick":
        return read_tick(message.tick)
    if kind == "relay":
        return read_relay(message.relay)
    if kind == "transaction":
        return read_transaction(message.transaction)
    raise KeyError("an unknown kind of Command")


def write_command(value: Command, message: Any) -> None:
    if type(value) is Enter:
        write_enter(value, message.enter)
    elif type(value) is Amend:
        write_amend(value, message.amend)
    elif type(value) is Cancel:
        write_cancel(value, message.cancel)
    elif type(value) is Refuse:
        write_refuse(value, message.refuse)
    elif type(value) is Login:
        write_login(value, message.login)
    elif type(value) is Logout:
        write_logout(value, message.logout)
    elif type(value) is Lease:
        write_lease(value, message.lease)
    elif type(value) is Tick:
        write_tick(value, message.tick)
    elif type(value) is Relay:
        write_relay(value, message.relay)
    elif type(value) is Transaction:
        write_transaction(value, message.transaction)


def read_action(message: Any) -> Action:
    kind = message.WhichOneof("kind")
    if kind == "enter":
        return read_enter(message.enter)
    if kind == "amend":
        return read_amend(message.amend)
    if kind == "cancel":
        return read_cancel(message.cancel)
    if kind == "cancel_many":
        return read_cancel_many(message.cancel_many)
    if kind == "quote":
        return read_quote(message.quote)
    if kind == "set_protection":
        return read_set_protection(message.set_protection)
    if kind == "request_quote":
        return read_request_quote(message.request_quote)
    if kind == "create_combination":
        return read_create_combination(message.create_combination)
    if kind == "report":
        return read_report(message.report)
    if kind == "finish_report":
        return read_finish_report(message.finish_report)
    if kind == "cancel_trade":
        return read_cancel_trade(message.cancel_trade)
    if kind == "set_index":
        return read_set_index(message.set_index)
    if kind == "mark":
        return read_mark(message.mark)
    raise KeyError("an unknown kind of Action")


def write_action(value: Action, message: Any) -> None:
    if type(value) is Enter:
        write_enter(value, message.enter)
    elif type(value) is Amend:
        write_amend(value, message.amend)
    elif type(value) is Cancel:
        write_cancel(value, message.cancel)
    elif type(value) is CancelMany:
        write_cancel_many(value, message.cancel_many)
    elif type(value) is Quote:
        write_quote(value, message.quote)
    elif type(value) is SetProtection:
        write_set_protection(value, message.set_protection)
    elif type(value) is RequestQuote:
        write_request_quote(value, message.request_quote)
    elif type(value) is CreateCombination:
        write_create_combination(value, message.create_combination)
    elif type(value) is Report:
        write_report(value, message.report)
    elif type(value) is FinishReport:
        write_finish_report(value, message.finish_report)
    elif type(value) is CancelTrade:
        write_cancel_trade(value, message.cancel_trade)
    elif type(value) is SetIndex:
        write_set_index(value, message.set_index)
    elif type(value) is Mark:
        write_mark(value, message.mark)


def read_change(message: Any) -> Change:
    kind = message.WhichOneof("kind")
    if kind == "venue_chunk":
        return read_chunk(message.venue_chunk)
    if kind == "set_clock":
        return read_set_clock(message.set_clock)
    if kind == "cancel_orders":
        return read_cancel_orders(message.cancel_orders)
    if kind == "set_state":
        return read_set_state(message.set_state)
    if kind == "set_reference_price":
        return read_set_reference_price(message.set_reference_price)
    if kind == "set_away_market":
        return read_set_away_market(message.set_away_market)
    if kind == "list_instrument":
        return read_list_instrument(message.list_instrument)
    if kind == "create_combination":
        return read_create_combination(message.create_combination)
    if kind == "remove_combination":
        return read_remove_combination(message.remove_combination)
    if kind == "report":
        return read_report(message.report)
    if kind == "finish_report":
        return read_finish_report(message.finish_report)
    if kind == "cancel_trade":
        return read_cancel_trade(message.cancel_trade)
    if kind == "set_index":
        return read_set_index(message.set_index)
    if kind == "set_notes":
        return read_set_notes(message.set_notes)
    if kind == "settle":
        return read_settle(message.settle)
    if kind == "announce":
        return read_announce(message.announce)
    if kind == "signal":
        return read_signal(message.signal)
    if kind == "set_risk_limit":
        return read_set_risk_limit(message.set_risk_limit)
    if kind == "set_order_group":
        return read_set_order_group(message.set_order_group)
    if kind == "set_counterparty":
        return read_set_counterparty(message.set_counterparty)
    if kind == "clear_counterparty":
        return read_clear_counterparty(message.clear_counterparty)
    raise KeyError("an unknown kind of Change")


def write_change(value: Change, message: Any) -> None:
    if type(value) is Chunk:
        write_chunk(value, message.venue_chunk)
    elif type(value) is SetClock:
        write_set_clock(value, message.set_clock)
    elif type(value) is CancelOrders:
        write_cancel_orders(value, message.cancel_orders)
    elif type(value) is SetState:
        write_set_state(value, message.set_state)
    elif type(value) is SetReferencePrice:
        write_set_reference_price(value, message.set_reference_price)
    elif type(value) is SetAwayMarket:
        write_set_away_market(value, message.set_away_market)
    elif type(value) is ListInstrument:
        write_list_instrument(value, message.list_instrument)
    elif type(value) is CreateCombination:
        write_create_combination(value, message.create_combination)
    elif type(value) is RemoveCombination:
        write_remove_combination(value, message.remove_combination)
    elif type(value) is Report:
        write_report(value, message.report)
    elif type(value) is FinishReport:
        write_finish_report(value, message.finish_report)
    elif type(value) is CancelTrade:
        write_cancel_trade(value, message.cancel_trade)
    elif type(value) is SetIndex:
        write_set_index(value, message.set_index)
    elif type(value) is SetNotes:
        write_set_notes(value, message.set_notes)
    elif type(value) is Settle:
        write_settle(value, message.settle)
    elif type(value) is Announce:
        write_announce(value, message.announce)
    elif type(value) is Signal:
        write_signal(value, message.signal)
    elif type(value) is SetRiskLimit:
        write_set_risk_limit(value, message.set_risk_limit)
    elif type(value) is SetOrderGroup:
        write_set_order_group(value, message.set_order_group)
    elif type(value) is SetCounterparty:
        write_set_counterparty(value, message.set_counterparty)
    elif type(value) is ClearCounterparty:
        write_clear_counterparty(value, message.clear_counterparty)


CONVERSIONS: dict[type, Conversion] = {
    CommandBatch: (commands_pb2.CommandBatch, read_command_batch, write_command_batch),
    Stamp: (commands_pb2.Stamp, read_stamp, write_stamp),
    TraceContext: (commands_pb2.TraceContext, read_trace_context, write_trace_context),
    Transaction: (commands_pb2.Transaction, read_transaction, write_transaction),
    Mark: (commands_pb2.Mark, read_mark, write_mark),
    CancelMany: (commands_pb2.CancelMany, read_cancel_many, write_cancel_many),
    Quote: (commands_pb2.Quote, read_quote, write_quote),
    QuoteItem: (commands_pb2.QuoteItem, read_quote_item, write_quote_item),
    QuoteSide: (commands_pb2.QuoteSide, read_quote_side, write_quote_side),
    SetProtection: (commands_pb2.SetProtection, read_set_protection, write_set_protection),
    RequestQuote: (commands_pb2.RequestQuote, read_request_quote, write_request_quote),
    CreateCombination: (commands_pb2.CreateCombination, read_create_combination, write_create_combination),
    Report: (commands_pb2.Report, read_report, write_report),
    FinishReport: (commands_pb2.FinishReport, read_finish_report, write_finish_report),
    CancelTrade: (commands_pb2.CancelTrade, read_cancel_trade, write_cancel_trade),
    SetIndex: (commands_pb2.SetIndex, read_set_index, write_set_index),
    Enter: (commands_pb2.Enter, read_enter, write_enter),
    OrderKey: (commands_pb2.OrderKey, read_order_key, write_order_key),
    Amend: (commands_pb2.Amend, read_amend, write_amend),
    Revision: (commands_pb2.Revision, read_revision, write_revision),
    Cancel: (commands_pb2.Cancel, read_cancel, write_cancel),
    Refuse: (commands_pb2.Refuse, read_refuse, write_refuse),
    Login: (commands_pb2.Login, read_login, write_login),
    Logout: (commands_pb2.Logout, read_logout, write_logout),
    Lease: (commands_pb2.Lease, read_lease, write_lease),
    Tick: (commands_pb2.Tick, read_tick, write_tick),
    Relay: (commands_pb2.Relay, read_relay, write_relay),
    Control: (commands_pb2.Control, read_control, write_control),
    Chunk: (commands_pb2.Chunk, read_chunk, write_chunk),
    SetClock: (commands_pb2.SetClock, read_set_clock, write_set_clock),
    CancelOrders: (commands_pb2.CancelOrders, read_cancel_orders, write_cancel_orders),
    Scope: (commands_pb2.Scope, read_scope, write_scope),
    SetState: (commands_pb2.SetState, read_set_state, write_set_state),
    SetReferencePrice: (commands_pb2.SetReferencePrice, read_set_reference_price, write_set_reference_price),
    SetAwayMarket: (commands_pb2.SetAwayMarket, read_set_away_market, write_set_away_market),
    ListInstrument: (commands_pb2.ListInstrument, read_list_instrument, write_list_instrument),
    RemoveCombination: (commands_pb2.RemoveCombination, read_remove_combination, write_remove_combination),
    SetNotes: (commands_pb2.SetNotes, read_set_notes, write_set_notes),
    Settle: (commands_pb2.Settle, read_settle, write_settle),
    Announce: (commands_pb2.Announce, read_announce, write_announce),
    Signal: (commands_pb2.Signal, read_signal, write_signal),
    SetRiskLimit: (commands_pb2.SetRiskLimit, read_set_risk_limit, write_set_risk_limit),
    SetOrderGroup: (commands_pb2.SetOrderGroup, read_set_order_group, write_set_order_group),
    CounterpartyRule: (commands_pb2.CounterpartyRule, read_counterparty_rule, write_counterparty_rule),
    SetCounterparty: (commands_pb2.SetCounterparty, read_set_counterparty, write_set_counterparty),
    ClearCounterparty: (commands_pb2.ClearCounterparty, read_clear_counterparty, write_clear_counterparty),
}

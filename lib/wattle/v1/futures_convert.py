"""Generated from wattle/v1/futures.proto by `make generate`. Do not edit."""

from __future__ import annotations

from typing import Any

from wattle.record import Conversion
from wattle.v1 import futures_pb2
from wattle.v1.futures import EXPIRY_RULE_OF, PRICE_METHOD_OF, FuturesMarket, Contract, Strip, OptionTerms, InterSpread, Member, OrderGroup, RiskLimit, FuturesSeries, Ticket


def read_futures_market(message: Any) -> FuturesMarket:
    return FuturesMarket(
        [read_contract(item) for item in message.contracts],
        [read_inter_spread(item) for item in message.inter_spreads],
        [read_member(item) for item in message.members],
        [read_order_group(item) for item in message.order_groups],
        [read_risk_limit(item) for item in message.risk_limits],
        message.always_open,
    )


def write_futures_market(record: FuturesMarket, message: Any) -> None:
    add = message.contracts.add
    for contracts_item in record.contracts:
        write_contract(contracts_item, add())
    add = message.inter_spreads.add
    for inter_spreads_item in record.inter_spreads:
        write_inter_spread(inter_spreads_item, add())
    add = message.members.add
    for members_item in record.members:
        write_member(members_item, add())
    add = message.order_groups.add
    for order_groups_item in record.order_groups:
        write_order_group(order_groups_item, add())
    add = message.risk_limits.add
    for risk_limits_item in record.risk_limits:
        write_risk_limit(risk_limits_item, add())
    if record.always_open:
        message.always_open = record.always_open
    message.SetInParent()


def read_contract(message: Any) -> Contract:
    return Contract(
        message.code,
        message.name,
        message.price,
        message.slope,
        message.tick,
        message.decimals,
        message.unit,
        message.quarterly,
        message.serial,
        EXPIRY_RULE_OF[message.expiry_rule],
        message.last_trading,
        message.night_open,
        message.night_close,
        message.late_night_close,
        message.day_open,
        message.day_close,
        [item for item in message.thresholds],
        message.extreme_range,
        message.spread_reach,
        message.roll_tick,
        message.butterflies,
        [read_strip(item) for item in message.strips],
        message.strip_tick,
        read_option_terms(message.options) if message.HasField("options") else None,
        message.maturity,
        message.coupon,
        message.payments_a_year,
        message.block_lot,
    )


def write_contract(record: Contract, message: Any) -> None:
    message.code = record.code
    if record.name:
        message.name = record.name
    if record.price:
        message.price = record.price
    if record.slope:
        message.slope = record.slope
    if record.tick:
        message.tick = record.tick
    if record.decimals:
        message.decimals = record.decimals
    if record.unit:
        message.unit = record.unit
    if record.quarterly:
        message.quarterly = record.quarterly
    if record.serial:
        message.serial = record.serial
    if record.expiry_rule:
        message.expiry_rule = record.expiry_rule
    if record.last_trading:
        message.last_trading = record.last_trading
    if record.night_open:
        message.night_open = record.night_open
    if record.night_close:
        message.night_close = record.night_close
    if record.late_night_close:
        message.late_night_close = record.late_night_close
    if record.day_open:
        message.day_open = record.day_open
    if record.day_close:
        message.day_close = record.day_close
    message.thresholds.extend(record.thresholds)
    if record.extreme_range:
        message.extreme_range = record.extreme_range
    if record.spread_reach:
        message.spread_reach = record.spread_reach
    if record.roll_tick:
        message.roll_tick = record.roll_tick
    if record.butterflies:
        message.butterflies = record.butterflies
    add = message.strips.add
    for strips_item in record.strips:
        write_strip(strips_item, add())
    if record.strip_tick:
        message.strip_tick = record.strip_tick
    if record.options is not None:
        write_option_terms(record.options, message.options)
    if record.maturity:
        message.maturity = record.maturity
    if record.coupon:
        message.coupon = record.coupon
    if record.payments_a_year:
        message.payments_a_year = record.payments_a_year
    if record.block_lot:
        message.block_lot = record.block_lot


def read_strip(message: Any) -> Strip:
    return Strip(
        message.code,
        message.first,
        message.count,
    )


def write_strip(record: Strip, message: Any) -> None:
    message.code = record.code
    if record.first:
        message.first = record.first
    if record.count:
        message.count = record.count


def read_option_terms(message: Any) -> OptionTerms:
    return OptionTerms(
        message.months,
        message.strikes,
        message.strike_step,
        message.tick,
        message.volatility,
    )


def write_option_terms(record: OptionTerms, message: Any) -> None:
    message.months = record.months
    if record.strikes:
        message.strikes = record.strikes
    if record.strike_step:
        message.strike_step = record.strike_step
    if record.tick:
        message.tick = record.tick
    if record.volatility:
        message.volatility = record.volatility


def read_inter_spread(message: Any) -> InterSpread:
    return InterSpread(
        message.first,
        message.second,
        message.first_ratio,
        message.second_ratio,
        message.tick,
    )


def write_inter_spread(record: InterSpread, message: Any) -> None:
    message.first = record.first
    if record.second:
        message.second = record.second
    if record.first_ratio:
        message.first_ratio = record.first_ratio
    if record.second_ratio:
        message.second_ratio = record.second_ratio
    if record.tick:
        message.tick = record.tick


def read_member(message: Any) -> Member:
    return Member(
        message.number,
        message.code,
        message.clearer,
    )


def write_member(record: Member, message: Any) -> None:
    message.number = record.number
    if record.code:
        message.code = record.code
    if record.clearer:
        message.clearer = record.clearer


def read_order_group(message: Any) -> OrderGroup:
    return OrderGroup(
        message.id,
        message.owner,
        [item for item in message.users],
    )


def write_order_group(record: OrderGroup, message: Any) -> None:
    message.id = record.id
    if record.owner:
        message.owner = record.owner
    message.users.extend(record.users)


def read_risk_limit(message: Any) -> RiskLimit:
    return RiskLimit(
        message.participant,
        message.account,
        message.contract,
        message.long,
        message.short,
    )


def write_risk_limit(record: RiskLimit, message: Any) -> None:
    message.participant = record.participant
    if record.account:
        message.account = record.account
    if record.contract:
        message.contract = record.contract
    if record.long:
        message.long = record.long
    if record.short:
        message.short = record.short


def read_futures_series(message: Any) -> FuturesSeries:
    return FuturesSeries(
        message.contract,
        message.month,
        message.last_trading,
        message.threshold,
        message.extreme_range,
        message.underlying_id,
        PRICE_METHOD_OF[message.price_method],
        message.fixed_price,
        message.unlinked,
    )


def write_futures_series(record: FuturesSeries, message: Any) -> None:
    message.contract = record.contract
    if record.month:
        message.month = record.month
    if record.last_trading:
        message.last_trading = record.last_trading
    if record.threshold:
        message.threshold = record.threshold
    if record.extreme_range:
        message.extreme_range = record.extreme_range
    if record.underlying_id:
        message.underlying_id = record.underlying_id
    if record.price_method:
        message.price_method = record.price_method
    if record.fixed_price:
        message.fixed_price = record.fixed_price
    if record.unlinked:
        message.unlinked = record.unlinked


def read_ticket(message: Any) -> Ticket:
    return Ticket(
        message.trader,
        message.group,
        message.account,
        message.account_type,
        message.cancel_on_disconnect,
        message.expire_date,
        message.expire_time,
        message.value,
    )


def write_ticket(record: Ticket, message: Any) -> None:
    message.trader = record.trader
    if record.group:
        message.group = record.group
    if record.account:
        message.account = record.account
    if record.account_type:
        message.account_type = record.account_type
    if record.cancel_on_disconnect:
        message.cancel_on_disconnect = record.cancel_on_disconnect
    if record.expire_date:
        message.expire_date = record.expire_date
    if record.expire_time:
        message.expire_time = record.expire_time
    if record.value:
        message.value = record.value


CONVERSIONS: dict[type, Conversion] = {
    FuturesMarket: (futures_pb2.FuturesMarket, read_futures_market, write_futures_market),
    Contract: (futures_pb2.Contract, read_contract, write_contract),
    Strip: (futures_pb2.Strip, read_strip, write_strip),
    OptionTerms: (futures_pb2.OptionTerms, read_option_terms, write_option_terms),
    InterSpread: (futures_pb2.InterSpread, read_inter_spread, write_inter_spread),
    Member: (futures_pb2.Member, read_member, write_member),
    OrderGroup: (futures_pb2.OrderGroup, read_order_group, write_order_group),
    RiskLimit: (futures_pb2.RiskLimit, read_risk_limit, write_risk_limit),
    FuturesSeries: (futures_pb2.FuturesSeries, read_futures_series, write_futures_series),
    Ticket: (futures_pb2.Ticket, read_ticket, write_ticket),
}

"""Generated from wattle/v1/orders.proto by `make generate`. Do not edit."""

from __future__ import annotations

from typing import Any

from wattle.record import Conversion
from wattle.v1 import orders_pb2
from wattle.v1.orders import SIDE_OF, VALIDITY_OF, PRICING_OF, ROUTE_OF, REASON_OF, DEAL_SOURCE_OF, STATUS_OF, Terms
from wattle.v1.futures import EXPIRY_RULE_OF, PRICE_METHOD_OF, FuturesMarket, Contract, Strip, OptionTerms, InterSpread, Member, OrderGroup, RiskLimit, FuturesSeries, Ticket
from wattle.v1.futures_convert import read_futures_market, write_futures_market, read_contract, write_contract, read_strip, write_strip, read_option_terms, write_option_terms, read_inter_spread, write_inter_spread, read_member, write_member, read_order_group, write_order_group, read_risk_limit, write_risk_limit, read_futures_series, write_futures_series, read_ticket, write_ticket


def read_terms(message: Any) -> Terms:
    return Terms(
        PRICING_OF[message.pricing],
        ROUTE_OF[message.route],
        message.peak,
        message.undisclosed,
        message.short_sell,
        message.short_quantity,
        message.stabilisation,
        message.mid_tick,
        message.half_ticks,
        message.minimum,
        message.single_fill,
        message.days,
        message.preference_only,
        message.basic,
        message.quote,
        read_ticket(message.ticket) if message.HasField("ticket") else None,
    )


def write_terms(record: Terms, message: Any) -> None:
    message.pricing = record.pricing
    if record.route:
        message.route = record.route
    if record.peak:
        message.peak = record.peak
    if record.undisclosed:
        message.undisclosed = record.undisclosed
    if record.short_sell:
        message.short_sell = record.short_sell
    if record.short_quantity:
        message.short_quantity = record.short_quantity
    if record.stabilisation:
        message.stabilisation = record.stabilisation
    if record.mid_tick:
        message.mid_tick = record.mid_tick
    if record.half_ticks:
        message.half_ticks = record.half_ticks
    if record.minimum:
        message.minimum = record.minimum
    if record.single_fill:
        message.single_fill = record.single_fill
    if record.days:
        message.days = record.days
    if record.preference_only:
        message.preference_only = record.preference_only
    if record.basic:
        message.basic = record.basic
    if record.quote:
        message.quote = record.quote
    if record.ticket is not None:
        write_ticket(record.ticket, message.ticket)


CONVERSIONS: dict[type, Conversion] = {
    Terms: (orders_pb2.Terms, read_terms, write_terms),
}

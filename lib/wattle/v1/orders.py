"""Generated from wattle/v1/orders.proto by `make generate`. Do not edit."""

from __future__ import annotations

from enum import IntEnum
from typing import ClassVar, Final, TypeAlias, final

from mypy_extensions import mypyc_attr

from wattle.record import Record
from wattle.wire import Irregular, Reader, Writer
from wattle.v1.futures import ExpiryRule, decode_expiry_rule, PriceMethod, decode_price_method, FuturesMarket, Contract, Strip, OptionTerms, InterSpread, Member, OrderGroup, RiskLimit, FuturesSeries, Ticket


class Side(IntEnum):
    NONE = 0
    BUY = 1
    SELL = 2


SIDE_OF: Final[dict[int, Side]] = {int(m): m for m in Side}
_SIDE_OF: Final = [SIDE_OF.get(n) for n in range(max(Side) + 1)]


def decode_side(number: int) -> Side:
    member = _SIDE_OF[number]
    if member is None:
        raise Irregular
    return member


class Validity(IntEnum):
    DAY = 0
    FILL_AND_KILL = 1
    FILL_OR_KILL = 2
    DAYS = 3
    UNTIL_EXPIRY = 4
    UNTIL_CANCELLED = 5
    UNTIL_DATE = 6


VALIDITY_OF: Final[dict[int, Validity]] = {int(m): m for m in Validity}
_VALIDITY_OF: Final = [VALIDITY_OF.get(n) for n in range(max(Validity) + 1)]


def decode_validity(number: int) -> Validity:
    member = _VALIDITY_OF[number]
    if member is None:
        raise Irregular
    return member


class Pricing(IntEnum):
    LIMIT = 0
    MARKET = 1
    MARKET_TO_LIMIT = 2
    BEST_LIMIT = 3


PRICING_OF: Final[dict[int, Pricing]] = {int(m): m for m in Pricing}
_PRICING_OF: Final = [PRICING_OF.get(n) for n in range(max(Pricing) + 1)]


def decode_pricing(number: int) -> Pricing:
    member = _PRICING_OF[number]
    if member is None:
        raise Irregular
    return member


class Route(IntEnum):
    LIT = 0
    IMBALANCE = 1
    SWEEP = 2
    MID_POINT = 3
    DARK_LIMIT = 4
    ANY_PRICE_BLOCK = 5


ROUTE_OF: Final[dict[int, Route]] = {int(m): m for m in Route}
_ROUTE_OF: Final = [ROUTE_OF.get(n) for n in range(max(Route) + 1)]


def decode_route(number: int) -> Route:
    member = _ROUTE_OF[number]
    if member is None:
        raise Irregular
    return member


class Reason(IntEnum):
    NONE = 0
    DELETED = 1
    AMENDED = 5
    ADDED = 6
    DELETED_BY_SYSTEM = 9
    DELETED_BY_OPERATOR = 10
    REFRESHED = 13
    STATE_CHANGE = 21
    PURGED = 23
    DAY_ENDED = 24
    EXPIRED = 26
    AWAY_FROM_MARKET = 27
    RELOADED = 30
    AUCTION_ENDED = 34
    DISCLOSED = 39
    DELTA_PROTECTION = 41
    QUANTITY_PROTECTION = 42
    SWEEP_CONVERTED = 48
    MINIMUM_RESET = 49
    SWEEP_RELOADED = 50
    CONNECTION_LOST = 100
    DONE_FOR_DAY = 200
    RESTATED = 201
    CONTRACT_EXPIRED = 202
    RISK_LIMIT = 203


REASON_OF: Final[dict[int, Reason]] = {int(m): m for m in Reason}
_REASON_OF: Final = [REASON_OF.get(n) for n in range(max(Reason) + 1)]


def decode_reason(number: int) -> Reason:
    member = _REASON_OF[number]
    if member is None:
        raise Irregular
    return member


class DealSource(IntEnum):
    NONE = 0
    CONTINUOUS = 1
    REPORTED = 3
    REPORTED_CROSSING = 5
    STANDARD_COMBINATION = 7
    AUCTION = 20
    TAILOR_MADE_COMBINATION = 36
    COMBINATION_AGAINST_OUTRIGHTS = 43
    CONTINUOUS_BOOKING = 44
    AUCTION_BOOKING = 45
    PREFERENCE = 46
    CENTRE_POINT = 47
    CENTRE_POINT_BOOKING = 48
    BLOCK = 50
    PREFERENCE_BLOCK = 51
    POST_CLOSE = 90
    POST_CLOSE_BOOKING = 91


DEAL_SOURCE_OF: Final[dict[int, DealSource]] = {int(m): m for m in DealSource}
_DEAL_SOURCE_OF: Final = [DEAL_SOURCE_OF.get(n) for n in range(max(DealSource) + 1)]


def decode_deal_source(number: int) -> DealSource:
    member = _DEAL_SOURCE_OF[number]
    if member is None:
        raise Irregular
    return member


class Status(IntEnum):
    RESTING = 0
    DONE = 1
    INACTIVE = 2
    DONE_FOR_DAY = 3


STATUS_OF: Final[dict[int, Status]] = {int(m): m for m in Status}
_STATUS_OF: Final = [STATUS_OF.get(n) for n in range(max(Status) + 1)]


def decode_status(number: int) -> Status:
    member = _STATUS_OF[number]
    if member is None:
        raise Irregular
    return member


@final
@mypyc_attr(acyclic=True)
class Terms(Record):
    """All that sets an order apart from a plain limit order, which has no terms."""

    __slots__ = ('pricing', 'route', 'peak', 'undisclosed', 'short_sell', 'short_quantity', 'stabilisation', 'mid_tick', 'half_ticks', 'minimum', 'single_fill', 'days', 'preference_only', 'basic', 'quote', 'ticket')
    FIELDS: ClassVar[tuple[str, ...]] = ('pricing', 'route', 'peak', 'undisclosed', 'short_sell', 'short_quantity', 'stabilisation', 'mid_tick', 'half_ticks', 'minimum', 'single_fill', 'days', 'preference_only', 'basic', 'quote', 'ticket')

    def __init__(
        self,
        pricing: Pricing = Pricing.LIMIT,
        route: Route = Route.LIT,
        peak: int = 0,
        undisclosed: bool = False,
        short_sell: bool = False,
        short_quantity: int = 0,
        stabilisation: bool = False,
        mid_tick: bool = False,
        half_ticks: bool = False,
        minimum: int = 0,
        single_fill: bool = False,
        days: int = 0,
        preference_only: bool = False,
        basic: bool = False,
        quote: bool = False,
        ticket: Ticket | None = None,
    ) -> None:
        self.pricing: Pricing = pricing
        self.route: Route = route
        self.peak: int = peak
        self.undisclosed: bool = undisclosed
        self.short_sell: bool = short_sell
        self.short_quantity: int = short_quantity
        self.stabilisation: bool = stabilisation
        self.mid_tick: bool = mid_tick
        self.half_ticks: bool = half_ticks
        self.minimum: int = minimum
        self.single_fill: bool = single_fill
        self.days: int = days
        self.preference_only: bool = preference_only
        self.basic: bool = basic
        self.quote: bool = quote
        self.ticket: Ticket | None = ticket

    def copy(self) -> Terms:
        return Terms(self.pricing, self.route, self.peak, self.undisclosed, self.short_sell, self.short_quantity, self.stabilisation, self.mid_tick, self.half_ticks, self.minimum, self.single_fill, self.days, self.preference_only, self.basic, self.quote, self.ticket)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Terms) and self.pricing == other.pricing and self.route == other.route and self.peak == other.peak and self.undisclosed == other.undisclosed and self.short_sell == other.short_sell and self.short_quantity == other.short_quantity and self.stabilisation == other.stabilisation and self.mid_tick == other.mid_tick and self.half_ticks == other.half_ticks and self.minimum == other.minimum and self.single_fill == other.single_fill and self.days == other.days and self.preference_only == other.preference_only and self.basic == other.basic and self.quote == other.quote and self.ticket == other.ticket

    def encode(self, writer: Writer) -> None:
        writer.uint32(8, self.pricing)
        writer.uint32(16, self.route)
        writer.uint64(24, self.peak)
        writer.flag(32, self.undisclosed)
        writer.flag(40, self.short_sell)
        writer.uint64(48, self.short_quantity)
        writer.flag(56, self.stabilisation)
        writer.flag(64, self.mid_tick)
        writer.flag(72, self.half_ticks)
        writer.uint64(80, self.minimum)
        writer.flag(88, self.single_fill)
        writer.uint32(96, self.days)
        writer.flag(104, self.preference_only)
        writer.flag(112, self.basic)
        writer.flag(120, self.quote)
        if self.ticket is not None:
            self.ticket.encode(writer.begin())
            writer.end(130)

    @staticmethod
    def decode(reader: Reader) -> Terms:
        pricing = decode_pricing(reader.uint32(8))
        route = decode_route(reader.uint32(16))
        peak = reader.uint64(24)
        undisclosed = reader.flag(32)
        short_sell = reader.flag(40)
        short_quantity = reader.uint64(48)
        stabilisation = reader.flag(56)
        mid_tick = reader.flag(64)
        half_ticks = reader.flag(72)
        minimum = reader.uint64(80)
        single_fill = reader.flag(88)
        days = reader.uint32(96)
        preference_only = reader.flag(104)
        basic = reader.flag(112)
        quote = reader.flag(120)
        ticket = Ticket.decode(reader.message(130)) if reader.has(130) else None
        return Terms(pricing, route, peak, undisclosed, short_sell, short_quantity, stabilisation, mid_tick, half_ticks, minimum, single_fill, days, preference_only, basic, quote, ticket)

"""Generated from wattle/v1/futures.proto by `make generate`. Do not edit."""

from __future__ import annotations

from enum import IntEnum
from typing import ClassVar, Final, TypeAlias, final

from mypy_extensions import mypyc_attr

from wattle.record import Record
from wattle.wire import Irregular, Reader, Writer


class ExpiryRule(IntEnum):
    THIRD_THURSDAY = 0
    BEFORE_SECOND_FRIDAY = 1
    FIFTEENTH = 2
    END_OF_MONTH = 3


EXPIRY_RULE_OF: Final[dict[int, ExpiryRule]] = {int(m): m for m in ExpiryRule}
_EXPIRY_RULE_OF: Final = [EXPIRY_RULE_OF.get(n) for n in range(max(ExpiryRule) + 1)]


def decode_expiry_rule(number: int) -> ExpiryRule:
    member = _EXPIRY_RULE_OF[number]
    if member is None:
        raise Irregular
    return member


class PriceMethod(IntEnum):
    NET = 0
    YIELD_DIFFERENCE = 2
    INDIVIDUAL = 3
    AVERAGE = 4


PRICE_METHOD_OF: Final[dict[int, PriceMethod]] = {int(m): m for m in PriceMethod}
_PRICE_METHOD_OF: Final = [PRICE_METHOD_OF.get(n) for n in range(max(PriceMethod) + 1)]


def decode_price_method(number: int) -> PriceMethod:
    member = _PRICE_METHOD_OF[number]
    if member is None:
        raise Irregular
    return member


@final
@mypyc_attr(acyclic=True)
class FuturesMarket(Record):
    """The futures market. It is the partition after ASX Trade's last."""

    __slots__ = ('contracts', 'inter_spreads', 'members', 'order_groups', 'risk_limits', 'always_open')
    FIELDS: ClassVar[tuple[str, ...]] = ('contracts', 'inter_spreads', 'members', 'order_groups', 'risk_limits', 'always_open')

    def __init__(
        self,
        contracts: list[Contract] | None = None,
        inter_spreads: list[InterSpread] | None = None,
        members: list[Member] | None = None,
        order_groups: list[OrderGroup] | None = None,
        risk_limits: list[RiskLimit] | None = None,
        always_open: bool = False,
    ) -> None:
        self.contracts: list[Contract] = contracts if contracts is not None else []
        self.inter_spreads: list[InterSpread] = inter_spreads if inter_spreads is not None else []
        self.members: list[Member] = members if members is not None else []
        self.order_groups: list[OrderGroup] = order_groups if order_groups is not None else []
        self.risk_limits: list[RiskLimit] = risk_limits if risk_limits is not None else []
        self.always_open: bool = always_open

    def copy(self) -> FuturesMarket:
        return FuturesMarket(self.contracts, self.inter_spreads, self.members, self.order_groups, self.risk_limits, self.always_open)

    def encode(self, writer: Writer) -> None:
        for contracts_item in self.contracts:
            contracts_item.encode(writer.begin())
            writer.end(10)
        for inter_spreads_item in self.inter_spreads:
            inter_spreads_item.encode(writer.begin())
            writer.end(18)
        for members_item in self.members:
            members_item.encode(writer.begin())
            writer.end(26)
        for order_groups_item in self.order_groups:
            order_groups_item.encode(writer.begin())
            writer.end(34)
        for risk_limits_item in self.risk_limits:
            risk_limits_item.encode(writer.begin())
            writer.end(42)
        writer.flag(48, self.always_open)

    @staticmethod
    def decode(reader: Reader) -> FuturesMarket:
        contracts = []
        while reader.has(10):
            contracts.append(Contract.decode(reader.message(10)))
        inter_spreads = []
        while reader.has(18):
            inter_spreads.append(InterSpread.decode(reader.message(18)))
        members = []
        while reader.has(26):
            members.append(Member.decode(reader.message(26)))
        order_groups = []
        while reader.has(34):
            order_groups.append(OrderGroup.decode(reader.message(34)))
        risk_limits = []
        while reader.has(42):
            risk_limits.append(RiskLimit.decode(reader.message(42)))
        always_open = reader.flag(48)
        return FuturesMarket(contracts, inter_spreads, members, order_groups, risk_limits, always_open)


@final
@mypyc_attr(acyclic=True)
class Contract(Record):
    __slots__ = ('code', 'name', 'price', 'slope', 'tick', 'decimals', 'unit', 'quarterly', 'serial', 'expiry_rule', 'last_trading', 'night_open', 'night_close', 'late_night_close', 'day_open', 'day_close', 'thresholds', 'extreme_range', 'spread_reach', 'roll_tick', 'butterflies', 'strips', 'strip_tick', 'options', 'maturity', 'coupon', 'payments_a_year', 'block_lot')
    FIELDS: ClassVar[tuple[str, ...]] = ('code', 'name', 'price', 'slope', 'tick', 'decimals', 'unit', 'quarterly', 'serial', 'expiry_rule', 'last_trading', 'night_open', 'night_close', 'late_night_close', 'day_open', 'day_close', 'thresholds', 'extreme_range', 'spread_reach', 'roll_tick', 'butterflies', 'strips', 'strip_tick', 'options', 'maturity', 'coupon', 'payments_a_year', 'block_lot')

    def __init__(
        self,
        code: str = "",
        name: str = "",
        price: int = 0,
        slope: int = 0,
        tick: int = 0,
        decimals: int = 0,
        unit: int = 0,
        quarterly: int = 0,
        serial: int = 0,
        expiry_rule: ExpiryRule = ExpiryRule.THIRD_THURSDAY,
        last_trading: int = 0,
        night_open: int = 0,
        night_close: int = 0,
        late_night_close: int = 0,
        day_open: int = 0,
        day_close: int = 0,
        thresholds: list[int] | None = None,
        extreme_range: int = 0,
        spread_reach: int = 0,
        roll_tick: int = 0,
        butterflies: bool = False,
        strips: list[Strip] | None = None,
        strip_tick: int = 0,
        options: OptionTerms | None = None,
        maturity: int = 0,
        coupon: int = 0,
        payments_a_year: int = 0,
        block_lot: int = 0,
    ) -> None:
        self.code: str = code
        self.name: str = name
        self.price: int = price
        self.slope: int = slope
        self.tick: int = tick
        self.decimals: int = decimals
        self.unit: int = unit
        self.quarterly: int = quarterly
        self.serial: int = serial
        self.expiry_rule: ExpiryRule = expiry_rule
        self.last_trading: int = last_trading
        self.night_open: int = night_open
        self.night_close: int = night_close
        self.late_night_close: int = late_night_close
        self.day_open: int = day_open
        self.day_close: int = day_close
        self.thresholds: list[int] = thresholds if thresholds is not None else []
        self.extreme_range: int = extreme_range
        self.spread_reach: int = spread_reach
        self.roll_tick: int = roll_tick
        self.butterflies: bool = butterflies
        self.strips: list[Strip] = strips if strips is not None else []
        self.strip_tick: int = strip_tick
        self.options: OptionTerms | None = options
        self.maturity: int = maturity
        self.coupon: int = coupon
        self.payments_a_year: int = payments_a_year
        self.block_lot: int = block_lot

    def copy(self) -> Contract:
        return Contract(self.code, self.name, self.price, self.slope, self.tick, self.decimals, self.unit, self.quarterly, self.serial, self.expiry_rule, self.last_trading, self.night_open, self.night_close, self.late_night_close, self.day_open, self.day_close, self.thresholds, self.extreme_range, self.spread_reach, self.roll_tick, self.butterflies, self.strips, self.strip_tick, self.options, self.maturity, self.coupon, self.payments_a_year, self.block_lot)

    def encode(self, writer: Writer) -> None:
        writer.string(10, self.code)
        writer.string(18, self.name)
        writer.int64(24, self.price)
        writer.sint64(32, self.slope)
        writer.int64(40, self.tick)
        writer.uint32(48, self.decimals)
        writer.uint64(56, self.unit)
        writer.uint32(64, self.quarterly)
        writer.uint32(72, self.serial)
        writer.uint32(80, self.expiry_rule)
        writer.uint32(88, self.last_trading)
        writer.uint32(96, self.night_open)
        writer.uint32(104, self.night_close)
        writer.uint32(112, self.late_night_close)
        writer.uint32(120, self.day_open)
        writer.uint32(128, self.day_close)
        writer.packed_uint32(138, self.thresholds)
        writer.uint32(144, self.extreme_range)
        writer.uint32(152, self.spread_reach)
        writer.int64(160, self.roll_tick)
        writer.flag(168, self.butterflies)
        for strips_item in self.strips:
            strips_item.encode(writer.begin())
            writer.end(178)
        writer.int64(184, self.strip_tick)
        if self.options is not None:
            self.options.encode(writer.begin())
            writer.end(194)
        writer.uint32(200, self.maturity)
        writer.uint32(208, self.coupon)
        writer.uint32(216, self.payments_a_year)
        writer.uint32(224, self.block_lot)

    @staticmethod
    def decode(reader: Reader) -> Contract:
        code = reader.string(10)
        name = reader.string(18)
        price = reader.int64(24)
        slope = reader.sint64(32)
        tick = reader.int64(40)
        decimals = reader.uint32(48)
        unit = reader.uint64(56)
        quarterly = reader.uint32(64)
        serial = reader.uint32(72)
        expiry_rule = decode_expiry_rule(reader.uint32(80))
        last_trading = reader.uint32(88)
        night_open = reader.uint32(96)
        night_close = reader.uint32(104)
        late_night_close = reader.uint32(112)
        day_open = reader.uint32(120)
        day_close = reader.uint32(128)
        thresholds = reader.packed_uint32(138)
        extreme_range = reader.uint32(144)
        spread_reach = reader.uint32(152)
        roll_tick = reader.int64(160)
        butterflies = reader.flag(168)
        strips = []
        while reader.has(178):
            strips.append(Strip.decode(reader.message(178)))
        strip_tick = reader.int64(184)
        options = OptionTerms.decode(reader.message(194)) if reader.has(194) else None
        maturity = reader.uint32(200)
        coupon = reader.uint32(208)
        payments_a_year = reader.uint32(216)
        block_lot = reader.uint32(224)
        return Contract(code, name, price, slope, tick, decimals, unit, quarterly, serial, expiry_rule, last_trading, night_open, night_close, late_night_close, day_open, day_close, thresholds, extreme_range, spread_reach, roll_tick, butterflies, strips, strip_tick, options, maturity, coupon, payments_a_year, block_lot)


@final
@mypyc_attr(acyclic=True)
class Strip(Record):
    """A pack or a bundle: consecutive quarterly months, priced at their average."""

    __slots__ = ('code', 'first', 'count')
    FIELDS: ClassVar[tuple[str, ...]] = ('code', 'first', 'count')

    def __init__(
        self,
        code: str = "",
        first: int = 0,
        count: int = 0,
    ) -> None:
        self.code: str = code
        self.first: int = first
        self.count: int = count

    def copy(self) -> Strip:
        return Strip(self.code, self.first, self.count)

    def encode(self, writer: Writer) -> None:
        writer.string(10, self.code)
        writer.uint32(16, self.first)
        writer.uint32(24, self.count)

    @staticmethod
    def decode(reader: Reader) -> Strip:
        code = reader.string(10)
        first = reader.uint32(16)
        count = reader.uint32(24)
        return Strip(code, first, count)


@final
@mypyc_attr(acyclic=True)
class OptionTerms(Record):
    __slots__ = ('months', 'strikes', 'strike_step', 'tick', 'volatility')
    FIELDS: ClassVar[tuple[str, ...]] = ('months', 'strikes', 'strike_step', 'tick', 'volatility')

    def __init__(
        self,
        months: int = 0,
        strikes: int = 0,
        strike_step: int = 0,
        tick: int = 0,
        volatility: int = 0,
    ) -> None:
        self.months: int = months
        self.strikes: int = strikes
        self.strike_step: int = strike_step
        self.tick: int = tick
        self.volatility: int = volatility

    def copy(self) -> OptionTerms:
        return OptionTerms(self.months, self.strikes, self.strike_step, self.tick, self.volatility)

    def encode(self, writer: Writer) -> None:
        writer.uint32(8, self.months)
        writer.uint32(16, self.strikes)
        writer.int64(24, self.strike_step)
        writer.int64(32, self.tick)
        writer.uint32(40, self.volatility)

    @staticmethod
    def decode(reader: Reader) -> OptionTerms:
        months = reader.uint32(8)
        strikes = reader.uint32(16)
        strike_step = reader.int64(24)
        tick = reader.int64(32)
        volatility = reader.uint32(40)
        return OptionTerms(months, strikes, strike_step, tick, volatility)


@final
@mypyc_attr(acyclic=True)
class InterSpread(Record):
    """Buying it buys the first contract and sells the second. The ratios do not affect its price."""

    __slots__ = ('first', 'second', 'first_ratio', 'second_ratio', 'tick')
    FIELDS: ClassVar[tuple[str, ...]] = ('first', 'second', 'first_ratio', 'second_ratio', 'tick')

    def __init__(
        self,
        first: str = "",
        second: str = "",
        first_ratio: int = 0,
        second_ratio: int = 0,
        tick: int = 0,
    ) -> None:
        self.first: str = first
        self.second: str = second
        self.first_ratio: int = first_ratio
        self.second_ratio: int = second_ratio
        self.tick: int = tick

    def copy(self) -> InterSpread:
        return InterSpread(self.first, self.second, self.first_ratio, self.second_ratio, self.tick)

    def encode(self, writer: Writer) -> None:
        writer.string(10, self.first)
        writer.string(18, self.second)
        writer.uint32(24, self.first_ratio)
        writer.uint32(32, self.second_ratio)
        writer.int64(40, self.tick)

    @staticmethod
    def decode(reader: Reader) -> InterSpread:
        first = reader.string(10)
        second = reader.string(18)
        first_ratio = reader.uint32(24)
        second_ratio = reader.uint32(32)
        tick = reader.int64(40)
        return InterSpread(first, second, first_ratio, second_ratio, tick)


@final
@mypyc_attr(acyclic=True)
class Member(Record):
    """A firm. Its number is not that of any ASX Trade participant."""

    __slots__ = ('number', 'code', 'clearer')
    FIELDS: ClassVar[tuple[str, ...]] = ('number', 'code', 'clearer')

    def __init__(
        self,
        number: int = 0,
        code: str = "",
        clearer: str = "",
    ) -> None:
        self.number: int = number
        self.code: str = code
        self.clearer: str = clearer

    def copy(self) -> Member:
        return Member(self.number, self.code, self.clearer)

    def encode(self, writer: Writer) -> None:
        writer.uint32(8, self.number)
        writer.string(18, self.code)
        writer.string(26, self.clearer)

    @staticmethod
    def decode(reader: Reader) -> Member:
        number = reader.uint32(8)
        code = reader.string(18)
        clearer = reader.string(26)
        return Member(number, code, clearer)


@final
@mypyc_attr(acyclic=True)
class OrderGroup(Record):
    """A shared order group: its users, all of one firm, control each other's orders in it."""

    __slots__ = ('id', 'owner', 'users')
    FIELDS: ClassVar[tuple[str, ...]] = ('id', 'owner', 'users')

    def __init__(
        self,
        id: int = 0,
        owner: str = "",
        users: list[str] | None = None,
    ) -> None:
        self.id: int = id
        self.owner: str = owner
        self.users: list[str] = users if users is not None else []

    def copy(self) -> OrderGroup:
        return OrderGroup(self.id, self.owner, self.users)

    def encode(self, writer: Writer) -> None:
        writer.uint32(8, self.id)
        writer.string(18, self.owner)
        for users_item in self.users:
            writer.string(26, users_item, True)

    @staticmethod
    def decode(reader: Reader) -> OrderGroup:
        id = reader.uint32(8)
        owner = reader.string(18)
        users = []
        while reader.has(26):
            users.append(reader.string(26))
        return OrderGroup(id, owner, users)


@final
@mypyc_attr(acyclic=True)
class RiskLimit(Record):
    """Bounds the day's net position in a contract, together with what the open orders could add."""

    __slots__ = ('participant', 'account', 'contract', 'long', 'short')
    FIELDS: ClassVar[tuple[str, ...]] = ('participant', 'account', 'contract', 'long', 'short')

    def __init__(
        self,
        participant: int = 0,
        account: str = "",
        contract: str = "",
        long: int = 0,
        short: int = 0,
    ) -> None:
        self.participant: int = participant
        self.account: str = account
        self.contract: str = contract
        self.long: int = long
        self.short: int = short

    def copy(self) -> RiskLimit:
        return RiskLimit(self.participant, self.account, self.contract, self.long, self.short)

    def encode(self, writer: Writer) -> None:
        writer.uint32(8, self.participant)
        writer.string(18, self.account)
        writer.string(26, self.contract)
        writer.uint64(32, self.long)
        writer.uint64(40, self.short)

    @staticmethod
    def decode(reader: Reader) -> RiskLimit:
        participant = reader.uint32(8)
        account = reader.string(18)
        contract = reader.string(26)
        long = reader.uint64(32)
        short = reader.uint64(40)
        return RiskLimit(participant, account, contract, long, short)


@final
@mypyc_attr(acyclic=True)
class FuturesSeries(Record):
    """What only a series of ASX 24 has. Its expiry is its last trade date."""

    __slots__ = ('contract', 'month', 'last_trading', 'threshold', 'extreme_range', 'underlying_id', 'price_method', 'fixed_price', 'unlinked')
    FIELDS: ClassVar[tuple[str, ...]] = ('contract', 'month', 'last_trading', 'threshold', 'extreme_range', 'underlying_id', 'price_method', 'fixed_price', 'unlinked')

    def __init__(
        self,
        contract: str = "",
        month: int = 0,
        last_trading: int = 0,
        threshold: int = 0,
        extreme_range: int = 0,
        underlying_id: int = 0,
        price_method: PriceMethod = PriceMethod.NET,
        fixed_price: int = 0,
        unlinked: bool = False,
    ) -> None:
        self.contract: str = contract
        self.month: int = month
        self.last_trading: int = last_trading
        self.threshold: int = threshold
        self.extreme_range: int = extreme_range
        self.underlying_id: int = underlying_id
        self.price_method: PriceMethod = price_method
        self.fixed_price: int = fixed_price
        self.unlinked: bool = unlinked

    def copy(self) -> FuturesSeries:
        return FuturesSeries(self.contract, self.month, self.last_trading, self.threshold, self.extreme_range, self.underlying_id, self.price_method, self.fixed_price, self.unlinked)

    def encode(self, writer: Writer) -> None:
        writer.string(10, self.contract)
        writer.uint32(16, self.month)
        writer.int64(24, self.last_trading)
        writer.uint32(32, self.threshold)
        writer.uint32(40, self.extreme_range)
        writer.uint32(48, self.underlying_id)
        writer.uint32(56, self.price_method)
        writer.sint64(64, self.fixed_price)
        writer.flag(72, self.unlinked)

    @staticmethod
    def decode(reader: Reader) -> FuturesSeries:
        contract = reader.string(10)
        month = reader.uint32(16)
        last_trading = reader.int64(24)
        threshold = reader.uint32(32)
        extreme_range = reader.uint32(40)
        underlying_id = reader.uint32(48)
        price_method = decode_price_method(reader.uint32(56))
        fixed_price = reader.sint64(64)
        unlinked = reader.flag(72)
        return FuturesSeries(contract, month, last_trading, threshold, extreme_range, underlying_id, price_method, fixed_price, unlinked)


@final
@mypyc_attr(acyclic=True)
class Ticket(Record):
    """What only an order of ASX 24 has."""

    __slots__ = ('trader', 'group', 'account', 'account_type', 'cancel_on_disconnect', 'expire_date', 'expire_time', 'value')
    FIELDS: ClassVar[tuple[str, ...]] = ('trader', 'group', 'account', 'account_type', 'cancel_on_disconnect', 'expire_date', 'expire_time', 'value')

    def __init__(
        self,
        trader: str = "",
        group: int = 0,
        account: str = "",
        account_type: int = 0,
        cancel_on_disconnect: bool = False,
        expire_date: int = 0,
        expire_time: int = 0,
        value: str = "",
    ) -> None:
        self.trader: str = trader
        self.group: int = group
        self.account: str = account
        self.account_type: int = account_type
        self.cancel_on_disconnect: bool = cancel_on_disconnect
        self.expire_date: int = expire_date
        self.expire_time: int = expire_time
        self.value: str = value

    def copy(self) -> Ticket:
        return Ticket(self.trader, self.group, self.account, self.account_type, self.cancel_on_disconnect, self.expire_date, self.expire_time, self.value)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Ticket) and self.trader == other.trader and self.group == other.group and self.account == other.account and self.account_type == other.account_type and self.cancel_on_disconnect == other.cancel_on_disconnect and self.expire_date == other.expire_date and self.expire_time == other.expire_time and self.value == other.value

    def encode(self, writer: Writer) -> None:
        writer.string(10, self.trader)
        writer.uint32(16, self.group)
        writer.string(26, self.account)
        writer.uint32(32, self.account_type)
        writer.flag(40, self.cancel_on_disconnect)
        writer.uint32(48, self.expire_date)
        writer.int64(56, self.expire_time)
        writer.string(66, self.value)

    @staticmethod
    def decode(reader: Reader) -> Ticket:
        trader = reader.string(10)
        group = reader.uint32(16)
        account = reader.string(26)
        account_type = reader.uint32(32)
        cancel_on_disconnect = reader.flag(40)
        expire_date = reader.uint32(48)
        expire_time = reader.int64(56)
        value = reader.string(66)
        return Ticket(trader, group, account, account_type, cancel_on_disconnect, expire_date, expire_time, value)

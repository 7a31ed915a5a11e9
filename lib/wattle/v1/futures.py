"""Generated from wattle/v1/futures.proto by `make generate`. Do not edit."""
# mypy: disable-error-code="no-any-return"

from __future__ import annotations

from enum import IntEnum
from typing import Any, ClassVar, Final, TypeAlias, final

from google.protobuf.message import DecodeError
from mypy_extensions import mypyc_attr

from wattle.record import Record, RecordError
from wattle.v1 import futures_pb2


class ExpiryRule(IntEnum):
    THIRD_THURSDAY = 0
    BEFORE_SECOND_FRIDAY = 1
    FIFTEENTH = 2
    END_OF_MONTH = 3


EXPIRY_RULE_OF: Final[dict[int, ExpiryRule]] = {int(m): m for m in ExpiryRule}


class PriceMethod(IntEnum):
    NET = 0
    YIELD_DIFFERENCE = 2
    INDIVIDUAL = 3
    AVERAGE = 4


PRICE_METHOD_OF: Final[dict[int, PriceMethod]] = {int(m): m for m in PriceMethod}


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

    @staticmethod
    def from_proto(message: Any) -> FuturesMarket:
        return FuturesMarket(
            [Contract.from_proto(item) for item in message.contracts],
            [InterSpread.from_proto(item) for item in message.inter_spreads],
            [Member.from_proto(item) for item in message.members],
            [OrderGroup.from_proto(item) for item in message.order_groups],
            [RiskLimit.from_proto(item) for item in message.risk_limits],
            message.always_open,
        )

    def write(self, message: Any) -> None:
        add = message.contracts.add
        for contracts_item in self.contracts:
            contracts_item.write(add())
        add = message.inter_spreads.add
        for inter_spreads_item in self.inter_spreads:
            inter_spreads_item.write(add())
        add = message.members.add
        for members_item in self.members:
            members_item.write(add())
        add = message.order_groups.add
        for order_groups_item in self.order_groups:
            order_groups_item.write(add())
        add = message.risk_limits.add
        for risk_limits_item in self.risk_limits:
            risk_limits_item.write(add())
        if self.always_open:
            message.always_open = self.always_open
        message.SetInParent()

    def to_proto(self) -> futures_pb2.FuturesMarket:
        message: Any = futures_pb2.FuturesMarket()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> FuturesMarket:
        try:
            return FuturesMarket.from_proto(futures_pb2.FuturesMarket.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored FuturesMarket is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> Contract:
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
            [Strip.from_proto(item) for item in message.strips],
            message.strip_tick,
            OptionTerms.from_proto(message.options) if message.HasField("options") else None,
            message.maturity,
            message.coupon,
            message.payments_a_year,
            message.block_lot,
        )

    def write(self, message: Any) -> None:
        message.code = self.code
        if self.name:
            message.name = self.name
        if self.price:
            message.price = self.price
        if self.slope:
            message.slope = self.slope
        if self.tick:
            message.tick = self.tick
        if self.decimals:
            message.decimals = self.decimals
        if self.unit:
            message.unit = self.unit
        if self.quarterly:
            message.quarterly = self.quarterly
        if self.serial:
            message.serial = self.serial
        if self.expiry_rule is not ExpiryRule.THIRD_THURSDAY:
            message.expiry_rule = self.expiry_rule
        if self.last_trading:
            message.last_trading = self.last_trading
        if self.night_open:
            message.night_open = self.night_open
        if self.night_close:
            message.night_close = self.night_close
        if self.late_night_close:
            message.late_night_close = self.late_night_close
        if self.day_open:
            message.day_open = self.day_open
        if self.day_close:
            message.day_close = self.day_close
        message.thresholds.extend(self.thresholds)
        if self.extreme_range:
            message.extreme_range = self.extreme_range
        if self.spread_reach:
            message.spread_reach = self.spread_reach
        if self.roll_tick:
            message.roll_tick = self.roll_tick
        if self.butterflies:
            message.butterflies = self.butterflies
        add = message.strips.add
        for strips_item in self.strips:
            strips_item.write(add())
        if self.strip_tick:
            message.strip_tick = self.strip_tick
        if self.options is not None:
            self.options.write(message.options)
        if self.maturity:
            message.maturity = self.maturity
        if self.coupon:
            message.coupon = self.coupon
        if self.payments_a_year:
            message.payments_a_year = self.payments_a_year
        if self.block_lot:
            message.block_lot = self.block_lot

    def to_proto(self) -> futures_pb2.Contract:
        message: Any = futures_pb2.Contract()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Contract:
        try:
            return Contract.from_proto(futures_pb2.Contract.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Contract is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> Strip:
        return Strip(
            message.code,
            message.first,
            message.count,
        )

    def write(self, message: Any) -> None:
        message.code = self.code
        if self.first:
            message.first = self.first
        if self.count:
            message.count = self.count

    def to_proto(self) -> futures_pb2.Strip:
        message: Any = futures_pb2.Strip()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Strip:
        try:
            return Strip.from_proto(futures_pb2.Strip.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Strip is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> OptionTerms:
        return OptionTerms(
            message.months,
            message.strikes,
            message.strike_step,
            message.tick,
            message.volatility,
        )

    def write(self, message: Any) -> None:
        message.months = self.months
        if self.strikes:
            message.strikes = self.strikes
        if self.strike_step:
            message.strike_step = self.strike_step
        if self.tick:
            message.tick = self.tick
        if self.volatility:
            message.volatility = self.volatility

    def to_proto(self) -> futures_pb2.OptionTerms:
        message: Any = futures_pb2.OptionTerms()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> OptionTerms:
        try:
            return OptionTerms.from_proto(futures_pb2.OptionTerms.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored OptionTerms is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> InterSpread:
        return InterSpread(
            message.first,
            message.second,
            message.first_ratio,
            message.second_ratio,
            message.tick,
        )

    def write(self, message: Any) -> None:
        message.first = self.first
        if self.second:
            message.second = self.second
        if self.first_ratio:
            message.first_ratio = self.first_ratio
        if self.second_ratio:
            message.second_ratio = self.second_ratio
        if self.tick:
            message.tick = self.tick

    def to_proto(self) -> futures_pb2.InterSpread:
        message: Any = futures_pb2.InterSpread()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> InterSpread:
        try:
            return InterSpread.from_proto(futures_pb2.InterSpread.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored InterSpread is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> Member:
        return Member(
            message.number,
            message.code,
            message.clearer,
        )

    def write(self, message: Any) -> None:
        message.number = self.number
        if self.code:
            message.code = self.code
        if self.clearer:
            message.clearer = self.clearer

    def to_proto(self) -> futures_pb2.Member:
        message: Any = futures_pb2.Member()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Member:
        try:
            return Member.from_proto(futures_pb2.Member.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Member is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> OrderGroup:
        return OrderGroup(
            message.id,
            message.owner,
            [item for item in message.users],
        )

    def write(self, message: Any) -> None:
        message.id = self.id
        if self.owner:
            message.owner = self.owner
        message.users.extend(self.users)

    def to_proto(self) -> futures_pb2.OrderGroup:
        message: Any = futures_pb2.OrderGroup()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> OrderGroup:
        try:
            return OrderGroup.from_proto(futures_pb2.OrderGroup.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored OrderGroup is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> RiskLimit:
        return RiskLimit(
            message.participant,
            message.account,
            message.contract,
            message.long,
            message.short,
        )

    def write(self, message: Any) -> None:
        message.participant = self.participant
        if self.account:
            message.account = self.account
        if self.contract:
            message.contract = self.contract
        if self.long:
            message.long = self.long
        if self.short:
            message.short = self.short

    def to_proto(self) -> futures_pb2.RiskLimit:
        message: Any = futures_pb2.RiskLimit()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> RiskLimit:
        try:
            return RiskLimit.from_proto(futures_pb2.RiskLimit.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored RiskLimit is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> FuturesSeries:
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

    def write(self, message: Any) -> None:
        message.contract = self.contract
        if self.month:
            message.month = self.month
        if self.last_trading:
            message.last_trading = self.last_trading
        if self.threshold:
            message.threshold = self.threshold
        if self.extreme_range:
            message.extreme_range = self.extreme_range
        if self.underlying_id:
            message.underlying_id = self.underlying_id
        if self.price_method is not PriceMethod.NET:
            message.price_method = self.price_method
        if self.fixed_price:
            message.fixed_price = self.fixed_price
        if self.unlinked:
            message.unlinked = self.unlinked

    def to_proto(self) -> futures_pb2.FuturesSeries:
        message: Any = futures_pb2.FuturesSeries()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> FuturesSeries:
        try:
            return FuturesSeries.from_proto(futures_pb2.FuturesSeries.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored FuturesSeries is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> Ticket:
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

    def write(self, message: Any) -> None:
        message.trader = self.trader
        if self.group:
            message.group = self.group
        if self.account:
            message.account = self.account
        if self.account_type:
            message.account_type = self.account_type
        if self.cancel_on_disconnect:
            message.cancel_on_disconnect = self.cancel_on_disconnect
        if self.expire_date:
            message.expire_date = self.expire_date
        if self.expire_time:
            message.expire_time = self.expire_time
        if self.value:
            message.value = self.value

    def to_proto(self) -> futures_pb2.Ticket:
        message: Any = futures_pb2.Ticket()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Ticket:
        try:
            return Ticket.from_proto(futures_pb2.Ticket.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Ticket is damaged, or was written by a newer release: {error}"
            ) from None

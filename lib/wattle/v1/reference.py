"""Generated from wattle/v1/reference.proto by `make generate`. Do not edit."""
# mypy: disable-error-code="no-any-return"

from __future__ import annotations

from enum import IntEnum
from typing import Any, ClassVar, Final, TypeAlias, final

from google.protobuf.message import DecodeError
from mypy_extensions import mypyc_attr

from wattle.record import Record, RecordError
from wattle.v1 import reference_pb2
from wattle.v1.futures import ExpiryRule, EXPIRY_RULE_OF, PriceMethod, PRICE_METHOD_OF, FuturesMarket, Contract, Strip, OptionTerms, InterSpread, Member, OrderGroup, RiskLimit, FuturesSeries, Ticket


class SessionState(IntEnum):
    NONE = 0
    PRE_NR = 1
    TRADING_HALT = 2
    SUSPEND = 3
    ADJUST = 4
    PRE_OPEN = 5
    ENQUIRE = 6
    ADJUST_ON = 8
    CLOSE = 9
    CSPA = 10
    LATE_TRADING = 11
    OPEN = 12
    OPEN_NIGHT_TRADING = 13
    PRE_CSPA = 14
    PRE_NIGHT_TRADING = 15
    PURGE_ORDERS = 16
    SYSTEM_MAINTENANCE = 17
    OPEN_QUOTE_DISPLAY = 18
    REG_HALT = 21
    CANCEL_ONLY = 23
    OSPA = 24
    POST_CLOSE = 25


SESSION_STATE_OF: Final[dict[int, SessionState]] = {int(m): m for m in SessionState}


class Asset(IntEnum):
    STOCK = 0
    INDEX = 1
    INTEREST_RATE = 2


ASSET_OF: Final[dict[int, Asset]] = {int(m): m for m in Asset}


class Product(IntEnum):
    NONE = 0
    OPTION = 1
    FUTURE = 3
    CASH = 5
    COMBINATION = 11


PRODUCT_OF: Final[dict[int, Product]] = {int(m): m for m in Product}


class Style(IntEnum):
    NONE = 0
    AMERICAN = 1
    EUROPEAN = 2


STYLE_OF: Final[dict[int, Style]] = {int(m): m for m in Style}


class Right(IntEnum):
    NONE = 0
    CALL = 1
    PUT = 2


RIGHT_OF: Final[dict[int, Right]] = {int(m): m for m in Right}


class Protocol(IntEnum):
    OUCH = 0
    OI = 1
    FIX = 2


PROTOCOL_OF: Final[dict[int, Protocol]] = {int(m): m for m in Protocol}


class CancelOnDisconnect(IntEnum):
    NEVER = 0
    IMMEDIATE = 1
    AFTER_14_SECONDS = 2
    AFTER_21_SECONDS = 3
    AFTER_180_SECONDS = 4
    ALL_AFTER_180_SECONDS = 5


CANCEL_ON_DISCONNECT_OF: Final[dict[int, CancelOnDisconnect]] = {int(m): m for m in CancelOnDisconnect}


class UserType(IntEnum):
    TRADING = 0
    ENQUIRY = 1
    MARKET_MAKER = 2
    TRAINING = 3
    SERVICE_PROVIDER = 4
    VENDOR = 5
    INDEX = 6


USER_TYPE_OF: Final[dict[int, UserType]] = {int(m): m for m in UserType}


@final
@mypyc_attr(acyclic=True)
class Venue(Record):
    """All reference data, as it stood when the venue was created."""

    __slots__ = ('id', 'seed', 'clock', 'exchange', 'calendar', 'partitions', 'schedules', 'tick_tables', 'markets', 'groups', 'types', 'underlyings', 'classes', 'series', 'participants', 'futures')
    FIELDS: ClassVar[tuple[str, ...]] = ('id', 'seed', 'clock', 'exchange', 'calendar', 'partitions', 'schedules', 'tick_tables', 'markets', 'groups', 'types', 'underlyings', 'classes', 'series', 'participants', 'futures')

    def __init__(
        self,
        id: str = "",
        seed: int = 0,
        clock: ClockSetting | None = None,
        exchange: Exchange | None = None,
        calendar: Calendar | None = None,
        partitions: list[Partition] | None = None,
        schedules: list[Schedule] | None = None,
        tick_tables: list[TickTable] | None = None,
        markets: list[Market] | None = None,
        groups: list[InstrumentGroup] | None = None,
        types: list[InstrumentType] | None = None,
        underlyings: list[Underlying] | None = None,
        classes: list[InstrumentClass] | None = None,
        series: list[Series] | None = None,
        participants: list[Participant] | None = None,
        futures: FuturesMarket | None = None,
    ) -> None:
        self.id: str = id
        self.seed: int = seed
        self.clock: ClockSetting = clock if clock is not None else ClockSetting()
        self.exchange: Exchange = exchange if exchange is not None else Exchange()
        self.calendar: Calendar = calendar if calendar is not None else Calendar()
        self.partitions: list[Partition] = partitions if partitions is not None else []
        self.schedules: list[Schedule] = schedules if schedules is not None else []
        self.tick_tables: list[TickTable] = tick_tables if tick_tables is not None else []
        self.markets: list[Market] = markets if markets is not None else []
        self.groups: list[InstrumentGroup] = groups if groups is not None else []
        self.types: list[InstrumentType] = types if types is not None else []
        self.underlyings: list[Underlying] = underlyings if underlyings is not None else []
        self.classes: list[InstrumentClass] = classes if classes is not None else []
        self.series: list[Series] = series if series is not None else []
        self.participants: list[Participant] = participants if participants is not None else []
        self.futures: FuturesMarket | None = futures

    def copy(self) -> Venue:
        return Venue(self.id, self.seed, self.clock, self.exchange, self.calendar, self.partitions, self.schedules, self.tick_tables, self.markets, self.groups, self.types, self.underlyings, self.classes, self.series, self.participants, self.futures)

    @staticmethod
    def from_proto(message: Any) -> Venue:
        return Venue(
            message.id,
            message.seed,
            ClockSetting.from_proto(message.clock),
            Exchange.from_proto(message.exchange),
            Calendar.from_proto(message.calendar),
            [Partition.from_proto(item) for item in message.partitions],
            [Schedule.from_proto(item) for item in message.schedules],
            [TickTable.from_proto(item) for item in message.tick_tables],
            [Market.from_proto(item) for item in message.markets],
            [InstrumentGroup.from_proto(item) for item in message.groups],
            [InstrumentType.from_proto(item) for item in message.types],
            [Underlying.from_proto(item) for item in message.underlyings],
            [InstrumentClass.from_proto(item) for item in message.classes],
            [Series.from_proto(item) for item in message.series],
            [Participant.from_proto(item) for item in message.participants],
            FuturesMarket.from_proto(message.futures) if message.HasField("futures") else None,
        )

    def write(self, message: Any) -> None:
        message.id = self.id
        if self.seed:
            message.seed = self.seed
        self.clock.write(message.clock)
        self.exchange.write(message.exchange)
        self.calendar.write(message.calendar)
        add = message.partitions.add
        for partitions_item in self.partitions:
            partitions_item.write(add())
        add = message.schedules.add
        for schedules_item in self.schedules:
            schedules_item.write(add())
        add = message.tick_tables.add
        for tick_tables_item in self.tick_tables:
            tick_tables_item.write(add())
        add = message.markets.add
        for markets_item in self.markets:
            markets_item.write(add())
        add = message.groups.add
        for groups_item in self.groups:
            groups_item.write(add())
        add = message.types.add
        for types_item in self.types:
            types_item.write(add())
        add = message.underlyings.add
        for underlyings_item in self.underlyings:
            underlyings_item.write(add())
        add = message.classes.add
        for classes_item in self.classes:
            classes_item.write(add())
        add = message.series.add
        for series_item in self.series:
            series_item.write(add())
        add = message.participants.add
        for participants_item in self.participants:
            participants_item.write(add())
        if self.futures is not None:
            self.futures.write(message.futures)

    def to_proto(self) -> reference_pb2.Venue:
        message: Any = reference_pb2.Venue()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Venue:
        try:
            return Venue.from_proto(reference_pb2.Venue.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Venue is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class ClockSetting(Record):
    """Ties the venue clock to wall time."""

    __slots__ = ('wall_time', 'venue_time', 'speed')
    FIELDS: ClassVar[tuple[str, ...]] = ('wall_time', 'venue_time', 'speed')

    def __init__(
        self,
        wall_time: int = 0,
        venue_time: int = 0,
        speed: int = 0,
    ) -> None:
        self.wall_time: int = wall_time
        self.venue_time: int = venue_time
        self.speed: int = speed

    def copy(self) -> ClockSetting:
        return ClockSetting(self.wall_time, self.venue_time, self.speed)

    @staticmethod
    def from_proto(message: Any) -> ClockSetting:
        return ClockSetting(
            message.wall_time,
            message.venue_time,
            message.speed,
        )

    def write(self, message: Any) -> None:
        message.wall_time = self.wall_time
        if self.venue_time:
            message.venue_time = self.venue_time
        if self.speed:
            message.speed = self.speed

    def to_proto(self) -> reference_pb2.ClockSetting:
        message: Any = reference_pb2.ClockSetting()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> ClockSetting:
        try:
            return ClockSetting.from_proto(reference_pb2.ClockSetting.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored ClockSetting is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class Exchange(Record):
    __slots__ = ('number', 'name', 'country', 'currency')
    FIELDS: ClassVar[tuple[str, ...]] = ('number', 'name', 'country', 'currency')

    def __init__(
        self,
        number: int = 0,
        name: str = "",
        country: str = "",
        currency: str = "",
    ) -> None:
        self.number: int = number
        self.name: str = name
        self.country: str = country
        self.currency: str = currency

    def copy(self) -> Exchange:
        return Exchange(self.number, self.name, self.country, self.currency)

    @staticmethod
    def from_proto(message: Any) -> Exchange:
        return Exchange(
            message.number,
            message.name,
            message.country,
            message.currency,
        )

    def write(self, message: Any) -> None:
        message.number = self.number
        if self.name:
            message.name = self.name
        if self.country:
            message.country = self.country
        if self.currency:
            message.currency = self.currency

    def to_proto(self) -> reference_pb2.Exchange:
        message: Any = reference_pb2.Exchange()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Exchange:
        try:
            return Exchange.from_proto(reference_pb2.Exchange.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Exchange is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class Calendar(Record):
    __slots__ = ('holidays', 'early_closes', 'availability_hours')
    FIELDS: ClassVar[tuple[str, ...]] = ('holidays', 'early_closes', 'availability_hours')

    def __init__(
        self,
        holidays: list[int] | None = None,
        early_closes: list[int] | None = None,
        availability_hours: bool = False,
    ) -> None:
        self.holidays: list[int] = holidays if holidays is not None else []
        self.early_closes: list[int] = early_closes if early_closes is not None else []
        self.availability_hours: bool = availability_hours

    def copy(self) -> Calendar:
        return Calendar(self.holidays, self.early_closes, self.availability_hours)

    @staticmethod
    def from_proto(message: Any) -> Calendar:
        return Calendar(
            [item for item in message.holidays],
            [item for item in message.early_closes],
            message.availability_hours,
        )

    def write(self, message: Any) -> None:
        message.holidays.extend(self.holidays)
        message.early_closes.extend(self.early_closes)
        if self.availability_hours:
            message.availability_hours = self.availability_hours
        message.SetInParent()

    def to_proto(self) -> reference_pb2.Calendar:
        message: Any = reference_pb2.Calendar()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Calendar:
        try:
            return Calendar.from_proto(reference_pb2.Calendar.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Calendar is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class Partition(Record):
    """One matching engine, and the inclusive range of commodity codes that it trades."""

    __slots__ = ('number', 'first_commodity', 'last_commodity')
    FIELDS: ClassVar[tuple[str, ...]] = ('number', 'first_commodity', 'last_commodity')

    def __init__(
        self,
        number: int = 0,
        first_commodity: int = 0,
        last_commodity: int = 0,
    ) -> None:
        self.number: int = number
        self.first_commodity: int = first_commodity
        self.last_commodity: int = last_commodity

    def copy(self) -> Partition:
        return Partition(self.number, self.first_commodity, self.last_commodity)

    @staticmethod
    def from_proto(message: Any) -> Partition:
        return Partition(
            message.number,
            message.first_commodity,
            message.last_commodity,
        )

    def write(self, message: Any) -> None:
        message.number = self.number
        if self.first_commodity:
            message.first_commodity = self.first_commodity
        if self.last_commodity:
            message.last_commodity = self.last_commodity

    def to_proto(self) -> reference_pb2.Partition:
        message: Any = reference_pb2.Partition()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Partition:
        try:
            return Partition.from_proto(reference_pb2.Partition.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Partition is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class Schedule(Record):
    """The trading states of one business day. The first step is the state that the day starts in."""

    __slots__ = ('name', 'steps')
    FIELDS: ClassVar[tuple[str, ...]] = ('name', 'steps')

    def __init__(
        self,
        name: str = "",
        steps: list[ScheduleStep] | None = None,
    ) -> None:
        self.name: str = name
        self.steps: list[ScheduleStep] = steps if steps is not None else []

    def copy(self) -> Schedule:
        return Schedule(self.name, self.steps)

    @staticmethod
    def from_proto(message: Any) -> Schedule:
        return Schedule(
            message.name,
            [ScheduleStep.from_proto(item) for item in message.steps],
        )

    def write(self, message: Any) -> None:
        message.name = self.name
        add = message.steps.add
        for steps_item in self.steps:
            steps_item.write(add())

    def to_proto(self) -> reference_pb2.Schedule:
        message: Any = reference_pb2.Schedule()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Schedule:
        try:
            return Schedule.from_proto(reference_pb2.Schedule.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Schedule is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class ScheduleStep(Record):
    __slots__ = ('state', 'at', 'random_seconds')
    FIELDS: ClassVar[tuple[str, ...]] = ('state', 'at', 'random_seconds')

    def __init__(
        self,
        state: SessionState = SessionState.NONE,
        at: int = 0,
        random_seconds: int = 0,
    ) -> None:
        self.state: SessionState = state
        self.at: int = at
        self.random_seconds: int = random_seconds

    def copy(self) -> ScheduleStep:
        return ScheduleStep(self.state, self.at, self.random_seconds)

    @staticmethod
    def from_proto(message: Any) -> ScheduleStep:
        return ScheduleStep(
            SESSION_STATE_OF[message.state],
            message.at,
            message.random_seconds,
        )

    def write(self, message: Any) -> None:
        message.state = self.state
        if self.at:
            message.at = self.at
        if self.random_seconds:
            message.random_seconds = self.random_seconds

    def to_proto(self) -> reference_pb2.ScheduleStep:
        message: Any = reference_pb2.ScheduleStep()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> ScheduleStep:
        try:
            return ScheduleStep.from_proto(reference_pb2.ScheduleStep.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored ScheduleStep is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class TickTable(Record):
    __slots__ = ('name', 'bands', 'premium_unit', 'in_points')
    FIELDS: ClassVar[tuple[str, ...]] = ('name', 'bands', 'premium_unit', 'in_points')

    def __init__(
        self,
        name: str = "",
        bands: list[TickBand] | None = None,
        premium_unit: int = 0,
        in_points: bool = False,
    ) -> None:
        self.name: str = name
        self.bands: list[TickBand] = bands if bands is not None else []
        self.premium_unit: int = premium_unit
        self.in_points: bool = in_points

    def copy(self) -> TickTable:
        return TickTable(self.name, self.bands, self.premium_unit, self.in_points)

    @staticmethod
    def from_proto(message: Any) -> TickTable:
        return TickTable(
            message.name,
            [TickBand.from_proto(item) for item in message.bands],
            message.premium_unit,
            message.in_points,
        )

    def write(self, message: Any) -> None:
        message.name = self.name
        add = message.bands.add
        for bands_item in self.bands:
            bands_item.write(add())
        if self.premium_unit:
            message.premium_unit = self.premium_unit
        if self.in_points:
            message.in_points = self.in_points

    def to_proto(self) -> reference_pb2.TickTable:
        message: Any = reference_pb2.TickTable()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> TickTable:
        try:
            return TickTable.from_proto(reference_pb2.TickTable.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored TickTable is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class TickBand(Record):
    """The prices from low to high, both included, in steps of tick from low."""

    __slots__ = ('low', 'high', 'tick')
    FIELDS: ClassVar[tuple[str, ...]] = ('low', 'high', 'tick')

    def __init__(
        self,
        low: int = 0,
        high: int = 0,
        tick: int = 0,
    ) -> None:
        self.low: int = low
        self.high: int = high
        self.tick: int = tick

    def copy(self) -> TickBand:
        return TickBand(self.low, self.high, self.tick)

    @staticmethod
    def from_proto(message: Any) -> TickBand:
        return TickBand(
            message.low,
            message.high,
            message.tick,
        )

    def write(self, message: Any) -> None:
        message.low = self.low
        if self.high:
            message.high = self.high
        if self.tick:
            message.tick = self.tick

    def to_proto(self) -> reference_pb2.TickBand:
        message: Any = reference_pb2.TickBand()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> TickBand:
        try:
            return TickBand.from_proto(reference_pb2.TickBand.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored TickBand is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class Market(Record):
    __slots__ = ('code', 'name', 'description', 'schedule', 'anonymous', 'practice', 'asset')
    FIELDS: ClassVar[tuple[str, ...]] = ('code', 'name', 'description', 'schedule', 'anonymous', 'practice', 'asset')

    def __init__(
        self,
        code: int = 0,
        name: str = "",
        description: str = "",
        schedule: str = "",
        anonymous: bool = False,
        practice: bool = False,
        asset: Asset = Asset.STOCK,
    ) -> None:
        self.code: int = code
        self.name: str = name
        self.description: str = description
        self.schedule: str = schedule
        self.anonymous: bool = anonymous
        self.practice: bool = practice
        self.asset: Asset = asset

    def copy(self) -> Market:
        return Market(self.code, self.name, self.description, self.schedule, self.anonymous, self.practice, self.asset)

    @staticmethod
    def from_proto(message: Any) -> Market:
        return Market(
            message.code,
            message.name,
            message.description,
            message.schedule,
            message.anonymous,
            message.practice,
            ASSET_OF[message.asset],
        )

    def write(self, message: Any) -> None:
        message.code = self.code
        if self.name:
            message.name = self.name
        if self.description:
            message.description = self.description
        if self.schedule:
            message.schedule = self.schedule
        if self.anonymous:
            message.anonymous = self.anonymous
        if self.practice:
            message.practice = self.practice
        if self.asset is not Asset.STOCK:
            message.asset = self.asset

    def to_proto(self) -> reference_pb2.Market:
        message: Any = reference_pb2.Market()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Market:
        try:
            return Market.from_proto(reference_pb2.Market.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Market is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class InstrumentGroup(Record):
    __slots__ = ('code', 'name', 'description', 'product', 'right', 'style', 'warrant', 'future_styled', 'short_name')
    FIELDS: ClassVar[tuple[str, ...]] = ('code', 'name', 'description', 'product', 'right', 'style', 'warrant', 'future_styled', 'short_name')

    def __init__(
        self,
        code: int = 0,
        name: str = "",
        description: str = "",
        product: Product = Product.NONE,
        right: Right = Right.NONE,
        style: Style = Style.NONE,
        warrant: bool = False,
        future_styled: bool = False,
        short_name: str = "",
    ) -> None:
        self.code: int = code
        self.name: str = name
        self.description: str = description
        self.product: Product = product
        self.right: Right = right
        self.style: Style = style
        self.warrant: bool = warrant
        self.future_styled: bool = future_styled
        self.short_name: str = short_name

    def copy(self) -> InstrumentGroup:
        return InstrumentGroup(self.code, self.name, self.description, self.product, self.right, self.style, self.warrant, self.future_styled, self.short_name)

    @staticmethod
    def from_proto(message: Any) -> InstrumentGroup:
        return InstrumentGroup(
            message.code,
            message.name,
            message.description,
            PRODUCT_OF[message.product],
            RIGHT_OF[message.right],
            STYLE_OF[message.style],
            message.warrant,
            message.future_styled,
            message.short_name,
        )

    def write(self, message: Any) -> None:
        message.code = self.code
        if self.name:
            message.name = self.name
        if self.description:
            message.description = self.description
        if self.product is not Product.NONE:
            message.product = self.product
        if self.right is not Right.NONE:
            message.right = self.right
        if self.style is not Style.NONE:
            message.style = self.style
        if self.warrant:
            message.warrant = self.warrant
        if self.future_styled:
            message.future_styled = self.future_styled
        if self.short_name:
            message.short_name = self.short_name

    def to_proto(self) -> reference_pb2.InstrumentGroup:
        message: Any = reference_pb2.InstrumentGroup()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> InstrumentGroup:
        try:
            return InstrumentGroup.from_proto(reference_pb2.InstrumentGroup.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored InstrumentGroup is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class InstrumentType(Record):
    """An instrument group on a market, and the order features that it offers."""

    __slots__ = ('market', 'group', 'name', 'description', 'schedule', 'icebergs', 'undisclosed', 'centre_point', 'crossing_prevention', 'short_selling', 'price_stabilisation', 'purge_floor')
    FIELDS: ClassVar[tuple[str, ...]] = ('market', 'group', 'name', 'description', 'schedule', 'icebergs', 'undisclosed', 'centre_point', 'crossing_prevention', 'short_selling', 'price_stabilisation', 'purge_floor')

    def __init__(
        self,
        market: int = 0,
        group: int = 0,
        name: str = "",
        description: str = "",
        schedule: str = "",
        icebergs: bool = False,
        undisclosed: bool = False,
        centre_point: bool = False,
        crossing_prevention: bool = False,
        short_selling: bool = False,
        price_stabilisation: bool = False,
        purge_floor: int | None = None,
    ) -> None:
        self.market: int = market
        self.group: int = group
        self.name: str = name
        self.description: str = description
        self.schedule: str = schedule
        self.icebergs: bool = icebergs
        self.undisclosed: bool = undisclosed
        self.centre_point: bool = centre_point
        self.crossing_prevention: bool = crossing_prevention
        self.short_selling: bool = short_selling
        self.price_stabilisation: bool = price_stabilisation
        self.purge_floor: int | None = purge_floor

    def copy(self) -> InstrumentType:
        return InstrumentType(self.market, self.group, self.name, self.description, self.schedule, self.icebergs, self.undisclosed, self.centre_point, self.crossing_prevention, self.short_selling, self.price_stabilisation, self.purge_floor)

    @staticmethod
    def from_proto(message: Any) -> InstrumentType:
        return InstrumentType(
            message.market,
            message.group,
            message.name,
            message.description,
            message.schedule,
            message.icebergs,
            message.undisclosed,
            message.centre_point,
            message.crossing_prevention,
            message.short_selling,
            message.price_stabilisation,
            message.purge_floor if message.HasField("purge_floor") else None,
        )

    def write(self, message: Any) -> None:
        message.market = self.market
        if self.group:
            message.group = self.group
        if self.name:
            message.name = self.name
        if self.description:
            message.description = self.description
        if self.schedule:
            message.schedule = self.schedule
        if self.icebergs:
            message.icebergs = self.icebergs
        if self.undisclosed:
            message.undisclosed = self.undisclosed
        if self.centre_point:
            message.centre_point = self.centre_point
        if self.crossing_prevention:
            message.crossing_prevention = self.crossing_prevention
        if self.short_selling:
            message.short_selling = self.short_selling
        if self.price_stabilisation:
            message.price_stabilisation = self.price_stabilisation
        if self.purge_floor is not None:
            message.purge_floor = self.purge_floor

    def to_proto(self) -> reference_pb2.InstrumentType:
        message: Any = reference_pb2.InstrumentType()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> InstrumentType:
        try:
            return InstrumentType.from_proto(reference_pb2.InstrumentType.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored InstrumentType is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class Underlying(Record):
    __slots__ = ('commodity', 'symbol', 'name', 'linked_commodity', 'asset', 'issuer', 'sector', 'isin', 'coupon')
    FIELDS: ClassVar[tuple[str, ...]] = ('commodity', 'symbol', 'name', 'linked_commodity', 'asset', 'issuer', 'sector', 'isin', 'coupon')

    def __init__(
        self,
        commodity: int = 0,
        symbol: str = "",
        name: str = "",
        linked_commodity: int = 0,
        asset: Asset = Asset.STOCK,
        issuer: str = "",
        sector: str = "",
        isin: str = "",
        coupon: Coupon | None = None,
    ) -> None:
        self.commodity: int = commodity
        self.symbol: str = symbol
        self.name: str = name
        self.linked_commodity: int = linked_commodity
        self.asset: Asset = asset
        self.issuer: str = issuer
        self.sector: str = sector
        self.isin: str = isin
        self.coupon: Coupon | None = coupon

    def copy(self) -> Underlying:
        return Underlying(self.commodity, self.symbol, self.name, self.linked_commodity, self.asset, self.issuer, self.sector, self.isin, self.coupon)

    @staticmethod
    def from_proto(message: Any) -> Underlying:
        return Underlying(
            message.commodity,
            message.symbol,
            message.name,
            message.linked_commodity,
            ASSET_OF[message.asset],
            message.issuer,
            message.sector,
            message.isin,
            Coupon.from_proto(message.coupon) if message.HasField("coupon") else None,
        )

    def write(self, message: Any) -> None:
        message.commodity = self.commodity
        if self.symbol:
            message.symbol = self.symbol
        if self.name:
            message.name = self.name
        if self.linked_commodity:
            message.linked_commodity = self.linked_commodity
        if self.asset is not Asset.STOCK:
            message.asset = self.asset
        if self.issuer:
            message.issuer = self.issuer
        if self.sector:
            message.sector = self.sector
        if self.isin:
            message.isin = self.isin
        if self.coupon is not None:
            self.coupon.write(message.coupon)

    def to_proto(self) -> reference_pb2.Underlying:
        message: Any = reference_pb2.Underlying()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Underlying:
        try:
            return Underlying.from_proto(reference_pb2.Underlying.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Underlying is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class Coupon(Record):
    """What an interest rate security pays."""

    __slots__ = ('face_value', 'rate', 'frequency', 'maturity')
    FIELDS: ClassVar[tuple[str, ...]] = ('face_value', 'rate', 'frequency', 'maturity')

    def __init__(
        self,
        face_value: int = 0,
        rate: int = 0,
        frequency: int = 0,
        maturity: int = 0,
    ) -> None:
        self.face_value: int = face_value
        self.rate: int = rate
        self.frequency: int = frequency
        self.maturity: int = maturity

    def copy(self) -> Coupon:
        return Coupon(self.face_value, self.rate, self.frequency, self.maturity)

    @staticmethod
    def from_proto(message: Any) -> Coupon:
        return Coupon(
            message.face_value,
            message.rate,
            message.frequency,
            message.maturity,
        )

    def write(self, message: Any) -> None:
        message.face_value = self.face_value
        if self.rate:
            message.rate = self.rate
        if self.frequency:
            message.frequency = self.frequency
        if self.maturity:
            message.maturity = self.maturity

    def to_proto(self) -> reference_pb2.Coupon:
        message: Any = reference_pb2.Coupon()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Coupon:
        try:
            return Coupon.from_proto(reference_pb2.Coupon.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Coupon is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class InstrumentClass(Record):
    """An instrument type on an underlying."""

    __slots__ = ('market', 'group', 'commodity', 'name', 'tick_table', 'schedule', 'lot_size', 'max_quantity', 'contract_size', 'price_limits', 'min_block_value', 'min_undisclosed_value', 'strike_unit')
    FIELDS: ClassVar[tuple[str, ...]] = ('market', 'group', 'commodity', 'name', 'tick_table', 'schedule', 'lot_size', 'max_quantity', 'contract_size', 'price_limits', 'min_block_value', 'min_undisclosed_value', 'strike_unit')

    def __init__(
        self,
        market: int = 0,
        group: int = 0,
        commodity: int = 0,
        name: str = "",
        tick_table: str = "",
        schedule: str = "",
        lot_size: int = 0,
        max_quantity: int = 0,
        contract_size: int = 0,
        price_limits: bool = False,
        min_block_value: int = 0,
        min_undisclosed_value: int = 0,
        strike_unit: int = 0,
    ) -> None:
        self.market: int = market
        self.group: int = group
        self.commodity: int = commodity
        self.name: str = name
        self.tick_table: str = tick_table
        self.schedule: str = schedule
        self.lot_size: int = lot_size
        self.max_quantity: int = max_quantity
        self.contract_size: int = contract_size
        self.price_limits: bool = price_limits
        self.min_block_value: int = min_block_value
        self.min_undisclosed_value: int = min_undisclosed_value
        self.strike_unit: int = strike_unit

    def copy(self) -> InstrumentClass:
        return InstrumentClass(self.market, self.group, self.commodity, self.name, self.tick_table, self.schedule, self.lot_size, self.max_quantity, self.contract_size, self.price_limits, self.min_block_value, self.min_undisclosed_value, self.strike_unit)

    @staticmethod
    def from_proto(message: Any) -> InstrumentClass:
        return InstrumentClass(
            message.market,
            message.group,
            message.commodity,
            message.name,
            message.tick_table,
            message.schedule,
            message.lot_size,
            message.max_quantity,
            message.contract_size,
            message.price_limits,
            message.min_block_value,
            message.min_undisclosed_value,
            message.strike_unit,
        )

    def write(self, message: Any) -> None:
        message.market = self.market
        if self.group:
            message.group = self.group
        if self.commodity:
            message.commodity = self.commodity
        if self.name:
            message.name = self.name
        if self.tick_table:
            message.tick_table = self.tick_table
        if self.schedule:
            message.schedule = self.schedule
        if self.lot_size:
            message.lot_size = self.lot_size
        if self.max_quantity:
            message.max_quantity = self.max_quantity
        if self.contract_size:
            message.contract_size = self.contract_size
        if self.price_limits:
            message.price_limits = self.price_limits
        if self.min_block_value:
            message.min_block_value = self.min_block_value
        if self.min_undisclosed_value:
            message.min_undisclosed_value = self.min_undisclosed_value
        if self.strike_unit:
            message.strike_unit = self.strike_unit

    def to_proto(self) -> reference_pb2.InstrumentClass:
        message: Any = reference_pb2.InstrumentClass()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> InstrumentClass:
        try:
            return InstrumentClass.from_proto(reference_pb2.InstrumentClass.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored InstrumentClass is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class Series(Record):
    """One tradable instrument, with one order book."""

    __slots__ = ('book_id', 'symbol', 'long_name', 'isin', 'market', 'group', 'modifier', 'commodity', 'expiry', 'strike', 'previous_close', 'legs', 'listed_on', 'constituents', 'futures')
    FIELDS: ClassVar[tuple[str, ...]] = ('book_id', 'symbol', 'long_name', 'isin', 'market', 'group', 'modifier', 'commodity', 'expiry', 'strike', 'previous_close', 'legs', 'listed_on', 'constituents', 'futures')

    def __init__(
        self,
        book_id: int = 0,
        symbol: str = "",
        long_name: str = "",
        isin: str = "",
        market: int = 0,
        group: int = 0,
        modifier: int = 0,
        commodity: int = 0,
        expiry: int = 0,
        strike: int = 0,
        previous_close: int = 0,
        legs: list[Leg] | None = None,
        listed_on: int = 0,
        constituents: list[Constituent] | None = None,
        futures: FuturesSeries | None = None,
    ) -> None:
        self.book_id: int = book_id
        self.symbol: str = symbol
        self.long_name: str = long_name
        self.isin: str = isin
        self.market: int = market
        self.group: int = group
        self.modifier: int = modifier
        self.commodity: int = commodity
        self.expiry: int = expiry
        self.strike: int = strike
        self.previous_close: int = previous_close
        self.legs: list[Leg] = legs if legs is not None else []
        self.listed_on: int = listed_on
        self.constituents: list[Constituent] = constituents if constituents is not None else []
        self.futures: FuturesSeries | None = futures

    def copy(self) -> Series:
        return Series(self.book_id, self.symbol, self.long_name, self.isin, self.market, self.group, self.modifier, self.commodity, self.expiry, self.strike, self.previous_close, self.legs, self.listed_on, self.constituents, self.futures)

    @staticmethod
    def from_proto(message: Any) -> Series:
        return Series(
            message.book_id,
            message.symbol,
            message.long_name,
            message.isin,
            message.market,
            message.group,
            message.modifier,
            message.commodity,
            message.expiry,
            message.strike,
            message.previous_close,
            [Leg.from_proto(item) for item in message.legs],
            message.listed_on,
            [Constituent.from_proto(item) for item in message.constituents],
            FuturesSeries.from_proto(message.futures) if message.HasField("futures") else None,
        )

    def write(self, message: Any) -> None:
        message.book_id = self.book_id
        if self.symbol:
            message.symbol = self.symbol
        if self.long_name:
            message.long_name = self.long_name
        if self.isin:
            message.isin = self.isin
        if self.market:
            message.market = self.market
        if self.group:
            message.group = self.group
        if self.modifier:
            message.modifier = self.modifier
        if self.commodity:
            message.commodity = self.commodity
        if self.expiry:
            message.expiry = self.expiry
        if self.strike:
            message.strike = self.strike
        if self.previous_close:
            message.previous_close = self.previous_close
        add = message.legs.add
        for legs_item in self.legs:
            legs_item.write(add())
        if self.listed_on:
            message.listed_on = self.listed_on
        add = message.constituents.add
        for constituents_item in self.constituents:
            constituents_item.write(add())
        if self.futures is not None:
            self.futures.write(message.futures)

    def to_proto(self) -> reference_pb2.Series:
        message: Any = reference_pb2.Series()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Series:
        try:
            return Series.from_proto(reference_pb2.Series.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Series is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class Constituent(Record):
    """An index is worth the sum of its constituents' prices, each multiplied by its weight."""

    __slots__ = ('book_id', 'weight')
    FIELDS: ClassVar[tuple[str, ...]] = ('book_id', 'weight')

    def __init__(
        self,
        book_id: int = 0,
        weight: int = 0,
    ) -> None:
        self.book_id: int = book_id
        self.weight: int = weight

    def copy(self) -> Constituent:
        return Constituent(self.book_id, self.weight)

    @staticmethod
    def from_proto(message: Any) -> Constituent:
        return Constituent(
            message.book_id,
            message.weight,
        )

    def write(self, message: Any) -> None:
        message.book_id = self.book_id
        if self.weight:
            message.weight = self.weight

    def to_proto(self) -> reference_pb2.Constituent:
        message: Any = reference_pb2.Constituent()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Constituent:
        try:
            return Constituent.from_proto(reference_pb2.Constituent.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Constituent is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class Leg(Record):
    """What buying one of a combination does in another book. Selling does the opposite."""

    __slots__ = ('book_id', 'sell', 'ratio', 'multiplier')
    FIELDS: ClassVar[tuple[str, ...]] = ('book_id', 'sell', 'ratio', 'multiplier')

    def __init__(
        self,
        book_id: int = 0,
        sell: bool = False,
        ratio: int = 0,
        multiplier: int = 0,
    ) -> None:
        self.book_id: int = book_id
        self.sell: bool = sell
        self.ratio: int = ratio
        self.multiplier: int = multiplier

    def copy(self) -> Leg:
        return Leg(self.book_id, self.sell, self.ratio, self.multiplier)

    @staticmethod
    def from_proto(message: Any) -> Leg:
        return Leg(
            message.book_id,
            message.sell,
            message.ratio,
            message.multiplier,
        )

    def write(self, message: Any) -> None:
        message.book_id = self.book_id
        if self.sell:
            message.sell = self.sell
        if self.ratio:
            message.ratio = self.ratio
        if self.multiplier:
            message.multiplier = self.multiplier

    def to_proto(self) -> reference_pb2.Leg:
        message: Any = reference_pb2.Leg()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Leg:
        try:
            return Leg.from_proto(reference_pb2.Leg.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Leg is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class Note(Record):
    """A basis of quotation or a status note, such as XD."""

    __slots__ = ('code', 'starts', 'ends', 'purges', 'asx_code')
    FIELDS: ClassVar[tuple[str, ...]] = ('code', 'starts', 'ends', 'purges', 'asx_code')

    def __init__(
        self,
        code: str = "",
        starts: int = 0,
        ends: int = 0,
        purges: bool = False,
        asx_code: str = "",
    ) -> None:
        self.code: str = code
        self.starts: int = starts
        self.ends: int = ends
        self.purges: bool = purges
        self.asx_code: str = asx_code

    def copy(self) -> Note:
        return Note(self.code, self.starts, self.ends, self.purges, self.asx_code)

    @staticmethod
    def from_proto(message: Any) -> Note:
        return Note(
            message.code,
            message.starts,
            message.ends,
            message.purges,
            message.asx_code,
        )

    def write(self, message: Any) -> None:
        message.code = self.code
        if self.starts:
            message.starts = self.starts
        if self.ends:
            message.ends = self.ends
        if self.purges:
            message.purges = self.purges
        if self.asx_code:
            message.asx_code = self.asx_code

    def to_proto(self) -> reference_pb2.Note:
        message: Any = reference_pb2.Note()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Note:
        try:
            return Note.from_proto(reference_pb2.Note.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Note is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class Protection(Record):
    """A market maker's limits for one underlying. A zero turns a limit off."""

    __slots__ = ('participant', 'commodity', 'quantity', 'delta', 'interval', 'frozen', 'include_futures')
    FIELDS: ClassVar[tuple[str, ...]] = ('participant', 'commodity', 'quantity', 'delta', 'interval', 'frozen', 'include_futures')

    def __init__(
        self,
        participant: int = 0,
        commodity: int = 0,
        quantity: int = 0,
        delta: int = 0,
        interval: int = 0,
        frozen: int = 0,
        include_futures: bool = False,
    ) -> None:
        self.participant: int = participant
        self.commodity: int = commodity
        self.quantity: int = quantity
        self.delta: int = delta
        self.interval: int = interval
        self.frozen: int = frozen
        self.include_futures: bool = include_futures

    def copy(self) -> Protection:
        return Protection(self.participant, self.commodity, self.quantity, self.delta, self.interval, self.frozen, self.include_futures)

    @staticmethod
    def from_proto(message: Any) -> Protection:
        return Protection(
            message.participant,
            message.commodity,
            message.quantity,
            message.delta,
            message.interval,
            message.frozen,
            message.include_futures,
        )

    def write(self, message: Any) -> None:
        message.participant = self.participant
        if self.commodity:
            message.commodity = self.commodity
        if self.quantity:
            message.quantity = self.quantity
        if self.delta:
            message.delta = self.delta
        if self.interval:
            message.interval = self.interval
        if self.frozen:
            message.frozen = self.frozen
        if self.include_futures:
            message.include_futures = self.include_futures

    def to_proto(self) -> reference_pb2.Protection:
        message: Any = reference_pb2.Protection()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Protection:
        try:
            return Protection.from_proto(reference_pb2.Protection.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Protection is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class Settlement(Record):
    __slots__ = ('book_id', 'business_date', 'price', 'is_final', 'open_interest', 'volume')
    FIELDS: ClassVar[tuple[str, ...]] = ('book_id', 'business_date', 'price', 'is_final', 'open_interest', 'volume')

    def __init__(
        self,
        book_id: int = 0,
        business_date: int = 0,
        price: int = 0,
        is_final: bool = False,
        open_interest: int = 0,
        volume: int = 0,
    ) -> None:
        self.book_id: int = book_id
        self.business_date: int = business_date
        self.price: int = price
        self.is_final: bool = is_final
        self.open_interest: int = open_interest
        self.volume: int = volume

    def copy(self) -> Settlement:
        return Settlement(self.book_id, self.business_date, self.price, self.is_final, self.open_interest, self.volume)

    @staticmethod
    def from_proto(message: Any) -> Settlement:
        return Settlement(
            message.book_id,
            message.business_date,
            message.price,
            message.is_final,
            message.open_interest,
            message.volume,
        )

    def write(self, message: Any) -> None:
        message.book_id = self.book_id
        if self.business_date:
            message.business_date = self.business_date
        if self.price:
            message.price = self.price
        if self.is_final:
            message.is_final = self.is_final
        if self.open_interest:
            message.open_interest = self.open_interest
        if self.volume:
            message.volume = self.volume

    def to_proto(self) -> reference_pb2.Settlement:
        message: Any = reference_pb2.Settlement()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Settlement:
        try:
            return Settlement.from_proto(reference_pb2.Settlement.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Settlement is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class Participant(Record):
    """A firm."""

    __slots__ = ('number', 'name', 'preferencing', 'clearers', 'liability_limits')
    FIELDS: ClassVar[tuple[str, ...]] = ('number', 'name', 'preferencing', 'clearers', 'liability_limits')

    def __init__(
        self,
        number: int = 0,
        name: str = "",
        preferencing: bool = False,
        clearers: list[Clearer] | None = None,
        liability_limits: list[LiabilityLimit] | None = None,
    ) -> None:
        self.number: int = number
        self.name: str = name
        self.preferencing: bool = preferencing
        self.clearers: list[Clearer] = clearers if clearers is not None else []
        self.liability_limits: list[LiabilityLimit] = liability_limits if liability_limits is not None else []

    def copy(self) -> Participant:
        return Participant(self.number, self.name, self.preferencing, self.clearers, self.liability_limits)

    @staticmethod
    def from_proto(message: Any) -> Participant:
        return Participant(
            message.number,
            message.name,
            message.preferencing,
            [Clearer.from_proto(item) for item in message.clearers],
            [LiabilityLimit.from_proto(item) for item in message.liability_limits],
        )

    def write(self, message: Any) -> None:
        message.number = self.number
        if self.name:
            message.name = self.name
        if self.preferencing:
            message.preferencing = self.preferencing
        add = message.clearers.add
        for clearers_item in self.clearers:
            clearers_item.write(add())
        add = message.liability_limits.add
        for liability_limits_item in self.liability_limits:
            liability_limits_item.write(add())

    def to_proto(self) -> reference_pb2.Participant:
        message: Any = reference_pb2.Participant()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Participant:
        try:
            return Participant.from_proto(reference_pb2.Participant.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Participant is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class Clearer(Record):
    """A clearing participant or cost centre that a firm's orders may name."""

    __slots__ = ('id', 'name')
    FIELDS: ClassVar[tuple[str, ...]] = ('id', 'name')

    def __init__(
        self,
        id: str = "",
        name: str = "",
    ) -> None:
        self.id: str = id
        self.name: str = name

    def copy(self) -> Clearer:
        return Clearer(self.id, self.name)

    @staticmethod
    def from_proto(message: Any) -> Clearer:
        return Clearer(
            message.id,
            message.name,
        )

    def write(self, message: Any) -> None:
        message.id = self.id
        if self.name:
            message.name = self.name

    def to_proto(self) -> reference_pb2.Clearer:
        message: Any = reference_pb2.Clearer()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Clearer:
        try:
            return Clearer.from_proto(reference_pb2.Clearer.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Clearer is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class LiabilityLimit(Record):
    """The greatest value of one order in a market."""

    __slots__ = ('market', 'value')
    FIELDS: ClassVar[tuple[str, ...]] = ('market', 'value')

    def __init__(
        self,
        market: int = 0,
        value: int = 0,
    ) -> None:
        self.market: int = market
        self.value: int = value

    def copy(self) -> LiabilityLimit:
        return LiabilityLimit(self.market, self.value)

    @staticmethod
    def from_proto(message: Any) -> LiabilityLimit:
        return LiabilityLimit(
            message.market,
            message.value,
        )

    def write(self, message: Any) -> None:
        message.market = self.market
        if self.value:
            message.value = self.value

    def to_proto(self) -> reference_pb2.LiabilityLimit:
        message: Any = reference_pb2.LiabilityLimit()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> LiabilityLimit:
        try:
            return LiabilityLimit.from_proto(reference_pb2.LiabilityLimit.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored LiabilityLimit is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class Profile(Record):
    """What the engine knows of a user. It arrives with each login."""

    __slots__ = ('name', 'participant', 'protocol', 'cancel_on_disconnect', 'reject_unconfirmed', 'firm_orders', 'user_type', 'markets', 'accounts')
    FIELDS: ClassVar[tuple[str, ...]] = ('name', 'participant', 'protocol', 'cancel_on_disconnect', 'reject_unconfirmed', 'firm_orders', 'user_type', 'markets', 'accounts')

    def __init__(
        self,
        name: str = "",
        participant: int = 0,
        protocol: Protocol = Protocol.OUCH,
        cancel_on_disconnect: CancelOnDisconnect = CancelOnDisconnect.NEVER,
        reject_unconfirmed: bool = False,
        firm_orders: bool = False,
        user_type: UserType = UserType.TRADING,
        markets: list[int] | None = None,
        accounts: list[str] | None = None,
    ) -> None:
        self.name: str = name
        self.participant: int = participant
        self.protocol: Protocol = protocol
        self.cancel_on_disconnect: CancelOnDisconnect = cancel_on_disconnect
        self.reject_unconfirmed: bool = reject_unconfirmed
        self.firm_orders: bool = firm_orders
        self.user_type: UserType = user_type
        self.markets: list[int] = markets if markets is not None else []
        self.accounts: list[str] = accounts if accounts is not None else []

    def copy(self) -> Profile:
        return Profile(self.name, self.participant, self.protocol, self.cancel_on_disconnect, self.reject_unconfirmed, self.firm_orders, self.user_type, self.markets, self.accounts)

    @staticmethod
    def from_proto(message: Any) -> Profile:
        return Profile(
            message.name,
            message.participant,
            PROTOCOL_OF[message.protocol],
            CANCEL_ON_DISCONNECT_OF[message.cancel_on_disconnect],
            message.reject_unconfirmed,
            message.firm_orders,
            USER_TYPE_OF[message.user_type],
            [item for item in message.markets],
            [item for item in message.accounts],
        )

    def write(self, message: Any) -> None:
        message.name = self.name
        if self.participant:
            message.participant = self.participant
        if self.protocol is not Protocol.OUCH:
            message.protocol = self.protocol
        if self.cancel_on_disconnect is not CancelOnDisconnect.NEVER:
            message.cancel_on_disconnect = self.cancel_on_disconnect
        if self.reject_unconfirmed:
            message.reject_unconfirmed = self.reject_unconfirmed
        if self.firm_orders:
            message.firm_orders = self.firm_orders
        if self.user_type is not UserType.TRADING:
            message.user_type = self.user_type
        message.markets.extend(self.markets)
        message.accounts.extend(self.accounts)

    def to_proto(self) -> reference_pb2.Profile:
        message: Any = reference_pb2.Profile()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Profile:
        try:
            return Profile.from_proto(reference_pb2.Profile.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Profile is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class User(Record):
    """A record of the directory stream. The latest one for a name stands."""

    __slots__ = ('format', 'venue_id', 'profile', 'password_hash', 'demo_password', 'throttle', 'locked', 'nominated_by', 'password_expires', 'old_passwords', 'failed_logins', 'replaces')
    FIELDS: ClassVar[tuple[str, ...]] = ('format', 'venue_id', 'profile', 'password_hash', 'demo_password', 'throttle', 'locked', 'nominated_by', 'password_expires', 'old_passwords', 'failed_logins', 'replaces')

    def __init__(
        self,
        format: int = 0,
        venue_id: str = "",
        profile: Profile | None = None,
        password_hash: str = "",
        demo_password: bool = False,
        throttle: int = 0,
        locked: bool = False,
        nominated_by: list[int] | None = None,
        password_expires: int = 0,
        old_passwords: list[OldPassword] | None = None,
        failed_logins: int = 0,
        replaces: int = 0,
    ) -> None:
        self.format: int = format
        self.venue_id: str = venue_id
        self.profile: Profile = profile if profile is not None else Profile()
        self.password_hash: str = password_hash
        self.demo_password: bool = demo_password
        self.throttle: int = throttle
        self.locked: bool = locked
        self.nominated_by: list[int] = nominated_by if nominated_by is not None else []
        self.password_expires: int = password_expires
        self.old_passwords: list[OldPassword] = old_passwords if old_passwords is not None else []
        self.failed_logins: int = failed_logins
        self.replaces: int = replaces

    def copy(self) -> User:
        return User(self.format, self.venue_id, self.profile, self.password_hash, self.demo_password, self.throttle, self.locked, self.nominated_by, self.password_expires, self.old_passwords, self.failed_logins, self.replaces)

    @staticmethod
    def from_proto(message: Any) -> User:
        return User(
            message.format,
            message.venue_id,
            Profile.from_proto(message.profile),
            message.password_hash,
            message.demo_password,
            message.throttle,
            message.locked,
            [item for item in message.nominated_by],
            message.password_expires,
            [OldPassword.from_proto(item) for item in message.old_passwords],
            message.failed_logins,
            message.replaces,
        )

    def write(self, message: Any) -> None:
        message.format = self.format
        if self.venue_id:
            message.venue_id = self.venue_id
        self.profile.write(message.profile)
        if self.password_hash:
            message.password_hash = self.password_hash
        if self.demo_password:
            message.demo_password = self.demo_password
        if self.throttle:
            message.throttle = self.throttle
        if self.locked:
            message.locked = self.locked
        message.nominated_by.extend(self.nominated_by)
        if self.password_expires:
            message.password_expires = self.password_expires
        add = message.old_passwords.add
        for old_passwords_item in self.old_passwords:
            old_passwords_item.write(add())
        if self.failed_logins:
            message.failed_logins = self.failed_logins
        if self.replaces:
            message.replaces = self.replaces

    def to_proto(self) -> reference_pb2.User:
        message: Any = reference_pb2.User()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> User:
        try:
            return User.from_proto(reference_pb2.User.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored User is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class OldPassword(Record):
    __slots__ = ('hash', 'until')
    FIELDS: ClassVar[tuple[str, ...]] = ('hash', 'until')

    def __init__(
        self,
        hash: str = "",
        until: int = 0,
    ) -> None:
        self.hash: str = hash
        self.until: int = until

    def copy(self) -> OldPassword:
        return OldPassword(self.hash, self.until)

    @staticmethod
    def from_proto(message: Any) -> OldPassword:
        return OldPassword(
            message.hash,
            message.until,
        )

    def write(self, message: Any) -> None:
        message.hash = self.hash
        if self.until:
            message.until = self.until

    def to_proto(self) -> reference_pb2.OldPassword:
        message: Any = reference_pb2.OldPassword()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> OldPassword:
        try:
            return OldPassword.from_proto(reference_pb2.OldPassword.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored OldPassword is damaged, or was written by a newer release: {error}"
            ) from None

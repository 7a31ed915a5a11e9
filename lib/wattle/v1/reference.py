"""Generated from wattle/v1/reference.proto by `make generate`. Do not edit."""

from __future__ import annotations

from enum import IntEnum
from typing import ClassVar, Final, TypeAlias, final

from mypy_extensions import mypyc_attr

from wattle.record import Record
from wattle.wire import Irregular, Reader, Writer
from wattle.v1.futures import ExpiryRule, decode_expiry_rule, PriceMethod, decode_price_method, FuturesMarket, Contract, Strip, OptionTerms, InterSpread, Member, OrderGroup, RiskLimit, FuturesSeries, Ticket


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
_SESSION_STATE_OF: Final = [SESSION_STATE_OF.get(n) for n in range(max(SessionState) + 1)]


def decode_session_state(number: int) -> SessionState:
    member = _SESSION_STATE_OF[number]
    if member is None:
        raise Irregular
    return member


class Asset(IntEnum):
    STOCK = 0
    INDEX = 1
    INTEREST_RATE = 2


ASSET_OF: Final[dict[int, Asset]] = {int(m): m for m in Asset}
_ASSET_OF: Final = [ASSET_OF.get(n) for n in range(max(Asset) + 1)]


def decode_asset(number: int) -> Asset:
    member = _ASSET_OF[number]
    if member is None:
        raise Irregular
    return member


class Product(IntEnum):
    NONE = 0
    OPTION = 1
    FUTURE = 3
    CASH = 5
    COMBINATION = 11


PRODUCT_OF: Final[dict[int, Product]] = {int(m): m for m in Product}
_PRODUCT_OF: Final = [PRODUCT_OF.get(n) for n in range(max(Product) + 1)]


def decode_product(number: int) -> Product:
    member = _PRODUCT_OF[number]
    if member is None:
        raise Irregular
    return member


class Style(IntEnum):
    NONE = 0
    AMERICAN = 1
    EUROPEAN = 2


STYLE_OF: Final[dict[int, Style]] = {int(m): m for m in Style}
_STYLE_OF: Final = [STYLE_OF.get(n) for n in range(max(Style) + 1)]


def decode_style(number: int) -> Style:
    member = _STYLE_OF[number]
    if member is None:
        raise Irregular
    return member


class Right(IntEnum):
    NONE = 0
    CALL = 1
    PUT = 2


RIGHT_OF: Final[dict[int, Right]] = {int(m): m for m in Right}
_RIGHT_OF: Final = [RIGHT_OF.get(n) for n in range(max(Right) + 1)]


def decode_right(number: int) -> Right:
    member = _RIGHT_OF[number]
    if member is None:
        raise Irregular
    return member


class Protocol(IntEnum):
    OUCH = 0
    OI = 1
    FIX = 2


PROTOCOL_OF: Final[dict[int, Protocol]] = {int(m): m for m in Protocol}
_PROTOCOL_OF: Final = [PROTOCOL_OF.get(n) for n in range(max(Protocol) + 1)]


def decode_protocol(number: int) -> Protocol:
    member = _PROTOCOL_OF[number]
    if member is None:
        raise Irregular
    return member


class CancelOnDisconnect(IntEnum):
    NEVER = 0
    IMMEDIATE = 1
    AFTER_14_SECONDS = 2
    AFTER_21_SECONDS = 3
    AFTER_180_SECONDS = 4
    ALL_AFTER_180_SECONDS = 5


CANCEL_ON_DISCONNECT_OF: Final[dict[int, CancelOnDisconnect]] = {int(m): m for m in CancelOnDisconnect}
_CANCEL_ON_DISCONNECT_OF: Final = [CANCEL_ON_DISCONNECT_OF.get(n) for n in range(max(CancelOnDisconnect) + 1)]


def decode_cancel_on_disconnect(number: int) -> CancelOnDisconnect:
    member = _CANCEL_ON_DISCONNECT_OF[number]
    if member is None:
        raise Irregular
    return member


class UserType(IntEnum):
    TRADING = 0
    ENQUIRY = 1
    MARKET_MAKER = 2
    TRAINING = 3
    SERVICE_PROVIDER = 4
    VENDOR = 5
    INDEX = 6


USER_TYPE_OF: Final[dict[int, UserType]] = {int(m): m for m in UserType}
_USER_TYPE_OF: Final = [USER_TYPE_OF.get(n) for n in range(max(UserType) + 1)]


def decode_user_type(number: int) -> UserType:
    member = _USER_TYPE_OF[number]
    if member is None:
        raise Irregular
    return member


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

    def encode(self, writer: Writer) -> None:
        writer.string(10, self.id)
        writer.uint64(16, self.seed)
        self.clock.encode(writer.begin())
        writer.end(26)
        self.exchange.encode(writer.begin())
        writer.end(34)
        self.calendar.encode(writer.begin())
        writer.end(42)
        for partitions_item in self.partitions:
            partitions_item.encode(writer.begin())
            writer.end(50)
        for schedules_item in self.schedules:
            schedules_item.encode(writer.begin())
            writer.end(58)
        for tick_tables_item in self.tick_tables:
            tick_tables_item.encode(writer.begin())
            writer.end(66)
        for markets_item in self.markets:
            markets_item.encode(writer.begin())
            writer.end(74)
        for groups_item in self.groups:
            groups_item.encode(writer.begin())
            writer.end(82)
        for types_item in self.types:
            types_item.encode(writer.begin())
            writer.end(90)
        for underlyings_item in self.underlyings:
            underlyings_item.encode(writer.begin())
            writer.end(98)
        for classes_item in self.classes:
            classes_item.encode(writer.begin())
            writer.end(106)
        for series_item in self.series:
            series_item.encode(writer.begin())
            writer.end(114)
        for participants_item in self.participants:
            participants_item.encode(writer.begin())
            writer.end(122)
        if self.futures is not None:
            self.futures.encode(writer.begin())
            writer.end(130)

    @staticmethod
    def decode(reader: Reader) -> Venue:
        id = reader.string(10)
        seed = reader.uint64(16)
        clock = ClockSetting.decode(reader.message(26))
        exchange = Exchange.decode(reader.message(34))
        calendar = Calendar.decode(reader.message(42))
        partitions = []
        while reader.has(50):
            partitions.append(Partition.decode(reader.message(50)))
        schedules = []
        while reader.has(58):
            schedules.append(Schedule.decode(reader.message(58)))
        tick_tables = []
        while reader.has(66):
            tick_tables.append(TickTable.decode(reader.message(66)))
        markets = []
        while reader.has(74):
            markets.append(Market.decode(reader.message(74)))
        groups = []
        while reader.has(82):
            groups.append(InstrumentGroup.decode(reader.message(82)))
        types = []
        while reader.has(90):
            types.append(InstrumentType.decode(reader.message(90)))
        underlyings = []
        while reader.has(98):
            underlyings.append(Underlying.decode(reader.message(98)))
        classes = []
        while reader.has(106):
            classes.append(InstrumentClass.decode(reader.message(106)))
        series = []
        while reader.has(114):
            series.append(Series.decode(reader.message(114)))
        participants = []
        while reader.has(122):
            participants.append(Participant.decode(reader.message(122)))
        futures = FuturesMarket.decode(reader.message(130)) if reader.has(130) else None
        return Venue(id, seed, clock, exchange, calendar, partitions, schedules, tick_tables, markets, groups, types, underlyings, classes, series, participants, futures)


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

    def encode(self, writer: Writer) -> None:
        writer.int64(8, self.wall_time)
        writer.int64(16, self.venue_time)
        writer.uint32(24, self.speed)

    @staticmethod
    def decode(reader: Reader) -> ClockSetting:
        wall_time = reader.int64(8)
        venue_time = reader.int64(16)
        speed = reader.uint32(24)
        return ClockSetting(wall_time, venue_time, speed)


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

    def encode(self, writer: Writer) -> None:
        writer.uint32(8, self.number)
        writer.string(18, self.name)
        writer.string(26, self.country)
        writer.string(34, self.currency)

    @staticmethod
    def decode(reader: Reader) -> Exchange:
        number = reader.uint32(8)
        name = reader.string(18)
        country = reader.string(26)
        currency = reader.string(34)
        return Exchange(number, name, country, currency)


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

    def encode(self, writer: Writer) -> None:
        writer.packed_uint32(10, self.holidays)
        writer.packed_uint32(18, self.early_closes)
        writer.flag(24, self.availability_hours)

    @staticmethod
    def decode(reader: Reader) -> Calendar:
        holidays = reader.packed_uint32(10)
        early_closes = reader.packed_uint32(18)
        availability_hours = reader.flag(24)
        return Calendar(holidays, early_closes, availability_hours)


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

    def encode(self, writer: Writer) -> None:
        writer.uint32(8, self.number)
        writer.uint32(16, self.first_commodity)
        writer.uint32(24, self.last_commodity)

    @staticmethod
    def decode(reader: Reader) -> Partition:
        number = reader.uint32(8)
        first_commodity = reader.uint32(16)
        last_commodity = reader.uint32(24)
        return Partition(number, first_commodity, last_commodity)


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

    def encode(self, writer: Writer) -> None:
        writer.string(10, self.name)
        for steps_item in self.steps:
            steps_item.encode(writer.begin())
            writer.end(18)

    @staticmethod
    def decode(reader: Reader) -> Schedule:
        name = reader.string(10)
        steps = []
        while reader.has(18):
            steps.append(ScheduleStep.decode(reader.message(18)))
        return Schedule(name, steps)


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

    def encode(self, writer: Writer) -> None:
        writer.uint32(8, self.state)
        writer.uint32(16, self.at)
        writer.uint32(24, self.random_seconds)

    @staticmethod
    def decode(reader: Reader) -> ScheduleStep:
        state = decode_session_state(reader.uint32(8))
        at = reader.uint32(16)
        random_seconds = reader.uint32(24)
        return ScheduleStep(state, at, random_seconds)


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

    def encode(self, writer: Writer) -> None:
        writer.string(10, self.name)
        for bands_item in self.bands:
            bands_item.encode(writer.begin())
            writer.end(18)
        writer.int64(24, self.premium_unit)
        writer.flag(32, self.in_points)

    @staticmethod
    def decode(reader: Reader) -> TickTable:
        name = reader.string(10)
        bands = []
        while reader.has(18):
            bands.append(TickBand.decode(reader.message(18)))
        premium_unit = reader.int64(24)
        in_points = reader.flag(32)
        return TickTable(name, bands, premium_unit, in_points)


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

    def encode(self, writer: Writer) -> None:
        writer.sint64(8, self.low)
        writer.sint64(16, self.high)
        writer.int64(24, self.tick)

    @staticmethod
    def decode(reader: Reader) -> TickBand:
        low = reader.sint64(8)
        high = reader.sint64(16)
        tick = reader.int64(24)
        return TickBand(low, high, tick)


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

    def encode(self, writer: Writer) -> None:
        writer.uint32(8, self.code)
        writer.string(18, self.name)
        writer.string(26, self.description)
        writer.string(34, self.schedule)
        writer.flag(40, self.anonymous)
        writer.flag(48, self.practice)
        writer.uint32(56, self.asset)

    @staticmethod
    def decode(reader: Reader) -> Market:
        code = reader.uint32(8)
        name = reader.string(18)
        description = reader.string(26)
        schedule = reader.string(34)
        anonymous = reader.flag(40)
        practice = reader.flag(48)
        asset = decode_asset(reader.uint32(56))
        return Market(code, name, description, schedule, anonymous, practice, asset)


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

    def encode(self, writer: Writer) -> None:
        writer.uint32(8, self.code)
        writer.string(18, self.name)
        writer.string(26, self.description)
        writer.uint32(32, self.product)
        writer.uint32(40, self.right)
        writer.uint32(48, self.style)
        writer.flag(56, self.warrant)
        writer.flag(64, self.future_styled)
        writer.string(74, self.short_name)

    @staticmethod
    def decode(reader: Reader) -> InstrumentGroup:
        code = reader.uint32(8)
        name = reader.string(18)
        description = reader.string(26)
        product = decode_product(reader.uint32(32))
        right = decode_right(reader.uint32(40))
        style = decode_style(reader.uint32(48))
        warrant = reader.flag(56)
        future_styled = reader.flag(64)
        short_name = reader.string(74)
        return InstrumentGroup(code, name, description, product, right, style, warrant, future_styled, short_name)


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

    def encode(self, writer: Writer) -> None:
        writer.uint32(8, self.market)
        writer.uint32(16, self.group)
        writer.string(26, self.name)
        writer.string(34, self.description)
        writer.string(42, self.schedule)
        writer.flag(48, self.icebergs)
        writer.flag(56, self.undisclosed)
        writer.flag(64, self.centre_point)
        writer.flag(72, self.crossing_prevention)
        writer.flag(80, self.short_selling)
        writer.flag(88, self.price_stabilisation)
        if self.purge_floor is not None:
            writer.int64(96, self.purge_floor, True)

    @staticmethod
    def decode(reader: Reader) -> InstrumentType:
        market = reader.uint32(8)
        group = reader.uint32(16)
        name = reader.string(26)
        description = reader.string(34)
        schedule = reader.string(42)
        icebergs = reader.flag(48)
        undisclosed = reader.flag(56)
        centre_point = reader.flag(64)
        crossing_prevention = reader.flag(72)
        short_selling = reader.flag(80)
        price_stabilisation = reader.flag(88)
        purge_floor = reader.int64(96) if reader.has(96) else None
        return InstrumentType(market, group, name, description, schedule, icebergs, undisclosed, centre_point, crossing_prevention, short_selling, price_stabilisation, purge_floor)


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

    def encode(self, writer: Writer) -> None:
        writer.uint32(8, self.commodity)
        writer.string(18, self.symbol)
        writer.string(26, self.name)
        writer.uint32(32, self.linked_commodity)
        writer.uint32(40, self.asset)
        writer.string(50, self.issuer)
        writer.string(58, self.sector)
        writer.string(66, self.isin)
        if self.coupon is not None:
            self.coupon.encode(writer.begin())
            writer.end(74)

    @staticmethod
    def decode(reader: Reader) -> Underlying:
        commodity = reader.uint32(8)
        symbol = reader.string(18)
        name = reader.string(26)
        linked_commodity = reader.uint32(32)
        asset = decode_asset(reader.uint32(40))
        issuer = reader.string(50)
        sector = reader.string(58)
        isin = reader.string(66)
        coupon = Coupon.decode(reader.message(74)) if reader.has(74) else None
        return Underlying(commodity, symbol, name, linked_commodity, asset, issuer, sector, isin, coupon)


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

    def encode(self, writer: Writer) -> None:
        writer.int64(8, self.face_value)
        writer.uint32(16, self.rate)
        writer.uint32(24, self.frequency)
        writer.uint32(32, self.maturity)

    @staticmethod
    def decode(reader: Reader) -> Coupon:
        face_value = reader.int64(8)
        rate = reader.uint32(16)
        frequency = reader.uint32(24)
        maturity = reader.uint32(32)
        return Coupon(face_value, rate, frequency, maturity)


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

    def encode(self, writer: Writer) -> None:
        writer.uint32(8, self.market)
        writer.uint32(16, self.group)
        writer.uint32(24, self.commodity)
        writer.string(34, self.name)
        writer.string(42, self.tick_table)
        writer.string(50, self.schedule)
        writer.uint32(56, self.lot_size)
        writer.uint64(64, self.max_quantity)
        writer.uint32(72, self.contract_size)
        writer.flag(80, self.price_limits)
        writer.int64(88, self.min_block_value)
        writer.int64(96, self.min_undisclosed_value)
        writer.int64(104, self.strike_unit)

    @staticmethod
    def decode(reader: Reader) -> InstrumentClass:
        market = reader.uint32(8)
        group = reader.uint32(16)
        commodity = reader.uint32(24)
        name = reader.string(34)
        tick_table = reader.string(42)
        schedule = reader.string(50)
        lot_size = reader.uint32(56)
        max_quantity = reader.uint64(64)
        contract_size = reader.uint32(72)
        price_limits = reader.flag(80)
        min_block_value = reader.int64(88)
        min_undisclosed_value = reader.int64(96)
        strike_unit = reader.int64(104)
        return InstrumentClass(market, group, commodity, name, tick_table, schedule, lot_size, max_quantity, contract_size, price_limits, min_block_value, min_undisclosed_value, strike_unit)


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

    def encode(self, writer: Writer) -> None:
        writer.uint32(8, self.book_id)
        writer.string(18, self.symbol)
        writer.string(26, self.long_name)
        writer.string(34, self.isin)
        writer.uint32(40, self.market)
        writer.uint32(48, self.group)
        writer.uint32(56, self.modifier)
        writer.uint32(64, self.commodity)
        writer.uint32(72, self.expiry)
        writer.int64(80, self.strike)
        writer.sint64(88, self.previous_close)
        for legs_item in self.legs:
            legs_item.encode(writer.begin())
            writer.end(98)
        writer.uint32(104, self.listed_on)
        for constituents_item in self.constituents:
            constituents_item.encode(writer.begin())
            writer.end(114)
        if self.futures is not None:
            self.futures.encode(writer.begin())
            writer.end(122)

    @staticmethod
    def decode(reader: Reader) -> Series:
        book_id = reader.uint32(8)
        symbol = reader.string(18)
        long_name = reader.string(26)
        isin = reader.string(34)
        market = reader.uint32(40)
        group = reader.uint32(48)
        modifier = reader.uint32(56)
        commodity = reader.uint32(64)
        expiry = reader.uint32(72)
        strike = reader.int64(80)
        previous_close = reader.sint64(88)
        legs = []
        while reader.has(98):
            legs.append(Leg.decode(reader.message(98)))
        listed_on = reader.uint32(104)
        constituents = []
        while reader.has(114):
            constituents.append(Constituent.decode(reader.message(114)))
        futures = FuturesSeries.decode(reader.message(122)) if reader.has(122) else None
        return Series(book_id, symbol, long_name, isin, market, group, modifier, commodity, expiry, strike, previous_close, legs, listed_on, constituents, futures)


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

    def encode(self, writer: Writer) -> None:
        writer.uint32(8, self.book_id)
        writer.uint64(16, self.weight)

    @staticmethod
    def decode(reader: Reader) -> Constituent:
        book_id = reader.uint32(8)
        weight = reader.uint64(16)
        return Constituent(book_id, weight)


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

    def encode(self, writer: Writer) -> None:
        writer.uint32(8, self.book_id)
        writer.flag(16, self.sell)
        writer.uint32(24, self.ratio)
        writer.uint32(32, self.multiplier)

    @staticmethod
    def decode(reader: Reader) -> Leg:
        book_id = reader.uint32(8)
        sell = reader.flag(16)
        ratio = reader.uint32(24)
        multiplier = reader.uint32(32)
        return Leg(book_id, sell, ratio, multiplier)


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

    def encode(self, writer: Writer) -> None:
        writer.string(10, self.code)
        writer.uint32(16, self.starts)
        writer.uint32(24, self.ends)
        writer.flag(32, self.purges)
        writer.string(42, self.asx_code)

    @staticmethod
    def decode(reader: Reader) -> Note:
        code = reader.string(10)
        starts = reader.uint32(16)
        ends = reader.uint32(24)
        purges = reader.flag(32)
        asx_code = reader.string(42)
        return Note(code, starts, ends, purges, asx_code)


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

    def encode(self, writer: Writer) -> None:
        writer.uint32(8, self.participant)
        writer.uint32(16, self.commodity)
        writer.uint64(24, self.quantity)
        writer.uint64(32, self.delta)
        writer.uint32(40, self.interval)
        writer.uint32(48, self.frozen)
        writer.flag(56, self.include_futures)

    @staticmethod
    def decode(reader: Reader) -> Protection:
        participant = reader.uint32(8)
        commodity = reader.uint32(16)
        quantity = reader.uint64(24)
        delta = reader.uint64(32)
        interval = reader.uint32(40)
        frozen = reader.uint32(48)
        include_futures = reader.flag(56)
        return Protection(participant, commodity, quantity, delta, interval, frozen, include_futures)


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

    def encode(self, writer: Writer) -> None:
        writer.uint32(8, self.book_id)
        writer.uint32(16, self.business_date)
        writer.sint64(24, self.price)
        writer.flag(32, self.is_final)
        writer.uint64(40, self.open_interest)
        writer.uint64(48, self.volume)

    @staticmethod
    def decode(reader: Reader) -> Settlement:
        book_id = reader.uint32(8)
        business_date = reader.uint32(16)
        price = reader.sint64(24)
        is_final = reader.flag(32)
        open_interest = reader.uint64(40)
        volume = reader.uint64(48)
        return Settlement(book_id, business_date, price, is_final, open_interest, volume)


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

    def encode(self, writer: Writer) -> None:
        writer.uint32(8, self.number)
        writer.string(18, self.name)
        writer.flag(24, self.preferencing)
        for clearers_item in self.clearers:
            clearers_item.encode(writer.begin())
            writer.end(34)
        for liability_limits_item in self.liability_limits:
            liability_limits_item.encode(writer.begin())
            writer.end(42)

    @staticmethod
    def decode(reader: Reader) -> Participant:
        number = reader.uint32(8)
        name = reader.string(18)
        preferencing = reader.flag(24)
        clearers = []
        while reader.has(34):
            clearers.append(Clearer.decode(reader.message(34)))
        liability_limits = []
        while reader.has(42):
            liability_limits.append(LiabilityLimit.decode(reader.message(42)))
        return Participant(number, name, preferencing, clearers, liability_limits)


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

    def encode(self, writer: Writer) -> None:
        writer.string(10, self.id)
        writer.string(18, self.name)

    @staticmethod
    def decode(reader: Reader) -> Clearer:
        id = reader.string(10)
        name = reader.string(18)
        return Clearer(id, name)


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

    def encode(self, writer: Writer) -> None:
        writer.uint32(8, self.market)
        writer.int64(16, self.value)

    @staticmethod
    def decode(reader: Reader) -> LiabilityLimit:
        market = reader.uint32(8)
        value = reader.int64(16)
        return LiabilityLimit(market, value)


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

    def encode(self, writer: Writer) -> None:
        writer.string(10, self.name)
        writer.uint32(16, self.participant)
        writer.uint32(24, self.protocol)
        writer.uint32(32, self.cancel_on_disconnect)
        writer.flag(40, self.reject_unconfirmed)
        writer.flag(48, self.firm_orders)
        writer.uint32(56, self.user_type)
        writer.packed_uint32(66, self.markets)
        for accounts_item in self.accounts:
            writer.string(74, accounts_item, True)

    @staticmethod
    def decode(reader: Reader) -> Profile:
        name = reader.string(10)
        participant = reader.uint32(16)
        protocol = decode_protocol(reader.uint32(24))
        cancel_on_disconnect = decode_cancel_on_disconnect(reader.uint32(32))
        reject_unconfirmed = reader.flag(40)
        firm_orders = reader.flag(48)
        user_type = decode_user_type(reader.uint32(56))
        markets = reader.packed_uint32(66)
        accounts = []
        while reader.has(74):
            accounts.append(reader.string(74))
        return Profile(name, participant, protocol, cancel_on_disconnect, reject_unconfirmed, firm_orders, user_type, markets, accounts)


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

    def encode(self, writer: Writer) -> None:
        writer.uint32(8, self.format)
        writer.string(18, self.venue_id)
        self.profile.encode(writer.begin())
        writer.end(26)
        writer.string(34, self.password_hash)
        writer.flag(40, self.demo_password)
        writer.uint32(48, self.throttle)
        writer.flag(56, self.locked)
        writer.packed_uint32(66, self.nominated_by)
        writer.int64(72, self.password_expires)
        for old_passwords_item in self.old_passwords:
            old_passwords_item.encode(writer.begin())
            writer.end(82)
        writer.uint32(88, self.failed_logins)
        writer.uint64(96, self.replaces)

    @staticmethod
    def decode(reader: Reader) -> User:
        format = reader.uint32(8)
        venue_id = reader.string(18)
        profile = Profile.decode(reader.message(26))
        password_hash = reader.string(34)
        demo_password = reader.flag(40)
        throttle = reader.uint32(48)
        locked = reader.flag(56)
        nominated_by = reader.packed_uint32(66)
        password_expires = reader.int64(72)
        old_passwords = []
        while reader.has(82):
            old_passwords.append(OldPassword.decode(reader.message(82)))
        failed_logins = reader.uint32(88)
        replaces = reader.uint64(96)
        return User(format, venue_id, profile, password_hash, demo_password, throttle, locked, nominated_by, password_expires, old_passwords, failed_logins, replaces)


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

    def encode(self, writer: Writer) -> None:
        writer.string(10, self.hash)
        writer.int64(16, self.until)

    @staticmethod
    def decode(reader: Reader) -> OldPassword:
        hash = reader.string(10)
        until = reader.int64(16)
        return OldPassword(hash, until)

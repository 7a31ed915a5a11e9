"""Generated from wattle/v1/reference.proto by `make generate`. Do not edit."""

from __future__ import annotations

from typing import Any

from wattle.record import Conversion
from wattle.v1 import reference_pb2
from wattle.v1.reference import SESSION_STATE_OF, ASSET_OF, PRODUCT_OF, STYLE_OF, RIGHT_OF, PROTOCOL_OF, CANCEL_ON_DISCONNECT_OF, USER_TYPE_OF, Venue, ClockSetting, Exchange, Calendar, Partition, Schedule, ScheduleStep, TickTable, TickBand, Market, InstrumentGroup, InstrumentType, Underlying, Coupon, InstrumentClass, Series, Constituent, Leg, Note, Protection, Settlement, Participant, Clearer, LiabilityLimit, Profile, User, OldPassword
from wattle.v1.futures import EXPIRY_RULE_OF, PRICE_METHOD_OF, FuturesMarket, Contract, Strip, OptionTerms, InterSpread, Member, OrderGroup, RiskLimit, FuturesSeries, Ticket
from wattle.v1.futures_convert import read_futures_market, write_futures_market, read_contract, write_contract, read_strip, write_strip, read_option_terms, write_option_terms, read_inter_spread, write_inter_spread, read_member, write_member, read_order_group, write_order_group, read_risk_limit, write_risk_limit, read_futures_series, write_futures_series, read_ticket, write_ticket


def read_venue(message: Any) -> Venue:
    return Venue(
        message.id,
        message.seed,
        read_clock_setting(message.clock),
        read_exchange(message.exchange),
        read_calendar(message.calendar),
        [read_partition(item) for item in message.partitions],
        [read_schedule(item) for item in message.schedules],
        [read_tick_table(item) for item in message.tick_tables],
        [read_market(item) for item in message.markets],
        [read_instrument_group(item) for item in message.groups],
        [read_instrument_type(item) for item in message.types],
        [read_underlying(item) for item in message.underlyings],
        [read_instrument_class(item) for item in message.classes],
        [read_series(item) for item in message.series],
        [read_participant(item) for item in message.participants],
        read_futures_market(message.futures) if message.HasField("futures") else None,
    )


def write_venue(record: Venue, message: Any) -> None:
    message.id = record.id
    if record.seed:
        message.seed = record.seed
    write_clock_setting(record.clock, message.clock)
    write_exchange(record.exchange, message.exchange)
    write_calendar(record.calendar, message.calendar)
    add = message.partitions.add
    for partitions_item in record.partitions:
        write_partition(partitions_item, add())
    add = message.schedules.add
    for schedules_item in record.schedules:
        write_schedule(schedules_item, add())
    add = message.tick_tables.add
    for tick_tables_item in record.tick_tables:
        write_tick_table(tick_tables_item, add())
    add = message.markets.add
    for markets_item in record.markets:
        write_market(markets_item, add())
    add = message.groups.add
    for groups_item in record.groups:
        write_instrument_group(groups_item, add())
    add = message.types.add
    for types_item in record.types:
        write_instrument_type(types_item, add())
    add = message.underlyings.add
    for underlyings_item in record.underlyings:
        write_underlying(underlyings_item, add())
    add = message.classes.add
    for classes_item in record.classes:
        write_instrument_class(classes_item, add())
    add = message.series.add
    for series_item in record.series:
        write_series(series_item, add())
    add = message.participants.add
    for participants_item in record.participants:
        write_participant(participants_item, add())
    if record.futures is not None:
        write_futures_market(record.futures, message.futures)


def read_clock_setting(message: Any) -> ClockSetting:
    return ClockSetting(
        message.wall_time,
        message.venue_time,
        message.speed,
    )


def write_clock_setting(record: ClockSetting, message: Any) -> None:
    message.wall_time = record.wall_time
    if record.venue_time:
        message.venue_time = record.venue_time
    if record.speed:
        message.speed = record.speed


def read_exchange(message: Any) -> Exchange:
    return Exchange(
        message.number,
        message.name,
        message.country,
        message.currency,
    )


def write_exchange(record: Exchange, message: Any) -> None:
    message.number = record.number
    if record.name:
        message.name = record.name
    if record.country:
        message.country = record.country
    if record.currency:
        message.currency = record.currency


def read_calendar(message: Any) -> Calendar:
    return Calendar(
        [item for item in message.holidays],
        [item for item in message.early_closes],
        message.availability_hours,
    )


def write_calendar(record: Calendar, message: Any) -> None:
    message.holidays.extend(record.holidays)
    message.early_closes.extend(record.early_closes)
    if record.availability_hours:
        message.availability_hours = record.availability_hours
    message.SetInParent()


def read_partition(message: Any) -> Partition:
    return Partition(
        message.number,
        message.first_commodity,
        message.last_commodity,
    )


def write_partition(record: Partition, message: Any) -> None:
    message.number = record.number
    if record.first_commodity:
        message.first_commodity = record.first_commodity
    if record.last_commodity:
        message.last_commodity = record.last_commodity


def read_schedule(message: Any) -> Schedule:
    return Schedule(
        message.name,
        [read_schedule_step(item) for item in message.steps],
    )


def write_schedule(record: Schedule, message: Any) -> None:
    message.name = record.name
    add = message.steps.add
    for steps_item in record.steps:
        write_schedule_step(steps_item, add())


def read_schedule_step(message: Any) -> ScheduleStep:
    return ScheduleStep(
        SESSION_STATE_OF[message.state],
        message.at,
        message.random_seconds,
    )


def write_schedule_step(record: ScheduleStep, message: Any) -> None:
    message.state = record.state
    if record.at:
        message.at = record.at
    if record.random_seconds:
        message.random_seconds = record.random_seconds


def read_tick_table(message: Any) -> TickTable:
    return TickTable(
        message.name,
        [read_tick_band(item) for item in message.bands],
        message.premium_unit,
        message.in_points,
    )


def write_tick_table(record: TickTable, message: Any) -> None:
    message.name = record.name
    add = message.bands.add
    for bands_item in record.bands:
        write_tick_band(bands_item, add())
    if record.premium_unit:
        message.premium_unit = record.premium_unit
    if record.in_points:
        message.in_points = record.in_points


def read_tick_band(message: Any) -> TickBand:
    return TickBand(
        message.low,
        message.high,
        message.tick,
    )


def write_tick_band(record: TickBand, message: Any) -> None:
    message.low = record.low
    if record.high:
        message.high = record.high
    if record.tick:
        message.tick = record.tick


def read_market(message: Any) -> Market:
    return Market(
        message.code,
        message.name,
        message.description,
        message.schedule,
        message.anonymous,
        message.practice,
        ASSET_OF[message.asset],
    )


def write_market(record: Market, message: Any) -> None:
    message.code = record.code
    if record.name:
        message.name = record.name
    if record.description:
        message.description = record.description
    if record.schedule:
        message.schedule = record.schedule
    if record.anonymous:
        message.anonymous = record.anonymous
    if record.practice:
        message.practice = record.practice
    if record.asset:
        message.asset = record.asset


def read_instrument_group(message: Any) -> InstrumentGroup:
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


def write_instrument_group(record: InstrumentGroup, message: Any) -> None:
    message.code = record.code
    if record.name:
        message.name = record.name
    if record.description:
        message.description = record.description
    if record.product:
        message.product = record.product
    if record.right:
        message.right = record.right
    if record.style:
        message.style = record.style
    if record.warrant:
        message.warrant = record.warrant
    if record.future_styled:
        message.future_styled = record.future_styled
    if record.short_name:
        message.short_name = record.short_name


def read_instrument_type(message: Any) -> InstrumentType:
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


def write_instrument_type(record: InstrumentType, message: Any) -> None:
    message.market = record.market
    if record.group:
        message.group = record.group
    if record.name:
        message.name = record.name
    if record.description:
        message.description = record.description
    if record.schedule:
        message.schedule = record.schedule
    if record.icebergs:
        message.icebergs = record.icebergs
    if record.undisclosed:
        message.undisclosed = record.undisclosed
    if record.centre_point:
        message.centre_point = record.centre_point
    if record.crossing_prevention:
        message.crossing_prevention = record.crossing_prevention
    if record.short_selling:
        message.short_selling = record.short_selling
    if record.price_stabilisation:
        message.price_stabilisation = record.price_stabilisation
    if record.purge_floor is not None:
        message.purge_floor = record.purge_floor


def read_underlying(message: Any) -> Underlying:
    return Underlying(
        message.commodity,
        message.symbol,
        message.name,
        message.linked_commodity,
        ASSET_OF[message.asset],
        message.issuer,
        message.sector,
        message.isin,
        read_coupon(message.coupon) if message.HasField("coupon") else None,
    )


def write_underlying(record: Underlying, message: Any) -> None:
    message.commodity = record.commodity
    if record.symbol:
        message.symbol = record.symbol
    if record.name:
        message.name = record.name
    if record.linked_commodity:
        message.linked_commodity = record.linked_commodity
    if record.asset:
        message.asset = record.asset
    if record.issuer:
        message.issuer = record.issuer
    if record.sector:
        message.sector = record.sector
    if record.isin:
        message.isin = record.isin
    if record.coupon is not None:
        write_coupon(record.coupon, message.coupon)


def read_coupon(message: Any) -> Coupon:
    return Coupon(
        message.face_value,
        message.rate,
        message.frequency,
        message.maturity,
    )


def write_coupon(record: Coupon, message: Any) -> None:
    message.face_value = record.face_value
    if record.rate:
        message.rate = record.rate
    if record.frequency:
        message.frequency = record.frequency
    if record.maturity:
        message.maturity = record.maturity


def read_instrument_class(message: Any) -> InstrumentClass:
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


def write_instrument_class(record: InstrumentClass, message: Any) -> None:
    message.market = record.market
    if record.group:
        message.group = record.group
    if record.commodity:
        message.commodity = record.commodity
    if record.name:
        message.name = record.name
    if record.tick_table:
        message.tick_table = record.tick_table
    if record.schedule:
        message.schedule = record.schedule
    if record.lot_size:
        message.lot_size = record.lot_size
    if record.max_quantity:
        message.max_quantity = record.max_quantity
    if record.contract_size:
        message.contract_size = record.contract_size
    if record.price_limits:
        message.price_limits = record.price_limits
    if record.min_block_value:
        message.min_block_value = record.min_block_value
    if record.min_undisclosed_value:
        message.min_undisclosed_value = record.min_undisclosed_value
    if record.strike_unit:
        message.strike_unit = record.strike_unit


def read_series(message: Any) -> Series:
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
        [read_leg(item) for item in message.legs],
        message.listed_on,
        [read_constituent(item) for item in message.constituents],
        read_futures_series(message.futures) if message.HasField("futures") else None,
    )


def write_series(record: Series, message: Any) -> None:
    message.book_id = record.book_id
    if record.symbol:
        message.symbol = record.symbol
    if record.long_name:
        message.long_name = record.long_name
    if record.isin:
        message.isin = record.isin
    if record.market:
        message.market = record.market
    if record.group:
        message.group = record.group
    if record.modifier:
        message.modifier = record.modifier
    if record.commodity:
        message.commodity = record.commodity
    if record.expiry:
        message.expiry = record.expiry
    if record.strike:
        message.strike = record.strike
    if record.previous_close:
        message.previous_close = record.previous_close
    add = message.legs.add
    for legs_item in record.legs:
        write_leg(legs_item, add())
    if record.listed_on:
        message.listed_on = record.listed_on
    add = message.constituents.add
    for constituents_item in record.constituents:
        write_constituent(constituents_item, add())
    if record.futures is not None:
        write_futures_series(record.futures, message.futures)


def read_constituent(message: Any) -> Constituent:
    return Constituent(
        message.book_id,
        message.weight,
    )


def write_constituent(record: Constituent, message: Any) -> None:
    message.book_id = record.book_id
    if record.weight:
        message.weight = record.weight


def read_leg(message: Any) -> Leg:
    return Leg(
        message.book_id,
        message.sell,
        message.ratio,
        message.multiplier,
    )


def write_leg(record: Leg, message: Any) -> None:
    message.book_id = record.book_id
    if record.sell:
        message.sell = record.sell
    if record.ratio:
        message.ratio = record.ratio
    if record.multiplier:
        message.multiplier = record.multiplier


def read_note(message: Any) -> Note:
    return Note(
        message.code,
        message.starts,
        message.ends,
        message.purges,
        message.asx_code,
    )


def write_note(record: Note, message: Any) -> None:
    message.code = record.code
    if record.starts:
        message.starts = record.starts
    if record.ends:
        message.ends = record.ends
    if record.purges:
        message.purges = record.purges
    if record.asx_code:
        message.asx_code = record.asx_code


def read_protection(message: Any) -> Protection:
    return Protection(
        message.participant,
        message.commodity,
        message.quantity,
        message.delta,
        message.interval,
        message.frozen,
        message.include_futures,
    )


def write_protection(record: Protection, message: Any) -> None:
    message.participant = record.participant
    if record.commodity:
        message.commodity = record.commodity
    if record.quantity:
        message.quantity = record.quantity
    if record.delta:
        message.delta = record.delta
    if record.interval:
        message.interval = record.interval
    if record.frozen:
        message.frozen = record.frozen
    if record.include_futures:
        message.include_futures = record.include_futures


def read_settlement(message: Any) -> Settlement:
    return Settlement(
        message.book_id,
        message.business_date,
        message.price,
        message.is_final,
        message.open_interest,
        message.volume,
    )


def write_settlement(record: Settlement, message: Any) -> None:
    message.book_id = record.book_id
    if record.business_date:
        message.business_date = record.business_date
    if record.price:
        message.price = record.price
    if record.is_final:
        message.is_final = record.is_final
    if record.open_interest:
        message.open_interest = record.open_interest
    if record.volume:
        message.volume = record.volume


def read_participant(message: Any) -> Participant:
    return Participant(
        message.number,
        message.name,
        message.preferencing,
        [read_clearer(item) for item in message.clearers],
        [read_liability_limit(item) for item in message.liability_limits],
    )


def write_participant(record: Participant, message: Any) -> None:
    message.number = record.number
    if record.name:
        message.name = record.name
    if record.preferencing:
        message.preferencing = record.preferencing
    add = message.clearers.add
    for clearers_item in record.clearers:
        write_clearer(clearers_item, add())
    add = message.liability_limits.add
    for liability_limits_item in record.liability_limits:
        write_liability_limit(liability_limits_item, add())


def read_clearer(message: Any) -> Clearer:
    return Clearer(
        message.id,
        message.name,
    )


def write_clearer(record: Clearer, message: Any) -> None:
    message.id = record.id
    if record.name:
        message.name = record.name


def read_liability_limit(message: Any) -> LiabilityLimit:
    return LiabilityLimit(
        message.market,
        message.value,
    )


def write_liability_limit(record: LiabilityLimit, message: Any) -> None:
    message.market = record.market
    if record.value:
        message.value = record.value


def read_profile(message: Any) -> Profile:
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


def write_profile(record: Profile, message: Any) -> None:
    message.name = record.name
    if record.participant:
        message.participant = record.participant
    if record.protocol:
        message.protocol = record.protocol
    if record.cancel_on_disconnect:
        message.cancel_on_disconnect = record.cancel_on_disconnect
    if record.reject_unconfirmed:
        message.reject_unconfirmed = record.reject_unconfirmed
    if record.firm_orders:
        message.firm_orders = record.firm_orders
    if record.user_type:
        message.user_type = record.user_type
    message.markets.extend(record.markets)
    message.accounts.extend(record.accounts)


def read_user(message: Any) -> User:
    return User(
        message.format,
        message.venue_id,
        read_profile(message.profile),
        message.password_hash,
        message.demo_password,
        message.throttle,
        message.locked,
        [item for item in message.nominated_by],
        message.password_expires,
        [read_old_password(item) for item in message.old_passwords],
        message.failed_logins,
        message.replaces,
    )


def write_user(record: User, message: Any) -> None:
    message.format = record.format
    if record.venue_id:
        message.venue_id = record.venue_id
    write_profile(record.profile, message.profile)
    if record.password_hash:
        message.password_hash = record.password_hash
    if record.demo_password:
        message.demo_password = record.demo_password
    if record.throttle:
        message.throttle = record.throttle
    if record.locked:
        message.locked = record.locked
    message.nominated_by.extend(record.nominated_by)
    if record.password_expires:
        message.password_expires = record.password_expires
    add = message.old_passwords.add
    for old_passwords_item in record.old_passwords:
        write_old_password(old_passwords_item, add())
    if record.failed_logins:
        message.failed_logins = record.failed_logins
    if record.replaces:
        message.replaces = record.replaces


def read_old_password(message: Any) -> OldPassword:
    return OldPassword(
        message.hash,
        message.until,
    )


def write_old_password(record: OldPassword, message: Any) -> None:
    message.hash = record.hash
    if record.until:
        message.until = record.until


CONVERSIONS: dict[type, Conversion] = {
    Venue: (reference_pb2.Venue, read_venue, write_venue),
    ClockSetting: (reference_pb2.ClockSetting, read_clock_setting, write_clock_setting),
    Exchange: (reference_pb2.Exchange, read_exchange, write_exchange),
    Calendar: (reference_pb2.Calendar, read_calendar, write_calendar),
    Partition: (reference_pb2.Partition, read_partition, write_partition),
    Schedule: (reference_pb2.Schedule, read_schedule, write_schedule),
    ScheduleStep: (reference_pb2.ScheduleStep, read_schedule_step, write_schedule_step),
    TickTable: (reference_pb2.TickTable, read_tick_table, write_tick_table),
    TickBand: (reference_pb2.TickBand, read_tick_band, write_tick_band),
    Market: (reference_pb2.Market, read_market, write_market),
    InstrumentGroup: (reference_pb2.InstrumentGroup, read_instrument_group, write_instrument_group),
    InstrumentType: (reference_pb2.InstrumentType, read_instrument_type, write_instrument_type),
    Underlying: (reference_pb2.Underlying, read_underlying, write_underlying),
    Coupon: (reference_pb2.Coupon, read_coupon, write_coupon),
    InstrumentClass: (reference_pb2.InstrumentClass, read_instrument_class, write_instrument_class),
    Series: (reference_pb2.Series, read_series, write_series),
    Constituent: (reference_pb2.Constituent, read_constituent, write_constituent),
    Leg: (reference_pb2.Leg, read_leg, write_leg),
    Note: (reference_pb2.Note, read_note, write_note),
    Protection: (reference_pb2.Protection, read_protection, write_protection),
    Settlement: (reference_pb2.Settlement, read_settlement, write_settlement),
    Participant: (reference_pb2.Participant, read_participant, write_participant),
    Clearer: (reference_pb2.Clearer, read_clearer, write_clearer),
    LiabilityLimit: (reference_pb2.LiabilityLimit, read_liability_limit, write_liability_limit),
    Profile: (reference_pb2.Profile, read_profile, write_profile),
    User: (reference_pb2.User, read_user, write_user),
    OldPassword: (reference_pb2.OldPassword, read_old_password, write_old_password),
}

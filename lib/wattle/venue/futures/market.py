"""The venue that ASX 24's partition runs on. It starts with no series: each day lists its own."""

from enum import IntEnum
from math import gcd
from typing import Final

from wattle.v1.futures import Contract, FuturesMarket
from wattle.v1.reference import (
    Calendar,
    InstrumentClass,
    InstrumentGroup,
    InstrumentType,
    Market,
    Participant,
    Partition,
    Product,
    Right,
    Schedule,
    ScheduleStep,
    SessionState,
    TickBand,
    TickTable,
    Underlying,
    Venue,
)
from wattle.venue.prices import DOLLAR

EXCHANGE: Final = "XSFE"
MAX_CONTRACTS: Final = 20
COMMODITIES: Final = range(63_001, 63_001 + MAX_CONTRACTS)
MARKETS: Final = range(201, 201 + MAX_CONTRACTS)
"""Each contract is a commodity and a market of its own, since each has its own hours."""

MAX_ORDER_GROUPS: Final = 1000
MAX_RISK_LIMITS: Final = 10_000
MAX_QUANTITY: Final = 100_000
HIGHEST_PRICE: Final = 100_000 * DOLLAR
MAX_TICK: Final = 100 * DOLLAR
MAX_LEGS: Final = 6
MAX_RATIO: Final = 100
"""These two bound a user-defined combination."""


class Kind(IntEnum):
    """ASX 24's instrument groups."""

    FUTURE = 1
    CALL = 2
    PUT = 3
    SPREAD = 4
    ROLL = 5  # The front calendar spread of a bond, in the week before it expires.
    BUTTERFLY = 6
    STRIP = 7
    INTER = 8
    UDC = 9  # A user-defined combination of futures.
    OPTION_UDC = 10  # One that has an option among its legs.


def futures_partition(venue: Venue) -> int:
    """0 if the venue has no ASX 24."""
    if venue.futures is None:
        return 0
    return venue.partitions[0].number if is_futures_venue(venue) else len(venue.partitions) + 1


def all_partitions(venue: Venue) -> list[int]:
    """ASX Trade's, and then ASX 24's."""
    return list(range(1, len(venue.partitions) + (venue.futures is not None) + 1))


def is_futures_venue(venue: Venue) -> bool:
    return venue.exchange.name == EXCHANGE


def futures_venue(whole: Venue) -> Venue:
    futures = whole.futures
    assert futures is not None, "the venue has no ASX 24"
    exchange = whole.exchange.copy()
    exchange.name = EXCHANGE
    venue = Venue(
        id=whole.id,
        seed=whole.seed,
        clock=whole.clock,
        exchange=exchange,
        calendar=Calendar(whole.calendar.holidays, [], whole.calendar.availability_hours),
        partitions=[Partition(futures_partition(whole), COMMODITIES[0], COMMODITIES[-1])],
        groups=[_group(kind) for kind in Kind],
        participants=[Participant(member.number, member.code) for member in futures.members],
        futures=futures.copy(),
    )
    for index, contract in enumerate(futures.contracts):
        _add_contract(venue, futures, index, contract)
    return venue


def tick_of(futures: FuturesMarket, contract: Contract, kind: Kind) -> int:
    if kind is Kind.CALL or kind is Kind.PUT:
        return contract.tick if contract.options is None else contract.options.tick
    if kind is Kind.INTER:
        ticks = (each.tick for each in futures.inter_spreads if each.first == contract.code)
        return next(ticks, contract.tick)
    if kind is Kind.OPTION_UDC:
        return gcd(contract.tick, tick_of(futures, contract, Kind.CALL))
    special = {Kind.ROLL: contract.roll_tick, Kind.STRIP: contract.strip_tick}
    return special.get(kind, 0) or contract.tick


def _group(kind: Kind) -> InstrumentGroup:
    if kind is Kind.CALL or kind is Kind.PUT:
        return InstrumentGroup(kind, kind.name, "", Product.OPTION, Right[kind.name])
    product = Product.FUTURE if kind is Kind.FUTURE else Product.COMBINATION
    return InstrumentGroup(kind, kind.name, "", product)


def _add_contract(venue: Venue, futures: FuturesMarket, index: int, contract: Contract) -> None:
    market, commodity, code = MARKETS[index], COMMODITIES[index], contract.code
    starts_in = SessionState.OPEN if futures.always_open else SessionState.SYSTEM_MAINTENANCE
    venue.schedules.append(Schedule(code, [ScheduleStep(starts_in)]))
    venue.markets.append(Market(market, code, contract.name, code, anonymous=True))
    venue.underlyings.append(Underlying(commodity, code, contract.name))
    for kind in Kind:
        name, tick = f"{code}-{kind.name}", tick_of(futures, contract, kind)
        weight = MAX_LEGS * MAX_RATIO if kind >= Kind.UDC else 1
        highest = HIGHEST_PRICE * weight // tick * tick
        # A strip's legs are spread around its price, and must all stay above zero.
        lowest = {Kind.STRIP: DOLLAR // tick * tick + tick}.get(kind, tick)
        if kind >= Kind.SPREAD and kind is not Kind.STRIP:
            lowest = -highest
        venue.tick_tables.append(TickTable(name, [TickBand(lowest, highest, tick)], tick, True))
        venue.types.append(InstrumentType(market, kind, name, crossing_prevention=True))
        venue.classes.append(
            InstrumentClass(
                market=market,
                group=kind,
                commodity=commodity,
                name=name,
                tick_table=name,
                lot_size=1,
                max_quantity=MAX_QUANTITY,
                contract_size=1,
                price_limits=kind is Kind.FUTURE and bool(contract.thresholds),
                strike_unit=1,
            )
        )

"""What a venue's instruments hang from: partitions, tick tables, markets, groups and types."""

from itertools import pairwise

from wattle.v1.reference import (
    Asset,
    Exchange,
    InstrumentGroup,
    InstrumentType,
    Market,
    Partition,
    Product,
    Right,
    Style,
    TickBand,
    TickTable,
    Venue,
)
from wattle.venue.file.faults import Fault, KeyPath, Unique, look_up
from wattle.venue.file.schema import BandEntry, PartitionEntry, VenueFile
from wattle.venue.file.timetable import build_schedule
from wattle.venue.prices import CENT, DOLLAR


def build_structure(file: VenueFile) -> Venue:
    """A venue that lists nothing yet."""
    if file.schedule:
        look_up(file.schedules, file.schedule, "schedule", ("schedule",))
    return Venue(
        exchange=Exchange(**dict(file.exchange)),
        partitions=_partitions(file.partitions),
        schedules=[build_schedule(name, steps) for name, steps in file.schedules.items()],
        tick_tables=_tick_tables(file),
        markets=_markets(file),
        groups=_groups(file),
        types=_types(file),
    )


def own_schedule(file: VenueFile, name: str, entry: KeyPath) -> str:
    """A type's or class's schedule, which gives way when the whole venue is on one."""
    if name:
        look_up(file.schedules, name, "schedule", (*entry, "schedule"))
    return "" if file.schedule else name


def _partitions(entries: dict[int, PartitionEntry]) -> list[Partition]:
    partitions: list[Partition] = []
    for expected, (number, entry) in enumerate(sorted(entries.items()), start=1):
        path = ("partitions", str(number))
        if number != expected:
            raise Fault(path, f"partitions are numbered from 1, and there is no {expected}")
        if entry.last < entry.first:
            raise Fault((*path, "last"), "must not be below first")
        for other in partitions:
            if entry.first <= other.last_commodity and other.first_commodity <= entry.last:
                raise Fault(path, f"its commodities overlap those of partition {other.number}")
        partitions.append(
            Partition(number=number, first_commodity=entry.first, last_commodity=entry.last)
        )
    return partitions


def _tick_tables(file: VenueFile) -> list[TickTable]:
    for name in file.price_units:
        look_up(file.tick_tables, name, "tick table", ("price_units", name))
    return [
        _tick_table(name, bands, in_points=file.price_units.get(name) == "points")
        for name, bands in file.tick_tables.items()
    ]


def _tick_table(name: str, bands: list[BandEntry], *, in_points: bool) -> TickTable:
    for position, band in enumerate(bands):
        if band.high < band.low:
            raise Fault(("tick_tables", name, position, "high"), "must not be below low")
    for position, (below, band) in enumerate(pairwise(bands), start=1):
        if band.low <= below.high:
            raise Fault(("tick_tables", name, position, "low"), "must be above the band before")
    # ASX's prices have one decimal of a cent or point. Finer ticks need more.
    unit = DOLLAR // 10 if in_points else CENT // 10
    while any(band.tick % unit or band.low % unit for band in bands):
        unit //= 10
    return TickTable(name, [TickBand(**dict(band)) for band in bands], unit, in_points)


def _markets(file: VenueFile) -> list[Market]:
    codes = Unique("code")
    for name, entry in file.markets.items():
        codes.claim(entry.code, ("markets", name, "code"))
        look_up(file.schedules, entry.schedule, "schedule", ("markets", name, "schedule"))
    return [
        Market(
            code=entry.code,
            name=name,
            description=entry.description,
            schedule=file.schedule or entry.schedule,
            anonymous=entry.anonymous,
            practice=entry.practice,
            asset=Asset[entry.asset.upper()],
        )
        for name, entry in file.markets.items()
    ]


def _groups(file: VenueFile) -> list[InstrumentGroup]:
    codes = Unique("code")
    for name, entry in file.groups.items():
        codes.claim(entry.code, ("groups", name, "code"))
    return [
        InstrumentGroup(
            code=entry.code,
            name=name,
            description=entry.description,
            product=Product[entry.product.upper()],
            right=Right[(entry.right or "none").upper()],
            style=Style[(entry.style or "none").upper()],
            warrant=entry.warrant,
            future_styled=entry.future_styled,
            short_name=entry.short_name or name,
        )
        for name, entry in file.groups.items()
    ]


def _types(file: VenueFile) -> list[InstrumentType]:
    types = []
    pairs = Unique("market and group")
    for name, entry in file.types.items():
        path = ("types", name)
        market = look_up(file.markets, entry.market, "market", (*path, "market"))
        group = look_up(file.groups, entry.group, "group", (*path, "group"))
        pairs.claim((market.code, group.code), path)
        if entry.tick_table is not None:
            look_up(file.tick_tables, entry.tick_table, "tick table", (*path, "tick_table"))
        types.append(
            InstrumentType(
                market=market.code,
                group=group.code,
                name=name,
                description=entry.description,
                schedule=own_schedule(file, entry.schedule, path),
                icebergs="icebergs" in entry.features,
                undisclosed="undisclosed" in entry.features,
                centre_point="centre_point" in entry.features,
                crossing_prevention="crossing_prevention" in entry.features,
                short_selling="short_selling" in entry.features,
                price_stabilisation="price_stabilisation" in entry.features,
                purge_floor=entry.purge_floor,
            )
        )
    return types

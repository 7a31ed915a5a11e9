"""What a venue lists: underlyings, classes and series, from their long and short forms."""

from datetime import date
from itertools import count

from wattle.v1.reference import Asset, Coupon, InstrumentClass, Product, Series, Underlying, Venue
from wattle.venue.calendar import date_number
from wattle.venue.catalogue import MAX_SERIES, Catalogue
from wattle.venue.file.chains import Chains, chain_size
from wattle.venue.file.expiries import Expiries
from wattle.venue.file.faults import Fault, KeyPath, Unique, at, look_up
from wattle.venue.file.indices import add_constituents
from wattle.venue.file.schema import (
    ChainEntry,
    ClassEntry,
    ClassTerms,
    SeriesEntry,
    ShareEntry,
    UnderlyingEntry,
    VenueFile,
)
from wattle.venue.file.structure import own_schedule
from wattle.venue.prices import CENT, WIRE_UNIT, format_price
from wattle.venue.shares import BLOCK_VALUES, plain_class, share_listing
from wattle.venue.wire_limits import LAST_EXPIRY_YEAR, check_symbol

FIRST_ASSIGNED_BOOK_ID = 200_001
"""Above every ID that a share gets from its commodity code."""


def add_listings(venue: Venue, file: VenueFile, expiries: Expiries) -> None:
    _check_series_count(file)
    listings = _Listings(venue, file, expiries)
    for symbol, share in file.shares.items():
        listings.add_share(symbol, share)
    listings.add_underlyings()
    for name, instrument_class in file.classes.items():
        listings.add_class(name, instrument_class)
    for symbol, series in file.series.items():
        listings.add_series(symbol, series)
    for position, chain in enumerate(file.chains):
        listings.add_chain(position, chain)
    listings.assign_book_ids()
    add_constituents(venue, file)


def _check_series_count(file: VenueFile) -> None:
    sizes: dict[KeyPath, int] = {("shares",): len(file.shares), ("series",): len(file.series)}
    for position, chain in enumerate(file.chains):
        sizes["chains", position] = chain_size(file, chain, ("chains", position))
    total = 0
    for path, size in sizes.items():
        total += size
        if total > MAX_SERIES:
            raise Fault(path, f"this makes {total:,} series, and a venue may list {MAX_SERIES:,}")


class _Listings:
    """Adds to a venue. `Catalogue.add` would search every series each time, and name no key."""

    def __init__(self, venue: Venue, file: VenueFile, expiries: Expiries) -> None:
        self._venue = venue
        self._file = file
        self._expiries = expiries
        self._chains = Chains(file, expiries)
        self._structure = Catalogue(venue)
        self._types = {each.name: each for each in venue.types}
        self._underlyings: dict[str, Underlying] = {}
        self._classes: dict[tuple[int, int, int], InstrumentClass] = {}

        self._underlying_symbols = Unique("symbol")
        self._commodities = Unique("commodity code")
        self._class_names = Unique("class name")
        self._class_codes = Unique("type and underlying")
        self._symbols = Unique("symbol")
        self._book_ids = Unique("order book ID")
        self._series_codes = Unique("type, underlying, modifier, expiry and strike")

    def add_share(self, symbol: str, entry: ShareEntry) -> None:
        path = ("shares", symbol)
        with at(*path):
            listing = share_listing(
                symbol,
                name=entry.name,
                commodity=entry.commodity,
                close=entry.close,
                isin=entry.isin,
                book_id=entry.book_id,
            )
        series = listing.series
        if (series.market, series.group) not in self._structure.types:
            raise Fault(path, f"market {series.market} has no type for group {series.group}")
        listing.instrument_class.schedule = own_schedule(self._file, entry.schedule, path)
        listing.underlying.sector = entry.sector
        self._put_underlying(listing.underlying, path)
        self._put_class(listing.instrument_class, entry, path)
        self._put_series(series, listing.instrument_class, path)

    def add_underlyings(self) -> None:
        for symbol, entry in self._file.underlyings.items():
            self._put_underlying(self._underlying(symbol, entry), ("underlyings", symbol))
        # Apart, as a link may name an underlying that is written further down.
        for symbol, entry in self._file.underlyings.items():
            if entry.linked:
                self._link(self._underlyings[symbol], entry.linked)

    def add_class(self, name: str, entry: ClassEntry) -> None:
        path = ("classes", name)
        new = plain_class(name, *self._class_code(entry.type, entry.underlying, path))
        new.schedule = own_schedule(self._file, entry.schedule, path)
        self._put_class(new, entry, path)

    def add_series(self, symbol: str, entry: SeriesEntry) -> None:
        path = ("series", symbol)
        owner = self._class_for(entry.type, entry.underlying, path)
        series = Series(
            book_id=entry.book_id,
            symbol=symbol,
            long_name=self._underlyings[entry.underlying].name
            if entry.name is None
            else entry.name,
            isin=entry.isin,
            modifier=entry.modifier,
            strike=entry.strike,
            previous_close=entry.close,
        )
        if entry.expiry:
            series.expiry = _expiry(self._expiries.resolve(entry.expiry), (*path, "expiry"))
        self._put_series(series, owner, path)

    def add_chain(self, position: int, entry: ChainEntry) -> None:
        path = ("chains", position)
        for link in self._chains.derivatives(entry, path):
            owner = self._class_for(link.type, entry.underlying, path)
            with at(*path):
                check_symbol(link.symbol)
            series = Series(
                symbol=link.symbol,
                long_name=link.long_name,
                expiry=_expiry(link.expiry, path),
                strike=link.strike,
            )
            self._put_series(series, owner, path)

    def assign_book_ids(self) -> None:
        free = (each for each in count(FIRST_ASSIGNED_BOOK_ID) if each not in self._book_ids)
        for series in self._venue.series:
            series.book_id = series.book_id or next(free)

    def _underlying(self, symbol: str, entry: UnderlyingEntry) -> Underlying:
        new = Underlying(
            commodity=entry.commodity,
            symbol=symbol,
            name=entry.name,
            asset=Asset[entry.asset.upper()],
            issuer=entry.issuer,
            sector=entry.sector,
            isin=entry.isin,
        )
        if terms := entry.coupon:
            path = ("underlyings", symbol, "coupon", "maturity")
            maturity = _expiry(self._expiries.resolve(terms.maturity), path)
            new.coupon = Coupon(terms.face_value, terms.percent, terms.frequency, maturity)
        return new

    def _put_underlying(self, new: Underlying, path: KeyPath) -> None:
        if not self._structure.partition_of(new.commodity):
            raise Fault((*path, "commodity"), f"no partition trades commodity {new.commodity}")
        self._underlying_symbols.claim(new.symbol, path)
        self._commodities.claim(new.commodity, (*path, "commodity"))
        self._underlyings[new.symbol] = new
        self._venue.underlyings.append(new)

    def _link(self, underlying: Underlying, symbol: str) -> None:
        path = ("underlyings", underlying.symbol, "linked")
        linked = look_up(self._underlyings, symbol, "underlying", path)
        if linked is underlying:
            raise Fault(path, "an underlying cannot be linked to itself")
        here = self._structure.partition_of(underlying.commodity)
        there = self._structure.partition_of(linked.commodity)
        if here != there:
            raise Fault(path, f"{symbol} is on partition {there}, and this is on partition {here}")
        underlying.linked_commodity = linked.commodity

    def _class_code(self, type_name: str, symbol: str, path: KeyPath) -> tuple[int, int, int]:
        kind = look_up(self._types, type_name, "type", (*path, "type"))
        underlying = look_up(self._underlyings, symbol, "underlying", (*path, "underlying"))
        return kind.market, kind.group, underlying.commodity

    def _class_for(self, type_name: str, symbol: str, path: KeyPath) -> InstrumentClass:
        """A class that the file does not spell out is made on its type's terms."""
        code = self._class_code(type_name, symbol, path)
        if code not in self._classes:
            self._put_class(plain_class(symbol + type_name, *code), None, path)
        return self._classes[code]

    def _put_class(self, new: InstrumentClass, terms: ClassTerms | None, path: KeyPath) -> None:
        code = (new.market, new.group, new.commodity)
        self._class_codes.claim(code, path)
        self._class_names.claim(new.name, path)
        _apply(self._file.types[self._structure.types[new.market, new.group].name], new)
        if terms is not None:
            _apply(terms, new)
        if new.max_quantity < new.lot_size:
            raise Fault((*path, "max_quantity"), "must be at least the lot size")
        self._check_ticks(new, (*path, "tick_table"))
        if new.strike_unit > CENT and not self._structure.tick_tables[new.tick_table].in_points:
            raise Fault((*path, "strike_unit"), "must be at most 0.01, unless prices are in points")
        self._classes[code] = new
        self._venue.classes.append(new)

    def _check_ticks(self, new: InstrumentClass, path: KeyPath) -> None:
        ticks = look_up(self._structure.ticks, new.tick_table, "tick table", path)
        product = self._structure.groups[new.group].product
        if ticks.lowest <= 0 and product is not Product.COMBINATION:
            raise Fault(path, "only a combination's tick table may reach zero or below")
        # A mid-point lies half way between two ticks, and it too has to fit the wire.
        even = 2 * WIRE_UNIT
        has_mid_points = self._structure.types[new.market, new.group].centre_point
        if has_mid_points and any(band.low % even or band.tick % even for band in ticks.bands):
            cause = f"Centre Point needs ticks that are multiples of {format_price(even)}"
            raise Fault(path, cause)

    def _put_series(self, new: Series, owner: InstrumentClass, path: KeyPath) -> None:
        new.market, new.group, new.commodity = owner.market, owner.group, owner.commodity
        self._symbols.claim(new.symbol, path)
        self._series_codes.claim((owner.name, new.modifier, new.expiry, new.strike), path)
        if new.book_id:
            self._book_ids.claim(new.book_id, (*path, "book_id"))
        if new.strike % owner.strike_unit:
            unit = format_price(owner.strike_unit)
            cause = f"{format_price(new.strike)} is not a multiple of the strike_unit, {unit}"
            raise Fault((*path, "strike"), cause)
        close = new.previous_close
        if close and not self._structure.ticks[owner.tick_table].allows(close):
            cause = f"{format_price(close)} is not a price of tick table {owner.tick_table!r}"
            raise Fault((*path, "close"), cause)
        self._venue.series.append(new)


def _expiry(day: date, path: KeyPath) -> int:
    if day.year > LAST_EXPIRY_YEAR:
        raise Fault(
            path, f"{day} is after {LAST_EXPIRY_YEAR}, the last year that a series code holds"
        )
    return date_number(day)


def _apply(terms: ClassTerms, instrument_class: InstrumentClass) -> None:
    if terms.block_tier is not None:
        instrument_class.min_block_value = BLOCK_VALUES[terms.block_tier]
    for name in ClassTerms.model_fields.keys() - {"block_tier"}:
        if (value := getattr(terms, name)) is not None:
            setattr(instrument_class, name, value)

"""A venue's reference data, indexed and joined up."""

from wattle.errors import WattleError
from wattle.v1.commands import ListInstrument
from wattle.v1.events import BookListed
from wattle.v1.reference import InstrumentClass, Series, Underlying, Venue
from wattle.venue.derivatives import DERIVATIVES_MARKETS
from wattle.venue.prices import CENT, DOLLAR
from wattle.venue.ticks import Ticks

MAX_SERIES = 100_000


class ListingError(WattleError):
    """A new instrument does not fit the venue."""


class Instrument:
    """A series, with every level of the product hierarchy above it."""

    def __init__(self, catalogue: "Catalogue", series: Series) -> None:
        self.series = series
        self.market = catalogue.markets[series.market]
        self.group = catalogue.groups[series.group]
        self.type = catalogue.types[series.market, series.group]
        self.underlying = catalogue.underlyings[series.commodity]
        self.instrument_class = catalogue.classes[series.market, series.group, series.commodity]
        self.ticks = catalogue.ticks[self.instrument_class.tick_table]
        table = catalogue.tick_tables[self.instrument_class.tick_table]
        self.premium_unit = table.premium_unit
        self.quoted_unit = DOLLAR if table.in_points else CENT
        # Warrants are options to ITCH, but they trade and are reported as cash products.
        self.is_derivative = series.market in DERIVATIVES_MARKETS or series.futures is not None
        self.partition = catalogue.partition_of(series.commodity)


class Catalogue:
    def __init__(self, venue: Venue) -> None:
        """Takes the venue over: a later listing is added to it too."""
        self.venue = venue
        self.tick_tables = {table.name: table for table in venue.tick_tables}
        self.ticks = {table.name: Ticks(table.bands) for table in venue.tick_tables}
        self.schedules = {schedule.name: schedule for schedule in venue.schedules}
        self.markets = {market.code: market for market in venue.markets}
        self.groups = {group.code: group for group in venue.groups}
        self.types = {(each.market, each.group): each for each in venue.types}
        self.underlyings = {each.commodity: each for each in venue.underlyings}
        self.classes = {(each.market, each.group, each.commodity): each for each in venue.classes}
        self.participants = {each.number: each for each in venue.participants}
        self.instruments: dict[int, Instrument] = {}
        self.symbols: dict[str, Instrument] = {}
        for series in venue.series:
            self._index(series)

    def partition_of(self, commodity: int) -> int:
        """0 if no partition trades it."""
        return partition_of(self.venue, commodity)

    def participant_id(self, number: int) -> str:
        return f"{self.venue.exchange.country}{number:03d}"

    def add(self, listing: ListInstrument) -> Instrument:
        self.check(listing)
        series = listing.series
        if series.commodity not in self.underlyings:
            self.underlyings[series.commodity] = listing.underlying
            self.venue.underlyings.append(listing.underlying)
        class_key = (series.market, series.group, series.commodity)
        if class_key not in self.classes:
            self.classes[class_key] = listing.instrument_class
            self.venue.classes.append(listing.instrument_class)
        self.venue.series.append(series)
        return self._index(series)

    def learn(self, listed: BookListed) -> Instrument:
        """For a projection: take the engine's word for a listing, which may be a repeat."""
        series, own_class = listed.series, listed.instrument_class
        if listed.underlying is not None and own_class is not None:
            self.underlyings[series.commodity] = listed.underlying
            self.classes[series.market, series.group, series.commodity] = own_class
        return self._index(series)

    def replace_all(self, listed: list[Series]) -> None:
        self.venue.series, self.instruments, self.symbols = listed, {}, {}
        for series in listed:
            self._index(series)

    def remove(self, book_id: int) -> None:
        self.remove_all({book_id})

    def remove_all(self, book_ids: set[int]) -> None:
        for book_id in book_ids:
            del self.symbols[self.instruments.pop(book_id).series.symbol]
        self.venue.series = [each for each in self.venue.series if each.book_id not in book_ids]

    def check(self, listing: ListInstrument) -> None:
        series = listing.series
        if len(self.instruments) >= MAX_SERIES:
            raise ListingError(f"a venue lists at most {MAX_SERIES:,} series")
        if series.symbol in self.symbols:
            raise ListingError(f"{series.symbol} is already listed")
        if series.book_id in self.instruments:
            raise ListingError(f"order book {series.book_id} already exists")
        if (series.market, series.group) not in self.types:
            raise ListingError(f"market {series.market} has no instrument group {series.group}")
        if any(_same_series(series, other) for other in self.venue.series):
            raise ListingError(f"{series.symbol} has the series code of another instrument")
        self._check_underlying(listing.underlying, series)
        self._check_class(listing.instrument_class, series)

    def _check_underlying(self, underlying: Underlying, series: Series) -> None:
        partition = self.partition_of(series.commodity)
        if not partition:
            raise ListingError(f"no partition trades commodity {series.commodity}")
        if underlying.commodity != series.commodity:
            raise ListingError(f"the underlying of {series.symbol} has another commodity code")
        for other in self.underlyings.values():
            if (other.commodity == underlying.commodity) != (other.symbol == underlying.symbol):
                raise ListingError(f"{other.symbol} is already commodity {other.commodity}")
        linked = underlying.linked_commodity
        if linked and (linked not in self.underlyings or self.partition_of(linked) != partition):
            raise ListingError(f"linked commodity {linked} is not on partition {partition}")

    def _check_class(self, new: InstrumentClass, series: Series) -> None:
        if (new.market, new.group, new.commodity) != (
            series.market,
            series.group,
            series.commodity,
        ):
            raise ListingError(f"{series.symbol} does not belong to class {new.name}")
        if new.tick_table not in self.ticks:
            raise ListingError(f"there is no tick table {new.tick_table!r}")
        if series.previous_close and not self.ticks[new.tick_table].allows(series.previous_close):
            raise ListingError(f"the previous close of {series.symbol} is not on a tick")
        if new.schedule and new.schedule not in self.schedules:
            raise ListingError(f"there is no schedule {new.schedule!r}")
        if not (new.lot_size and new.contract_size and new.max_quantity):
            raise ListingError(f"class {new.name} needs a lot, contract and maximum size")
        owner = self.classes.get((new.market, new.group, new.commodity), new)
        if series.strike % (owner.strike_unit or CENT):
            raise ListingError(f"the strike of {series.symbol} is not in its class's strike unit")

    def _index(self, series: Series) -> Instrument:
        instrument = Instrument(self, series)
        self.instruments[series.book_id] = self.symbols[series.symbol] = instrument
        return instrument


def own_catalogue(venue: Venue) -> Catalogue:
    """For a reader that adds listings, while the process's other services share the venue.

    The entries themselves are still shared, so replace one rather than change it.
    """
    own = venue.copy()
    own.underlyings, own.classes = venue.underlyings.copy(), venue.classes.copy()
    own.series = venue.series.copy()
    return Catalogue(own)


def partition_of(venue: Venue, commodity: int) -> int:
    for partition in venue.partitions:
        if partition.first_commodity <= commodity <= partition.last_commodity:
            return partition.number
    return 0


def _same_series(one: Series, other: Series) -> bool:
    return (
        one.commodity == other.commodity
        and (one.market, one.group, one.modifier) == (other.market, other.group, other.modifier)
        and (one.expiry, one.strike) == (other.expiry, other.strike)
    )

"""Indices and indicative values that move with other series."""

from wattle.v1.reference import Constituent, Product, Series, Venue
from wattle.venue.file.faults import Fault, look_up
from wattle.venue.file.schema import VenueFile
from wattle.venue.prices import WEIGHT_SCALE

MAX_CONSTITUENTS = 1_000


def add_constituents(venue: Venue, file: VenueFile) -> None:
    """Call it once every series has its order book ID."""
    listed = {series.symbol: series for series in venue.series}
    untraded = {group.code for group in venue.groups if group.product is Product.NONE}
    for symbol, entry in file.series.items():
        if entry.constituents:
            index = listed[symbol]
            index.constituents = _weigh(index, entry.constituents, listed, untraded)


def _weigh(
    index: Series, parts: dict[str, int], listed: dict[str, Series], untraded: set[int]
) -> list[Constituent]:
    """The file gives each one's part of the index's close. That fixes how much of it is held."""
    path = ("series", index.symbol, "constituents")
    if index.group not in untraded:
        raise Fault(path, "only an index or an indicative value has constituents")
    if not index.previous_close:
        raise Fault(path, "an index with constituents needs a close")
    if len(parts) > MAX_CONSTITUENTS:
        raise Fault(path, f"an index has at most {MAX_CONSTITUENTS:,} constituents")
    whole = sum(parts.values())
    constituents = []
    for symbol, part in parts.items():
        series = look_up(listed, symbol, "series", (*path, symbol))
        if series.group in untraded or series.previous_close <= 0:
            raise Fault((*path, symbol), "a constituent must be traded, and have a close")
        # Rounded up, so that cutting the sum to the index's decimals gives its close again.
        weight = -(-index.previous_close * part * WEIGHT_SCALE // (whole * series.previous_close))
        constituents.append(Constituent(series.book_id, weight))
    return constituents

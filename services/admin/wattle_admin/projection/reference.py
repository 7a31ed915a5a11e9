"""The clock setting and the catalogue, from the control stream."""

from contextlib import suppress

from wattle.bus.interface import Record
from wattle.runtime.control import read_change
from wattle.v1.commands import ListInstrument, SetClock
from wattle.v1.reference import Venue
from wattle.venue.calendar import BusinessDays
from wattle.venue.catalogue import Catalogue, ListingError


class Reference:
    def __init__(self, venue: Venue) -> None:
        # A copy, since listings are added to it and the process's other services share the venue.
        self.catalogue = Catalogue(Venue.from_bytes(venue.to_bytes()))
        self.days = BusinessDays(venue.calendar)
        self.clock = venue.clock

    def apply(self, records: list[Record]) -> None:
        for change in map(read_change, records):
            if isinstance(change, SetClock):
                self.clock = change.clock
            elif isinstance(change, ListInstrument):
                # Another admin service may have got in first. The engine refuses that too.
                with suppress(ListingError):
                    self.catalogue.add(change)

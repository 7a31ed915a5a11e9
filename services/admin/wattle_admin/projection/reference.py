"""The clock setting, the catalogue and the notes still to come.

Most of it is from the control stream. Combinations and special markets come and go as the engine
decides, so the market streams have the word on those.
"""

from collections import defaultdict
from contextlib import suppress

from wattle.bus.interface import Record
from wattle.runtime.control import read_change
from wattle.v1.commands import ListInstrument, SetClock, SetNotes
from wattle.v1.events import BookListed
from wattle.v1.reference import Note, Series, Venue
from wattle.venue.calendar import BusinessDays
from wattle.venue.catalogue import ListingError, own_catalogue
from wattle.venue.notes import SPECIAL_MARKET_MODIFIER


class Reference:
    def __init__(self, venue: Venue) -> None:
        self.catalogue = own_catalogue(venue)
        self.days = BusinessDays(venue.calendar)
        self.clock = venue.clock
        self._notes: defaultdict[int, dict[str, Note]] = defaultdict(dict)

    def notes_after(self, book_id: int, today: int) -> list[Note]:
        """The engine says nothing of a note until its first day."""
        return [note for note in self._notes.get(book_id, {}).values() if note.starts > today]

    def apply(self, records: list[Record]) -> None:
        for change in map(read_change, records):
            if isinstance(change, SetClock):
                self.clock = change.clock
            elif isinstance(change, ListInstrument):
                self._list(change)
            elif isinstance(change, SetNotes):
                self._set_notes(change)

    def learn(self, listed: BookListed) -> None:
        if _is_temporary(listed.series):
            self.catalogue.learn(listed)

    def forget(self, book_id: int) -> None:
        """Any other instrument stays in the catalogue, with no book, once it has expired."""
        instrument = self.catalogue.instruments.get(book_id)
        if instrument is not None and _is_temporary(instrument.series):
            del self.catalogue.instruments[book_id]
            self.catalogue.symbols.pop(instrument.series.symbol, None)

    def _list(self, listing: ListInstrument) -> None:
        if _is_temporary(listing.series):
            self._notes.pop(listing.series.book_id, None)  # An earlier one may have had its ID.
            return
        # Another admin service may have got in first. The engine refuses that too.
        with suppress(ListingError):
            self.catalogue.add(listing)

    def _set_notes(self, change: SetNotes) -> None:
        notes = self._notes[change.book_id]
        for code in change.remove:
            notes.pop(code, None)
        notes.update({note.code: note for note in change.add})


def _is_temporary(series: Series) -> bool:
    return bool(series.legs) or series.modifier >= SPECIAL_MARKET_MODIFIER

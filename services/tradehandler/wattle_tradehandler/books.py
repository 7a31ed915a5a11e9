"""One partition's instruments today, and the corporate actions that they trade under."""

from typing import Final, NamedTuple

from wattle.oi.naming import Names
from wattle.protocols.oi.series import Series
from wattle.v1.events import BookListed, NotesChanged
from wattle.v1.reference import Product
from wattle.venue.catalogue import Instrument
from wattle.venue.notes import BASES_OF_QUOTATION, MAX_BASES
from wattle.venue.prices import CENT
from wattle_tradehandler.deals import Listing


class Book(NamedTuple):
    listing: Listing
    symbol: str = ""
    expiry: int = 0
    leg_sizes: tuple[int, ...] = ()
    """What one unit of a combination trades in each leg."""
    has_trades: bool = False
    """An index has none, and a combination's are all in its legs."""


_GONE: Final = Book(Listing(Series().encode(), CENT, CENT, anonymous=True, derivative=False))


class Books:
    def __init__(self, names: Names, partition: int) -> None:
        self._names = names
        self._original = {
            book_id: self._book(instrument)
            for book_id, instrument in names.catalogue.instruments.items()
            if instrument.partition == partition
        }
        self._added: dict[int, Book] = {}
        self._bases: dict[int, str] = {}

    def __getitem__(self, book_id: int) -> Book:
        """A rebuild can begin with the release of a report whose series it has never seen."""
        return self._added.get(book_id) or self._original.get(book_id, _GONE)

    def bases(self, book_id: int) -> str:
        return self._bases.get(book_id, "")

    def traded_on(self, date: int) -> list[bytes]:
        books = (self._original | self._added).values()
        return [b.listing.series for b in books if b.has_trades and not 0 < b.expiry < date]

    def learn(self, event: BookListed | NotesChanged) -> None:
        if isinstance(event, NotesChanged):
            codes = [note.code for note in event.notes if note.code in BASES_OF_QUOTATION]
            self._bases[event.book_id] = "".join(codes[:MAX_BASES])
            return
        # Not through `Names.learn`, which would remember every day's combinations for ever.
        catalogue, series = self._names.catalogue, event.series
        if event.underlying is not None and event.instrument_class is not None:
            catalogue.underlyings[series.commodity] = event.underlying
            catalogue.classes[series.market, series.group, series.commodity] = (
                event.instrument_class
            )
        self._added[series.book_id] = self._book(Instrument(catalogue, series))

    def open_day(self) -> None:
        """What still holds is about to be restated."""
        self._added.clear()
        self._bases.clear()

    def _book(self, instrument: Instrument) -> Book:
        series = instrument.series
        listing = Listing(
            self._names.code(series).encode(),
            instrument.premium_unit,
            instrument.quoted_unit,
            instrument.market.anonymous,
            instrument.is_derivative,
        )
        sizes = tuple(leg.ratio * leg.multiplier for leg in series.legs)
        has_trades = not sizes and instrument.group.product is not Product.NONE
        return Book(listing, series.symbol, series.expiry, sizes, has_trades)

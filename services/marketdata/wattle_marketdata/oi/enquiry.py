"""The partitions as one user may see them, and the ways in which queries go through them."""

from collections.abc import Iterator
from typing import NamedTuple

from wattle.oi.firm.asking import Refusal
from wattle.oi.naming import Names
from wattle.protocols.oi.series import Series
from wattle.protocols.oi.txstat import TxStat
from wattle.v1.reference import Profile
from wattle_marketdata.oi.book import Book
from wattle_marketdata.oi.shelf import Shelf


class Enquiry(NamedTuple):
    caller: Profile
    names: Names
    shelves: list[Shelf]
    """By partition."""

    @property
    def today(self) -> int:
        return max(shelf.business_date for shelf in self.shelves)

    def may_see(self, series: Series) -> bool:
        """What names no market is for everyone."""
        markets = self.caller.markets
        return not (markets and series.market_c) or series.market_c in markets

    def shelf_at(self, cursor: Series) -> Shelf:
        if not cursor.commodity_n:
            return self.shelves[0]
        partition = self.names.catalogue.partition_of(cursor.commodity_n)
        for shelf in self.shelves:
            if shelf.number == partition:
                return shelf
        raise Refusal(TxStat.GEN_SHR_INVSERIES)

    def after(self, shelf: Shelf) -> Series:
        """The start of the next partition, or zero after the last."""
        return next((each.start for each in self.shelves if each.number > shelf.number), Series())

    def book(self, series: Series) -> Book:
        instrument = self.names.instrument(series)
        book = self.shelf_at(series).books.get(instrument.series.book_id) if instrument else None
        if book is None or book.series != series:
            raise Refusal(TxStat.GEN_SHR_INVSERIES)
        if not self.may_see(series):
            raise Refusal(TxStat.GEN_CDC_LIU_NOTFOU)
        return book

    def rest_of_partition(self, cursor: Series) -> Iterator[Book]:
        books = self.shelf_at(cursor).books_from(cursor)
        return (book for book in books if self.may_see(book.series))

    def rest_of_venue(self, cursor: Series) -> Iterator[Book]:
        while True:
            yield from self.rest_of_partition(cursor)
            cursor = self.after(self.shelf_at(cursor))
            if cursor.is_zero:
                return

    def books(self, wanted: Series) -> Iterator[Book]:
        return (book for book in self.rest_of_venue(Series()) if wanted.selects(book.series))

"""One partition's books and level states, in the form that queries read."""

from bisect import bisect_left
from operator import attrgetter

from wattle.protocols.oi.series import Series
from wattle.v1.commands import Level
from wattle.v1.events import LevelChanged
from wattle.v1.reference import Partition, SessionState
from wattle_marketdata.oi.book import Book, series_order

_ORDER = attrgetter("order")


class Shelf:
    def __init__(self, partition: Partition, exchange: int) -> None:
        self.number = partition.number
        self.start = Series(exchange, commodity_n=partition.first_commodity)
        """Sends a query to this partition's first book."""
        self.business_date = 0  # Until its first day opens.
        self.books: dict[int, Book] = {}
        self.levels: dict[tuple[Level, int, int, int, int], LevelChanged] = {}
        self._ordered: list[Book] | None = None

    def open(self, business_date: int) -> None:
        self.business_date = business_date
        self.books, self.levels, self._ordered = {}, {}, None

    def add(self, book: Book) -> None:
        self.books[book.id], self._ordered = book, None

    def remove(self, book_id: int) -> None:
        if self.books.pop(book_id, None) is not None:
            self._ordered = None

    def set_level(self, change: LevelChanged) -> SessionState:
        """Returns the state that it replaces."""
        scope = change.scope
        node = scope.level, scope.market, scope.group, scope.commodity, scope.book_id
        before = self.levels.pop(node, None)
        if change.state is not SessionState.NONE:
            self.levels[node] = change
        return SessionState.NONE if before is None else before.state

    def books_from(self, cursor: Series) -> list[Book]:
        """In order of series. The cursor need not be one that is listed."""
        if self._ordered is None:
            self._ordered = sorted(self.books.values(), key=_ORDER)
        return self._ordered[bisect_left(self._ordered, series_order(cursor), key=_ORDER) :]

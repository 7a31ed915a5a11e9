"""The books that ASX 24 lists."""

from wattle.v1.events import BookListed


class Books:
    """Yesterday's are kept too, since a new trade date's listings can take several batches.

    The engine rejects a request for one that has gone.
    """

    def __init__(self) -> None:
        self._by_id: dict[int, BookListed] = {}
        self._by_symbol: dict[str, BookListed] = {}
        self._today: list[BookListed] = []

    def start_day(self) -> None:
        self._by_id = {each.series.book_id: each for each in self._today}
        self._by_symbol = {each.series.symbol: each for each in self._today}
        self._today = []

    def add(self, book: BookListed) -> None:
        self._today.append(book)
        self._by_id[book.series.book_id] = self._by_symbol[book.series.symbol] = book

    def __getitem__(self, book_id: int) -> BookListed:
        return self._by_id[book_id]

    def with_id(self, book_id: int) -> BookListed | None:
        return self._by_id.get(book_id)

    def with_symbol(self, symbol: str) -> BookListed | None:
        return self._by_symbol.get(symbol)

"""Finds books on both exchanges, by name or by a search."""

from collections.abc import Callable

from wattle.v1.reference import Product
from wattle_console.book import Book

SEARCHES_KEPT = 64
PRODUCTS = (Product.CASH, Product.FUTURE, Product.NONE, Product.OPTION, Product.COMBINATION)
"""In the order that they are listed."""


def _on_asx_trade(*products: Product) -> Callable[[Book], bool]:
    return lambda book: book.listing.product in products and not book.on_asx24


BOARDS: dict[str, Callable[[Book], bool]] = {
    "all": lambda _: True,
    "cash": _on_asx_trade(Product.CASH, Product.NONE),
    "derivatives": _on_asx_trade(Product.OPTION, Product.FUTURE, Product.COMBINATION),
    "asx24": lambda book: book.on_asx24,
}


class Listings:
    def __init__(self) -> None:
        self.by_key: dict[str, Book] = {}
        self.by_id: dict[int, Book] = {}
        self._index: list[tuple[str, Book]] | None = None  # In order, with the words of each.
        self._found: dict[tuple[str, str], list[Book]] = {}

    def add(self, book: Book) -> None:
        self.by_key[book.key] = self.by_id[book.listing.series.book_id] = book
        self._index = None

    def remove(self, book: Book) -> None:
        self.by_key.pop(book.key, None)
        self.by_id.pop(book.listing.series.book_id, None)
        self._index = None

    def search(self, board: str, text: str) -> list[Book]:
        """The books that have every word in their symbol or name. An exact symbol comes first."""
        if self._index is None:
            books = sorted(self.by_key.values(), key=_place)
            self._index = [(f"{b.key} {b.listing.series.long_name}".upper(), b) for b in books]
            self._found.clear()
        wanted = board, text.upper().strip()
        if wanted not in self._found:
            if len(self._found) >= SEARCHES_KEPT:
                del self._found[next(iter(self._found))]
            self._found[wanted] = _matches(self._index, *wanted)
        return self._found[wanted]


def _matches(index: list[tuple[str, Book]], board: str, text: str) -> list[Book]:
    for word in set(text.split()):
        index = [entry for entry in index if word in entry[0]]
    books = list(filter(BOARDS[board], (book for _, book in index)))
    return sorted(books, key=lambda book: book.listing.series.symbol != text) if text else books


def _place(book: Book) -> tuple[int, str, int, int, str]:
    """Shares lead, and each contract's months run in order."""
    series, product = book.listing.series, book.listing.product
    rank = PRODUCTS.index(product) * 2 + (bool(series.expiry) and not book.on_asx24)
    if series.futures is None:
        return rank, series.symbol, 0, 0, ""
    return rank, series.futures.contract, series.expiry, series.strike, series.symbol

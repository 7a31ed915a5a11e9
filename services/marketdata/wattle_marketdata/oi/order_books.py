"""MQ7: every displayed order. A book too large for one answer is paged from a snapshot of it."""

import time
from collections.abc import Iterator

from wattle.oi.firm.asking import Refusal
from wattle.protocols.oi.order_book import AnswerTotOb, AnswerTotObItem, QueryTotOb
from wattle.protocols.oi.series import Series
from wattle.protocols.oi.txstat import TxStat
from wattle.v1.events import OrderAdded
from wattle_marketdata.oi.book import Book
from wattle_marketdata.oi.enquiry import Enquiry
from wattle_marketdata.oi.fields import SIDES
from wattle_marketdata.oi.order_changes import combo_mark, public_order, sequence_number

ANONYMOUS_PAGE = 1000
NAMED_PAGE = 400
"""Orders in an answer, where a market shows its brokers."""
SNAPSHOT_SECONDS = 60.0
MAX_SNAPSHOTS = 64
"""One for each user. Beyond this the oldest goes, and its user must start that series again."""


class Snapshot:
    def __init__(self, book: Book) -> None:
        self.book = book
        self.expires = time.monotonic() + SNAPSHOT_SECONDS
        self.bookmarks: dict[tuple[int, int], int] = {}
        """Where each page given out so far said to go on from, by order number and side."""
        self._sequence = sequence_number(book)
        self._orders = [(position, order.copy()) for position, order in _ranked(book)]

    def page(self, start: int, afterwards: Series) -> AnswerTotOb:
        end = start + _page_size(self.book)
        items = [_item(self.book, self._sequence, *each) for each in self._orders[start:end]]
        if end >= len(self._orders):
            return AnswerTotOb(series=afterwards, item=items)
        _, following = self._orders[end]
        number, side = following.order_id, SIDES[following.side]
        self.bookmarks[number, side] = end
        return AnswerTotOb(
            series=self.book.series, order_number_u=number, bid_or_ask_c=side, item=items
        )


class OrderBooks:
    def __init__(self) -> None:
        self._snapshots: dict[str, Snapshot] = {}  # By user, oldest first.

    def answer(self, enquiry: Enquiry, query: QueryTotOb) -> bytes:
        self.forget_old()
        if query.order_number_u or query.bid_or_ask_c:
            return self._resume(enquiry, query).encode()
        if query.only_this_series_c:
            books, afterwards = iter([enquiry.book(query.series)]), Series()
        else:
            books = enquiry.rest_of_partition(query.series)
            afterwards = enquiry.after(enquiry.shelf_at(query.series))

        items: list[AnswerTotObItem] = []
        for book in books:
            size = len(book.bids) + len(book.asks)
            if size and len(items) + size > _page_size(book):
                if items:
                    return AnswerTotOb(series=book.series, item=items).encode()
                return self._photograph(enquiry.caller.name, book).page(0, afterwards).encode()
            items += [_item(book, sequence_number(book), *each) for each in _ranked(book)]
        return AnswerTotOb(series=afterwards, item=items).encode()

    def forget_old(self) -> None:
        now = time.monotonic()
        self._snapshots = {
            user: each for user, each in self._snapshots.items() if each.expires > now
        }

    def _photograph(self, user: str, book: Book) -> Snapshot:
        self._snapshots.pop(user, None)
        if len(self._snapshots) >= MAX_SNAPSHOTS:
            del self._snapshots[next(iter(self._snapshots))]
        snapshot = self._snapshots[user] = Snapshot(book)
        return snapshot

    def _resume(self, enquiry: Enquiry, query: QueryTotOb) -> AnswerTotOb:
        snapshot = self._snapshots.get(enquiry.caller.name)
        shelf, bookmark = enquiry.shelf_at(query.series), (query.order_number_u, query.bid_or_ask_c)
        if (
            snapshot is None
            or snapshot.book.series != query.series
            or snapshot.book is not shelf.books.get(snapshot.book.id)  # Removed, or yesterday's.
            or bookmark not in snapshot.bookmarks
        ):
            raise Refusal(TxStat.MP_OHS_DATAINCOMPLETE)
        afterwards = Series()
        if not query.only_this_series_c:
            books = enquiry.rest_of_partition(query.series)
            later = (book.series for book in books if book is not snapshot.book)
            afterwards = next(later, enquiry.after(shelf))
        return snapshot.page(snapshot.bookmarks[bookmark], afterwards)


def _page_size(book: Book) -> int:
    return ANONYMOUS_PAGE if book.anonymous else NAMED_PAGE


def _ranked(book: Book) -> Iterator[tuple[int, OrderAdded]]:
    yield from enumerate(book.bids, start=1)
    yield from enumerate(book.asks, start=1)


def _item(book: Book, sequence: int, position: int, order: OrderAdded) -> AnswerTotObItem:
    return AnswerTotObItem(
        order_number_u=order.order_id,
        sequence_number_u=sequence,
        ob_position_u=position,
        combo_mark_c=combo_mark(order),
        order_no_id=public_order(book, order),
        party=book.party(order.participant),
    )

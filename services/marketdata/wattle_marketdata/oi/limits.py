"""Price limits: BL51 and ML1."""

from itertools import islice

from wattle.protocols.oi.prices import (
    AnswerLimit,
    AnswerLimitItem,
    PriceLimitUpdate,
    QueryLimitTrans,
)
from wattle.v1.events import PriceLimits
from wattle_marketdata.oi.book import Book
from wattle_marketdata.oi.enquiry import Enquiry

PAGE = 1000


def broadcast(book: Book, limits: PriceLimits) -> bytes:
    return PriceLimitUpdate(item=[_item(book, limits)]).encode()


def answer(enquiry: Enquiry, query: QueryLimitTrans) -> bytes:
    if query.only_this_series_c:
        book = enquiry.book(query.series)
        return AnswerLimit(item=[_item(book, book.limits)] if book.limits else []).encode()
    books = enquiry.rest_of_partition(query.series)
    limited = (_item(book, book.limits) for book in books if book.limits)
    items, left_off = list(islice(limited, PAGE)), next(limited, None)
    onward = left_off.series if left_off else enquiry.after(enquiry.shelf_at(query.series))
    return AnswerLimit(series=onward, item=items).encode()


def _item(book: Book, limits: PriceLimits) -> AnswerLimitItem:
    return AnswerLimitItem(
        series=book.series,
        upper_limit_i=book.premium(limits.high),
        lower_limit_i=book.premium(limits.low),
        reference_premium_i=book.premium(limits.reference),
    )

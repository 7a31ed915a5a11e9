"""Equilibrium prices: BO10 and IQ12."""

from itertools import islice

from wattle.oi.firm.asking import Refusal
from wattle.protocols.oi.prices import (
    AnswerTotEquilPrices,
    AnswerTotEquilPricesItem,
    EquilPriceUpdate,
    QueryTotEquilPrices,
)
from wattle.protocols.oi.reference_codes import MatchingPriceType
from wattle.protocols.oi.txstat import TxStat
from wattle.v1.events import Equilibrium
from wattle_marketdata.oi.book import Book
from wattle_marketdata.oi.enquiry import Enquiry
from wattle_marketdata.oi.fields import LARGEST_I64
from wattle_marketdata.picture import Queue

PAGE = 1230


def overlaps(book: Book) -> bool:
    return book.picture.equilibrium is not None and book.picture.equilibrium.price is not None


def broadcast(book: Book) -> bytes:
    return EquilPriceUpdate(item=[_item(book)]).encode()


def answer(enquiry: Enquiry, query: QueryTotEquilPrices) -> bytes:
    """Any series picks a partition, and the partitions follow one another in a ring."""
    segment, shelf = query.segment_number_n, enquiry.shelf_at(query.series)
    if not segment:
        raise Refusal(TxStat.INFO_BADSEG)
    books = enquiry.rest_of_partition(shelf.start if segment == 1 else query.series)
    crossed = filter(overlaps, books)
    items = [_item(book) for book in islice(crossed, PAGE)]
    left_off = next(crossed, None)
    following = shelf if left_off else enquiry.shelf_at(enquiry.after(shelf))
    return AnswerTotEquilPrices(
        segment_number_n=segment if left_off else 0,
        instance_c=shelf.number,
        next_instance_c=following.number,
        series_next=left_off.series if left_off else following.start,
        item=items,
    ).encode()


def _item(book: Book) -> AnswerTotEquilPricesItem:
    call = book.picture.equilibrium or Equilibrium()
    volume = min(call.bid_quantity, call.ask_quantity)
    bid, bid_quantity = _best_afterwards(book.bids, call.price, call.bid_quantity - volume)
    ask, ask_quantity = _best_afterwards(book.asks, call.price, call.ask_quantity - volume)
    return AnswerTotEquilPricesItem(
        series=book.series,
        equilibrium_quantity_i=min(volume, LARGEST_I64),
        equilibrium_price_i=book.premium(call.price),
        best_bid_premium_i=book.premium(bid),
        best_ask_premium_i=book.premium(ask),
        best_bid_quantity_i=min(bid_quantity, LARGEST_I64),
        best_ask_quantity_i=min(ask_quantity, LARGEST_I64),
        matching_price_type_c=MatchingPriceType.INDICATIVE,
    )


def _best_afterwards(queue: Queue, price: int | None, surplus: int) -> tuple[int | None, int]:
    """The price and quantity that an auction would leave at the front of one side."""
    if surplus:
        return price, surplus
    level = next(queue.levels(behind=price), None)
    return (None, 0) if level is None else (level.price, level.quantity)

"""The evening purge: which orders do not live to see the next business day."""

from datetime import timedelta
from typing import Final

from wattle.v1.orders import Reason, Validity
from wattle.venue.calendar import date_number
from wattle.venue.notes import SPECIAL_MARKET_MODIFIER
from wattle_matching.engine.book import Book
from wattle_matching.engine.equilibrium import equilibrium
from wattle_matching.engine.order import Order
from wattle_matching.engine.partition import Partition
from wattle_matching.engine.resting import inactivate

TOO_FAR_PERCENT: Final = 60


def purge(partition: Partition, book: Book) -> None:
    """Day orders, then expired ones, then those far from where the market stood before either."""
    market = equilibrium(book)
    bid = market.best_bid if market.price is None else market.price
    ask = market.best_ask if market.price is None else market.price
    for order in book.orders():
        if order.ends_today():
            inactivate(partition, order, Reason.DAY_ENDED)
    for order in book.orders():
        if _expires(partition, order):
            inactivate(partition, order, Reason.EXPIRED)
    for order in book.orders():
        if not book.purged and _too_far(order, bid if order.sign > 0 else ask):
            inactivate(partition, order, Reason.AWAY_FROM_MARKET)
    if any(is_special_market(each) for each in (book, *[leg.book for leg in book.legs])):
        for order in book.orders():
            inactivate(partition, order, Reason.STATE_CHANGE)
    # Prices are judged once a day: a purged book is no guide to where the market is.
    book.purged = True


def is_special_market(book: Book) -> bool:
    return book.instrument.series.modifier >= SPECIAL_MARKET_MODIFIER


def _expires(partition: Partition, order: Order) -> bool:
    """Whether it, or its series, ends before the next business day."""
    timetable = partition.timetable
    books = [order.book, *[leg.book for leg in order.book.legs]]
    if any(0 < book.instrument.series.expiry < date_number(timetable.next_day) for book in books):
        return True
    if order.validity is not Validity.DAYS or order.terms is None:
        return False
    return timetable.day + timedelta(days=order.terms.days) <= timetable.next_day


def _too_far(order: Order, market: int | None) -> bool:
    floor = order.book.instrument.type.purge_floor
    if floor is None or market is None:
        return False
    purge_price = market * (100 - order.sign * TOO_FAR_PERCENT) // 100
    return purge_price > floor and not order.accepts(purge_price)

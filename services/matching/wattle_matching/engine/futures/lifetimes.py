"""How long an order lives on ASX 24: to a session's end, to a time, or until its user is gone."""

from heapq import heappop

from wattle.v1.orders import Reason, Status, Validity
from wattle.v1.reference import SessionState
from wattle.venue.calendar import date_number, time_on
from wattle.venue.clock import NEVER
from wattle.venue.futures.listings import terms_of
from wattle.venue.futures.market import Kind
from wattle.venue.states import Access
from wattle_matching.engine.book import Book
from wattle_matching.engine.futures import risk
from wattle_matching.engine.futures.state import Asx24
from wattle_matching.engine.order import Order
from wattle_matching.engine.partition import Partition
from wattle_matching.engine.resting import delete, lift, rest
from wattle_matching.engine.settling import settle_all


def enter_state(partition: Partition, asx24: Asx24, book: Book) -> None:
    state = book.rules.state
    if state is SessionState.SYSTEM_MAINTENANCE:
        end_session(partition, asx24, book)
    elif state is SessionState.CLOSE and book.legs and not book.is_empty():
        expired, waits = _has_expired(partition, book), _is_even_spread(book)
        for order in book.orders():
            if expired or (order.validity is Validity.DAY and not waits):
                delete(partition, order, _end_of(partition, order, False))


def end_session(partition: Partition, asx24: Asx24, book: Book) -> None:
    """Every order leaves the book: for good, or until the next session."""
    series = book.instrument.series
    day_close = asx24.contracts[terms_of(series).contract].day_close
    last = partition.outbox.time >= time_on(partition.timetable.day, day_close)
    if book.closing_price is None and not book.legs:
        book.closing_price = book.tally.last  # The night's, from which strips price their legs.
    parked = []
    for order in _unpark(asx24, book) + book.orders():
        reason = _end_of(partition, order, last)
        if reason is not Reason.DONE_FOR_DAY:
            delete(partition, order, reason)
            continue
        parked.append(order)
        if order.status is Status.RESTING:
            lift(partition, order)
            order.status = Status.DONE_FOR_DAY
            partition.outbox.updated(order, reason)
    if parked:
        asx24.parked[book.id] = parked


def start_session(partition: Partition, asx24: Asx24, book: Book) -> None:
    """A book is about to take requests again. Long orders return, in their old priority."""
    for order in book.orders():
        if _is_abandoned(partition, order):
            delete(partition, order, Reason.CONNECTION_LOST)
    for order in _unpark(asx24, book):
        if _is_abandoned(partition, order):
            delete(partition, order, Reason.CONNECTION_LOST)
        elif risk.is_exceeded(risk.usages(asx24, order)):
            delete(partition, order, Reason.RISK_LIMIT)
        else:
            order.status = Status.RESTING
            rest(partition, order)
            partition.outbox.updated(order, Reason.RESTATED)


def purge_parked(partition: Partition, asx24: Asx24, book: Book) -> None:
    for order in _unpark(asx24, book):
        delete(partition, order, Reason.STATE_CHANGE)


def expire_timed(partition: Partition, asx24: Asx24) -> None:
    books = []
    while asx24.timed and asx24.timed[0][0] <= partition.outbox.time:
        time, order_id = heappop(asx24.timed)
        order = partition.orders.get(order_id)
        if order is not None and order.ticket().expire_time == time:
            delete(partition, order, Reason.EXPIRED)
            books.append(order.book)
    settle_all(partition, books)  # Only now, so that none of them trades on the way out.


def cancel_abandoned(partition: Partition) -> None:
    """Those in a book that allows no cancellation wait for it, and their user may yet be back."""
    orders = [
        order
        for order in partition.orders.all()
        if order.status is Status.RESTING
        and order.book.rules.access is not Access.ENQUIRE
        and _is_abandoned(partition, order)
    ]
    for order in orders:
        delete(partition, order, Reason.CONNECTION_LOST)
    settle_all(partition, [order.book for order in orders])


def _is_abandoned(partition: Partition, order: Order) -> bool:
    ticket = order.ticket()
    trader = partition.accounts[ticket.trader]
    return ticket.cancel_on_disconnect and not trader.epoch and trader.cancel_at == NEVER


def _unpark(asx24: Asx24, book: Book) -> list[Order]:
    return [each for each in asx24.parked.pop(book.id, []) if each.status is Status.DONE_FOR_DAY]


def _end_of(partition: Partition, order: Order, last_session: bool) -> Reason:
    ticket, next_day = order.ticket(), date_number(partition.timetable.next_day)
    if _has_expired(partition, order.book):
        return Reason.CONTRACT_EXPIRED
    if order.validity is Validity.DAY:
        return Reason.DAY_ENDED
    dated = order.validity is Validity.UNTIL_DATE
    ends = dated and last_session and (ticket.expire_time > 0 or ticket.expire_date < next_day)
    return Reason.EXPIRED if ends else Reason.DONE_FOR_DAY


def _has_expired(partition: Partition, book: Book) -> bool:
    return partition.outbox.time >= terms_of(book.instrument.series).last_trading


def _is_even_spread(book: Book) -> bool:
    """Its day orders last until maintenance, like an outright's."""
    spread = book.instrument.series.group in (Kind.SPREAD, Kind.ROLL, Kind.INTER)
    return spread and all(leg.size == 1 for leg in book.legs)

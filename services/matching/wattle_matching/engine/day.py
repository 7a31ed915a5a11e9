"""The start and the end of a business day."""

from datetime import date

from wattle.v1.events import BookListed, DayClosed, DayOpened, StateChanged
from wattle.v1.orders import Reason, Route, Status, Validity
from wattle.venue.calendar import date_number
from wattle.venue.catalogue import Instrument
from wattle.venue.clock import NEVER
from wattle_matching.engine.account import no_requests
from wattle_matching.engine.book import Book
from wattle_matching.engine.order import Order, by_rank
from wattle_matching.engine.partition import Partition
from wattle_matching.engine.purge import purge
from wattle_matching.engine.resting import delete, lift, rest
from wattle_matching.engine.sessions import end_login
from wattle_matching.engine.settling import settle
from wattle_matching.engine.timetable import Timetable
from wattle_matching.engine.trading import set_threshold
from wattle_matching.engine.transitions import leave_state


def close_day(partition: Partition) -> None:
    """The night batch."""
    outbox = partition.outbox
    for book in partition.books.values():
        # An always-open book, or one held in a state by hand, has not been through the purge.
        purge(partition, book)
        if book.tally.last is not None:
            book.instrument.series.previous_close = book.tally.last
    outbox.everywhere(DayClosed(outbox.time, date_number(partition.timetable.day)))
    for account in partition.accounts.values():
        if account.epoch:
            end_login(partition, account)
        account.cancel_at = NEVER
    partition.hierarchy.end_day()
    partition.limits_due = NEVER
    partition.day_open = False


def open_day(partition: Partition, day: date) -> None:
    """Restate all that outlives a day, so that a reader needs nothing from before this point."""
    outbox = partition.outbox
    days_passed = (day - partition.timetable.day).days
    partition.timetable = Timetable(partition.catalogue.venue, partition.days, day)
    partition.timetable.advance(outbox.time)
    partition.day_open = True
    outbox.everywhere(DayOpened(outbox.time, date_number(day)))

    carried = sorted(partition.orders.all(), key=by_rank)
    for order in carried:
        order.displayed = False
        lift(partition, order)
        order.token = order.first_token = ""
    for account in partition.accounts.values():
        account.requests = no_requests()

    partition.books = {}
    for instrument in partition.catalogue.instruments.values():
        list_book(partition, instrument)
    for order in carried:
        _reload(partition, order, days_passed)
    for book in partition.books.values():
        # A book that starts its day matching may have been left crossed the night before.
        leave_state(partition, book, book.rules)
        settle(partition, book)


def list_book(partition: Partition, instrument: Instrument) -> None:
    series, outbox = instrument.series, partition.outbox
    if 0 < series.expiry < date_number(partition.timetable.day):
        return
    book = partition.books[series.book_id] = Book(instrument)
    book.rules = partition.hierarchy.active(instrument, partition.timetable.states)
    currency = partition.catalogue.venue.exchange.currency
    product = instrument.group.product
    outbox.market.append(
        BookListed(outbox.time, series.copy(), product, currency, book.lot_size, book.ticks.bands)
    )
    outbox.market.append(StateChanged(outbox.time, book.id, book.rules.state))
    set_threshold(partition, book)


def _reload(partition: Partition, order: Order, days_passed: int) -> None:
    book, terms, reason = partition.books.get(order.book.id), order.terms, Reason.RELOADED
    if book is None:
        order.status = Status.INACTIVE
    if terms is not None and order.validity is Validity.DAYS:
        terms.days = max(terms.days - days_passed, 0)
        order.status = order.status if terms.days else Status.INACTIVE
    if book is None or order.status is Status.INACTIVE:
        partition.outbox.updated(order, reason)
        delete(partition, order, Reason.DELETED_BY_SYSTEM)
        return
    if terms is not None and terms.route is Route.SWEEP and (terms.mid_tick or terms.minimum):
        terms.mid_tick, terms.minimum, reason = False, 0, Reason.SWEEP_RELOADED
    order.book = book
    rest(partition, order)
    partition.outbox.updated(order, reason)

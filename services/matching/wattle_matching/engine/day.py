"""The start and the end of a business day."""

from datetime import date

from wattle.v1.commands import Level, Scope, SetState
from wattle.v1.events import DayClosed, DayOpened
from wattle.v1.orders import Reason, Route, Status, Validity
from wattle.v1.reference import SessionState
from wattle.venue.calendar import date_number
from wattle.venue.catalogue import Instrument
from wattle.venue.clock import NEVER
from wattle.venue.derivatives import TAILOR_MADE_GROUP
from wattle_matching.engine.book import Book
from wattle_matching.engine.counterparty.rules import restate_rules
from wattle_matching.engine.levels import publish_levels
from wattle_matching.engine.listing import delist, list_book, restate_removals
from wattle_matching.engine.notes import drop_ended_notes, starts_purge
from wattle_matching.engine.order import Order, by_rank
from wattle_matching.engine.partition import Partition
from wattle_matching.engine.protection import restate_protection
from wattle_matching.engine.purge import is_special_market, purge
from wattle_matching.engine.reports import drop_unmatched
from wattle_matching.engine.resting import delete, inactivate, lift, rest, withdraw_baits
from wattle_matching.engine.sessions import end_login
from wattle_matching.engine.settling import settle_all
from wattle_matching.engine.timetable import Timetable
from wattle_matching.engine.transitions import leave_state
from wattle_matching.engine.used_tokens import UsedTokens


def close_day(partition: Partition) -> None:
    """The night batch."""
    outbox = partition.outbox
    for book in partition.books.values():
        withdraw_baits(partition, book)
        # An always-open book, or one held in a state by hand, has not been through the purge.
        purge(partition, book)
        _carry_close(partition, book)
    drop_unmatched(partition)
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
    last_day = partition.timetable.day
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
        account.requests, account.quotes = UsedTokens(), {}

    restate_protection(partition)
    restate_rules(partition)
    _list_books(partition, carried)
    for order in carried:
        _reload(partition, order, (day - last_day).days)
    for book in partition.books.values():
        for order in book.orders() if starts_purge(book, date_number(last_day)) else []:
            inactivate(partition, order, Reason.PURGED)
        # A book that starts its day matching may have been left crossed the night before.
        leave_state(partition, book, book.rules)
    settle_all(partition, list(partition.books.values()))


def _carry_close(partition: Partition, book: Book) -> None:
    series, settlement = book.instrument.series, partition.settlements.get(book.id)
    if settlement is not None and settlement.business_date == date_number(partition.timetable.day):
        series.previous_close = settlement.price
    elif book.tally.last is not None:
        series.previous_close = book.tally.last


def _list_books(partition: Partition, carried: list[Order]) -> None:
    """Yesterday's books give way to today's."""
    in_use = {order.book.id for order in carried if order.status is Status.RESTING}
    gone: dict[int, Instrument] = {}
    for book_id, instrument in partition.catalogue.instruments.items():
        series = instrument.series
        expired = 0 < series.expiry < date_number(partition.timetable.day)
        unused = instrument.group.name == TAILOR_MADE_GROUP and book_id not in in_use
        broken = any(leg.book_id in gone for leg in series.legs)
        if expired or unused or broken or _special_market_ends(partition, book_id):
            gone[book_id] = instrument
    delist(partition, list(gone.values()))
    drop_ended_notes(partition)

    partition.books, partition.levels = {}, {}
    publish_levels(partition)
    for instrument in partition.catalogue.instruments.values():
        list_book(partition, instrument)
    restate_removals(partition)


def _special_market_ends(partition: Partition, book_id: int) -> bool:
    """It is suspended after its day, and goes after a day of that unless the operator clears it."""
    book = partition.books.get(book_id)
    if book is None or not is_special_market(book):
        return False
    suspension = SetState(Scope(Level.SERIES, book_id=book_id), SessionState.SUSPEND, purge=True)
    already = partition.hierarchy.series_state(book_id) == suspension
    partition.hierarchy.set(suspension)
    return already


def _reload(partition: Partition, order: Order, days_passed: int) -> None:
    book, terms, reason = partition.books.get(order.book.id), order.terms, Reason.RELOADED
    if book is None:
        order.status = Status.INACTIVE
    if terms is not None and order.validity is Validity.DAYS:
        terms.days = max(terms.days - days_passed, 0)
        order.status = order.status if terms.days else Status.INACTIVE
    if book is None or order.status is Status.INACTIVE:
        partition.outbox.carried(order, reason)
        delete(partition, order, Reason.DELETED_BY_SYSTEM)
        return
    if terms is not None and terms.route is Route.SWEEP and (terms.mid_tick or terms.minimum):
        terms.mid_tick, terms.minimum, reason = False, 0, Reason.SWEEP_RELOADED
    order.book = book
    rest(partition, order)
    partition.outbox.carried(order, reason)

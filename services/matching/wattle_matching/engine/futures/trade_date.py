"""The end of one trade date on ASX 24, and the start of the next."""

from datetime import date

from wattle.v1.events import DayClosed, DayOpened, LoggedIn, OrderGroupSet, RiskLimitSet, Settled
from wattle.v1.orders import Reason
from wattle.v1.reference import Series, Settlement
from wattle.venue.calendar import date_number
from wattle.venue.clock import NEVER
from wattle.venue.futures.listings import listings
from wattle.venue.futures.market import Kind
from wattle.venue.futures.sessions import week_start
from wattle.venue.states import Access
from wattle_matching.engine.counterparty.rules import restate_rules
from wattle_matching.engine.futures.implied import publish_implied
from wattle_matching.engine.futures.lifetimes import end_session, start_session
from wattle_matching.engine.futures.state import Asx24
from wattle_matching.engine.futures.timers import announce_week, start_week
from wattle_matching.engine.levels import publish_levels
from wattle_matching.engine.listing import delist, list_book
from wattle_matching.engine.order import by_rank
from wattle_matching.engine.partition import Partition
from wattle_matching.engine.resting import delete
from wattle_matching.engine.settling import settle_all
from wattle_matching.engine.timetable import Timetable
from wattle_matching.engine.transitions import leave_state


def close(partition: Partition, asx24: Asx24, next_day: date) -> None:
    outbox = partition.outbox
    # An always-open book, or one held in a state by hand, has not been through maintenance.
    for book in partition.books.values():
        end_session(partition, asx24, book)
    for book in partition.books.values():
        publish_implied(outbox, book)
    _settle(partition, asx24)
    _relist(partition, asx24, next_day)
    for order in partition.orders.all():
        instrument = partition.catalogue.instruments.get(order.book.id)
        if instrument is None or not instrument.ticks.allows(order.price):
            delete(partition, order, Reason.DELETED_BY_SYSTEM)
        elif 0 < order.ticket().expire_date < date_number(next_day):
            delete(partition, order, Reason.EXPIRED)
    outbox.everywhere(DayClosed(outbox.time, date_number(partition.timetable.day)))
    asx24.day_positions = {}
    partition.hierarchy.end_day()
    partition.limits_due = NEVER


def start_first(partition: Partition, asx24: Asx24, day: date) -> None:
    asx24.set_week(week_start(partition.outbox.time), partition.catalogue.venue.calendar)
    _relist(partition, asx24, day)
    start(partition, asx24, day)


def start(partition: Partition, asx24: Asx24, day: date) -> None:
    """Restate all that outlives a date, so that a reader needs nothing from before this point."""
    outbox, first = partition.outbox, not partition.day_open
    partition.timetable = Timetable(partition.catalogue.venue, partition.days, day)
    partition.timetable.advance(outbox.time)
    partition.day_open = True
    outbox.everywhere(DayOpened(outbox.time, date_number(day)))
    announce_week(partition, asx24, not first)
    _restate_members(partition, asx24)
    restate_rules(partition)

    partition.books, partition.levels = {}, {}
    publish_levels(partition)
    for instrument in partition.catalogue.instruments.values():
        list_book(partition, instrument)
    carried = sorted(partition.orders.all(), key=by_rank)
    for order in carried:
        order.book = partition.books[order.book.id]
        outbox.carried(order, Reason.RELOADED)
    asx24.index(carried)
    if asx24.week_ends <= outbox.time:
        start_week(partition, asx24)  # Weeks were skipped.

    trading = [book for book in partition.books.values() if book.rules.access is not Access.ENQUIRE]
    trading = [book for book in trading if book.id in asx24.parked]
    for book in trading:
        start_session(partition, asx24, book)
        leave_state(partition, book, book.rules)
    settle_all(partition, trading)


def _settle(partition: Partition, asx24: Asx24) -> None:
    """At the operator's price, or else the last trade's, or else yesterday's."""
    today = date_number(partition.timetable.day)
    interest: dict[int, int] = {}
    for key, lots in asx24.open_positions.items():
        interest[key[2]] = interest.get(key[2], 0) + max(lots, 0)
    for book in partition.books.values():
        if book.legs:
            continue
        series, given = book.instrument.series, partition.settlements.get(book.id)
        if given is not None and given.business_date == today:
            series.previous_close = given.price or series.previous_close
        elif book.tally.last is not None:
            series.previous_close = book.tally.last
        settlement = Settlement(
            book.id, today, series.previous_close, True, interest.get(book.id, 0), book.tally.volume
        )
        partition.settlements[book.id] = settlement
        partition.outbox.market.append(Settled(partition.outbox.time, settlement))


def _relist(partition: Partition, asx24: Asx24, day: date) -> None:
    """An option stays until it expires, and a user's combination while it has orders."""
    catalogue = partition.catalogue
    old = {book_id: each.series for book_id, each in catalogue.instruments.items()}
    new = {each.book_id: each for each in listings(asx24.market, partition.days, day, old)}
    in_use = {order.book.id for order in partition.orders.all()}
    for series in old.values():
        if series.book_id not in new and _stays(series, day, in_use):
            new[series.book_id] = series
    delist(partition, [each for key, each in catalogue.instruments.items() if key not in new])
    catalogue.replace_all(list(new.values()))
    partition.removed = {}
    held = asx24.open_positions.items()
    asx24.open_positions = {key: lots for key, lots in held if lots and key[2] in new}


def _stays(series: Series, day: date, in_use: set[int]) -> bool:
    by_user = series.group in (Kind.UDC, Kind.OPTION_UDC) and series.book_id in in_use
    return series.expiry >= date_number(day) and (by_user or not series.legs)


def _restate_members(partition: Partition, asx24: Asx24) -> None:
    time, events = partition.outbox.time, partition.outbox.orders
    for group in asx24.groups.values():
        events.append(OrderGroupSet(time, group))
    for firm in sorted(asx24.limits):
        for limit in asx24.limits[firm].values():
            events.append(RiskLimitSet(time, limit))
    for account in partition.accounts.values():
        if account.epoch:
            events.append(LoggedIn(time, account.profile, account.epoch))

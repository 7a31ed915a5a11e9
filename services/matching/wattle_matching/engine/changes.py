"""Venue-wide changes, as one partition applies them."""

from wattle.errors import WattleError
from wattle.v1.commands import (
    CancelOrders,
    Change,
    ListInstrument,
    SetAwayMarket,
    SetClock,
    SetReferencePrice,
    SetState,
)
from wattle.v1.orders import Reason
from wattle.v1.reference import Venue
from wattle.venue.calendar import BusinessDays
from wattle.venue.catalogue import Catalogue
from wattle.venue.clock import venue_time
from wattle.venue.prices import WIRE_UNIT, format_price
from wattle_matching.engine.cancellation import cancel_for_operator
from wattle_matching.engine.day import list_book, open_day
from wattle_matching.engine.hierarchy import covers
from wattle_matching.engine.outbox import Outbox
from wattle_matching.engine.partition import Partition
from wattle_matching.engine.resting import inactivate
from wattle_matching.engine.settling import settle
from wattle_matching.engine.timers import advance
from wattle_matching.engine.trading import set_threshold
from wattle_matching.engine.transitions import update_state


def create(number: int, venue: Venue, outbox: Outbox) -> Partition:
    """Open the partition at the venue's starting time, with its own share of the instruments."""
    partition_of = Catalogue(venue).partition_of
    venue.underlyings = [u for u in venue.underlyings if partition_of(u.commodity) == number]
    venue.classes = [each for each in venue.classes if partition_of(each.commodity) == number]
    venue.series = [each for each in venue.series if partition_of(each.commodity) == number]
    outbox.time = venue_time(venue.clock, venue.clock.wall_time)
    day = BusinessDays(venue.calendar).at(outbox.time)
    partition = Partition(number, venue, day, outbox)
    open_day(partition, day)
    return partition


def apply_change(partition: Partition, change: Change) -> int:
    """Count the orders or books touched. A WattleError is a refusal, and nothing has changed."""
    if isinstance(change, SetClock):
        partition.clock = partition.catalogue.venue.clock = change.clock
        advance(partition, change.clock.wall_time)
        return 0
    if isinstance(change, ListInstrument):
        return _list_instrument(partition, change)
    if not partition.day_open:
        raise WattleError("the venue is closed for the night")
    if isinstance(change, CancelOrders):
        return cancel_for_operator(partition, change)
    if isinstance(change, SetState):
        return _set_state(partition, change)
    if isinstance(change, SetReferencePrice):
        return _set_reference_price(partition, change)
    if isinstance(change, SetAwayMarket):
        return _set_away_market(partition, change)
    return 0


def _list_instrument(partition: Partition, change: ListInstrument) -> int:
    catalogue = partition.catalogue
    if catalogue.partition_of(change.series.commodity) != partition.number:
        return 0
    listing = ListInstrument(change.underlying, change.instrument_class, change.series.copy())
    instrument = catalogue.add(listing)
    if partition.day_open:
        list_book(partition, instrument)
    return 1


def _set_state(partition: Partition, change: SetState) -> int:
    if 0 < change.until <= partition.outbox.time:
        raise WattleError("the state's end time has already passed")
    partition.hierarchy.set(change)
    partition.due = min(partition.due, partition.hierarchy.due())
    books = [book for book in partition.books.values() if covers(change.scope, book.instrument)]
    for book in books:
        for order in book.orders() if change.purge else []:
            inactivate(partition, order, Reason.STATE_CHANGE)
        update_state(partition, book)
        settle(partition, book)
    return len(books)


def _set_reference_price(partition: Partition, change: SetReferencePrice) -> int:
    book = partition.books.get(change.book_id)
    if book is None:
        return 0
    price, ticks = change.price, book.ticks
    if not ticks.lowest <= price <= ticks.highest or price % WIRE_UNIT != 0:
        span = f"{format_price(ticks.lowest)} to {format_price(ticks.highest)}"
        raise WattleError(f"a reference price must be from {span}, to at most four decimals")
    book.reference = price
    set_threshold(partition, book)
    if book.limits is not None:
        book.limits.range_reference = price
    settle(partition, book)
    return 1


def _set_away_market(partition: Partition, change: SetAwayMarket) -> int:
    book = partition.books.get(change.book_id)
    if book is None:
        return 0
    for price in (change.bid, change.ask):
        if price != 0 and not book.ticks.allows(price):
            raise WattleError(f"{format_price(price)} is not on a tick")
    book.away_bid, book.away_ask = change.bid, change.ask
    settle(partition, book)
    return 1

"""Venue-wide changes, as one partition applies them."""

from wattle.errors import WattleError
from wattle.v1.commands import (
    Announce,
    CancelOrders,
    CancelTrade,
    Change,
    ClearCounterparty,
    CreateCombination,
    FinishReport,
    Level,
    ListInstrument,
    RemoveCombination,
    Report,
    Scope,
    SetAwayMarket,
    SetClock,
    SetCounterparty,
    SetIndex,
    SetNotes,
    SetOrderGroup,
    SetReferencePrice,
    SetRiskLimit,
    SetState,
    Settle,
    Signal,
)
from wattle.v1.events import Announced, Answered, Signalled
from wattle.v1.orders import Reason
from wattle.v1.reference import Product, Venue
from wattle.venue.calendar import date_number
from wattle.venue.catalogue import partition_of
from wattle.venue.clock import venue_time
from wattle.venue.futures.market import futures_partition, futures_venue
from wattle.venue.prices import WIRE_UNIT, format_price
from wattle.venue.rejects import Reject, explain
from wattle_matching.engine.book import Book
from wattle_matching.engine.cancellation import cancel_for_operator
from wattle_matching.engine.combinations import check_legs, create_combination, remove_combination
from wattle_matching.engine.counterparty.rules import clear_rules, set_rule
from wattle_matching.engine.day import open_day
from wattle_matching.engine.futures import trade_date
from wattle_matching.engine.futures.changes import change_futures_book, change_members
from wattle_matching.engine.futures.lifetimes import purge_parked
from wattle_matching.engine.hierarchy import covers
from wattle_matching.engine.levels import publish_levels
from wattle_matching.engine.listing import list_book
from wattle_matching.engine.notes import set_notes
from wattle_matching.engine.outbox import Outbox
from wattle_matching.engine.partition import Partition
from wattle_matching.engine.reports import finish_report, report_trades
from wattle_matching.engine.resting import inactivate
from wattle_matching.engine.settlement import set_index, settle_prices
from wattle_matching.engine.settling import settle, settle_all
from wattle_matching.engine.timers import advance
from wattle_matching.engine.timetable import business_day_at
from wattle_matching.engine.trade_cancellation import cancel_trade
from wattle_matching.engine.trading import set_threshold
from wattle_matching.engine.transitions import update_states


def create(number: int, venue: Venue, outbox: Outbox) -> Partition:
    """Open the partition at the venue's starting time, with its own share of the instruments."""
    venue = futures_venue(venue) if number == futures_partition(venue) else _share(number, venue)
    outbox.time = venue_time(venue.clock, venue.clock.wall_time)
    day = business_day_at(venue, outbox.time)
    partition = Partition(number, venue, day, outbox)
    if partition.asx24 is None:
        open_day(partition, day)
    else:
        trade_date.start_first(partition, partition.asx24, day)
    return partition


def _share(number: int, venue: Venue) -> Venue:
    commodities = [each.commodity for each in venue.underlyings]
    own = {each for each in commodities if partition_of(venue, each) == number}
    venue.underlyings = [each for each in venue.underlyings if each.commodity in own]
    venue.classes = [each for each in venue.classes if each.commodity in own]
    venue.series = [each for each in venue.series if each.commodity in own]
    venue.futures = None
    return venue


def apply_change(partition: Partition, change: Change) -> int:
    """Count the orders or books touched. A WattleError is a refusal, and nothing has changed."""
    if isinstance(change, SetClock):
        partition.clock = partition.catalogue.venue.clock = change.clock
        advance(partition, change.clock.wall_time)
        return 0
    if isinstance(change, ListInstrument):
        return _list_instrument(partition, change)
    if isinstance(change, SetRiskLimit | SetOrderGroup):
        return 0 if partition.asx24 is None else change_members(partition, partition.asx24, change)
    if isinstance(change, SetCounterparty):
        return set_rule(partition, change.rule)
    if isinstance(change, ClearCounterparty):
        return clear_rules(partition, change.ids)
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
    if isinstance(change, Announce | Signal):
        return _tell_the_market(partition, change)
    if isinstance(change, Settle):
        return settle_prices(partition, change)
    book = partition.books.get(_book_of(change))
    if book is None:
        return 0
    if partition.asx24 is None:
        reject = _change_book(partition, book, change)
    else:
        reject = change_futures_book(partition, partition.asx24, book, change)
    if reject is not None:
        raise WattleError(f"{explain(reject)} ({int(reject)})")
    return 1


def _book_of(change: Change) -> int:
    """The book whose partition applies a change."""
    if isinstance(change, CreateCombination):
        return change.legs[0].book_id if change.legs else 0
    if isinstance(change, Report):
        return change.reports[0].book_id if change.reports else 0
    if isinstance(change, FinishReport | CancelTrade):
        return change.key.book_id
    return change.book_id if isinstance(change, RemoveCombination | SetIndex | SetNotes) else 0


def _change_book(partition: Partition, book: Book, change: Change) -> Reject | None:
    if isinstance(change, Report):
        return report_trades(partition, None, change, Answered())
    if isinstance(change, FinishReport):
        return finish_report(partition, None, change)
    if isinstance(change, CancelTrade):
        return cancel_trade(partition, None, change.key)
    if isinstance(change, SetIndex):
        return set_index(partition, change)
    if isinstance(change, CreateCombination):
        reject = check_legs(partition, change.legs, True)
        if reject is not None:
            return reject
        create_combination(partition, change.legs, True)
    elif isinstance(change, SetNotes):
        set_notes(partition, book, change)
    elif book.legs:
        remove_combination(partition, book)
    else:
        return Reject.NOT_FOR_THIS_INSTRUMENT
    return None


def _tell_the_market(partition: Partition, change: Announce | Signal) -> int:
    for_futures = isinstance(change, Announce) and change.for_futures
    if partition.asx24 is None if for_futures else partition.number != 1:
        return 0
    time, events = partition.outbox.time, partition.outbox.market
    if isinstance(change, Announce):
        announced = Announced(time, change.headline, change.text, change.priority, change.book_id)
        events.append(announced)
        if for_futures:
            partition.outbox.orders.append(announced)
    else:
        events.append(Signalled(time, change.market, change.information_type, change.undo))
    return 1


def _list_instrument(partition: Partition, change: ListInstrument) -> int:
    catalogue = partition.catalogue
    if catalogue.partition_of(change.series.commodity) != partition.number:
        return 0
    if partition.asx24 is not None:
        raise WattleError("ASX 24 lists its instruments from the calendar")
    listing = ListInstrument(change.underlying, change.instrument_class, change.series.copy())
    today = listing.series.listed_on = date_number(partition.timetable.day)
    group = catalogue.groups.get(listing.series.group)
    combination = group is not None and group.product is Product.COMBINATION
    if 0 < listing.series.expiry < today or listing.series.legs or combination:
        raise WattleError(f"{listing.series.symbol} has expired, or is a combination")
    instrument = catalogue.add(listing)
    partition.removed.pop(listing.series.book_id, None)
    if partition.day_open:
        publish_levels(partition)  # A new class may have a schedule of its own.
        list_book(partition, instrument)
    return 1


def _set_state(partition: Partition, change: SetState) -> int:
    if 0 < change.until <= partition.outbox.time:
        raise WattleError("the state's end time has already passed")
    if not _knows(partition, change.scope):
        return 0
    partition.hierarchy.set(change)
    partition.due = min(partition.due, partition.hierarchy.due())
    books = [book for book in partition.books.values() if covers(change.scope, book.instrument)]
    purged = [each for book in books for each in (book, *book.combinations)] if change.purge else []
    for book in purged:
        for order in book.orders():
            inactivate(partition, order, Reason.STATE_CHANGE)
        if partition.asx24 is not None:
            purge_parked(partition, partition.asx24, book)
    update_states(partition)
    settle_all(partition, purged)
    return len(books)


def _knows(partition: Partition, scope: Scope) -> bool:
    """Each exchange keeps to its own markets and commodities."""
    if scope.level is Level.SERIES:
        return (
            partition.asx24 is None or scope.book_id in partition.books
        )  # Or is yet to be listed.
    if scope.level is Level.UNDERLYING or scope.level is Level.LINKED_UNDERLYING:
        return partition.catalogue.partition_of(scope.commodity) != 0
    return scope.market in partition.catalogue.markets


def _set_reference_price(partition: Partition, change: SetReferencePrice) -> int:
    book = partition.books.get(change.book_id)
    if book is None:
        return 0
    price, ticks = change.price, book.ticks
    if not ticks.lowest <= price <= ticks.highest or price % WIRE_UNIT != 0:
        span = f"{format_price(ticks.lowest)} to {format_price(ticks.highest)}"
        raise WattleError(f"a reference price must be from {span}, to at most four decimals")
    book.reference = price
    if book.limits is not None:
        book.limits.range_reference = price
    set_threshold(partition, book)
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

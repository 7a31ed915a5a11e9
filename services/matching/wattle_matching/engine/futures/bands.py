"""ASX 24's price bands follow the average price of the last half minute, a session at a time."""

from typing import Final

from wattle.v1.reference import SessionState
from wattle.venue.clock import NEVER, SECOND
from wattle.venue.states import Matching
from wattle_matching.engine.book import Book
from wattle_matching.engine.partition import Partition
from wattle_matching.engine.trading import centre_threshold, mark_stale, set_threshold

WINDOW: Final = 30 * SECOND


def refresh_bands(partition: Partition) -> None:
    """With no trade in the window, a band stays where it is."""
    partition.limits_due = NEVER
    for book in partition.books.values():
        limits = book.limits
        if limits is not None and limits.stale:
            limits.stale = False
            average = _average_since(book, partition.outbox.time - WINDOW)
            if average is not None:
                centre_threshold(partition, book, book.ticks.nearest(average))
                mark_stale(partition, limits)


def follow_state(partition: Partition, book: Book) -> None:
    """A session's bands start from its auction price, or else from the last price."""
    limits = book.limits
    if limits is None:
        return
    if book.rules.state is SessionState.PRE_OPEN:
        limits.range_reference = None
    elif book.rules.matching is Matching.CONTINUOUS and limits.range_reference is None:
        set_threshold(partition, book)


def _average_since(book: Book, since: int) -> int | None:
    lots = value = 0
    for each in reversed(book.tally.prints):
        if each.futures is None or each.futures.time < since:
            break
        if each.sets_prices:
            lots, value = lots + each.quantity, value + each.quantity * each.price
    return value // lots if lots else None

"""What happens as a book moves from one session state to another."""

from wattle.v1.commands import Level, Scope, SetState
from wattle.v1.events import Equilibrium, StateChanged
from wattle.v1.reference import SessionState
from wattle.venue.states import Access, Matching, StateRules
from wattle_matching.engine.auction import announce, uncross
from wattle_matching.engine.book import Book
from wattle_matching.engine.futures import lifetimes
from wattle_matching.engine.futures.bands import follow_state
from wattle_matching.engine.levels import publish_levels
from wattle_matching.engine.partition import Partition
from wattle_matching.engine.price_limits import REGULATORY_HALT
from wattle_matching.engine.purge import purge
from wattle_matching.engine.resting import withdraw_baits
from wattle_matching.engine.settling import settle


def update_states(partition: Partition) -> None:
    """A combination was listed after its legs, so it sees their new states."""
    publish_levels(partition)
    for book in partition.books.values():
        update_state(partition, book)


def update_state(partition: Partition, book: Book) -> None:
    """Move a book to its active state, if it is not there already."""
    new = partition.active_state(book)
    if new is book.rules:
        return
    was_idle = _is_idle(book)
    withdraw_baits(partition, book)
    thaws = book.rules.access is Access.ENQUIRE and new.access is not Access.ENQUIRE
    if thaws and partition.asx24 is not None:
        lifetimes.start_session(partition, partition.asx24, book)
    leave_state(partition, book, new)
    book.rules = new
    partition.outbox.market.append(StateChanged(partition.outbox.time, book.id, new.state))
    if new.state is SessionState.PURGE_ORDERS:
        purge(partition, book)
    if partition.asx24 is not None:
        lifetimes.enter_state(partition, partition.asx24, book)
        follow_state(partition, book)
    if not (was_idle and _is_idle(book)):
        settle(partition, book)


def _is_idle(book: Book) -> bool:
    """It has no orders, and its legs can imply none: most books, at most changes of state."""
    no_sources = not book.legs or any(leg.book.is_empty() for leg in book.legs)
    return book.is_empty() and not book.dark and no_sources


def leave_state(partition: Partition, book: Book, new: StateRules) -> None:
    """End the call, and hold the auction without which the new state cannot begin."""
    if book.rules.state is SessionState.REG_HALT and book.limits is not None:
        book.limits.range_reference = None  # The auction sets it, or else the next trade.
    if new.matching is Matching.CALL:
        return
    announce(partition, book, Equilibrium(0, book.id))
    if new.matching is not Matching.NONE:
        price = uncross(partition, book)
        closing = new.state is SessionState.CSPA or new.state is SessionState.POST_CLOSE
        if closing and price is not None:
            book.closing_price = price


def start_regulatory_halt(partition: Partition, book: Book) -> None:
    until = partition.outbox.time + REGULATORY_HALT
    scope = Scope(Level.SERIES, book_id=book.id)
    partition.hierarchy.set(SetState(scope, SessionState.REG_HALT, until))
    partition.due = min(partition.due, until)
    publish_levels(partition)
    for each in (book, *book.combinations):
        update_state(partition, each)

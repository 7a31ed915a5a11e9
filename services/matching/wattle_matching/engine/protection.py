"""Market maker protection: setting it, and what happens when it is reached."""

from typing import Final

from wattle.v1.events import ProtectionSet, ProtectionTriggered
from wattle.v1.orders import Reason
from wattle.v1.reference import Protection
from wattle.venue.clock import NEVER
from wattle.venue.rejects import Reject
from wattle_matching.engine.account import Account
from wattle_matching.engine.book import Book
from wattle_matching.engine.guard import MILLISECOND, Guard
from wattle_matching.engine.partition import Partition
from wattle_matching.engine.resting import delete

LONGEST: Final = 86_400_000
"""Milliseconds, for the interval and for the frozen time."""


def set_protection(partition: Partition, account: Account, asked: Protection) -> Reject | None:
    if asked.commodity not in partition.catalogue.underlyings:
        return Reject.UNKNOWN_UNDERLYING
    if max(asked.interval, asked.frozen) > LONGEST:
        return Reject.VALIDITY_NOT_ALLOWED
    protection = asked.copy()
    protection.participant = account.participant
    protection.interval += -asked.interval % 1000
    key = (account.participant, asked.commodity)
    guard = partition.guards.setdefault(key, Guard(protection))
    guard.protection = protection
    guard.start_afresh()
    partition.outbox.orders.append(ProtectionSet(partition.outbox.time, protection))
    return None


def is_frozen(partition: Partition, account: Account, book: Book) -> bool:
    guard = partition.guards.get((account.participant, book.instrument.series.commodity))
    return guard is not None and book.is_protected() and partition.outbox.time < guard.frozen_until


def pull_quotes(partition: Partition, guard: Guard) -> None:
    protection, outbox = guard.protection, partition.outbox
    # A later fill of the same order may have brought the delta back within its limit.
    reason = Reason.DELTA_PROTECTION if guard.breach() is Reason.NONE else guard.breach()
    accounts = [a for a in partition.accounts.values() if a.participant == protection.participant]
    for account in accounts:
        for order_id in sorted(account.quotes.values()):
            quote = partition.orders.resting(order_id)
            if quote is None or not quote.book.is_protected():
                continue
            if quote.book.instrument.series.commodity == protection.commodity:
                delete(partition, quote, reason)
                partition.unsettle(quote.book)
    outbox.orders.append(
        ProtectionTriggered(
            outbox.time,
            protection.participant,
            guard.user,
            protection.commodity,
            guard.quantity,
            abs(guard.delta),
        )
    )
    frozen = protection.frozen * MILLISECOND
    guard.frozen_until = outbox.time + frozen if frozen else NEVER
    guard.start_afresh()


def restate_protection(partition: Partition) -> None:
    for guard in partition.guards.values():
        guard.frozen_until = 0
        guard.start_afresh()
        partition.outbox.orders.append(ProtectionSet(partition.outbox.time, guard.protection))

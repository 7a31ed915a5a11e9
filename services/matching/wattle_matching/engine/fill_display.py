"""How the fill of a resting lit order looks to the public, and how an iceberg refreshes."""

from wattle.v1.orders import Reason
from wattle_matching.engine.ladder import PriceLevel
from wattle_matching.engine.order import Order
from wattle_matching.engine.outbox import Match
from wattle_matching.engine.partition import Partition
from wattle_matching.engine.trading import tidy


def on_offer(first: Order, demand: int) -> int:
    """How much the first order of a queue trades in one match.

    An iceberg offers its shown part, unless it is alone at its price and will be wholly taken.
    """
    if first.peak() == 0 or (first.behind is None and demand >= first.quantity):
        return first.quantity
    return first.shown


def publish_fill(
    partition: Partition,
    resting: Order,
    other: Order | None,
    match: Match,
    shown: int,
    printed: bool,
) -> None:
    """Show the public a lit order's fill, given what the order showed before it."""
    outbox, level = partition.outbox, resting.level
    refreshes = resting.peak() > 0 and resting.shown == 0 and resting.quantity > 0
    if resting.displayed and match.quantity <= shown and not refreshes:
        outbox.traded(resting, other, match, printed)
    else:
        if refreshes and resting.displayed and not _looks_untouched(resting, other, match, shown):
            outbox.removed(resting, True)
            partition.withdrawn.append(resting)
        if printed:
            outbox.hidden_trade(resting.book, resting, other, match)
    if refreshes and level is not None:
        _refresh(partition, resting, level)
    tidy(partition, resting)


def _looks_untouched(iceberg: Order, incoming: Order | None, match: Match, shown: int) -> bool:
    """Whether its refresh will leave it with the same place and the same shown quantity."""
    finished = incoming is not None and incoming.quantity == 0 and not match.auction
    return finished and iceberg.behind is None and iceberg.full_display() == shown


def _refresh(partition: Partition, iceberg: Order, level: PriceLevel) -> None:
    level.remove(iceberg)
    iceberg.shown = iceberg.full_display()
    iceberg.rank = partition.next_rank()
    level.append(iceberg)
    partition.outbox.updated(iceberg, Reason.REFRESHED)

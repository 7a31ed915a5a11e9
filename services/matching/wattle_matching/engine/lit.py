"""Matching in the lit book, by price and then time."""

from wattle.v1.orders import DealSource, Reason
from wattle.venue.states import Matching
from wattle_matching.engine.ladder import PriceLevel
from wattle_matching.engine.order import Order
from wattle_matching.engine.outbox import Match
from wattle_matching.engine.partition import Partition
from wattle_matching.engine.trading import prevents_crossing, tidy, trade


def can_fill(incoming: Order) -> bool:
    levels = incoming.book.opposite(incoming).reachable(incoming.price)
    return sum([level.quantity for level in levels]) >= incoming.quantity


def match_lit(partition: Partition, incoming: Order) -> None:
    while incoming.quantity > 0 and match_best_level(partition, incoming):
        pass


def match_best_level(partition: Partition, incoming: Order) -> bool:
    """Trade with the best opposite price, and say whether it was within the order's limit."""
    book = incoming.book
    level = book.opposite(incoming).best
    if level is None or not incoming.accepts(level.price):
        return False
    # After the close the incoming order carries the closing price, and no other may trade.
    post_close = book.rules.matching is Matching.CLOSING_PRICE
    price = incoming.price if post_close else level.price
    while incoming.quantity > 0 and level.first is not None:
        resting = level.first
        booking = prevents_crossing(incoming, resting)
        if post_close:
            source = DealSource.POST_CLOSE_BOOKING if booking else DealSource.POST_CLOSE
        else:
            source = DealSource.CONTINUOUS_BOOKING if booking else DealSource.CONTINUOUS
        quantity = min(incoming.quantity, on_offer(resting, incoming.quantity))
        shown = resting.shown
        match = trade(partition, incoming, resting, quantity, price, source, True)
        publish_fill(partition, resting, incoming, match, shown, not booking)
    return True


def on_offer(first: Order, demand: int) -> int:
    """How much the first order of a queue trades in one match.

    An iceberg offers its shown part, unless it is alone at its price and will be wholly taken.
    """
    if first.peak() == 0 or (first.behind is None and demand >= first.quantity):
        return first.quantity
    return first.shown


def publish_fill(
    partition: Partition, resting: Order, other: Order, match: Match, shown: int, printed: bool
) -> None:
    """Show the public a lit order's fill, given what the order showed before it."""
    outbox, level = partition.outbox, resting.level
    refreshes = resting.peak() > 0 and resting.shown == 0 and resting.quantity > 0
    if resting.displayed and match.quantity <= shown and not refreshes:
        outbox.traded(resting, other, match, printed)
    else:
        if refreshes and resting.displayed and not _looks_untouched(resting, other, match, shown):
            outbox.removed(resting)
            partition.withdrawn.append(resting)
        if printed:
            outbox.hidden_trade(resting, other, match)
    if refreshes and level is not None:
        _refresh(partition, resting, level)
    tidy(partition, resting)


def _looks_untouched(iceberg: Order, incoming: Order, match: Match, shown: int) -> bool:
    """Whether its refresh will leave it with the same place and the same shown quantity."""
    finished = incoming.quantity == 0 and not match.auction
    return finished and iceberg.behind is None and iceberg.full_display() == shown


def _refresh(partition: Partition, iceberg: Order, level: PriceLevel) -> None:
    level.remove(iceberg)
    iceberg.shown = iceberg.full_display()
    iceberg.rank = partition.next_rank()
    level.append(iceberg)
    partition.outbox.updated(iceberg, Reason.REFRESHED)

"""Matching in the lit book, by price and then time."""

from wattle.v1.orders import DealSource
from wattle_matching.engine.fill_display import on_offer, publish_fill
from wattle_matching.engine.leg_fills import trade_with_bait
from wattle_matching.engine.members import CLOSING_PRICE
from wattle_matching.engine.order import Order
from wattle_matching.engine.partition import Partition
from wattle_matching.engine.trading import prevents_crossing, trade


def can_fill(incoming: Order) -> bool:
    levels = incoming.book.opposite(incoming).reachable(incoming.price)
    return sum([level.quantity for level in levels]) >= incoming.quantity


def match_lit(partition: Partition, incoming: Order) -> None:
    while incoming.quantity > 0 and match_best_level(partition, incoming):
        pass


def match_best_level(partition: Partition, incoming: Order) -> bool:
    """Trade with the best opposite price, and say whether it was within the order's limit."""
    book = incoming.book
    level = book.best_within_limit(incoming)
    if level is None:
        return False
    # After the close the incoming order carries the closing price, and no other may trade.
    post_close = book.rules.matching is CLOSING_PRICE
    price = incoming.price if post_close else level.price
    while incoming.quantity > 0 and level.first is not None:
        resting = level.first
        if resting.parent is not None:
            trade_with_bait(partition, incoming, resting, resting.parent)
            continue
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

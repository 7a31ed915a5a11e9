"""The implied orders that ASX 24 shows: baits in outright books, and the legs in a combination's.

They are published last, as the difference from what the public already has.
"""

from typing import Final

from wattle.v1.events import OrderAdded
from wattle.v1.orders import Side
from wattle_matching.engine.book import Book
from wattle_matching.engine.futures.state import (
    FIRST_IMPLIED_IN_ID,
    FIRST_IMPLIED_OUT_ID,
    FIRST_ORDER_ID,
)
from wattle_matching.engine.ladder import PriceLevel
from wattle_matching.engine.order import Order
from wattle_matching.engine.outbox import Outbox

IDS_PER_ORDER: Final = 8
"""More than the legs of any combination that has baits."""


def publish_implied(outbox: Outbox, book: Book) -> None:
    old, new = book.implied, implied_orders(book)
    if not (old or new):
        return
    for order_id in sorted(old.keys() - new.keys()):
        outbox.implied_removed(old[order_id])
    for order_id in sorted(new):
        if new[order_id] != old.get(order_id):
            outbox.implied(new[order_id])
    book.implied = new


def implied_orders(book: Book) -> dict[int, OrderAdded]:
    """By ID."""
    if book.legs:
        found = [implied_in(book, 1), implied_in(book, -1)]
    else:
        found = [_implied_out(bait) for bait in book.baits.values()]
    return {each.order_id: each for each in found if each is not None}


def implied_in(book: Book, sign: int) -> OrderAdded | None:
    """The bid (1) or ask (-1) that the best real orders of a combination's legs add up to."""
    levels: list[PriceLevel] = []
    total, units = 0, book.max_quantity
    for leg in book.legs:
        level = leg.book.best_real(leg.book.bids if leg.sign == sign else leg.book.asks)
        if level is None or leg.book.is_extreme(level.price):
            return None
        levels.append(level)
        total += leg.weight * level.price
        units = min(units, (level.quantity - leg.book.baited(level)) // leg.size)
    net, ticks = book.net_price(total, -sign), book.instrument.ticks
    if units == 0 or not ticks.lowest <= net <= ticks.highest or not book.trades_with_legs():
        return None
    ranks = [levels[index].rank_to_reach(units * leg.size) for index, leg in enumerate(book.legs)]
    return OrderAdded(
        book_id=book.id,
        side=Side.BUY if sign > 0 else Side.SELL,
        order_id=FIRST_IMPLIED_IN_ID + 2 * book.id + (sign < 0),
        price=ticks.floor(net) if sign > 0 else ticks.ceiling(net),
        quantity=units,
        implied=True,
        priority=max(ranks),
    )


def _implied_out(bait: Order) -> OrderAdded:
    assert bait.parent is not None
    number = next(leg.number for leg in bait.parent.book.legs if leg.book is bait.book)
    return OrderAdded(
        book_id=bait.book.id,
        side=bait.side,
        order_id=FIRST_IMPLIED_OUT_ID + (bait.id - FIRST_ORDER_ID) * IDS_PER_ORDER + number,
        price=bait.price,
        quantity=bait.quantity,
        implied=True,
        priority=bait.rank,
    )

"""Matching a combination order: in its own book, with outright orders, or with another's bait."""

from wattle.v1.orders import Validity
from wattle.venue.states import Matching
from wattle_matching.engine.baits import Offer, common_units
from wattle_matching.engine.book import Book
from wattle_matching.engine.futures.implied import implied_in
from wattle_matching.engine.leg_fills import trade_baits, trade_combinations, trade_with_outrights
from wattle_matching.engine.order import Order, by_rank
from wattle_matching.engine.partition import Partition
from wattle_matching.engine.trading import end_match_event


def match_combination(partition: Partition, incoming: Order) -> None:
    """The better price first."""
    book = incoming.book
    opposite, implied = book.opposite(incoming), implied_depth(incoming)
    if incoming.validity is Validity.FILL_OR_KILL:
        direct = sum([level.quantity for level in opposite.reachable(incoming.price)])
        if direct + sum([units for _, units in implied]) < incoming.quantity:
            return
    while incoming.quantity > 0:
        resting = None if opposite.best is None else opposite.best.first
        if resting is not None and not incoming.accepts(resting.price):
            resting = None
        if implied and (resting is None or _legs_come_first(implied[0][0], resting)):
            trade_with_outrights(
                partition, incoming, min(implied.pop(0)[1], incoming.quantity), True
            )
        elif resting is not None:
            post_close = book.rules.matching is Matching.CLOSING_PRICE
            quantity = min(incoming.quantity, resting.quantity)
            price = incoming.price if post_close else resting.price
            trade_combinations(partition, incoming, resting, quantity, price, False)
        else:
            return


def _legs_come_first(net: int, resting: Order) -> bool:
    """At the same price ASX Trade prefers the combination's own book, and ASX 24 the earlier."""
    if resting.book.futures is None:
        return (net - resting.price) * resting.sign > 0
    shown = implied_in(resting.book, resting.sign)
    if shown is None or shown.price == resting.price:
        return shown is not None and shown.priority < resting.rank
    return (shown.price - resting.price) * resting.sign > 0


def match_resting(partition: Partition, combinations: list[Book]) -> bool:
    """Trade the earliest best order that the legs can now fill, and say whether there was one."""
    levels = [side.best for book in combinations for side in (book.bids, book.asks)]
    firsts = [level.first for level in levels if level is not None and level.first is not None]
    for order in sorted(firsts, key=by_rank):
        implied = implied_depth(order)
        if implied:
            trade_with_outrights(partition, order, min(implied[0][1], order.quantity), False)
            end_match_event(partition, order.book)
            return True
    return False


def match_baits(partition: Partition, book: Book, crossing: list[Offer]) -> bool:
    """On ASX Trade, trade the first offer that can take a bait, and say whether there was one."""
    if book.futures is not None:
        return False
    for offer in crossing:
        level = (book.asks if offer.sign > 0 else book.bids).best
        bait = None if level is None else level.first
        if bait is None or bait.parent is None or (offer.price - bait.price) * offer.sign < 0:
            continue
        units = common_units(offer, bait, bait.parent)
        if units > 0:
            trade_baits(partition, offer.parent, bait, bait.parent, units)
            end_match_event(partition, book)
            return True
    return False


def implied_depth(order: Order) -> list[tuple[int, int]]:
    """The net prices, best first, and units that outright orders offer within an order's limit.

    One unit never spans two prices of a leg, and a bait never makes another implied price.
    """
    book = order.book
    if not book.trades_with_legs():
        return []
    levels = [leg.book.best_real(leg.against(order)) for leg in book.legs]
    used = [0] * len(levels)
    depth: list[tuple[int, int]] = []
    wanted = order.quantity
    while wanted > 0:
        net, units = 0, wanted
        for index, leg in enumerate(book.legs):
            level = levels[index]
            if level is None or leg.book.is_extreme(level.price):
                return depth
            net += leg.weight * level.price
            units = min(units, (level.quantity - leg.book.baited(level) - used[index]) // leg.size)
        net = book.net_price(net, order.sign)
        in_range = book.instrument.ticks.lowest <= net <= book.instrument.ticks.highest
        if units == 0 or not order.accepts(net) or not in_range:
            break
        depth.append((net, units))
        wanted -= units
        for index, leg in enumerate(book.legs):
            level = levels[index]
            used[index] += units * leg.size
            if level is not None and used[index] == level.quantity - leg.book.baited(level):
                levels[index], used[index] = leg.book.best_real(leg.against(order), level), 0
    return depth

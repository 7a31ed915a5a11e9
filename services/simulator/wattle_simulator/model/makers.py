"""Market makers: a ladder of orders in a deep book, and one price a side in any other."""

from random import Random

from wattle.v1.commands import QuoteSide
from wattle_simulator.model.holdings import Holdings
from wattle_simulator.model.outlook import Outlook
from wattle_simulator.model.traders import MAKERS, Request, cancel, enter, quote

FULL_INVENTORY = 12
"""In usual orders. A maker who is so long moves its prices down by the most that it will."""
MOST_SKEW = 0.9
"""In strides."""
HEDGED = 0.08
"""The part of its inventory that a maker lays off elsewhere, each time that it looks at a book."""
SPARE_LEVELS = 3
"""An order may fall this far behind the ladder before it is cancelled."""


def make_market(outlook: Outlook, holdings: Holdings, random: Random) -> list[Request]:
    book = outlook.book
    if outlook.deep:
        # The second maker spaces its orders out, so the book thins with its depth.
        return [
            request
            for spacing, maker in enumerate(MAKERS, 1)
            for request in _ladder(outlook, holdings, random, maker, outlook.mood.levels, spacing)
        ]
    maker = MAKERS[book.id % len(MAKERS)]
    if book.on_asx24:  # It has no quotes.
        return _ladder(outlook, holdings, random, maker, 1, 1)
    best = _best_prices(outlook, holdings, maker)
    if best == {each.sign: each.price for each in holdings.of(book.id, maker)}:
        return []
    bid, ask = (
        QuoteSide(best[sign], _quantity(outlook, random, 0)) if sign in best else QuoteSide()
        for sign in (1, -1)
    )
    return [quote(book, maker, bid, ask)]


def hedge(outlook: Outlook, holdings: Holdings) -> float:
    """Returns what the makers buy elsewhere, in usual orders, since that moves the price."""
    bought = 0.0
    for key in ((outlook.book.id, maker) for maker in MAKERS):
        if key in holdings.inventory:
            bought -= holdings.inventory[key] * HEDGED
            holdings.inventory[key] *= 1 - HEDGED
    return bought / outlook.size


def _best_prices(outlook: Outlook, holdings: Holdings, maker: str) -> dict[int, int]:
    """By sign. There is no bid for what is worth less than a tick."""
    book, stride = outlook.book, outlook.stride
    fullness = holdings.inventory.get((book.id, maker), 0) / (outlook.size * FULL_INVENTORY)
    centre = book.within_limits(outlook.value - stride * MOST_SKEW * min(max(fullness, -1), 1))
    half = stride * (0.15 if outlook.deep else 0.5)
    bid, ask = book.passive(centre - half, 1), book.passive(centre + half, -1)
    return {1: bid, -1: ask} if bid < ask and bid <= centre - half else {-1: ask}


def _ladder(
    outlook: Outlook, holdings: Holdings, random: Random, maker: str, levels: int, spacing: int
) -> list[Request]:
    """An order that is still on a rung keeps its place in the queue."""
    book, gap = outlook.book, outlook.stride * spacing
    best = _best_prices(outlook, holdings, maker)
    reach = levels + SPARE_LEVELS if outlook.deep else levels
    requests, held = [], set()
    for order in holdings.of(book.id, maker):
        rung = (best[order.sign] - order.price) * order.sign // gap if order.sign in best else -1
        if 0 <= rung < reach and (order.sign, rung) not in held:
            held.add((order.sign, rung))
        else:
            requests.append(cancel(book, maker, order.sign, order.id))
    for sign, start in best.items():
        for rung in range(levels):
            if (sign, rung) in held:
                continue
            behind = (rung + (random.random() if rung else 0)) * gap
            price = book.passive(start - sign * behind, -sign)
            if (start - price) * sign // gap == rung:  # Or it has run off the tick table.
                quantity = _quantity(outlook, random, rung)
                requests.append(enter(book, maker, sign, quantity, price))
    return requests


def _quantity(outlook: Outlook, random: Random, rung: int) -> int:
    usual = outlook.size * outlook.mood.size * (2 + rung * 0.6)
    return outlook.book.lots(usual * random.lognormvariate(0, 0.45))

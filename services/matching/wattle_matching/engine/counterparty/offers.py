"""What the house offers a new order under a rule. Nothing here changes anything."""

from wattle.v1.commands import CounterpartyRule
from wattle.v1.orders import DealSource, Validity
from wattle.venue.states import Matching
from wattle_matching.engine.dark_prices import Spread, within_limit
from wattle_matching.engine.order import Order


class Offer:
    def __init__(self, quantities: list[int], price: int, source: DealSource) -> None:
        self.quantities = quantities
        self.price = price
        self.source = source


def offer_for(order: Order, rule: CounterpartyRule) -> Offer | None:
    """None if the book's state, or the order's own terms, allow no such fills."""
    quantities = _listed(order, rule.quantities) if rule.quantities else _equal(order, rule)
    if not quantities or not order.book.is_matching():
        return None
    if order.validity is Validity.FILL_OR_KILL and sum(quantities) < order.quantity:
        return None
    if order.is_lit():
        return _in_lit_book(order, quantities)
    return _in_centre_point(order, quantities) if order.is_centre_point() else None


def _listed(order: Order, wanted: list[int]) -> list[int]:
    """In whole lots, for as long as the order lasts."""
    left, quantities = order.quantity, []
    for each in wanted:
        quantity = min(each - each % order.book.lot_size, left)
        if quantity > 0:
            quantities.append(quantity)
            left -= quantity
    return quantities


def _equal(order: Order, rule: CounterpartyRule) -> list[int]:
    """The first parts take the odd lots."""
    lot = order.book.lot_size
    lots = (order.quantity - rule.leave) // lot
    parts = min(rule.parts, lots)
    return [(lots // parts + (1 if index < lots % parts else 0)) * lot for index in range(parts)]


def _in_lit_book(order: Order, quantities: list[int]) -> Offer | None:
    """At the order's limit, unless the book would have given it better."""
    book = order.book
    if book.rules.matching is Matching.CLOSING_PRICE:
        return Offer(quantities, order.price, DealSource.POST_CLOSE)
    best = book.opposite(order).best_price()
    price = best if best is not None and order.accepts(best) else order.price
    return None if book.is_extreme(price) else Offer(quantities, price, DealSource.CONTINUOUS)


def _in_centre_point(order: Order, quantities: list[int]) -> Offer | None:
    terms = order.terms
    assert terms is not None, "an order with no terms is lit"
    bid, ask = order.book.national_best()
    spread = Spread(bid, ask)
    if order.book.rules.matching is not Matching.CONTINUOUS or not spread.exists():
        return None
    at_once = min(quantities) if terms.single_fill else sum(quantities)
    if terms.preference_only or at_once < terms.minimum or not within_limit(order, spread.mid):
        return None
    return Offer(quantities, spread.mid, DealSource.CENTRE_POINT)

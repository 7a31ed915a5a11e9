"""Gives an order its limit, where that is not simply the price that it came with."""

from wattle.v1.orders import Pricing, Route, Terms
from wattle.venue.rejects import Reject
from wattle.venue.states import Matching
from wattle_matching.engine.order import Order


def set_price(order: Order, terms: Terms) -> Reject | None:
    pricing = terms.pricing
    if pricing is Pricing.MARKET:
        return None if terms.route is Route.MID_POINT else Reject.MARKET_ORDER_NOT_ALLOWED
    if pricing is Pricing.MARKET_TO_LIMIT:
        return _market_to_limit(order)
    if pricing is Pricing.BEST_LIMIT:
        return _best_limit(order)
    if terms.half_ticks:
        read_half_tick(order, terms)
    return None


def read_half_tick(order: Order, terms: Terms) -> None:
    """A price halfway between two ticks means the less aggressive one, with a mid tick."""
    ticks, given = order.book.ticks, order.price
    tick = ticks.next(given, -order.sign)
    halfway = tick + ticks.next(tick, order.sign) == 2 * given
    terms.mid_tick = halfway and not ticks.allows(given)
    if terms.mid_tick:
        order.price = tick


def _market_to_limit(order: Order) -> Reject | None:
    book = order.book
    if not order.is_lit():
        return Reject.UNKNOWN_ORDER_TYPE
    if order.price != 0:
        return Reject.MARKET_ORDER_HAS_PRICE
    if not book.is_matching():
        return Reject.MARKET_TO_LIMIT_NOT_IN_THIS_STATE
    if book.rules.matching is Matching.CLOSING_PRICE:
        return _take(order, book.closing_price, Reject.PRICE_NOT_ALLOWED)
    return _take(order, book.opposite(order).best_price(), Reject.MARKET_TO_LIMIT_HAS_NO_OPPOSITE)


def _best_limit(order: Order) -> Reject | None:
    book = order.book
    if order.route() is not Route.LIT:
        return Reject.UNKNOWN_ORDER_TYPE
    if order.price != 0:
        return Reject.BEST_LIMIT_HAS_PRICE
    if book.rules.matching is not Matching.CONTINUOUS:
        return Reject.BEST_LIMIT_NOT_IN_THIS_STATE
    if order.is_immediate():
        return Reject.VALIDITY_NOT_ALLOWED
    return _take(order, book.own(order).best_price(), Reject.BEST_LIMIT_HAS_NOTHING_TO_JOIN)


def _take(order: Order, price: int | None, otherwise: Reject) -> Reject | None:
    if price is None:
        return otherwise
    order.price = price
    return None

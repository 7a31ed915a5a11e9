"""The rules for orders that are more than plain limit orders. None changes anything."""

from typing import Final

from wattle.v1.orders import Pricing, Route, Side, Terms, Validity
from wattle.venue.notes import NO_SHORT_SELLING
from wattle.venue.rejects import Reject
from wattle.venue.shares import MIN_PEAK
from wattle.venue.states import Matching
from wattle_matching.engine.checks import in_scheduled_call
from wattle_matching.engine.order import Order

MAX_PEAKS: Final = 1000
MAX_DARK_ORDERS: Final = 2000
"""In one book. Centre Point has no price queue, so each match looks at them all."""


def check_terms(order: Order, terms: Terms) -> Reject | None:
    return (
        check_route(order, terms)
        or check_short_sell(order, terms)
        or check_iceberg(order, terms)
        or check_undisclosed(order, terms)
        or check_minimum(order, terms)
        or check_mid_tick(order, terms)
        or check_stabilisation(order, terms)
    )


def check_route(order: Order, terms: Terms) -> Reject | None:
    book = order.book
    if terms.preference_only and not (order.is_centre_point() and order.is_immediate()):
        return Reject.VALIDITY_NOT_ALLOWED
    if terms.route is Route.LIT:
        return None
    if book.legs:
        return Reject.ORDER_TYPE_NOT_FOR_INSTRUMENT
    if terms.route is Route.IMBALANCE:
        return None if in_scheduled_call(book) else Reject.IMBALANCE_NOT_IN_THIS_STATE
    if not book.instrument.type.centre_point:
        return Reject.ORDER_TYPE_NOT_FOR_INSTRUMENT
    if order.rests_in_centre_point() and len(book.dark) >= MAX_DARK_ORDERS:
        return Reject.BOOK_FULL
    if terms.route is Route.SWEEP:
        return None
    if book.rules.matching is not Matching.CONTINUOUS:
        return Reject.CENTRE_POINT_NOT_IN_THIS_STATE
    bid, ask = book.national_best()
    return None if bid and ask else Reject.NO_NATIONAL_BEST_PRICES


def check_short_sell(order: Order, terms: Terms) -> Reject | None:
    if not terms.short_sell:
        return Reject.SHORT_QUANTITY_WITHOUT_SHORT_SELL if terms.short_quantity else None
    book = order.book
    sold = [leg.book for leg in book.legs if leg.side_for(order) is Side.SELL]
    if order.sign > 0 and not sold:
        return Reject.SHORT_BUY
    cash = [each for each in sold or [book] if each.instrument.type.short_selling and not each.legs]
    banned = any(note.code == NO_SHORT_SELLING for each in cash for note in each.notes)
    if banned or not cash or not book.instrument.type.short_selling:
        return Reject.SHORT_SELL_NOT_FOR_INSTRUMENT
    if not 0 < terms.short_quantity <= order.quantity:
        return Reject.INVALID_SHORT_QUANTITY
    return None


def check_iceberg(order: Order, terms: Terms) -> Reject | None:
    if terms.peak == 0:
        return None
    if order.is_centre_point():
        return Reject.CENTRE_POINT_ICEBERG
    if not order.book.instrument.type.icebergs or order.is_immediate():
        return Reject.ICEBERG_NOT_ALLOWED
    if terms.route is Route.SWEEP and (terms.pricing is not Pricing.LIMIT or terms.minimum):
        return Reject.ICEBERG_NOT_ALLOWED
    if terms.peak < MIN_PEAK:
        return Reject.SHOWN_TOO_SMALL
    if not terms.peak <= order.quantity <= terms.peak * MAX_PEAKS:
        return Reject.SHOWN_DOES_NOT_FIT_TOTAL
    if terms.peak % order.book.lot_size != 0:
        return Reject.ILLEGAL_QUANTITY
    return None


def check_undisclosed(order: Order, terms: Terms) -> Reject | None:
    if not terms.undisclosed:
        return None
    if not order.book.instrument.type.undisclosed:
        return Reject.UNDISCLOSED_NOT_FOR_INSTRUMENT
    if terms.route is not Route.LIT:
        return Reject.INVALID_EXCHANGE_ORDER_TYPE
    if terms.peak:
        return Reject.UNDISCLOSED_ICEBERG
    if terms.pricing is not Pricing.LIMIT:
        return Reject.UNDISCLOSED_WITHOUT_PRICE
    return None if order.may_stay_undisclosed() else Reject.UNDISCLOSED_TOO_SMALL


def check_minimum(order: Order, terms: Terms) -> Reject | None:
    if terms.minimum == 0:
        return None
    limit_sweep = terms.route is Route.SWEEP and terms.pricing is Pricing.LIMIT
    if not (order.is_centre_point() or limit_sweep) or terms.peak or terms.basic:
        return Reject.INVALID_MINIMUM_QUANTITY
    if terms.minimum > order.quantity + order.executed:
        return Reject.INVALID_MINIMUM_QUANTITY
    if order.validity is Validity.FILL_OR_KILL and terms.minimum != order.quantity:
        return Reject.INVALID_MINIMUM_QUANTITY
    return None


def check_mid_tick(order: Order, terms: Terms) -> Reject | None:
    reaches_centre_point = order.is_centre_point() or terms.route is Route.SWEEP
    if terms.mid_tick and not (reaches_centre_point and terms.pricing is Pricing.LIMIT):
        return Reject.INVALID_MID_TICK
    if terms.basic and terms.route is Route.ANY_PRICE_BLOCK:
        return Reject.INVALID_MID_TICK
    return None


def check_stabilisation(order: Order, terms: Terms) -> Reject | None:
    if not terms.stabilisation:
        return None
    if not order.book.instrument.type.price_stabilisation:
        return Reject.STABILISATION_NOT_FOR_INSTRUMENT
    return None if terms.route is Route.LIT else Reject.INVALID_EXCHANGE_ORDER_TYPE

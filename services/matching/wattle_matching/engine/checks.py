"""The rules that every order must pass, on entry and on amendment. None changes anything."""

from typing import Final

from wattle.v1.orders import Pricing, Route, Validity
from wattle.v1.reference import Product, SessionState, UserType
from wattle.venue.clock import SECOND
from wattle.venue.derivatives import CROSSING_WAIT, QUOTE_DISPLAY_BOARD
from wattle.venue.rejects import Reject
from wattle_matching.engine.account import Account
from wattle_matching.engine.book import Book
from wattle_matching.engine.lit import can_fill
from wattle_matching.engine.members import (
    CLOSING_PRICE,
    CONTINUOUS,
    DAY,
    FILL_AND_KILL,
    FILL_OR_KILL,
)
from wattle_matching.engine.order import Order

MAX_DAYS: Final = 255


def check_access(account: Account, book: Book, reporting: bool = False) -> Reject | None:
    if not (account.restricted or book.restricted):
        return None
    market, profile = book.instrument.market, account.profile
    if book.instrument.group.product is Product.NONE:
        return Reject.SERIES_NOT_TRADED
    if profile.user_type is UserType.TRAINING and not market.practice:
        return Reject.NO_ACCESS_TO_MARKET
    for leg in book.legs:
        if check_access(account, leg.book) is not None:
            return Reject.NO_ACCESS_TO_MARKET
    # Anybody may report a trade with an issuer, but only an issuer may show prices.
    named_only = bool(profile.markets) or (market.code == QUOTE_DISPLAY_BOARD and not reporting)
    return Reject.NO_ACCESS_TO_MARKET if named_only and market.code not in profile.markets else None


def check_quantity(book: Book, quantity: int) -> Reject | None:
    if quantity > book.max_quantity:
        return Reject.QUANTITY_OVER_MAXIMUM
    if quantity == 0 or quantity % book.lot_size != 0:
        return Reject.ILLEGAL_QUANTITY
    return None


def check_price(order: Order) -> Reject | None:
    book = order.book
    if order.terms is not None and order.terms.pricing is Pricing.MARKET:
        return Reject.MARKET_ORDER_HAS_PRICE if order.price != 0 else None
    if not book.ticks.allows(order.price):
        return Reject.PRICE_NOT_ALLOWED
    if book.rules.matching is CLOSING_PRICE and order.price != book.closing_price:
        return Reject.PRICE_NOT_ALLOWED
    return None


def check_validity(order: Order) -> Reject | None:
    validity, terms = order.validity, order.terms
    if terms is not None and terms.route is Route.IMBALANCE:
        return None if validity is FILL_AND_KILL else Reject.VALIDITY_NOT_ALLOWED
    if validity is DAY:
        return None
    if validity is FILL_AND_KILL:
        allowed = order.book.is_matching() or in_scheduled_call(order.book)
        return None if allowed else Reject.FILL_AND_KILL_NOT_IN_THIS_STATE
    if validity is FILL_OR_KILL:
        if order.route() is Route.SWEEP:
            return Reject.VALIDITY_NOT_ALLOWED
        return None if order.book.is_matching() else Reject.FILL_OR_KILL_NOT_IN_THIS_STATE
    if order.is_centre_point():
        return Reject.VALIDITY_NOT_ALLOWED
    if validity is Validity.DAYS and (terms is None or not 0 < terms.days <= MAX_DAYS):
        return Reject.VALIDITY_NOT_ALLOWED
    return None


def check_liability(order: Order) -> Reject | None:
    book = order.book
    limit = book.liability_limits.get(order.account.participant)
    if limit is None:
        return None
    unpriced = order.terms is not None and order.terms.pricing is Pricing.MARKET
    price = max(book.national_best()) if unpriced else order.price
    return Reject.OVER_LIABILITY_LIMIT if book.value_of(order.quantity, price) > limit else None


def check_crossing(order: Order, now: int) -> Reject | None:
    """A firm that has asked to cross must give the market its time before it does."""
    book, firm = order.book, order.account.participant
    if not book.crossings or firm not in book.crossings or not book.is_matching():
        return None
    if now >= book.crossings[firm] + CROSSING_WAIT * SECOND:
        return None
    for resting in book.opposite(order).first_orders(order.quantity):
        if order.accepts(resting.price) and resting.account.participant == firm:
            return Reject.CROSSING_WAIT_NOT_OVER
    return None


def check_price_limits(order: Order) -> Reject | None:
    """For an order that is about to arrive. EXTREME_TRADE_RANGE must also start a halt."""
    book, limits = order.book, order.book.limits
    if limits is None or book.rules.matching is not CONTINUOUS or not order.is_lit():
        return None
    if limits.is_anomalous(order.price, order.sign):
        return Reject.OUTSIDE_PRICE_LIMITS
    best = book.best_within_limit(order)
    if best is None:
        return None
    if order.validity is FILL_OR_KILL and not can_fill(order):
        return None
    deepest = book.opposite(order).deepest_price(order.price, order.quantity)
    extreme = limits.is_extreme(best.price) or limits.is_extreme(deepest)
    return Reject.EXTREME_TRADE_RANGE if extreme else None


def in_scheduled_call(book: Book) -> bool:
    """The calls before the opening and closing auctions, as opposed to a halt."""
    state = book.rules.state
    return state is SessionState.PRE_OPEN or state is SessionState.PRE_CSPA

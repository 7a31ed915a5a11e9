"""Which amendments are allowed, and which cost an order its place. None changes anything."""

from wattle.v1.commands import Amend
from wattle.v1.orders import Pricing, Route, Terms
from wattle.v1.reference import Protocol
from wattle.venue.rejects import Reject
from wattle_matching.engine.account import Account
from wattle_matching.engine.checks import (
    check_access,
    check_crossing,
    check_liability,
    check_price,
    check_price_limits,
    check_quantity,
    check_validity,
)
from wattle_matching.engine.members import CLOSING_PRICE, ENTER, RESTING, WORSEN
from wattle_matching.engine.order import Order
from wattle_matching.engine.terms import (
    check_iceberg,
    check_mid_tick,
    check_minimum,
    check_short_sell,
    check_undisclosed,
)


def check_amendment(
    account: Account, order: Order, wanted: Order, command: Amend, now: int
) -> Reject | None:
    reject = _check_right(account, order) or _check_quantity(order, wanted, command)
    if reject is not None or wanted.quantity == 0:
        return reject
    reject = _check(order, wanted, command)
    if reject is None and loses_place(order, wanted):
        reject = (
            check_liability(wanted) or check_crossing(wanted, now) or check_price_limits(wanted)
        )
    return reject


def loses_place(order: Order, wanted: Order) -> bool:
    if wanted.price != order.price or wanted.quantity > order.quantity:
        return True
    if order.book.futures is not None:
        return wanted.ticket().account_type != order.ticket().account_type
    if order.is_centre_point():
        return _mid_tick(wanted) != _mid_tick(order) or wanted.route() is not order.route()
    return order.peak() > 0 and (wanted.peak() == 0 or wanted.peak() > order.peak())


def _improves(order: Order, wanted: Order) -> bool:
    better_price = (wanted.price - order.price) * order.sign
    if better_price == 0 and _mid_tick(wanted) and not _mid_tick(order):
        return True
    return better_price > 0 or wanted.quantity > order.quantity


def _mid_tick(order: Order) -> bool:
    return order.terms is not None and order.terms.mid_tick


def _check_right(account: Account, order: Order) -> Reject | None:
    if order.status is not RESTING:
        return Reject.ORDER_NOT_FOUND
    if account is not order.account and account.profile.protocol is Protocol.OUCH:
        return Reject.NOT_AUTHORISED
    access = order.book.rules.access
    if access is not ENTER and access is not WORSEN:
        return Reject.STATE_FORBIDS
    return check_access(account, order.book)


def _check_quantity(order: Order, wanted: Order, command: Amend) -> Reject | None:
    revision = command.revision
    if revision is not None and revision.balance is not None and revision.balance != order.quantity:
        return Reject.BALANCE_DIFFERS
    if command.quantity is not None:
        reject = check_quantity(order.book, command.quantity)
        if reject is not None or revision is None:
            return reject
    unchanged = wanted.quantity == 0 or wanted.quantity == order.quantity
    return None if unchanged else check_quantity(order.book, wanted.quantity + order.executed)


def _check(order: Order, wanted: Order, command: Amend) -> Reject | None:
    book = order.book
    reject: Reject | None = None
    if wanted.route() is not order.route():
        priced = wanted.terms is not None and wanted.terms.pricing is Pricing.LIMIT
        if not (priced and order.is_centre_point() and wanted.is_centre_point()):
            return Reject.AMENDMENT_NOT_PERMITTED
    if book.rules.access is WORSEN and _improves(order, wanted):
        return Reject.IMPROVEMENT_NOT_IN_THIS_STATE
    if order.is_centre_point() and book.rules.matching is CLOSING_PRICE:
        return Reject.CENTRE_POINT_NOT_IN_THIS_STATE
    if wanted.validity is not order.validity and (wanted.is_immediate() or order.is_quote()):
        return Reject.VALIDITY_NOT_ALLOWED
    if order.peak() > 0 and wanted.quantity > order.quantity:
        return Reject.ICEBERG_TOTAL_RAISED
    if command.revision is not None and command.revision.validity is not None:
        reject = check_validity(wanted)
    if reject is None and wanted.terms is not None:
        reject = _check_terms(order, wanted, wanted.terms)
    return reject or check_price(wanted)


def _check_terms(order: Order, wanted: Order, terms: Terms) -> Reject | None:
    """As on entry, except that an order may shrink below the size that its terms first needed."""
    if terms.route is Route.SWEEP and terms.mid_tick and not _mid_tick(order):
        return Reject.AMENDMENT_NOT_PERMITTED
    old = Terms() if order.terms is None else order.terms
    reject = check_short_sell(wanted, terms) or check_mid_tick(wanted, terms)
    if reject is None and terms.minimum != old.minimum:
        reject = check_minimum(wanted, terms)
    if reject is None and terms.peak != old.peak:
        reject = check_iceberg(wanted, terms)
    reject = reject or check_undisclosed(wanted, terms)
    shrinks = old.undisclosed and wanted.quantity < order.quantity
    return None if reject is Reject.UNDISCLOSED_TOO_SMALL and shrinks else reject

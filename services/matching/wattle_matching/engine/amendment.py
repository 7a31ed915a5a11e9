"""Amending an order."""

from wattle.v1.commands import Amend, Revision
from wattle.v1.events import OrderUpdate
from wattle.v1.orders import Pricing, Reason, Route, Status, Terms
from wattle.v1.reference import Protocol
from wattle.venue.client_text import merge
from wattle.venue.rejects import Reject
from wattle.venue.states import Access, Matching
from wattle_matching.engine.account import Account
from wattle_matching.engine.arrival import arrive, turn_away
from wattle_matching.engine.checks import (
    check_price,
    check_price_limits,
    check_quantity,
    check_validity,
)
from wattle_matching.engine.order import Order
from wattle_matching.engine.partition import Partition
from wattle_matching.engine.pricing import read_half_tick
from wattle_matching.engine.resting import lift, retire
from wattle_matching.engine.settling import settle
from wattle_matching.engine.terms import (
    check_iceberg,
    check_mid_tick,
    check_minimum,
    check_short_sell,
    check_undisclosed,
)
from wattle_matching.engine.tokens import claim_token, find_by_key, find_by_token


def amend(partition: Partition, account: Account, command: Amend) -> None:
    request = claim_token(partition, account, command.token, command.fingerprint)
    if request is None:
        return
    if command.key is None:
        order = find_by_token(partition, account, command.target, command.newest_confirmed)
    else:
        order = find_by_key(partition, account, command.key)
    if not isinstance(order, Order):
        partition.outbox.rejected(account, command.token, order)
        return
    wanted = _wanted(order, command)
    reject = _check_right(account, order) or _check(order, wanted, command)
    if reject is not None:
        turn_away(partition, account, command.token, order.book, reject)
        return

    if account is order.account:
        request.order_id, order.token = order.id, command.token
    disclosed = wanted.is_undisclosed() and not wanted.may_stay_undisclosed()
    report = _apply(partition, order, wanted)
    if disclosed and order.status is Status.RESTING:
        partition.outbox.updated(order, Reason.DISCLOSED)
    if account is not order.account:
        report.requester = account.name
    else:
        report.first_token = order.first_token


def _wanted(order: Order, command: Amend) -> Order:
    """The order as it would be. It is on no book, so a reject leaves nothing to undo."""
    wanted = Order(
        order.account,
        order.book,
        order.side,
        order.price if command.price is None else command.price,
        order.quantity if command.quantity is None else max(command.quantity - order.executed, 0),
        order.validity,
        order.token,
        merge(order.text, command.text) if command.text else order.text,
        order.crossing_key,
        order.terms,
    )
    wanted.executed = order.executed
    terms = wanted.terms
    if terms is not None and terms.pricing is not Pricing.MARKET:
        terms.pricing = Pricing.LIMIT  # However it came by its price, that is now its limit.
    if terms is not None and terms.half_ticks and command.price is not None:
        read_half_tick(wanted, terms)
    if command.revision is not None:
        _revise(wanted, command.revision)
    return wanted


def _revise(wanted: Order, revision: Revision) -> None:
    terms = Terms() if wanted.terms is None else wanted.terms
    if revision.short_quantity is not None:
        terms.short_quantity = revision.short_quantity
    if revision.minimum is not None:
        terms.minimum = revision.minimum
    if revision.single_fill is not None:
        terms.single_fill = revision.single_fill
    if revision.mid_tick is not None:
        terms.mid_tick = revision.mid_tick
    if revision.peak is not None:
        terms.peak = revision.peak
    if revision.undisclosed is not None:
        terms.undisclosed = revision.undisclosed
    if revision.validity is not None:
        wanted.validity, terms.days = revision.validity, revision.days
    if revision.crossing_key is not None:
        wanted.crossing_key = revision.crossing_key
    wanted.terms = None if terms == Terms() else terms


def _loses_place(order: Order, wanted: Order) -> bool:
    if wanted.price != order.price or wanted.quantity > order.quantity:
        return True
    if order.is_centre_point():
        return _mid_tick(wanted) != _mid_tick(order)
    return order.peak() > 0 and (wanted.peak() == 0 or wanted.peak() > order.peak())


def _improves(order: Order, wanted: Order) -> bool:
    better_price = (wanted.price - order.price) * order.sign
    if better_price == 0 and _mid_tick(wanted) and not _mid_tick(order):
        return True
    return better_price > 0 or wanted.quantity > order.quantity


def _mid_tick(order: Order) -> bool:
    return order.terms is not None and order.terms.mid_tick


def _check_right(account: Account, order: Order) -> Reject | None:
    if order.status is not Status.RESTING:
        return Reject.ORDER_NOT_FOUND
    if account is not order.account and account.profile.protocol is Protocol.OUCH:
        return Reject.NOT_AUTHORISED
    access = order.book.rules.access
    return None if access is Access.ENTER or access is Access.WORSEN else Reject.STATE_FORBIDS


def _check(order: Order, wanted: Order, command: Amend) -> Reject | None:
    book = order.book
    reject = None if command.quantity is None else check_quantity(book, command.quantity)
    if reject is not None or wanted.quantity == 0:
        return reject
    if book.rules.access is Access.WORSEN and _improves(order, wanted):
        return Reject.IMPROVEMENT_NOT_IN_THIS_STATE
    if order.is_centre_point() and book.rules.matching is Matching.CLOSING_PRICE:
        return Reject.CENTRE_POINT_NOT_IN_THIS_STATE
    if wanted.validity is not order.validity and wanted.is_immediate():
        return Reject.VALIDITY_NOT_ALLOWED
    if order.peak() > 0 and wanted.quantity > order.quantity:
        return Reject.ICEBERG_TOTAL_RAISED
    if command.revision is not None and command.revision.validity is not None:
        reject = check_validity(wanted)
    if reject is None and wanted.terms is not None:
        reject = _check_terms(order, wanted, wanted.terms)
    reject = reject or check_price(wanted)
    return reject or (check_price_limits(wanted) if _loses_place(order, wanted) else None)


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


def _apply(partition: Partition, order: Order, wanted: Order) -> OrderUpdate:
    moves = wanted.quantity > 0 and _loses_place(order, wanted)
    was_undisclosed = order.is_undisclosed()
    if moves or wanted.quantity == 0:
        lift(partition, order)
    if wanted.quantity > 0:
        _adopt(order, wanted)
    if moves:
        order.price, order.quantity = wanted.price, wanted.quantity
        return arrive(partition, order, Reason.AMENDED)

    if wanted.quantity == 0:
        order.quantity = 0
        if order.terms is not None:
            order.terms.short_quantity = order.terms.minimum = 0
        retire(partition, order)
    else:
        _shrink_in_place(partition, order, wanted.quantity, was_undisclosed)
    report = partition.outbox.describe(order, Reason.AMENDED)
    partition.outbox.orders.append(report)
    settle(partition, order.book)
    return report


def _adopt(order: Order, wanted: Order) -> None:
    """Take on all that has no bearing on the order's place."""
    terms = wanted.terms
    if terms is not None:
        terms.minimum = min(terms.minimum, wanted.quantity)
        wanted.shed_terms()
    order.terms = terms
    order.validity = wanted.validity
    order.text = wanted.text
    order.crossing_key = wanted.crossing_key


def _shrink_in_place(
    partition: Partition, order: Order, quantity: int, was_undisclosed: bool
) -> None:
    book, shown = order.book, order.shown
    order.set_quantity(quantity, shown)
    display = order.full_display()
    # An iceberg that is part-way through its peak does not get a fresh one.
    part_way = order.peak() > 0 and not was_undisclosed
    order.set_quantity(quantity, min(shown, display) if part_way else display)
    if order.displayed and (order.shown != shown or order.is_undisclosed() != was_undisclosed):
        partition.outbox.resized(order)
    if order.id in book.dark:
        book.dark_changed = True
        if not order.rests_in_centre_point():
            del book.dark[order.id]

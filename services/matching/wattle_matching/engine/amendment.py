"""Amending an order."""

from wattle.v1.commands import Amend, Revision
from wattle.v1.events import OrderUpdate
from wattle.v1.orders import Pricing, Reason, Terms
from wattle.venue.client_text import merge
from wattle.venue.rejects import Reject
from wattle_matching.engine.account import Account
from wattle_matching.engine.amendment_checks import check_amendment, loses_place
from wattle_matching.engine.arrival import arrive, halt_if_extreme
from wattle_matching.engine.members import RESTING
from wattle_matching.engine.order import Order
from wattle_matching.engine.partition import Partition
from wattle_matching.engine.pricing import read_half_tick
from wattle_matching.engine.resting import lift, retire
from wattle_matching.engine.settling import settle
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
    reject = amend_order(partition, account, order, command, command.token)
    if reject is None:
        request.order_id = order.id
    else:
        partition.outbox.rejected(account, command.token, reject)


def amend_order(
    partition: Partition, account: Account, order: Order, command: Amend, token: str
) -> Reject | None:
    wanted = _wanted(order, command)
    reject = check_amendment(account, order, wanted, command, partition.outbox.time)
    if reject is not None:
        halt_if_extreme(partition, order.book, reject)
        return reject

    if account is order.account:
        order.token = token
    disclosed = wanted.is_undisclosed() and not wanted.may_stay_undisclosed()
    report = apply_amendment(partition, order, wanted)
    if disclosed and order.status is RESTING:
        partition.outbox.updated(order, Reason.DISCLOSED)
    if account is not order.account:
        report.requester = account.name
    else:
        report.first_token = order.first_token
    return None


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
    if revision.route is not None:
        terms.route = revision.route
    if revision.open_quantity is not None:
        wanted.quantity = revision.open_quantity
    if revision.quantity_change is not None:
        wanted.quantity = max(wanted.quantity + revision.quantity_change, 0)
    if revision.validity is not None:
        wanted.validity, terms.days = revision.validity, revision.days
    if revision.crossing_key is not None:
        wanted.crossing_key = revision.crossing_key
    wanted.terms = None if terms == Terms() else terms


def apply_amendment(partition: Partition, order: Order, wanted: Order) -> OrderUpdate:
    moves = wanted.quantity > 0 and loses_place(order, wanted)
    was_undisclosed = order.is_undisclosed()
    if moves or wanted.quantity == 0:
        lift(partition, order, moves)
    if wanted.quantity > 0:
        _adopt(order, wanted)
    if moves:
        order.price, order.quantity = wanted.price, wanted.quantity
        if partition.asx24 is not None:
            order.public_id = partition.orders.reserve_id()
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

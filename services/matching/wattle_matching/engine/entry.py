"""Entering an order."""

from typing import Final

from wattle.v1.commands import Enter, Refuse
from wattle.venue.rejects import Reject
from wattle_matching.engine.account import Account
from wattle_matching.engine.arrival import arrive, halt_if_extreme
from wattle_matching.engine.checks import (
    check_access,
    check_crossing,
    check_liability,
    check_price,
    check_price_limits,
    check_quantity,
    check_validity,
)
from wattle_matching.engine.counterparty.house import follow_rules
from wattle_matching.engine.members import ADDED, ENTER, NO_SIDE
from wattle_matching.engine.order import Order
from wattle_matching.engine.partition import Partition
from wattle_matching.engine.pricing import set_price
from wattle_matching.engine.terms import check_terms
from wattle_matching.engine.tokens import claim_token

MAX_ORDERS: Final = 1_000_000
"""On file in one partition."""


def enter(partition: Partition, account: Account, command: Enter) -> None:
    request = claim_token(partition, account, command.token, command.fingerprint)
    if request is None:
        return
    order = enter_order(partition, account, command, command.token)
    if isinstance(order, Order):
        request.order_id = order.id
    else:
        partition.outbox.rejected(account, command.token, order)


def enter_order(partition: Partition, account: Account, command: Enter, token: str) -> Order | int:
    book = partition.books.get(command.book_id)
    if book is None:
        return missing_book(partition, command.book_id)
    order = Order(
        account,
        book,
        command.side,
        command.price,
        command.quantity,
        command.validity,
        token,
        command.text,
        command.crossing_key,
        command.terms,
    )
    reject = Reject.UNKNOWN_ORDER_TYPE if order.is_quote() else admit(partition, order)
    if reject is not None:
        halt_if_extreme(partition, book, reject)
        return reject
    return submit(partition, order)


def submit(partition: Partition, order: Order) -> Order | int:
    """For a new order that has passed every check. A counterparty rule can give any reject code."""
    if partition.counterparty:
        outcome = follow_rules(partition, order)
        if outcome is not None:
            return outcome
    accept(partition, order)
    return order


def accept(partition: Partition, order: Order) -> None:
    order.entered = partition.outbox.time
    partition.orders.add(order)
    arrive(partition, order, ADDED)


def missing_book(partition: Partition, book_id: int) -> Reject:
    return Reject.SERIES_EXPIRED if book_id in partition.removed else Reject.INVALID_ORDER_BOOK


def refuse(partition: Partition, account: Account, command: Refuse) -> None:
    token = command.token
    if token is None or claim_token(partition, account, token, command.fingerprint):
        partition.outbox.rejected(account, token or "", command.code)


def admit(partition: Partition, order: Order) -> Reject | None:
    if order.side is NO_SIDE:
        return Reject.INVALID_SIDE
    if order.book.rules.access is not ENTER:
        return Reject.STATE_FORBIDS
    if partition.orders.count >= MAX_ORDERS:
        return Reject.BOOK_FULL
    reject = check_access(order.account, order.book) or check_quantity(order.book, order.quantity)
    terms = order.terms
    if reject is None and terms is not None:
        reject = set_price(order, terms) or check_terms(order, terms)
    reject = reject or check_validity(order) or check_price(order)
    if reject is None and order.book.liability_limits:
        reject = check_liability(order)
    return reject or check_crossing(order, partition.outbox.time) or check_price_limits(order)

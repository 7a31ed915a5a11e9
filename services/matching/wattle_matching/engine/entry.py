"""Entering an order."""

from typing import Final

from wattle.v1.commands import Enter, Refuse
from wattle.v1.orders import Reason, Side
from wattle.venue.rejects import Reject
from wattle.venue.states import Access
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
from wattle_matching.engine.pricing import set_price
from wattle_matching.engine.terms import check_terms
from wattle_matching.engine.tokens import claim_token

MAX_ORDERS: Final = 1_000_000
"""On file in one partition."""


def enter(partition: Partition, account: Account, command: Enter) -> None:
    request = claim_token(partition, account, command.token, command.fingerprint)
    if request is None:
        return
    book = partition.books.get(command.book_id)
    if book is None:
        expired = command.book_id in partition.catalogue.instruments
        code = Reject.SERIES_EXPIRED if expired else Reject.INVALID_ORDER_BOOK
        partition.outbox.rejected(account, command.token, code)
        return
    order = Order(
        account,
        book,
        command.side,
        command.price,
        command.quantity,
        command.validity,
        command.token,
        command.text,
        command.crossing_key,
        command.terms,
    )
    reject = _admit(partition, order)
    if reject is None:
        partition.orders.add(order)
        request.order_id = order.id
        arrive(partition, order, Reason.ADDED)
    else:
        turn_away(partition, account, command.token, book, reject)


def refuse(partition: Partition, account: Account, command: Refuse) -> None:
    token = command.token
    if token is None or claim_token(partition, account, token, command.fingerprint):
        partition.outbox.rejected(account, token or "", command.code)


def _admit(partition: Partition, order: Order) -> Reject | None:
    if order.side is Side.NONE:
        return Reject.INVALID_SIDE
    if order.book.rules.access is not Access.ENTER:
        return Reject.STATE_FORBIDS
    if partition.orders.count >= MAX_ORDERS:
        return Reject.BOOK_FULL
    reject = check_quantity(order.book, order.quantity)
    terms = order.terms
    if reject is None and terms is not None:
        reject = set_price(order, terms) or check_terms(order, terms)
    return reject or check_validity(order) or check_price(order) or check_price_limits(order)

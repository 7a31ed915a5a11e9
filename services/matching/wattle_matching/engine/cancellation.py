"""Cancelling orders: by their firm, by the operator, or for a lost connection."""

from wattle.v1.commands import Cancel, CancelOrders
from wattle.v1.orders import Reason, Status
from wattle.v1.reference import SessionState
from wattle.venue.rejects import Reject
from wattle.venue.states import Access
from wattle_matching.engine.account import Account
from wattle_matching.engine.order import Order
from wattle_matching.engine.partition import Partition
from wattle_matching.engine.resting import delete, inactivate
from wattle_matching.engine.settling import settle
from wattle_matching.engine.tokens import find_by_key, find_by_token


def cancel(partition: Partition, account: Account, command: Cancel) -> None:
    if command.key is None:
        order = find_by_token(partition, account, command.target, command.newest_confirmed)
    else:
        order = find_by_key(partition, account, command.key)
    if not isinstance(order, Order):
        partition.outbox.rejected(account, command.target, order)
    elif order.book.rules.access is Access.ENQUIRE:
        partition.outbox.rejected(account, command.target, Reject.STATE_FORBIDS)
    else:
        delete(partition, order, Reason.DELETED, "" if account is order.account else account.name)
        settle(partition, order.book)


def cancel_for_operator(partition: Partition, change: CancelOrders) -> int:
    orders = [
        order
        for order in partition.orders.all()
        if change.book_id in (0, order.book.id)
        and change.participant in (0, order.account.participant)
        and change.user in ("", order.account.name)
        and change.order_id in (0, order.id)
    ]
    for order in orders:
        delete(partition, order, Reason.DELETED_BY_OPERATOR)
    _settle_books(partition, orders)
    return len(orders)


def cancel_on_disconnect(partition: Partition, account: Account) -> None:
    frozen = (SessionState.ENQUIRE, SessionState.CLOSE)
    orders = [
        order
        for order in partition.orders.all()
        if order.account is account
        and order.status is Status.RESTING
        and order.ends_today()
        and order.book.rules.state not in frozen
    ]
    for order in orders:
        inactivate(partition, order, Reason.CONNECTION_LOST)
    _settle_books(partition, orders)


def _settle_books(partition: Partition, gone: list[Order]) -> None:
    """Only once all are gone, so that none of them trades on the way out."""
    for book in {order.book.id: order.book for order in gone}.values():
        settle(partition, book)

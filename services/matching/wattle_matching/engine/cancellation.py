"""Cancelling orders: by their firm, by the operator, or for a lost connection."""

from fnmatch import fnmatchcase

from wattle.v1.commands import Cancel, CancelMany, CancelOrders
from wattle.v1.orders import Reason, Side
from wattle.v1.reference import CancelOnDisconnect, SessionState
from wattle.venue import client_text
from wattle.venue.rejects import Reject
from wattle_matching.engine.account import Account
from wattle_matching.engine.checks import check_access
from wattle_matching.engine.members import DELETED, ENQUIRE, RESTING
from wattle_matching.engine.order import Order
from wattle_matching.engine.partition import Partition
from wattle_matching.engine.resting import delete, inactivate
from wattle_matching.engine.settling import settle, settle_all
from wattle_matching.engine.tokens import find_by_key, find_by_token


def cancel(partition: Partition, account: Account, command: Cancel) -> None:
    if command.key is None:
        order = find_by_token(partition, account, command.target, command.newest_confirmed)
    else:
        order = find_by_key(partition, account, command.key)
    reject = cancel_order(partition, account, order) if isinstance(order, Order) else order
    if reject is not None:
        partition.outbox.rejected(account, command.target, reject)


def cancel_order(partition: Partition, account: Account, order: Order) -> Reject | None:
    if order.book.rules.access is ENQUIRE:
        return Reject.STATE_FORBIDS
    delete(partition, order, DELETED, "" if account is order.account else account.name)
    settle(partition, order.book)
    return None


def cancel_many(partition: Partition, account: Account, wanted: CancelMany) -> int:
    orders = [
        order
        for order in partition.orders.all()
        if order.account.participant == account.participant
        and (order.account is account or _may_cancel_for_others(account, order))
        and order.status is RESTING
        and order.book.rules.access is not ENQUIRE
        and _selects(wanted, order)
    ]
    for order in orders:
        delete(partition, order, DELETED, "" if account is order.account else account.name)
    _settle_books(partition, orders)
    return len(orders)


def cancel_for_operator(partition: Partition, change: CancelOrders) -> int:
    orders = [
        order
        for order in partition.orders.all()
        if change.book_id in (0, order.book.id)
        and change.participant in (0, order.account.participant)
        and (not change.user or change.user in _users_of(partition, order))
        and change.order_id in (0, order.id)
    ]
    for order in orders:
        delete(partition, order, Reason.DELETED_BY_OPERATOR)
    _settle_books(partition, orders)
    return len(orders)


def cancel_on_disconnect(partition: Partition, account: Account) -> None:
    everything = account.profile.cancel_on_disconnect is CancelOnDisconnect.ALL_AFTER_180_SECONDS
    frozen = (SessionState.ENQUIRE, SessionState.CLOSE)
    orders = [
        order
        for order in partition.orders.all()
        if order.account is account
        and order.status is RESTING
        and (everything or order.ends_today())
        and order.book.rules.state not in frozen
    ]
    for order in orders:
        inactivate(partition, order, Reason.CONNECTION_LOST)
    _settle_books(partition, orders)


def _settle_books(partition: Partition, gone: list[Order]) -> None:
    """Only once all are gone, so that none of them trades on the way out."""
    settle_all(partition, [order.book for order in gone])


def _users_of(partition: Partition, order: Order) -> list[str]:
    if partition.asx24 is None:
        return [order.account.name]
    group = partition.asx24.groups.get(order.ticket().group)
    return [order.account.name, order.ticket().trader, "" if group is None else group.owner]


def _may_cancel_for_others(account: Account, order: Order) -> bool:
    return account.profile.firm_orders and check_access(account, order.book) is None


def _selects(wanted: CancelMany, order: Order) -> bool:
    series = order.book.instrument.series
    client = client_text.account(order.text)
    pattern = wanted.account.replace("[", "[[]").replace("?", "[?]").replace("%", "?")
    return (
        wanted.market in (0, series.market)
        and wanted.group in (0, series.group)
        and wanted.commodity in (0, series.commodity)
        and wanted.book_id in (0, series.book_id)
        and wanted.side in (Side.NONE, order.side)
        and wanted.owner in ("", order.account.name)
        and fnmatchcase(client, pattern or "*")
    )

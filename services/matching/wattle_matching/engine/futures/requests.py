"""A user's requests on ASX 24: their tokens, the orders that they name, and who may touch those."""

from wattle.v1.commands import (
    Action,
    Amend,
    Cancel,
    CancelMany,
    CreateCombination,
    Enter,
    Mark,
    RequestQuote,
)
from wattle.v1.events import Answered, QuoteRequested
from wattle.v1.orders import Reason, Status
from wattle.venue.rejects import Reject
from wattle.venue.states import Access
from wattle_matching.engine.account import Account
from wattle_matching.engine.cancellation import cancel_order
from wattle_matching.engine.checks import check_quantity
from wattle_matching.engine.entry import missing_book
from wattle_matching.engine.futures import orders
from wattle_matching.engine.futures.state import Asx24
from wattle_matching.engine.futures.tickets import check_group, is_member
from wattle_matching.engine.futures.user_defined import define
from wattle_matching.engine.order import Order
from wattle_matching.engine.partition import Partition
from wattle_matching.engine.resting import delete
from wattle_matching.engine.settling import settle_all
from wattle_matching.engine.used_tokens import Request


def act_on_futures(
    partition: Partition, asx24: Asx24, account: Account, action: Action, answer: Answered
) -> int | None:
    if isinstance(action, Enter):
        return _claim(account, action.token) or _enter(partition, asx24, account, action, answer)
    if isinstance(action, Amend | Cancel):
        return _touch(partition, asx24, account, action, answer)
    if isinstance(action, CancelMany):
        reject = _claim(account, action.token) or check_group(asx24, account, action.order_group)
        return reject or _cancel_many(partition, account, action, answer)
    if isinstance(action, RequestQuote):
        return _request_quote(partition, action)
    if isinstance(action, CreateCombination):
        return define(partition, action, answer)
    if isinstance(action, Mark):
        return _claim(account, action.token) if action.token else None
    return Reject.NOT_FOR_THIS_INSTRUMENT


def _claim(account: Account, token: str) -> Reject | None:
    if not token:
        return Reject.UNKNOWN_TOKEN
    request = Request(0, 0)
    return None if account.requests.claim(token, request) is request else Reject.TOKEN_ALREADY_USED


def _remember(account: Account, token: str, order: Order) -> None:
    """Only the user's last successful request for an order names it."""
    before = account.requests.get(account.last_tokens.get(order.id, ""))
    if before is not None:
        before.order_id = 0
    request = account.requests.get(token)
    assert request is not None, "it has been claimed"
    request.order_id = order.id
    account.last_tokens[order.id] = token


def _enter(
    partition: Partition, asx24: Asx24, account: Account, action: Enter, answer: Answered
) -> int | None:
    order = orders.enter(partition, asx24, account, action)
    if not isinstance(order, Order):
        return order
    answer.order_id = order.id
    _remember(account, action.token, order)
    return None


def _touch(
    partition: Partition, asx24: Asx24, account: Account, action: Amend | Cancel, answer: Answered
) -> Reject | None:
    order_id = 0 if action.key is None else action.key.order_id
    order_id = order_id or _named_by(account, action.target)
    order = partition.orders.get(order_id)
    if order is not None and not _may_touch(asx24, account, order):
        order = None  # Another's order must look just like one that does not exist.
    elif order is not None or order_id in account.last_tokens:
        answer.order_id = order_id
    reject = _claim(account, action.token)
    if reject is not None or order is None:
        return reject or Reject.ORDER_NOT_FOUND
    if isinstance(action, Amend):
        reject = orders.amend(partition, asx24, account, order, action)
    else:
        reject = _cancel(partition, account, order, action)
    if reject is None:
        _remember(account, action.token, order)
    return reject


def _named_by(account: Account, token: str) -> int:
    request = account.requests.get(token)
    return 0 if request is None else request.order_id


def _may_touch(asx24: Asx24, account: Account, order: Order) -> bool:
    colleague = order.account.participant == account.participant
    shared = colleague and is_member(asx24, account, order.ticket().group)
    return shared or order.account is account


def _cancel(partition: Partition, account: Account, order: Order, action: Cancel) -> Reject | None:
    if action.order_group != order.ticket().group:
        return Reject.INVALID_ORDER_GROUP
    if order.book.rules.access is not Access.ENQUIRE:
        order.token = action.token
    return cancel_order(partition, account, order)


def _cancel_many(
    partition: Partition, account: Account, action: CancelMany, answer: Answered
) -> Reject | None:
    trader, group = action.owner or account.name, action.order_group
    if trader != account.name and not account.profile.firm_orders:
        return Reject.NOT_AUTHORISED
    chosen = [
        order
        for order in partition.orders.all()
        if order.account.participant == account.participant
        and (order.ticket().trader == trader or 0 < group == order.ticket().group)
        and order.status is Status.RESTING
        and order.book.rules.access is not Access.ENQUIRE
    ]
    for order in chosen:
        delete(partition, order, Reason.DELETED, "" if account is order.account else account.name)
    settle_all(partition, [order.book for order in chosen])
    answer.count = len(chosen)
    return None


def _request_quote(partition: Partition, action: RequestQuote) -> Reject | None:
    book, outbox = partition.books.get(action.book_id), partition.outbox
    if book is None:
        return missing_book(partition, action.book_id)
    if book.rules.access is not Access.ENTER:
        return Reject.STATE_FORBIDS
    reject = check_quantity(book, action.quantity) if action.quantity else None
    if reject is None:
        event = QuoteRequested(outbox.time, book.id, action.side, action.quantity, action.crossing)
        outbox.market.append(event)
    return reject

"""Requests that wait for their outcome, as those of the Open Interface do."""

from wattle.v1.commands import (
    Action,
    Amend,
    Cancel,
    CancelMany,
    CancelTrade,
    CreateCombination,
    Enter,
    FinishReport,
    Mark,
    Quote,
    Report,
    RequestQuote,
    SetProtection,
    Transaction,
)
from wattle.v1.events import Answered, Requested
from wattle.v1.orders import Status
from wattle.venue.rejects import Reject
from wattle_matching.engine.account import Account
from wattle_matching.engine.amendment import amend_order
from wattle_matching.engine.cancellation import cancel_many, cancel_order
from wattle_matching.engine.combinations import (
    check_creator,
    check_legs,
    create_combination,
    existing,
)
from wattle_matching.engine.entry import enter_order
from wattle_matching.engine.futures.requests import act_on_futures
from wattle_matching.engine.order import Order
from wattle_matching.engine.partition import Partition
from wattle_matching.engine.protection import set_protection
from wattle_matching.engine.quotes import quote, request_quote
from wattle_matching.engine.reports import delete_unmatched, finish_report, report_trades
from wattle_matching.engine.settlement import set_index
from wattle_matching.engine.tokens import find_by_key
from wattle_matching.engine.trade_cancellation import cancel_trade


def transact(partition: Partition, account: Account, transaction: Transaction) -> None:
    if transaction.number <= account.last_transaction:
        return
    account.last_transaction = transaction.number
    outbox, start = partition.outbox, len(partition.outbox.orders)
    name, firm = account.name, account.participant
    answer = Answered(outbox.time, name, firm, transaction.epoch, transaction.number)
    if partition.asx24 is None:
        reject = _act(partition, account, transaction.action, answer)
    else:
        reject = act_on_futures(partition, partition.asx24, account, transaction.action, answer)
        answer.echo = b"" if reject is None else transaction.echo
    if reject is not None:
        answer.code = int(reject)
    elif transaction.echo:
        outbox.orders.insert(start, Requested(outbox.time, name, firm, transaction.echo))
    outbox.orders.append(answer)


def _act(partition: Partition, account: Account, action: Action, answer: Answered) -> int | None:
    if isinstance(action, Enter):
        return _enter(partition, account, action, answer)
    if isinstance(action, Amend):
        return _amend(partition, account, action, answer)
    if isinstance(action, Cancel):
        return _cancel(partition, account, action, answer)
    if isinstance(action, CancelMany):
        answer.count = cancel_many(partition, account, action)
        return None
    if isinstance(action, Quote):
        return quote(partition, account, action, answer)
    if isinstance(action, SetProtection):
        return set_protection(partition, account, action.protection)
    if isinstance(action, RequestQuote):
        return request_quote(partition, account, action)
    if isinstance(action, CreateCombination):
        return _create_combination(partition, account, action, answer)
    if isinstance(action, Report):
        return report_trades(partition, account, action, answer)
    if isinstance(action, FinishReport):
        return finish_report(partition, account, action)
    if isinstance(action, CancelTrade):
        return cancel_trade(partition, account, action.key)
    return None if isinstance(action, Mark) else set_index(partition, action)


def _enter(partition: Partition, account: Account, action: Enter, answer: Answered) -> int | None:
    order = enter_order(partition, account, action, "")
    if not isinstance(order, Order):
        return order
    _describe(order, 0, answer)
    return None


def _amend(
    partition: Partition, account: Account, action: Amend, answer: Answered
) -> Reject | None:
    if action.key is None:
        return Reject.ORDER_NOT_FOUND
    order = find_by_key(partition, account, action.key)
    if not isinstance(order, Order):
        return order
    previous, executed = order.quantity, order.executed
    reject = amend_order(partition, account, order, action, "")
    if reject is None:
        answer.previous = previous
        _describe(order, executed, answer)
    return reject


def _cancel(
    partition: Partition, account: Account, action: Cancel, answer: Answered
) -> Reject | None:
    if action.key is None:
        return Reject.ORDER_NOT_FOUND
    if action.key.order_id in partition.unmatched:
        return delete_unmatched(partition, account, action.key, answer)
    order = find_by_key(partition, account, action.key)
    if not isinstance(order, Order):
        return order
    reject = cancel_order(partition, account, order)
    if reject is None:
        answer.order_id, answer.previous = order.id, order.quantity
    return reject


def _create_combination(
    partition: Partition, account: Account, action: CreateCombination, answer: Answered
) -> Reject | None:
    reject = check_legs(partition, action.legs, False)
    other = existing(partition, action.legs)
    answer.book_id = 0 if other is None else other.id
    reject = reject or check_creator(partition, account, action.legs)
    if reject is None:
        answer.book_id = create_combination(partition, action.legs, False)
    return reject


def _describe(order: Order, executed_before: int, answer: Answered) -> None:
    answer.order_id = order.id
    answer.traded = order.executed - executed_before
    answer.resting = order.quantity if order.status is Status.RESTING else 0

"""Tokens name requests, so that a resent one never acts twice; and they name orders."""

from wattle.v1.commands import OrderKey
from wattle.v1.reference import Protocol
from wattle.venue.rejects import Reject
from wattle_matching.engine.account import Account
from wattle_matching.engine.order import Order
from wattle_matching.engine.partition import Partition


def claim_token(partition: Partition, account: Account, token: str, fingerprint: int) -> bool:
    """Whether a request is new. A resend gets no answer, and a reused token gets a reject."""
    if not token:
        partition.outbox.rejected(account, token, Reject.UNKNOWN_TOKEN)
        return False
    earlier = account.fingerprints.get(token)
    if earlier is None:
        account.fingerprints[token] = fingerprint
        return True
    if earlier != fingerprint:
        partition.outbox.rejected(account, token, Reject.TOKEN_ALREADY_USED)
    return False


def find_by_token(account: Account, token: str, newest_confirmed: int) -> Order | Reject:
    order = account.orders.get(token)
    if order is None:
        return Reject.ORDER_NOT_FOUND if token in account.fingerprints else Reject.UNKNOWN_TOKEN
    if account.profile.reject_unconfirmed and order.id > newest_confirmed:
        return Reject.UNKNOWN_TOKEN
    return order


def find_by_key(partition: Partition, account: Account, key: OrderKey) -> Order | Reject:
    if key.book_id not in partition.books:
        return Reject.INVALID_ORDER_BOOK
    order = partition.orders.get(key.order_id)
    if order is None or order.book.id != key.book_id or order.side is not key.side:
        return Reject.ORDER_NOT_FOUND
    owner = order.account
    if owner is account:
        return order
    # Another firm's order must look just like one that does not exist.
    if owner.participant != account.participant:
        return Reject.ORDER_NOT_FOUND
    if account.profile.protocol is Protocol.OUCH and owner.profile.protocol is not Protocol.OUCH:
        return Reject.NOT_AUTHORISED
    return order if account.profile.firm_orders else Reject.NOT_AUTHORISED


def rename(order: Order, token: str) -> None:
    """Give an order a new token. Its earlier ones still name it."""
    if order.token:
        if order.earlier_tokens is None:
            order.earlier_tokens = []
        order.earlier_tokens.append(order.token)
    order.token = token
    order.account.orders[token] = order

"""Tokens name requests, so that a resent one never acts twice; and they name orders."""

from wattle.v1.commands import OrderKey
from wattle.v1.reference import Protocol
from wattle.venue.rejects import Reject
from wattle_matching.engine.account import Account
from wattle_matching.engine.checks import check_access
from wattle_matching.engine.order import Order
from wattle_matching.engine.partition import Partition
from wattle_matching.engine.used_tokens import Request


def claim_token(
    partition: Partition, account: Account, token: str, fingerprint: int
) -> Request | None:
    """None unless the request is new. A resend gets no answer, and a reused token a reject."""
    if not token:
        partition.outbox.rejected(account, token, Reject.UNKNOWN_TOKEN)
        return None
    request = Request(fingerprint, 0)
    first = account.requests.claim(token, request)
    if first is request:
        return request
    if first.fingerprint != fingerprint:
        partition.outbox.rejected(account, token, Reject.TOKEN_ALREADY_USED)
    return None


def find_by_token(
    partition: Partition, account: Account, token: str, newest_confirmed: int
) -> Order | Reject:
    request = account.requests.get(token)
    if request is None:
        return Reject.UNKNOWN_TOKEN
    order = partition.orders.get(request.order_id)
    if order is None:
        return Reject.ORDER_NOT_FOUND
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
    # Trader authorisation is a setting of OI users. OUCH reaches all of its firm's OUCH orders.
    if account.profile.protocol is Protocol.OUCH:
        authorised = owner.profile.protocol is Protocol.OUCH
    else:
        authorised = account.profile.firm_orders
    if not authorised:
        return Reject.NOT_AUTHORISED
    return check_access(account, order.book) or order

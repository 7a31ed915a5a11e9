"""The rules that only an order of ASX 24 must pass. None changes anything."""

from typing import Final

from wattle.v1.futures import Ticket
from wattle.v1.orders import Validity
from wattle.venue.calendar import date_of
from wattle.venue.rejects import Reject
from wattle_matching.engine.account import Account
from wattle_matching.engine.futures.state import Asx24
from wattle_matching.engine.order import Order
from wattle_matching.engine.partition import Partition

ACCOUNT_TYPES: Final = (1, 2)
"""Client and house."""


def check_ticket(partition: Partition, account: Account, order: Order) -> Reject | None:
    ticket = order.ticket()
    if ticket.account not in account.profile.accounts or ticket.account_type not in ACCOUNT_TYPES:
        return Reject.UNKNOWN_ACCOUNT
    if order.validity is Validity.FILL_AND_KILL and not order.book.is_matching():
        return Reject.FILL_AND_KILL_NOT_IN_THIS_STATE
    if order.validity is Validity.DAYS or order.validity is Validity.UNTIL_EXPIRY:
        return Reject.VALIDITY_NOT_ALLOWED
    return _check_expiry(partition, order.validity, ticket)


def check_group(asx24: Asx24, account: Account, group: int) -> Reject | None:
    return None if group == 0 or is_member(asx24, account, group) else Reject.INVALID_ORDER_GROUP


def is_member(asx24: Asx24, account: Account, group: int) -> bool:
    return group in asx24.groups and account.name in asx24.groups[group].users


def check_new_expiry(old: Ticket, new: Ticket) -> Reject | None:
    """An amendment cannot turn a date into a time, or a time into a date."""
    swaps = (old.expire_date and new.expire_time) or (old.expire_time and new.expire_date)
    return Reject.INVALID_EXPIRY if swaps else None


def _check_expiry(partition: Partition, validity: Validity, ticket: Ticket) -> Reject | None:
    if validity is not Validity.UNTIL_DATE:
        valid = not (ticket.expire_date or ticket.expire_time)
    elif ticket.expire_time:
        valid = not ticket.expire_date and ticket.expire_time > partition.outbox.time
    else:
        try:
            valid = date_of(ticket.expire_date) >= partition.timetable.day
        except ValueError:
            valid = False
    return None if valid else Reject.INVALID_EXPIRY

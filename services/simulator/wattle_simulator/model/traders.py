"""The simulator's users, and the requests that they make."""

from itertools import count
from typing import NamedTuple

from wattle.v1.commands import Action, Cancel, Enter, OrderKey, Quote, QuoteItem, QuoteSide
from wattle.v1.futures import Ticket
from wattle.v1.orders import Side, Terms, Validity
from wattle.v1.reference import Profile, Protocol, UserType, Venue
from wattle.venue import client_text
from wattle.venue.simulated import USER_PREFIX
from wattle.venue.wire_limits import MAX_MEMBER, MAX_PARTICIPANT
from wattle_simulator.model.books import Book

MAKERS = (f"{USER_PREFIX}M1", f"{USER_PREFIX}M2")
INVESTOR = f"{USER_PREFIX}IN"
"""Leaves orders in the book."""
TAKER = f"{USER_PREFIX}TK"
TRADERS = (*MAKERS, INVESTOR, TAKER)

ACCOUNT = "SIM"
HOUSE_ACCOUNT = 2
SIDES = {1: Side.BUY, -1: Side.SELL}
PRINCIPAL = client_text.pack(ACCOUNT, "", "", "", "P", "")


class Request(NamedTuple):
    partition: int
    trader: str
    action: Action


def profiles(venue: Venue, on_asx24: bool) -> list[Profile]:
    """Each is a firm of its own, with the highest number that the venue leaves free."""
    taken = {each.number for each in venue.participants}
    taken.update(each.number for each in (venue.futures.members if venue.futures else []))
    numbers = count(MAX_MEMBER if on_asx24 else MAX_PARTICIPANT, -1)
    free = (number for number in numbers if number not in taken)
    if on_asx24:
        return [Profile(name, next(free), Protocol.FIX, accounts=[ACCOUNT]) for name in TRADERS]
    types = dict.fromkeys(MAKERS, UserType.MARKET_MAKER)
    return [
        Profile(name, next(free), Protocol.OI, user_type=types.get(name, UserType.TRADING))
        for name in TRADERS
    ]


def enter(
    book: Book,
    trader: str,
    sign: int,
    quantity: int,
    price: int,
    validity: Validity = Validity.DAY,
    terms: Terms | None = None,
) -> Request:
    order = Enter(
        book_id=book.id, side=SIDES[sign], quantity=quantity, price=price, validity=validity
    )
    if book.on_asx24:
        order.terms = Terms(ticket=Ticket(account=ACCOUNT, account_type=HOUSE_ACCOUNT))
    else:
        order.terms, order.text = terms, PRINCIPAL
    return Request(book.instrument.partition, trader, order)


def cancel(book: Book, trader: str, sign: int, order_id: int) -> Request:
    key = OrderKey(book.id, SIDES[sign], order_id)
    return Request(book.instrument.partition, trader, Cancel(key=key))


def quote(book: Book, trader: str, bid: QuoteSide, ask: QuoteSide) -> Request:
    item = QuoteItem(book.id, bid, ask, PRINCIPAL)
    return Request(book.instrument.partition, trader, Quote([item]))

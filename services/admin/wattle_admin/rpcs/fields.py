"""Reads the fields of requests, and writes those of responses."""

import heapq
from collections.abc import Callable, Iterable
from enum import IntEnum
from typing import TypeVar

from google.protobuf.timestamp_pb2 import Timestamp

from wattle.v1.reference import User
from wattle.venue.calendar import YEARS, date_of, parse_time
from wattle.venue.catalogue import Instrument
from wattle.venue.clock import SECOND
from wattle.venue.prices import format_price, parse_price
from wattle.venue.wire_limits import check_price
from wattle_admin.desk import Desk
from wattle_admin.errors import Invalid, NotFound

USUAL_PAGE = 100
MAX_PAGE = 1000

TIMES = range(parse_time(f"{YEARS[0]}-01-01"), parse_time(f"{YEARS[-1]}-12-31 23:59:59") + SECOND)

Item = TypeVar("Item")
Key = TypeVar("Key", int, str)
Choice = TypeVar("Choice", bound=IntEnum)


def find_instrument(desk: Desk, symbol: str) -> Instrument:
    instrument = desk.venue.catalogue.symbols.get(symbol.upper())
    if instrument is None:
        raise NotFound(f"there is no instrument {symbol!r}")
    return instrument


def find_user(desk: Desk, name: str) -> User:
    user = desk.directory.users.get(name.upper())
    if user is None:
        raise NotFound(f"there is no user {name!r}")
    return user


def check_firm(desk: Desk, number: int) -> None:
    if number not in desk.venue.catalogue.participants:
        raise NotFound(f"there is no firm {number}")


def check_partition(desk: Desk, number: int) -> None:
    if number not in desk.venue.partitions:
        raise NotFound(f"the venue has partitions 1 to {len(desk.venue.partitions)}, not {number}")


def read_choice(choices: type[Choice], number: int) -> Choice:
    """Protobuf lets any number through as an enum."""
    try:
        return choices(number)
    except ValueError:
        raise Invalid(f"{number} is not a value of {choices.__name__}") from None


def read_price(text: str) -> int:
    price = parse_price(text)
    check_price(price)
    if price <= 0:
        raise Invalid(f"a price must be above zero, and {text!r} is not")
    return price


def read_time(timestamp: Timestamp) -> int:
    time = timestamp.seconds * SECOND + timestamp.nanos
    if time not in TIMES:
        raise Invalid(f"give a time in the years {YEARS[0]} to {YEARS[-1]}")
    return time


def price_text(price: int | None) -> str:
    return "" if price is None else format_price(price)


def date_text(number: int) -> str:
    return date_of(number).isoformat() if number else ""


def first_page(
    items: Iterable[Item], key: Callable[[Item], Key], size: int
) -> tuple[list[Item], str]:
    """The items with the lowest keys. The token is the last of those keys, if more follow."""
    size = min(size or USUAL_PAGE, MAX_PAGE)
    page = heapq.nsmallest(size + 1, items, key=key)
    return page[:size], str(key(page[size - 1])) if page[size:] else ""

"""Reads the fields of requests, and writes those of responses."""

import heapq
import re
from collections.abc import Callable, Iterable, Sequence
from datetime import date
from enum import IntEnum
from typing import TypeVar

from google.protobuf.timestamp_pb2 import Timestamp

from wattle.v1.reference import Market, Product, User
from wattle.venue.calendar import YEARS, date_number, date_of, parse_time
from wattle.venue.catalogue import Instrument
from wattle.venue.clock import SECOND
from wattle.venue.notes import BASES_OF_QUOTATION
from wattle.venue.prices import format_price, parse_price
from wattle.venue.wire_limits import check_price
from wattle_admin.desk import Desk
from wattle_admin.errors import Invalid, NoBook, NotFound, Refused
from wattle_admin.projection.market import BookFacts

USUAL_PAGE = 100
MAX_PAGE = 1000
MAX_BASES = 3

TIMES = range(parse_time(f"{YEARS[0]}-01-01"), parse_time(f"{YEARS[-1]}-12-31 23:59:59") + SECOND)

_PAGE_TOKEN = re.compile(r"[0-9]{0,20}")

Item = TypeVar("Item")
Key = TypeVar("Key", int, str)
Choice = TypeVar("Choice", bound=IntEnum)


def find_instrument(desk: Desk, symbol: str) -> Instrument:
    instrument = desk.venue.catalogue.symbols.get(symbol.upper())
    if instrument is None:
        raise NotFound(f"there is no instrument {symbol!r}")
    return instrument


def find_legs(desk: Desk, symbols: list[str]) -> list[Instrument]:
    legs = [find_instrument(desk, symbol) for symbol in symbols]
    if len({leg.partition for leg in legs}) > 1:
        places = ", ".join(f"{leg.series.symbol} is on {leg.partition}" for leg in legs)
        raise Invalid(f"the legs must be on one partition: {places}")
    return legs


def find_market(desk: Desk, name: str) -> Market:
    """A market's own name comes before the symbol of an instrument in it."""
    catalogue = desk.venue.catalogue
    for market in catalogue.markets.values():
        if market.name.upper() == name.upper():
            return market
    if name.upper() not in catalogue.symbols:
        raise NotFound(f"there is no market or instrument {name!r}")
    return catalogue.symbols[name.upper()].market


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


def check_open(desk: Desk, instrument: Instrument) -> BookFacts:
    """It has a book, and its business day has not ended."""
    if not desk.venue.partitions[instrument.partition].orders.day_open:
        raise Refused("the venue is closed for the night")
    facts = desk.venue.facts_of(instrument)
    if facts is None:
        raise NoBook(instrument.series.symbol)
    return facts


def check_security(instrument: Instrument, purpose: str) -> None:
    if instrument.group.product is not Product.CASH:
        symbol = instrument.series.symbol
        raise Invalid(f"only a share, fund or bond can {purpose}, and {symbol} is none")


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


def read_price_or_zero(text: str) -> int:
    price = parse_price(text)
    check_price(price)
    if price < 0:
        raise Invalid(f"a price cannot be below zero, as {text!r} is")
    return price


def read_bases(texts: Sequence[str]) -> list[str]:
    codes = [text.upper() for text in texts]
    for code in codes:
        if code not in BASES_OF_QUOTATION:
            known = ", ".join(BASES_OF_QUOTATION)
            raise Invalid(f"{code!r} is not a basis of quotation: choose from {known}")
    if len(set(codes)) < len(codes) or len(codes) > MAX_BASES:
        raise Invalid(f"give at most {MAX_BASES} bases of quotation, each only once")
    return codes


def read_page_token(text: str) -> int:
    if not _PAGE_TOKEN.fullmatch(text):
        raise Invalid(f"{text!r} is not a page token")
    return int(text or 0)


def read_date(text: str) -> int:
    try:
        day = date.fromisoformat(text)
    except ValueError:
        raise Invalid(f"{text!r} is not a date: write it like 2027-03-01") from None
    if day.year not in YEARS:
        raise Invalid(f"give a date in the years {YEARS[0]} to {YEARS[-1]}")
    return date_number(day)


def read_time(timestamp: Timestamp) -> int:
    time = timestamp.seconds * SECOND + timestamp.nanos
    if time not in TIMES:
        raise Invalid(f"give a time in the years {YEARS[0]} to {YEARS[-1]}")
    return time


def symbol_of(desk: Desk, book_id: int) -> str:
    """Empty for a combination or special market that has gone."""
    instrument = desk.venue.catalogue.instruments.get(book_id)
    return "" if instrument is None else instrument.series.symbol


def timestamp_of(time: int) -> Timestamp:
    return Timestamp(seconds=time // SECOND, nanos=time % SECOND)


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

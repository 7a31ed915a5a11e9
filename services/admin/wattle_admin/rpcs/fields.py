"""Reads the fields of requests, and writes those of responses."""

import heapq
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from datetime import date
from enum import IntEnum
from typing import TypeVar

from google.protobuf.timestamp_pb2 import Timestamp

from wattle.v1.reference import Market, Participant, Product, User
from wattle.venue.calendar import YEARS, date_number, date_of, parse_time
from wattle.venue.catalogue import Catalogue, Instrument
from wattle.venue.clock import SECOND
from wattle.venue.futures.market import EXCHANGE
from wattle.venue.notes import BASES_OF_QUOTATION, MAX_BASES
from wattle.venue.prices import format_price, parse_price
from wattle.venue.wire_limits import check_price
from wattle_admin.desk import Desk
from wattle_admin.errors import Invalid, NoBook, NotFound, Refused
from wattle_admin.projection.futures import Futures
from wattle_admin.projection.market import BookFacts
from wattle_admin.projection.venue import Exchange

USUAL_PAGE = 100
MAX_PAGE = 1000

FUTURES_PREFIX = f"{EXCHANGE}:"
"""Reaches a name of ASX 24's that ASX Trade has too."""

TIMES = range(parse_time(f"{YEARS[0]}-01-01"), parse_time(f"{YEARS[-1]}-12-31 23:59:59") + SECOND)

_PAGE_TOKEN = re.compile(r"[0-9]{0,20}")

Item = TypeVar("Item")
Key = TypeVar("Key", int, str)
Choice = TypeVar("Choice", bound=IntEnum)


def places_for(desk: Desk, name: str) -> Iterator[tuple[Exchange, Catalogue, str]]:
    """Where to look for a name, in turn, and what to look for there."""
    for exchange, catalogue in desk.venue.catalogues.items():
        prefix = FUTURES_PREFIX if exchange is Exchange.ASX_24 else ""
        yield exchange, catalogue, name.upper().removeprefix(prefix)


def find_instrument(desk: Desk, symbol: str) -> Instrument:
    for _, catalogue, name in places_for(desk, symbol):
        if name in catalogue.symbols:
            return catalogue.symbols[name]
    raise NotFound(f"there is no instrument {symbol!r}")


def find_on_asx_trade(desk: Desk, symbol: str, feature: str) -> Instrument:
    instrument = find_instrument(desk, symbol)
    check_asx_trade(desk.venue.exchange_of(instrument), instrument.series.symbol, feature)
    return instrument


def check_asx_trade(exchange: Exchange, name: str, feature: str) -> None:
    if exchange is Exchange.ASX_24:
        raise Invalid(f"{name} is on ASX 24, which has no {feature}")


def find_futures(desk: Desk) -> Futures:
    if desk.venue.futures is None:
        raise NotFound("the venue has no ASX 24")
    return desk.venue.futures


def find_member(desk: Desk, name: str) -> Participant:
    """By its number or its code."""
    members = find_futures(desk).catalogue.participants.values()
    by_name = {each.name: each for each in members} | {str(each.number): each for each in members}
    if name.upper() not in by_name:
        raise NotFound(f"ASX 24 has no member {name!r}")
    return by_name[name.upper()]


def member_code(desk: Desk, number: int) -> str:
    return find_futures(desk).catalogue.participants[number].name


def find_legs(desk: Desk, symbols: list[str]) -> list[Instrument]:
    legs = [find_instrument(desk, symbol) for symbol in symbols]
    if len({leg.partition for leg in legs}) > 1:
        places = ", ".join(f"{leg.series.symbol} is on {leg.partition}" for leg in legs)
        raise Invalid(f"the legs must be on one partition: {places}")
    return legs


def find_market(desk: Desk, name: str) -> tuple[Exchange, Market]:
    """A market's own name comes before the symbol of an instrument in it."""
    for exchange, catalogue, wanted in places_for(desk, name):
        for market in catalogue.markets.values():
            if market.name.upper() == wanted:
                return exchange, market
        if wanted in catalogue.symbols:
            return exchange, catalogue.symbols[wanted].market
    raise NotFound(f"there is no market or instrument {name!r}")


def find_asx_trade_market(desk: Desk, name: str, feature: str) -> Market:
    exchange, market = find_market(desk, name)
    check_asx_trade(exchange, market.name, feature)
    return market


def find_user(desk: Desk, name: str) -> User:
    user = desk.directory.users.get(name.upper())
    if user is None:
        raise NotFound(f"there is no user {name!r}")
    return user


def exchange_of_firm(desk: Desk, number: int) -> Exchange:
    for exchange, catalogue in desk.venue.catalogues.items():
        if number in catalogue.participants:
            return exchange
    raise NotFound(f"there is no firm {number}")


def check_participant(desk: Desk, number: int) -> None:
    if exchange_of_firm(desk, number) is Exchange.ASX_24:
        raise Invalid(f"firm {number} is a member of ASX 24, and not a participant of ASX Trade")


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
    instrument = desk.venue.instrument(book_id)
    return "" if instrument is None else instrument.series.symbol


def timestamp_of(time: int) -> Timestamp:
    return Timestamp(seconds=time // SECOND, nanos=time % SECOND)


def price_text(price: int | None) -> str:
    return "" if price is None else format_price(price)


def date_text(number: int) -> str:
    return date_of(number).isoformat() if number else ""


def page_size(asked: int) -> int:
    return min(asked or USUAL_PAGE, MAX_PAGE)


def first_page(
    items: Iterable[Item], key: Callable[[Item], Key], size: int
) -> tuple[list[Item], str]:
    """The items with the lowest keys. The token is the last of those keys, if more follow."""
    size = page_size(size)
    page = heapq.nsmallest(size + 1, items, key=key)
    return page[:size], str(key(page[size - 1])) if page[size:] else ""

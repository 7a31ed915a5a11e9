"""How large reference data may be, and still fit the fields that the protocols carry it in."""

import re

from wattle.errors import WattleError
from wattle.venue.prices import DOLLAR, WIRE_UNIT, format_price

MAX_SYMBOL = 32
MAX_LONG_NAME = 32
MAX_ISIN = 12
MAX_ISSUER = 6
MAX_SECTOR = 12
MAX_CODE = 2**8 - 1
"""Of an exchange, market, instrument group or modifier."""
MAX_COMMODITY = 2**16 - 1
MAX_BOOK_ID = 2**32 - 1
MAX_PARTICIPANT = 999
MAX_MEMBER = 9999
"""ASX 24's members are numbered after ASX Trade's participants."""
MAX_PRICE = (2**31 - 1) * WIRE_UNIT
MAX_LIABILITY = (2**31 - 1) * DOLLAR
LAST_EXPIRY_YEAR = 2116
"""A series code has seven bits for it."""

_UNPRINTABLE = re.compile(r"[^ -~\xa1-\xff]")


def check_text(text: str, limit: int) -> None:
    if len(text) > limit:
        raise WattleError(f"the text has {len(text)} characters, and at most {limit} fit")
    if found := _UNPRINTABLE.search(text):
        raise WattleError(f"{found.group()!a} is not a printable Latin-1 character")


def check_symbol(symbol: str) -> None:
    check_text(symbol, MAX_SYMBOL)
    if not symbol or " " in symbol or symbol != symbol.upper():
        raise WattleError(f"{symbol!r} is not a symbol: write it in capitals, without spaces")


def check_price(price: int) -> None:
    if abs(price) > MAX_PRICE:
        raise WattleError(f"{format_price(price)} is beyond {format_price(MAX_PRICE)}")
    if price % WIRE_UNIT:
        raise WattleError(f"{format_price(price)} is finer than {format_price(WIRE_UNIT)}")


def with_asx_code(words: str, asx_code: str) -> str:
    """A long name. Clients read the ASX code from the brackets, so whole words give way to it."""
    while words and len(f"{words} [{asx_code}]") > MAX_LONG_NAME:
        words = words.rpartition(" ")[0]
    return f"{words} [{asx_code}]".lstrip()

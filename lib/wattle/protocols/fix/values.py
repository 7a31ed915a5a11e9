"""Exact conversions between FIX text and Wattle's integers. No float is involved.

The `parse_` functions take text that the parser has accepted for a field of their type.
"""

import re
from datetime import date
from functools import lru_cache
from typing import Final

DECIMALS: Final = 6
"""Prices are whole millionths."""

LARGEST: Final = 2**63 - 1

_UNIT: Final[int] = 10**DECIMALS
_MILLISECOND: Final = 1_000_000
_SECONDS_PER_DAY: Final = 86_400
_EPOCH: Final = date(1970, 1, 1).toordinal()
_UNSENDABLE: Final = re.compile(r"[^\x20-\x7e\xa0-\xff]")


def parse_price(text: str) -> int | None:
    """Millionths, or None if the price is finer than that or needs more than 64 bits."""
    whole, _, fraction = text.partition(".")
    fraction = fraction.rstrip("0")
    if len(fraction) > DECIMALS:
        return None
    price = int(whole + fraction + "0" * (DECIMALS - len(fraction)))
    return price if -LARGEST <= price <= LARGEST else None


def format_price(price: int, least_decimals: int = 0) -> str:
    """Millionths as a decimal. ASX drops trailing zeros, except from a percentage."""
    whole, fraction = str(abs(price) // _UNIT), abs(price) % _UNIT
    decimals = padded(fraction, DECIMALS).rstrip("0") if fraction else ""
    if len(decimals) < least_decimals:
        decimals = decimals.ljust(least_decimals, "0")
    sign = "-" if price < 0 else ""
    return f"{sign}{whole}.{decimals}" if decimals else sign + whole


def padded(number: int, digits: int) -> str:
    """With zeros in front. Compiled, a format specification takes five times as long."""
    text = str(number)
    return "0" * (digits - len(text)) + text


def parse_quantity(text: str) -> int | None:
    """Whole lots, or None if the quantity is negative, fractional or needs more than 64 bits."""
    whole, _, fraction = text.partition(".")
    if fraction.strip("0"):
        return None
    quantity = int(whole) if whole.strip("-") else 0
    return quantity if 0 <= quantity <= LARGEST else None


@lru_cache(maxsize=256)
def parse_date(text: str) -> date:
    """Raises `ValueError` for a day that the calendar lacks."""
    return date(int(text[:4]), int(text[4:6]), int(text[6:]))


def format_date(day: date) -> str:
    return f"{day.year:04d}{day.month:02d}{day.day:02d}"


@lru_cache(maxsize=16)
def parse_timestamp(text: str) -> int:
    """Unix nanoseconds. A time before 1970 is 0, and one beyond 64 bits (2262) is `LARGEST`."""
    days = parse_date(text[:8]).toordinal() - _EPOCH
    seconds = int(text[9:11]) * 3600 + int(text[12:14]) * 60 + int(text[15:17])
    milliseconds = (days * _SECONDS_PER_DAY + seconds) * 1000 + int(text[18:] or 0)
    return min(max(milliseconds * _MILLISECOND, 0), LARGEST)


def format_timestamp(nanoseconds: int) -> str:
    """UTC, cut to milliseconds."""
    return _format_millisecond(nanoseconds // _MILLISECOND)


@lru_cache(maxsize=16)
def _format_millisecond(unix_millisecond: int) -> str:
    days, seconds = divmod(unix_millisecond // 1000, _SECONDS_PER_DAY)
    day = format_date(date.fromordinal(_EPOCH + days))
    clock = f"{seconds // 3600:02d}:{seconds // 60 % 60:02d}:{seconds % 60:02d}"
    return f"{day}-{clock}.{unix_millisecond % 1000:03d}"


def sendable(text: str) -> str:
    """Text from outside FIX, with `?` for each control character and each beyond Latin-1."""
    return _UNSENDABLE.sub("?", text)

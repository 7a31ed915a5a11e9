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
    price = int(whole + fraction.ljust(DECIMALS, "0"))
    return price if -LARGEST <= price <= LARGEST else None


def format_price(price: int, least_decimals: int = 0) -> str:
    """Millionths as a decimal. ASX drops trailing zeros, except from a percentage."""
    whole, fraction = divmod(abs(price), _UNIT)
    decimals = f"{fraction:06d}".rstrip("0").ljust(least_decimals, "0")
    sign = "-" if price < 0 else ""
    return f"{sign}{whole}.{decimals}" if decimals else f"{sign}{whole}"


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


def parse_timestamp(text: str) -> int:
    """Unix nanoseconds. A time before 1970 is 0, and one beyond 64 bits (2262) is `LARGEST`."""
    days = parse_date(text[:8]).toordinal() - _EPOCH
    seconds = int(text[9:11]) * 3600 + int(text[12:14]) * 60 + int(text[15:17])
    milliseconds = (days * _SECONDS_PER_DAY + seconds) * 1000 + int(text[18:] or 0)
    return min(max(milliseconds * _MILLISECOND, 0), LARGEST)


def format_timestamp(nanoseconds: int) -> str:
    """UTC, cut to milliseconds."""
    second, milliseconds = divmod(nanoseconds // _MILLISECOND, 1000)
    return f"{_format_second(second)}.{milliseconds:03d}"


@lru_cache(maxsize=16)
def _format_second(unix_second: int) -> str:
    days, seconds = divmod(unix_second, _SECONDS_PER_DAY)
    day = format_date(date.fromordinal(_EPOCH + days))
    return f"{day}-{seconds // 3600:02d}:{seconds // 60 % 60:02d}:{seconds % 60:02d}"


def sendable(text: str) -> str:
    """Text from outside FIX, with `?` for each control character and each beyond Latin-1."""
    return _UNSENDABLE.sub("?", text)

"""Venue values in the Open Interface's narrower fields."""

from datetime import UTC, datetime

from wattle.protocols.oi.codes import Side as OiSide
from wattle.v1.orders import Side
from wattle.venue.clock import LATEST, SECOND

LARGEST_I32 = 2**31 - 1
LARGEST_U32 = 2**32 - 1
LARGEST_I64 = 2**63 - 1

SIDES = {Side.NONE: 0, Side.BUY: OiSide.BID, Side.SELL: OiSide.ASK}


def i32(value: int) -> int:
    """It stops short of the lowest value, which means that there is no price."""
    return max(-LARGEST_I32, min(value, LARGEST_I32))


def utc(time: int) -> tuple[str, str]:
    """YYYYMMDD and HHMMSS."""
    day, clock = f"{datetime.fromtimestamp(min(time, LATEST) // SECOND, UTC):%Y%m%d %H%M%S}".split()
    return day, clock


def date_asked(text: str, today: int) -> int:
    """A blank or zero date is today, and nonsense is a date that nothing has."""
    if not text.strip("0"):
        return today
    return int(text) if text.isascii() and text.isdigit() else -1

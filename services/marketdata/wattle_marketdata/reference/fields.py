"""Fitting the venue's values to the fields of reference answers."""

from datetime import UTC, datetime
from functools import lru_cache
from typing import Final

from wattle.venue.calendar import date_of, time_on
from wattle.venue.clock import SECOND

MAX_I32: Final = 2**31 - 1
MAX_I64: Final = 2**63 - 1
NAME: Final = 32
"""The size of nearly every name and description."""


def fit(text: str, size: int = NAME) -> str:
    return text[:size].encode("latin-1", "replace").decode("latin-1")


def date_text(number: int) -> str:
    return str(number) if number else ""


def decimals(whole: int, unit: int) -> int:
    """How many places a count of this unit has after the point. Both are powers of ten."""
    return len(str(whole // unit)) - 1


@lru_cache(maxsize=1024)
def utc(day: int, seconds: int) -> tuple[str, str]:
    """The date and the time in UTC, for a time of day in Sydney."""
    moment = datetime.fromtimestamp(time_on(date_of(day), seconds) // SECOND, UTC)
    return f"{moment:%Y%m%d}", f"{moment:%H%M%S}"

"""Download reference numbers, which say how much of each partition's day a client has seen.

Partitions are read in no fixed order, so their changes cannot share one count. A number holds the
business date, the day's changes in all, and the low bits of each partition's own count. It rises
with every change, and every reader of the streams takes it to mean the same changes.
"""

from collections.abc import Sequence
from datetime import date
from typing import Final

_EPOCH: Final = date(2000, 1, 1).toordinal() - 1
_DAY_BITS: Final = 16
_TOTAL_BITS: Final = 20
_COUNT_BITS: Final = 27
"""Shared among the partitions."""
_UNCOUNTED: Final = 2**_TOTAL_BITS - 1


def mark(day: date, counts: Sequence[int] | None) -> int:
    """Without counts, it is the day's highest number, and says only which day it is."""
    total = _UNCOUNTED if counts is None else min(sum(counts), _UNCOUNTED)
    low_bits = 0
    if counts and total != _UNCOUNTED:
        width = _COUNT_BITS // len(counts)
        low_bits = sum(count % 2**width << width * slot for slot, count in enumerate(counts))
    return ((day.toordinal() - _EPOCH) << _TOTAL_BITS | total) << _COUNT_BITS | low_bits


def day_of(number: int) -> date | None:
    days = number >> _TOTAL_BITS + _COUNT_BITS
    return date.fromordinal(_EPOCH + days) if 0 < days < 2**_DAY_BITS else None


def counts_at(number: int, counts: Sequence[int]) -> tuple[int, ...] | None:
    """What these counts were at an earlier number of the same day. None if it cannot be told."""
    width = _COUNT_BITS // len(counts)
    earlier = tuple(
        count - (count - (number >> width * slot)) % 2**width for slot, count in enumerate(counts)
    )
    # If a count has gone right round its bits since then, the total shows it.
    total = (number >> _COUNT_BITS) % 2**_TOTAL_BITS
    return earlier if min(earlier) >= 0 and sum(earlier) == total != _UNCOUNTED else None

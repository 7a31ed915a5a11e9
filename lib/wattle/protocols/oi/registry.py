"""Every declared structure, in one list."""

from typing import Final

from wattle.protocols.oi import (
    announcements,
    depth,
    instruments,
    markets,
    order_book,
    order_events,
    order_queries,
    orders,
    participants,
    prices,
    quotes,
    reports,
    series,
    shared,
    status,
    trades,
)
from wattle.protocols.oi.structure import Structure

SUBJECTS: Final = (
    series,
    shared,
    orders,
    order_events,
    order_queries,
    quotes,
    trades,
    reports,
    order_book,
    depth,
    prices,
    markets,
    participants,
    instruments,
    status,
    announcements,
)
"""Each comes after those that it builds on, which is the order that C needs."""

STRUCTURES: Final[tuple[type[Structure], ...]] = tuple(
    cls
    for module in SUBJECTS
    for cls in vars(module).values()
    if isinstance(cls, type)
    and issubclass(cls, Structure)
    and cls.__module__ == module.__name__
    and cls.LAYOUT.name
)

NAMED: Final = {cls.LAYOUT.number: cls for cls in STRUCTURES if cls.LAYOUT.number}
"""The structures that can be sub-items, by their numbers."""

"""A running hash of a stream, by which a replay or a replica knows that it agrees with the log.

It covers what happened to orders, and not how a release encodes it: a new field changes nothing.
"""

from collections.abc import Sequence
from typing import Final

from mypy_extensions import i64

from wattle.v1.events import (
    Cancelled,
    Executed,
    HiddenTrade,
    OrderAdded,
    OrderRemoved,
    OrderResized,
    OrderTraded,
    OrderUpdate,
    Rejected,
    StateChanged,
    Trade,
)

# Small enough that no product leaves a machine integer.
MODULUS: Final = 2**40 - 87
BASE: Final = 1_000_003


def fold_each(digest: int, events: Sequence[object]) -> list[int]:
    """The digest after each event."""
    return [digest := fold(digest, event) for event in events]


def fold(digest: int, event: object) -> int:
    if isinstance(event, OrderUpdate):
        return _mix(digest, 1, event.order_id, event.quantity, event.price)
    if isinstance(event, Cancelled):
        return _mix(digest, 2, event.order_id, event.quantity, 0)
    if isinstance(event, OrderAdded):
        return _mix(digest, 3, event.order_id, event.quantity, event.price)
    if isinstance(event, OrderRemoved):
        return _mix(digest, 4, event.order_id, 0, 0)
    if isinstance(event, Executed):
        return _mix(digest, 5, event.order_id, event.quantity, event.price)
    if isinstance(event, OrderTraded):
        return _mix(digest, 6, event.order_id, event.quantity, event.price)
    if isinstance(event, Trade):
        parties = event.buyer.order_id * 3 + event.seller.order_id
        return _mix(digest, 7, parties, event.quantity, event.price)
    if isinstance(event, OrderResized):
        return _mix(digest, 8, event.order_id, event.quantity, 0)
    if isinstance(event, HiddenTrade):
        return _mix(digest, 9, event.book_id, event.quantity, event.price)
    if isinstance(event, Rejected):
        return _mix(digest, 10, event.code, 0, 0)
    if isinstance(event, StateChanged):
        return _mix(digest, 11, event.book_id, int(event.state), 0)
    return _mix(digest, 0, 0, 0, 0)


def _mix(digest: int, kind: int, subject: int, quantity: int, price: int) -> int:
    mixed: i64 = digest
    mixed = (mixed * BASE + (subject % MODULUS << 4) + kind) % MODULUS
    mixed = (mixed * BASE + quantity % MODULUS) % MODULUS
    return (mixed * BASE + price % MODULUS) % MODULUS

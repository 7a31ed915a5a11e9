"""The client's pass-through fields of an ASX Trade order, which travel as one blob.

The engine stores and echoes the blob. It looks inside only to merge an amendment, and to tell each
side of a crossing the other's dealing capacity.
"""

from operator import itemgetter
from typing import Final

ACCOUNT: Final = slice(0, 10)
CUSTOMER_INFO: Final = slice(10, 25)
EXCHANGE_INFO: Final = slice(25, 57)
CLEARING_PARTICIPANT: Final = slice(57, 58)
REGULATORY_DATA: Final = slice(58, 102)
OUCH_ORDER_TYPE: Final = slice(102, 103)
"""Kept for the echo alone: two letters can stand for the same terms."""

FIELDS: Final = (
    ACCOUNT,
    CUSTOMER_INFO,
    EXCHANGE_INFO,
    CLEARING_PARTICIPANT,
    REGULATORY_DATA,
    OUCH_ORDER_TYPE,
)
_SPANS: Final[list[tuple[int, int]]] = [(field.start, field.stop) for field in FIELDS]
"""mypyc takes any index of bytes for an integer, unless it is written as a slice."""
_PADDED: Final = "".join([f"%-{stop - start}s" for start, stop in _SPANS])
_CUT: Final = itemgetter(*FIELDS)
_CAPACITY: Final[int] = REGULATORY_DATA.start
BLANK: Final = b" " * OUCH_ORDER_TYPE.stop
KEEP: Final = b"\x00"


def pack(*fields: str) -> bytes:
    """One text for each of FIELDS, none longer than its field."""
    return (_PADDED % fields).encode("latin-1")


def unpack(text: bytes) -> tuple[str, ...]:
    """One text for each of FIELDS, with its padding."""
    fields: tuple[str, ...] = _CUT((text or BLANK).decode("latin-1"))
    return fields


def cut(text: bytes) -> tuple[bytes, bytes, bytes, bytes, bytes, bytes]:
    """As `unpack`, but as bytes. Joined, they are the blob again."""
    text = text or BLANK
    return _at(text, 0), _at(text, 1), _at(text, 2), _at(text, 3), _at(text, 4), _at(text, 5)


def merge(old: bytes, new: bytes) -> bytes:
    """Apply an amendment's text, in which a field that starts with a zero byte is kept."""
    if KEEP not in new:
        return new
    old = old or BLANK
    return b"".join([(old if new[at : at + 1] == KEEP else new)[at:end] for at, end in _SPANS])


def account(text: bytes) -> str:
    return text[ACCOUNT.start : ACCOUNT.stop].decode("latin-1").rstrip()


def capacity(text: bytes) -> str:
    """A (agency), P (principal), M (mixed), or empty."""
    letter = text[_CAPACITY : _CAPACITY + 1]
    return letter.decode() if letter in (b"A", b"P", b"M") else ""


def _at(text: bytes, field: int) -> bytes:
    start, stop = _SPANS[field]
    return text[start:stop]

"""Hides passwords. A client that is being debugged can put one anywhere, so doubt hides too."""

import re
from collections.abc import Container
from typing import Final

from wattle.protocols.capture.findings import MASK
from wattle.protocols.fix import tags

SOH: Final = b"\x01"

_MASK: Final = MASK.encode()
_SHAPES: Final = bytes(byte if byte <= ord(" ") else ord("*") for byte in range(256))
_NO_PASSWORD: Final = re.compile(r"[\w -]{0,7}|[A-Z0-9]*|[a-z0-9]*", re.ASCII)
"""Too short or too plain for any but an OUCH user's."""

_SECRET: Final = re.compile(rb"(554|925)=[^\x01]+")
_FIELD: Final = re.compile(rb"([0-9]{1,5})=(.*)", re.DOTALL)
_VERSION: Final = re.compile(rb"FIXT?\.\d\.\d")
_NO_LOGON: Final = re.compile(rb"\x0135=(?!A\x01|BE\x01)\w{1,2}\x01")
_IN_A_LOGON: Final = frozenset({9, 34, 35, 43, 52, 97, 98, 108, 122, 141, 369, 789, 1128, 1137})
_LOGON_VALUE: Final = re.compile(rb"[0-9:. TZ+-]*|[A-Za-z]{1,5}|FIX[.0-9SP]*")
_NAMES: Final = frozenset({tags.SENDER_COMP_ID, tags.TARGET_COMP_ID, tags.USERNAME})


def shape(data: bytes, keep: int = 0) -> bytes:
    """After the first few bytes, only spaces and control bytes remain. The others become stars."""
    return data[:keep] + data[keep:].translate(_SHAPES)


def password(text: str) -> str:
    """That one was left out is worth seeing."""
    return MASK if text else ""


def name(text: str, users: Container[str], secret: str = "") -> str:
    """A mistyped name is shown, unless it may be a password in the wrong field."""
    if text.strip().upper() in users:
        return text
    swapped = secret.strip().upper() in users
    return text if _NO_PASSWORD.fullmatch(text) and not swapped else MASK


def fix_message(data: bytes, users: Container[str]) -> bytes:
    """Any bytes at all. In what may be a Logon, only the values that a Logon needs are shown."""
    if not data.startswith(b"8=FIX"):
        # This may be the rest of a field, which was cut anywhere.
        rest, separator, data = data.partition(SOH)
        return shape(rest) + separator + _fix_fields(data, SOH, users, logon=True)
    hidden = _SECRET.sub(rb"\1=" + _MASK, data)
    separator = SOH if SOH in data else b"|"
    return _fix_fields(hidden, separator, users, logon=hidden != data or not _NO_LOGON.search(data))


def _fix_fields(data: bytes, separator: bytes, users: Container[str], logon: bool) -> bytes:
    return separator.join(_fix_field(each, users, logon) for each in data.split(separator))


def _fix_field(field: bytes, users: Container[str], logon: bool) -> bytes:
    found = _FIELD.fullmatch(field)
    if found is None:
        return shape(field)
    tag, value = int(found[1]), found[2]
    if tag == tags.BEGIN_STRING:
        shown = _VERSION.fullmatch(value) is not None
    elif tag in _NAMES:
        shown = name(value.decode("latin-1"), users) != MASK
    elif logon:
        # Not even its CheckSum, which would say something of the password.
        shown = tag in _IN_A_LOGON and _LOGON_VALUE.fullmatch(value) is not None
    else:
        shown = tag in tags.BY_NUMBER
    return field if shown or not value else found[1] + b"=" + _MASK

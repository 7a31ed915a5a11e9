"""Prices are whole millionths of a dollar or point, the finest step that any protocol carries."""

import re
from typing import Final

from wattle.errors import WattleError

DOLLAR: Final = 1_000_000
CENT: Final = 10_000
WIRE_UNIT: Final = 100
"""OUCH and ITCH count in hundredths of a cent."""
WEIGHT_SCALE: Final = 10**9
"""An index's weights are in billionths."""

_PRICE: Final = re.compile(r"(-?)\$?(?=\.?[0-9])([0-9]{0,12})(?:\.([0-9]{0,6})0*)?")


def parse_price(text: str) -> int:
    """Read dollars or points, such as 45.10, without rounding."""
    found = _PRICE.fullmatch(text.strip())
    if found is None:
        raise WattleError(f"{text!r} is not a price: write it like 45.10, to at most six decimals")
    sign, whole, fraction = found.groups("")
    return int(sign + whole + fraction.ljust(6, "0"))


def format_price(price: int) -> str:
    """Write dollars or points, with two decimals or as many more as are needed."""
    whole, fraction = divmod(abs(price), DOLLAR)
    decimals = f"{fraction:06d}".rstrip("0").ljust(2, "0")
    return f"{'-' if price < 0 else ''}{whole}.{decimals}"

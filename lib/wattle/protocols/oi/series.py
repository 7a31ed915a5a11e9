"""`series_t`, which names an instrument or, with some fields left at zero, a group of them."""

from datetime import date
from typing import Final

from wattle.protocols.errors import EncodeError, ProtocolError
from wattle.protocols.oi.declare import value
from wattle.protocols.oi.field_types import I32, U8, U16
from wattle.protocols.oi.structure import Structure

FIRST_SPECIAL_MARKET_MODIFIER: Final = 200

_YEAR_ZERO: Final = 1989
_LAST_YEAR: Final = _YEAR_ZERO + 127


@value(
    "series_t",
    aliases=(
        "new_series_t",
        "orig_series_t",
        "partition_high_t",
        "partition_low_t",
        "search_series_t",
        "upper_level_series_t",
    ),
)
class Series(Structure):
    """BHP is `Series(15, 101, 200, 0, 5080)`, which prints as 15.101.200.0.5080.0.0."""

    country_c: U8 = 0
    market_c: U8 = 0
    instrument_group_c: U8 = 0
    modifier_c: U8 = 0
    commodity_n: U16 = 0
    expiration_date_n: U16 = 0
    strike_price_i: I32 = 0

    def __str__(self) -> str:
        return ".".join(map(str, self._parts()))

    @property
    def is_zero(self) -> bool:
        """As a filter it selects everything; in an answer it marks the last page."""
        return not any(self._parts())

    @property
    def expiry(self) -> date | None:
        return unpack_expiry(self.expiration_date_n)

    @property
    def market(self) -> "Series":
        return Series(self.country_c, self.market_c)

    @property
    def instrument_type(self) -> "Series":
        return Series(self.country_c, self.market_c, self.instrument_group_c)

    @property
    def instrument_class(self) -> "Series":
        return Series(self.country_c, self.market_c, self.instrument_group_c, 0, self.commodity_n)

    @property
    def underlying(self) -> "Series":
        return Series(commodity_n=self.commodity_n)

    def selects(self, series: "Series") -> bool:
        """Whether `series` passes this filter, in which each zero matches anything.

        Some queries filter on fewer fields: `wanted.market.selects(series)` ignores the rest.
        """
        pairs = zip(self._parts(), series._parts(), strict=True)
        return all(wanted in (0, actual) for wanted, actual in pairs)

    def removes(self, series: "Series") -> bool:
        """As an `ns_remove_t`, an expiry with no strike stands for every strike of that expiry."""
        if self.expiration_date_n and not self.strike_price_i:
            same_expiry = self.expiration_date_n == series.expiration_date_n
            return same_expiry and self.instrument_class == series.instrument_class
        return self == series

    def _parts(self) -> tuple[int, ...]:
        return (
            self.country_c,
            self.market_c,
            self.instrument_group_c,
            self.modifier_c,
            self.commodity_n,
            self.expiration_date_n,
            self.strike_price_i,
        )


def pack_expiry(day: date | None) -> int:
    """An `expiration_date_n`: seven bits of year with 1990 as 1, four of month, five of day."""
    if day is None:
        return 0
    if not _YEAR_ZERO < day.year <= _LAST_YEAR:
        raise EncodeError(f"an expiry must be from {_YEAR_ZERO + 1} to {_LAST_YEAR}, not {day}")
    return (day.year - _YEAR_ZERO) << 9 | day.month << 5 | day.day


def unpack_expiry(bits: int) -> date | None:
    if not bits:
        return None
    try:
        return date(_YEAR_ZERO + (bits >> 9), bits >> 5 & 0b1111, bits & 0b11111)
    except ValueError:
        raise ProtocolError(f"expiration_date_n {bits} is not a date") from None


def name_matches(pattern: str, name: str) -> bool:
    """Whether text passes a filter such as CQ114's, in which `*` is any run of characters."""
    first, *others = pattern.split("*")
    if not others:
        return name == pattern
    *middle, last = others
    position = len(first)
    for part in middle:
        found = name.find(part, position)
        if found < 0:
            return False
        position = found + len(part)
    return name.startswith(first) and name[position:].endswith(last)

"""What MDP's coded fields can hold. Case matters in every one."""

from enum import IntEnum, StrEnum
from typing import Final

SCALE: Final = 1_000_000
"""Divides a lot size, a volatility or a delta. A price has its own book's denominator."""

COUPON_SCALE: Final = 100

MONTH_LETTERS: Final = "FGHJKMNQUVXZ"
"""January to December, as symbols spell them."""


class Side(StrEnum):
    BUY = "B"
    SELL = "S"


class QuoteSide(StrEnum):
    TWO_SIDED = "T"
    BID = "B"
    ASK = "S"
    CROSSING = "X"


class EventCode(StrEnum):
    TRADE_DATE_ENDED = "C"


class OptionType(StrEnum):
    PUT = "P"
    CALL = "C"


class PriceMethod(IntEnum):
    NET_PRICE = 0
    YIELD_DIFFERENCE = 2
    INDIVIDUAL = 3
    AVERAGE_PRICE = 4


class SessionState(StrEnum):
    PRE_OPEN = "P"
    OPEN = "O"
    REGULATORY_HALT = "R"
    HALTED = "H"
    CLOSED = "C"
    MAINTENANCE = "M"


class TradeType(StrEnum):
    """A strip is a combination priced by average: a pack or a bundle."""

    NORMAL = "T"
    AUCTION = "L"
    COMBINATION_TO_UNDERLYING = "S"
    COMBINATION_TO_COMBINATION = "R"
    STRIP_TO_STRIP = "A"
    STRIP_TO_OUTRIGHT = "B"

    @property
    def crossing(self) -> str:
        """The code for such a trade when one firm is on both sides."""
        return self.lower()


class SettlementType(StrEnum):
    FINAL = "F"
    PRIOR_DAY_ADJUSTMENT = "A"

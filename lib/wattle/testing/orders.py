"""An order in the same words for every protocol, and what each protocol's trader does with it."""

from dataclasses import dataclass, field
from decimal import Decimal
from typing import Literal, Protocol, TypeAlias

from wattle.errors import WattleError
from wattle.v1.admin_pb2 import InstrumentInfo
from wattle.venue.prices import parse_price
from wattle.venue.rejects import Reject

Price: TypeAlias = str | int | float | Decimal
"""In dollars or points."""

Side: TypeAlias = Literal["buy", "sell"]
Validity: TypeAlias = Literal["day", "fak", "fok"]


def millionths(price: Price) -> int:
    return parse_price(f"{price:f}" if isinstance(price, Decimal) else str(price))


@dataclass
class Order:
    """As last entered or amended. `Venue.remaining` says how much of it still rests."""

    user: str
    side: Side
    quantity: int
    instrument: InstrumentInfo = field(repr=False)
    price: str
    validity: Validity = "day"
    id: int = 0

    @property
    def symbol(self) -> str:
        return self.instrument.symbol


class Rejected(WattleError):
    """`code` is ASX Trade's reject code, or on FIX the reject's own reason code."""

    def __init__(self, code: int, reason: str = "") -> None:
        self.code = code
        self.reason = next((each.name for each in Reject if each == code), reason or "unnamed")
        super().__init__(f"rejected: {self.reason} ({self.code})")


class Trader(Protocol):
    """One user's sessions. Each request waits for its answer, and a refusal is `Rejected`."""

    async def enter(self, order: Order) -> int:
        """Gives the order's ID."""

    async def amend(self, order: Order, amended: Order) -> None:
        """The amended quantity is the total, fills included."""

    async def cancel(self, order: Order) -> None: ...

    async def close(self) -> None: ...

"""A numbered trade, and the broadcasts that tell of it before they are put into bytes."""

from functools import lru_cache
from typing import Final, NamedTuple, final

from mypy_extensions import mypyc_attr

from wattle.v1.events import Party, Trade
from wattle.v1.orders import Side
from wattle.v1.reports import TradeKey
from wattle.venue.calendar import date_of

INSTANCE: Final = 1
"""The trade handler is not partitioned."""
SLIPS_A_DAY: Final = 10**7
"""A slip number has seven digits for the deal, so they repeat after this many."""
PUBLIC: Final = -1
"""The audience of a CB16. It is not 0, so that a user with no firm owns nothing."""
SIDES: Final = (Side.BUY, Side.SELL)


class Listing(NamedTuple):
    """What a broadcast needs of an instrument, which may be gone when it is recovered."""

    series: bytes
    premium_unit: int
    quoted_unit: int
    anonymous: bool
    derivative: bool


@final
@mypyc_attr(acyclic=True)
class Deal:
    """All that its broadcasts are built from."""

    def __init__(
        self, date: int, number: int, trade: Trade, listing: Listing, settles: int, bases: str
    ) -> None:
        self.date = date
        self.number = number  # From 1 on each business date.
        self.trade = trade
        self.listing = listing
        self.settles = settles
        self.bases = bases  # Up to three bases of quotation, run together.
        self.derivative_leg = b""
        """In a combination of shares and derivatives, the series of the first derivative."""

    @property
    def slip_number(self) -> int:
        return first_slip(self.date) + self.number % SLIPS_A_DAY

    @property
    def key(self) -> TradeKey:
        return TradeKey(self.trade.book_id, self.trade.match_event, self.trade.match_group)

    @property
    def is_crossing(self) -> bool:
        return self.trade.buyer.participant == self.trade.seller.participant

    @property
    def is_initial(self) -> bool:
        return self.trade.report is not None and self.trade.report.initial

    def trade_number(self, side: Side) -> int:
        return 2 * self.number - (side is Side.BUY)

    def party(self, side: Side) -> Party:
        return self.trade.buyer if side is Side.BUY else self.trade.seller

    def counterparty(self, side: Side) -> Party:
        return self.trade.seller if side is Side.BUY else self.trade.buyer


@final
@mypyc_attr(acyclic=True)
class Part:
    def __init__(self, deal: Deal, side: Side) -> None:
        self.deal = deal
        self.side = side  # NONE in a CB16, which shows both.

    @property
    def audience(self) -> int:
        return PUBLIC if self.side is Side.NONE else self.deal.party(self.side).participant


@final
@mypyc_attr(acyclic=True)
class Notice:
    """One CB15 or CB16. Any parts after the first are the share legs of its combination."""

    def __init__(self, audience: int, sequence: int, parts: list[Part], reversed_at: int) -> None:
        self.audience = audience
        self.sequence = sequence
        self.parts = parts
        self.reversed_at = reversed_at


class Cancellation(NamedTuple):
    """One side's."""

    part: Part
    time: int
    user: str
    """Empty for the operator."""
    number: int
    """From 1 for each user and day."""
    completed: bool


@lru_cache(maxsize=8)
def first_slip(date: int) -> int:
    """A 1, the last digit of the day of the year, the instance, and then zeros."""
    day_of_year = date_of(date).timetuple().tm_yday
    return int(f"1{day_of_year % 10}{INSTANCE}") * SLIPS_A_DAY

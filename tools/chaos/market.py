"""What the clients know of the venue in `venue.toml` before they connect."""

from pathlib import Path
from typing import NamedTuple

from wattle.venue.prices import CENT, DOLLAR

VENUE_FILE = Path(__file__).with_name("venue.toml")
CLOCK = "2027-03-01 10:30"
DATE = "20270301"

OUCH_USERS = ("OUCHA", "OUCHB")
OI_USERS = ("OIA", "OIB")
FIX_USERS = ("FIXA", "FIXB")
ACCOUNT = "HOUSE"
FEED_MEMBER = "AAA"

OI_UNIT = CENT // 10


class Listing(NamedTuple):
    """Prices are in millionths."""

    symbol: str
    partition: int
    middle: int
    tick: int
    book_id: int = 0


SHARES = (
    Listing("ONE", 1, 3 * DOLLAR, CENT, book_id=105_001),
    Listing("TWO", 2, 3 * DOLLAR, CENT, book_id=120_001),
)
FUTURE = Listing("APH7", 5, 8520 * DOLLAR, DOLLAR)

"""Option chains: a few lines of a venue file that stand for many series."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from itertools import cycle, product
from string import ascii_uppercase, digits

from wattle.venue.file.expiries import Expiries
from wattle.venue.file.faults import Fault, KeyPath, look_up
from wattle.venue.file.schema import ChainEntry, VenueFile
from wattle.venue.prices import CENT, DOLLAR, format_price
from wattle.venue.wire_limits import MAX_LONG_NAME

# Not strftime's, which follow the locale.
MONTHS = ("JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC")
STRIKE_SCALES = {"cents": DOLLAR // CENT, "points": 1}


@dataclass(frozen=True)
class Option:
    symbol: str
    long_name: str
    type: str
    expiry: date
    strike: int


def chain_size(chain: ChainEntry, path: KeyPath) -> int:
    """The most series that a chain can stand for, found without listing them."""
    expiries = chain.months + len(chain.expiries)
    strikes = len(chain.strikes) + len(_ladder(chain))
    if chain.ladder and chain.ladder.high < chain.ladder.low:
        raise Fault((*path, "ladder", "high"), "must not be below low")
    if not expiries:
        raise Fault(path, "a chain needs months or expiries")
    if not strikes:
        raise Fault(path, "a chain needs strikes or a ladder")
    return len(chain.types) * expiries * strikes


class Chains:
    def __init__(self, file: VenueFile, expiries: Expiries) -> None:
        self._file = file
        self._expiries = expiries
        self._clearing_codes: dict[str, Iterator[str]] = {}

    def options(self, chain: ChainEntry, path: KeyPath) -> Iterator[Option]:
        """Named as ASX does: BHP27MAR18_4500C.AA0 is `MAR-27 CALL OPT 4500 [BHPAA0]`."""
        kinds = [self._kind(name, (*path, "types")) for name in chain.types]
        # Two ways of writing an expiry can meet on one date, depending on the start.
        days = {*self._expiries.monthly(chain.months), *map(self._expiries.resolve, chain.expiries)}
        strikes = {*chain.strikes, *_ladder(chain)}
        codes = self._clearing_codes.setdefault(chain.underlying, _clearing_codes())

        for day, strike, kind in product(sorted(days), sorted(strikes), kinds):
            type_name, right, short_name = kind
            year, month, code = f"{day.year % 100:02}", MONTHS[day.month - 1], next(codes)
            shown = format_price(strike * STRIKE_SCALES[chain.strike_unit]).rstrip("0").rstrip(".")
            symbol = f"{chain.underlying}{year}{month}{day.day:02}_{shown}{short_name}.{code}"
            long_name = _long_name(f"{month}-{year} {right} OPT {shown}", chain.underlying + code)
            yield Option(symbol, long_name, type_name, day, strike)

    def _kind(self, type_name: str, path: KeyPath) -> tuple[str, str, str]:
        entry = look_up(self._file.types, type_name, "type", path)
        group = self._file.groups[entry.group]
        if group.right is None:
            raise Fault(path, f"{type_name} is not a type of call or put option")
        return type_name, group.right.upper(), group.short_name or entry.group


def _long_name(words: str, asx_code: str) -> str:
    """Clients read the ASX code from the brackets, so whole words give way to it."""
    while words and len(f"{words} [{asx_code}]") > MAX_LONG_NAME:
        words = words.rpartition(" ")[0]
    return f"{words} [{asx_code}]"


def _ladder(chain: ChainEntry) -> range:
    ladder = chain.ladder
    return range(ladder.low, ladder.high + 1, ladder.step) if ladder else range(0)


def _clearing_codes() -> Iterator[str]:
    """AA0, AA1 and so on. No real underlying has enough options for them to come round again."""
    letters = ascii_uppercase
    return cycle(map("".join, product(letters, letters + digits, digits + letters)))

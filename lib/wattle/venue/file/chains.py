"""Chains of options and futures: a few lines of a venue file that stand for many series."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from itertools import cycle, product
from string import ascii_uppercase, digits

from wattle.venue.file.expiries import Expiries
from wattle.venue.file.faults import Fault, KeyPath, look_up
from wattle.venue.file.schema import ChainEntry, VenueFile
from wattle.venue.prices import CENT, DOLLAR, format_price
from wattle.venue.wire_limits import with_asx_code

# Not strftime's, which follow the locale.
MONTHS = ("JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC")
MONTH_LETTERS = "FGHJKMNQUVXZ"


@dataclass(frozen=True)
class Derivative:
    symbol: str
    long_name: str
    type: str
    expiry: date
    strike: int = 0


@dataclass(frozen=True)
class _Kind:
    type: str
    right: str
    """Empty for a future."""
    short_name: str
    in_points: bool


def chain_size(file: VenueFile, chain: ChainEntry, path: KeyPath) -> int:
    """The most series that a chain can stand for, found without listing them."""
    expiries = chain.months + len(chain.expiries)
    strikes = len(chain.strikes) + len(_ladder(chain))
    if chain.ladder and chain.ladder.high < chain.ladder.low:
        raise Fault((*path, "ladder", "high"), "must not be below low")
    if not expiries:
        raise Fault(path, "a chain needs months or expiries")
    options = sum(bool(kind.right) for kind in _kinds(file, chain, path))
    if options and not strikes:
        raise Fault(path, "a chain needs strikes or a ladder")
    if strikes and not options:
        raise Fault(path, "futures have no strikes")
    return expiries * (options * strikes + len(chain.types) - options)


class Chains:
    def __init__(self, file: VenueFile, expiries: Expiries) -> None:
        self._file = file
        self._expiries = expiries
        self._clearing_codes: dict[str, Iterator[str]] = {}

    def derivatives(self, chain: ChainEntry, path: KeyPath) -> Iterator[Derivative]:
        kinds = _kinds(self._file, chain, path)
        options = [kind for kind in kinds if kind.right]
        # Two ways of writing an expiry can meet on one date, depending on the start.
        days = {*self._expiries.monthly(chain.months), *map(self._expiries.resolve, chain.expiries)}
        strikes = sorted({*chain.strikes, *_ladder(chain)})
        codes = self._clearing_codes.setdefault(chain.underlying, _clearing_codes())

        for day in sorted(days):
            yield from (_future(chain.underlying, kind, day) for kind in kinds if not kind.right)
            for strike, kind in product(strikes, options):
                yield _option(chain.underlying, kind, day, strike, next(codes))


def _kinds(file: VenueFile, chain: ChainEntry, path: KeyPath) -> list[_Kind]:
    kinds = []
    for name in chain.types:
        entry = look_up(file.types, name, "type", (*path, "types"))
        group = file.groups[entry.group]
        if group.warrant or not (group.right or group.product == "future"):
            raise Fault((*path, "types"), f"{name} is not a type of call, put or future")
        in_points = file.price_units.get(entry.tick_table or "") == "points"
        right = (group.right or "").upper()
        kinds.append(_Kind(name, right, group.short_name or entry.group, in_points))
    return kinds


def _option(underlying: str, kind: _Kind, day: date, strike: int, code: str) -> Derivative:
    """Named as ASX does: BHP27MAR18_4500C.AA0 is `MAR-27 CALL OPT 4500 [BHPAA0]`."""
    year, month = f"{day.year % 100:02}", MONTHS[day.month - 1]
    quoted = strike if kind.in_points else strike * (DOLLAR // CENT)
    shown = format_price(quoted).rstrip("0").rstrip(".")
    symbol = f"{underlying}{year}{month}{day.day:02}_{shown}{kind.short_name}.{code}"
    long_name = with_asx_code(f"{month}-{year} {kind.right} OPT {shown}", underlying + code)
    return Derivative(symbol, long_name, kind.type, day, strike)


def _future(underlying: str, kind: _Kind, day: date) -> Derivative:
    """Named as ASX does: XJO27MARF.7H is `XJO FUT MAR-27 [XJO7H]`."""
    year, month = f"{day.year % 100:02}", MONTHS[day.month - 1]
    code = f"{day.year % 10}{MONTH_LETTERS[day.month - 1]}"
    long_name = with_asx_code(f"{underlying} FUT {month}-{year}", underlying + code)
    return Derivative(
        f"{underlying}{year}{month}{kind.short_name}.{code}", long_name, kind.type, day
    )


def _ladder(chain: ChainEntry) -> range:
    ladder = chain.ladder
    return range(ladder.low, ladder.high + 1, ladder.step) if ladder else range(0)


def _clearing_codes() -> Iterator[str]:
    """AA0, AA1 and so on. No real underlying has enough options for them to come round again."""
    letters = ascii_uppercase
    return cycle(map("".join, product(letters, letters + digits, digits + letters)))

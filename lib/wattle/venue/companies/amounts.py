"""Reads dollars as spreadsheets write them, in which 1,234 and 1.234 each have two meanings."""

import re
from collections.abc import Iterable
from decimal import Decimal

from wattle.errors import WattleError
from wattle.venue.companies.remarks import quoted

MAX_LENGTH = 40

_BLANKS = ("", "-", "--", "\N{EN DASH}", "\N{EM DASH}", "N/A", "#N/A", "NA", "NAN", "NULL", "NONE")
_DOLLARS = re.compile(r"^(AUD ?\$?|AU?\$|\$A?) ?| ?(AUD|AU?\$|\$A?)$")
_OTHER_CURRENCY = re.compile(r"[€£¥₹]|\b(US|NZ)\$|USD|NZD|EUR|GBP")
_GROUPING = " '\N{RIGHT SINGLE QUOTATION MARK}"
_FORMS = {
    mark: re.compile(
        rf"\+?(?=[{mark}]?[0-9])"
        rf"(?P<whole>[0-9]*|[1-9][0-9]{{0,2}}(?:[{other}{_GROUPING}][0-9]{{3}})+)"
        rf"(?:[{mark}](?P<fraction>[0-9]*))?(?P<exponent>E[-+]?[0-9]{{1,2}})?"
    )
    for mark, other in (".,", ",.")
}
"""By decimal mark."""


class Amounts:
    """One column's. Those with a single meaning show which decimal mark the file uses."""

    def __init__(self, column: Iterable[str], delimiter: str, mark: str | None) -> None:
        self._given = mark
        found = {next(iter(each)) for each in map(_readings, column) if len(each) == 1}
        # Where the comma is the decimal mark, spreadsheets put semicolons between cells.
        self._likely = "." if delimiter == "," and not found else ""
        self._shown = found.pop() if len(found) == 1 else ""

    def read(self, text: str) -> Decimal | None:
        """None for a cell that says that there is no price."""
        if _bare(text) in _BLANKS:
            return None
        readings = _readings(text)
        if not readings:
            foreign = _OTHER_CURRENCY.search(text.upper())
            cause = "is not in Australian dollars" if foreign else "is not a price, such as 45.10"
            raise WattleError(f"the close {quoted(text)} {cause}")
        if self._given and self._given not in readings:
            raise WattleError(f"the close {quoted(text)} does not fit --decimal {self._given!r}")
        if not is_ambiguous(text):
            return next(iter(readings.values()))
        if mark := self._given or self._shown or (self._likely if "." in text else ""):
            return readings[mark]
        low, high = sorted(readings.values())
        raise WattleError(
            f"the close {quoted(text)} could be {low} or {high}: pass --decimal . or --decimal ,"
        )


def is_ambiguous(text: str) -> bool:
    return len(set(_readings(text).values())) > 1


def _bare(text: str) -> str:
    return _DOLLARS.sub("", text.upper().removeprefix("'"))


def _readings(text: str) -> dict[str, Decimal]:
    """What it would be with each decimal mark that it can have."""
    if len(text) > MAX_LENGTH:
        return {}
    matches = {mark: form.fullmatch(_bare(text)) for mark, form in _FORMS.items()}
    return {mark: _number(*found.groups("")) for mark, found in matches.items() if found}


def _number(whole: str, fraction: str, exponent: str) -> Decimal:
    return Decimal(f"0{re.sub('[^0-9]', '', whole)}.{fraction}{exponent}")

"""Makes a company of each row, or says which line is wrong and why."""

import re
from dataclasses import dataclass, field
from decimal import Decimal
from pathlib import Path

from wattle.errors import WattleError
from wattle.text_file import FileError
from wattle.venue.companies.amounts import Amounts, is_ambiguous
from wattle.venue.companies.decoding import read_list
from wattle.venue.companies.names import in_latin_1, shortened
from wattle.venue.companies.remarks import Remarks, quoted
from wattle.venue.companies.sectors import OTHER, Sector, sector_of
from wattle.venue.companies.table import Row, Table
from wattle.venue.prices import DOLLAR, format_price
from wattle.venue.ticks import Ticks

_CODE = re.compile(r"'?(?:ASX: ?)?([0-9A-Z]{3,6})(?:\.AX)?", re.IGNORECASE | re.ASCII)
_THOUSAND = 1000


@dataclass(frozen=True)
class Company:
    line: int = field(compare=False)
    code: str
    name: str
    sector: Sector
    close: int
    """0 if it has none."""


def read_companies(
    file: Path, ticks: Ticks, remarks: Remarks, *, encoding: str | None, decimal: str | None
) -> list[Company]:
    """In order of code, so that sorting the list changes no order book ID."""
    table = Table(file, read_list(file, encoding, remarks), remarks)
    rows = table.rows()
    reader = _Reader(Amounts([row.close for row in rows], table.delimiter, decimal), ticks, remarks)
    for row in rows:
        try:
            reader.add(row)
        except WattleError as error:
            raise FileError(file, str(error), row.line) from None
    return [company for _, company in sorted(reader.companies.items())]


class _Reader:
    def __init__(self, amounts: Amounts, ticks: Ticks, remarks: Remarks) -> None:
        self.companies: dict[str, Company] = {}
        self._amounts = amounts
        self._ticks = ticks
        self._remarks = remarks

    def add(self, row: Row) -> None:
        code = _code(row.code)
        new = Company(row.line, code, self._name(row), self._sector(row), self._close(row))
        first = self.companies.setdefault(code, new)
        if first is new:
            return
        for term in ("name", "sector", "close"):
            if getattr(first, term) != getattr(new, term):
                raise WattleError(
                    f"{code} is also on line {first.line}, with another {term}: remove one of them"
                )
        self._remarks.add("repeats", row.line, f"{code} repeats line {first.line}: listed once")

    def _name(self, row: Row) -> str:
        if not row.name:
            raise WattleError(f"{row.code} has no company name")
        whole = in_latin_1(row.name)
        name = shortened(whole)
        if name != whole:
            self._remarks.add("long names", row.line, f"{quoted(row.name)} is cut to {name!r}")
        elif max(row.name) > "\xff" or not row.name.isprintable():
            remark = f"{quoted(row.name)} becomes {name!r}, as the protocols carry Latin-1"
            self._remarks.add("respelt names", row.line, remark)
        return name

    def _sector(self, row: Row) -> Sector:
        sector = sector_of(row.group)
        if sector is None:
            remark = f"{quoted(row.group)} is not a GICS industry group or sector"
            remark += f": {row.code} goes on partition {OTHER.partition}"
            self._remarks.add("unknown groups", row.line, remark)
        return sector or OTHER

    def _close(self, row: Row) -> int:
        dollars = self._amounts.read(row.close)
        if not dollars:
            return 0
        exact: Decimal = dollars * DOLLAR
        if exact > self._ticks.highest:
            highest = format_price(self._ticks.highest)
            raise WattleError(f"the close {quoted(row.close)} is over the highest price, {highest}")
        close = self._ticks.nearest(round(exact))
        change = f"the close {quoted(row.close)} is read as {format_price(close)}"
        if close != exact:
            self._remarks.add("rounded closes", row.line, f"{change}, the nearest tick")
        elif dollars >= _THOUSAND and is_ambiguous(row.close):
            self._remarks.add("closes in thousands", row.line, change)
        return close


def _code(text: str) -> str:
    if not text:
        raise WattleError("this row has no ASX code: add one, or remove the row")
    found = _CODE.fullmatch(text)
    if found is None:
        cause = f"{quoted(text)} is not an ASX code, which is 3 to 6 letters or digits"
        hint = ": a spreadsheet may have taken it for a number or a date" * text[0].isdigit()
        raise WattleError(cause + hint)
    return found[1].upper()

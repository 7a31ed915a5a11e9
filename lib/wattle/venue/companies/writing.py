"""Lists companies as a venue file's shares, followed by the starter file's firms and users."""

import json
from itertools import count
from pathlib import Path
from typing import NamedTuple

from wattle.errors import WattleError
from wattle.v1.reference import Venue
from wattle.venue.catalogue import Catalogue
from wattle.venue.companies.reading import Company, read_companies
from wattle.venue.companies.remarks import Remarks
from wattle.venue.file.source import Source
from wattle.venue.file.structure import build_structure
from wattle.venue.file.validation import FILE_FORMAT, validate
from wattle.venue.loading import BASE, STARTER
from wattle.venue.prices import format_price
from wattle.venue.shares import SHARE_TICK_TABLE

SPARE_COMMODITIES = 100
"""Left free at the start of each partition."""

_FIRMS = "# Firms, by participant number."
_HEADING = f"""\
# Made by `wattle venue import`. Start it with `wattle up --venue FILE`.
# A share's order book ID is 100,000 plus its commodity code.
format = {FILE_FORMAT}
"""


class Imported(NamedTuple):
    venue_file: str
    remarks: list[str]
    shares: int
    without_close: int


def import_companies(
    file: Path, *, encoding: str | None = None, decimal: str | None = None, default_close: int = 0
) -> Imported:
    venue = build_structure(validate(Source(BASE).parse(), {"format": FILE_FORMAT}))
    ticks = Catalogue(venue).ticks[SHARE_TICK_TABLE]
    if default_close and not ticks.allows(default_close):
        raise WattleError(f"a share cannot close at {format_price(default_close)}: it is off tick")
    remarks = Remarks()
    companies = read_companies(file, ticks, remarks, encoding=encoding, decimal=decimal)
    shares = _shares(venue, companies, remarks, default_close)
    rest = [f"# {remark}" for remark in remarks.take_rest()]
    firms = _FIRMS + STARTER.read_text(encoding="utf-8").partition(_FIRMS)[2]
    text = "\n".join([_HEADING, *rest, "[shares]", *shares, "", firms])
    unpriced = sum(not (each.close or default_close) for each in companies)
    return Imported(text, list(remarks.summary(file)), len(companies), unpriced)


def _shares(venue: Venue, companies: list[Company], remarks: Remarks, default: int) -> list[str]:
    free = {
        each.number: count(each.first_commodity + SPARE_COMMODITIES) for each in venue.partitions
    }
    lines = []
    for company in companies:
        terms = [f"name = {json.dumps(company.name, ensure_ascii=False)}"]
        if company.sector.name:
            terms.append(f'sector = "{company.sector.name}"')
        terms.append(f"commodity = {next(free[company.sector.partition])}")
        if close := company.close or default:
            terms.append(f"close = {format_price(close)}")
        comments = "".join(f"  # {remark}" for remark in remarks.take(company.line))
        lines.append(f"{company.code} = {{ {', '.join(terms)} }}{comments}")
    return lines

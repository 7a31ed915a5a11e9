"""The queries about what is listed: DQ120 to DQ128, corporate actions and central groups."""

from collections.abc import Iterable
from datetime import datetime
from typing import Any, Final

from wattle.oi.firm.asking import Refusal, segment
from wattle.protocols.oi import queries, vim
from wattle.protocols.oi.codes import YesNo
from wattle.protocols.oi.entries import Query
from wattle.protocols.oi.instruments import NsDeltaHeader, QueryDelta, QueryHistory
from wattle.protocols.oi.markets import AnswerCentralGroupItem
from wattle.protocols.oi.reference_codes import DbOperation
from wattle.protocols.oi.series import Series
from wattle.protocols.oi.shared import AnswerSegmentHdr, SegmentQuery
from wattle.protocols.oi.txstat import TxStat
from wattle.v1.reference import Product
from wattle.venue.calendar import date_number
from wattle.venue.wire_limits import MAX_SECTOR
from wattle_marketdata.reference.enquiry import Enquiry, paged
from wattle_marketdata.reference.fields import fit
from wattle_marketdata.reference.items import COMBINATION_SIZE, SINGLE_SIZE, Book
from wattle_marketdata.reference.listings import Listings, note_items
from wattle_marketdata.reference.register import ROOM, Register, Row

HISTORY_ITEMS: Final = ROOM // max(SINGLE_SIZE, COMBINATION_SIZE)
MAX_GROUP_MEMBERS: Final = 2**16 - 1


class InstrumentQueries:
    def __init__(self, listings: Listings) -> None:
        self._listings = listings

    def underlyings(self, enquiry: Enquiry, request: QueryDelta) -> bytes:
        return self._delta(queries.DQ120, self._listings.underlyings, enquiry, request, Series())

    def classes(self, enquiry: Enquiry, request: QueryDelta) -> bytes:
        wanted = request.series.market
        return self._delta(queries.DQ122, self._listings.classes, enquiry, request, wanted)

    def series(self, enquiry: Enquiry, request: QueryDelta) -> bytes:
        return self._delta(queries.DQ124, self._listings.series, enquiry, request, request.series)

    def combinations(self, enquiry: Enquiry, request: SegmentQuery) -> bytes:
        register, markets = self._listings.combinations, frozenset(enquiry.caller.markets)
        pages = register.pages(request.series.instrument_type, markets, None)
        number, found = segment(pages, request.segment_number_n, 1)
        items = [register.item(row, in_full=True) for page in found for row in page]
        return _variable(queries.DQ126, number, items)

    def past_series(self, enquiry: Enquiry, request: QueryHistory) -> bytes:
        return self._history(queries.DQ127, self._listings.series, enquiry, request)

    def past_combinations(self, enquiry: Enquiry, request: QueryHistory) -> bytes:
        return self._history(queries.DQ128, self._listings.combinations, enquiry, request)

    def corporate_actions(self, enquiry: Enquiry, request: SegmentQuery) -> bytes:
        rows = _visible(enquiry, request.series, self._listings.noted())
        return paged(queries.DQ53, request, [item for row in rows for item in note_items(row)])

    def central_groups(self, enquiry: Enquiry, request: SegmentQuery) -> bytes:
        """The constituents of each index, and the shares of each sector."""
        catalogue = enquiry.names.catalogue
        books = {row.subject.series.book_id: row for row in self._listings.books()}
        groups: dict[str, list[Row[Book]]] = {}
        for row in books.values():
            series = row.subject.series
            sector = catalogue.underlyings[series.commodity].sector
            if series.constituents:
                parts = (books.get(part.book_id) for part in series.constituents)
                groups.setdefault(series.symbol, []).extend(filter(None, parts))
            elif sector and catalogue.groups[series.group].product is Product.CASH:
                groups.setdefault(sector, []).append(row)
        items = [
            AnswerCentralGroupItem(
                central_group_s=fit(name, MAX_SECTOR),
                leg_number_n=leg,
                long_ins_id_s=row.subject.long_name,
            )
            for name in sorted(groups)
            for leg, row in enumerate(_visible(enquiry, request.series, groups[name]), start=1)
            if leg <= MAX_GROUP_MEMBERS
        ]
        return paged(queries.DQ28, request, items)

    def _delta(
        self,
        query: Query[Any, Any],
        register: Register[Any],
        enquiry: Enquiry,
        request: QueryDelta,
        wanted: Series,
    ) -> bytes:
        markets = frozenset(enquiry.caller.markets)
        stamp = self._listings.stamp(markets)
        same_view = request.full_answer_timestamp.tv_nsec == stamp.tv_nsec
        since = register.since(request.download_ref_number_q - 1) if same_view else None
        in_full = since is None
        number, found = segment(register.pages(wanted, markets, since), request.segment_number_n, 1)
        opening = vim.encode_item(
            [
                NsDeltaHeader(
                    download_ref_number_q=register.mark(),
                    full_answer_timestamp=stamp,
                    full_answer_c=YesNo.of(in_full),
                )
            ]
        )
        items = [register.item(row, in_full=in_full) for page in found for row in page]
        return _variable(query, number, [opening, *items])

    def _history(
        self,
        query: Query[Any, Any],
        register: Register[Book],
        enquiry: Enquiry,
        request: QueryHistory,
    ) -> bytes:
        day, listings = _read_date(request.date_trading_s), self._listings
        found: dict[Series, list[Row[Book]]] = {item.series: [] for item in request.item}
        commodities = {code.commodity_n for code in found}
        for row in listings.removed():
            alike = bool(row.subject.legs) == (register is listings.combinations)
            if alike and row.code.commodity_n in commodities and row.code in found:
                found[row.code].append(row)
        for code, rows in found.items():
            if live := register.find(enquiry.names.catalogue.partition_of(code.commodity_n), code):
                rows.append(live)
        chosen = [_as_of(day, rows) for rows in found.values() if rows]
        visible = _visible(enquiry, request.series, chosen)
        number, part = segment(visible, request.segment_number_n, HISTORY_ITEMS)
        items = [vim.encode_item(listings.items.series(row, DbOperation.INSERT)) for row in part]
        return _variable(query, number, items)


def _visible(enquiry: Enquiry, wanted: Series, rows: Iterable[Row[Book]]) -> list[Row[Book]]:
    kinds = {(kind.market, kind.group) for kind in enquiry.types(wanted)}
    return [row for row in rows if (row.code.market_c, row.code.instrument_group_c) in kinds]


def _as_of(day: int, rows: list[Row[Book]]) -> Row[Book]:
    """Of the series that have had one code, the last to be listed by a date, or else the first."""
    rows = sorted(rows, key=lambda row: row.subject.series.listed_on)
    return next((row for row in reversed(rows) if row.subject.series.listed_on <= day), rows[0])


def _read_date(text: str) -> int:
    try:
        return date_number(datetime.strptime(text, "%Y%m%d").date())
    except ValueError:
        raise Refusal(TxStat.INFO_NOINFO) from None


def _variable(query: Query[Any, Any], number: int, items: list[bytes]) -> bytes:
    header = AnswerSegmentHdr(transaction_type=query.answer_type, segment_number_n=number)
    return vim.encode_grouped(header, items)

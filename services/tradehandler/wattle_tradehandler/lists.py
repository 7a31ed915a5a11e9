"""The segmented queries: cancellations (CQ14), series (CQ112) and initial reports (CQ114)."""

from typing import Any, Final

from wattle.oi.firm.asking import Refusal, segment
from wattle.oi.naming import Names
from wattle.protocols.oi import reports, trades, vim
from wattle.protocols.oi.entries import Query
from wattle.protocols.oi.series import Series, name_matches
from wattle.protocols.oi.structure import Structure
from wattle.protocols.oi.txstat import TxStat
from wattle_tradehandler import cb16
from wattle_tradehandler.cb15 import SideView
from wattle_tradehandler.deals import INSTANCE, SIDES, Deal, Part
from wattle_tradehandler.enquiry import Enquiry
from wattle_tradehandler.store import Filter

REPORTS_A_SEGMENT: Final = 100

_HIGHEST_SERIES: Final = Series(0xFF, 0xFF, 0xFF, 0xFF, 0xFFFF, 0xFFFF, 2**31 - 1)
"""The one instance covers every series, so a client has no further partition to ask."""


async def cancelled_trades(
    enquiry: Enquiry, entry: Query[Any, Any], query: reports.QueryRectify
) -> bytes:
    number, size, caller = query.segment_number_n, entry.max_items or 0, enquiry.caller
    if number == 0:
        raise Refusal(TxStat.INFO_BADSEG)
    wanted = Filter(caller.markets, query.search_series)
    async with enquiry.records() as (register, store):
        found = await store.cancellations(
            register.today, caller.participant, wanted, (number - 1) * size, size + 1
        )
    items = [SideView(enquiry.names, each.part).cancelled(each) for each in found[:size]]
    return reports.AnswerRectify(
        segment_number_n=number if len(found) > size else 0,
        partition_high=_HIGHEST_SERIES,
        item=[reports.AnswerRectifyTItem(ans_rect_t_item=item) for item in items],
    ).encode()


async def instances(
    enquiry: Enquiry, entry: Query[Any, Any], query: trades.QueryClInstance
) -> bytes:
    markets = enquiry.caller.markets
    async with enquiry.records() as (register, _):
        partitions = register.partitions.values()
        listed = [code for each in partitions for code in each.books.traded_on(each.date)]
    if not query.series.is_zero:
        listed = [code] if (code := query.series.encode()) in listed else []
    seen = [each for each in map(Series.decode, listed) if not markets or each.market_c in markets]
    number, found = segment(seen, query.segment_number_n, entry.max_items or 0)
    items = [trades.AnswerClInstanceItem(series=series, instance_c=INSTANCE) for series in found]
    return trades.AnswerClInstance(segment_number_n=number, item=items).encode()


async def initial_reports(
    enquiry: Enquiry, entry: Query[Any, Any], query: reports.ClQueryItn
) -> bytes:
    caller, pattern = enquiry.caller, query.series_id_s or "*"
    async with enquiry.records() as (_, store):
        pending = store.pending(caller.participant, caller.markets)
        named = [each for each in pending if name_matches(pattern, each.symbol)]
        number, found = segment(named, query.segment_number_n, REPORTS_A_SEGMENT)
        deals = [(store.initial_report(each), each.sequence) for each in found]
    items = [_initial_report(enquiry.names, deal, sequence) for deal, sequence in deals]
    header = reports.ClAnswerItnVarHdr(
        segment_number_n=number, instance_next_c=INSTANCE if number else 0
    )
    return vim.encode_grouped(header, items)


def _initial_report(names: Names, deal: Deal, sequence: int) -> list[Structure]:
    """Both of its sides are the asking firm's."""
    item = cb16.in_full(names, deal, sequence, anonymous=False)
    for side in SIDES:
        item += SideView(names, Part(deal, side)).pending()
    return item

"""Unmatched trade reports: a firm's own (MQ78), and those that wait for it (MQ80)."""

from typing import Any

from wattle.oi.firm.asking import Enquiry, order_index, page
from wattle.oi.firm.notices import own_and_other
from wattle.oi.firm.report_structures import ReportView
from wattle.protocols.oi.entries import Query
from wattle.protocols.oi.order_queries import QueryTotOrder
from wattle.protocols.oi.reports import AnswerTrdReport, AnswerTrdReportParty, QueryTotParty
from wattle.protocols.oi.series import Series
from wattle.v1.events import ReportUpdate


def own_reports(enquiry: Enquiry, entry: Query[Any, Any], query: QueryTotOrder) -> bytes:
    def wanted(update: ReportUpdate) -> bool:
        own, _ = own_and_other(update.report, update.side)
        if own.participant != enquiry.participant:
            return False
        view = ReportView(enquiry.names, update)
        return enquiry.may_see(view.series) and query.whose.selects(view.reporter, view.client)

    enquiry.check_own(query.whose)
    partition = enquiry.partition_at(query.series)
    waiting = {order_index(key): each for key, each in enquiry.ledgers[partition].unmatched.items()}
    found, left_off = page(waiting, query.order_index_u, entry.max_items or 0, wanted)
    items = [ReportView(enquiry.names, update).for_reporter() for update in found]
    series, index = enquiry.onward(partition, left_off)
    return AnswerTrdReport(series=series, order_index_u=index, item=items).encode()


def awaiting_reports(enquiry: Enquiry, entry: Query[Any, Any], query: QueryTotParty) -> bytes:
    """A real series is a filter, since no cursor of ours is one. With a side, so is the number."""
    one_series = enquiry.names.instrument(query.series) is not None
    named = (query.order_number_u, query.bid_or_ask_c)

    def wanted(update: ReportUpdate) -> bool:
        own, other = own_and_other(update.report, update.side)
        series = enquiry.names.series(update.report.book_id)
        return (
            other.participant == enquiry.participant
            and enquiry.may_see(series)
            and (not one_series or series == query.series)
            and (not all(named) or named == (own.order_id, int(update.side)))
        )

    partition = enquiry.partition_at(query.series)
    waiting = enquiry.ledgers[partition].unmatched
    found, left_off = page(waiting, query.order_number_u, entry.max_items or 0, wanted)
    if one_series:
        series, number = query.series if left_off else Series(), left_off
    else:
        series, number = enquiry.onward(partition, left_off)
    items = [ReportView(enquiry.names, update).for_counterparty() for update in found]
    return AnswerTrdReportParty(series=series, order_number_u=number, item=items).encode()

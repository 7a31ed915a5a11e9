"""Unmatched trade reports: a firm's own (MQ78), and those that wait for it (MQ80)."""

from typing import Any

from wattle.oi.firm.asking import Enquiry, order_index, page
from wattle.oi.firm.notices import own_and_other
from wattle.oi.firm.report_structures import ReportView
from wattle.protocols.oi.entries import Query
from wattle.protocols.oi.order_queries import QueryTotOrder
from wattle.protocols.oi.reports import AnswerTrdReport, AnswerTrdReportParty, QueryTotParty
from wattle.protocols.oi.series import Series


def own_reports(enquiry: Enquiry, entry: Query[Any, Any], query: QueryTotOrder) -> bytes:
    enquiry.check_own(query.whose)
    partition = enquiry.partition_at(query.series)
    found = {}
    for order_id, update in enquiry.ledgers[partition].unmatched.items():
        own, _ = own_and_other(update.report, update.side)
        if own.participant == enquiry.participant and order_index(order_id) >= query.order_index_u:
            view = ReportView(enquiry.names, update)
            if enquiry.may_see(view.series) and query.whose.selects(view.reporter, view.client):
                found[order_index(order_id)] = view
    views, left_off = page(found, entry.max_items or 0)
    items = [view.for_reporter() for view in views]
    series, index = enquiry.onward(partition, left_off)
    return AnswerTrdReport(series=series, order_index_u=index, item=items).encode()


def awaiting_reports(enquiry: Enquiry, entry: Query[Any, Any], query: QueryTotParty) -> bytes:
    """A real series is a filter, since no cursor of ours is one. With a side, so is the number."""
    partition = enquiry.partition_at(query.series)
    filtered = enquiry.names.instrument(query.series) is not None
    found = {}
    for order_id, update in enquiry.ledgers[partition].unmatched.items():
        _, other = own_and_other(update.report, update.side)
        if other.participant == enquiry.participant and _wanted(query, order_id, int(update.side)):
            view = ReportView(enquiry.names, update)
            if enquiry.may_see(view.series) and (not filtered or view.series == query.series):
                found[order_id] = view
    views, left_off = page(found, entry.max_items or 0)
    if filtered:
        series, number = query.series if left_off else Series(), left_off
    else:
        series, number = enquiry.onward(partition, left_off)
    items = [view.for_counterparty() for view in views]
    return AnswerTrdReportParty(series=series, order_number_u=number, item=items).encode()


def _wanted(query: QueryTotParty, order_id: int, side: int) -> bool:
    if query.bid_or_ask_c and query.order_number_u:
        return (query.order_number_u, query.bid_or_ask_c) == (order_id, side)
    return order_id >= query.order_number_u

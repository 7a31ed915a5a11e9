"""Reporting trades on behalf of firms, and dealing with their initial reports."""

from wattle.v1 import admin_pb2 as api
from wattle.v1.commands import FinishReport, Report
from wattle.v1.reports import ReportSide, TradeReport
from wattle.venue.calendar import date_number, sydney
from wattle.venue.catalogue import Instrument
from wattle.venue.report_types import REPORT_TYPES
from wattle_admin.desk import Desk
from wattle_admin.errors import Invalid
from wattle_admin.rpcs.fields import (
    check_asx_trade,
    check_participant,
    find_legs,
    find_on_asx_trade,
    read_bases,
    read_date,
    read_page_token,
    read_price_or_zero,
    read_time,
)
from wattle_admin.rpcs.trades import describe_trade, page_of_trades, read_trade_key, standing_of


async def report_trade(desk: Desk, request: api.ReportTradeRequest) -> api.ReportTradeResponse:
    if not request.legs:
        raise Invalid("give a trade to report")
    terms = _read_terms(desk, request)
    parts = find_legs(desk, [leg.symbol for leg in request.legs])
    check_asx_trade(desk.venue.exchange_of(parts[0]), parts[0].series.symbol, "trade reports")
    reports = [
        _read_leg(desk, leg, part, terms) for leg, part in zip(request.legs, parts, strict=True)
    ]
    answer = await desk.act_on(parts[0], Report(reports))
    keys = {(key.book_id, key.match_event, key.match_group) for key in answer.reported}
    trades = desk.venue.partitions[parts[0].partition].trades
    made = [deal for deal in trades.latest if deal.key in keys]
    return api.ReportTradeResponse(
        trades=[describe_trade(desk, deal, standing_of(deal, trades)) for deal in made]
    )


async def list_pending_reports(
    desk: Desk, request: api.ListPendingReportsRequest
) -> api.ListPendingReportsResponse:
    after = read_page_token(request.page_token)
    matches = (
        (deal, api.STANDING_PENDING)
        for partition in desk.venue.partitions.values()
        for deal in partition.trades.pending.values()
        if deal.serial > after
    )
    trades, token = page_of_trades(desk, matches, request.page_size)
    return api.ListPendingReportsResponse(trades=trades, next_page_token=token)


async def finish_report(desk: Desk, request: api.FinishReportRequest) -> api.FinishReportResponse:
    instrument = find_on_asx_trade(desk, request.symbol, "trade reports")
    key = read_trade_key(instrument, request.match_id)
    await desk.act_on(instrument, FinishReport(key, request.withdraw))
    return api.FinishReportResponse()


def _read_terms(desk: Desk, request: api.ReportTradeRequest) -> TradeReport:
    """What all the legs share."""
    terms = TradeReport(
        report_type=_read_report_type(request.report_type),
        basis_of_quotation="".join(read_bases(request.bases_of_quotation)),
        initial=request.initial,
    )
    if request.settlement_date:
        terms.settlement_date = read_date(request.settlement_date)
    if request.HasField("as_of"):
        time = read_time(request.as_of)
        if time > desk.venue.now():
            raise Invalid("a trade cannot have been agreed later than now")
        agreed = sydney(time)
        terms.as_of_date, terms.as_of_time = date_number(agreed), int(f"{agreed:%H%M%S}")
    return terms


def _read_report_type(text: str) -> int:
    for kind in REPORT_TYPES.values():
        if text.upper() in (kind.name, str(kind.code)):
            return kind.code
    names = ", ".join(kind.name for kind in REPORT_TYPES.values())
    raise Invalid(f"{text!r} is not a trade report type: choose from {names}")


def _read_leg(
    desk: Desk, leg: api.ReportedLeg, instrument: Instrument, terms: TradeReport
) -> TradeReport:
    check_participant(desk, leg.buyer)
    check_participant(desk, leg.seller)
    report = terms.copy()
    report.book_id, report.quantity = instrument.series.book_id, leg.quantity
    report.price = read_price_or_zero(leg.price)
    report.buyer = ReportSide(leg.buyer)
    report.seller = ReportSide(leg.seller, short_quantity=leg.short_quantity)
    return report

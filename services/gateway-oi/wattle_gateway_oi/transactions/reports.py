"""Trade reports (MO75, MO76, MO77), and what can become of a trade (CC19, CC86, CC87)."""

from typing import TypeVar

from wattle.oi.backend import FoundTrade
from wattle.oi.backend_link import BackendUnavailable
from wattle.oi.naming import EXTENDED_SCALE
from wattle.protocols.oi import reports
from wattle.protocols.oi.api import Status
from wattle.protocols.oi.codes import ExchOrderType, YesNo
from wattle.protocols.oi.series import Series
from wattle.protocols.oi.shared import NO_EXTENDED_PRICE, AsxExchangeInfo, Party
from wattle.protocols.oi.transactions import CC87
from wattle.v1.commands import CancelTrade, FinishReport, Report
from wattle.v1.orders import Side
from wattle.v1.reports import ReportSide, TradeReport
from wattle.venue.catalogue import Instrument
from wattle.venue.rejects import Reject
from wattle.venue.wire_limits import MAX_PRICE
from wattle_gateway_oi.refusals import Aborted, Refusal
from wattle_gateway_oi.transactions import fields
from wattle_gateway_oi.transactions.sender import Sender, Step, one_partition

_TwoSided = reports.TradeReport2Trans | reports.ComboTradeReportTransItem
_NOT_GIVEN = (0, NO_EXTENDED_PRICE, AsxExchangeInfo.from_text("").extended_price_q)
"""The last is what the spaces of a blank `exchange_info_s` spell."""

T = TypeVar("T")


def report_one_side(sender: Sender, request: reports.TradeReport1Trans) -> list[Step]:
    instrument, order = sender.instrument(request.series), request.order_var
    side = fields.side(order.bid_or_ask_c)
    own = reports.TrdRptCust(
        ex_client_s=order.ex_client_s,
        customer_info_s=order.customer_info_s,
        exchange_info_s=request.exchange_info_s,
        exch_order_type_n=order.exch_order_type_n,
        give_up_member=request.give_up_member,
        regulatory_data_s=request.regulatory_data_s,
        short_sell_quantity_i=request.short_sell_quantity_i,
    )
    report = _report(instrument, request, order.premium_i, [own])
    report.quantity, report.report_type = fields.quantity(order.mp_quantity_i), order.ext_t_state_c
    ours, theirs = _side(own, sender.profile.participant), ReportSide(_firm(sender, request.party))
    report.buyer, report.seller = (ours, theirs) if side is Side.BUY else (theirs, ours)
    return [Step(instrument.partition, Report([report], side))]


def report_both_sides(sender: Sender, request: reports.TradeReport2Trans) -> list[Step]:
    return _report_legs(sender, [request], request.ext_t_state_c)


def report_combination(sender: Sender, request: reports.ComboTradeReportTrans) -> list[Step]:
    if not request.item:
        raise Aborted(Reject.WRONG_NUMBER_OF_LEGS)
    return _report_legs(sender, [*request.item], request.ext_t_state_c)


async def cancel_trade(sender: Sender, request: reports.CancelTrade) -> list[Step]:
    key, partition = await _find(sender, request.series, request.ext_seq_nbr_i)
    return [Step(partition, CancelTrade(key))]


async def finish_report(sender: Sender, request: reports.InitialTradeReportTrans) -> list[Step]:
    key, partition = await _find(sender, request.series, request.ext_seq_nbr_i)
    return [Step(partition, FinishReport(key, withdraw=request.transaction_type == CC87.type))]


def _report_legs(sender: Sender, legs: list[_TwoSided], report_type: int) -> list[Step]:
    instruments = [sender.instrument(leg.series) for leg in legs]
    action = Report([])
    for instrument, leg in zip(instruments, legs, strict=True):
        report = _report(instrument, leg, leg.premium_i, [leg.bid_side, leg.ask_side])
        report.quantity, report.report_type = fields.quantity(leg.mp_quantity_i), report_type
        # Each side's `party` is its counterparty.
        report.buyer = _side(leg.bid_side, _firm(sender, leg.ask_side.party))
        report.seller = _side(leg.ask_side, _firm(sender, leg.bid_side.party))
        action.reports.append(report)
    return [Step(one_partition(instruments), action)]


def _report(
    instrument: Instrument,
    request: reports.TradeReport1Trans | _TwoSided,
    premium: int,
    sides: list[reports.TrdRptCust],
) -> TradeReport:
    overlays = [AsxExchangeInfo.from_text(each.exchange_info_s) for each in sides]
    prices = {each.extended_price_q for each in overlays}.difference(_NOT_GIVEN)
    extended = _agreed(prices, 0, Reject.PRICE_NOT_ALLOWED)
    price = extended * instrument.quoted_unit // EXTENDED_SCALE or premium * instrument.premium_unit
    if abs(price) > MAX_PRICE:
        raise Aborted(Reject.PRICE_NOT_ALLOWED)
    bases = {each.boq_list_s for each in overlays} - {""}
    return TradeReport(
        book_id=instrument.series.book_id,
        price=price,
        settlement_date=_number(request.settlement_date_s),
        as_of_date=_number(request.time_of_agreement_date_s),
        as_of_time=_number(request.time_of_agreement_time_s),
        basis_of_quotation=_agreed(bases, "", Reject.INVALID_BASIS_OF_QUOTATION),
        initial=any(each.initial_trd_report_c == YesNo.YES for each in overlays),
    )


def _side(side: reports.TrdRptCust, participant: int) -> ReportSide:
    short_sale = fields.flags(side.exch_order_type_n, ExchOrderType.SHORT_SELL.value)
    short_quantity = fields.short_quantity(side.short_sell_quantity_i)
    if short_sale and not short_quantity:
        raise Aborted(Reject.INVALID_SHORT_QUANTITY)
    if short_quantity and not short_sale:
        raise Aborted(Reject.SHORT_QUANTITY_WITHOUT_SHORT_SELL)
    text = fields.text(
        side.ex_client_s,
        side.customer_info_s,
        AsxExchangeInfo.from_text(side.exchange_info_s).trade_report_info_s,
        side.give_up_member,
        side.regulatory_data_s,
    )
    return ReportSide(participant, text, short_quantity)


def _firm(sender: Sender, party: Party) -> int:
    participant = sender.names.participant(party)
    if participant is None:
        raise Aborted(Reject.INVALID_COUNTERPARTY)
    return participant


def _agreed(given: set[T], default: T, otherwise: Reject) -> T:
    """Either side may give it, but they must not differ."""
    if len(given) > 1:
        raise Aborted(otherwise)
    return next(iter(given), default)


def _number(digits: str) -> int:
    """A date or a time, or 0 for a blank one."""
    if digits and not (digits.isascii() and digits.isdigit()):
        raise Aborted(Reject.INVALID_REPORT_DATE)
    return int(digits or 0)


async def _find(sender: Sender, series: Series, slip_number: int) -> FoundTrade:
    slip_number = fields.quantity(slip_number, Reject.TRADE_NOT_FOUND)
    try:
        found = await sender.trade_handler.find_trade(sender.profile.participant, slip_number)
    except BackendUnavailable:
        raise Refusal(Status.NOBACKEND) from None
    if found is None or found.key.book_id not in sender.names.catalogue.instruments:
        raise Aborted(Reject.TRADE_NOT_FOUND)
    traded = sender.names.series(found.key.book_id)
    if not series.selects(traded):
        raise Aborted(Reject.TRADE_NOT_FOUND)
    sender.check_market(traded.market_c)
    return found

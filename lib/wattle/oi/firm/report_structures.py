"""One firm's side of a trade report, as BO5, MQ78 and MQ80 show it."""

from dataclasses import fields as members
from typing import Any, Final

from wattle.oi.firm import fields
from wattle.oi.firm.echoes import Part, sent_as, verbatim
from wattle.oi.firm.fields import Texts, i64
from wattle.oi.firm.notices import ReportNotice, own_and_other
from wattle.oi.naming import Names
from wattle.protocols.oi import order_events as events
from wattle.protocols.oi import reports
from wattle.protocols.oi.codes import (
    Block,
    ChangeReason,
    DealSource,
    ExchOrderType,
    OrderType,
    TradeCondition,
    TransAck,
    Validity,
    YesNo,
)
from wattle.protocols.oi.orders import OrderVar
from wattle.protocols.oi.shared import (
    NO_EXTENDED_PRICE,
    AsxExchangeInfo,
    MatchId,
    MessageType,
    TimeSpec,
    TradingCode,
)
from wattle.protocols.oi.transactions import MO75, MO76, MO77
from wattle.v1.events import ReportUpdate
from wattle.v1.orders import Side, Status
from wattle.v1.reports import ReportSide, TradeKey
from wattle.venue.client_text import capacity

_FOR_ONE_SIDE: Final = MessageType.of("MO331")
_FOR_BOTH_SIDES: Final = MessageType.of("MO332")
"""The operator's forms of MO75 and MO76."""
_FREE_TEXT_SIZE: Final = AsxExchangeInfo.LAYOUT.fields["trade_report_info_s"].size


class ReportView:
    def __init__(self, names: Names, update: ReportUpdate) -> None:
        self._names = names
        self._update = update
        self._report = report = update.report
        self._own, self._other = own_and_other(report, update.side)
        self._premium = fields.premium(names, report.book_id, report.price)
        self._quantity = i64(report.quantity)
        self.order_id = self._own.order_id
        self.series = fields.series(names, report.book_id)
        self.reporter = names.trading_code(self._own.participant, self._own.user)
        self.client = Texts.of(self._own.text).client

    def told(self, notice: ReportNotice) -> list[Part]:
        """The sub-items of its BO5."""
        update, request = self._update, notice.request
        fills = [] if update.key is None else self._fills(update.key)
        if notice.was_waiting:
            return [*fills, self._departure(notice)]
        outcome = events.OrderReturnInfo(
            trans_ack_i=TransAck.RESTING if update.status is Status.RESTING else TransAck.FILLED,
            order_number_u=self.order_id,
            originator_trading_code=self.reporter,
            execution_timestamp=TimeSpec.from_ns(update.time),
        )
        return [outcome, self._echo(b"" if request is None else request.echo), *fills]

    def for_reporter(self) -> reports.AnswerTrdReportItem:
        return reports.AnswerTrdReportItem(
            trading_code=self.reporter,
            transaction_type=MO75.type,
            order_number_u=self.order_id,
            **self._one_side(self._own),
        )

    def for_counterparty(self) -> reports.AnswerTrdReportPartyItem:
        """Without the reporting firm's user, client, text or short sale."""
        bare = self._one_side(ReportSide(self._own.participant))
        shared = {member.name for member in members(reports.AnswerTrdReportPartyItem)}
        return reports.AnswerTrdReportPartyItem(
            trading_code=self._names.trading_code(self._own.participant, ""),
            transaction_type=MO75.type,
            order_number_u=self.order_id,
            **{name: value for name, value in bare.items() if name in shared},
        )

    def _echo(self, echo: bytes) -> Part:
        if sent_as(MO75, echo) is not None:
            return verbatim(reports.TradeReport1Trans, echo)
        if sent_as(MO76, echo) is not None:
            return verbatim(reports.TradeReport2Trans, echo)
        by_operator = not self._own.user
        if self._update.side is Side.NONE:
            by_user = MO76.type if sent_as(MO77, echo) is None else MO77.type
            return self._both_sides(_FOR_BOTH_SIDES if by_operator else by_user)
        if by_operator:
            return reports.TradeReport1TransP(
                transaction_type=_FOR_ONE_SIDE,
                trading_code=self.reporter,
                **self._one_side(self._own),
            )
        return reports.TradeReport1Trans(**self._one_side(self._own))

    def _one_side(self, own: ReportSide) -> dict[str, Any]:
        """The fields that every structure for one side has."""
        side = self._side(own)
        order_var = OrderVar(
            mp_quantity_i=self._quantity,
            premium_i=self._premium,
            block_n=Block.ORDINARY,
            time_validity_n=Validity.DAY,
            exch_order_type_n=side.exch_order_type_n,
            ex_client_s=side.ex_client_s,
            customer_info_s=side.customer_info_s,
            bid_or_ask_c=int(self._update.side),
            ext_t_state_c=self._report.report_type,
            order_type_c=OrderType.LIMIT,
        )
        return {
            "series": self.series,
            "order_var": order_var,
            "party": side.party,
            "exchange_info_s": side.exchange_info_s,
            "give_up_member": side.give_up_member,
            "regulatory_data_s": side.regulatory_data_s,
            "short_sell_quantity_i": side.short_sell_quantity_i,
            **self._dates(),
        }

    def _both_sides(self, transaction: MessageType) -> reports.TradeReport2Trans:
        return reports.TradeReport2Trans(
            transaction_type=transaction,
            series=self.series,
            mp_quantity_i=self._quantity,
            premium_i=self._premium,
            ext_t_state_c=self._report.report_type,
            bid_side=self._side(self._report.buyer),
            ask_side=self._side(self._report.seller),
            **self._dates(),
        )

    def _side(self, side: ReportSide) -> reports.TrdRptCust:
        report, texts = self._report, Texts.of(side.text)
        exact = self._names.price(report.book_id, self._premium) == report.price
        extended = i64(self._names.extended_price(report.book_id, report.price))
        overlay = AsxExchangeInfo(
            trade_report_info_s=texts.exchange_info[:_FREE_TEXT_SIZE],
            boq_list_s=report.basis_of_quotation,
            initial_trd_report_c=YesNo.of(report.initial),
            extended_price_q=NO_EXTENDED_PRICE if exact else extended,
        )
        return reports.TrdRptCust(
            party=self._names.party(self._other.participant),
            ex_client_s=texts.client,
            customer_info_s=texts.customer_info,
            exchange_info_s=overlay.as_text(),
            exch_order_type_n=_short_sale(side),
            give_up_member=texts.clearer,
            regulatory_data_s=texts.regulatory,
            short_sell_quantity_i=i64(side.short_quantity),
        )

    def _dates(self) -> dict[str, Any]:
        report = self._report
        return {
            "settlement_date_s": _digits(report.settlement_date, 8),
            "time_of_agreement_date_s": _digits(report.as_of_date, 8),
            "time_of_agreement_time_s": _digits(report.as_of_time, 6),
        }

    def _fills(self, key: TradeKey) -> list[Part]:
        crossing = self._update.side is Side.NONE
        source = DealSource.REPORTED_CROSSING if crossing else DealSource.REPORTED
        parts: list[Part] = []
        for side in (Side.BUY, Side.SELL) if crossing else (self._update.side,):
            own, other = own_and_other(self._report, side)
            trade = events.OrderTradeInfo(
                match_id=MatchId(key.match_event, key.match_group),
                trade_price_i=self._premium,
                trade_quantity_i=self._quantity,
                deal_source_c=source,
                bid_or_ask_c=int(side),
            )
            detail = events.OrderTradeInfoAsx(
                opposing_order_number_u=other.order_id,
                trade_condition_n=crossing * TradeCondition.CROSSING,
                exch_order_type_n=_short_sale(own),
                ext_t_state_c=self._report.report_type,
                opposing_deal_source_c=source,
                bid_or_ask_c=int(side),
                trade_short_sell_quantity_i=i64(own.short_quantity),
                counter_order_capacity_c=capacity(other.text),
            )
            parts += [trade, detail]
        return parts

    def _departure(self, notice: ReportNotice) -> events.OrderChangeSeparate:
        """It is no longer waiting: it has been matched, or deleted."""
        update, request = self._update, notice.request
        if request is not None:
            originator = self._names.trading_code(request.participant, request.user)
        else:
            originator = TradingCode() if update.key is None else self.reporter
        return events.OrderChangeSeparate(
            series=self.series,
            order_number_u=self.order_id,
            bid_or_ask_c=int(update.side),
            change_reason_c=int(update.reason) if update.key is None else ChangeReason.TRADED,
            ex_client_s=self.client,
            customer_info_s=Texts.of(self._own.text).customer_info,
            originator_trading_code=originator,
            execution_timestamp=TimeSpec.from_ns(update.time),
        )


def _short_sale(side: ReportSide) -> int:
    return ExchOrderType.SHORT_SELL if side.short_quantity else 0


def _digits(number: int, width: int) -> str:
    return f"{number:0{width}d}"[-width:] if number else ""

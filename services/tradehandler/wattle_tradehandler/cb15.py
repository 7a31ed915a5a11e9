"""One side of a trade, as its own firm sees it."""

from functools import lru_cache
from typing import Final

from wattle.oi.deal_sources import CENTRE_POINT_SOURCES
from wattle.oi.firm.fields import Texts, exch_order_type, i64
from wattle.oi.naming import Names
from wattle.protocols.oi import reports, trades
from wattle.protocols.oi.codes import ExchOrderType, OrderType, RectifyState, TradeType, YesNo
from wattle.protocols.oi.shared import (
    NO_EXTENDED_PRICE,
    Account,
    AsxExchangeInfo,
    MatchId,
    Party,
    TimeSpec,
)
from wattle.protocols.oi.structure import Structure
from wattle.venue.client_text import capacity
from wattle_tradehandler import details
from wattle_tradehandler.deals import INSTANCE, Cancellation, Notice, Part

_LE_STATE: Final = 4
_ACTIVE: Final = 1
"""ASX sends no other value in either field."""
_FREE_TEXT: Final = slice(AsxExchangeInfo.LAYOUT.fields["trade_report_info_s"].size)

_texts: Final = lru_cache(maxsize=1024)(Texts.of)


def sub_items(names: Names, notice: Notice) -> list[Structure]:
    found: list[Structure] = []
    for part in notice.parts:
        found += SideView(names, part).told(notice.sequence, notice.reversed_at)
    return found


class SideView:
    def __init__(self, names: Names, part: Part) -> None:
        self._names = names
        self._deal, self._side = part.deal, part.side
        self._own = own = part.deal.party(part.side)
        self._other = part.deal.counterparty(part.side)
        self._texts = _texts(own.text)
        self._user = user = names.trading_code(own.participant, own.user)
        self._account = Account(user.country_id_s, user.ex_customer_s, self._texts.client)

    def told(self, sequence: int, reversed_at: int) -> list[Structure]:
        """Its share of a CB15."""
        deal, counterparty = self._deal, self._counterparty()
        terms = trades.ClTradeAsxApi(
            party=counterparty,
            settlement_date_s=str(deal.settles),
            trade_slip_number_i=deal.slip_number,
            trade_condition_n=details.condition(deal),
            ext_t_state_c=details.report_type(deal),
            counter_order_capacity_c=self._counter_capacity(),
        )
        base = self._base(sequence, reversed_at, counterparty)
        return [base, terms, *details.extras(deal), *self._disclosures()]

    def pending(self) -> list[Structure]:
        """Its share of an initial report in CA114."""
        internal = reports.ClTradeInternalAsx(
            trading_code=self._user,
            user_code=self._user,
            account=self._account,
            give_up_member=self._clearer(),
            customer_info_s=self._texts.customer_info,
            order_type_c=OrderType.LIMIT,
            exch_order_type_n=self._order_type(),
            counter_order_capacity_c=self._counter_capacity(),
        )
        return [internal, *self._disclosures()]

    def cancelled(self, cancellation: Cancellation) -> reports.AnsRectTItem:
        """Its item in CA14."""
        deal = self._deal
        user = self._names.trading_code(self._own.participant, cancellation.user)
        cancelled_on, cancelled_at = details.date_and_time(cancellation.time)
        made_on, made_at = details.date_and_time(deal.trade.time)
        return reports.AnsRectTItem(
            created_date_s=cancelled_on,
            created_time_s=cancelled_at,
            asof_date_s=made_on,
            asof_time_s=made_at,
            clearing_date_s=str(deal.date),
            orig_clearing_date_s=str(deal.date),
            trading_code=user,
            user_code=user,
            series=details.decode_series(deal.listing.series),
            rectify_trade_number_i=cancellation.number,
            ext_seq_nbr_i=deal.slip_number,
            state_c=RectifyState.COMPLETED if cancellation.completed else RectifyState.HOLDING,
            bought_or_sold_c=int(self._side),
            new_account=self._account,
            account=self._account,
            trade_quantity_i=i64(deal.trade.quantity),
            deal_price_i=details.premium(deal),
            trade_short_sell_quantity_i=i64(self._own.short_quantity),
        )

    def _base(self, sequence: int, reversed_at: int, counterparty: Party) -> trades.ClTradeBaseApi:
        deal, side, trade = self._deal, self._side, self._deal.trade
        series = details.decode_series(deal.listing.series)
        made_on, made_at = details.date_and_time(trade.time)
        changed_on, changed_at = details.date_and_time(reversed_at or trade.time)
        return trades.ClTradeBaseApi(
            trading_code=self._user,
            series=series,
            give_up_member=self._clearer(),
            order_number_u=self._own.order_id,
            sequence_number_i=sequence,
            trade_number_i=deal.trade_number(side),
            deal_price_i=details.premium(deal),
            trade_quantity_i=i64(trade.quantity),
            account=self._account,
            customer_info_s=self._texts.customer_info,
            bought_or_sold_c=int(side),
            deal_source_c=details.source(deal, side),
            trade_type_c=TradeType.REVERSING if reversed_at else TradeType.STANDARD,
            le_state_c=_LE_STATE,
            user_code=self._user,
            created_date_s=made_on,
            created_time_s=made_at,
            asof_date_s=made_on,
            asof_time_s=made_at,
            modified_date_s=changed_on,
            modified_time_s=changed_at,
            trade_state_c=_ACTIVE,
            deal_number_i=deal.number,
            global_deal_no_u=deal.number,
            orig_series=series,
            exchange_info_s=self._exchange_info(),
            big_attention_u=details.attention(deal, side),
            clearing_date_s=str(deal.date),
            execution_timestamp=TimeSpec.from_ns(trade.time),
            instance_c=INSTANCE,
            exch_order_type_n=self._order_type(),
            party=counterparty,
            match_id=MatchId(trade.match_event, trade.match_group),
        )

    def _counterparty(self) -> Party:
        """In an anonymous market a firm learns only what it knew: itself, or whom it declared."""
        deal = self._deal
        if deal.listing.anonymous and not deal.is_crossing and deal.trade.report is None:
            return Party()
        return self._names.party(self._other.participant)

    def _counter_capacity(self) -> str:
        return capacity(self._other.text) if self._deal.is_crossing else ""

    def _clearer(self) -> Party:
        firm = self._names.catalogue.participants.get(self._own.participant)
        if self._texts.clearer.ex_customer_s or firm is None or not firm.clearers:
            return self._texts.clearer
        return Party(self._user.country_id_s, firm.clearers[0].id)

    def _order_type(self) -> int:
        """Not even its own firm's trades show that an order was undisclosed."""
        terms = self._own.terms
        return 0 if terms is None else int(exch_order_type(terms)) & ~int(ExchOrderType.UNDISCLOSED)

    def _exchange_info(self) -> str:
        deal, report = self._deal, self._deal.trade.report
        if report is None and deal.trade.deal_source not in CENTRE_POINT_SOURCES:
            return self._texts.exchange_info
        overlay = AsxExchangeInfo(
            trade_report_info_s=self._texts.exchange_info[_FREE_TEXT],
            boq_list_s=deal.bases,
            extended_price_q=details.extended_price(deal),
        )
        if report is not None:
            # As it was reported, which is also how BO5 shows it.
            overlay.boq_list_s = report.basis_of_quotation
            overlay.initial_trd_report_c = YesNo.of(report.initial)
            if details.premium(deal) * deal.listing.premium_unit == report.price:
                overlay.extended_price_q = NO_EXTENDED_PRICE
        return overlay.as_text()

    def _disclosures(self) -> list[Structure]:
        found: list[Structure] = []
        if self._texts.regulatory:
            found.append(trades.ClTradeRegulatoryAsx(regulatory_data_s=self._texts.regulatory))
        if short := self._own.short_quantity:
            found.append(trades.ClTradeShortAsx(trade_short_sell_quantity_i=i64(short)))
        return found

"""A trade as the market sees it. Whatever is one firm's own must stay out of this file."""

from typing import Any, Final

from wattle.oi.deal_sources import CENTRE_POINT_SOURCES
from wattle.oi.firm.fields import i64
from wattle.oi.naming import Names
from wattle.protocols.oi import trades
from wattle.protocols.oi.codes import Block, ExchOrderType, TradeType
from wattle.protocols.oi.shared import TimeSpec
from wattle.protocols.oi.structure import Structure
from wattle.v1.orders import DealSource, Side
from wattle.venue.report_types import REPORT_TYPES
from wattle_tradehandler import details
from wattle_tradehandler.deals import INSTANCE, SIDES, Deal, Notice

_BOOKINGS: Final = frozenset(
    {
        DealSource.CONTINUOUS_BOOKING,
        DealSource.AUCTION_BOOKING,
        DealSource.CENTRE_POINT_BOOKING,
        DealSource.POST_CLOSE_BOOKING,
    }
)


def sub_items(names: Names, notice: Notice) -> list[Structure]:
    found: list[Structure] = []
    for deal in [part.deal for part in notice.parts]:
        if _is_placeholder(deal):
            found += _placeholder(deal, notice.sequence)
        else:
            found += in_full(names, deal, notice.sequence, deal.listing.anonymous)
        if notice.reversed_at:
            found.append(_reversal(notice.reversed_at))
    return found


def in_full(names: Names, deal: Deal, sequence: int, anonymous: bool) -> list[Structure]:
    base = _base(deal, sequence)
    base.deal_price_i, base.deal_quantity_i = details.premium(deal), i64(deal.trade.quantity)
    terms = trades.ClDealAsx(
        trade_slip_number_i=deal.slip_number,
        exch_order_type_n=_order_types(deal),
        trade_condition_n=details.condition(deal),
        settlement_date_s=str(deal.settles),
        ext_t_state_c=details.report_type(deal),
    )
    sides = [_side(names, deal, side, anonymous) for side in SIDES]
    return [base, terms, *sides, *details.extras(deal)]


def _is_placeholder(deal: Deal) -> bool:
    report = deal.trade.report
    if report is None:
        return deal.trade.deal_source in _BOOKINGS
    return report.initial or REPORT_TYPES[report.report_type].accounting


def _placeholder(deal: Deal, sequence: int) -> list[Structure]:
    """A report's has the numbers by which its firm can find it. A booking's has none."""
    reported = deal.trade.report is not None
    sides = [
        trades.ClTradeAnonymousAsx(
            order_number_u=deal.party(side).order_id if reported else 0,
            block_n=Block.ORDINARY,
            bought_or_sold_c=int(side),
            trade_number_i=deal.trade_number(side) if reported else 0,
        )
        for side in SIDES
    ]
    terms = trades.ClDealAsx(trade_slip_number_i=deal.slip_number if reported else 0)
    return [_base(deal, sequence), terms, *sides]


def _reversal(time: int) -> trades.ClTradeCancelAsx:
    day, clock = details.date_and_time(time)
    return trades.ClTradeCancelAsx(
        as_of_date_s=day,
        as_of_time_s=clock,
        modified_date_s=day,
        modified_time_s=clock,
        trade_type_c=TradeType.REVERSING,
    )


def _base(deal: Deal, sequence: int) -> trades.ClDealBase:
    return trades.ClDealBase(
        series=details.decode_series(deal.listing.series),
        execution_timestamp=TimeSpec.from_ns(deal.trade.time),
        sequence_number_u=sequence,
        instance_c=INSTANCE,
    )


def _order_types(deal: Deal) -> int:
    """Only these two are public."""
    trade = deal.trade
    flags = ExchOrderType.CENTRE_POINT if trade.deal_source in CENTRE_POINT_SOURCES else 0
    for party in (trade.buyer, trade.seller):
        if party.terms is not None and party.terms.stabilisation:
            flags |= ExchOrderType.PRICE_STABILISATION
    return flags


def _side(names: Names, deal: Deal, side: Side, anonymous: bool) -> Structure:
    party = deal.party(side)
    fields: dict[str, Any] = {
        "order_number_u": 0 if deal.trade.deal_source in CENTRE_POINT_SOURCES else party.order_id,
        "block_n": Block.ORDINARY,
        "bought_or_sold_c": int(side),
        "deal_source_c": details.source(deal, side),
        "trade_number_i": deal.trade_number(side),
        "big_attention_u": details.attention(deal, side),
    }
    if anonymous:
        return trades.ClTradeAnonymousAsx(**fields)
    return trades.ClTradePublicAsx(participant=names.party(party.participant), **fields)

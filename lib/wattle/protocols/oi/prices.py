"""Prices that the exchange works out: equilibrium prices, price limits and settlement prices."""

from typing import Annotated, ClassVar

from wattle.protocols.oi.declare import UpTo, empty, structure
from wattle.protocols.oi.field_types import (
    I32,
    I64,
    U8,
    U16,
    Count16,
    Date,
    Filler1,
    Filler2,
    Filler3,
    Time,
)
from wattle.protocols.oi.series import Series
from wattle.protocols.oi.shared import MessageType, SegmentAnswer, SegmentQuery
from wattle.protocols.oi.structure import Structure


@structure("query_tot_equil_prices_t")
class QueryTotEquilPrices(SegmentQuery):
    transaction_type: MessageType = MessageType.of("IQ12")


@structure("answer_tot_equil_prices_item_t")
class AnswerTotEquilPricesItem(Structure):
    """What an auction would do now, and the best prices that it would leave."""

    series: Series = Series()
    equilibrium_quantity_i: I64 = 0
    equilibrium_price_i: I32 = 0  # NO_PRICE once the book no longer overlaps.
    best_bid_premium_i: I32 = 0
    best_ask_premium_i: I32 = 0
    best_bid_quantity_i: I64 = 0
    best_ask_quantity_i: I64 = 0
    matching_price_type_c: U8 = 0
    filler_3_s: ClassVar[Filler3]


@structure("answer_tot_equil_prices_t")
class AnswerTotEquilPrices(Structure):
    """The download ends on a last segment whose next instance is the one that it began with."""

    transaction_type: MessageType = MessageType.of("IB12")
    segment_number_n: U16 = 0
    instance_c: U8 = 0
    next_instance_c: U8 = 0
    series_next: Series = Series()
    items_n: ClassVar[Count16]
    filler_2_s: ClassVar[Filler2]
    item: Annotated[list[AnswerTotEquilPricesItem], UpTo(1230)] = empty()


@structure("equil_price_update_t")
class EquilPriceUpdate(Structure):
    broadcast_type: MessageType = MessageType.of("BO10")
    items_n: ClassVar[Count16]
    filler_2_s: ClassVar[Filler2]
    item: Annotated[list[AnswerTotEquilPricesItem], UpTo(27)] = empty()


@structure("query_limit_trans_t")
class QueryLimitTrans(Structure):
    transaction_type: MessageType = MessageType.of("ML1")
    series: Series = Series()
    only_this_series_c: U8 = 0
    filler_3_s: ClassVar[Filler3]


@structure("answer_limit_item_t")
class AnswerLimitItem(Structure):
    series: Series = Series()
    upper_limit_i: I32 = 0
    lower_limit_i: I32 = 0
    reference_premium_i: I32 = 0


@structure("answer_limit_t")
class AnswerLimit(Structure):
    transaction_type: MessageType = MessageType.of("MA1")
    series: Series = Series()  # For the next query, or 0 in the last answer.
    items_n: ClassVar[Count16]
    filler_2_s: ClassVar[Filler2]
    item: Annotated[list[AnswerLimitItem], UpTo(1000)] = empty()


@structure("price_limit_update_t")
class PriceLimitUpdate(Structure):
    broadcast_type: MessageType = MessageType.of("BL51")
    items_n: ClassVar[Count16]
    filler_2_s: ClassVar[Filler2]
    item: Annotated[list[AnswerLimitItem], UpTo(50)] = empty()


@structure("query_prel_settlement_t")
class QueryPrelSettlement(Structure):
    transaction_type: MessageType = MessageType.of("II17")
    series: Series = Series()
    settlement_date_s: Date = ""
    segment_number_n: U16 = 0
    settlement_price_type_c: U8 = 0
    filler_1_s: ClassVar[Filler1]


@structure("answer_prel_settlement_item_t")
class AnswerPrelSettlementItem(Structure):
    series: Series = Series()
    settl_price_i: I32 = 0
    settlement_date_s: Date = ""
    settlement_price_type_c: U8 = 0
    hhmmss_s: Time = ""
    filler_1_s: ClassVar[Filler1]


@structure("answer_prel_settlement_t")
class AnswerPrelSettlement(Structure):
    """Unlike other segmented answers, this has its count first."""

    transaction_type: MessageType = MessageType.of("IA17")
    items_n: ClassVar[Count16]
    segment_number_n: U16 = 0
    item: Annotated[list[AnswerPrelSettlementItem], UpTo(1500)] = empty()


@structure("settlement_price_update_t")
class SettlementPriceUpdate(Structure):
    broadcast_type: MessageType = MessageType.of("BI63")
    items_n: ClassVar[Count16]
    filler_2_s: ClassVar[Filler2]
    item: Annotated[list[AnswerPrelSettlementItem], UpTo(30)] = empty()


@structure("set_index_value_t")
class SetIndexValue(Structure):
    """IC1. ASX lets index users update prices, and does not publish how."""

    transaction_type: MessageType = MessageType.of("IC1")
    series: Series = Series()
    last_price_i: I32 = 0


@structure("query_trade_statistics_settle_t")
class QueryTradeStatisticsSettle(Structure):
    transaction_type: MessageType = MessageType.of("IQ48")
    series: Series = Series()
    segment_number_n: U16 = 0
    date_s: Date = ""
    filler_2_s: ClassVar[Filler2]


@structure("answer_trade_statistics_settle_item_t")
class AnswerTradeStatisticsSettleItem(Structure):
    series: Series = Series()
    settle_price_i: I32 = 0


@structure("answer_trade_statistics_settle_t")
class AnswerTradeStatisticsSettle(SegmentAnswer):
    transaction_type: MessageType = MessageType.of("IA48")
    item: Annotated[list[AnswerTradeStatisticsSettleItem], UpTo(3500)] = empty()

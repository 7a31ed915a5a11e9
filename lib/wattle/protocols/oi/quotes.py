"""Market making: quotes, requests for them, and protection from being filled too fast."""

from dataclasses import field
from typing import Annotated, ClassVar

from wattle.protocols.oi.declare import UpTo, empty, structure
from wattle.protocols.oi.field_types import (
    I32,
    I64,
    U8,
    U16,
    U32,
    Count8,
    Filler2,
    Filler3,
    Quad,
)
from wattle.protocols.oi.series import Series
from wattle.protocols.oi.shared import (
    Client,
    Country,
    Customer,
    CustomerText,
    ExchangeText,
    MessageType,
    Party,
    RegulatoryText,
    SegmentAnswer,
    SegmentQuery,
    TradingCode,
)
from wattle.protocols.oi.structure import Structure


@structure("hv_price_2_trans_t", number=34001)
class HvPrice2Trans(Structure):
    """A two-sided quote."""

    transaction_type: MessageType = MessageType.of("MO37")
    series: Series = Series()
    give_up_member: Party = Party()
    order_number_bid_u: Quad = 0
    order_number_ask_u: Quad = 0
    bid_premium_i: I32 = 0
    ask_premium_i: I32 = 0
    bid_quantity_i: I64 = 0
    ask_quantity_i: I64 = 0
    bid_total_volume_i: I64 = 0
    ask_total_volume_i: I64 = 0
    block_n: U32 = 0
    time_validity_n: U16 = 0
    ex_client_s: Client = ""
    order_type_c: U8 = 0
    customer_info_s: CustomerText = ""
    exchange_info_s: ExchangeText = ""
    regulatory_data_s: RegulatoryText = ""


@structure("block_price_trans_item_t")
class BlockPriceTransItem(Structure):
    series: Series = Series()
    order_number_bid_u: Quad = 0
    order_number_ask_u: Quad = 0
    bid_premium_i: I32 = 0
    ask_premium_i: I32 = 0
    bid_quantity_i: I64 = 0
    ask_quantity_i: I64 = 0
    bid_total_volume_i: I64 = 0
    ask_total_volume_i: I64 = 0
    block_n: U32 = 0
    time_validity_n: U16 = 0
    order_type_c: U8 = 0
    ex_client_s: Client = ""
    delta_quantity_c: U8 = 0
    filler_2_s: ClassVar[Filler2]


@structure("block_price_trans_t", number=34007)
class BlockPriceTrans(Structure):
    """Two-sided quotes for several series of one partition."""

    transaction_type: MessageType = MessageType.of("MO36")
    series: Series = Series()
    give_up_member: Party = Party()
    exchange_info_s: ExchangeText = ""
    customer_info_s: CustomerText = ""
    regulatory_data_s: RegulatoryText = ""
    items_c: ClassVar[Count8]
    item: Annotated[list[BlockPriceTransItem], UpTo(14)] = empty()


@structure("multi_order_response_t", number=34906)
class MultiOrderResponse(Structure):
    """Why one quote of a block failed."""

    transaction_status_i: I32 = 0
    trans_ack_i: I32 = 0
    item_number_c: U8 = 0  # The first is 0.
    filler_3_s: ClassVar[Filler3]


@structure("block_order_response_t")
class BlockOrderResponse(Structure):
    broadcast_type: MessageType = MessageType.of("BO99")
    order_number_u: Quad = 0
    items_c: ClassVar[Count8]
    filler_3_s: ClassVar[Filler3]
    item: Annotated[list[MultiOrderResponse], UpTo(100)] = empty()


@structure("query_block_size_t")
class QueryBlockSize(Structure):
    transaction_type: MessageType = MessageType.of("MQ99")
    series: Series = Series()


@structure("answer_block_size_t")
class AnswerBlockSize(Structure):
    transaction_type: MessageType = MessageType.of("MA99")
    max_block_order_size_i: I32 = 0
    max_block_price_size_i: I32 = 0  # The most quotes in one MO36.


@structure("quote_request_t")
class QuoteRequest(Structure):
    """MC4, and MC2 before a crossing. A side of 0 asks for both."""

    transaction_type: MessageType = MessageType()
    series: Series = Series()
    block_n: U32 = 0
    bid_or_ask_c: U8 = 0
    filler_3_s: ClassVar[Filler3]
    mp_quantity_i: I64 = 0


@structure("quote_request_info_t")
class QuoteRequestInfo(Structure):
    """Passes a quote request on to the market."""

    broadcast_type: MessageType = MessageType.of("MI4")
    series: Series = Series()
    user_code: TradingCode = TradingCode()
    block_n: U32 = 0
    bid_or_ask_c: U8 = 0
    filler_3_s: ClassVar[Filler3]
    mp_quantity_i: I64 = 0


@structure("answer_mm_protection_item_t")
class AnswerMmProtectionItem(Structure):
    """One market maker's limits in one underlying. A limit of 0 is off."""

    quantity_protection_q: I64 = 0
    delta_protection_q: I64 = 0
    exposure_time_interval_i: I32 = 0  # Milliseconds; 0 turns protection off.
    frozen_time_i: I32 = 0  # Milliseconds; 0 is the rest of the day.
    commodity_n: U16 = 0
    country_id_s: Country = ""
    ex_customer_s: Customer = ""
    includes_futures_c: U8 = 0
    filler_2_s: ClassVar[Filler2]


@structure("set_mm_protection_t")
class SetMmProtection(Structure):
    transaction_type: MessageType = MessageType.of("DC87")
    series: Series = Series()
    da87: AnswerMmProtectionItem = field(default_factory=AnswerMmProtectionItem)


@structure("mm_protection_update_t")
class MmProtectionUpdate(Structure):
    broadcast_type: MessageType = MessageType.of("BU87")
    chg_type_n: U16 = 0
    filler_2_s: ClassVar[Filler2]
    da87: AnswerMmProtectionItem = field(default_factory=AnswerMmProtectionItem)


@structure("query_mm_protection", aliases=("query_mm_protection_t",))
class QueryMmProtection(SegmentQuery):
    transaction_type: MessageType = MessageType.of("DQ87")


@structure("answer_mm_protection", aliases=("answer_mm_protection_t",))
class AnswerMmProtection(SegmentAnswer):
    transaction_type: MessageType = MessageType.of("DA87")
    item: Annotated[list[AnswerMmProtectionItem], UpTo(500)] = empty()


@structure("market_maker_protection_info_t")
class MarketMakerProtectionInfo(Structure):
    """Protection has been triggered."""

    broadcast_type: MessageType = MessageType.of("BO38")
    trading_code: TradingCode = TradingCode()
    series: Series = Series()
    calc_quantity_protection_q: I64 = 0
    calc_delta_protection_q: I64 = 0

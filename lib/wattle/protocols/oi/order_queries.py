"""A participant's own orders: MQ8, MQ9 and MQ92, and the same for its service provider."""

from dataclasses import field
from typing import Annotated, ClassVar

from wattle.protocols.oi.declare import UpTo, empty, structure
from wattle.protocols.oi.field_types import (
    I32,
    I64,
    U8,
    U16,
    U32,
    Count16,
    Filler1,
    Filler2,
    Filler3,
    Quad,
)
from wattle.protocols.oi.order_events import (
    Order,
)
from wattle.protocols.oi.series import Series
from wattle.protocols.oi.shared import (
    Client,
    CustomerText,
    ExchangeText,
    MessageType,
    Party,
    TimeSpec,
    TradingCode,
    Whose,
)
from wattle.protocols.oi.structure import Structure


@structure("query_tot_order_t")
class QueryTotOrder(Structure):
    """MQ8, MQ9 and MQ78. The series and index are 0, then those of the last answer."""

    transaction_type: MessageType = MessageType()
    series: Series = Series()
    whose: Whose = Whose()
    order_index_u: U32 = 0


@structure("query_tot_order_p_t")
class QueryTotOrderP(QueryTotOrder):
    """MQ392 and MQ393, in which `whose` must name the participant."""


@structure("answer_tot_order_item_t")
class AnswerTotOrderItem(Structure):
    order_number_u: Quad = 0
    sequence_number_u: U32 = 0
    ob_position_u: U32 = 0
    combo_mark_c: U8 = 0
    filler_3_s: ClassVar[Filler3]
    party: Party = Party()
    order: Order = field(default_factory=Order)
    total_volume_i: I64 = 0  # 0 unless it is an iceberg.
    display_quantity_i: I64 = 0
    orig_shown_quantity_i: I64 = 0
    orig_total_volume_i: I64 = 0
    timestamp_in: TimeSpec = TimeSpec()  # When it was entered or last amended.
    timestamp_created: TimeSpec = TimeSpec()


@structure("answer_tot_order_t")
class AnswerTotOrder(Structure):
    """MA43 for active orders, and MA44 for inactive ones."""

    transaction_type: MessageType = MessageType()
    series: Series = Series()
    order_index_u: U32 = 0
    items_n: ClassVar[Count16]
    filler_2_s: ClassVar[Filler2]
    item: Annotated[list[AnswerTotOrderItem], UpTo(300)] = empty()


@structure("query_order_private_filter_t")
class QueryOrderPrivateFilter(Structure):
    """`series` and `order_number_u` say where to go on from, and `search_series` is the filter."""

    transaction_type: MessageType = MessageType.of("MQ92")
    series: Series = Series()
    search_series: Series = Series()
    whose: Whose = Whose()
    order_number_u: Quad = 0
    order_filter_i: I32 = 0
    bid_or_ask_c: U8 = 0
    filler_3_s: ClassVar[Filler3]


@structure("query_order_private_filter_p_t")
class QueryOrderPrivateFilterP(QueryOrderPrivateFilter):
    transaction_type: MessageType = MessageType.of("MQ476")


@structure("answer_order_hdr_t")
class AnswerOrderHdr(Structure):
    """The header of MA92 and MA476."""

    transaction_type: MessageType = MessageType()
    next_series: Series = Series()
    next_order_number_u: Quad = 0
    bid_or_ask_c: U8 = 0
    filler_3_s: ClassVar[Filler3]
    items_n: U16 = 0
    size_n: U16 = 0


@structure("basic_order_book_order_t", number=34817)
class BasicOrderBookOrder(Structure):
    series: Series = Series()
    owner: TradingCode = TradingCode()
    give_up_member: Party = Party()
    order_number_u: Quad = 0
    timestamp_in: TimeSpec = TimeSpec()  # When it was entered or last amended.
    timestamp_created: TimeSpec = TimeSpec()
    sequence_number_u: U32 = 0
    ob_position_u: U32 = 0
    premium_i: I32 = 0
    quantity_i: I64 = 0  # With an iceberg's hidden part.
    original_quantity_i: I64 = 0
    block_n: U32 = 0
    time_validity_n: U16 = 0
    exch_order_type_n: U16 = 0
    transaction_number_n: U16 = 0
    exchange_info_s: ExchangeText = ""
    customer_info_s: CustomerText = ""
    ex_client_s: Client = ""
    open_close_req_c: U8 = 0
    order_type_c: U8 = 0
    bid_or_ask_c: U8 = 0
    change_reason_c: U8 = 0
    filler_1_s: ClassVar[Filler1]

"""What BO5 says of a participant's orders, and its recovery by MQ151 and MQ154."""

from dataclasses import field
from typing import ClassVar

from wattle.protocols.oi.declare import structure
from wattle.protocols.oi.field_types import (
    I32,
    I64,
    U8,
    U16,
    U32,
    CharOrZero,
    Date,
    Filler1,
    Filler2,
    Filler3,
    Quad,
)
from wattle.protocols.oi.orders import (
    OrderVar,
)
from wattle.protocols.oi.series import Series
from wattle.protocols.oi.shared import (
    Client,
    CustomerText,
    ExchangeText,
    MatchId,
    MessageType,
    Party,
    TimeSpec,
    TradingCode,
)
from wattle.protocols.oi.structure import Structure


@structure("segment_instance_number_t", number=34901)
class SegmentInstanceNumber(Structure):
    """Opens each BO5."""

    segment_number_n: U16 = 0  # 1, 2 and so on, with 0 on the last or only one.
    instance_c: U8 = 0  # The partition.
    filler_1_s: ClassVar[Filler1]
    sequence_number_u: U32 = 0  # By partition, day and participant.
    trading_code: TradingCode = TradingCode()


@structure("order_return_info_t", number=34904)
class OrderReturnInfo(Structure):
    """What the sender of the transaction was told."""

    trans_ack_i: I32 = 0
    order_number_u: Quad = 0
    originator_trading_code: TradingCode = TradingCode()
    execution_timestamp: TimeSpec = TimeSpec()


@structure("order_t")
class Order(Structure):
    series: Series = Series()
    trading_code: TradingCode = TradingCode()  # Who entered it.
    order_var: OrderVar = field(default_factory=OrderVar)
    ex_user_code: TradingCode = TradingCode()  # Who last changed it.
    give_up_member: Party = Party()
    exchange_info_s: ExchangeText = ""
    order_index_u: U32 = 0
    transaction_number_n: U16 = 0  # Of the transaction that entered it: 31 for MO31.
    change_reason_c: U8 = 0
    filler_1_s: ClassVar[Filler1]


@structure("order_info_t", number=34917)
class OrderInfo(Structure):
    """The whole state of an order."""

    timestamp_in: TimeSpec = TimeSpec()
    timestamp_created: TimeSpec = TimeSpec()
    order_number_u: Quad = 0
    party: Party = Party()
    order: Order = field(default_factory=Order)
    total_volume_i: I64 = 0
    display_quantity_i: I64 = 0
    orig_total_volume_i: I64 = 0
    orig_shown_quantity_i: I64 = 0
    order_state_u: U32 = 0


@structure("order_change_combined_t", number=34902)
class OrderChangeCombined(Structure):
    """What is left of an incoming order that changed before it could rest."""

    mp_quantity_i: I64 = 0
    total_volume_i: I64 = 0
    item_number_c: U8 = 0
    bid_or_ask_c: U8 = 0
    change_reason_c: U8 = 0
    filler_1_s: ClassVar[Filler1]


@structure("order_change_separate_t", number=34903)
class OrderChangeSeparate(Structure):
    """What is left of a resting order."""

    series: Series = Series()
    order_number_u: Quad = 0
    mp_quantity_i: I64 = 0
    total_volume_i: I64 = 0
    bid_or_ask_c: U8 = 0
    change_reason_c: U8 = 0
    ex_client_s: Client = ""
    customer_info_s: CustomerText = ""
    filler_1_s: ClassVar[Filler1]
    originator_trading_code: TradingCode = TradingCode()
    execution_timestamp: TimeSpec = TimeSpec()


@structure("order_chg_sep_trans_ack_t", number=34919)
class OrderChgSepTransAck(Structure):
    trans_ack_i: I32 = 0
    order_change_separate: OrderChangeSeparate = field(default_factory=OrderChangeSeparate)


@structure("order_price_change_t", number=34905)
class OrderPriceChange(Structure):
    series: Series = Series()
    order_number_u: Quad = 0
    premium_i: I32 = 0
    execution_timestamp: TimeSpec = TimeSpec()
    bid_or_ask_c: U8 = 0
    change_reason_c: U8 = 0
    filler_2_s: ClassVar[Filler2]


@structure("order_trade_info_t", number=34920)
class OrderTradeInfo(Structure):
    """A fill."""

    match_id: MatchId = MatchId()
    trade_price_i: I32 = 0
    trade_quantity_i: I64 = 0
    item_number_c: U8 = 0
    deal_source_c: U8 = 0
    bid_or_ask_c: U8 = 0
    filler_1_s: ClassVar[Filler1]


@structure("order_leg_trade_info_t", number=34921)
class OrderLegTradeInfo(Structure):
    """A fill in one leg of a combination."""

    series: Series = Series()
    match_id: MatchId = MatchId()
    order_number_u: Quad = 0
    trade_price_i: I32 = 0
    trade_quantity_i: I64 = 0
    item_number_c: U8 = 0
    deal_source_c: U8 = 0
    bid_or_ask_c: U8 = 0
    filler_1_s: ClassVar[Filler1]


@structure("order_trade_info_asx_t", number=34922)
class OrderTradeInfoAsx(Structure):
    """What ASX adds to a fill."""

    opposing_order_number_u: Quad = 0
    trade_condition_n: U16 = 0
    exch_order_type_n: U16 = 0
    ext_t_state_c: U8 = 0
    opposing_deal_source_c: U8 = 0
    aggressive_c: U8 = 0
    bid_or_ask_c: U8 = 0
    trade_short_sell_quantity_i: I64 = 0
    counter_order_capacity_c: CharOrZero = ""
    filler_3_s: ClassVar[Filler3]


@structure("query_order_broadcast_t")
class QueryOrderBroadcast(Structure):
    """A sequence number of 0 leaves that end of the range open."""

    transaction_type: MessageType = MessageType.of("MQ151")
    series: Series = Series()
    instance_c: U8 = 0
    filler_3_s: ClassVar[Filler3]
    yyyymmdd_s: Date = ""
    broadcast_type: MessageType = MessageType.of("BO5")
    sequence_first_u: U32 = 0
    sequence_last_u: U32 = 0


@structure("query_order_broadcast_p_t")
class QueryOrderBroadcastP(Structure):
    """MQ151 as a service provider asks it."""

    transaction_type: MessageType = MessageType.of("MQ154")
    party: Party = Party()
    series: Series = Series()
    instance_c: U8 = 0
    filler_3_s: ClassVar[Filler3]
    yyyymmdd_s: Date = ""
    broadcast_type: MessageType = MessageType.of("BO5")
    sequence_first_u: U32 = 0
    sequence_last_u: U32 = 0


@structure("query_order_broadcast_next_t", number=34911)
class QueryOrderBroadcastNext(Structure):
    """The first item of each answer. An instance of 0 means that nothing is left to ask for."""

    sequence_first_next_u: U32 = 0
    instance_next_c: U8 = 0
    filler_3_s: ClassVar[Filler3]

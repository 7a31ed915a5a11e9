"""Trades agreed away from the order book, and the cancellation of trades."""

from dataclasses import field
from typing import Annotated, ClassVar

from wattle.protocols.oi.declare import UpTo, empty, structure
from wattle.protocols.oi.field_types import (
    I32,
    I64,
    U8,
    U16,
    U32,
    CharOrZero,
    Count16,
    Date,
    Filler1,
    Filler2,
    Filler3,
    Quad,
    Text,
    Time,
)
from wattle.protocols.oi.orders import (
    OrderVar,
)
from wattle.protocols.oi.series import Series
from wattle.protocols.oi.shared import (
    Account,
    Client,
    CustomerText,
    MessageType,
    OverlaidText,
    Party,
    RegulatoryText,
    SegmentAnswer,
    SegmentQuery,
    TradingCode,
)
from wattle.protocols.oi.structure import Structure


@structure("trade_report_1_trans_t", number=34021)
class TradeReport1Trans(Structure):
    """One side of a trade, which waits for the other's report."""

    transaction_type: MessageType = MessageType.of("MO75")
    series: Series = Series()
    order_var: OrderVar = field(default_factory=OrderVar)
    party: Party = Party()  # The counterparty.
    exchange_info_s: OverlaidText = ""
    give_up_member: Party = Party()
    settlement_date_s: Date = ""
    time_of_agreement_date_s: Date = ""
    time_of_agreement_time_s: Time = ""
    deferred_publication_c: U8 = 0
    filler_1_s: ClassVar[Filler1]
    regulatory_data_s: RegulatoryText = ""
    short_sell_quantity_i: I64 = 0


@structure("trade_report_1_trans_p_t", number=34119)
class TradeReport1TransP(Structure):
    """How BO5 echoes a one-sided report that Trading Operations entered."""

    transaction_type: MessageType = MessageType()
    series: Series = Series()
    trading_code: TradingCode = TradingCode()
    order_var: OrderVar = field(default_factory=OrderVar)
    party: Party = Party()
    exchange_info_s: OverlaidText = ""
    give_up_member: Party = Party()
    settlement_date_s: Date = ""
    time_of_agreement_date_s: Date = ""
    time_of_agreement_time_s: Time = ""
    deferred_publication_c: U8 = 0
    filler_1_s: ClassVar[Filler1]
    regulatory_data_s: RegulatoryText = ""
    short_sell_quantity_i: I64 = 0


@structure("trd_rpt_cust_t")
class TrdRptCust(Structure):
    """One side of a two-sided report."""

    party: Party = Party()
    ex_client_s: Client = ""
    customer_info_s: CustomerText = ""
    exchange_info_s: OverlaidText = ""
    open_close_req_c: U8 = 0
    exch_order_type_n: U16 = 0
    give_up_member: Party = Party()
    regulatory_data_s: RegulatoryText = ""
    short_sell_quantity_i: I64 = 0


@structure("trade_report_2_trans_t", number=34022)
class TradeReport2Trans(Structure):
    transaction_type: MessageType = MessageType.of("MO76")
    series: Series = Series()
    mp_quantity_i: I64 = 0
    premium_i: I32 = 0
    block_n: U32 = 0
    settlement_date_s: Date = ""
    time_of_agreement_date_s: Date = ""
    time_of_agreement_time_s: Time = ""
    ext_t_state_c: U8 = 0  # The type of report, from DQ45.
    deferred_publication_c: U8 = 0
    bid_side: TrdRptCust = field(default_factory=TrdRptCust)
    ask_side: TrdRptCust = field(default_factory=TrdRptCust)


@structure("combo_trade_report_trans_item_t")
class ComboTradeReportTransItem(Structure):
    series: Series = Series()
    mp_quantity_i: I64 = 0
    premium_i: I32 = 0
    block_n: U32 = 0
    settlement_date_s: Date = ""
    time_of_agreement_date_s: Date = ""
    time_of_agreement_time_s: Time = ""
    deferred_publication_c: U8 = 0
    filler_1_s: ClassVar[Filler1]
    bid_side: TrdRptCust = field(default_factory=TrdRptCust)
    ask_side: TrdRptCust = field(default_factory=TrdRptCust)


@structure("combo_trade_report_trans_t")
class ComboTradeReportTrans(Structure):
    transaction_type: MessageType = MessageType.of("MO77")
    series: Series = Series()
    ext_t_state_c: U8 = 0
    filler_1_s: ClassVar[Filler1]
    items_n: ClassVar[Count16]
    item: Annotated[list[ComboTradeReportTransItem], UpTo(6)] = empty()


@structure("answer_trd_report_party_item_t")
class AnswerTrdReportPartyItem(Structure):
    """An unmatched report, as its counterparty sees it."""

    trading_code: TradingCode = TradingCode()
    transaction_type: MessageType = MessageType()
    order_number_u: Quad = 0
    series: Series = Series()
    order_var: OrderVar = field(default_factory=OrderVar)
    party: Party = Party()
    sequence_number_u: U32 = 0
    exchange_info_s: OverlaidText = ""
    give_up_member: Party = Party()
    settlement_date_s: Date = ""
    time_of_agreement_date_s: Date = ""
    time_of_agreement_time_s: Time = ""
    deferred_publication_c: U8 = 0
    filler_1_s: ClassVar[Filler1]


@structure("answer_trd_report_item_t")
class AnswerTrdReportItem(AnswerTrdReportPartyItem):
    """An unmatched report, as its sender sees it."""

    regulatory_data_s: RegulatoryText = ""
    short_sell_quantity_i: I64 = 0


@structure("answer_trd_report_t")
class AnswerTrdReport(Structure):
    transaction_type: MessageType = MessageType.of("MA78")
    series: Series = Series()
    order_index_u: U32 = 0
    items_n: ClassVar[Count16]
    filler_2_s: ClassVar[Filler2]
    item: Annotated[list[AnswerTrdReportItem], UpTo(290)] = empty()


@structure("query_tot_party_t")
class QueryTotParty(Structure):
    transaction_type: MessageType = MessageType.of("MQ80")
    series: Series = Series()
    order_number_u: Quad = 0
    bid_or_ask_c: U8 = 0
    filler_3_s: ClassVar[Filler3]


@structure("answer_trd_report_party_t")
class AnswerTrdReportParty(Structure):
    transaction_type: MessageType = MessageType.of("MA80")
    series: Series = Series()
    order_number_u: Quad = 0
    items_n: ClassVar[Count16]
    bid_or_ask_c: U8 = 0
    filler_1_s: ClassVar[Filler1]
    item: Annotated[list[AnswerTrdReportPartyItem], UpTo(300)] = empty()


@structure("query_trade_report_types_t")
class QueryTradeReportTypes(SegmentQuery):
    transaction_type: MessageType = MessageType.of("DQ45")


@structure("answer_trade_report_types_item_t")
class AnswerTradeReportTypesItem(Structure):
    initial_trr_min_value_u: I64 = 0
    trc_id_s: Annotated[str, Text(10)] = ""
    trr_id_s: Annotated[str, Text(4)] = ""
    condition_s: Annotated[str, Text(32)] = ""
    authorized_c: U8 = 0
    ext_t_state_c: U8 = 0
    allow_interbank_c: U8 = 0
    allow_within_participant_c: U8 = 0
    cbo_trade_report_c: U8 = 0
    allow_non_std_settlement_c: U8 = 0
    time_of_agree_req_c: U8 = 0  # ASX always sends 3: both sides give it, and must agree.
    time_of_agree_gran_c: U8 = 0  # ASX always sends 1: a date with no time.
    filler_2_s: ClassVar[Filler2]


@structure("answer_trade_report_types_t")
class AnswerTradeReportTypes(SegmentAnswer):
    transaction_type: MessageType = MessageType.of("DA45")
    item: Annotated[list[AnswerTradeReportTypesItem], UpTo(200)] = empty()


@structure("cl_query_itn_t")
class ClQueryItn(Structure):
    """Asks for the initial reports that have not been released."""

    transaction_type: MessageType = MessageType.of("CQ114")
    series: Series = Series()
    instance_c: U8 = 0
    filler_1_s: ClassVar[Filler1]
    segment_number_n: U16 = 0
    series_id_s: Annotated[str, Text(32)] = ""  # `*` is a wildcard.


@structure("cl_answer_itn_var_hdr_t")
class ClAnswerItnVarHdr(Structure):
    transaction_type: MessageType = MessageType.of("CA114")
    segment_number_n: U16 = 0
    items_n: U16 = 0
    instance_next_c: U8 = 0
    filler_3_s: ClassVar[Filler3]


@structure("cl_trade_internal_asx_t", number=29)
class ClTradeInternalAsx(Structure):
    """The private part of one side of an initial report."""

    trading_code: TradingCode = TradingCode()
    user_code: TradingCode = TradingCode()
    account: Account = Account()
    give_up_member: Party = Party()
    big_attention_u: U32 = 0
    customer_info_s: CustomerText = ""
    open_close_req_c: U8 = 0
    trade_report_attribute_c: U8 = 0
    order_type_c: U8 = 0
    exch_order_type_n: U16 = 0
    counter_order_capacity_c: CharOrZero = ""
    filler_3_s: ClassVar[Filler3]


@structure("initial_trade_report_trans_t")
class InitialTradeReportTrans(Structure):
    """CC86 releases an initial report, and CC87 cancels it."""

    transaction_type: MessageType = MessageType()
    series: Series = Series()
    ext_seq_nbr_i: I32 = 0  # The trade slip number.


@structure("cancel_trade_t")
class CancelTrade(Structure):
    """Cancels the sender's side of a trade."""

    transaction_type: MessageType = MessageType.of("CC19")
    series: Series = Series()
    trade_number_i: I32 = 0
    ext_seq_nbr_i: I32 = 0  # The trade slip number.


@structure("query_rectify_t")
class QueryRectify(Structure):
    transaction_type: MessageType = MessageType.of("CQ14")
    series: Series = Series()
    instance_c: U8 = 0
    filler_1_s: ClassVar[Filler1]
    segment_number_n: U16 = 0
    search_series: Series = Series()


@structure("ans_rect_t_item_t")
class AnsRectTItem(Structure):
    """One cancelled side of a trade."""

    created_date_s: Date = ""  # Of the cancellation.
    created_time_s: Time = ""
    asof_date_s: Date = ""  # Of the trade.
    asof_time_s: Time = ""
    clearing_date_s: Date = ""
    orig_clearing_date_s: Date = ""
    trading_code: TradingCode = TradingCode()
    user_code: TradingCode = TradingCode()
    series: Series = Series()
    trade_number_i: I32 = 0
    rectify_trade_number_i: I32 = 0
    ext_seq_nbr_i: U32 = 0  # The trade slip number.
    state_c: U8 = 0
    bought_or_sold_c: U8 = 0
    reserved_prop_c: U8 = 0
    filler_1_s: ClassVar[Filler1]
    new_account: Account = Account()
    account: Account = Account()
    trade_quantity_i: I64 = 0
    deal_price_i: I32 = 0
    trade_short_sell_quantity_i: I64 = 0


@structure("answer_rectify_t_item_t")
class AnswerRectifyTItem(Structure):
    ans_rect_t_item: AnsRectTItem = field(default_factory=AnsRectTItem)


@structure("answer_rectify_t")
class AnswerRectify(Structure):
    transaction_type: MessageType = MessageType.of("CA14")
    segment_number_n: U16 = 0
    reserved_2_s: ClassVar[Filler2]
    partition_low: Series = Series()
    partition_high: Series = Series()
    items_n: ClassVar[Count16]
    instance_next_c: U8 = 0
    filler_1_s: ClassVar[Filler1]
    item: Annotated[list[AnswerRectifyTItem], UpTo(400)] = empty()

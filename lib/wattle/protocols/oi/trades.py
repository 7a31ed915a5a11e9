"""Trades: CB15 for those who made them, CB16 for the market, and the recovery of both."""

from typing import Annotated, ClassVar

from wattle.protocols.oi.declare import Exactly, UpTo, empty, structure, value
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
from wattle.protocols.oi.series import Series
from wattle.protocols.oi.shared import (
    Account,
    CustomerText,
    MatchId,
    MessageType,
    OverlaidText,
    Party,
    RegulatoryText,
    TimeSpec,
    TradingCode,
)
from wattle.protocols.oi.structure import Structure


@structure("cl_trade_base_api_t", number=3)
class ClTradeBaseApi(Structure):
    """One side of a trade, as its participant sees it."""

    trading_code: TradingCode = TradingCode()
    series: Series = Series()
    give_up_member: Party = Party()
    order_number_u: Quad = 0
    sequence_number_i: I32 = 0  # By day and participant.
    trade_number_i: I32 = 0  # Ties this to its side of the CB16.
    deal_price_i: I32 = 0
    trade_quantity_i: I64 = 0
    account: Account = Account()
    customer_info_s: CustomerText = ""
    bought_or_sold_c: U8 = 0
    deal_source_c: U8 = 0
    open_close_req_c: U8 = 0
    trade_type_c: U8 = 0
    le_state_c: U8 = 0  # ASX always sends 4.
    user_code: TradingCode = TradingCode()
    created_date_s: Date = ""
    created_time_s: Time = ""
    asof_date_s: Date = ""
    asof_time_s: Time = ""
    modified_date_s: Date = ""
    modified_time_s: Time = ""
    trade_state_c: U8 = 0  # ASX always sends 1.
    attention_c: U8 = 0
    deal_number_i: I32 = 0
    global_deal_no_u: U32 = 0
    orig_trade_number_i: I32 = 0
    orig_series: Series = Series()
    exchange_info_s: OverlaidText = ""
    big_attention_u: U32 = 0
    clearing_date_s: Date = ""
    execution_timestamp: TimeSpec = TimeSpec()
    trade_venue_c: U8 = 0
    instance_c: U8 = 0
    exch_order_type_n: U16 = 0
    party: Party = Party()  # The counterparty.
    trade_rep_code_n: U16 = 0
    filler_2_s: ClassVar[Filler2]
    match_id: MatchId = MatchId()


@structure("cl_trade_asx_api_t", number=65)
class ClTradeAsxApi(Structure):
    party: Party = Party()
    settlement_date_s: Date = ""
    trade_slip_number_i: I32 = 0
    trade_condition_n: U16 = 0
    ext_t_state_c: U8 = 0
    counter_order_capacity_c: CharOrZero = ""


@structure("cl_trade_regulatory_asx_t", number=35)
class ClTradeRegulatoryAsx(Structure):
    regulatory_data_s: RegulatoryText = ""


@structure("cl_trade_short_asx_t", number=36)
class ClTradeShortAsx(Structure):
    trade_short_sell_quantity_i: I64 = 0


@structure("cl_deal_base_t", number=24)
class ClDealBase(Structure):
    """A trade, as the market sees it."""

    series: Series = Series()
    execution_timestamp: TimeSpec = TimeSpec()
    sequence_number_u: U32 = 0
    deal_price_i: I32 = 0
    deal_quantity_i: I64 = 0
    segment_number_n: U16 = 0
    instance_c: U8 = 0
    filler_1_s: ClassVar[Filler1]


@structure("cl_deal_asx_t", number=25)
class ClDealAsx(Structure):
    trade_slip_number_i: I32 = 0
    exch_order_type_n: U16 = 0
    trade_condition_n: U16 = 0
    settlement_date_s: Date = ""
    ext_t_state_c: U8 = 0
    filler_3_s: ClassVar[Filler3]


@structure("cl_trade_public_asx_t", number=27)
class ClTradePublicAsx(Structure):
    """One side of a deal, in a market that shows brokers."""

    participant: Party = Party()
    order_number_u: Quad = 0
    block_n: U32 = 0
    bought_or_sold_c: U8 = 0
    deal_source_c: U8 = 0
    filler_2_s: ClassVar[Filler2]
    trade_number_i: I32 = 0
    big_attention_u: U32 = 0


@structure("cl_trade_anonymous_asx_t", number=28)
class ClTradeAnonymousAsx(Structure):
    """One side of a deal, in a market that does not."""

    order_number_u: Quad = 0
    block_n: U32 = 0
    bought_or_sold_c: U8 = 0
    deal_source_c: U8 = 0
    filler_2_s: ClassVar[Filler2]
    trade_number_i: I32 = 0
    big_attention_u: U32 = 0


@structure("cl_trade_cancel_asx_t", number=30)
class ClTradeCancelAsx(Structure):
    as_of_date_s: Date = ""
    as_of_time_s: Time = ""
    modified_date_s: Date = ""
    modified_time_s: Time = ""
    trade_type_c: U8 = 0
    filler_3_s: ClassVar[Filler3]


@structure("cl_combo_series_asx_t", number=42)
class ClComboSeriesAsx(Structure):
    """The derivative series of a combination that also has an equity leg."""

    new_series: Series = Series()


@value("cl_deal_trade_report_asx_item_t", aliases=("cl_deal_extended_price_asx_item_t",))
class CorpActionItem(Structure):
    """A basis of quotation, or blank."""

    corp_action_code_s: Annotated[str, Text(2)] = ""
    filler_2_s: ClassVar[Filler2]


@structure("cl_deal_trade_report_asx_t", number=26)
class ClDealTradeReportAsx(Structure):
    extended_price_q: I64 = 0  # Four decimals, or NO_EXTENDED_PRICE.
    as_of_date_s: Date = ""
    item: Annotated[tuple[CorpActionItem, ...], Exactly(3)] = (CorpActionItem(),) * 3


@structure("cl_deal_extended_price_asx_t", number=34)
class ClDealExtendedPriceAsx(Structure):
    """The exact price of a Centre Point trade."""

    extended_price_q: I64 = 0  # Four decimals, or NO_EXTENDED_PRICE.
    as_of_date_s: Date = ""
    item: Annotated[tuple[CorpActionItem, ...], Exactly(3)] = (CorpActionItem(),) * 3


@structure("cl_query_deal_var_t")
class ClQueryDealVar(Structure):
    """A last sequence number of 0 asks for all that there are."""

    transaction_type: MessageType = MessageType.of("CQ27")
    series: Series = Series()
    instance_c: U8 = 0
    filler_3_s: ClassVar[Filler3]
    sequence_first_u: U32 = 0
    sequence_last_u: U32 = 0
    date_s: Date = ""


@structure("cl_answer_deal_var_hdr_t")
class ClAnswerDealVarHdr(Structure):
    transaction_type: MessageType = MessageType.of("CA27")
    items_n: U16 = 0
    instance_next_c: U8 = 0
    filler_1_s: ClassVar[Filler1]


@structure("query_dedicated_trade_t")
class QueryDedicatedTrade(Structure):
    """CQ110, with a blank party, and CQ1134 for a provider's client."""

    transaction_type: MessageType = MessageType()
    series: Series = Series()
    instance_c: U8 = 0
    filler_3_s: ClassVar[Filler3]
    sequence_first_i: I32 = 0
    sequence_last_i: I32 = 0
    date_s: Date = ""
    party: Party = Party()


@structure("answer_dedicated_trade_t")
class AnswerDedicatedTrade(Structure):
    """The header of CA110 and CA1134."""

    transaction_type: MessageType = MessageType()
    instance_next_c: U8 = 0  # 0 once nothing is left to ask for.
    filler_1_s: ClassVar[Filler1]
    items_n: U16 = 0


@structure("query_dedicated_trade_his_t")
class QueryDedicatedTradeHis(Structure):
    """CQ111 and CQ1135: the same for the previous business day."""

    transaction_type: MessageType = MessageType()
    series: Series = Series()
    instance_c: U8 = 0
    filler_3_s: ClassVar[Filler3]
    from_date_s: Date = ""
    sequence_first_i: I32 = 0
    to_date_s: Date = ""
    sequence_last_i: I32 = 0
    party: Party = Party()


@structure("answer_dedicated_trade_his_t")
class AnswerDedicatedTradeHis(Structure):
    """The header of CA111 and CA1135."""

    transaction_type: MessageType = MessageType()
    from_date_s: Date = ""
    sequence_first_i: I32 = 0
    instance_next_c: U8 = 0  # 0 once nothing is left to ask for.
    filler_1_s: ClassVar[Filler1]
    items_n: U16 = 0


@structure("query_cl_instance_t")
class QueryClInstance(Structure):
    transaction_type: MessageType = MessageType.of("CQ112")
    series: Series = Series()
    instance_c: U8 = 0
    filler_1_s: ClassVar[Filler1]
    segment_number_n: U16 = 0


@structure("answer_cl_instance_item_t")
class AnswerClInstanceItem(Structure):
    series: Series = Series()
    instance_c: U8 = 0
    filler_3_s: ClassVar[Filler3]


@structure("answer_cl_instance_t")
class AnswerClInstance(Structure):
    """The manual prints no count. It is placed here as in other segmented answers."""

    transaction_type: MessageType = MessageType.of("CA112")
    instance_next_c: U8 = 0
    filler_3_s: ClassVar[Filler3]
    segment_number_n: U16 = 0
    items_n: ClassVar[Count16]
    item: Annotated[list[AnswerClInstanceItem], UpTo(1000)] = empty()

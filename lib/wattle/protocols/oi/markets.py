"""Reference data above the instruments: the exchange, its markets, calendar and partitions."""

from dataclasses import field
from typing import Annotated, ClassVar

from wattle.protocols.oi.declare import UpTo, empty, structure
from wattle.protocols.oi.field_types import (
    I32,
    I64,
    U8,
    U16,
    U32,
    Char,
    Count8,
    Date,
    Filler1,
    Filler2,
    Filler3,
    Text,
)
from wattle.protocols.oi.series import Series
from wattle.protocols.oi.shared import (
    Country,
    MessageType,
    SegmentAnswer,
    SegmentQuery,
)
from wattle.protocols.oi.structure import Structure


@structure("query_exchange_dq24_t")
class QueryExchangeDq24(SegmentQuery):
    transaction_type: MessageType = MessageType.of("DQ24")


@structure("answer_exchange_da24_item_t")
class AnswerExchangeDa24Item(Structure):
    country_c: U8 = 0
    opra_indicator_c: Char = ""
    name_s: Annotated[str, Text(32)] = ""
    exchange_short_s: Annotated[str, Text(4)] = ""
    country_id_s: Country = ""
    tz_exchange_s: Annotated[str, Text(40)] = ""
    master_clh_id_s: Annotated[str, Text(12)] = ""
    country_s: Annotated[str, Text(2)] = ""
    date_implementation_s: Date = ""
    filler_2_s: ClassVar[Filler2]


@structure("answer_exchange_da24_t")
class AnswerExchangeDa24(SegmentAnswer):
    transaction_type: MessageType = MessageType.of("DA24")
    item: Annotated[list[AnswerExchangeDa24Item], UpTo(100)] = empty()


@structure("query_market_t")
class QueryMarket(SegmentQuery):
    transaction_type: MessageType = MessageType.of("DQ7")


@structure("answer_market_item_t")
class AnswerMarketItem(Structure):
    """In each set of days, the lowest bit is Monday."""

    normal_trading_days_n: U16 = 0
    normal_settl_days_n: U16 = 0
    normal_clearing_days_n: U16 = 0
    country_c: U8 = 0
    market_c: U8 = 0
    name_s: Annotated[str, Text(32)] = ""
    mar_id_s: Annotated[str, Text(5)] = ""
    market_type_c: U8 = 0
    index_market_c: U8 = 0
    bic_code_s: Annotated[str, Text(15)] = ""
    mic_code_s: Annotated[str, Text(8)] = ""
    filler_2_s: ClassVar[Filler2]


@structure("answer_market_t")
class AnswerMarket(SegmentAnswer):
    transaction_type: MessageType = MessageType.of("DA7")
    item: Annotated[list[AnswerMarketItem], UpTo(100)] = empty()


@structure("query_instrument_group_t")
class QueryInstrumentGroup(SegmentQuery):
    transaction_type: MessageType = MessageType.of("DQ8")


@structure("answer_instrument_group_item_t")
class AnswerInstrumentGroupItem(Structure):
    extended_info_n: U16 = 0
    instrument_group_c: U8 = 0
    name_s: Annotated[str, Text(32)] = ""
    ing_id_s: Annotated[str, Text(3)] = ""
    group_type_c: U8 = 0
    tailor_made_c: U8 = 0
    option_type_c: U8 = 0
    option_style_c: U8 = 0
    warrant_c: U8 = 0
    average_c: U8 = 0
    average_period_c: U8 = 0
    repo_type_c: U8 = 0
    buy_sell_back_c: U8 = 0
    synthetic_type_c: U8 = 0
    non_traded_ref_c: U8 = 0
    future_styled_c: U8 = 0
    when_issued_c: U8 = 0
    is_exclusive_opening_sell_c: U8 = 0
    knock_variant_c: U8 = 0
    binary_variant_c: U8 = 0
    option_variant_c: U8 = 0
    physical_delivery_c: U8 = 0
    forward_style_c: U8 = 0
    swap_style_c: U8 = 0
    maturity_c: U8 = 0
    group_short_name_s: Annotated[str, Text(15)] = ""
    filler_2_s: ClassVar[Filler2]


@structure("answer_instrument_group_t")
class AnswerInstrumentGroup(SegmentAnswer):
    transaction_type: MessageType = MessageType.of("DA8")
    item: Annotated[list[AnswerInstrumentGroupItem], UpTo(100)] = empty()


@structure("query_instrument_t")
class QueryInstrument(SegmentQuery):
    transaction_type: MessageType = MessageType.of("DQ17")


@structure("answer_ext_instrument_item_t")
class AnswerExtInstrumentItem(Structure):
    """An instrument type. Its times, which govern crossings, are in seconds."""

    series: Series = Series()
    min_wait_time_i: I32 = 0
    max_wait_time_i: I32 = 0
    max_time_span_i: I32 = 0
    min_hold_time_i: I32 = 0
    max_time_illegal_i: I32 = 0
    min_show_vol_u: U32 = 0
    mar_min_time_i: I32 = 0
    mar_max_spread_i: I32 = 0
    max_time_cp_priority_i: I32 = 0
    hidden_vol_meth_n: U16 = 0
    pub_inf_id_n: U16 = 0
    allow_priority_c: U8 = 0
    directed_trade_information_c: U8 = 0
    public_deal_information_c: U8 = 0
    filler_1_s: ClassVar[Filler1]


@structure("answer_ext_instrument_t")
class AnswerExtInstrument(Structure):
    transaction_type: MessageType = MessageType.of("DA17")
    segment_number_n: U16 = 0
    items_c: ClassVar[Count8]
    filler_1_s: ClassVar[Filler1]
    item: Annotated[list[AnswerExtInstrumentItem], UpTo(100)] = empty()


@structure("query_non_trading_days_t")
class QueryNonTradingDays(SegmentQuery):
    transaction_type: MessageType = MessageType.of("DQ18")


@structure("answer_non_trading_days_item_t")
class AnswerNonTradingDaysItem(Structure):
    country_c: U8 = 0
    market_c: U8 = 0
    date_non_trading_s: Date = ""
    closed_for_trading_c: U8 = 0
    closed_for_settlement_c: U8 = 0
    closed_for_clearing_c: U8 = 0
    filler_3_s: ClassVar[Filler3]


@structure("answer_non_trading_days_t")
class AnswerNonTradingDays(SegmentAnswer):
    transaction_type: MessageType = MessageType.of("DA18")
    item: Annotated[list[AnswerNonTradingDaysItem], UpTo(100)] = empty()


@structure("query_central_group_t")
class QueryCentralGroup(SegmentQuery):
    transaction_type: MessageType = MessageType.of("DQ28")


@structure("answer_central_group_item_t")
class AnswerCentralGroupItem(Structure):
    """One series in a list that exists only for display."""

    central_group_s: Annotated[str, Text(12)] = ""
    leg_number_n: U16 = 0
    sort_type_c: U8 = 0
    filler_1_s: ClassVar[Filler1]
    long_ins_id_s: Annotated[str, Text(32)] = ""


@structure("answer_central_group_t")
class AnswerCentralGroup(SegmentAnswer):
    transaction_type: MessageType = MessageType.of("DA28")
    item: Annotated[list[AnswerCentralGroupItem], UpTo(1000)] = empty()


@structure("query_currency_t")
class QueryCurrency(SegmentQuery):
    transaction_type: MessageType = MessageType.of("DQ33")


@structure("answer_currency_item_t")
class AnswerCurrencyItem(Structure):
    sec_rel_primary_n: U16 = 0  # 100 cents to the dollar.
    third_rel_primary_n: U16 = 0
    base_cur_s: Annotated[str, Text(3)] = ""
    pri_unit_s: Annotated[str, Text(15)] = ""
    sec_unit_s: Annotated[str, Text(15)] = ""
    third_unit_s: Annotated[str, Text(15)] = ""
    pri_not_s: Annotated[str, Text(5)] = ""
    sec_not_s: Annotated[str, Text(5)] = ""
    third_not_s: Annotated[str, Text(5)] = ""
    acc_as_pay_c: U8 = 0
    currency_format_c: U8 = 0
    filler_3_s: ClassVar[Filler3]


@structure("answer_currency_t")
class AnswerCurrency(SegmentAnswer):
    transaction_type: MessageType = MessageType.of("DA33")
    item: Annotated[list[AnswerCurrencyItem], UpTo(100)] = empty()


@structure("query_deal_source_t")
class QueryDealSource(SegmentQuery):
    transaction_type: MessageType = MessageType.of("DQ46")


@structure("answer_deal_source_item_t")
class AnswerDealSourceItem(Structure):
    ds_attribute_q: I64 = 0
    deal_source_n: U16 = 0
    desc_long_s: Annotated[str, Text(128)] = ""
    desc_abbreviated_s: Annotated[str, Text(32)] = ""
    filler_2_s: ClassVar[Filler2]


@structure("answer_deal_source_t")
class AnswerDealSource(SegmentAnswer):
    transaction_type: MessageType = MessageType.of("DA46")
    item: Annotated[list[AnswerDealSourceItem], UpTo(100)] = empty()


@structure("query_partition_t")
class QueryPartition(SegmentQuery):
    transaction_type: MessageType = MessageType.of("UQ1")


@structure("server_partition_t")
class ServerPartition(Structure):
    """The transactions and series that one server takes.

    The manual prints the high transaction type first. Other venues have the low one first, as here.
    """

    server_name_s: Annotated[str, Text(20)] = ""
    transaction_type_low: MessageType = MessageType()
    transaction_type_high: MessageType = MessageType()
    series_fields_used: Series = Series()  # 1 in each field that the bounds use.
    partition_low: Series = Series()
    partition_high: Series = Series()
    event_type_i: I32 = 0


@structure("answer_partition_item_t")
class AnswerPartitionItem(Structure):
    server_partition: ServerPartition = field(default_factory=ServerPartition)


@structure("answer_partition_t")
class AnswerPartition(SegmentAnswer):
    transaction_type: MessageType = MessageType.of("UA1")
    item: Annotated[list[AnswerPartitionItem], UpTo(100)] = empty()

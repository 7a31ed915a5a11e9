"""Underlyings, classes, series and combinations: DQ120 to DQ128, and BU120 to BU126.

The corporate actions that attach to them are here too.
"""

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
    Count16,
    Date,
    Filler1,
    Filler2,
    Filler3,
    Text,
    Time,
)
from wattle.protocols.oi.series import Series
from wattle.protocols.oi.shared import (
    Country,
    MessageType,
    SegmentAnswer,
    SegmentQuery,
    TimeSpec,
)
from wattle.protocols.oi.structure import Structure


@structure("query_delta_t")
class QueryDelta(SegmentQuery):
    """DQ120, DQ122 and DQ124: what has changed since the asker last looked."""

    download_ref_number_q: I64 = 0  # One more than the last seen, or -1 for everything.
    full_answer_timestamp: TimeSpec = TimeSpec()


@structure("ns_delta_header_t", number=37001)
class NsDeltaHeader(Structure):
    """The first item of each delta answer or update."""

    download_ref_number_q: I64 = 0
    full_answer_timestamp: TimeSpec = TimeSpec()
    full_answer_c: U8 = 0
    filler_3_s: ClassVar[Filler3]


@structure("ns_remove_t", number=37002)
class NsRemove(Structure):
    series: Series = Series()


@structure("ns_underlying_basic_t", number=37201)
class NsUnderlyingBasic(Structure):
    commodity_n: U16 = 0
    linked_commodity_n: U16 = 0
    state_number_n: U16 = 0
    dec_in_price_n: U16 = 0
    com_id_s: Annotated[str, Text(6)] = ""
    isin_code_s: Annotated[str, Text(12)] = ""
    name_s: Annotated[str, Text(32)] = ""
    base_cur_s: Annotated[str, Text(3)] = ""
    deliverable_c: U8 = 0
    underlying_type_c: U8 = 0
    price_unit_c: U8 = 0
    underlying_status_c: U8 = 0
    underlying_issuer_s: Annotated[str, Text(6)] = ""
    sector_code_s: Annotated[str, Text(4)] = ""
    virtual_c: U8 = 0
    country_id_s: Country = ""
    ext_provider_c: Char = ""
    external_id_s: Annotated[str, Text(40)] = ""
    cur_unit_c: U8 = 0
    db_operation_c: U8 = 0
    filler_3_s: ClassVar[Filler3]


@structure("ns_fixed_income_t", number=37202)
class NsFixedIncome(Structure):
    nominal_value_q: I64 = 0
    coupon_interest_i: U32 = 0
    dec_in_nominal_n: U16 = 0
    coupon_settlement_days_n: U16 = 0
    coupon_frequency_n: U16 = 0
    rate_determ_days_n: U16 = 0
    date_release_s: Date = ""
    date_termination_s: Date = ""
    date_dated_s: Date = ""
    date_proceed_s: Date = ""
    fixed_income_type_c: U8 = 0
    day_calc_rule_c: U8 = 0
    filler_2_s: ClassVar[Filler2]


@structure("ns_coupon_dates_t", number=37203)
class NsCouponDates(Structure):
    date_coupdiv_s: Date = ""
    date_booksclose_s: Date = ""
    dividend_i: U32 = 0


@structure("ns_inst_class_basic_t", number=37101)
class NsInstClassBasic(Structure):
    series: Series = Series()
    upper_level_series: Series = Series()
    price_quot_factor_i: I32 = 0
    contract_size_i: I32 = 0
    redemption_value_i: I32 = 0
    undisclosed_min_ord_val_i: I32 = 0
    opt_min_ord_val_i: I32 = 0
    opt_min_trade_val_i: I32 = 0
    derivate_level_n: U16 = 0
    dec_in_strike_price_n: U16 = 0
    dec_in_contr_size_n: U16 = 0
    rnt_id_n: U16 = 0
    virt_commodity_n: U16 = 0
    settlement_days_n: U16 = 0
    settl_day_unit_c: U8 = 0
    inc_id_s: Annotated[str, Text(14)] = ""
    name_s: Annotated[str, Text(32)] = ""
    trc_id_s: Annotated[str, Text(10)] = ""
    base_cur_s: Annotated[str, Text(3)] = ""
    traded_c: U8 = 0
    price_unit_premium_c: U8 = 0
    price_unit_strike_c: U8 = 0
    indicative_prices_c: U8 = 0
    trd_cur_unit_c: U8 = 0
    db_operation_c: U8 = 0
    csd_id_s: Annotated[str, Text(12)] = ""
    filler_2_s: ClassVar[Filler2]


@structure("tick_size_t")
class TickSize(Structure):
    step_size_i: I32 = 0
    lower_limit_i: I32 = 0
    upper_limit_i: I32 = 0


@structure("ns_price_tick_t", number=37102)
class NsPriceTick(Structure):
    """One band of a class's tick table."""

    tick_size: TickSize = field(default_factory=TickSize)
    dec_in_premium_n: U16 = 0
    is_fractions_c: Char = ""  # ASX always sends "N".
    price_format_c: U8 = 0


@structure("ns_block_size_t", number=37103)
class NsBlockSize(Structure):
    maximum_size_u: I64 = 0
    minimum_size_n: U32 = 0
    block_n: U32 = 0
    lot_type_c: U8 = 0
    filler_3_s: ClassVar[Filler3]


@structure("ns_calc_rule_t", number=37104)
class NsCalcRule(Structure):
    accr_intr_round_u: U32 = 0
    clean_pr_round_u: U32 = 0
    yield_conv_n: U16 = 0
    ex_coupon_n: U16 = 0
    accr_intr_ud_c: U8 = 0
    clean_pr_ud_c: U8 = 0
    day_count_conv_c: U8 = 0
    eom_count_conv_c: U8 = 0
    set_start_consid_c: U8 = 0
    set_end_consid_c: U8 = 0
    calculation_conv_c: U8 = 0
    cadj_trade_price_c: U8 = 0
    ex_coupon_calc_type_c: U8 = 0
    filler_3_s: ClassVar[Filler3]


@structure("ns_crossing_rule_t", number=37106)
class NsCrossingRule(Structure):
    """Sent only where a class differs from its instrument type."""

    min_wait_time_i: I32 = 0
    max_wait_time_i: I32 = 0
    max_time_span_i: I32 = 0
    min_hold_time_i: I32 = 0
    max_time_illegal_i: I32 = 0
    mar_min_time_i: I32 = 0
    mar_max_spread_i: I32 = 0
    max_time_cp_priority_i: I32 = 0
    allow_priority_c: U8 = 0
    filler_3_s: ClassVar[Filler3]


@structure("ns_inst_class_ext1_t", number=37107)
class NsInstClassExt1(Structure):
    initial_trr_min_value_u: I64 = 0
    ext_info_s: Annotated[str, Text(32)] = ""
    non_chess_c: U8 = 0
    for_flag_c: U8 = 0
    practice_sec_c: U8 = 0
    filler_1_s: ClassVar[Filler1]


@structure("ns_inst_series_basic_t", number=37301)
class NsInstSeriesBasic(Structure):
    """Its trading dates and times are in UTC."""

    series: Series = Series()
    step_size_multiple_n: U16 = 0
    settlement_days_n: U16 = 0
    ins_id_s: Annotated[str, Text(32)] = ""
    long_ins_id_s: Annotated[str, Text(32)] = ""
    date_last_trading_s: Date = ""
    time_last_trading_s: Time = ""
    date_first_trading_s: Date = ""
    time_first_trading_s: Time = ""
    series_status_c: U8 = 0
    suspended_c: U8 = 0
    traded_in_click_c: U8 = 0
    db_operation_c: U8 = 0
    trade_reporting_only_c: U8 = 0  # ASX always sends 2.
    settl_day_unit_c: U8 = 0
    filler_2_s: ClassVar[Filler2]


@structure("ns_inst_series_basic_single_t", number=37302)
class NsInstSeriesBasicSingle(Structure):
    """The contract size and quotation factor are 0 unless they differ from the class's."""

    upper_level_series: Series = Series()
    contract_size_i: I32 = 0
    price_quot_factor_i: I32 = 0
    state_number_n: U16 = 0
    ex_coupon_n: U16 = 0
    isin_code_s: Annotated[str, Text(12)] = ""
    settlement_date_s: Date = ""
    first_settlement_date_s: Date = ""
    date_notation_s: Date = ""
    deliverable_c: U8 = 0
    effective_exp_date_s: Date = ""
    ext_info_source_c: U8 = 0
    filler_2_s: ClassVar[Filler2]


@structure("ns_combo_series_leg_t", number=37308)
class NsComboSeriesLeg(Structure):
    series: Series = Series()
    ratio_n: U16 = 0
    op_if_buy_c: Char = ""
    op_if_sell_c: Char = ""


@structure("query_combo_t")
class QueryCombo(SegmentQuery):
    transaction_type: MessageType = MessageType.of("DQ126")


@structure("add_tm_combo_t")
class AddTmCombo(Structure):
    transaction_type: MessageType = MessageType.of("DC3")
    series: Series = Series()
    no_of_legs_n: ClassVar[Count16]
    filler_2_s: ClassVar[Filler2]
    item: Annotated[list[NsComboSeriesLeg], UpTo(4)] = empty()


@structure("answer_add_tm_combo_t")
class AnswerAddTmCombo(Structure):
    transaction_type: MessageType = MessageType.of("DI3")
    series: Series = Series()


@structure("query_history_item_t")
class QueryHistoryItem(Structure):
    series: Series = Series()


@structure("query_history_t")
class QueryHistory(Structure):
    """DQ127 and DQ128: what some expired series were."""

    transaction_type: MessageType = MessageType()
    series: Series = Series()
    segment_number_n: U16 = 0
    items_n: ClassVar[Count16]
    date_trading_s: Date = ""
    item: Annotated[list[QueryHistoryItem], UpTo(200)] = empty()


@structure("query_corp_action_t")
class QueryCorpAction(SegmentQuery):
    transaction_type: MessageType = MessageType.of("DQ53")


@structure("answer_corp_action_da53_item_t")
class AnswerCorpActionDa53Item(Structure):
    """A basis of quotation or status note. The series is filled in as far as its level needs."""

    series: Series = Series()
    corp_action_code_s: Annotated[str, Text(2)] = ""
    corp_action_type_c: U8 = 0
    corp_action_status_c: U8 = 0
    corp_action_level_c: U8 = 0
    filler_3_s: ClassVar[Filler3]


@structure("answer_corp_action_da53_t")
class AnswerCorpActionDa53(SegmentAnswer):
    transaction_type: MessageType = MessageType.of("DA53")
    item: Annotated[list[AnswerCorpActionDa53Item], UpTo(1000)] = empty()


@structure("corp_action_update_t")
class CorpActionUpdate(Structure):
    broadcast_type: MessageType = MessageType.of("BU53")
    chg_type_n: U16 = 0
    items_n: ClassVar[Count16]
    item: Annotated[list[AnswerCorpActionDa53Item], UpTo(50)] = empty()

"""The state of the venue: its date, session states, signals, heartbeat and links."""

from typing import Annotated, ClassVar

from wattle.protocols.oi.declare import UpTo, empty, structure
from wattle.protocols.oi.field_types import (
    I16,
    I32,
    U8,
    U16,
    Count16,
    CountedText,
    Date,
    Filler1,
    Filler2,
    Text,
    Time,
)
from wattle.protocols.oi.series import Series
from wattle.protocols.oi.shared import MessageType, SegmentAnswer, SegmentQuery
from wattle.protocols.oi.structure import Structure


@structure("query_business_date_t")
class QueryBusinessDate(Structure):
    transaction_type: MessageType = MessageType.of("UQ12")


@structure("answer_business_date_t")
class AnswerBusinessDate(Structure):
    transaction_type: MessageType = MessageType.of("UA12")
    omex_version_s: Annotated[str, Text(16)] = ""
    business_date_s: Date = ""
    utc_date_s: Date = ""
    utc_time_s: Time = ""
    tz_variable_s: Annotated[str, Text(40)] = ""
    filler_2_s: ClassVar[Filler2]
    utc_offset_i: I32 = 0  # Minutes.


@structure("application_status_t")
class ApplicationStatus(Structure):
    transaction_type: MessageType = MessageType.of("UI1")
    series: Series = Series()
    application_status_i: I32 = 0  # 1 is ready to trade.


@structure("query_trading_state_t")
class QueryTradingState(SegmentQuery):
    transaction_type: MessageType = MessageType.of("DQ29")


@structure("answer_trading_state_item_t")
class AnswerTradingStateItem(Structure):
    state_name_s: Annotated[str, Text(20)] = ""
    state_number_n: U16 = 0
    iss_def_warning_interval_n: U16 = 0
    iss_def_num_of_warnings_n: U16 = 0
    state_type_number_n: U16 = 0
    continues_matching_c: U8 = 0
    trading_end_c: U8 = 0
    price_quotation_required_c: U8 = 0
    market_orders_allowed_c: U8 = 0
    fill_or_kill_allowed_c: U8 = 0
    fill_and_kill_allowed_c: U8 = 0
    edited_ob_changes_avail_c: U8 = 0
    ob_changes_avail_c: U8 = 0
    external_full_depth_c: U8 = 0
    internal_full_depth_c: U8 = 0
    end_of_clearing_day_c: U8 = 0
    odd_lot_allwd_c: U8 = 0
    action_odd_lot_c: U8 = 0
    state_priority_c: U8 = 0  # Of two states that apply, the higher wins.
    filler_2_s: ClassVar[Filler2]


@structure("answer_trading_state_t")
class AnswerTradingState(SegmentAnswer):
    transaction_type: MessageType = MessageType.of("DA29")
    item: Annotated[list[AnswerTradingStateItem], UpTo(100)] = empty()


@structure("query_instrument_status_t")
class QueryInstrumentStatus(Structure):
    transaction_type: MessageType = MessageType.of("UQ15")
    series: Series = Series()
    segment_number_n: U16 = 0
    state_level_e: U16 = 0


@structure("answer_instrument_status_item_t")
class AnswerInstrumentStatusItem(Structure):
    """The series is filled in as far as its level needs."""

    series: Series = Series()
    state_number_n: U16 = 0
    state_level_e: U16 = 0


@structure("answer_instrument_status_t")
class AnswerInstrumentStatus(SegmentAnswer):
    transaction_type: MessageType = MessageType.of("UA15")
    item: Annotated[list[AnswerInstrumentStatusItem], UpTo(1000)] = empty()


@structure("instrument_status_info_item_t")
class InstrumentStatusInfoItem(Structure):
    series: Series = Series()
    seconds_to_state_change_n: U16 = 0  # 0 if it is in force now.
    state_number_n: U16 = 0
    warning_msg_s: Annotated[str, Text(80)] = ""
    state_level_e: U16 = 0
    actual_start_date_s: Date = ""
    actual_start_time_s: Time = ""
    next_planned_start_date_s: Date = ""
    next_planned_start_time_s: Time = ""
    filler_2_s: ClassVar[Filler2]


@structure("instrument_status_info_t")
class InstrumentStatusInfo(Structure):
    """BI41 for a state that has been set, and BI741 for the one that wins in a series."""

    broadcast_type: MessageType = MessageType()
    items_n: ClassVar[Count16]
    filler_2_s: ClassVar[Filler2]
    item: Annotated[list[InstrumentStatusInfoItem], UpTo(9)] = empty()


@structure("info_ready_t")
class InfoReady(Structure):
    broadcast_type: MessageType = MessageType.of("BI7")
    info_type_i: I32 = 0
    series: Series = Series()
    business_date_s: Date = ""
    sent_date_s: Date = ""
    sent_time_s: Time = ""
    clearing_date_s: Date = ""
    seq_num_srm_n: U16 = 0


@structure("query_bi7_signals_sent_t")
class QueryBi7SignalsSent(Structure):
    transaction_type: MessageType = MessageType.of("UQ9")
    search_series: Series = Series()
    segment_number_n: U16 = 0
    business_date_s: Date = ""
    seq_num_srm_n: U16 = 0


@structure("answer_bi7_signals_sent_item_t")
class AnswerBi7SignalsSentItem(Structure):
    series: Series = Series()
    info_type_i: I32 = 0
    business_date_s: Date = ""
    clearing_date_s: Date = ""
    sent_date_s: Date = ""
    sent_time_s: Time = ""
    seq_num_srm_n: U16 = 0


@structure("answer_bi7_signals_sent_t")
class AnswerBi7SignalsSent(SegmentAnswer):
    transaction_type: MessageType = MessageType.of("UA9")
    item: Annotated[list[AnswerBi7SignalsSentItem], UpTo(1000)] = empty()


@structure("undo_info_ready_t")
class UndoInfoReady(Structure):
    broadcast_type: MessageType = MessageType.of("BI73")
    info_type_i: I32 = 0
    series: Series = Series()
    business_date_s: Date = ""
    clearing_date_s: Date = ""
    sent_date_s: Date = ""
    sent_time_s: Time = ""
    seq_num_srm_n: U16 = 0


@structure("query_bi73_signals_sent_t")
class QueryBi73SignalsSent(Structure):
    transaction_type: MessageType = MessageType.of("UQ20")
    search_series: Series = Series()
    segment_number_n: U16 = 0
    business_date_s: Date = ""
    clearing_date_s: Date = ""
    seq_num_srm_n: U16 = 0


@structure("answer_bi73_signals_sent_item_t")
class AnswerBi73SignalsSentItem(AnswerBi7SignalsSentItem):
    """The manual omits the clearing date, which the query and other venues have."""


@structure("answer_bi73_signals_sent_t")
class AnswerBi73SignalsSent(SegmentAnswer):
    transaction_type: MessageType = MessageType.of("UA20")
    item: Annotated[list[AnswerBi73SignalsSentItem], UpTo(1000)] = empty()


@structure("info_heartbeat_t")
class InfoHeartbeat(Structure):
    broadcast_type: MessageType = MessageType.of("BI9")
    heartbeat_interval_c: U8 = 0  # Seconds.
    instance_c: U8 = 0
    tot_instances_c: U8 = 0
    description_s: Annotated[str, Text(40)] = ""
    filler_1_s: ClassVar[Filler1]


@structure("omni_broadcast")
class OmniBroadcast(Structure):
    """The gateway has dropped broadcasts meant for this user."""

    broadcast_type: MessageType = MessageType.of("BN1")
    status_u: I32 = 0
    msglen_n: ClassVar[Count16]
    text: Annotated[str, CountedText(capacity=65535, size=0)] = ""


@structure("omn_network_event_t")
class OmnNetworkEvent(Structure):
    """The state of the link between the gateway and the exchange."""

    broadcast_type: MessageType = MessageType.of("BN4")
    status_i: I32 = 0
    msglen_n: ClassVar[Count16]
    filler_n: I16 = 0
    reason_i: I32 = 0
    text: Annotated[str, CountedText(capacity=65535, size=0)] = ""

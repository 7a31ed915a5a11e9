"""Entering, amending and deleting orders: MO1, MO3, MO4, and the older MO31 and MO33."""

from dataclasses import field
from typing import Annotated, ClassVar

from wattle.protocols.oi.declare import structure
from wattle.protocols.oi.field_types import (
    I32,
    I64,
    U8,
    U16,
    U32,
    Filler1,
    Filler2,
    Filler3,
    Quad,
    Text,
)
from wattle.protocols.oi.series import Series
from wattle.protocols.oi.shared import (
    Client,
    CustomerText,
    ExchangeText,
    MessageType,
    Party,
    RegulatoryText,
    TimeSpec,
    TradingCode,
    Whose,
)
from wattle.protocols.oi.structure import Structure


@structure("single_order_insert_t", number=34808)
class SingleOrderInsert(Structure):
    """The header of MO1, which BO5 echoes as a sub-item."""

    transaction_type: MessageType = MessageType.of("MO1")
    series: Series = Series()
    items_n: U16 = 0
    size_n: U16 = 0


@structure("single_order_update_t", number=34809)
class SingleOrderUpdate(Structure):
    """The header of MO3. Series, number and side together name the order."""

    transaction_type: MessageType = MessageType.of("MO3")
    series: Series = Series()
    order_number_u: Quad = 0
    bid_or_ask_c: U8 = 0
    filler_3_s: ClassVar[Filler3]
    items_n: U16 = 0
    size_n: U16 = 0


@structure("basic_order_t", number=34810)
class BasicOrder(Structure):
    premium_i: I32 = 0
    quantity_i: I64 = 0  # With an iceberg's hidden part.
    block_n: U32 = 0  # 0 for fill or kill, otherwise 1.
    time_validity_n: U16 = 0
    exch_order_type_n: U16 = 0
    order_type_c: U8 = 0
    bid_or_ask_c: U8 = 0
    filler_2_s: ClassVar[Filler2]


@structure("basic_order_update_t", number=34815)
class BasicOrderUpdate(Structure):
    premium_i: I32 = 0
    quantity_i: I64 = 0  # 0 leaves it alone.
    balance_quantity_i: I64 = 0  # Unless 0, what must be resting for this to succeed.
    time_validity_n: U16 = 0
    exch_order_type_n: U16 = 0
    delta_quantity_c: U8 = 0
    filler_3_s: ClassVar[Filler3]


@structure("reserve_order_t", number=34812)
class ReserveOrder(Structure):
    """Makes the order an iceberg."""

    display_quantity_i: I64 = 0
    original_display_quantity_i: I64 = 0


@structure("clearing_info_t", number=34802)
class ClearingInfo(Structure):
    give_up_member: Party = Party()
    ex_client_s: Client = ""
    open_close_req_c: U8 = 0
    filler_1_s: ClassVar[Filler1]


@structure("free_text_t", number=34801)
class FreeText(Structure):
    customer_info_s: CustomerText = ""
    filler_1_s: ClassVar[Filler1]


@structure("exchange_info_t", number=50004)
class ExchangeInfo(Structure):
    exchange_info_s: ExchangeText = ""


@structure("regulatory_t", number=34821)
class Regulatory(Structure):
    regulatory_data_s: RegulatoryText = ""


@structure("centre_point_order_t", number=34816)
class CentrePointOrder(Structure):
    minimum_quantity_i: I64 = 0
    mid_tick_c: U8 = 0
    preference_only_c: U8 = 0
    single_fill_minimum_quantity_c: U8 = 0
    filler_1_s: ClassVar[Filler1]


@structure("crossing_t", number=34820)
class Crossing(Structure):
    """A participant's orders with the same key, unless it is 0, are booked and do not trade."""

    crossing_key_i: I32 = 0


@structure("short_sell_order_t", number=34829)
class ShortSellOrder(Structure):
    short_sell_quantity_i: I64 = 0


@structure("short_sell_order_change_t", number=34830)
class ShortSellOrderChange(Structure):
    short_sell_quantity_i: I64 = 0


@structure("enhanced_cp_matching_t", number=34831)
class EnhancedCpMatching(Structure):
    """Reserved by ASX."""

    participant_order_attribute_i: U32 = 0
    counter_order_attributes_i: U32 = 0


@structure("inactive_order_t", number=34818)
class InactiveOrder(Structure):
    inactive_c: U8 = 0
    filler_3_s: ClassVar[Filler3]


@structure("order_owner_t", number=34804)
class OrderOwner(Structure):
    owner: TradingCode = TradingCode()


@structure("order_submitter_t", number=34819)
class OrderSubmitter(Structure):
    """Who entered the order, if Trading Operations did so for its owner."""

    submitter: TradingCode = TradingCode()


@structure("ranking_time_t", number=34949)
class RankingTime(Structure):
    """The time priority of a Centre Point order."""

    timestamp_ranking: TimeSpec = TimeSpec()


@structure("delete_trans_t")
class DeleteTrans(Structure):
    """Deletes one order or, with no order number, all that pass its filters."""

    transaction_type: MessageType = MessageType.of("MO4")
    series: Series = Series()
    order_number_u: Quad = 0
    whose: Whose = Whose()
    bid_or_ask_c: U8 = 0
    customer_info_s: CustomerText = ""
    exchange_info_s: ExchangeText = ""


@structure("order_var_t")
class OrderVar(Structure):
    """The terms of an order, in the older messages and in trade reports."""

    mp_quantity_i: I64 = 0  # The quantity shown.
    premium_i: I32 = 0
    block_n: U32 = 0
    time_validity_n: U16 = 0
    exch_order_type_n: U16 = 0
    ex_client_s: Client = ""
    customer_info_s: CustomerText = ""
    open_close_req_c: U8 = 0
    bid_or_ask_c: U8 = 0
    ext_t_state_c: U8 = 0
    order_type_c: U8 = 0
    stop_condition_c: U8 = 0
    filler_2_s: ClassVar[Filler2]


@structure("hv_order_trans_t", number=34005)
class HvOrderTrans(Structure):
    """MO31, and MO98 for an inactive order."""

    transaction_type: MessageType = MessageType()
    series: Series = Series()
    order_var: OrderVar = field(default_factory=OrderVar)
    give_up_member: Party = Party()
    exchange_info_s: ExchangeText = ""
    total_volume_i: I64 = 0  # 0 unless it is an iceberg.


@structure("hv_alter_trans_t", number=34010)
class HvAlterTrans(Structure):
    """`None`, which is all NULs on the wire, marks a field that is not being changed."""

    transaction_type: MessageType = MessageType.of("MO33")
    series: Series = Series()
    order_number_u: Quad = 0
    order_var: OrderVar = field(default_factory=OrderVar)
    give_up_member: Party | None = None
    exchange_info_s: Annotated[str | None, Text(32)] = None
    total_volume_i: I64 = 0
    delta_quantity_c: U8 = 0
    filler_3_s: ClassVar[Filler3]
    balance_quantity_i: I64 = 0


@structure("hv_order_trans_p_t", number=34105)
class HvOrderTransP(Structure):
    """How BO5 echoes an order that Trading Operations entered."""

    transaction_type: MessageType = MessageType()
    series: Series = Series()
    trading_code: TradingCode = TradingCode()
    order_var: OrderVar = field(default_factory=OrderVar)
    give_up_member: Party = Party()
    exchange_info_s: ExchangeText = ""
    total_volume_i: I64 = 0


@structure("hv_alter_trans_p_t", number=34110)
class HvAlterTransP(Structure):
    """How BO5 echoes an amendment that Trading Operations made."""

    transaction_type: MessageType = MessageType()
    series: Series = Series()
    trading_code: TradingCode = TradingCode()
    order_number_u: Quad = 0
    order_var: OrderVar = field(default_factory=OrderVar)
    give_up_member: Party | None = None
    exchange_info_s: Annotated[str | None, Text(32)] = None
    total_volume_i: I64 = 0
    delta_quantity_c: U8 = 0
    filler_3_s: ClassVar[Filler3]
    balance_quantity_i: I64 = 0

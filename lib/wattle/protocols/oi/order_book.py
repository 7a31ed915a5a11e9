"""The public order book, order by order: MQ7 for a snapshot, and BO1 or BO2 for each change."""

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
from wattle.protocols.oi.series import Series
from wattle.protocols.oi.shared import (
    MessageType,
    Party,
)
from wattle.protocols.oi.structure import Structure


@structure("order_no_id_t")
class OrderNoId(Structure):
    """What the market may know of an order."""

    series: Series = Series()
    mp_quantity_i: I64 = 0  # The quantity shown, or 0 if it is undisclosed.
    premium_i: I32 = 0
    block_n: U32 = 0
    exch_order_type_n: U16 = 0
    bid_or_ask_c: U8 = 0
    filler_1_s: ClassVar[Filler1]


@structure("query_tot_ob_t")
class QueryTotOb(Structure):
    """The series, order number and side are 0, then those of the last answer."""

    transaction_type: MessageType = MessageType.of("MQ7")
    series: Series = Series()
    order_number_u: Quad = 0
    bid_or_ask_c: U8 = 0
    only_this_series_c: U8 = 0
    filler_2_s: ClassVar[Filler2]


@structure("answer_tot_ob_item_t")
class AnswerTotObItem(Structure):
    order_number_u: Quad = 0
    sequence_number_u: U32 = 0  # Of the last change that the snapshot includes.
    ob_position_u: U32 = 0  # 1 is the front.
    combo_mark_c: U8 = 0
    filler_3_s: ClassVar[Filler3]
    order_no_id: OrderNoId = field(default_factory=OrderNoId)
    party: Party = Party()  # Blank in an anonymous market.


@structure("answer_tot_ob_t")
class AnswerTotOb(Structure):
    transaction_type: MessageType = MessageType.of("MA42")
    series: Series = Series()
    order_number_u: Quad = 0
    items_n: ClassVar[Count16]
    bid_or_ask_c: U8 = 0
    filler_1_s: ClassVar[Filler1]
    item: Annotated[list[AnswerTotObItem], UpTo(1000)] = empty()


@structure("ob_changes_no_id_t")
class ObChangesNoId(Structure):
    broadcast_type: MessageType = MessageType.of("BO2")
    sequence_number_u: U32 = 0  # By series.
    ob_position_u: U32 = 0  # 1 is the front.
    quantity_difference_i: I64 = 0  # New less old.
    ob_command_c: U8 = 0
    change_reason_c: U8 = 0
    combo_mark_c: U8 = 0
    filler_1_s: ClassVar[Filler1]
    order_number_u: Quad = 0
    order_no_id: OrderNoId = field(default_factory=OrderNoId)


@structure("ob_changes_id_t")
class ObChangesId(ObChangesNoId):
    """BO2 for a market that shows brokers."""

    broadcast_type: MessageType = MessageType.of("BO1")
    party: Party = Party()

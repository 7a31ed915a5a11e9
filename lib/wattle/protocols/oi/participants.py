"""Reference data about the asker: its users, rights, clearers, limits and clients."""

from typing import Annotated, ClassVar

from wattle.protocols.oi.declare import UpTo, empty, structure
from wattle.protocols.oi.field_types import I32, U8, U16, Count16, Filler1, Filler2, Filler3, Text
from wattle.protocols.oi.series import Series
from wattle.protocols.oi.shared import (
    Country,
    Customer,
    MessageType,
    SegmentAnswer,
    SegmentQuery,
    TradingCode,
)
from wattle.protocols.oi.structure import Structure


@structure("query_broker_t")
class QueryBroker(Structure):
    transaction_type: MessageType = MessageType.of("DQ6")
    series: Series = Series()
    segment_number_n: U16 = 0
    country_id_s: Country = ""
    ex_customer_s: Customer = ""
    filler_3_s: ClassVar[Filler3]


@structure("answer_broker_item_item_t")
class AnswerBrokerItemItem(Structure):
    """An instrument type or class that a user may trade."""

    series: Series = Series()


@structure("answer_broker_item_t")
class AnswerBrokerItem(Structure):
    """A user."""

    user_id_s: Annotated[str, Text(5)] = ""
    program_trader_c: U8 = 0  # Whether it is a market maker.
    cst_id_n: U16 = 0  # The participant's number in subscriptions.
    usr_id_n: U16 = 0
    items_n: ClassVar[Count16]
    item: Annotated[list[AnswerBrokerItemItem], UpTo(100)] = empty()


@structure("answer_broker_t")
class AnswerBroker(Structure):
    transaction_type: MessageType = MessageType.of("DA6")
    segment_number_n: U16 = 0
    country_id_s: Country = ""
    ex_customer_s: Customer = ""
    filler_1_s: ClassVar[Filler1]
    items_n: ClassVar[Count16]
    item: Annotated[list[AnswerBrokerItem], UpTo(50)] = empty()


@structure("query_user_type_info_t")
class QueryUserTypeInfo(SegmentQuery):
    transaction_type: MessageType = MessageType.of("DQ30")


@structure("answer_user_type_info_item_t")
class AnswerUserTypeInfoItem(Structure):
    """A message that the user may send or receive."""

    transaction_type: MessageType = MessageType()
    trans_or_bdx_c: U8 = 0
    filler_3_s: ClassVar[Filler3]


@structure("answer_user_type_info_t")
class AnswerUserTypeInfo(SegmentAnswer):
    transaction_type: MessageType = MessageType.of("DA30")
    ust_id_s: Annotated[str, Text(5)] = ""
    ext_or_int_c: U8 = 0
    is_trader_c: U8 = 0
    program_trader_c: U8 = 0  # Whether it is a market maker.
    trader_authorization_c: U8 = 0  # Whether it may change its colleagues' orders.
    filler_3_s: ClassVar[Filler3]
    item: Annotated[list[AnswerUserTypeInfoItem], UpTo(100)] = empty()


@structure("query_cl_participant_t")
class QueryClParticipant(SegmentQuery):
    transaction_type: MessageType = MessageType.of("DQ55")


@structure("answer_cl_participant_item_t")
class AnswerClParticipantItem(Structure):
    country_id_s: Country = ""
    ex_customer_s: Customer = ""
    clearing_customer_s: Annotated[str, Text(12)] = ""  # What a `give_up_member` names.
    name_s: Annotated[str, Text(32)] = ""
    default_customer_c: U8 = 0


@structure("answer_cl_participant_t")
class AnswerClParticipant(SegmentAnswer):
    transaction_type: MessageType = MessageType.of("DA55")
    item: Annotated[list[AnswerClParticipantItem], UpTo(200)] = empty()


@structure("query_special_liability_t")
class QuerySpecialLiability(SegmentQuery):
    transaction_type: MessageType = MessageType.of("DQ56")


@structure("answer_special_liability_item_t")
class AnswerSpecialLiabilityItem(Structure):
    """The greatest value of one order in a market. 0, or no item, is no limit."""

    spec_liab_limit_i: I32 = 0
    country_c: U8 = 0
    market_c: U8 = 0
    filler_2_s: ClassVar[Filler2]


@structure("answer_special_liability_t")
class AnswerSpecialLiability(SegmentAnswer):
    transaction_type: MessageType = MessageType.of("DA56")
    trading_code: TradingCode = TradingCode()
    item: Annotated[list[AnswerSpecialLiabilityItem], UpTo(200)] = empty()


@structure("query_member_obligation_t")
class QueryMemberObligation(SegmentQuery):
    transaction_type: MessageType = MessageType.of("DQ57")


@structure("answer_member_obligation_da57_item_t")
class AnswerMemberObligationDa57Item(Structure):
    """A participant that a service provider acts for, in one market."""

    series: Series = Series()
    cst_id_n_i: U16 = 0  # The participant's number in subscriptions.
    country_id_s: Country = ""
    ex_customer_s: Customer = ""
    right_type_c: U8 = 0
    filler_2_s: ClassVar[Filler2]


@structure("answer_member_obligation_da57_t")
class AnswerMemberObligationDa57(SegmentAnswer):
    transaction_type: MessageType = MessageType.of("DA57")
    item: Annotated[list[AnswerMemberObligationDa57Item], UpTo(500)] = empty()

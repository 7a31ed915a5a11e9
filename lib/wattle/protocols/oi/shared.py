"""The structures that messages on every subject are made of."""

import re
from typing import Annotated, ClassVar, Final

from wattle.protocols.errors import EncodeError
from wattle.protocols.oi.declare import PaddedWith, structure, value
from wattle.protocols.oi.field_types import (
    I32,
    I64,
    U8,
    U16,
    U32,
    U64,
    Char,
    Count16,
    Filler1,
    Filler2,
    Filler3,
    Text,
)
from wattle.protocols.oi.series import Series
from wattle.protocols.oi.structure import Overlay, Structure

AUSTRALIA: Final = "AU"
"""The `country_id_s` of every participant."""

NO_PRICE: Final = -(2**31)
NO_EXTENDED_PRICE: Final = -(2**63)

NANOSECONDS: Final = 1_000_000_000

Country = Annotated[str, Text(2)]
Customer = Annotated[str, Text(5)]
Client = Annotated[str, Text(10)]
CustomerText = Annotated[str, Text(15)]
ExchangeText = Annotated[str, Text(32)]
OverlaidText = Annotated[str, Text(32, stripped=b" ")]
"""An `exchange_info_s` that may hold an `AsxExchangeInfo`, whose trailing NULs are its price."""
RegulatoryText = Annotated[str, Text(44)]


@value("transaction_type_t", aliases=("broadcast_type_t",))
class MessageType(Structure):
    """The four bytes that open every message."""

    central_module_c: Annotated[str, Text(1, padding=b"\0")] = ""
    server_type_c: Annotated[str, Text(1, padding=b"\0")] = ""
    transaction_number_n: U16 = 0

    @classmethod
    def of(cls, code: str) -> "MessageType":
        """From a code such as "DQ124"."""
        if not re.fullmatch("[A-Z]{2}[0-9]{1,5}", code):
            raise EncodeError(f"a message code is two capitals and a number, not {code!r}")
        return cls(code[0], code[1], int(code[2:]))

    def __str__(self) -> str:
        return f"{self.central_module_c}{self.server_type_c}{self.transaction_number_n}"


@value("party_t", aliases=("give_up_member_t", "participant_t"))
class Party(Structure):
    """A participant or, as a `give_up_member`, its clearer."""

    country_id_s: Country = ""
    ex_customer_s: Customer = ""
    filler_1_s: ClassVar[Filler1]


@value("trading_code_t", aliases=("ex_user_code_t", "originator_trading_code_t", "user_code_t"))
class TradingCode(Structure):
    """A user."""

    country_id_s: Country = ""
    ex_customer_s: Customer = ""
    user_id_s: Annotated[str, Text(5)] = ""

    @property
    def party(self) -> Party:
        return Party(self.country_id_s, self.ex_customer_s)


@value("account_t", aliases=("new_account_t",))
class Account(Structure):
    country_id_s: Country = ""
    ex_customer_s: Customer = ""
    account_id_s: Annotated[str, Text(10)] = ""
    filler_3_s: ClassVar[Filler3]


@value("whose_t")
class Whose(Structure):
    """A filter on the owner and client of orders. Unlike other text, it is padded with NULs."""

    trading_code: Annotated[TradingCode, PaddedWith(b"\0")] = TradingCode()
    ex_client_s: Annotated[str, Text(10, padding=b"\0")] = ""
    filler_2_s: ClassVar[Filler2]

    def selects(self, owner: TradingCode, client: str) -> bool:
        """An empty field matches anything, so this is no check of who may see the order."""
        wanted = self.trading_code
        return (
            wanted.country_id_s in ("", owner.country_id_s)
            and wanted.ex_customer_s in ("", owner.ex_customer_s)
            and wanted.user_id_s in ("", owner.user_id_s)
            and self.ex_client_s in ("", client)
        )


@value("time_spec_t")
class TimeSpec(Structure):
    """A moment, counted from the Unix epoch."""

    tv_sec: U32 = 0
    tv_nsec: I32 = 0

    @classmethod
    def from_ns(cls, nanoseconds: int) -> "TimeSpec":
        return cls(*divmod(nanoseconds, NANOSECONDS))

    @property
    def ns(self) -> int:
        return self.tv_sec * NANOSECONDS + self.tv_nsec


@value("match_id_t")
class MatchId(Structure):
    """ASX names this without defining it. The fields are another venue's."""

    execution_event_nbr_u: U64 = 0
    match_group_nbr_u: U32 = 0
    match_item_nbr_u: U32 = 0


@structure("asx_exchange_info_t")
class AsxExchangeInfo(Overlay):
    """What `exchange_info_s` holds in trade reports and Centre Point trades."""

    trade_report_info_s: Annotated[str, Text(16)] = ""
    boq_list_s: Annotated[str, Text(6)] = ""  # Up to three bases of quotation.
    initial_trd_report_c: U8 = 0
    filler_1_s: ClassVar[Filler1]
    extended_price_q: I64 = 0  # Four decimals, or NO_EXTENDED_PRICE.


@structure("asx_regulatory_data_t")
class RegulatoryData(Overlay):
    """What every `regulatory_data_s` holds. Even its filler is spaces."""

    capacity_of_participant_s: Char = ""
    directed_wholesale_s: Char = ""
    execution_venue_s: Annotated[str, Text(4)] = ""
    intermediary_id_s: Annotated[str, Text(10)] = ""
    order_origin_s: Annotated[str, Text(20)] = ""
    filler_s: Annotated[str, Text(8)] = ""


# What segmented queries and their answers start with.


@structure()
class SegmentQuery(Structure):
    """Asks for one segment of an answer. The first is 1."""

    transaction_type: MessageType = MessageType()
    series: Series = Series()
    segment_number_n: U16 = 0
    filler_2_s: ClassVar[Filler2]


@structure()
class SegmentAnswer(Structure):
    """Repeats the number of the segment, or gives 0 if it is the last."""

    transaction_type: MessageType = MessageType()
    segment_number_n: U16 = 0
    items_n: ClassVar[Count16]


# The headers of variable messages. `vim` fills in `items_n` and `size_n`, and a `size_n` always
# counts the header that it is in.


@structure("item_hdr_t")
class ItemHdr(Structure):
    items_n: U16 = 0
    size_n: U16 = 0


@structure("sub_item_hdr_t")
class SubItemHdr(Structure):
    named_struct_n: U16 = 0
    size_n: U16 = 0


@structure("query_hdr_t")
class QueryHdr(Structure):
    transaction_type: MessageType = MessageType()
    series: Series = Series()
    items_n: U16 = 0
    size_n: U16 = 0


@structure("answer_hdr_t")
class AnswerHdr(Structure):
    transaction_type: MessageType = MessageType()
    items_n: U16 = 0
    size_n: U16 = 0


@structure("answer_segment_hdr_t")
class AnswerSegmentHdr(Structure):
    transaction_type: MessageType = MessageType()
    items_n: U16 = 0
    size_n: U16 = 0
    segment_number_n: U16 = 0
    filler_2_s: ClassVar[Filler2]


@structure("broadcast_hdr_t")
class BroadcastHdr(Structure):
    broadcast_type: MessageType = MessageType()
    items_n: U16 = 0
    size_n: U16 = 0


@structure("broadcast_segment_hdr_t")
class BroadcastSegmentHdr(Structure):
    broadcast_type: MessageType = MessageType()
    items_n: U16 = 0
    size_n: U16 = 0
    segment_number_n: U16 = 0
    filler_2_s: ClassVar[Filler2]

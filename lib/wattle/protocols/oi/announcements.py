"""Market announcements: BI81, and its recovery by UQ14."""

from typing import Annotated, ClassVar

from wattle.protocols.oi.declare import UpTo, empty, structure
from wattle.protocols.oi.field_types import (
    U8,
    U16,
    U32,
    Count8,
    Count16,
    CountedText,
    Date,
    Filler2,
    Filler3,
    Text,
    Time,
)
from wattle.protocols.oi.series import Series
from wattle.protocols.oi.shared import MessageType
from wattle.protocols.oi.structure import Structure


@structure("message_core_info_t", number=35001)
class MessageCoreInfo(Structure):
    sequence_number_u: U32 = 0  # From 1 each day.
    message_information_type_c: U8 = 0
    message_source_s: Annotated[str, Text(80)] = ""
    yyyymmdd_s: Date = ""
    hhmmss_s: Time = ""
    message_priority_c: U8 = 0
    message_header_s: Annotated[str, Text(80)] = ""
    update_status_note_c: U8 = 0
    filler_3_s: ClassVar[Filler3]


@structure("message_information_item_t")
class MessageInformationItem(Structure):
    text_line_s: Annotated[str, Text(80)] = ""


@structure("message_information_t", number=35002)
class MessageInformation(Structure):
    items_n: ClassVar[Count16]
    filler_2_s: ClassVar[Filler2]
    item: Annotated[list[MessageInformationItem], UpTo(10)] = empty()


@structure("destination_item_t", number=35003)
class DestinationItem(Structure):
    """The market, underlying or series that the announcement is about."""

    series: Series = Series()
    destination_level_c: U8 = 0
    filler_3_s: ClassVar[Filler3]


@structure("document_url_t", number=35004)
class DocumentUrl(Structure):
    items_c: ClassVar[Count8]
    url_link_s: Annotated[str, CountedText(capacity=255, size=255)] = ""


@structure("query_bi81_broadcasts_sent_t")
class QueryBi81BroadcastsSent(Structure):
    """A type, priority or series of 0 matches any. An empty date is today."""

    transaction_type: MessageType = MessageType.of("UQ14")
    series: Series = Series()
    segment_number_n: U16 = 0
    message_information_type_c: U8 = 0
    message_priority_c: U8 = 0
    date_s: Date = ""
    from_sequence_number_u: U32 = 0
    to_sequence_number_u: U32 = 0  # 0 for all that there are.
    search_series: Series = Series()
    update_status_note_c: U8 = 0
    filler_3_s: ClassVar[Filler3]

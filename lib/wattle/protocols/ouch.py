"""ASX Trade OUCH 3.6: four messages into the exchange and five out of it.

Coded fields are plain `str` and `int`, so that a bad value reaches whoever must reject it. The
enums compare equal to those values. Timestamps are nanoseconds since the Unix epoch.
"""

from enum import IntEnum, StrEnum
from typing import Annotated, Final, get_args

from wattle.protocols.layout import Decoder, Message, message
from wattle.protocols.wire_types import I32, U8, U16, U32, U64, Alpha, Letter, Price

TOKEN_SIZE: Final = 14

KEEP: Final = "\x00"
"""In a Replace Order, text that starts with this leaves the field as it was."""


class Side(StrEnum):
    BUY = "B"
    SELL = "S"
    SHORT_SELL = "T"
    BUY_WITH_SHORT_LEGS = "C"


class TimeInForce(IntEnum):
    DAY = 0
    FILL_AND_KILL = 3
    FILL_OR_KILL = 4


class OrderType(StrEnum):
    """A single-fill type needs its minimum acceptable quantity met by one opposing order."""

    LIMIT = "Y"
    MID_POINT = "N"
    MID_POINT_SINGLE_FILL = "B"
    DARK_LIMIT = "D"
    DARK_LIMIT_SINGLE_FILL = "F"
    ANY_PRICE_BLOCK = "C"
    ANY_PRICE_BLOCK_SINGLE_FILL = "E"
    SWEEP = "S"
    SWEEP_SINGLE_FILL = "T"
    DUAL_POSTED_SWEEP = "P"


class OrderState(IntEnum):
    ON_BOOK = 1
    NOT_ON_BOOK = 2


class CancelReason(IntEnum):
    BY_USER = 1
    CONNECTION_LOST = 4
    FILL_AND_KILL_IN_AUCTION = 9
    DELETED_BY_ASX = 10
    DELETED_ON_SESSION_CHANGE = 20
    INACTIVATED_ON_SESSION_CHANGE = 21
    DAY_ORDER_INACTIVATED = 24


class DealSource(IntEnum):
    """A booking is a match that crossing prevention keeps from being a public trade."""

    CONTINUOUS = 1
    AUCTION = 20
    TAILOR_MADE_COMBINATION = 36
    COMBINATION_AGAINST_OUTRIGHT = 43
    BOOKING_CONTINUOUS = 44
    BOOKING_AUCTION = 45
    CENTRE_POINT_PREFERENCE = 46
    CENTRE_POINT = 47
    BOOKING_CENTRE_POINT = 48
    BLOCK = 50
    BLOCK_PREFERENCE = 51
    POST_CLOSE = 90
    BOOKING_POST_CLOSE = 91


class Capacity(StrEnum):
    AGENCY = "A"
    PRINCIPAL = "P"
    MIXED = "M"


AGGRESSIVE: Final = 0x01
"""The bit of Match Attributes that is set for the order that took liquidity."""

CROSSING_MASK: Final = 0x06
"""The bits of Match Attributes that hold a `Crossing`."""


class Crossing(IntEnum):
    """The capacity of the other order, when one participant is on both sides of a trade."""

    NONE = 0x00
    PRINCIPAL = 0x02
    AGENCY = 0x04
    MIXED = 0x06


Token = Annotated[str, Alpha(TOKEN_SIZE)]
ClientAccount = Annotated[str, Alpha(10)]
CustomerInfo = Annotated[str, Alpha(15)]
ExchangeInfo = Annotated[str, Alpha(32)]
RegulatoryText = Annotated[str, Alpha(44)]


@message()
class RegulatoryData(Message):
    """The parts of a `regulatory_data` field, which messages carry as one text."""

    capacity_of_participant: Letter = ""
    directed_wholesale: Letter = "N"
    execution_venue: Annotated[str, Alpha(4)] = ""
    intermediary_id: Annotated[str, Alpha(10)] = ""
    order_origin: Annotated[str, Alpha(20)] = ""
    filler: Annotated[str, Alpha(8)] = ""

    @classmethod
    def from_text(cls, text: str) -> "RegulatoryData":
        return cls.decode(text.encode("latin-1").ljust(cls.LAYOUT.size))

    def to_text(self) -> str:
        return self.encode().rstrip(b" ").decode("latin-1")


@message("O")
class EnterOrder(Message):
    """A new order. Its token must not have been used on this account today."""

    order_token: Token
    order_book_id: U32
    side: Letter
    quantity: U64
    price: Price
    time_in_force: U8 = TimeInForce.DAY
    open_close: U8 = 0
    client_account: ClientAccount = ""
    customer_info: CustomerInfo = ""
    exchange_info: ExchangeInfo = ""
    clearing_participant: Letter = ""
    crossing_key: I32 = 0
    regulatory_data: RegulatoryText = ""
    ouch_order_type: Letter = OrderType.LIMIT
    short_sell_quantity: U64 = 0
    minimum_acceptable_quantity: U64 = 0


@message("U")
class ReplaceOrder(Message):
    """An amendment. Each default keeps its field. `quantity` includes what has executed."""

    existing_order_token: Token
    replacement_order_token: Token
    quantity: U64 = 0
    price: Price = 0
    open_close: U8 = 0
    client_account: ClientAccount = KEEP
    customer_info: CustomerInfo = KEEP
    exchange_info: ExchangeInfo = KEEP
    regulatory_data: RegulatoryText = KEEP
    short_sell_quantity: U64 = 0
    minimum_acceptable_quantity: U64 = 0


@message("X")
class CancelOrder(Message):
    """Cancels what is left of an order, named by any token that it has had."""

    order_token: Token


@message("Y")
class CancelByOrderId(Message):
    """Cancels any of the firm's OUCH orders. The side is `B` or `S`, even for a short sale."""

    order_book_id: U32
    side: Letter
    order_id: U64


@message("A")
class OrderAccepted(Message):
    """Comes before the order's fills, yet `quantity` is what the immediate ones have left."""

    timestamp: U64
    order_token: Token
    order_book_id: U32
    side: Letter
    order_id: U64
    quantity: U64
    price: Price
    time_in_force: U8 = TimeInForce.DAY
    open_close: U8 = 0
    client_account: ClientAccount = ""
    order_state: U8 = OrderState.ON_BOOK
    customer_info: CustomerInfo = ""
    exchange_info: ExchangeInfo = ""
    clearing_participant: Letter = ""
    crossing_key: I32 = 0
    regulatory_data: RegulatoryText = ""
    ouch_order_type: Letter = OrderType.LIMIT
    short_sell_quantity: U64 = 0
    minimum_acceptable_quantity: U64 = 0


@message("J")
class OrderRejected(Message):
    """The refusal of any request. The code is negative."""

    timestamp: U64
    order_token: Token
    reject_code: I32


@message("U")
class OrderReplaced(Message):
    """`quantity` is what is open. The replacement token is blank if the client did not ask."""

    timestamp: U64
    replacement_order_token: Token
    previous_order_token: Token
    order_book_id: U32
    side: Letter
    order_id: U64
    quantity: U64
    price: Price
    time_in_force: U8 = TimeInForce.DAY
    open_close: U8 = 0
    client_account: ClientAccount = ""
    order_state: U8 = OrderState.ON_BOOK
    customer_info: CustomerInfo = ""
    exchange_info: ExchangeInfo = ""
    clearing_participant: Letter = ""
    crossing_key: I32 = 0
    regulatory_data: RegulatoryText = ""
    ouch_order_type: Letter = OrderType.LIMIT
    short_sell_quantity: U64 = 0
    minimum_acceptable_quantity: U64 = 0


@message("C")
class OrderCancelled(Message):
    """All that was left of the order is off the book."""

    timestamp: U64
    order_token: Token
    order_book_id: U32
    side: Letter
    order_id: U64
    reason: U8


@message("E")
class OrderExecuted(Message):
    """One fill. `match_event` and `match_group` are the Match ID, the same as on ITCH."""

    timestamp: U64
    order_token: Token
    order_book_id: U32
    traded_quantity: U64
    trade_price: Price
    match_event: U64
    match_group: U32
    deal_source: U16 = DealSource.CONTINUOUS
    match_attributes: U8 = 0


Inbound = EnterOrder | ReplaceOrder | CancelOrder | CancelByOrderId
Outbound = OrderAccepted | OrderRejected | OrderReplaced | OrderCancelled | OrderExecuted

INBOUND: Final[tuple[type[Inbound], ...]] = get_args(Inbound)
OUTBOUND: Final[tuple[type[Outbound], ...]] = get_args(Outbound)

# Two decoders, because `U` means one message going in and another coming out.
decode_inbound: Final = Decoder[Inbound]("inbound OUCH message", INBOUND).decode
decode_outbound: Final = Decoder[Outbound]("outbound OUCH message", OUTBOUND).decode

"""ASX Trade ITCH 3.1: the messages of the public feed and of Glimpse.

Coded fields are plain `str` and `int`, and the enums compare equal to their values. `nanoseconds`
counts from the last `Seconds`. An order is identified by its book, side and order ID together.
"""

from enum import IntEnum, IntFlag, StrEnum
from typing import Annotated, Final, get_args

from wattle.protocols.layout import Decoder, Message, message
from wattle.protocols.wire_types import U8, U16, U32, U64, Alpha, Digits, Letter, Price

NO_PRICE: Final = -(2**31)
NANOSECONDS_PER_SECOND: Final = 1_000_000_000


class Side(StrEnum):
    BUY = "B"
    SELL = "S"


class LegSide(StrEnum):
    BUY = "B"
    SELL = "C"
    ABSENT = "?"


class YesNo(StrEnum):
    YES = "Y"
    NO = "N"


class EventCode(StrEnum):
    START_OF_MESSAGES = "O"
    END_OF_MESSAGES = "C"


class FinancialProduct(IntEnum):
    OPTION = 1  # and warrants
    FUTURE = 3
    CASH = 5
    COMBINATION = 11


class ExchangeOrderType(IntFlag):
    MARKET_BID = 4
    PRICE_STABILISATION = 8
    UNDISCLOSED = 32
    IMPLIED = 8192


class LotType(IntEnum):
    UNDEFINED = 0
    ODD = 1
    ROUND = 2
    BLOCK = 3
    ALL_OR_NONE = 4


Name = Annotated[str, Alpha(32)]
Isin = Annotated[str, Alpha(12)]
Currency = Annotated[str, Alpha(3)]
ParticipantId = Annotated[str, Alpha(7)]


@message("T")
class Seconds(Message):
    """Unix time. It comes before the first message of each second that has any."""

    second: U32


@message("R")
class OrderBookDirectory(Message):
    """Lists an instrument, at the start of the day and whenever it changes."""

    nanoseconds: U32 = 0
    order_book_id: U32
    symbol: Name
    long_name: Name = ""
    isin: Isin = ""
    financial_product: U8 = FinancialProduct.CASH
    trading_currency: Currency = "AUD"
    price_decimals: U16 = 2
    nominal_value_decimals: U16 = 0
    odd_lot_size: U32 = 0
    round_lot_size: U32 = 1
    block_lot_size: U32 = 0
    nominal_value: U64 = 0


@message("M")
class CombinationDirectory(Message):
    """Lists a combination of two to four legs, in place of `OrderBookDirectory`."""

    nanoseconds: U32 = 0
    order_book_id: U32
    symbol: Name
    long_name: Name = ""
    isin: Isin = ""
    financial_product: U8 = FinancialProduct.COMBINATION
    trading_currency: Currency = "AUD"
    price_decimals: U16 = 2
    nominal_value_decimals: U16 = 0
    odd_lot_size: U32 = 0
    round_lot_size: U32 = 1
    block_lot_size: U32 = 0
    nominal_value: U64 = 0
    leg_1_symbol: Name
    leg_1_side: Letter
    leg_1_ratio: U32
    leg_2_symbol: Name
    leg_2_side: Letter
    leg_2_ratio: U32
    leg_3_symbol: Name = ""
    leg_3_side: Letter = LegSide.ABSENT
    leg_3_ratio: U32 = 0
    leg_4_symbol: Name = ""
    leg_4_side: Letter = LegSide.ABSENT
    leg_4_ratio: U32 = 0


@message("L")
class TickSize(Message):
    """One band of a book's tick table. Both ends belong to the band."""

    nanoseconds: U32 = 0
    order_book_id: U32
    tick_size: U64
    price_from: Price
    price_to: Price


@message("S")
class SystemEvent(Message):
    """Opens or closes the day's messages."""

    nanoseconds: U32 = 0
    event_code: Letter


@message("O")
class OrderBookState(Message):
    """A book's session state, such as `PRE_OPEN` or `OPEN`."""

    nanoseconds: U32 = 0
    order_book_id: U32
    state_name: Annotated[str, Alpha(20)]


@message("A")
class AddOrder(Message):
    """An order rests in an anonymous book. Its position ranks it on the whole side, from 1."""

    nanoseconds: U32 = 0
    order_id: U64
    order_book_id: U32
    side: Letter
    order_book_position: U32
    quantity: U64
    price: Price
    exchange_order_type: U16 = 0
    lot_type: U8 = LotType.ROUND


@message("F")
class AddOrderWithParticipant(Message):
    """An order rests in a book that shows its broker."""

    nanoseconds: U32 = 0
    order_id: U64
    order_book_id: U32
    side: Letter
    order_book_position: U32
    quantity: U64
    price: Price
    exchange_order_type: U16 = 0
    lot_type: U8 = LotType.ROUND
    participant_id: ParticipantId


@message("E")
class OrderExecuted(Message):
    """A resting order trades at its own price. No delete follows the fill that empties it."""

    nanoseconds: U32 = 0
    order_id: U64
    order_book_id: U32
    side: Letter
    executed_quantity: U64
    match_event: U64
    match_group: U32
    participant_id_owner: ParticipantId = ""
    participant_id_counterparty: ParticipantId = ""


@message("C")
class OrderExecutedWithPrice(Message):
    """A resting order trades at a stated price. It adds to volume only if printable."""

    nanoseconds: U32 = 0
    order_id: U64
    order_book_id: U32
    side: Letter
    executed_quantity: U64
    match_event: U64
    match_group: U32
    participant_id_owner: ParticipantId = ""
    participant_id_counterparty: ParticipantId = ""
    trade_price: Price
    occurred_at_cross: Letter = YesNo.NO
    printable: Letter = YesNo.YES


@message("U")
class OrderReplace(Message):
    """An order leaves its place and comes back at the new position, under the same ID."""

    nanoseconds: U32 = 0
    order_id: U64
    order_book_id: U32
    side: Letter
    new_order_book_position: U32
    quantity: U64
    price: Price
    exchange_order_type: U16 = 0


@message("D")
class OrderDelete(Message):
    """An order leaves the book. An amendment may bring the same ID back."""

    nanoseconds: U32 = 0
    order_id: U64
    order_book_id: U32
    side: Letter


@message("P")
class Trade(Message):
    """A trade that leaves the displayed book alone, such as one with hidden quantity."""

    nanoseconds: U32 = 0
    match_event: U64
    match_group: U32
    side: Letter = ""
    quantity: U64
    order_book_id: U32
    trade_price: Price
    participant_id_owner: ParticipantId = ""
    participant_id_counterparty: ParticipantId = ""
    # ASX really does order these two the other way round from `OrderExecutedWithPrice`.
    printable: Letter = YesNo.YES
    occurred_at_cross: Letter = YesNo.NO


@message("Z")
class EquilibriumPriceUpdate(Message):
    """What an auction would do now. The defaults are the update that clears it."""

    nanoseconds: U32 = 0
    order_book_id: U32
    bid_quantity: U64 = 0
    ask_quantity: U64 = 0
    equilibrium_price: Price = NO_PRICE
    best_bid_price: Price = NO_PRICE
    best_ask_price: Price = NO_PRICE
    best_bid_quantity: U64 = 0
    best_ask_quantity: U64 = 0


@message("G")
class EndOfSnapshot(Message):
    """Ends a Glimpse snapshot with the number of the first live message that it leaves out."""

    sequence_number: Annotated[int, Digits(20)]


ItchMessage = (
    Seconds
    | OrderBookDirectory
    | CombinationDirectory
    | TickSize
    | SystemEvent
    | OrderBookState
    | AddOrder
    | AddOrderWithParticipant
    | OrderExecuted
    | OrderExecutedWithPrice
    | OrderReplace
    | OrderDelete
    | Trade
    | EquilibriumPriceUpdate
    | EndOfSnapshot
)

MESSAGES: Final[tuple[type[ItchMessage], ...]] = get_args(ItchMessage)

decode: Final = Decoder[ItchMessage]("ITCH message", MESSAGES).decode

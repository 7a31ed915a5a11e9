"""MDP's time, states, statistics and notices."""

from typing import Annotated

from wattle.protocols.layout import Message, message
from wattle.protocols.mdp.codes import EventCode, QuoteSide, SettlementType
from wattle.protocols.mdp.common import AboutBook, Dated, Price
from wattle.protocols.wire_types import I32, U16, U32, U64, Alpha, Letter


@message("T")
class Time(Message):
    """Unix time. It comes before the first message of each second that has any."""

    second: U32


@message("S")
class EndOfBusinessTradeDate(Dated):
    """The last message to carry this trade date."""

    event_code: Letter = EventCode.TRADE_DATE_ENDED


@message("O")
class OrderBookState(AboutBook):
    """A book's `SessionState`."""

    session_state: Letter


@message("Z")
class EquilibriumPrice(AboutBook):
    """What an auction would do now. The defaults are the message that follows its trades."""

    equilibrium_price: Price = 0
    matched_quantity: U64 = 0
    bid_quantity: U64 = 0
    ask_quantity: U64 = 0


@message("t")
class OpenHighLowLastTradeAdjustment(AboutBook):
    """Replaces a book's statistics: after a cancelled trade, at a close, and in a snapshot."""

    opening_trade: Price = 0
    highest_trade: Price = 0
    lowest_trade: Price = 0
    last_trade: Price = 0
    last_volume: U32 = 0
    total_traded_volume: U64 = 0


@message("Y")
class MarketSettlement(AboutBook):
    """A settlement price. Only an option has a volatility and a delta."""

    settlement_price: Price
    volatility: U64 = 0
    delta: I32 = 0
    settlement_type: Letter = SettlementType.FINAL


@message("x")
class TextMessage(Dated):
    """A notice to the market."""

    source_id: Annotated[str, Alpha(6)] = ""
    text_message: Annotated[str, Alpha(100)]


@message("q")
class RequestForQuote(AboutBook):
    """Somebody unnamed asks for a price. A quantity of 0 means that none was given."""

    side: Letter = QuoteSide.TWO_SIDED
    quantity: U32 = 0


@message("W")
class AnomalousOrderThresholdPublish(AboutBook):
    """A book's price bands. An Extreme Trade Range price of 0 means that none is enforced."""

    aot_price: Price = 0
    aot_upper_price: Price = 0
    aot_lower_price: Price = 0
    etr_price: Price = 0
    etr_upper_price: Price = 0
    etr_lower_price: Price = 0


@message("V")
class VolumeAndOpenInterest(AboutBook):
    """The figures for `voi_trade_date`, which may have ended already."""

    cumulative_volume: U64
    open_interest: U64
    voi_trade_date: U16


@message("G")
class SnapshotComplete(Message):
    """Gives the number of the first live message that a snapshot leaves out.

    After a password change it is 0.
    """

    sequence_number: U64

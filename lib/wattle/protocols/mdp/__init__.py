"""The ASX 24 Market Data Protocol: the messages of the multicast feed, Blink and Glance.

`mold` carries the feed and Blink, and `glance` carries snapshots. Coded fields are plain `str` and
`int`, and the enums compare equal to their values. No message is a subclass of another.
"""

from typing import Final, get_args

from wattle.protocols.layout import Decoder
from wattle.protocols.mdp.codes import (
    COUPON_SCALE,
    MONTH_LETTERS,
    SCALE,
    EventCode,
    OptionType,
    PriceMethod,
    QuoteSide,
    SessionState,
    SettlementType,
    Side,
    TradeType,
)
from wattle.protocols.mdp.directory import (
    MAX_BUNDLE_LEGS,
    MAX_COMBINATION_LEGS,
    BundlesSymbolDirectory,
    CombinationSymbolDirectory,
    FutureSymbolDirectory,
    Leg,
    OptionSymbolDirectory,
)
from wattle.protocols.mdp.orders import (
    AuctionOrderExecuted,
    CombinationOrderExecuted,
    CombinationTradeExecuted,
    ImpliedOrderAdded,
    ImpliedOrderDeleted,
    ImpliedOrderReplaced,
    OrderAdded,
    OrderDeleted,
    OrderExecuted,
    OrderVolumeCancelled,
    TradeCancellation,
    TradeExecuted,
)
from wattle.protocols.mdp.updates import (
    AnomalousOrderThresholdPublish,
    EndOfBusinessTradeDate,
    EquilibriumPrice,
    MarketSettlement,
    OpenHighLowLastTradeAdjustment,
    OrderBookState,
    RequestForQuote,
    SnapshotComplete,
    TextMessage,
    Time,
    VolumeAndOpenInterest,
)

__all__ = [
    "COUPON_SCALE",
    "HEARTBEAT_INTERVAL",
    "MAX_BUNDLE_LEGS",
    "MAX_COMBINATION_LEGS",
    "MESSAGES",
    "MONTH_LETTERS",
    "SCALE",
    "AnomalousOrderThresholdPublish",
    "AuctionOrderExecuted",
    "BundlesSymbolDirectory",
    "CombinationOrderExecuted",
    "CombinationSymbolDirectory",
    "CombinationTradeExecuted",
    "EndOfBusinessTradeDate",
    "EquilibriumPrice",
    "EventCode",
    "FutureSymbolDirectory",
    "ImpliedOrderAdded",
    "ImpliedOrderDeleted",
    "ImpliedOrderReplaced",
    "Leg",
    "MarketSettlement",
    "MdpMessage",
    "OpenHighLowLastTradeAdjustment",
    "OptionSymbolDirectory",
    "OptionType",
    "OrderAdded",
    "OrderBookState",
    "OrderDeleted",
    "OrderExecuted",
    "OrderVolumeCancelled",
    "PriceMethod",
    "QuoteSide",
    "RequestForQuote",
    "SessionState",
    "SettlementType",
    "Side",
    "SnapshotComplete",
    "TextMessage",
    "Time",
    "TradeCancellation",
    "TradeExecuted",
    "TradeType",
    "VolumeAndOpenInterest",
    "decode",
]

HEARTBEAT_INTERVAL: Final = 1.0
"""Seconds between the heartbeats of an idle feed."""

MdpMessage = (
    FutureSymbolDirectory
    | OptionSymbolDirectory
    | CombinationSymbolDirectory
    | BundlesSymbolDirectory
    | OrderAdded
    | OrderVolumeCancelled
    | OrderDeleted
    | ImpliedOrderAdded
    | ImpliedOrderReplaced
    | ImpliedOrderDeleted
    | OrderExecuted
    | AuctionOrderExecuted
    | CombinationOrderExecuted
    | TradeExecuted
    | CombinationTradeExecuted
    | TradeCancellation
    | Time
    | EndOfBusinessTradeDate
    | OrderBookState
    | EquilibriumPrice
    | OpenHighLowLastTradeAdjustment
    | MarketSettlement
    | TextMessage
    | RequestForQuote
    | AnomalousOrderThresholdPublish
    | VolumeAndOpenInterest
    | SnapshotComplete
)

MESSAGES: Final[tuple[type[MdpMessage], ...]] = get_args(MdpMessage)

decode: Final = Decoder[MdpMessage]("MDP message", MESSAGES).decode

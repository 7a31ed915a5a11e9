"""The broadcasts.

ASX's manuals give the information type of BI41, BI63, BO14 and BO15, and imply that of BO5. The
others are Wattle's choice.
"""

from typing import Final

from wattle.protocols.oi import contents, instruments, order_book, prices, quotes, shared, status
from wattle.protocols.oi.api import InformationType
from wattle.protocols.oi.entries import Broadcast, Origin
from wattle.protocols.oi.forms import Fixed, FlatRun, ItemRun

BO1: Final = Broadcast(
    "BO1",
    "Order book change, with broker",
    Fixed(order_book.ObChangesId),
    InformationType.INSTRUMENT_CLASS,
    origin=Origin.OTHER_VENUE,
)
BO2: Final = Broadcast(
    "BO2",
    "Order book change",
    Fixed(order_book.ObChangesNoId),
    InformationType.INSTRUMENT_CLASS,
    origin=Origin.OTHER_VENUE,
)
BO5: Final = Broadcast(
    "BO5",
    "Own order event",
    FlatRun(shared.BroadcastHdr, contents.ORDER_EVENT),
    InformationType.INSTRUMENT_DEDICATED,
    origin=Origin.ASX,
    envelope=Origin.OTHER_VENUE,
)
BO10: Final = Broadcast(
    "BO10",
    "Equilibrium price",
    Fixed(prices.EquilPriceUpdate),
    InformationType.INSTRUMENT_CLASS,
    origin=Origin.ASX,
    envelope=Origin.OTHER_VENUE,
)
BO14: Final = Broadcast(
    "BO14",
    "Five price levels",
    FlatRun(shared.BroadcastHdr, contents.DEPTH),
    InformationType.INSTRUMENT_CLASS,
    origin=Origin.ASX,
)
BO15: Final = Broadcast(
    "BO15",
    "Best prices",
    FlatRun(shared.BroadcastHdr, contents.DEPTH),
    InformationType.INSTRUMENT_CLASS,
    origin=Origin.ASX,
)
BO38: Final = Broadcast(
    "BO38",
    "Market maker protection triggered",
    Fixed(quotes.MarketMakerProtectionInfo),
    InformationType.DEDICATED,
    origin=Origin.OTHER_VENUE,
)
BO99: Final = Broadcast(
    "BO99",
    "Failed quotes of a block",
    Fixed(quotes.BlockOrderResponse),
    InformationType.DEDICATED,
    origin=Origin.OTHER_VENUE,
)
MI4: Final = Broadcast(
    "MI4",
    "Quote request",
    Fixed(quotes.QuoteRequestInfo),
    InformationType.INSTRUMENT_CLASS,
    origin=Origin.OTHER_VENUE,
)
CB15: Final = Broadcast(
    "CB15",
    "Own trade",
    FlatRun(shared.BroadcastHdr, contents.DEDICATED_TRADE),
    InformationType.DEDICATED,
    origin=Origin.ASX,
    envelope=Origin.OURS,
)
CB16: Final = Broadcast(
    "CB16",
    "Public trade",
    FlatRun(shared.BroadcastHdr, contents.PUBLIC_TRADE),
    InformationType.INSTRUMENT_CLASS,
    origin=Origin.ASX,
    envelope=Origin.OURS,
)
BD2: Final = Broadcast(
    "BD2",
    "Statistics",
    ItemRun(shared.BroadcastHdr, contents.STATISTICS),
    InformationType.INSTRUMENT_CLASS,
    origin=Origin.ASX,
    envelope=Origin.OTHER_VENUE,
)
BI7: Final = Broadcast(
    "BI7",
    "Information ready",
    Fixed(status.InfoReady),
    InformationType.GENERAL,
    origin=Origin.OTHER_VENUE,
)
BI9: Final = Broadcast(
    "BI9",
    "Heartbeat",
    Fixed(status.InfoHeartbeat),
    InformationType.GENERAL,
    origin=Origin.OTHER_VENUE,
)
BI41: Final = Broadcast(
    "BI41",
    "Session state",
    Fixed(status.InstrumentStatusInfo),
    InformationType.GENERAL,
    origin=Origin.OTHER_VENUE,
)
BI63: Final = Broadcast(
    "BI63",
    "Settlement price",
    Fixed(prices.SettlementPriceUpdate),
    InformationType.DERIVATIVE,
    origin=Origin.ASX,
    envelope=Origin.OTHER_VENUE,
)
BI73: Final = Broadcast(
    "BI73",
    "Information no longer ready",
    Fixed(status.UndoInfoReady),
    InformationType.GENERAL,
    origin=Origin.OTHER_VENUE,
)
BI81: Final = Broadcast(
    "BI81",
    "Announcement",
    FlatRun(shared.BroadcastHdr, contents.ANNOUNCEMENT),
    InformationType.GENERAL,
    origin=Origin.ASX,
    envelope=Origin.OTHER_VENUE,
)
BI741: Final = Broadcast(
    "BI741",
    "Active session state",
    Fixed(status.InstrumentStatusInfo),
    InformationType.GENERAL,
    origin=Origin.OURS,
)
BL51: Final = Broadcast(
    "BL51",
    "Price limits",
    Fixed(prices.PriceLimitUpdate),
    InformationType.INSTRUMENT_CLASS,
    origin=Origin.ASX,
    envelope=Origin.OTHER_VENUE,
)
BU53: Final = Broadcast(
    "BU53",
    "Corporate action update",
    Fixed(instruments.CorpActionUpdate),
    InformationType.GENERAL,
    origin=Origin.ASX,
    envelope=Origin.OTHER_VENUE,
)
BU87: Final = Broadcast(
    "BU87",
    "Market maker protection update",
    Fixed(quotes.MmProtectionUpdate),
    InformationType.DEDICATED,
    origin=Origin.ASX,
    envelope=Origin.OTHER_VENUE,
)
BU120: Final = Broadcast(
    "BU120",
    "Underlying update",
    ItemRun(shared.BroadcastSegmentHdr, contents.UNDERLYING),
    InformationType.GENERAL,
    origin=Origin.ASX,
    envelope=Origin.OTHER_VENUE,
)
BU122: Final = Broadcast(
    "BU122",
    "Instrument class update",
    ItemRun(shared.BroadcastSegmentHdr, contents.INSTRUMENT_CLASS),
    InformationType.GENERAL,
    origin=Origin.ASX,
    envelope=Origin.OTHER_VENUE,
)
BU124: Final = Broadcast(
    "BU124",
    "Instrument series update",
    ItemRun(shared.BroadcastSegmentHdr, contents.SERIES),
    InformationType.GENERAL,
    origin=Origin.ASX,
    envelope=Origin.OTHER_VENUE,
)
BU126: Final = Broadcast(
    "BU126",
    "Combination series update",
    ItemRun(shared.BroadcastSegmentHdr, contents.COMBINATION_UPDATE),
    InformationType.GENERAL,
    origin=Origin.ASX,
    envelope=Origin.OTHER_VENUE,
)
BN1: Final = Broadcast(
    "BN1", "Broadcasts lost", Fixed(status.OmniBroadcast), None, origin=Origin.OTHER_VENUE
)
BN4: Final = Broadcast(
    "BN4", "Network event", Fixed(status.OmnNetworkEvent), None, origin=Origin.OTHER_VENUE
)

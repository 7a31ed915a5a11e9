"""The transactions. Each goes to EP0 unless it says otherwise.

ASX's facilities for them are not published: these are another venue's, or Wattle's own.
"""

from typing import Final

from wattle.protocols.oi import contents, instruments, orders, prices, quotes, reports, status
from wattle.protocols.oi.entries import Facility, Origin, Transaction
from wattle.protocols.oi.forms import Fixed, FlatRequest

MO1: Final = Transaction(
    "MO1",
    "Enter an order",
    FlatRequest(orders.SingleOrderInsert, contents.ORDER_INSERT),
    origin=Origin.ASX,
)
MO3: Final = Transaction(
    "MO3",
    "Amend an order",
    FlatRequest(orders.SingleOrderUpdate, contents.ORDER_UPDATE),
    origin=Origin.ASX,
)
MO4: Final = Transaction(
    "MO4", "Delete orders", Fixed(orders.DeleteTrans), origin=Origin.OTHER_VENUE
)
MO31: Final = Transaction(
    "MO31", "Enter an order, older form", Fixed(orders.HvOrderTrans), origin=Origin.ASX
)
MO33: Final = Transaction(
    "MO33", "Amend an order, older form", Fixed(orders.HvAlterTrans), origin=Origin.ASX
)
MO36: Final = Transaction("MO36", "Block quote", Fixed(quotes.BlockPriceTrans), origin=Origin.ASX)
MO37: Final = Transaction("MO37", "Two-sided quote", Fixed(quotes.HvPrice2Trans), origin=Origin.ASX)
MO75: Final = Transaction(
    "MO75", "One-sided trade report", Fixed(reports.TradeReport1Trans), origin=Origin.ASX
)
MO76: Final = Transaction(
    "MO76", "Two-sided trade report", Fixed(reports.TradeReport2Trans), origin=Origin.ASX
)
MO77: Final = Transaction(
    "MO77",
    "Combination trade report",
    Fixed(reports.ComboTradeReportTrans),
    origin=Origin.OTHER_VENUE,
)
MO98: Final = Transaction(
    "MO98", "Enter an inactive order", Fixed(orders.HvOrderTrans), origin=Origin.OURS
)
MC2: Final = Transaction("MC2", "Crossing request", Fixed(quotes.QuoteRequest), origin=Origin.OURS)
MC4: Final = Transaction("MC4", "Quote request", Fixed(quotes.QuoteRequest), origin=Origin.OURS)
DC3: Final = Transaction(
    "DC3",
    "Create a tailor-made combination",
    Fixed(instruments.AddTmCombo),
    origin=Origin.OTHER_VENUE,
    answer_code="DI3",
    answer=Fixed(instruments.AnswerAddTmCombo),
)
DC87: Final = Transaction(
    "DC87", "Set market maker protection", Fixed(quotes.SetMmProtection), origin=Origin.OTHER_VENUE
)
CC19: Final = Transaction(
    "CC19",
    "Cancel a trade",
    Fixed(reports.CancelTrade),
    origin=Origin.OTHER_VENUE,
    facilities=(Facility.EP7,),
)
CC86: Final = Transaction(
    "CC86",
    "Release an initial trade report",
    Fixed(reports.InitialTradeReportTrans),
    origin=Origin.OURS,
    facilities=(Facility.EP7,),
)
CC87: Final = Transaction(
    "CC87",
    "Cancel an initial trade report",
    Fixed(reports.InitialTradeReportTrans),
    origin=Origin.OURS,
    facilities=(Facility.EP7,),
)
IC1: Final = Transaction("IC1", "Set an index", Fixed(prices.SetIndexValue), origin=Origin.OURS)
UI1: Final = Transaction(
    "UI1", "Ready to trade", Fixed(status.ApplicationStatus), origin=Origin.OTHER_VENUE
)

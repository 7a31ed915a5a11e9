"""The 55 queries. Unless it says otherwise, each goes to EP0 and is segmented."""

from typing import Final

from wattle.protocols.oi import (
    announcements,
    contents,
    instruments,
    markets,
    order_book,
    order_events,
    order_queries,
    participants,
    prices,
    quotes,
    reports,
    shared,
    status,
    trades,
)
from wattle.protocols.oi.entries import Facility, Paging, Query
from wattle.protocols.oi.forms import Fixed, FlatRequest, FlatRun, ItemRun

# fmt: off
CQ14: Final = Query(
    "CQ14", "Cancelled trades",
    Fixed(reports.QueryRectify),
    "CA14", Fixed(reports.AnswerRectify),
    chapter=3, facilities=(Facility.EP7,), paging=Paging.SEGMENTED | Paging.PARTITIONED,
)
# EP7 is for today's trades, and EP5 for those of the previous business day.
CQ27: Final = Query(
    "CQ27", "Missed public trades",
    Fixed(trades.ClQueryDealVar),
    "CA27", ItemRun(trades.ClAnswerDealVarHdr, contents.PUBLIC_TRADE),
    chapter=4, facilities=(Facility.EP7, Facility.EP5), paging=Paging.SEQUENCED,
)
CQ110: Final = Query(
    "CQ110", "Own trades today",
    Fixed(trades.QueryDedicatedTrade),
    "CA110", ItemRun(trades.AnswerDedicatedTrade, contents.DEDICATED_TRADE),
    chapter=5, facilities=(Facility.EP7,), paging=Paging.SEQUENCED,
)
CQ111: Final = Query(
    "CQ111", "Own trades yesterday",
    Fixed(trades.QueryDedicatedTradeHis),
    "CA111", ItemRun(trades.AnswerDedicatedTradeHis, contents.DEDICATED_TRADE),
    chapter=6, facilities=(Facility.EP5,), paging=Paging.SEQUENCED,
)
CQ112: Final = Query(
    "CQ112", "Trade handler instances",
    Fixed(trades.QueryClInstance),
    "CA112", Fixed(trades.AnswerClInstance),
    chapter=7, facilities=(Facility.EP7,), paging=Paging.SEGMENTED | Paging.PARTITIONED,
)
CQ114: Final = Query(
    "CQ114", "Initial trade reports",
    Fixed(reports.ClQueryItn),
    "CA114", ItemRun(reports.ClAnswerItnVarHdr, contents.INITIAL_REPORT),
    chapter=8, facilities=(Facility.EP7,),
)
CQ1134: Final = Query(
    "CQ1134", "A client's trades today",
    Fixed(trades.QueryDedicatedTrade),
    "CA1134", ItemRun(trades.AnswerDedicatedTrade, contents.DEDICATED_TRADE),
    chapter=9, facilities=(Facility.EP7,), paging=Paging.PARTITIONED | Paging.SEQUENCED,
)
CQ1135: Final = Query(
    "CQ1135", "A client's trades yesterday",
    Fixed(trades.QueryDedicatedTradeHis),
    "CA1135", ItemRun(trades.AnswerDedicatedTradeHis, contents.DEDICATED_TRADE),
    chapter=10, facilities=(Facility.EP5,), paging=Paging.PARTITIONED | Paging.SEQUENCED,
)
DQ6: Final = Query(
    "DQ6", "Own users",
    Fixed(participants.QueryBroker),
    "DA6", Fixed(participants.AnswerBroker),
    chapter=11,
)
DQ7: Final = Query(
    "DQ7", "Markets",
    Fixed(markets.QueryMarket),
    "DA7", Fixed(markets.AnswerMarket),
    chapter=12,
)
DQ8: Final = Query(
    "DQ8", "Instrument groups",
    Fixed(markets.QueryInstrumentGroup),
    "DA8", Fixed(markets.AnswerInstrumentGroup),
    chapter=13,
)
DQ17: Final = Query(
    "DQ17", "Instrument types",
    Fixed(markets.QueryInstrument),
    "DA17", Fixed(markets.AnswerExtInstrument),
    chapter=14,
)
DQ18: Final = Query(
    "DQ18", "Non-trading days",
    Fixed(markets.QueryNonTradingDays),
    "DA18", Fixed(markets.AnswerNonTradingDays),
    chapter=15,
)
DQ24: Final = Query(
    "DQ24", "Exchanges",
    Fixed(markets.QueryExchangeDq24),
    "DA24", Fixed(markets.AnswerExchangeDa24),
    chapter=16,
)
DQ28: Final = Query(
    "DQ28", "Central groups",
    Fixed(markets.QueryCentralGroup),
    "DA28", Fixed(markets.AnswerCentralGroup),
    chapter=17,
)
DQ29: Final = Query(
    "DQ29", "Session states",
    Fixed(status.QueryTradingState),
    "DA29", Fixed(status.AnswerTradingState),
    chapter=18,
)
DQ30: Final = Query(
    "DQ30", "Own user type",
    Fixed(participants.QueryUserTypeInfo),
    "DA30", Fixed(participants.AnswerUserTypeInfo),
    chapter=19,
)
DQ33: Final = Query(
    "DQ33", "Currencies",
    Fixed(markets.QueryCurrency),
    "DA33", Fixed(markets.AnswerCurrency),
    chapter=20,
)
DQ45: Final = Query(
    "DQ45", "Trade report types",
    Fixed(reports.QueryTradeReportTypes),
    "DA45", Fixed(reports.AnswerTradeReportTypes),
    chapter=21,
)
DQ46: Final = Query(
    "DQ46", "Deal sources",
    Fixed(markets.QueryDealSource),
    "DA46", Fixed(markets.AnswerDealSource),
    chapter=22,
)
DQ53: Final = Query(
    "DQ53", "Corporate actions",
    Fixed(instruments.QueryCorpAction),
    "DA53", Fixed(instruments.AnswerCorpActionDa53),
    chapter=23,
)
DQ55: Final = Query(
    "DQ55", "Clearing participants",
    Fixed(participants.QueryClParticipant),
    "DA55", Fixed(participants.AnswerClParticipant),
    chapter=24,
)
DQ56: Final = Query(
    "DQ56", "Special liability limits",
    Fixed(participants.QuerySpecialLiability),
    "DA56", Fixed(participants.AnswerSpecialLiability),
    chapter=25,
)
DQ57: Final = Query(
    "DQ57", "A provider's clients",
    Fixed(participants.QueryMemberObligation),
    "DA57", Fixed(participants.AnswerMemberObligationDa57),
    chapter=26,
)
DQ87: Final = Query(
    "DQ87", "Market maker protection",
    Fixed(quotes.QueryMmProtection),
    "DA87", Fixed(quotes.AnswerMmProtection),
    chapter=27,
)
DQ120: Final = Query(
    "DQ120", "Underlyings",
    Fixed(instruments.QueryDelta),
    "DA120", ItemRun(shared.AnswerSegmentHdr, contents.UNDERLYING),
    chapter=28, paging=Paging.SEGMENTED | Paging.DELTA,
)
DQ122: Final = Query(
    "DQ122", "Instrument classes",
    Fixed(instruments.QueryDelta),
    "DA122", ItemRun(shared.AnswerSegmentHdr, contents.INSTRUMENT_CLASS),
    chapter=29, paging=Paging.SEGMENTED | Paging.DELTA,
)
DQ124: Final = Query(
    "DQ124", "Instrument series",
    Fixed(instruments.QueryDelta),
    "DA124", ItemRun(shared.AnswerSegmentHdr, contents.SERIES),
    chapter=30, paging=Paging.SEGMENTED | Paging.DELTA,
)
# The business manual calls this a delta query, but it has no reference number to ask from.
DQ126: Final = Query(
    "DQ126", "Combination series",
    Fixed(instruments.QueryCombo),
    "DA126", ItemRun(shared.AnswerSegmentHdr, contents.COMBINATION),
    chapter=31,
)
DQ127: Final = Query(
    "DQ127", "Expired series",
    Fixed(instruments.QueryHistory),
    "DA127", ItemRun(shared.AnswerSegmentHdr, contents.EXPIRED_SERIES),
    chapter=32,
)
DQ128: Final = Query(
    "DQ128", "Expired combinations",
    Fixed(instruments.QueryHistory),
    "DA128", ItemRun(shared.AnswerSegmentHdr, contents.COMBINATION),
    chapter=33,
)
II17: Final = Query(
    "II17", "Preliminary settlement prices",
    Fixed(prices.QueryPrelSettlement),
    "IA17", Fixed(prices.AnswerPrelSettlement),
    chapter=34,
)
IQ12: Final = Query(
    "IQ12", "Equilibrium prices",
    Fixed(prices.QueryTotEquilPrices),
    "IB12", Fixed(prices.AnswerTotEquilPrices),
    chapter=35, paging=Paging.SEGMENTED | Paging.PARTITIONED,
)
IQ18: Final = Query(
    "IQ18", "Five price levels and statistics",
    FlatRequest(shared.QueryHdr, contents.DEPTH_QUERY),
    "IA18", FlatRun(shared.AnswerHdr, contents.DEPTH_ANSWER),
    chapter=36, paging=Paging.SEGMENTED | Paging.COUPLED,
)
IQ19: Final = Query(
    "IQ19", "Best prices and statistics",
    FlatRequest(shared.QueryHdr, contents.DEPTH_QUERY),
    "IA19", FlatRun(shared.AnswerHdr, contents.DEPTH_ANSWER),
    chapter=37, paging=Paging.SEGMENTED | Paging.COUPLED,
)
IQ48: Final = Query(
    "IQ48", "Settlement prices",
    Fixed(prices.QueryTradeStatisticsSettle),
    "IA48", Fixed(prices.AnswerTradeStatisticsSettle),
    chapter=38, facilities=(Facility.EP4,),
)
ML1: Final = Query(
    "ML1", "Price limits",
    Fixed(prices.QueryLimitTrans),
    "MA1", Fixed(prices.AnswerLimit),
    chapter=39, paging=Paging.PARTITIONED,
)
MQ7: Final = Query(
    "MQ7", "Public order book",
    Fixed(order_book.QueryTotOb),
    "MA42", Fixed(order_book.AnswerTotOb),
    chapter=40, paging=Paging.PARTITIONED | Paging.COUPLED,
)
MQ8: Final = Query(
    "MQ8", "Own active orders, in brief",
    Fixed(order_queries.QueryTotOrder),
    "MA43", Fixed(order_queries.AnswerTotOrder),
    chapter=41, paging=Paging.PARTITIONED | Paging.COUPLED,
)
MQ9: Final = Query(
    "MQ9", "Own inactive orders, in brief",
    Fixed(order_queries.QueryTotOrder),
    "MA44", Fixed(order_queries.AnswerTotOrder),
    chapter=42, paging=Paging.PARTITIONED | Paging.COUPLED,
)
MQ78: Final = Query(
    "MQ78", "Own unmatched trade reports",
    Fixed(order_queries.QueryTotOrder),
    "MA78", Fixed(reports.AnswerTrdReport),
    chapter=43, paging=Paging.PARTITIONED | Paging.COUPLED,
)
MQ80: Final = Query(
    "MQ80", "Counterparties' unmatched trade reports",
    Fixed(reports.QueryTotParty),
    "MA80", Fixed(reports.AnswerTrdReportParty),
    chapter=44, paging=Paging.SEGMENTED | Paging.PARTITIONED | Paging.COUPLED,
)
MQ92: Final = Query(
    "MQ92", "Own orders",
    Fixed(order_queries.QueryOrderPrivateFilter),
    "MA92", ItemRun(order_queries.AnswerOrderHdr, contents.OWN_ORDER),
    chapter=45, paging=Paging.SEGMENTED | Paging.PARTITIONED | Paging.COUPLED,
)
MQ99: Final = Query(
    "MQ99", "Largest block quote",
    Fixed(quotes.QueryBlockSize),
    "MA99", Fixed(quotes.AnswerBlockSize),
    chapter=46, paging=Paging.NONE,
)
MQ151: Final = Query(
    "MQ151", "Missed BO5s",
    Fixed(order_events.QueryOrderBroadcast),
    "MA151", ItemRun(shared.AnswerHdr, contents.ORDER_HISTORY),
    chapter=47, facilities=(Facility.EPA,),
    paging=Paging.SEGMENTED | Paging.PARTITIONED | Paging.SEQUENCED,
)
MQ154: Final = Query(
    "MQ154", "A client's missed BO5s",
    Fixed(order_events.QueryOrderBroadcastP),
    "MA154", ItemRun(shared.AnswerHdr, contents.ORDER_HISTORY),
    chapter=48, facilities=(Facility.EPB,),
    paging=Paging.SEGMENTED | Paging.PARTITIONED | Paging.SEQUENCED,
)
MQ392: Final = Query(
    "MQ392", "A client's active orders, in brief",
    Fixed(order_queries.QueryTotOrderP),
    "MA43", Fixed(order_queries.AnswerTotOrder),
    chapter=49, paging=Paging.PARTITIONED | Paging.COUPLED,
)
MQ393: Final = Query(
    "MQ393", "A client's inactive orders, in brief",
    Fixed(order_queries.QueryTotOrderP),
    "MA44", Fixed(order_queries.AnswerTotOrder),
    chapter=50, paging=Paging.PARTITIONED | Paging.COUPLED,
)
MQ476: Final = Query(
    "MQ476", "A client's orders",
    Fixed(order_queries.QueryOrderPrivateFilterP),
    "MA476", ItemRun(order_queries.AnswerOrderHdr, contents.OWN_ORDER),
    chapter=51, paging=Paging.SEGMENTED | Paging.PARTITIONED | Paging.COUPLED,
)
UQ1: Final = Query(
    "UQ1", "Partitions",
    Fixed(markets.QueryPartition),
    "UA1", Fixed(markets.AnswerPartition),
    chapter=52,
)
UQ9: Final = Query(
    "UQ9", "BI7 signals sent",
    Fixed(status.QueryBi7SignalsSent),
    "UA9", Fixed(status.AnswerBi7SignalsSent),
    chapter=53,
)
UQ12: Final = Query(
    "UQ12", "Business date",
    Fixed(status.QueryBusinessDate),
    "UA12", Fixed(status.AnswerBusinessDate),
    chapter=54, facilities=(Facility.EP1,), paging=Paging.NONE,
)
UQ14: Final = Query(
    "UQ14", "Announcements sent",
    Fixed(announcements.QueryBi81BroadcastsSent),
    "UA14", ItemRun(shared.AnswerSegmentHdr, contents.ANNOUNCEMENT),
    chapter=55, paging=Paging.SEGMENTED | Paging.SEQUENCED,
)
UQ15: Final = Query(
    "UQ15", "Instrument status",
    Fixed(status.QueryInstrumentStatus),
    "UA15", Fixed(status.AnswerInstrumentStatus),
    chapter=56, facilities=(Facility.EP1,),
)
UQ20: Final = Query(
    "UQ20", "BI73 signals sent",
    Fixed(status.QueryBi73SignalsSent),
    "UA20", Fixed(status.AnswerBi73SignalsSent),
    chapter=57,
)
# fmt: on

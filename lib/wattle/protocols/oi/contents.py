"""Which named structures each variable message may hold."""

from typing import Final

from wattle.protocols.oi import (
    announcements,
    depth,
    instruments,
    order_events,
    order_queries,
    orders,
    quotes,
    reports,
    trades,
)
from wattle.protocols.oi.forms import Structures

_ORDER_TERMS: Final[Structures] = (
    orders.ReserveOrder,
    orders.CentrePointOrder,
    orders.EnhancedCpMatching,
    orders.Crossing,
    orders.Regulatory,
    orders.ShortSellOrder,
)
_ORDER_TEXT: Final[Structures] = (orders.ClearingInfo, orders.FreeText, orders.ExchangeInfo)

ORDER_INSERT: Final[Structures] = (
    orders.BasicOrder,
    *_ORDER_TERMS,
    *_ORDER_TEXT,
    orders.InactiveOrder,
)
# ASX does not publish which of the two short-sell structures an amendment takes.
ORDER_UPDATE: Final[Structures] = (
    orders.BasicOrderUpdate,
    *_ORDER_TERMS,
    *_ORDER_TEXT,
    orders.ShortSellOrderChange,
)
OWN_ORDER: Final[Structures] = (
    order_queries.BasicOrderBookOrder,
    *_ORDER_TERMS,
    orders.InactiveOrder,
    orders.OrderSubmitter,
    orders.RankingTime,
)
ORDER_EVENT: Final[Structures] = (
    order_events.SegmentInstanceNumber,
    order_events.OrderReturnInfo,
    order_events.OrderInfo,
    order_events.OrderChangeCombined,
    order_events.OrderChangeSeparate,
    order_events.OrderChgSepTransAck,
    order_events.OrderPriceChange,
    order_events.OrderTradeInfo,
    order_events.OrderLegTradeInfo,
    order_events.OrderTradeInfoAsx,
    orders.SingleOrderInsert,
    *ORDER_INSERT,
    orders.SingleOrderUpdate,
    orders.BasicOrderUpdate,
    orders.ShortSellOrderChange,
    orders.OrderOwner,
    orders.OrderSubmitter,
    orders.RankingTime,
    orders.HvOrderTrans,
    orders.HvOrderTransP,
    orders.HvAlterTrans,
    orders.HvAlterTransP,
    quotes.HvPrice2Trans,
    quotes.BlockPriceTrans,
    quotes.MultiOrderResponse,
    reports.TradeReport1Trans,
    reports.TradeReport1TransP,
    reports.TradeReport2Trans,
)
ORDER_HISTORY: Final[Structures] = (order_events.QueryOrderBroadcastNext, *ORDER_EVENT)

_TRADE_DETAIL: Final[Structures] = (
    trades.ClDealTradeReportAsx,
    trades.ClDealExtendedPriceAsx,
    trades.ClComboSeriesAsx,
)
_PRIVATE_DETAIL: Final[Structures] = (trades.ClTradeRegulatoryAsx, trades.ClTradeShortAsx)
_DEAL: Final[Structures] = (
    trades.ClDealBase,
    trades.ClDealAsx,
    trades.ClTradePublicAsx,
    trades.ClTradeCancelAsx,
    *_TRADE_DETAIL,
)

DEDICATED_TRADE: Final[Structures] = (
    trades.ClTradeBaseApi,
    trades.ClTradeAsxApi,
    *_TRADE_DETAIL,
    *_PRIVATE_DETAIL,
)
PUBLIC_TRADE: Final[Structures] = (*_DEAL, trades.ClTradeAnonymousAsx)
INITIAL_REPORT: Final[Structures] = (*_DEAL, reports.ClTradeInternalAsx, *_PRIVATE_DETAIL)

_LEVELS: Final[Structures] = (
    depth.ObLevelsId,
    depth.ObLevelsPriceVolumes,
    depth.ObLevelsPrice,
    depth.ObLevelsOrderNumber,
    depth.ObLevelsTotalQuantity,
    depth.ObLevelsNoOfOrders,
    depth.ObLevelsUndisclosedQuantity,
)
_STATISTICS: Final[Structures] = (
    depth.MarketInfoBase,
    depth.MarketInfoAsx,
    depth.MarketInfoAsxExtended,
    depth.MarketInfoIndex,
    depth.ObLevelsClosing,
)

DEPTH_QUERY: Final[Structures] = (depth.ObLevelsQueryData, depth.ObLevelsId)
DEPTH_ANSWER: Final[Structures] = (depth.ObLevelsNextQuery, *_LEVELS, *_STATISTICS)
DEPTH: Final[Structures] = (depth.ObLevelsSequenceNumber, *_LEVELS)
STATISTICS: Final[Structures] = (depth.MarketInfoSeries, depth.MarketInfoReason, *_STATISTICS)

_DELTA: Final[Structures] = (instruments.NsDeltaHeader, instruments.NsRemove)

UNDERLYING: Final[Structures] = (
    *_DELTA,
    instruments.NsUnderlyingBasic,
    instruments.NsFixedIncome,
    instruments.NsCouponDates,
)
INSTRUMENT_CLASS: Final[Structures] = (
    *_DELTA,
    instruments.NsInstClassBasic,
    instruments.NsPriceTick,
    instruments.NsBlockSize,
    instruments.NsCalcRule,
    instruments.NsCrossingRule,
    instruments.NsInstClassExt1,
)
EXPIRED_SERIES: Final[Structures] = (
    instruments.NsInstSeriesBasic,
    instruments.NsInstSeriesBasicSingle,
)
SERIES: Final[Structures] = (*_DELTA, *EXPIRED_SERIES)
COMBINATION: Final[Structures] = (instruments.NsInstSeriesBasic, instruments.NsComboSeriesLeg)
COMBINATION_UPDATE: Final[Structures] = (*COMBINATION, instruments.NsRemove)

ANNOUNCEMENT: Final[Structures] = (
    announcements.MessageCoreInfo,
    announcements.MessageInformation,
    announcements.DestinationItem,
    announcements.DocumentUrl,
)

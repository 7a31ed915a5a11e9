"""Price levels and the day's statistics: IQ18 and IQ19, then BO14, BO15 and BD2.

In a mask, bit 0 is the best level. An array has one item for each bit set, bids before asks.
"""

from typing import Annotated, ClassVar

from wattle.protocols.oi.declare import UpTo, empty, structure
from wattle.protocols.oi.field_types import (
    I32,
    I64,
    U8,
    U16,
    U32,
    Char,
    Count8,
    Filler1,
    Filler2,
    Filler3,
    Quad,
    Text,
    Time,
)
from wattle.protocols.oi.series import Series
from wattle.protocols.oi.structure import Structure


@structure("ob_levels_query_data_t", number=33020)
class ObLevelsQueryData(Structure):
    segment_number_n: U16 = 0
    filler_2_s: ClassVar[Filler2]


@structure("ob_levels_next_query_t", number=33032)
class ObLevelsNextQuery(Structure):
    """Opens each answer. The download ends when the segment and the series are both 0."""

    segment_number_n: U16 = 0
    instance_c: U8 = 0
    instance_next_c: U8 = 0
    series_next: Series = Series()


@structure("ob_levels_sequence_number_t", number=33001)
class ObLevelsSequenceNumber(Structure):
    sequence_number_u: U32 = 0


@structure("ob_levels_id_t", number=33002)
class ObLevelsId(Structure):
    """Names the series of every sub-item up to the next of its kind. In a query, it is a filter."""

    series: Series = Series()
    block_n: U32 = 0  # Not used: ASX sends 0.


@structure("ob_levels_price_volumes_item_t")
class ObLevelsPriceVolumesItem(Structure):
    premium_i: I32 = 0
    demand_u: I64 = 0


@structure("ob_levels_price_volumes_t", number=33003)
class ObLevelsPriceVolumes(Structure):
    bid_mask_n: U16 = 0
    ask_mask_n: U16 = 0
    premium_levels_c: U8 = 0
    demands_populated_c: U8 = 0
    items_c: ClassVar[Count8]
    filler_1_s: ClassVar[Filler1]
    item: Annotated[list[ObLevelsPriceVolumesItem], UpTo(32)] = empty()


@structure("ob_levels_price_item_t")
class ObLevelsPriceItem(Structure):
    premium_i: I32 = 0


@structure("ob_levels_price_t", number=33006)
class ObLevelsPrice(Structure):
    """Levels without their quantities. ASX defines it, but does not send it."""

    bid_mask_n: U16 = 0
    ask_mask_n: U16 = 0
    premium_levels_c: U8 = 0
    demands_populated_c: U8 = 0
    items_c: ClassVar[Count8]
    filler_1_s: ClassVar[Filler1]
    item: Annotated[list[ObLevelsPriceItem], UpTo(32)] = empty()


@structure("ob_levels_no_of_orders_item_t")
class ObLevelsNoOfOrdersItem(Structure):
    no_of_orders_u: U32 = 0


@structure("ob_levels_no_of_orders_t", number=33033)
class ObLevelsNoOfOrders(Structure):
    bid_mask_n: U16 = 0
    ask_mask_n: U16 = 0
    total_no_of_bid_orders_u: U32 = 0
    total_no_of_ask_orders_u: U32 = 0
    premium_levels_c: U8 = 0
    filler_2_s: ClassVar[Filler2]
    items_c: ClassVar[Count8]
    item: Annotated[list[ObLevelsNoOfOrdersItem], UpTo(32)] = empty()


@structure("ob_levels_order_number_t", number=33004)
class ObLevelsOrderNumber(Structure):
    """The order at the front of each side."""

    order_number_bid_u: Quad = 0
    order_number_ask_u: Quad = 0


@structure("ob_levels_total_quantity_t", number=33005)
class ObLevelsTotalQuantity(Structure):
    total_quantity_bid_u: I64 = 0
    total_quantity_ask_u: I64 = 0


@structure("ob_levels_undisclosed_quantity_t", number=33041)
class ObLevelsUndisclosedQuantity(Structure):
    """The levels that hold an undisclosed order."""

    bid_mask_n: U16 = 0
    ask_mask_n: U16 = 0


@structure("ob_levels_closing_t", number=33031)
class ObLevelsClosing(Structure):
    closing_price_i: I32 = 0  # The previous day's.
    open_balance_u: I64 = 0  # Open interest.


@structure("market_info_series_t", number=33038)
class MarketInfoSeries(Structure):
    """Names the series of one item of BD2."""

    series: Series = Series()
    reserved_i: I32 = 0
    all_or_none_c: U8 = 0
    filler_3_s: ClassVar[Filler3]


@structure("market_info_base_t", number=33034)
class MarketInfoBase(Structure):
    """A price that does not exist yet is NO_PRICE."""

    opening_price_i: I32 = 0
    high_price_i: I32 = 0
    low_price_i: I32 = 0
    last_price_i: I32 = 0
    volume_u: I64 = 0  # Of the last trade.
    turnover_u: I64 = 0  # The day's volume.
    number_of_deals_u: U32 = 0
    hhmmss_s: Time = ""  # UTC.
    trend_indicator_c: Char = ""
    deal_source_c: U8 = 0


@structure("market_info_asx_t", number=33039)
class MarketInfoAsx(Structure):
    number_of_trades_u: U32 = 0
    turnover_value_q: I64 = 0


@structure("market_info_asx_extended", number=33139, aliases=("market_info_asx_extended_t",))
class MarketInfoAsxExtended(Structure):
    """The same prices, with four decimals."""

    extended_opening_price_i: I64 = 0
    extended_high_price_i: I64 = 0
    extended_low_price_i: I64 = 0
    extended_last_price_i: I64 = 0


@structure("market_info_index_t", number=33040)
class MarketInfoIndex(Structure):
    high_price_i: I32 = 0
    low_price_i: I32 = 0
    last_price_i: I32 = 0
    change_previous_i: I32 = 0
    change_yesterday_i: I32 = 0
    points_of_movement_i: I32 = 0
    date_time_of_dist_s: Annotated[str, Text(14)] = ""
    date_time_of_comp_s: Annotated[str, Text(14)] = ""


@structure("market_info_reason_t", number=33043)
class MarketInfoReason(Structure):
    edited_price_info_reason_c: U8 = 0
    filler_3_s: ClassVar[Filler3]

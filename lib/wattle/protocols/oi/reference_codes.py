"""The values of the coded fields in reference data, prices, states and announcements."""

from enum import IntEnum, StrEnum


class MarketType(IntEnum):
    """`market_type_c`."""

    STOCK = 1
    FIXED_INCOME = 2
    CURRENCY = 3
    ENERGY = 4
    COMMODITY = 5
    PAYMENT = 6
    INDEX = 7
    GENERAL = 8


class GroupType(IntEnum):
    """`group_type_c`."""

    OPTION = 1
    FORWARD = 2
    FUTURE = 3
    FRA = 4
    CASH = 5
    PAYMENT = 6
    EXCHANGE_RATE = 7
    INTEREST_RATE_SWAP = 8
    REPO = 9
    STANDARD_COMBINATION = 11
    EQUITY_WARRANT = 14


class OptionType(IntEnum):
    """`option_type_c`."""

    CALL = 1
    PUT = 2


class OptionStyle(IntEnum):
    """`option_style_c`."""

    AMERICAN = 1
    EUROPEAN = 2
    ASIAN = 3


class HiddenVolumeMethod(IntEnum):
    """`hidden_vol_meth_n`."""

    NONE = 0
    NORMAL = 1
    ADDITIONAL = 2


class PublicOrderInfo(IntEnum):
    """`pub_inf_id_n`: BO2 carries the first and BO1 the second. The others are not broadcast."""

    WITHOUT_IDENTITY = 1
    WITH_IDENTITY = 2
    NONE_WITHOUT_IDENTITY = 3
    NONE_WITH_IDENTITY = 4


class TradeInfo(IntEnum):
    """`public_deal_information_c`, and for the counterparty `directed_trade_information_c`."""

    NONE = 0
    WITHOUT_IDENTITY = 1
    WITH_IDENTITY = 2


class UnderlyingType(IntEnum):
    """`underlying_type_c`."""

    STOCK = 1
    CURRENCY = 2
    INTEREST_RATE = 3
    ENERGY = 4
    AGRICULTURE = 5
    METAL = 6
    STOCK_INDEX = 7
    CURRENCY_INDEX = 8
    INTEREST_RATE_INDEX = 9
    ENERGY_INDEX = 10
    AGRICULTURE_INDEX = 11
    METAL_INDEX = 12


class UnderlyingStatus(IntEnum):
    """`underlying_status_c`."""

    ACTIVE = 1
    DELISTED = 2


class SeriesStatus(IntEnum):
    """`series_status_c`."""

    ACTIVE = 1
    SUSPENDED = 2
    ISSUED = 3
    DELISTED = 4


class PriceUnit(IntEnum):
    """`price_unit_c`, `price_unit_premium_c` and `price_unit_strike_c`."""

    PRICE = 1
    YIELD = 2
    POINTS = 3
    YIELD_DIFFERENCE = 4
    IMM_INDEX = 5
    BASIS_POINTS = 6
    INVERTED_YIELD = 7
    PERCENTAGE_OF_NOMINAL = 8
    DIRTY_PRICE = 9


class CurrencyUnit(IntEnum):
    """`cur_unit_c` and `trd_cur_unit_c`: dollars are primary, and cents secondary."""

    PRIMARY = 1
    SECONDARY = 2
    TERTIARY = 3


class SettlementUnit(IntEnum):
    """`settl_day_unit_c`. In a series, 0 defers to its class."""

    DAYS = 1
    MONTHS = 2


class LotType(IntEnum):
    """`lot_type_c`."""

    ODD = 1
    ROUND = 2
    BLOCK = 3
    ALL_OR_NONE = 4


class LegOperation(StrEnum):
    """`op_if_buy_c` and `op_if_sell_c`."""

    BUY = "B"
    SELL = "S"


class DbOperation(IntEnum):
    """`db_operation_c`. A removal has a structure of its own."""

    INSERT = 1
    UPDATE = 2


class ChangeType(IntEnum):
    """`chg_type_n`."""

    ADD = 1
    DELETE = 2
    MODIFY = 3


class CorpActionType(IntEnum):
    """`corp_action_type_c`."""

    BASIS_OF_QUOTATION = 1
    STATUS_NOTE = 2


class CorpActionLevel(IntEnum):
    """`corp_action_level_c`."""

    UNDERLYING = 1
    LINKED_UNDERLYING = 2
    INSTRUMENT_CLASS = 3
    SERIES = 4


class MessageKind(IntEnum):
    """`trans_or_bdx_c`."""

    TRANSACTION = 1
    BROADCAST = 2


class Trend(StrEnum):
    """`trend_indicator_c`."""

    NONE = ""
    UP = "+"
    DOWN = "-"
    SAME = "="


class MatchingPriceType(IntEnum):
    """`matching_price_type_c`."""

    INDICATIVE = 1
    REFERENCE = 2


class SettlementPriceType(IntEnum):
    """`settlement_price_type_c`."""

    ALL = 1
    NORMAL = 2


class StateLevel(IntEnum):
    """`state_level_e`. In a query, 0 is all of them."""

    MARKET = 1
    INSTRUMENT_TYPE = 2
    INSTRUMENT_CLASS = 3
    SERIES = 4
    UNDERLYING = 5


class Signal(IntEnum):
    """`info_type_i`. The Queries manual has 100 for settlement; the newer business manual has 4."""

    TRADES = 1
    SETTLEMENT_PRICES = 4
    ALL_SECURITIES_CLOSED = 13


class NetworkEvent(IntEnum):
    """The `status_i` of BN4."""

    TRANSACTIONS_DOUBTFUL = -4001
    TRANSACTIONS_NORMAL = 4001
    BROADCASTS_DOUBTFUL = -4002
    BROADCASTS_NORMAL = 4002
    ORDERS_INACTIVATED = -4003
    LOGOUT_COMING = 4004


class AnnouncementType(IntEnum):
    """`message_information_type_c`."""

    COMPANY_ANNOUNCEMENT = 1
    MARKET_MESSAGE = 2
    STATIC_LINE = 3
    NOTICE_RECEIVED = 4


class AnnouncementPriority(IntEnum):
    """`message_priority_c`."""

    LOW = 1
    MEDIUM = 2
    HIGH = 3
    CRITICAL = 4


class DestinationLevel(IntEnum):
    """`destination_level_c`."""

    MARKET = 1
    UNDERLYING = 2
    SERIES = 3

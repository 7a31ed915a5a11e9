"""The values of the coded fields in orders and trades. Each enum names the fields that hold it."""

from enum import IntEnum, IntFlag, StrEnum

from wattle.protocols.errors import EncodeError


class YesNo(IntEnum):
    """Most `_c` fields that answer a question. 0 leaves it open."""

    YES = 1
    NO = 2

    @classmethod
    def of(cls, answer: bool) -> "YesNo":
        return cls.YES if answer else cls.NO


class Side(IntEnum):
    """`bid_or_ask_c` and `bought_or_sold_c`. In a filter, 0 is both."""

    BID = 1
    ASK = 2


class OrderType(IntEnum):
    """`order_type_c`."""

    LIMIT = 1
    MARKET = 2
    MARKET_TO_LIMIT = 3
    BEST_LIMIT = 17
    IMBALANCE_LIMIT = 65


class ExchOrderType(IntFlag):
    """`exch_order_type_n`."""

    SHORT_SELL = 2
    MARKET_BID = 4
    PRICE_STABILISATION = 8
    UNDISCLOSED = 32
    CENTRE_POINT = 64
    SWEEP = 2048
    CENTRE_POINT_BLOCK = 4096


class Block(IntEnum):
    """`block_n` in an order."""

    FILL_OR_KILL = 0
    ORDINARY = 1


class Validity(IntEnum):
    """The high byte of `time_validity_n`. The low byte counts DAYS, today included."""

    IMMEDIATE = 0
    DAY = 0x0100
    UNTIL_EXPIRY = 0x0200
    DAYS = 0x0500
    UNTIL_CANCELLED = 0x0600

    @classmethod
    def for_days(cls, days: int) -> int:
        if not 0 < days <= 0xFF:
            raise EncodeError(f"an order is valid for 1 to 255 days, not {days}")
        return cls.DAYS | days

    @staticmethod
    def split(time_validity_n: int) -> tuple[int, int]:
        """The kind of validity, which may be none of these, and its count."""
        return time_validity_n & 0xFF00, time_validity_n & 0xFF


class DeltaQuantity(IntEnum):
    """`delta_quantity_c`. BO5 always shows ABSOLUTE."""

    ABSOLUTE = 1
    DIFFERENCE = 2


class MidTick(IntEnum):
    """`mid_tick_c`. A sweep takes only the first three."""

    UNSET = 0
    ON = 1
    OFF = 2
    DARK_LIMIT = 3
    DARK_LIMIT_MID_TICK = 4
    ANY_PRICE_BLOCK = 5
    ANY_PRICE_BLOCK_MID_TICK = 6


class Capacity(StrEnum):
    """`capacity_of_participant_s` and `counter_order_capacity_c`."""

    AGENCY = "A"
    PRINCIPAL = "P"
    MIXED = "M"


class TransAck(IntEnum):
    """The `txstat` and `trans_ack_i` of an order that was accepted."""

    KILLED = 1
    FILLED = 2
    PART_FILLED_AND_KILLED = 3
    RESTING = 4
    PART_FILLED_AND_RESTING = 6


class OrderState(IntEnum):
    """`order_state_u`. The manual lists only 10 and 11: DELETED is Wattle's own."""

    DELETED = 9
    ACTIVE = 10
    INACTIVE = 11


class ChangeReason(IntEnum):
    """`change_reason_c`."""

    DELETED = 1
    TRADED = 3
    INACTIVATED = 4
    AMENDED = 5
    ADDED = 6
    MARKET_BECAME_LIMIT = 7
    REPRICED = 8
    DELETED_BY_SYSTEM = 9
    DELETED_BY_PROXY = 10
    ICEBERG_REFRESHED = 13
    COVERED_OPTION_DELETED = 14
    DAY_ORDER_DELETED = 19
    DELETED_ON_SESSION_CHANGE = 20
    INACTIVATED_ON_SESSION_CHANGE = 21
    NOTHING_SHOWN = 22
    PURGED = 23
    DAY_ORDER_INACTIVATED = 24
    EXPIRED = 26
    TOO_FAR_FROM_MARKET = 27
    TRANSFERRED = 28
    RELOADED_AT_START = 30
    RELOADED_INTRADAY = 31
    CANCELLED_AFTER_AUCTION = 34
    UNDISCLOSED_BECAME_DISCLOSED = 39
    DELTA_PROTECTION = 41
    QUANTITY_PROTECTION = 42
    SWEEP_BECAME_LIMIT = 48
    MINIMUM_QUANTITY_RESET = 49
    SWEEP_RELOADED_PLAIN = 50


class OrderFilter(IntFlag):
    """`order_filter_i`. With no bit set, it selects all."""

    ACTIVE = 1
    QUOTES = 2
    CENTRE_POINT = 4
    STOP = 8
    INACTIVE = 16


class BookCommand(IntEnum):
    """`ob_command_c`. These values are Wattle's own."""

    ADD = 0
    DELETE = 1
    CHANGE = 2


class ComboMark(IntEnum):
    """`combo_mark_c`."""

    OUTRIGHT = 0
    BAIT = 254


class DealSource(IntEnum):
    """`deal_source_c`. A booking is a match that crossing prevention keeps from being a trade."""

    PLACEHOLDER = 0
    CONTINUOUS = 1
    REPORTED = 3
    REPORTED_CROSSING = 5
    STANDARD_COMBINATION = 7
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


class DealSourceAttribute(IntFlag):
    """`ds_attribute_q`. The manual's "bit 1" is read as the lowest."""

    TRADE_REPORT = 1
    BULLETIN_BOARD = 2
    NOT_IN_STATISTICS = 4
    OUTSIDE_EXCHANGE = 8
    FILTERED_FROM_PUBLIC = 16
    CENTRE_POINT = 32


class TradeCondition(IntFlag):
    """`trade_condition_n`."""

    CROSSING = 2
    BUY_WRITE = 8


class BigAttention(IntFlag):
    """`big_attention_u`."""

    AGGRESSIVE = 32


class TradeType(IntEnum):
    """`trade_type_c`."""

    STANDARD = 1
    REVERSING = 4


class RectifyState(IntEnum):
    """`state_c`: a cancellation holds until the other side sends its own."""

    HOLDING = 1
    COMPLETED = 5

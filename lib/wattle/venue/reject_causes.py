"""Why a request gets each reject code, in the words of docs/market-rules.md."""

from typing import Final

from wattle.venue.rejects import Reject, explain

CAUSES: Final[dict[int, str]] = {
    Reject.NO_ACCESS_TO_MARKET: (
        "The user may not act in this market, or in that of one of the legs."
    ),
    Reject.NOT_FOR_THIS_INSTRUMENT: (
        "The instrument cannot be a leg, be reported, have a quote requested or be given an index "
        "value."
    ),
    Reject.STATE_FORBIDS: "The session state does not allow the request.",
    Reject.QUANTITY_OVER_MAXIMUM: "More than the class's maximum.",
    Reject.SERIES_NOT_TRADED: "An order or quote in an index or indicative value.",
    Reject.QUOTES_FROZEN: "A quote during the frozen time of market maker protection.",
    Reject.AMENDMENT_NOT_PERMITTED: "Turning on a sweep's mid tick.",
    Reject.VALIDITY_NOT_ALLOWED: (
        "The validity does not suit the order type, an amendment makes it immediate or changes a "
        "quote's, or a protection time is over a day."
    ),
    Reject.PRICE_NOT_ALLOWED: "Off tick, or not the closing price in POST_CLOSE.",
    Reject.WRONG_NUMBER_OF_LEGS: "Not 2 to 4 legs in a combination, or 1 to 6 in a report.",
    Reject.LEGS_ON_OTHER_PARTITIONS: "One transaction names series of several partitions.",
    Reject.ILLEGAL_QUANTITY: "Zero, or not whole lots.",
    Reject.LEG_NOT_FOUND: "A leg is not listed.",
    Reject.SERIES_EXPIRED: "The last trading date has passed.",
    Reject.UNKNOWN_ORDER_TYPE: "No such type, or no such combination of types.",
    Reject.MARKET_ORDER_HAS_PRICE: "A price on a market or market-to-limit order.",
    Reject.TOO_MANY_ITEMS: "A block quote with no items, or over 14.",
    Reject.SERIES_REPEATS_IN_BLOCK: "A block quote names a series twice.",
    Reject.EXISTS_AS_STANDARD_COMBINATION: "A standard combination trades this strategy.",
    Reject.COMBINATION_EXISTS: "A tailor-made combination trades this strategy.",
    Reject.MIRROR_COMBINATION_EXISTS: "One trades it with every side reversed.",
    Reject.TOO_MANY_COMBINATIONS: "The partition or a leg has its most combinations.",
    Reject.ILLEGAL_RATIO: "Not in lowest terms, outside 1 to 100, or beyond 4:1 between two legs.",
    Reject.LEGS_DIFFER_IN_CONTRACT_SIZE: "The legs differ in contract size or price unit.",
    Reject.LEG_REPEATS: "A combination or report names a series twice.",
    Reject.OUTSIDE_PRICE_LIMITS: "Beyond the anomalous order threshold.",
    Reject.ICEBERG_NOT_ALLOWED: (
        "Not for this instrument, an immediate order, or a sweep that is unpriced or has a minimum."
    ),
    Reject.SHOWN_DOES_NOT_FIT_TOTAL: "The total is under one peak or over 1,000.",
    Reject.NOT_AUTHORISED: "A colleague's order that this user may not touch.",
    Reject.SHOWN_TOO_SMALL: "A peak under 500.",
    Reject.INVALID_OPEN_CLOSE: "OUCH's Open Close is not 0.",
    Reject.ORDER_NOT_FOUND: "The order has gone, never existed or is another firm's.",
    Reject.BEST_LIMIT_HAS_PRICE: "A price on a best-limit order.",
    Reject.BEST_LIMIT_HAS_NOTHING_TO_JOIN: "Its own side is empty.",
    Reject.FILL_OR_KILL_NOT_IN_THIS_STATE: "The book is not matching.",
    Reject.FILL_AND_KILL_NOT_IN_THIS_STATE: (
        "The book is neither matching nor in PRE_OPEN or PRE_CSPA."
    ),
    Reject.MARKET_ORDER_NOT_ALLOWED: "Only a mid-point order may have no limit.",
    Reject.ORDER_TYPE_NOT_FOR_INSTRUMENT: "The instrument has no Centre Point.",
    Reject.REPORT_TOO_SMALL: "Under the report type's minimum value.",
    Reject.IMBALANCE_NOT_IN_THIS_STATE: "Outside PRE_OPEN and PRE_CSPA.",
    Reject.MARKET_TO_LIMIT_NOT_IN_THIS_STATE: "The book is not matching.",
    Reject.ICEBERG_TOTAL_RAISED: "An amendment enlarges an iceberg.",
    Reject.BALANCE_DIFFERS: "The open quantity is not what the amendment says it must be.",
    Reject.IMPROVEMENT_NOT_IN_THIS_STATE: (
        "A better price or larger quantity, where orders may only worsen."
    ),
    Reject.STABILISATION_NOT_FOR_INSTRUMENT: "The instrument's type lacks the feature.",
    Reject.SHORT_SELL_NOT_FOR_INSTRUMENT: "The instrument's type lacks the feature.",
    Reject.BEST_LIMIT_NOT_IN_THIS_STATE: "Outside continuous trading.",
    Reject.SHORT_BUY: "A buy that is marked short.",
    Reject.MARKET_TO_LIMIT_HAS_NO_OPPOSITE: "The other side is empty.",
    Reject.INVALID_EXCHANGE_ORDER_TYPE: (
        "An undisclosed or stabilising order that is also dark, a sweep or an imbalance order."
    ),
    Reject.REPORT_TYPE_NOT_IN_THIS_STATE: (
        "NX outside continuous trading, or LT for a cash product in trading hours."
    ),
    Reject.REPORT_TYPE_NOT_FOR_INSTRUMENT: "A cash type for a derivative, or the reverse.",
    Reject.CENTRE_POINT_NOT_IN_THIS_STATE: "Outside continuous trading.",
    Reject.UNDISCLOSED_NOT_FOR_INSTRUMENT: "The instrument's type lacks the feature.",
    Reject.UNDISCLOSED_TOO_SMALL: "Under the minimum value.",
    Reject.CENTRE_POINT_ICEBERG: "A dark order with a peak.",
    Reject.UNDISCLOSED_ICEBERG: "An undisclosed order with a peak.",
    Reject.UNDISCLOSED_WITHOUT_PRICE: "An undisclosed market-to-limit or best-limit order.",
    Reject.OVER_LIABILITY_LIMIT: "Worth more than the firm's liability limit in this market.",
    Reject.SHORT_QUANTITY_WITHOUT_SHORT_SELL: (
        "A short quantity on an order that is not a short sell."
    ),
    Reject.TOKEN_ALREADY_USED: (
        "Another request had this token today. An exact resend gets no answer."
    ),
    Reject.UNKNOWN_TOKEN: (
        "Blank, not used today, or not yet confirmed for a user with reject_unconfirmed."
    ),
    Reject.INVALID_ORDER_BOOK: "No such book on this partition.",
    Reject.INVALID_SIDE: "No such side.",
    Reject.INVALID_TIME_IN_FORCE: "Not one of OUCH's three.",
    Reject.BOOK_FULL: "A limit on orders or on waiting trade reports is reached.",
    Reject.NO_NATIONAL_BEST_PRICES: "A Centre Point order, with no best bid or no best ask.",
    Reject.INVALID_MINIMUM_QUANTITY: (
        "Above the total, on a type that has none, or not the whole of a fill-or-kill order."
    ),
    Reject.INVALID_SHORT_QUANTITY: "Zero, or above the open quantity.",
    Reject.EXTREME_TRADE_RANGE: "It would trade in the extreme range.",
    Reject.INVALID_MID_TICK: "On an order without a Centre Point limit.",
    Reject.QUOTE_CROSSES_ITSELF: "The quote's bid is at or above its ask.",
    Reject.CROSSING_WAIT_NOT_OVER: (
        "It would meet its own firm's order within 15 seconds of the firm's crossing request."
    ),
    Reject.CROSSING_IN_PROGRESS: (
        "The firm asked to cross in this book under 30 seconds ago, and has not crossed."
    ),
    Reject.UNKNOWN_REPORT_TYPE: "No such type, or one that only the operator may use.",
    Reject.INVALID_COUNTERPARTY: (
        "An unknown firm, or firms that do not suit the report's type or number of sides."
    ),
    Reject.INVALID_REPORT_DATE: (
        "No such date or time, an as-of date after today, or a settlement date that is past or no "
        "business day."
    ),
    Reject.NO_PRICE_IMPROVEMENT: (
        "An NX price that is neither a tick inside the national best prices nor their mid-point."
    ),
    Reject.REPORT_CANNOT_BE_DELAYED: (
        "An initial report with several legs, or of a type other than SCXT, P1 and P2."
    ),
    Reject.TRADE_NOT_FOUND: (
        "Not one of the firm's trades of today, or of its pending initial reports."
    ),
    Reject.CANCELLATION_ALREADY_REQUESTED: "The firm has already asked to cancel this trade.",
    Reject.INVALID_BASIS_OF_QUOTATION: "An unknown code, or more than three.",
    Reject.UNKNOWN_UNDERLYING: "Protection for an underlying that this partition does not have.",
    Reject.UNKNOWN_ACCOUNT: (
        "The account is not one of the user's, or its type is neither client nor house."
    ),
    Reject.INVALID_ORDER_GROUP: (
        "The user is not in the shared order group, or an amendment or cancellation does not name "
        "its order's."
    ),
    Reject.RISK_LIMIT_EXCEEDED: "The order would take its firm or account over a risk limit.",
    Reject.INVALID_EXPIRY: (
        "A date or time that is missing, past or not wanted, both at once, or an amendment from "
        "one to the other."
    ),
    Reject.QUANTITY_ALREADY_FILLED: "An amendment's total is not above what has traded.",
    Reject.INVERSE_COMBINATION_CREATED: (
        "A combination that sells all of its legs. The one that buys them is listed in its place."
    ),
    Reject.SIDE_DIFFERS: "An amendment names the other side.",
}


def in_plain_words(code: int) -> str:
    """A code's name and its cause, as sentences. Any number will do."""
    return f"{explain(code).capitalize()}. {CAUSES.get(code, '')}".rstrip()

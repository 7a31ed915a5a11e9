"""The values of ASX 24's coded fields. Each is text, as a parsed value is, even for a number."""

from enum import StrEnum
from typing import Final

NO_SYMBOL: Final = "[N/A]"
"""The Symbol of a message that names its instrument by SecurityID, or has none."""


class MsgType(StrEnum):
    HEARTBEAT = "0"
    TEST_REQUEST = "1"
    RESEND_REQUEST = "2"
    REJECT = "3"
    SEQUENCE_RESET = "4"
    LOGOUT = "5"
    LOGON = "A"
    BUSINESS_MESSAGE_REJECT = "j"
    NEW_ORDER_SINGLE = "D"
    ORDER_CANCEL_REQUEST = "F"
    ORDER_CANCEL_REPLACE_REQUEST = "G"
    EXECUTION_REPORT = "8"
    ORDER_CANCEL_REJECT = "9"
    QUOTE_REQUEST = "R"
    QUOTE_REQUEST_REJECT = "AG"
    SECURITY_DEFINITION_REQUEST = "c"
    SECURITY_DEFINITION = "d"
    ORDER_MASS_STATUS_REQUEST = "AF"
    ORDER_MASS_CANCEL_REQUEST = "q"
    ORDER_MASS_CANCEL_REPORT = "r"
    PARTY_RISK_LIMITS_REPORT = "CM"
    NEWS = "B"


class SessionRejectReason(StrEnum):
    INVALID_TAG_NUMBER = "0"
    REQUIRED_TAG_MISSING = "1"
    TAG_WITHOUT_VALUE = "4"
    VALUE_OUT_OF_RANGE = "5"
    INCORRECT_DATA_FORMAT = "6"
    COMP_ID_PROBLEM = "9"
    SENDING_TIME_ACCURACY_PROBLEM = "10"
    INVALID_MSG_TYPE = "11"
    TAG_REPEATED = "13"
    TAG_OUT_OF_ORDER = "14"


class SessionStatus(StrEnum):
    ACTIVE = "0"
    PASSWORD_CHANGED = "1"
    NEW_PASSWORD_AGAINST_POLICY = "3"
    LOGOUT_COMPLETE = "4"
    INVALID_USERNAME_OR_PASSWORD = "5"
    ACCOUNT_LOCKED = "6"
    LOGONS_NOT_ALLOWED = "7"
    PASSWORD_EXPIRED = "8"
    MSG_SEQ_NUM_TOO_LOW = "9"
    NEXT_EXPECTED_TOO_HIGH = "10"
    REQUESTED_MSG_SEQ_NUM_UNKNOWN = "101"
    RESET_NEEDS_MSG_SEQ_NUM_1 = "103"
    HEART_BT_INT_TOO_LOW = "104"
    NEXT_EXPECTED_NEEDED_AFTER_FAILOVER = "105"
    LOGON_NOT_RECOGNISED = "106"
    LOGON_REJECTED = "107"
    UNSOLICITED_LOGOUT = "108"


class EncryptMethod(StrEnum):
    NONE = "0"


class ApplVerId(StrEnum):
    FIX50SP2 = "9"


class BusinessRejectReason(StrEnum):
    OTHER = "0"
    UNSUPPORTED_MESSAGE_TYPE = "3"


class AccountType(StrEnum):
    CUSTOMER = "1"
    HOUSE = "2"


class SecurityIdSource(StrEnum):
    EXCHANGE_DEFINED = "8"


class SecurityExchange(StrEnum):
    SYDNEY = "XSFE"
    NEW_ZEALAND = "NZFX"


class Side(StrEnum):
    BUY = "1"
    SELL = "2"
    UNDISCLOSED = "7"
    CROSSING = "8"


class OrdType(StrEnum):
    LIMIT = "2"
    MARKET_TO_LIMIT = "K"


class ExecInst(StrEnum):
    CANCEL_ON_CONNECTION_LOSS = "o"


class TimeInForce(StrEnum):
    DAY = "0"
    GOOD_TILL_CANCEL = "1"
    IMMEDIATE_OR_CANCEL = "3"
    FILL_OR_KILL = "4"
    GOOD_TILL_DATE = "6"


class PartyIdSource(StrEnum):
    PROPRIETARY = "D"


class PartyRole(StrEnum):
    EXECUTING_FIRM = "1"
    CLEARING_FIRM = "4"
    ENTERING_FIRM = "7"
    ORDER_ORIGINATION_TRADER = "11"
    EXECUTING_TRADER = "12"
    CONTRA_FIRM = "17"
    CUSTOMER_ACCOUNT = "24"
    INTERMEDIARY = "29"
    ENTERING_TRADER = "36"
    SECONDARY_ACCOUNT_NUMBER = "45"
    DESK_ID = "76"


class MatchInst(StrEnum):
    MATCH = "1"
    DO_NOT_MATCH = "2"


class MatchAttribTagId(StrEnum):
    CROSSING_PROTECTION_KEY = "10000"


class ExecType(StrEnum):
    NEW = "0"
    DONE_FOR_DAY = "3"
    CANCELLED = "4"
    REPLACED = "5"
    REJECTED = "8"
    EXPIRED = "C"
    RESTATED = "D"
    TRADE = "F"
    TRADE_CANCEL = "H"
    ORDER_STATUS = "I"


class OrdStatus(StrEnum):
    NEW = "0"
    PARTIALLY_FILLED = "1"
    FILLED = "2"
    DONE_FOR_DAY = "3"
    CANCELLED = "4"
    PENDING_CANCEL = "6"
    REJECTED = "8"
    EXPIRED = "C"
    PENDING_REPLACE = "E"


class OrdRejReason(StrEnum):
    EXCHANGE_OPTION = "0"
    UNKNOWN_SYMBOL = "1"
    EXCHANGE_CLOSED = "2"
    EXCEEDS_LIMIT = "3"
    TOO_LATE_TO_ENTER = "4"
    UNKNOWN_ORDER = "5"
    DUPLICATE_ORDER = "6"
    UNSUPPORTED_CHARACTERISTIC = "11"
    INCORRECT_QUANTITY = "13"
    UNKNOWN_ACCOUNT = "15"
    INVALID_PRICE_INCREMENT = "18"
    OTHER = "99"


class ExecRestatementReason(StrEnum):
    GT_RENEWAL = "1"


class MatchType(StrEnum):
    NORMAL = "4"
    AUCTION = "5"
    COMBINATION_TO_OUTRIGHT = "S"
    COMBINATION_TO_COMBINATION = "R"
    STRIP_TO_STRIP = "A"
    STRIP_TO_OUTRIGHT = "B"


class LastCapacity(StrEnum):
    CROSS_AS_PRINCIPAL = "3"


class CxlRejResponseTo(StrEnum):
    CANCEL = "1"
    REPLACE = "2"


class CxlRejReason(StrEnum):
    TOO_LATE_TO_CANCEL = "0"
    UNKNOWN_ORDER = "1"
    EXCHANGE_OPTION = "2"
    DUPLICATE_CL_ORD_ID = "6"
    PRICE_OUTSIDE_BAND = "8"
    ORDER_NOT_ACCESSIBLE = "100"


class QuoteRequestRejectReason(StrEnum):
    OTHER = "99"


class SecurityRequestType(StrEnum):
    IDENTITY_FOR_SPECIFICATION = "1"


class SecurityType(StrEnum):
    MULTILEG = "MLEG"


class MultilegPriceMethod(StrEnum):
    NET_PRICE = "0"
    INDIVIDUAL = "3"


class SecurityResponseType(StrEnum):
    ACCEPTED = "1"
    ACCEPTED_WITH_REVISIONS = "2"
    REJECTED = "5"


class MassStatusReqType(StrEnum):
    ONE_SECURITY = "1"
    ALL_ORDERS = "7"


class MassCancelRequestType(StrEnum):
    ALL_ORDERS = "7"


class MassCancelResponse(StrEnum):
    REJECTED = "0"
    ALL_ORDERS = "7"


class MassCancelRejectReason(StrEnum):
    NOT_SUPPORTED = "0"
    OTHER = "99"


class RiskLimitType(StrEnum):
    LONG = "4"
    SHORT = "5"


class RiskLimitAction(StrEnum):
    WARNING = "4"


class InstrumentScopeOperator(StrEnum):
    INCLUDE = "1"

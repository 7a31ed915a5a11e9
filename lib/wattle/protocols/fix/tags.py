"""Every field that ASX 24 sends or accepts: number, name, type, greatest length and codes."""

import sys
from typing import Final

from wattle.protocols.fix import codes
from wattle.protocols.fix.data_types import (
    BOOLEAN,
    CHAR,
    CURRENCY_CODE,
    DATE,
    DECIMAL_PRICE,
    EXCHANGE,
    FLOAT,
    INT,
    LENGTH,
    MULTIPLE_CHAR,
    NUM_IN_GROUP,
    PERCENTAGE,
    QTY,
    SEQ_NUM,
    STRING,
    TIMESTAMP,
    Tag,
)

# Header and trailer
BEGIN_STRING: Final = Tag(8, "BeginString", STRING)
BODY_LENGTH: Final = Tag(9, "BodyLength", LENGTH)
MSG_TYPE: Final = Tag(35, "MsgType", STRING, codes=codes.MsgType)
APPL_VER_ID: Final = Tag(1128, "ApplVerID", STRING, codes=codes.ApplVerId)
SENDER_COMP_ID: Final = Tag(49, "SenderCompID", STRING, 64)
TARGET_COMP_ID: Final = Tag(56, "TargetCompID", STRING, 64)
ON_BEHALF_OF_COMP_ID: Final = Tag(115, "OnBehalfOfCompID", STRING, 64)
MSG_SEQ_NUM: Final = Tag(34, "MsgSeqNum", SEQ_NUM)
POSS_DUP_FLAG: Final = Tag(43, "PossDupFlag", BOOLEAN)
POSS_RESEND: Final = Tag(97, "PossResend", BOOLEAN)
SENDING_TIME: Final = Tag(52, "SendingTime", TIMESTAMP)
ORIG_SENDING_TIME: Final = Tag(122, "OrigSendingTime", TIMESTAMP)
LAST_MSG_SEQ_NUM_PROCESSED: Final = Tag(369, "LastMsgSeqNumProcessed", SEQ_NUM)
CHECK_SUM: Final = Tag(10, "CheckSum", STRING)

# Sessions
ENCRYPT_METHOD: Final = Tag(98, "EncryptMethod", INT, codes=codes.EncryptMethod)
HEART_BT_INT: Final = Tag(108, "HeartBtInt", INT)
RESET_SEQ_NUM_FLAG: Final = Tag(141, "ResetSeqNumFlag", BOOLEAN)
NEXT_EXPECTED_MSG_SEQ_NUM: Final = Tag(789, "NextExpectedMsgSeqNum", SEQ_NUM)
USERNAME: Final = Tag(553, "Username", STRING, 64)
PASSWORD: Final = Tag(554, "Password", STRING, 128)
NEW_PASSWORD: Final = Tag(925, "NewPassword", STRING, 128)
SESSION_STATUS: Final = Tag(1409, "SessionStatus", INT, codes=codes.SessionStatus)
DEFAULT_APPL_VER_ID: Final = Tag(1137, "DefaultApplVerID", STRING, codes=codes.ApplVerId)
TEXT: Final = Tag(58, "Text", STRING, 128)
TEST_REQ_ID: Final = Tag(112, "TestReqID", STRING, 64)
BEGIN_SEQ_NO: Final = Tag(7, "BeginSeqNo", SEQ_NUM)
END_SEQ_NO: Final = Tag(16, "EndSeqNo", SEQ_NUM)
GAP_FILL_FLAG: Final = Tag(123, "GapFillFlag", BOOLEAN)
NEW_SEQ_NO: Final = Tag(36, "NewSeqNo", SEQ_NUM)
REF_SEQ_NUM: Final = Tag(45, "RefSeqNum", SEQ_NUM)
REF_TAG_ID: Final = Tag(371, "RefTagID", INT)
REF_MSG_TYPE: Final = Tag(372, "RefMsgType", STRING)
SESSION_REJECT_REASON: Final = Tag(373, "SessionRejectReason", INT, codes=codes.SessionRejectReason)
BUSINESS_REJECT_REF_ID: Final = Tag(379, "BusinessRejectRefID", STRING)
BUSINESS_REJECT_REASON: Final = Tag(
    380, "BusinessRejectReason", INT, codes=codes.BusinessRejectReason
)

# Instruments
SYMBOL: Final = Tag(55, "Symbol", STRING, 255)
SECURITY_ID: Final = Tag(48, "SecurityID", STRING, 10)
SECURITY_ID_SOURCE: Final = Tag(22, "SecurityIDSource", STRING, codes=codes.SecurityIdSource)
SECURITY_EXCHANGE: Final = Tag(207, "SecurityExchange", EXCHANGE, codes=codes.SecurityExchange)

# Orders
CL_ORD_ID: Final = Tag(11, "ClOrdID", STRING, 128)
ORIG_CL_ORD_ID: Final = Tag(41, "OrigClOrdID", STRING, 128)
ORDER_ID: Final = Tag(37, "OrderID", STRING, 19)
SECONDARY_ORDER_ID: Final = Tag(198, "SecondaryOrderID", STRING, 19)
ACCOUNT: Final = Tag(1, "Account", STRING, 10)
ACCOUNT_TYPE: Final = Tag(581, "AccountType", INT, codes=codes.AccountType)
SIDE: Final = Tag(54, "Side", CHAR, codes=codes.Side)
ORDER_QTY: Final = Tag(38, "OrderQty", QTY)
ORD_TYPE: Final = Tag(40, "OrdType", CHAR, codes=codes.OrdType)
PRICE: Final = Tag(44, "Price", DECIMAL_PRICE)
CURRENCY: Final = Tag(15, "Currency", CURRENCY_CODE)
EXEC_INST: Final = Tag(18, "ExecInst", MULTIPLE_CHAR, codes=codes.ExecInst)
TIME_IN_FORCE: Final = Tag(59, "TimeInForce", CHAR, codes=codes.TimeInForce)
EXPIRE_DATE: Final = Tag(432, "ExpireDate", DATE)
EXPIRE_TIME: Final = Tag(126, "ExpireTime", TIMESTAMP)
TRANSACT_TIME: Final = Tag(60, "TransactTime", TIMESTAMP)
NO_MATCH_INST: Final = Tag(1624, "NoMatchInst", NUM_IN_GROUP)
MATCH_INST: Final = Tag(1625, "MatchInst", INT, codes=codes.MatchInst)
MATCH_ATTRIB_TAG_ID: Final = Tag(1626, "MatchAttribTagID", INT, codes=codes.MatchAttribTagId)
MATCH_ATTRIB_VALUE: Final = Tag(1627, "MatchAttribValue", INT)

# Parties. The role can make an ID's limit shorter.
NO_PARTY_IDS: Final = Tag(453, "NoPartyIDs", NUM_IN_GROUP)
PARTY_ID: Final = Tag(448, "PartyID", STRING, 64)
PARTY_ID_SOURCE: Final = Tag(447, "PartyIDSource", CHAR, codes=codes.PartyIdSource)
PARTY_ROLE: Final = Tag(452, "PartyRole", INT, codes=codes.PartyRole)
NO_TARGET_PARTY_IDS: Final = Tag(1461, "NoTargetPartyIDs", NUM_IN_GROUP)
TARGET_PARTY_ID: Final = Tag(1462, "TargetPartyID", STRING, 10)
TARGET_PARTY_ID_SOURCE: Final = Tag(1463, "TargetPartyIDSource", CHAR, codes=codes.PartyIdSource)
TARGET_PARTY_ROLE: Final = Tag(1464, "TargetPartyRole", INT, codes=codes.PartyRole)

# Reports
EXEC_ID: Final = Tag(17, "ExecID", STRING, 84)
EXEC_REF_ID: Final = Tag(19, "ExecRefID", STRING, 84)
EXEC_TYPE: Final = Tag(150, "ExecType", CHAR, codes=codes.ExecType)
ORD_STATUS: Final = Tag(39, "OrdStatus", CHAR, codes=codes.OrdStatus)
ORD_REJ_REASON: Final = Tag(103, "OrdRejReason", INT, codes=codes.OrdRejReason)
EXEC_RESTATEMENT_REASON: Final = Tag(
    378, "ExecRestatementReason", INT, codes=codes.ExecRestatementReason
)
MATCH_TYPE: Final = Tag(574, "MatchType", STRING, codes=codes.MatchType)
TRD_MATCH_ID: Final = Tag(880, "TrdMatchID", STRING, 10)
AGGRESSOR_INDICATOR: Final = Tag(1057, "AggressorIndicator", BOOLEAN)
LAST_CAPACITY: Final = Tag(29, "LastCapacity", CHAR, codes=codes.LastCapacity)
LAST_QTY: Final = Tag(32, "LastQty", QTY)
LAST_PX: Final = Tag(31, "LastPx", DECIMAL_PRICE)
LEAVES_QTY: Final = Tag(151, "LeavesQty", QTY)
CUM_QTY: Final = Tag(14, "CumQty", QTY)
AVG_PX: Final = Tag(6, "AvgPx", DECIMAL_PRICE)
TRADE_DATE: Final = Tag(75, "TradeDate", DATE)
CXL_REJ_RESPONSE_TO: Final = Tag(434, "CxlRejResponseTo", CHAR, codes=codes.CxlRejResponseTo)
CXL_REJ_REASON: Final = Tag(102, "CxlRejReason", INT, codes=codes.CxlRejReason)

# Legs
NO_LEGS: Final = Tag(555, "NoLegs", NUM_IN_GROUP)
LEG_SYMBOL: Final = Tag(600, "LegSymbol", STRING, 255)
LEG_SECURITY_ID: Final = Tag(602, "LegSecurityID", STRING, 10)
LEG_SECURITY_ID_SOURCE: Final = Tag(
    603, "LegSecurityIDSource", STRING, codes=codes.SecurityIdSource
)
LEG_RATIO_QTY: Final = Tag(623, "LegRatioQty", FLOAT)
LEG_SIDE: Final = Tag(624, "LegSide", CHAR, codes=codes.Side)
LEG_PRICE: Final = Tag(566, "LegPrice", DECIMAL_PRICE)
LEG_CURRENCY: Final = Tag(556, "LegCurrency", CURRENCY_CODE)
LEG_ORDER_QTY: Final = Tag(685, "LegOrderQty", QTY)
LEG_ID: Final = Tag(1788, "LegID", STRING, 84)
LEG_ALLOC_ID: Final = Tag(1366, "LegAllocID", STRING, 10)
LEG_LAST_PX: Final = Tag(637, "LegLastPx", DECIMAL_PRICE)
LEG_LAST_QTY: Final = Tag(1418, "LegLastQty", QTY)
NO_LEG_INSTRUMENT_PARTIES: Final = Tag(2254, "NoLegInstrumentParties", NUM_IN_GROUP)
LEG_INSTRUMENT_PARTY_ID: Final = Tag(2255, "LegInstrumentPartyID", STRING, 64)
LEG_INSTRUMENT_PARTY_ID_SOURCE: Final = Tag(
    2256, "LegInstrumentPartyIDSource", CHAR, codes=codes.PartyIdSource
)
LEG_INSTRUMENT_PARTY_ROLE: Final = Tag(2257, "LegInstrumentPartyRole", INT, codes=codes.PartyRole)

# Quote requests and user-defined combinations
QUOTE_REQ_ID: Final = Tag(131, "QuoteReqID", STRING, 64)
NO_RELATED_SYM: Final = Tag(146, "NoRelatedSym", NUM_IN_GROUP)
QUOTE_REQUEST_REJECT_REASON: Final = Tag(
    658, "QuoteRequestRejectReason", INT, codes=codes.QuoteRequestRejectReason
)
SECURITY_REQ_ID: Final = Tag(320, "SecurityReqID", STRING, 64)
SECURITY_REQUEST_TYPE: Final = Tag(321, "SecurityRequestType", INT, codes=codes.SecurityRequestType)
SECURITY_RESPONSE_ID: Final = Tag(322, "SecurityResponseID", STRING, 64)
SECURITY_RESPONSE_TYPE: Final = Tag(
    323, "SecurityResponseType", INT, codes=codes.SecurityResponseType
)
SECURITY_TYPE: Final = Tag(167, "SecurityType", STRING, codes=codes.SecurityType)
MULTILEG_PRICE_METHOD: Final = Tag(
    1378, "MultilegPriceMethod", INT, codes=codes.MultilegPriceMethod
)

# Mass status and mass cancel
MASS_STATUS_REQ_ID: Final = Tag(584, "MassStatusReqID", STRING, 64)
MASS_STATUS_REQ_TYPE: Final = Tag(585, "MassStatusReqType", INT, codes=codes.MassStatusReqType)
TOT_NUM_REPORTS: Final = Tag(911, "TotNumReports", INT)
LAST_RPT_REQUESTED: Final = Tag(912, "LastRptRequested", BOOLEAN)
MASS_CANCEL_REQUEST_TYPE: Final = Tag(
    530, "MassCancelRequestType", CHAR, codes=codes.MassCancelRequestType
)
MASS_CANCEL_RESPONSE: Final = Tag(531, "MassCancelResponse", CHAR, codes=codes.MassCancelResponse)
MASS_CANCEL_REJECT_REASON: Final = Tag(
    532, "MassCancelRejectReason", INT, codes=codes.MassCancelRejectReason
)
MASS_ACTION_REPORT_ID: Final = Tag(1369, "MassActionReportID", STRING, 32)

# Risk warnings
RISK_LIMIT_REPORT_ID: Final = Tag(1667, "RiskLimitReportID", STRING, 128)
NO_PARTY_RISK_LIMITS: Final = Tag(1677, "NoPartyRiskLimits", NUM_IN_GROUP)
NO_PARTY_DETAILS: Final = Tag(1671, "NoPartyDetails", NUM_IN_GROUP)
PARTY_DETAIL_ID: Final = Tag(1691, "PartyDetailID", STRING, 64)
PARTY_DETAIL_ID_SOURCE: Final = Tag(1692, "PartyDetailIDSource", CHAR, codes=codes.PartyIdSource)
PARTY_DETAIL_ROLE: Final = Tag(1693, "PartyDetailRole", INT, codes=codes.PartyRole)
NO_RISK_LIMITS: Final = Tag(1669, "NoRiskLimits", NUM_IN_GROUP)
NO_RISK_LIMIT_TYPES: Final = Tag(1529, "NoRiskLimitTypes", NUM_IN_GROUP)
RISK_LIMIT_TYPE: Final = Tag(1530, "RiskLimitType", INT, codes=codes.RiskLimitType)
RISK_LIMIT_UTILIZATION_PERCENT: Final = Tag(1765, "RiskLimitUtilizationPercent", PERCENTAGE)
RISK_LIMIT_ACTION: Final = Tag(1767, "RiskLimitAction", INT, codes=codes.RiskLimitAction)
NO_RISK_WARNING_LEVELS: Final = Tag(1559, "NoRiskWarningLevels", NUM_IN_GROUP)
RISK_WARNING_LEVEL_ACTION: Final = Tag(
    1769, "RiskWarningLevelAction", INT, codes=codes.RiskLimitAction
)
RISK_WARNING_LEVEL_PERCENT: Final = Tag(1560, "RiskWarningLevelPercent", PERCENTAGE)
NO_RISK_INSTRUMENT_SCOPES: Final = Tag(1534, "NoRiskInstrumentScopes", NUM_IN_GROUP)
INSTRUMENT_SCOPE_OPERATOR: Final = Tag(
    1535, "InstrumentScopeOperator", INT, codes=codes.InstrumentScopeOperator
)
INSTRUMENT_SCOPE_SECURITY_GROUP: Final = Tag(1545, "InstrumentScopeSecurityGroup", STRING, 128)
INSTRUMENT_SCOPE_SECURITY_EXCHANGE: Final = Tag(
    1616, "InstrumentScopeSecurityExchange", EXCHANGE, codes=codes.SecurityExchange
)

# News
HEADLINE: Final = Tag(148, "Headline", STRING)
ORIG_TIME: Final = Tag(42, "OrigTime", TIMESTAMP)
NO_LINES_OF_TEXT: Final = Tag(33, "NoLinesOfText", NUM_IN_GROUP)

# In compiled code, a bare `vars()` is the importer's.
BY_NUMBER: Final[dict[int, Tag]] = {
    tag: tag for tag in list(vars(sys.modules[__name__]).values()) if isinstance(tag, Tag)
}

SECRET: Final[frozenset[int]] = frozenset({PASSWORD, NEW_PASSWORD})
"""The fields whose values are never shown."""

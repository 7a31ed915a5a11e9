"""Every message of ASX 24's FIX Order Entry, with its fields and groups.

A field is required here if every such message must have it. One that depends on another's value,
such as the Price of a limit order, is optional: whoever acts on the message checks it.
"""

from typing import Final

from wattle.protocols.fix import tags
from wattle.protocols.fix.codes import MatchInst, MsgType, PartyRole, Side, TimeInForce
from wattle.protocols.fix.data_types import Tag
from wattle.protocols.fix.schema import (
    Definition,
    Field,
    Group,
    RoleLimits,
    Sender,
    members,
    optional,
    required,
)

BEGIN_STRING: Final = "FIXT.1.1"

HEADER: Final = members(
    required(tags.BEGIN_STRING),
    required(tags.BODY_LENGTH),
    required(tags.MSG_TYPE),
    tags.APPL_VER_ID,
    required(tags.SENDER_COMP_ID),
    required(tags.TARGET_COMP_ID),
    tags.ON_BEHALF_OF_COMP_ID,
    required(tags.MSG_SEQ_NUM),
    tags.POSS_DUP_FLAG,
    tags.POSS_RESEND,
    required(tags.SENDING_TIME),
    tags.ORIG_SENDING_TIME,
    tags.LAST_MSG_SEQ_NUM_PROCESSED,
)
TRAILER: Final = members(required(tags.CHECK_SUM))

_BUY_OR_SELL: Final = (Side.BUY, Side.SELL)
_INSTRUMENT: Final = (tags.SYMBOL, tags.SECURITY_ID, tags.SECURITY_ID_SOURCE)
_PARTY_LENGTHS: Final = RoleLimits(
    tags.PARTY_ID,
    tags.PARTY_ROLE,
    {PartyRole.CUSTOMER_ACCOUNT: 15, PartyRole.SECONDARY_ACCOUNT_NUMBER: 32, PartyRole.DESK_ID: 10},
)


def _parties(*roles: PartyRole) -> Group:
    entry = members(
        required(tags.PARTY_ID), required(tags.PARTY_ID_SOURCE), required(tags.PARTY_ROLE, *roles)
    )
    return Group(tags.NO_PARTY_IDS, entry, role_limits=_PARTY_LENGTHS)


def _match_instructions(*instructions: MatchInst) -> Group:
    return Group(
        tags.NO_MATCH_INST,
        members(
            required(tags.MATCH_INST, *instructions),
            required(tags.MATCH_ATTRIB_TAG_ID),
            required(tags.MATCH_ATTRIB_VALUE),
        ),
    )


_SHARED_ORDER_GROUP: Final = Group(
    tags.NO_TARGET_PARTY_IDS,
    members(
        required(tags.TARGET_PARTY_ID),
        required(tags.TARGET_PARTY_ID_SOURCE),
        required(tags.TARGET_PARTY_ROLE, PartyRole.DESK_ID),
    ),
    max_entries=1,
)


def _session(msg_type: MsgType, *declared: Tag | Field) -> Definition:
    return Definition(msg_type, Sender.EITHER, members(*declared), session_level=True)


def _request(msg_type: MsgType, *declared: Tag | Field | Group) -> Definition:
    return Definition(msg_type, Sender.CLIENT, members(*declared))


def _report(msg_type: MsgType, *declared: Tag | Field | Group) -> Definition:
    return Definition(msg_type, Sender.ASX, members(*declared))


_SESSION: Final = (
    _session(
        MsgType.LOGON,
        Field(tags.ENCRYPT_METHOD, required=True, ignored=True),
        required(tags.HEART_BT_INT),
        tags.RESET_SEQ_NUM_FLAG,
        tags.NEXT_EXPECTED_MSG_SEQ_NUM,
        tags.USERNAME,
        tags.PASSWORD,
        tags.NEW_PASSWORD,
        Field(tags.SESSION_STATUS, ignored=True),
        required(tags.DEFAULT_APPL_VER_ID),
        tags.TEXT,
    ),
    _session(MsgType.HEARTBEAT, tags.TEST_REQ_ID),
    _session(MsgType.TEST_REQUEST, required(tags.TEST_REQ_ID)),
    _session(MsgType.RESEND_REQUEST, required(tags.BEGIN_SEQ_NO), required(tags.END_SEQ_NO)),
    _session(
        MsgType.REJECT,
        required(tags.REF_SEQ_NUM),
        tags.REF_TAG_ID,
        tags.REF_MSG_TYPE,
        Field(tags.SESSION_REJECT_REASON, ignored=True),
        tags.TEXT,
    ),
    _session(MsgType.SEQUENCE_RESET, tags.GAP_FILL_FLAG, required(tags.NEW_SEQ_NO)),
    _session(MsgType.LOGOUT, tags.TEXT, Field(tags.SESSION_STATUS, ignored=True)),
    Definition(
        MsgType.BUSINESS_MESSAGE_REJECT,
        Sender.EITHER,
        members(
            tags.REF_SEQ_NUM,
            required(tags.REF_MSG_TYPE),
            Field(tags.BUSINESS_REJECT_REASON, required=True, ignored=True),
            tags.BUSINESS_REJECT_REF_ID,
            tags.TEXT,
        ),
    ),
)

_REQUESTS: Final = (
    _request(
        MsgType.NEW_ORDER_SINGLE,
        required(tags.CL_ORD_ID),
        required(tags.ACCOUNT),
        required(tags.ACCOUNT_TYPE),
        *_INSTRUMENT,
        tags.SECURITY_EXCHANGE,
        required(tags.SIDE, *_BUY_OR_SELL),
        required(tags.ORDER_QTY),
        required(tags.ORD_TYPE),
        tags.PRICE,
        tags.EXEC_INST,
        _parties(
            PartyRole.CUSTOMER_ACCOUNT,
            PartyRole.SECONDARY_ACCOUNT_NUMBER,
            PartyRole.DESK_ID,
            PartyRole.EXECUTING_FIRM,
            PartyRole.CLEARING_FIRM,
            PartyRole.ORDER_ORIGINATION_TRADER,
            PartyRole.EXECUTING_TRADER,
            PartyRole.INTERMEDIARY,
            PartyRole.ENTERING_TRADER,
        ),
        tags.TIME_IN_FORCE,
        tags.EXPIRE_DATE,
        tags.EXPIRE_TIME,
        _match_instructions(MatchInst.MATCH),
        tags.TEXT,
        required(tags.TRANSACT_TIME),
    ),
    _request(
        MsgType.ORDER_CANCEL_REQUEST,
        tags.ORDER_ID,
        required(tags.CL_ORD_ID),
        tags.ORIG_CL_ORD_ID,
        Field(tags.SIDE, required=True, ignored=True),
        required(tags.ORDER_QTY),
        *_INSTRUMENT,
        _parties(PartyRole.DESK_ID),
        tags.TEXT,
        required(tags.TRANSACT_TIME),
    ),
    _request(
        MsgType.ORDER_CANCEL_REPLACE_REQUEST,
        tags.ORDER_ID,
        required(tags.CL_ORD_ID),
        tags.ORIG_CL_ORD_ID,
        required(tags.ACCOUNT),
        required(tags.ACCOUNT_TYPE),
        *_INSTRUMENT,
        tags.SECURITY_EXCHANGE,
        required(tags.SIDE, *_BUY_OR_SELL),
        required(tags.ORDER_QTY),
        required(tags.ORD_TYPE),
        tags.PRICE,
        tags.EXEC_INST,
        _parties(PartyRole.CUSTOMER_ACCOUNT, PartyRole.SECONDARY_ACCOUNT_NUMBER, PartyRole.DESK_ID),
        optional(
            tags.TIME_IN_FORCE,
            TimeInForce.DAY,
            TimeInForce.GOOD_TILL_CANCEL,
            TimeInForce.GOOD_TILL_DATE,
        ),
        tags.EXPIRE_DATE,
        tags.EXPIRE_TIME,
        _match_instructions(MatchInst.MATCH),
        tags.TEXT,
        required(tags.TRANSACT_TIME),
    ),
    _request(
        MsgType.QUOTE_REQUEST,
        required(tags.QUOTE_REQ_ID),
        Group(
            tags.NO_RELATED_SYM,
            members(
                *_INSTRUMENT, optional(tags.SIDE, *_BUY_OR_SELL, Side.CROSSING), tags.ORDER_QTY
            ),
            required=True,
        ),
    ),
    _request(
        MsgType.SECURITY_DEFINITION_REQUEST,
        required(tags.SECURITY_REQ_ID),
        required(tags.SECURITY_REQUEST_TYPE),
        required(tags.SECURITY_TYPE),
        required(tags.SYMBOL),
        required(tags.MULTILEG_PRICE_METHOD),
        Group(
            tags.NO_LEGS,
            members(
                tags.LEG_SYMBOL,
                tags.LEG_SECURITY_ID,
                tags.LEG_SECURITY_ID_SOURCE,
                required(tags.LEG_RATIO_QTY),
                required(tags.LEG_SIDE, *_BUY_OR_SELL),
                tags.LEG_PRICE,
            ),
            required=True,
        ),
    ),
    # ASX's table requires a Symbol, but its examples that ask for all orders have none.
    _request(
        MsgType.ORDER_MASS_STATUS_REQUEST,
        required(tags.MASS_STATUS_REQ_ID),
        required(tags.MASS_STATUS_REQ_TYPE),
        _SHARED_ORDER_GROUP,
        *_INSTRUMENT,
    ),
    _request(
        MsgType.ORDER_MASS_CANCEL_REQUEST,
        required(tags.CL_ORD_ID),
        required(tags.MASS_CANCEL_REQUEST_TYPE),
        _SHARED_ORDER_GROUP,
        required(tags.TRANSACT_TIME),
    ),
)

_LEG_FILLS: Final = Group(
    tags.NO_LEGS,
    members(
        tags.LEG_SYMBOL,
        tags.LEG_SECURITY_ID,
        tags.LEG_SECURITY_ID_SOURCE,
        tags.LEG_ID,
        optional(tags.LEG_SIDE, *_BUY_OR_SELL),
        tags.LEG_CURRENCY,
        tags.LEG_ORDER_QTY,
        tags.LEG_ALLOC_ID,
        tags.LEG_PRICE,
        tags.LEG_LAST_PX,
        tags.LEG_LAST_QTY,
        Group(
            tags.NO_LEG_INSTRUMENT_PARTIES,
            members(
                tags.LEG_INSTRUMENT_PARTY_ID,
                tags.LEG_INSTRUMENT_PARTY_ID_SOURCE,
                tags.LEG_INSTRUMENT_PARTY_ROLE,
            ),
        ),
    ),
)

_RISK_PARTIES: Final = Group(
    tags.NO_PARTY_DETAILS,
    members(
        required(tags.PARTY_DETAIL_ID),
        required(tags.PARTY_DETAIL_ID_SOURCE),
        required(tags.PARTY_DETAIL_ROLE, PartyRole.EXECUTING_FIRM, PartyRole.CUSTOMER_ACCOUNT),
    ),
    role_limits=RoleLimits(
        tags.PARTY_DETAIL_ID, tags.PARTY_DETAIL_ROLE, {PartyRole.CUSTOMER_ACCOUNT: 10}
    ),
)
_RISK_LIMIT_TYPES: Final = Group(
    tags.NO_RISK_LIMIT_TYPES,
    members(
        required(tags.RISK_LIMIT_TYPE),
        tags.RISK_LIMIT_ACTION,
        tags.RISK_LIMIT_UTILIZATION_PERCENT,
        Group(
            tags.NO_RISK_WARNING_LEVELS,
            members(tags.RISK_WARNING_LEVEL_ACTION, tags.RISK_WARNING_LEVEL_PERCENT),
        ),
    ),
)
_RISK_SCOPES: Final = Group(
    tags.NO_RISK_INSTRUMENT_SCOPES,
    members(
        tags.INSTRUMENT_SCOPE_OPERATOR,
        tags.INSTRUMENT_SCOPE_SECURITY_GROUP,
        tags.INSTRUMENT_SCOPE_SECURITY_EXCHANGE,
    ),
)
_RISK_LIMITS: Final = Group(tags.NO_RISK_LIMITS, members(_RISK_LIMIT_TYPES, _RISK_SCOPES))

_REPORTS: Final = (
    _report(
        MsgType.EXECUTION_REPORT,
        required(tags.ORDER_ID),
        tags.SECONDARY_ORDER_ID,
        tags.CL_ORD_ID,
        tags.ORIG_CL_ORD_ID,
        tags.MASS_STATUS_REQ_ID,
        tags.TOT_NUM_REPORTS,
        tags.LAST_RPT_REQUESTED,
        _parties(),
        tags.TRD_MATCH_ID,
        required(tags.EXEC_ID),
        tags.EXEC_REF_ID,
        required(tags.EXEC_TYPE),
        required(tags.ORD_STATUS),
        tags.ORD_REJ_REASON,
        tags.EXEC_RESTATEMENT_REASON,
        tags.ACCOUNT,
        tags.ACCOUNT_TYPE,
        tags.MATCH_TYPE,
        *_INSTRUMENT,
        tags.SECURITY_EXCHANGE,
        required(tags.SIDE, *_BUY_OR_SELL, Side.UNDISCLOSED),
        required(tags.ORDER_QTY),
        tags.ORD_TYPE,
        tags.PRICE,
        tags.CURRENCY,
        tags.TIME_IN_FORCE,
        tags.EXPIRE_DATE,
        tags.EXPIRE_TIME,
        tags.EXEC_INST,
        tags.AGGRESSOR_INDICATOR,
        tags.LAST_QTY,
        tags.LAST_PX,
        tags.LAST_CAPACITY,
        required(tags.LEAVES_QTY),
        required(tags.CUM_QTY),
        tags.AVG_PX,
        tags.TRADE_DATE,
        tags.TRANSACT_TIME,
        tags.TEXT,
        _LEG_FILLS,
        _match_instructions(),
    ),
    _report(
        MsgType.ORDER_CANCEL_REJECT,
        required(tags.ORDER_ID),
        tags.SECONDARY_ORDER_ID,
        required(tags.CL_ORD_ID),
        tags.ORIG_CL_ORD_ID,
        required(tags.ORD_STATUS),
        required(tags.TRANSACT_TIME),
        required(tags.CXL_REJ_RESPONSE_TO),
        tags.CXL_REJ_REASON,
        tags.TEXT,
    ),
    _report(
        MsgType.QUOTE_REQUEST_REJECT,
        required(tags.QUOTE_REQ_ID),
        required(tags.QUOTE_REQUEST_REJECT_REASON),
        Group(
            tags.NO_RELATED_SYM,
            members(
                required(tags.SYMBOL),
                tags.SECURITY_ID,
                tags.SECURITY_ID_SOURCE,
                optional(tags.SIDE, *_BUY_OR_SELL, Side.CROSSING),
                required(tags.ORDER_QTY),
            ),
            required=True,
        ),
        tags.TEXT,
    ),
    _report(
        MsgType.SECURITY_DEFINITION,
        tags.SECURITY_REQ_ID,
        tags.SECURITY_RESPONSE_ID,
        tags.SECURITY_RESPONSE_TYPE,
        *_INSTRUMENT,
        tags.TEXT,
    ),
    _report(
        MsgType.ORDER_MASS_CANCEL_REPORT,
        tags.CL_ORD_ID,
        required(tags.MASS_ACTION_REPORT_ID),
        required(tags.MASS_CANCEL_REQUEST_TYPE),
        required(tags.MASS_CANCEL_RESPONSE),
        tags.MASS_CANCEL_REJECT_REASON,
        _SHARED_ORDER_GROUP,
        tags.TEXT,
    ),
    _report(
        MsgType.PARTY_RISK_LIMITS_REPORT,
        required(tags.RISK_LIMIT_REPORT_ID),
        Group(tags.NO_PARTY_RISK_LIMITS, members(_RISK_PARTIES, _RISK_LIMITS)),
        tags.TRANSACT_TIME,
        tags.TEXT,
    ),
    _report(
        MsgType.NEWS,
        required(tags.ORIG_TIME),
        required(tags.HEADLINE),
        Group(tags.NO_LINES_OF_TEXT, members(required(tags.TEXT)), required=True),
    ),
)

DEFINITIONS: Final[dict[str, Definition]] = {
    each.msg_type: each for each in (*_SESSION, *_REQUESTS, *_REPORTS)
}

"""Plain words for the refusals that belong to one protocol. The engine's are in `wattle.venue`."""

from typing import Final

from wattle.protocols import glance
from wattle.protocols.fix.codes import SessionStatus
from wattle.protocols.oi.api import Status
from wattle.protocols.oi.txstat import TxStat
from wattle.venue.reject_causes import CAUSES, in_plain_words
from wattle.venue.rejects import explain

SESSION_NOT_AVAILABLE: Final = (
    "Session not available. The login named a session other than today's, or the market is closed "
    "for the night or did not answer. A blank session asks for the current one."
)

GLANCE_LOGINS: Final[dict[int, str]] = {
    glance.RejectReason.INVALID_USER_OR_PASSWORD: "The member, user name or password is wrong.",
    glance.RejectReason.ACCOUNT_LOCKED: "The account is locked.",
    glance.RejectReason.PASSWORD_EXPIRED: "The password has expired, and must be changed.",
    glance.RejectReason.NO_ACCESS: "The user may not use this service.",
    glance.RejectReason.INCOMPATIBLE_VERSION: (
        f"The login is not of Glance's version {glance.API_VERSION}. SoupBinTCP's own will not do."
    ),
    glance.RejectReason.PASSWORD_MUST_BE_CHANGED: "The password must be changed first.",
    glance.RejectReason.ACCOUNT_DISABLED: "The operator has locked the account.",
    glance.RejectReason.SEQUENCE_NUMBER_TOO_HIGH: "The feed has no such sequence number yet.",
    glance.RejectReason.OTHER: "The venue could not answer just then. Try again.",
}

GLANCE_PASSWORDS: Final[dict[int, str]] = {
    glance.PasswordStatus.INVALID_USER_OR_PASSWORD: "The user name or old password is wrong.",
    glance.PasswordStatus.SAME_AS_OLD: "The new password has been used before.",
    glance.PasswordStatus.INVALID_FORMAT: "The new password breaks the password rules.",
    glance.PasswordStatus.SYSTEM_ISSUE: "The venue could not answer just then. Try again.",
}

TXSTATS: Final[dict[int, str]] = {
    TxStat.CL_OMN_DATAINCOMPLETE: "The date is in the future or is no date, or data is missing.",
    TxStat.CL_OMN_DATAPURGED: "The date is no longer kept, or the range ends before it starts.",
    TxStat.GEN_SHR_INVSERIES: "No such series.",
    TxStat.INFO_BADSEG: "Segment numbers start at 1.",
    TxStat.INFO_NOINFO: "There is nothing for that date.",
    TxStat.INFO_TODAYNOTAVAIL: "Today's figures are not final yet.",
    TxStat.MP_MATCH_BID_ASK: "bid_or_ask_c is neither a bid nor an ask.",
    TxStat.MP_MATCH_BLOCK: "block_n is not a value that the venue takes.",
    TxStat.MP_MATCH_DUPL_NAMED_STRUCT: "A named structure appears twice.",
    TxStat.MP_MATCH_ILL_BUY_SELL_OP: "A leg's op_if_buy_c and op_if_sell_c are not opposites.",
    TxStat.MP_MATCH_ILL_NAMED_STRUCTURE: "A named structure belongs to some other message.",
    TxStat.MP_MATCH_INCONSISTENT_VIM: "A size or a count does not fit the message.",
    TxStat.MP_MATCH_INS_EXCH_ORDER_TYPE: "An amendment cannot add this to exch_order_type_n.",
    TxStat.MP_MATCH_INV_CLEARING_PART: "The clearing participant is not one of the firm's.",
    TxStat.MP_MATCH_INV_DELTA_QUANTITY: "delta_quantity_c is not a value that this request takes.",
    TxStat.MP_MATCH_INV_ORDER_CAPACITY: "The regulatory data has an unknown capacity.",
    TxStat.MP_MATCH_LOW_VOLUME: "A fill-or-kill order could not be filled whole.",
    TxStat.MP_MATCH_MAND_NAMED_STRUCT: "The named structure that this message needs is missing.",
    TxStat.MP_MATCH_NO_WILD_CARD: "The client field of an order may not hold a wildcard.",
    TxStat.MP_OHS_DATAINCOMPLETE: "The date is in the future, or is no date.",
    TxStat.MP_OHS_DATAPURGED: "The date or the start of the range is no longer kept.",
    TxStat.MP_OHS_INVBDXTYPE: "This query does not recover that type of broadcast.",
    TxStat.MP_OHS_INVINSTANCE: "No such partition or instance.",
    TxStat.MP_QUERY_NOT_OWN: "It names another firm, for which this user may not act.",
}

_FIX_LOGOUTS: Final[dict[str, str]] = {
    SessionStatus.MSG_SEQ_NUM_TOO_LOW: (
        "Numbers carry on from the last connection, unless a Logon has ResetSeqNumFlag (141)."
    ),
    SessionStatus.INVALID_USERNAME_OR_PASSWORD: "Username (553) must also equal SenderCompID (49).",
}
_CAUSES_BY_TEXT: Final = {explain(code).capitalize(): cause for code, cause in CAUSES.items()}
_STATUS_TEXTS: Final = {status.value: status.text for status in Status}


def oi_refusal(cstatus: int, txstat: int) -> str:
    """Empty if the request succeeded."""
    if cstatus >= 0 and txstat >= 0:
        return ""
    if txstat in CAUSES:
        return in_plain_words(txstat)
    if txstat in TXSTATS:
        return TXSTATS[txstat]
    status = f"{_STATUS_TEXTS.get(cstatus, 'Refused')}." if cstatus < 0 else ""
    return f"{status} The txstat is {txstat}.".lstrip() if txstat else status


def fix_advice(text: str, session_status: str) -> str:
    """What the Text of a FIX reject leaves unsaid."""
    return _CAUSES_BY_TEXT.get(text) or _FIX_LOGOUTS.get(session_status, "")

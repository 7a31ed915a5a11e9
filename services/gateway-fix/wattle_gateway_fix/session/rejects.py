"""The checks of a header that the parser leaves to a session, and the bodies of rejects."""

import time
from typing import Final

from wattle.protocols.fix import Entry, Fields, Message, MsgType, Rejection, tags
from wattle.protocols.fix.codes import BusinessRejectReason, SessionRejectReason
from wattle.protocols.fix.data_types import Tag
from wattle.protocols.fix.values import parse_timestamp
from wattle.venue.clock import SECOND
from wattle_gateway_fix.session.outbound import COMP_ID

MAX_CLOCK_ERROR: Final = 120
"""Seconds."""
FATAL = (SessionRejectReason.COMP_ID_PROBLEM, SessionRejectReason.SENDING_TIME_ACCURACY_PROBLEM)
"""A Logout follows these."""
BUSINESS_IDS = (tags.CL_ORD_ID, tags.QUOTE_REQ_ID, tags.SECURITY_REQ_ID, tags.MASS_STATUS_REQ_ID)

Received = Message | Rejection


def fields_of(received: Received) -> Entry:
    return received if isinstance(received, Message) else received.fields


def check_header(received: Received, user: str) -> Received:
    """The message itself, if it passes."""
    fields = fields_of(received)
    for tag, name in ((tags.SENDER_COMP_ID, user), (tags.TARGET_COMP_ID, COMP_ID)):
        if (fields.get(tag) or name) != name:
            text = f"{tag.label} must be {name}"
            return Rejection(SessionRejectReason.COMP_ID_PROBLEM, tag, text, fields)
    return _check_times(received) if isinstance(received, Message) else received


def out_of_range(message: Message, tag: Tag, complaint: str) -> Rejection:
    text = f"{tag.label} {complaint}"
    return Rejection(SessionRejectReason.VALUE_OUT_OF_RANGE, tag, text, message)


def reject(rejection: Rejection) -> tuple[MsgType, Fields]:
    if rejection.unsupported:
        reason = BusinessRejectReason.UNSUPPORTED_MESSAGE_TYPE
        return MsgType.BUSINESS_MESSAGE_REJECT, business_reject(rejection, reason, rejection.text)
    return MsgType.REJECT, {
        tags.REF_SEQ_NUM: rejection.seq_num,
        tags.REF_TAG_ID: rejection.ref_tag_id,
        tags.REF_MSG_TYPE: rejection.msg_type,
        tags.SESSION_REJECT_REASON: rejection.reason,
        tags.TEXT: rejection.text,
    }


def business_reject(received: Received, reason: BusinessRejectReason, text: str) -> Fields:
    fields = fields_of(received)
    ids = (fields[tag][: tag.max_length] for tag in BUSINESS_IDS if tag in fields)
    return {
        tags.REF_SEQ_NUM: received.seq_num,
        tags.REF_MSG_TYPE: received.msg_type,
        tags.BUSINESS_REJECT_REASON: reason,
        tags.BUSINESS_REJECT_REF_ID: next(ids, None),
        tags.TEXT: text,
    }


def _check_times(message: Message) -> Received:
    inaccurate = SessionRejectReason.SENDING_TIME_ACCURACY_PROBLEM
    sent, original = parse_timestamp(message[tags.SENDING_TIME]), tags.ORIG_SENDING_TIME
    if abs(sent - time.time_ns()) > MAX_CLOCK_ERROR * SECOND:
        text = f"{tags.SENDING_TIME.label} is more than {MAX_CLOCK_ERROR} seconds from UTC"
        return Rejection(inaccurate, tags.SENDING_TIME, text, message)
    if not message.flag(tags.POSS_DUP_FLAG) or message.msg_type == MsgType.SEQUENCE_RESET:
        return message
    if original not in message:
        text = f"{tags.POSS_DUP_FLAG.label} requires {original.label}"
        return Rejection(SessionRejectReason.REQUIRED_TAG_MISSING, original, text, message)
    if parse_timestamp(message[original]) > sent:
        text = f"{original.label} is after {tags.SENDING_TIME.label}"
        return Rejection(inaccurate, original, text, message)
    return message

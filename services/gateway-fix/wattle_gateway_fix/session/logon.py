"""Decides whether a Logon is accepted. Each refusal is a `Logout`, or FIX's silent `Hangup`."""

from collections.abc import Iterator
from contextlib import contextmanager

from wattle.protocols.fix import Message, MsgType, Rejection, tags
from wattle.protocols.fix.codes import SessionStatus
from wattle.runtime.authentication import Authenticator, Cause, Denied
from wattle.runtime.directory import Directory
from wattle.runtime.passwords import TooManyLogins, days_left
from wattle.v1.reference import Protocol, User
from wattle_gateway_fix.session.endings import Hangup, Logout
from wattle_gateway_fix.session.inbound import too_low
from wattle_gateway_fix.session.outbound import COMP_ID
from wattle_gateway_fix.session.rejects import Received, check_header, fields_of
from wattle_gateway_fix.session.seat import Seat

DENIALS = {
    Cause.WRONG_USER_OR_PASSWORD: (
        SessionStatus.INVALID_USERNAME_OR_PASSWORD,
        "Invalid username or password",
    ),
    Cause.LOCKED: (SessionStatus.ACCOUNT_LOCKED, "The account is locked"),
    Cause.WEAK_PASSWORD: (
        SessionStatus.NEW_PASSWORD_AGAINST_POLICY,
        "A password has 8 or more characters, of at least three kinds",
    ),
    Cause.USED_PASSWORD: (
        SessionStatus.NEW_PASSWORD_AGAINST_POLICY,
        "The new password must differ from the last 12, and from the demo's",
    ),
}


def denial(cause: Cause) -> Logout:
    return Logout(*DENIALS[cause])


def sender_of(received: Received, directory: Directory) -> User:
    fields = fields_of(received)
    user = directory.users.get(fields.get(tags.SENDER_COMP_ID, ""))
    if received.msg_type != MsgType.LOGON:
        raise Hangup("its first message is not a Logon")
    if user is None or user.profile.protocol is not Protocol.FIX:
        raise Hangup("its SenderCompID is not a FIX user")
    if fields.get(tags.TARGET_COMP_ID) != COMP_ID:
        raise Hangup(f"its TargetCompID is not {COMP_ID}")
    return user


def check_form(received: Received, user: str) -> Message:
    if isinstance(received, Rejection):
        raise Logout(SessionStatus.LOGON_NOT_RECOGNISED, received.text)
    logon = check_header(received, user)
    if isinstance(logon, Rejection):
        raise Logout(SessionStatus.LOGON_REJECTED, logon.text)
    if int(logon[tags.HEART_BT_INT]) <= 1:
        text = f"{tags.HEART_BT_INT.label} must be greater than 1"
        raise Logout(SessionStatus.HEART_BT_INT_TOO_LOW, text)
    if logon.flag(tags.RESET_SEQ_NUM_FLAG) and logon.seq_num != 1:
        text = f"With {tags.RESET_SEQ_NUM_FLAG.label}, {tags.MSG_SEQ_NUM.label} must be 1"
        raise Logout(SessionStatus.RESET_NEEDS_MSG_SEQ_NUM_1, text)
    return logon


async def authenticate(logon: Message, authenticator: Authenticator) -> User:
    name = logon[tags.SENDER_COMP_ID]
    if logon.get(tags.USERNAME) != name or tags.PASSWORD not in logon:
        raise denial(Cause.WRONG_USER_OR_PASSWORD)
    with _as_logout():
        user = await authenticator.authenticate(name, _password(logon[tags.PASSWORD]))
    if (days_left(user) or 0) < 0 and tags.NEW_PASSWORD not in logon:
        text = f"The password has expired: send {tags.NEW_PASSWORD.label}"
        raise Logout(SessionStatus.PASSWORD_EXPIRED, text)
    return user


async def change_password(logon: Message, authenticator: Authenticator) -> None:
    old, new = _password(logon[tags.PASSWORD]), _password(logon[tags.NEW_PASSWORD])
    with _as_logout():
        await authenticator.change_password(logon[tags.SENDER_COMP_ID], old, new)


def check_numbers(logon: Message, seat: Seat, failover: bool) -> None:
    reset, tag = logon.flag(tags.RESET_SEQ_NUM_FLAG), tags.NEXT_EXPECTED_MSG_SEQ_NUM
    expected = 1 if reset else seat.processed_before() + 1
    following = 1 if reset else seat.session.next_outbound
    if logon.seq_num < expected:
        raise too_low(expected, logon.seq_num)
    if tag not in logon:
        if failover:
            text = f"{tag.label} is required after a failover"
            raise Logout(SessionStatus.NEXT_EXPECTED_NEEDED_AFTER_FAILOVER, text)
    elif int(logon[tag]) == 0:
        raise Logout(SessionStatus.LOGON_REJECTED, f"{tag.label} must not be 0")
    elif int(logon[tag]) > following:
        raise Logout(SessionStatus.NEXT_EXPECTED_TOO_HIGH, f"{tag.label} is above {following}")


@contextmanager
def _as_logout() -> Iterator[None]:
    try:
        yield
    except Denied as denied:
        raise denial(denied.cause) from None
    except TooManyLogins:
        raise Logout(SessionStatus.LOGON_REJECTED, "The gateway is busy: try again") from None


def _password(value: str) -> str:
    """ASX allows letters of Asian scripts, which can only come as UTF-8."""
    try:
        return value.encode("latin-1").decode()
    except UnicodeDecodeError:
        return value

"""Takes a client's messages in the order of their sequence numbers, each once.

Requests go to the engine without waiting for each other. Any other message waits for their
answers. So replies keep their order, and a message never counts as processed while a request before
it could still be lost.
"""

import logging
import time
from typing import Final

from wattle.protocols.fix import BEGIN_STRING, DEFINITIONS, Message, MsgType, Rejection, tags
from wattle.protocols.fix.codes import BusinessRejectReason, SessionStatus
from wattle.protocols.fix.schema import Sender
from wattle.runtime.telemetry.hooks import count_reject
from wattle_gateway_fix.session import rejects
from wattle_gateway_fix.session.endings import Logout
from wattle_gateway_fix.session.link import Link
from wattle_gateway_fix.session.outbound import Outbound
from wattle_gateway_fix.session.rejects import Received, fields_of
from wattle_gateway_fix.session.seat import Seat

MAX_EARLY = 1000
"""Messages that have come while a resend is owed."""
MAX_MESSAGES_A_WEEK = 2_000_000
"""To one user. It bounds memory."""
HIGHEST_SKIP = 10**17
"""No session can count from here to the end of 18 digits."""
SILENCE = 1.2
"""Heartbeat intervals, before a TestRequest and again before a Logout."""

REQUESTS: Final = frozenset(
    key for key, each in DEFINITIONS.items() if each.sender is Sender.CLIENT
)

log = logging.getLogger(__name__)


def too_low(expected: int, seq_num: int) -> Logout:
    text = f"MsgSeqNum too low, expecting {expected} but received {seq_num}"
    return Logout(SessionStatus.MSG_SEQ_NUM_TOO_LOW, text)


class Inbound:
    def __init__(self, link: Link, seat: Seat, outbound: Outbound, interval: int) -> None:
        self._link = link
        self._seat = seat
        self._outbound = outbound
        self._interval = interval
        self._expected = seat.handled + 1
        # What has come beyond a gap, by number: None if it has been dealt with already.
        self._early: dict[int, Received | None] = {}
        self._progress_at = time.monotonic()

    def await_resend(self, logon_seq_num: int) -> None:
        self._early[logon_seq_num] = None

    async def ask_for_resend(self) -> None:
        self._progress_at = time.monotonic()
        await self._outbound.send(
            MsgType.RESEND_REQUEST, {tags.BEGIN_SEQ_NO: self._expected, tags.END_SEQ_NO: 0}
        )

    async def run(self) -> None:
        patience = self._interval * SILENCE
        while True:
            received = await self._link.receive(patience)
            if received is None:
                await self._outbound.send(MsgType.TEST_REQUEST, {tags.TEST_REQ_ID: time.time_ns()})
                received = await self._link.receive(patience)
            if received is None:
                raise Logout(SessionStatus.UNSOLICITED_LOGOUT, "A TestRequest was not answered")
            if self._is_lost(received):
                continue
            await self._receive(rejects.check_header(received, self._seat.user))
            if self._early:
                await self._take_early()

    async def settle(self) -> None:
        """Wait until all that has been taken so far has had its effect."""
        await self._seat.answers()
        self._seat.handled = self._expected - 1

    async def await_confirmation(self, timeout: float) -> None:
        """Of our Logout. If it were not counted, the next Logon would find a gap."""
        while (received := await self._link.receive(timeout)) is not None:
            if received.seq_num != self._expected or received.msg_type in REQUESTS:
                return
            await self._count()
            if received.msg_type == MsgType.LOGOUT:
                return

    def _is_lost(self, received: Received) -> bool:
        """To a fault, which spares what is resent: nothing would ask for that again."""
        return (
            self._seat.has_faults
            and received.msg_type in REQUESTS
            and not fields_of(received).flag(tags.POSS_DUP_FLAG)
            and self._seat.falls_in_gap(inbound=True)
        )

    async def _receive(self, received: Received) -> None:
        fields, seq_num = fields_of(received), received.seq_num
        if fields.get(tags.BEGIN_STRING) != BEGIN_STRING:
            text = f"{tags.BEGIN_STRING.label} must be {BEGIN_STRING}"
            raise Logout(SessionStatus.UNSOLICITED_LOGOUT, text)
        if seq_num is None:
            text = f"{tags.MSG_SEQ_NUM.label} is missing or unreadable"
            raise Logout(SessionStatus.UNSOLICITED_LOGOUT, text)
        if isinstance(received, Rejection) and received.reason in rejects.FATAL:
            await (self._count() if seq_num == self._expected else self.settle())
            await self._reject(received)
            raise Logout(SessionStatus.UNSOLICITED_LOGOUT, received.text)

        if received.msg_type == MsgType.SEQUENCE_RESET and not fields.flag(tags.GAP_FILL_FLAG):
            await self.settle()
            await self._act(received)
        elif seq_num == self._expected:
            await self._take(received)
        elif seq_num > self._expected:
            await self._hold(received, seq_num)
        elif not fields.flag(tags.POSS_DUP_FLAG):
            raise too_low(self._expected, seq_num)
        elif isinstance(received, Rejection) and received.ref_tag_id == tags.ORIG_SENDING_TIME:
            await self._reject(received)

    async def _take(self, received: Received | None) -> None:
        self._progress_at = time.monotonic()
        self._early.pop(self._expected, None)
        if received is None:
            self._expected += 1
        elif self._expected in self._seat.session.refused and received.msg_type in REQUESTS:
            self._expected += 1  # The client was told that it failed, so a resend must not act.
        elif isinstance(received, Message) and received.msg_type in REQUESTS:
            await self._submit(received)
        else:
            await self._count()
            await self._act(received)

    async def _take_early(self) -> None:
        while self._expected in self._early:
            await self._take(self._early[self._expected])

    async def _count(self) -> None:
        await self._seat.answers()
        self._seat.handled = self._expected
        self._expected += 1

    async def _submit(self, message: Message) -> None:
        # One of these can bring a report for every order, so they must not pile up unseen.
        if message.msg_type == MsgType.ORDER_MASS_STATUS_REQUEST:
            await self._seat.answers()
        if not self._seat.has_room:
            await self._seat.room()
        self._check_allowance()
        self._expected += 1
        self._seat.submit(message)

    async def _act(self, message: Received) -> None:
        if isinstance(message, Rejection):
            await self._reject(message)
            return
        match message.msg_type:
            case MsgType.TEST_REQUEST:
                self._check_allowance()
                test = message[tags.TEST_REQ_ID]
                await self._outbound.beat({tags.TEST_REQ_ID: test})
                return
            case MsgType.LOGOUT:
                raise Logout(SessionStatus.LOGOUT_COMPLETE)
            case MsgType.LOGON:
                raise Logout(SessionStatus.LOGON_REJECTED, "The session is logged on already")
            case MsgType.SEQUENCE_RESET:
                await self._skip(message)
                return
            case MsgType.RESEND_REQUEST:
                await self._resend(message)
            case MsgType.REJECT | MsgType.BUSINESS_MESSAGE_REJECT:
                number, text = message.get(tags.REF_SEQ_NUM), message.get(tags.TEXT, "")
                log.warning("%s rejected our message %s: %r", self._seat.user, number, text)
        await self._seat.note_progress()

    async def _skip(self, reset: Message) -> None:
        following = int(reset[tags.NEW_SEQ_NO])
        if not self._expected <= following <= HIGHEST_SKIP:
            complaint = f"must be from {self._expected} to {HIGHEST_SKIP}"
            await self._reject(rejects.out_of_range(reset, tags.NEW_SEQ_NO, complaint))
            return
        self._expected, self._seat.handled = following, following - 1
        self._early = {number: each for number, each in self._early.items() if number >= following}
        await self._seat.note_progress()

    async def _resend(self, request: Message) -> None:
        first, last = int(request[tags.BEGIN_SEQ_NO]), int(request[tags.END_SEQ_NO])
        if first > self._outbound.last_seq_num:
            text = f"Message {first} has not been sent: the last was {self._outbound.last_seq_num}"
            raise Logout(SessionStatus.REQUESTED_MSG_SEQ_NUM_UNKNOWN, text)
        if first == 0:
            await self._reject(rejects.out_of_range(request, tags.BEGIN_SEQ_NO, "must not be 0"))
        elif 0 < last < first:
            complaint = f"must be 0, or at least {first}"
            await self._reject(rejects.out_of_range(request, tags.END_SEQ_NO, complaint))
        else:
            await self._outbound.resend(first, last)

    async def _hold(self, received: Received, seq_num: int) -> None:
        if received.msg_type == MsgType.LOGOUT:
            raise Logout(SessionStatus.LOGOUT_COMPLETE)  # The next Logon will find the gap.
        if len(self._early) >= MAX_EARLY:
            text = f"{MAX_EARLY:,} messages came while message {self._expected} was owed"
            raise Logout(SessionStatus.UNSOLICITED_LOGOUT, text)
        await self.settle()
        owed = bool(self._early)
        if seq_num not in self._early:
            self._early[seq_num] = None if await self._answer_early(received, owed) else received
        # Asking at every message would loop, but the resend itself may have been garbled.
        if not owed or time.monotonic() - self._progress_at > self._interval:
            await self.ask_for_resend()

    async def _answer_early(self, received: Received, owed: bool) -> bool:
        """Whether it has been dealt with, and need not wait for its turn."""
        if isinstance(received, Rejection):
            return False
        if received.msg_type == MsgType.RESEND_REQUEST:
            await self._resend(received)  # Or each side would wait for the other.
            return True
        if owed and received.msg_type in REQUESTS and not received.flag(tags.POSS_DUP_FLAG):
            self._check_allowance()
            text = f"Messages from {self._expected} must be resent first"
            fields = rejects.business_reject(received, BusinessRejectReason.OTHER, text)
            await self._outbound.send(MsgType.BUSINESS_MESSAGE_REJECT, fields, received.seq_num)
            return True
        return False

    async def _reject(self, rejection: Rejection) -> None:
        self._check_allowance()
        count_reject("session")
        await self._outbound.send(*rejects.reject(rejection))

    def _check_allowance(self) -> None:
        seat = self._seat
        if len(seat.mailbox.reports) + seat.session.messages >= MAX_MESSAGES_A_WEEK:
            text = f"The user has had its {MAX_MESSAGES_A_WEEK:,} messages for the week"
            raise Logout(SessionStatus.UNSOLICITED_LOGOUT, text)

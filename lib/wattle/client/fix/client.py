"""A client for ASX 24's FIX order entry, which can also break the session's rules on purpose."""

import asyncio
import time
from contextlib import suppress
from typing import Final, Self

from wattle.client.errors import (
    BacklogError,
    ClientError,
    ClosedError,
    ConnectError,
    ConnectionLostError,
    cause_of,
)
from wattle.client.fix.session import FixSession, Sent
from wattle.client.inbox import Inbox
from wattle.client.limits import DEFAULT_LIMITS, Limits
from wattle.client.stream import Receiver
from wattle.protocols.fix import (
    DEFINITIONS,
    Fields,
    Framer,
    Garbled,
    Message,
    MsgType,
    Rejection,
    encode_body,
    parse_from_asx,
    tags,
)
from wattle.protocols.fix.codes import ApplVerId, EncryptMethod

MAX_BODY_LENGTH: Final = 16 * 1024 * 1024
"""A combination's fill lists every trade in its legs."""
NO_FIELDS: Final[Fields] = {}
READ_SIZE: Final = 64 * 1024
SILENCE: Final = 1.2
"""Heartbeat intervals, before a TestRequest and again before the venue counts as lost."""
PROBE: Final = "are you there"
"""That TestRequest's ID."""
CLOSED: Final = "the client is closed"
HOUSEKEEPING: Final = (MsgType.TEST_REQUEST, MsgType.RESEND_REQUEST, MsgType.SEQUENCE_RESET)


class LogonRefusedError(ClientError):
    """`status` is the Logout's SessionStatus (1409)."""

    def __init__(self, logout: Message) -> None:
        self.status = logout.get(tags.SESSION_STATUS)
        super().__init__(f"logon refused with status {self.status}: {logout.get(tags.TEXT, '')}")


class FixClient(Receiver[Message]):
    """One connection. It answers test and resend requests, sends heartbeats and recovers gaps.

        async with await FixClient.connect(host, port, "ABCO1", password) as client:
            await client.send(MsgType.NEW_ORDER_SINGLE, {tags.CL_ORD_ID: "A1", ...})
            report = await client.receive()

    If the venue falls silent and ignores a TestRequest, `receive` raises `ConnectionLostError`.
    A `manual` one does none of that, and `receive` gives every message just as it came.
    """

    def __init__(
        self,
        streams: tuple[asyncio.StreamReader, asyncio.StreamWriter],
        session: FixSession,
        manual: bool,
        limits: Limits,
    ) -> None:
        self.session = session
        self._reader, self._writer = streams
        self._manual = manual
        self._limits = limits
        self._inbox = Inbox(limits.max_unread)
        self._early: dict[int, tuple[Message, bytes] | None] = {}  # None if dealt with.
        self._logged_on = self._leaving = False
        self._sent_at = self._heard_at = time.monotonic()
        self._tasks = [asyncio.create_task(self._read())]

    @classmethod
    async def open(
        cls,
        host: str,
        port: int,
        session: FixSession,
        *,
        manual: bool = False,
        limits: Limits = DEFAULT_LIMITS,
    ) -> Self:
        """A connection on which nothing has been sent."""
        try:
            async with asyncio.timeout(limits.response_timeout):
                streams = await asyncio.open_connection(host, port)
        except OSError as error:
            cause = cause_of(error) or "timed out"
            raise ConnectError(f"cannot reach FIX at {host}:{port}: {cause}") from None
        except UnicodeError:
            raise ConnectError(f"{host!r} is not a host name") from None
        return cls(streams, session, manual, limits)

    @classmethod
    async def connect(
        cls,
        host: str,
        port: int,
        user: str | FixSession,
        password: str,
        *,
        heartbeat: int = 30,
        limits: Limits = DEFAULT_LIMITS,
    ) -> Self:
        """Log on. A user's name resets the session, and a `FixSession` resumes it."""
        session = FixSession(user) if isinstance(user, str) else user
        client = await cls.open(host, port, session, limits=limits)
        try:
            await client.logon(password, reset=isinstance(user, str), heartbeat=heartbeat)
        except BaseException:
            client.abort()
            raise
        return client

    async def logon(
        self, password: str, *, reset: bool = False, heartbeat: int = 30, fields: Fields = NO_FIELDS
    ) -> Message:
        """Gives the venue's Logon. `fields` adds to ours, and a None there leaves one out."""
        if reset:
            self.session.reset()
        logon: Fields = {
            tags.ENCRYPT_METHOD: EncryptMethod.NONE,
            tags.HEART_BT_INT: heartbeat,
            tags.RESET_SEQ_NUM_FLAG: reset or None,
            tags.NEXT_EXPECTED_MSG_SEQ_NUM: self.session.next_inbound,
            tags.USERNAME: self.session.user,
            tags.PASSWORD: password.encode().decode("latin-1"),
            tags.DEFAULT_APPL_VER_ID: ApplVerId.FIX50SP2,
            **fields,
        }
        await self.send(MsgType.LOGON, logon)
        reply = await self.receive(self._limits.response_timeout)
        if reply.msg_type != MsgType.LOGON:
            raise LogonRefusedError(reply)
        self._logged_on = True
        if not self._manual:
            self._tasks.append(asyncio.create_task(self._beat(heartbeat)))
            self._tasks.append(asyncio.create_task(self._watch(heartbeat * SILENCE)))
        return reply

    async def send(
        self,
        msg_type: str,
        fields: Fields = NO_FIELDS,
        *,
        seq_num: int | None = None,
        poss_dup: bool = False,
        on_behalf_of: str = "",
    ) -> int:
        """Gives its sequence number. One that you choose leaves the session's count alone."""
        self._check_open()
        sent = Sent(msg_type, encode_body(msg_type, fields), time.time_ns(), on_behalf_of)
        seq_num = self._put(sent, seq_num, poss_dup)
        await self.send_raw(b"")
        return seq_num

    async def send_raw(self, data: bytes) -> None:
        self._check_open()
        self._write(data)
        with suppress(OSError):  # `receive` tells of it, after all that came first.
            await self._writer.drain()

    async def receive(self, timeout: float | None = None) -> Message:
        """The next application message, Reject, Logout, or answer to a TestRequest of yours."""
        message = parse_from_asx(await self._inbox.get(timeout))
        assert isinstance(message, Message)
        return message

    async def sync(self) -> list[Message]:
        """All that arrives until the venue has answered everything sent so far."""
        test = f"sync {self.session.next_outbound}"
        messages: list[Message] = []
        await self.send(MsgType.TEST_REQUEST, {tags.TEST_REQ_ID: test})
        while True:
            message = await self.receive(self._limits.response_timeout)
            if message.msg_type == MsgType.HEARTBEAT and message.get(tags.TEST_REQ_ID) == test:
                return messages
            messages.append(message)

    async def logout(self) -> None:
        """Wait for the venue to confirm it and hang up. What has arrived can still be received."""
        self._logged_on, self._leaving = False, True
        try:
            await self.send(MsgType.LOGOUT)
            await asyncio.wait(self._tasks[:1], timeout=self._limits.response_timeout)
        finally:
            self.abort()

    async def close(self) -> None:
        if self._inbox.ending is None:
            await self.logout()

    def abort(self) -> None:
        """Hang up with no Logout."""
        self._inbox.end(ClosedError(CLOSED))
        self._writer.transport.abort()
        for task in self._tasks:
            task.cancel()

    def _check_open(self) -> None:
        if self._inbox.ending is not None:
            raise self._inbox.ending.with_traceback(None)

    def _put(self, sent: Sent, seq_num: int | None = None, again: bool = False) -> int:
        if seq_num is None:
            seq_num = self.session.next_outbound
            self.session.next_outbound += 1
            if not DEFINITIONS[sent.msg_type].session_level:
                self.session.requests[seq_num] = sent
        self._write(self.session.encode(sent, seq_num, again))
        return seq_num

    def _reply(self, msg_type: MsgType, fields: Fields) -> None:
        self._put(Sent(msg_type, encode_body(msg_type, fields), time.time_ns(), ""))

    def _write(self, data: bytes) -> None:
        if data and not self._writer.is_closing():
            self._sent_at = time.monotonic()
            self._writer.write(data)

    async def _beat(self, interval: int) -> None:
        while not self._writer.is_closing():
            await asyncio.sleep(self._sent_at + interval - time.monotonic())
            if time.monotonic() - self._sent_at >= interval:
                self._reply(MsgType.HEARTBEAT, {})

    async def _watch(self, patience: float) -> None:
        while True:
            heard_at = self._heard_at
            await asyncio.sleep(heard_at + patience - time.monotonic())
            if self._heard_at == heard_at:
                self._reply(MsgType.TEST_REQUEST, {tags.TEST_REQ_ID: PROBE})
                await asyncio.sleep(patience)
            if self._heard_at == heard_at:
                self._inbox.end(ConnectionLostError("the venue did not answer a TestRequest"))
                self.abort()
                return

    async def _read(self) -> None:
        framer = Framer(MAX_BODY_LENGTH)
        try:
            with suppress(OSError):
                while data := await self._reader.read(READ_SIZE):
                    self._heard_at = time.monotonic()
                    for frame in framer.feed(data):
                        self._receive(frame)
            if self._leaving:
                raise ClosedError(CLOSED)
            raise ConnectionLostError("the venue closed the FIX connection")
        except ClientError as error:
            self._inbox.end(error)
            self.abort()

    def _receive(self, frame: bytes | Garbled) -> None:
        if isinstance(frame, Garbled):
            raise ClientError(f"the venue sent a garbled message: {frame.value}")
        message = parse_from_asx(frame)
        if isinstance(message, Rejection):
            raise ClientError(f"the venue sent an invalid message: {message.text}")
        if self._inbox.room <= len(self._early):
            raise BacklogError(f"{self._limits.max_unread:,} messages are unread")
        if self._manual:
            self.session.next_inbound = max(self.session.next_inbound, message.seq_num + 1)
            self._inbox.put(frame)
        else:
            self._sequence(message, frame)

    def _sequence(self, message: Message, frame: bytes) -> None:
        session, seq_num = self.session, message.seq_num
        if seq_num == session.next_inbound:
            self._take((message, frame))
            while session.next_inbound in self._early:
                self._take(self._early[session.next_inbound])
        elif message.msg_type == MsgType.LOGOUT:
            self._act(message, frame)
        elif seq_num > session.next_inbound:
            asked = bool(self._early) or tags.NEXT_EXPECTED_MSG_SEQ_NUM in message
            urgent = message.msg_type in (MsgType.LOGON, MsgType.RESEND_REQUEST)
            self._early[seq_num] = None if urgent else (message, frame)
            if urgent:
                self._act(message, frame)
            if not asked:
                wanted: Fields = {tags.BEGIN_SEQ_NO: session.next_inbound, tags.END_SEQ_NO: 0}
                self._reply(MsgType.RESEND_REQUEST, wanted)
        elif not message.flag(tags.POSS_DUP_FLAG):
            raise ClientError(f"the venue sent MsgSeqNum {seq_num}, not {session.next_inbound}")

    def _take(self, next_in_turn: tuple[Message, bytes] | None) -> None:
        self._early.pop(self.session.next_inbound, None)
        self.session.next_inbound += 1
        if next_in_turn is not None:
            self._act(*next_in_turn)

    def _act(self, message: Message, frame: bytes) -> None:
        session = self.session
        match message.msg_type:
            case MsgType.TEST_REQUEST:
                self._reply(MsgType.HEARTBEAT, {tags.TEST_REQ_ID: message[tags.TEST_REQ_ID]})
            case MsgType.RESEND_REQUEST:
                first, last = int(message[tags.BEGIN_SEQ_NO]), int(message[tags.END_SEQ_NO])
                self._write(b"".join(session.replay(first, last)))
            case MsgType.SEQUENCE_RESET:
                following = session.next_inbound = int(message[tags.NEW_SEQ_NO])
                self._early = {key: each for key, each in self._early.items() if key >= following}
            case MsgType.LOGON if tags.NEXT_EXPECTED_MSG_SEQ_NUM in message:
                self._write(b"".join(session.replay(int(message[tags.NEXT_EXPECTED_MSG_SEQ_NUM]))))
            case MsgType.LOGOUT if self._logged_on:
                self._reply(MsgType.LOGOUT, {})
        idle = message.msg_type == MsgType.HEARTBEAT and message.get(tags.TEST_REQ_ID) in (
            None,
            PROBE,
        )
        if not idle and message.msg_type not in HOUSEKEEPING:
            self._inbox.put(frame)

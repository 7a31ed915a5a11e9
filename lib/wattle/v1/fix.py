"""Generated from wattle/v1/fix.proto by `make generate`. Do not edit."""

from __future__ import annotations

from enum import IntEnum
from typing import ClassVar, Final, TypeAlias, final

from mypy_extensions import mypyc_attr

from wattle.record import Record
from wattle.wire import Irregular, Reader, Writer


@final
@mypyc_attr(acyclic=True)
class SessionBatch(Record):
    """A record of the fix-sessions stream."""

    __slots__ = ('format', 'week_position', 'changes')
    FIELDS: ClassVar[tuple[str, ...]] = ('format', 'week_position', 'changes')

    def __init__(
        self,
        format: int = 0,
        week_position: int = 0,
        changes: list[SessionChange] | None = None,
    ) -> None:
        self.format: int = format
        self.week_position: int = week_position
        self.changes: list[SessionChange] = changes if changes is not None else []

    def copy(self) -> SessionBatch:
        return SessionBatch(self.format, self.week_position, self.changes)

    def encode(self, writer: Writer) -> None:
        writer.uint32(8, self.format)
        writer.uint64(16, self.week_position)
        for changes_item in self.changes:
            changes_item.encode(writer.begin())
            writer.end(26)

    @staticmethod
    def decode(reader: Reader) -> SessionBatch:
        format = reader.uint32(8)
        week_position = reader.uint64(16)
        changes = []
        while reader.has(26):
            changes.append(SessionChange.decode(reader.message(26)))
        return SessionBatch(format, week_position, changes)


@final
@mypyc_attr(acyclic=True)
class SessionChange(Record):
    """A change to one user's session. Outbound sequence numbers follow from the order of these."""

    __slots__ = ('week', 'user', 'epoch', 'time', 'processed', 'step')
    FIELDS: ClassVar[tuple[str, ...]] = ('week', 'user', 'epoch', 'time', 'processed', 'step')

    def __init__(
        self,
        week: int = 0,
        user: str = "",
        epoch: int = 0,
        time: int = 0,
        processed: int = 0,
        step: SessionStep | None = None,
    ) -> None:
        self.week: int = week
        self.user: str = user
        self.epoch: int = epoch
        self.time: int = time
        self.processed: int = processed
        assert step is not None
        self.step: SessionStep = step

    def copy(self) -> SessionChange:
        return SessionChange(self.week, self.user, self.epoch, self.time, self.processed, self.step)

    def encode(self, writer: Writer) -> None:
        writer.uint32(8, self.week)
        writer.string(18, self.user)
        writer.uint64(24, self.epoch)
        writer.sfixed64(33, self.time)
        writer.uint64(40, self.processed)
        encode_session_step(self.step, writer.begin())
        writer.end(50)

    @staticmethod
    def decode(reader: Reader) -> SessionChange:
        week = reader.uint32(8)
        user = reader.string(18)
        epoch = reader.uint64(24)
        time = reader.sfixed64(33)
        processed = reader.uint64(40)
        step = decode_session_step(reader.message(50))
        return SessionChange(week, user, epoch, time, processed, step)


@final
@mypyc_attr(acyclic=True)
class SessionClaimed(Record):
    """Shuts earlier logins out, so that what its writer then reads of the session is final."""

    __slots__ = ()
    FIELDS: ClassVar[tuple[str, ...]] = ()

    def __init__(
        self,
    ) -> None:
        pass

    def copy(self) -> SessionClaimed:
        return SessionClaimed()

    def encode(self, writer: Writer) -> None:
        pass

    @staticmethod
    def decode(reader: Reader) -> SessionClaimed:
        return SessionClaimed()


@final
@mypyc_attr(acyclic=True)
class SessionOpened(Record):
    """A Logon was accepted."""

    __slots__ = ('gateway', 'reset', 'reports', 'failover')
    FIELDS: ClassVar[tuple[str, ...]] = ('gateway', 'reset', 'reports', 'failover')

    def __init__(
        self,
        gateway: str = "",
        reset: bool = False,
        reports: int = 0,
        failover: bool = False,
    ) -> None:
        self.gateway: str = gateway
        self.reset: bool = reset
        self.reports: int = reports
        self.failover: bool = failover

    def copy(self) -> SessionOpened:
        return SessionOpened(self.gateway, self.reset, self.reports, self.failover)

    def encode(self, writer: Writer) -> None:
        writer.string(10, self.gateway)
        writer.flag(16, self.reset)
        writer.uint64(24, self.reports)
        writer.flag(32, self.failover)

    @staticmethod
    def decode(reader: Reader) -> SessionOpened:
        gateway = reader.string(10)
        reset = reader.flag(16)
        reports = reader.uint64(24)
        failover = reader.flag(32)
        return SessionOpened(gateway, reset, reports, failover)


@final
@mypyc_attr(acyclic=True)
class ReportsNumbered(Record):
    """The user's reports take the next numbers, until this many of the week's have one."""

    __slots__ = ('reports',)
    FIELDS: ClassVar[tuple[str, ...]] = ('reports',)

    def __init__(
        self,
        reports: int = 0,
    ) -> None:
        self.reports: int = reports

    def copy(self) -> ReportsNumbered:
        return ReportsNumbered(self.reports)

    def encode(self, writer: Writer) -> None:
        writer.uint64(8, self.reports)

    @staticmethod
    def decode(reader: Reader) -> ReportsNumbered:
        reports = reader.uint64(8)
        return ReportsNumbered(reports)


@final
@mypyc_attr(acyclic=True)
class MessageNumbered(Record):
    """A message that does not follow from the orders stream takes the next number."""

    __slots__ = ('msg_type', 'body', 'refuses')
    FIELDS: ClassVar[tuple[str, ...]] = ('msg_type', 'body', 'refuses')

    def __init__(
        self,
        msg_type: str = "",
        body: bytes = b"",
        refuses: int = 0,
    ) -> None:
        self.msg_type: str = msg_type
        self.body: bytes = body
        self.refuses: int = refuses

    def copy(self) -> MessageNumbered:
        return MessageNumbered(self.msg_type, self.body, self.refuses)

    def encode(self, writer: Writer) -> None:
        writer.string(10, self.msg_type)
        writer.blob(18, self.body)
        writer.uint64(24, self.refuses)

    @staticmethod
    def decode(reader: Reader) -> MessageNumbered:
        msg_type = reader.string(10)
        body = reader.blob(18)
        refuses = reader.uint64(24)
        return MessageNumbered(msg_type, body, refuses)


@final
@mypyc_attr(acyclic=True)
class MessageReceived(Record):
    """An inbound message needed no answer."""

    __slots__ = ()
    FIELDS: ClassVar[tuple[str, ...]] = ()

    def __init__(
        self,
    ) -> None:
        pass

    def copy(self) -> MessageReceived:
        return MessageReceived()

    def encode(self, writer: Writer) -> None:
        pass

    @staticmethod
    def decode(reader: Reader) -> MessageReceived:
        return MessageReceived()


@final
@mypyc_attr(acyclic=True)
class SessionClosed(Record):
    """The gateway saw the connection end."""

    __slots__ = ()
    FIELDS: ClassVar[tuple[str, ...]] = ()

    def __init__(
        self,
    ) -> None:
        pass

    def copy(self) -> SessionClosed:
        return SessionClosed()

    def encode(self, writer: Writer) -> None:
        pass

    @staticmethod
    def decode(reader: Reader) -> SessionClosed:
        return SessionClosed()


@final
@mypyc_attr(acyclic=True)
class LogonRefused(Record):
    """The Logout that refuses a Logon takes the next number, since FIX engines count it."""

    __slots__ = ()
    FIELDS: ClassVar[tuple[str, ...]] = ()

    def __init__(
        self,
    ) -> None:
        pass

    def copy(self) -> LogonRefused:
        return LogonRefused()

    def encode(self, writer: Writer) -> None:
        pass

    @staticmethod
    def decode(reader: Reader) -> LogonRefused:
        return LogonRefused()


@final
@mypyc_attr(acyclic=True)
class Echo(Record):
    """A transaction's echo: what it takes to answer its request."""

    __slots__ = ('epoch', 'seq_num', 'msg_type', 'tags', 'values', 'refusal', 'code', 'book_id', 'order_group', 'revised', 'party_roles', 'party_ids')
    FIELDS: ClassVar[tuple[str, ...]] = ('epoch', 'seq_num', 'msg_type', 'tags', 'values', 'refusal', 'code', 'book_id', 'order_group', 'revised', 'party_roles', 'party_ids')

    def __init__(
        self,
        epoch: int = 0,
        seq_num: int = 0,
        msg_type: str = "",
        tags: list[int] | None = None,
        values: list[str] | None = None,
        refusal: str = "",
        code: int = 0,
        book_id: int = 0,
        order_group: int = 0,
        revised: bool = False,
        party_roles: list[str] | None = None,
        party_ids: list[str] | None = None,
    ) -> None:
        self.epoch: int = epoch
        self.seq_num: int = seq_num
        self.msg_type: str = msg_type
        self.tags: list[int] = tags if tags is not None else []
        self.values: list[str] = values if values is not None else []
        self.refusal: str = refusal
        self.code: int = code
        self.book_id: int = book_id
        self.order_group: int = order_group
        self.revised: bool = revised
        self.party_roles: list[str] = party_roles if party_roles is not None else []
        self.party_ids: list[str] = party_ids if party_ids is not None else []

    def copy(self) -> Echo:
        return Echo(self.epoch, self.seq_num, self.msg_type, self.tags, self.values, self.refusal, self.code, self.book_id, self.order_group, self.revised, self.party_roles, self.party_ids)

    def encode(self, writer: Writer) -> None:
        writer.uint64(8, self.epoch)
        writer.uint64(16, self.seq_num)
        writer.string(26, self.msg_type)
        writer.packed_uint32(34, self.tags)
        for values_item in self.values:
            writer.string(42, values_item, True)
        writer.string(50, self.refusal)
        writer.sint32(56, self.code)
        writer.uint32(64, self.book_id)
        writer.uint32(72, self.order_group)
        writer.flag(80, self.revised)
        for party_roles_item in self.party_roles:
            writer.string(90, party_roles_item, True)
        for party_ids_item in self.party_ids:
            writer.string(98, party_ids_item, True)

    @staticmethod
    def decode(reader: Reader) -> Echo:
        epoch = reader.uint64(8)
        seq_num = reader.uint64(16)
        msg_type = reader.string(26)
        tags = reader.packed_uint32(34)
        values = []
        while reader.has(42):
            values.append(reader.string(42))
        refusal = reader.string(50)
        code = reader.sint32(56)
        book_id = reader.uint32(64)
        order_group = reader.uint32(72)
        revised = reader.flag(80)
        party_roles = []
        while reader.has(90):
            party_roles.append(reader.string(90))
        party_ids = []
        while reader.has(98):
            party_ids.append(reader.string(98))
        return Echo(epoch, seq_num, msg_type, tags, values, refusal, code, book_id, order_group, revised, party_roles, party_ids)


SessionStep: TypeAlias = SessionClaimed | SessionOpened | ReportsNumbered | MessageNumbered | MessageReceived | SessionClosed | LogonRefused


def encode_session_step(value: SessionStep, writer: Writer) -> None:
    inner = writer.begin()
    if isinstance(value, SessionClaimed):
        value.encode(inner)
        writer.end(10)
    elif isinstance(value, SessionOpened):
        value.encode(inner)
        writer.end(18)
    elif isinstance(value, ReportsNumbered):
        value.encode(inner)
        writer.end(26)
    elif isinstance(value, MessageNumbered):
        value.encode(inner)
        writer.end(34)
    elif isinstance(value, MessageReceived):
        value.encode(inner)
        writer.end(42)
    elif isinstance(value, SessionClosed):
        value.encode(inner)
        writer.end(50)
    elif isinstance(value, LogonRefused):
        value.encode(inner)
        writer.end(58)


def decode_session_step(reader: Reader) -> SessionStep:
    if reader.has(10):
        return SessionClaimed.decode(reader.message(10))
    if reader.has(18):
        return SessionOpened.decode(reader.message(18))
    if reader.has(26):
        return ReportsNumbered.decode(reader.message(26))
    if reader.has(34):
        return MessageNumbered.decode(reader.message(34))
    if reader.has(42):
        return MessageReceived.decode(reader.message(42))
    if reader.has(50):
        return SessionClosed.decode(reader.message(50))
    if reader.has(58):
        return LogonRefused.decode(reader.message(58))
    raise Irregular

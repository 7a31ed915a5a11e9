"""Generated from wattle/v1/fix.proto by `make generate`. Do not edit."""
# mypy: disable-error-code="no-any-return"

from __future__ import annotations

from enum import IntEnum
from typing import Any, ClassVar, Final, TypeAlias, final

from google.protobuf.message import DecodeError
from mypy_extensions import mypyc_attr

from wattle.record import Record, RecordError
from wattle.v1 import fix_pb2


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

    @staticmethod
    def from_proto(message: Any) -> SessionBatch:
        return SessionBatch(
            message.format,
            message.week_position,
            [SessionChange.from_proto(item) for item in message.changes],
        )

    def write(self, message: Any) -> None:
        message.format = self.format
        if self.week_position:
            message.week_position = self.week_position
        add = message.changes.add
        for changes_item in self.changes:
            changes_item.write(add())

    def to_proto(self) -> fix_pb2.SessionBatch:
        message: Any = fix_pb2.SessionBatch()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> SessionBatch:
        try:
            return SessionBatch.from_proto(fix_pb2.SessionBatch.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored SessionBatch is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> SessionChange:
        return SessionChange(
            message.week,
            message.user,
            message.epoch,
            message.time,
            message.processed,
            read_session_step(message.step),
        )

    def write(self, message: Any) -> None:
        message.week = self.week
        if self.user:
            message.user = self.user
        if self.epoch:
            message.epoch = self.epoch
        if self.time:
            message.time = self.time
        if self.processed:
            message.processed = self.processed
        write_session_step(self.step, message.step)

    def to_proto(self) -> fix_pb2.SessionChange:
        message: Any = fix_pb2.SessionChange()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> SessionChange:
        try:
            return SessionChange.from_proto(fix_pb2.SessionChange.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored SessionChange is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> SessionClaimed:
        return SessionClaimed(
        )

    def write(self, message: Any) -> None:
        message.SetInParent()

    def to_proto(self) -> fix_pb2.SessionClaimed:
        message: Any = fix_pb2.SessionClaimed()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> SessionClaimed:
        try:
            return SessionClaimed.from_proto(fix_pb2.SessionClaimed.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored SessionClaimed is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> SessionOpened:
        return SessionOpened(
            message.gateway,
            message.reset,
            message.reports,
            message.failover,
        )

    def write(self, message: Any) -> None:
        message.gateway = self.gateway
        if self.reset:
            message.reset = self.reset
        if self.reports:
            message.reports = self.reports
        if self.failover:
            message.failover = self.failover

    def to_proto(self) -> fix_pb2.SessionOpened:
        message: Any = fix_pb2.SessionOpened()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> SessionOpened:
        try:
            return SessionOpened.from_proto(fix_pb2.SessionOpened.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored SessionOpened is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> ReportsNumbered:
        return ReportsNumbered(
            message.reports,
        )

    def write(self, message: Any) -> None:
        message.reports = self.reports

    def to_proto(self) -> fix_pb2.ReportsNumbered:
        message: Any = fix_pb2.ReportsNumbered()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> ReportsNumbered:
        try:
            return ReportsNumbered.from_proto(fix_pb2.ReportsNumbered.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored ReportsNumbered is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> MessageNumbered:
        return MessageNumbered(
            message.msg_type,
            message.body,
            message.refuses,
        )

    def write(self, message: Any) -> None:
        message.msg_type = self.msg_type
        if self.body:
            message.body = self.body
        if self.refuses:
            message.refuses = self.refuses

    def to_proto(self) -> fix_pb2.MessageNumbered:
        message: Any = fix_pb2.MessageNumbered()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> MessageNumbered:
        try:
            return MessageNumbered.from_proto(fix_pb2.MessageNumbered.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored MessageNumbered is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> MessageReceived:
        return MessageReceived(
        )

    def write(self, message: Any) -> None:
        message.SetInParent()

    def to_proto(self) -> fix_pb2.MessageReceived:
        message: Any = fix_pb2.MessageReceived()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> MessageReceived:
        try:
            return MessageReceived.from_proto(fix_pb2.MessageReceived.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored MessageReceived is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> SessionClosed:
        return SessionClosed(
        )

    def write(self, message: Any) -> None:
        message.SetInParent()

    def to_proto(self) -> fix_pb2.SessionClosed:
        message: Any = fix_pb2.SessionClosed()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> SessionClosed:
        try:
            return SessionClosed.from_proto(fix_pb2.SessionClosed.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored SessionClosed is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> LogonRefused:
        return LogonRefused(
        )

    def write(self, message: Any) -> None:
        message.SetInParent()

    def to_proto(self) -> fix_pb2.LogonRefused:
        message: Any = fix_pb2.LogonRefused()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> LogonRefused:
        try:
            return LogonRefused.from_proto(fix_pb2.LogonRefused.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored LogonRefused is damaged, or was written by a newer release: {error}"
            ) from None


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

    @staticmethod
    def from_proto(message: Any) -> Echo:
        return Echo(
            message.epoch,
            message.seq_num,
            message.msg_type,
            [item for item in message.tags],
            [item for item in message.values],
            message.refusal,
            message.code,
            message.book_id,
            message.order_group,
            message.revised,
            [item for item in message.party_roles],
            [item for item in message.party_ids],
        )

    def write(self, message: Any) -> None:
        message.epoch = self.epoch
        if self.seq_num:
            message.seq_num = self.seq_num
        if self.msg_type:
            message.msg_type = self.msg_type
        message.tags.extend(self.tags)
        message.values.extend(self.values)
        if self.refusal:
            message.refusal = self.refusal
        if self.code:
            message.code = self.code
        if self.book_id:
            message.book_id = self.book_id
        if self.order_group:
            message.order_group = self.order_group
        if self.revised:
            message.revised = self.revised
        message.party_roles.extend(self.party_roles)
        message.party_ids.extend(self.party_ids)

    def to_proto(self) -> fix_pb2.Echo:
        message: Any = fix_pb2.Echo()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Echo:
        try:
            return Echo.from_proto(fix_pb2.Echo.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Echo is damaged, or was written by a newer release: {error}"
            ) from None


SessionStep: TypeAlias = SessionClaimed | SessionOpened | ReportsNumbered | MessageNumbered | MessageReceived | SessionClosed | LogonRefused


def read_session_step(message: Any) -> SessionStep:
    kind = message.WhichOneof("kind")
    if kind == "session_claimed":
        return SessionClaimed.from_proto(message.session_claimed)
    if kind == "session_opened":
        return SessionOpened.from_proto(message.session_opened)
    if kind == "reports_numbered":
        return ReportsNumbered.from_proto(message.reports_numbered)
    if kind == "message_numbered":
        return MessageNumbered.from_proto(message.message_numbered)
    if kind == "message_received":
        return MessageReceived.from_proto(message.message_received)
    if kind == "session_closed":
        return SessionClosed.from_proto(message.session_closed)
    if kind == "logon_refused":
        return LogonRefused.from_proto(message.logon_refused)
    raise KeyError("an unknown kind of SessionStep")


def write_session_step(value: SessionStep, message: Any) -> None:
    if isinstance(value, SessionClaimed):
        value.write(message.session_claimed)
    elif isinstance(value, SessionOpened):
        value.write(message.session_opened)
    elif isinstance(value, ReportsNumbered):
        value.write(message.reports_numbered)
    elif isinstance(value, MessageNumbered):
        value.write(message.message_numbered)
    elif isinstance(value, MessageReceived):
        value.write(message.message_received)
    elif isinstance(value, SessionClosed):
        value.write(message.session_closed)
    elif isinstance(value, LogonRefused):
        value.write(message.logon_refused)

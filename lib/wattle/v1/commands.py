"""Generated from wattle/v1/commands.proto by `make generate`. Do not edit."""
# mypy: disable-error-code="no-any-return"

from __future__ import annotations

from enum import IntEnum
from typing import Any, ClassVar, Final, TypeAlias, final

from google.protobuf.message import DecodeError
from mypy_extensions import mypyc_attr

from wattle.record import Record, RecordError
from wattle.v1 import commands_pb2
from wattle.v1.orders import Side, SIDE_OF, Validity, VALIDITY_OF, Pricing, PRICING_OF, Route, ROUTE_OF, Reason, REASON_OF, DealSource, DEAL_SOURCE_OF, Status, STATUS_OF, Terms
from wattle.v1.reference import SessionState, SESSION_STATE_OF, Product, PRODUCT_OF, Protocol, PROTOCOL_OF, CancelOnDisconnect, CANCEL_ON_DISCONNECT_OF, Venue, ClockSetting, Exchange, Calendar, Partition, Schedule, ScheduleStep, TickTable, TickBand, Market, InstrumentGroup, InstrumentType, Underlying, InstrumentClass, Series, Participant, Profile, User


class Level(IntEnum):
    SERIES = 0
    UNDERLYING = 1
    LINKED_UNDERLYING = 2
    MARKET = 3
    TYPE = 4
    CLASS = 5


LEVEL_OF: Final[dict[int, Level]] = {int(m): m for m in Level}


@final
@mypyc_attr(acyclic=True)
class CommandBatch(Record):
    """A record of the commands stream."""

    __slots__ = ('format', 'wall_time', 'commands')
    FIELDS: ClassVar[tuple[str, ...]] = ('format', 'wall_time', 'commands')

    def __init__(
        self,
        format: int = 0,
        wall_time: int = 0,
        commands: list[Command] | None = None,
    ) -> None:
        self.format: int = format
        self.wall_time: int = wall_time
        self.commands: list[Command] = commands if commands is not None else []

    def copy(self) -> CommandBatch:
        return CommandBatch(self.format, self.wall_time, self.commands)

    @staticmethod
    def from_proto(message: Any) -> CommandBatch:
        return CommandBatch(
            message.format,
            message.wall_time,
            [read_command(item) for item in message.commands],
        )

    def write(self, message: Any) -> None:
        message.format = self.format
        if self.wall_time:
            message.wall_time = self.wall_time
        add = message.commands.add
        for commands_item in self.commands:
            write_command(commands_item, add())

    def to_proto(self) -> commands_pb2.CommandBatch:
        message: Any = commands_pb2.CommandBatch()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> CommandBatch:
        try:
            return CommandBatch.from_proto(commands_pb2.CommandBatch.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored CommandBatch is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class Enter(Record):
    __slots__ = ('epoch', 'token', 'fingerprint', 'book_id', 'side', 'quantity', 'price', 'validity', 'crossing_key', 'text', 'terms')
    FIELDS: ClassVar[tuple[str, ...]] = ('epoch', 'token', 'fingerprint', 'book_id', 'side', 'quantity', 'price', 'validity', 'crossing_key', 'text', 'terms')

    def __init__(
        self,
        epoch: int = 0,
        token: str = "",
        fingerprint: int = 0,
        book_id: int = 0,
        side: Side = Side.NONE,
        quantity: int = 0,
        price: int = 0,
        validity: Validity = Validity.DAY,
        crossing_key: int = 0,
        text: bytes = b"",
        terms: Terms | None = None,
    ) -> None:
        self.epoch: int = epoch
        self.token: str = token
        self.fingerprint: int = fingerprint
        self.book_id: int = book_id
        self.side: Side = side
        self.quantity: int = quantity
        self.price: int = price
        self.validity: Validity = validity
        self.crossing_key: int = crossing_key
        self.text: bytes = text
        self.terms: Terms | None = terms

    def copy(self) -> Enter:
        return Enter(self.epoch, self.token, self.fingerprint, self.book_id, self.side, self.quantity, self.price, self.validity, self.crossing_key, self.text, self.terms)

    @staticmethod
    def from_proto(message: Any) -> Enter:
        return Enter(
            message.epoch,
            message.token,
            message.fingerprint,
            message.book_id,
            SIDE_OF[message.side],
            message.quantity,
            message.price,
            VALIDITY_OF[message.validity],
            message.crossing_key,
            message.text,
            Terms.from_proto(message.terms) if message.HasField("terms") else None,
        )

    def write(self, message: Any) -> None:
        message.epoch = self.epoch
        if self.token:
            message.token = self.token
        if self.fingerprint:
            message.fingerprint = self.fingerprint
        if self.book_id:
            message.book_id = self.book_id
        if self.side is not Side.NONE:
            message.side = self.side
        if self.quantity:
            message.quantity = self.quantity
        if self.price:
            message.price = self.price
        if self.validity is not Validity.DAY:
            message.validity = self.validity
        if self.crossing_key:
            message.crossing_key = self.crossing_key
        if self.text:
            message.text = self.text
        if self.terms is not None:
            self.terms.write(message.terms)

    def to_proto(self) -> commands_pb2.Enter:
        message: Any = commands_pb2.Enter()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Enter:
        try:
            return Enter.from_proto(commands_pb2.Enter.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Enter is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class OrderKey(Record):
    """Names an order by its ID, where a token cannot."""

    __slots__ = ('book_id', 'side', 'order_id')
    FIELDS: ClassVar[tuple[str, ...]] = ('book_id', 'side', 'order_id')

    def __init__(
        self,
        book_id: int = 0,
        side: Side = Side.NONE,
        order_id: int = 0,
    ) -> None:
        self.book_id: int = book_id
        self.side: Side = side
        self.order_id: int = order_id

    def copy(self) -> OrderKey:
        return OrderKey(self.book_id, self.side, self.order_id)

    @staticmethod
    def from_proto(message: Any) -> OrderKey:
        return OrderKey(
            message.book_id,
            SIDE_OF[message.side],
            message.order_id,
        )

    def write(self, message: Any) -> None:
        message.book_id = self.book_id
        if self.side is not Side.NONE:
            message.side = self.side
        if self.order_id:
            message.order_id = self.order_id

    def to_proto(self) -> commands_pb2.OrderKey:
        message: Any = commands_pb2.OrderKey()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> OrderKey:
        try:
            return OrderKey.from_proto(commands_pb2.OrderKey.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored OrderKey is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class Amend(Record):
    """An absent field keeps its value."""

    __slots__ = ('epoch', 'token', 'fingerprint', 'target', 'key', 'newest_confirmed', 'quantity', 'price', 'text', 'revision')
    FIELDS: ClassVar[tuple[str, ...]] = ('epoch', 'token', 'fingerprint', 'target', 'key', 'newest_confirmed', 'quantity', 'price', 'text', 'revision')

    def __init__(
        self,
        epoch: int = 0,
        token: str = "",
        fingerprint: int = 0,
        target: str = "",
        key: OrderKey | None = None,
        newest_confirmed: int = 0,
        quantity: int | None = None,
        price: int | None = None,
        text: bytes = b"",
        revision: Revision | None = None,
    ) -> None:
        self.epoch: int = epoch
        self.token: str = token
        self.fingerprint: int = fingerprint
        self.target: str = target
        self.key: OrderKey | None = key
        self.newest_confirmed: int = newest_confirmed
        self.quantity: int | None = quantity
        self.price: int | None = price
        self.text: bytes = text
        self.revision: Revision | None = revision

    def copy(self) -> Amend:
        return Amend(self.epoch, self.token, self.fingerprint, self.target, self.key, self.newest_confirmed, self.quantity, self.price, self.text, self.revision)

    @staticmethod
    def from_proto(message: Any) -> Amend:
        return Amend(
            message.epoch,
            message.token,
            message.fingerprint,
            message.target,
            OrderKey.from_proto(message.key) if message.HasField("key") else None,
            message.newest_confirmed,
            message.quantity if message.HasField("quantity") else None,
            message.price if message.HasField("price") else None,
            message.text,
            Revision.from_proto(message.revision) if message.HasField("revision") else None,
        )

    def write(self, message: Any) -> None:
        message.epoch = self.epoch
        if self.token:
            message.token = self.token
        if self.fingerprint:
            message.fingerprint = self.fingerprint
        if self.target:
            message.target = self.target
        if self.key is not None:
            self.key.write(message.key)
        if self.newest_confirmed:
            message.newest_confirmed = self.newest_confirmed
        if self.quantity is not None:
            message.quantity = self.quantity
        if self.price is not None:
            message.price = self.price
        if self.text:
            message.text = self.text
        if self.revision is not None:
            self.revision.write(message.revision)

    def to_proto(self) -> commands_pb2.Amend:
        message: Any = commands_pb2.Amend()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Amend:
        try:
            return Amend.from_proto(commands_pb2.Amend.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Amend is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class Revision(Record):
    """The rarer parts of an amendment. An absent field keeps its value."""

    __slots__ = ('short_quantity', 'minimum', 'single_fill', 'mid_tick', 'peak', 'undisclosed', 'validity', 'days', 'crossing_key')
    FIELDS: ClassVar[tuple[str, ...]] = ('short_quantity', 'minimum', 'single_fill', 'mid_tick', 'peak', 'undisclosed', 'validity', 'days', 'crossing_key')

    def __init__(
        self,
        short_quantity: int | None = None,
        minimum: int | None = None,
        single_fill: bool | None = None,
        mid_tick: bool | None = None,
        peak: int | None = None,
        undisclosed: bool | None = None,
        validity: Validity | None = None,
        days: int = 0,
        crossing_key: int | None = None,
    ) -> None:
        self.short_quantity: int | None = short_quantity
        self.minimum: int | None = minimum
        self.single_fill: bool | None = single_fill
        self.mid_tick: bool | None = mid_tick
        self.peak: int | None = peak
        self.undisclosed: bool | None = undisclosed
        self.validity: Validity | None = validity
        self.days: int = days
        self.crossing_key: int | None = crossing_key

    def copy(self) -> Revision:
        return Revision(self.short_quantity, self.minimum, self.single_fill, self.mid_tick, self.peak, self.undisclosed, self.validity, self.days, self.crossing_key)

    @staticmethod
    def from_proto(message: Any) -> Revision:
        return Revision(
            message.short_quantity if message.HasField("short_quantity") else None,
            message.minimum if message.HasField("minimum") else None,
            message.single_fill if message.HasField("single_fill") else None,
            message.mid_tick if message.HasField("mid_tick") else None,
            message.peak if message.HasField("peak") else None,
            message.undisclosed if message.HasField("undisclosed") else None,
            VALIDITY_OF[message.validity] if message.HasField("validity") else None,
            message.days,
            message.crossing_key if message.HasField("crossing_key") else None,
        )

    def write(self, message: Any) -> None:
        if self.short_quantity is not None:
            message.short_quantity = self.short_quantity
        if self.minimum is not None:
            message.minimum = self.minimum
        if self.single_fill is not None:
            message.single_fill = self.single_fill
        if self.mid_tick is not None:
            message.mid_tick = self.mid_tick
        if self.peak is not None:
            message.peak = self.peak
        if self.undisclosed is not None:
            message.undisclosed = self.undisclosed
        if self.validity is not None:
            message.validity = self.validity
        if self.days:
            message.days = self.days
        if self.crossing_key is not None:
            message.crossing_key = self.crossing_key
        message.SetInParent()

    def to_proto(self) -> commands_pb2.Revision:
        message: Any = commands_pb2.Revision()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Revision:
        try:
            return Revision.from_proto(commands_pb2.Revision.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Revision is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class Cancel(Record):
    """Names its order as Amend does."""

    __slots__ = ('epoch', 'target', 'key', 'newest_confirmed')
    FIELDS: ClassVar[tuple[str, ...]] = ('epoch', 'target', 'key', 'newest_confirmed')

    def __init__(
        self,
        epoch: int = 0,
        target: str = "",
        key: OrderKey | None = None,
        newest_confirmed: int = 0,
    ) -> None:
        self.epoch: int = epoch
        self.target: str = target
        self.key: OrderKey | None = key
        self.newest_confirmed: int = newest_confirmed

    def copy(self) -> Cancel:
        return Cancel(self.epoch, self.target, self.key, self.newest_confirmed)

    @staticmethod
    def from_proto(message: Any) -> Cancel:
        return Cancel(
            message.epoch,
            message.target,
            OrderKey.from_proto(message.key) if message.HasField("key") else None,
            message.newest_confirmed,
        )

    def write(self, message: Any) -> None:
        message.epoch = self.epoch
        if self.target:
            message.target = self.target
        if self.key is not None:
            self.key.write(message.key)
        if self.newest_confirmed:
            message.newest_confirmed = self.newest_confirmed

    def to_proto(self) -> commands_pb2.Cancel:
        message: Any = commands_pb2.Cancel()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Cancel:
        try:
            return Cancel.from_proto(commands_pb2.Cancel.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Cancel is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class Refuse(Record):
    """A request that the gateway could not translate. Its reject must come from the log all the same."""

    __slots__ = ('epoch', 'token', 'fingerprint', 'code')
    FIELDS: ClassVar[tuple[str, ...]] = ('epoch', 'token', 'fingerprint', 'code')

    def __init__(
        self,
        epoch: int = 0,
        token: str | None = None,
        fingerprint: int = 0,
        code: int = 0,
    ) -> None:
        self.epoch: int = epoch
        self.token: str | None = token
        self.fingerprint: int = fingerprint
        self.code: int = code

    def copy(self) -> Refuse:
        return Refuse(self.epoch, self.token, self.fingerprint, self.code)

    @staticmethod
    def from_proto(message: Any) -> Refuse:
        return Refuse(
            message.epoch,
            message.token if message.HasField("token") else None,
            message.fingerprint,
            message.code,
        )

    def write(self, message: Any) -> None:
        message.epoch = self.epoch
        if self.token is not None:
            message.token = self.token
        if self.fingerprint:
            message.fingerprint = self.fingerprint
        if self.code:
            message.code = self.code

    def to_proto(self) -> commands_pb2.Refuse:
        message: Any = commands_pb2.Refuse()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Refuse:
        try:
            return Refuse.from_proto(commands_pb2.Refuse.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Refuse is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class Login(Record):
    """Ends the user's earlier login on this partition, if there is one."""

    __slots__ = ('profile', 'gateway', 'connection')
    FIELDS: ClassVar[tuple[str, ...]] = ('profile', 'gateway', 'connection')

    def __init__(
        self,
        profile: Profile | None = None,
        gateway: str = "",
        connection: int = 0,
    ) -> None:
        self.profile: Profile = profile if profile is not None else Profile()
        self.gateway: str = gateway
        self.connection: int = connection

    def copy(self) -> Login:
        return Login(self.profile, self.gateway, self.connection)

    @staticmethod
    def from_proto(message: Any) -> Login:
        return Login(
            Profile.from_proto(message.profile),
            message.gateway,
            message.connection,
        )

    def write(self, message: Any) -> None:
        self.profile.write(message.profile)
        if self.gateway:
            message.gateway = self.gateway
        if self.connection:
            message.connection = self.connection
        message.SetInParent()

    def to_proto(self) -> commands_pb2.Login:
        message: Any = commands_pb2.Login()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Login:
        try:
            return Login.from_proto(commands_pb2.Login.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Login is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class Logout(Record):
    __slots__ = ('epoch', 'graceful')
    FIELDS: ClassVar[tuple[str, ...]] = ('epoch', 'graceful')

    def __init__(
        self,
        epoch: int = 0,
        graceful: bool = False,
    ) -> None:
        self.epoch: int = epoch
        self.graceful: bool = graceful

    def copy(self) -> Logout:
        return Logout(self.epoch, self.graceful)

    @staticmethod
    def from_proto(message: Any) -> Logout:
        return Logout(
            message.epoch,
            message.graceful,
        )

    def write(self, message: Any) -> None:
        message.epoch = self.epoch
        if self.graceful:
            message.graceful = self.graceful

    def to_proto(self) -> commands_pb2.Logout:
        message: Any = commands_pb2.Logout()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Logout:
        try:
            return Logout.from_proto(commands_pb2.Logout.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Logout is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class Lease(Record):
    """A gateway's sign of life. When these stop, its logins count as disconnected."""

    __slots__ = ('gateway',)
    FIELDS: ClassVar[tuple[str, ...]] = ('gateway',)

    def __init__(
        self,
        gateway: str = "",
    ) -> None:
        self.gateway: str = gateway

    def copy(self) -> Lease:
        return Lease(self.gateway)

    @staticmethod
    def from_proto(message: Any) -> Lease:
        return Lease(
            message.gateway,
        )

    def write(self, message: Any) -> None:
        message.gateway = self.gateway

    def to_proto(self) -> commands_pb2.Lease:
        message: Any = commands_pb2.Lease()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Lease:
        try:
            return Lease.from_proto(commands_pb2.Lease.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Lease is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class Tick(Record):
    """Brings the time, when one of the engine's deadlines is due."""

    __slots__ = ()
    FIELDS: ClassVar[tuple[str, ...]] = ()

    def __init__(
        self,
    ) -> None:
        pass

    def copy(self) -> Tick:
        return Tick()

    @staticmethod
    def from_proto(message: Any) -> Tick:
        return Tick(
        )

    def write(self, message: Any) -> None:
        message.SetInParent()

    def to_proto(self) -> commands_pb2.Tick:
        message: Any = commands_pb2.Tick()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Tick:
        try:
            return Tick.from_proto(commands_pb2.Tick.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Tick is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class Relay(Record):
    """A record of the control stream, copied into one partition's commands."""

    __slots__ = ('position', 'change')
    FIELDS: ClassVar[tuple[str, ...]] = ('position', 'change')

    def __init__(
        self,
        position: int = 0,
        change: Change | None = None,
    ) -> None:
        self.position: int = position
        assert change is not None
        self.change: Change = change

    def copy(self) -> Relay:
        return Relay(self.position, self.change)

    @staticmethod
    def from_proto(message: Any) -> Relay:
        return Relay(
            message.position,
            read_change(message.change),
        )

    def write(self, message: Any) -> None:
        message.position = self.position
        write_change(self.change, message.change)

    def to_proto(self) -> commands_pb2.Relay:
        message: Any = commands_pb2.Relay()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Relay:
        try:
            return Relay.from_proto(commands_pb2.Relay.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Relay is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class Control(Record):
    """A record of the control stream."""

    __slots__ = ('format', 'change')
    FIELDS: ClassVar[tuple[str, ...]] = ('format', 'change')

    def __init__(
        self,
        format: int = 0,
        change: Change | None = None,
    ) -> None:
        self.format: int = format
        assert change is not None
        self.change: Change = change

    def copy(self) -> Control:
        return Control(self.format, self.change)

    @staticmethod
    def from_proto(message: Any) -> Control:
        return Control(
            message.format,
            read_change(message.change),
        )

    def write(self, message: Any) -> None:
        message.format = self.format
        write_change(self.change, message.change)

    def to_proto(self) -> commands_pb2.Control:
        message: Any = commands_pb2.Control()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Control:
        try:
            return Control.from_proto(commands_pb2.Control.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Control is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class Chunk(Record):
    """A part of something too large for one record."""

    __slots__ = ('format', 'whole', 'index', 'count', 'checksum', 'data')
    FIELDS: ClassVar[tuple[str, ...]] = ('format', 'whole', 'index', 'count', 'checksum', 'data')

    def __init__(
        self,
        format: int = 0,
        whole: str = "",
        index: int = 0,
        count: int = 0,
        checksum: int = 0,
        data: bytes = b"",
    ) -> None:
        self.format: int = format
        self.whole: str = whole
        self.index: int = index
        self.count: int = count
        self.checksum: int = checksum
        self.data: bytes = data

    def copy(self) -> Chunk:
        return Chunk(self.format, self.whole, self.index, self.count, self.checksum, self.data)

    @staticmethod
    def from_proto(message: Any) -> Chunk:
        return Chunk(
            message.format,
            message.whole,
            message.index,
            message.count,
            message.checksum,
            message.data,
        )

    def write(self, message: Any) -> None:
        message.format = self.format
        if self.whole:
            message.whole = self.whole
        if self.index:
            message.index = self.index
        if self.count:
            message.count = self.count
        if self.checksum:
            message.checksum = self.checksum
        if self.data:
            message.data = self.data

    def to_proto(self) -> commands_pb2.Chunk:
        message: Any = commands_pb2.Chunk()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Chunk:
        try:
            return Chunk.from_proto(commands_pb2.Chunk.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Chunk is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class SetClock(Record):
    __slots__ = ('clock',)
    FIELDS: ClassVar[tuple[str, ...]] = ('clock',)

    def __init__(
        self,
        clock: ClockSetting | None = None,
    ) -> None:
        self.clock: ClockSetting = clock if clock is not None else ClockSetting()

    def copy(self) -> SetClock:
        return SetClock(self.clock)

    @staticmethod
    def from_proto(message: Any) -> SetClock:
        return SetClock(
            ClockSetting.from_proto(message.clock),
        )

    def write(self, message: Any) -> None:
        self.clock.write(message.clock)
        message.SetInParent()

    def to_proto(self) -> commands_pb2.SetClock:
        message: Any = commands_pb2.SetClock()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> SetClock:
        try:
            return SetClock.from_proto(commands_pb2.SetClock.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored SetClock is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class CancelOrders(Record):
    """Cancels the orders that match every field that is set."""

    __slots__ = ('book_id', 'participant', 'user', 'order_id')
    FIELDS: ClassVar[tuple[str, ...]] = ('book_id', 'participant', 'user', 'order_id')

    def __init__(
        self,
        book_id: int = 0,
        participant: int = 0,
        user: str = "",
        order_id: int = 0,
    ) -> None:
        self.book_id: int = book_id
        self.participant: int = participant
        self.user: str = user
        self.order_id: int = order_id

    def copy(self) -> CancelOrders:
        return CancelOrders(self.book_id, self.participant, self.user, self.order_id)

    @staticmethod
    def from_proto(message: Any) -> CancelOrders:
        return CancelOrders(
            message.book_id,
            message.participant,
            message.user,
            message.order_id,
        )

    def write(self, message: Any) -> None:
        message.book_id = self.book_id
        if self.participant:
            message.participant = self.participant
        if self.user:
            message.user = self.user
        if self.order_id:
            message.order_id = self.order_id

    def to_proto(self) -> commands_pb2.CancelOrders:
        message: Any = commands_pb2.CancelOrders()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> CancelOrders:
        try:
            return CancelOrders.from_proto(commands_pb2.CancelOrders.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored CancelOrders is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class Scope(Record):
    """One node of the product hierarchy. Fields that its level does not need are 0."""

    __slots__ = ('level', 'market', 'group', 'commodity', 'book_id')
    FIELDS: ClassVar[tuple[str, ...]] = ('level', 'market', 'group', 'commodity', 'book_id')

    def __init__(
        self,
        level: Level = Level.SERIES,
        market: int = 0,
        group: int = 0,
        commodity: int = 0,
        book_id: int = 0,
    ) -> None:
        self.level: Level = level
        self.market: int = market
        self.group: int = group
        self.commodity: int = commodity
        self.book_id: int = book_id

    def copy(self) -> Scope:
        return Scope(self.level, self.market, self.group, self.commodity, self.book_id)

    @staticmethod
    def from_proto(message: Any) -> Scope:
        return Scope(
            LEVEL_OF[message.level],
            message.market,
            message.group,
            message.commodity,
            message.book_id,
        )

    def write(self, message: Any) -> None:
        message.level = self.level
        if self.market:
            message.market = self.market
        if self.group:
            message.group = self.group
        if self.commodity:
            message.commodity = self.commodity
        if self.book_id:
            message.book_id = self.book_id

    def to_proto(self) -> commands_pb2.Scope:
        message: Any = commands_pb2.Scope()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> Scope:
        try:
            return Scope.from_proto(commands_pb2.Scope.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored Scope is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class SetState(Record):
    __slots__ = ('scope', 'state', 'until', 'purge')
    FIELDS: ClassVar[tuple[str, ...]] = ('scope', 'state', 'until', 'purge')

    def __init__(
        self,
        scope: Scope | None = None,
        state: SessionState = SessionState.NONE,
        until: int = 0,
        purge: bool = False,
    ) -> None:
        self.scope: Scope = scope if scope is not None else Scope()
        self.state: SessionState = state
        self.until: int = until
        self.purge: bool = purge

    def copy(self) -> SetState:
        return SetState(self.scope, self.state, self.until, self.purge)

    @staticmethod
    def from_proto(message: Any) -> SetState:
        return SetState(
            Scope.from_proto(message.scope),
            SESSION_STATE_OF[message.state],
            message.until,
            message.purge,
        )

    def write(self, message: Any) -> None:
        self.scope.write(message.scope)
        if self.state is not SessionState.NONE:
            message.state = self.state
        if self.until:
            message.until = self.until
        if self.purge:
            message.purge = self.purge
        message.SetInParent()

    def to_proto(self) -> commands_pb2.SetState:
        message: Any = commands_pb2.SetState()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> SetState:
        try:
            return SetState.from_proto(commands_pb2.SetState.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored SetState is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class SetReferencePrice(Record):
    """Moves both price limits, and the price that breaks an auction's last tie."""

    __slots__ = ('book_id', 'price')
    FIELDS: ClassVar[tuple[str, ...]] = ('book_id', 'price')

    def __init__(
        self,
        book_id: int = 0,
        price: int = 0,
    ) -> None:
        self.book_id: int = book_id
        self.price: int = price

    def copy(self) -> SetReferencePrice:
        return SetReferencePrice(self.book_id, self.price)

    @staticmethod
    def from_proto(message: Any) -> SetReferencePrice:
        return SetReferencePrice(
            message.book_id,
            message.price,
        )

    def write(self, message: Any) -> None:
        message.book_id = self.book_id
        if self.price:
            message.price = self.price

    def to_proto(self) -> commands_pb2.SetReferencePrice:
        message: Any = commands_pb2.SetReferencePrice()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> SetReferencePrice:
        try:
            return SetReferencePrice.from_proto(commands_pb2.SetReferencePrice.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored SetReferencePrice is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class SetAwayMarket(Record):
    """The best prices of the other markets, which count in the national best bid and offer."""

    __slots__ = ('book_id', 'bid', 'ask')
    FIELDS: ClassVar[tuple[str, ...]] = ('book_id', 'bid', 'ask')

    def __init__(
        self,
        book_id: int = 0,
        bid: int = 0,
        ask: int = 0,
    ) -> None:
        self.book_id: int = book_id
        self.bid: int = bid
        self.ask: int = ask

    def copy(self) -> SetAwayMarket:
        return SetAwayMarket(self.book_id, self.bid, self.ask)

    @staticmethod
    def from_proto(message: Any) -> SetAwayMarket:
        return SetAwayMarket(
            message.book_id,
            message.bid,
            message.ask,
        )

    def write(self, message: Any) -> None:
        message.book_id = self.book_id
        if self.bid:
            message.bid = self.bid
        if self.ask:
            message.ask = self.ask

    def to_proto(self) -> commands_pb2.SetAwayMarket:
        message: Any = commands_pb2.SetAwayMarket()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> SetAwayMarket:
        try:
            return SetAwayMarket.from_proto(commands_pb2.SetAwayMarket.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored SetAwayMarket is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class ListInstrument(Record):
    """An underlying or class that the venue already has stays as it is."""

    __slots__ = ('underlying', 'instrument_class', 'series')
    FIELDS: ClassVar[tuple[str, ...]] = ('underlying', 'instrument_class', 'series')

    def __init__(
        self,
        underlying: Underlying | None = None,
        instrument_class: InstrumentClass | None = None,
        series: Series | None = None,
    ) -> None:
        self.underlying: Underlying = underlying if underlying is not None else Underlying()
        self.instrument_class: InstrumentClass = instrument_class if instrument_class is not None else InstrumentClass()
        self.series: Series = series if series is not None else Series()

    def copy(self) -> ListInstrument:
        return ListInstrument(self.underlying, self.instrument_class, self.series)

    @staticmethod
    def from_proto(message: Any) -> ListInstrument:
        return ListInstrument(
            Underlying.from_proto(message.underlying),
            InstrumentClass.from_proto(message.instrument_class),
            Series.from_proto(message.series),
        )

    def write(self, message: Any) -> None:
        self.underlying.write(message.underlying)
        self.instrument_class.write(message.instrument_class)
        self.series.write(message.series)
        message.SetInParent()

    def to_proto(self) -> commands_pb2.ListInstrument:
        message: Any = commands_pb2.ListInstrument()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> ListInstrument:
        try:
            return ListInstrument.from_proto(commands_pb2.ListInstrument.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored ListInstrument is damaged, or was written by a newer release: {error}"
            ) from None


Command: TypeAlias = Enter | Amend | Cancel | Refuse | Login | Logout | Lease | Tick | Relay


def read_command(message: Any) -> Command:
    kind = message.WhichOneof("kind")
    if kind == "enter":
        return Enter.from_proto(message.enter)
    if kind == "amend":
        return Amend.from_proto(message.amend)
    if kind == "cancel":
        return Cancel.from_proto(message.cancel)
    if kind == "refuse":
        return Refuse.from_proto(message.refuse)
    if kind == "login":
        return Login.from_proto(message.login)
    if kind == "logout":
        return Logout.from_proto(message.logout)
    if kind == "lease":
        return Lease.from_proto(message.lease)
    if kind == "tick":
        return Tick.from_proto(message.tick)
    if kind == "relay":
        return Relay.from_proto(message.relay)
    raise KeyError("an unknown kind of Command")


def write_command(value: Command, message: Any) -> None:
    if isinstance(value, Enter):
        value.write(message.enter)
    elif isinstance(value, Amend):
        value.write(message.amend)
    elif isinstance(value, Cancel):
        value.write(message.cancel)
    elif isinstance(value, Refuse):
        value.write(message.refuse)
    elif isinstance(value, Login):
        value.write(message.login)
    elif isinstance(value, Logout):
        value.write(message.logout)
    elif isinstance(value, Lease):
        value.write(message.lease)
    elif isinstance(value, Tick):
        value.write(message.tick)
    elif isinstance(value, Relay):
        value.write(message.relay)


Change: TypeAlias = Chunk | SetClock | CancelOrders | SetState | SetReferencePrice | SetAwayMarket | ListInstrument


def read_change(message: Any) -> Change:
    kind = message.WhichOneof("kind")
    if kind == "venue_chunk":
        return Chunk.from_proto(message.venue_chunk)
    if kind == "set_clock":
        return SetClock.from_proto(message.set_clock)
    if kind == "cancel_orders":
        return CancelOrders.from_proto(message.cancel_orders)
    if kind == "set_state":
        return SetState.from_proto(message.set_state)
    if kind == "set_reference_price":
        return SetReferencePrice.from_proto(message.set_reference_price)
    if kind == "set_away_market":
        return SetAwayMarket.from_proto(message.set_away_market)
    if kind == "list_instrument":
        return ListInstrument.from_proto(message.list_instrument)
    raise KeyError("an unknown kind of Change")


def write_change(value: Change, message: Any) -> None:
    if isinstance(value, Chunk):
        value.write(message.venue_chunk)
    elif isinstance(value, SetClock):
        value.write(message.set_clock)
    elif isinstance(value, CancelOrders):
        value.write(message.cancel_orders)
    elif isinstance(value, SetState):
        value.write(message.set_state)
    elif isinstance(value, SetReferencePrice):
        value.write(message.set_reference_price)
    elif isinstance(value, SetAwayMarket):
        value.write(message.set_away_market)
    elif isinstance(value, ListInstrument):
        value.write(message.list_instrument)

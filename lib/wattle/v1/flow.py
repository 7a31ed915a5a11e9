"""Generated from wattle/v1/flow.proto by `make generate`. Do not edit."""
# mypy: disable-error-code="no-any-return"

from __future__ import annotations

from enum import IntEnum
from typing import Any, ClassVar, Final, TypeAlias, final

from google.protobuf.message import DecodeError
from mypy_extensions import mypyc_attr

from wattle.record import Record, RecordError
from wattle.v1 import flow_pb2


class Preset(IntEnum):
    CALM = 0
    BUSY = 1
    CRASH = 2


PRESET_OF: Final[dict[int, Preset]] = {int(m): m for m in Preset}


@final
@mypyc_attr(acyclic=True)
class FlowSetting(Record):
    __slots__ = ('enabled', 'switched_off', 'preset', 'rate', 'seed', 'run', 'crash_time', 'crash_symbol', 'simulator', 'starts')
    FIELDS: ClassVar[tuple[str, ...]] = ('enabled', 'switched_off', 'preset', 'rate', 'seed', 'run', 'crash_time', 'crash_symbol', 'simulator', 'starts')

    def __init__(
        self,
        enabled: bool = False,
        switched_off: bool = False,
        preset: Preset = Preset.CALM,
        rate: int = 0,
        seed: int = 0,
        run: int = 0,
        crash_time: int = 0,
        crash_symbol: str = "",
        simulator: str = "",
        starts: int = 0,
    ) -> None:
        self.enabled: bool = enabled
        self.switched_off: bool = switched_off
        self.preset: Preset = preset
        self.rate: int = rate
        self.seed: int = seed
        self.run: int = run
        self.crash_time: int = crash_time
        self.crash_symbol: str = crash_symbol
        self.simulator: str = simulator
        self.starts: int = starts

    def copy(self) -> FlowSetting:
        return FlowSetting(self.enabled, self.switched_off, self.preset, self.rate, self.seed, self.run, self.crash_time, self.crash_symbol, self.simulator, self.starts)

    @staticmethod
    def from_proto(message: Any) -> FlowSetting:
        return FlowSetting(
            message.enabled,
            message.switched_off,
            PRESET_OF[message.preset],
            message.rate,
            message.seed,
            message.run,
            message.crash_time,
            message.crash_symbol,
            message.simulator,
            message.starts,
        )

    def write(self, message: Any) -> None:
        message.enabled = self.enabled
        if self.switched_off:
            message.switched_off = self.switched_off
        if self.preset is not Preset.CALM:
            message.preset = self.preset
        if self.rate:
            message.rate = self.rate
        if self.seed:
            message.seed = self.seed
        if self.run:
            message.run = self.run
        if self.crash_time:
            message.crash_time = self.crash_time
        if self.crash_symbol:
            message.crash_symbol = self.crash_symbol
        if self.simulator:
            message.simulator = self.simulator
        if self.starts:
            message.starts = self.starts

    def to_proto(self) -> flow_pb2.FlowSetting:
        message: Any = flow_pb2.FlowSetting()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> FlowSetting:
        try:
            return FlowSetting.from_proto(flow_pb2.FlowSetting.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored FlowSetting is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class FlowRecord(Record):
    """A record of the flow stream."""

    __slots__ = ('format', 'entry')
    FIELDS: ClassVar[tuple[str, ...]] = ('format', 'entry')

    def __init__(
        self,
        format: int = 0,
        entry: FlowEntry | None = None,
    ) -> None:
        self.format: int = format
        assert entry is not None
        self.entry: FlowEntry = entry

    def copy(self) -> FlowRecord:
        return FlowRecord(self.format, self.entry)

    @staticmethod
    def from_proto(message: Any) -> FlowRecord:
        return FlowRecord(
            message.format,
            read_flow_entry(message.entry),
        )

    def write(self, message: Any) -> None:
        message.format = self.format
        write_flow_entry(self.entry, message.entry)

    def to_proto(self) -> flow_pb2.FlowRecord:
        message: Any = flow_pb2.FlowRecord()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> FlowRecord:
        try:
            return FlowRecord.from_proto(flow_pb2.FlowRecord.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored FlowRecord is damaged, or was written by a newer release: {error}"
            ) from None


@final
@mypyc_attr(acyclic=True)
class FlowAnswer(Record):
    """The simulator has adopted a setting, and played up to the venue time at which it read it."""

    __slots__ = ('position', 'books', 'orders', 'requests', 'rejects')
    FIELDS: ClassVar[tuple[str, ...]] = ('position', 'books', 'orders', 'requests', 'rejects')

    def __init__(
        self,
        position: int = 0,
        books: int = 0,
        orders: int = 0,
        requests: int = 0,
        rejects: int = 0,
    ) -> None:
        self.position: int = position
        self.books: int = books
        self.orders: int = orders
        self.requests: int = requests
        self.rejects: int = rejects

    def copy(self) -> FlowAnswer:
        return FlowAnswer(self.position, self.books, self.orders, self.requests, self.rejects)

    @staticmethod
    def from_proto(message: Any) -> FlowAnswer:
        return FlowAnswer(
            message.position,
            message.books,
            message.orders,
            message.requests,
            message.rejects,
        )

    def write(self, message: Any) -> None:
        message.position = self.position
        if self.books:
            message.books = self.books
        if self.orders:
            message.orders = self.orders
        if self.requests:
            message.requests = self.requests
        if self.rejects:
            message.rejects = self.rejects

    def to_proto(self) -> flow_pb2.FlowAnswer:
        message: Any = flow_pb2.FlowAnswer()
        self.write(message)
        return message

    def to_bytes(self) -> bytes:
        return self.to_proto().SerializeToString()

    @staticmethod
    def from_bytes(data: bytes) -> FlowAnswer:
        try:
            return FlowAnswer.from_proto(flow_pb2.FlowAnswer.FromString(data))
        except (DecodeError, KeyError) as error:
            raise RecordError(
                f"a stored FlowAnswer is damaged, or was written by a newer release: {error}"
            ) from None


FlowEntry: TypeAlias = FlowSetting | FlowAnswer


def read_flow_entry(message: Any) -> FlowEntry:
    kind = message.WhichOneof("kind")
    if kind == "setting":
        return FlowSetting.from_proto(message.setting)
    if kind == "answer":
        return FlowAnswer.from_proto(message.answer)
    raise KeyError("an unknown kind of FlowEntry")


def write_flow_entry(value: FlowEntry, message: Any) -> None:
    if isinstance(value, FlowSetting):
        value.write(message.setting)
    elif isinstance(value, FlowAnswer):
        value.write(message.answer)

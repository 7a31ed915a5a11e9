"""Generated from wattle/v1/flow.proto by `make generate`. Do not edit."""

from __future__ import annotations

from enum import IntEnum
from typing import ClassVar, Final, TypeAlias, final

from mypy_extensions import mypyc_attr

from wattle.record import Record
from wattle.wire import Irregular, Reader, Writer


class Preset(IntEnum):
    CALM = 0
    BUSY = 1
    CRASH = 2


PRESET_OF: Final[dict[int, Preset]] = {int(m): m for m in Preset}
_PRESET_OF: Final = [PRESET_OF.get(n) for n in range(max(Preset) + 1)]


def decode_preset(number: int) -> Preset:
    member = _PRESET_OF[number]
    if member is None:
        raise Irregular
    return member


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

    def encode(self, writer: Writer) -> None:
        writer.flag(8, self.enabled)
        writer.flag(16, self.switched_off)
        writer.uint32(24, self.preset)
        writer.uint32(32, self.rate)
        writer.uint64(40, self.seed)
        writer.uint32(48, self.run)
        writer.int64(56, self.crash_time)
        writer.string(66, self.crash_symbol)
        writer.string(74, self.simulator)
        writer.uint32(80, self.starts)

    @staticmethod
    def decode(reader: Reader) -> FlowSetting:
        enabled = reader.flag(8)
        switched_off = reader.flag(16)
        preset = decode_preset(reader.uint32(24))
        rate = reader.uint32(32)
        seed = reader.uint64(40)
        run = reader.uint32(48)
        crash_time = reader.int64(56)
        crash_symbol = reader.string(66)
        simulator = reader.string(74)
        starts = reader.uint32(80)
        return FlowSetting(enabled, switched_off, preset, rate, seed, run, crash_time, crash_symbol, simulator, starts)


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

    def encode(self, writer: Writer) -> None:
        writer.uint32(8, self.format)
        encode_flow_entry(self.entry, writer.begin())
        writer.end(18)

    @staticmethod
    def decode(reader: Reader) -> FlowRecord:
        format = reader.uint32(8)
        entry = decode_flow_entry(reader.message(18))
        return FlowRecord(format, entry)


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

    def encode(self, writer: Writer) -> None:
        writer.uint64(8, self.position)
        writer.uint32(16, self.books)
        writer.uint32(24, self.orders)
        writer.uint64(32, self.requests)
        writer.uint64(40, self.rejects)

    @staticmethod
    def decode(reader: Reader) -> FlowAnswer:
        position = reader.uint64(8)
        books = reader.uint32(16)
        orders = reader.uint32(24)
        requests = reader.uint64(32)
        rejects = reader.uint64(40)
        return FlowAnswer(position, books, orders, requests, rejects)


FlowEntry: TypeAlias = FlowSetting | FlowAnswer


def encode_flow_entry(value: FlowEntry, writer: Writer) -> None:
    inner = writer.begin()
    if isinstance(value, FlowSetting):
        value.encode(inner)
        writer.end(10)
    elif isinstance(value, FlowAnswer):
        value.encode(inner)
        writer.end(18)


def decode_flow_entry(reader: Reader) -> FlowEntry:
    if reader.has(10):
        return FlowSetting.decode(reader.message(10))
    if reader.has(18):
        return FlowAnswer.decode(reader.message(18))
    raise Irregular

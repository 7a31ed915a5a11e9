"""Protobuf's wire format, for compiled records to write and read with no object in between.

A method is named for a protobuf type, and takes the field's tag: its number and wire type.
"""

from typing import Final, final

from librt.strings import BytesWriter, read_i32_le, read_i64_le, write_i32_le, write_i64_le
from mypy_extensions import i64, mypyc_attr, u8

MORE: Final = 0x80
"""Set in each byte of a varint but the last."""
SEVEN_BITS: Final = 0x7F
NO_TAG: Final = -1
TWO_31: Final = 2**31
TWO_32: Final = 2**32
TWO_56: Final = 2**56
TWO_63: Final = 2**63
TWO_64: Final = 2**64


class Irregular(ValueError):
    """The bytes are not as a Writer leaves them. Protobuf's own parser must judge them."""


def _within(value: int, low: int, limit: int) -> int:
    if not low <= value < limit:
        raise ValueError(f"Value out of range: {value}")
    return value


def _zigzag(value: int) -> int:
    return value << 1 if value >= 0 else ~value << 1 | 1


def _unzigzag(value: int) -> int:
    return ~(value >> 1) if value & 1 else value >> 1


def _put(out: BytesWriter, value: i64) -> None:
    # Without `u8`, mypyc calls `append` as a Python method.
    while value >= MORE:
        out.append(u8(value & SEVEN_BITS | MORE))
        value >>= 7
    out.append(u8(value))


def _put_large(out: BytesWriter, value: int) -> None:
    if not 0 <= value < TWO_56:
        _within(value, 0, TWO_64)
        while value >= TWO_56:
            out.append(value & SEVEN_BITS | MORE)
            value >>= 7
    _put(out, value)


def _put_fixed32(out: BytesWriter, value: int) -> None:
    write_i32_le(out, value - TWO_32 if _within(value, 0, TWO_32) >= TWO_31 else value)


@final
@mypyc_attr(acyclic=True)
class Writer:
    """Gives the same bytes as protobuf: a zero is left out, unless it is to be kept."""

    def __init__(self) -> None:
        self._out = BytesWriter()
        self._inner: Writer | None = None

    def finish(self) -> bytes:
        data = self._out.getvalue()
        self._out.truncate(0)
        return data

    def begin(self) -> "Writer":
        """The writer for a message inside this one, until `end`."""
        inner = self._inner
        if inner is None:
            inner = self._inner = Writer()
        return inner

    def end(self, tag: i64) -> None:
        self.blob(tag, self.begin().finish(), True)

    def uint64(self, tag: i64, value: int, keep: bool = False) -> None:
        if value or keep:
            _put(self._out, tag)
            _put_large(self._out, value)

    def uint32(self, tag: i64, value: int, keep: bool = False) -> None:
        if value or keep:
            _put(self._out, tag)
            _put(self._out, _within(value, 0, TWO_32))

    def int64(self, tag: i64, value: int, keep: bool = False) -> None:
        self.uint64(tag, _within(value, -TWO_63, TWO_63) % TWO_64, keep)

    def sint64(self, tag: i64, value: int, keep: bool = False) -> None:
        self.uint64(tag, _zigzag(value), keep)

    def sint32(self, tag: i64, value: int, keep: bool = False) -> None:
        self.uint32(tag, _zigzag(value), keep)

    def flag(self, tag: i64, value: bool, keep: bool = False) -> None:
        self.uint32(tag, 1 if value else 0, keep)

    def sfixed64(self, tag: i64, value: int, keep: bool = False) -> None:
        if value or keep:
            _put(self._out, tag)
            write_i64_le(self._out, value)

    def fixed64(self, tag: i64, value: int, keep: bool = False) -> None:
        self.sfixed64(tag, value - TWO_64 if _within(value, 0, TWO_64) >= TWO_63 else value, keep)

    def fixed32(self, tag: i64, value: int, keep: bool = False) -> None:
        if value or keep:
            _put(self._out, tag)
            _put_fixed32(self._out, value)

    def blob(self, tag: i64, value: bytes, keep: bool = False) -> None:
        if len(value) or keep:
            _put(self._out, tag)
            _put(self._out, len(value))
            self._out.write(value)

    def string(self, tag: i64, value: str, keep: bool = False) -> None:
        if len(value) or keep:
            self.blob(tag, value.encode(), True)

    def packed_uint64(self, tag: i64, values: list[int]) -> None:
        packed = BytesWriter()
        for value in values:
            _put_large(packed, value)
        self.blob(tag, packed.getvalue())

    def packed_uint32(self, tag: i64, values: list[int]) -> None:
        self.packed_uint64(tag, [_within(value, 0, TWO_32) for value in values])

    def packed_sint32(self, tag: i64, values: list[int]) -> None:
        self.packed_uint32(tag, [_zigzag(value) for value in values])

    def packed_fixed32(self, tag: i64, values: list[int]) -> None:
        packed = BytesWriter()
        for value in values:
            _put_fixed32(packed, value)
        self.blob(tag, packed.getvalue())


@final
@mypyc_attr(acyclic=True)
class Reader:
    """Fields are asked for in the order of their numbers, and one that is not next reads as zero.

    So it reads only what a Writer could have written. For anything else, such as an unknown field
    or damage, it raises ValueError or IndexError, in `finish` at the latest.
    """

    def __init__(self, data: bytes) -> None:
        self._data = data
        self._at: i64 = 0
        self._end: i64 = 0
        self._tag: i64 = NO_TAG
        self._inner: Reader | None = None

    def whole(self) -> "Reader":
        """Start on the message that fills the data."""
        self._end = len(self._data)
        self._next()
        return self

    def finish(self) -> None:
        if self._tag != NO_TAG:
            raise Irregular
        if self._inner is not None:
            self._inner.finish()

    def has(self, tag: i64) -> bool:
        return self._tag == tag

    def message(self, tag: i64) -> "Reader":
        """The reader for a message inside this one, until the next is asked for."""
        inner = self._inner
        if inner is None:
            inner = self._inner = Reader(self._data)
        elif inner._tag != NO_TAG:
            raise Irregular
        if self._tag == tag:
            end = self._value_end()
            inner._at, inner._end = self._at, end
            inner._next()
            self._at = end
            self._next()
        return inner

    def uint64(self, tag: i64) -> int:
        if self._tag != tag:
            return 0
        value = self._varint()
        self._next()
        return value

    def uint32(self, tag: i64) -> int:
        return _within(self.uint64(tag), 0, TWO_32)

    def int64(self, tag: i64) -> int:
        value = self.uint64(tag)
        return value - TWO_64 if value >= TWO_63 else value

    def sint64(self, tag: i64) -> int:
        return _unzigzag(self.uint64(tag))

    def sint32(self, tag: i64) -> int:
        return _unzigzag(self.uint32(tag))

    def flag(self, tag: i64) -> bool:
        return self.uint64(tag) != 0

    def sfixed64(self, tag: i64) -> int:
        if self._tag != tag:
            return 0
        value = read_i64_le(self._data, self._at)
        self._at += 8
        self._next()
        return value

    def fixed64(self, tag: i64) -> int:
        return self.sfixed64(tag) % TWO_64

    def fixed32(self, tag: i64) -> int:
        if self._tag != tag:
            return 0
        value = self._fixed32()
        self._next()
        return value

    def blob(self, tag: i64) -> bytes:
        if self._tag != tag:
            return b""
        end = self._value_end()
        value = self._data[self._at : end]
        self._at = end
        self._next()
        return value

    def string(self, tag: i64) -> str:
        return self.blob(tag).decode() if self._tag == tag else ""

    def packed_uint64(self, tag: i64) -> list[int]:
        packed, values = Reader(self.blob(tag)), []
        while packed._at < len(packed._data):
            values.append(packed._varint())
        return values

    def packed_uint32(self, tag: i64) -> list[int]:
        return [_within(value, 0, TWO_32) for value in self.packed_uint64(tag)]

    def packed_sint32(self, tag: i64) -> list[int]:
        return [_unzigzag(value) for value in self.packed_uint32(tag)]

    def packed_fixed32(self, tag: i64) -> list[int]:
        packed, values = Reader(self.blob(tag)), []
        while packed._at < len(packed._data):
            values.append(packed._fixed32())
        return values

    def _next(self) -> None:
        if self._at < self._end:
            self._tag = self._small()
        elif self._at == self._end:
            self._tag = NO_TAG
        else:
            raise Irregular

    def _value_end(self) -> i64:
        size = self._small()
        if size > self._end - self._at:
            raise Irregular
        return self._at + size

    def _small(self) -> i64:
        """A tag or a length, which is seldom more than one byte."""
        byte: i64 = self._data[self._at]
        if byte >= MORE:
            return _within(self._varint(), 0, TWO_31)
        self._at += 1
        return byte

    def _varint(self) -> int:
        data, at = self._data, self._at
        value: i64 = 0
        shift: i64 = 0
        while shift < 63:
            byte: i64 = data[at]
            at += 1
            value |= (byte & SEVEN_BITS) << shift
            if byte < MORE:
                if shift and not byte:
                    raise Irregular
                self._at = at
                return value
            shift += 7
        if data[at] != 1:
            raise Irregular
        self._at = at + 1
        return int(value) + TWO_63

    def _fixed32(self) -> int:
        value = int(read_i32_le(self._data, self._at))
        self._at += 4
        return value + TWO_32 if value < 0 else value

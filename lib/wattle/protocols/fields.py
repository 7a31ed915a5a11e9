"""Writes and reads one field of a fixed layout, as `wire_types` declares it, in compiled code."""

from typing import Final

from librt.strings import (
    BytesWriter,
    read_i32_be,
    read_i64_be,
    write_i16_be,
    write_i32_be,
    write_i64_be,
)
from mypy_extensions import u8

from wattle.protocols.errors import EncodeError

_SPACE: Final = 0x20
_PADDING: Final = [b" " * size for size in range(256)]
_TWO_61: Final = 2**61
"""Compiled code handles numbers below this as machine integers."""


def write_u8(out: BytesWriter, value: int) -> None:
    out.append(u8(_within(value, 0, 2**8)))


def write_u16(out: BytesWriter, value: int) -> None:
    write_i16_be(out, _signed(value, 2**16))


def write_u32(out: BytesWriter, value: int) -> None:
    write_i32_be(out, _signed(value, 2**32))


def write_u64(out: BytesWriter, value: int) -> None:
    write_i64_be(out, value if 0 <= value < _TWO_61 else _signed(value, 2**64))


def write_i32(out: BytesWriter, value: int) -> None:
    write_i32_be(out, _within(value, -(2**31), 2**31))


def write_i64(out: BytesWriter, value: int) -> None:
    write_i64_be(out, value if -_TWO_61 < value < _TWO_61 else _within(value, -(2**63), 2**63))


def write_letter(out: BytesWriter, letter: str) -> None:
    if len(letter) > 1:
        raise EncodeError(f"{len(letter)} characters do not fit a field of 1")
    write_u8(out, ord(letter[0]) if letter else _SPACE)


def write_text(out: BytesWriter, text: str, size: int) -> None:
    write_padded(out, text.encode("latin-1") if text else b"", size)


def write_padded(out: BytesWriter, data: bytes, size: int) -> None:
    if len(data) > size:
        raise EncodeError(f"{len(data)} characters do not fit a field of {size}")
    out.write(data)
    if len(data) < size:
        out.write(_PADDING[size - len(data)])


def read_u8(data: bytes, at: int) -> int:
    return data[at]


def read_u16(data: bytes, at: int) -> int:
    return data[at] << 8 | data[at + 1]


def read_u32(data: bytes, at: int) -> int:
    value = read_i32(data, at)
    return value + 2**32 if value < 0 else value


def read_u64(data: bytes, at: int) -> int:
    value = int(read_i64_be(data, at))
    return value + 2**64 if value < 0 else value


def read_i32(data: bytes, at: int) -> int:
    return int(read_i32_be(data, at))


def read_letter(data: bytes, at: int) -> str:
    return "" if data[at] == _SPACE else data[at : at + 1].decode("latin-1")


def read_text(data: bytes, at: int, size: int) -> str:
    return data[at : at + size].decode("latin-1").rstrip(" ")


def _signed(value: int, limit: int) -> int:
    """With the same bits."""
    return value - limit if _within(value, 0, limit) >= limit >> 1 else value


def _within(value: int, low: int, limit: int) -> int:
    if not low <= value < limit:
        raise EncodeError(f"{value} does not fit a field that holds {low} to {limit - 1}")
    return value

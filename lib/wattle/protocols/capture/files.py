"""The pcap and pcapng file formats, read one packet at a time."""

import struct
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Final

from wattle.protocols.capture.findings import Damage

Read = Callable[[int], bytes]
"""Gives as many bytes as asked for, and fewer only at the end of the file."""

MAGIC_SIZE: Final = 4
MAX_RECORD_SIZE: Final = 1 << 20

_NANOSECONDS: Final = 1_000_000_000
_MICROSECONDS: Final = 1_000_000
_DAY: Final = 86_400

_PCAP_FORMS: Final = {
    b"\xd4\xc3\xb2\xa1": ("<", _MICROSECONDS),
    b"\xa1\xb2\xc3\xd4": (">", _MICROSECONDS),
    b"\x4d\x3c\xb2\xa1": ("<", _NANOSECONDS),
    b"\xa1\xb2\x3c\x4d": (">", _NANOSECONDS),
}
_PCAP_LINK_TYPE_MASK: Final = 0xFFFF

_SECTION: Final = b"\x0a\x0d\x0d\x0a"
_BYTE_ORDERS: Final = {b"\x4d\x3c\x2b\x1a": "<", b"\x1a\x2b\x3c\x4d": ">"}
_INTERFACE, _OLD_PACKET, _SIMPLE_PACKET, _PACKET = 1, 2, 3, 6
_TIME_RESOLUTION, _TIME_OFFSET = 9, 14
_BLOCK_OVERHEAD: Final = 12
_MAX_INTERFACES: Final = 1 << 16


@dataclass(frozen=True, slots=True)
class Frame:
    """`number` counts from 1, as Wireshark's does, and `time` is Unix nanoseconds."""

    number: int
    time: int | None
    link_type: int
    data: bytes


def is_capture(magic: bytes) -> bool:
    return magic in _PCAP_FORMS or magic == _SECTION


def read_frames(magic: bytes, read: Read) -> Iterator[Frame | Damage]:
    """`magic` is the start of the file, which has been read already."""
    return _Pcapng(read).frames() if magic == _SECTION else _pcap_frames(magic, read)


def _slide(header: bytes, read: Read, plausible: Callable[[bytes], bool]) -> bytes:
    """After a damaged length, move on byte by byte to the next header. Empty if there is none."""
    while byte := read(1):
        header = header[1:] + byte
        if plausible(header):
            return header
    return b""


def _pcap_frames(magic: bytes, read: Read) -> Iterator[Frame | Damage]:
    order, ticks_per_second = _PCAP_FORMS[magic]
    file_header, record = struct.Struct(order + "16xI"), struct.Struct(order + "IIII")
    header = read(file_header.size)
    if len(header) < file_header.size:
        yield Damage("the file ends inside its pcap header")
        return
    link_type = file_header.unpack(header)[0] & _PCAP_LINK_TYPE_MASK
    number = seconds = 0

    def plausible(header: bytes) -> bool:
        then, ticks, size, original_size = record.unpack(header)
        sized = 0 < size <= original_size <= MAX_RECORD_SIZE
        return bool(sized and ticks < ticks_per_second and abs(then - seconds) < _DAY)

    while header := read(record.size):
        number += 1
        if len(header) == record.size:
            then, _, size, original_size = record.unpack(header)
            if size > MAX_RECORD_SIZE or 0 < original_size < size:
                yield Damage(f"packet {number}: its length, {size}, is impossible")
                seconds = seconds or then
                if not (header := _slide(header, read, plausible)):
                    return
                number += 1
            seconds, ticks, size, _ = record.unpack(header)
            if len(data := read(size)) == size:
                time = seconds * _NANOSECONDS + ticks * _NANOSECONDS // ticks_per_second
                yield Frame(number, time, link_type, data)
                continue
        yield Damage(f"packet {number}: the file ends inside it")


@dataclass(slots=True)
class _Interface:
    link_type: int
    ticks_per_second: int = _MICROSECONDS
    offset_seconds: int = 0


class _Pcapng:
    """Each section has its own byte order, and each interface its own link type and clock."""

    def __init__(self, read: Read) -> None:
        self._read = read
        self._order = "<"
        self._interfaces: list[_Interface] = []
        self._number = 0

    def frames(self) -> Iterator[Frame | Damage]:
        # The type, the length and the next four bytes: no block is shorter.
        header = _SECTION + self._read(_BLOCK_OVERHEAD - len(_SECTION))
        while header:
            place = f"packet {self._number + 1}"
            try:
                if frame := self._block(header):
                    yield frame
            except EOFError:
                yield Damage(f"{place}: the file ends inside it")
                return
            except (struct.error, LookupError):
                yield Damage(f"{place}: its pcapng block is damaged")
                header = _slide(bytes(_BLOCK_OVERHEAD), self._read, self._starts_packet)
            else:
                header = self._read(_BLOCK_OVERHEAD)

    def _starts_packet(self, header: bytes) -> bool:
        kind, size, interface = struct.unpack(self._order + "III", header)
        return bool(kind == _PACKET and _is_block_size(size) and interface < len(self._interfaces))

    def _block(self, header: bytes) -> Frame | None:
        if len(header) < _BLOCK_OVERHEAD:
            raise EOFError
        if header.startswith(_SECTION):
            self._order = _BYTE_ORDERS[header[8:]]
            self._interfaces = []
        kind, size = struct.unpack_from(self._order + "II", header)
        self._number += kind in (_PACKET, _OLD_PACKET, _SIMPLE_PACKET)
        if not _is_block_size(size):
            raise struct.error
        block = header + self._read(size - len(header))
        if len(block) < size:
            raise EOFError
        if block[-4:] != block[4:8]:
            raise struct.error
        body = block[8:-4]

        if kind in (_PACKET, _OLD_PACKET):
            return self._packet(body, "IIII4x" if kind == _PACKET else "H2xIII4x")
        if kind == _SIMPLE_PACKET:
            (size,) = struct.unpack_from(self._order + "I", body)
            return Frame(self._number, None, self._interfaces[0].link_type, body[4 : 4 + size])
        if kind == _INTERFACE and len(self._interfaces) < _MAX_INTERFACES:
            self._interfaces.append(self._interface(body))
        return None

    def _packet(self, body: bytes, layout: str) -> Frame:
        index, high, low, size = struct.unpack_from(self._order + layout, body)
        start = struct.calcsize(self._order + layout)
        interface = self._interfaces[index]
        time = (high << 32 | low) * _NANOSECONDS // interface.ticks_per_second
        time += interface.offset_seconds * _NANOSECONDS
        return Frame(self._number, time, interface.link_type, body[start : start + size])

    def _interface(self, body: bytes) -> _Interface:
        interface = _Interface(struct.unpack_from(self._order + "H", body)[0])
        offset = 8
        while offset < len(body):
            code, size = struct.unpack_from(self._order + "HH", body, offset)
            value = body[offset + 4 : offset + 4 + size]
            if code == _TIME_RESOLUTION:
                interface.ticks_per_second = (2 if value[0] & 0x80 else 10) ** (value[0] & 0x7F)
            elif code == _TIME_OFFSET:
                (interface.offset_seconds,) = struct.unpack(self._order + "q", value)
            offset += 4 + size + -size % 4
        return interface


def _is_block_size(size: int) -> bool:
    return _BLOCK_OVERHEAD <= size <= MAX_RECORD_SIZE and size % 4 == 0

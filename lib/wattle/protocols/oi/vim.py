"""Variable information messages: a header, then named structures that each say their own size.

In a flat message (MO1, BO5, CB15, IA18) the sub-items follow the header. In a grouped one (most
answers) they are gathered into items. The encoders fill in the header's `items_n` and, if it has
one, its `size_n`. They take structures or bytes that are already encoded, so that a service can
keep a broadcast and later return it in an answer byte for byte.
"""

import struct
from collections.abc import Iterable, Iterator
from typing import Final, Generic, NamedTuple, TypeVar

from wattle.protocols.errors import EncodeError
from wattle.protocols.oi.api import MAX_RESPONSE_SIZE
from wattle.protocols.oi.errors import ItemOverrun, MissingSubItem, WrongSize
from wattle.protocols.oi.registry import NAMED
from wattle.protocols.oi.shared import BroadcastHdr, MessageType
from wattle.protocols.oi.structure import Structure

MAX_BROADCAST_SIZE: Final = 14_000
"""Past this, a BO5 is split into segments."""

_U16: Final = struct.Struct("<H")
_PREFIX: Final = struct.Struct("<HH")
"""An `item_hdr_t` or a `sub_item_hdr_t`: a count or a structure's number, then a size."""
_LARGEST: Final = 2**16 - 1

S = TypeVar("S", bound=Structure)
H = TypeVar("H", bound=Structure)


class SubItems(list[Structure]):
    """The named structures of a flat message or of one item, in the order sent."""

    def all(self, cls: type[S]) -> list[S]:
        return [each for each in self if isinstance(each, cls)]

    def get(self, cls: type[S]) -> S | None:
        for each in self:
            if isinstance(each, cls):
                return each
        return None

    def require(self, cls: type[S]) -> S:
        found = self.get(cls)
        if found is None:
            raise MissingSubItem(f"{cls.LAYOUT.name} ({cls.LAYOUT.number}) is missing")
        return found


class Flat(NamedTuple, Generic[H]):
    header: H
    sub_items: SubItems


class Grouped(NamedTuple, Generic[H]):
    header: H
    items: list[SubItems]


# Encoding


def encode_sub_item(named: Structure) -> bytes:
    """A named structure behind its `sub_item_hdr_t`."""
    if not named.LAYOUT.number:
        raise EncodeError(f"{type(named).__name__} is not a named structure")
    body = named.encode()
    return _PREFIX.pack(named.LAYOUT.number, _PREFIX.size + len(body)) + body


def encode_item(sub_items: Iterable[Structure | bytes]) -> bytes:
    """Sub-items behind their `item_hdr_t`."""
    parts = _encoded(sub_items)
    return _PREFIX.pack(len(parts), _size("an item", _PREFIX.size, parts)) + b"".join(parts)


def encode_flat(header: Structure, sub_items: Iterable[Structure | bytes]) -> bytes:
    return _encode(header, _encoded(sub_items))


def encode_grouped(header: Structure, items: Iterable[Iterable[Structure] | bytes]) -> bytes:
    return _encode(header, [it if isinstance(it, bytes) else encode_item(it) for it in items])


def encode_broadcast(kind: MessageType, sub_items: Iterable[Structure | bytes]) -> bytes:
    """A flat broadcast, such as BO5 or CB15."""
    return encode_flat(BroadcastHdr(broadcast_type=kind), sub_items)


def fitting(
    header: type[Structure], parts: Iterable[bytes], limit: int = MAX_RESPONSE_SIZE
) -> list[bytes]:
    """The leading items or sub-items that fit behind the header in `limit` bytes."""
    room = limit - header.LAYOUT.size
    taken = []
    for part in parts:
        room -= len(part)
        if room < 0:
            break
        taken.append(part)
    return taken


def _encoded(sub_items: Iterable[Structure | bytes]) -> list[bytes]:
    return [each if isinstance(each, bytes) else encode_sub_item(each) for each in sub_items]


def _encode(header: Structure, parts: list[bytes]) -> bytes:
    layout = header.LAYOUT
    size = _size(f"a message under {layout.name}", layout.size, parts)
    head = bytearray(header.encode())
    _U16.pack_into(head, layout.fields["items_n"].offset, len(parts))
    if size_field := layout.fields.get("size_n"):
        _U16.pack_into(head, size_field.offset, size)
    return b"".join([head, *parts])


def _size(what: str, header_size: int, parts: list[bytes]) -> int:
    size = header_size + sum(map(len, parts))
    if size > _LARGEST:
        raise EncodeError(f"{what} holds at most {_LARGEST} bytes, not {size}")
    return size


# Decoding. A sub-item whose number is unknown is skipped, as ASX tells every reader to do.


def decode_flat(header: type[H], data: bytes) -> Flat[H]:
    head, parts = split(header, data)
    return Flat(head, _decode_sub_items(parts))


def decode_grouped(header: type[H], data: bytes) -> Grouped[H]:
    head, items = split(header, data)
    return Grouped(head, [decode_item(item) for item in items])


def decode_item(item: bytes) -> SubItems:
    count = _declared_count("item_hdr_t", item, _PREFIX.size, 0, 2)
    return _decode_sub_items(_parts("an item", item, _PREFIX.size, count))


def split(header: type[H], data: bytes) -> tuple[H, list[bytes]]:
    """The header, and the bytes of each item or sub-item that follows it."""
    layout = header.LAYOUT
    size_field = layout.fields.get("size_n")
    count_at, size_at = layout.fields["items_n"].offset, size_field.offset if size_field else None
    count = _declared_count(layout.name, data, layout.size, count_at, size_at)
    return header.decode(data[: layout.size]), list(_parts(layout.name, data, layout.size, count))


def _declared_count(name: str, data: bytes, least: int, count_at: int, size_at: int | None) -> int:
    """A header's `items_n`, once its `size_n` is known to be true."""
    if len(data) < least:
        raise WrongSize(f"{name} is {least} bytes long, but there are only {len(data)}")
    if size_at is not None:
        (size,) = _U16.unpack_from(data, size_at)
        if size != len(data):
            raise WrongSize(f"{name} gives a size of {size}, but there are {len(data)} bytes")
    count: int = _U16.unpack_from(data, count_at)[0]
    return count


def _parts(name: str, data: bytes, start: int, count: int) -> Iterator[bytes]:
    for index in range(count):
        left = len(data) - start
        if left < _PREFIX.size:
            raise ItemOverrun(f"{name} counts {count} items, but ends after {index}")
        _, size = _PREFIX.unpack_from(data, start)
        if not _PREFIX.size <= size <= left:
            raise WrongSize(f"item {index} of {name} gives a size of {size}, with {left} left")
        yield data[start : start + size]
        start += size
    if start != len(data):
        raise WrongSize(f"{name} has {len(data) - start} bytes after its {count} items")


def _decode_sub_items(parts: Iterable[bytes]) -> SubItems:
    found = SubItems()
    for part in parts:
        number, _ = _PREFIX.unpack_from(part)
        if cls := NAMED.get(number):
            found.append(cls.decode(part[_PREFIX.size :]))
    return found


# Recovery. One item of an answer to MQ151, CQ27, CQ110 or UQ14 is one broadcast.


def broadcast_as_item(broadcast: bytes) -> bytes:
    _, sub_items = split(BroadcastHdr, broadcast)
    return encode_item(sub_items)


def item_as_broadcast(kind: MessageType, item: bytes) -> bytes:
    count = _declared_count("item_hdr_t", item, _PREFIX.size, 0, 2)
    return encode_broadcast(kind, _parts("an item", item, _PREFIX.size, count))

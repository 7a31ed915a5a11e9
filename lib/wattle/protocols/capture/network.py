"""Takes the UDP datagram or TCP segment out of a captured frame.

Checksums are not checked: a sender's own capture is taken before its network card fills them in.
"""

import struct
from dataclasses import dataclass
from functools import lru_cache
from ipaddress import ip_address
from typing import Final, NamedTuple

from wattle.protocols.errors import ProtocolError

_ETHER_TYPE_AND_PAYLOAD: Final = {1: (12, 14), 113: (14, 16), 276: (0, 20)}
"""Their offsets, by link type: Ethernet, then Linux cooked captures v1 and v2."""

_IP_OFFSET: Final = {0: 4, 108: 4, 12: 0, 14: 0, 101: 0, 228: 0, 229: 0}
"""For the links that carry only IP: BSD's two loopbacks, then the numbers for raw IP."""

LINK_TYPES: Final = frozenset(_ETHER_TYPE_AND_PAYLOAD | _IP_OFFSET)

_VLAN_TYPES: Final = (b"\x81\x00", b"\x88\xa8", b"\x91\x00")
_IP_TYPES: Final = (b"\x08\x00", b"\x86\xdd")
_TCP, _UDP = 6, 17
_IPV6_OPTIONS: Final = (0, 43, 60)
_IPV6_FRAGMENT: Final = 44
_FRAGMENT_OFFSET_MASK: Final = 0x1FFF
_SYN: Final = 0x02

_IPV4: Final = struct.Struct(">BxH2xHxB2x4s4s")
_IPV6: Final = struct.Struct(">4xHBx16s16s")
_UDP_HEADER: Final = struct.Struct(">HHH2x")
_TCP_HEADER: Final = struct.Struct(">HHI4xBB6x")


class Flow(NamedTuple):
    """One direction of a conversation. Each end is an address and a port."""

    source: str
    destination: str


@dataclass(frozen=True, slots=True)
class Payload:
    """A datagram, or a segment if it has a sequence number."""

    flow: Flow
    ports: tuple[int, int]
    data: bytes
    sequence_number: int | None = None
    syn: bool = False


def read_payload(link_type: int, frame: bytes) -> Payload | None:
    """None for anything but UDP and TCP. The data is short if the capture cut the frame short."""
    try:
        packet = _ip_packet(link_type, frame)
        if packet is None:
            return None
        version = packet[0] >> 4
        if version not in (4, 6):
            raise ProtocolError(f"its IP version is {version}")
        return _from_ipv4(packet) if version == 4 else _from_ipv6(packet)
    except (struct.error, IndexError):
        raise ProtocolError("it ends inside its network headers") from None


def _ip_packet(link_type: int, frame: bytes) -> bytes | None:
    if link_type in _IP_OFFSET:
        return frame[_IP_OFFSET[link_type] :]
    type_offset, start = _ETHER_TYPE_AND_PAYLOAD[link_type]
    (ether_type,) = struct.unpack_from("2s", frame, type_offset)
    while ether_type in _VLAN_TYPES:
        (ether_type,) = struct.unpack_from("2x2s", frame, start)
        start += 4
    return frame[start:] if ether_type in _IP_TYPES else None


def _from_ipv4(packet: bytes) -> Payload | None:
    first, size, fragment, protocol, source, destination = _IPV4.unpack_from(packet)
    if fragment & _FRAGMENT_OFFSET_MASK:
        return None
    # The size is 0 when the network card is left to cut the packet up.
    return _from_transport(protocol, source, destination, packet[(first & 0xF) * 4 : size or None])


def _from_ipv6(packet: bytes) -> Payload | None:
    size, protocol, source, destination = _IPV6.unpack_from(packet)
    content = packet[_IPV6.size :][: size or None]
    while protocol in _IPV6_OPTIONS:
        protocol, content = content[0], content[(content[1] + 1) * 8 :]
    if protocol == _IPV6_FRAGMENT and int.from_bytes(content[2:4]) >> 3 == 0:
        protocol, content = content[0], content[8:]
    return _from_transport(protocol, source, destination, content)


def _from_transport(protocol: int, source: bytes, target: bytes, content: bytes) -> Payload | None:
    if protocol == _UDP:
        source_port, port, size = _UDP_HEADER.unpack_from(content)
        flow = _flow(source, source_port, target, port)
        return Payload(flow, (source_port, port), content[_UDP_HEADER.size : size or None])
    if protocol == _TCP:
        source_port, port, sequence_number, words, flags = _TCP_HEADER.unpack_from(content)
        flow = _flow(source, source_port, target, port)
        data = content[(words >> 4) * 4 :]
        return Payload(flow, (source_port, port), data, sequence_number, bool(flags & _SYN))
    return None


@lru_cache(maxsize=1024)
def _flow(source: bytes, source_port: int, destination: bytes, port: int) -> Flow:
    return Flow(_end(source, source_port), _end(destination, port))


def _end(packed: bytes, port: int) -> str:
    address = ip_address(packed)
    return f"{address}:{port}" if address.version == 4 else f"[{address}]:{port}"

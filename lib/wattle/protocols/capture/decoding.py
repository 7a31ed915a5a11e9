"""From an open file to the messages in it."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass
from io import BufferedIOBase
from typing import Final

from wattle.errors import WattleError
from wattle.protocols.capture import feeds, files, network
from wattle.protocols.capture.findings import Damage, Finding, Record
from wattle.protocols.capture.fix_text import FixStream, narrowed
from wattle.protocols.capture.network import Flow, Payload
from wattle.protocols.capture.tcp import Piece, Reassembler
from wattle.protocols.errors import ProtocolError

MAX_FLOWS: Final = 4096
"""Past this many, the flow that has been quiet for longest is finished and forgotten."""

MAX_HELD_SIZE: Final = 32 << 20
"""Bytes that may wait behind missing TCP segments, before the longest wait is given up."""

_CHUNK_SIZE: Final = 1 << 16


def decode(
    file: BufferedIOBase, protocol: str, ports: Collection[int] = (), transport: bool = False
) -> Iterator[Finding]:
    """Each message, and each piece of damage. Raises `WattleError` if the protocol is nowhere.

    `ports` limits a capture to traffic from or to them. `transport` adds the logins, heartbeats
    and other packets of SoupBinTCP and MoldUDP64.
    """
    magic = file.read(files.MAGIC_SIZE)
    if not magic:
        raise WattleError("it is empty")
    if files.is_capture(magic):
        return _Capture(protocol, ports, transport).read(files.read_frames(magic, file.read))
    if protocol != "fix":
        raise WattleError("it is not a pcap or pcapng capture")
    return _read_log(narrowed(magic, iter(lambda: file.read1(_CHUNK_SIZE), b"")))


def _read_log(chunks: Iterable[bytes]) -> Iterator[Finding]:
    log = FixStream(log=True)
    for chunk in chunks:
        yield from log.feed(chunk)
    yield from log.cut()
    if not log.recognised:
        raise WattleError("it is not a pcap, a pcapng or a log with FIX messages in it")


@dataclass(slots=True)
class _Connection:
    """One direction of it."""

    flow: Flow
    reassembler: Reassembler
    stream: feeds.SoupStream | FixStream
    last: Piece


class _Capture:
    """Traffic that never looks like the protocol is passed over in silence."""

    def __init__(self, protocol: str, ports: Collection[int], transport: bool) -> None:
        self._protocol = protocol
        self._dialect = feeds.DIALECTS.get(protocol)
        self._ports = frozenset(ports)
        self._transport = transport
        self._connections: dict[Flow, _Connection] = {}
        self._feeds: set[Flow] = set()
        self._held_size = 0
        self._recognised = False

    def read(self, frames: Iterable[files.Frame | Damage]) -> Iterator[Finding]:
        damaged = False
        unknown_link = None
        for frame in frames:
            if isinstance(frame, Damage):
                damaged = True
                yield frame
            elif frame.link_type in network.LINK_TYPES:
                yield from self._read_frame(frame)
            else:
                unknown_link = frame.link_type
        for flow in list(self._connections):
            yield from self._finish(flow)
        if self._recognised or damaged:
            return
        if unknown_link is not None:
            raise WattleError(f"its link type, {unknown_link}, is not Ethernet, cooked or loopback")
        where = " on those ports" if self._ports else ""
        raise WattleError(f"the capture has no {self._protocol.upper()} traffic{where}")

    def _read_frame(self, frame: files.Frame) -> Iterator[Finding]:
        try:
            payload = network.read_payload(frame.link_type, frame.data)
        except ProtocolError as error:
            yield Damage(f"packet {frame.number}: {error}")
            return
        if payload is None or (self._ports and self._ports.isdisjoint(payload.ports)):
            return
        piece = Piece(payload.data, frame.number, frame.time)
        if payload.sequence_number is None:
            yield from self._read_datagram(payload.flow, piece)
        else:
            yield from self._read_segment(payload, payload.sequence_number + payload.syn, piece)

    def _read_datagram(self, flow: Flow, piece: Piece) -> Iterator[Finding]:
        if self._dialect is None or not self._dialect.multicast:
            return
        if flow in self._feeds or feeds.looks_like_mold(piece.data):
            self._recognised = True
            if len(self._feeds) < MAX_FLOWS:
                self._feeds.add(flow)
            findings = feeds.read_datagram(self._dialect, piece.data, self._transport)
            yield from _placed(findings, flow, piece)

    def _read_segment(self, payload: Payload, number: int, piece: Piece) -> Iterator[Finding]:
        flow = payload.flow
        old = self._connections.get(flow)
        if old and payload.syn and number != old.reassembler.first_sequence_number:
            yield from self._finish(flow)
        if not (piece.data or payload.syn):
            return
        # Taking it out and putting it back keeps the quietest flow first.
        connection = self._connections.pop(flow, None) or self._open(flow, number, piece)
        self._connections[flow] = connection
        reassembler = connection.reassembler

        # A keep-alive repeats one byte, which may be from before the capture began.
        if (early := -reassembler.position_of(number)) > 1 and connection.stream.recognised:
            size = min(early, len(piece.data))
            damage = Damage(f"{size} bytes come before the first that were captured")
            yield from _placed([damage], flow, piece)
        self._held_size -= reassembler.held_size
        yield from self._deliver(connection, reassembler.add(number, piece))
        self._held_size += reassembler.held_size

        if self._held_size > MAX_HELD_SIZE:
            fullest = max(self._connections.values(), key=lambda each: each.reassembler.held_size)
            yield from self._give_up_waiting(fullest)
        if len(self._connections) > MAX_FLOWS:
            yield from self._finish(next(iter(self._connections)))

    def _open(self, flow: Flow, number: int, piece: Piece) -> _Connection:
        stream = feeds.SoupStream(self._dialect, self._transport) if self._dialect else FixStream()
        return _Connection(flow, Reassembler(number), stream, piece)

    def _give_up_waiting(self, connection: _Connection) -> Iterator[Finding]:
        self._held_size -= connection.reassembler.held_size
        return self._deliver(connection, connection.reassembler.give_up_waiting())

    def _finish(self, flow: Flow) -> Iterator[Finding]:
        connection = self._connections.pop(flow)
        yield from self._give_up_waiting(connection)
        yield from _placed(connection.stream.cut(), flow, connection.last)

    def _deliver(self, connection: _Connection, pieces: Iterable[Piece]) -> Iterator[Finding]:
        flow, stream = connection.flow, connection.stream
        for piece in pieces:
            findings: list[Finding] = []
            if piece.lost:
                yield from _placed(stream.cut(), flow, connection.last)
                findings.append(Damage(f"the {piece.lost} bytes before it were not captured"))
            findings += stream.feed(piece.data)
            connection.last = piece._replace(data=b"")
            if stream.recognised:
                self._recognised = True
                yield from _placed(findings, flow, piece)


def _placed(findings: Iterable[Finding], flow: Flow, piece: Piece) -> Iterator[Finding]:
    place: Record = {
        "packet": piece.packet,
        "captured": piece.time,
        "from": flow.source,
        "to": flow.destination,
    }
    for finding in findings:
        if isinstance(finding, Damage):
            yield finding.at(f"packet {piece.packet} ({flow.source} to {flow.destination})")
        else:
            yield {"type": finding["type"], "name": finding["name"], **place, **finding}

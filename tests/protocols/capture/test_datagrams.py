import contextlib
import struct

import dpkt
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.protocols.capture.support import (
    SECOND,
    capture,
    capture_of,
    decoded,
    ethernet,
    ip,
    syn,
    tcp,
    udp,
)
from tests.protocols.test_mdp import real_captures
from wattle.errors import WattleError
from wattle.protocols import itch, mold, soup

WRITERS = [dpkt.pcap.Writer, dpkt.pcapng.Writer]
TICK = itch.Seconds(second=5).encode()


def datagram(number, *messages):
    return udp(mold.pack("DAY1", number, messages or [TICK])[0])


def sequences(records):
    return [each["sequence"] for each in records]


@pytest.mark.parametrize("writer", WRITERS)
def test_a_message_comes_with_where_and_when_it_was_seen(writer):
    place = {"packet": 1, "captured": SECOND * 10**9 + 5 * 10**8}
    place |= {"from": "127.0.0.1:40000", "to": "127.0.0.1:15041", "session": "DAY1"}
    record = {"type": "T", "name": "Seconds", **place, "sequence": 7, "second": 5}
    assert decoded(capture(datagram(7), writer=writer), "itch") == ([record], [])


@pytest.mark.parametrize(("version", "ether_type"), [(4, b"\x08\x00"), (6, b"\x86\xdd")])
@pytest.mark.parametrize(
    ("link_type", "header"),
    [
        (1, bytes(12) + b"ET"),
        (1, bytes(12) + b"\x88\xa8\x00\x05\x81\x00\x00\x07ET"),
        (113, bytes(14) + b"ET"),
        (276, b"ET" + bytes(18)),
        (0, b"\x02\x00\x00\x00"),
        (101, b""),
    ],
)
def test_links(link_type, header, version, ether_type):
    frame = header.replace(b"ET", ether_type) + ip(datagram(7), version) + b"trailer"
    (record,), damage = decoded(capture_of([frame], link_type), "itch")
    assert (record["to"], damage) == ("127.0.0.1:15041" if version == 4 else "[::1]:15041", [])


def test_each_pcapng_interface_has_its_own_link_and_clock():
    def block(kind, body):
        body += bytes(-len(body) % 4)
        return struct.pack(f">II{len(body)}sI", kind, len(body) + 12, body, len(body) + 12)

    def packet(interface, frame):
        return block(6, struct.pack(">IQII", interface, 123, len(frame), len(frame)) + frame)

    data = block(0x0A0D0D0A, struct.pack(">IHHq", 0x1A2B3C4D, 1, 0, -1))
    data += block(1, struct.pack(">H6x", 1)) + block(1, struct.pack(">H6xHHB", 101, 9, 1, 9))
    data += packet(1, ip(datagram(1))) + block(5, bytes(12)) + packet(0, ethernet(datagram(2)))
    records, damage = decoded(data, "itch")
    assert ([each["captured"] for each in records], damage) == ([123, 123_000], [])


def test_damage_names_its_packet_and_the_rest_is_decoded():
    cut = udp(datagram(2).data[:-1])
    records, damage = decoded(capture(datagram(1), cut, datagram(3, b"?", TICK)), "itch")
    flow = "(127.0.0.1:40000 to 127.0.0.1:15041)"
    assert sequences(records) == [1, 4]
    assert damage == [
        f"packet 2 {flow}: a MoldUDP64 packet of 1 messages is cut short",
        f"packet 3 {flow}: message 3: unknown message type '?'",
    ]


@pytest.mark.parametrize(("writer", "length_offset"), [(WRITERS[0], 8), (WRITERS[1], 4)])
def test_a_damaged_record_length_and_a_cut_file_lose_one_packet_each(writer, length_offset):
    data = bytearray(capture(*map(datagram, range(1, 5)), writer=writer)[:-3])
    length = len(capture(datagram(1), writer=writer)) + length_offset
    data[length : length + 4] = b"\xff" * 4
    records, damage = decoded(data, "itch")
    assert sequences(records) == [each["packet"] for each in records] == [1, 3]
    assert [each.partition(":")[0] for each in damage] == ["packet 2", "packet 4"]


def test_heartbeats_and_requests_are_shown_only_when_asked_for():
    request = mold.RewindRequest("DAY1", 1, 9).encode()
    data = capture(*map(udp, [mold.heartbeat("DAY1", 1), request, mold.end_of_session("DAY1", 1)]))
    assert decoded(data, "itch") == ([], [])
    records, _ = decoded(data, "itch", transport=True)
    assert [each["name"] for each in records] == ["Heartbeat", "RewindRequest", "EndOfSession"]


def test_other_traffic_is_passed_over():
    other = [udp(b"\x12\x34" * 20, port=53), tcp(b"GET / HTTP/1.1\r\n", 1)]
    records, damage = decoded(capture(*other, datagram(1)), "itch")
    assert (sequences(records), damage) == ([1], [])
    with pytest.raises(WattleError, match="no ITCH traffic on those ports"):
        decoded(capture(*other, datagram(1)), "itch", ports=[53])


SAMPLES = [
    capture(datagram(1), syn(1), tcp(soup.sequenced(TICK) * 3, 1), datagram(2), writer=writer)
    for writer in WRITERS
]


@given(st.sampled_from(SAMPLES), st.dictionaries(st.integers(0, 400), st.integers(0, 255)))
def test_no_corruption_raises_anything_but_our_own_error(sample, changes):
    data = bytes(changes.get(index, byte) for index, byte in enumerate(sample))
    with contextlib.suppress(WattleError):
        assert all("type" in each for each in decoded(data, "itch", transport=True)[0])


def test_real_captures():
    results = [decoded(path.read_bytes(), "mdp") for path in real_captures()]
    assert [damage for _, damage in results if damage] == []
    assert {each["type"] for records, _ in results for each in records} >= set("TfhMOAXDECejlkPp")

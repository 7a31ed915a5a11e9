import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.protocols import vectors
from wattle.protocols import mold
from wattle.protocols.errors import EncodeError, ProtocolError


def test_heartbeat_vector():
    assert mold.heartbeat("SESSION001", 10) == vectors.HEARTBEAT
    assert mold.decode_packet(vectors.HEARTBEAT) == mold.Packet("SESSION001", 10, [])


def test_end_of_session_is_a_heartbeat_with_the_highest_count():
    wire = mold.end_of_session("SESSION001", 10)
    assert wire == vectors.HEARTBEAT[:18] + b"\xff\xff"
    assert mold.decode_packet(wire) == mold.Packet("SESSION001", 10, [], end_of_session=True)


def test_rewind_request():
    request = mold.RewindRequest("DAY", 7, 300)
    assert request.encode() == b"DAY       " + bytes.fromhex("0000000000000007 012c")
    assert mold.decode_request(request.encode()) == request


@pytest.mark.parametrize("size", [0, 19, 21])
def test_a_request_of_the_wrong_size_is_refused(size):
    with pytest.raises(ProtocolError, match="20 bytes long"):
        mold.decode_request(bytes(size))


@settings(max_examples=50, derandomize=True, deadline=None)
@given(st.lists(st.integers(1, 1418), max_size=30))
def test_packing_keeps_every_message_and_fills_each_packet(sizes):
    messages = [bytes([index]) * size for index, size in enumerate(sizes)]
    unpacked = []
    for datagram in mold.pack("DAY", 5, messages):
        packet = mold.decode_packet(datagram)
        assert packet.sequence_number == 5 + len(unpacked)
        unpacked += packet.messages
        assert len(datagram) <= 1440
        if unpacked != messages:
            assert len(datagram) + 2 + sizes[len(unpacked)] > 1440
    assert unpacked == messages


def test_a_packet_may_be_exactly_full():
    assert [len(datagram) for datagram in mold.pack("DAY", 1, [bytes(708)] * 3)] == [1440, 730]


def test_a_message_too_long_for_any_packet_is_refused():
    with pytest.raises(EncodeError, match="1419 bytes"):
        mold.pack("DAY", 1, [bytes(1419)])


@pytest.mark.parametrize(("session", "number"), [("ELEVENCHARS", 1), ("€", 1), ("DAY", -1)])
def test_a_header_that_does_not_fit_is_refused(session, number):
    with pytest.raises(EncodeError):
        mold.heartbeat(session, number)


def test_a_packet_cut_anywhere_is_refused():
    for size in range(len(vectors.DOWNSTREAM_PACKET)):
        with pytest.raises(ProtocolError):
            mold.decode_packet(vectors.DOWNSTREAM_PACKET[:size])


def test_bytes_after_the_last_message_are_refused():
    with pytest.raises(ProtocolError, match="1 bytes after"):
        mold.decode_packet(vectors.DOWNSTREAM_PACKET + b"x")

from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.protocols import vectors
from wattle.protocols import soup
from wattle.protocols.errors import EncodeError, ProtocolError

LOGIN = soup.LoginRequest(username="USER01", password="secret", requested_sequence_number=1)
LIMIT = 40


@pytest.mark.parametrize(
    ("packet", "wire"),
    [
        (LOGIN, vectors.LOGIN_REQUEST),
        (soup.UnsequencedData(b"a\nb"), b"\x00\x04Ua\nb"),
        (soup.ClientHeartbeat(), b"\x00\x01R"),
        (soup.LogoutRequest(), b"\x00\x01O"),
        (soup.Debug("hi"), b"\x00\x03+hi"),
    ],
)
def test_client_packets(packet, wire):
    assert soup.encode(packet) == wire
    assert soup.decode_from_client(wire[2:]) == packet


@pytest.mark.parametrize(
    ("packet", "wire"),
    [
        (
            soup.LoginAccepted(session="DAY", sequence_number=12),
            b"\x00\x1fA" + b"DAY".rjust(10) + b"12".rjust(20),
        ),
        (soup.LoginRejected(reject_reason_code=soup.RejectReason.NOT_AUTHORISED), b"\x00\x02JA"),
        (soup.SequencedData(b"a\nb"), b"\x00\x04Sa\nb"),
        (soup.ServerHeartbeat(), b"\x00\x01H"),
        (soup.EndOfSession(), b"\x00\x01Z"),
        (soup.Debug("hi"), b"\x00\x03+hi"),
    ],
)
def test_server_packets(packet, wire):
    assert soup.encode(packet) == wire
    assert soup.decode_from_server(wire[2:]) == packet


@pytest.mark.parametrize("justify", [bytes.ljust, bytes.rjust])
def test_a_login_may_be_justified_either_way(justify):
    login = soup.decode_from_client(b"LUSER01secret    " + justify(b"DAY", 10) + justify(b"42", 20))
    assert (login.requested_session, login.requested_sequence_number) == ("DAY", 42)


def test_a_wide_reject_reason_is_read_by_its_first_byte():
    assert soup.decode_from_server(b"JS         ").reject_reason_code == "S"


def test_a_password_is_never_shown():
    assert "secret" not in repr(LOGIN)
    with pytest.raises(EncodeError, match="password has 12 characters") as caught:
        soup.LoginRequest(username="USER01", password="secretsecret").encode()
    assert "secret" not in str(caught.value)


@pytest.mark.parametrize("packet", [b"H", b"Sx", b"Rx", b"Lshort", b"?"])
def test_what_no_client_may_send_is_refused(packet):
    with pytest.raises(ProtocolError):
        soup.decode_from_client(packet)


def test_a_payload_beyond_the_length_field_is_refused():
    assert len(soup.sequenced(bytes(65534))) == 65537
    with pytest.raises(EncodeError, match="not 65536"):
        soup.sequenced(bytes(65535))


def read(chunks):
    framer, packets = soup.Framer(LIMIT), []
    try:
        for chunk in chunks:
            for packet in framer.feed(chunk):
                packets.append(packet)
    except ProtocolError:
        packets.append("refused")
    return packets


@settings(max_examples=50, derandomize=True, deadline=None)
@given(
    packets=st.lists(st.binary(min_size=1, max_size=LIMIT), max_size=5),
    bad_length=st.sampled_from([None, 0, LIMIT + 1, 0xFFFF]),
    cuts=st.lists(st.integers(0, 5 * LIMIT)),
)
def test_every_split_of_a_stream_reads_the_same(packets, bad_length, cuts):
    stream, expected = b"".join(map(soup.frame, packets)), packets
    if bad_length is not None:
        stream, expected = stream + bad_length.to_bytes(2, "big"), [*packets, "refused"]
    for cut in range(len(stream) + 1):
        assert read([stream[:cut], stream[cut:]]) == expected
    assert read(bytes([byte]) for byte in stream) == expected
    assert read(stream[a:b] for a, b in pairwise([0, *sorted(cuts), None])) == expected


def test_a_packet_of_the_largest_size_is_read():
    assert read([soup.frame(bytes(LIMIT))]) == [bytes(LIMIT)]


def test_a_bad_length_is_never_skipped():
    framer = soup.Framer()
    for chunk in (b"\x00\x00", b"\x00\x01R"):
        with pytest.raises(ProtocolError, match="length 0"):
            list(framer.feed(chunk))


def test_packets_not_taken_stay_buffered():
    framer = soup.Framer()
    assert next(framer.feed(b"\x00\x01a\x00\x01b\x00")) == b"a"
    assert framer.buffered == 4
    assert list(framer.feed(b"\x01c")) == [b"b", b"c"]
    assert (framer.buffered, framer.next_packet()) == (0, None)

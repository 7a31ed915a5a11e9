import struct

import pytest

from wattle.protocols import glance, mdp, soup
from wattle.protocols.errors import ProtocolError

USER = {"member": "ABC", "username": "ABCO1"}
NAMES = b"ABC".ljust(64) + b"ABCO1".ljust(64)
LOGIN = glance.LoginRequest(**USER, password="secret")
CHANGE = glance.PasswordChangeRequest(**USER, old_password="secret", new_password="hidden")

FROM_CLIENT = [
    (LOGIN, b"\x00\xddL" + NAMES + b"secret".ljust(64) + bytes(16) + b"0.1.0".ljust(12)),
    (CHANGE, b"\x01\x01W" + NAMES + b"secret".ljust(64) + b"hidden".ljust(64)),
    (soup.ClientHeartbeat(), b"\x00\x01R"),
    (soup.LogoutRequest(), b"\x00\x01O"),
]
FROM_SERVER = [
    (glance.LoginAccepted(session_id="S1"), b"\x00\x13AS1        " + struct.pack(">q", 1)),
    (
        glance.LoginRejected(reject_reason_code=glance.RejectReason.OTHER, error_code=7),
        b"\x00\x09J" + struct.pack(">ii", -9, 7),
    ),
    (
        glance.PasswordChangeResponse(**USER, status=glance.PasswordStatus.CHANGED),
        b"\x00\x85Y" + NAMES + struct.pack(">i", 3001),
    ),
    (
        soup.SequencedData(mdp.SnapshotComplete(sequence_number=5).encode()),
        b"\x00\x0aSG" + struct.pack(">Q", 5),
    ),
    (soup.ServerHeartbeat(), b"\x00\x01H"),
    (soup.EndOfSession(), b"\x00\x01Z"),
]


@pytest.mark.parametrize(("packet", "wire"), FROM_CLIENT)
def test_client_packets(packet, wire):
    assert glance.encode(packet) == wire
    framer = soup.Framer(glance.MAX_CLIENT_PACKET_SIZE)
    assert [glance.decode_from_client(each) for each in framer.feed(wire)] == [packet]


@pytest.mark.parametrize(("packet", "wire"), FROM_SERVER)
def test_server_packets(packet, wire):
    assert glance.encode(packet) == wire
    assert glance.decode_from_server(wire[2:]) == packet


def test_stock_soup_logins_and_unsequenced_data_are_refused():
    with pytest.raises(ProtocolError, match="221 bytes long, not 47"):
        glance.decode_from_client(soup.LoginRequest(username="A", password="B").encode())
    with pytest.raises(ProtocolError, match="unknown Glance client packet type 'U'"):
        glance.decode_from_client(b"Udata")


def test_passwords_stay_out_of_logs():
    assert "secret" not in repr([LOGIN, CHANGE])
    assert "hidden" not in repr(CHANGE)

import struct
from contextlib import suppress
from typing import get_args

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.sdk.gateway import BAD_FRAMES, raw
from wattle.protocols.errors import EncodeError, ProtocolError
from wattle.protocols.oi import api, frame_stream, framing, payloads
from wattle.protocols.oi.api import InfoObject, OptionValue, Status
from wattle.protocols.oi.frame_stream import encode

CLIENT_FRAMES = [
    framing.Hello(request=1, compression=OptionValue.ENABLE, encryption=OptionValue.DISABLE),
    framing.Login(request=2, user="OIA1", password="p" * 31, application="é", forced=True),
    framing.SetPassword(request=3, old="old", new="new"),
    framing.Transaction(request=4, facility=190, message=b"MO\1\0" + bytes(300)),
    framing.Query(request=5, facility=197, message=b"UQ\x0c\0"),
    framing.Subscribe(event_type=1, filters=(InfoObject.general(), InfoObject.dedicated("CB15"))),
    framing.Unsubscribe(request=7, event_type=1, handles=(1, 2**32 - 1)),
    framing.GetInfo(request=8, subject=2),
    framing.GetMessage(request=9, code=-110023),
    framing.Heartbeat(active=True),
    framing.Logout(request=2**32 - 1),
]
GATEWAY_FRAMES = [
    framing.Reply(request=1, cstatus=-12, txstat=-1, order_id=2**64 - 1, data=bytes(300)),
    framing.Broadcast(event_type=1001, message=b"BN\1\0"),
    framing.Lost(),
    framing.Heartbeat(),
    framing.Goodbye(reason=framing.Reason.EVICTED),
]
DIRECTIONS = [
    (frame_stream.from_client, CLIENT_FRAMES),
    (frame_stream.from_gateway, GATEWAY_FRAMES),
]


def test_the_examples_cover_every_frame():
    assert set(map(type, CLIENT_FRAMES)) == set(get_args(framing.ClientFrame))
    assert set(map(type, GATEWAY_FRAMES)) == set(get_args(framing.GatewayFrame))


def test_the_bytes_are_as_documented():
    reply = framing.Reply(request=7, cstatus=-12, txstat=4, transaction_id=1, order_id=2, data=b"A")
    assert encode(reply) == bytes.fromhex(
        "19000000 80 00 0000 07000000  f4ffffff 04000000 0100000000000000 0200000000000000 41"
    )
    assert encode(framing.Hello(request=1))[12:] == b"WTOI\1\0\1\0"


@pytest.mark.parametrize("compress", [False, True])
@pytest.mark.parametrize(("new_reader", "frames"), DIRECTIONS)
def test_every_split_parses_the_same(new_reader, frames, compress):
    stream = b"".join(encode(frame, compress=compress) for frame in frames)
    for cut in range(len(stream)):
        reader = new_reader()
        assert [*reader.feed(stream[:cut]), *reader.feed(stream[cut:])] == frames
    reader = new_reader()
    assert [frame for byte in stream for frame in reader.feed(bytes([byte]))] == frames
    assert reader.buffered == 0


def test_only_a_gain_is_sent_compressed():
    def flags(data):
        return encode(framing.Broadcast(event_type=1, message=data), compress=True)[5]

    assert [flags(bytes(123)), flags(bytes(124)), flags(bytes(range(256)))] == [0, 1, 0]


@pytest.mark.parametrize("name", BAD_FRAMES)
def test_a_bad_frame_fails_after_those_before_it_and_for_good(name):
    reader = frame_stream.from_gateway()
    frames = reader.feed(encode(framing.Lost()) + BAD_FRAMES[name])
    assert next(frames) == framing.Lost()
    with pytest.raises(ProtocolError):
        next(frames)
    with pytest.raises(ProtocolError):
        list(reader.feed(encode(framing.Lost())))


@pytest.mark.parametrize(
    "data",
    [b"GET / HTTP/1.1\r\n", raw(1, b"HTTP\1\0\1\0"), raw(5, bytes(7)), raw(7, bytes(4 + 13))],
)
def test_a_gateway_refuses_what_is_not_a_request(data):
    with pytest.raises(ProtocolError):
        list(frame_stream.from_client().feed(data))


@given(st.sampled_from(CLIENT_FRAMES + GATEWAY_FRAMES), st.data())
def test_any_body_is_a_frame_of_its_kind_or_a_protocol_error(example, data):
    size = example.HEAD.size
    body = data.draw(st.binary(min_size=size, max_size=size)) + data.draw(st.binary(max_size=24))
    reader = frame_stream.from_client() if example in CLIENT_FRAMES else frame_stream.from_gateway()
    with suppress(ProtocolError):
        assert [type(frame) for frame in reader.feed(raw(example.KIND, body))] == [type(example)]


@pytest.mark.parametrize(
    "frame",
    [
        framing.Login(user="OIA1", password="secret" * 6),
        framing.Login(user="OIA1", password="secret\0"),
        framing.SetPassword(old="secret", new="secret€"),
        framing.Transaction(facility=190, message=b"MO1"),
        framing.Query(facility=-1, message=bytes(4)),
        framing.Reply(data=bytes(api.MAX_RESPONSE_SIZE + 1)),
        framing.Subscribe(event_type=1, filters=(InfoObject.general("BOx"),)),
    ],
)
def test_what_does_not_fit_is_not_sent_and_no_password_is_shown(frame):
    with pytest.raises(EncodeError) as caught:
        encode(frame)
    assert "secret" not in f"{caught.value} {frame!r}"


def test_a_later_version_is_refused_politely():
    (hello,) = frame_stream.from_client().feed(raw(1, b"WTOI\2\0\1\0 and more"))
    assert payloads.negotiate(hello) == (Status.APIOLD, False)


@pytest.mark.parametrize(
    ("decode", "data"),
    [
        (payloads.Terms.decode, bytes(11)),
        (payloads.Terms.decode, bytes(12)),
        (payloads.Subscribed.decode, bytes(7)),
        (payloads.Subscribed.decode, bytes(9)),
        (payloads.decode_event_types, bytes(5)),
        (payloads.decode_event_types, bytes(68)),
        (api.decode_permissions, b""),
        (api.decode_permissions, struct.pack("<I", 2) + bytes(16)),
    ],
)
def test_a_replys_data_is_checked(decode, data):
    with pytest.raises(ProtocolError):
        decode(data)


BHP = InfoObject.instrument_class("BO15", 5080, 101, 200)


@pytest.mark.parametrize(
    ("wide", "narrow"),
    [
        (InfoObject.general(), InfoObject.general("BI41")),
        (InfoObject.derivative("BI63"), InfoObject.derivative("BI63", 5080)),
        (InfoObject.underlying("BU120"), InfoObject.underlying("BU120", 5080)),
        (InfoObject.dedicated("CB15"), InfoObject.dedicated("CB15", user_only=True)),
        (InfoObject.instrument_class("BO15", 5080), BHP),
        (InfoObject.instrument_class("BO15", 0, 101, 200), BHP),
        (InfoObject.instrument_dedicated("BO5", 0), InfoObject.instrument_dedicated("BO5", 101)),
    ],
)
def test_a_wildcard_covers_a_value_and_not_the_reverse(wide, narrow):
    assert (wide.covers(narrow), narrow.covers(narrow), narrow.covers(wide)) == (True, True, False)


@pytest.mark.parametrize(
    "other",
    [
        InfoObject.instrument_class("BO14"),
        InfoObject.instrument_class("BO15", 5081),
        InfoObject.instrument_class("BO15", 0, 101, 0),
        InfoObject.underlying(),
        InfoObject(7, source=0),
    ],
)
def test_other_filters_do_not_select_it(other):
    assert not other.covers(BHP)


def test_the_general_attribute_may_be_zero_or_one():
    assert InfoObject(1, "BI41", attribute=1).covers(InfoObject.general("BI41"))

"""The framers and codecs on their own: any bytes give messages or a `ProtocolError`."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import cache, partial
from socket import socket
from typing import Any, TypeVar, cast

from tools.fuzz import asx24, asx_trade, asx_trade_scripts, script
from tools.fuzz.target import Target
from wattle.protocols import fix, glance, itch, mdp, mold, ouch, soup
from wattle.protocols.errors import ProtocolError
from wattle.protocols.layout import Message
from wattle.protocols.oi import catalogue, frame_stream, framing, payloads
from wattle.protocols.oi.errors import Malformed, UnknownMessage
from wattle_marketdata.rewind import Rewind
from wattle_marketdata.sessions import Sessions

SESSION = "2027030101"
PASSWORD = "Zq#vX$kW!j"

T = TypeVar("T")


def _frames(reader: Callable[[], Callable[[bytes], Iterable[T]]], data: bytes) -> list[T]:
    """They must be the same wherever TCP splits the stream."""
    outcomes: list[list[T]] = []
    for size in (len(data) or 1, len(data) % 23 + 8):
        feed, frames = reader(), []
        with suppress(ProtocolError):
            for start in range(0, len(data), size):
                for frame in feed(data[start : start + size]):
                    frames.append(frame)
        outcomes.append(frames)
    assert outcomes[0] == outcomes[1]
    return outcomes[0]


def _check_payload(payload: bytes) -> None:
    for decode in (ouch.decode_inbound, ouch.decode_outbound, itch.decode, mdp.decode):
        with suppress(ProtocolError):
            decode(payload)


def check_soup(data: bytes) -> None:
    for packet in _frames(lambda: soup.Framer().feed, data):
        for dialect in (soup, glance):
            for decode in (dialect.decode_from_client, dialect.decode_from_server):
                with suppress(ProtocolError):
                    decode(packet)
        _check_payload(packet[1:])


def blank(kinds: Iterable[type[Message]]) -> list[bytes]:
    """One message of each kind."""
    return [each.LAYOUT.message_type.encode().ljust(each.LAYOUT.size, b"\0") for each in kinds]


def soup_streams() -> list[bytes]:
    change = glance.PasswordChangeRequest(
        member="ABC", username="ABCO1", old_password=PASSWORD, new_password=PASSWORD
    )
    login = soup.encode(soup.LoginRequest(username="OUCHA1", password=PASSWORD))
    accepted = soup.encode(soup.LoginAccepted(session=SESSION, sequence_number=1))
    return [
        login + b"".join(map(soup.unsequenced, blank(ouch.INBOUND))),
        glance.encode(change) + soup.encode(soup.LogoutRequest()),
        *(
            accepted + b"".join(map(soup.sequenced, blank(kinds)))
            for kinds in (ouch.OUTBOUND, itch.MESSAGES, mdp.MESSAGES)
        ),
    ]


@cache
def _rewind() -> Rewind:
    sessions = Sessions()
    journal = sessions.begin(SESSION)
    for message in 20 * blank(itch.MESSAGES):
        journal.append(message)
    return Rewind(cast(socket, None), sessions)


def check_mold(data: bytes) -> None:
    with suppress(ProtocolError):
        for message in mold.decode_packet(data).messages:
            _check_payload(message)
    try:
        rewound = _rewind()._answer(data)
    except ProtocolError:
        return
    if rewound is not None:
        assert len(rewound) <= mold.MAX_PACKET_SIZE
        assert mold.decode_packet(rewound).messages


def datagrams() -> list[bytes]:
    return [
        mold.RewindRequest(SESSION, 1, 100).encode(),
        mold.heartbeat(SESSION, 1),
        mold.end_of_session(SESSION, 1),
        *mold.pack(SESSION, 1, blank(itch.MESSAGES)),
        *mold.pack(SESSION, 1, blank(mdp.MESSAGES)),
    ]


def check_fix(data: bytes) -> None:
    frames = [each for each in _frames(lambda: fix.Framer().feed, data) if isinstance(each, bytes)]
    # Few damaged messages keep their length and checksum, so put new ones on too.
    content = b"35=" + data.partition(b"35=")[2].partition(b"\x0110=")[0] + b"\x01"
    frames += [each for each in fix.Framer().feed(fix.frame(content)) if isinstance(each, bytes)]
    for frame in frames:
        fix.parse_from_asx(frame)
        asx24.check_rejection(asx24.ABC, fix.parse_from_client(frame))


def fix_messages() -> list[bytes]:
    sent = [asx24.framed(*step) for step in asx24.stock() if step.actor != script.OPERATOR]
    encoder, desks = fix.Encoder("ASX", asx24.ABC), map(asx24.check, asx24.TARGET.seeds()[:3])
    every = [each for venue in desks for each in venue.desk.mailbox(asx24.ABC).reports]
    reports = {each.msg_type: each.body for each in every}
    return [*sent, *(encoder.encode(*each, 1, 0) for each in reports.items()), sent[0] + sent[1]]


def check_oi(data: bytes) -> None:
    for frame in _frames(lambda: frame_stream.from_client().feed, data):
        if isinstance(frame, framing.Transaction | framing.Query):
            with suppress(Malformed, UnknownMessage):
                catalogue.find_request(frame.message).request.decode(frame.message)
    for heard in _frames(lambda: frame_stream.from_gateway().feed, data):
        if isinstance(heard, framing.Broadcast):
            with suppress(Malformed, UnknownMessage):
                catalogue.find_broadcast(heard.message).form.decode(heard.message)
        elif isinstance(heard, framing.Reply):
            _check_answer(heard.data)


def _check_answer(data: bytes) -> None:
    for decode in (payloads.Terms.decode, payloads.Subscribed.decode, payloads.decode_event_types):
        with suppress(ProtocolError):
            decode(data)
    for entry in catalogue.QUERIES.values():
        if data.startswith(entry.answer_type.encode()):
            with suppress(Malformed):
                entry.answer.decode(data)


def oi_requests() -> list[bytes]:
    login = framing.Login(user="OIA1", password=PASSWORD)
    opening = [framing.Hello(), login, framing.SetPassword(old=PASSWORD, new=PASSWORD)]
    steps = [step for step in asx_trade_scripts.stock() if step.actor.startswith("OI")]
    one_of_each = {step.message[:4]: step.message for step in steps}.values()
    requests = [framing.Query(facility=190, message=each) for each in one_of_each]
    return [b"".join(map(frame_stream.encode, opening)), *map(frame_stream.encode, requests)]


def oi_replies() -> list[bytes]:
    venues = map(asx_trade.check, asx_trade_scripts.TARGET.seeds()[-9:])
    frames: dict[bytes, Any] = {}
    for venue in venues:
        frames |= {reply.data[:4]: reply for reply in venue.replies}
        frames |= {each.message[:4]: each for each in venue.broadcasts}
    last = frame_stream.encode(framing.Lost()) + frame_stream.encode(
        framing.Goodbye(reason=framing.Reason(1))
    )
    whole = [frame_stream.encode(each) for each in frames.values()]
    deflated = map(partial(frame_stream.encode, compress=True), list(frames.values())[:8])
    return [each for each in (*whole, *deflated, last) if len(each) < 2000]


SOUP = Target(check_soup, soup_streams, runs=20_000)
MOLD = Target(check_mold, datagrams, runs=30_000)
FIX = Target(check_fix, fix_messages, runs=30_000)
OI = Target(check_oi, lambda: oi_requests() + oi_replies(), runs=40_000)

"""From a tap to a transcript, with no sockets: bounds, gaps, and passwords in damaged input."""

from types import SimpleNamespace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support.wire import framed, login, unsequenced
from wattle.bus.interface import MAX_RECORD_BYTES
from wattle.inspection import reasons
from wattle.inspection.recording import Recording
from wattle.inspection.transcript import Transcript
from wattle.protocols import fix, glance, ouch
from wattle.protocols.oi import frame_stream, framing
from wattle.protocols.oi.txstat import TxStat
from wattle.runtime.taps import tap as taps
from wattle.v1.taps import PieceKind, TapReport

USERS = {"OUCHA1", "OIA1", "ABCO1"}
FACTS = SimpleNamespace(symbol=lambda book_id: "", login_fault=lambda user: "")
SOCKET = SimpleNamespace(get_extra_info=lambda name: ("127.0.0.1", 1))
SECRET = "Zq#vX$kW!j"

FIX_LOGON = f"35=A|49=ABCO1|56=ASX|34=1|98=0|108=30|553=ABCO1|554={SECRET}|925={SECRET}|"
LOGINS = {
    "OUCH": login(password=SECRET),
    "Glance": glance.encode(
        glance.PasswordChangeRequest(
            member="ABC", username="ABCO1", old_password=SECRET, new_password=SECRET
        )
    ),
    "OI": frame_stream.encode(framing.Login(user="OIA1", password=SECRET))
    + frame_stream.encode(framing.SetPassword(old=SECRET, new=SECRET)),
    "FIX": fix.frame(FIX_LOGON.replace("|", "\x01").encode()),
}


def new_tap(protocol="OUCH"):
    return taps.Taps().opener(protocol)(SOCKET)


def lines_of(tap):
    transcript = Transcript(tap.protocol, FACTS)
    for piece in Recording(tap, USERS).read():
        transcript.add(piece)
    page = transcript.page(0)
    lines = page.lines
    while page.more:
        page = transcript.page(page.cursor)
        lines += page.lines
    return lines


def assert_masked(tap):
    tap.close()
    published = b"".join(each.data + each.text.encode() for each in Recording(tap, USERS).read())
    for start in range(len(SECRET) - 3):
        assert SECRET[start : start + 4].encode() not in published
    assert lines_of(tap)[-1].name == "Closed"


@pytest.mark.parametrize("protocol", LOGINS)
@pytest.mark.parametrize("sent", LOGINS.values(), ids=LOGINS)
def test_no_password_shows_on_any_port_wherever_a_login_is_cut(protocol, sent):
    for at in range(len(sent)):
        for reads in ([sent[:at], sent[at:]], [sent[:at]], [sent[at:]], [sent[:at], sent]):
            tap = new_tap(protocol)
            for data in reads:
                tap.received(data, 0)
            assert_masked(tap)


@pytest.mark.parametrize("protocol", LOGINS)
@given(st.data())
@settings(max_examples=150)
def test_no_password_shows_when_a_login_is_damaged(protocol, data):
    sent = bytearray(LOGINS[protocol])
    at = data.draw(st.integers(0, len(sent)))
    sent[at : at + data.draw(st.integers(0, 3))] = data.draw(st.binary(max_size=3))
    tap, step = new_tap(protocol), data.draw(st.integers(1, len(sent)))
    for start in range(0, len(sent), step):
        tap.received(bytes(sent[start : start + step]), 0)
    assert_masked(tap)


def test_reading_goes_on_from_a_whole_message_after_a_gap():
    cancels = [ouch.CancelOrder(order_token=f"T{number}") for number in range(3000)]
    stream, size = unsequenced(*cancels), len(unsequenced(cancels[0]))
    tap = new_tap()
    tap.received(login(), 0)
    for start in range(0, len(stream), 25):
        tap.received(stream[start : start + 25], start % size)

    lines = lines_of(tap)
    assert lines[0].name == "LoginRequest"
    after_gap = lines[[each.name for each in lines].index("Gap") + 1 :]
    assert 1000 < len(after_gap) < 2000
    expected = [f"order_token={each.order_token}" for each in cancels[-len(after_gap) :]]
    assert [each.summary for each in after_gap] == expected


def test_broadcasts_do_not_push_requests_out():
    tap = new_tap("OI")
    for number in range(100):
        tap.received(frame_stream.encode(framing.Logout(request=number)), 0)
        for _ in range(100):
            tap.broadcast(frame_stream.encode(framing.Broadcast(event_type=1, message=bytes(100))))
    assert sum(each.name == "Logout" for each in lines_of(tap)) == 100


def test_memory_is_bounded_however_much_is_sent():
    tap = new_tap()
    for _ in range(50):
        tap.sent(bytes(1_000_000))
        tap.received(b"x", 0)
    kept = sum(len(chunk[2]) for chunk in (*tap.opening, *tap.ring.chunks))
    assert kept <= taps.MAX_CHUNK_BYTES + taps.RING_BYTES


def test_probes_go_first_then_closed_sessions_and_then_the_oldest():
    registry = taps.Taps()
    connect = registry.opener("OUCH")
    live, closed = connect(SOCKET), connect(SOCKET)
    for tap in (live, closed):
        tap.received(login(), 0)
    closed.close()
    for _ in range(2 * taps.MAX_TAPS):
        connect(SOCKET).close()
    assert {live.id, closed.id} <= registry.recent.keys()

    for _ in range(taps.MAX_TAPS - 1):
        connect(SOCKET).received(framed(b"R"), 0)
    assert (live.id in registry.recent, closed.id in registry.recent) == (True, False)
    connect(SOCKET)
    live.received(login(), 0)
    assert (len(registry.recent), live.opening, list(live.ring.chunks)) == (taps.MAX_TAPS, [], [])


@pytest.mark.parametrize(
    ("protocol", "data"),
    [
        (
            "OI",
            frame_stream.encode(framing.Query(facility=1, message=bytes(64_000)), compress=True),
        ),
        ("FIX", b"8=FIX\x01\x01"),
    ],
    ids=["inflated", "explained"],
)
def test_a_report_always_fits_one_record(protocol, data):
    tap = new_tap(protocol)
    for _ in range(40):
        tap.received(data * (3000 // len(data)), 0)
    tap.close()
    pieces = Recording(tap, USERS).read()
    assert len(TapReport(pieces=pieces).to_bytes()) < MAX_RECORD_BYTES
    assert [each.kind for each in pieces[-2:]] == [PieceKind.GAP, PieceKind.CLOSED]


def test_every_refusal_has_words(pytestconfig):
    assert set(reasons.GLANCE_LOGINS) == set(glance.RejectReason)
    assert {*reasons.GLANCE_PASSWORDS, glance.PasswordStatus.CHANGED} == set(glance.PasswordStatus)
    files = [
        each for top in ("lib", "services") for each in (pytestconfig.rootpath / top).rglob("*.py")
    ]
    source = "".join(each.read_text() for each in files if "inspection" not in each.parts)
    used = {code for code in TxStat if f"TxStat.{code.name}" in source} - {TxStat.INFO_SUCCESS}
    assert [code.name for code in used if "txstat is" in reasons.oi_refusal(-12, code)] == []

from itertools import pairwise

from hypothesis import given
from hypothesis import strategies as st

from tests.protocols.capture.support import capture, decoded, syn, tcp
from tests.protocols.fix.samples import FROM_CLIENT, encoded
from wattle.protocols import glance, itch, mdp, ouch, soup
from wattle.protocols.capture import decoding

CLIENT = (40000, 15011)
TICKS = [soup.sequenced(itch.Seconds(second=n).encode()) for n in range(6)]
SIZE = len(TICKS[0])


def column(records, key):
    return [each.get(key) for each in records]


def test_ouch_has_a_u_in_each_direction_and_its_password_is_masked():
    replace = ouch.ReplaceOrder(existing_order_token="A", replacement_order_token="B")
    replaced = b"U".ljust(ouch.OrderReplaced.LAYOUT.size, b"\x00")
    login = soup.encode(soup.LoginRequest(username="OUCHA1", password="secret"))
    accepted = soup.encode(soup.LoginAccepted(session="DAY1", sequence_number=8))
    data = capture(
        tcp(login + soup.unsequenced(replace.encode()), 1, CLIENT),
        tcp(accepted + soup.sequenced(replaced), 1),
    )
    records, damage = decoded(data, "ouch")
    assert [(each["type"], each["name"], each.get("sequence")) for each in records] == [
        ("U", "ReplaceOrder", None),
        ("U", "OrderReplaced", 8),
    ]
    records, _ = decoded(data, "ouch", transport=True)
    assert (column(records, "password"), damage) == (["***", None, None, None], [])


def test_glance():
    change = glance.PasswordChangeRequest(
        member="A", username="B", old_password="secret", new_password="secret2"
    )
    snapshot = glance.encode(glance.LoginAccepted(session_id="S"))
    snapshot += soup.sequenced(mdp.SnapshotComplete(sequence_number=77).encode())
    data = capture(tcp(glance.encode(change), 1, CLIENT), tcp(snapshot, 1))
    records, damage = decoded(data, "mdp", transport=True)
    assert (column(records, "type"), damage) == (["W", "A", "G"], [])
    assert (records[2]["sequence"], records[2]["sequence_number"]) == (1, 77)
    assert "secret" not in str(records)


STREAMS = {
    "itch": (b"".join(TICKS), ["T"] * 6),
    "fix": (b"".join(encoded(each, FROM_CLIENT[each]) for each in "A0D"), ["A", "0", "D"]),
}


@given(st.data(), st.sampled_from(list(STREAMS)), st.sampled_from([1, 2**32 - 20]))
def test_segments_may_be_split_repeated_overlapped_and_shuffled(data, protocol, first):
    stream, types = STREAMS[protocol]
    offsets = st.integers(0, len(stream))
    cuts = sorted(data.draw(st.lists(offsets, max_size=12)))
    repeats = data.draw(st.lists(st.tuples(offsets, offsets), max_size=4))
    spans = data.draw(st.permutations([*pairwise([0, *cuts, len(stream)]), *repeats]))
    segments = [tcp(stream[start:end], first + start) for start, end in spans]
    records, damage = decoded(capture(syn(first), *segments), protocol)
    assert (column(records, "type"), damage) == (types, [])


def test_a_stream_is_picked_up_again_after_a_gap():
    stream = b"".join(TICKS)
    resume = 2 * SIZE + 3
    data = capture(tcp(stream[: SIZE + 2], 0), tcp(stream[resume:], resume))
    records, damage = decoded(data, "itch")
    assert column(records, "second") == [0, 3, 4, 5]
    assert [each.partition(": ")[2] for each in damage] == [
        "the last 2 bytes are not a whole packet",
        "the 9 bytes before it were not captured",
        "skipped 5 bytes that are not a whole packet",
    ]


def test_a_damaged_length_costs_one_packet():
    stream = TICKS[0] + b"\xff" + TICKS[1][1:] + TICKS[2]
    records, damage = decoded(capture(tcp(stream, 0)), "itch")
    assert (column(records, "second"), len(damage)) == ([0, 2], 1)


def test_ports_can_be_used_again():
    data = capture(syn(500), tcp(TICKS[0], 500), syn(100), tcp(TICKS[1], 100))
    assert column(decoded(data, "itch")[0], "second") == [0, 1]


def test_waiting_for_a_lost_segment_is_bounded(monkeypatch):
    monkeypatch.setattr(decoding, "MAX_HELD_SIZE", 1)
    data = capture(*(tcp(TICKS[n], n * SIZE) for n in (0, 2, 1, 3)))
    records, damage = decoded(data, "itch")
    assert (column(records, "second"), len(damage)) == ([0, 2, 3], 1)


def test_the_quietest_flow_is_finished_to_make_room(monkeypatch):
    monkeypatch.setattr(decoding, "MAX_FLOWS", 1)
    data = capture(
        tcp(TICKS[0], 0),
        tcp(TICKS[2], 2 * SIZE),
        tcp(TICKS[3], 0, CLIENT),
        tcp(TICKS[4], SIZE, CLIENT),
    )
    assert column(decoded(data, "itch")[0], "second") == [0, 3, 2, 4]

from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.protocols.fix.samples import written
from wattle.protocols.fix import MAX_BODY_LENGTH, Framer, Garbled
from wattle.protocols.fix.framing import checksum

GOOD = written("35=1|112=ping|")
DAMAGED = [
    (b"GET / HTTP/1.1\r\n\r\n", Garbled.NOT_FIX),
    (GOOD.replace(b"ping", b"pong"), Garbled.WRONG_CHECKSUM),
    (GOOD[:-4] + b"7\x01", Garbled.WRONG_CHECKSUM),
    (GOOD.replace(b"9=14", b"9=13"), Garbled.WRONG_BODY_LENGTH),
    (GOOD.replace(b"9=14", b"9=4000"), Garbled.WRONG_BODY_LENGTH),
    (GOOD.replace(b"9=14", b"9=0"), Garbled.WRONG_BODY_LENGTH),
    (GOOD[:20], Garbled.WRONG_BODY_LENGTH),
    (GOOD.replace(b"9=14", b"9=99999999999999999999"), Garbled.TOO_LONG),
    (GOOD.replace(b"9=14", b"9=" + b"9" * 5000), Garbled.BAD_HEAD),
    (GOOD.replace(b"9=14", b"9=-14"), Garbled.BAD_HEAD),
    (GOOD.replace(b"9=14\x01", b""), Garbled.BAD_HEAD),
    (written("112=ping|35=1|"), Garbled.BAD_HEAD),
    (written(""), Garbled.BAD_HEAD),
]


def frames(*chunks):
    framer = Framer()
    return [each for chunk in chunks for each in framer.feed(chunk)]


@pytest.mark.parametrize(("damaged", "fault"), DAMAGED)
def test_damage_is_reported_once_and_costs_no_other_message(damaged, fault):
    stream = GOOD + damaged + GOOD
    assert frames(stream) == [GOOD, fault, GOOD]
    assert frames(*(bytes([byte]) for byte in stream)) == [GOOD, fault, GOOD]


PIECES = st.sampled_from([GOOD, b"8=FIX", b"\x0110=", *(each for each, _ in DAMAGED)])
CUT_PIECES = st.builds(lambda piece, size: piece[:size], PIECES, st.integers(1, 60))


@given(st.lists(CUT_PIECES | st.binary(max_size=5), max_size=8), st.lists(st.integers(0, 300)))
def test_every_split_gives_the_same(pieces, cuts):
    stream = b"".join(pieces)
    chunks = [stream[start:end] for start, end in pairwise([0, *sorted(cuts), None])]
    assert frames(*chunks) == frames(stream)


@pytest.mark.parametrize("digits", [5, 7, 20])
def test_body_length_may_have_leading_zeros(digits):
    padded = written("35=0|", digits)
    assert frames(padded) == [padded]


def test_the_largest_body_passes_and_a_larger_is_refused_before_it_arrives():
    largest = written("35=1|112=".ljust(MAX_BODY_LENGTH - 1, "x") + "|")
    assert frames(largest) == [largest]
    framer = Framer()
    assert list(framer.feed(b"8=FIXT.1.1\x019=%d\x01" % (MAX_BODY_LENGTH + 1))) == [
        Garbled.TOO_LONG
    ]
    assert list(framer.feed(b"x" * 100_000)) == []
    assert framer.buffered < 5


def test_what_a_reader_leaves_stays_buffered():
    framer = Framer()
    assert next(framer.feed(GOOD * 2)) == GOOD
    assert list(framer.feed(b"")) == [GOOD]


@pytest.mark.parametrize("size", [0, 1, 255, 256, 257, 5000])
def test_checksum_is_the_sum_of_the_bytes(size):
    assert checksum(b"\xff" * size) == 255 * size % 256

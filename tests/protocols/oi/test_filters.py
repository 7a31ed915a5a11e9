from datetime import date

import pytest

from wattle.protocols.errors import EncodeError, ProtocolError
from wattle.protocols.oi.codes import Validity
from wattle.protocols.oi.series import Series, name_matches, pack_expiry, unpack_expiry
from wattle.protocols.oi.shared import TradingCode, Whose

SHARE = Series(15, 101, 200, 0, 5080)
CALL = Series(15, 2, 6, 0, 5080, 16784, 4000)


@pytest.mark.parametrize(
    ("day", "bits"),
    [(None, 0), (date(1990, 1, 1), 545), (date(2021, 12, 16), 16784), (date(2029, 12, 31), 20895)],
)
def test_an_expiry_is_a_bit_pattern(day, bits):
    assert (pack_expiry(day), Series(expiration_date_n=bits).expiry) == (bits, day)


@pytest.mark.parametrize("year", [1989, 2117])
def test_an_expiry_has_seven_bits_of_year(year):
    with pytest.raises(EncodeError, match="from 1990 to 2116"):
        pack_expiry(date(year, 1, 1))


def test_bits_that_are_no_date():
    with pytest.raises(ProtocolError, match="65535 is not a date"):
        unpack_expiry(0xFFFF)


def test_a_series_prints_as_asx_writes_it():
    assert str(SHARE) == "15.101.200.0.5080.0.0"


@pytest.mark.parametrize(
    ("wanted", "selected"),
    [
        (Series(), [SHARE, CALL]),
        (CALL.underlying, [SHARE, CALL]),
        (SHARE.market, [SHARE]),
        (CALL.instrument_type, [CALL]),
        (CALL.instrument_class, [CALL]),
        (CALL, [CALL]),
        (Series(15, 2, 6, 0, 5080, 16784, 4100), []),
        (Series(15, 2, 7), []),
    ],
)
def test_each_zero_in_a_filter_is_a_wildcard(wanted, selected):
    assert [series for series in (SHARE, CALL) if wanted.selects(series)] == selected
    assert wanted.is_zero == (wanted == Series())


def test_a_removal_with_no_strike_takes_the_whole_expiry():
    assert Series(15, 2, 6, 0, 5080, 16784).removes(CALL)
    assert not Series(15, 2, 6, 0, 5080, 16785).removes(CALL)
    assert not CALL.instrument_class.removes(CALL)
    assert SHARE.removes(SHARE)
    assert not SHARE.removes(Series(15, 101, 200, 200, 5080))


@pytest.mark.parametrize(
    ("pattern", "matched"),
    [
        ("*", ["ANZ", "BHP", "ANA"]),
        ("A*", ["ANZ", "ANA"]),
        ("*H*", ["BHP"]),
        ("BHP", ["BHP"]),
        ("BH", []),
        ("AN*NA", []),
        ("A*N*A", ["ANA"]),
        ("*Z*N*", []),
    ],
)
def test_a_star_in_a_name_is_a_wildcard(pattern, matched):
    assert [name for name in ("ANZ", "BHP", "ANA") if name_matches(pattern, name)] == matched


def test_whose_selects_ours_mine_or_a_clients():
    me, colleague = TradingCode("AU", "101", "A1"), TradingCode("AU", "101", "A2")
    orders = [(me, "X"), (me, "Y"), (colleague, "X"), (TradingCode("AU", "102", "A1"), "X")]

    def selected(whose):
        return [index for index, order in enumerate(orders) if whose.selects(*order)]

    assert selected(Whose(TradingCode("AU", "101"))) == [0, 1, 2]
    assert selected(Whose(me)) == [0, 1]
    assert selected(Whose(TradingCode("AU", "101"), "X")) == [0, 2]


def test_validity_in_days():
    assert Validity.for_days(3) == 1283
    assert Validity.split(1283) == (Validity.DAYS, 3)
    with pytest.raises(EncodeError, match="1 to 255 days"):
        Validity.for_days(256)

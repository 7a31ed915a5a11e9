import pytest
from hypothesis import given
from hypothesis import strategies as st

from wattle.errors import WattleError
from wattle.venue.prices import format_price, parse_price


@pytest.mark.parametrize(
    ("text", "price"),
    [
        ("45.10", 45_100_000),
        (" $45.1 ", 45_100_000),
        ("45", 45_000_000),
        ("45.", 45_000_000),
        (".5", 500_000),
        ("-0.000001", -1),
        ("1.230000000", 1_230_000),
    ],
)
def test_reading(text, price):
    assert parse_price(text) == price


@pytest.mark.parametrize("text", ["", ".", "$", "-", "1,5", "1e3", "nan", "0.0000001", "1" * 13])
def test_what_is_not_a_price(text):
    with pytest.raises(WattleError, match="is not a price"):
        parse_price(text)


def test_writing():
    prices = (0, 3_000_000, 45_100_000, 87_000, -5_000, 1)
    written = ["0.00", "3.00", "45.10", "0.087", "-0.005", "0.000001"]
    assert list(map(format_price, prices)) == written


@given(st.integers(1 - 10**18, 10**18 - 1))
def test_what_is_written_reads_back(price):
    assert parse_price(format_price(price)) == price

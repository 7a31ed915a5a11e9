from bisect import bisect_left, bisect_right

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.venue.files import load
from wattle.v1.reference import TickBand
from wattle.venue.catalogue import Catalogue
from wattle.venue.prices import parse_price
from wattle.venue.ticks import Ticks


def band(low, high, tick):
    return TickBand(parse_price(low), parse_price(high), parse_price(tick))


# As the business manual prints it. ITCH draws the first two bands' edges differently.
MANUAL = Ticks(
    [
        band("0.001", "0.10", "0.001"),
        band("0.105", "1.995", "0.005"),
        band("2", "214748.36", "0.01"),
    ]
)


@pytest.mark.parametrize("price", ["0.001", "0.099", "0.10", "0.105", "1.995", "2", "214748.36"])
def test_prices_on_a_tick(price):
    assert MANUAL.allows(parse_price(price))


@pytest.mark.parametrize("price", ["-1", "0", "0.0015", "0.101", "1.999", "2.005", "214748.37"])
def test_prices_off_a_tick(price):
    assert not MANUAL.allows(parse_price(price))


def test_the_built_in_table_has_the_manuals_prices():
    built_in = Catalogue(load(None).venue).ticks["shares"]
    assert (built_in.lowest, built_in.highest) == (MANUAL.lowest, MANUAL.highest)
    for price in range(0, parse_price("2.10"), 100):
        assert built_in.allows(price) == MANUAL.allows(price)
        assert built_in.floor(price) == MANUAL.floor(price)
        assert built_in.ceiling(price) == MANUAL.ceiling(price)


@st.composite
def tables(draw):
    bands, high = [], draw(st.integers(-30, 0))
    for _ in range(draw(st.integers(1, 4))):
        low = high + draw(st.integers(1, 6))
        high = low + draw(st.integers(0, 15))
        bands.append(TickBand(low, high, draw(st.integers(1, 7))))
    return bands


@given(tables(), st.integers(-40, 90))
def test_any_table_agrees_with_a_list_of_its_ticks(bands, price):
    every = [tick for each in bands for tick in range(each.low, each.high + 1, each.tick)]

    def nth(index):
        return every[min(max(index, 0), len(every) - 1)]

    ticks = Ticks(bands)
    assert ticks.allows(price) == (price in every)
    assert ticks.floor(price) == nth(bisect_right(every, price) - 1)
    assert ticks.ceiling(price) == nth(bisect_left(every, price))
    assert ticks.next(price, 1) == nth(bisect_right(every, price))
    assert ticks.next(price, -1) == nth(bisect_left(every, price) - 1)
    assert ticks.nearest(price) == min(every, key=lambda tick: abs(tick - price))

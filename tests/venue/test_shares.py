import pytest

from wattle.errors import WattleError
from wattle.venue.prices import DOLLAR
from wattle.venue.shares import equity_market, share_listing


def test_the_first_letter_chooses_the_market():
    markets = [equity_market(letter + "XX") for letter in "3ABCFGMNRSZ"]
    assert markets == [101, 101, 101, 102, 102, 103, 103, 104, 104, 105, 105]


def test_a_share_listed_later_is_as_a_file_would_list_it(files):
    venue = files.load("""
        shares.NEW = { name = "NEW LTD", commodity = 5100, close = 2, block_tier = 2 }
    """).venue
    listing = share_listing("NEW", name="NEW LTD", commodity=5100, close=2 * DOLLAR, block_tier=2)
    assert [listing.underlying] == venue.underlyings
    assert [listing.instrument_class] == venue.classes
    assert [listing.series] == venue.series
    assert listing.instrument_class.name == "NEWQ4EQ"
    assert listing.instrument_class.min_block_value == 500_000 * DOLLAR


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"symbol": ""}, "not a symbol"),
        ({"symbol": "A B"}, "not a symbol"),
        ({"symbol": "ÉA"}, "starts with a letter"),
        ({"name": "x" * 33}, "at most 32"),
        ({"isin": "X" * 13}, "at most 12"),
        ({"close": -DOLLAR}, "negative"),
        ({"close": 1}, "finer than"),
        ({"commodity": 65_536}, "1 to 65535"),
        ({"book_id": 2**32}, "order book ID"),
        ({"block_tier": 4}, "1, 2 or 3"),
    ],
)
def test_what_would_not_fit_the_wire_is_refused(change, cause):
    with pytest.raises(WattleError, match=cause):
        share_listing(**{"symbol": "NEW", "name": "NEW LTD", "commodity": 5100} | change)

import pytest

from wattle.v1.reference import Venue
from wattle.venue import catalogue as catalogue_module
from wattle.venue.catalogue import Catalogue, ListingError
from wattle.venue.shares import share_listing


@pytest.fixture
def catalogue(files):
    return files.catalogue("shares = { ABC.commodity = 5100, XYZ.commodity = 20100 }")


def new_share(symbol="NEW", commodity=5200, **keys):
    return share_listing(symbol, name="", commodity=commodity, **keys)


def test_an_instrument_joins_every_level(catalogue):
    share = catalogue.symbols["XYZ"]
    assert catalogue.instruments[share.series.book_id] is share
    levels = (share.market, share.group, share.type, share.instrument_class)
    assert [level.name for level in levels] == ["EQTY5", "EQT", "Q5EQ", "XYZQ5EQ"]
    assert (share.underlying.symbol, share.partition) == ("XYZ", 2)
    assert share.ticks is catalogue.ticks["shares"]


def test_participant_ids_have_three_digits(catalogue):
    assert [catalogue.participant_id(number) for number in (7, 101)] == ["AU007", "AU101"]


def test_a_listing_becomes_part_of_the_venue(catalogue):
    listing = new_share()
    assert catalogue.add(listing) is catalogue.symbols["NEW"]
    restored = Catalogue(Venue.from_bytes(catalogue.venue.to_bytes())).symbols["NEW"]
    assert restored.series == listing.series
    assert restored.instrument_class == listing.instrument_class


def test_a_further_series_uses_the_class_and_underlying_that_exist(catalogue):
    listing = new_share("ABCCD", 5100, book_id=1)
    listing.series.modifier, listing.underlying.symbol = 200, "ABC"
    assert catalogue.add(listing).instrument_class.name == "ABCQ1EQ"
    assert (len(catalogue.venue.underlyings), len(catalogue.venue.classes)) == (2, 2)


def test_a_listing_cannot_borrow_another_underlyings_commodity(catalogue):
    listing = new_share("NEW", 5100, book_id=1)
    listing.series.modifier = 200
    with pytest.raises(ListingError, match="ABC is already commodity 5100"):
        catalogue.add(listing)


@pytest.mark.parametrize(
    ("listing", "cause"),
    [
        (new_share(close=2_005_000), "previous close of NEW is not on a tick"),
        (new_share("ABC"), "ABC is already listed"),
        (new_share(book_id=105_100), "order book 105100 already exists"),
        (new_share("AAA", 5100, book_id=1), "series code of another instrument"),
        (new_share(commodity=4999), "no partition trades commodity 4999"),
    ],
)
def test_a_listing_that_clashes_changes_nothing(catalogue, listing, cause):
    before = catalogue.venue.to_bytes()
    with pytest.raises(ListingError, match=cause):
        catalogue.add(listing)
    assert catalogue.venue.to_bytes() == before


@pytest.mark.parametrize(
    ("part", "field", "value", "cause"),
    [
        ("series", "group", 6, "market 104 has no instrument group 6"),
        ("underlying", "commodity", 5201, "another commodity code"),
        ("underlying", "linked_commodity", 5300, "linked commodity 5300 is not on partition 1"),
        ("underlying", "linked_commodity", 20_100, "linked commodity 20100 is not on partition 1"),
        ("instrument_class", "market", 101, "does not belong to class"),
        ("instrument_class", "tick_table", "x", "no tick table 'x'"),
        ("instrument_class", "schedule", "x", "no schedule 'x'"),
        ("instrument_class", "lot_size", 0, "needs a lot, contract and maximum size"),
    ],
)
def test_a_listing_whose_parts_do_not_fit(catalogue, part, field, value, cause):
    listing = new_share()
    setattr(getattr(listing, part), field, value)
    with pytest.raises(ListingError, match=cause):
        catalogue.check(listing)


def test_a_full_venue_lists_no_more(catalogue, monkeypatch):
    monkeypatch.setattr(catalogue_module, "MAX_SERIES", 2)
    with pytest.raises(ListingError, match="at most 2 series"):
        catalogue.add(new_share())

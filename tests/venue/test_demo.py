"""What users and outside programs rely on in the demo venue."""

from collections import Counter

import pytest

from tests.venue.files import load
from wattle.v1.reference import CancelOnDisconnect, Product, Profile, Protocol, UserType, Venue
from wattle.venue.calendar import date_number, parse_time, sydney
from wattle.venue.catalogue import Catalogue
from wattle.venue.prices import CENT, DOLLAR, parse_price
from wattle.venue.users import DEMO_PASSWORD, NewUser


@pytest.fixture(scope="module")
def demo():
    return Catalogue(load(None).venue)


def shares_of(venue):
    return [series for series in venue.series if series.group == 200 and series.market != 250]


def series_code(demo, symbol):
    series = demo.symbols[symbol].series
    parts = (series.market, series.group, series.modifier, series.commodity)
    return ".".join(map(str, (demo.venue.exchange.number, *parts, series.expiry, series.strike)))


def test_known_series_have_the_codes_that_asx_gives_them(demo):
    assert series_code(demo, "BHP") == "15.101.200.0.5080.0.0"
    assert series_code(demo, "ASX") == "15.101.200.0.20046.0.0"
    assert series_code(demo, "SFY") == "15.50.207.0.42011.0.0"


def test_bhp(demo):
    bhp = demo.symbols["BHP"]
    assert bhp.series.previous_close == parse_price("45.10")
    assert bhp.instrument_class.name == "BHPQ1EQ"
    assert bhp.instrument_class.price_limits
    assert bhp.instrument_class.max_quantity == 1_000_000_000


@pytest.mark.parametrize(
    ("partition", "commodity"), [(1, 5001), (2, 20001), (3, 35001), (4, 50001)]
)
def test_each_partition_has_a_test_share(demo, partition, commodity):
    share = demo.symbols[f"TST{partition}"]
    assert series_code(demo, f"TST{partition}") == f"15.105.200.0.{commodity}.0.0"
    assert share.partition == partition
    assert share.series.previous_close == 3 * DOLLAR
    assert not share.instrument_class.price_limits


def test_shares_cover_every_partition_tick_band_and_block_tier(demo):
    shares = [demo.instruments[series.book_id] for series in shares_of(demo.venue)]
    assert Counter(share.partition for share in shares) == {1: 11, 2: 11, 3: 11, 4: 11}
    closes = [share.series.previous_close for share in shares]
    assert min(closes) < 10 * CENT
    assert any(10 * CENT < close < 2 * DOLLAR for close in closes)
    tiers = {share.instrument_class.min_block_value // DOLLAR for share in shares}
    assert tiers == {200_000, 500_000, 1_000_000}


def test_other_products(demo):
    assert demo.symbols["SFY"].instrument_class.price_limits
    assert demo.symbols["WTLHA"].market.name == "IRM"
    warrant = demo.symbols["BHPWOA"]
    assert (warrant.group.product, warrant.underlying.linked_commodity) == (Product.OPTION, 5080)
    assert demo.symbols["BHP27MAR18_4500C.AA6"].instrument_class.contract_size == 100
    assert len(demo.instruments) < 250


def test_firms_and_users():
    blueprint = load(None)
    assert [firm.number for firm in blueprint.venue.participants] == [101, 102, 103, 901, 902]
    immediate = CancelOnDisconnect.IMMEDIATE
    assert blueprint.users[:4] == [
        NewUser(Profile("OUCHA1", 101, firm_orders=True), DEMO_PASSWORD),
        NewUser(Profile("OUCHA2", 101, firm_orders=True), DEMO_PASSWORD),
        NewUser(Profile("OUCHB1", 102, firm_orders=True), DEMO_PASSWORD),
        NewUser(
            Profile("OUCHT1", 103, firm_orders=True, cancel_on_disconnect=immediate),
            DEMO_PASSWORD,
            50,
        ),
    ]

    def oi(name, firm, user_type, nominated_by=()):
        profile = Profile(name, firm, Protocol.OI, firm_orders=True, user_type=user_type)
        return NewUser(profile, DEMO_PASSWORD, 0, nominated_by)

    assert blueprint.users[4:9] == [
        oi("OIA1", 101, UserType.TRADING),
        oi("OIB1", 102, UserType.TRADING),
        oi("OIMM", 103, UserType.MARKET_MAKER),
        oi("OIBSP", 901, UserType.SERVICE_PROVIDER, (101,)),
        oi("OIVEND", 902, UserType.VENDOR),
    ]

    def fix(name, firm, account):
        profile = Profile(name, firm, Protocol.FIX, firm_orders=True, accounts=[account])
        return NewUser(profile, DEMO_PASSWORD)

    assert blueprint.users[9:] == [
        fix("ABCO1", 1001, "ABC1"),
        fix("ABCO2", 1001, "ABC1"),
        fix("XYZO1", 1002, "XYZ1"),
    ]


def test_logins_are_open_at_all_hours(demo):
    assert not demo.venue.calendar.availability_hours


@pytest.mark.parametrize("start", ["2000-01-04 10:30", "2028-02-29 23:00", "2099-12-31 10:30"])
def test_any_start_has_the_same_shares_and_nothing_expired(demo, start):
    venue = load(None, start).venue
    assert venue.seed == demo.venue.seed
    assert shares_of(venue) == shares_of(demo.venue)
    assert len(venue.series) == len(demo.venue.series)
    today = date_number(sydney(parse_time(start)).date())
    assert min(series.expiry for series in venue.series if series.expiry) >= today


def test_it_survives_the_bus(demo):
    assert Venue.from_bytes(demo.venue.to_bytes()) == demo.venue

"""What a correct venue file can say."""

import codecs
import re
import time
from pathlib import Path

import pytest

from tests.venue.files import load
from wattle.v1.reference import CancelOnDisconnect, ClockSetting, Partition, Profile, SessionState
from wattle.venue.calendar import format_time, parse_time
from wattle.venue.catalogue import Catalogue
from wattle.venue.loading import load_venue
from wattle.venue.prices import DOLLAR
from wattle.venue.users import NewUser

DOCS = Path(__file__).parents[2] / "docs" / "configuration.md"


def documented_examples():
    return re.findall(r"```toml\n(.*?)```", DOCS.read_text(encoding="utf-8"), re.DOTALL)


def test_the_documented_example(files):
    files.path.write_text(documented_examples()[0])
    blueprint = load(files.path)
    assert [(each.symbol, each.book_id) for each in blueprint.venue.series] == [
        ("ABC", 105_100),
        ("XYZ", 120_100),
    ]
    assert blueprint.users == [NewUser(Profile("TRADE1", 201, firm_orders=True), "Change#Me1")]


def test_the_other_documented_examples_extend_it(files):
    first, *others = documented_examples()
    files.path.write_text("\n".join([first, *others]))
    catalogue = Catalogue(load(files.path).venue)
    assert catalogue.symbols["ABCWOA"].underlying.linked_commodity == 5100
    assert "ABC27MAR18_1100C.AA0" in catalogue.symbols
    assert len(catalogue.venue.partitions) == 2
    assert [each.code for each in catalogue.venue.futures.contracts] == ["AP", "IR", "YT", "XT"]


def test_the_clock_is_as_given():
    venue = load_venue(None, wall_time=7, start=parse_time("2027-03-06 03:00"), speed=2500).venue
    assert venue.clock == ClockSetting(7, parse_time("2027-03-06 03:00"), 2500)


@pytest.mark.parametrize(
    ("now", "day"),
    [
        ("2027-03-01 00:05", "2027-03-01"),
        ("2027-03-01 23:55", "2027-03-01"),
        ("2027-03-06 12:00", "2027-03-05"),
        ("2027-03-07 12:00", "2027-03-08"),
        ("2027-03-26 12:00", "2027-03-25"),  # Good Friday
        ("2028-01-01 12:00", "2027-12-31"),
    ],
)
def test_the_default_start_is_half_past_ten_on_the_nearest_business_day(now, day):
    venue = load_venue(None, wall_time=parse_time(now), start=None, speed=1000).venue
    assert format_time(venue.clock.venue_time) == f"{day} 10:30:00"


def test_the_id_is_random_and_so_is_a_seed_that_is_not_given(files):
    one, other = files.load("").venue, files.load("").venue
    assert one.id != other.id
    assert one.seed != other.seed
    assert files.load("seed = 0").venue.seed == 0


@pytest.mark.parametrize(
    ("written", "price"),
    [
        ("4.35", 4_350_000),  # As a binary float, this is 4.3499999999999996.
        ('"4.35"', 4_350_000),
        ('"$4.350"', 4_350_000),
        ("4", 4_000_000),
        ("1e-3", 1_000),
        ("214_748.36", 214_748_360_000),
    ],
)
def test_prices_are_read_exactly(files, written, price):
    venue = files.load(f"shares.ABC = {{ commodity = 5100, close = {written} }}").venue
    assert venue.series[0].previous_close == price


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("mark", "encoding"),
    [
        (b"", "utf-8"),
        (codecs.BOM_UTF8, "utf-8"),
        (codecs.BOM_UTF16_LE, "utf-16-le"),
        (codecs.BOM_UTF16_BE, "utf-16-be"),
    ],
)
def test_encodings_and_line_ends(files, mark, encoding, line_end):
    lines = ["format = 1", "[shares]", 'ABC = { name = "CAFÉ", commodity = 5100 }']
    files.path.write_bytes(mark + line_end.join(lines).encode(encoding))
    assert load(files.path).venue.series[0].long_name == "CAFÉ"


def test_an_override_changes_only_the_keys_that_it_gives(files):
    catalogue = files.catalogue("""
        exchange.currency = "NZD"
        markets.EQTY1.anonymous = false
        types.Q1EQ = { features = ["icebergs"], purge_floor = false, lot_size = 10 }
        shares.ABC = { commodity = 5100 }
    """)
    assert (catalogue.venue.exchange.number, catalogue.venue.exchange.currency) == (15, "NZD")
    share = catalogue.symbols["ABC"]
    assert (share.market.anonymous, share.market.schedule) == (False, "equities")
    assert (share.type.icebergs, share.type.centre_point) == (True, False)
    assert share.type.purge_floor is None
    assert share.instrument_class.lot_size == 10
    assert catalogue.markets[102].anonymous


def test_an_override_does_not_outlast_its_file(files):
    files.load("markets.EQTY1.anonymous = false")
    assert files.catalogue("").markets[101].anonymous


def test_false_removes_a_built_in_entry(files):
    venue = files.load("partitions = { 1 = { last = 65535 }, 2 = false, 3 = false, 4 = false }")
    assert venue.venue.partitions == [Partition(1, 5000, 65_535)]


def test_one_schedule_for_the_whole_venue(files):
    venue = files.load("""
        schedule = "always-open"
        shares.ABC = { commodity = 5100, schedule = "quote-display" }
    """).venue
    assert {market.schedule for market in venue.markets} == {"always-open"}
    assert {each.schedule for each in [*venue.types, *venue.classes]} == {""}


def test_a_schedule_of_ones_own(files):
    catalogue = files.catalogue("""
        schedules.short = [
            { at = "02:25", state = "pre_open" },
            { at = 20:29:30, state = "OPEN", random_seconds = 30 },
        ]
        shares.ABC = { commodity = 5100, schedule = "short" }
    """)
    assert catalogue.symbols["ABC"].instrument_class.schedule == "short"
    steps = [(step.state, step.at) for step in catalogue.schedules["short"].steps]
    assert steps == [(SessionState.PRE_OPEN, 8700), (SessionState.OPEN, 73_770)]


def test_the_usual_calendar_runs_from_the_year_before_to_2099(files):
    calendar = files.load("").venue.calendar
    assert (calendar.holidays[0], calendar.holidays[-1]) == (2026_01_01, 2099_12_28)
    assert calendar.early_closes[:6] == [
        *(2026_12_24, 2026_12_31),
        *(2027_12_24, 2027_12_31),
        *(2028_12_22, 2028_12_29),
    ]


def test_a_file_adds_dates_or_gives_its_own(files):
    dates = 'holidays = [2027-12-24], early_closes = ["2027-03-25"]'
    added = files.load(f"calendar = {{ {dates} }}").venue.calendar
    assert {2027_12_24, 2027_12_27} <= set(added.holidays)
    assert added.early_closes[2:5] == [2027_03_25, 2027_12_23, 2027_12_31]

    own = files.load(f"calendar = {{ {dates}, usual_dates = false, availability_hours = true }}")
    calendar = own.venue.calendar
    assert (calendar.holidays, calendar.early_closes) == ([2027_12_24], [2027_03_25])
    assert calendar.availability_hours


def test_a_class_overrides_its_type(files):
    catalogue = files.catalogue("""
        underlyings.FUND = { commodity = 42000, name = "A FUND" }
        series.FUND = { type = "WETF", underlying = "FUND" }
        [classes.FUNDS]
        type = "WETF"
        underlying = "FUND"
        price_limits = false
        min_block_value = 50_000
    """)
    fund = catalogue.symbols["FUND"]
    assert (fund.series.long_name, fund.instrument_class.name) == ("A FUND", "FUNDS")
    assert not fund.instrument_class.price_limits
    assert fund.instrument_class.min_block_value == 50_000 * DOLLAR


def test_a_second_series_joins_a_shares_class(files):
    catalogue = files.catalogue("""
        shares.ABC = { commodity = 5100 }
        series.ABCCD = { type = "Q1EQ", underlying = "ABC", modifier = 200 }
    """)
    assert catalogue.symbols["ABCCD"].instrument_class.name == "ABCQ1EQ"


def test_assigned_book_ids_avoid_those_that_are_given(files):
    venue = files.load("""
        shares.ABC = { commodity = 5100, book_id = 7 }
        series.A = { type = "WEQA", underlying = "ABC" }
        series.B = { type = "WEQY", underlying = "ABC", book_id = 200_001 }
    """).venue
    assert [series.book_id for series in venue.series] == [7, 200_002, 200_001]


def test_every_option_of_a_user(files):
    blueprint = files.load("""
        participants.7 = { preferencing = true }
        [users.trade1]
        participant = 7
        password = "secret"
        protocol = "OUCH"
        throttle = 750
        cancel_on_disconnect = "21s"
        reject_unconfirmed = true
        firm_orders = true
    """)
    profile = Profile(
        name="TRADE1",
        participant=7,
        cancel_on_disconnect=CancelOnDisconnect.AFTER_21_SECONDS,
        reject_unconfirmed=True,
        firm_orders=True,
    )
    assert blueprint.users == [NewUser(profile, "secret", 750)]
    assert blueprint.venue.participants[0].preferencing


def test_a_venue_the_size_of_asx_loads_in_seconds(files):
    shares = [f"shares.S{n} = {{ commodity = {5000 + n}, close = 10 }}" for n in range(2500)]
    ladder = "{ low = 1, high = 25, step = 1 }"
    chains = [
        f'[[chains]]\nunderlying = "S{n}"\nmonths = 10\nladder = {ladder}' for n in range(100)
    ]
    started = time.process_time()
    catalogue = files.catalogue("\n".join(shares + chains))
    assert time.process_time() - started < 10
    assert len(catalogue.instruments) == len(catalogue.symbols) == 52_500

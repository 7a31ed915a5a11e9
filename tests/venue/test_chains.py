"""Chains of options and futures, and expiries that follow the start."""

import pytest

from wattle.venue.prices import DOLLAR

SHARE = "shares.ABC = { commodity = 5100 }\n"


def options(files, keys, start="2027-03-01 10:30"):
    return files.load(SHARE + f'chains = [{{ underlying = "ABC", {keys} }}]', start).venue.series[
        1:
    ]


def expiries(files, keys, start):
    return [
        each.expiry for each in options(files, f'types = ["AACO"], strikes = [1], {keys}', start)
    ]


def test_options_are_named_as_at_asx(files):
    listed = files.load("""
        shares.ABC = { commodity = 5100 }
        types.AACO.strike_unit = 0.001
        types.AAPO.strike_unit = 0.001
        chains = [{ underlying = "ABC", months = 1, strikes = [10.50, 0.125] }]
    """).venue.series[1:]
    assert [(each.symbol, each.long_name, each.group, each.strike) for each in listed] == [
        ("ABC27MAR18_12.5C.AA0", "MAR-27 CALL OPT 12.5 [ABCAA0]", 6, 125_000),
        ("ABC27MAR18_12.5P.AA1", "MAR-27 PUT OPT 12.5 [ABCAA1]", 7, 125_000),
        ("ABC27MAR18_1050C.AA2", "MAR-27 CALL OPT 1050 [ABCAA2]", 6, 10_500_000),
        ("ABC27MAR18_1050P.AA3", "MAR-27 PUT OPT 1050 [ABCAA3]", 7, 10_500_000),
    ]


def test_index_strikes_are_named_in_points(files):
    [call] = options(files, 'types = ["IECO"], months = 1, strikes = [5800]')
    assert (call.symbol, call.market, call.strike) == ("ABC27MAR18_5800EC.AA0", 1, 5800 * DOLLAR)


def test_futures_are_named_as_at_asx(files):
    listed = options(files, 'types = ["IFUT"], expiries = [2034-12-21, 2035-03-15]')
    assert [(each.symbol, each.long_name, each.market, each.group) for each in listed] == [
        ("ABC34DECF.4Z", "ABC FUT DEC-34 [ABC4Z]", 1, 4),
        ("ABC35MARF.5H", "ABC FUT MAR-35 [ABC5H]", 1, 4),
    ]


def test_a_future_is_listed_once_an_expiry_among_options(files):
    listed = options(files, 'types = ["AFUT", "AEFC"], months = 1, strikes = [0.01, 0.02]')
    assert [(each.symbol, each.strike) for each in listed] == [
        ("ABC27MARF.7H", 0),
        ("ABC27MAR18_1L.AA0", 10_000),
        ("ABC27MAR18_2L.AA1", 20_000),
    ]


def test_a_long_name_that_is_too_long_keeps_its_asx_code(files):
    venue = files.load("""
        shares.ABCDEF = { commodity = 5100 }
        chains = [{ underlying = "ABCDEF", months = 1, strikes = [1000] }]
    """).venue
    assert venue.series[1].long_name == "MAR-27 CALL OPT [ABCDEFAA0]"


def test_a_ladder_and_a_list_of_strikes_combine(files):
    keys = "months = 1, strikes = [2, 9], ladder = { low = 1, high = 3.5, step = 1 }"
    assert [each.strike // DOLLAR for each in options(files, keys)] == [1, 1, 2, 2, 3, 3, 9, 9]


def test_two_chains_on_one_underlying_share_no_clearing_code(files):
    venue = files.load("""
        shares.ABC = { commodity = 5100 }
        chains = [
            { underlying = "ABC", months = 1, strikes = [1] },
            { underlying = "ABC", months = 1, strikes = [1], types = ["AECO"] },
        ]
    """).venue
    assert [each.symbol[-3:] for each in venue.series[1:]] == ["AA0", "AA1", "AA2"]


@pytest.mark.parametrize(
    ("start", "listed"),
    [
        ("2021-12-01 10:30", [2021_12_16, 2022_01_20]),
        ("2021-12-16 10:30", [2021_12_16, 2022_01_20]),
        ("2021-12-17 10:30", [2022_01_20, 2022_02_17]),
    ],
)
def test_monthly_expiries_are_the_coming_third_thursdays(files, start, listed):
    assert expiries(files, "months = 2", start) == listed


def test_an_expiry_on_a_holiday_moves_to_the_day_before(files):
    venue = files.load("""
        calendar.holidays = [2027-03-18]
        shares.ABC = { commodity = 5100 }
        chains = [{ underlying = "ABC", months = 1, strikes = [1] }]
    """).venue
    assert venue.series[1].expiry == 2027_03_17


@pytest.mark.parametrize(
    ("written", "expiry"),
    [
        ('"+0d"', 2027_08_31),
        ('"+4d"', 2027_09_06),  # From Saturday
        ('"+2w"', 2027_09_14),
        ('"+6m"', 2028_02_29),
        ('"+5y"', 2032_08_31),
        ("2027-09-04", 2027_09_04),
        ('"2020-01-01"', 2020_01_01),  # A file that has aged must still let its venue restart.
    ],
)
def test_ways_to_write_an_expiry(files, written, expiry):
    assert expiries(files, f"expiries = [{written}]", "2027-08-31 10:30") == [expiry]


def test_expiries_that_meet_are_listed_once(files):
    assert expiries(files, 'months = 1, expiries = ["+17d"]', "2027-03-01 10:30") == [2027_03_18]

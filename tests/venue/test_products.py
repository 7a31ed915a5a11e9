"""Indices, warrants, notes and the other facts that reference queries give."""

import pytest

from tests.venue.files import load
from wattle.oi.naming import Names
from wattle.v1.reference import Clearer, Constituent, Coupon, LiabilityLimit, Product
from wattle.venue.prices import CENT, DOLLAR

INDEX = """
shares.ABC = { commodity = 5100, close = 10 }
shares.XYZ = { commodity = 20100, close = 4 }
shares.NEW = { commodity = 20200 }
underlyings.IDX = { commodity = 35000, asset = "index" }
"""


def index(keys, kind="DIDX"):
    return INDEX + f'series.IDX = {{ type = "{kind}", underlying = "IDX", {keys} }}'


@pytest.fixture(scope="module")
def demo():
    return Names(load(None).venue)


def test_constituents_are_held_in_proportion_to_their_parts_of_the_close(files):
    catalogue = files.catalogue(index("close = 1000, constituents = { ABC = 3, XYZ = 1 }"))
    assert catalogue.symbols["IDX"].series.constituents == [
        Constituent(105100, 75 * 10**9),
        Constituent(120100, 625 * 10**8),
    ]


@pytest.mark.parametrize("symbol", ["XJO", "YSFY"])
def test_a_demo_index_is_worth_its_close_at_its_constituents_closes(demo, symbol):
    listed = demo.catalogue.symbols[symbol]
    closes = {each.book_id: each.previous_close for each in demo.catalogue.venue.series}
    worth = sum(closes[part.book_id] * part.weight for part in listed.series.constituents)
    assert worth // 10**9 == listed.series.previous_close
    assert listed.group.product is Product.NONE


@pytest.mark.parametrize(
    ("symbol", "code"),
    [
        ("YSFY", "15.110.210.0.35027.0.0"),
        ("BHP27MAR18_4500C.AA6", "15.2.6.0.5080.19570.4500"),
        ("BHPWOB.2", "15.50.166.1.5665.19745.474927"),
        ("XJO27MAR18_8500EC.AA4", "15.1.1.0.35010.19570.8500"),
        ("XJO27MARF.7H", "15.1.4.0.35010.19570.0"),
        ("PRC", "15.250.200.0.5002.0.0"),
    ],
)
def test_series_codes_of_the_demo(demo, symbol, code):
    assert str(demo.series(demo.catalogue.symbols[symbol].series.book_id)) == code


def test_the_demo_lists_something_in_every_market(demo):
    venue = demo.catalogue.venue
    assert {each.market for each in venue.series} == {each.code for each in venue.markets}


def test_a_table_is_in_points_only_if_the_file_says_so(files):
    tables = files.catalogue("""
        tick_tables.index-cents = [{ low = 0.0005, high = 1, tick = 0.0005 }]
        tick_tables.whole = [{ low = 1, high = 100, tick = 1 }]
        price_units.whole = "points"
    """).tick_tables
    assert (tables["whole"].in_points, tables["whole"].premium_unit) == (True, DOLLAR // 10)
    cents = tables["index-cents"]
    assert (cents.in_points, cents.premium_unit) == (False, CENT // 100)


def test_a_coupon(files):
    [note] = files.load("""
        underlyings.N = { commodity = 45000, coupon = { percent = 5.25, maturity = "+5y" } }
    """).venue.underlyings
    assert note.coupon == Coupon(100 * DOLLAR, 52_500, 2, 2032_03_01)


def test_a_firm_clears_for_itself_unless_it_names_clearers(files):
    own, other = files.load("""
        participants.1 = { name = "ONE" }
        participants.2 = { clearers = { 7 = "BANK", A = "DESK" }, liability_limits = { WAR = 500 } }
    """).venue.participants
    assert (own.clearers, own.liability_limits) == ([Clearer("1", "ONE")], [])
    assert other.clearers == [Clearer("7", "BANK"), Clearer("A", "DESK")]
    assert other.liability_limits == [LiabilityLimit(50, 500 * DOLLAR)]


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        (index("constituents = { ABC = 1 }"), "needs a close"),
        (index("close = 1, constituents = { ABC = 1 }", "WETF"), "only an index"),
        (index("close = 1, constituents = { QQQ = 1 }"), "there is no series 'QQQ'"),
        (index("close = 1, constituents = { IDX = 1 }"), "must be traded"),
        (index("close = 1, constituents = { NEW = 1 }"), "and have a close"),
        (index("strike = 0.125", "AACO"), "strike: 0.125 is not a multiple of the strike_unit"),
        (index("strike = 8500.5", "IECO"), "not a multiple of the strike_unit, 1.00"),
        (index('expiry = "+90y"', "IFUT"), "is after 2116"),
        (index("strike = 1", "AACO") + "\ntypes.AACO.strike_unit = 1", "must be at most 0.01"),
        ("types.AACO.strike_unit = 0.05", "must be 0.0001, 0.001, 0.01, 0.1 or 1"),
        ('price_units.nothing = "points"', "there is no tick table 'nothing'"),
        (
            INDEX
            + 'chains = [{ underlying = "ABC", types = ["AFUT"], months = 1, strikes = [1] }]',
            "futures have no strikes",
        ),
        (
            INDEX
            + 'chains = [{ underlying = "ABC", types = ["WEQA"], months = 1, strikes = [1] }]',
            "not a type of call, put or future",
        ),
        (
            'underlyings.N = { commodity = 45000, coupon = { percent = 101, maturity = "+1y" } }',
            "from 0 to 100",
        ),
        ('participants.1.clearers = { 12 = "BANK" }', "one digit or capital letter"),
        ("participants.1.liability_limits = { NOPE = 5 }", "there is no market 'NOPE'"),
        ("participants.1.liability_limits = { WAR = 0.5 }", "whole dollars"),
        (f"tick_tables.t = [{'{ low = 1, high = 1, tick = 1 },' * 101}]", "at most 100 entries"),
    ],
    ids=lambda value: value[-30:],
)
def test_what_does_not_fit_is_refused(files, text, complaint):
    assert complaint in files.error(text)

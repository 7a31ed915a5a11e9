"""The structure that every venue starts from, against ASX's published tables."""

from datetime import timedelta

import pytest

from tests.venue.files import load
from wattle.venue.catalogue import Catalogue
from wattle.venue.prices import WIRE_UNIT

EVENING = "ADJUST 16:21:30, ADJUST_ON 16:42:00, "
NIGHT = "PURGE_ORDERS 18:50:00, SYSTEM_MAINTENANCE 18:59:00, CLOSE 19:00:00"
CLOSING = "PRE_CSPA 16:00:00, CSPA 16:10:00+30, POST_CLOSE 16:11:00, " + EVENING + NIGHT
MORNING = "CLOSE 2:25:00, PRE_OPEN 7:00:00, "

COMBINATION_TYPES = "E1TM E2TM E3TM E4TM E5TM WTMC RTMC STMC ITMC PDTM SSTC ISTC"


@pytest.fixture(scope="module")
def base():
    return Catalogue(load(None).venue)


def test_partitions(base):
    edges = (4999, 5000, 19_999, 20_000, 34_999, 35_000, 49_999, 50_000, 62_999, 63_000)
    assert [base.partition_of(code) for code in edges] == [0, 1, 1, 2, 2, 3, 3, 4, 4, 0]


def test_schedules(base):
    def shown(step):
        late = f"+{step.random_seconds}" if step.random_seconds else ""
        return f"{step.state.name} {timedelta(seconds=step.at)}{late}"

    assert {name: ", ".join(map(shown, each.steps)) for name, each in base.schedules.items()} == {
        "equities": MORNING + "OSPA 9:59:00+15, OPEN 9:59:45+15, " + CLOSING,
        "quote-display": "CLOSE 2:25:00, OPEN_QUOTE_DISPLAY 7:00:00, ADJUST 18:45:00, " + NIGHT,
        "index-warrants": MORNING + "OPEN 9:49:45+30, " + CLOSING,
        "stock-derivatives": MORNING
        + "OPEN 10:00:05, LATE_TRADING 16:20:00, PURGE_ORDERS 17:00:00, CLOSE 19:00:00",
        "index-derivatives": MORNING
        + "OPEN 9:49:45+30, PRE_NIGHT_TRADING 17:00:00, OPEN_NIGHT_TRADING 17:29:45+30, "
        + "PURGE_ORDERS 18:50:00, CLOSE 19:00:00",
        "always-open": "OPEN 2:25:00",
    }


def test_the_share_tick_table_is_the_one_on_itch(base):
    bands = [(band.tick, band.low, band.high) for band in base.ticks["shares"].bands]
    on_itch = [(10, 10, 990), (50, 1000, 19_990), (100, 20_000, 2_147_483_600)]
    assert bands == [tuple(price * WIRE_UNIT for price in band) for band in on_itch]


def test_derivatives_and_structured_products_show_the_broker(base):
    named = {market.name for market in base.markets.values() if not market.anonymous}
    assert named == {"AUS", "INDEX", "WAR", "QDB"}


@pytest.mark.parametrize(
    ("feature", "others"),
    [
        ("centre_point", "WETF"),
        ("icebergs", "WETF RFIX RGL"),
        ("undisclosed", "WETF RFIX RGL"),
        ("crossing_prevention", "WETF RFIX WEQA WEQY WEBA WINB WINZ"),
        ("short_selling", f"WETF RFIX RGL UMIU PEQT {COMBINATION_TYPES}"),
        ("price_stabilisation", "WETF RFIX RGL UMIU PEQT"),
    ],
)
def test_which_types_besides_shares_offer_a_feature(base, feature, others):
    offering = {each.name for each in base.types.values() if getattr(each, feature)}
    assert offering == {"Q1EQ", "Q2EQ", "Q3EQ", "Q4EQ", "Q5EQ", *others.split()}


def test_types_that_leave_their_markets_schedule(base):
    assert {each.name: each.schedule for each in base.types.values() if each.schedule} == {
        "WINB": "index-warrants",
        "WINZ": "index-warrants",
        "RGL": "quote-display",
    }

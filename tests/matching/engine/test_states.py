import pytest

from tests.support.market import MONDAY, Market, demo_venue
from wattle.v1.commands import Level, Scope, SetState
from wattle.v1.events import LevelChanged, StateChanged
from wattle.v1.reference import SessionState
from wattle.venue.calendar import parse_time
from wattle.venue.rejects import Reject

ALL = {"enter", "improve", "enlarge", "worsen", "reduce", "cancel"}
WORSEN = {"worsen", "reduce", "cancel"}
ALLOWED = {
    "OPEN": ALL | {"match"},
    "OPEN_NIGHT_TRADING": ALL | {"match"},
    "OPEN_QUOTE_DISPLAY": ALL,
    "PRE_OPEN": ALL,
    "PRE_CSPA": ALL,
    "PRE_NR": ALL,
    "PRE_NIGHT_TRADING": ALL,
    "REG_HALT": ALL,
    "POST_CLOSE": {"enter", "match", "enlarge", "reduce", "cancel"},
    "ADJUST": WORSEN,
    "ADJUST_ON": WORSEN,
    "LATE_TRADING": WORSEN,
    "TRADING_HALT": WORSEN,
    "OSPA": {"cancel"},
    "CSPA": {"cancel"},
    "SUSPEND": {"cancel"},
    "CANCEL_ONLY": {"cancel"},
    "ENQUIRE": set(),
    "PURGE_ORDERS": set(),
    "SYSTEM_MAINTENANCE": set(),
    "CLOSE": set(),
}


def set_at(market, level, name, **options):
    series = market.instrument.series
    linked = level is Level.LINKED_UNDERLYING
    commodity = market.instrument.underlying.linked_commodity if linked else series.commodity
    scope = Scope(level, series.market, series.group, commodity, series.book_id)
    return market.change(SetState(scope, SessionState[name], **options))


def test_the_table_has_all_21_states():
    assert len(ALLOWED) == 21
    assert set(ALLOWED) == set(SessionState.__members__) - {"NONE"}


@pytest.mark.parametrize(("state", "allowed"), ALLOWED.items())
def test_what_each_state_allows(post_close, state, allowed):
    market = post_close
    orders = [market.buy(100, "3.00") for _ in range(6)]
    set_at(market, Level.MARKET, state)
    tries = {
        "enter": market.sell(1, "3.00"),
        "improve": market.amend(orders[1], price="3.01"),
        "enlarge": market.amend(orders[2], 101),
        "worsen": market.amend(orders[3], price="2.99"),
        "reduce": market.amend(orders[4], 99),
        "cancel": market.cancel(orders[5]),
    }
    done = {name for name, outcome in tries.items() if outcome.reject is None}
    assert done | ({"match"} if tries["enter"].deals else set()) == allowed


def test_the_manuals_active_state_example():
    """Business Information 4.6.3."""
    market = Market(venue=demo_venue(f"{MONDAY} 02:25"))
    assert market.state == "CLOSE"
    market.set_clock("10:00")
    assert market.state == "OPEN"
    market.set_clock("11:30")
    set_at(market, Level.UNDERLYING, "PRE_NR", until=parse_time(f"{MONDAY} 11:40"))
    market.set_clock("11:39:59")
    assert market.state == "PRE_NR"
    market.set_clock("11:40")
    assert market.state == "OPEN"
    market.set_clock("19:00")
    assert market.state == "CLOSE"


def test_the_lowest_level_gives_the_trading_state_whatever_its_priority(market):
    steps = [
        (Level.MARKET, "ENQUIRE", "ENQUIRE"),
        (Level.TYPE, "ADJUST", "ADJUST"),
        (Level.CLASS, "OPEN", "OPEN"),
        (Level.TYPE, "NONE", "OPEN"),
        (Level.CLASS, "NONE", "ENQUIRE"),
        (Level.MARKET, "NONE", "OPEN"),
    ]
    for level, state, active in steps:
        set_at(market, level, state)
        assert market.state == active


def test_the_highest_priority_gives_the_instrument_state_whatever_its_level():
    warrant = Market("BHPWOA")
    steps = [
        (Level.UNDERLYING, "PRE_NR", "PRE_NR"),
        (Level.SERIES, "REG_HALT", "PRE_NR"),
        (Level.LINKED_UNDERLYING, "TRADING_HALT", "TRADING_HALT"),
        (Level.SERIES, "SUSPEND", "SUSPEND"),
        (Level.SERIES, "NONE", "TRADING_HALT"),
        (Level.LINKED_UNDERLYING, "NONE", "PRE_NR"),
    ]
    for level, state, active in steps:
        set_at(warrant, level, state)
        assert warrant.state == active


@pytest.mark.parametrize(
    ("trading", "instrument", "active"),
    [
        ("PRE_CSPA", "REG_HALT", "PRE_CSPA"),
        ("PRE_CSPA", "LATE_TRADING", "LATE_TRADING"),
        ("LATE_TRADING", "PRE_CSPA", "PRE_CSPA"),
        ("CSPA", "PRE_NR", "PRE_NR"),
        ("PURGE_ORDERS", "SUSPEND", "PURGE_ORDERS"),
    ],
)
def test_the_instrument_state_wins_from_equal_priority_up(market, trading, instrument, active):
    set_at(market, Level.MARKET, trading)
    set_at(market, Level.SERIES, instrument)
    assert market.state == active


def test_a_halt_of_an_underlying_reaches_its_options_and_nothing_else():
    market = Market("BHP")
    halted = {each.book_id for each in set_at(market, Level.UNDERLYING, "SUSPEND").of(StateChanged)}
    symbols = market.catalogue.symbols
    family = [symbol for symbol in symbols if symbol == "BHP" or symbol.startswith("BHP27")]
    assert halted == {symbols[symbol].series.book_id for symbol in family}


def test_a_state_that_is_outranked_is_announced_for_its_level_but_for_no_book(market):
    market.set_state("SUSPEND")
    (event,) = set_at(market, Level.UNDERLYING, "PRE_NR").market
    assert (type(event), event.scope.level) == (LevelChanged, Level.UNDERLYING)
    assert (event.state, market.state) == (SessionState.PRE_NR, "SUSPEND")


def test_a_market_state_holds_against_the_schedule_until_the_night(market):
    set_at(market, Level.MARKET, "CANCEL_ONLY")
    market.set_clock("23:00")
    assert market.state == "CANCEL_ONLY"
    market.set_clock("2027-03-02 10:30")
    assert market.state == "OPEN"


def test_a_suspension_outlives_a_restart_and_the_night(market):
    market.set_state("SUSPEND")
    market.restart()
    market.set_clock("2027-03-02 10:30")
    market.log_in_all()
    assert market.buy(1, "3.00").reject is Reject.STATE_FORBIDS

import pytest

from wattle.errors import WattleError
from wattle.v1.reference import SessionState
from wattle.venue.states import STATES, Access, Matching, parse_state

# Appendix 1 of the business manual: each identifier's name and priority.
PUBLISHED = {
    1: ("PRE_NR", 42),
    2: ("TRADING_HALT", 75),
    3: ("SUSPEND", 100),
    4: ("ADJUST", 70),
    5: ("PRE_OPEN", 41),
    6: ("ENQUIRE", 90),
    8: ("ADJUST_ON", 71),
    9: ("CLOSE", 120),
    10: ("CSPA", 40),
    11: ("LATE_TRADING", 30),
    12: ("OPEN", 10),
    13: ("OPEN_NIGHT-TRADING", 10),
    14: ("PRE_CSPA", 30),
    15: ("PRE_NIGHT-TRADING", 80),
    16: ("PURGE_ORDERS", 110),
    17: ("SYSTEM_MAINTENANCE", 111),
    18: ("OPEN_QUOTE-DISPLAY", 10),
    21: ("REG_HALT", 25),
    23: ("CANCEL_ONLY", 85),
    24: ("OSPA", 35),
    25: ("POST_CLOSE", 37),
}


def test_identifiers_names_and_priorities():
    assert {state: (rules.name, rules.priority) for state, rules in STATES.items()} == PUBLISHED
    assert set(STATES) == set(SessionState) - {SessionState.NONE}


@pytest.mark.parametrize(
    ("access", "names"),
    [
        (Access.ENQUIRE, "CLOSE ENQUIRE PURGE_ORDERS SYSTEM_MAINTENANCE"),
        (Access.CANCEL, "OSPA CSPA SUSPEND CANCEL_ONLY"),
        (Access.WORSEN, "ADJUST ADJUST_ON LATE_TRADING TRADING_HALT"),
    ],
)
def test_states_that_refuse_new_orders(access, names):
    assert {rules.name for rules in STATES.values() if rules.access is access} == set(names.split())


@pytest.mark.parametrize(
    ("matching", "names"),
    [
        (Matching.CALL, "PRE_OPEN PRE_CSPA PRE_NR REG_HALT PRE_NIGHT-TRADING"),
        (Matching.AUCTION, "OSPA CSPA"),
        (Matching.CONTINUOUS, "OPEN OPEN_NIGHT-TRADING"),
        (Matching.CLOSING_PRICE, "POST_CLOSE"),
    ],
)
def test_how_states_match(matching, names):
    found = {rules.name for rules in STATES.values() if rules.matching is matching}
    assert found == set(names.split())


def test_names_are_read_in_any_case_and_with_either_dash():
    assert {parse_state(name): name for name, _ in PUBLISHED.values()}.keys() == PUBLISHED.keys()
    assert parse_state(" pre-open ") is SessionState.PRE_OPEN


@pytest.mark.parametrize("name", ["", "NONE", "HALT"])
def test_an_unknown_name_lists_the_known_ones(name):
    with pytest.raises(WattleError, match="choose from ADJUST, ADJUST_ON, "):
        parse_state(name)

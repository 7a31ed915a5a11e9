"""The venue's values as MDP spells them. Prices need nothing: its denominator is ours."""

from datetime import date
from typing import Final

from wattle.protocols import mdp
from wattle.v1.orders import Side
from wattle.v1.reference import SessionState
from wattle.venue.calendar import date_of
from wattle.venue.states import STATES, Matching

EPOCH = date(1970, 1, 1)
SIDES: Final = {Side.BUY: mdp.Side.BUY, Side.SELL: mdp.Side.SELL}

_NAMED_STATES = {
    SessionState.REG_HALT: mdp.SessionState.REGULATORY_HALT,
    SessionState.CLOSE: mdp.SessionState.CLOSED,
    SessionState.SYSTEM_MAINTENANCE: mdp.SessionState.MAINTENANCE,
}
_STATES_BY_MATCHING = {
    Matching.CALL: mdp.SessionState.PRE_OPEN,
    Matching.CONTINUOUS: mdp.SessionState.OPEN,
    Matching.CLOSING_PRICE: mdp.SessionState.OPEN,
}


def session_state(state: SessionState) -> mdp.SessionState:
    """The operator can put a book in any of ASX Trade's states, and MDP has only six."""
    by_matching = _STATES_BY_MATCHING.get(STATES[state].matching, mdp.SessionState.HALTED)
    return _NAMED_STATES.get(state, by_matching)


def days_since_epoch(business_date: int) -> int:
    return (date_of(business_date) - EPOCH).days


def alpha(text: str) -> str:
    """Only Latin-1's printing characters may be sent."""
    spaced = " ".join(text.split())
    return "".join(each if each <= "\xff" and each.isprintable() else "?" for each in spaced)

"""ASX Trade's session states: their priorities, and what each allows."""

from enum import Enum
from typing import Final

from wattle.errors import WattleError
from wattle.v1.reference import SessionState


class Access(Enum):
    """What participants may do. Each level includes those before it."""

    ENQUIRE = 0
    CANCEL = 1
    WORSEN = 2  # Amendments that neither improve the price nor raise the quantity.
    ENTER = 3


class Matching(Enum):
    NONE = 0
    CALL = 1  # Orders gather for an auction, and the book may cross.
    AUCTION = 2  # One uncrossing, as the state begins.
    CONTINUOUS = 3
    CLOSING_PRICE = 4  # Continuous, but only at the closing auction's price.


class StateRules:
    def __init__(self, name: str, priority: int, access: Access, matching: Matching) -> None:
        self.name = name
        self.state = SessionState[name.replace("-", "_")]
        self.priority = priority
        self.access = access
        self.matching = matching


STATES: Final[dict[SessionState, StateRules]] = {
    rules.state: rules
    for rules in (
        StateRules("OPEN", 10, Access.ENTER, Matching.CONTINUOUS),
        StateRules("OPEN_NIGHT-TRADING", 10, Access.ENTER, Matching.CONTINUOUS),
        StateRules("OPEN_QUOTE-DISPLAY", 10, Access.ENTER, Matching.NONE),
        StateRules("REG_HALT", 25, Access.ENTER, Matching.CALL),
        StateRules("LATE_TRADING", 30, Access.WORSEN, Matching.NONE),
        StateRules("PRE_CSPA", 30, Access.ENTER, Matching.CALL),
        StateRules("OSPA", 35, Access.CANCEL, Matching.AUCTION),
        StateRules("POST_CLOSE", 37, Access.ENTER, Matching.CLOSING_PRICE),
        StateRules("CSPA", 40, Access.CANCEL, Matching.AUCTION),
        StateRules("PRE_OPEN", 41, Access.ENTER, Matching.CALL),
        StateRules("PRE_NR", 42, Access.ENTER, Matching.CALL),
        StateRules("ADJUST", 70, Access.WORSEN, Matching.NONE),
        StateRules("ADJUST_ON", 71, Access.WORSEN, Matching.NONE),
        StateRules("TRADING_HALT", 75, Access.WORSEN, Matching.NONE),
        StateRules("PRE_NIGHT-TRADING", 80, Access.ENTER, Matching.CALL),
        StateRules("CANCEL_ONLY", 85, Access.CANCEL, Matching.NONE),
        StateRules("ENQUIRE", 90, Access.ENQUIRE, Matching.NONE),
        StateRules("SUSPEND", 100, Access.CANCEL, Matching.NONE),
        StateRules("PURGE_ORDERS", 110, Access.ENQUIRE, Matching.NONE),
        StateRules("SYSTEM_MAINTENANCE", 111, Access.ENQUIRE, Matching.NONE),
        StateRules("CLOSE", 120, Access.ENQUIRE, Matching.NONE),
    )
}


def parse_state(name: str) -> SessionState:
    state = SessionState.__members__.get(name.strip().upper().replace("-", "_"))
    if state is None or state is SessionState.NONE:
        known = ", ".join(sorted(rules.name for rules in STATES.values()))
        raise WattleError(f"{name!r} is not a session state: choose from {known}")
    return state

"""Finds an instrument's active state, from the states set along its product hierarchy."""

from typing import TypeAlias

from wattle.v1.commands import Level, Scope, SetState
from wattle.v1.reference import SessionState
from wattle.venue.catalogue import Instrument
from wattle.venue.clock import NEVER
from wattle.venue.states import STATES, StateRules

Node: TypeAlias = tuple[Level, int, int, int]


def node_of(scope: Scope) -> Node:
    level = scope.level
    if level is Level.SERIES:
        return level, scope.book_id, 0, 0
    if level is Level.UNDERLYING or level is Level.LINKED_UNDERLYING:
        return level, scope.commodity, 0, 0
    group = 0 if level is Level.MARKET else scope.group
    return level, scope.market, group, scope.commodity if level is Level.CLASS else 0


def instrument_nodes(instrument: Instrument) -> list[Node]:
    series, linked = instrument.series, instrument.underlying.linked_commodity
    nodes = [(Level.SERIES, series.book_id, 0, 0), (Level.UNDERLYING, series.commodity, 0, 0)]
    return [*nodes, (Level.LINKED_UNDERLYING, linked, 0, 0)] if linked else nodes


def trading_nodes(instrument: Instrument) -> list[tuple[Node, str]]:
    """Lowest level first, each with its schedule, if it has one."""
    market, group = instrument.series.market, instrument.series.group
    own_class = instrument.instrument_class
    return [
        ((Level.CLASS, market, group, own_class.commodity), own_class.schedule),
        ((Level.TYPE, market, group, 0), instrument.type.schedule),
        ((Level.MARKET, market, 0, 0), instrument.market.schedule),
    ]


def covers(scope: Scope, instrument: Instrument) -> bool:
    trading = [node for node, _ in trading_nodes(instrument)]
    return node_of(scope) in instrument_nodes(instrument) + trading


class Hierarchy:
    """The states that are set by hand or by a halt, rather than by a schedule."""

    def __init__(self) -> None:
        self.overrides: dict[Node, SetState] = {}

    def set(self, change: SetState) -> None:
        if change.state is SessionState.NONE:
            self.overrides.pop(node_of(change.scope), None)
        else:
            self.overrides[node_of(change.scope)] = change

    def series_state(self, book_id: int) -> SetState | None:
        return self.overrides.get((Level.SERIES, book_id, 0, 0))

    def forget_series(self, book_id: int) -> None:
        self.overrides.pop((Level.SERIES, book_id, 0, 0), None)

    def own_state(self, book_id: int, inherited: StateRules) -> StateRules:
        own = self.series_state(book_id)
        return (
            inherited
            if own is None or STATES[own.state].priority < inherited.priority
            else STATES[own.state]
        )

    def due(self) -> int:
        return min([change.until or NEVER for change in self.overrides.values()], default=NEVER)

    def expire(self, time: int) -> bool:
        """Clear the states whose time is up, and say whether there were any."""
        ended = [node for node, change in self.overrides.items() if 0 < change.until <= time]
        for node in ended:
            del self.overrides[node]
        return bool(ended)

    def end_day(self) -> None:
        """Trading states go back to their schedules. A halt or suspension stays."""
        trading = (Level.MARKET, Level.TYPE, Level.CLASS)
        self.overrides = {k: v for k, v in self.overrides.items() if v.scope.level not in trading}

    def active(self, instrument: Instrument, scheduled: dict[str, SessionState]) -> StateRules:
        trading = self._trading_state(instrument, scheduled)
        special = self._instrument_state(instrument)
        return special if special is not None and special.priority >= trading.priority else trading

    def _trading_state(
        self, instrument: Instrument, scheduled: dict[str, SessionState]
    ) -> StateRules:
        """The lowest level that has a state decides."""
        for node, schedule in trading_nodes(instrument):
            if node in self.overrides:
                return STATES[self.overrides[node].state]
            if schedule:
                return STATES[scheduled[schedule]]
        return STATES[SessionState.CLOSE]

    def _instrument_state(self, instrument: Instrument) -> StateRules | None:
        """The highest priority decides, whatever its level."""
        highest: StateRules | None = None
        for node in instrument_nodes(instrument):
            if node in self.overrides:
                rules = STATES[self.overrides[node].state]
                if highest is None or rules.priority > highest.priority:
                    highest = rules
        return highest

"""Setting and clearing session states, at any level of the product hierarchy."""

from collections import Counter

from wattle.v1 import admin_pb2 as api
from wattle.v1 import reference_pb2
from wattle.v1.commands import Level, Scope, SetState
from wattle.v1.reference import SessionState
from wattle.venue.catalogue import Catalogue, Instrument
from wattle.venue.clock import SECOND
from wattle_admin.desk import Desk
from wattle_admin.errors import Invalid, NotFound
from wattle_admin.rpcs.clock import DAY, MAX_DAYS
from wattle_admin.rpcs.fields import find_instrument, read_choice, read_time


async def set_state(desk: Desk, request: api.SetStateRequest) -> api.SetStateResponse:
    state = read_choice(SessionState, request.state)
    if state is SessionState.NONE:
        raise Invalid("give a session state")
    scope = _find_scope(desk, request.target, read_choice(Level, request.level))
    change = SetState(scope, state, _read_end(desk, request), request.purge)
    return api.SetStateResponse(outcome=await _change(desk, change))


async def clear_state(desk: Desk, request: api.ClearStateRequest) -> api.ClearStateResponse:
    scope = _find_scope(desk, request.target, read_choice(Level, request.level))
    return api.ClearStateResponse(outcome=await _change(desk, SetState(scope, SessionState.NONE)))


async def _change(desk: Desk, change: SetState) -> api.StateOutcome:
    books = await desk.act(change)
    states = Counter(
        facts.state
        for instrument in desk.venue.catalogue.instruments.values()
        if _scope_above(instrument, change.scope.level) == change.scope
        and (facts := desk.venue.facts_of(instrument))
    )
    return api.StateOutcome(
        books=books,
        states=[
            api.StateCount(state=reference_pb2.SessionState.ValueType(state), books=count)
            for state, count in states.most_common()
        ],
    )


def _read_end(desk: Desk, request: api.SetStateRequest) -> int:
    if request.HasField("until"):
        return read_time(request.until)
    if not request.HasField("duration"):
        return 0
    duration = request.duration.seconds * SECOND + request.duration.nanos
    if not 0 < duration <= MAX_DAYS * DAY:
        raise Invalid(f"a state lasts for more than no time, and at most {MAX_DAYS} days")
    return desk.venue.now() + duration


def _find_scope(desk: Desk, target: str, level: Level) -> Scope:
    """A node's own name comes before the symbol of an instrument under it."""
    if level is Level.SERIES:
        return _scope_above(find_instrument(desk, target), level)
    catalogue = desk.venue.catalogue
    for name, scope in _nodes(catalogue, level):
        if name.upper() == target.upper():
            return scope
    instrument = catalogue.symbols.get(target.upper())
    if instrument is None:
        kind = "underlying" if level is Level.LINKED_UNDERLYING else level.name.lower()
        raise NotFound(f"there is no {kind} or instrument {target!r}")
    if level is Level.LINKED_UNDERLYING and not instrument.underlying.linked_commodity:
        return Scope(level, commodity=instrument.series.commodity)
    return _scope_above(instrument, level)


def _nodes(catalogue: Catalogue, level: Level) -> list[tuple[str, Scope]]:
    venue = catalogue.venue
    if level is Level.MARKET:
        return [(each.name, Scope(level, each.code)) for each in venue.markets]
    if level is Level.TYPE:
        return [(each.name, Scope(level, each.market, each.group)) for each in venue.types]
    if level is Level.CLASS:
        return [(each.name, Scope(level, *key)) for key, each in catalogue.classes.items()]
    return [
        (each.symbol, Scope(level, commodity=each.commodity))
        for each in catalogue.underlyings.values()
        # A warrant's underlying has nothing linked to it: its name stands for what it is over.
        if level is Level.UNDERLYING or not each.linked_commodity
    ]


def _scope_above(instrument: Instrument, level: Level) -> Scope:
    series = instrument.series
    match level:
        case Level.SERIES:
            return Scope(level, book_id=series.book_id)
        case Level.UNDERLYING:
            return Scope(level, commodity=series.commodity)
        case Level.LINKED_UNDERLYING:
            return Scope(level, commodity=instrument.underlying.linked_commodity)
        case Level.MARKET:
            return Scope(level, series.market)
        case Level.TYPE:
            return Scope(level, series.market, series.group)
        case Level.CLASS:
            return Scope(level, series.market, series.group, series.commodity)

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
from wattle_admin.projection.venue import Exchange
from wattle_admin.rpcs.clock import DAY, MAX_DAYS
from wattle_admin.rpcs.fields import check_asx_trade, places_for, read_choice, read_time


async def set_state(desk: Desk, request: api.SetStateRequest) -> api.SetStateResponse:
    state = read_choice(SessionState, request.state)
    if state is SessionState.NONE:
        raise Invalid("give a session state")
    on, scope = _find_scope(desk, request.target, read_choice(Level, request.level))
    change = SetState(scope, state, _read_end(desk, request), request.purge)
    return api.SetStateResponse(outcome=await _change(desk, change, on))


async def clear_state(desk: Desk, request: api.ClearStateRequest) -> api.ClearStateResponse:
    on, scope = _find_scope(desk, request.target, read_choice(Level, request.level))
    change = SetState(scope, SessionState.NONE)
    return api.ClearStateResponse(outcome=await _change(desk, change, on))


async def _change(desk: Desk, change: SetState, on: Exchange) -> api.StateOutcome:
    books = await desk.act(change, on)
    states = Counter(
        facts.state
        for instrument in desk.venue.catalogues[on].instruments.values()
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


def _find_scope(desk: Desk, target: str, level: Level) -> tuple[Exchange, Scope]:
    for exchange, catalogue, name in places_for(desk, target):
        scope = _scope_named(catalogue, name, level)
        if scope is None and level is Level.SERIES and exchange is Exchange.ASX_24:
            scope = _scope_named(catalogue, name, Level.UNDERLYING)  # A whole contract.
        if scope is not None:
            if level is Level.LINKED_UNDERLYING:
                check_asx_trade(exchange, name, "linked underlyings")
            return exchange, scope
    kind = "underlying" if level is Level.LINKED_UNDERLYING else level.name.lower()
    kinds = "instrument" if level is Level.SERIES else f"{kind} or instrument"
    raise NotFound(f"there is no {kinds} {target!r}")


def _scope_named(catalogue: Catalogue, target: str, level: Level) -> Scope | None:
    """A node's own name comes before the symbol of an instrument under it."""
    for name, scope in _nodes(catalogue, level):
        if name.upper() == target:
            return scope
    instrument = catalogue.symbols.get(target)
    if instrument is None:
        return None
    if level is Level.LINKED_UNDERLYING and not instrument.underlying.linked_commodity:
        return Scope(level, commodity=instrument.series.commodity)
    return _scope_above(instrument, level)


def _nodes(catalogue: Catalogue, level: Level) -> list[tuple[str, Scope]]:
    venue = catalogue.venue
    if level is Level.SERIES:
        return []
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

"""The session states of the CANCEL_ONLY outage. The OI gateway withholds the broadcasts."""

from wattle.runtime.faults.ledger import has_expired
from wattle.v1.commands import Level, Scope, SetState
from wattle.v1.faults import Fault, FaultKind
from wattle.v1.reference import SessionState
from wattle_admin.desk import Desk
from wattle_admin.errors import Refused
from wattle_admin.projection.venue import Exchange


def open_day(desk: Desk) -> int:
    """ASX Trade's business date, or 0 at night."""
    first = desk.venue.partitions[1].orders
    return first.business_date if first.day_open else 0


def is_outage(fault: Fault) -> bool:
    return fault.kind is FaultKind.CANCEL_ONLY


def is_over(desk: Desk, fault: Fault) -> bool:
    return has_expired(fault) or (is_outage(fault) and fault.business_date != open_day(desk))


def check_outage(desk: Desk, fault: Fault, others: list[Fault]) -> None:
    if not fault.business_date:
        raise Refused("ASX Trade is closed for the night")
    if paused := desk.paused(Exchange.ASX_TRADE):
        raise Refused(f"partition {paused[0]} is paused, and could not change its state")
    for other in filter(is_outage, others):
        if fault.market == other.market or not (fault.market and other.market):
            raise Refused(f"fault {other.id} is an outage there already")


async def begin(desk: Desk, fault: Fault) -> None:
    await desk.act_where_running(_changes(desk, fault, SessionState.CANCEL_ONLY))


async def end(desk: Desk, fault: Fault) -> None:
    if fault.business_date == open_day(desk):  # The end of its day has cleared them otherwise.
        await desk.act_where_running(_changes(desk, fault, SessionState.NONE))


def _changes(desk: Desk, fault: Fault, state: SessionState) -> list[SetState]:
    """A type or class with a schedule of its own would ignore its market's state."""
    catalogue = desk.venue.catalogue
    scopes = [Scope(Level.MARKET, code) for code in catalogue.markets]
    types, classes = catalogue.venue.types, catalogue.classes
    scopes += [Scope(Level.TYPE, each.market, each.group) for each in types if each.schedule]
    scopes += [Scope(Level.CLASS, *key) for key, each in classes.items() if each.schedule]
    return [SetState(scope, state) for scope in scopes if fault.market in (0, scope.market)]

"""Tells the public the state at each level of the product hierarchy."""

from wattle.v1.commands import Level, Scope, SetState
from wattle.v1.events import LevelChanged
from wattle.v1.reference import SessionState
from wattle_matching.engine.hierarchy import Node, node_of
from wattle_matching.engine.partition import Partition


def current_levels(partition: Partition) -> dict[Node, SetState]:
    venue, states = partition.catalogue.venue, partition.timetable.states
    scheduled = [(Scope(Level.MARKET, each.code), each.schedule) for each in venue.markets]
    for kind in venue.types:
        if kind.schedule:
            scheduled.append((Scope(Level.TYPE, kind.market, kind.group), kind.schedule))
    for own in venue.classes:
        if own.schedule:
            scheduled.append(
                (Scope(Level.CLASS, own.market, own.group, own.commodity), own.schedule)
            )
    levels = {node_of(scope): SetState(scope, states[name]) for scope, name in scheduled}
    return levels | partition.hierarchy.overrides


def publish_levels(partition: Partition) -> None:
    old, new = partition.levels, current_levels(partition)
    time, events = partition.outbox.time, partition.outbox.market
    for node in sorted(old.keys() - new.keys()):
        events.append(LevelChanged(time, old[node].scope, SessionState.NONE))
    for node, change in new.items():
        if node not in old or (old[node].state, old[node].until) != (change.state, change.until):
            events.append(LevelChanged(time, change.scope, change.state, change.until))
    partition.levels = new

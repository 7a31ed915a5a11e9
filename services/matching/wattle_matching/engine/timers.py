"""Moves a partition through time, stopping at everything that falls due on the way."""

from typing import Final

from wattle.venue.clock import SECOND, venue_time, wall_time_at
from wattle_matching.engine.day import close_day, open_day
from wattle_matching.engine.futures import trade_date
from wattle_matching.engine.futures.timers import run_futures_timers
from wattle_matching.engine.partition import Partition
from wattle_matching.engine.reports import next_cut_off, release_overdue
from wattle_matching.engine.sessions import run_wall_timers
from wattle_matching.engine.timetable import business_day_at
from wattle_matching.engine.trading import refresh_thresholds
from wattle_matching.engine.transitions import update_states

LONGEST_CATCH_UP: Final = 400 * 86_400 * SECOND
"""A fast clock that was left stopped can be decades behind. Days further back are skipped."""


def advance(partition: Partition, wall_time: int) -> None:
    """Senders' clocks may disagree, but neither wall time nor venue time ever runs back."""
    partition.wall_time = max(partition.wall_time, wall_time)
    outbox = partition.outbox
    target = venue_time(partition.clock, partition.wall_time)
    while partition.due <= target:
        outbox.time = max(outbox.time, partition.due)
        _run_timers(partition, target)
    outbox.time = max(outbox.time, target)
    if partition.wall_due <= partition.wall_time:
        run_wall_timers(partition)


def deadline(partition: Partition) -> int:
    """The wall time by which the partition needs a command, if only a tick."""
    return min(wall_time_at(partition.clock, partition.due), partition.wall_due)


def next_due(partition: Partition) -> int:
    timetable = partition.timetable
    if not partition.day_open:
        return timetable.next_day_starts
    states = min(timetable.due(), timetable.ends, partition.hierarchy.due())
    own = next_cut_off(partition) if partition.asx24 is None else partition.asx24.due()
    return min(states, partition.limits_due, own)


def _run_timers(partition: Partition, target: int) -> None:
    time, timetable, asx24 = partition.outbox.time, partition.timetable, partition.asx24
    if partition.day_open:
        if asx24 is not None:
            run_futures_timers(partition, asx24)
        elif partition.limits_due <= time:
            refresh_thresholds(partition)
        release_overdue(partition)
        # Not `or`: both must run, and then the books move once.
        if timetable.advance(time) | partition.hierarchy.expire(time):
            update_states(partition)
        if timetable.ends <= time and asx24 is None:
            close_day(partition)
    if timetable.next_day_starts <= time:
        _start_next_day(partition, target)
    partition.due = next_due(partition)


def _start_next_day(partition: Partition, target: int) -> None:
    day, time = partition.timetable.next_day, partition.outbox.time
    if target - time > LONGEST_CATCH_UP:
        day, time = business_day_at(partition.catalogue.venue, target), target
    if partition.asx24 is not None:
        trade_date.close(partition, partition.asx24, day)
    partition.outbox.time = time
    partition.hierarchy.expire(time)
    if partition.asx24 is None:
        open_day(partition, day)
    else:
        trade_date.start(partition, partition.asx24, day)

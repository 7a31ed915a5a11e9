"""Decides where each of the engines' logs may start, given the snapshots that they hold.

A partition's logs are cut at one snapshot, its base: the commands after it, and the events from
the checkpoint of its day. So whatever is kept can be both read and replayed.
"""

from collections.abc import Mapping, Sequence
from datetime import date
from typing import NamedTuple

from wattle.bus.interface import Log
from wattle.runtime.streams import COMMANDS, MARKET, ORDERS, SNAPSHOTS, TRADES
from wattle.v1.reference import Venue
from wattle.venue.calendar import BusinessDays, sydney
from wattle.venue.futures.market import futures_partition
from wattle.venue.futures.sessions import trade_date_starts, week_start

FEWEST_SNAPSHOTS = 3
"""The older ones are there to fall back on."""


class Mark(NamedTuple):
    """A sound snapshot's business date, and where the logs would start if it were the base."""

    day: date
    snapshots: int
    commands: int
    orders: int
    market: int
    trades: int


def new_starts(venue: Venue, keep_days: int, marks: Mapping[int, Sequence[Mark]]) -> dict[Log, int]:
    """In an order that is safe to interrupt: no snapshot outlasts what it needs."""
    if not all(marks.values()):
        return {}
    days = BusinessDays(venue.calendar)
    # The partitions share each day's trade numbers, so the one that is furthest behind decides.
    today = first_kept = min(max(mark.day for mark in each) for each in marks.values())
    for _ in range(keep_days):
        first_kept = days.before(first_kept)
    week_began = sydney(week_start(trade_date_starts(days, today))).date()

    starts: dict[Log, int] = {}
    bases = []
    for partition, own in marks.items():
        weekly = partition == futures_partition(venue)
        if base := _base(own, min(first_kept, week_began) if weekly else first_kept):
            bases.append(base)
            starts[SNAPSHOTS.log(partition)] = base.snapshots
            starts[COMMANDS.log(partition)] = base.commands
            starts[ORDERS.log(partition)] = base.orders
            starts[MARKET.log(partition)] = base.market
    if len(bases) == len(marks):
        starts[TRADES.log()] = min(base.trades for base in bases)
    return starts


def _base(marks: Sequence[Mark], first_kept: date) -> Mark | None:
    """The latest from an earlier day that leaves enough to fall back on."""
    for index in reversed(range(len(marks))):
        base = marks[index]
        if base.day < first_kept:
            # Replicas write the same state twice, and out of order.
            states = {each.commands for each in marks[index:] if each.commands >= base.commands}
            if len(states) >= FEWEST_SNAPSHOTS:
                return base
    return None

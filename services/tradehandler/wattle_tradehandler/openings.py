"""Finds where in the log a rebuild must start, to give every trade the number that it had."""

from collections.abc import Iterable
from typing import Final, NamedTuple

from wattle.bus.interface import Bus, Record
from wattle.record import check_format
from wattle.runtime.streams import TRADES, read_range
from wattle.v1 import events_pb2
from wattle_tradehandler.partition import Cursor
from wattle_tradehandler.store import Progress

DAYS_READ: Final = 3
"""Yesterday's broadcasts can quote the slip number of an initial report from the day before."""
REPLICA_LAG: Final = 4096
"""Records. Numbers follow the first copy of each event, so the search goes this far past a copy."""
RECORDS_A_STEP: Final = 256


class Opening(NamedTuple):
    position: int
    event: int
    date: int


Openings = dict[int, dict[int, Opening]]
"""By partition and date."""


async def starting_point(bus: Bus, partitions: Iterable[int]) -> Progress:
    log = TRADES.log()
    start, end = await bus.bounds(log)
    found: Openings = {partition: {} for partition in partitions}
    searched = end
    while searched > start and not _is_enough(found, searched):
        step = max(start, searched - RECORDS_A_STEP)
        for record in reversed([each async for each in read_range(bus, log, step, searched)]):
            _note_openings(found, record)
        searched = step
    chosen = _chosen(found)
    position = min((each.position for each in chosen.values()), default=start)
    cursors = {number: Cursor(each.event, each.date) for number, each in chosen.items()}
    return Progress(position, 0, cursors)


def _note_openings(found: Openings, record: Record) -> None:
    # Protobuf's own class builds no Python object for the events.
    batch = events_pb2.TradeBatch.FromString(record.data)
    header = batch.header
    check_format(header.format)
    if header.partition in found and header.checkpoint.event >= header.first:
        for number, event in enumerate(batch.events, header.first):
            if event.HasField("day_opened"):
                date = event.day_opened.business_date
                found[header.partition][date] = Opening(record.position, number, date)


def _first_date(found: Openings) -> int:
    """That of the partition which is furthest behind, since all share each day's numbers."""
    return min((sorted(days)[-DAYS_READ:][0] for days in found.values() if days), default=0)


def _chosen(found: Openings) -> dict[int, Opening]:
    first = _first_date(found)
    return {
        partition: days[max((date for date in days if date <= first), default=min(days))]
        for partition, days in found.items()
        if days
    }


def _is_enough(found: Openings, searched: int) -> bool:
    if any(len(days) < DAYS_READ for days in found.values()):
        return False
    first = _first_date(found)
    return all(
        each.date <= first and each.position - searched >= REPLICA_LAG
        for each in _chosen(found).values()
    )

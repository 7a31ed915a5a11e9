"""Fills and reads the logs that the bus tests use."""

import asyncio
from contextlib import aclosing

from wattle.bus.interface import Log, Record

LOG = Log("orders", 1)
OTHER = Log("orders", 2)


def numbered(start, end):
    return [Record(position, b"%d" % position) for position in range(start, end)]


async def fill(bus, records, log=LOG):
    """Append records without waiting in between, and return their positions."""
    return await asyncio.gather(*(bus.append(log, record.data) for record in records))


async def take_runs(reader, count):
    runs = []
    while count > 0:
        runs.append(await anext(reader))
        count -= len(runs[-1])
    return runs


async def take(reader, count):
    return [record for run in await take_runs(reader, count) for record in run]


async def read(bus, position, count, log=LOG):
    async with aclosing(bus.read(log, position)) as reader:
        return await take(reader, count)

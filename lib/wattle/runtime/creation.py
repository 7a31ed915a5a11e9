"""Finds the venue on the bus, creating it if nobody has."""

import asyncio
import logging
import time
from contextlib import aclosing

from wattle.bus.connect import open_bus
from wattle.bus.interface import Bus, Readable
from wattle.chunks import Assembler, split
from wattle.errors import WattleError
from wattle.runtime.control import read_change, write_change
from wattle.runtime.directory import user_record
from wattle.runtime.settings import Settings
from wattle.runtime.streams import (
    AUDIT,
    COMMANDS,
    CONTROL,
    DIRECTORY,
    FAULTS,
    FLOW,
    MARKET,
    ORDERS,
    ROLL_CALL,
    SNAPSHOTS,
    TAPS,
    TRADES,
    read_range,
)
from wattle.runtime.unfinished import check_finished
from wattle.v1.commands import Chunk
from wattle.v1.reference import Venue
from wattle.venue.calendar import parse_time
from wattle.venue.clock import speed_setting
from wattle.venue.futures.market import all_partitions
from wattle.venue.loading import Blueprint, load_venue
from wattle.venue.users import without_demo_password

ALWAYS_PRESENT = (COMMANDS, ORDERS, MARKET, TRADES, SNAPSHOTS, FAULTS, FLOW, TAPS, AUDIT, ROLL_CALL)

log = logging.getLogger(__name__)


def blueprint_for(settings: Settings) -> Blueprint:
    """The venue that these settings would create. Wrong settings fail here, before any write."""
    now = time.time_ns()
    start = None
    if settings.clock is not None:
        start = now if settings.clock == "wall" else parse_time(settings.clock)
    speed = speed_setting(1 if settings.speed is None else settings.speed)
    blueprint = load_venue(settings.venue, wall_time=now, start=start, speed=speed)
    if settings.user_password is None:
        return blueprint
    users = [without_demo_password(user, settings.user_password) for user in blueprint.users]
    return Blueprint(blueprint.venue, users)


async def bus_for(settings: Settings) -> Bus:
    return await open_bus(
        settings.bus,
        data=settings.data,
        name=settings.name,
        sync=settings.sync,
        access=settings.kafka,
        topics=settings.topics,
    )


async def open_venue(bus: Bus, settings: Settings, blueprint: Blueprint) -> Venue:
    await check_finished(bus)
    await asyncio.gather(bus.create(CONTROL.name, 1), bus.create(DIRECTORY.name, 1))
    venue = await first_venue(bus)
    if venue is None:
        await _offer(bus, blueprint)
        venue = await first_venue(bus)
    elif settings.venue or settings.clock:
        log.warning(
            "the venue already exists, so --venue and --clock are ignored "
            "until --fresh or `wattle reset` erases it"
        )
    if venue is None:
        raise WattleError("the venue is missing from the control stream that it was written to")
    await asyncio.gather(
        *(
            bus.create(stream.name, len(all_partitions(venue)) if stream.split else 1)
            for stream in ALWAYS_PRESENT
        )
    )
    return venue


async def first_venue(bus: Readable) -> Venue | None:
    """Processes that start together all offer a venue. The first to be complete wins."""
    start, end = await bus.bounds(CONTROL.log())
    assembler = Assembler()
    async with aclosing(read_range(bus, CONTROL.log(), start, end)) as records:
        async for record in records:
            change = read_change(record)
            if isinstance(change, Chunk) and (whole := assembler.add(change)):
                return Venue.from_bytes(whole)
    return None


async def _offer(bus: Bus, blueprint: Blueprint) -> None:
    # Users first: once the venue is complete, a crash can no longer leave it without them.
    venue = blueprint.venue
    for user in await asyncio.gather(*(user_record(venue.id, new) for new in blueprint.users)):
        await bus.append(DIRECTORY.log(), user.to_bytes())
    for chunk in split(f"venue {venue.id}", venue.to_bytes()):
        await write_change(bus, chunk)

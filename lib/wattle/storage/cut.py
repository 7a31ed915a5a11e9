"""Finds a part of each log such that, together, they hold no effect without its cause."""

from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import asynccontextmanager, suppress
from itertools import count, repeat
from typing import NamedTuple, TypeVar

from wattle.bus.checks import TrimmedError, UnknownLogError
from wattle.bus.connect import EMBEDDED
from wattle.bus.frozen import FrozenBus
from wattle.bus.interface import Bounds, Bus, Log, Readable
from wattle.bus.store import DATABASE_FILE
from wattle.errors import WattleError
from wattle.runtime import streams
from wattle.runtime.creation import bus_for, first_venue
from wattle.runtime.settings import Settings
from wattle.runtime.streams import Stream
from wattle.runtime.unfinished import check_finished
from wattle.v1.reference import Venue

EFFECTS_FIRST = (
    streams.SNAPSHOTS,
    streams.FIX_SESSIONS,
    streams.ORDERS,
    streams.MARKET,
    streams.TRADES,
    streams.COMMANDS,
    streams.CONTROL,
)
"""A record is written only once its cause is acknowledged, so an end found later includes it."""
PASSING = (streams.TAPS, streams.KEYS, streams.ROLL_CALL, streams.UNFINISHED)
"""These are no part of a venue's history."""
ATTEMPTS = 3

Result = TypeVar("Result")


class Cut(NamedTuple):
    bus: Readable
    venue: Venue
    logs: dict[Log, Bounds]


def lasting_streams() -> list[Stream]:
    others = [each for each in streams.every_stream() if each not in (*EFFECTS_FIRST, *PASSING)]
    return [*EFFECTS_FIRST, *others]


def place_of(settings: Settings) -> str:
    if settings.bus == EMBEDDED:
        return f"in {settings.data}"
    return f"named {settings.name} at {settings.bus}"


@asynccontextmanager
async def opened(settings: Settings) -> AsyncIterator[Bus]:
    bus = await bus_for(settings)
    try:
        yield bus
    finally:
        await bus.close()


async def with_cut(settings: Settings, read: Callable[[Cut], Awaitable[Result]]) -> Result:
    """The venue may be running. If it trims what is being read, this starts again."""
    missing = WattleError(f"there is no venue {place_of(settings)}")
    embedded = settings.bus == EMBEDDED
    if embedded and not (settings.data / DATABASE_FILE).is_file():
        raise missing
    bus = FrozenBus(settings.data) if embedded else await bus_for(settings)
    try:
        await check_finished(bus)
        if not await logs_of(bus, streams.CONTROL) or (venue := await first_venue(bus)) is None:
            raise missing
        for _ in range(ATTEMPTS):
            with suppress(TrimmedError):
                return await read(Cut(bus, venue, await _consistent_bounds(bus)))
    finally:
        await bus.close()
    raise WattleError(
        f"the venue trimmed its log during each of {ATTEMPTS} attempts to read it: "
        "slow its clock, or stop it"
    )


async def logs_of(bus: Readable, stream: Stream) -> dict[Log, Bounds]:
    """Empty if the stream does not exist."""
    logs = {}
    with suppress(UnknownLogError):
        for log in map(Log, repeat(stream.name), count(1)):
            logs[log] = await bus.bounds(log)
    return logs


async def _consistent_bounds(bus: Readable) -> dict[Log, Bounds]:
    # Every start comes before any end, and so precedes the snapshots that allowed a later trim.
    starts: dict[Log, Bounds] = {}
    for stream in lasting_streams():
        starts |= await logs_of(bus, stream)
    return {log: Bounds(start, (await bus.bounds(log)).end) for log, (start, _) in starts.items()}

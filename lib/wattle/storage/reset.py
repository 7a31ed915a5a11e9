"""Erases a venue that is not running."""

import asyncio
from typing import TYPE_CHECKING, cast

from wattle.bus.connect import EMBEDDED
from wattle.bus.store import DATABASE_FILE, erase
from wattle.errors import WattleError
from wattle.runtime.roll_call import call_roll
from wattle.runtime.settings import Settings
from wattle.runtime.streams import UNFINISHED, every_stream
from wattle.runtime.unfinished import mark_unfinished
from wattle.storage.cut import logs_of, opened, place_of

if TYPE_CHECKING:
    from wattle.bus.kafka import KafkaBus


async def holds_anything(settings: Settings) -> bool:
    """Part of a venue counts."""
    if settings.bus == EMBEDDED:
        return (settings.data / DATABASE_FILE).exists()
    async with opened(settings) as bus:
        return any([await logs_of(bus, stream) for stream in every_stream()])


async def reset(settings: Settings) -> None:
    if settings.bus == EMBEDDED:
        erase(settings.data)
        return
    async with opened(settings) as any_bus:
        bus = cast("KafkaBus", any_bus)
        if process := await call_roll(bus):
            raise WattleError(
                f"the venue {place_of(settings)} is running, in {process}: "
                "stop all of its services first"
            )
        # The mark goes last, so that what an interruption leaves cannot pass for a venue.
        await mark_unfinished(bus)
        await asyncio.gather(*(bus.drop(s.name) for s in every_stream() if s is not UNFINISHED))
        await bus.drop(UNFINISHED.name)

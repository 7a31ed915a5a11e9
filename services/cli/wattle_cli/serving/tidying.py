"""Frees each business day's books once the next has begun."""

import asyncio
import gc
from collections.abc import Callable

from wattle.runtime.clock import VenueClock
from wattle.runtime.service import Context
from wattle.venue.calendar import BusinessDays

LOOK_INTERVAL = 0.5
"""Seconds."""


async def tidy_daily(context: Context, ready: Callable[[], None]) -> None:
    """Books are full of cycles, and left to itself the collector would take weeks to reach them."""
    clock, days = VenueClock(context), BusinessDays(context.venue.calendar)
    async with asyncio.TaskGroup() as tasks:
        tasks.create_task(clock.run())
        await clock.catch_up()
        today = days.at(clock.now())
        ready()
        while True:
            await asyncio.sleep(LOOK_INTERVAL)
            if days.at(clock.now()) != today:
                today = days.at(clock.now())
                await asyncio.sleep(LOOK_INTERVAL)  # For the partitions to get there too.
                gc.unfreeze()  # The books of the day on which the process started.
                gc.collect()

"""Runs the partitions that this process was given."""

import asyncio
from collections.abc import Callable
from contextlib import ExitStack

from wattle.bus.connect import EMBEDDED
from wattle.runtime.faults.site import engine_site
from wattle.runtime.service import Context, serve_partitions
from wattle_matching.engine import engine
from wattle_matching.matcher import Matcher
from wattle_matching.trimming import Trimmer

COMPILED = not engine.__file__.endswith(".py")


async def serve(context: Context, ready: Callable[[], None]) -> None:
    keep_days = context.settings.keep_days
    async with asyncio.TaskGroup() as tasks:
        if keep_days is not None and 1 in context.partitions:
            tasks.create_task(Trimmer(context.bus, context.venue, keep_days).run())
        await serve_partitions(context, ready, _serve_partition, with_futures=True)


async def _serve_partition(context: Context, partition: int, ready: Callable[[], None]) -> None:
    matcher = await Matcher.recover(context.bus, partition, alone=context.settings.bus == EMBEDDED)
    with ExitStack() as stack:

        def started() -> None:
            # Not before, or a pause could hold up the start.
            site = stack.enter_context(context.faults.site(engine_site(partition)))
            site.watchers.append(lambda: matcher.pause(bool(site.faults)))
            ready()

        await matcher.run(started)

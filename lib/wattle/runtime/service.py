"""What a service is, and what it is given."""

import asyncio
from collections.abc import Callable, Coroutine
from dataclasses import dataclass
from typing import Any

from wattle.bus.interface import Bus
from wattle.runtime.directory import Directory
from wattle.runtime.settings import Settings
from wattle.v1.reference import Venue


@dataclass(frozen=True)
class Context:
    settings: Settings
    bus: Bus
    venue: Venue
    """As it was created, and shared by the process's services: copy it before changing it."""
    directory: Directory
    partitions: list[int]
    """The ones that this process serves."""


Service = Callable[[Context, Callable[[], None]], Coroutine[Any, Any, None]]
"""Calls its second argument once it accepts clients, and then runs until it is cancelled."""


async def serve_partitions(
    context: Context,
    ready: Callable[[], None],
    serve: Callable[[Context, int, Callable[[], None]], Coroutine[Any, Any, None]],
) -> None:
    """Make one service of a part for each partition. It is ready when they all are."""
    readiness = [asyncio.Event() for _ in context.partitions]
    async with asyncio.TaskGroup() as tasks:
        for partition, is_ready in zip(context.partitions, readiness, strict=True):
            tasks.create_task(serve(context, partition, is_ready.set))
        for is_ready in readiness:
            await is_ready.wait()
        ready()

"""What a service is, and what it is given."""

import asyncio
from collections.abc import Callable, Coroutine
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from wattle.bus.interface import Bus
from wattle.errors import WattleError
from wattle.runtime.directory import Directory
from wattle.runtime.faults.board import FaultBoard
from wattle.runtime.settings import Settings
from wattle.runtime.taps import Taps
from wattle.v1.reference import Venue


@dataclass(frozen=True)
class Context:
    settings: Settings
    bus: Bus
    venue: Venue
    """As it was created, and shared by the process's services: copy it before changing it."""
    directory: Directory
    partitions: list[int]
    """Those of ASX Trade that this process serves."""
    futures: int = 0
    """ASX 24's partition, if the venue has it and this process serves it."""

    @cached_property
    def faults(self) -> FaultBoard:
        return FaultBoard(self.bus)

    @cached_property
    def taps(self) -> Taps:
        return Taps()


Service = Callable[[Context, Callable[[], None]], Coroutine[Any, Any, None]]
"""Calls its second argument once it accepts clients, and then runs until it is cancelled."""


async def serve_partitions(
    context: Context,
    ready: Callable[[], None],
    serve: Callable[[Context, int, Callable[[], None]], Coroutine[Any, Any, None]],
    with_futures: bool = False,
) -> None:
    """Make one service of a part for each partition. It is ready when they all are."""
    partitions = context.partitions + (
        [context.futures] if with_futures and context.futures else []
    )
    if not partitions:
        raise WattleError(f"partition {context.futures} is ASX 24, and this service is ASX Trade's")
    readiness = [asyncio.Event() for _ in partitions]
    async with asyncio.TaskGroup() as tasks:
        for partition, is_ready in zip(partitions, readiness, strict=True):
            tasks.create_task(serve(context, partition, is_ready.set))
        for is_ready in readiness:
            await is_ready.wait()
        ready()

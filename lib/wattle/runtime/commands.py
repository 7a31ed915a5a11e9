"""Writes one partition's commands, batching whatever is waiting."""

import asyncio
import time
from collections.abc import Awaitable, Callable
from contextlib import ExitStack

from wattle.bus.interface import Bus
from wattle.record import FORMAT
from wattle.runtime.streams import COMMANDS
from wattle.runtime.telemetry.hooks import request_probe
from wattle.v1.commands import Command, CommandBatch, Stamp

MAX_BATCH = 128
BATCHES_AT_ONCE = 8
"""The bus keeps them in order, and takes them in one write."""
MAX_WAITING = 4096


def command_record(commands: list[Command], stamp: Stamp | None = None) -> bytes:
    return CommandBatch(FORMAT, time.time_ns(), commands, stamp).to_bytes()


class CommandWriter:
    def __init__(self, bus: Bus, partition: int) -> None:
        self.partition = partition
        self._bus = bus
        self._log = COMMANDS.log(partition)
        self._waiting: list[Command] = []
        self._enqueue: Callable[[Command], None] = self._waiting.append
        self._probe = request_probe(partition)
        if self._probe:
            self._enqueue = self._probe.timing(self._enqueue)
        self._work = asyncio.Event()
        self._idle = asyncio.Event()
        self._idle.set()
        self._taken = asyncio.Event()

    @property
    def full(self) -> bool:
        """A sender must now stop taking requests from its clients, until `room` returns."""
        return len(self._waiting) >= MAX_WAITING

    def send(self, command: Command) -> None:
        if not self._waiting:
            self._idle.clear()
            self._work.set()
        self._enqueue(command)

    async def room(self) -> None:
        """Wait until it is not full. Others may keep it from ever being empty."""
        while self.full:
            self._taken.clear()
            await self._taken.wait()

    async def drain(self) -> None:
        """Wait until the bus has acknowledged all that was sent."""
        await self._idle.wait()

    async def run(self) -> None:
        while True:
            await self._work.wait()
            while self._waiting:
                with ExitStack() as timings:
                    appends: list[Awaitable[int]] = []
                    while self._waiting and len(appends) < BATCHES_AT_ONCE:
                        appends.append(self._start_append(timings))
                    self._taken.set()
                    for append in appends:
                        await append
            self._work.clear()
            self._idle.set()

    def _start_append(self, timings: ExitStack) -> Awaitable[int]:
        batch = self._waiting[:MAX_BATCH]
        del self._waiting[:MAX_BATCH]
        stamp = timings.enter_context(self._probe.appending(batch)) if self._probe else None
        return self._bus.append(self._log, command_record(batch, stamp))

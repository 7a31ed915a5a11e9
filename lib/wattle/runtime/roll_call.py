"""The roll-call stream: how a tool learns whether any process is running on a shared bus."""

import asyncio
import os
import socket
from collections.abc import Callable
from contextlib import aclosing

from wattle.bus.interface import Bus
from wattle.runtime.service import Context
from wattle.runtime.streams import ROLL_CALL

CALL = b"?"
"""Any other record is an answer: a process's name, as text."""
ANSWER_SECONDS = 3.0


async def answer_roll_calls(context: Context, ready: Callable[[], None]) -> None:
    bus, log = context.bus, ROLL_CALL.log()
    name = f"process {os.getpid()} on {socket.gethostname()}"
    _, end = await bus.bounds(log)
    ready()
    async with aclosing(bus.read(log, end)) as runs:
        async for run in runs:
            if any(record.data == CALL for record in run):
                await bus.append(log, name.encode())


async def call_roll(bus: Bus) -> str | None:
    """The first process to answer, if any does."""
    log = ROLL_CALL.log()
    await bus.create(log.stream, 1)
    called = await bus.append(log, CALL)
    async with aclosing(bus.read(log, called)) as runs:
        run = await anext(runs)  # The time to start reading is not the answerers' time.
        try:
            async with asyncio.timeout(ANSWER_SECONDS):
                while not (answers := [each.data for each in run if each.data != CALL]):
                    run = await anext(runs)
        except TimeoutError:
            return None
    return answers[0].decode(errors="replace")

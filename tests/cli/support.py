"""Runs the real `wattle` command."""

import asyncio
import json
import os
import shlex
from asyncio.subprocess import PIPE
from contextlib import asynccontextmanager

from tests.support.venue import WATTLE

PATIENCE = 60


@asynccontextmanager
async def started(line, **variables):
    process = await asyncio.create_subprocess_exec(
        WATTLE,
        *shlex.split(line),
        stdin=PIPE,
        stdout=PIPE,
        stderr=PIPE,
        env=os.environ | {name: str(value) for name, value in variables.items()},
        start_new_session=True,  # So that no prompt can reach the tester's terminal.
    )
    try:
        async with asyncio.timeout(PATIENCE):
            yield process
    finally:
        if process.returncode is None:
            process.kill()
            await process.communicate()


async def run(line, typed=b"", **variables):
    async with started(line, **variables) as process:
        output, errors = await process.communicate(typed)
    return process.returncode, output.decode(), errors.decode()


async def wattle(line, **variables):
    """The lines that a command prints, with single spaces between columns. It must succeed."""
    status, output, errors = await run(line, **variables)
    assert (status, errors) == (0, "")
    return [" ".join(each.split()) for each in output.splitlines()]


async def document(line, **variables):
    return json.loads("\n".join(await wattle(f"admin --json {line}", **variables)))


async def failure(line, **variables):
    """The one line with which a command must fail."""
    status, output, errors = await run(line, **variables)
    assert (status, output, errors.count("\n")) == (1, "", 1), errors
    assert errors.startswith("wattle: ")
    return errors.removeprefix("wattle: ").strip()

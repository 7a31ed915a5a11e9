"""Runs the real `wattle` command.

`started` executes the installed script. The others fork a process that has already done the
imports, which are most of what a command costs.
"""

import asyncio
import json
import multiprocessing
import os
import shlex
from asyncio.subprocess import PIPE
from contextlib import asynccontextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from tests.cli.forked import PRELOADED, run_main
from tests.support.venue import WATTLE

PATIENCE = 60

FORKS = multiprocessing.get_context("forkserver")
FORKS.set_forkserver_preload(PRELOADED)


def _environment(variables):
    return os.environ | {name: str(value) for name, value in variables.items()}


@asynccontextmanager
async def started(line, **variables):
    process = await asyncio.create_subprocess_exec(
        WATTLE,
        *shlex.split(line),
        stdin=PIPE,
        stdout=PIPE,
        stderr=PIPE,
        env=_environment(variables),
        start_new_session=True,  # So that no prompt can reach the tester's terminal.
    )
    try:
        async with asyncio.timeout(PATIENCE):
            yield process
    finally:
        if process.returncode is None:
            process.kill()
            await process.communicate()


async def run_afresh(line, typed=b"", **variables):
    async with started(line, **variables) as process:
        output, errors = await process.communicate(typed)
    return process.returncode, output.decode(), errors.decode()


async def run(line, typed=b"", **variables):
    """The exit status, stdout and stderr."""
    with TemporaryDirectory() as folder:
        files = [Path(folder, name) for name in ("stdin", "stdout", "stderr")]
        for file, content in zip(files, (typed, b"", b""), strict=True):
            file.write_bytes(content)
        arguments = shlex.split(line), _environment(variables), files
        process = FORKS.Process(target=run_main, args=arguments)
        process.start()
        loop, ended = asyncio.get_running_loop(), asyncio.Event()
        loop.add_reader(process.sentinel, ended.set)
        try:
            await asyncio.wait_for(ended.wait(), PATIENCE)
        finally:
            loop.remove_reader(process.sentinel)
            if not ended.is_set():
                process.kill()
            process.join()
        return process.exitcode, files[1].read_text(), files[2].read_text()


async def wattle(line, runner=run, **variables):
    """The lines that a command prints, with single spaces between columns. It must succeed."""
    status, output, errors = await runner(line, **variables)
    assert (status, errors) == (0, "")
    return [" ".join(each.split()) for each in output.splitlines()]


async def document(line, **variables):
    return json.loads("\n".join(await wattle(f"admin --json {line}", **variables)))


async def failure(line, runner=run, **variables):
    """The one line with which a command must fail."""
    status, output, errors = await runner(line, **variables)
    assert (status, output, errors.count("\n")) == (1, "", 1), errors
    assert errors.startswith("wattle: ")
    return errors.removeprefix("wattle: ").strip()

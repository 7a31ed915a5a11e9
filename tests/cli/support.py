"""Runs the real `wattle` command.

With `afresh` that is the installed script. Otherwise it is a fork of a process that has already
done the imports, which are most of what a command costs.
"""

import asyncio
import json
import multiprocessing
import os
import shlex
from asyncio.subprocess import PIPE
from contextlib import asynccontextmanager
from functools import partial

from tests.cli.forked import PRELOADED, run_main
from tests.support.venue import WATTLE

PATIENCE = 60

FORKS = multiprocessing.get_context("forkserver")
FORKS.set_forkserver_preload(PRELOADED)


def _environment(variables):
    return os.environ | {name: str(value) for name, value in variables.items()}


class Fork:
    """As much of `asyncio.subprocess.Process` as the tests use."""

    async def start(self, arguments, environment):
        loop = asyncio.get_running_loop()
        (stdin, self._stdin), *outputs = [FORKS.Pipe(duplex=False) for _ in range(3)]
        theirs = [stdin, *(sink for _, sink in outputs)]
        self._process = FORKS.Process(target=run_main, args=(arguments, environment, theirs))
        self._process.start()
        for pipe in theirs:
            pipe.close()
        self.stdout, self.stderr = readers = asyncio.StreamReader(), asyncio.StreamReader()
        for reader, (source, _) in zip(readers, outputs, strict=True):
            await loop.connect_read_pipe(partial(asyncio.StreamReaderProtocol, reader), source)
        return self

    @property
    def returncode(self):
        return self._process.exitcode

    def send_signal(self, how):
        os.kill(self._process.pid, how)

    def kill(self):
        self._process.kill()

    async def communicate(self, typed=b""):
        if typed:
            os.write(self._stdin.fileno(), typed)
        self._stdin.close()
        printed = await asyncio.gather(self.stdout.read(), self.stderr.read())
        self._process.join()  # Its pipes have closed, so it has ended.
        return printed


async def _execute(arguments, environment):
    return await asyncio.create_subprocess_exec(
        WATTLE,
        *arguments,
        stdin=PIPE,
        stdout=PIPE,
        stderr=PIPE,
        env=environment,
        start_new_session=True,  # So that no prompt can reach the tester's terminal.
    )


@asynccontextmanager
async def started(line, *, afresh=False, **variables):
    start = _execute if afresh else Fork().start
    process = await start(shlex.split(line), _environment(variables))
    try:
        async with asyncio.timeout(PATIENCE):
            yield process
    finally:
        if process.returncode is None:
            process.kill()
            await process.communicate()


async def run(line, typed=b"", **variables):
    """The exit status, stdout and stderr."""
    async with started(line, **variables) as process:
        output, errors = await process.communicate(typed)
    return process.returncode, output.decode(), errors.decode()


run_afresh = partial(run, afresh=True)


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

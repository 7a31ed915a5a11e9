"""The servers that benchmarks talk to, each in a process of its own."""

import os
import subprocess
import sys
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from time import perf_counter
from typing import IO, NamedTuple

from wattle.bus.connect import EMBEDDED
from wattle.ports import Ports
from wattle.testing.ports import Reservation
from wattle.testing.process import DEFAULT_CLOCK

WATTLE = Path(sys.executable).with_name("wattle")


class Running(NamedTuple):
    ports: Ports
    process: subprocess.Popen[str]
    start: float
    """The seconds from its launch until it was ready."""


def environment_without(prefix: str) -> dict[str, str]:
    return {name: value for name, value in os.environ.items() if not name.startswith(prefix)}


@contextmanager
def launched(
    *command: str | Path,
    environment: Mapping[str, str] | None = None,
    errors: IO[bytes] | None = None,
) -> Iterator[subprocess.Popen[str]]:
    """It may not be ready yet. It is stopped at the end, unless it has been killed."""
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=errors, env=environment, text=True
    ) as process:
        try:
            yield process
        finally:
            process.terminate()


def first_line(process: subprocess.Popen[str], log: Path | None = None) -> str:
    """Waits for it. Every server here prints one when it is ready."""
    assert process.stdout is not None
    line = process.stdout.readline()
    if not line:
        raise SystemExit(f"{process.args!r} did not start\n{log.read_text() if log else ''}")
    return str(line)


@contextmanager
def server(*command: str | Path) -> Iterator[str]:
    """Yields the first line that it prints."""
    with launched(*command) as process:
        yield first_line(process)


@contextmanager
def up(
    *flags: str, data: Path | None = None, environment: Mapping[str, str] | None = None
) -> Iterator[Running]:
    """`wattle up` on free ports, once it is ready. By default its folder is a temporary one."""
    with reserved_ports() as ports, tempfile.TemporaryDirectory() as temporary:
        place = f"--data={data or temporary}", f"--base-port={ports.base}"
        began = perf_counter()
        with launched(WATTLE, "up", *place, *flags, environment=environment) as process:
            first_line(process)
            yield Running(ports, process, perf_counter() - began)


@contextmanager
def venue(bus: str = EMBEDDED, *flags: str) -> Iterator[Ports]:
    """`wattle up` with the demo venue: every service runs, and everything is logged."""
    with up("--no-flow", f"--bus={bus}", f"--clock={DEFAULT_CLOCK}", *flags) as running:
        yield running.ports


@contextmanager
def echo_server() -> Iterator[int]:
    with server(sys.executable, "-m", "benchmarks.echo") as port:
        yield int(port)


@contextmanager
def reserved_ports() -> Iterator[Ports]:
    reservation = Reservation()
    try:
        yield reservation.ports
    finally:
        reservation.release()

"""The servers that benchmarks talk to, each in a process of its own."""

import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from wattle.bus.connect import EMBEDDED
from wattle.ports import Ports
from wattle.testing.ports import Reservation
from wattle.testing.process import DEFAULT_CLOCK

WATTLE = Path(sys.executable).with_name("wattle")


@contextmanager
def server(*command: str | Path) -> Iterator[str]:
    """Yields the first line that it prints."""
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            assert process.stdout is not None
            line = process.stdout.readline()
            if not line:
                raise SystemExit(f"{command[0]} did not start")
            yield line
        finally:
            process.terminate()


@contextmanager
def venue(bus: str = EMBEDDED) -> Iterator[Ports]:
    """`wattle up` with the demo venue: every service runs, and everything is logged."""
    with reserved_ports() as ports, tempfile.TemporaryDirectory() as data:
        flags = ["--data", data, "--base-port", str(ports.base), "--no-flow"]
        with server(WATTLE, "up", *flags, "--bus", bus, "--clock", DEFAULT_CLOCK):
            yield ports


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

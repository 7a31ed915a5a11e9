"""The servers that benchmarks talk to, each in a process of its own."""

import socket
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from wattle.ports import Ports
from wattle.runtime.settings import LOOPBACK

WATTLE = Path(sys.executable).with_name("wattle")
FIRST_BASE_PORT = 12_000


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
def embedded_venue() -> Iterator[Ports]:
    """`wattle up` with the demo venue: every service runs, and everything is logged."""
    ports = Ports(free_base_port())
    with tempfile.TemporaryDirectory() as data:
        flags = ["--data", data, "--base-port", str(ports.base), "--no-flow"]
        with server(WATTLE, "up", *flags):
            yield ports


@contextmanager
def echo_server() -> Iterator[int]:
    with server(sys.executable, "-m", "benchmarks.echo") as port:
        yield int(port)


def free_base_port() -> int:
    for base in range(FIRST_BASE_PORT, FIRST_BASE_PORT + 2000, 100):
        with socket.socket() as probe:
            try:
                probe.bind((LOOPBACK, base))
            except OSError:
                continue
            return base
    raise SystemExit("there is no free port for the venue")

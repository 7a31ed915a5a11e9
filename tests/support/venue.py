"""Venues for tests to talk to over real sockets: in this process, or in processes of their own."""

import asyncio
import os
import random
import signal
import socket
import sys
import uuid
from contextlib import ExitStack, asynccontextmanager
from importlib import import_module
from pathlib import Path

from wattle.client import FeedAddress, FixClient, OiClient, OuchClient, snapshot
from wattle.ports import Ports
from wattle.runtime.host import hosting
from wattle.runtime.settings import LOOPBACK, Settings
from wattle.venue.users import DEMO_PASSWORD

CLOCK = "2027-03-01 10:30"  # A Monday.
PATIENCE = 30
PORTS_PER_VENUE = 70
SERVICES = ("marketdata", "matching", "gateway-ouch", "admin")
ALL_SERVICES = (*SERVICES[:2], "tradehandler", "bsp-proxy", "gateway-oi", *SERVICES[2:])
WATTLE = str(Path(sys.executable).with_name("wattle"))


def free_base_port():
    """Below the ephemeral range, and in a stretch that no other xdist worker uses."""
    worker = int(os.environ.get("PYTEST_XDIST_WORKER", "gw0").removeprefix("gw")) % 4
    stretch = range(16_000 + worker * 4_000, 19_900 + worker * 4_000, PORTS_PER_VENUE)
    for base in random.SystemRandom().sample(stretch, len(stretch)):
        try:
            with ExitStack() as stack:
                for port in range(base, base + PORTS_PER_VENUE):
                    tcp = stack.enter_context(socket.socket())
                    # As the venue does, or an earlier test's closed connections would count.
                    tcp.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
                    tcp.bind((LOOPBACK, port))
                    udp = stack.enter_context(socket.socket(type=socket.SOCK_DGRAM))
                    udp.bind((LOOPBACK, port))
        except OSError:
            continue
        return base
    raise RuntimeError("no free ports")


def settings_for(folder, bus="embedded", **changes):
    """A venue of its own, which starts on a Monday at 10:30."""
    own = {
        "data": folder / "data",
        "name": f"test-{uuid.uuid4().hex[:12]}",
        "ports": Ports(free_base_port()),
        "clock": CLOCK,
    }
    return Settings(bus=bus, **(own | changes))


class Access:
    """The ways in to a running venue."""

    def __init__(self, settings):
        self.settings = settings
        self.ports = settings.ports

    async def ouch(self, user="OUCHA1", partition=1, password=DEMO_PASSWORD, **options):
        port = self.ports.ouch(partition)
        return await OuchClient.connect(LOOPBACK, port, user, password, **options)

    async def oi(self, user="OIA1", password=DEMO_PASSWORD, **options):
        return await OiClient.connect(LOOPBACK, self.ports.oi, user, password, **options)

    async def fix(self, user="ABCO1", password=DEMO_PASSWORD, **options):
        return await FixClient.connect(LOOPBACK, self.ports.fix, user, password, **options)

    def feed(self, partition=1, **options):
        return FeedAddress.of(LOOPBACK, partition, self.ports.base, **options)

    async def books(self, partition=1, user="OUCHA1"):
        return (await snapshot(self.feed(partition), user, DEMO_PASSWORD)).books


@asynccontextmanager
async def running(settings, services=SERVICES):
    """Runs services on the test's own event loop. `context` reaches the bus and the directory."""
    modules = [import_module(f"wattle_{name.replace('-', '_')}.service") for name in services]
    async with hosting(settings, [module.serve for module in modules]) as host:
        access = Access(settings)
        access.context = host.context
        yield access


class Process:
    """One `wattle up` or `wattle run`, which can be killed and started again."""

    def __init__(self, settings, *command):
        self.command = [*command, *flags(settings)]
        self.errors = settings.data.with_name(f"{'-'.join(command)}.stderr")
        self._process = None

    async def start(self):
        with self.errors.open("ab") as errors:
            self._process = await asyncio.create_subprocess_exec(
                WATTLE, *self.command, stdout=asyncio.subprocess.PIPE, stderr=errors
            )
        async with asyncio.timeout(PATIENCE):
            line = await self._process.stdout.readline()
        assert line.startswith(b"wattle ready"), self.errors.read_text()

    async def stop(self, how=signal.SIGTERM):
        """Returns the exit status."""
        if self._process is None:
            return None
        if self._process.returncode is None:
            self._process.send_signal(how)
        async with asyncio.timeout(PATIENCE):
            await self._process.communicate()
        return self._process.returncode

    async def kill(self):
        await self.stop(signal.SIGKILL)


def flags(settings):
    values = {
        "--data": settings.data,
        "--bus": settings.bus,
        "--name": settings.name,
        "--base-port": settings.ports.base,
        "--venue": settings.venue,
        "--clock": settings.clock,
        "--speed": settings.speed,
    }
    return [str(each) for pair in values.items() if pair[1] is not None for each in pair]


@asynccontextmanager
async def deployed(settings, services=SERVICES):
    """As users run it: one process when embedded, and one for each service on Kafka."""
    access = Access(settings)
    if settings.bus == "embedded":
        access.processes = {"up": Process(settings, "up")}
    else:
        access.processes = {name: Process(settings, "run", name) for name in services}
    try:
        async with asyncio.TaskGroup() as tasks:
            for process in access.processes.values():
                tasks.create_task(process.start())
        yield access
    finally:
        for process in access.processes.values():
            await process.kill()

"""Venues for tests to talk to over real sockets: in this process, or in processes of their own."""

import asyncio
import atexit
import signal
import sys
import uuid
from collections import deque
from contextlib import asynccontextmanager
from importlib import import_module
from pathlib import Path

from wattle.client import FeedAddress, FixClient, OiClient, OuchClient, snapshot
from wattle.ports import Ports
from wattle.runtime.host import hosting
from wattle.runtime.settings import LOOPBACK, Settings
from wattle.testing.ports import Reservation
from wattle.venue.users import DEMO_PASSWORD

CLOCK = "2027-03-01 10:30"  # A Monday.
PATIENCE = 30
RANGES_HELD = 16
SERVICES = ("marketdata", "matching", "gateway-ouch", "admin")
ALL_SERVICES = (*SERVICES[:2], "tradehandler", "bsp-proxy", "gateway-oi", *SERVICES[2:])
WATTLE = str(Path(sys.executable).with_name("wattle"))


_reservations = deque()


def free_base_port():
    """No caller says when it has finished, so a range is held until many more have been taken."""
    _reservations.append(Reservation())
    if len(_reservations) > RANGES_HELD:
        _reservations.popleft().release()
    return _reservations[-1].ports.base


@atexit.register
def _release_ports():
    while _reservations:
        _reservations.pop().release()


def settings_for(folder, bus="embedded", **changes):
    """A venue of its own, which starts on a Monday at 10:30."""
    own = {
        "data": folder / "data",
        "name": f"test-{uuid.uuid4().hex[:12]}",
        "ports": Ports(free_base_port()),
        "clock": CLOCK,
        "flow": False,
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

    @property
    def pid(self):
        return self._process.pid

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
    given = [str(each) for pair in values.items() if pair[1] is not None for each in pair]
    return given if settings.flow else [*given, "--no-flow"]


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

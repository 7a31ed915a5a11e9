"""A venue as it ages: its memory, its file and its restart, with flow on both exchanges each day.

One `wattle up` lives through four weeks on a frozen clock. Restarts are of copies of its folder,
each as `kill -9` would have left it in the middle of a day.
"""

import asyncio
import os
import shutil
import signal
import subprocess
import sys
import tempfile
from collections.abc import Awaitable, Callable
from pathlib import Path
from typing import NamedTuple

from grpc import StatusCode

from benchmarks.processes import up
from wattle.bus.store import DATABASE_FILE
from wattle.client.admin import AdminClient, AdminError
from wattle.venue.clock import SECOND

DAYS = 20
YOUNG, MIDDLE_AGED = 2, 10
FIRST_DAY = ("--clock", "2027-02-01 10:30", "--speed", "0")
"""A Monday. Days 10 and 20 are Fridays, when ASX 24 has the most of its week to replay."""
FLOW_SECONDS = 30
RESTARTS = 3
MIB = 2**20


class Day(NamedTuple):
    memory: float
    """Resident, in MiB."""
    file: float
    """The embedded bus's, in MiB."""


class Restart(NamedTuple):
    seconds: float
    cpu: float
    """In seconds too. Other work on the machine disturbs it less."""


class Figures(NamedTuple):
    days: dict[int, Day]
    young: Restart
    old: Restart


def resident(pid: int) -> float:
    if sys.platform == "darwin":
        return int(subprocess.check_output(["ps", "-o", "rss=", "-p", str(pid)])) * 1024 / MIB
    return int(Path(f"/proc/{pid}/statm").read_text().split()[1]) * os.sysconf("SC_PAGESIZE") / MIB


async def trade_a_day(data: Path, day: int) -> None:
    async with AdminClient.from_data(data) as admin:
        if day == 1:
            await admin.flow.set(preset="busy")
            await admin.flow.wait()
        else:
            await played(admin, admin.next_day("10:30"))
        now = (await admin.clock()).time.ToNanoseconds()
        await played(admin, admin.set_clock(now + FLOW_SECONDS * SECOND))


async def played(admin: AdminClient, move: Awaitable[object]) -> None:
    try:
        await move
    except AdminError as error:
        # A busy machine can outlast the admin's patience, and the move is logged all the same.
        if error.code not in (StatusCode.UNAVAILABLE, StatusCode.DEADLINE_EXCEEDED):
            raise
    await admin.flow.wait()


def restart(copy: Path) -> Restart:
    data = shutil.copytree(copy, copy.with_name("restarted"))
    before = os.times()
    with up(data=data) as venue:
        venue.process.kill()
    after = os.times()
    shutil.rmtree(data)
    user, system = (after[field] - before[field] for field in (2, 3))  # Of ended children.
    return Restart(venue.start, user + system)


def measure(progress: Callable[[int, Day], None] = lambda *_: None) -> Figures:
    days = {}
    with tempfile.TemporaryDirectory() as folder:
        data, young = Path(folder, "venue"), Path(folder, "young")
        with up(*FIRST_DAY, data=data) as venue:
            pid = venue.process.pid
            for day in range(1, DAYS + 1):
                asyncio.run(trade_a_day(data, day))
                days[day] = Day(resident(pid), (data / DATABASE_FILE).stat().st_size / MIB)
                progress(day, days[day])
                if day == YOUNG:
                    os.kill(pid, signal.SIGSTOP)
                    shutil.copytree(data, young)
                    os.kill(pid, signal.SIGCONT)
            venue.process.kill()
        runs = [(restart(young), restart(data)) for _ in range(RESTARTS)]
    return Figures(days, *map(min, zip(*runs, strict=True)))


def show(number: int, day: Day) -> None:
    print(f"day {number:2}: memory {day.memory:6.1f} MiB, file {day.file:6.1f} MiB", flush=True)


if __name__ == "__main__":
    figures = measure(show)
    for number, run in ((YOUNG, figures.young), (DAYS, figures.old)):
        print(f"restart on day {number:2}: {run.seconds:.2f} s, of which CPU {run.cpu:.2f} s")

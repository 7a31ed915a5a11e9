"""The flow over OUCH, flat out, on 1, 2, 4 and 8 partitions and a Kafka broker of its own.

A service's CPU is counted until it has caught up, so one that lags is charged for all its work.
"""

import os
import tempfile
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path

import psutil

from benchmarks import capacity
from benchmarks.capacity import BROKER, Run
from benchmarks.processes import WATTLE, environment_without, first_line, launched, reserved_ports
from benchmarks.scaling_plot import plot
from tools.kafka.broker import Broker
from wattle.load.dialect import Target
from wattle.load.driver import Driver, Plan
from wattle.load.ouch import Ouch
from wattle.ports import Ports
from wattle.runtime.settings import LOOPBACK
from wattle.testing.process import DEFAULT_CLOCK
from wattle.venue.prices import CENT, DOLLAR
from wattle.venue.users import DEMO_PASSWORD
from wattle_matching.service import COMPILED

PARTITIONS = (1, 2, 4, 8)
FOR_EACH_PARTITION = ("gateway-ouch", "matching", "marketdata")
FOR_THE_VENUE = ("tradehandler", "bsp-proxy", "gateway-oi", "admin")
PLOT = Path(__file__).parents[1] / "docs" / "scaling.svg"
USER = "OUCHA1"

SECONDS = 4
"""Of load, after as long again to warm up."""
GLANCE = 0.5
IDLE = 0.06
"""A process has caught up once it uses less than this much of a core, for a glance."""
CATCH_UP_SECONDS = 60

Processes = dict[str, list[psutil.Process]]


def venue_file(partitions: int) -> str:
    """One share on each partition, whose book ID is the partition's number."""
    numbers = range(1, partitions + 1)
    lines = ["format = 1", "seed = 1", "[partitions]"]
    lines += [f"{n} = {{ first = {n * 5000}, last = {n * 5000 + 4999} }}" for n in numbers]
    lines += [f"{n} = false" for n in range(partitions + 1, 5)]
    lines.append("[shares]")
    terms = "close = 3, price_limits = false"
    lines += [f"TST{n} = {{ commodity = {n * 5000}, book_id = {n}, {terms} }}" for n in numbers]
    login = f'{USER} = {{ participant = 101, password = "{DEMO_PASSWORD}" }}'
    return "\n".join([*lines, "[participants.101]", "[users]", login, ""])


@contextmanager
def deployment(bus: str, partitions: int, ports: Ports, folder: Path) -> Iterator[Processes]:
    name = f"scaling-{partitions}"
    file, log = folder / f"{name}.toml", folder / f"{name}.log"
    file.write_text(venue_file(partitions))
    flags = [f"--bus={bus}", f"--name={name}", f"--data={folder / name}", f"--venue={file}"]
    flags += [f"--base-port={ports.base}", f"--clock={DEFAULT_CLOCK}", "--no-flow"]
    commands = [
        [service, f"--partition={number}"]
        for service in FOR_EACH_PARTITION
        for number in range(1, partitions + 1)
    ] + [[service] for service in FOR_THE_VENUE]
    environment = environment_without("WATTLE_")
    processes: Processes = {}
    with ExitStack() as stack:
        errors, children = stack.enter_context(log.open("ab")), []
        for command in commands:
            line = [str(WATTLE), "run", *command, *flags]
            child = stack.enter_context(launched(*line, environment=environment, errors=errors))
            children.append(child)
            stack.callback(child.kill)
            processes.setdefault(command[0], []).append(psutil.Process(child.pid))
        for child in children:
            first_line(child, log)
        yield processes
        if any(child.poll() is not None for child in children):
            raise SystemExit(f"a service stopped under load:\n{log.read_text()}")


def cpu_seconds(processes: list[psutil.Process]) -> list[float]:
    times = [process.cpu_times() for process in processes]
    return [each.user + each.system for each in times]


def used_since(before: list[float], processes: list[psutil.Process]) -> list[float]:
    return [now - then for now, then in zip(cpu_seconds(processes), before, strict=True)]


def await_idle(services: Processes, driver: Driver) -> None:
    processes = [process for each in services.values() for process in each]
    deadline = time.monotonic() + CATCH_UP_SECONDS
    while time.monotonic() < deadline:
        before = cpu_seconds(processes)
        driver.idle(GLANCE)
        if max(used_since(before, processes)) < IDLE * GLANCE:
            return
    raise SystemExit(f"the services were still busy {CATCH_UP_SECONDS} s after the load")


def measure(bus: str, broker: psutil.Process, partitions: int, folder: Path) -> Run:
    with reserved_ports() as ports, deployment(bus, partitions, ports, folder) as services:
        sessions = [
            Ouch(ports.ouch(n), USER, DEMO_PASSWORD, Target(f"TST{n}", n, 3 * DOLLAR, CENT))
            for n in range(1, partitions + 1)
        ]
        driver, watched = Driver(sessions, Plan(seconds=SECONDS)), services | {BROKER: [broker]}
        with driver.connected(LOOPBACK):
            driver.run()
            await_idle(services, driver)
            before = {name: cpu_seconds(each) for name, each in watched.items()}
            report = driver.run()
            await_idle(services, driver)
            used = {name: used_since(before[name], each) for name, each in watched.items()}
    if report.rejects:
        raise SystemExit(f"the venue rejected requests: {report.rejects}")
    used["wattle load"] = [report.client_cpu]
    cpu = {name: [each / report.requests for each in seconds] for name, seconds in used.items()}
    return Run(partitions, report.throughput, report.latency["p50"], report.latency["p99"], cpu)


def measure_and_report() -> list[Run]:
    with tempfile.TemporaryDirectory() as name, Broker(Path(name, "kafka")) as broker:
        (java,) = psutil.Process().children()
        runs = [measure(broker.address, java, count, Path(name)) for count in PARTITIONS]
    machine = f"{'Compiled' if COMPILED else 'Pure Python'}, on {os.cpu_count()} cores"
    print(f"\nMeasured. {machine}:\n\n{capacity.measured(runs)}\n")
    print("Modelled, not measured. Requests a second with a core for each Python process:\n")
    print(f"{capacity.modelled(runs)}\n")
    plot(runs, machine, PLOT)
    return runs

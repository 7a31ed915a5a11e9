"""What telemetry adds to one OUCH request at a time, which is its worst case: a batch for each.

The venues run side by side and take turns, so that whatever else the machine does hits them alike.
CPU time is the whole process's, exporting threads included.
"""

import socket
import statistics
import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from time import perf_counter
from typing import NamedTuple

import psutil

from benchmarks import round_trip
from benchmarks.processes import Running, environment_without, reserved_ports, up
from wattle.runtime.settings import LOOPBACK

REQUESTS = 10_000
TURN = 50
OFF = "off"
MIB = 1024 * 1024


class Cost(NamedTuple):
    """For a request, in seconds; and the venue's memory at the end, in MiB."""

    cpu: float
    median: float
    memory: float


class Discarding(BaseHTTPRequestHandler):
    def do_POST(self) -> None:
        self.rfile.read(int(self.headers["Content-Length"]))
        self.send_response(200)
        self.send_header("Content-Length", "0")
        self.end_headers()

    def log_message(self, format: str, *arguments: object) -> None:
        pass


class Subject:
    """A venue, and one client's requests to it."""

    def __init__(self, pid: int, connection: round_trip.Connection) -> None:
        self.times: list[float] = []
        self._process = psutil.Process(pid)
        self._connection = connection
        self._cpu_before = 0.0

    def send(self, requests: list[bytes]) -> None:
        for request in requests:
            started = perf_counter()
            answer = self._connection.exchange(request)
            self.times.append(perf_counter() - started)
            if answer.startswith(b"SJ"):
                raise SystemExit("the venue rejected a request")

    def start_counting(self) -> None:
        self.times, self._cpu_before = [], self._cpu()

    def cost(self) -> Cost:
        cpu = (self._cpu() - self._cpu_before) / len(self.times)
        return Cost(cpu, statistics.median(self.times), self._process.memory_info().rss / MIB)

    def _cpu(self) -> float:
        times = self._process.cpu_times()
        return float(times.user + times.system)


@contextmanager
def collector() -> Iterator[int]:
    with ThreadingHTTPServer((LOOPBACK, 0), Discarding) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield server.server_port
        finally:
            server.shutdown()


@contextmanager
def venue(variables: dict[str, str], scraped: bool) -> Iterator[Running]:
    with reserved_ports() as spare:
        flags = [f"--health-port={spare.base}"] if scraped else []
        environment = environment_without("OTEL_") | variables
        with up("--no-flow", *flags, environment=environment) as running:
            yield running


def exporting(port: int, ratio: float) -> dict[str, str]:
    return {
        "OTEL_EXPORTER_OTLP_ENDPOINT": f"http://{LOOPBACK}:{port}",
        "OTEL_TRACES_SAMPLER": "parentbased_traceidratio",
        "OTEL_TRACES_SAMPLER_ARG": str(ratio),
    }


def measure() -> dict[str, Cost]:
    with ExitStack() as stack:
        live = stack.enter_context(collector())
        deaf = stack.enter_context(socket.create_server((LOOPBACK, 0))).getsockname()[1]
        modes = {
            OFF: {},
            "metrics only": {},
            "1% sampled": exporting(live, 0.01),
            "all sampled": exporting(live, 1),
            "all sampled, collector hung": exporting(deaf, 1),
        }
        venues = {name: stack.enter_context(venue(modes[name], name != OFF)) for name in modes}
        subjects = {}
        for name, running in venues.items():
            connection = stack.enter_context(round_trip.logged_in(running.ports))
            subjects[name] = Subject(running.process.pid, connection)
        requests = round_trip.requests(REQUESTS)
        for start in range(0, len(requests), TURN):
            for subject in subjects.values():
                if start == round_trip.WARM_UP:
                    subject.start_counting()
                subject.send(requests[start : start + TURN])
        return {name: subject.cost() for name, subject in subjects.items()}

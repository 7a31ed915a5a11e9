"""One order at a time over OUCH, beside the same bytes through a bare TCP echo.

Both use one blocking socket, with requests encoded beforehand, so the client adds little.
"""

import socket
import statistics
from collections.abc import Iterator
from contextlib import contextmanager
from time import perf_counter
from typing import NamedTuple

from wattle.ports import Ports
from wattle.protocols import ouch, soup
from wattle.runtime.settings import LOOPBACK
from wattle.venue.shares import share_listing
from wattle.venue.users import DEMO_PASSWORD

WARM_UP = 500
TST1 = share_listing("TST1", name="", commodity=5001).series.book_id


class Latency(NamedTuple):
    """In seconds."""

    median: float
    p99: float


class Connection:
    def __init__(self, sock: socket.socket) -> None:
        self._socket = sock
        self._framer = soup.Framer()

    def exchange(self, request: bytes) -> bytes:
        """Send a packet, and return the next one that is not a heartbeat."""
        self._socket.sendall(request)
        while True:
            packet = self._framer.next_packet()
            if packet is None:
                data = self._socket.recv(65536)
                if not data:
                    raise SystemExit("the server closed the connection")
                self._framer.feed(data)
            elif packet != b"H":
                return packet


@contextmanager
def connect(port: int) -> Iterator[Connection]:
    with socket.create_connection((LOOPBACK, port)) as sock:
        sock.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        yield Connection(sock)


@contextmanager
def logged_in(ports: Ports) -> Iterator[Connection]:
    """An OUCH session on TST1's partition, which replays nothing."""
    login = soup.LoginRequest(
        username="OUCHA1", password=DEMO_PASSWORD, requested_sequence_number=0
    )
    with connect(ports.ouch(1)) as connection:
        if not connection.exchange(soup.encode(login)).startswith(b"A"):
            raise SystemExit("the venue rejected the login")
        yield connection


def requests(count: int) -> list[bytes]:
    """Orders that rest, each followed by its cancellation."""
    messages: list[ouch.Inbound] = []
    for number in range((count + WARM_UP) // 2):
        token = f"TRIP{number}"
        messages += [
            ouch.EnterOrder(
                order_token=token, order_book_id=TST1, side="B", quantity=100, price=30_000
            ),
            ouch.CancelOrder(order_token=token),
        ]
    return [soup.unsequenced(message.encode()) for message in messages]


def measure(connection: Connection, count: int) -> Latency:
    times = []
    for request in requests(count):
        started = perf_counter()
        answer = connection.exchange(request)
        times.append(perf_counter() - started)
        if answer.startswith(b"SJ"):
            raise SystemExit(f"the venue rejected a request: {ouch.decode_outbound(answer[1:])}")
    return latency_of(times[WARM_UP:])


def latency_of(times: list[float]) -> Latency:
    cuts = statistics.quantiles(times, n=100)
    return Latency(cuts[49], cuts[98])


def echo(port: int, count: int) -> Latency:
    with connect(port) as connection:
        return measure(connection, count)


def order(ports: Ports, count: int) -> Latency:
    with logged_in(ports) as connection:
        return measure(connection, count)

"""The longest that an OUCH client waits when one of a partition's two matching replicas is killed.

The client sends one request at a time without a break, so every pause shows as a slow answer.
Each kill is timed beside an equally long spell just before it, with both replicas running.
"""

import tempfile
import time
import uuid
from collections.abc import Iterator
from contextlib import ExitStack
from itertools import count
from pathlib import Path
from typing import NamedTuple

from benchmarks import round_trip
from benchmarks.processes import WATTLE, first_line, launched, reserved_ports
from tools.kafka.broker import Broker
from wattle.protocols import ouch, soup

KILLS = 10
SPELL_SECONDS = 1.0
WARM_UP_SECONDS = 5.0
"""The broker's first answers are slow."""


class Pauses(NamedTuple):
    """The longest of each kind, in seconds."""

    after_a_kill: float
    undisturbed: float


class Service:
    def __init__(self, *arguments: str) -> None:
        self._arguments = arguments
        self._life = ExitStack()

    def start(self) -> None:
        self.close()
        self._process = self._life.enter_context(launched(WATTLE, "run", *self._arguments))
        self._life.callback(self.kill)
        first_line(self._process)

    def kill(self) -> None:
        """It does not wait, so the client's next request meets the death."""
        self._process.kill()

    def close(self) -> None:
        self._life.close()


class Trader:
    def __init__(self, connection: round_trip.Connection, tokens: Iterator[str]) -> None:
        self._connection = connection
        self._tokens = tokens

    def longest_wait(self, seconds: float) -> float:
        longest, end = 0.0, time.perf_counter() + seconds
        while time.perf_counter() < end:
            token = next(self._tokens)
            order = ouch.EnterOrder(
                order_token=token, order_book_id=round_trip.TST1, side="B", quantity=1, price=30_000
            )
            entered = self._ask(order, ouch.OrderAccepted)
            cancelled = self._ask(ouch.CancelOrder(order_token=token), ouch.OrderCancelled)
            longest = max(longest, entered, cancelled)
        return longest

    def _ask(self, request: ouch.EnterOrder | ouch.CancelOrder, expected: type[object]) -> float:
        packet, started = soup.unsequenced(request.encode()), time.perf_counter()
        reply = self._connection.exchange(packet)
        waited, answer = time.perf_counter() - started, ouch.decode_outbound(reply[1:])
        if (
            type(answer) is not expected
            or getattr(answer, "order_token", "") != request.order_token
        ):
            raise SystemExit(f"an answer was lost or repeated: {request} met {answer}")
        return waited


def measure_on(bus: str, kills: int = KILLS) -> Pauses:
    tokens, pauses = (f"F{number}" for number in count()), []
    with reserved_ports() as ports, tempfile.TemporaryDirectory() as data, ExitStack() as stack:
        flags = [f"--bus={bus}", f"--name=failover-{uuid.uuid4().hex[:8]}", f"--data={data}"]
        flags += [f"--base-port={ports.base}", "--partition=1"]
        replicas = [Service("matching", *flags) for _ in range(2)]
        for service in (*replicas, Service("gateway-ouch", *flags)):
            stack.callback(service.close)
            service.start()
        for number in range(kills):
            victim = replicas[number % 2]
            # A session of its own each time: it sends no heartbeats while a replica restarts.
            with round_trip.logged_in(ports) as connection:
                trader = Trader(connection, tokens)
                trader.longest_wait(SPELL_SECONDS if number else WARM_UP_SECONDS)
                undisturbed = trader.longest_wait(SPELL_SECONDS)
                victim.kill()
                pauses.append(Pauses(trader.longest_wait(SPELL_SECONDS), undisturbed))
            victim.start()
    return Pauses(*map(max, zip(*pauses, strict=True)))


def measure() -> Pauses:
    """On a broker of its own."""
    with tempfile.TemporaryDirectory() as folder, Broker(Path(folder)) as broker:
        return measure_on(broker.address)

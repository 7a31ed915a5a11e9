"""One connection's share of the load."""

import socket
from collections import deque
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from time import perf_counter
from typing import Final

from wattle.client.errors import ClientError, ConnectionLostError, TimedOutError, cause_of
from wattle.client.tokens import unique_tokens
from wattle.errors import WattleError
from wattle.load.dialect import STAMP, Dialect
from wattle.load.flow import Action, Step, closing
from wattle.load.report import Tally

READ_SIZE: Final = 256 * 1024
HEARTBEAT_INTERVAL: Final = 1.0
PATIENCE: Final = 30.0
"""Seconds, for any answer."""
PARTING_TIMEOUT: Final = 2.0


class Session:
    """It sends its steps lap after lap, each time under new tokens. Answers come in order."""

    _socket: socket.socket

    def __init__(self, dialect: Dialect, steps: Sequence[Step]) -> None:
        self.dialect = dialect
        self.sent = 0
        self.failed = False
        self.unwritten = bytearray()
        self.waiting: deque[float] = deque()
        """When each unanswered request was due."""
        self._steps = steps
        self._requests = [dialect.encode(index, step) for index, step in enumerate(steps)]
        self._prefixes: list[bytes] = []  # By lap.
        self._refused: list[int] = []  # The cancellations that were rejected.
        self._closing: Iterator[tuple[bytes, bytes]] | None = None
        self._wrote_at = self._progress_at = 0.0

    def fileno(self) -> int:
        return self._socket.fileno()

    @contextmanager
    def connected(self, host: str) -> Iterator[None]:
        with self._naming_failures():
            self._socket = socket.create_connection((host, self.dialect.port), PATIENCE)
        with self._socket:
            with self._naming_failures():
                self._socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
                self._socket.sendall(self.dialect.login())
                while not self.dialect.logged_in:
                    self.dialect.read(self._receive())
            self._socket.setblocking(False)
            self._progress_at = perf_counter()
            try:
                yield
            finally:
                self._log_out()

    def send(self, due: Sequence[float]) -> None:
        """The flow's next requests: one for each time."""
        end = self.sent + len(due)
        while self.sent < end:
            lap, at = divmod(self.sent, len(self._requests))
            if lap == len(self._prefixes):
                self._prefixes.append(next(unique_tokens())[: len(STAMP)].encode())
            requests = self._requests[at : at + end - self.sent]
            self.unwritten += self.dialect.pack(requests, self._prefixes[lap])
            self.sent += len(requests)
        self.waiting.extend(due)

    def send_closing(self, most: int, now: float) -> None:
        """The next cancellations of what the flow may have left, if there are any more."""
        self._closing = self._closing or self._cancellations()
        for _, (request, prefix) in zip(range(most), self._closing, strict=False):
            self.unwritten += self.dialect.pack([request], prefix)
            self.waiting.append(now)

    def write(self, now: float) -> None:
        """Call it often: it also sends heartbeats, and notices a venue that has stalled."""
        if not self.waiting:
            self._progress_at = now
        elif now - self._progress_at > PATIENCE:
            with self._naming_failures():
                raise TimedOutError(f"no answer came for {PATIENCE:g} s")
        if not self.unwritten and now - self._wrote_at >= HEARTBEAT_INTERVAL:
            self.unwritten += self.dialect.heartbeat()
        if self.unwritten:
            self._wrote_at = now
            with self._naming_failures(), suppress(BlockingIOError):
                del self.unwritten[: self._socket.send(self.unwritten)]

    def read(self, tally: Tally) -> None:
        with self._naming_failures():
            data = self._receive()
            now = perf_counter()
            # A colleague's cancellation of one of our orders can look like an answer.
            answers = self.dialect.read(data)[: len(self.waiting)]
        if not answers:
            return
        for number, reject in enumerate(answers, self.sent - len(self.waiting)):
            if reject is not None:
                tally.rejects[reject.cause] += 1
                tally.gone += reject.gone
                if self._closing is None and self._step(number).action is Action.CANCEL:
                    self._refused.append(number)
        self._progress_at = now
        tally.answered += len(answers)
        tally.latencies.record([now - self.waiting.popleft() for _ in answers])

    def _log_out(self) -> None:
        with suppress(OSError):
            self._socket.settimeout(PARTING_TIMEOUT)
            self._socket.sendall(self.unwritten + self.dialect.logout())
            deadline = perf_counter() + PARTING_TIMEOUT
            while self._socket.recv(READ_SIZE) and perf_counter() < deadline:
                pass

    def _step(self, number: int) -> Step:
        return self._steps[number % len(self._steps)]

    def _cancellations(self) -> Iterator[tuple[bytes, bytes]]:
        size = len(self._steps)
        laps, rest = divmod(self.sent, size)
        of_a_lap = closing(self._steps) if laps else []
        again: dict[int, list[Step]] = {}
        for number in self._refused:
            again.setdefault(number // size, []).append(self._step(number))
        for lap, prefix in enumerate(self._prefixes):
            steps = of_a_lap if lap < laps else closing(self._steps[:rest])
            for index, step in enumerate(steps + again.get(lap, []), size):
                yield self.dialect.encode(index, step), prefix

    def _receive(self) -> bytes:
        if data := self._socket.recv(READ_SIZE):
            return data
        raise self._hung_up()

    def _hung_up(self) -> ConnectionLostError:
        hint = "" if self.dialect.logged_in else ": the user is unknown, or is logged on already"
        return ConnectionLostError(f"the venue hung up{hint}")

    @contextmanager
    def _naming_failures(self) -> Iterator[None]:
        try:
            try:
                yield
            except (ConnectionResetError, BrokenPipeError):
                # How a hang-up looks when it crosses with something that we sent.
                raise self._hung_up() from None
        except (ClientError, OSError) as error:
            self.failed = True
            cause = cause_of(error) if isinstance(error, OSError) else error
            left = ". Its orders may still be on the book" if self.sent else ""
            who = f"{self.dialect.user} on port {self.dialect.port}"
            raise WattleError(f"{who}: {cause}{left}") from None

"""Keeps processes running, as a kubelet does, and strikes them. It signals only its own."""

import asyncio
import os
import signal
import sys
from abc import ABC, abstractmethod
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from tools.chaos.plan import Blow, Fault
from tools.kafka.broker import Broker
from tools.kafka.errors import BrokerError

POLL = 0.02
CRASH_BACKOFF = 1.0
GRACE = 30.0
"""Seconds from SIGTERM to SIGKILL, as in Kubernetes."""


class Supervised(ABC):
    def __init__(self, name: str) -> None:
        self.name = name
        self.is_ready = False
        self.is_lost = False
        self.crashes: list[str] = []
        """The exits that no fault caused."""
        self._ended = asyncio.Event()
        self._restart_after: float | None = None
        self._turn = asyncio.Lock()

    async def keep_running(self) -> None:
        while not self.is_lost:
            try:
                cause = await self._run_once()
            finally:
                self.is_ready = False
            delay, self._restart_after = self._restart_after, None
            if delay is None and not self.is_lost:
                self.crashes.append(f"{self.name} {cause}")
            self._ended.set()
            await asyncio.sleep(CRASH_BACKOFF if delay is None else delay)

    async def suffer(self, fault: Fault) -> None:
        """A process that is down is struck as soon as it is back, ready or not."""
        first = {Blow.PAUSE: signal.SIGSTOP, Blow.STOP: signal.SIGTERM}
        async with self._turn:
            while not self._signal(first.get(fault.blow, signal.SIGKILL)):  # noqa: ASYNC110
                await asyncio.sleep(POLL)
            if fault.blow is Blow.PAUSE:
                await asyncio.sleep(fault.lasts)
                self._signal(signal.SIGCONT)
                return
            self._restart_after, self.is_lost = fault.lasts, fault.blow is Blow.LOSE
            self._ended.clear()
            try:
                await asyncio.wait_for(self._ended.wait(), GRACE)
            except TimeoutError:
                self.crashes.append(f"{self.name} outlived SIGTERM by {GRACE:g} s")
                self._signal(signal.SIGKILL)
                await self._ended.wait()

    @abstractmethod
    async def _run_once(self) -> str:
        """Says how the process ended. Cancelling this kills it."""

    @abstractmethod
    def _signal(self, number: int) -> bool:
        """Whether there was a process to take it."""


class Service(Supervised):
    def __init__(self, name: str, arguments: Sequence[str], log: Path) -> None:
        super().__init__(name)
        self._command = [sys.executable, "-m", "wattle_cli", "run", *arguments]
        self._log = log
        self._process: asyncio.subprocess.Process | None = None

    async def _run_once(self) -> str:
        # The operator's own settings could lead a service to another host, partition or password.
        environment = {k: v for k, v in os.environ.items() if not k.startswith("WATTLE_")}
        with self._log.open("ab") as log:
            self._process = process = await asyncio.create_subprocess_exec(
                *self._command,
                stdin=asyncio.subprocess.DEVNULL,
                stdout=asyncio.subprocess.PIPE,
                stderr=log,
                env=environment,
                process_group=0,  # Or Ctrl-C would look like a crash.
            )
        try:
            assert process.stdout is not None
            async for line in process.stdout:
                self.is_ready |= line.startswith(b"wattle ready")
            status = await process.wait()
        finally:
            self._signal(signal.SIGKILL)
            await process.wait()
        last_words = self._log.read_text(errors="replace").strip().rpartition("\n")[2]
        return f"exited with status {status}: {last_words}"

    def _signal(self, number: int) -> bool:
        if self._process is not None and self._process.returncode is None:
            with suppress(ProcessLookupError):
                self._process.send_signal(number)
                return True
        return False


class KafkaNode(Supervised):
    def __init__(self, name: str, broker: Broker) -> None:
        super().__init__(name)
        self._broker = broker

    async def _run_once(self) -> str:
        life = asyncio.ensure_future(asyncio.to_thread(self._live))
        try:
            return await asyncio.shield(life)
        finally:
            while not life.done():
                self._signal(signal.SIGKILL)
                await asyncio.wait([life], timeout=POLL)

    def _live(self) -> str:
        try:
            self._broker.start()
            self.is_ready = True
            self._broker.wait()
        except BrokerError as error:
            return f"stopped: {error}"
        return "stopped"

    def _signal(self, number: int) -> bool:
        return self._broker.send_signal(number)

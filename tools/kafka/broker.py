"""Runs one KRaft node, as broker and controller, on loopback."""

import os
import shutil
import socket
import subprocess
import time
from pathlib import Path
from typing import Self

from tools.kafka.errors import BrokerError
from tools.kafka.jars import fetch_jars, jar_folder

HOST = "127.0.0.1"
CLUSTER_ID = "d2F0dGxlLWthZmthLWRldg"
READY_LINE = "Kafka Server started"
START_SECONDS = 90
STOP_SECONDS = 20
POLL_SECONDS = 0.05

JAVA_OPTIONS = (
    "-Xmx512m",
    # A quick start and few threads matter more here than peak throughput.
    "-XX:+UseSerialGC",
    "-XX:TieredStopAtLevel=1",
    "-XX:-UsePerfData",
    "-Dorg.slf4j.simpleLogger.showDateTime=true",
    "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn",
    "-Dorg.slf4j.simpleLogger.log.kafka.server.KafkaRaftServer=info",  # Writes READY_LINE.
)

PROPERTIES = """\
process.roles=broker,controller
node.id=1
listeners=PLAINTEXT://{host}:{port},CONTROLLER://{host}:{controller_port}
advertised.listeners=PLAINTEXT://{host}:{port}
controller.listener.names=CONTROLLER
controller.quorum.voters=1@{host}:{controller_port}
log.dirs=logs
offsets.topic.replication.factor=1
transaction.state.log.replication.factor=1
transaction.state.log.min.isr=1
share.coordinator.state.topic.replication.factor=1
share.coordinator.state.topic.min.isr=1
# By default each partition reserves 20 MB for its indexes, and the cleaner 128 MB of heap.
log.index.size.max.bytes=65536
log.cleaner.dedupe.buffer.size=2097152
# A restarted node waits for its former self to time out.
broker.heartbeat.interval.ms=500
broker.session.timeout.ms=6000
"""


def missing_tool() -> str | None:
    """Why a broker cannot run on this machine, if it cannot."""
    if shutil.which("java") is None:
        return "Kafka needs Java 17 or later, and there is no `java` on the PATH"
    if shutil.which("mvn") is None and not jar_folder().is_dir():
        return "Maven is needed to fetch Kafka, and there is no `mvn` on the PATH"
    return None


class Broker:
    """A broker that keeps its topics in a folder, and may be stopped and started again.

    Port 0 picks a free port, which it then keeps.
    """

    java_options: tuple[str, ...] = JAVA_OPTIONS

    def __init__(self, folder: Path, port: int = 0) -> None:
        self.port = port
        self.log = folder / "kafka.log"
        self._folder = folder
        self._format_options: list[str] = []
        self._process: subprocess.Popen[bytes] | None = None

    @property
    def address(self) -> str:
        return f"kafka://{HOST}:{self.port}"

    def __enter__(self) -> Self:
        self.start()
        return self

    def __exit__(self, *_: object) -> None:
        self.stop()

    def start(self) -> None:
        """Returns once the broker accepts clients."""
        if reason := missing_tool():
            raise BrokerError(reason)
        jars = fetch_jars()
        config = self._configure()
        try:
            storage = ["format", "--ignore-formatted", "-t", CLUSTER_ID, "-c", config]
            storage += self._format_options
            is_new = not (self._folder / "logs" / "meta.properties").exists()
            if is_new and self._launch(jars, "kafka.tools.StorageTool", *storage).wait() != 0:
                raise self._failure("could not format its storage")
            self._await_ready(self._launch(jars, "kafka.Kafka", config))
        except BaseException:
            self.kill()
            raise

    def wait(self) -> None:
        """Block while the broker runs. It never exits of its own accord unless it has failed."""
        if self._process is not None:
            raise self._failure(f"exited with status {self._process.wait()}")

    def stop(self) -> None:
        """Let the broker shut down cleanly, unless it takes too long."""
        if self._process is None:
            return
        self._process.terminate()
        try:
            self._process.wait(STOP_SECONDS)
        except subprocess.TimeoutExpired:
            pass
        finally:
            self.kill()

    def kill(self) -> None:
        if self._process is not None:
            self._process.kill()
            self._process.wait()
            self._process = None

    def send_signal(self, number: int) -> bool:
        """Whether there was a process to take it. Another thread may be in `start` or `wait`."""
        process = self._process
        if process is None or process.poll() is not None:
            return False
        process.send_signal(number)
        return True

    def _configure(self) -> str:
        # Both are held at once, so that two free ports cannot be the same one.
        with _listen(self.port) as clients, _listen(0) as controller:
            self.port, controller_port = clients.getsockname()[1], controller.getsockname()[1]
        self._folder.mkdir(parents=True, exist_ok=True)
        config = self._folder / "server.properties"
        config.write_text(
            PROPERTIES.format(host=HOST, port=self.port, controller_port=controller_port)
        )
        return config.name

    def _launch(self, jars: Path, *arguments: str) -> subprocess.Popen[bytes]:
        with self.log.open("w") as output:
            self._process = subprocess.Popen(
                ["java", *self.java_options, "-cp", str(jars / "*"), *arguments],
                cwd=self._folder,
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=subprocess.STDOUT,
            )
        return self._process

    def _await_ready(self, process: subprocess.Popen[bytes]) -> None:
        # The port opens well before the broker can answer on it, so only the log tells.
        deadline = time.monotonic() + START_SECONDS
        while READY_LINE not in self._output():
            if process.poll() is not None:
                raise self._failure("could not start")
            if time.monotonic() > deadline:
                raise self._failure(f"did not start within {START_SECONDS} s")
            time.sleep(POLL_SECONDS)

    def _output(self) -> str:
        return self.log.read_text(errors="replace")

    def _failure(self, what: str) -> BrokerError:
        """Quotes the log, since a temporary folder is gone by the time anyone could look."""
        output = self._output()
        if "UnsupportedClassVersionError" in output:
            return BrokerError("Kafka needs Java 17 or later, and the `java` on the PATH is older")
        # Stack frames are indented, so the last line that is not names the deepest cause.
        lines = [line for line in output.splitlines() if line and not line[0].isspace()]
        causes = [line for line in lines if "Exception" in line or "Error" in line] or lines
        return BrokerError(f"Kafka {what}: {causes[-1]}" if causes else f"Kafka {what}")


def _listen(port: int) -> socket.socket:
    try:
        return socket.create_server((HOST, port))
    except OSError as error:
        reason = os.strerror(error.errno) if error.errno else error
        raise BrokerError(f"cannot listen on {HOST}:{port}: {reason}") from error

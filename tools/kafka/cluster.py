"""Runs several KRaft nodes on loopback, each both a broker and a controller."""

from collections.abc import Sequence
from pathlib import Path

from tools.kafka.broker import HOST, JAVA_OPTIONS, Broker

PORTS_A_NODE = 2

# A later line replaces an earlier one, so these follow a lone broker's properties.
PROPERTIES = """\
node.id={number}
listeners=PLAINTEXT://{host}:{port},CONTROLLER://{host}:{controller_port}
controller.quorum.voters={voters}
# A paused follower holds up every write until it is dropped from the in-sync set.
replica.lag.time.max.ms=10000
"""


class Node(Broker):
    """`start` returns only once most nodes are up, so start them from separate threads."""

    java_options = (*JAVA_OPTIONS, "-Xmx320m")

    def __init__(self, folder: Path, number: int, ports: Sequence[int]) -> None:
        super().__init__(folder, ports[number - 1])
        voters = [f"{each}@{HOST}:{port + 1}" for each, port in enumerate(ports, 1)]
        self._properties = PROPERTIES.format(
            number=number,
            host=HOST,
            port=self.port,
            controller_port=self.port + 1,
            voters=",".join(voters),
        )

    def _configure(self) -> str:
        name = super()._configure()
        with (self._folder / name).open("a") as config:
            config.write(self._properties)
        return name


class Cluster:
    """Its nodes take two ports each, from `first_port` on, and keep them across restarts."""

    def __init__(self, folder: Path, size: int, first_port: int) -> None:
        ports = range(first_port, first_port + size * PORTS_A_NODE, PORTS_A_NODE)
        self.nodes = [Node(folder / f"broker-{n}", n, ports) for n in range(1, size + 1)]

    @property
    def address(self) -> str:
        return "kafka://" + ",".join(f"{HOST}:{node.port}" for node in self.nodes)

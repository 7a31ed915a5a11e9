"""Where a venue listens: every port is a fixed distance from one base port."""

from dataclasses import dataclass

DEFAULT_BASE_PORT = 15000
MAX_PARTITIONS = 9
"""Each has one digit in the port plan."""
BACKENDS = ("marketdata", "tradehandler", "bsp-proxy")


@dataclass(frozen=True, slots=True)
class Ports:
    """The ports of one venue. Partitions count from 1."""

    base: int = DEFAULT_BASE_PORT

    @property
    def admin(self) -> int:
        return self.base

    @property
    def console(self) -> int:
        return self.base + 1

    @property
    def oi(self) -> int:
        return self.base + 2

    @property
    def fix(self) -> int:
        return self.base + 3

    def ouch(self, partition: int) -> int:
        return self.base + 10 + partition

    def glimpse(self, partition: int) -> int:
        return self.base + 20 + partition

    def rewind(self, partition: int) -> int:
        """The UDP port that answers requests for missed messages."""
        return self.base + 30 + partition

    def feed_a(self, partition: int) -> int:
        """The UDP port that feed A is sent to. The receiver binds it, not the venue."""
        return self.base + 40 + partition

    def feed_b(self, partition: int) -> int:
        """The UDP port that feed B is sent to. The receiver binds it, not the venue."""
        return self.base + 50 + partition

    def tcp_feed(self, partition: int) -> int:
        """The live feed over SoupBinTCP, for networks without UDP."""
        return self.base + 60 + partition

    def backend(self, service: str) -> int:
        """Where the Open Interface gateway reaches one of the services behind it, over gRPC."""
        return self.base + 4 + BACKENDS.index(service)

"""Where one partition's market data is to be found."""

from dataclasses import dataclass
from typing import Final, Self

from wattle.ports import DEFAULT_BASE_PORT, Ports

LOOPBACK: Final = "127.0.0.1"
ANY_INTERFACE: Final = "0.0.0.0"


@dataclass(frozen=True, slots=True)
class Channel:
    """Where the venue sends a UDP feed: an IPv4 address of this machine, or a multicast group.

    `interface` is the address of the local interface on which to join a group.
    """

    address: str
    port: int
    interface: str = ANY_INTERFACE

    def __str__(self) -> str:
        return f"{self.address}:{self.port}"


@dataclass(frozen=True, slots=True, kw_only=True)
class FeedAddress:
    """The venue's three servers for a partition, and the channels to listen to.

    On ASX 24, Glance stands in for Glimpse, and Blink is the rewind server.
    """

    host: str
    glimpse_port: int
    tcp_feed_port: int
    rewind_port: int
    channels: tuple[Channel, ...]

    @classmethod
    def of(
        cls,
        host: str,
        partition: int,
        base_port: int = DEFAULT_BASE_PORT,
        *,
        feed_a: str | None = LOOPBACK,
        feed_b: str | None = LOOPBACK,
        interface: str = ANY_INTERFACE,
    ) -> Self:
        """Wattle's own port plan. Each feed is the address that it is sent to, or None to skip."""
        ports = Ports(base_port)
        feeds = [(feed_a, ports.feed_a(partition)), (feed_b, ports.feed_b(partition))]
        return cls(
            host=host,
            glimpse_port=ports.glimpse(partition),
            tcp_feed_port=ports.tcp_feed(partition),
            rewind_port=ports.rewind(partition),
            channels=tuple(Channel(to, port, interface) for to, port in feeds if to is not None),
        )

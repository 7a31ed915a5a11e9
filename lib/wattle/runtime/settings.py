"""How one process is asked to run."""

from dataclasses import dataclass, field
from enum import StrEnum
from pathlib import Path

from wattle.bus.kafka_access import KafkaAccess
from wattle.bus.topic_rules import CLUSTER_DEFAULTS, TopicRules
from wattle.ports import Ports
from wattle.tls import Tls

DEFAULT_DATA = Path(".wattle")
LOOPBACK = "127.0.0.1"


class LogFormat(StrEnum):
    TEXT = "text"
    JSON = "json"


@dataclass(frozen=True)
class Settings:
    data: Path = DEFAULT_DATA
    bus: str = "embedded"
    name: str = "wattle"
    await_broker: bool = False
    """Wait for ever for a broker that is not up yet, rather than fail at once."""
    topics: TopicRules = CLUSTER_DEFAULTS
    sync: bool = False
    """Have the embedded bus survive a power cut too, at the cost of an fsync for each commit."""
    keep_days: int | None = 5
    """How many business days before today stay in the log. None never trims it."""

    venue: Path | None = None
    """The venue file of a new venue. None is the demo venue."""
    clock: str | None = None
    """When a new venue starts: a Sydney time, or "wall"."""
    speed: float | None = None
    flow: bool = True
    """The simulator starts trading at once, rather than waiting for the operator."""

    partition: int | None = None
    """None serves them all."""
    host: str = LOOPBACK
    ports: Ports = field(default_factory=Ports)
    health_port: int | None = None
    """Where /livez, /readyz and /metrics are served, if anywhere."""
    log_format: LogFormat = LogFormat.TEXT
    allow_demo_passwords: bool = False
    feed_a: tuple[str, ...] = (LOOPBACK,)
    """Where feed A is sent: receivers' addresses, or multicast groups."""
    feed_b: tuple[str, ...] = (LOOPBACK,)
    backend_hosts: dict[str, str] = field(default_factory=dict)
    """Where admin and the services behind the OI gateway run, by name, if not on this host.

    Commas part the hosts of a service's replicas.
    """
    console_names: tuple[str, ...] = ()
    """The host names that the console answers to, besides localhost and `host`."""
    admin_token: str | None = field(default=None, repr=False)
    """The operator's. None keeps a generated one in the data folder."""
    read_token: str | None = field(default=None, repr=False)
    """Admits to the admin calls that change nothing. With None, only the operator's does."""
    backend_token: str | None = field(default=None, repr=False)
    """Admits the OI gateway to the services behind it. None shares a random one over the bus."""
    user_password: str | None = field(default=None, repr=False)
    """Replaces the published password among a new venue's users."""
    tls: Tls = field(default_factory=Tls)
    """For gRPC and the console."""
    kafka: KafkaAccess = field(default_factory=KafkaAccess)

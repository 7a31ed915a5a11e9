"""Opens the bus that an address names."""

import re
from pathlib import Path

from wattle.bus.checks import check_name
from wattle.bus.embedded import EmbeddedBus
from wattle.bus.interface import Bus, BusError
from wattle.bus.kafka_access import OPEN, KafkaAccess
from wattle.bus.topic_rules import CLUSTER_DEFAULTS, TopicRules

EMBEDDED = "embedded"
KAFKA_SCHEME = "kafka://"
SERVER = re.compile(r"(?:[\w-]{1,63}(?:\.[\w-]{1,63})*\.?|\[[\da-fA-F:.]+\]):(\d{1,5})", re.ASCII)
"""A host name, an IPv4 address or a bracketed IPv6 address, and then a port."""
MAX_PORT = 65535


async def open_bus(
    address: str,
    *,
    data: Path,
    name: str,
    sync: bool = False,
    access: KafkaAccess = OPEN,
    topics: TopicRules = CLUSTER_DEFAULTS,
) -> Bus:
    """`data` and `sync` are for the embedded bus. `name` prefixes Kafka's topics."""
    check_name(name)  # On both, so that a venue's settings still work when it moves to Kafka.
    if address == EMBEDDED:
        return EmbeddedBus(data, sync=sync)

    if "@" in address:  # The next error would repeat the password.
        raise BusError("a bus address holds no user: see --kafka-user and --kafka-password")
    servers = address.removeprefix(KAFKA_SCHEME)
    if servers == address or not all(map(_is_server, servers.split(","))):
        raise BusError(
            f"{address!r} is not a bus: use {EMBEDDED} or {KAFKA_SCHEME}HOST:PORT[,HOST:PORT]"
        )
    # aiokafka is slow to import, and the default venue has no use for it.
    from wattle.bus.kafka import KafkaBus

    return await KafkaBus.connect(servers, name, access, topics)


def _is_server(text: str) -> bool:
    match = SERVER.fullmatch(text)
    return match is not None and 0 < int(match[1]) <= MAX_PORT

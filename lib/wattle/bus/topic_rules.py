"""How a venue's Kafka topics must be set up, so that the cluster never drops a record."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from wattle.bus.interface import MAX_RECORD_BYTES, BusError

MAX_REPLICATION = 9
MIN_INSYNC = "min.insync.replicas"
MAX_BATCH = "max.message.bytes"
BATCH_BYTES = MAX_RECORD_BYTES + 100_000
"""Room for the largest record and Kafka's framing."""

KEEP_EVERYTHING = {
    "cleanup.policy": "delete",
    "retention.ms": "-1",
    "retention.bytes": "-1",
    "unclean.leader.election.enable": "false",
}
"""Only a trim drops records, and only a broker that has them all may lead."""


@dataclass(frozen=True)
class TopicRules:
    """None leaves a number to the cluster's default, and accepts whatever a topic has."""

    replication: int | None = None
    min_insync: int | None = None

    def __post_init__(self) -> None:
        if self.replication is not None and not 1 <= self.replication <= MAX_REPLICATION:
            raise BusError(f"--replication is from 1 to {MAX_REPLICATION}, not {self.replication}")
        if self.min_insync is None:
            return
        if self.replication is None:
            raise BusError("--min-insync needs --replication")
        if not 1 <= self.min_insync <= self.replication:
            raise BusError(
                f"--min-insync is from 1 to the replication of {self.replication}, "
                f"not {self.min_insync}"
            )

    @property
    def config(self) -> dict[str, str]:
        """Of a new topic."""
        in_sync = {} if self.min_insync is None else {MIN_INSYNC: str(self.min_insync)}
        return {**KEEP_EVERYTHING, MAX_BATCH: str(BATCH_BYTES), **in_sync}

    def check(self, topic: str, replication: int, config: Mapping[str, str]) -> None:
        """Names everything that is wrong with a topic. One that is safer than asked will do."""
        if faults := list(self._faults(replication, config)):
            raise BusError(f"the topic {topic} could lose records: {'; '.join(faults)}")

    def _faults(self, replication: int, config: Mapping[str, str]) -> Iterator[str]:
        for key, wanted in KEEP_EVERYTHING.items():
            if config.get(key, wanted) != wanted:
                yield f"{key} is {config[key]}, and must be {wanted}"
        for key, least in ((MAX_BATCH, BATCH_BYTES), (MIN_INSYNC, self.min_insync or 1)):
            if int(config.get(key, least)) < least:
                yield f"{key} is {config[key]}, and must be at least {least}"
        if replication < (self.replication or 1):
            yield f"its replication is {replication}, and --replication is {self.replication}"


CLUSTER_DEFAULTS = TopicRules()

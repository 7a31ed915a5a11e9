"""Asks a Kafka cluster about a venue's topics, and makes and trims them.

This uses plain requests, because aiokafka's own look-ups let a broker create any topic that they
mention, with its default partition count and retention. Each method makes one attempt.
"""

from contextlib import suppress
from typing import Any

from aiokafka import AIOKafkaClient, TopicPartition
from aiokafka.client import ConnectionGroup
from aiokafka.errors import (
    InvalidTopicError,
    KafkaError,
    LeaderNotAvailableError,
    TopicAlreadyExistsError,
    UnknownTopicOrPartitionError,
    for_code,
)
from aiokafka.protocol.admin import (
    CreateTopicsRequest,
    DeleteRecordsRequest,
    DeleteTopicsRequest,
    DescribeConfigsRequest,
)
from aiokafka.protocol.metadata import MetadataRequest
from aiokafka.protocol.offset import OffsetRequest

from wattle.bus.checks import UnknownLogError
from wattle.bus.interface import Bounds, Log
from wattle.bus.kafka_clients import REQUEST_SECONDS
from wattle.bus.topic_rules import TopicRules

# Special values in Kafka's protocol.
DEFAULT_REPLICATION = -1
TOPIC_RESOURCE = 2
NO_LEADER = -1
NOT_A_REPLICA = -1
READ_UNCOMMITTED = 0
LATEST, EARLIEST = -1, -2


class Topics:
    def __init__(self, client: AIOKafkaClient, prefix: str, rules: TopicRules) -> None:
        self._client = client
        self._rules = rules
        self._prefix = prefix
        self._leaders: dict[str, dict[int, int]] = {}
        """The broker that leads each log, by stream and partition."""
        self._replication: dict[str, int] = {}
        """The fewest copies of any of a stream's logs."""

    async def create(self, stream: str, partitions: int) -> int:
        """Make a topic unless it exists, check that it is safe, and return its partition count."""
        if not await self._look_up(stream):
            replication = self._rules.replication or DEFAULT_REPLICATION
            config = list(self._rules.config.items())
            topic = (self._topic(stream), partitions, replication, (), config)
            request = CreateTopicsRequest([topic], REQUEST_SECONDS * 1000, validate_only=False)
            response = await self._send_slow(self._client.get_random_node(), request)
            # A refusal shows only in the response. To lose a race to make the topic is fine.
            [(_, code, message)] = response.topic_errors
            if code != TopicAlreadyExistsError.errno:
                _check(code, message)
        if not (leaders := await self._look_up(stream)):
            raise LeaderNotAvailableError("the new topic has not reached every broker")
        found = await self._config(stream)
        self._rules.check(self._topic(stream), self._replication[stream], found)
        return len(leaders)

    async def locate(self, log: Log) -> TopicPartition:
        """The Kafka partition of a log, which must exist."""
        await self._leader(log)
        return TopicPartition(self._topic(log.stream), log.partition - 1)

    async def bounds(self, log: Log) -> Bounds:
        """The end is the leader's high watermark, asked for afresh.

        With `acks="all"` it passes a record before any process is told that the record is durable.
        A new leader, whose watermark may lag, refuses to answer until it has caught up.
        """
        # In this order, a trim in between cannot put the start after the end.
        return Bounds(await self._offset(log, EARLIEST), await self._offset(log, LATEST))

    async def trim(self, log: Log, position: int) -> None:
        topic, partition = await self.locate(log)
        request = DeleteRecordsRequest([(topic, [(partition, position)])], REQUEST_SECONDS * 1000)
        response = await self._send_slow(await self._leader(log), request)
        [(_, [(_, _, code, *_)], *_)] = response.topics
        _check(code)

    async def delete(self, stream: str) -> None:
        self._leaders.pop(stream, None)
        request = DeleteTopicsRequest([self._topic(stream)], REQUEST_SECONDS * 1000)
        response = await self._send_slow(self._client.get_random_node(), request)
        [(_, code)] = response.topic_error_codes
        if code != UnknownTopicOrPartitionError.errno:
            _check(code)
        if await self._look_up(stream):
            raise LeaderNotAvailableError("the topic has yet to leave every broker")

    def forget_leaders(self) -> None:
        self._leaders.clear()

    async def _config(self, stream: str) -> dict[str, str]:
        """What is in force, whether it is the topic's own or the cluster's default."""
        resource = (TOPIC_RESOURCE, self._topic(stream), list(self._rules.config))
        request = DescribeConfigsRequest([resource])
        response = await self._client.send(self._client.get_random_node(), request)
        [(code, message, _, _, entries)] = response.resources
        _check(code, message)
        return {key: value for key, value, *_ in entries}

    async def _offset(self, log: Log, which: int) -> int:
        topic, partition = await self.locate(log)
        request = OffsetRequest(NOT_A_REPLICA, READ_UNCOMMITTED, [(topic, [(partition, which)])])
        response = await self._client.send(await self._leader(log), request)
        [(_, [(_, code, _, offset)])] = response.topics
        _check(code)
        return int(offset)

    async def _leader(self, log: Log) -> int:
        leaders = self._leaders.get(log.stream) or await self._look_up(log.stream)
        if log.partition not in leaders:
            raise UnknownLogError(log)
        if leaders[log.partition] == NO_LEADER:
            raise LeaderNotAvailableError
        return leaders[log.partition]

    async def _look_up(self, stream: str) -> dict[int, int]:
        """A stream's leaders: none if no broker knows of it. One may lag behind the others."""
        first = self._client.get_random_node()
        leaders = await self._ask_for_leaders(first, stream)
        for node in [each.nodeId for each in self._client.cluster.brokers()]:
            if not leaders and node != first:
                with suppress(KafkaError):
                    leaders = await self._ask_for_leaders(node, stream)
        return leaders

    async def _ask_for_leaders(self, node: int, stream: str) -> dict[int, int]:
        request = MetadataRequest([self._topic(stream)], allow_auto_topic_creation=False)
        response = await self._client.send(node, request)
        [(code, _, _, partitions)] = response.topics
        if code in (UnknownTopicOrPartitionError.errno, InvalidTopicError.errno):
            return {}
        _check(code)
        self._leaders[stream] = {index + 1: leader for _, index, leader, *_ in partitions}
        self._replication[stream] = min((len(each[3]) for each in partitions), default=0)
        return self._leaders[stream]

    async def _send_slow(self, node: int, request: object) -> Any:
        """A broker answers each connection in order, so this has its own and delays no `bounds`."""
        return await self._client.send(node, request, group=ConnectionGroup.COORDINATION)

    def _topic(self, stream: str) -> str:
        return f"{self._prefix}.{stream}"


def _check(code: int, message: str | None = None) -> None:
    if code:
        raise for_code(code)(message) if message else for_code(code)()

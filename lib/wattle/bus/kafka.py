"""The bus on Kafka: a topic for each stream, and a Kafka partition for each log.

A broker answers each connection in order, so the producer, the questions about topics and each
consumer all have their own. A long poll then delays nobody else.
"""

import asyncio
import logging
from collections import defaultdict, deque
from collections.abc import AsyncGenerator, AsyncIterator, Awaitable, Callable
from contextlib import aclosing, asynccontextmanager, suppress
from functools import partial
from typing import Self, TypeVar

from aiokafka import AIOKafkaConsumer, TopicPartition
from aiokafka.errors import ConsumerStoppedError, KafkaError, OffsetOutOfRangeError
from aiokafka.structs import RecordMetadata

from wattle.bus import kafka_clients as clients
from wattle.bus.appends import Append, AppendQueue
from wattle.bus.checks import (
    ClosedError,
    UnknownLogError,
    check_empty,
    check_partitions,
    check_position,
    check_stream,
    describe,
)
from wattle.bus.interface import Bounds, BusError, Log, Record, UnreachableError
from wattle.bus.kafka_access import OPEN, KafkaAccess
from wattle.bus.kafka_reading import Fetch, Readers
from wattle.bus.kafka_refusals import check_access
from wattle.bus.kafka_topics import Topics
from wattle.bus.tail import RUN_RECORDS
from wattle.bus.topic_rules import CLUSTER_DEFAULTS, TopicRules

DEADLINE_SECONDS = 300
"""How long an append or any other call rides out a broker's absence."""

FILLER_RECORDS = 50_000
"""Empty ones, which fit in a batch."""

CLOSE_SECONDS = 5
"""How long a close waits for the appends already started."""
WATCH_SECONDS = 1

IDLE_READ_SECONDS = 60
"""aiokafka needs a limit to each wait for records. Nothing happens when it passes."""

Result = TypeVar("Result")

logger = logging.getLogger(__name__)


class KafkaBus:
    """Make one with `connect`."""

    def __init__(self, servers: str, name: str, access: KafkaAccess, rules: TopicRules) -> None:
        self._servers = servers
        self._access = access
        self._client = clients.new_client(servers, access)
        self._producer = clients.new_producer(servers, access)
        self._consumers: set[AIOKafkaConsumer] = set()
        self._readers = Readers(self._fetching, self._reading_bounds)
        self._following: dict[object, tuple[Log, int]] = {}
        """Where each reader is, once it has reached the end that its log had at first."""
        self._topics = Topics(self._client, name, rules)
        self._appends = AppendQueue(self._write)
        self._offsets: dict[Log, int] = {}
        """Of the last batch that each log acknowledged."""
        self._watching: asyncio.Task[None] | None = None
        self._closed = False

    @classmethod
    async def connect(
        cls,
        servers: str,
        name: str,
        access: KafkaAccess = OPEN,
        rules: TopicRules = CLUSTER_DEFAULTS,
    ) -> Self:
        """`servers` is HOST:PORT[,HOST:PORT], and `name` prefixes the topics."""
        clients.quieten()
        bus = cls(servers, name, access, rules)
        try:
            await bus._start()
        except BaseException:
            await bus.close()
            raise
        return bus

    async def create(self, stream: str, partitions: int) -> None:
        check_stream(stream, partitions)
        found = await self._persist(
            f"create the {stream} stream", partial(self._topics.create, stream, partitions)
        )
        check_partitions(stream, found, partitions)
        # A leader is named a moment before it serves its partition.
        for partition in range(1, partitions + 1):
            await self.bounds(Log(stream, partition))

    def append(self, log: Log, data: bytes) -> Awaitable[int]:
        return self._appends.put(log, data)

    async def read(self, log: Log, position: int) -> AsyncGenerator[list[Record], None]:
        """Once started, a reader waits out any absence of the broker."""
        bounds = await self.bounds(log)
        check_position(log, position, bounds)
        async with aclosing(self._readers.runs(log, position, bounds.end)) as runs:
            try:
                while True:
                    self._check_open()
                    if position >= bounds.end:
                        self._following[runs] = log, position
                    run = await anext(runs)
                    position = run[-1].position + 1
                    yield run
            finally:
                self._following.pop(runs, None)

    async def bounds(self, log: Log) -> Bounds:
        return await self._persist(
            f"find the bounds of {describe(log)}", partial(self._topics.bounds, log)
        )

    async def lags(self) -> dict[Log, int]:
        logs = list({log for log, _ in self._following.values()})
        ends = {log: (await self.bounds(log)).end for log in logs}
        lags = dict.fromkeys(logs, 0)
        for log, position in self._following.values():
            if log in ends:
                lags[log] = max(lags[log], ends[log] - position)
        return lags

    async def trim(self, log: Log, position: int) -> None:
        bounds = await self.bounds(log)
        if position > bounds.start:
            check_position(log, position, bounds)
            await self._persist(f"trim {describe(log)}", partial(self._topics.trim, log, position))

    async def skip(self, log: Log, position: int) -> None:
        """Only records move a partition's offsets, so write empty ones and trim them away."""
        bounds = await self.bounds(log)
        check_empty(log, bounds)
        topic, partition = await self._persist("skip", partial(self._topics.locate, log))
        for first in range(bounds.end, position, FILLER_RECORDS):
            end = min(position, first + FILLER_RECORDS)
            builder = self._producer.create_batch()
            for _ in range(first, end):
                builder.append(key=None, value=None, timestamp=0)
            async with self._deadline(f"skip to {position} in {describe(log)}"):
                await (await self._producer.send_batch(builder, topic, partition=partition))
            await self.trim(log, end)

    async def drop(self, stream: str) -> None:
        """Delete a stream's topic, if it has one."""
        self._offsets = {log: at for log, at in self._offsets.items() if log.stream != stream}
        await self._persist(f"delete the {stream} stream", partial(self._topics.delete, stream))

    async def close(self) -> None:
        if self._closed:
            return
        try:
            with suppress(TimeoutError):
                await asyncio.wait_for(self._appends.close(), CLOSE_SECONDS)
        finally:
            self._closed = True
            if self._watching is not None:
                self._watching.cancel()
                await asyncio.wait([self._watching])
            await self._readers.close()
            await asyncio.gather(
                clients.stop_producer(self._producer),
                clients.stop_client(self._client),
                *map(self._close_consumer, self._consumers),
            )

    async def _start(self) -> None:
        # No second try here: a service waits for its broker, but a tool should say so at once.
        try:
            await clients.start(self._client.bootstrap())
        except KafkaError as error:
            await check_access(self._servers, self._access)
            raise UnreachableError(f"cannot reach Kafka at {self._servers}") from error
        node = self._client.get_random_node()
        if node is not None and not await self._any_broker_answers():
            broker = self._client.cluster.broker_metadata(node)
            await check_access(f"{broker.host}:{broker.port}", self._access)
            raise UnreachableError(
                f"Kafka at {self._servers} advertises {broker.host}:{broker.port}, "
                "which cannot be reached from here"
            )
        async with self._deadline("start a producer"):
            await clients.start(self._producer.start())
        self._watching = asyncio.create_task(self._report_outages())

    async def _report_outages(self) -> None:
        """Calls wait in silence, so say here what they are waiting for."""
        answered = True
        while True:
            await asyncio.sleep(WATCH_SECONDS)
            answers = await self._any_broker_answers()
            if answers and not answered:
                logger.info("Kafka at %s answers again", self._servers)
            elif answered and not answers:
                logger.warning("waiting for the broker: lost Kafka at %s", self._servers)
            answered = answers

    async def _any_broker_answers(self) -> bool:
        for broker in self._client.cluster.brokers():
            if await self._client.ready(broker.nodeId):
                return True
        return False

    async def _write(self, appends: list[Append]) -> None:
        queues: defaultdict[Log, deque[Append]] = defaultdict(deque)
        for append in appends:
            queues[append.log].append(append)
        async with self._deadline("append", since=appends[0].called_at):
            targets = await self._locate(queues)
            # A log's next batch waits until its last is acknowledged, so a failure leaves no hole.
            while waiting := [log for log in targets if queues[log]]:
                sent = [await self._send_batch(targets[log], queues[log]) for log in waiting]
                try:
                    for batch, delivery in sent:
                        self._acknowledge(batch, (await delivery).offset)
                finally:
                    for _, delivery in sent:
                        delivery.cancel()

    async def _locate(self, queues: dict[Log, deque[Append]]) -> dict[Log, TopicPartition]:
        """Find each log's partition. An unknown log fails its own appends, and no others."""
        targets = {}
        for log, queue in queues.items():
            try:
                targets[log] = await self._retry(partial(self._topics.locate, log))
            except UnknownLogError as error:
                for append in queue:
                    append.fail(str(error))
        return targets

    async def _send_batch(
        self, target: TopicPartition, queue: deque[Append]
    ) -> tuple[list[Append], asyncio.Future[RecordMetadata]]:
        """Send as many as fit. A full builder returns None, but always takes its first record."""
        builder = self._producer.create_batch()
        batch = []
        while queue and builder.append(key=None, value=queue[0].data, timestamp=None) is not None:
            batch.append(queue.popleft())
        # It can fail only before the batch is queued, as when it finds no broker to ask of a topic.
        send = partial(self._producer.send_batch, builder, target.topic, partition=target.partition)
        return batch, await self._retry(send)

    def _acknowledge(self, batch: list[Append], offset: int) -> None:
        log = batch[0].log
        # A broker may make a deleted topic again, empty, as soon as a producer asks for it.
        if offset <= self._offsets.get(log, -1):
            reason = "it has lost records that it acknowledged: was the topic deleted?"
            raise self._failure(f"append to {describe(log)}", reason)
        self._offsets[log] = offset
        for position, append in enumerate(batch, offset):
            self._readers.appended(log, position, append.data)
            append.acknowledge(position)

    async def _reading_bounds(self, log: Log) -> Bounds:
        return await self._outwait(log, partial(self._topics.bounds, log))

    @asynccontextmanager
    async def _fetching(self, log: Log) -> AsyncIterator[Fetch]:
        consumer = await self._outwait(log, partial(self._open_consumer, log))
        (target,) = consumer.assignment()
        reached = None

        async def fetch(position: int) -> list[Record]:
            nonlocal reached
            if position != reached:
                consumer.seek(target, position)
            run = await self._poll(consumer, log, position)
            reached = run[-1].position + 1
            return run

        try:
            yield fetch
        finally:
            await self._close_consumer(consumer)

    async def _poll(self, consumer: AIOKafkaConsumer, log: Log, position: int) -> list[Record]:
        try:
            while True:
                self._check_open()
                fetched = await consumer.getmany(
                    timeout_ms=IDLE_READ_SECONDS * 1000, max_records=RUN_RECORDS
                )
                for messages in fetched.values():
                    return [Record(message.offset, message.value) for message in messages]
        except ConsumerStoppedError:
            raise ClosedError from None
        except KafkaError as error:
            if isinstance(error, OffsetOutOfRangeError):
                check_position(log, position, await self.bounds(log))
            raise self._failure(f"read {describe(log)}", error) from error

    async def _open_consumer(self, log: Log) -> AIOKafkaConsumer:
        target = await self._topics.locate(log)
        consumer = clients.new_consumer(self._servers, self._access)
        try:
            consumer.assign([target])
            await clients.start(consumer.start())
            self._check_open()
        except BaseException:
            await clients.stop_consumer(consumer)
            raise
        self._consumers.add(consumer)
        return consumer

    async def _close_consumer(self, consumer: AIOKafkaConsumer) -> None:
        await clients.stop_consumer(consumer)
        self._consumers.discard(consumer)

    async def _persist(self, action: str, attempt: Callable[[], Awaitable[Result]]) -> Result:
        async with self._deadline(action):
            return await self._retry(attempt)

    async def _outwait(self, log: Log, attempt: Callable[[], Awaitable[Result]]) -> Result:
        """For a reader that has started, which has no deadline."""
        try:
            return await self._retry(attempt)
        except KafkaError as error:
            raise self._failure(f"read {describe(log)}", error) from error

    async def _retry(self, attempt: Callable[[], Awaitable[Result]]) -> Result:
        while True:
            self._check_open()
            try:
                return await attempt()
            except KafkaError as error:
                if not error.retriable:
                    raise
            self._topics.forget_leaders()
            await asyncio.sleep(clients.RETRY_SECONDS)

    @asynccontextmanager
    async def _deadline(self, action: str, since: float | None = None) -> AsyncIterator[None]:
        """Limit some work, which aiokafka would retry for ever, and explain how it fails."""
        if since is None:
            since = asyncio.get_running_loop().time()
        try:
            async with asyncio.timeout_at(since + DEADLINE_SECONDS):
                yield
        except TimeoutError as error:
            raise self._failure(action, f"no answer within {DEADLINE_SECONDS} s") from error
        except KafkaError as error:
            raise self._failure(action, error) from error

    def _failure(self, action: str, reason: object) -> BusError:
        return BusError(f"cannot {action} on Kafka at {self._servers}: {reason}")

    def _check_open(self) -> None:
        if self._closed:
            raise ClosedError

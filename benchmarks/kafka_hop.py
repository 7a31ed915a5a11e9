"""One record at a time, from a bare aiokafka producer to a consumer in the same process."""

from time import perf_counter

import uvloop
from aiokafka import AIOKafkaConsumer, AIOKafkaProducer, TopicPartition

from benchmarks.round_trip import WARM_UP, Latency, latency_of, requests
from wattle.bus.kafka import KafkaBus

STREAM = "hop"


def measure(address: str, name: str, count: int) -> Latency:
    """The name prefixes a topic, which must be new."""
    servers = address.removeprefix("kafka://")
    return latency_of(uvloop.run(_hops(servers, name, count))[WARM_UP:])


async def _hops(servers: str, name: str, count: int) -> list[float]:
    bus = await KafkaBus.connect(servers, name)
    try:
        await bus.create(STREAM, 1)
    finally:
        await bus.close()
    target, times = TopicPartition(f"{name}.{STREAM}", 0), []
    producer = AIOKafkaProducer(bootstrap_servers=servers, acks="all", enable_idempotence=True)
    consumer = AIOKafkaConsumer(bootstrap_servers=servers, auto_offset_reset="earliest")
    consumer.assign([target])
    async with producer, consumer:
        for request in requests(count):
            started = perf_counter()
            delivery = await producer.send(target.topic, request, partition=target.partition)
            await consumer.getone()
            times.append(perf_counter() - started)
            await delivery
    return times

import asyncio
import itertools
import socket
import time
from contextlib import aclosing
from types import SimpleNamespace

import pytest
from aiokafka import AIOKafkaConsumer, TopicPartition
from aiokafka.admin import AIOKafkaAdminClient
from aiokafka.admin.config_resource import ConfigResource, ConfigResourceType

from tests.bus.logs import LOG, OTHER, fill, numbered, read, take
from tests.support.kafka import own_broker
from wattle.bus import kafka, kafka_clients
from wattle.bus.interface import BusError, Log


@pytest.fixture
def bus_address(kafka_address):
    return kafka_address


@pytest.fixture
def servers(kafka_address):
    return kafka_address.removeprefix("kafka://")


@pytest.fixture
async def admin(servers):
    admin = AIOKafkaAdminClient(bootstrap_servers=servers)
    await admin.start()
    yield admin
    await admin.close()


async def test_a_closed_port_is_one_line(connect):
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        server = f"127.0.0.1:{closed.getsockname()[1]}"
        with pytest.raises(BusError, match=f"^cannot reach Kafka at {server}$"):
            await connect(f"kafka://{server}")


async def test_a_silent_port_is_one_line(connect, monkeypatch):
    monkeypatch.setattr(kafka_clients, "REQUEST_SECONDS", 0.2)
    with socket.create_server(("127.0.0.1", 0)) as silent:
        server = f"127.0.0.1:{silent.getsockname()[1]}"
        with pytest.raises(BusError, match=f"^cannot reach Kafka at {server}$"):
            await connect(f"kafka://{server}")


async def test_one_live_address_is_enough(connect, servers):
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        bus = await connect(f"kafka://127.0.0.1:{closed.getsockname()[1]},{servers}")
        await bus.create(LOG.stream, 1)
        assert await bus.append(LOG, b"first") == 0


async def test_an_ordinary_consumer_finds_a_log_by_topic_and_partition(bus, connect, servers):
    await bus.append(OTHER, b"hello")
    async with AIOKafkaConsumer(
        bootstrap_servers=servers, auto_offset_reset="earliest"
    ) as outsider:
        outsider.assign([TopicPartition(f"{connect.name}.orders", 1)])
        assert (await outsider.getone()).value == b"hello"


async def test_retention_is_off(bus, connect, admin):
    topic = ConfigResource(ConfigResourceType.TOPIC, f"{connect.name}.orders")
    [response] = await admin.describe_configs([topic])
    config = {name: value for name, value, *_ in response.resources[0][-1]}
    assert (config["retention.ms"], config["retention.bytes"]) == ("-1", "-1")


async def test_asking_for_an_unknown_log_does_not_create_it(bus):
    with pytest.raises(BusError, match="does not exist"):
        await bus.append(Log("trades"), b"early")
    await bus.create("trades", 3)
    assert await bus.append(Log("trades", 3), b"first") == 0


async def test_names_keep_venues_apart(bus, connect, kafka_address):
    await bus.append(LOG, b"ours")
    neighbour = await connect(kafka_address, name=f"{connect.name}-2")
    await neighbour.create(LOG.stream, 1)
    assert await neighbour.bounds(LOG) == (0, 0)


async def test_a_brokers_refusal_to_create_is_explained(connect, kafka_address):
    dotted = await connect(kafka_address, name=f"{connect.name}.a")
    underscored = await connect(kafka_address, name=f"{connect.name}_a")
    await dotted.create(LOG.stream, 1)
    with pytest.raises(BusError, match=r"cannot create the orders stream .* collides"):
        await underscored.create(LOG.stream, 1)


async def test_racing_creators_can_all_append_at_once(connect, kafka_address):
    async def create_and_append(bus):
        await bus.create(LOG.stream, 5)
        return await bus.append(Log(LOG.stream, 5), b"first")

    buses = [await connect(kafka_address) for _ in range(5)]
    assert sorted(await asyncio.gather(*map(create_and_append, buses))) == [0, 1, 2, 3, 4]


async def test_the_end_passes_what_another_client_was_told(bus, connect, kafka_address):
    observer = await connect(kafka_address)

    async def append_and_look():
        for _ in range(50):
            position = await bus.append(LOG, b"x")
            assert (await observer.bounds(LOG)).end > position

    await asyncio.gather(*(append_and_look() for _ in range(4)))


async def test_a_long_poll_delays_nothing_else(connect, kafka_address, monkeypatch):
    # Anything stuck behind the idle reader's poll would now outlast its deadline.
    monkeypatch.setattr(kafka_clients, "FETCH_WAIT_SECONDS", 600)
    monkeypatch.setattr(kafka_clients, "REQUEST_SECONDS", 900)
    bus = await connect(kafka_address)
    await bus.create(LOG.stream, 2)
    await fill(bus, numbered(0, 1), OTHER)
    async with aclosing(bus.read(OTHER, 0)) as idle:
        await take(idle, 1)
        for record in numbered(0, 5):
            await bus.append(LOG, record.data)
            assert await bus.bounds(OTHER) == (0, 1)
            assert await read(bus, record.position, 1) == [record]


@pytest.mark.parametrize("question", ["leader_for_partition", "partitions_for_topic"])
async def test_an_append_outwaits_aiokafkas_own_patience(
    connect, kafka_address, monkeypatch, question
):
    """The producer knows of no leader, or of no such topic, for longer than a request may take."""
    bus = await connect(kafka_address)
    await bus.create(LOG.stream, 1)
    cluster, late = bus._producer.client.cluster, itertools.count(time.monotonic(), 10)
    answer, silences = getattr(cluster, question), [None] * 5
    monkeypatch.setattr(cluster, question, lambda of: silences.pop() if silences else answer(of))
    for module in ("aiokafka.client", "aiokafka.producer.message_accumulator"):
        monkeypatch.setattr(f"{module}.time", SimpleNamespace(monotonic=late.__next__))
    assert await bus.append(LOG, b"late") == 0
    assert not silences


async def test_a_topic_that_is_deleted_under_a_writer_stops_it(bus, connect, kafka_address):
    await fill(bus, numbered(0, 3))
    other = await connect(kafka_address)
    await other.drop(LOG.stream)
    await other.create(LOG.stream, 2)
    with pytest.raises(BusError, match=r"was the topic deleted|OutOfOrderSequence"):
        await bus.append(LOG, b"at the start again")


async def test_a_writer_carries_on_after_all_its_records_are_trimmed(bus):
    await fill(bus, numbered(0, 3))
    await bus.trim(LOG, 3)
    assert await bus.append(LOG, b"next") == 3


@pytest.mark.kafka
async def test_a_broker_restart_is_ridden_out_and_a_lasting_outage_is_not(
    connect, tmp_path, monkeypatch, caplog
):
    monkeypatch.setattr(kafka, "DEADLINE_SECONDS", 120)
    with own_broker(tmp_path / "kafka") as broker:
        bus = await connect(broker.address)
        await bus.create(LOG.stream, 1)
        async with aclosing(bus.read(LOG, 0)) as reader:
            await fill(bus, numbered(0, 10))
            assert await take(reader, 10) == numbered(0, 10)

            broker.kill()
            appends = asyncio.create_task(fill(bus, numbered(10, 20)))
            bounds = asyncio.create_task(bus.bounds(LOG))
            await asyncio.to_thread(broker.start)
            assert await appends == list(range(10, 20))
            assert (await bounds).end >= 10
            assert await take(reader, 10) == numbered(10, 20)

            broker.kill()
            monkeypatch.setattr(kafka, "DEADLINE_SECONDS", 0.5)
            for call in (lambda: bus.append(LOG, b"lost"), lambda: bus.bounds(LOG)):
                with pytest.raises(BusError, match=f"127.0.0.1:{broker.port}: no answer within"):
                    await call()
            assert asyncio.ensure_future(bus.append(LOG, b"later")).exception() is not None
        await bus.close()
    lost = f"waiting for the broker: lost Kafka at 127.0.0.1:{broker.port}"
    assert {each.message for each in caplog.records if each.levelname != "INFO"} == {lost}
    caplog.clear()

import pytest
from aiokafka.admin import AIOKafkaAdminClient, NewTopic
from aiokafka.admin.config_resource import ConfigResource, ConfigResourceType

from tests.bus.logs import LOG
from wattle.bus.interface import BusError
from wattle.bus.topic_rules import KEEP_EVERYTHING, TopicRules


@pytest.fixture
async def admin(kafka_address):
    admin = AIOKafkaAdminClient(bootstrap_servers=kafka_address.removeprefix("kafka://"))
    await admin.start()
    yield admin
    await admin.close()


async def test_a_new_topic_relies_on_no_default(connect, kafka_address, admin):
    bus = await connect(kafka_address, topics=TopicRules(replication=1, min_insync=1))
    await bus.create(LOG.stream, 2)
    topic = ConfigResource(ConfigResourceType.TOPIC, f"{connect.name}.orders")
    [response] = await admin.describe_configs([topic])
    set_on_the_topic = 1
    entries = response.resources[0][-1]
    assert {key: value for key, value, _, source, *_ in entries if source == set_on_the_topic} == {
        "cleanup.policy": "delete",
        "retention.ms": "-1",
        "retention.bytes": "-1",
        "unclean.leader.election.enable": "false",
        "max.message.bytes": "1000000",
        "min.insync.replicas": "1",
    }


@pytest.mark.parametrize(
    ("config", "fault"),
    [
        ({}, r"retention.ms is \d+, and must be -1"),
        (KEEP_EVERYTHING | {"retention.bytes": "4096"}, "retention.bytes is 4096, and must be -1"),
        (
            KEEP_EVERYTHING | {"cleanup.policy": "compact,delete"},
            "cleanup.policy is compact,delete, and must be delete",
        ),
        (
            KEEP_EVERYTHING | {"unclean.leader.election.enable": "true"},
            "unclean.leader.election.enable is true, and must be false",
        ),
        (
            KEEP_EVERYTHING | {"max.message.bytes": "4096"},
            "max.message.bytes is 4096, and must be at least 1000000",
        ),
    ],
)
async def test_a_topic_that_could_lose_records_is_refused(
    connect, kafka_address, admin, config, fault
):
    topic = f"{connect.name}.orders"
    await admin.create_topics([NewTopic(topic, 1, 1, topic_configs=config)])
    bus = await connect(kafka_address)
    with pytest.raises(BusError, match=f"^the topic {topic} could lose records: {fault}$"):
        await bus.create(LOG.stream, 1)


async def test_a_topic_with_fewer_copies_than_asked_is_refused(connect, kafka_address):
    await (await connect(kafka_address, topics=TopicRules(1, 1))).create(LOG.stream, 1)
    bus = await connect(kafka_address, topics=TopicRules(3, 2))
    faults = "min.insync.replicas is 1, and must be at least 2; its replication is 1, and --repl"
    with pytest.raises(BusError, match=faults):
        await bus.create(LOG.stream, 1)


async def test_more_copies_than_brokers_is_explained(connect, kafka_address):
    bus = await connect(kafka_address, topics=TopicRules(9))
    with pytest.raises(BusError, match=r"cannot create the orders stream .* replication factor"):
        await bus.create(LOG.stream, 1)


def test_a_topic_that_is_safer_than_asked_will_do():
    assert TopicRules(2, 1).check("orders", 3, TopicRules(3, 2).config) is None


@pytest.mark.parametrize(
    ("numbers", "cause"),
    [
        ((0, None), "--replication is from 1 to 9, not 0"),
        ((10, None), "--replication is from 1 to 9, not 10"),
        ((None, 2), "--min-insync needs --replication"),
        ((3, 0), "--min-insync is from 1 to the replication of 3, not 0"),
        ((3, 4), "--min-insync is from 1 to the replication of 3, not 4"),
    ],
)
def test_impossible_numbers_are_refused(numbers, cause):
    with pytest.raises(BusError, match=f"^{cause}$"):
        TopicRules(*numbers)

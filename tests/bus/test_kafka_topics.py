"""Brokers learn of a new topic one by one, so one's word that there is none does not settle it."""

from types import SimpleNamespace

import pytest
from aiokafka import TopicPartition
from aiokafka.errors import NodeNotReadyError, UnknownTopicOrPartitionError

from wattle.bus.checks import UnknownLogError
from wattle.bus.interface import Log
from wattle.bus.kafka_topics import Topics
from wattle.bus.topic_rules import CLUSTER_DEFAULTS

KNOWS = (0, "venue.market", False, [(0, 0, 1, [1, 2, 3], [1, 2, 3])])
LAGS = (UnknownTopicOrPartitionError.errno, "venue.market", False, [])
DOWN = None


class Brokers:
    """Stands in for a client whose random choice is always the first broker."""

    def __init__(self, *answers):
        self._answers = dict(enumerate(answers, 1))
        nodes = [SimpleNamespace(nodeId=each) for each in self._answers]
        self.cluster = SimpleNamespace(brokers=lambda: nodes)

    def get_random_node(self):
        return 1

    async def send(self, node, request):
        if self._answers[node] is DOWN:
            raise NodeNotReadyError
        return SimpleNamespace(topics=[self._answers[node]])


async def locate(*answers):
    return await Topics(Brokers(*answers), "venue", CLUSTER_DEFAULTS).locate(Log("market", 1))


async def test_a_log_exists_if_any_broker_knows_of_it():
    assert await locate(LAGS, DOWN, KNOWS) == TopicPartition("venue.market", 0)


async def test_a_log_is_unknown_if_none_that_answers_does():
    with pytest.raises(UnknownLogError):
        await locate(LAGS, DOWN, LAGS)

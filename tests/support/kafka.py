"""Finds or starts the Kafka broker that the tests use."""

import os
from collections.abc import Callable, Iterator, Mapping
from contextlib import closing, contextmanager
from enum import Enum, auto
from pathlib import Path
from typing import NoReturn

import pytest

from tools.kafka.broker import Broker, missing_tool

NAMED_BROKER = "WATTLE_TEST_KAFKA"
REQUIRED_BY = ("CI", "WATTLE_REQUIRE_KAFKA")
DOCKER_PING_SECONDS = 3


class Source(Enum):
    NAMED = auto()
    DOCKER = auto()
    MAVEN = auto()


def choose_source(
    environ: Mapping[str, str],
    docker_answers: Callable[[], bool],
    missing_tool: Callable[[], str | None],
) -> Source:
    if environ.get(NAMED_BROKER):
        return Source.NAMED
    if docker_answers():
        return Source.DOCKER
    if reason := missing_tool():
        give_up(environ, f"{NAMED_BROKER} is not set, no Docker engine answers, and {reason}")
    return Source.MAVEN


def give_up(environ: Mapping[str, str], reason: str) -> NoReturn:
    """Skip, except where a skip would let Kafka go untested without anyone noticing."""
    if any(environ.get(variable) for variable in REQUIRED_BY):
        pytest.fail(f"a Kafka broker is required: {reason}", pytrace=False)
    pytest.skip(f"no Kafka broker: {reason}")


@contextmanager
def any_broker(folder: Path) -> Iterator[str]:
    """Gives an address of the form kafka://HOST:PORT."""
    match choose_source(os.environ, _docker_answers, missing_tool):
        case Source.NAMED:
            yield "kafka://" + os.environ[NAMED_BROKER].removeprefix("kafka://")
        case Source.DOCKER:
            from testcontainers.community.kafka import KafkaContainer

            with KafkaContainer().with_kraft() as container:
                yield "kafka://" + container.get_bootstrap_server()
        case Source.MAVEN:
            with own_broker(folder) as broker:
                yield broker.address


@contextmanager
def own_broker(folder: Path) -> Iterator[Broker]:
    """A Maven broker that a test may stop and start."""
    if reason := missing_tool():
        pytest.skip(reason)
    broker = Broker(folder)
    broker.start()
    try:
        yield broker
    finally:
        broker.kill()  # Nobody needs its topics, and a clean stop would sync every one.


def _docker_answers() -> bool:
    import docker

    try:
        with closing(docker.from_env(timeout=DOCKER_PING_SECONDS)) as client:
            return bool(client.ping())
    except (docker.errors.DockerException, OSError):
        return False

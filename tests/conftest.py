"""Fixtures and settings that every test may use."""

import gc
from collections.abc import Iterator

import hypothesis
import pytest

from tests.support.kafka import any_broker

KAFKA_TEST_SECONDS = 300
"""The first Kafka test also waits for the broker to be downloaded and started."""

# The same examples on every run and machine. `--hypothesis-profile default` explores instead.
hypothesis.settings.register_profile(
    "wattle",
    max_examples=50,
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=[hypothesis.HealthCheck.too_slow],
)
hypothesis.settings.load_profile("wattle")


@pytest.hookimpl(tryfirst=True)  # Before `-m` selects by marker.
def pytest_collection_modifyitems(items: list[pytest.Item]) -> None:
    for item in items:
        if "kafka_address" in getattr(item, "fixturenames", ()):
            item.add_marker(pytest.mark.kafka)
        if item.get_closest_marker("kafka") and not item.get_closest_marker("timeout"):
            item.add_marker(pytest.mark.timeout(KAFKA_TEST_SECONDS))


def pytest_collection_finish() -> None:
    """By default, visiting live objects again and again is a quarter of a venue test's time."""
    gc.freeze()
    gc.set_threshold(50_000)


@pytest.fixture(scope="session")
def kafka_address(tmp_path_factory: pytest.TempPathFactory) -> Iterator[str]:
    """kafka://HOST:PORT. Tests share the broker, so each needs a venue name of its own."""
    with any_broker(tmp_path_factory.mktemp("kafka")) as address:
        yield address


@pytest.fixture(params=["embedded", pytest.param("kafka", marks=pytest.mark.kafka)])
def bus_address(request: pytest.FixtureRequest) -> str:
    """Runs a test once on each backend."""
    if request.param == "embedded":
        return "embedded"
    return str(request.getfixturevalue("kafka_address"))

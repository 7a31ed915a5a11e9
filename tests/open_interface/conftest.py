import asyncio

import pytest

from tests.open_interface.record import make_record
from wattle_marketdata.oi import desk


@pytest.fixture(scope="session")
def record(tmp_path_factory):
    """The venue is filled once and then stopped, so tests only read what it sent."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(desk, "HEARTBEAT_INTERVAL", 0.5)
        patch.setattr(desk, "INDEX_INTERVAL", 0.1)
        return asyncio.run(make_record(tmp_path_factory.mktemp("filled")))


@pytest.fixture
def books(record):
    return record.books

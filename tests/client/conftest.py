import pytest

from tests.client.scripted import SoupServer


@pytest.fixture
async def server():
    async with SoupServer() as server:
        yield server


@pytest.fixture
async def glimpse():
    async with SoupServer() as server:
        yield server

import pytest

from tests.gateway_oi.support import opened


@pytest.fixture
async def venue(tmp_path):
    async with opened(tmp_path) as running:
        yield running


@pytest.fixture
async def ours(venue):
    return await venue.oi("OIA1")


@pytest.fixture
async def theirs(venue):
    return await venue.oi("OIB1")

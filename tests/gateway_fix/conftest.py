import pytest

from tests.gateway_fix.support import opened


@pytest.fixture
async def venue(tmp_path):
    """The demo venue, frozen at 10:30 on a Monday, with its `admin` client."""
    async with opened(tmp_path) as running:
        yield running

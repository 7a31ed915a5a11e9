import pytest

from tests.marketdata.oi.public import public_settings, public_venue


@pytest.fixture
async def public(tmp_path):
    async with public_venue(public_settings(tmp_path)) as public:
        yield public

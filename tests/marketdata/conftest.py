import pytest
import uvloop

from tests.marketdata.tape import Tape
from tests.support.small import small_settings, small_venue


def pytest_asyncio_loop_factories():
    """The loop that the services run on."""
    return {"uvloop": uvloop.new_event_loop}


@pytest.fixture
async def venue(tmp_path):
    async with small_venue(small_settings(tmp_path)) as venue:
        yield venue


@pytest.fixture
async def alice(venue):
    """Of firm 101."""
    return await venue.trader("OUCHA1")


@pytest.fixture
async def bob(venue):
    """Of firm 102."""
    return await venue.trader("OUCHB1")


@pytest.fixture
async def tape(venue):
    """From just after the start of the day."""
    tape = Tape(venue)
    await tape.read()
    return tape

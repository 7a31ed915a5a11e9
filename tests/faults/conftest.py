from contextlib import ExitStack

import pytest
import pytest_asyncio

from tests.admin.support import operated
from tests.faults.support import SERVICES, tst1
from tests.support.venue import settings_for


@pytest_asyncio.fixture(scope="module", loop_scope="module")
async def shared_venue(tmp_path_factory):
    settings = settings_for(tmp_path_factory.mktemp("faults"), speed=0)
    async with operated(settings, SERVICES) as venue:
        venue.book_id, venue.series = tst1(venue.context.venue)
        yield venue


@pytest_asyncio.fixture(loop_scope="module")
async def venue(shared_venue):
    """With no faults and no orders. `keep` takes a client, and aborts it after the test."""
    with ExitStack() as stack:

        def keep(client):
            stack.callback(client.abort)
            return client

        shared_venue.keep = keep
        yield shared_venue
    await shared_venue.admin.faults.clear_all()
    await shared_venue.admin.cancel(everything=True)


@pytest.fixture
def faults(venue):
    return venue.admin.faults

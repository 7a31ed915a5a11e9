import asyncio
import gc
import uuid
from contextlib import AsyncExitStack

import pytest

from tests.bus.logs import LOG
from wattle.bus.connect import open_bus


@pytest.fixture
async def connect(tmp_path, caplog):
    """Opens buses onto one venue, and checks that they leave no task, socket or log line."""
    venue = f"test-{uuid.uuid4().hex}"
    before = asyncio.all_tasks()
    gc.collect()  # Other tests' litter is not ours.
    async with AsyncExitStack() as stack:

        async def connect(address, *, name=venue, **options):
            bus = await open_bus(address, data=tmp_path / "data", name=name, **options)
            stack.push_async_callback(bus.close)
            return bus

        connect.name = venue
        yield connect
    gc.collect()
    assert asyncio.all_tasks() - before <= {asyncio.current_task()}
    assert caplog.get_records("call") + caplog.get_records("teardown") == []


@pytest.fixture
async def bus(connect, bus_address):
    bus = await connect(bus_address)
    await bus.create(LOG.stream, 2)
    return bus

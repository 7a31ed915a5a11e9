import asyncio

import pytest

from wattle.bus.embedded import EmbeddedBus
from wattle.bus.interface import Log
from wattle.runtime import follower
from wattle.runtime.follower import LONG_RUN_BYTES, Follower

LOG = Log("events")


class Following:
    """A follower whose rests never end by themselves."""

    def __init__(self, bus):
        self.bus, self.follower, self.runs = bus, Follower(bus, LOG), asyncio.Queue()
        self.follower.has_audience = lambda: False

    def apply(self, run):
        self.runs.put_nowait([record.data for record in run])

    async def pass_on(self, data):
        await self.bus.append(LOG, data)
        assert await asyncio.wait_for(self.runs.get(), 30) == [data]


@pytest.fixture
async def following(tmp_path, monkeypatch):
    monkeypatch.setattr(follower, "REST", 3600)
    monkeypatch.setattr(follower, "ATTENTION", 3600)
    bus = EmbeddedBus(tmp_path)
    await bus.create(LOG.stream, 1)
    following = Following(bus)
    task = asyncio.create_task(following.follower.run(0, following.apply))
    yield following
    task.cancel()
    await asyncio.wait([task])
    await bus.close()


async def test_it_rests_until_somebody_waits_and_then_stays_prompt(following):
    await following.pass_on(b"1")
    for data in (b"2", b"3"):
        await following.bus.append(LOG, data)
    assert following.runs.empty()
    await following.follower.catch_up()
    assert following.runs.get_nowait() == [b"2", b"3"]
    await following.pass_on(b"4")
    await following.pass_on(b"5")


async def test_it_never_rests_before_an_audience(following):
    following.follower.has_audience = lambda: True
    await following.pass_on(b"1")
    await following.pass_on(b"2")


async def test_it_never_rests_while_it_may_be_behind(following):
    await following.pass_on(bytes(LONG_RUN_BYTES))
    await following.pass_on(b"2")

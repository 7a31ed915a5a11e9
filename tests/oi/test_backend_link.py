"""The link with a backend, at gRPC's limits."""

import asyncio

from tests.support.small import SMALL
from tests.support.venue import running, settings_for
from wattle.oi.backend import Answer, Backend
from wattle.oi.backend_link import link_to
from wattle.runtime import grpc_server
from wattle.v1.reference import Profile

GRPC_DEFAULT_LIMIT = 4 * 1024 * 1024


async def answers(folder, query, count):
    async with (
        running(settings_for(folder, venue=SMALL), ()) as venue,
        Backend(query).listening(venue.context, "tradehandler"),
        link_to(venue.context, "tradehandler") as link,
    ):
        return await asyncio.gather(*(link.query(Profile(), 0, b"") for _ in range(count)))


async def test_more_queries_at_once_than_a_server_takes_are_all_answered(tmp_path, monkeypatch):
    async def slow(*_):
        await asyncio.sleep(0.05)
        return Answer(b"found")

    monkeypatch.setattr(grpc_server, "MAX_CALLS", 2)
    assert await answers(tmp_path, slow, 6) == [Answer(b"found")] * 6


async def test_a_channel_takes_more_than_grpcs_default(tmp_path):
    async def large(*_):
        return Answer(bytes(GRPC_DEFAULT_LIMIT + 1))

    [answer] = await answers(tmp_path, large, 1)
    assert len(answer.message) > GRPC_DEFAULT_LIMIT

"""Waits for what sends no signal of its own, by asking again."""

import asyncio

from tests.support.venue import PATIENCE

PAUSE = 0.005


async def eventually(condition):
    async with asyncio.timeout(PATIENCE):
        while not condition():  # noqa: ASYNC110
            await asyncio.sleep(PAUSE)


async def until(ask):
    """As `eventually`, where each answer must be awaited."""
    async with asyncio.timeout(PATIENCE):
        while not await ask():  # noqa: ASYNC110
            await asyncio.sleep(PAUSE)

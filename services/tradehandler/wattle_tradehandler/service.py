"""Runs the trade handler."""

import asyncio
from collections.abc import Callable
from contextlib import closing

from wattle.runtime.service import Context
from wattle_tradehandler.database import Database, claimed
from wattle_tradehandler.handler import TradeHandler


async def serve(context: Context, ready: Callable[[], None]) -> None:
    settings = context.settings
    with claimed(settings.data, settings.name) as path, closing(Database(path)) as database:
        handler = TradeHandler(context, database)
        async with asyncio.TaskGroup() as tasks:
            tasks.create_task(handler.run())
            await handler.catch_up()
            async with handler.backend.listening(context, "tradehandler"):
                ready()
                await asyncio.Future()

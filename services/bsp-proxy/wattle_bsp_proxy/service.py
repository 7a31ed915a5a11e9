"""Runs the proxy."""

import asyncio
from collections.abc import Callable
from contextlib import closing

from wattle.oi.backend_link import link_to
from wattle.runtime.service import Context
from wattle_bsp_proxy.proxy import Proxy


async def serve(context: Context, ready: Callable[[], None]) -> None:
    async with link_to(context, "tradehandler") as trade_handler, asyncio.TaskGroup() as tasks:
        with closing(Proxy(context, trade_handler)) as proxy:
            proxy.start(tasks)
            await proxy.catch_up()
            async with proxy.backend.listening(context, "bsp-proxy"):
                ready()
                await asyncio.Future()

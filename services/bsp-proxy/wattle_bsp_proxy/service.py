"""Runs the proxy."""

import asyncio
from collections.abc import Callable
from contextlib import closing, suppress
from typing import Final

from wattle.oi.backend_link import link_to
from wattle.runtime.service import Context
from wattle_bsp_proxy.proxy import Proxy

TRADE_HANDLER_WAIT: Final = 3.0
"""Seconds. Past it the proxy starts without trades, and reports their loss when they begin."""


async def serve(context: Context, ready: Callable[[], None]) -> None:
    async with link_to(context, "tradehandler") as trade_handler, asyncio.TaskGroup() as tasks:
        with closing(Proxy(context, trade_handler)) as proxy:
            proxy.start(tasks)
            await proxy.catch_up()
            with suppress(TimeoutError):
                await asyncio.wait_for(trade_handler.following.wait(), TRADE_HANDLER_WAIT)
            async with proxy.backend.listening(context, "bsp-proxy"):
                ready()
                await asyncio.Future()

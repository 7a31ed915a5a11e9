"""Runs the FIX gateway, if the venue has ASX 24."""

import asyncio
from collections.abc import Callable

from wattle.errors import WattleError
from wattle.runtime.faults.site import site_name
from wattle.runtime.service import Context
from wattle.runtime.settings import Settings
from wattle.runtime.streams import FIX_SESSIONS
from wattle.v1.faults import FaultProtocol
from wattle_gateway_fix.gateway import Gateway
from wattle_gateway_fix.server import fix_server


async def serve(context: Context, ready: Callable[[], None]) -> None:
    market, settings = context.venue.futures, context.settings
    if not context.futures and settings.partition is not None:
        raise WattleError(f"partition {settings.partition} is ASX Trade's, and FIX is ASX 24's")
    if market is None:
        ready()
        await asyncio.Future()
        return
    await context.bus.create(FIX_SESSIONS.name, 1)
    with context.faults.site(site_name(FaultProtocol.FIX, context.futures)) as site:
        await _run(Gateway(context, market, site), settings, ready)


async def _run(gateway: Gateway, settings: Settings, ready: Callable[[], None]) -> None:
    async with asyncio.TaskGroup() as tasks:
        tasks.create_task(gateway.commands.run())
        tasks.create_task(gateway.follow_events())
        tasks.create_task(gateway.sessions.run())
        tasks.create_task(gateway.logins.renew_lease())
        await gateway.catch_up()
        try:
            async with fix_server(gateway, settings.host, settings.ports.fix):
                ready()
                await asyncio.Future()
        finally:
            await gateway.logins.finish()

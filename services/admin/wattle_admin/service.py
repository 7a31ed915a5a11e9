"""Starts the admin service. It always covers every partition."""

import asyncio
from collections.abc import Callable

from wattle.admin_file import AdminFile, reached_at
from wattle.runtime.service import Context
from wattle.venue.clock import speed_setting
from wattle_admin.access import choose_token
from wattle_admin.desk import Desk
from wattle_admin.faults.rpcs import end_outages
from wattle_admin.rpcs.clock import write_speed
from wattle_admin.rpcs.counterparty import clear_spent_rules
from wattle_admin.server import listening


async def serve(context: Context, ready: Callable[[], None]) -> None:
    settings = context.settings
    token = choose_token(settings)
    desk = Desk(context)
    async with asyncio.TaskGroup() as tasks:
        following = tasks.create_task(desk.venue.run())
        tasks.create_task(desk.flow.run())
        tasks.create_task(desk.denials.run())
        tasks.create_task(desk.inspector.run())
        await desk.venue.catch_up()
        tasks.create_task(end_outages(desk))
        tasks.create_task(clear_spent_rules(desk))
        async with listening(desk, token):
            host = reached_at(settings.host)
            AdminFile(host, settings.ports.base, token, settings.tls.trust).write(settings.data)
            if settings.speed is not None:
                await _adopt_speed(desk, speed_setting(settings.speed))
            ready()
            await following


async def _adopt_speed(desk: Desk, speed: int) -> None:
    """No partition is waited for, since its matching service may not have started yet."""
    if speed != desk.venue.reference.clock.speed:
        await write_speed(desk, speed)

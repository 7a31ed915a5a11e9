"""Listens for OUCH on each partition's port."""

import asyncio
from collections.abc import Callable
from functools import partial

from wattle.runtime.faults.site import site_name
from wattle.runtime.service import Context, serve_partitions
from wattle.runtime.soup_server import HEARTBEATS, soup_server
from wattle.v1.faults import FaultProtocol
from wattle_gateway_ouch.connection import OuchConnection
from wattle_gateway_ouch.gateway import Gateway


async def serve(context: Context, ready: Callable[[], None]) -> None:
    await serve_partitions(context, ready, _serve_partition)


async def _serve_partition(context: Context, partition: int, ready: Callable[[], None]) -> None:
    gateway = Gateway(context.bus, partition)
    host, port = context.settings.host, context.settings.ports.ouch(partition)
    connect = partial(OuchConnection, gateway, context.directory)
    taps = context.taps.opener("OUCH", HEARTBEATS)
    async with asyncio.TaskGroup() as tasks:
        tasks.create_task(gateway.commands.run())
        tasks.create_task(gateway.follow_events())
        tasks.create_task(gateway.logins.renew_lease())
        await gateway.events.catch_up()
        try:
            with context.faults.site(site_name(FaultProtocol.OUCH, partition)) as site:
                async with soup_server(
                    "OUCH", host, port, context.directory, connect, site, taps, gateway.drain
                ):
                    ready()
                    await asyncio.Future()
        finally:
            await gateway.logins.finish()

"""Listens for the Open Interface."""

import asyncio
import socket
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import AsyncExitStack, asynccontextmanager, suppress
from functools import partial

from wattle.oi.backend_link import link_to
from wattle.ports import BACKENDS
from wattle.runtime.faults.site import site_name
from wattle.runtime.logins import DRAIN_TIMEOUT
from wattle.runtime.service import Context
from wattle.runtime.sockets import BACKLOG, bound_socket
from wattle.runtime.soup_server import STOPPING_LINGER
from wattle.runtime.telemetry.hooks import watching_connections
from wattle.v1.faults import FaultProtocol
from wattle_gateway_oi.connection import HEARTBEATS, Connection
from wattle_gateway_oi.gateway import Gateway
from wattle_gateway_oi.session import Session

SEND_BUFFER_SIZE = 256 * 1024
"""Left to itself the system holds megabytes, which hides a slow client."""


async def serve(context: Context, ready: Callable[[], None]) -> None:
    async with AsyncExitStack() as stack:
        links = {name: await stack.enter_async_context(link_to(context, name)) for name in BACKENDS}
        site = stack.enter_context(context.faults.site(site_name(FaultProtocol.OI)))
        gateway = Gateway(context, links, site)
        async with asyncio.TaskGroup() as tasks:
            gateway.start(tasks)
            await gateway.catch_up()
            try:
                async with _listening(context, gateway):
                    ready()
                    await asyncio.Future()
            finally:
                await gateway.finish()


@asynccontextmanager
async def _listening(context: Context, gateway: Gateway) -> AsyncIterator[None]:
    connections: set[Connection] = set()
    settings, taps = context.settings, context.taps.opener("OI", HEARTBEATS)
    with bound_socket("OI", settings.host, settings.ports.oi, socket.SOCK_STREAM) as sock:
        # Each connection inherits these.
        sock.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        sock.setsockopt(socket.SOL_SOCKET, socket.SO_SNDBUF, SEND_BUFFER_SIZE)
        server = await asyncio.get_running_loop().create_server(
            lambda: Connection(partial(Session, gateway), connections, taps),
            sock=sock.dup(),
            backlog=BACKLOG,
        )
    try:
        with watching_connections("OI", lambda: len(connections)):
            yield
    finally:
        server.close()
        await _at_most(DRAIN_TIMEOUT, [each.drain() for each in connections])
        await _at_most(STOPPING_LINGER, [each.hang_up() for each in connections])
        for connection in tuple(connections):
            connection.abort()
        await asyncio.sleep(0)  # The transports report their loss on the next turn.


async def _at_most(seconds: float, work: list[Awaitable[None]]) -> None:
    with suppress(TimeoutError):
        await asyncio.wait_for(asyncio.gather(*work), seconds)

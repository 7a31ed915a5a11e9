"""Listens for FIX connections."""

import asyncio
import logging
import socket
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

from wattle.runtime.authentication import Cause
from wattle.runtime.sockets import BACKLOG, bound_socket
from wattle.runtime.soup_server import MAX_CONNECTIONS, SEND_BUFFER_SIZE
from wattle.runtime.telemetry.hooks import watching_connections
from wattle.v1.reference import User
from wattle_gateway_fix.gateway import Gateway
from wattle_gateway_fix.session.connection import Connection
from wattle_gateway_fix.session.endings import Logout
from wattle_gateway_fix.session.link import Link
from wattle_gateway_fix.session.logon import denial

STOP_TIMEOUT = 2.0
"""For the last Logouts to be sent."""

log = logging.getLogger(__name__)


@asynccontextmanager
async def fix_server(gateway: Gateway, host: str, port: int) -> AsyncIterator[None]:
    """Locking a user logs them out, and leaving logs everyone out."""
    connections: dict[Connection, asyncio.Task[None]] = {}

    async def attend(connection: Connection, link: Link) -> None:
        try:
            await connection.run()
        except Exception:
            log.exception("a FIX connection failed")
            link.tap.closing("the gateway failed: its log says why")
        finally:
            connections.pop(connection, None)
            gateway.site.detach(link.line)
            link.abort()

    def make_room() -> None:
        """Silent connections must not keep users out."""
        if oldest := next((each for each in connections if each.silent), None):
            del connections[oldest]
            oldest.displace()

    def accept(reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        link = Link(reader, writer, gateway.open_tap(writer.transport))
        if len(connections) >= MAX_CONNECTIONS:
            make_room()
        if len(connections) >= MAX_CONNECTIONS or gateway.stopping:
            log.warning("refused a FIX connection, with %d open", len(connections))
            link.tap.closing("the gateway is full, or is stopping")
            link.abort()
            return
        connection = Connection(gateway, link)
        connections[connection] = asyncio.create_task(attend(connection, link))

    def drop_if_locked(user: User) -> None:
        for connection in connections if user.locked else ():
            if connection.user == user.profile.name:
                connection.interrupt(denial(Cause.LOCKED))

    with bound_socket("FIX", host, port, socket.SOCK_STREAM) as sock:
        # Each connection inherits these.
        sock.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        sock.setsockopt(socket.SOL_SOCKET, socket.SO_SNDBUF, SEND_BUFFER_SIZE)
        server = await asyncio.start_server(accept, sock=sock.dup(), backlog=BACKLOG)
    gateway.directory.watchers.append(drop_if_locked)
    try:
        with watching_connections("FIX", lambda: len(connections)):
            yield
    finally:
        gateway.directory.watchers.remove(drop_if_locked)
        gateway.stopping = True
        server.close()
        await _stop(dict(connections))


async def _stop(connections: dict[Connection, asyncio.Task[None]]) -> None:
    for connection in connections:
        connection.interrupt(Logout(None, "The gateway is shutting down"))
    logged_on = [task for connection, task in connections.items() if connection.user]
    if logged_on:
        await asyncio.wait(logged_on, timeout=STOP_TIMEOUT)
    for task in connections.values():
        task.cancel()
    await asyncio.gather(*connections.values(), return_exceptions=True)

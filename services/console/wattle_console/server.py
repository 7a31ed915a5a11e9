"""The HTTP server: its routes, and how many connections it takes."""

import asyncio
import logging
import socket
from collections.abc import Callable
from contextlib import closing

from aiohttp import web
from aiohttp.typedefs import Handler

from wattle.runtime.service import Context
from wattle.tls import Tls
from wattle_console import admin_calls, live, pages
from wattle_console.access import add_headers, same_site_only
from wattle_console.admin_link import AdminLink
from wattle_console.https import accept_tls
from wattle_console.keys import ADMIN, AUDIENCE, CONTEXT
from wattle_console.watch import Audience

ROUTES = [
    web.get("/", pages.index),
    web.get("/static/{name}", pages.static),
    web.get("/api/market", live.market),
    web.post("/api/admin/{rpc}", admin_calls.call),
]

MAX_CONNECTIONS = 256
MAX_BODY_BYTES = 16 * 1024
SILENT_SECONDS = 15.0
"""How long a connection may go without finishing a request's headers."""
STOP_SECONDS = 0.1

# aiohttp logs each malformed request with its bytes, among which may be the token.
_http_log = logging.getLogger(f"{__name__}.http")
_http_log.setLevel(logging.CRITICAL)


class _TurnedAway(asyncio.Protocol):
    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        transport.close()


class _Door:
    """aiohttp neither counts connections, nor minds one that never makes its first request."""

    def __init__(self) -> None:
        self._silent: set[web.RequestHandler] = set()

    def admit(self, server: web.Server) -> asyncio.Protocol:
        if len(server.connections) >= MAX_CONNECTIONS:
            return _TurnedAway()
        connection = server()
        self._silent.add(connection)
        asyncio.get_running_loop().call_later(SILENT_SECONDS, self._close_if_silent, connection)
        return connection

    @web.middleware
    async def heard(self, request: web.Request, handler: Handler) -> web.StreamResponse:
        self._silent.discard(request.protocol)
        return await handler(request)

    def _close_if_silent(self, connection: web.RequestHandler) -> None:
        if connection in self._silent:
            self._silent.remove(connection)
            connection.force_close()


async def _accept(listener: socket.socket, tls: Tls, admit: Callable[[], asyncio.Protocol]) -> None:
    if tls.cert is not None:
        await accept_tls(listener, tls.server_context(), admit)
    else:
        with closing(await asyncio.get_running_loop().create_server(admit, sock=listener.dup())):
            await asyncio.Future()


async def serve_on(listener: socket.socket, context: Context) -> None:
    door = _Door()
    app = web.Application(middlewares=[door.heard, same_site_only], client_max_size=MAX_BODY_BYTES)
    app[CONTEXT], app[ADMIN], app[AUDIENCE] = context, AdminLink(context), Audience(context)
    app.add_routes(ROUTES)
    app.on_response_prepare.append(add_headers)
    runner = web.AppRunner(
        app,
        access_log=None,
        logger=_http_log,
        auto_decompress=False,
        handler_cancellation=True,
        keepalive_timeout=SILENT_SECONDS,
        shutdown_timeout=STOP_SECONDS,
    )
    await runner.setup()
    server = runner.server
    assert server is not None
    try:
        async with asyncio.TaskGroup() as tasks:
            tasks.create_task(_accept(listener, context.settings.tls, lambda: door.admit(server)))
            await app[AUDIENCE].run()
    finally:
        await runner.cleanup()
        await app[ADMIN].close()

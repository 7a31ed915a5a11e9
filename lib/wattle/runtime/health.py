"""Whether a process is alive, and whether it should be sent clients, over HTTP."""

import asyncio
import socket
from collections.abc import AsyncIterator, Awaitable, Callable
from contextlib import asynccontextmanager
from typing import TYPE_CHECKING, NamedTuple

from wattle.bus.checks import describe
from wattle.bus.interface import Bus, BusError, Log
from wattle.runtime.sockets import bound_socket

if TYPE_CHECKING:
    from aiohttp import web

MAX_LAG = 1000
"""Records of one log that a ready process may have yet to apply."""
BROKER_SECONDS = 2.0
"""A broker that takes longer to answer counts as gone."""
IDLE_SECONDS = 30


class Page(NamedTuple):
    body: bytes
    status: int = 200
    content_type: str = "text/plain; charset=utf-8"


async def lags_of(bus: Bus) -> dict[Log, int] | None:
    """None if the broker does not answer."""
    try:
        async with asyncio.timeout(BROKER_SECONDS):
            return await bus.lags()
    except (TimeoutError, BusError):
        return None


class Health:
    def __init__(self) -> None:
        self.pages: dict[str, Callable[[], Awaitable[Page]]] = {
            "/livez": self._live,
            "/readyz": self._ready,
        }
        """By path. More may be added at any time."""
        self._state: Bus | str = "starting"

    def not_ready(self, reason: str) -> None:
        self._state = reason

    def serving(self, bus: Bus) -> None:
        """From now on it is ready whenever it keeps up with the bus."""
        self._state = bus

    async def obstacle(self) -> str | None:
        """Why the process is not ready, if it is not."""
        if isinstance(self._state, str):
            return self._state
        lags = await lags_of(self._state)
        if lags is None:
            return "cut off from the broker"
        for log, lag in lags.items():
            if lag > MAX_LAG:
                return f"{lag} records behind {describe(log)}"
        return None

    @asynccontextmanager
    async def listening(self, host: str, port: int) -> AsyncIterator[None]:
        # aiohttp is slow to import, and most venues have no health port.
        from aiohttp import web

        server = web.Server(self._answer, access_log=None, keepalive_timeout=IDLE_SECONDS)
        runner = web.ServerRunner(server, shutdown_timeout=0.1)
        with bound_socket("the health check", host, port, socket.SOCK_STREAM) as sock:
            await runner.setup()
            try:
                await web.SockSite(runner, sock.dup()).start()
                yield
            finally:
                await runner.cleanup()

    async def _answer(self, request: "web.BaseRequest") -> "web.Response":
        from aiohttp import web

        if request.path not in self.pages:
            page = Page(f"there is only {', '.join(self.pages)}\n".encode(), 404)
        elif request.method not in ("GET", "HEAD"):
            raise web.HTTPMethodNotAllowed(request.method, ("GET", "HEAD"))
        else:
            page = await self.pages[request.path]()
        headers = {"Content-Type": page.content_type}
        return web.Response(body=page.body, status=page.status, headers=headers)

    async def _live(self) -> Page:
        """To answer at all shows that the event loop turns."""
        return Page(b"live\n")

    async def _ready(self) -> Page:
        obstacle = await self.obstacle()
        return Page(b"ready\n") if obstacle is None else Page(f"{obstacle}\n".encode(), 503)

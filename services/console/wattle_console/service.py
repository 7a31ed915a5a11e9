"""Starts the console. It always covers every partition."""

import asyncio
import socket
from collections.abc import Callable
from importlib import import_module

from wattle.runtime.service import Context
from wattle.runtime.sockets import bound_socket


async def serve(context: Context, ready: Callable[[], None]) -> None:
    host, port = context.settings.host, context.settings.ports.console
    with bound_socket("the console", host, port, socket.SOCK_STREAM) as listener:
        ready()
        # aiohttp is slow to import, and most venues under test never see a browser.
        await _first_caller(listener)
        server = await asyncio.to_thread(import_module, "wattle_console.server")
        await server.serve_on(listener, context)


async def _first_caller(listener: socket.socket) -> None:
    """Wait until a connection is waiting to be accepted."""
    loop, called = asyncio.get_running_loop(), asyncio.Event()
    loop.add_reader(listener.fileno(), called.set)
    try:
        await called.wait()
    finally:
        loop.remove_reader(listener.fileno())

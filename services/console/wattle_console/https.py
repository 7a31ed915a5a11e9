"""Accepts TLS connections. asyncio's own server would take any number of unfinished handshakes."""

import asyncio
import socket
import ssl
from collections.abc import Callable
from contextlib import suppress

MAX_HANDSHAKES = 64
HANDSHAKE_SECONDS = 5.0
RETRY_SECONDS = 0.1


async def accept_tls(
    listener: socket.socket, context: ssl.SSLContext, admit: Callable[[], asyncio.Protocol]
) -> None:
    """Runs until cancelled. Callers beyond the limit wait in the system's queue."""
    loop, room = asyncio.get_running_loop(), asyncio.Semaphore(MAX_HANDSHAKES)

    async def shake_hands(caller: socket.socket) -> None:
        with suppress(OSError):
            await loop.connect_accepted_socket(
                admit, caller, ssl=context, ssl_handshake_timeout=HANDSHAKE_SECONDS
            )
        room.release()

    listener.setblocking(False)
    async with asyncio.TaskGroup() as tasks:
        while True:
            await room.acquire()
            try:
                caller, _ = await loop.sock_accept(listener)
            except OSError:  # The caller has gone already, or we are out of descriptors.
                room.release()
                await asyncio.sleep(RETRY_SECONDS)
            else:
                tasks.create_task(shake_hands(caller))

"""The market's WebSocket. A browser says what it is looking at, and gets the parts that changed.

Nothing is queued: each frame is made from the market as it then stands, once the one before has
gone. So a slow browser sees fewer frames, and nobody waits for it.
"""

import asyncio
from contextlib import suppress
from http import HTTPStatus

import orjson
from aiohttp import WSCloseCode, WSMsgType, web

from wattle.errors import WattleError
from wattle_console.keys import AUDIENCE
from wattle_console.replies import Refusal
from wattle_console.views import View, frame
from wattle_console.watch import Audience

MAX_VIEWERS = 32
MAX_MESSAGE_BYTES = 1024
FRAME_SECONDS = 0.25
VIEW_SECONDS = 0.03
"""The least time between two of a browser's messages being read."""
STALL_SECONDS = 20.0


async def market(request: web.Request) -> web.StreamResponse:
    audience = request.app[AUDIENCE]
    if audience.size >= MAX_VIEWERS:
        raise Refusal(HTTPStatus.SERVICE_UNAVAILABLE, f"the console has {MAX_VIEWERS} viewers")
    socket = web.WebSocketResponse(
        heartbeat=STALL_SECONDS, compress=False, max_msg_size=MAX_MESSAGE_BYTES
    )
    with audience.seat():
        await socket.prepare(request)
        viewer = _Viewer(socket, audience)
        async with asyncio.TaskGroup() as tasks:
            sending = tasks.create_task(viewer.send_frames(request))
            await viewer.read_views()
            sending.cancel()
    return socket


class _Viewer:
    def __init__(self, socket: web.WebSocketResponse, audience: Audience) -> None:
        self._socket = socket
        self._audience = audience
        self._view = View()
        self._asked = asyncio.Event()
        self._sent: dict[str, bytes] = {}

    async def read_views(self) -> None:
        async for message in self._socket:
            try:
                self._view = View.read(message.data if message.type is WSMsgType.TEXT else "")
            except WattleError as error:
                await self._socket.close(
                    code=WSCloseCode.POLICY_VIOLATION, message=str(error).encode()
                )
                return
            self._asked.set()
            await asyncio.sleep(VIEW_SECONDS)

    async def send_frames(self, request: web.Request) -> None:
        await self._asked.wait()
        try:
            while True:
                self._asked.clear()
                async with asyncio.timeout(STALL_SECONDS):
                    await self._send_changes()
                with suppress(TimeoutError):
                    async with asyncio.timeout(FRAME_SECONDS):
                        await self._asked.wait()
        except (TimeoutError, ConnectionError):
            if request.transport is not None:
                request.transport.abort()

    async def _send_changes(self) -> None:
        parts = frame(self._audience.watch, self._view)
        now = {name: orjson.dumps(part) for name, part in parts.items()}
        changed = {
            name: orjson.Fragment(part)
            for name, part in now.items()
            if self._sent.get(name) != part
        }
        self._sent = now
        if changed:
            await self._socket.send_frame(orjson.dumps(changed), WSMsgType.TEXT)

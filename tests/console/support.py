"""A venue with a console, and the ways that a test talks to it."""

import asyncio
from contextlib import asynccontextmanager

import aiohttp

from tests.support.venue import ALL_SERVICES, PATIENCE, running, settings_for
from wattle.client.admin import AdminClient

SERVICES = (*ALL_SERVICES, "gateway-fix", "simulator")
TOKEN = "console+token&#1"
READ_TOKEN = "console-reader"
SIGNED = {"Authorization": f"Bearer {TOKEN}"}


@asynccontextmanager
async def with_console(folder, services=SERVICES, **changes):
    settings = settings_for(folder, admin_token=TOKEN, read_token=READ_TOKEN, speed=0, **changes)
    async with running(settings, (*services, "console")) as venue:
        venue.url = f"http://127.0.0.1:{settings.ports.console}"
        async with (
            AdminClient(f"127.0.0.1:{settings.ports.admin}", TOKEN) as venue.admin,
            aiohttp.ClientSession(venue.url) as venue.http,
        ):
            yield venue


async def call(venue, rpc, status=200, **fields):
    async with venue.http.post(f"/api/admin/{rpc}", json=fields, headers=SIGNED) as response:
        content = await response.json()
    assert response.status == status, content
    return content


async def enter(venue, side, quantity, symbol, price, firm=101, **fields):
    order = {"side": f"SIDE_{side.upper()}", "quantity": quantity, "price": price, **fields}
    return await call(venue, "EnterOrder", symbol=symbol, firm=firm, **order)


async def book_id(venue, symbol):
    return (await venue.admin.book(symbol)).instrument.book_id


class Screen:
    """The latest of each part that the WebSocket has sent."""

    def __init__(self, socket):
        self.socket = socket
        self.parts = {}

    async def look(self, **view):
        await self.socket.send_json(view)

    async def until(self, part, is_ready=bool):
        async with asyncio.timeout(PATIENCE):
            while part not in self.parts or not is_ready(self.parts[part]):
                self.parts |= await self.socket.receive_json()
        return self.parts[part]


@asynccontextmanager
async def watching(venue, **view):
    async with venue.http.ws_connect("/api/market") as socket:
        screen = Screen(socket)
        await screen.look(**view)
        await screen.until("ready")
        yield screen

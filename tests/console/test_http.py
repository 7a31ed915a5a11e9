"""What the console serves, to whom, and within which limits. Every request goes to its own port."""

import asyncio
import logging
import subprocess
import sys
from contextlib import AsyncExitStack

import aiohttp
import pytest

from tests.console.support import SIGNED, TOKEN, call, watching, with_console
from tests.support.venue import PATIENCE, running, settings_for
from wattle.errors import WattleError
from wattle_console import live, pages, server

pytestmark = pytest.mark.asyncio(loop_scope="module")


async def test_every_file_is_served_with_a_strict_policy(venue):
    for path in ["/", *(f"/static/{name}" for name in pages.FILES)]:
        async with venue.http.get(path) as response:
            assert response.status == 200
            policy = response.headers["Content-Security-Policy"]
            assert "default-src 'none'" in policy
            assert "frame-ancestors 'none'" in policy
            assert "unsafe" not in policy
            assert "innerHTML" not in await response.text()


@pytest.mark.parametrize("path", ["/static/..%2Fservice.py", "/static/none.js", "/admin.json"])
async def test_nothing_else_is_served(venue, path):
    async with venue.http.get(path) as response:
        assert response.status == 404


@pytest.mark.parametrize("offered", ["", "Bearer", "Bearer wrong", "Bearer é", f"Basic {TOKEN}"])
async def test_a_call_needs_the_token(venue, offered):
    headers = {"Authorization": offered, "Cookie": f"token={TOKEN}"}
    async with venue.http.post("/api/admin/ListUsers", json={}, headers=headers) as response:
        assert response.status == 401
        assert await response.json() == {"error": "the admin token is missing or wrong"}


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"Host": "localhost:8080", "Origin": "http://localhost:8080"}, 200),
        ({"Host": "[::1]:8080"}, 200),
        ({"Host": "wattle.test", "Origin": "https://wattle.test"}, 200),
        ({"Host": "other.test", "Origin": "http://other.test"}, 421),
        ({"Host": "localhost.other.test"}, 421),
        ({"Host": "127.0.0.1.other.test"}, 421),
        ({"Origin": "http://other.test"}, 403),
        ({"Origin": "http://127.0.0.1:1"}, 403),
        ({"Origin": "null"}, 403),
        ({"Sec-Fetch-Site": "cross-site"}, 403),
    ],
)
async def test_host_and_origin_are_checked_on_calls_and_on_the_socket(venue, headers, status):
    async with venue.http.post("/api/admin/GetClock", json={}, headers=SIGNED | headers) as answer:
        assert answer.status == status
    try:
        async with venue.http.ws_connect("/api/market", headers=headers):
            assert status == 200
    except aiohttp.WSServerHandshakeError as refusal:
        assert refusal.status == status


async def test_another_site_may_link_to_the_page(venue):
    async with venue.http.get("/", headers={"Sec-Fetch-Site": "cross-site"}) as response:
        assert response.status == 200


@pytest.mark.parametrize(
    ("rpc", "kind", "body", "status", "cause"),
    [
        ("GetClock", "text/plain", b"{}", 415, "application/json"),
        ("GetClock", "application/json", b"{", 400, "not valid"),
        ("GetClock", "application/json", b"[]", 400, "a JSON object"),
        ("GetClock", "application/json", b'{"colour": 1}', 400, "colour"),
        ("GetClock", "application/json", b" " * 20_000, 413, "16384"),
        ("SetClock", "application/json", b'{"time": 5}', 400, "time"),
        ("CancelOrders", "application/json", b'{"filter": 5}', 400, "filter"),
        ("EnterOrder", "application/json", b'{"quantity": -1}', 400, "quantity"),
        ("GetBook", "application/json", b'{"symbol": "NONE"}', 404, "no instrument 'NONE'"),
        ("Explode", "application/json", b"{}", 404, "no such call"),
    ],
    ids=lambda value: str(value)[:20],
)
async def test_a_bad_call_is_told_its_cause(venue, rpc, kind, body, status, cause):
    headers = SIGNED | {"Content-Type": kind}
    async with venue.http.post(f"/api/admin/{rpc}", data=body, headers=headers) as response:
        assert response.status == status
        assert cause in (await response.json())["error"]


@pytest.mark.parametrize(
    "view",
    ["{", "[]", '{"rows": 101}', '{"first": -1}', '{"board": "x"}', '{"search": 1}', " " * 2000],
    ids=lambda view: view[:16],
)
async def test_a_bad_view_ends_only_its_own_socket(venue, view):
    async with watching(venue) as other, venue.http.ws_connect("/api/market") as socket:
        await socket.send_str(view)
        assert (await socket.receive(PATIENCE)).type is aiohttp.WSMsgType.CLOSE
        await other.look(symbol="RIO")
        await other.until("book", lambda book: book["symbol"] == "RIO")


async def test_viewers_are_counted(venue):
    async with AsyncExitStack() as stack:
        with pytest.raises(aiohttp.WSServerHandshakeError, match="503"):
            for _ in range(live.MAX_VIEWERS + 1):
                await stack.enter_async_context(venue.http.ws_connect("/api/market"))
        assert (await call(venue, "GetClock"))["clock"]["speed"] == 0


@pytest.mark.parametrize(("limit", "value"), [("MAX_CONNECTIONS", 0), ("SILENT_SECONDS", 0.01)])
async def test_a_connection_too_many_or_a_silent_one_is_closed(venue, monkeypatch, limit, value):
    monkeypatch.setattr(server, limit, value)
    reader, writer = await asyncio.open_connection("127.0.0.1", venue.ports.console)
    assert await asyncio.wait_for(reader.read(), 10) == b""
    writer.close()


async def test_the_token_stays_out_of_the_log(venue, caplog):
    caplog.set_level(logging.INFO)
    await call(venue, "GetClock")
    reader, writer = await asyncio.open_connection("127.0.0.1", venue.ports.console)
    writer.write(f"GET / HTTP/1.1\r\nAuthorization: Bearer {TOKEN}\0\r\n\r\n".encode())
    assert b" 400 " in await reader.readline()
    writer.close()
    assert TOKEN not in caplog.text


async def test_without_admin_the_market_shows_and_calls_say_why_they_fail(tmp_path):
    async with with_console(tmp_path, ["matching"]) as venue, watching(venue) as screen:
        assert (await screen.until("book"))["state"] == "OPEN"
        assert "--backend admin=HOST" in (await call(venue, "GetClock", 503))["error"]


async def test_admin_may_run_on_another_host(tmp_path, kafka_address):
    where = {"backend_hosts": {"admin": "127.0.0.2"}}
    async with with_console(tmp_path, ["matching"], bus=kafka_address, **where) as venue:
        own = {name: getattr(venue.settings, name) for name in ("name", "ports", "admin_token")}
        elsewhere = settings_for(tmp_path, kafka_address, host="127.0.0.2", **own)
        async with running(elsewhere, ["admin"]), watching(venue, symbol="TST1") as screen:
            order = {"symbol": "TST1", "side": "SIDE_BUY", "quantity": 5, "price": "3"}
            await call(venue, "EnterOrder", firm=101, **order)
            await screen.until("book", lambda book: book and book["bid"] == 3_000_000)


async def test_a_taken_port_is_explained(venue, tmp_path):
    with pytest.raises(WattleError, match="the console cannot listen on"):
        async with running(settings_for(tmp_path, ports=venue.ports), ["console"]):
            pass


async def test_starting_does_not_import_the_http_server():
    code = "import sys, wattle_console.service; sys.exit('aiohttp' in sys.modules)"
    assert await asyncio.to_thread(subprocess.call, [sys.executable, "-c", code]) == 0

"""TLS on the admin port, the console and the backends, and the backends' token."""

import asyncio
from dataclasses import replace

import aiohttp
import grpc
import pytest
import pytest_asyncio
from grpc import StatusCode

from tests.admin.support import fails
from tests.cli.support import failure, wattle
from tests.security.support import OPERATOR, PASSWORD, READER, locked
from tests.support.venue import ALL_SERVICES, PATIENCE
from wattle.client.admin import AdminClient
from wattle.errors import WattleError
from wattle.grpc_channel import open_channel
from wattle.oi.backend_link import link_to
from wattle.oi.backend_token import backend_token
from wattle.ports import BACKENDS
from wattle.tls import Tls, Trust
from wattle.v1.backend_pb2 import DESCRIPTOR

pytestmark = pytest.mark.asyncio(loop_scope="module")


@pytest_asyncio.fixture(scope="module", loop_scope="module")
async def venue(tmp_path_factory, ours):
    folder, services = tmp_path_factory.mktemp("tls"), (*ALL_SERVICES, "console")
    async with locked(folder, services, tls=ours.tls, user_password=PASSWORD, venue=None) as venue:
        yield venue


def with_settings(venue, **changes):
    return replace(venue.context, settings=replace(venue.settings, **changes))


async def test_the_command_finds_tls_in_the_admin_file_or_its_flags(venue, ours):
    assert await wattle(f"admin --data {venue.settings.data} status")
    tunnel = f"admin --address localhost:{venue.ports.admin} --token {READER}"
    assert await wattle(f"{tunnel} --tls-name wattle.test status", WATTLE_TLS_CA=ours.ca)
    assert "for another name" in await failure(f"{tunnel} --tls-ca {ours.ca} status")


async def test_a_client_that_does_not_match_is_told_why(venue, theirs):
    cases = {Trust(theirs.ca): "not trusted", Trust(): "not trusted", None: "need --tls-ca"}
    for trust, words in cases.items():
        async with AdminClient(venue.address, OPERATOR, trust) as admin:
            with fails(StatusCode.UNAVAILABLE, words):
                await admin.status()


async def test_a_client_never_falls_back_to_plain_text(tmp_path, ours):
    async with (
        locked(tmp_path, ["admin"]) as plain,
        AdminClient(plain.address, OPERATOR, Trust(ours.ca)) as admin,
    ):
        with fails(StatusCode.UNAVAILABLE, "TLS"):
            await admin.status()


async def test_a_server_needs_a_certificate_once_its_clients_expect_one(tmp_path, ours):
    with pytest.raises(WattleError, match="the admin API needs --tls-cert"):
        async with locked(tmp_path, ["admin"], tls=Tls(ca=ours.ca)):
            pass


async def test_the_console_serves_https_and_honours_both_tokens(venue, ours):
    connector = aiohttp.TCPConnector(ssl=Tls(ca=ours.ca).client_context())
    url = f"https://127.0.0.1:{venue.ports.console}"

    async def call(rpc, token, **fields):
        headers = {"Authorization": f"Bearer {token}"}
        async with http.post(f"/api/admin/{rpc}", json=fields, headers=headers) as response:
            return response.status, await response.json()

    async with aiohttp.ClientSession(url, connector=connector) as http:
        with pytest.raises(aiohttp.ClientConnectionError):
            async with aiohttp.request("GET", url.replace("https", "http")):
                pass
        assert await call("GetRole", READER) == (200, {"role": "ROLE_READER"})
        assert (await call("LockUser", READER, name="OIB1"))[0] == 403
        assert (await call("LockUser", OPERATOR, name="OIB1"))[0] == 200
        async with http.ws_connect("/api/market") as socket:
            await socket.send_json({})
            assert await socket.receive_json(timeout=PATIENCE)
    [entry] = (await venue.reader.access.audit()).entries
    assert (entry.action, entry.on_behalf_of) == ("LockUser", "127.0.0.1")


@pytest.mark.parametrize("service", BACKENDS)
async def test_each_backend_admits_only_its_token_over_tls(venue, ours, service):
    async with link_to(venue.context, service) as link, asyncio.timeout(PATIENCE):
        following = asyncio.create_task(link.follow(lambda _: None, lambda: None))
        await link.following.wait()
        following.cancel()

    address = f"127.0.0.1:{venue.ports.backend(service)}"
    async with open_channel(address, Trust(ours.ca), [("grpc.enable_http_proxy", 0)]) as channel:
        for method in DESCRIPTOR.services_by_name["BackendService"].methods:
            rpc = channel.unary_unary(f"/wattle.v1.BackendService/{method.name}")
            for token in ("", OPERATOR, venue.context.venue.id):
                call = rpc(b"", metadata=[("authorization", f"Bearer {token}")])
                assert await call.code() is grpc.StatusCode.UNAUTHENTICATED


async def test_a_link_that_is_refused_says_why(venue, theirs, caplog):
    cases = {
        "see --backend-token": with_settings(venue, backend_token="not-the-token"),
        "see --tls-ca": with_settings(venue, tls=theirs.tls),
    }
    for words, context in cases.items():
        async with link_to(context, "marketdata") as link, asyncio.timeout(PATIENCE):
            following = asyncio.create_task(link.follow(lambda _: None, lambda: None))
            while words not in caplog.text:
                await venue.reader.clock()
            following.cancel()
    assert "not-the-token" not in caplog.text


async def test_the_backend_token_is_agreed_on_and_owes_nothing_to_the_venue(venue, tmp_path):
    async with locked(tmp_path, ["admin"]) as other:
        twin = replace(other.context, venue=venue.context.venue)
        tokens = await asyncio.gather(*(backend_token(twin) for _ in range(3)))
    assert len(set(tokens)) == 1
    assert tokens[0] != await backend_token(venue.context)


async def test_users_log_in_with_the_new_password_in_place_of_the_published_one(venue):
    assert not [user for user in await venue.reader.users() if user.demo_password]
    for log_in in (venue.ouch, venue.oi):
        with pytest.raises(WattleError):
            await log_in()
        async with await log_in(password=PASSWORD):
            pass

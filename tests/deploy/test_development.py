"""The development overlay's containers, run as they are declared, make a venue that trades."""

import asyncio
from functools import partialmethod

import aiohttp
import pytest

from tests.deploy.local_pods import LocalCluster
from wattle.admin_file import AdminFile
from wattle.client.errors import LoginRejectedError
from wattle.client.limits import Limits
from wattle.protocols import itch
from wattle.runtime.settings import LOOPBACK
from wattle.testing.clients import Clients
from wattle.testing.desk import Desk
from wattle.v1.reference import SessionState

USERS = ("OUCHA1", "OIB1", "ABCO1", "XYZO1")
FUTURES_PARTITION = 5
PATIENCE = 60
PATIENT = Limits(response_timeout=PATIENCE)


class PatientClients(Clients):
    """A login costs a password hash, among fourteen processes that may share one core."""

    ouch = partialmethod(Clients.ouch, limits=PATIENT)
    oi = partialmethod(Clients.oi, limits=PATIENT)
    fix = partialmethod(Clients.fix, limits=PATIENT)
    feed = partialmethod(Clients.feed, limits=PATIENT)


async def test_it_starts_trades_and_stops(development, kafka_address, tmp_path):
    """One test, since fourteen processes are slow to start."""
    given = development.environment(development.pods["admin"])
    token, password = given["WATTLE_ADMIN_TOKEN"], given["WATTLE_USER_PASSWORD"]
    async with LocalCluster(development, tmp_path, kafka_address).running() as local:
        clients = PatientClients(AdminFile(LOOPBACK, local.ports.base, token))
        with pytest.raises(LoginRejectedError):
            await clients.ouch("OUCHA1")  # With the published password.
        desk = Desk(clients, dict.fromkeys(USERS, password))
        try:
            await the_simulator_quotes_and_withdraws(desk)
            await ouch_meets_oi_on_every_partition(desk)
            await two_fix_members_trade(desk)
        finally:
            await desk.close()
        await the_console_reaches_admin(local.ports.console, token)

        assert await local.terminate() == {pod.name: 0 for pod in development.ours}
        assert local.stray_files() == []


async def the_simulator_quotes_and_withdraws(desk):
    await desk.admin.flow.wait()
    assert (await desk.book("BHP")).bids
    await desk.set_flow(None)


async def ouch_meets_oi_on_every_partition(desk):
    async with await desk.clients.feed(password=desk.password_of("OUCHA1")) as feed:
        for symbol in ("TST1", "TST2", "TST3", "TST4"):
            await desk.sell(symbol, 100, "3.00", user="OUCHA1")
            await desk.buy(symbol, 60, "3.00", user="OIB1")
            [trade] = await desk.trades(symbol)
            assert (trade.quantity, trade.price, trade.buyer, trade.seller) == (
                60,
                "3.00",
                102,
                101,
            )

        book_id = (await desk.instrument("TST1")).book_id
        async with asyncio.timeout(PATIENCE):
            async for message in feed:
                if isinstance(message, itch.OrderExecuted) and message.order_book_id == book_id:
                    break
        assert message.executed_quantity == 60


async def two_fix_members_trade(desk):
    listed = [each async for each in desk.admin.instruments("AP", partition=FUTURES_PARTITION)]
    future = next(each for each in listed if SessionState(each.state) is SessionState.OPEN)
    price = future.statistics.last or future.previous_close
    await desk.sell(future.symbol, 5, price, user="ABCO1")
    await desk.buy(future.symbol, 2, price, user="XYZO1")
    trade = (await desk.trades(future.symbol))[-1]
    assert (trade.quantity, trade.buyer, trade.seller) == (2, 1002, 1001)


async def the_console_reaches_admin(port, token):
    async def status_for(host):
        headers = {"Host": f"{host}:15001", "Authorization": f"Bearer {token}"}
        url = f"http://{LOOPBACK}:{port}/api/admin/GetClock"
        async with aiohttp.request("POST", url, json={}, headers=headers) as response:
            return response.status

    names = ("localhost", "console", "console.wattle-development.svc", "elsewhere.example")
    assert [await status_for(name) for name in names] == [200, 200, 200, 421]

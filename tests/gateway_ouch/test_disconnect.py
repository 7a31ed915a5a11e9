"""Cancel on disconnect. These tests hold the engine's wall time still, and move it by hand."""

import time

import pytest

from tests.support.small import SECOND, brief, cancel, order, small_settings, small_venue
from tests.support.wire import framed, unsequenced
from wattle.protocols import soup
from wattle.runtime import throttle
from wattle.v1.commands import CancelOrders
from wattle.v1.events import Cancelled, LoggedOut

START = time.time_ns() + 86_400 * SECOND


@pytest.fixture(autouse=True)
async def held(venue):
    await venue.set_wall_time(START)


async def rests_at(venue, seconds):
    await venue.set_wall_time(START + round(seconds * SECOND))
    await venue.change(CancelOrders(user="NOBODY"))  # Its answer shows that the time has arrived.
    return bool((await venue.books())["TST1"].bids)


async def enter_and_leave(venue, user, logout):
    trader = await venue.trader(user)
    await trader.buy(100, 30000, "T1")
    if logout:
        await trader.client.close()
    trader.client.abort()
    await venue.event(LoggedOut, user=user)
    return trader.client.next_sequence


@pytest.mark.parametrize("logout", [False, True])
async def test_immediate_cancels_on_any_loss(venue, logout):
    sequence = await enter_and_leave(venue, "COD0", logout)
    assert not await rests_at(venue, 0)
    back = await venue.trader("COD0", sequence=sequence)
    assert brief(await back.ask(cancel("T1"))) == [("C", "T1", 4), ("C", "T1", 1)]


@pytest.mark.parametrize("grace", [14, 21])
async def test_a_timeout_cancels_when_it_runs_out(venue, grace):
    sequence = await enter_and_leave(venue, f"COD{grace}", logout=False)
    assert await rests_at(venue, grace - 0.001)
    assert not await rests_at(venue, grace)
    back = await venue.trader(f"COD{grace}", sequence=sequence)
    assert brief(await back.news()) == [("C", "T1", 4)]


@pytest.mark.parametrize("grace", [14, 21])
async def test_a_timeout_spares_a_user_who_is_back_in_time(venue, grace):
    await enter_and_leave(venue, f"COD{grace}", logout=False)
    assert await rests_at(venue, grace - 1)
    await venue.trader(f"COD{grace}")
    assert await rests_at(venue, grace + 10)


@pytest.mark.parametrize(
    ("user", "logout"), [("COD14", True), ("COD21", True), ("OUCHA1", True), ("OUCHA1", False)]
)
async def test_orders_outlive_a_logout_or_the_option_that_keeps_them(venue, user, logout):
    await enter_and_leave(venue, user, logout)
    assert await rests_at(venue, 3600)


@pytest.mark.parametrize(("user", "rests"), [("COD0", False), ("COD14", True)])
async def test_an_eviction_is_a_loss_of_connection(venue, user, rests):
    await (await venue.trader(user)).buy(100, 30000)
    await venue.trader(user)
    assert await rests_at(venue, 14.5) is rests


async def test_a_client_that_falls_silent_is_lost(venue, monkeypatch):
    wire = venue.wire()
    await wire.log_in("COD0")
    await wire.send(unsequenced(order(venue.book, "B", 100, 30000)))
    await wire.packet()
    monkeypatch.setattr(soup, "SILENCE_LIMIT", 0.1)
    await venue.event(Cancelled, owner="COD0")
    assert not await rests_at(venue, 0)


async def test_a_logout_behind_the_throttle_still_counts_as_one(venue, monkeypatch):
    monkeypatch.setattr(throttle, "PERIOD", 3600)
    await venue.change_user("COD14", throttle=50)
    wire = venue.wire()
    await wire.log_in("COD14")
    await wire.send(unsequenced(order(venue.book, "B", 100, 30000)))
    await wire.packet()
    await wire.send(framed(b"R") * 60 + framed(b"O"))
    wire.close()
    await venue.event(LoggedOut, user="COD14")
    assert await rests_at(venue, 3600)


async def test_a_gateway_that_loses_its_lease_loses_its_clients(venue):
    wire = venue.wire()
    await wire.log_in("COD0")
    await wire.send(unsequenced(order(venue.book, "B", 100, 30000)))
    await wire.packet()
    assert await rests_at(venue, 14.999)
    assert not await rests_at(venue, 30)
    assert await wire.rest() == []


async def test_stopping_the_venue_disconnects_its_clients(tmp_path):
    settings = small_settings(tmp_path / "another")
    async with small_venue(settings) as venue:
        client = await venue.ouch("COD0")
        await client.enter(venue.book, "B", 100, 30000)
        await client.receive()
    client.abort()
    async with small_venue(settings) as venue:
        assert (await venue.books())["TST1"].bids == []

"""The bytes follow from the log alone, whatever becomes of the cache."""

import asyncio
import logging
import os
import random
import shutil
import sqlite3
from contextlib import closing

import pytest

from tests.oi.firm.desk import TUESDAY
from tests.simulation.derivative_flow import DerivativeFlow
from tests.simulation.flow import Flow
from tests.support.venue import PATIENCE
from tests.tradehandler.rig import EVERYONE, PUBLIC, Floor, decoded, rigged, two_partitions
from tests.tradehandler.test_combinations import combine
from tests.tradehandler.test_queries import ALL, refused
from tests.tradehandler.test_reports import CANCELLED, PENDING, notify
from wattle.protocols.oi.trades import ClDealBase, ClTradeCancelAsx
from wattle.protocols.oi.txstat import TxStat
from wattle.runtime.events import GapError
from wattle.runtime.streams import TRADES
from wattle.v1.commands import FinishReport, SetNotes
from wattle.v1.events import Trade
from wattle.v1.orders import Route
from wattle.v1.reference import Note
from wattle_tradehandler import handler as handler_module
from wattle_tradehandler import openings

SEEDS = range(int(os.environ.get("WATTLE_SEEDS", 2)))


@pytest.fixture(autouse=True)
def commit_at_once(monkeypatch):
    monkeypatch.setattr(handler_module, "COMMIT_INTERVAL", 0)


@pytest.fixture
def rebuilds(monkeypatch):
    """The log position from which each rebuild started."""
    positions = []

    async def starting_point(*arguments):
        progress = await openings.starting_point(*arguments)
        positions.append(progress.position)
        return progress

    monkeypatch.setattr(handler_module, "starting_point", starting_point)
    return positions


def sql(rig, statement):
    (path,) = rig.folder.glob("*.sqlite")
    with closing(sqlite3.connect(path)) as database, database:
        return database.execute(statement).fetchall()


def overwrite(rig, offset):
    (path,) = rig.folder.glob("*.sqlite")
    with path.open("r+b") as file:
        file.seek(offset)
        file.write(b"\xa5" * 5000)


async def trade_on_both(rig):
    for floor in (rig.two, rig.one, rig.two, rig.one):
        floor.trade(1, "3.00")
        await rig.publish()
    await rig.news(12)
    sent = {who: rig.handler.messages(who) for who in EVERYONE}
    assert await rig.handler.today() == sent
    return sent


async def test_the_same_bytes_come_back_with_the_store_deleted_and_after_a_day_roll(
    tmp_path, bus_address
):
    async with rigged(tmp_path, bus_address) as rig:
        sent = await trade_on_both(rig)
        await rig.handler.stop()
        shutil.rmtree(rig.folder)
        handler = await rig.start()
        assert await handler.today() == sent

        await rig.move_to(2)
        assert await handler.yesterday() == sent
        await handler.stop()
        shutil.rmtree(rig.folder)
        handler = await rig.start()
        assert await handler.yesterday() == sent
        assert await handler.today(TUESDAY) == {who: [] for who in EVERYONE}


@pytest.mark.parametrize(
    "spoil",
    [
        lambda rig: overwrite(rig, 0),
        lambda rig: overwrite(rig, 4096 * 4),
        lambda rig: sql(rig, "PRAGMA user_version = 99"),
        lambda rig: sql(rig, "DROP TABLE cursors"),
        lambda rig: sql(rig, "UPDATE progress SET venue = 'another'"),
        lambda rig: sql(rig, "UPDATE progress SET position = 1000"),
        lambda rig: sql(rig, "UPDATE progress SET checksum = checksum + 1"),
    ],
    ids=["header", "pages", "schema", "table", "venue", "past the end", "another log"],
)
async def test_an_unusable_store_is_rebuilt(rig, rebuilds, spoil, caplog):
    caplog.set_level(logging.INFO, "wattle_tradehandler")
    sent = await trade_on_both(rig)
    await rig.handler.stop()
    rebuilds.clear()
    spoil(rig)
    assert await (await rig.start()).today() == sent
    assert rebuilds == [0]
    assert "rebuilding" in caplog.text


async def test_a_first_start_says_nothing(tmp_path, caplog):
    caplog.set_level(logging.INFO, "wattle_tradehandler")
    async with rigged(tmp_path) as rig:
        await rig.handler.stop()
        sql(rig, "DELETE FROM progress")
        await rig.start()
    assert "rebuilding" not in caplog.text


async def test_the_batches_of_the_futures_partition_are_passed_over(rig, rebuilds):
    futures = len(rig.context.venue.partitions) + 1
    elsewhere = Floor("BHP", rig.context.venue)
    elsewhere.trade(7, "3.00")
    elsewhere.move_to(9)
    await rig.write(elsewhere, 0, len(elsewhere.events), futures)
    sent = await trade_on_both(rig)
    assert [decoded(each)[0].deal_quantity_i for each in sent[PUBLIC]] == [1] * 4
    await rig.write(elsewhere, 1, 2, futures)
    assert await rig.handler.today() == sent

    await rig.handler.stop()
    rebuilds.clear()
    assert await (await rig.start()).today() == sent
    assert rebuilds == []
    assert await (await rig.start()).today() == sent
    assert rebuilds == [0]


async def test_damage_that_a_query_finds_is_repaired_and_nothing_is_sent_twice(rig):
    sent = await trade_on_both(rig)
    await rig.handler.stop()
    sql(rig, "UPDATE deals SET data = CAST(substr(data, 1, 60) || 'x' || substr(data, 62) AS BLOB)")
    handler = await rig.start()
    rig.one.trade(2, "3.00")
    await rig.publish()
    await handler.until(lambda: len(handler.heard) == 3)
    assert await handler.ask(ALL) == refused(TxStat.CL_OMN_DATAINCOMPLETE)
    await handler.until(lambda: handler.losses)
    await asyncio.wait_for(handler.link.following.wait(), PATIENCE)
    rig.one.trade(3, "3.00")
    await rig.publish()
    await handler.until(lambda: len(handler.heard) >= 6)
    assert await handler.today() == {who: sent[who] + handler.messages(who) for who in EVERYONE}


async def test_a_sound_store_resumes_in_the_middle_of_a_combinations_legs(rig, rebuilds):
    rig.one.change(SetNotes(rig.share, [Note("XD")]))
    book = combine(rig, rig.share, rig.call)
    rig.one.sell(1, "0", book_id=book)
    rig.one.buy(1, "0", book_id=book)
    await rig.write(rig.one, 0, len(rig.one.events) - 1)
    assert (await rig.handler.today())[PUBLIC] == []
    await rig.handler.stop()
    assert sql(rig, "SELECT position FROM progress") == [(3,)]

    rebuilds.clear()
    resumed = await rig.start()
    assert rebuilds == []
    rig.one.quote("3.00", "3.01")
    rig.one.sell(5, "3.00", route=Route.MID_POINT)
    rig.one.buy(5, "3.01", route=Route.MID_POINT)
    await rig.publish()
    recovered = await resumed.today()
    assert len(recovered[PUBLIC]) == 2
    assert b"XD" in recovered[PUBLIC][1]
    assert await (await rig.start()).today() == recovered


async def test_replicas_and_other_venues_can_share_a_data_folder(rig, tmp_path):
    replica = await rig.start()
    sent = await trade_on_both(rig)
    async with rigged(tmp_path / "other") as other:
        other.context.venue.id = "another"
        stranger = await rig.start(bus=other.context.bus, venue=other.context.venue)
        assert (await stranger.today())[PUBLIC] == []
        await stranger.stop()
    assert await replica.today() == await rig.handler.today() == sent
    assert [path.stat().st_mode & 0o777 for path in rig.folder.glob("*.sqlite")] == [0o600] * 3


async def test_a_gap_stops_it(rig):
    rig.one.trade(1, "3.00")
    rig.one.trade(1, "3.00")
    await rig.write(rig.one, 2, 3)
    with pytest.raises(GapError, match=r"events 2 to 2 are missing .* partition 1"):
        await rig.handler.host.unless_failed(asyncio.sleep(PATIENCE))
    with pytest.raises(GapError):
        await rig.handler.stop()


async def test_a_partition_that_lags_by_days_still_numbers_within_its_own_date(rig):
    rig.one.trade(1, "3.00")
    rig.one.move_to(9)
    rig.one.trade(2, "3.00")
    await rig.publish()
    await rig.handler.today("20270309")
    rig.two.trade(3, "3.00")
    rig.two.move_to(9)
    rig.two.trade(4, "3.00")
    public = [items for who, items in await rig.news(12) if who == PUBLIC]
    assert [(p[0].sequence_number_u, p[1].trade_slip_number_i) for p in public] == [
        (1, 1_010_000_001),
        (1, 1_810_000_001),
        (2, 1_010_000_002),
        (2, 1_810_000_002),
    ]
    recovered = await rig.handler.today("20270309")
    assert [decoded(each)[0].deal_quantity_i for each in recovered[PUBLIC]] == [2, 4]


async def test_old_days_are_dropped_and_a_rebuild_reads_only_three(rig, rebuilds, monkeypatch):
    monkeypatch.setattr(openings, "REPLICA_LAG", 1)
    monkeypatch.setattr(openings, "RECORDS_A_STEP", 1)
    for day in (2, 3, 4, 5):
        rig.two.trade(day, "3.00")
        await rig.publish()
        await rig.move_to(day)
    rig.two.trade(1, "3.00")
    await rig.publish()
    key = notify(rig)
    await rig.move_to(8)
    rig.one.transact(FinishReport(key))
    await rig.move_to(9)
    await rig.news(5 * 3 + 3 + 4)
    yesterday = await rig.handler.yesterday("20270308")
    assert yesterday[PUBLIC] == rig.handler.messages(PUBLIC)[-2:]
    await rig.handler.stop()
    assert sql(rig, "SELECT DISTINCT date FROM parts") == [(20270308,)]
    assert sql(rig, "SELECT count(*) FROM deals") == [(2,)]

    shutil.rmtree(rig.folder)
    await rig.context.bus.trim(TRADES.log(), 5)
    assert await (await rig.start()).yesterday("20270308") == yesterday
    assert rebuilds[-1] == 12


async def test_a_rebuild_follows_the_first_copy_of_each_event(rig):
    await rig.move_to(4)
    for floor in (rig.two, rig.one):
        floor.trade(1, "3.00")
        await rig.publish()
    for floor in (rig.one, rig.two):
        await rig.write(floor, 0, len(floor.events))
    live = await rig.handler.today("20270304")
    assert len(live[PUBLIC]) == 2
    assert await (await rig.start()).today("20270304") == live


async def everything(rig, handler):
    partitions = [floor.engine.partition for floor in (rig.one, rig.two)]
    day = max(each.timetable.day for each in partitions)
    today, yesterday = f"{day:%Y%m%d}", f"{partitions[0].days.before(day):%Y%m%d}"
    lists = [await handler.pages(q, user) for q in (PENDING, CANCELLED) for user in ("OIA", "OIB")]
    return await handler.today(today), await handler.yesterday(yesterday), lists


def trades_made_public(handler):
    told = map(decoded, handler.messages(PUBLIC))
    return sum(len(each.all(ClDealBase)) - len(each.all(ClTradeCancelAsx)) for each in told)


@pytest.mark.parametrize("seed", SEEDS)
async def test_seeded_days_with_repeated_batches_and_restarts(tmp_path, seed):
    chance, recovered = random.Random(seed), set()
    async with rigged(tmp_path, venue=two_partitions(seed)) as rig:
        flows = [DerivativeFlow(chance, rig.one), Flow(chance, rig.two)]
        restarted = await rig.start()
        for _ in range(3):
            for _ in range(500):
                flow = chance.choice(flows)
                flow.step()
                if chance.random() < 0.2:
                    await rig.publish(flow.market)
                    written = flow.market.written
                    await rig.write(flow.market, max(written - chance.randint(1, 9), 0), written)
            await restarted.stop()
            await rig.publish()
            restarted = await rig.start()
            live = await everything(rig, rig.handler)
            assert await everything(rig, restarted) == live
            recovered |= {each for day in live[:2] for own in day.values() for each in own}
        assert await everything(rig, await rig.start()) == live

        assert recovered
        await rig.handler.until(lambda: recovered <= {each.message for each in rig.handler.heard})
        made = sum(isinstance(each, Trade) for each in rig.one.events + rig.two.events)
        await rig.handler.until(lambda: trades_made_public(rig.handler) >= made)
        assert trades_made_public(rig.handler) == made

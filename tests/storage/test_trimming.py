"""What trimming keeps, and what becomes of a process that wanted more."""

import asyncio
import shutil
import sqlite3
from contextlib import closing
from dataclasses import replace
from datetime import date

import pytest

from tests.admin.support import operated
from tests.cli.support import failure
from tests.storage.support import FUTURES, SERVICES, contents, replays, trade_shares, verdicts
from tests.support.market import demo_venue
from tests.support.venue import PATIENCE, running
from wattle.bus.checks import TrimmedError
from wattle.bus.store import DATABASE_FILE
from wattle.record import FORMAT
from wattle.runtime.commands import command_record
from wattle.runtime.follower import Follower
from wattle.runtime.streams import AUDIT, COMMANDS, FLOW, MARKET, ORDERS, SNAPSHOTS, TRADES
from wattle.storage.cut import opened
from wattle.v1.commands import Lease
from wattle.v1.flow import FlowAnswer, FlowRecord, FlowSetting
from wattle_matching import trimming
from wattle_matching.retention import Mark, new_starts
from wattle_matching.snapshots import NoSnapshotError
from wattle_matching.trimming import Trimmer

TWO_WEEKS = (1, 2, 3, 4, 5, 8, 9, 10, 11, 12)
PADDING = command_record([Lease("x" * 50_000)])


def pages(path):
    """Those in the write-ahead log count too."""
    with closing(sqlite3.connect(path)) as db:
        return db.execute("PRAGMA page_count").fetchone()[0]


def marks(*days):
    """Of March 2027, which starts on a Monday. Every position is the day's number."""
    return [Mark(date(2027, 3, day), *[day] * 5) for day in days]


def starts(keep_days, days, **others):
    every = {number: marks(*others.get(f"p{number}", days)) for number in range(1, 6)}
    found = new_starts(demo_venue(), keep_days, every)
    return [found.get(log) for log in (ORDERS.log(1), MARKET.log(FUTURES), TRADES.log())]


def test_business_days_are_kept_and_asx_24_keeps_its_week():
    assert starts(2, TWO_WEEKS) == [9, 5, 5]
    assert starts(5, TWO_WEEKS) == [4, 4, 4]
    assert starts(9, TWO_WEEKS) == [None, None, None]


def test_mondays_trade_date_began_in_the_week_before():
    assert starts(2, TWO_WEEKS[:6]) == [3, None, None]


def test_three_snapshots_outlast_a_leap_of_the_clock():
    assert starts(2, (1, 2, 3, 19)) == [2, 2, 2]
    assert starts(2, (1, 19, 19)) == [None, None, None]


def test_a_partition_that_is_down_holds_the_others_back():
    assert starts(2, TWO_WEEKS, p3=TWO_WEEKS[:4]) == [1, None, None]
    assert starts(2, TWO_WEEKS, p3=()) == [None, None, None]


async def test_the_file_stops_growing_by_itself(young, monkeypatch):
    monkeypatch.setattr(trimming, "PAUSE_SECONDS", 0.01)
    sizes = []
    async with operated(replace(young, keep_days=2)) as venue:
        bus, ends = venue.context.bus, []
        for _ in range(12):
            ends.append((await bus.bounds(COMMANDS.log(2))).end)
            await venue.admin.next_day("10:30")
            # The trim comes first, or the file's size would depend on which won the race.
            async with asyncio.timeout(PATIENCE):
                while len(ends) > 4 and (await bus.bounds(COMMANDS.log(2))).start <= ends[-4]:
                    await venue.admin.clock()
            for _ in range(20):  # A megabyte a day.
                await bus.append(COMMANDS.log(2), PADDING)
            sizes.append(pages(young.data / DATABASE_FILE))
        await trade_shares(venue, "LAST")
    assert sizes[-1] < 1.2 * sizes[5]
    assert sizes[5] > 2 * sizes[0]


async def test_every_service_restarts_on_a_fallback_snapshot(old):
    async with opened(old.settings) as bus:
        for log, (bounds, records) in (await contents(old.settings)).items():
            if log.stream == SNAPSHOTS.name:
                await bus.append(log, records[0].data)
                await bus.append(log, records[-1].data[:-1])
                await bus.trim(log, bounds.end)
    shutil.rmtree(old.settings.data / "tradehandler")
    async with operated(old.settings, (*SERVICES, "bsp-proxy", "gateway-oi")) as venue:
        assert await replays(venue, old.session) == old.seen


async def test_no_snapshot_and_no_first_command_is_a_clear_error(old):
    async with opened(old.settings) as bus:
        await bus.trim(SNAPSHOTS.log(1), (await bus.bounds(SNAPSHOTS.log(1))).end)
    with pytest.raises(NoSnapshotError, match="partition 1 has no sound snapshot"):
        async with running(old.settings, ("matching",)):
            pass
    with pytest.raises(NoSnapshotError):
        await verdicts(old.settings)


async def test_a_reader_behind_the_trim_says_so(old):
    async with opened(old.settings) as bus:
        with pytest.raises(TrimmedError, match="fell behind a trim, so start it again"):
            await Follower(bus, ORDERS.log(1)).run(0, print)


async def test_the_small_streams_keep_only_what_matters(old, monkeypatch):
    monkeypatch.setattr(trimming, "AUDIT_RECORDS", 4)
    async with running(old.settings, ()) as venue:
        bus = venue.context.bus
        for seed in (1, 2):
            setting = await bus.append(
                FLOW.log(), FlowRecord(FORMAT, FlowSetting(seed=seed)).to_bytes()
            )
        await bus.append(FLOW.log(), FlowRecord(FORMAT, FlowAnswer(setting)).to_bytes())
        trimmer = Trimmer(bus, venue.context.venue, keep_days=2)
        await trimmer.trim(await trimmer.decide())
        assert (await bus.bounds(FLOW.log())).start == setting
        start, end = await bus.bounds(AUDIT.log())
        assert start == end - 4 > 0


@pytest.mark.parametrize("days", ["1", "none"])
async def test_too_few_days(days, tmp_path):
    assert "a number from 2 to 1000, or off" in await failure(
        f"up --keep-days {days} --data {tmp_path}"
    )

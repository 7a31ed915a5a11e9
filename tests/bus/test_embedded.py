import asyncio
import sqlite3
import sys
import threading
from contextlib import aclosing, asynccontextmanager, closing
from pathlib import Path

import pytest

from tests.bus.logs import LOG, OTHER, fill, numbered, read, take, take_runs
from wattle.bus.embedded import TAIL_BYTES
from wattle.bus.interface import BusError, Record
from wattle.bus.store import DATABASE_FILE, SCHEMA_VERSION, Store
from wattle.bus.tail import RUN_BYTES, TAIL_RECORDS

CHECKOUT = Path(__file__).parents[2]

with_and_without_sync = pytest.mark.parametrize("sync", [False, True])


@pytest.fixture
def bus_address():
    return "embedded"


@pytest.fixture
def database(tmp_path):
    return tmp_path / "data" / DATABASE_FILE


def execute(database, statement):
    with closing(sqlite3.connect(database)) as db, db:
        return db.execute(statement).fetchall()


def spy_on(monkeypatch, method):
    """Collects the arguments of each call of one of the store's methods."""
    calls, real = [], getattr(Store, method)

    def spy(store, *arguments):
        calls.append(arguments)
        return real(store, *arguments)

    monkeypatch.setattr(Store, method, spy)
    return calls


@asynccontextmanager
async def writer_process(database, *, sync=False, file_limit=0):
    arguments = map(str, (database.parent, sync, file_limit))
    process = await asyncio.create_subprocess_exec(
        sys.executable,
        "-m",
        "tests.bus.writer",
        *arguments,
        cwd=CHECKOUT,
        stdout=asyncio.subprocess.PIPE,
    )
    try:
        yield process
    finally:
        if process.returncode is None:
            process.kill()
        await process.communicate()


@with_and_without_sync
async def test_kill_9_loses_nothing_acknowledged(connect, database, sync):
    async with writer_process(database, sync=sync) as writer:
        early = [await writer.stdout.readline() for _ in range(200)]
        writer.kill()
        late, _ = await writer.communicate()
    acknowledged = int((early + late.split())[-1])

    bus = await connect("embedded")
    _, end = await bus.bounds(LOG)
    assert end > acknowledged
    assert await read(bus, 0, end) == numbered(0, end)
    assert await bus.append(LOG, b"next") == end


async def test_a_second_process_is_refused(connect, database):
    async with writer_process(database) as writer:
        await writer.stdout.readline()
        with pytest.raises(BusError, match="data is in use by another Wattle process"):
            await connect("embedded")


@with_and_without_sync
async def test_after_the_disk_fills_no_append_succeeds(connect, database, sync):
    async with writer_process(database, sync=sync, file_limit=200_000) as writer:
        output, _ = await writer.communicate()
    *_, acknowledged, failure, retry = output.decode().splitlines()
    assert failure.startswith(f"cannot write to {database}: ")
    assert retry == failure

    bus = await connect("embedded")
    assert await bus.bounds(LOG) == (0, int(acknowledged) + 1)


async def test_appends_in_one_turn_of_the_loop_share_a_commit(bus, monkeypatch):
    commits = spy_on(monkeypatch, "insert")
    await asyncio.gather(bus.append(LOG, b"a"), bus.append(OTHER, b"b"), bus.append(LOG, b"c"))
    assert [len(rows) for (rows,) in commits] == [3]


async def test_a_live_reader_never_reads_the_database(bus, monkeypatch):
    pages = spy_on(monkeypatch, "page")
    records = numbered(0, 2 * TAIL_RECORDS)
    reader = asyncio.create_task(read(bus, 0, len(records)))
    for record in records:
        await bus.append(LOG, record.data)
    assert await reader == records
    assert pages == []


@pytest.mark.parametrize(("count", "size"), [(2 * TAIL_RECORDS, 1), (20, TAIL_BYTES // 8)])
async def test_a_lagging_reader_pages_and_lets_others_run(bus, monkeypatch, count, size):
    pages = spy_on(monkeypatch, "page")
    await fill(bus, [Record(position, bytes(size)) for position in range(count)])
    async with aclosing(bus.read(LOG, 0)) as reader:
        runs = [await anext(reader)]
        other_work = asyncio.Event()
        asyncio.get_running_loop().call_soon(other_work.set)
        runs.append(await anext(reader))
        assert other_work.is_set()
        runs += await take_runs(reader, count - len(runs[0]) - len(runs[1]))
    assert 0 < len(pages) < len(runs)
    assert max(len(run) for run in runs) * size < RUN_BYTES + size


async def test_a_slow_sync_blocks_nothing_and_shows_nothing_early(connect, monkeypatch):
    bus = await connect("embedded", sync=True)
    await bus.create(LOG.stream, 1)
    syncing, release, insert = threading.Event(), threading.Event(), Store.insert

    def slow_insert(store, rows):
        insert(store, rows)
        syncing.set()
        assert release.wait(30)

    monkeypatch.setattr(Store, "insert", slow_insert)
    reader = asyncio.create_task(read(bus, 0, 2))
    first = bus.append(LOG, b"0")
    await asyncio.to_thread(syncing.wait)
    second = bus.append(LOG, b"1")
    assert await bus.bounds(LOG) == (0, 0)
    release.set()
    assert [await first, await second, await reader] == [0, 1, numbered(0, 2)]


async def test_racing_creates_agree_with_sync(connect):
    bus = await connect("embedded", sync=True)
    creates = (bus.create(LOG.stream, partitions) for partitions in (2, 2, 3))
    first, second, third = await asyncio.gather(*creates, return_exceptions=True)
    assert (first, second) == (None, None)
    assert "2 partitions, not 3" in str(third)


@with_and_without_sync
async def test_trim_deletes_records_while_appends_go_on(connect, database, sync):
    bus = await connect("embedded", sync=sync)
    await bus.create(LOG.stream, 1)
    await fill(bus, numbered(0, 1000))
    await asyncio.gather(bus.trim(LOG, 990), fill(bus, numbered(1000, 1010)))
    assert await read(bus, 990, 20) == numbered(990, 1010)
    await bus.close()
    assert execute(database, "SELECT count(*) FROM records") == [(20,)]


async def test_a_newer_schema_is_refused(bus, connect, database):
    await bus.close()
    assert execute(database, "PRAGMA user_version") == [(SCHEMA_VERSION,)]
    execute(database, f"PRAGMA user_version = {SCHEMA_VERSION + 1}")
    with pytest.raises(BusError, match="written by a newer Wattle"):
        await connect("embedded")


async def test_a_corrupt_file_is_explained_and_leaves_the_folder_unlocked(connect, database):
    database.parent.mkdir()
    database.write_bytes(b"not a database" * 100)
    with pytest.raises(BusError, match=r"cannot open .*: file is not a database"):
        await connect("embedded")
    database.unlink()
    await connect("embedded")
    assert database.stat().st_mode & 0o777 == 0o600


async def test_a_missing_record_is_never_skipped(bus, connect, database):
    await fill(bus, numbered(0, 5))
    await bus.close()
    execute(database, "DELETE FROM records WHERE data = CAST('2' AS BLOB)")
    bus = await connect("embedded")
    async with aclosing(bus.read(LOG, 0)) as reader:
        assert await take(reader, 2) == numbered(0, 2)
        with pytest.raises(BusError, match="damaged: record 2"):
            await take(reader, 1)


async def test_a_folder_that_cannot_be_made_is_explained(connect, database):
    database.parent.write_text("a file is in the way")
    with pytest.raises(BusError, match=r"cannot open .*: File exists"):
        await connect("embedded")


async def test_a_lock_that_is_held_for_a_moment_is_waited_for(bus, database):
    with closing(sqlite3.connect(database, check_same_thread=False)) as other:
        other.execute("BEGIN IMMEDIATE")
        release = threading.Timer(0.02, other.rollback)
        release.start()
        assert await bus.append(LOG, b"first") == 0
        release.join()

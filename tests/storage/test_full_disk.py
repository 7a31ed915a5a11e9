"""Real processes that run out of room. A limit on the size of files stands in for a full disk."""

import shlex
import shutil
import sqlite3
from contextlib import closing
from functools import partial
from types import SimpleNamespace

import pytest

from tests.cli.support import failure, started, wattle
from tests.storage.support import TST1, trade_shares, verdicts
from tests.support.small import SMALL, order
from tests.support.venue import Access, flags, running, settings_for
from tests.support.wire import Wire, unsequenced
from wattle.admin_file import AdminFile
from wattle.errors import WattleError
from wattle.sqlite_errors import cause_of
from wattle_tradehandler.database import FOLDER, Database


def command(verb, settings):
    return f"{verb} {shlex.join(flags(settings))}"


async def trade_until_cut_off(venue):
    """Gives all that the client was told."""
    told = []
    with closing(Wire(venue.ports.ouch(1))) as wire:
        await wire.log_in(sequence=1)
        while True:
            await wire.send(unsequenced(*(order(TST1, side, 10, 30000) for side in "BS")))
            for _ in range(4):  # Each is accepted and filled.
                packet = await wire.packet()
                if packet is None or not packet.startswith(b"S"):
                    return told
                told.append(packet)


async def test_the_venue_stops_loses_nothing_and_carries_on_when_there_is_room(young):
    async with started(command("up", young), FILE_SIZE_LIMIT=600_000) as process:
        assert (await process.stdout.readline()).startswith(b"wattle ready")
        told = await trade_until_cut_off(Access(young))
        _, errors = await process.communicate()
    assert process.returncode == 1
    assert errors.decode().splitlines() == [
        f"wattle: cannot write to {young.data}/bus.sqlite: "
        "disk I/O error, with files limited to 600,000 bytes (ulimit -f)"
    ]
    assert len(told) > 8

    async with running(young, ("matching", "tradehandler", "gateway-ouch")) as venue:
        with closing(Wire(venue.ports.ouch(1))) as wire:
            await wire.log_in(sequence=1)
            assert await wire.packets(len(told)) == told
        with closing(Wire(venue.ports.ouch(1))) as wire:
            await wire.log_in("OUCHA2", sequence=1)
            await wire.send(unsequenced(*(order(TST1, side, 20, 30000) for side in "BS")))
            assert b"SE" in [packet[:2] for packet in await wire.packets(3)]
    assert not any(each.unpublished for each in await verdicts(young))


async def test_the_trade_cache(young):
    cause = await failure(command("up", young), FILE_SIZE_LIMIT=40_000)
    assert cause.startswith(f"cannot use {young.data / FOLDER}")
    assert cause.endswith("limited to 40,000 bytes (ulimit -f)")
    async with running(young, ("matching", "tradehandler", "gateway-ouch")) as venue:
        assert await trade_shares(venue, "AFTER")


async def test_the_admin_file_is_left_as_it_was(tmp_path, kafka_address):
    """On Kafka it is the only file that the service writes."""
    settings = settings_for(tmp_path, kafka_address, venue=SMALL)
    before = AdminFile("127.0.0.1", 15000, "earlier")
    before.write(settings.data)
    cause = await failure(command("run admin", settings), FILE_SIZE_LIMIT=10)
    assert cause.lower() == f"cannot write {settings.data}/admin.json: file too large".lower()
    assert [each.name for each in settings.data.iterdir()] == ["admin.json"]
    assert AdminFile.read(settings.data) == before


async def test_a_backup_leaves_the_last_one_as_it_was(young, tmp_path):
    file = tmp_path / "backups" / "venue"
    file.parent.mkdir()
    file.write_bytes(b"earlier")
    line = f"backup {file} --force --data {young.data}"
    async with running(young, ()):  # It holds SQLite's shared memory, which is also a file.
        cause = await failure(line, FILE_SIZE_LIMIT=1000)
    assert cause == f"cannot write {file}: File too large"
    assert [each.read_bytes() for each in file.parent.iterdir()] == [b"earlier"]
    await wattle(line)
    await wattle(f"restore {file} --data {tmp_path / 'restored'}")


def test_the_trade_cache_commits_nothing_after_a_failure(tmp_path):
    with closing(Database(tmp_path / "cache")) as database:
        database.recreate("CREATE TABLE deals (data BLOB);", 1)
        database.run("PRAGMA max_page_count = 4")
        insert = partial(database.run, "INSERT INTO deals VALUES (?)")
        insert([b"rolled back with the next"])
        for data in (bytes(100_000), b"would follow a hole"):
            with pytest.raises(WattleError, match=r"cache: the disk is full$"):
                insert([data])


@pytest.mark.parametrize(
    ("free", "cause"),
    [(4096, "the disk is full"), (2**30, "disk I/O error (SQLITE_IOERR_SHMSIZE)")],
)
def test_an_error_at_opening_is_put_down_to_a_disk_with_no_room(tmp_path, monkeypatch, free, cause):
    error = sqlite3.OperationalError("disk I/O error")
    error.sqlite_errorcode = sqlite3.SQLITE_IOERR_SHMSIZE
    error.sqlite_errorname = "SQLITE_IOERR_SHMSIZE"
    monkeypatch.setattr(shutil, "disk_usage", lambda _: SimpleNamespace(free=free))
    assert cause_of(error, tmp_path / "any") == cause

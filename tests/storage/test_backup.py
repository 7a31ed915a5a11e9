"""Backing up, restoring and resetting, on both buses."""

import asyncio
import gzip
import stat

import pytest

from tests.admin.support import operated
from tests.cli.support import failure, wattle
from tests.storage.support import (
    SERVICES,
    contents,
    replays,
    trade_futures,
    trade_shares,
    verdicts,
)
from tests.support.venue import running, settings_for
from wattle.bus.checks import TrimmedError
from wattle.bus.interface import BusError, Log
from wattle.errors import WattleError
from wattle.runtime import roll_call
from wattle.runtime.commands import command_record
from wattle.runtime.streams import COMMANDS, ORDERS
from wattle.runtime.unfinished import UnfinishedError
from wattle.storage import backup as backup_module
from wattle.storage import cut as cut_module
from wattle.storage import restore as restore_module
from wattle.storage.archive import ArchiveError
from wattle.storage.backup import back_up
from wattle.storage.cut import opened
from wattle.storage.reset import holds_anything, reset
from wattle.storage.restore import restore
from wattle.v1.commands import Tick


@pytest.fixture
def target(tmp_path, bus_address):
    return settings_for(tmp_path / "target", bus_address, clock=None, keep_days=None)


@pytest.fixture
async def file(young, tmp_path):
    await back_up(young, tmp_path / "backup")
    return tmp_path / "backup"


async def test_a_trimmed_venue_moves_replays_the_same_and_trades_on(old, target, tmp_path):
    await restore(target, old.file)
    moved = await contents(target)
    assert moved[COMMANDS.log(1)][0].start > 0

    await back_up(target, tmp_path / "again")
    back = settings_for(tmp_path / "back")
    await restore(back, tmp_path / "again")
    assert await contents(back) == moved

    async with operated(target, SERVICES) as venue:
        assert len(old.seen["FIX"]) == 6  # An order and its fill, on each day of the week.
        assert await replays(venue, old.session) == old.seen
        assert venue.context.directory.users["OIB1"].password_expires == old.expires
        assert await trade_shares(venue, "AFTER") > old.match
        await trade_futures(venue, old.session, "AFTER")


async def test_a_running_venue_gives_no_event_without_its_command(
    file, target, tmp_path, monkeypatch
):
    await restore(target, file)
    bounds_of, trades = cut_module._consistent_bounds, iter(range(1000))

    async with operated(target) as venue:

        class Busy:
            """A trade happens after each look at the end of partition 1's commands or orders."""

            def __init__(self, bus):
                self._bus = bus

            async def bounds(self, log):
                found = await self._bus.bounds(log)
                if log in (COMMANDS.log(1), ORDERS.log(1)):
                    await trade_shares(venue, f"T{next(trades)}")
                return found

        monkeypatch.setattr(cut_module, "_consistent_bounds", lambda bus: bounds_of(Busy(bus)))
        await back_up(target, tmp_path / "busy")
        monkeypatch.undo()

    copy = settings_for(tmp_path / "copy")
    await restore(copy, tmp_path / "busy")
    assert next(trades) == 4
    assert (await verdicts(copy))[0].events > 0


async def test_a_backup_that_a_trim_overtakes_starts_again(young, tmp_path, monkeypatch):
    read, failures = backup_module.read_range, [TrimmedError("gone")]

    def overtaken(*arguments):
        if failures:
            raise failures.pop()
        return read(*arguments)

    monkeypatch.setattr(backup_module, "read_range", overtaken)
    await back_up(young, tmp_path / "first")
    failures += [TrimmedError("gone")] * cut_module.ATTEMPTS
    with pytest.raises(WattleError, match="trimmed its log during each"):
        await back_up(young, tmp_path / "second")
    assert sorted(each.name for each in tmp_path.iterdir()) == ["data", "first"]


def repacked(data, change):
    line, _, packed = data.partition(b"\n")
    return line + b"\n" + gzip.compress(change(gzip.decompress(packed)))


@pytest.mark.parametrize(
    ("spoil", "words"),
    [
        (lambda data: b"", "is not a Wattle backup"),
        (lambda data: data.replace(b"backup 1", b"backup 2"), "version 2, and this release"),
        (lambda data: data[: len(data) // 2], "ends too soon"),
        (lambda data: data[:-1], "ends too soon"),
        (lambda data: data + b"more", "fails its checksum"),
        (lambda data: data[:900] + bytes([data[900] ^ 1]) + data[901:], "is damaged"),
        (lambda data: repacked(data, lambda raw: raw.replace(b"FIRST", b"THIRD")), "checksum"),
        (lambda data: repacked(data, lambda raw: raw.replace(b"venue", b"vanue")), "manifest"),
        (lambda data: repacked(data, lambda raw: b"\xff" + raw[1:]), "holds a record of"),
    ],
)
async def test_a_spoilt_backup_is_refused_before_anything_is_written(file, tmp_path, spoil, words):
    file.write_bytes(spoil(file.read_bytes()))
    target = settings_for(tmp_path / "target")
    with pytest.raises(ArchiveError, match=words):
        await restore(target, file)
    assert not target.data.exists()


async def test_half_a_restore_is_no_venue_until_reset(file, target, tmp_path, monkeypatch):
    async def die(_):
        raise asyncio.CancelledError

    with monkeypatch.context() as patch, pytest.raises(asyncio.CancelledError):
        patch.setattr(restore_module, "mark_finished", die)
        await restore(target, file)
    with pytest.raises(UnfinishedError):
        async with running(target):
            pass
    with pytest.raises(UnfinishedError):
        await back_up(target, tmp_path / "again")
    with pytest.raises(UnfinishedError):
        await restore(target, file)

    monkeypatch.setattr(roll_call, "ANSWER_SECONDS", 0)
    await reset(target)
    assert not await holds_anything(target)
    await restore(target, file)

    monkeypatch.setattr(roll_call, "ANSWER_SECONDS", 30)
    before = await contents(target)
    with pytest.raises(WattleError, match="there is already a venue"):
        await restore(target, file)
    async with running(target, ()):
        with pytest.raises(WattleError, match=r"in use by another|is running, in process"):
            await reset(target)
    assert await contents(target) == before


async def test_an_empty_log_skips_to_a_position(target):
    log, far = Log("example"), 120_003
    async with opened(target) as bus:
        await bus.create(log.stream, 1)
        await bus.skip(log, far)
        assert await bus.bounds(log) == (far, far)
        assert await bus.append(log, command_record([Tick()])) == far
        with pytest.raises(BusError, match="holds records"):
            await bus.skip(log, 2 * far)


async def test_the_commands(young, tmp_path):
    file, there, elsewhere = tmp_path / "backup", f"--data {young.data}", tmp_path / "elsewhere"
    [written] = await wattle(f"backup {file} {there}")
    assert written.endswith(f"records to {file}.")
    assert stat.S_IMODE(file.stat().st_mode) == 0o600
    assert "pass --force" in await failure(f"backup {file} {there}")
    assert "No such file" in await failure(f"backup {elsewhere}/backup {there}")
    assert await failure(f"verify --data {elsewhere}") == f"there is no venue in {elsewhere}"

    assert "pass --yes" in await failure(f"reset {there}")
    assert await wattle(f"reset --yes {there}") == [f"Erased the venue in {young.data}."]
    assert await wattle(f"reset {there}") == [f"There is no venue in {young.data}."]
    await wattle(f"restore {file} {there}")
    table = await wattle(f"verify {there}")
    assert table[1].startswith("1 the start")
    assert table[-1].startswith("The log agrees with its replay")

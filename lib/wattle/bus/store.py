"""The embedded bus's files: every log in one SQLite database, and a lock on its folder."""

import fcntl
import sqlite3
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path
from typing import NamedTuple

from wattle.bus.interface import Bounds, BusError, Log, Record
from wattle.sqlite_errors import cause_of

DATABASE_FILE = "bus.sqlite"
LOCK_FILE = "bus.lock"
SCHEMA_VERSION = 1

POSITION_BITS = 48
"""A record's key is its log's base plus its position, so that an append touches one B-tree."""

WAL_KEPT_BYTES = 16 * 1024 * 1024
"""After a burst, the write-ahead log shrinks back to this."""

BUSY_SECONDS = 1
"""Even a reader, such as a backup, can hold the write lock for a moment. The loop waits too."""

SCHEMA = f"""
BEGIN;
CREATE TABLE logs (
    id INTEGER PRIMARY KEY,
    stream TEXT NOT NULL,
    partition INTEGER NOT NULL,
    start INTEGER NOT NULL DEFAULT 0,
    UNIQUE (stream, partition)
);
CREATE TABLE records (key INTEGER PRIMARY KEY, data BLOB NOT NULL);
PRAGMA user_version = {SCHEMA_VERSION};
COMMIT;
"""


class StoredLog(NamedTuple):
    log: Log
    base: int
    bounds: Bounds


class _Database:
    _path: Path
    _main: sqlite3.Connection
    _reader: sqlite3.Connection
    _resources: ExitStack

    def logs(self) -> list[StoredLog]:
        with self._explaining("read"):
            rows = self._main.execute("SELECT id, stream, partition, start FROM logs").fetchall()
            return [self._describe(*row) for row in rows]

    def page(self, base: int, start: int, end: int, max_bytes: int) -> list[Record]:
        """Records from `start` up to `end`, stopping early once they reach a size."""
        query = "SELECT key, data FROM records WHERE key >= ? AND key < ? ORDER BY key"
        run: list[Record] = []
        size = 0
        with (
            self._explaining("read"),
            closing(self._reader.execute(query, (base + start, base + end))) as rows,
        ):
            for position, (key, data) in enumerate(rows, start):
                if key != base + position or size >= max_bytes:
                    break
                run.append(Record(position, data))
                size += len(data)
        if not run:
            raise BusError(f"{self._path} is damaged: record {start} of a log is missing")
        return run

    def close(self) -> None:
        with self._explaining("close"):
            self._resources.close()

    def _version(self) -> int:
        (version,) = self._main.execute("PRAGMA user_version").fetchone()
        if version > SCHEMA_VERSION:
            raise BusError(
                f"{self._path} was written by a newer Wattle: "
                f"its schema is version {version}, and this release reads {SCHEMA_VERSION}"
            )
        return int(version)

    def _describe(self, number: int, stream: str, partition: int, start: int) -> StoredLog:
        base = number << POSITION_BITS
        (last,) = self._main.execute(
            "SELECT max(key) FROM records WHERE key >= ? AND key < ?",
            (base + start, (number + 1) << POSITION_BITS),
        ).fetchone()
        end = start if last is None else last - base + 1
        return StoredLog(Log(stream, partition), base, Bounds(start, end))

    @contextmanager
    def _explaining(self, action: str) -> Iterator[None]:
        try:
            yield
        except (sqlite3.Error, OSError) as error:
            reason = error.strerror if isinstance(error, OSError) else cause_of(error, self._path)
            raise BusError(f"cannot {action} {self._path}: {reason}") from error


class FrozenStore(_Database):
    """The logs as they stood when this was opened, whatever a running venue does meanwhile."""

    def __init__(self, folder: Path) -> None:
        self._path = folder / DATABASE_FILE
        with self._explaining("open"), ExitStack() as stack:
            db = sqlite3.connect(f"{self._path.resolve().as_uri()}?mode=ro", uri=True)
            self._main = self._reader = stack.enter_context(closing(db))
            db.execute("BEGIN")
            self._version()  # A transaction takes its view at its first read.
            self._resources = stack.pop_all()


class Store(_Database):
    """Every method blocks. `page` has its own connection, so it may run beside any other."""

    def __init__(self, folder: Path, *, sync: bool) -> None:
        self._path = folder / DATABASE_FILE
        with self._explaining("open"), ExitStack() as stack:
            folder.mkdir(parents=True, exist_ok=True)
            stack.enter_context(_locked(folder))
            self._path.touch(mode=0o600)  # It will hold password hashes.
            self._main = stack.enter_context(closing(self._connect()))
            self._prepare(sync)
            self._reader = stack.enter_context(closing(self._connect()))
            self._resources = stack.pop_all()

    def create(self, stream: str, partitions: int) -> None:
        """Add a stream's logs, unless it has some."""
        with self._explaining("write to"), self._main as db:
            if db.execute("SELECT 1 FROM logs WHERE stream = ?", (stream,)).fetchall():
                return
            db.executemany(
                "INSERT INTO logs (stream, partition) VALUES (?, ?)",
                [(stream, partition) for partition in range(1, partitions + 1)],
            )

    def insert(self, rows: list[tuple[int, bytes]]) -> None:
        """Commit keyed records: all of them, or none."""
        with self._explaining("write to"), self._main as db:
            db.executemany("INSERT INTO records VALUES (?, ?)", rows)

    def move_start(self, base: int, start: int) -> None:
        with self._explaining("write to"), self._main as db:
            db.execute(
                "UPDATE logs SET start = max(start, ?) WHERE id = ?", (start, base >> POSITION_BITS)
            )

    def delete(self, base: int, before: int, limit: int) -> int:
        """Delete some of the records before a position, and say how many."""
        with self._explaining("write to"), self._main as db:
            return db.execute(
                "DELETE FROM records WHERE key IN "
                "(SELECT key FROM records WHERE key >= ? AND key < ? LIMIT ?)",
                (base, base + before, limit),
            ).rowcount

    def _connect(self) -> sqlite3.Connection:
        return sqlite3.connect(self._path, timeout=BUSY_SECONDS, check_same_thread=False)

    def _prepare(self, sync: bool) -> None:
        db = self._main
        version = self._version()
        db.execute("PRAGMA journal_mode = WAL")
        db.execute(f"PRAGMA journal_size_limit = {WAL_KEPT_BYTES}")
        # NORMAL survives the death of the process. FULL survives a power cut too.
        db.execute(f"PRAGMA synchronous = {'FULL' if sync else 'NORMAL'}")
        db.execute(f"PRAGMA fullfsync = {int(sync)}")  # On macOS, fsync stops at the drive's cache.
        if version == 0:
            db.executescript(SCHEMA)


def erase(folder: Path) -> None:
    """Delete the logs in a folder, unless a process is using them."""
    if not folder.is_dir():
        return
    try:
        with _locked(folder):
            # The database last: a write-ahead log must never outlive it.
            for suffix in ("-wal", "-shm", ""):
                (folder / f"{DATABASE_FILE}{suffix}").unlink(missing_ok=True)
    except OSError as error:
        raise BusError(f"cannot erase the venue in {folder}: {error.strerror}") from None


@contextmanager
def _locked(folder: Path) -> Iterator[None]:
    """The kernel drops the lock when its holder dies, so there is never a stale one."""
    with (folder / LOCK_FILE).open("a") as file:
        try:
            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            raise BusError(
                f"{folder} is in use by another Wattle process: stop it, or use another folder"
            ) from None
        yield

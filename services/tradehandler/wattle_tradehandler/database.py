"""The SQLite file of the cache: claiming one, checking it, and keeping slow work off the loop."""

import asyncio
import fcntl
import sqlite3
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import contextmanager
from functools import cache
from itertools import chain
from pathlib import Path
from typing import Any, Final, TypeVar
from urllib.parse import quote

from wattle.errors import WattleError
from wattle.sqlite_errors import cause_of

FOLDER: Final = "tradehandler"
MAX_REPLICAS: Final = 16
"""Of one name, in one data folder."""
ROWS_AT_ONCE: Final = 32
"""In one statement. SQLite keeps 128 statements prepared, and each count of rows takes one."""

_SETUP: Final = """
PRAGMA locking_mode = EXCLUSIVE;
PRAGMA journal_mode = WAL;
PRAGMA synchronous = NORMAL;
PRAGMA journal_size_limit = 16777216;
PRAGMA cache_size = -32768;
"""
"""The page cache is 32 MiB, so that a write seldom reaches the disk before its commit."""
_SIGNS_OF_DAMAGE: Final = (
    sqlite3.SQLITE_CORRUPT,
    sqlite3.SQLITE_NOTADB,
    sqlite3.SQLITE_CONSTRAINT,
    sqlite3.SQLITE_ERROR,  # Such as a missing table.
)

T = TypeVar("T")


class Unusable(WattleError):
    """The cache is damaged or is not this venue's, so it must be rebuilt."""


class Blank(Unusable):
    """Nothing was ever committed to it, as at a venue's first start."""


@contextmanager
def claimed(data: Path, name: str) -> Iterator[Path]:
    """The first file that no other process is using. A lock goes when its holder dies."""
    folder = data / FOLDER
    for replica in range(1, MAX_REPLICAS + 1):
        path = _cache(data, name, replica)
        try:
            folder.mkdir(parents=True, exist_ok=True)
            lock = path.with_suffix(".lock").open("a")
        except OSError as error:
            raise WattleError(f"cannot keep trades in {folder}: {error.strerror}") from None
        with lock:
            try:
                fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
            except BlockingIOError:
                continue
            yield path
            return
    raise WattleError(f"{MAX_REPLICAS} trade handlers already use {folder}")


def erase_caches(data: Path, name: str) -> None:
    try:
        for replica in range(1, MAX_REPLICAS + 1):
            for suffix in (".sqlite-wal", ".sqlite-shm", ".sqlite"):
                _cache(data, name, replica).with_suffix(suffix).unlink(missing_ok=True)
    except OSError as error:
        raise WattleError(f"cannot erase the trades in {data / FOLDER}: {error.strerror}") from None


def _cache(data: Path, name: str, replica: int) -> Path:
    return data / FOLDER / f"{quote(name, safe='')}-{replica}.sqlite"


@cache
def _insertion(table: str, columns: int, rows: int) -> str:
    row = f"({', '.join('?' * columns)})"
    return f"INSERT INTO {table} VALUES {', '.join([row] * rows)}"


class Database:
    """One connection, for one user at a time. Writes join a transaction that `commit` ends."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._worker = ThreadPoolExecutor(1, "tradehandler")
        self._connection = self._connect()
        self._failure: str | None = None
        self._inserts: dict[str, list[tuple[object, ...]]] = {}

    def run(self, statement: str, values: Sequence[object] = ()) -> list[Any]:
        self.flush()
        try:
            return self._connection.execute(statement, values).fetchall()
        except sqlite3.Error as error:
            raise self._explained(error) from error

    def insert(self, table: str, row: tuple[object, ...]) -> None:
        """It waits for the next `flush` or `run`, since many at once cost far less."""
        if table not in self._inserts:
            self._inserts[table] = []
        self._inserts[table].append(row)

    def flush(self) -> None:
        inserts, self._inserts = self._inserts, {}
        if self._failure is not None:
            raise WattleError(self._failure)
        try:
            for table, rows in inserts.items():
                for start in range(0, len(rows), ROWS_AT_ONCE):
                    some = rows[start : start + ROWS_AT_ONCE]
                    statement = _insertion(table, len(some[0]), len(some))
                    self._connection.execute(statement, list(chain.from_iterable(some)))
        except sqlite3.Error as error:
            raise self._explained(error) from error

    def value(self, statement: str, values: Sequence[object] = ()) -> Any:
        return self.run(statement, values)[0][0]

    def commit(self) -> None:
        if self._connection.in_transaction:
            self.run("COMMIT")

    def check(self, version: int) -> None:
        self._run_script(_SETUP)
        found = self.value("PRAGMA user_version")
        if found == 0:
            raise Blank("it is new")
        if found != version:
            raise Unusable(f"its schema is version {found}, not {version}")
        if self.value("PRAGMA quick_check(1)") != "ok":
            raise Unusable("it is damaged")

    def recreate(self, schema: str, version: int) -> None:
        self._inserts = {}
        self._connection.close()
        # The database last: a write-ahead log must never outlive it.
        for suffix in ("-wal", "-journal", ""):
            Path(f"{self.path}{suffix}").unlink(missing_ok=True)
        self._connection = self._connect()
        self._run_script(f"{_SETUP} BEGIN; {schema} PRAGMA user_version = {version}; COMMIT;")

    async def off_loop(self, work: Callable[[], T]) -> T:
        future = self._worker.submit(work)
        try:
            return await asyncio.wrap_future(future)
        finally:
            # Even if the caller is cancelled, the connection is not free until the work ends.
            if not future.cancel():
                wait([future])

    def close(self) -> None:
        self._worker.shutdown()
        self._connection.close()

    def _connect(self) -> sqlite3.Connection:
        try:
            self.path.touch(mode=0o600)  # It holds every firm's private details.
            return sqlite3.connect(self.path, timeout=0, check_same_thread=False)
        except (OSError, sqlite3.Error) as error:
            cause = error.strerror if isinstance(error, OSError) else cause_of(error, self.path)
            raise WattleError(f"cannot open {self.path}: {cause}") from None

    def _run_script(self, script: str) -> None:
        try:
            self._connection.executescript(script)
        except sqlite3.Error as error:
            raise self._explained(error) from error

    def _explained(self, error: sqlite3.Error) -> WattleError:
        # An error with no code is Python's own, such as text that is not UTF-8.
        code = getattr(error, "sqlite_errorcode", sqlite3.SQLITE_CORRUPT)
        if code & 0xFF in _SIGNS_OF_DAMAGE:
            return Unusable(f"it is damaged: {error}")
        # Even in a query, it can roll back the open transaction. A later commit would leave a hole.
        self._failure = f"cannot use {self.path}: {cause_of(error, self.path)}"
        return WattleError(self._failure)

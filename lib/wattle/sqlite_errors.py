"""Names the cause of a failure in SQLite, which can call a full disk just "disk I/O error"."""

import resource
import shutil
import sqlite3
from contextlib import suppress
from pathlib import Path

NEARLY_NOTHING = 1024 * 1024
"""Bytes. A write that fails gives back what it had taken, so a full disk shows a little room."""

_FROM_THE_DISK = (sqlite3.SQLITE_FULL, sqlite3.SQLITE_IOERR, sqlite3.SQLITE_CANTOPEN)


def cause_of(error: sqlite3.Error, database: Path) -> str:
    code = getattr(error, "sqlite_errorcode", sqlite3.SQLITE_OK) & 0xFF
    if code not in _FROM_THE_DISK:
        return str(error)
    with suppress(OSError):
        if code == sqlite3.SQLITE_FULL or shutil.disk_usage(database.parent).free < NEARLY_NOTHING:
            return "the disk is full"
    limit, _ = resource.getrlimit(resource.RLIMIT_FSIZE)
    if limit != resource.RLIM_INFINITY:
        return f"{error}, with files limited to {limit:,} bytes (ulimit -f)"
    return f"{error} ({error.sqlite_errorname})"

"""Connections, their locks, the schema version, and the migrations that raise it."""

from __future__ import annotations

import math
import sqlite3
import time
from functools import cache
from operator import methodcaller
from pathlib import Path, PurePath

from tui_metal import bundled
from tui_metal.registry.failures import DAMAGED, NEWER, Unreadable, is_busy

APPLICATION_ID = 0x544D4554  # "TMET"
BUSY_SECONDS = 15.0  # the longest wait for a lock; a caller's `patience` may shorten it


def uri_of(path: PurePath) -> str:
    """SQLite takes no host name, so a Windows share goes in the path: file:////server/share."""
    uri = path.as_uri()
    return uri if uri.startswith("file:///") else f"file:////{uri.removeprefix('file://')}"


def connect(path: Path, mode: str = "rw") -> sqlite3.Connection:
    """With the default rollback journal: WAL fails on the NFS homes that labs use."""
    uri = f"{uri_of(path.absolute())}?mode={mode}"
    return _lenient(sqlite3.connect(uri, uri=True, timeout=0, isolation_level=None))


def in_memory(original: sqlite3.Connection | None = None) -> sqlite3.Connection:
    copy = sqlite3.connect(":memory:", isolation_level=None, check_same_thread=False)
    if original:
        original.backup(copy)
    return _lenient(copy)


def _lenient(connection: sqlite3.Connection) -> sqlite3.Connection:
    """A bad byte spoils its own row, and not the whole query."""
    connection.text_factory = methodcaller("decode", "utf-8", "surrogateescape")
    return connection


def begin(connection: sqlite3.Connection, write: bool, patience: float = math.inf) -> int:
    """Take every lock that the transaction will need, and return the schema version.

    The wait is here because SQLite's own is deaf to Ctrl+C.
    """
    deadline = time.monotonic() + min(patience, BUSY_SECONDS)
    while True:
        try:
            connection.execute("BEGIN EXCLUSIVE" if write else "BEGIN")
            return int(connection.execute("PRAGMA user_version").fetchone()[0])
        except sqlite3.OperationalError as error:
            connection.rollback()
            if not is_busy(error) or time.monotonic() >= deadline:
                raise
        time.sleep(0.01)


def hold(connection: sqlite3.Connection, patience: float) -> None:
    """Keep everyone else out until the connection closes, so that nothing comes after its backup."""
    begin(connection, True, patience)
    connection.execute("PRAGMA locking_mode = EXCLUSIVE")
    connection.rollback()


@cache
def _scripts_in(folder: Path) -> list[Path]:
    return sorted(folder.glob("[0-9][0-9][0-9][0-9]_*.sql"))


def migrations() -> list[Path]:
    return _scripts_in(bundled.MIGRATIONS)


def sound_version(connection: sqlite3.Connection, path: Path) -> int:
    """The schema version of a database that is ours, whole, and not newer than this program; 0 if empty."""
    version, owner, tables = connection.execute(
        "SELECT user_version, application_id, (SELECT count(*) FROM sqlite_master) FROM "
        "pragma_user_version, pragma_application_id"
    ).fetchone()
    if version > len(migrations()):
        raise Unreadable(str(path), NEWER)
    ours = (owner == APPLICATION_ID and version > 0) if tables else version == 0
    if not ours or connection.execute("PRAGMA quick_check(1)").fetchone()[0] != "ok":
        raise Unreadable(str(path), DAMAGED)
    return int(version)


def migrate(connection: sqlite3.Connection) -> None:
    """Apply the pending migrations, all or none."""
    version, scripts = begin(connection, True), migrations()
    with connection:
        for script in scripts[version:]:
            statement = ""
            for line in script.read_text(encoding="utf-8").splitlines(keepends=True):
                statement += line
                if sqlite3.complete_statement(statement):  # executescript would commit midway
                    connection.execute(statement)
                    statement = ""
        connection.execute(f"PRAGMA user_version = {len(scripts)}")
        connection.execute(f"PRAGMA application_id = {APPLICATION_ID}")

"""Connections, the schema version, and the migrations that raise it."""

from __future__ import annotations

import sqlite3
from collections.abc import Callable
from pathlib import Path

from tui_metal import bundled
from tui_metal.registry.failures import DAMAGED, NEWER, StorageError

APPLICATION_ID = 0x544D4554  # "TMET"
BUSY_SECONDS = 15.0


def connect(path: Path, mode: str = "rw") -> sqlite3.Connection:
    """With the default rollback journal: WAL fails on the NFS homes that labs use."""
    return sqlite3.connect(
        f"{path.absolute().as_uri()}?mode={mode}", uri=True, timeout=BUSY_SECONDS, isolation_level=None
    )


def migrations() -> list[Path]:
    return sorted(bundled.MIGRATIONS.glob("[0-9][0-9][0-9][0-9]_*.sql"))


def sound_version(connection: sqlite3.Connection, path: Path) -> int:
    """The schema version of a database that is ours, whole, and not newer than this program."""
    # One statement, so that another instance's first start cannot come between the three answers.
    version, owner, tables = connection.execute(
        "SELECT user_version, application_id, (SELECT count(*) FROM sqlite_master) FROM "
        "pragma_user_version, pragma_application_id"
    ).fetchone()
    if version > len(migrations()):
        raise StorageError(str(path), NEWER)
    if (tables and owner != APPLICATION_ID) or connection.execute("PRAGMA quick_check(1)").fetchone()[
        0
    ] != "ok":
        raise StorageError(str(path), DAMAGED)
    return int(version)


def migrate(connection: sqlite3.Connection, path: Path, back_up: Callable[[], object]) -> None:
    """Apply the pending migrations, all or none."""
    connection.execute("BEGIN IMMEDIATE")
    with connection:
        version, scripts = sound_version(connection, path), migrations()
        if 0 < version < len(scripts):
            back_up()
        for script in scripts[version:]:
            statement = ""
            for line in script.read_text(encoding="utf-8").splitlines(keepends=True):
                statement += line
                if sqlite3.complete_statement(statement):  # executescript would commit midway
                    connection.execute(statement)
                    statement = ""
        connection.execute(f"PRAGMA user_version = {len(scripts)}")
        connection.execute(f"PRAGMA application_id = {APPLICATION_ID}")

"""Copies of the database, and the way back to one."""

from __future__ import annotations

import math
import sqlite3
from contextlib import closing
from datetime import datetime
from pathlib import Path

from tui_metal.calc.errors import InputError
from tui_metal.calc.text import T
from tui_metal.registry import schema
from tui_metal.registry.failures import DAMAGED, Unreadable, explaining
from tui_metal.unfinished import put_in_place, unfinished

KEPT_IMPORT_BACKUPS = 20
NO_BACKUP = T("There is no backup.", "Não há cópia de segurança.")
RESTORE_QUESTION = T(
    "Put the catalog and the projects back as they were in this backup?",
    "Voltar o catálogo e os projetos ao estado desta cópia?",
)
KEPT = T(
    "Restored. What it replaced is kept in {path}",
    "Restaurada. O que foi substituído está guardado em {path}",
)
_ITSELF = T(
    "is the database in use, not a backup of it", "é o próprio banco em uso, e não uma cópia de segurança"
)


def _new_path(database: Path, reason: str, suffix: str) -> Path:
    folder = database.parent / "backups"
    folder.mkdir(exist_ok=True)
    return folder / f"{datetime.now():%Y%m%d-%H%M%S-%f}-{reason}{suffix}"


def list_backups(database: Path) -> list[Path]:
    """Oldest first."""
    return sorted((database.parent / "backups").glob("*.sqlite3"))


def _mode_of(database: Path) -> int:
    """A copy is as private as the database."""
    return database.stat().st_mode & 0o777 | 0o600


def write_backup(locked: sqlite3.Connection, database: Path, reason: str) -> Path:
    """The connection must have its lock already: a copy would wait for one for ever."""
    with explaining(database.parent / "backups"):
        backup = _new_path(database, reason, ".sqlite3")
        with unfinished(backup.with_suffix(".part")) as draft:
            draft.touch(_mode_of(database))
            with closing(schema.connect(draft)) as copy:
                copy.execute("PRAGMA journal_mode = OFF")  # one file to clean up, not two
                locked.backup(copy)
            put_in_place(draft, backup)
        before_imports = [path for path in list_backups(database) if path.stem.endswith("-import")]
        for old in before_imports[:-KEPT_IMPORT_BACKUPS]:
            old.unlink(missing_ok=True)
    return backup


def _begin_if_sound(connection: sqlite3.Connection, path: Path, patience: float) -> None:
    schema.begin(connection, False, patience)
    if not schema.sound_version(connection, path):
        raise Unreadable(str(path), DAMAGED)


def back_up(database: Path, reason: str, patience: float = math.inf) -> Path:
    with explaining(database), closing(schema.connect(database)) as connection:
        _begin_if_sound(connection, database, patience)
        return write_backup(connection, database, reason)


def restore(database: Path, backup: Path, patience: float = math.inf) -> Path | None:
    """Make `backup` the database. What was there is kept beside the backups; this returns where."""
    with explaining(backup):
        if not backup.is_file():
            raise InputError(str(backup), T("there is no such backup", "essa cópia de segurança não existe"))
        if database.exists() and backup.samefile(database):
            raise InputError(str(backup), _ITSELF)
        with closing(schema.connect(backup, "ro")) as original:
            _begin_if_sound(original, backup, patience)
            content = schema.in_memory(original)
        with closing(content):
            schema.migrate(content)  # first, so that an open app never meets an older schema
            return _replace(database, content, "restore", patience)


def reset(database: Path) -> Path | None:
    """Like restoring a backup that holds nothing."""
    with closing(schema.in_memory()) as content:
        schema.migrate(content)
        return _replace(database, content, "reset", math.inf)


def _replace(database: Path, content: sqlite3.Connection, reason: str, patience: float) -> Path | None:
    with explaining(database):
        database.parent.mkdir(parents=True, exist_ok=True)
        try:
            return _overwrite(database, content, reason, patience)
        except Unreadable:
            kept = database.rename(_new_path(database, "unreadable", ".kept"))
        database.touch(_mode_of(kept))
        _overwrite(database, content, reason, patience)
        return kept


def _overwrite(database: Path, content: sqlite3.Connection, reason: str, patience: float) -> Path | None:
    with explaining(database), closing(schema.connect(database, "rwc")) as connection:
        schema.hold(connection, patience)
        kept = (
            write_backup(connection, database, reason) if schema.sound_version(connection, database) else None
        )
        content.backup(connection)
    return kept

"""Copies of the database, and the way back to one."""

from __future__ import annotations

import sqlite3
from contextlib import closing
from datetime import datetime
from pathlib import Path

from tui_metal.calc.errors import InputError
from tui_metal.calc.text import T
from tui_metal.registry.failures import DAMAGED, StorageError, explained
from tui_metal.registry.schema import connect, sound_version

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


def _new_path(database: Path, reason: str, suffix: str) -> Path:
    folder = database.parent / "backups"
    folder.mkdir(exist_ok=True)
    return folder / f"{datetime.now():%Y%m%d-%H%M%S-%f}-{reason}{suffix}"


def list_backups(database: Path) -> list[Path]:
    """Oldest first."""
    return sorted((database.parent / "backups").glob("*.sqlite3"))


def _copy(source: Path, target: Path) -> None:
    with closing(connect(source, "ro")) as original, closing(connect(target, "rwc")) as copy:
        original.backup(copy)


def back_up(database: Path, reason: str) -> Path:
    unfinished = None
    try:
        unfinished = _new_path(database, reason, ".part")
        _copy(database, unfinished)
        backup = unfinished.rename(unfinished.with_suffix(".sqlite3"))
        before_imports = [path for path in list_backups(database) if path.stem.endswith("-import")]
        for old in before_imports[:-KEPT_IMPORT_BACKUPS]:
            old.unlink(missing_ok=True)
    except (OSError, sqlite3.Error) as error:
        if unfinished and unfinished.exists():
            unfinished.unlink()
        raise explained(database.parent / "backups", error) from None
    return backup


def _proved_version(path: Path, mode: str) -> int:
    try:
        with closing(connect(path, mode)) as connection:
            return sound_version(connection, path)
    except sqlite3.Error as error:
        raise explained(path, error) from None


def restore(database: Path, backup: Path) -> Path | None:
    """Make `backup` the database. What was there is kept beside the backups; this returns where."""
    if not backup.is_file():
        raise InputError(str(backup), T("there is no such backup", "essa cópia de segurança não existe"))
    if not _proved_version(backup, "ro"):
        raise StorageError(str(backup), DAMAGED)
    kept = None
    try:
        database.parent.mkdir(parents=True, exist_ok=True)
        if database.exists():
            try:
                _proved_version(database, "rw")
            except StorageError:
                kept = database.rename(_new_path(database, "unreadable", ".kept"))
            else:
                kept = back_up(database, "restore")
        _copy(backup, database)
    except (OSError, sqlite3.Error) as error:
        raise explained(database, error) from None
    return kept

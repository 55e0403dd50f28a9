"""The database file: opening it, and transactions that fail with a reason."""

from __future__ import annotations

import json
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

from sqlalchemy.exc import DBAPIError
from sqlalchemy.pool import NullPool
from sqlmodel import Session, create_engine

from tui_metal.registry import schema
from tui_metal.registry.backups import back_up
from tui_metal.registry.failures import DAMAGED, StorageError, explained
from tui_metal.registry.home import DATABASE_NAME
from tui_metal.registry.tables import SettingRow


class Database:
    """Opening never raises: `failure` says why the file is out of use, and every session repeats it."""

    def __init__(self, folder: Path, shared: bool = False) -> None:
        self.path = folder / DATABASE_NAME
        self.failure: StorageError | None = None
        mode = "ro" if shared else "rw"
        # A connection for each session: none is held open over NFS, and any thread may have one.
        self._engine = create_engine(
            "sqlite://", creator=lambda: schema.connect(self.path, mode), poolclass=NullPool
        )
        try:
            if not shared:
                folder.mkdir(parents=True, exist_ok=True)
            with closing(schema.connect(self.path, "ro" if shared else "rwc")) as connection:
                if schema.sound_version(connection, self.path) < len(schema.migrations()) and not shared:
                    schema.migrate(connection, self.path, lambda: back_up(self.path, "migration"))
        except StorageError as failure:
            self.failure = failure
        except (OSError, sqlite3.Error) as error:
            self.failure = explained(self.path, error)

    @contextmanager
    def session(self, write: bool = False) -> Iterator[Session]:
        """A writing session is one transaction: all of it is stored, or none."""
        if self.failure:
            raise self.failure
        try:
            with Session(self._engine, expire_on_commit=False) as session:
                if write:
                    session.connection().exec_driver_sql("BEGIN IMMEDIATE")
                yield session
                if write:
                    session.commit()
        except DBAPIError as error:
            raise explained(self.path, error.orig) from None
        except json.JSONDecodeError:
            raise StorageError(str(self.path), DAMAGED) from None

    def stamp(self) -> int:
        """Differs after a write by any instance. The file is not opened: closing it would drop our locks."""
        try:
            return self.path.stat().st_mtime_ns
        except OSError:
            return 0

    def setting(self, key: str, default: Any = None) -> Any:
        try:
            with self.session() as session:
                row = session.get(SettingRow, key)
                return json.loads(row.value) if row else default
        except StorageError:
            return default

    def save_settings(self, settings: dict[str, object]) -> None:
        with self.session(write=True) as session:
            for key, value in settings.items():
                session.merge(SettingRow(key=key, value=json.dumps(value)))

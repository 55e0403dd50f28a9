"""The database file: opening it, and transactions that fail with a reason."""

from __future__ import annotations

import math
import sqlite3
import threading
from collections.abc import Iterator
from contextlib import closing, contextmanager
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, cast

from tui_metal.registry import backups, schema
from tui_metal.registry.failures import CHANGED, EMPTIED, Busy, StorageError, Unreadable, explaining
from tui_metal.registry.home import DATABASE_NAME

if TYPE_CHECKING:
    from sqlalchemy import Engine
    from sqlmodel import Session


def connection_of(session: Session) -> sqlite3.Connection:
    return cast(sqlite3.Connection, session.connection().connection.driver_connection)


class Database:
    """Opening never raises: `failure` says why the file is out of use, and each session tries it again."""

    def __init__(self, folder: Path, shared: bool = False, patience: float = math.inf) -> None:
        self.path = folder / DATABASE_NAME
        self.failure: StorageError | None = None
        self.patience = patience  # seconds to wait for another program's lock
        self._shared, self._was_busy = shared, False
        self._stand_in: sqlite3.Connection | None = None  # for reading an older file that cannot be migrated
        self._turn = threading.RLock()  # so that our own threads never find each other busy
        self._open()

    @cached_property
    def _engine(self) -> Engine:
        from sqlalchemy.pool import NullPool
        from sqlmodel import create_engine

        # A connection for each session: none is held open over NFS, and any thread may have one.
        return create_engine("sqlite://", creator=self._connect, poolclass=NullPool)

    def _connect(self) -> sqlite3.Connection:
        if self._stand_in:
            return schema.in_memory(self._stand_in)
        return schema.connect(self.path, "ro" if self._shared else "rw")

    @contextmanager
    def _attempt(self) -> Iterator[float]:
        """Yields how long to wait: a lock that outlasted one wait is not waited for again."""
        with self._turn:
            try:
                with explaining(self.path):
                    yield 0 if self._was_busy else self.patience
            except Busy:
                self._was_busy = True
                raise
            self._was_busy = False

    def _open(self) -> StorageError | None:
        """Returns what stops writing, which may be less than a `failure`."""
        try:
            with self._attempt() as patience:
                self._prepare(patience)
        except StorageError as failure:
            if isinstance(failure, Unreadable):
                self._stand_in = None
            self.failure = None if self._stand_in else failure
            return failure
        self.failure = self._stand_in = None
        return None

    def _prepare(self, patience: float) -> None:
        if not self._shared:
            self.path.parent.mkdir(parents=True, exist_ok=True)
        if not self.path.exists():
            self._refuse_to_start_empty()
        with closing(schema.connect(self.path, "ro" if self._shared else "rwc")) as connection:
            schema.begin(connection, False, patience)
            version = schema.sound_version(connection, self.path)
            if not version:
                self._refuse_to_start_empty()
            if self._shared or version == len(schema.migrations()):
                return
            connection.rollback()
            try:
                schema.hold(connection, patience)
                self._migrate(connection)
            except (sqlite3.Error, StorageError):
                if version and not self._stand_in:
                    schema.begin(connection, False, 0)
                    copy = schema.in_memory(connection)
                    schema.migrate(copy)
                    self._stand_in = copy
                raise

    def _refuse_to_start_empty(self) -> None:
        if backups.list_backups(self.path):
            raise Unreadable(str(self.path), EMPTIED)

    def _migrate(self, connection: sqlite3.Connection) -> None:
        version = schema.sound_version(connection, self.path)  # another instance may have come first
        if version < len(schema.migrations()):
            backup = backups.write_backup(connection, self.path, "migration") if version else None
            try:
                schema.migrate(connection)
            except sqlite3.Error:
                if backup:  # or each new attempt would add one
                    backup.unlink()
                raise

    @contextmanager
    def _in_turn(self, write: bool) -> Iterator[float]:
        with self._turn:
            if self.failure or (write and self._stand_in):
                obstacle = self._open()
                if obstacle and (write or self.failure):
                    raise obstacle
            try:
                with self._attempt() as patience:
                    yield patience
            except StorageError as failure:
                if not isinstance(failure, Busy):
                    self._open()  # the file may have been emptied, removed or replaced since it was opened
                raise self.failure or failure from None

    def _begin(self, connection: sqlite3.Connection, write: bool, patience: float) -> None:
        if schema.begin(connection, write, patience) != len(schema.migrations()) and not self._shared:
            raise StorageError(str(self.path), CHANGED)

    @contextmanager
    def session(self, write: bool = False) -> Iterator[Session]:
        """One transaction: all of it is stored, or none."""
        from sqlalchemy.exc import DBAPIError
        from sqlmodel import Session

        with self._in_turn(write) as patience:
            try:
                with Session(self._engine, expire_on_commit=False) as session:
                    self._begin(connection_of(session), write, patience)
                    yield session
                    if write:
                        session.commit()
            except DBAPIError as error:
                raise error.orig or error from None

    @contextmanager
    def connection(self, write: bool = False) -> Iterator[sqlite3.Connection]:
        """Likewise without SQLModel, whose import takes as long as the rest of a start."""
        with self._in_turn(write) as patience, closing(self._connect()) as connection:
            self._begin(connection, write, patience)
            yield connection
            connection.commit()

    def stamp(self) -> int:
        """Differs after a write by any instance. The file is not opened: closing it would drop our locks."""
        try:
            return self.path.stat().st_mtime_ns
        except OSError:
            return 0

    def back_up(self, reason: str) -> Path:
        with self._attempt() as patience:
            return backups.back_up(self.path, reason, patience)

    def restore(self, backup: Path) -> Path | None:
        with self._attempt() as patience:
            kept = backups.restore(self.path, backup, patience)
            self._open()
        return kept

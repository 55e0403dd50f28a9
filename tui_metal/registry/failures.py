"""Why the database cannot be used, in words."""

from __future__ import annotations

import errno
import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from tui_metal.calc.errors import InputError
from tui_metal.calc.text import T, quoted

DAMAGED = T(
    "is damaged or is not a tui-metal database, and was left untouched; `tui-metal catalog restore` brings "
    "back a backup",
    "está danificado ou não é um banco do tui-metal, e não foi alterado; `tui-metal catalog restore` "
    "recupera uma cópia de segurança",
)
EMPTIED = T(
    "is empty or missing though there are backups, so it may be damaged; `tui-metal catalog restore` brings "
    "back a backup, and `tui-metal catalog reset` starts afresh",
    "está vazio ou ausente embora haja cópias de segurança, e pode estar danificado; `tui-metal catalog "
    "restore` recupera uma cópia, e `tui-metal catalog reset` recomeça do zero",
)
DAMAGED_PART = T(
    "{part} is damaged; `tui-metal catalog restore` brings back a backup",
    "{part} tem dados danificados; `tui-metal catalog restore` recupera uma cópia de segurança",
)
NEWER = T(
    "was written by a newer tui-metal, and was left untouched; upgrade the program",
    "foi gravado por um tui-metal mais novo, e não foi alterado; atualize o programa",
)
READ_ONLY = T(
    "cannot be written, so nothing is saved; set TUI_METAL_HOME to a folder that can",
    "não aceita gravação, e nada é salvo; aponte TUI_METAL_HOME para uma pasta gravável",
)
_FULL = T(
    "cannot be written: the disk is full or failing. Nothing was changed",
    "não pôde ser gravado: o disco está cheio ou com defeito. Nada foi alterado",
)
_BUSY = T(
    "is kept busy by another program. Nothing was changed; try again",
    "está ocupado por outro programa. Nada foi alterado; tente de novo",
)
CHANGED = T(
    "was changed by another tui-metal meanwhile. Nothing was changed; try again",
    "foi alterado por outro tui-metal nesse meio-tempo. Nada foi alterado; tente de novo",
)


class StorageError(InputError):
    """The database could not be read or written; it is as it was."""


class Busy(StorageError):
    """Another program holds a lock, so a later try may succeed."""


class Unreadable(StorageError):
    """Damaged, or from a newer version."""


class Gone(InputError):
    """What a command was aimed at has left the database."""

    @classmethod
    def named(cls, name: str) -> Gone:
        message = T(
            "{name} is no longer there: it was deleted, or a backup was restored. Nothing was changed",
            "{name} não existe mais: houve uma exclusão, ou uma cópia foi restaurada. Nada foi alterado",
        )
        return cls("", message(name=quoted(name)))


def _code(error: BaseException) -> int:
    return getattr(error, "sqlite_errorcode", 0) & 0xFF


def is_busy(error: BaseException) -> bool:
    return _code(error) in (sqlite3.SQLITE_BUSY, sqlite3.SQLITE_LOCKED)


def _explained(path: Path, error: BaseException) -> StorageError:
    if isinstance(error, OSError):
        full = error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG, errno.EIO)
        return StorageError(str(path), _FULL if full else READ_ONLY)
    if is_busy(error):
        return Busy(str(path), _BUSY)
    reason = {
        sqlite3.SQLITE_FULL: _FULL,
        sqlite3.SQLITE_IOERR: _FULL,
        sqlite3.SQLITE_CONSTRAINT: CHANGED,
        **dict.fromkeys((sqlite3.SQLITE_READONLY, sqlite3.SQLITE_CANTOPEN, sqlite3.SQLITE_PERM), READ_ONLY),
    }.get(_code(error))
    return StorageError(str(path), reason) if reason else Unreadable(str(path), DAMAGED)


@contextmanager
def explaining(path: Path) -> Iterator[None]:
    try:
        yield
    except (OSError, sqlite3.Error, UnicodeDecodeError) as error:  # SQLite's message may quote a bad byte
        raise _explained(path, error) from None

"""Why the database cannot be used, in words."""

from __future__ import annotations

import errno
import sqlite3
from pathlib import Path

from tui_metal.calc.errors import InputError
from tui_metal.calc.text import T

DAMAGED = T(
    "is damaged or is not a tui-metal database, and was left untouched; `tui-metal catalog restore` brings "
    "back a backup",
    "está danificado ou não é um banco do tui-metal, e não foi alterado; `tui-metal catalog restore` "
    "recupera uma cópia de segurança",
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
_CHANGED = T(
    "was changed by another tui-metal meanwhile. Nothing was changed; try again",
    "foi alterado por outro tui-metal nesse meio-tempo. Nada foi alterado; tente de novo",
)


class StorageError(InputError):
    """The database could not be read or written; it is as it was."""


def explained(path: Path, error: BaseException | None) -> StorageError:
    if isinstance(error, OSError):
        return StorageError(
            str(path), _FULL if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG) else READ_ONLY
        )
    reasons = {
        sqlite3.SQLITE_FULL: _FULL,
        sqlite3.SQLITE_IOERR: _FULL,
        sqlite3.SQLITE_BUSY: _BUSY,
        sqlite3.SQLITE_LOCKED: _BUSY,
        sqlite3.SQLITE_CONSTRAINT: _CHANGED,
        **dict.fromkeys((sqlite3.SQLITE_READONLY, sqlite3.SQLITE_CANTOPEN, sqlite3.SQLITE_PERM), READ_ONLY),
    }
    return StorageError(str(path), reasons.get(getattr(error, "sqlite_errorcode", 0) & 0xFF, DAMAGED))

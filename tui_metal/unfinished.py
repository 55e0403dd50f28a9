"""Files being written: they are whole under their own name, or gone, however the program ends."""

from __future__ import annotations

import os
import signal
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

_paths: set[Path] = set()


def _remove(path: Path) -> None:
    with suppress(OSError):
        if path.is_dir():
            for inner in path.iterdir():
                _remove(inner)
            path.rmdir()
        else:
            path.unlink()


@contextmanager
def unfinished(path: Path) -> Iterator[Path]:
    """Whatever is at `path` goes when the block ends, or when a signal ends the program inside it."""
    _paths.add(path)
    try:
        yield path
    finally:
        if path in _paths:
            _remove(path)
            _paths.discard(path)


def keep(path: Path) -> None:
    _paths.discard(path)


def put_in_place(draft: Path, target: Path) -> None:
    """Synced first, or a power cut could leave the new name with no data."""
    with draft.open("rb+") as file:
        os.fsync(file.fileno())
    with suppress(OSError):  # there may be no old file, or no modes on this file system
        old = target.stat()
        for owners in ((-1, old.st_gid), (old.st_uid, -1)) if hasattr(os, "chown") else ():
            with suppress(OSError):
                os.chown(draft, *owners)
        draft.chmod(old.st_mode & 0o777)
    draft.replace(target)
    with suppress(OSError):  # not every system can sync a folder
        folder = os.open(target.parent, os.O_RDONLY)
        try:
            os.fsync(folder)
        finally:
            os.close(folder)


def _end(number: int, frame: object) -> None:
    for path in list(_paths):
        _remove(path)
    signal.signal(number, signal.SIG_DFL)
    signal.raise_signal(number)


def clean_up_on(*names: str) -> None:
    """These signals still end the program at once. One that is ignored, as under nohup, stays so."""
    for name in names:
        if (number := getattr(signal, name, None)) and signal.getsignal(number) != signal.SIG_IGN:
            signal.signal(number, _end)
